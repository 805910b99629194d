/* A line on standard error that says how a long run is going, if that is a terminal. It appears a
 * second after the first cw_progress_begin(). */
#pragma once

#include "cw-store.h"

/* Brackets the work on one answer. The line is gone afterwards, so that results can be printed. */
void cw_progress_begin(CwStore *store);
void cw_progress_end(void);

/* For a run through many positions. Otherwise the line has the steps of the store. */
void cw_progress_count(guint64 done, guint64 total);

/* For the end of the program. */
void cw_progress_stop(void);
