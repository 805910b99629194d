#include "config.h"

#include "cw-paths.h"

#include "cw-platform.h"
#include <glib/gi18n.h>
#include <locale.h>

char *cw_find_data(const char *built, const char *installed)
{
    g_autofree char *program = cw_platform_program_path();
    g_autofree char *folder =
        program ? g_path_get_dirname(program) : g_build_filename(CW_PREFIX, CW_BINDIR, NULL);

    /* The programs and the tests are built two folders down. */
    g_autofree char *marker = g_build_filename(folder, "..", "..", "meson-info", NULL);
    if (g_file_test(marker, G_FILE_TEST_IS_DIR) && !g_str_has_suffix(folder, "/" CW_BINDIR))
        return g_build_filename(folder, "..", "..", built, NULL);
    if (g_path_is_absolute(installed))
        return g_strdup(installed);
    if (!g_str_has_suffix(folder, "/" CW_BINDIR))
        return g_build_filename(CW_PREFIX, installed, NULL);
    folder[strlen(folder) - strlen(CW_BINDIR)] = '\0';
    return g_build_filename(folder, installed, NULL);
}

void cw_start_program(void)
{
    g_autofree char *translations = cw_find_data("po", CW_LOCALEDIR);

    setlocale(LC_ALL, "");
    cw_platform_start(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
