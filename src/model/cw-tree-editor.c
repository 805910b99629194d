/* The editor for rules that are played on trees, where only the order of branches matters. */
#include "cw-editor.h"

#include "cw-clockwise.h"
#include "cw-graph.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

/* Each of the first functions returns what an edit makes of its tree, and moves the edit's place to
 * the edge that is then selected. */

static CwTree *grow(CwEdit *edit, const CwTree *tree)
{
    CwSlot slot = cw_tree_rightmost_slot(tree, edit->place.edge);

    edit->place.edge = slot.before;
    return cw_tree_grow(tree, slot, edit->colour, 1);
}

static CwTree *recolour(CwEdit *edit, const CwTree *tree)
{
    return cw_tree_recolour(tree, edit->place.edge, edit->colour);
}

static CwTree *erase(CwEdit *edit, const CwTree *tree)
{
    guint edge = edit->place.edge;

    edit->place.edge = tree->parent[edge];
    return (edit->kind == CW_EDIT_ERASE ? cw_tree_erase : cw_tree_remove_edge)(tree, edge);
}

static CwTree *insert_edge(CwEdit *edit, const CwTree *tree)
{
    return cw_tree_insert_edge(tree, edit->place.edge, edit->colour);
}

static CwTree *swap(CwEdit *edit, const CwTree *tree)
{
    return cw_tree_flip(tree, edit->place.edge, tree->last[edit->place.edge]);
}

static CwTree *paste(CwEdit *edit, const CwTree *tree)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    for (guint c = 0; c < edit->position->count; c++) {
        g_autoptr(GArray) added = cw_tree_outline(cw_position_tree(edit->position, c));

        g_array_append_vals(outline, added->data, added->len);
    }

    g_autoptr(CwTree) branches = cw_tree_new_from_outline(outline);

    return cw_tree_graft(tree, cw_tree_rightmost_slot(tree, edit->place.edge), branches);
}

static CwTree *flip(CwEdit *edit, const CwTree *tree)
{
    return cw_tree_flip(tree, edit->place.edge, edit->place.edge);
}

static CwTree *set_domino(CwEdit *edit, const CwTree *tree)
{
    return cw_tree_splice(tree, edit->place.edge, 1, &edit->domino);
}

static CwTree *append_domino(CwEdit *edit, const CwTree *tree)
{
    edit->place.edge = tree->length + 1;
    return cw_tree_splice(tree, edit->place.edge, 0, &edit->domino);
}

/* A domino with the smaller spot of its neighbour, which so joins the same string. */
static CwDomino domino_beside(const CwTree *tree, guint neighbour, CwColour colour)
{
    guint32 level = neighbour ? cw_domino_level(tree->dominoes[neighbour]) : 1;

    return cw_domino_at_level(MIN(level, CW_MAX_SPOT - 1), colour);
}

static CwTree *add_domino(CwEdit *edit, const CwTree *tree)
{
    edit->domino = domino_beside(tree, tree->length, edit->colour);
    return append_domino(edit, tree);
}

static CwTree *insert_domino(CwEdit *edit, const CwTree *tree)
{
    CwDomino domino = domino_beside(tree, edit->place.edge, edit->colour);

    return cw_tree_splice(tree, edit->place.edge, 0, &domino);
}

static CwTree *move_domino(CwEdit *edit, const CwTree *tree)
{
    guint from = edit->place.edge;

    edit->place.edge = edit->number;
    return cw_tree_move_domino(tree, from, edit->number);
}

static CwTree *delete_domino(CwEdit *edit, const CwTree *tree)
{
    return cw_tree_splice(tree, edit->place.edge, 1, NULL);
}

static CwTree *(*const TREE_EDITS[CW_N_EDITS])(CwEdit *edit, const CwTree *tree) = {
    [CW_EDIT_PASTE] = paste,
    [CW_EDIT_GROW] = grow,
    [CW_EDIT_RECOLOUR] = recolour,
    [CW_EDIT_SWAP] = swap,
    [CW_EDIT_INSERT_EDGE] = insert_edge,
    [CW_EDIT_ERASE] = erase,
    [CW_EDIT_REMOVE_EDGE] = erase,
    [CW_EDIT_FLIP] = flip,
    [CW_EDIT_SET_DOMINO] = set_domino,
    [CW_EDIT_APPEND_DOMINO] = append_domino,
    [CW_EDIT_ADD_DOMINO] = add_domino,
    [CW_EDIT_INSERT_DOMINO] = insert_domino,
    [CW_EDIT_MOVE_DOMINO] = move_domino,
    [CW_EDIT_DELETE_DOMINO] = delete_domino,
};

/* A new string is selected at its top, and a moved branch at its foot. */
static CwPosition *place(CwEdit *edit, CwPosition *drawing)
{
    CwSpan placed;
    CwPosition *grown = cw_growth_apply(&edit->growth, drawing, &placed);

    edit->place =
        (CwPlace){placed.component, edit->growth.moved.edge > 0 ? placed.after + 1 : placed.last};
    return grown;
}

static CwPosition *new_component(CwEdit *edit, CwPosition *drawing)
{
    gboolean is_empty = cw_position_length(drawing, edit->place.component) == 0;

    edit->growth = (CwGrowth){.component = is_empty ? edit->place.component : drawing->count,
                              .is_new = !is_empty,
                              .slot = {.before = 1},
                              .colour = edit->colour,
                              .count = 1};
    return place(edit, drawing);
}

static CwPosition *move_component(CwEdit *edit, CwPosition *drawing)
{
    g_autoptr(CwPosition) rest = cw_position_splice(drawing, edit->place.component, 1, NULL);
    CwTree *moved = cw_tree_ref(cw_position_tree(drawing, edit->place.component));

    edit->place.component += edit->kind == CW_EDIT_MOVE_LEFT ? (guint)-1 : 1;
    return cw_position_splice_tree(rest, edit->place.component, 0, moved);
}

static CwPosition *normalize(G_GNUC_UNUSED CwEdit *edit, CwPosition *drawing)
{
    return cw_position_normalize(drawing);
}

static CwPosition *(*const FOREST_EDITS[CW_N_EDITS])(CwEdit *edit, CwPosition *drawing) = {
    [CW_EDIT_NEW_COMPONENT] = new_component, [CW_EDIT_MOVE_LEFT] = move_component,
    [CW_EDIT_MOVE_RIGHT] = move_component,   [CW_EDIT_PLACE] = place,
    [CW_EDIT_NORMALIZE] = normalize,
};

static gboolean has_edit(CwEditKind kind)
{
    return TREE_EDITS[kind] || FOREST_EDITS[kind];
}

static CwPosition *edit_tree(CwEdit *edit, CwPosition *drawing)
{
    guint component = edit->place.component;

    return cw_position_with_tree(
        drawing, component, TREE_EDITS[edit->kind](edit, cw_position_tree(drawing, component)));
}

static CwPosition *apply(CwEdit *edit, CwPosition *drawing)
{
    if (FOREST_EDITS[edit->kind])
        return FOREST_EDITS[edit->kind](edit, drawing);

    /* From the last place back, so that the numbers of the rest stay true. */
    g_autoptr(CwPosition) edited = cw_position_ref(drawing);

    for (guint i = edit->others ? edit->others->len : 0; i-- > 0;) {
        CwEdit other = {.kind = edit->kind, .place = g_array_index(edit->others, CwPlace, i)};
        g_autoptr(CwPosition) before = g_steal_pointer(&edited);

        edited = edit_tree(&other, before);
    }
    return edit_tree(edit, edited);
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
    .has_edit = has_edit,
    .apply = apply,
    .hint = N_("Drag from a vertex to grow an edge; right-click an edge for more"),
    .convert = convert,
    .renumber = renumber,
};
