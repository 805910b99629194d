#include "cw-stack.h"

#include "cw-graph.h"
#include <glib/gi18n.h>

/* The only component that has edges; NULL if there are several. */
static CwComponent *only_component(const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++)
        if (cw_position_length(position, c) == position->edges)
            return position->components[c];
    return NULL;
}

static gboolean check_term(const CwPosition *term, gboolean is_top, GError **error)
{
    const CwRuleset *ruleset = term->rules.set;
    const CwComponent *component = only_component(term);

    if (!component && !is_top)
        return cw_fail(error, CW_ERROR_INPUT,
                       _("This ordinal sum is a game but not a position, for its base is a "
                         "sum; the calculator (calc) works with values"));
    if (!component && !ruleset->pieces_add)
        return cw_fail(
            error, CW_ERROR_INPUT,
            _("This ordinal sum is a game but not a position of %s, in which a sum cannot "
              "stand on one vertex; the calculator (calc) works with values"),
            _(ruleset->title));
    if (!is_top && !(ruleset->is_base && ruleset->is_base(component)))
        return cw_fail(
            error, CW_ERROR_INPUT,
            _("This ordinal sum is a game but not a position of %s: standing the rest on "
              "this base would give other moves; the calculator (calc) works with values"),
            _(ruleset->title));
    return TRUE;
}

/* Adds the edges of a component, with its ground at the vertex `foot`. *vertices counts those that
 * are in use. */
static void add_strokes(GArray *strokes, CwComponent *component, guint32 foot, guint *vertices)
{
    g_autoptr(CwGraph) graph = cw_graph_new_for(component);
    guint32 first = strokes->len;
    guint32 last = first ? cw_stroke_at(strokes, first - 1)->number : 0;
    g_autoptr(GArray) own = cw_graph_strokes(graph, 0, graph->length);

    for (guint i = 0; i < own->len; i++) {
        const CwStroke *edge = cw_stroke_at(own, i);
        CwStroke stroke = {.colour = edge->colour, .number = last + edge->number};

        for (guint end = 0; end < 2; end++)
            stroke.ends[end] = edge->ends[end] ? *vertices - 1 + edge->ends[end] : foot;
        g_array_append_val(strokes, stroke);
    }
    *vertices += graph->vertices - 1;
}

CwPosition *cw_position_stack(CwPosition *const *terms, guint count, guint *culprit, GError **error)
{
    g_return_val_if_fail(count > 0 && culprit != NULL, NULL);

    g_autoptr(GArray) strokes = cw_strokes_new();
    guint vertices = 1;
    guint first = 0;

    /* An empty term changes nothing, wherever it stands. */
    while (count > 1 && terms[count - 1]->edges == 0)
        count--;
    while (first < count - 1 && terms[first]->edges == 0)
        first++;
    if (first == count - 1)
        return cw_position_ref(terms[first]);

    for (guint i = first; i < count; i++) {
        guint32 top = vertices - 1;

        if (terms[i]->edges > 0 && !check_term(terms[i], i == count - 1, error)) {
            *culprit = i;
            return NULL;
        }
        for (guint c = 0; c < terms[i]->count; c++)
            add_strokes(strokes, terms[i]->components[c], top, &vertices);
    }
    g_autoptr(CwGraph) graph = cw_graph_new(&(CwGraphPlan){
        .strokes = (CwStroke *)strokes->data, .count = strokes->len, .vertices = vertices});
    CwTree *tree = cw_graph_to_tree(graph);

    return cw_position_new_take(terms[0]->rules,
                                tree ? cw_tree_as_component(tree)
                                     : cw_graph_as_component(g_steal_pointer(&graph)));
}
