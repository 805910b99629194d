/* Clockwise rules: G = M₁ : (M₂ : …), worked from the top of the trunk down. */
#include "cw-step-private.h"

#include "cw-clockwise.h"
#include "cw-prefixes.h"

#include <glib/gi18n.h>

static gboolean is_bare_blue_or_red(const CwTree *row, const GArray *trunk, guint i)
{
    return cw_trunk_is_bare(trunk, i) && cw_tree_colour(row, cw_trunk_edge(trunk, i)) != CW_GREEN;
}

CwWorking *cw_trunk_work(const CwPosition *position, CwStep step, CwStore *store,
                         CwSymbols *symbols)
{
    CwTree *row = cw_position_row(position, 0);
    guint after = step.part.after;
    guint top = step.part.last;
    guint last = step.span.last;
    CwGame *subordinate = top < last ? cw_row_value(row, top, last, store, NULL) : NULL;
    CwColour colour = cw_tree_colour(row, top);
    g_autoptr(CwForm) form = cw_form_new(store);
    CwBase base = {.form = form};

    if (row->parent[top] != after || (top == after + 1 && colour != CW_GREEN && subordinate)) {
        /* A string, whose literal form is its canonical one. */
        base = (CwBase){.value = cw_row_value(row, after, top, store, NULL)};
    } else {
        CwGame *branches = cw_row_value(row, after, top - 1, store, NULL);

        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(colour, player))
                g_ptr_array_add(form->options[player], branches);
    }
    if (subordinate && cw_working_is_string(position, step.span))
        return cw_working_new_string(position, step.span, base, subordinate, symbols);

    gboolean has_formula = cw_choose_formula(base, subordinate) != CW_FORMULA_NONE;
    return cw_working_new(base, subordinate,
                          has_formula ? NULL : cw_row_value(row, after, last, store, NULL),
                          symbols);
}

void cw_trunk_decompose(CwDecomposition *self, gboolean runs)
{
    static const CwGlossaryEntry GLOSSARY[] = {
        {.sign = "M_{",
         .sentence = N_("The trunk is the rightmost path from the ground. The part $M_{i}$ is its "
                        "$i$-th edge, with all that branches off at the foot of that edge.")},
        {.sign = "S_{",
         .sentence = N_("$S_{i}$ is what branches off in $M_{i}$, and so is what a cut in $M_{i}$ "
                        "leaves. The parts of $S_{3}$ are $M_{3,1}$, $M_{3,2}$ and so on.")},
        {.sign = "S_{[",
         .sentence =
             N_("A subscript in square brackets is the number of the edge at whose foot those "
                "branches stand.")},
        {.sign = " : ",
         .sentence = N_(
             "In the ordinal sum $G : H$, a move in the base $G$ also takes away all of the "
             "subordinate $H$. Each step puts one part under the value of all that is above it.")},
        {NULL},
    };
    const CwTree *row = cw_position_row(self->subject.position, 0);
    const GArray *trunk = self->parts.ends;

    for (guint last = trunk->len - 1, first = last; last > 0; last = --first) {
        while (runs && first > 1 && is_bare_blue_or_red(row, trunk, first) &&
               is_bare_blue_or_red(row, trunk, first - 1))
            first--;

        guint after = cw_trunk_edge(trunk, first - 1);
        CwStep step = {.span = {0, after, row->length},
                       .part = {0, after, cw_trunk_edge(trunk, last)},
                       .inner = {0, after, cw_trunk_edge(trunk, first) - 1},
                       .first = first,
                       .last = last};

        step.base = step.part;
        g_array_append_val(self->steps, step);
    }
    self->title = _("Ordinal sum");
    self->glossary = GLOSSARY;
    self->formula = cw_parts_name(&self->parts, 1, trunk->len - 1, 4);
}
