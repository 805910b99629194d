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

/* Others stand at both ends of an author's formula, and for each face. */
#define INLINE '\3'
#define DISPLAY '\4'
#define FIRST_FACE '\20'
#define FACES "\20\21\22\23\24\25\26\27"

static gboolean is_face(char c)
{
    return c && strchr(FACES, c);
}

static gboolean starts_formula(char c)
{
    return c == INLINE || c == DISPLAY;
}

/* The end of the author's formula at `at`, after its closing character. */
static const char *formula_end(const char *at)
{
    const char *close = strchr(at + 1, *at);

    return close ? close + 1 : at + strlen(at);
}

static CwMath *read_formula(const char *at)
{
    return cw_math_read(at + 1, strcspn(at + 1, (char[]){*at, 0}), *at == DISPLAY);
}

CwMath *cw_tex_read_math(const char *text, const CwTexToken *token)
{
    return read_formula(text + token->source);
}

gboolean cw_tex_is_authored(const char *text)
{
    return strpbrk(text, FACES) || strchr(text, INLINE) || strchr(text, DISPLAY);
}

char *cw_tex_quote(const char *text)
{
    char *quoted = g_strdup(text);

    for (char *at = quoted; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return g_strdelimit(g_strdelimit(quoted, "$", DOLLAR), "\\", BACKSLASH);
}

void cw_tex_append_math(GString *text, const char *typed, gsize length, gboolean is_display)
{
    g_string_append_c(text, is_display ? DISPLAY : INLINE);
    for (gsize i = 0; i < length; i++)
        g_string_append_c(text, g_ascii_iscntrl(typed[i]) ? ' ' : typed[i]);
    g_string_append_c(text, is_display ? DISPLAY : INLINE);
}

void cw_tex_append_face(GString *text, CwTexFace face)
{
    g_string_append_c(text, (char)(FIRST_FACE + face));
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
    CwTexFace face = 0;
    const char *start = text; /* of the next token, with the dollar that opens its formula */

    for (const char *at = text; *at;) {
        guint count = tokens->len;
        gboolean is_outside = open->len == 0;

        if (skip(&at, "$")) {
            math = !math;
            start = math ? at - 1 : at;
            continue;
        }
        if (math) {
            read_math(tokens, open, &at);
        } else if (is_face(*at)) {
            face = (CwTexFace)(*at++ - FIRST_FACE);
        } else if (starts_formula(*at)) {
            g_array_append_vals(tokens, &((CwTexToken){.kind = CW_TEX_FORMULA}), 1);
            is_outside = TRUE;
            at = formula_end(at);
        } else {
            read_prose(tokens, &at);
        }
        if (tokens->len > count) {
            g_array_index(tokens, CwTexToken, count).face = face;
            g_array_index(tokens, CwTexToken, count).source =
                is_outside ? (gsize)(start - text) : 0;
        }
        start = at;
    }
    while (open->len > 0)
        close_group(tokens, open);
    return tokens;
}

GPtrArray *cw_tex_cut(const char *text, const GArray *offsets)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    const char *at = text;
    char face[] = {FIRST_FACE, 0};
    char formula[] = {0, 0}; /* the character that has opened one */

    for (guint i = 0; i <= offsets->len; i++) {
        const char *end =
            i < offsets->len ? text + g_array_index(offsets, gsize, i) : at + strlen(at);
        GString *line = g_string_new(face);

        for (g_string_append(line, formula); at < end; at++) {
            if (*formula ? *at == *formula : *at == '$' || starts_formula(*at))
                *formula = (char)(*formula ? 0 : *at);
            else if (is_face(*at))
                *face = *at;
            g_string_append_c(line, *at);
        }
        while (!*formula && line->len > 1 &&
               (line->str[line->len - 1] == ' ' || is_face(line->str[line->len - 1])))
            g_string_truncate(line, line->len - 1);
        g_ptr_array_add(lines, g_string_free(g_string_append(line, formula), FALSE));
    }
    return lines;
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

        if (token->kind == CW_TEX_FORMULA) {
            g_autoptr(CwMath) math = cw_tex_read_math(text, token);

            cw_math_append_plain(plain, math);
        } else if (!opens && token->kind != CW_TEX_CLOSE) {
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

/* The commands for faces that are open, from the outermost in. */
typedef struct {
    CwTexFace open[3];
    guint count;
    CwTexFace face;
} Faces;

static void change_face(GString *latex, Faces *faces, CwTexFace face)
{
    static const char *const COMMANDS[] = {
        [CW_TEX_ITALIC] = "\\emph{", [CW_TEX_BOLD] = "\\textbf{", [CW_TEX_CODE] = "\\texttt{"};

    while (faces->face & ~face) {
        faces->face ^= faces->open[--faces->count];
        g_string_append_c(latex, '}');
    }
    for (guint one = CW_TEX_ITALIC; one <= CW_TEX_CODE; one *= 2)
        if (face & ~faces->face & one) {
            faces->open[faces->count++] = one;
            g_string_append(latex, COMMANDS[one]);
        }
    faces->face = face;
}

static void append_formula(GString *latex, const char *at)
{
    g_autoptr(CwMath) math = read_formula(at);

    g_string_append_printf(latex, "$%s%s$", *at == DISPLAY ? "\\displaystyle " : "",
                           math->latex->len > 0 ? math->latex->str : "{}");
}

/* What an author's quotation mark, backtick or pair that TeX would join is in LaTeX; or NULL. */
static const char *punctuation(const GString *latex, const char *at, CwTexFace face)
{
    if (*at == '"' && face & CW_TEX_CODE)
        return "\\symbol{34}";
    if (*at == '"')
        return latex->len == 0 || strchr(" \n([{~", latex->str[latex->len - 1]) ? "``" : "''";
    if (*at == '`')
        return "\\textasciigrave{}";
    if (at[0] == at[1] && strchr("-,", *at))
        return *at == '-' ? "-\\/" : ",\\/";
    return NULL;
}

/* Appends one character of prose, or of a formula of the program's own. */
static void append_character(GString *latex, const char **at, gboolean math)
{
    static const char *const PROSE[128] = {[DOLLAR] = "\\$",
                                           [BACKSLASH] = "\\textbackslash{}",
                                           ['^'] = "\\textasciicircum{}",
                                           ['~'] = "\\textasciitilde{}",
                                           ['<'] = "\\textless{}",
                                           ['>'] = "\\textgreater{}",
                                           ['|'] = "\\textbar{}"};
    guchar c = (guchar) * *at;

    if (!math && strchr("#%&_{}", c))
        g_string_append_c(latex, '\\');
    if (!math && c < 128 && PROSE[c])
        g_string_append(latex, PROSE[(guchar) * (*at)++]);
    else if (skip(at, "\u202F") || skip(at, "\u00A0"))
        g_string_append_c(latex, '~');
    /* TeX would close up an empty side of braces. */
    else if (math && strncmp(*at, "\\{ \\mid", strlen("\\{ \\mid")) == 0 && skip(at, "\\{ "))
        g_string_append(latex, "\\{\\;");
    else if (math && skip(at, "\\mid \\}"))
        g_string_append(latex, "\\mid\\;\\}");
    else
        g_string_append_c(latex, *(*at)++);
}

char *cw_tex_to_latex(const char *text)
{
    g_autoptr(GString) latex = g_string_new(NULL);
    gboolean is_authored = cw_tex_is_authored(text);
    gboolean math = FALSE;
    Faces faces = {0};

    while (*text) {
        math ^= *text == '$';

        const char *mark = is_authored && !math ? punctuation(latex, text, faces.face) : NULL;
        if (mark) {
            g_string_append(latex, mark);
            text++;
        } else if (!math && is_face(*text)) {
            change_face(latex, &faces, (CwTexFace)(*text++ - FIRST_FACE));
        } else if (!math && starts_formula(*text)) {
            append_formula(latex, text);
            text = formula_end(text);
        } else {
            append_character(latex, &text, math);
        }
    }
    change_face(latex, &faces, 0);
    /* TeX needs each accent composed with its letter. */
    return is_authored ? g_utf8_normalize(latex->str, -1, G_NORMALIZE_NFC)
                       : g_string_free(g_steal_pointer(&latex), FALSE);
}
