#include "cw-thread.h"

#include "cw-limits.h"
#include <pthread.h>

struct CwThread {
    pthread_t handle;
};

CwThread *cw_thread_try_new(GThreadFunc run, gpointer data)
{
    g_autofree CwThread *self = g_new(CwThread, 1);
    pthread_attr_t attributes;

    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, CW_STACK_MEGABYTES * CW_MEGABYTE);

    int failure = pthread_create(&self->handle, &attributes, run, data);
    pthread_attr_destroy(&attributes);
    return failure ? NULL : g_steal_pointer(&self);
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
        pthread_join(self->handle, NULL);
    g_free(self);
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
