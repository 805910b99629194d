/* From a decomposition back to a position. Only the value of each Sᵢ matters, so where it is not
 * itself written as a decomposition, any tree with that value will do. */
#include "cw-calc.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-realize.h"

/* An Sᵢ that is nested more deeply than this is drawn from its value alone. */
#define MAX_DRAWN_NESTING 64

typedef struct {
    const CwExpression *expression;
    GArray *outline;
    GHashTable *trees; /* value → CwTree, since each may cost a search */
} Drawing;

/* Stands a tree with this value on the vertex at *depth, and moves *depth to the top of it. */
static gboolean draw_value(const Drawing *self, CwGame *value, guint32 *depth)
{
    CwTree *tree = g_hash_table_lookup(self->trees, value);

    if (!tree) {
        tree = cw_realize(value);
        if (!tree)
            return FALSE;
        g_hash_table_insert(self->trees, value, tree);
    }
    for (guint k = 1; k <= tree->length; k++)
        g_array_append_vals(
            self->outline,
            &((CwOutlineEdge){.depth = *depth + tree->depth[k], .colour = cw_tree_colour(tree, k)}),
            1);
    *depth += tree->depth[tree->length];
    return self->outline->len <= CW_MAX_EDGES;
}

/* The S of {S | }, { | S} or {S | S}, and the colour that goes with it; NULL for any other node. */
static const CwNode *find_branches(const Drawing *self, const CwNode *node, CwColour *colour)
{
    const CwNode *branches = NULL;

    *colour = 0;
    for (CwPlayer player = CW_LEFT; player <= CW_RIGHT && node->kind == CW_NODE_BRACES; player++) {
        if (node->counts[player] == 0)
            continue;
        const CwNode *option = cw_expression_node(
            self->expression, cw_expression_option(self->expression, node, player, 0));
        if (node->counts[player] > 1 || (branches && branches->value != option->value))
            return NULL;
        branches = option;
        *colour |= 1U << player;
    }
    return branches;
}

static gboolean draw_chain(const Drawing *self, const CwNode *node, guint32 depth, guint nesting)
{
    for (;; node = cw_expression_node(self->expression, node->second)) {
        gboolean is_top = node->kind != CW_NODE_ORDINAL_SUM;
        const CwNode *part = is_top ? node : cw_expression_node(self->expression, node->first);
        CwColour colour = CW_BLUE;
        const CwNode *branches = find_branches(self, part, &colour);
        guint32 above = depth;

        if (branches) {
            if (!(nesting < MAX_DRAWN_NESTING ? draw_chain(self, branches, depth, nesting + 1)
                                              : draw_value(self, branches->value, &above)))
                return FALSE;
            g_array_append_vals(self->outline,
                                &((CwOutlineEdge){.depth = ++depth, .colour = colour}), 1);
        } else {
            /* As a base, only a string is sure to have the canonical form of its value. */
            gboolean is_string = part->kind != CW_NODE_BRACES && !part->is_literal &&
                                 cw_game_is_plain(part->value) &&
                                 (cw_game_is_number(part->value) || cw_game_is_nimber(part->value));

            if ((!is_top && !is_string) || !draw_value(self, part->value, &depth))
                return FALSE;
        }
        if (is_top)
            return self->outline->len <= CW_MAX_EDGES;
    }
}

CwTree *cw_calc_draw_chain(const CwExpression *expression, const CwNode *chain)
{
    g_return_val_if_fail(expression != NULL, NULL);

    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    g_autoptr(GHashTable) trees =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cw_tree_unref);

    return draw_chain(&(Drawing){.expression = expression, .outline = outline, .trees = trees},
                      chain, 0, 0)
               ? cw_tree_new_from_outline(outline)
               : NULL;
}

CwPosition *cw_calc_draw(const CwExpression *expression)
{
    g_return_val_if_fail(expression != NULL, NULL);

    g_autoptr(GPtrArray) trees = cw_components_new();
    g_autoptr(GPtrArray) terms = g_ptr_array_new();
    gsize edges = 0;
    CwPosition *position = cw_expression_node(expression, expression->root)->has_position
                               ? cw_expression_position(expression, expression->root, NULL)
                               : NULL;

    if (position)
        return position;

    g_ptr_array_add(terms, cw_expression_node(expression, expression->root));
    while (terms->len > 0 && cw_store_check(expression->store, NULL)) {
        const CwNode *node = g_ptr_array_remove_index(terms, terms->len - 1);

        if (node->kind == CW_NODE_SUM) {
            g_ptr_array_add(terms, cw_expression_node(expression, node->second));
            g_ptr_array_add(terms, cw_expression_node(expression, node->first));
            continue;
        }
        CwTree *tree = cw_calc_draw_chain(expression, node);
        if (!tree)
            return NULL;
        g_ptr_array_add(trees, tree);
        edges += tree->length;
        if (!cw_position_check_size(edges, trees->len, NULL))
            return NULL;
    }
    return terms->len == 0 ? cw_position_new_from_array(CW_USUAL_RULES, trees) : NULL;
}
