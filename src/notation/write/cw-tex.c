#include "cw-tex.h"

#include <string.h>

static const struct {
    const char *source, *typeset, *plain;
} SYMBOLS[] = {
    {.source = "\\{", .typeset = "{", .plain = "{"},
    {.source = "\\}", .typeset = "}", .plain = "}"},
    {.source = "\\,", .typeset = "\u200A", .plain = ""},
    {.source = "\\ ", .typeset = " ", .plain = " "},
    {.source = "\\mid", .typeset = "|", .plain = "|"},
    {.source = "\\parallel", .typeset = "∥", .plain = "||"},
    {.source = "\\uparrow", .typeset = "↑", .plain = "^"},
    {.source = "\\downarrow", .typeset = "↓", .plain = "v"},
    {.source = "\\Uparrow", .typeset = "⇑", .plain = "^^"},
    {.source = "\\Downarrow", .typeset = "⇓", .plain = "vv"},
    {.source = "\\ast", .typeset = "∗", .plain = "*"},
    {.source = "\\ldots", .typeset = "…", .plain = "..."},
    {.source = "\\le", .typeset = "≤", .plain = "<="},
    {.source = "\\ge", .typeset = "≥", .plain = ">="},
    {.source = "\\ne", .typeset = "≠", .plain = "!="},
    {.source = "\\pm", .typeset = "±", .plain = "+-"},
    {.source = "\\to", .typeset = "→", .plain = "->"},
    {.source = "\\cdot", .typeset = "·", .plain = "·"},
    {.source = "\\varepsilon", .typeset = "ε", .plain = "ε"},
    {.source = "\\emptyset", .typeset = "∅", .plain = "{}"},
    {.source = "-", .typeset = "−", .plain = "-"},
    {.source = "'", .typeset = "′", .plain = "'"},
};

static const struct {
    const char *source;
    CwTexGroup group;
} OPENINGS[] = {
    {.source = "{", .group = CW_TEX_GROUP},
    {.source = "_{", .group = CW_TEX_SUBSCRIPT},
    {.source = "^{", .group = CW_TEX_SUPERSCRIPT},
    {.source = "\\mathbf{", .group = CW_TEX_MARK},
    {.source = "\\overline{", .group = CW_TEX_BAR},
    {.source = "\\frac{", .group = CW_TEX_NUMERATOR},
};

static gboolean skip(const char **at, const char *prefix)
{
    gboolean found = **at == *prefix && strncmp(*at, prefix, strlen(prefix)) == 0;

    *at += found ? strlen(prefix) : 0;
    return found;
}

static void add_character(GArray *tokens, CwTexKind kind, const char **at)
{
    CwTexToken token = {.kind = kind};

    g_utf8_strncpy(token.typeset, *at, 1);
    g_utf8_strncpy(token.plain, *at, 1);
    g_array_append_val(tokens, token);
    *at = g_utf8_next_char(*at);
}

static void open_group(GArray *tokens, GArray *open, CwTexGroup group)
{
    g_array_append_vals(tokens, &((CwTexToken){.kind = CW_TEX_OPEN, .group = group}), 1);
    g_array_append_val(open, group);
}

static CwTexGroup close_group(GArray *tokens, GArray *open)
{
    CwTexGroup group = g_array_index(open, CwTexGroup, open->len - 1);

    g_array_append_vals(tokens, &((CwTexToken){.kind = CW_TEX_CLOSE, .group = group}), 1);
    g_array_set_size(open, open->len - 1);
    return group;
}

static void read_math(GArray *tokens, GArray *open, const char **at)
{
    for (gsize i = 0; i < G_N_ELEMENTS(OPENINGS); i++)
        if (skip(at, OPENINGS[i].source)) {
            open_group(tokens, open, OPENINGS[i].group);
            return;
        }
    for (gsize i = 0; i < G_N_ELEMENTS(SYMBOLS); i++)
        if (skip(at, SYMBOLS[i].source)) {
            CwTexToken token = {.kind = CW_TEX_SYMBOL};

            g_strlcpy(token.typeset, SYMBOLS[i].typeset, sizeof token.typeset);
            g_strlcpy(token.plain, SYMBOLS[i].plain, sizeof token.plain);
            g_array_append_val(tokens, token);
            return;
        }
    if (open->len == 0 || !skip(at, "}"))
        add_character(tokens, g_ascii_isalpha(**at) ? CW_TEX_VARIABLE : CW_TEX_SYMBOL, at);
    else if (close_group(tokens, open) == CW_TEX_NUMERATOR && skip(at, "{"))
        open_group(tokens, open, CW_TEX_DENOMINATOR);
}

/* In prose, control characters stand for those that could be taken for mathematics. */
#define DOLLAR '\1'
#define BACKSLASH '\2'

char *cw_tex_quote(const char *text)
{
    char *quoted = g_strdup(text);

    for (char *at = quoted; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return g_strdelimit(g_strdelimit(quoted, "$", DOLLAR), "\\", BACKSLASH);
}

void cw_tex_append_math(GString *text, const char *typed, gsize length,
                        G_GNUC_UNUSED gboolean is_display)
{
    g_string_append_printf(text, "$%.*s$", (int)length, typed);
}

void cw_tex_append_face(G_GNUC_UNUSED GString *text, G_GNUC_UNUSED CwTexFace face)
{
}

static void read_prose(GArray *tokens, const char **at)
{
    const char *literal = **at == DOLLAR ? "$" : "\\";

    if (**at != DOLLAR && **at != BACKSLASH) {
        add_character(tokens, CW_TEX_PROSE, at);
        return;
    }
    add_character(tokens, CW_TEX_PROSE, &literal);
    ++*at;
}

GArray *cw_tex_parse(const char *text)
{
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(CwTexToken));
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(CwTexGroup));
    gboolean math = FALSE;

    while (*text)
        if (skip(&text, "$"))
            math = !math;
        else if (math)
            read_math(tokens, open, &text);
        else
            read_prose(tokens, &text);
    while (open->len > 0)
        close_group(tokens, open);
    return tokens;
}

/* What opens and closes a group in plain text. */
static const char *plain_bracket(const CwTexToken *token, const char *before)
{
    static const char *const BRACKETS[][2] = {
        [CW_TEX_GROUP] = {"", ""},        [CW_TEX_SUBSCRIPT] = {"", ""},
        [CW_TEX_SUPERSCRIPT] = {"^", ""}, [CW_TEX_MARK] = {"[", "]"},
        [CW_TEX_BAR] = {"", ""},          [CW_TEX_NUMERATOR] = {"", "/"},
        [CW_TEX_DENOMINATOR] = {"", ""},
    };

    if (token->kind == CW_TEX_OPEN && token->group == CW_TEX_SUBSCRIPT &&
        !g_unichar_isalpha(g_utf8_get_char(before)))
        return "_"; /* M3 and g1, but 0.101_2 */
    return BRACKETS[token->group][token->kind == CW_TEX_CLOSE];
}

char *cw_tex_to_plain(const char *text)
{
    g_autoptr(GArray) tokens = cw_tex_parse(text);
    GString *plain = g_string_new(NULL);
    const char *before = "";
    const char *ending = NULL; /* of the index of an arrow: ^<2> or ^[2] */
    gboolean barred = FALSE;

    for (guint i = 0; i < tokens->len; i++) {
        const CwTexToken *token = &g_array_index(tokens, CwTexToken, i);
        gboolean opens = token->kind == CW_TEX_OPEN;

        if (!opens && token->kind != CW_TEX_CLOSE) {
            before = token->plain;
            g_string_append(plain, before);
            g_string_append(plain, barred ? "\u0305" : "");
        } else if (opens && token->group == CW_TEX_SUPERSCRIPT &&
                   (*before == '^' || *before == 'v')) {
            ending = token[1].plain[0] == '[' ? "" : ">";
            g_string_append(plain, *ending ? "<" : "");
        } else {
            g_string_append(plain, ending ? ending : plain_bracket(token, before));
            barred = opens && token->group == CW_TEX_BAR;
            ending = NULL;
        }
    }
    return g_string_free(plain, FALSE);
}

char *cw_tex_to_latex(const char *text)
{
    static const char *const PROSE[128] = {[DOLLAR] = "\\$",
                                           [BACKSLASH] = "\\textbackslash{}",
                                           ['^'] = "\\textasciicircum{}",
                                           ['~'] = "\\textasciitilde{}",
                                           ['<'] = "\\textless{}",
                                           ['>'] = "\\textgreater{}",
                                           ['|'] = "\\textbar{}"};
    GString *latex = g_string_new(NULL);
    gboolean math = FALSE;

    while (*text) {
        math ^= *text == '$';
        if (!math && strchr("#%&_{}", *text))
            g_string_append_c(latex, '\\');
        if (!math && (guchar)*text < 128 && PROSE[(guchar)*text])
            g_string_append(latex, PROSE[(guchar)*text++]);
        else if (skip(&text, "\u202F") || skip(&text, "\u00A0"))
            g_string_append_c(latex, '~');
        else
            g_string_append_c(latex, *text++);
    }
    /* TeX would close up an empty side of braces. */
    g_string_replace(latex, "\\{ \\mid", "\\{\\;\\mid", 0);
    g_string_replace(latex, "\\mid \\}", "\\mid\\;\\}", 0);
    return g_string_free(latex, FALSE);
}
