/* Replays the seeds of the fuzzers, and every input with which one has found a fault. */
#include "targets.h"

static void replay(gconstpointer data)
{
    const FuzzTarget *target = data;
    g_autofree char *folder =
        g_build_filename(SOURCE_ROOT, "tests", "fuzz", "corpus", target->name, NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    g_assert_nonnull(dir);
    for (const char *name = g_dir_read_name(dir); name; name = g_dir_read_name(dir)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *input = NULL;
        gsize size = 0;

        g_test_message("%s", name);
        g_assert_true(g_file_get_contents(path, &input, &size, NULL));
        target->run(input, size);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const FuzzTarget *target = FUZZ_TARGETS; target->name; target++) {
        g_autofree char *path = g_strconcat("/corpus/", target->name, NULL);

        g_test_add_data_func(path, target, replay);
    }
    return g_test_run();
}
