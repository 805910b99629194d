#include "cw-title.h"

#include "cw-tex.h"
#include <string.h>

char *cw_title_tidy(const char *title)
{
    g_autofree char *tidy = title ? g_strstrip(g_strdelimit(g_strdup(title), "\r\n", ' ')) : NULL;

    return tidy && *tidy ? g_steal_pointer(&tidy) : NULL;
}

static char *replace(const char *text, const char *old, const char *new)
{
    g_auto(GStrv) pieces = text ? g_strsplit(text, old, -1) : NULL;

    return pieces ? g_strjoinv(new, pieces) : NULL;
}

char *cw_title_escape(const char *text)
{
    return replace(text, "$", "\\$");
}

char *cw_title_unescape(const char *title)
{
    return replace(title, "\\$", "$");
}

/* The first dollar that is not escaped, or NULL. */
static const char *find_dollar(const char *text)
{
    const char *at = strchr(text, '$');

    while (at && at > text && at[-1] == '\\')
        at = strchr(at + 1, '$');
    return at;
}

/* The opening dollar of the first formula, or NULL. `end` gets what follows the closing one. */
static const char *find_formula(const char *text, const char **end)
{
    const char *opening = find_dollar(text);

    for (const char *next = NULL; opening && (next = find_dollar(opening + 1)); opening = next)
        if (opening + 1 + strspn(opening + 1, " \t") < next && !g_ascii_isdigit(next[1])) {
            *end = next + 1;
            return opening;
        }
    return NULL;
}

gboolean cw_title_has_formula(const char *title)
{
    return title && find_formula(title, &(const char *){NULL});
}

typedef char *(*Converter)(const char *text);

static char *convert(const char *title, Converter convert_words, Converter convert_formula)
{
    if (!title)
        return NULL;

    GString *text = g_string_new(NULL);

    for (const char *at = title, *end = NULL; *at; at = end) {
        const char *formula = find_formula(at, &end);

        if (!formula)
            formula = end = at + strlen(at);

        g_autofree char *escaped = g_strndup(at, (gsize)(formula - at));
        g_autofree char *words = cw_title_unescape(escaped);
        g_autofree char *tex = g_strndup(formula, (gsize)(end - formula));
        g_autofree char *first = convert_words(words);
        g_autofree char *second = convert_formula(tex);

        g_string_append(g_string_append(text, first), second);
    }
    return g_string_free(text, FALSE);
}

char *cw_title_to_plain(const char *title)
{
    return convert(title, g_strdup, cw_tex_to_plain);
}

char *cw_title_to_tex(const char *title)
{
    return convert(title, cw_tex_quote, g_strdup);
}
