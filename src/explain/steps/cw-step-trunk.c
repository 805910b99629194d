/* Clockwise rules: G = M₁ : (M₂ : …), worked from the top of the trunk down. */
#include "cw-step-private.h"

#include "cw-clockwise.h"
#include "cw-prefixes.h"

#include <glib/gi18n.h>

#define MAX_PREFIX 4

static gboolean is_bare_blue_or_red(const CwTree *row, const GArray *trunk, guint i)
{
    return cw_trunk_is_bare(trunk, i) && cw_tree_colour(row, cw_trunk_edge(trunk, i)) != CW_GREEN;
}

CwWorking *cw_trunk_work(const CwPosition *position, CwStep step, CwStore *store,
                         CwSymbols *symbols)
{
    CwTree *row = cw_position_row(position, step.part.component);
    guint after = step.part.after;
    guint top = step.part.last;
    guint last = step.span.last;
    CwGame *subordinate = top < last ? cw_row_value(row, top, last, store, NULL) : NULL;
    CwColour colour = cw_tree_colour(row, top);
    g_autoptr(CwForm) form = cw_form_new(store);
    CwBase base = {form, NULL};

    if (row->parent[top] != after || (top == after + 1 && colour != CW_GREEN && subordinate)) {
        /* A string, whose literal form is its canonical one. */
        base = (CwBase){NULL, cw_row_value(row, after, top, store, NULL)};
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

/* Nothing for a whole row, "3," inside its S₃, "3,2," inside the S₂ of that, and so on. An Sᵢ ends
 * just before the trunk edge of its part, and that trunk ends where its branch does. */
char *cw_trunk_write_prefix(const CwPosition *position, CwSpan span)
{
    const CwTree *row = cw_position_row(position, span.component);
    guint after = span.after;
    guint last = span.last;
    GString *prefix = g_string_new(NULL);

    for (guint levels = 0; last < row->length; levels++) {
        guint edge = last + 1;

        if (levels == MAX_PREFIX) {
            g_string_prepend(prefix, "\\ldots,");
            break;
        }
        last = row->last[edge];
        while (after > 0 && row->last[after] == last)
            after = row->parent[after];
        g_autofree char *index = g_strdup_printf("%u,", row->depth[edge] - row->depth[after]);
        g_string_prepend(prefix, index);
    }
    return g_string_free(prefix, FALSE);
}

/* "M_1 : (M_2 : M_3)", shortened if there are many parts. */
static char *write_formula(const char *prefix, guint parts)
{
    GString *text = g_string_new(parts ? "" : "0");
    guint shown = parts > 4 ? 4 : parts;

    for (guint i = 1; i <= shown; i++) {
        if (parts > 4 && i == 3)
            g_string_append(text, "\\ldots");
        else
            g_string_append_printf(text, "M_{%s%u}", prefix, i == shown ? parts : i);
        g_string_append(text, i < shown ? " : " : "");
        g_string_append(text, i + 1 < shown ? "(" : "");
    }
    for (guint i = 2; i < shown; i++)
        g_string_append_c(text, ')');
    return g_string_free(text, FALSE);
}

void cw_trunk_decompose(CwDecomposition *self, const CwPosition *position, CwSpan span,
                        gboolean runs)
{
    static const char *const GLOSSARY[] = {
        N_("The trunk is the rightmost path from the ground. Count its edges upwards: $S_{i}$ "
           "is "
           "all that branches off at the foot of the $i$-th, and the part $M_{i}$ is $S_{i}$ "
           "with "
           "that edge. The parts of $S_{3}$ are $M_{3,1}$, $M_{3,2}$ and so on."),
        N_("$M_{i}$ has $S_{i}$ as its Left option if its edge is blue, as its Right option if it "
           "is red, and as both if it is green."),
        N_("In the ordinal sum $G : H$, a move in the base $G$ also takes away all of the "
           "subordinate $H$. Each step puts one part under the value of all that is above it."),
        NULL};
    const CwTree *row = cw_position_row(position, span.component);
    g_autoptr(GArray) trunk = cw_row_trunk(row, span.after, span.last);

    for (guint last = trunk->len - 1, first = last; last > 0; last = --first) {
        while (runs && first > 1 && is_bare_blue_or_red(row, trunk, first) &&
               is_bare_blue_or_red(row, trunk, first - 1))
            first--;

        guint after = cw_trunk_edge(trunk, first - 1);
        CwStep step = {{span.component, after, span.last},
                       {span.component, after, cw_trunk_edge(trunk, last)},
                       {span.component, after, cw_trunk_edge(trunk, first) - 1},
                       first,
                       last};
        g_array_append_val(self->steps, step);
    }
    self->title = _("Ordinal sum");
    self->letter = "M";
    self->glossary = GLOSSARY;
    self->prefix = cw_trunk_write_prefix(position, span);
    self->formula = write_formula(self->prefix, trunk->len - 1);
}
