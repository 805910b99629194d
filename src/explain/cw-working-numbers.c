/* The working of the rules about numbers. Formulas stay outside the translated sentences. */
#include "cw-formulas.h"
#include "cw-working-private.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>
#include <string.h>

/* Longer expansions than this are not written out. */
#define MAX_SIGNS 64

static const char *math(CwStepText *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

static const char *math(CwStepText *self, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *formula = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return cw_step_text_keep(self, g_strconcat("$", formula, "$", NULL));
}

static const char *number(CwStepText *self, mpq_srcptr x)
{
    GString *text = g_string_new(NULL);

    cw_append_number(text, x, CW_SYNTAX_TEX);
    return cw_step_text_keep(self, g_string_free(text, FALSE));
}

static const char *negated(CwStepText *self, mpq_srcptr x, gboolean negate)
{
    CW_LOCAL_NUMBER(shown);

    (negate ? mpq_neg : mpq_set)(shown, x);
    return number(self, shown);
}

/* " + x" or " - |x|", and nothing for 0. */
static const char *term(CwStepText *self, mpq_srcptr x)
{
    if (mpq_sgn(x) == 0)
        return "";
    return cw_step_text_keep(
        self, g_strconcat(mpq_sgn(x) < 0 ? " - " : " + ", negated(self, x, mpq_sgn(x) < 0), NULL));
}

/* x as ⌊x⌋ + 0.bits in binary, with the bits at two places marked; place 0 is none. */
static const char *binary(CwStepText *self, mpq_srcptr x, gsize first, gsize second)
{
    CW_LOCAL_NUMBER(n);
    CW_LOCAL_NUMBER(d);
    guint exponent = cw_number_exponent(x);
    GString *text = g_string_new(NULL);

    cw_number_split(x, n, d);
    if (mpq_sgn(n) != 0)
        g_string_printf(text, "%s + ", number(self, n));
    g_string_append(text, "0.");
    for (guint place = 1; place <= MAX(MAX(exponent, 1), MAX(first, second)); place++)
        g_string_append_printf(text, place == first || place == second ? "\\mathbf{%d}" : "%d",
                               place <= exponent && mpz_tstbit(mpq_numref(d), exponent - place));
    return cw_step_text_keep(self, g_string_free(g_string_append(text, "_{2}"), FALSE));
}

static const char *signed_binary(CwStepText *self, const char *signs, gsize marked)
{
    return cw_step_text_keep(self, cw_write_signed_binary(signs, marked));
}

static const char *signs_of(CwStepText *self, mpq_srcptr x)
{
    return cw_step_text_keep(self, cw_number_to_signs(x));
}

static gboolean is_too_long(CwStepText *self, const CwGame *a, const CwGame *b)
{
    if ((!a || cw_number_birthday(a->value) <= MAX_SIGNS) &&
        (!b || cw_number_birthday(b->value) <= MAX_SIGNS))
        return FALSE;
    cw_sentences_add(self->lines,
                     _("The working is shown for numbers whose strings have up to %u edges."),
                     MAX_SIGNS);
    return TRUE;
}

static void explain_bits(CwStepText *self, const CwSimplest *rule, mpq_srcptr low, mpq_srcptr high)
{
    cw_sentences_add(self->lines, "$%s = %s$", number(self, low),
                     binary(self, low, rule->i, rule->last));
    if (rule->kind == CW_SIMPLEST_FIRST_ZERO) {
        cw_sentences_add(self->lines,
                         _("The upper number is the next integer, so set the first 0 bit of "
                           "the lower one and stop there:"));
    } else {
        cw_sentences_add(self->lines, "$%s = %s$", number(self, high),
                         binary(self, high, rule->i, 0));
        if (rule->kind == CW_SIMPLEST_DIFFERENCE)
            cw_sentences_add(self->lines,
                             _("They first differ at bit %u. Cut the upper number there:"),
                             rule->i);
        else
            cw_sentences_add(self->lines,
                             _("They first differ at bit %u, where the upper number ends. Set the "
                               "next 0 bit of the lower one and stop there:"),
                             rule->i);
    }
    cw_sentences_add(self->lines, "$%s = %s$", binary(self, rule->result, rule->last, 0),
                     number(self, rule->result));
}

CwGame *cw_work_simplicity(CwStepText *self, const CwGame *low, const CwGame *high)
{
    g_auto(CwSimplest) rule;

    cw_simplest(&rule, low ? low->value : NULL, high ? high->value : NULL);
    if (is_too_long(self, low, high))
        return cw_game_number(self->store, rule.result);

    const char *result = math(self, "%s", number(self, rule.result));
    if (low && high && rule.kind != CW_SIMPLEST_INTEGER)
        explain_bits(self, &rule, low->value, high->value);
    else if (low && high)
        cw_sentences_add(self->lines, _("Of the integers between the two, %s is nearest to 0."),
                         result);
    else if (low)
        cw_sentences_add(self->lines, _("Of the integers above %s, %s is nearest to 0."),
                         math(self, "%s", number(self, low->value)), result);
    else if (high)
        cw_sentences_add(self->lines, _("Of the integers below %s, %s is nearest to 0."),
                         math(self, "%s", number(self, high->value)), result);
    else
        cw_sentences_add(self->lines, _("Neither player has a move."));
    return cw_game_number(self->store, rule.result);
}

CwGame *cw_work_string(CwStepText *self, CwGame *string)
{
    if (!is_too_long(self, string, NULL))
        cw_sentences_add(self->lines, _("The edges are the digits of a signed binary number: %s."),
                         math(self, "%s = %s",
                              signed_binary(self, signs_of(self, string->value), G_MAXSIZE),
                              number(self, string->value)));
    return string;
}

static void explain_mirror(CwStepText *self, const char *base, mpq_srcptr subordinate)
{
    cw_sentences_add(self->lines, _("Swap blue and red, and work out %s."),
                     math(self, "%s : %s", base, negated(self, subordinate, TRUE)));
}

static void explain_mirror_back(CwStepText *self, mpq_srcptr result)
{
    cw_sentences_add(self->lines, _("Swap back: %s."), math(self, "%s", number(self, result)));
}

static void explain_roode(CwStepText *self, const CwRoode *rule, const CwGame *base,
                          const CwGame *subordinate)
{
    const char *g = negated(self, base->value, rule->mirrored);
    const char *h = negated(self, subordinate->value, rule->mirrored);
    const char *result = negated(self, rule->result, rule->mirrored);
    guint size = (guint)mpz_get_ui(mpq_numref(rule->m));
    gboolean positive = rule->kind == CW_ROODE_POSITIVE;

    if (rule->mirrored)
        explain_mirror(self, g, subordinate->value);
    if (rule->kind == CW_ROODE_ADD) {
        cw_sentences_add(
            self->lines,
            _("The base is an integer and the subordinate is positive, so they add: %s."),
            math(self, "%s + %s = %s", g, h, result));
    } else {
        cw_sentences_add(
            self->lines,
            _("Split the base into a whole number $n$ and a fraction $d$ of $j$ binary "
              "digits: %s, with %s."),
            math(self, "%s = n + d", g),
            math(self, "n = %s$, $d = %s$, $j = %u", number(self, rule->n), number(self, rule->d),
                 rule->j));
        cw_sentences_add(
            self->lines,
            _("Split the subordinate into a whole number $m$ and a fraction $d'$: %s, with %s."),
            math(self, "%s = m + d'", h),
            math(self, "m = %s$, $d' = %s", number(self, rule->m), number(self, rule->d_prime)));
        cw_sentences_add(self->lines, "%s",
                         positive ? "$n + d + (2^{m} - 1 + d') / 2^{(j+m)}$"
                                  : "$n + d + (1 - 2^{|m|} + d') / 2^{(j+|m|)}$");
        cw_sentences_add(self->lines,
                         positive ? "$= %s%s + (2^{%u} - 1%s) / 2^{%u} = %s$"
                                  : "$= %s%s + (1 - 2^{%u}%s) / 2^{%u} = %s$",
                         number(self, rule->n), term(self, rule->d), size,
                         term(self, rule->d_prime), rule->j + size, result);
    }
    if (rule->mirrored)
        explain_mirror_back(self, rule->result);
}

CwGame *cw_work_roode(CwStepText *self, const CwGame *base, const CwGame *subordinate)
{
    g_auto(CwRoode) rule;

    if (!cw_roode(&rule, base->value, subordinate->value)) {
        cw_store_refuse_number(self->store);
    } else if (rule.kind == CW_ROODE_TRIVIAL) {
        cw_sentences_add(
            self->lines,
            _("One of the two is 0, the empty string, and leaves the other as it is."));
    } else if (!is_too_long(self, base, subordinate)) {
        const char *below = signs_of(self, base->value);
        const char *above = signs_of(self, subordinate->value);
        g_autofree char *joined = g_strconcat(below, above, NULL);

        explain_roode(self, &rule, base, subordinate);
        cw_sentences_add(self->lines, _("In signed binary the strings join: %s."),
                         math(self, "%s : %s = %s", signed_binary(self, below, G_MAXSIZE),
                              signed_binary(self, above, G_MAXSIZE),
                              signed_binary(self, joined, G_MAXSIZE)));
    }
    return cw_game_number(self->store, rule.result);
}

static void explain_signed_zero(CwStepText *self, const CwOneSided *rule, guint size)
{
    const char *signs = signs_of(self, rule->d);
    const char *result = cw_step_text_keep(self, cw_one_sided_signs(signs, size));
    const char *formula = math(self, "%s \\to %s", signed_binary(self, signs, strlen(result)),
                               signed_binary(self, result, G_MAXSIZE));

    if (strlen(result) < strlen(signs))
        cw_sentences_add(self->lines,
                         _("In signed binary, cut the string before barred digit number %u: %s."),
                         size + 1, formula);
    else
        cw_sentences_add(
            self->lines,
            _("In signed binary, add a 1, then barred digits until there are %u in all: %s."), size,
            formula);
}

static void explain_integral(CwStepText *self, const CwOneSided *rule)
{
    const char *sum =
        cw_step_text_keep(self, g_strdup_printf("\\{%s \\mid \\} : %s", number(self, rule->d),
                                                number(self, rule->m)));
    guint size = (guint)mpz_get_ui(mpq_numref(rule->m));

    if (mpq_sgn(rule->m) >= 0) {
        cw_sentences_add(self->lines, _("Since %s: %s."), "$m \\ge 0$",
                         math(self, "%s = m + 1 = %s", sum, number(self, rule->integral)));
        return;
    }
    cw_sentences_add(self->lines, _("Find 0 bit number %s in %s."), math(self, "|m| = %u", size),
                     math(self, "d = %s", binary(self, rule->d, rule->j, 0)));
    cw_sentences_add(self->lines, _("Set it and stop there: %s."),
                     math(self, "%s = %s = %s", sum, binary(self, rule->integral, rule->j, 0),
                          number(self, rule->integral)));
    if (mpq_sgn(rule->d) != 0)
        explain_signed_zero(self, rule, size);
}

static void explain_one_sided(CwStepText *self, const CwOneSided *rule, const CwGame *x,
                              const CwGame *y)
{
    CW_LOCAL_NUMBER(shifted);
    const char *option = negated(self, x->value, rule->mirrored);
    const char *result = negated(self, rule->result, rule->mirrored);

    if (rule->mirrored)
        explain_mirror(self, cw_step_text_keep(self, g_strdup_printf("\\{%s \\mid \\}", option)),
                       y->value);
    cw_sentences_add(
        self->lines,
        _("Split the base’s option $x$ into a whole number $n$ and a fraction $d$: %s, with %s."),
        math(self, "x = %s = n + d", option),
        math(self, "n = %s$, $d = %s", number(self, rule->n), number(self, rule->d)));
    mpq_add(shifted, rule->m, rule->d_prime);
    if (mpq_sgn(rule->shift) > 0) {
        self->note = _("For a base $\\{x \\mid \\}$ with $x < -1$, the formula as printed in the "
                       "paper does not hold. The repaired one first adds to the subordinate.");
        cw_sentences_add(self->lines, _("Add %s to the subordinate."),
                         math(self, "-n - 1 = %s", number(self, rule->shift)));
    }
    cw_sentences_add(
        self->lines,
        _("Split the subordinate into a whole number $m$ and a fraction $d'$: %s, with %s."),
        math(self, "%s = m + d'", number(self, shifted)),
        math(self, "m = %s$, $d' = %s", number(self, rule->m), number(self, rule->d_prime)));
    explain_integral(self, rule);
    if (mpq_sgn(rule->d_prime) == 0)
        cw_sentences_add(self->lines, _("Add %s: %s."), "$n$",
                         math(self, "%s + %s = %s", number(self, rule->n),
                              number(self, rule->integral), result));
    else
        cw_sentences_add(
            self->lines, _("Add %s, and %s over the denominator of that: %s."), "$n$", "$d'$",
            math(self, "%s + %s + (%s) / 2^{%u} = %s", number(self, rule->n),
                 number(self, rule->integral), number(self, rule->d_prime), rule->j, result));
    if (rule->mirrored)
        explain_mirror_back(self, rule->result);
}

CwGame *cw_work_one_sided(CwStepText *self, CwPlayer player, const CwGame *x, const CwGame *y)
{
    g_auto(CwOneSided) rule;

    if (!cw_one_sided(&rule, player, x->value, y->value))
        cw_store_refuse_number(self->store);
    else if (!is_too_long(self, x, y))
        explain_one_sided(self, &rule, x, y);
    return cw_game_number(self->store, rule.result);
}
