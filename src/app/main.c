/* clockwise: the program with the window. */
#include "cw-application.h"
#include "cw-paths.h"

int main(int argc, char **argv)
{
    cw_start_program();

    g_autoptr(CwApplication) application = cw_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
