/* The forms, names and measures of a value, as the panel shows them. */
#include "cw-answer-private.h"

#include "cw-draw.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-symbol-name.h"
#include "cw-words.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

#define MAX_PLACES 28
#define MAX_PART_LENGTH 500

/* Takes `formula`. Returns the fact, which may move when the next is added. */
static CwFact *add_fact(CwAnswer *self, const char *label, char *formula, const char *suffix)
{
    CwFact fact = {.label = label, .text = g_strconcat("$", formula, suffix, "$", NULL)};

    g_array_append_val(self->facts, fact);
    g_free(formula);
    return &g_array_index(self->facts, CwFact, self->facts->len - 1);
}

static void describe_number(CwAnswer *self, mpq_srcptr x)
{
    if (cw_number_birthday(x) > CW_MAX_EDGES)
        return;
    self->signs = cw_number_to_signs(x);

    gsize whole = strspn(self->signs, mpq_sgn(x) > 0 ? "+" : "-");
    g_autofree char *shown = g_strndup(self->signs, whole + MAX_PLACES * 2 / 3);
    add_fact(self, _("Decimal"), cw_write_positional(x, 10, MAX_PLACES), "");
    add_fact(self, _("Binary"), cw_write_positional(x, 2, MAX_PLACES), "_{2}");
    add_fact(self, _("Signed binary"), cw_write_signed_binary(shown, G_MAXSIZE),
             g_str_equal(shown, self->signs) ? "" : "\\ldots");
}

static char *summarize(CwGame *value)
{
    if (cw_game_is_number(value))
        return g_strdup_printf(_("An exact number, with denominator $2^{%u}$"),
                               cw_number_exponent(value->value));
    return value->stop[CW_LEFT] == value->stop[CW_RIGHT]
               ? cw_words_nearly(value->stop[CW_LEFT], CW_OUTCOME_UNKNOWN)
               : g_strdup(_("A hot game"));
}

static const char *const SIGNS[CW_OUTCOME_UNKNOWN + 1] = {[CW_OUTCOME_P] = N_("equal to 0"),
                                                          [CW_OUTCOME_L] = N_("greater than 0"),
                                                          [CW_OUTCOME_R] = N_("less than 0"),
                                                          [CW_OUTCOME_N] = N_("confused with 0")};

const char *cw_answer_find_symbol(const CwAnswer *self)
{
    return self->label ? cw_find_symbol_name(self->label) : NULL;
}

/* `sign` is such as "ε₁, greater than 0", and `weight` may be NULL. */
static char *introduce_symbol(const char *sign, CwGame *weight)
{
    g_autofree char *formula = weight && cw_game_fits(weight, CW_LABEL_BRIEF)
                                   ? cw_write_formula(weight, CW_LABEL_BRIEF, NULL)
                                   : NULL;

    /* Translators: the first part is such as “ε₁, greater than 0” */
    return formula ? g_strdup_printf(_("%s, atomic weight %s"), sign, formula) : g_strdup(sign);
}

void cw_answer_list_summary(CwAnswer *self, CwValueSummary summary, gboolean in_words)
{
    CwGame *weight = summary.approximation.weight;

    if (summary.approximation.number && in_words && !self->summary)
        self->summary = cw_words_nearly(summary.approximation.number, CW_OUTCOME_UNKNOWN);
    if (SIGNS[summary.infinitesimal]) {
        const char *name = cw_answer_find_symbol(self);
        const char *sign = _(SIGNS[summary.infinitesimal]);
        CwFact fact = {.label = _("Infinitesimal part"),
                       .meaning = _("What is left of the value when its number is taken away: it "
                                    "is nearer to 0 than any other number is."),
                       .text = name ? g_strdup_printf("$%s$, %s", name, sign) : g_strdup(sign)};

        g_array_append_val(self->facts, fact);
        self->symbol = name ? introduce_symbol(fact.text, weight) : NULL;
    }
    if (weight && cw_game_fits(weight, CW_VALUE_BRIEF))
        add_fact(self, _("Atomic weight"), cw_write_brief(weight, CW_VALUE_BRIEF, NULL), "")
            ->meaning = _("About how many copies of ↑ the infinitesimal part is worth: with 2 or "
                          "more it is positive, and with −2 or less negative.");
}

void cw_answer_describe(CwAnswer *self, CwGame *value, CwSymbols *symbols)
{
    self->brief = cw_write_brief(value, CW_VALUE_BRIEF, symbols);
    self->label = cw_write_brief(value, CW_LABEL_BRIEF, symbols);
    self->is_whole = symbols ? !cw_find_symbol_name(self->brief) && !strstr(self->brief, "\\ldots")
                             : cw_game_fits(value, CW_VALUE_BRIEF);
    self->summary = self->is_whole ? NULL : summarize(value);
    if (cw_game_is_number(value))
        describe_number(self, value->value);
}

/* The value itself comes first, and then its names from the last down, as one would look them up.
 */
void cw_answer_list_parts(CwAnswer *self, CwGame *value, guint first)
{
    g_autoptr(CwNames) names = cw_names_new(&value, 1, CW_VALUE_BRIEF);

    self->count = cw_names_count(names) + 1;
    for (guint i = first; i < MIN(first + CW_PARTS_PER_ANSWER, self->count); i++) {
        GString *text = g_string_new(i ? NULL : "G = ");

        if (i > 0)
            cw_names_append_definition(names, text, self->count - 1 - i, CW_SYNTAX_TEX);
        else
            cw_names_append(names, text, value, CW_SYNTAX_TEX);
        gboolean too_long = text->len > MAX_PART_LENGTH;
        if (too_long) {
            const char *comma = g_strrstr_len(text->str, MAX_PART_LENGTH, ", ");

            g_string_truncate(text,
                              comma ? (gsize)(comma - text->str) + 2 : strcspn(text->str, "=") + 2);
        }
        add_fact(self, NULL, g_string_free(text, FALSE), too_long ? "\\ldots" : "");
    }
}

static char *write_uptimal(CwGame *value)
{
    gboolean star = FALSE;
    g_autoptr(GArray) digits = cw_game_uptimal_digits(value, &star);

    if (!digits || digits->len == 0)
        return NULL;
    g_autofree char *number = cw_write_brief(value->stop[CW_LEFT], CW_WORKING_BRIEF, NULL);
    GString *text = g_string_new(g_str_equal(number, "0") ? NULL : number);
    for (guint i = 0; i < digits->len; i++) {
        int digit = g_array_index(digits, int, i);

        if (digit == 0)
            continue;
        g_string_append(text, text->len ? " + " : "");
        if (ABS(digit) > 1)
            g_string_append_printf(text, "%d \\cdot ", ABS(digit));
        g_string_append(text, digit > 0 ? "{\\uparrow}" : "{\\downarrow}");
        if (i > 0)
            g_string_append_printf(text, "^{%u}", i + 1);
    }
    return g_string_free(g_string_append(text, star ? " + {\\ast}" : ""), FALSE);
}

void cw_answer_list_measures(CwAnswer *self, CwGame *value)
{
    add_fact(self, _("Left stop"), cw_write_brief(value->stop[CW_LEFT], CW_WORKING_BRIEF, NULL), "")
        ->meaning =
        _("The first number that the game reaches if Left starts and both play their best.");
    add_fact(self, _("Right stop"), cw_write_brief(value->stop[CW_RIGHT], CW_WORKING_BRIEF, NULL),
             "")
        ->meaning =
        _("The first number that the game reaches if Right starts and both play their best.");
    add_fact(self, _("Birthday"), g_strdup_printf("%" G_GSIZE_FORMAT, cw_game_birthday(value)), "")
        ->meaning = _("The most moves that can be made, by either player in any order, in the "
                      "simplest game with this value.");

    char *uptimal = write_uptimal(value);
    if (uptimal)
        add_fact(self, _("As an uptimal"), uptimal, "")->meaning =
            _("The value as a sum of ↑, ↑², ↑³ and so on, each infinitely smaller than the one "
              "before.");
}
