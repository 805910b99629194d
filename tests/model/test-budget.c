/* The budget bounds all the work of one answer, and large jobs take turns. */
#include "cw-job.h"
#include "cw-limits.h"
#include "support.h"

static void test_attempts_share_the_steps(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    guint spent = 0;

    cw_store_set_budget(store, 0.01);
    for (guint attempt = 0; attempt < 100; attempt++) {
        g_autoptr(CwStore) scratch = cw_store_new_scratch(store);

        while (cw_store_spend_steps(scratch, 1000))
            spent += 1000;
    }
    g_assert_cmpuint(spent, >, CW_BUDGET_MILLION_STEPS * 10000ULL);
    g_assert_cmpuint(spent, <=, 10000ULL * CW_BUDGET_ATTEMPTS * CW_BUDGET_MILLION_STEPS);
}

static void test_attempts_share_the_memory_while_they_last(void)
{
    static const gsize MOST = CW_BUDGET_MEGABYTES * CW_MEGABYTE * 3 / 4;
    g_autoptr(CwStore) store = cw_store_new();
    CwStore *first = cw_store_new_scratch(store);
    CwStore *second = cw_store_new_scratch(store);

    cw_store_spend_bytes(first, MOST);
    cw_store_spend_bytes(second, MOST);
    g_assert_true(cw_store_check(first, NULL));
    g_assert_false(cw_store_check(second, NULL));
    cw_store_unref(first);
    cw_store_unref(second);

    g_autoptr(CwStore) third = cw_store_new_scratch(store);
    cw_store_spend_bytes(third, MOST);
    g_assert_true(cw_store_check(third, NULL));
}

static gint started, large, may_end; /* atomic */

/* A job that is large if its input is not NULL, and lasts until the test lets it end. */
static gpointer hold_memory(gpointer input, CwStore *store, G_GNUC_UNUSED GError **error)
{
    g_atomic_int_inc(&started);
    if (!input)
        return NULL;
    cw_store_spend_bytes(store, CW_BUDGET_MEGABYTES * CW_MEGABYTE / 2);
    if (!cw_store_check(store, NULL))
        return NULL;
    g_assert_cmpint(g_atomic_int_add(&large, 1), ==, 0);
    while (!g_atomic_int_get(&may_end))
        g_usleep(1000);
    g_atomic_int_add(&large, -1);
    return NULL;
}

static void count_done(gpointer done, G_GNUC_UNUSED gpointer result,
                       G_GNUC_UNUSED const GError *error)
{
    ++*(guint *)done;
}

static void test_large_jobs_take_turns(void)
{
    static const CwJobKind KIND = {hold_memory, count_done, g_free, g_free};
    CwJob *jobs[4] = {NULL};
    guint done = 0;

    cw_job_start(&jobs[0], &KIND, g_strdup("large"), &done);
    WAIT_UNTIL(g_atomic_int_get(&large) == 1);
    cw_job_start(&jobs[1], &KIND, g_strdup("large"), &done);
    cw_job_start(&jobs[2], &KIND, g_strdup("cancelled while it waits"), &done);
    cw_job_start(&jobs[3], &KIND, NULL, &done);
    WAIT_UNTIL(g_atomic_int_get(&started) == 4 && done == 1);
    cw_job_cancel(&jobs[2]);
    run_for(50);
    g_atomic_int_set(&may_end, TRUE);
    WAIT_UNTIL(!cw_job_any_running());
    g_assert_cmpuint(done, ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/budget/steps", test_attempts_share_the_steps);
    g_test_add_func("/budget/memory", test_attempts_share_the_memory_while_they_last);
    g_test_add_func("/budget/jobs", test_large_jobs_take_turns);
    return g_test_run();
}
