#include "cw-tikz-label.h"

#include "cw-latex-characters.h"
#include "cw-tex.h"

static gboolean is_ascii(gunichar c)
{
    return c < 0x80;
}

gboolean cw_tikz_is_label(const CwShape *shape)
{
    return shape->style == CW_STYLE_TITLE ||
           (shape->kind == CW_SHAPE_TEXT && cw_tex_is_authored(shape->text));
}

/* The text of a label as a new string, with each accent composed with its letter, as TeX needs.
 * That of an author's prose is LaTeX already. */
static char *text_of(const CwShape *label)
{
    g_autofree char *typed =
        (cw_tex_is_authored(label->text) ? cw_tex_to_latex : cw_tex_to_plain)(label->text);

    return g_utf8_normalize(typed, -1, G_NORMALIZE_NFC);
}

/* A new string with the texts of all labels. */
static char *join_labels(const CwScene *scene)
{
    GString *all = g_string_new(NULL);

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);
        g_autofree char *text = cw_tikz_is_label(shape) ? text_of(shape) : NULL;

        g_string_append(all, text ? text : "");
    }
    return g_string_free(all, FALSE);
}

char *cw_tikz_note_labels(const CwScene *scene)
{
    g_autofree char *labels = join_labels(scene);

    return cw_latex_note_characters(labels);
}

/* \cwpick changes to DejaVu Sans unless the font has all of \cwcodes. */
void cw_tikz_define_labels(GString *latex, const CwScene *scene)
{
    g_autofree char *labels = join_labels(scene);

    if (!g_str_is_ascii(labels))
        g_string_append(
            latex,
            "  /utils/exec={\\def\\cwlook{\\gdef\\cwlacks{0}\\foreach\\cwcode in \\cwcodes\n"
            "      {\\iffontchar\\font\\cwcode\\relax\\else\\xdef\\cwlacks{\\cwcode}\\fi}}\n"
            "    \\def\\cwpick{\\cwlook\\ifcase\\cwlacks\\relax\\else\n"
            "      \\font\\cwother\\string\"DejaVu Sans\\string\" at 10pt\\cwother\\fi}},\n");
}

static const char *escape(gunichar c)
{
    /* TeX's first text fonts have no straight quotation mark, underscore, caret or tilde. */
    static const char *const ESCAPES[128] = {
        ['"'] = "\\texttt{\\char34}",   ['_'] = "\\texttt{\\char95}",
        ['^'] = "\\texttt{\\char94}",   ['~'] = "\\texttt{\\char126}",
        ['\''] = "\\textquotesingle{}", ['`'] = "\\textasciigrave{}"};

    return c < G_N_ELEMENTS(ESCAPES) ? ESCAPES[c] : NULL;
}

static void append_character(GString *latex, const char *at, gboolean is_unicode)
{
    gunichar c = g_utf8_get_char(at);
    g_autofree char *alone = g_utf8_substring(at, 0, 1);
    g_autofree char *quoted = cw_tex_quote(alone);
    g_autofree char *usual = cw_tex_to_latex(quoted);
    gunichar next = g_utf8_get_char(g_utf8_next_char(at));

    if (!cw_latex_is_plain(c))
        cw_latex_append_unusual(latex, alone, is_unicode);
    else if (escape(c))
        g_string_append(latex, escape(c));
    else if (c == ' ' && next == ' ')
        g_string_append(latex, "\\ {}");
    else if (is_ascii(c) &&
             strchr(";:!?=", (int)c)) /* babel makes these commands in some languages */
        g_string_append_printf(latex, "\\string%s", usual);
    else
        g_string_append(latex, usual);
    /* A kern prevents a ligature, such as that of two hyphens. In LuaTeX, braces would not. */
    if (next && g_utf8_strchr("-–,‘’<>!?", -1, c) && g_utf8_strchr("-,‘’<>", -1, next))
        g_string_append(latex, "\\kern0pt");
}

static char *write_characters(const char *text, gboolean is_unicode)
{
    GString *latex = g_string_new(NULL);

    for (const char *at = text; *at; at = g_utf8_next_char(at))
        append_character(latex, at, is_unicode);
    return g_string_free(latex, FALSE);
}

/* LaTeX in which only the characters outside ASCII are yet to be written. */
static char *write_latex(const char *text, gboolean is_unicode)
{
    static const char *const FACES[] = {"\\emph{", "\\textbf{", "\\texttt{"};
    GString *latex = g_string_new(NULL);

    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        g_autofree char *alone = g_utf8_substring(at, 0, 1);

        if (cw_latex_is_plain(g_utf8_get_char(at)))
            g_string_append(latex, alone);
        else
            cw_latex_append_unusual(latex, alone, is_unicode);
    }
    /* A change of face goes back to the font of the document. */
    for (gsize i = 0; is_unicode && !g_str_is_ascii(text) && i < G_N_ELEMENTS(FACES); i++) {
        g_autofree char *picking = g_strconcat(FACES[i], "\\cwpick{}", NULL);

        g_string_replace(latex, FACES[i], picking, 0);
    }
    return g_string_free(latex, FALSE);
}

/* Appends TeX that picks a font with all the characters of the text. It asks for an em dash too,
 * since a font without one has another encoding than Unicode. */
static void append_font_choice(GString *latex, const char *text)
{
    g_string_append_printf(latex, "\\ifdefined\\Umathchar\\def\\cwcodes{%u", U'—');
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        if (!is_ascii(g_utf8_get_char(at)) && cw_latex_font_suffices(g_utf8_get_char(at)) &&
            g_utf8_strchr(text, -1, g_utf8_get_char(at)) == at)
            g_string_append_printf(latex, ",%u", g_utf8_get_char(at));
    g_string_append(latex, "}\\cwpick\\fi");
}

void cw_tikz_append_label(GString *latex, const CwShape *label, const char *room)
{
    g_autofree char *text = text_of(label);
    gboolean is_authored = cw_tex_is_authored(label->text);
    g_autofree char *for_luatex = (is_authored ? write_latex : write_characters)(text, TRUE);
    g_autofree char *for_pdftex = (is_authored ? write_latex : write_characters)(text, FALSE);

    /* \resizebox divides by the width and the height, so the strut and kern keep both above 0. */
    g_string_append_printf(latex,
                           "\\resizebox{\\ifdim\\width\\string>%spt "
                           "%spt\\else\\width\\fi}{\\height}{\\strut\\kern1sp\\relax",
                           room, room);
    if (is_authored)
        cw_math_append_fallbacks(latex, text);
    if (!g_str_is_ascii(text))
        append_font_choice(latex, text);
    /* French babel would put a space before some punctuation. */
    if (strpbrk(text, ";:!?") || strstr(text, "«") || strstr(text, "»"))
        g_string_append(latex, "\\ifdefined\\NoAutoSpacing\\NoAutoSpacing\\fi");
    if (g_str_equal(for_luatex, for_pdftex))
        g_string_append_printf(latex, "%%\n    {%s}}", for_luatex);
    else
        g_string_append_printf(latex, "%%\n    \\ifdefined\\Umathchar{%s}\\else{%s}\\fi}",
                               for_luatex, for_pdftex);
}
