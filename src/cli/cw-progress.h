/* A line on standard error that says how a long run is going, if that is a terminal. It appears a
 * second after the first cw_progress_begin(). */
#pragma once

#include "cw-store.h"

/* Call these around the work on one answer. The end erases the line, to make way for results. */
void cw_progress_begin(CwStore *store);
void cw_progress_end(void);

/* Makes the line count positions instead of the steps of the store. It is a CwProgressFunc. */
void cw_progress_count(guint64 done, guint64 total, gpointer data);

/* Ends the thread that shows the line. Call it before the program exits. */
void cw_progress_stop(void);
