/* Work on another thread, of which only the latest request matters.
 *
 * The owner keeps a job in a slot, a pointer that starts as NULL. Starting another in that slot
 * cancels the first, and the result of a cancelled job is never delivered. Of the jobs that
 * need much memory, one runs at a time. */
#pragma once

#include "cw-store.h"

typedef struct CwJob CwJob;

typedef struct {
    /* On a worker. `store` is new, and is cancelled with the job. */
    gpointer (*run)(gpointer input, CwStore *store, GError **error);
    /* On the main thread. Takes `result`, which is NULL if there is an error, or none to give. */
    void (*done)(gpointer owner, gpointer result, const GError *error);
    GDestroyNotify free_input, free_result;
} CwJobKind;

/* Takes `input`. The owner must cancel the job before it goes away. */
void cw_job_start(CwJob **slot, const CwJobKind *kind, gpointer input, gpointer owner);

/* As cw_job_start(), with `budget` times the usual budget. */
void cw_job_start_with_budget(CwJob **slot, const CwJobKind *kind, gpointer input, gpointer owner,
                              double budget);

/* Does nothing to an empty slot. */
void cw_job_cancel(CwJob **slot);

/* Whether the worker of any job, cancelled or not, has yet to stop. */
gboolean cw_job_any_running(void);

/* For the end of the program: cancels every job, and waits for its worker. One that is stuck on a
 * disk is given up after a few seconds. */
void cw_job_finish_all(void);
