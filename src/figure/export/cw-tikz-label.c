#include "cw-tikz-label.h"

#include "cw-tex.h"
#include <glib/gi18n.h>

#define OGONEK 0x328

typedef gboolean (*CharacterTest)(gunichar c);

static gboolean is_ascii(gunichar c)
{
    return c < 0x80;
}

/* Whether LaTeX sets a character with no package, as it does ASCII and the commoner accents. */
static gboolean is_latin(gunichar c)
{
    gunichar letter = 0;
    gunichar mark = 0;

    if (is_ascii(c) || g_utf8_strchr("ßæøœłÆØŒŁ–—‘’“”…¡¿\u00A0\u202F", -1, c))
        return TRUE;
    return c < 0x180 && g_unichar_decompose(c, &letter, &mark) && mark != OGONEK &&
           is_ascii(letter);
}

/* The TeX mathematics for a Greek letter without an accent; NULL for other characters. */
static const char *greek_letter(gunichar c)
{
    static const char *const CAPITALS[] = {
        "\\mathrm{A}", "\\mathrm{B}", "\\Gamma",     "\\Delta",     "\\mathrm{E}",
        "\\mathrm{Z}", "\\mathrm{H}", "\\Theta",     "\\mathrm{I}", "\\mathrm{K}",
        "\\Lambda",    "\\mathrm{M}", "\\mathrm{N}", "\\Xi",        "\\mathrm{O}",
        "\\Pi",        "\\mathrm{P}", NULL,          "\\Sigma",     "\\mathrm{T}",
        "\\Upsilon",   "\\Phi",       "\\mathrm{X}", "\\Psi",       "\\Omega"};
    static const char *const SMALL[] = {
        "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
        "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
        "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
        "\\varphi", "\\chi",  "\\psi",   "\\omega"};

    if (c >= U'Α' && c <= U'Ω')
        return CAPITALS[c - U'Α'];
    return c >= U'α' && c <= U'ω' ? SMALL[c - U'α'] : NULL;
}

/* A new formula for a Greek letter, with or without an accent; NULL for other characters. */
static char *write_greek(gunichar c)
{
    gunichar letter = 0;
    gunichar mark = 0;

    g_unichar_decompose(c, &letter, &mark);
    if (!greek_letter(letter) || (mark != 0 && mark != U'\u0301' && mark != U'\u0308'))
        return NULL;
    return mark ? g_strdup_printf("$\\%s{%s}$", mark == U'\u0301' ? "acute" : "ddot",
                                  greek_letter(letter))
                : g_strdup_printf("$%s$", greek_letter(letter));
}

static gboolean pdflatex_sets(gunichar c)
{
    g_autofree char *greek = write_greek(c);

    return greek || is_latin(c);
}

/* Whether LuaLaTeX can set a character with only a font: no shaping, no change of direction. */
static gboolean lualatex_sets(gunichar c)
{
    GUnicodeScript script = g_unichar_get_script(c);

    return is_latin(c) ||
           (g_unichar_isprint(c) && !g_unichar_iswide(c) &&
            (script == G_UNICODE_SCRIPT_COMMON || script == G_UNICODE_SCRIPT_INHERITED ||
             script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_GREEK ||
             script == G_UNICODE_SCRIPT_CYRILLIC || script == G_UNICODE_SCRIPT_ARMENIAN ||
             script == G_UNICODE_SCRIPT_GEORGIAN));
}

/* The text of a label as a new string, with each accent composed with its letter, as TeX needs. */
static char *text_of(const CwShape *label)
{
    g_autofree char *typed = cw_tex_to_plain(label->text);

    return g_utf8_normalize(typed, -1, G_NORMALIZE_NFC);
}

/* A new string with the first character in any label that fails a test; NULL if all pass. */
static char *find_failure(const CwScene *scene, CharacterTest test)
{
    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);
        g_autofree char *text = shape->style == CW_STYLE_TITLE ? text_of(shape) : NULL;

        for (const char *at = text; at && *at; at = g_utf8_next_char(at))
            if (!test(g_utf8_get_char(at)))
                return g_utf8_substring(at, 0, 1);
    }
    return NULL;
}

gboolean cw_tikz_check_labels(const CwScene *scene, GError **error)
{
    g_autofree char *character = find_failure(scene, lualatex_sets);

    return !character ||
           cw_fail(error, CW_ERROR_INPUT,
                   _("LaTeX alone cannot set the “%s” of a label; export a PDF, and include that"),
                   character);
}

char *cw_tikz_note_labels(const CwScene *scene)
{
    g_autofree char *character = find_failure(scene, pdflatex_sets);

    return character ? g_strdup_printf(_("pdfLaTeX may need a package for the “%s” of a label; "
                                         "LuaLaTeX needs only a font that has it"),
                                       character)
                     : NULL;
}

/* LuaTeX would leave out a character that its font lacks, and say so only in the log. So \cwpick
 * changes to DejaVu Sans unless the font has all of \cwcodes, and stops if that lacks one too. */
void cw_tikz_define_labels(GString *latex, const CwScene *scene)
{
    g_autofree char *character = find_failure(scene, is_ascii);

    if (character)
        g_string_append(
            latex,
            "  /utils/exec={\\def\\cwlook{\\gdef\\cwlacks{0}\\foreach\\cwcode in \\cwcodes\n"
            "      {\\iffontchar\\font\\cwcode\\relax\\else\\xdef\\cwlacks{\\cwcode}\\fi}}\n"
            "    \\def\\cwpick{\\cwlook\\ifcase\\cwlacks\\relax\\else\n"
            "      \\font\\cwother\\string\"DejaVu Sans\\string\" at 10pt\\cwother\\cwlook\\fi\n"
            "      \\ifcase\\cwlacks\\relax\\else\n"
            "      \\errmessage{The font lacks character \\cwlacks\\space of a label}\\fi}},\n");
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
    g_autofree char *greek = is_unicode ? NULL : write_greek(c);
    g_autofree char *usual = cw_tex_to_latex(quoted);
    gunichar next = g_utf8_get_char(g_utf8_next_char(at));

    if (greek || escape(c))
        g_string_append(latex, greek ? greek : escape(c));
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

/* Appends TeX that picks a font with all the characters of the text. It asks for an em dash too,
 * since a font without one has another encoding than Unicode. */
static void append_font_choice(GString *latex, const char *text)
{
    g_string_append_printf(latex, "\\ifdefined\\Umathchar\\def\\cwcodes{%u", U'—');
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        if (!is_ascii(g_utf8_get_char(at)) && g_utf8_strchr(text, -1, g_utf8_get_char(at)) == at)
            g_string_append_printf(latex, ",%u", g_utf8_get_char(at));
    g_string_append(latex, "}\\cwpick\\fi");
}

void cw_tikz_append_label(GString *latex, const CwShape *label, const char *room)
{
    g_autofree char *text = text_of(label);
    g_autofree char *for_luatex = write_characters(text, TRUE);
    g_autofree char *for_pdftex = write_characters(text, FALSE);

    /* \resizebox divides by the width and the height, so the strut and kern keep both above 0. */
    g_string_append_printf(latex,
                           "\\resizebox{\\ifdim\\width\\string>%spt "
                           "%spt\\else\\width\\fi}{\\height}{\\strut\\kern1sp\\relax",
                           room, room);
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
