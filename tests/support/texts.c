#include "texts.h"

#include <string.h>

void assert_contains(const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        g_error("“%s” is missing from “%.3000s”", part, text ? text : "(null)");
}

GPtrArray *read_cases(const char *name)
{
    g_autofree char *path = g_build_filename(SOURCE_ROOT, "tests", "cases", name, NULL);
    g_autofree char *text = NULL;
    GPtrArray *cases = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
    for (guint i = 0; lines[i]; i++)
        if (lines[i][0] != '#')
            g_ptr_array_add(cases, g_strsplit(lines[i], "\t", -1));
    g_ptr_array_remove_index(cases, 0);
    g_assert_cmpuint(cases->len, >, 5);
    return cases;
}

char *repeat(const char *before, const char *text, guint count, const char *after)
{
    GString *result = g_string_new(before);

    while (count-- > 0)
        g_string_append(result, text);
    return g_string_free(g_string_append(result, after), FALSE);
}

void drop_wine_errors(char *message)
{
    for (char *line = NULL; (line = strstr(message, "wine client error:"));) {
        const char *rest = line + strcspn(line, "\n");

        rest += *rest == '\n';
        memmove(line, rest, strlen(rest) + 1);
    }
}
