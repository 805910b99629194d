/* The editor for rules that are played on trees, where only the order of branches matters. */
#include "cw-editor.h"

#include "cw-clockwise.h"
#include "cw-graph.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

static CwTree *tree_of(const CwEdit *edit)
{
    return cw_position_tree(edit->position, edit->place.component);
}

/* Takes `tree`, which replaces the selected one, and selects an edge of it. */
static CwPosition *with_tree(CwEdit *edit, CwTree *tree, guint selected)
{
    edit->place.edge = selected;
    return cw_position_with_tree(edit->position, edit->place.component, tree);
}

static CwPosition *grow(CwEdit *edit)
{
    CwSlot slot = cw_tree_rightmost_slot(tree_of(edit), edit->place.edge);

    return with_tree(edit, cw_tree_grow(tree_of(edit), slot, edit->colour, 1), slot.before);
}

static CwPosition *new_component(CwEdit *edit)
{
    if (tree_of(edit)->length == 0)
        return grow(edit);
    edit->place = (CwPlace){edit->position->count, 1};
    return cw_growth_apply(
        &(CwGrowth){edit->place.component, TRUE, .colour = edit->colour, .count = 1},
        edit->position, &(CwSpan){0});
}

static CwPosition *recolour(CwEdit *edit)
{
    return with_tree(edit, cw_tree_recolour(tree_of(edit), edit->place.edge, edit->colour),
                     edit->place.edge);
}

static CwPosition *erase(CwEdit *edit)
{
    return with_tree(edit, cw_tree_erase(tree_of(edit), edit->place.edge),
                     tree_of(edit)->parent[edit->place.edge]);
}

static CwPosition *remove_edge(CwEdit *edit)
{
    return with_tree(edit, cw_tree_remove_edge(tree_of(edit), edit->place.edge),
                     tree_of(edit)->parent[edit->place.edge]);
}

static CwPosition *insert_edge(CwEdit *edit)
{
    return with_tree(edit, cw_tree_insert_edge(tree_of(edit), edit->place.edge, edit->colour),
                     edit->place.edge);
}

static CwPosition *swap(CwEdit *edit)
{
    guint edge = edit->place.edge;

    return with_tree(edit, cw_tree_flip(tree_of(edit), edge, tree_of(edit)->last[edge]), edge);
}

static CwPosition *paste(CwEdit *edit)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    for (guint c = 0; c < edit->pasted->count; c++) {
        g_autoptr(GArray) added = cw_tree_outline(cw_position_tree(edit->pasted, c));

        g_array_append_vals(outline, added->data, added->len);
    }

    g_autoptr(CwTree) branches = cw_tree_new_from_outline(outline);
    CwSlot slot = cw_tree_rightmost_slot(tree_of(edit), edit->place.edge);
    return with_tree(edit, cw_tree_graft(tree_of(edit), slot, branches), edit->place.edge);
}

static CwPosition *flip(CwEdit *edit)
{
    guint edge = edit->place.edge;

    return with_tree(edit, cw_tree_flip(tree_of(edit), edge, edge), edge);
}

/* A new domino gets the smaller spot of its neighbour, and so joins the same string. */
static CwPosition *put_domino(CwEdit *edit, guint at, guint neighbour)
{
    guint32 level = neighbour ? cw_domino_level(tree_of(edit)->dominoes[neighbour]) : 1;
    CwDomino domino = cw_domino_at_level(MIN(level, CW_MAX_SPOT - 1), edit->colour);

    return with_tree(edit, cw_tree_splice(tree_of(edit), at, 0, &domino), at);
}

static CwPosition *add_domino(CwEdit *edit)
{
    return put_domino(edit, tree_of(edit)->length + 1, tree_of(edit)->length);
}

static CwPosition *insert_domino(CwEdit *edit)
{
    return put_domino(edit, edit->place.edge, edit->place.edge);
}

static CwPosition *delete_domino(CwEdit *edit)
{
    return with_tree(edit, cw_tree_splice(tree_of(edit), edit->place.edge, 1, NULL),
                     edit->place.edge);
}

static gboolean can_normalize(const CwEdit *edit)
{
    for (guint c = 0; c < edit->position->count; c++)
        if (!cw_tree_is_normal(cw_position_tree(edit->position, c)))
            return TRUE;
    return FALSE;
}

static CwPosition *normalize(CwEdit *edit)
{
    return cw_position_normalize(edit->position);
}

static gboolean can_move_left(const CwEdit *edit)
{
    return edit->place.component > 0;
}

static gboolean can_move_right(const CwEdit *edit)
{
    return edit->place.component + 1 < edit->position->count;
}

static CwPosition *move_component(CwEdit *edit, guint to)
{
    g_autoptr(CwPosition) rest = cw_position_splice(edit->position, edit->place.component, 1, NULL);
    CwTree *moved = cw_tree_ref(tree_of(edit));

    edit->place.component = to;
    return cw_position_splice_tree(rest, to, 0, moved);
}

static CwPosition *move_left(CwEdit *edit)
{
    return move_component(edit, edit->place.component - 1);
}

static CwPosition *move_right(CwEdit *edit)
{
    return move_component(edit, edit->place.component + 1);
}

static CwPosition *convert(CwPosition *position, CwRules rules)
{
    g_autoptr(GPtrArray) components = cw_components_new();

    for (guint c = 0; c < position->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(position->components[c]);
        g_autoptr(CwTree) tree = graph ? cw_graph_to_tree(graph) : NULL;

        if (graph && !tree)
            return NULL;
        /* Normalizing numbers the edges afresh, in the order of the dominoes. */
        g_ptr_array_add(components, tree ? cw_tree_as_component(cw_tree_normalize(tree))
                                         : cw_component_ref(position->components[c]));
    }
    return cw_position_new_from_array(rules, components);
}

static CwPosition *renumber(G_GNUC_UNUSED CwPosition *start, CwPosition *reached)
{
    g_autoptr(GPtrArray) trees = cw_components_new();

    for (guint c = 0; c < reached->count; c++) {
        const CwTree *tree = cw_position_tree(reached, c);

        if (tree->length > 0)
            g_ptr_array_add(trees, cw_tree_new(tree->dominoes + 1, tree->length));
    }
    return cw_position_new_from_array(reached->rules, trees);
}

const CwEditor cw_tree_editor = {
    .edits =
        (const CwEditType[]){
            {"grow", grow, NULL, TRUE},
            {"new-component", new_component},
            {"recolour", recolour, cw_edit_has_edge, TRUE},
            {"erase", erase, cw_edit_has_edge},
            {"remove-edge", remove_edge, cw_edit_has_edge},
            {"insert-edge", insert_edge, cw_edit_has_edge},
            {"swap", swap, cw_edit_has_edge},
            {"paste", paste, cw_edit_has_pasted},
            {"move-left", move_left, can_move_left},
            {"move-right", move_right, can_move_right},
            {"flip", flip, cw_edit_has_edge},
            {"add-domino", add_domino},
            {"insert-domino", insert_domino, cw_edit_has_edge},
            {"delete-domino", delete_domino, cw_edit_has_edge},
            {"normalize", normalize, can_normalize},
            {NULL},
        },
    .hint = N_("Drag from a vertex to grow an edge; right-click an edge for more"),
    .convert = convert,
    .renumber = renumber,
};
