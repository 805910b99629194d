#include "cw-latex-characters.h"

#include <glib/gi18n.h>

/* What stands for a character that cannot be set. */
#define MISSING "{\\fboxsep1pt\\fbox{\\scriptsize\\string?}}"

#define OGONEK 0x328

typedef struct {
    gunichar c;
    const char *latex;
} Spelling;

/* clang-format off */
static const Spelling MATHEMATICS[] = {
    {.c = U'−', .latex = "-"}, {.c = U'∗', .latex = "\\ast"}, {.c = U'±', .latex = "\\pm"}, {.c = U'∓', .latex = "\\mp"}, {.c = U'×', .latex = "\\times"},
    {.c = U'÷', .latex = "\\div"}, {.c = U'·', .latex = "\\cdot"}, {.c = U'⋅', .latex = "\\cdot"}, {.c = U'∙', .latex = "\\bullet"}, {.c = U'•', .latex = "\\bullet"},
    {.c = U'∘', .latex = "\\circ"}, {.c = U'⊕', .latex = "\\oplus"}, {.c = U'⊖', .latex = "\\ominus"}, {.c = U'⊗', .latex = "\\otimes"},
    {.c = U'⊙', .latex = "\\odot"}, {.c = U'∕', .latex = "/"}, {.c = U'∖', .latex = "\\setminus"}, {.c = U'∶', .latex = "\\string:"},
    {.c = U'≔', .latex = "\\string:\\string="}, {.c = U'≤', .latex = "\\le"}, {.c = U'⩽', .latex = "\\le"}, {.c = U'≥', .latex = "\\ge"}, {.c = U'⩾', .latex = "\\ge"},
    {.c = U'≠', .latex = "\\ne"}, {.c = U'≪', .latex = "\\ll"}, {.c = U'≫', .latex = "\\gg"}, {.c = U'≺', .latex = "\\prec"}, {.c = U'≻', .latex = "\\succ"},
    {.c = U'≈', .latex = "\\approx"}, {.c = U'∼', .latex = "\\sim"}, {.c = U'≃', .latex = "\\simeq"}, {.c = U'≅', .latex = "\\cong"}, {.c = U'≡', .latex = "\\equiv"},
    {.c = U'∝', .latex = "\\propto"}, {.c = U'∣', .latex = "\\mid"}, {.c = U'∥', .latex = "\\parallel"}, {.c = U'‖', .latex = "\\parallel"},
    {.c = U'⊥', .latex = "\\bot"}, {.c = U'⊤', .latex = "\\top"}, {.c = U'⊢', .latex = "\\vdash"}, {.c = U'⊣', .latex = "\\dashv"},
    {.c = U'◁', .latex = "\\triangleleft"}, {.c = U'⊲', .latex = "\\triangleleft"}, {.c = U'▷', .latex = "\\triangleright"},
    {.c = U'⊳', .latex = "\\triangleright"}, {.c = U'⧏', .latex = "\\triangleleft\\mkern-3mu|"},
    {.c = U'⧐', .latex = "|\\mkern-3mu\\triangleright"}, {.c = U'△', .latex = "\\triangle"}, {.c = U'∆', .latex = "\\Delta"},
    {.c = U'↑', .latex = "\\uparrow"}, {.c = U'↓', .latex = "\\downarrow"}, {.c = U'⇑', .latex = "\\Uparrow"}, {.c = U'⇓', .latex = "\\Downarrow"},
    {.c = U'←', .latex = "\\leftarrow"}, {.c = U'→', .latex = "\\rightarrow"}, {.c = U'↔', .latex = "\\leftrightarrow"},
    {.c = U'↕', .latex = "\\updownarrow"}, {.c = U'⇐', .latex = "\\Leftarrow"}, {.c = U'⇒', .latex = "\\Rightarrow"},
    {.c = U'⇔', .latex = "\\Leftrightarrow"}, {.c = U'↦', .latex = "\\mapsto"}, {.c = U'⟵', .latex = "\\longleftarrow"},
    {.c = U'⟶', .latex = "\\longrightarrow"}, {.c = U'⟹', .latex = "\\Longrightarrow"}, {.c = U'⟺', .latex = "\\Longleftrightarrow"},
    {.c = U'↖', .latex = "\\nwarrow"}, {.c = U'↗', .latex = "\\nearrow"}, {.c = U'↘', .latex = "\\searrow"}, {.c = U'↙', .latex = "\\swarrow"},
    {.c = U'∅', .latex = "\\emptyset"}, {.c = U'∈', .latex = "\\in"}, {.c = U'∉', .latex = "\\notin"}, {.c = U'∋', .latex = "\\ni"}, {.c = U'⊂', .latex = "\\subset"},
    {.c = U'⊃', .latex = "\\supset"}, {.c = U'⊆', .latex = "\\subseteq"}, {.c = U'⊇', .latex = "\\supseteq"}, {.c = U'∩', .latex = "\\cap"},
    {.c = U'∪', .latex = "\\cup"}, {.c = U'∧', .latex = "\\wedge"}, {.c = U'∨', .latex = "\\vee"}, {.c = U'¬', .latex = "\\neg"}, {.c = U'∀', .latex = "\\forall"},
    {.c = U'∃', .latex = "\\exists"}, {.c = U'∞', .latex = "\\infty"}, {.c = U'√', .latex = "\\surd"}, {.c = U'∑', .latex = "\\sum"}, {.c = U'∏', .latex = "\\prod"},
    {.c = U'∫', .latex = "\\int"}, {.c = U'∂', .latex = "\\partial"}, {.c = U'∇', .latex = "\\nabla"}, {.c = U'ℵ', .latex = "\\aleph"}, {.c = U'ℓ', .latex = "\\ell"},
    {.c = U'′', .latex = "{}^\\prime"}, {.c = U'⋯', .latex = "\\cdots"}, {.c = U'⟨', .latex = "\\langle"}, {.c = U'⟩', .latex = "\\rangle"},
    {.c = U'⌊', .latex = "\\lfloor"}, {.c = U'⌋', .latex = "\\rfloor"}, {.c = U'⌈', .latex = "\\lceil"}, {.c = U'⌉', .latex = "\\rceil"},
    {.c = U'⋆', .latex = "\\star"}, {.c = U'★', .latex = "\\star"}, {.c = U'⋄', .latex = "\\diamond"}, {.c = U'♠', .latex = "\\spadesuit"},
    {.c = U'♣', .latex = "\\clubsuit"}, {.c = U'♡', .latex = "\\heartsuit"}, {.c = U'♢', .latex = "\\diamondsuit"}, {.c = U'♭', .latex = "\\flat"},
    {.c = U'♯', .latex = "\\sharp"}, {.c = U'⧾', .latex = "\\mathbf{+}"}, {.c = U'⧿', .latex = "-"},
    {.c = U'ϵ', .latex = "\\epsilon"}, {.c = U'ϑ', .latex = "\\vartheta"}, {.c = U'ϕ', .latex = "\\phi"}};

/* LaTeX's first text fonts lack these, and those of the encoding T1 have them. */
static const Spelling IN_T1[] = {
    {.c = U'«', .latex = "\\guillemotleft"}, {.c = U'»', .latex = "\\guillemotright"}, {.c = U'‹', .latex = "\\guilsinglleft"},
    {.c = U'›', .latex = "\\guilsinglright"}, {.c = U'„', .latex = "\\quotedblbase"}, {.c = U'‚', .latex = "\\quotesinglbase"},
    {.c = U'Ð', .latex = "\\DH"}, {.c = U'ð', .latex = "\\dh"}, {.c = U'Þ', .latex = "\\TH"}, {.c = U'þ', .latex = "\\th"}, {.c = U'Đ', .latex = "\\DJ"}, {.c = U'đ', .latex = "\\dj"},
    {.c = U'Ŋ', .latex = "\\NG"}, {.c = U'ŋ', .latex = "\\ng"}, {.c = U'˛', .latex = "\\k{}"}};

static const Spelling ACCENTS[] = {
    {.c = 0x300, .latex = "\\`"}, {.c = 0x301, .latex = "\\'"}, {.c = 0x302, .latex = "\\^"}, {.c = 0x303, .latex = "\\~"}, {.c = 0x304, .latex = "\\="}, {.c = 0x306, .latex = "\\u"},
    {.c = 0x307, .latex = "\\."}, {.c = 0x308, .latex = "\\\""}, {.c = 0x30A, .latex = "\\r"}, {.c = 0x30B, .latex = "\\H"}, {.c = 0x30C, .latex = "\\v"},
    {.c = 0x323, .latex = "\\d"}, {.c = 0x326, .latex = "\\textcommabelow"}, {.c = 0x327, .latex = "\\c"}, {.c = OGONEK, .latex = "\\k"}, {.c = 0x331, .latex = "\\b"}};
/* clang-format on */

/* LaTeX takes these as they are typed, and finds them a font. */
static const char SYMBOLS[] = "¢£¤¥¦§¨©ª®¯°´µ¶¸ºıƒ‐‑‒―†‡‰‱※‽⁄€₤₦₩₫₱℃№℗℠™℧℮␣◦◯♪";

static const char *look_up(const Spelling *table, gsize count, gunichar c)
{
    for (gsize i = 0; i < count; i++)
        if (table[i].c == c)
            return table[i].latex;
    return NULL;
}

#define LOOK_UP(table, c) look_up(table, G_N_ELEMENTS(table), c)

gboolean cw_latex_is_plain(gunichar c)
{
    gunichar letter = 0;
    gunichar mark = 0;

    if (c < 0x80 || g_utf8_strchr("ßæøœłÆØŒŁ–—‘’“”…¡¿\u00A0\u202F", -1, c))
        return TRUE;
    return c < 0x180 && g_unichar_decompose(c, &letter, &mark) && mark != OGONEK && letter < 0x80;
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

/* Latin Modern has outlines, where the T1 form of Computer Modern is often a bitmap. */
static char *in_t1(const char *latex)
{
    return g_strdup_printf("{\\fontencoding{T1}\\fontfamily{lmr}\\selectfont%s}", latex);
}

/* A Latin or Greek letter with at most one accent. */
static char *spell_letter(gunichar c)
{
    gunichar letter = 0;
    gunichar mark = 0;

    g_unichar_decompose(c, &letter, &mark);

    const char *greek = greek_letter(letter);
    const char *accent = LOOK_UP(ACCENTS, mark);

    if (greek && !mark)
        return g_strdup_printf("$%s$", greek);
    if (greek && (mark == 0x301 || mark == 0x308))
        return g_strdup_printf("$\\%s{%s}$", mark == 0x301 ? "acute" : "ddot", greek);
    if (!accent || letter >= 0x80)
        return NULL;

    g_autofree char *accented = g_strdup_printf("%s{%c}", accent, (char)letter);
    return mark == OGONEK ? in_t1(accented) : g_steal_pointer(&accented);
}

static char *spell_simply(gunichar c)
{
    const char *mathematics = LOOK_UP(MATHEMATICS, c);
    const char *command = LOOK_UP(IN_T1, c);

    if (mathematics)
        return g_strdup_printf("$%s$", mathematics);
    if (command)
        return in_t1(command);
    if (cw_latex_is_plain(c) || g_utf8_strchr(SYMBOLS, -1, c))
        return g_ucs4_to_utf8(&c, 1, NULL, NULL, NULL);
    return spell_letter(c);
}

/* What Unicode gives as a form of other characters, such as ², ½, ﬁ or ℕ. */
static char *spell_variant(gunichar c)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gsize count = g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
    g_autoptr(GString) latex = g_string_new(NULL);
    const char *look = c >= U'₀' && c <= U'ₜ' ? "\\textsubscript"
                       : (c >= U'⁰' && c <= U'ⁿ') || g_utf8_strchr("¹²³", -1, c)
                           ? "\\textsuperscript"
                       : g_utf8_strchr("ℂℕℙℚℝℤ𝔻", -1, c) ? "\\textbf"
                                                         : "";

    if (count == 3 && parts[1] == U'⁄')
        return g_strdup_printf("$\\frac{%c}{%c}$", (char)parts[0], (char)parts[2]);
    for (gsize i = 0; i < count; i++) {
        /* Other ASCII may mean something to TeX. */
        gboolean is_safe = parts[i] >= 0x80 || g_ascii_isalnum((char)parts[i]) ||
                           g_utf8_strchr("+=().,/", -1, parts[i]);
        g_autofree char *part = is_safe ? spell_simply(parts[i]) : NULL;

        if (!part)
            return NULL;
        g_string_append(latex, part);
    }
    return g_strdup_printf("%s{%s}", look, latex->str);
}

/* A new piece of LaTeX text that sets a character; NULL if LaTeX alone has no way to. */
static char *spell(gunichar c)
{
    char *simple = spell_simply(c);
    gboolean is_variation_selector = c >= 0xFE00 && c <= 0xFE0F;

    if (simple)
        return simple;
    if (g_unichar_isspace(c))
        return g_strdup("\\ ");
    if (g_unichar_type(c) == G_UNICODE_FORMAT || is_variation_selector)
        return g_strdup("");
    return spell_variant(c);
}

gboolean cw_latex_font_suffices(gunichar c)
{
    GUnicodeScript script = g_unichar_get_script(c);

    return cw_latex_is_plain(c) ||
           (g_unichar_isprint(c) && c != 0xFFFD && !g_unichar_iswide(c) &&
            (script == G_UNICODE_SCRIPT_COMMON || script == G_UNICODE_SCRIPT_INHERITED ||
             script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_GREEK ||
             script == G_UNICODE_SCRIPT_CYRILLIC || script == G_UNICODE_SCRIPT_ARMENIAN ||
             script == G_UNICODE_SCRIPT_GEORGIAN));
}

void cw_latex_append_unusual(GString *latex, const char *character, gboolean is_unicode)
{
    gunichar c = g_utf8_get_char(character);
    g_autofree char *spelling = spell(c);

    if (is_unicode && cw_latex_font_suffices(c))
        g_string_append_printf(latex, "\\iffontchar\\font%u %s\\else{%s}\\fi{}", c, character,
                               spelling ? spelling : MISSING);
    else if (!spelling && cw_latex_font_suffices(c)) /* a package may have defined it */
        g_string_append_printf(latex, "\\ifcsname\\detokenize{u8:%s}\\endcsname %s\\else%s\\fi{}",
                               character, character, MISSING);
    else
        g_string_append(latex, spelling ? spelling : MISSING);
}

void cw_latex_append_spelled(GString *latex, const char *text)
{
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_autofree char *spelling = cw_latex_is_plain(c) ? NULL : spell(c);

        if (spelling)
            g_string_append_printf(latex, "\\mbox{%s}", spelling);
        else
            g_string_append_unichar(latex, c);
    }
}

char *cw_latex_note_characters(const char *text)
{
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    g_autofree char *first = NULL; /* that only pdfLaTeX lacks */

    for (const char *at = composed; at && *at; at = g_utf8_next_char(at)) {
        g_autofree char *spelling = spell(g_utf8_get_char(at));
        g_autofree char *character = spelling ? NULL : g_utf8_substring(at, 0, 1);

        if (character && !cw_latex_font_suffices(g_utf8_get_char(at)))
            return g_strdup_printf(
                _("LaTeX alone cannot set the “%s” of a label, and puts a box in "
                  "its place; a PDF shows it"),
                character);
        if (!first)
            first = g_steal_pointer(&character);
    }
    return first ? g_strdup_printf(_("pdfLaTeX may need a package for the “%s” of a label, or "
                                     "it puts a box in its place; "
                                     "LuaLaTeX needs only a font that has it"),
                                   first)
                 : NULL;
}

/* Under LuaTeX a character comes from the font of the text, from DejaVu Sans, or from its spelling.
 */
static const char SPELL[] =
    "% \\spell{code}{LaTeX} sets a character that the font lacks.\n"
    "\\newcommand{\\missing}{" MISSING "}\n"
    "\\ifdefined\\Umathchar\n"
    "  \\newcommand{\\spell}[2]{\\catcode\"#1=\\active\n"
    "    \\begingroup\\lccode`\\~=\"#1 \\lowercase{\\endgroup\\protected\\def~}{\\mbox{%\n"
    "      \\iffontchar\\font\"#1 \\else\\font\\other=\"DejaVu Sans\" at 0.9em \\other\\fi\n"
    "      \\iffontchar\\font\"#1 \\char\"#1 \\else\\normalfont#2\\fi}}}\n"
    "\\else\n"
    "  \\newcommand{\\spell}[2]{\\DeclareUnicodeCharacter{#1}{\\mbox{#2}}}\n"
    "\\fi\n";

char *cw_latex_declare_characters(const char *latex)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GString *lines = g_string_new(NULL);

    for (const char *at = latex; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);

        if (c < 0x80 || cw_latex_is_plain(c) || !g_hash_table_add(seen, GUINT_TO_POINTER(c)))
            continue;

        g_autofree char *spelling = spell(c);

        g_string_append(lines, lines->len > 0 ? "" : SPELL);
        if (spelling && g_utf8_strchr(spelling, -1, c)) /* pdfLaTeX has it already */
            g_string_append_printf(lines, "\\ifdefined\\Umathchar\\spell{%04X}{\\missing}\\fi\n",
                                   c);
        else
            g_string_append_printf(lines, "\\spell{%04X}{%s}\n", c,
                                   spelling ? spelling : "\\missing");
    }
    return g_string_free(lines, FALSE);
}
