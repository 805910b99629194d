/* clockwise: the program with the window. */
#include "cw-application.h"
#include "cw-paths.h"

int main(int argc, char **argv)
{
    g_autoptr(GPtrArray) arguments = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    gboolean options_ended = FALSE;

    cw_start_program();
    /* An argument such as -3/8 is a position, not an option. */
    for (int i = 0; i < argc; i++) {
        options_ended = options_ended || g_str_equal(argv[i], "--");
        if (!options_ended && argv[i][0] == '-' && argv[i][1] != '-' &&
            !g_ascii_isalpha(argv[i][1])) {
            g_ptr_array_add(arguments, (gpointer) "--");
            options_ended = TRUE;
        }
        g_ptr_array_add(arguments, argv[i]);
    }

    g_autoptr(CwApplication) application = cw_application_new();
    return g_application_run(G_APPLICATION(application), (int)arguments->len,
                             (char **)arguments->pdata);
}
