#include "cw-math-commands.h"

#include <string.h>

/* clang-format off */
#define SYMBOL(n, t, c) {.name = (n), .text = (t), .class = CW_MATH_##c}
#define ORDINARY(n, t) SYMBOL(n, t, ORDINARY)
#define BINARY(n, t) SYMBOL(n, t, BINARY)
#define RELATION(n, t) SYMBOL(n, t, RELATION)
#define OPENING(n, t) SYMBOL(n, t, OPENING)
#define CLOSING(n, t) SYMBOL(n, t, CLOSING)
#define PUNCTUATION(n, t) SYMBOL(n, t, PUNCTUATION)
#define INNER(n, t) SYMBOL(n, t, INNER)
#define LARGE(n, t) {.name = (n), .text = (t), .class = CW_MATH_OPERATOR, .has_limits = TRUE}
#define NAMED(t, limits) {.name = "\\" t, .text = (t), .class = CW_MATH_OPERATOR, \
                          .kind = CW_ATOM_WORDS, .has_limits = (limits)}
#define KERN(n, eighteenths) {.name = (n), .kind = CW_ATOM_KERN, .length = (eighteenths) / 18.0}
#define SIZES(n, c, h) {.name = (n), .action = CW_MATH_SIZES, .class = CW_MATH_##c, .length = (h)}
#define FONT(n, f) {.name = (n), .action = CW_MATH_SETS_FONT, .font = CW_FONT_##f}
#define WORDS(n, f) {.name = (n), .action = CW_MATH_SETS_WORDS, .font = CW_FONT_##f}

/* Where several make one symbol, the first is the one that is written for it. */
static const CwMathCommand COMMANDS[] = {
    ORDINARY(".", "."), ORDINARY("/", "/"), ORDINARY("|", "|"), ORDINARY("@", "@"),
    BINARY("+", "+"), BINARY("-", "−"), BINARY("*", "∗"), RELATION("=", "="), RELATION("<", "<"),
    RELATION(">", ">"), RELATION(":", ":"), OPENING("(", "("), OPENING("[", "["), CLOSING(")", ")"),
    CLOSING("]", "]"), CLOSING("!", "!"), CLOSING("?", "?"), PUNCTUATION(",", ","),
    PUNCTUATION(";", ";"),

    ORDINARY("\\alpha", "α"), ORDINARY("\\beta", "β"), ORDINARY("\\gamma", "γ"),
    ORDINARY("\\delta", "δ"), ORDINARY("\\epsilon", "ϵ"), ORDINARY("\\varepsilon", "ε"),
    ORDINARY("\\zeta", "ζ"), ORDINARY("\\eta", "η"), ORDINARY("\\theta", "θ"),
    ORDINARY("\\vartheta", "ϑ"), ORDINARY("\\iota", "ι"), ORDINARY("\\kappa", "κ"),
    ORDINARY("\\lambda", "λ"), ORDINARY("\\mu", "μ"), ORDINARY("\\nu", "ν"), ORDINARY("\\xi", "ξ"),
    ORDINARY("\\pi", "π"), ORDINARY("\\rho", "ρ"), ORDINARY("\\varrho", "ϱ"),
    ORDINARY("\\sigma", "σ"), ORDINARY("\\varsigma", "ς"), ORDINARY("\\tau", "τ"),
    ORDINARY("\\upsilon", "υ"), ORDINARY("\\phi", "ϕ"), ORDINARY("\\varphi", "φ"),
    ORDINARY("\\chi", "χ"), ORDINARY("\\psi", "ψ"), ORDINARY("\\omega", "ω"),
    ORDINARY("\\Gamma", "Γ"), ORDINARY("\\Delta", "Δ"), ORDINARY("\\Theta", "Θ"),
    ORDINARY("\\Lambda", "Λ"), ORDINARY("\\Xi", "Ξ"), ORDINARY("\\Pi", "Π"),
    ORDINARY("\\Sigma", "Σ"), ORDINARY("\\Upsilon", "Υ"), ORDINARY("\\Phi", "Φ"),
    ORDINARY("\\Psi", "Ψ"), ORDINARY("\\Omega", "Ω"),

    ORDINARY("\\ell", "ℓ"), ORDINARY("\\infty", "∞"), ORDINARY("\\emptyset", "∅"),
    ORDINARY("\\forall", "∀"), ORDINARY("\\exists", "∃"), ORDINARY("\\neg", "¬"),
    ORDINARY("\\aleph", "ℵ"), ORDINARY("\\partial", "∂"), ORDINARY("\\prime", "′"),
    ORDINARY("\\top", "⊤"), ORDINARY("\\bot", "⊥"), ORDINARY("\\triangle", "△"),
    ORDINARY("\\vert", "|"), ORDINARY("\\|", "‖"), ORDINARY("\\Vert", "‖"), ORDINARY("\\#", "#"),
    ORDINARY("\\%", "%"), ORDINARY("\\&", "&"), ORDINARY("\\$", "$"), ORDINARY("\\_", "_"),

    BINARY("\\pm", "±"), BINARY("\\mp", "∓"), BINARY("\\times", "×"), BINARY("\\div", "÷"),
    BINARY("\\cdot", "⋅"), BINARY("\\ast", "∗"), BINARY("\\star", "⋆"), BINARY("\\circ", "∘"),
    BINARY("\\bullet", "∙"), BINARY("\\cup", "∪"), BINARY("\\cap", "∩"), BINARY("\\setminus", "∖"),
    BINARY("\\wedge", "∧"), BINARY("\\land", "∧"), BINARY("\\vee", "∨"), BINARY("\\lor", "∨"),
    BINARY("\\oplus", "⊕"), BINARY("\\ominus", "⊖"), BINARY("\\otimes", "⊗"), BINARY("\\odot", "⊙"),
    BINARY("\\triangleleft", "⊲"), BINARY("\\triangleright", "⊳"),

    RELATION("\\le", "≤"), RELATION("\\leq", "≤"), RELATION("\\ge", "≥"), RELATION("\\geq", "≥"),
    RELATION("\\ne", "≠"), RELATION("\\neq", "≠"), RELATION("\\ll", "≪"), RELATION("\\gg", "≫"),
    RELATION("\\prec", "≺"), RELATION("\\succ", "≻"), RELATION("\\preceq", "⪯"),
    RELATION("\\succeq", "⪰"), RELATION("\\equiv", "≡"), RELATION("\\cong", "≅"),
    RELATION("\\sim", "∼"), RELATION("\\simeq", "≃"), RELATION("\\approx", "≈"),
    RELATION("\\mid", "∣"), RELATION("\\parallel", "∥"), RELATION("\\perp", "⟂"),
    RELATION("\\in", "∈"), RELATION("\\notin", "∉"), RELATION("\\ni", "∋"),
    RELATION("\\subset", "⊂"), RELATION("\\supset", "⊃"), RELATION("\\subseteq", "⊆"),
    RELATION("\\supseteq", "⊇"), RELATION("\\to", "→"), RELATION("\\rightarrow", "→"),
    RELATION("\\gets", "←"), RELATION("\\leftarrow", "←"), RELATION("\\leftrightarrow", "↔"),
    RELATION("\\mapsto", "↦"), RELATION("\\Rightarrow", "⇒"), RELATION("\\Leftarrow", "⇐"),
    RELATION("\\Leftrightarrow", "⇔"), RELATION("\\longrightarrow", "⟶"),
    RELATION("\\Longrightarrow", "⟹"), RELATION("\\uparrow", "↑"), RELATION("\\downarrow", "↓"),
    RELATION("\\Uparrow", "⇑"), RELATION("\\Downarrow", "⇓"),

    OPENING("\\{", "{"), OPENING("\\lbrace", "{"), OPENING("\\langle", "⟨"),
    OPENING("\\lfloor", "⌊"), OPENING("\\lceil", "⌈"),
    CLOSING("\\}", "}"), CLOSING("\\rbrace", "}"), CLOSING("\\rangle", "⟩"),
    CLOSING("\\rfloor", "⌋"), CLOSING("\\rceil", "⌉"),
    PUNCTUATION("\\colon", ":"),
    INNER("\\ldots", "…"), INNER("\\dots", "…"), INNER("\\cdots", "⋯"),

    LARGE("\\sum", "∑"), LARGE("\\prod", "∏"), LARGE("\\bigcup", "⋃"), LARGE("\\bigcap", "⋂"),
    LARGE("\\bigoplus", "⨁"),
    NAMED("max", TRUE), NAMED("min", TRUE), NAMED("sup", TRUE), NAMED("inf", TRUE),
    NAMED("lim", TRUE), NAMED("gcd", TRUE), NAMED("log", FALSE), NAMED("ln", FALSE),
    NAMED("exp", FALSE), NAMED("deg", FALSE),

    KERN("\\,", 3), KERN("\\:", 4), KERN("\\;", 5), KERN("\\!", -3), KERN("\\ ", 6), KERN("~", 6),
    KERN("\\quad", 18), KERN("\\qquad", 36),

    SIZES("\\big", ORDINARY, 1.2), SIZES("\\bigl", OPENING, 1.2), SIZES("\\bigm", RELATION, 1.2),
    SIZES("\\bigr", CLOSING, 1.2), SIZES("\\Big", ORDINARY, 1.8), SIZES("\\Bigl", OPENING, 1.8),
    SIZES("\\Bigm", RELATION, 1.8), SIZES("\\Bigr", CLOSING, 1.8), SIZES("\\bigg", ORDINARY, 2.4),
    SIZES("\\biggl", OPENING, 2.4), SIZES("\\biggm", RELATION, 2.4), SIZES("\\biggr", CLOSING, 2.4),
    SIZES("\\Bigg", ORDINARY, 3), SIZES("\\Biggl", OPENING, 3), SIZES("\\Biggm", RELATION, 3),
    SIZES("\\Biggr", CLOSING, 3), SIZES("\\left", OPENING, 0), SIZES("\\middle", ORDINARY, 0),
    SIZES("\\right", CLOSING, 0),

    FONT("\\mathrm", ROMAN), FONT("\\mathit", ITALIC), FONT("\\mathbf", BOLD),
    FONT("\\mathtt", TYPEWRITER), FONT("\\mathcal", CALLIGRAPHIC), WORDS("\\mbox", ROMAN),
    WORDS("\\textrm", ROMAN), WORDS("\\textit", ITALIC), WORDS("\\emph", ITALIC),
    WORDS("\\textbf", BOLD), WORDS("\\textsc", CAPITALS), WORDS("\\texttt", TYPEWRITER),

    {.name = "\\iff", .text = "⟺", .class = CW_MATH_RELATION, .length = 5.0 / 18},
    {.name = "\\bmod", .text = "mod", .class = CW_MATH_BINARY, .kind = CW_ATOM_WORDS},
    {.name = "\\frac", .kind = CW_ATOM_FRACTION},
    {.name = "\\overline", .kind = CW_ATOM_OVERLINE},
    {.name = "\\underline", .kind = CW_ATOM_UNDERLINE},
    {.name = "\\underbrace", .kind = CW_ATOM_UNDERBRACE, .class = CW_MATH_OPERATOR},
    {.name = "\\sqrt", .kind = CW_ATOM_ROOT},
    {.name = "\\bar", .text = "¯", .kind = CW_ATOM_ACCENT},
    {.name = "\\hat", .text = "ˆ", .kind = CW_ATOM_ACCENT},
    {.name = "\\tilde", .text = "˜", .kind = CW_ATOM_ACCENT},
    {.name = "\\mathbin", .kind = CW_ATOM_GROUP, .class = CW_MATH_BINARY},
    {.name = "\\mathrel", .kind = CW_ATOM_GROUP, .class = CW_MATH_RELATION},
    {.name = "\\not", .action = CW_MATH_NEGATES},
    {.name = "\\displaystyle", .action = CW_MATH_SETS_LEVEL, .level = CW_MATH_DISPLAY},
    {.name = "\\textstyle", .action = CW_MATH_SETS_LEVEL, .level = CW_MATH_INLINE},
    {.name = "\\limits", .action = CW_MATH_SETS_LIMITS, .has_limits = TRUE},
    {.name = "\\nolimits", .action = CW_MATH_SETS_LIMITS},

    /* These come from amsmath and amssymb, and the first from mathtools. */
    {.name = "\\coloneqq", .text = "≔", .class = CW_MATH_RELATION, .fallback = "\\mathrel{\\mathop:}="},
    {.name = "\\leqslant", .text = "⩽", .class = CW_MATH_RELATION, .fallback = "\\leq"},
    {.name = "\\geqslant", .text = "⩾", .class = CW_MATH_RELATION, .fallback = "\\geq"},
    {.name = "\\nleq", .text = "≰", .class = CW_MATH_RELATION, .fallback = "\\not\\leq"},
    {.name = "\\ngeq", .text = "≱", .class = CW_MATH_RELATION, .fallback = "\\not\\geq"},
    {.name = "\\implies", .text = "⟹", .class = CW_MATH_RELATION, .length = 5.0 / 18,
     .fallback = "\\;\\Longrightarrow\\;"},
    {.name = "\\varnothing", .text = "∅", .fallback = "\\emptyset"},
    {.name = "\\lvert", .text = "|", .class = CW_MATH_OPENING, .fallback = "|"},
    {.name = "\\rvert", .text = "|", .class = CW_MATH_CLOSING, .fallback = "|"},
    {.name = "\\dfrac", .kind = CW_ATOM_FRACTION, .has_level = TRUE, .level = CW_MATH_DISPLAY,
     .fallback = "\\displaystyle\\frac"},
    {.name = "\\tfrac", .kind = CW_ATOM_FRACTION, .has_level = TRUE, .level = CW_MATH_INLINE,
     .fallback = "\\textstyle\\frac"},
    {.name = "\\mathbb", .action = CW_MATH_SETS_FONT, .font = CW_FONT_BLACKBOARD,
     .fallback = "\\mathbf"},
    {.name = "\\operatorname", .action = CW_MATH_SETS_FONT, .font = CW_FONT_ROMAN,
     .class = CW_MATH_OPERATOR, .fallback = "\\mathrm"},
    {.name = "\\text", .action = CW_MATH_SETS_WORDS, .font = CW_FONT_ROMAN, .fallback = "\\mbox"},
};
/* clang-format on */

const CwMathCommand *cw_math_command_at(gsize index)
{
    return index < G_N_ELEMENTS(COMMANDS) ? &COMMANDS[index] : NULL;
}

const CwMathCommand *cw_math_command_named(const char *name, gsize length)
{
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (strncmp(COMMANDS[i].name, name, length) == 0 && !COMMANDS[i].name[length])
            return &COMMANDS[i];
    return NULL;
}

const CwMathCommand *cw_math_command_for(gunichar symbol)
{
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (COMMANDS[i].kind == CW_ATOM_SYMBOL && COMMANDS[i].text &&
            g_utf8_get_char(COMMANDS[i].text) == (symbol == U'·' ? U'⋅' : symbol))
            return &COMMANDS[i];
    return NULL;
}

void cw_math_append_fallbacks(GString *definitions, const char *latex)
{
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (COMMANDS[i].fallback && strstr(latex, COMMANDS[i].name))
            g_string_append_printf(definitions, "\\providecommand%s{%s}", COMMANDS[i].name,
                                   COMMANDS[i].fallback);
}
