#include "cw-words.h"

#include "cw-value.h"
#include "cw-working.h"
#include "cw-write-ordinal.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

const CwOutcomeChoice cw_outcome_choices[] = {
    {.outcome = CW_OUTCOME_L, .words = N_("Left, whoever starts")},
    {.outcome = CW_OUTCOME_R, .words = N_("Right, whoever starts")},
    {.outcome = CW_OUTCOME_N, .words = N_("Whoever moves first")},
    {.outcome = CW_OUTCOME_P, .words = N_("Whoever moves second")},
};

const char *cw_words_winner(CwOutcome outcome)
{
    static const char *const WINNERS[] = {[CW_OUTCOME_P] = N_("Second player wins"),
                                          [CW_OUTCOME_L] = N_("Left wins"),
                                          [CW_OUTCOME_R] = N_("Right wins"),
                                          [CW_OUTCOME_N] = N_("First player wins"),
                                          [CW_OUTCOME_UNKNOWN] = N_("Winner not known")};

    return _(WINNERS[outcome]);
}

const char *cw_words_condition(CwOutcome outcome)
{
    if (outcome == CW_OUTCOME_UNKNOWN)
        return NULL;
    return outcome == CW_OUTCOME_L || outcome == CW_OUTCOME_R ? _("whoever starts")
                                                              : _("whether Left or Right");
}

const char *cw_words_player(CwPlayer player)
{
    return player == CW_LEFT ? _("Left") : _("Right");
}

const char *cw_words_colour(CwColour colour)
{
    static const char *const COLOURS[] = {
        [CW_BLUE] = N_("blue"), [CW_RED] = N_("red"), [CW_GREEN] = N_("green")};

    return _(COLOURS[colour]);
}

const char *cw_words_special_case(CwSpecialCase special)
{
    static const char *const CASES[] = {
        [CW_SPECIAL_NIM] = N_("Nim"),
        [CW_SPECIAL_STIRLING_SHAVE] = N_("Stirling Shave"),
        [CW_SPECIAL_BLUE_RED_STRING] = N_("Blue-red Hackenbush strings"),
        [CW_SPECIAL_BLUE_RED_GREEN_STRING] = N_("Blue-red-green Hackenbush strings")};

    return CASES[special] ? _(CASES[special]) : NULL;
}

char *cw_words_cut(const CwPosition *position, guint component, guint number)
{
    g_return_val_if_fail(position != NULL, NULL);

    return position->count > 1 ? g_strdup_printf(_("cut %u in $G_{%u}$"), number, component + 1)
                               : g_strdup_printf(_("cut %u"), number);
}

char *cw_words_component(const CwPosition *position, guint component)
{
    g_autofree char *digits = g_strdup_printf("%u", component + 1);
    GString *name = g_string_new("G");

    for (const char *digit = digits; position->count > 1 && *digit; digit++)
        g_string_append_unichar(name, U'₀' + (gunichar)(*digit - '0'));
    return g_string_free(name, FALSE);
}

char *cw_words_game(const char *name, gboolean is_misere)
{
    /* Translators: the name of a ruleset, such as Hackenbush */
    return g_strdup_printf(is_misere ? _("%s, misère") : "%s", name);
}

char *cw_words_rules(CwRules rules)
{
    return cw_words_game(_(rules.set->label), rules.misere);
}

const char *cw_words_fusion(void)
{
    return _("By the fusion principle, the vertices of a green cycle can be merged without "
             "changing the value. Its edges become loops.");
}

const char *cw_words_mirror(void)
{
    return _("A mirror is a symmetry that pairs each edge with an image: blue with red, and green "
             "with green. Whoever moves second can answer each cut with its image, and so has the "
             "last move. These edges are therefore worth $0$, and can be left out.");
}

char *cw_words_rules_in_full(CwRules rules)
{
    return cw_words_game(_(rules.set->title), rules.misere);
}

const char *cw_words_star(void)
{
    return _("The star $\\ast = \\{0 \\mid 0\\}$ is one green edge, and $1{\\ast}$ is short for $1 "
             "+ \\ast$. That is neither larger nor smaller than $1$, but nearer to $1$ than any "
             "other number is. Up, ${\\uparrow} = \\{0 \\mid \\ast\\}$, is just above $0$, and "
             "$\\downarrow$ is its negative.");
}

char *cw_words_arrows(const char *text)
{
    static const struct {
        const char *pattern, *sentence;
    } MARKS[] = {
        {.pattern = "[0-9}]\\{\\\\\\w+arrow|arrow\\}[^ ,$]*\\{\\\\ast|arrow\\}\\^\\{\\[",
         .sentence = N_("Terms side by side are added: $1{\\uparrow}{\\ast}$ is $1 + {\\uparrow} + "
                        "{\\ast}$.")},
        {.pattern = "arrow\\}[0-9]",
         .sentence = N_("A number after an arrow counts it: ${\\uparrow}3$ is ${\\uparrow} + "
                        "{\\uparrow} + {\\uparrow}$.")},
        {.pattern = "arrow\\}\\^\\{\\[",
         .sentence =
             N_("The value ${\\uparrow}^{[n]}$ is ${\\uparrow} + {\\uparrow}^{2} + \\ldots + "
                "{\\uparrow}^{n}$.")},
        {.pattern = "arrow\\}\\^",
         .sentence = N_("Each of $\\uparrow$, ${\\uparrow}^{2}$, … is positive, and infinitely "
                        "smaller than the one before.")},
        {.pattern = "downarrow\\}\\^",
         .sentence = N_("With $\\downarrow$ for $\\uparrow$, a value is the negative.")},
    };
    g_autoptr(GString) words = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(MARKS) && strstr(text, "arrow"); i++)
        if (g_regex_match_simple(MARKS[i].pattern, text, 0, 0))
            g_string_append_printf(words, "%s%s", words->len ? " " : "", _(MARKS[i].sentence));
    return words->len > 0 ? g_strdup(words->str) : NULL;
}

const char *cw_words_nimbers(void)
{
    return _("The nimbers $0$, $\\ast$, ${\\ast}2$, … are the values of green strings of 0, 1, 2, "
             "… edges. Each is its own negative, so $\\ast + \\ast = 0$: they add in binary "
             "without carrying.");
}

char *cw_words_clip(const char *title)
{
    return g_utf8_substring(title, 0, MIN(g_utf8_strlen(title, -1), 200));
}

char *cw_words_nearly(CwGame *number, CwOutcome infinitesimal)
{
    static const char *const SUMS[] = {[CW_OUTCOME_P] = N_("$%s$ exactly"),
                                       [CW_OUTCOME_L] = N_("$%s$ plus a positive infinitesimal"),
                                       [CW_OUTCOME_R] = N_("$%s$ plus a negative infinitesimal"),
                                       [CW_OUTCOME_N] =
                                           N_("$%s$ plus an infinitesimal that is confused with 0"),
                                       [CW_OUTCOME_UNKNOWN] = N_("$%s$ plus an infinitesimal")};
    g_autofree char *brief = cw_write_brief(number, CW_WORKING_BRIEF, NULL);

    if (infinitesimal == CW_OUTCOME_UNKNOWN && mpq_sgn(number->value) == 0)
        return g_strdup(_("An infinitesimal"));
    return g_strdup_printf(_(SUMS[infinitesimal]), brief);
}

char *cw_words_bounds(const CwBound bounds[2])
{
    if (bounds[CW_LEFT].number == bounds[CW_RIGHT].number)
        return cw_words_nearly(bounds->number, cw_bounds_infinitesimal(bounds));

    g_autofree char *low = cw_write_brief(bounds[CW_LEFT].number, CW_WORKING_BRIEF, NULL);
    g_autofree char *high = cw_write_brief(bounds[CW_RIGHT].number, CW_WORKING_BRIEF, NULL);

    if (!bounds[CW_LEFT].wins_second || !bounds[CW_RIGHT].wins_second)
        return g_strdup_printf(_("From $%s$ to $%s$, plus an infinitesimal"), low, high);
    return g_strdup_printf("$%s %s G %s %s$", low, bounds[CW_LEFT].wins_first ? "<" : "\\le",
                           bounds[CW_RIGHT].wins_first ? "<" : "\\le", high);
}

#define SHORTENING_STEPS 1000000U

char *cw_words_value(CwGame *value, gsize brief, gboolean *is_exact)
{
    CwGame *number = value->stop[CW_LEFT];
    gboolean is_near = value != number && number == value->stop[CW_RIGHT];
    CwOutcome infinitesimal = is_near ? cw_game_compare(value, number) : CW_OUTCOME_UNKNOWN;
    g_autofree char *braces = cw_write_brief(value, brief, NULL);
    g_autofree char *sum =
        cw_game_fits(value, CW_LABEL_BRIEF)
            ? NULL
            : cw_write_short_sum(cw_find_short_sum(value, SHORTENING_STEPS), CW_SYNTAX_TEX);

    *is_exact = sum || cw_game_fits(value, brief);
    if (*is_exact || !is_near)
        return g_strdup_printf("$G = %s$", sum ? sum : braces);

    g_autofree char *nearly = cw_words_nearly(number, infinitesimal);

    /* Translators: the blank is a phrase such as “3/4 plus a positive infinitesimal” */
    return g_strdup_printf(_("$G$ is %s"), nearly);
}
