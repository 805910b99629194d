#include "cw-working-private.h"
#include "cw-write-value.h"

#include "cw-number.h"
#include <glib/gi18n.h>

const char *cw_step_text_keep(CwStepText *self, char *string)
{
    g_ptr_array_add(self->strings, string);
    return string;
}

static CwGame *work_nimbers(CwStepText *self, CwBase base, guint b)
{
    guint a = base.form ? cw_form_only_option(base.form, CW_LEFT)->nimber : base.value->nimber;
    CwGame *result = cw_ordinal_sum(base, cw_game_nimber(cw_game_zero(self->store), b));

    if (!base.form) {
        cw_sentences_add(
            self->lines, _("Two green strings join into one: %s."),
            cw_step_text_keep(self, g_strdup_printf("$%u + %u = %u$", a, b, result->nimber)));
    } else {
        cw_sentences_add(self->lines, _("The base is %s and the subordinate %s, with %s."),
                         "$\\{{\\ast}a \\mid {\\ast}a\\}$", "${\\ast}b$",
                         cw_step_text_keep(self, g_strdup_printf("$a = %u$, $b = %u$", a, b)));
        if (b < a)
            cw_sentences_add(self->lines,
                             _("Since %s, the least value that is no option is still %s."),
                             "$b < a$", "$b$");
        else
            cw_sentences_add(self->lines,
                             _("Since %s, the base takes one more value, which gives %s."),
                             "$b \\ge a$", "$b + 1$");
    }
    return result;
}

static void append_operand(GString *text, CwGame *game, gboolean beside_colon, CwSymbols *symbols)
{
    g_autofree char *brief = cw_write_brief(game, CW_WORKING_BRIEF, symbols);

    if (beside_colon)
        cw_append_operand(text, brief);
    else
        g_string_append(text, brief);
}

char *cw_write_equation(CwBase base, CwGame *subordinate, CwGame *result, CwSymbols *symbols)
{
    GString *text = g_string_new("$");

    for (CwPlayer player = CW_LEFT; base.form && player <= CW_RIGHT; player++) {
        const GPtrArray *options = base.form->options[player];

        g_string_append(text, player == CW_LEFT ? "\\{" : " \\mid ");
        for (guint i = 0; i < MIN(options->len, 6); i++) {
            g_string_append(text, i ? ", " : "");
            append_operand(text, options->pdata[i], FALSE, symbols);
        }
        g_string_append(text, options->len > 6 ? ", \\ldots" : "");
    }
    if (base.form)
        g_string_append(text, "\\}");
    else
        append_operand(text, base.value, subordinate != NULL, symbols);
    if (subordinate) {
        g_string_append(text, " : ");
        append_operand(text, subordinate, TRUE, symbols);
    }

    g_autofree char *value = result ? cw_write_brief(result, CW_WORKING_BRIEF, symbols) : NULL;
    if (value && !g_str_equal(text->str + 1, value))
        g_string_append_printf(text, " = %s", value);
    return g_string_free(g_string_append_c(text, '$'), FALSE);
}

CwWorking *cw_working_finish(const CwStepText *self, const char *rule, CwBase base,
                             CwGame *subordinate, CwGame *result, CwSymbols *symbols)
{
    CwWorking step = {.equation = cw_write_equation(base, subordinate, result, symbols),
                      .rule = rule,
                      .lines = self->lines,
                      .result = result,
                      .note = self->note,
                      .is_plain = self->is_plain};

    return g_memdup2(&step, sizeof step);
}

CwWorking *cw_working_new(CwBase base, CwGame *subordinate, CwGame *known, CwSymbols *symbols)
{
    const char *rule = NULL;
    CwGame *result = NULL;
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    CwStepText working = {.store = base.form ? base.form->store : base.value->store,
                          .lines = g_ptr_array_new_with_free_func(g_free),
                          .strings = strings};
    CwGame *top = subordinate ? subordinate : cw_game_zero(working.store);
    CwGame *low = base.form ? cw_form_only_option(base.form, CW_LEFT) : NULL;
    CwGame *high = base.form ? cw_form_only_option(base.form, CW_RIGHT) : NULL;
    g_autoptr(CwForm) canonical = NULL;

    switch (cw_choose_formula(base, subordinate)) {
    case CW_FORMULA_SIMPLICITY:
        rule = _("Simplicity rule");
        result = cw_work_simplicity(&working, low, high);
        working.is_plain = cw_number_exponent(result->value) == 0;
        break;
    case CW_FORMULA_STRING:
        rule = _("A string");
        result = cw_work_string(&working, base.value);
        break;
    case CW_FORMULA_ROODE:
        rule = _("van Roode");
        result = cw_work_roode(&working, base.value, top);
        break;
    case CW_FORMULA_ONE_SIDED:
        rule = low ? _("Base $\\{x \\mid \\}$") : _("Base $\\{ \\mid x\\}$");
        result = cw_work_one_sided(&working, low ? CW_LEFT : CW_RIGHT, low ? low : high, top);
        break;
    case CW_FORMULA_NIMBERS:
        rule = _("Nimber rule");
        result = work_nimbers(&working, base, top->nimber);
        break;
    case CW_FORMULA_NONE:
        rule = _("Canonical form");
        canonical = base.form ? NULL : cw_form_new_canonical(base.value);
        result = cw_work_options(&working, base.form ? base.form : canonical, top, known);
        break;
    }
    return cw_working_finish(&working, rule, base, subordinate, result, symbols);
}

void cw_working_define_symbols(CwWorking *self, CwSymbols *symbols, GArray *defined)
{
    g_return_if_fail(self != NULL);

    g_autoptr(GString) text = g_string_new(self->equation);

    for (guint i = 0; i < self->lines->len; i++)
        g_string_append(text, self->lines->pdata[i]);
    for (guint i = 0; self->reason && i < self->reason->sentences->len; i++)
        g_string_append(text, self->reason->sentences->pdata[i]);
    g_string_append(text, self->reason ? self->reason->equation : "");
    cw_symbols_explain(symbols, text->str, defined, self->lines);
}

void cw_working_free(CwWorking *self)
{
    g_clear_pointer(&self->reason, cw_reason_free);
    g_free(self->equation);
    g_ptr_array_unref(self->lines);
    g_free(self);
}

GPtrArray *cw_workings_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)cw_working_free);
}
