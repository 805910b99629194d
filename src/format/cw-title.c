#include "cw-title.h"

#include "cw-dollars.h"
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

/* A new copy in which no escaped dollar is left. Formulas are sought in this, for in prose a second
 * backslash would undo the escape. Nor is \( or \[ left, which older files have as plain text. */
static char *mask(const char *title)
{
    char *masked = replace(title, "\\$", "..");

    for (char *at = masked; at && *at; at++)
        if (at[0] == '\\' && (at[1] == '(' || at[1] == '['))
            at[1] = '.';
    return masked;
}

gboolean cw_title_has_formula(const char *title)
{
    g_autofree char *masked = title && strchr(title, '$') ? mask(title) : NULL;

    return masked && cw_dollars_find(masked, masked, &(CwDollars){0});
}

static void append_words(GString *text, const char *start, gsize length, gboolean is_plain)
{
    g_autofree char *escaped = g_strndup(start, length);
    g_autofree char *words = cw_title_unescape(escaped);
    g_autofree char *quoted = is_plain ? NULL : cw_tex_quote(words);

    g_string_append(text, quoted ? quoted : words);
}

static void append_formula(GString *text, const char *typed, gsize length, gboolean is_plain)
{
    g_autoptr(GString) tex = g_string_new(NULL);

    cw_tex_append_math(tex, typed, length, FALSE);

    g_autofree char *plain = is_plain ? cw_tex_to_plain(tex->str) : NULL;

    g_string_append(text, plain ? plain : tex->str);
}

static char *convert(const char *title, gboolean is_plain)
{
    if (!title)
        return NULL;

    g_autofree char *masked = mask(title);
    GString *text = g_string_new(NULL);
    const char *at = masked;

    for (CwDollars formula; cw_dollars_find(masked, at, &formula); at = formula.end) {
        append_words(text, title + (at - masked), (gsize)(formula.start - at), is_plain);
        append_formula(text, title + (formula.typed - masked), formula.length, is_plain);
    }
    append_words(text, title + (at - masked), strlen(at), is_plain);
    return g_string_free(text, FALSE);
}

char *cw_title_to_plain(const char *title)
{
    return convert(title, TRUE);
}

char *cw_title_to_tex(const char *title)
{
    return convert(title, FALSE);
}

GPtrArray *cw_title_notes(const char *title)
{
    GPtrArray *notes = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *masked = mask(title);
    const char *words = title;

    if (!title)
        return notes;
    for (CwDollars formula = {.end = masked}; cw_dollars_find(masked, formula.end, &formula);
         words = title + (formula.end - masked)) {
        cw_math_note_words(notes, title, words, title + (formula.start - masked), FALSE);
        cw_math_add_notes(notes, title, title + (formula.typed - masked), formula.length);
    }
    cw_math_note_words(notes, title, words, words + strlen(words), FALSE);
    return notes;
}
