/* The working for a string of three colours, whose canonical form is read off its edges. */
#include "cw-working-private.h"

#include "cw-prefixes.h"
#include "cw-string.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

/* A longer list of options is shown with a gap. */
#define MAX_LISTED 8U

static gboolean is_listed(guint index, guint count)
{
    return count <= MAX_LISTED || index < MAX_LISTED / 2 || index >= count - MAX_LISTED / 2;
}

static void append_names(GString *text, const CwTree *tree, const GArray *edges)
{
    for (guint i = 0; i < edges->len; i++)
        if (is_listed(i, edges->len))
            g_string_append_printf(text, "%sP_{%u}", i ? ", " : "",
                                   tree->number[g_array_index(edges, guint, i)]);
        else if (is_listed(i - 1, edges->len))
            g_string_append(text, ", \\ldots");
}

static void explain_form(CwStepText *self, const CwTree *tree, GArray *const edges[2])
{
    GString *form = g_string_new("$\\{");

    append_names(form, tree, edges[CW_LEFT]);
    append_names(g_string_append(form, " \\mid "), tree, edges[CW_RIGHT]);
    g_string_append(form, "\\}$");
    self->note = _("In a string, let $P_{i}$ be what is left when edge $i$ is cut. If that "
                   "edge is blue, $P_{i}$ is less than the string and than every later $P_{j}$; "
                   "if red, greater; if green, confused with them. So no option reverses. Each "
                   "player keeps the cuts of all green edges, and "
                   "that of their own highest edge if no green one is above it.");
    cw_sentences_add(self->lines, _("What is left: %s."),
                     cw_step_text_keep(self, g_string_free(form, FALSE)));
}

gboolean cw_working_is_string(const CwPosition *position, CwSpan span)
{
    if (!cw_position_is_tree(position, span.component))
        return FALSE;

    const CwTree *tree = cw_position_tree(position, span.component);
    guint greens = 0;

    for (guint k = span.after + 1; k <= span.last; k++) {
        if (k > span.after + 1 && tree->parent[k] != k - 1)
            return FALSE;
        greens += cw_tree_colour(tree, k) == CW_GREEN;
    }
    return greens > 0 && greens < span.last - span.after && cw_position_has_free_strings(position);
}

CwWorking *cw_working_new_string(const CwPosition *position, CwSpan span, CwBase base,
                                 CwGame *subordinate, CwSymbols *symbols)
{
    CwTree *tree = cw_position_tree(position, span.component);
    CwStore *store = subordinate->store;
    g_autoptr(CwTree) string = cw_tree_slice(tree, span.after, span.last);
    g_autoptr(CwEvaluator) prefixes = cw_prefixes_new(cw_tree_as_component(string), store, NULL);
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) left = cw_string_options(tree, span.after, span.last, CW_LEFT);
    g_autoptr(GArray) right = cw_string_options(tree, span.after, span.last, CW_RIGHT);
    g_autoptr(CwForm) form = cw_form_new(store);
    CwStepText working = {
        .store = store, .lines = g_ptr_array_new_with_free_func(g_free), .strings = strings};
    GArray *edges[] = {left, right};

    explain_form(&working, tree, edges);
    for (CwPlayer player = CW_LEFT; prefixes && player <= CW_RIGHT; player++) {
        guint count = edges[player]->len;
        g_autofree guint *cuts = g_new(guint, count);

        for (guint i = 0; i < count; i++)
            cuts[i] = g_array_index(edges[player], guint, i) - span.after;
        g_ptr_array_set_size(form->options[player], (gint)count);
        prefixes->klass->values(prefixes, cuts, count, (CwGame **)form->options[player]->pdata);
        for (guint i = 0; i < count; i++)
            if (is_listed(i, count) &&
                (player == CW_LEFT || cw_tree_colour(string, cuts[i]) == CW_RED)) {
                g_autofree char *value =
                    cw_write_brief(form->options[player]->pdata[i], CW_WORKING_BRIEF, symbols);

                cw_sentences_add(working.lines, "$P_{%u} = %s$", tree->number[span.after + cuts[i]],
                                 value);
            }
    }
    return cw_working_finish(
        &working, _("String rule"), base, subordinate,
        cw_game_new_canonical(store, form->options[CW_LEFT], form->options[CW_RIGHT]), symbols);
}
