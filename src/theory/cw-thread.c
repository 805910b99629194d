#include "cw-thread.h"

#include "cw-limits.h"
#include "cw-platform.h"

CwThread *cw_thread_try_new(GThreadFunc run, gpointer data)
{
    return cw_platform_start_thread(run, data, CW_STACK_MEGABYTES * CW_MEGABYTE);
}

CwThread *cw_thread_new(GThreadFunc run, gpointer data)
{
    CwThread *self = cw_thread_try_new(run, data);

    if (!self)
        run(data);
    return self;
}

void cw_thread_join(CwThread *self)
{
    if (self)
        cw_platform_join_thread(self);
}

/* More threads than this gain little, and each reserves address space. */
#define MAX_THREADS 64U

guint cw_thread_count(void)
{
    return MIN(g_get_num_processors(), MAX_THREADS);
}

void cw_thread_run_all(GThreadFunc run, gpointer data)
{
    CwThread *others[MAX_THREADS] = {NULL};

    for (guint i = 1; i < cw_thread_count(); i++)
        others[i] = cw_thread_try_new(run, data);
    run(data);
    for (guint i = 1; i < MAX_THREADS; i++)
        cw_thread_join(others[i]);
}
