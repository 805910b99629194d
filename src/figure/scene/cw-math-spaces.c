#include "cw-math-spaces.h"

#include <string.h>

/* Braces of at most so many tokens fit on a line of the panel, and are kept on one. */
#define SHORT_BRACES 30U

/* TeX's spaces, in units of the font size */
#define THIN (3.0 / 18)
#define MEDIUM (4.0 / 18)
#define THICK (5.0 / 18)

/* The index of the brace that closes one at `start`, if that is near; otherwise 0. */
static guint find_short_braces(const GArray *tokens, guint start)
{
    int depth = 0;

    for (guint i = start; i < MIN(tokens->len, start + SHORT_BRACES); i++) {
        const CwTexToken *token = &g_array_index(tokens, CwTexToken, i);

        depth += g_str_equal(token->typeset, "{") - g_str_equal(token->typeset, "}");
        if (depth <= 0)
            return i > start ? i : 0;
    }
    return 0;
}

void cw_math_tie_spaces(GArray *tokens)
{
    guint start = 0;
    guint tied_until = 0;

    for (guint i = 1; i + 1 < tokens->len; i++) {
        CwTexToken *token = &g_array_index(tokens, CwTexToken, i);
        gboolean before_epsilon = i + 3 < tokens->len && g_str_equal(token[3].typeset, "ε");
        gboolean may_break =
            (token[1].typeset[0] && strchr("=:|+", token[1].typeset[0]) && !before_epsilon) ||
            g_str_equal(token[-1].typeset, ",") || g_str_equal(token[-1].typeset, "→");

        start = token->kind == CW_TEX_PROSE ? i : start;
        if (i > tied_until)
            tied_until = find_short_braces(tokens, i - 1);
        if (token->kind != CW_TEX_SYMBOL || !g_str_equal(token->typeset, " "))
            continue;
        /* Unicode allows a break after a bar even before a no-break space, but not before a joiner.
         */
        if (i < tied_until && g_str_equal(token[-1].typeset, "|"))
            g_strlcpy(token->typeset, "\u2060\u00A0", sizeof token->typeset);
        else if (i < tied_until || !may_break || (i - start < 4 && token[1].typeset[0] == '='))
            g_strlcpy(token->typeset, "\u00A0", sizeof token->typeset);
    }
}

static gboolean is_one_of(const GArray *tokens, guint index, const char *symbols)
{
    if (index >= tokens->len)
        return FALSE;

    const CwTexToken *token = &g_array_index(tokens, CwTexToken, index);
    return token->kind == CW_TEX_SYMBOL &&
           g_utf8_strchr(symbols, -1, g_utf8_get_char(token->typeset));
}

gboolean cw_math_is_space(const GArray *tokens, guint index)
{
    return is_one_of(tokens, index, " \u00A0\u2060");
}

static gboolean is_beside(const GArray *tokens, guint index, const char *symbols)
{
    return is_one_of(tokens, index - 1, symbols) || is_one_of(tokens, index + 1, symbols);
}

double cw_math_space_width(const GArray *tokens, guint index)
{
    if (is_beside(tokens, index, "=:|<>≤≥≠∥→"))
        return THICK;
    if (is_beside(tokens, index, "+−±·"))
        return MEDIUM;
    return is_one_of(tokens, index - 1, ",") ? THIN : CW_WORD_SPACE;
}

double cw_math_space_after(const GArray *tokens, guint index)
{
    return is_one_of(tokens, index, ",") && !cw_math_is_space(tokens, index + 1) ? THIN : 0;
}
