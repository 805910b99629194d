#include "cw-colon-principle.h"

#include "cw-ordinal-sum.h"

/* What the budget is charged for putting a number or a nimber on an edge, and adding it. */
#define EDGE_STEPS 120U

typedef struct {
    CwEvaluator base;
    const CwTree *tree;
    CwGame **above;  /* by vertex: the value of all that stands on it; NULL until needed */
    CwGame **branch; /* by edge: the value of the edge with all that stands on it */
} Colon;

/* Edges are taken last first, so `above`, by depth, holds what has been found on the vertices of
 * one path. */
void cw_colon_number(const CwTree *tree, mpq_ptr number, CwBranchFunc on_branch, gpointer data)
{
    g_autoptr(GArray) path = g_array_new(FALSE, TRUE, sizeof(CwDyadic));
    g_autofree guint8 *gone = g_new0(guint8, tree->length + 1);

    for (guint k = 1; k <= tree->length; k++)
        gone[k] = gone[tree->parent[k]] || cw_tree_colour(tree, k) == CW_GREEN;
    g_array_set_size(path, 1);
    for (guint k = tree->length; k > 0; k--) {
        if (gone[k])
            continue;
        g_array_set_size(path, MAX(path->len, tree->depth[k] + 1));

        CwDyadic *above = &g_array_index(path, CwDyadic, tree->depth[k]);
        cw_dyadic_put_on_edge(above, cw_tree_colour(tree, k) == CW_BLUE ? CW_LEFT : CW_RIGHT);
        if (on_branch)
            on_branch(k, above, data);
        cw_dyadic_absorb(above - 1, above);
    }
    cw_dyadic_finish(&g_array_index(path, CwDyadic, 0), number);
}

static guint find_nimber(const CwTree *tree)
{
    g_autofree guint *above = g_new0(guint, tree->length + 1);

    for (guint k = tree->length; k > 0; k--)
        above[tree->parent[k]] ^= above[k] + 1;
    return above[0];
}

static gboolean accumulate(CwEvaluator *base, mpq_ptr number, guint *nimber)
{
    const CwTree *tree = ((Colon *)base)->tree;
    CW_LOCAL_NUMBER(x);

    if (tree->palette == CW_PALETTE_BLUE_RED) {
        cw_colon_number(tree, x, NULL, NULL);
        mpq_add(number, number, x);
    } else if (tree->palette == CW_PALETTE_GREEN) {
        *nimber ^= find_nimber(tree);
    }
    return tree->palette != CW_PALETTE_MIXED;
}

CwGame *cw_colon_edge(CwStore *store, CwColour colour)
{
    return colour == CW_GREEN ? cw_game_nimber(cw_game_zero(store), 1)
                              : cw_game_integer(store, colour == CW_BLUE ? 1 : -1);
}

CwGame *cw_colon_put_on_edge(CwGame *edge, CwGame *game)
{
    gsize bits = cw_number_bits(game->stop[CW_LEFT]->value);

    if (!cw_store_spend_steps(game->store, EDGE_STEPS + (guint)(bits / 64)))
        return game;
    return cw_ordinal_sum((CwBase){.value = edge}, game);
}

static CwGame *put_on_edge(const Colon *self, guint edge, CwGame *game)
{
    return cw_colon_put_on_edge(cw_colon_edge(game->store, cw_tree_colour(self->tree, edge)), game);
}

static void find_branches(Colon *self)
{
    const CwTree *tree = self->tree;

    self->above = (CwGame **)g_new(gpointer, tree->length + 1);
    self->branch = (CwGame **)g_new(gpointer, tree->length + 1);
    for (guint k = 0; k <= tree->length; k++)
        self->above[k] = cw_game_zero(self->base.store);
    for (guint k = tree->length; k > 0; k--) {
        self->branch[k] = put_on_edge(self, k, self->above[k]);
        self->above[tree->parent[k]] = cw_game_add(self->above[tree->parent[k]], self->branch[k]);
    }
}

/* The value of the other branches on the foot of an edge. Subtracting is quick only for plain
 * games; otherwise the branches are added up. */
static CwGame *beside(const Colon *self, guint edge)
{
    const CwTree *tree = self->tree;
    guint foot = tree->parent[edge];
    CwGame *sum = cw_game_zero(self->base.store);

    if (cw_game_is_plain(self->above[foot]) && cw_game_is_plain(self->branch[edge]))
        return cw_game_subtract(self->above[foot], self->branch[edge]);
    for (guint k = foot + 1; k <= tree->last[foot] && cw_store_spend_steps(sum->store, 4);
         k = tree->last[k] + 1)
        sum = k == edge ? sum : cw_game_add(sum, self->branch[k]);
    return sum;
}

/* Only the values on the way from the cut to the ground change. */
static CwGame *value_after(const Colon *self, guint cut)
{
    CwGame *value = cut ? beside(self, cut) : self->above[0];

    for (guint k = self->tree->parent[cut]; k > 0 && cw_store_check(value->store, NULL);
         k = self->tree->parent[k])
        value = cw_game_add(beside(self, k), put_on_edge(self, k, value));
    return value;
}

static void find_values(CwEvaluator *base, const guint *cuts, guint count, CwGame **values)
{
    Colon *self = (Colon *)base;

    if (!self->above)
        find_branches(self);
    for (guint i = 0; i < count; i++)
        values[i] = cw_store_check(base->store, NULL) ? value_after(self, cuts[i]) : self->above[0];
}

static void colon_free(CwEvaluator *base)
{
    g_free(((Colon *)base)->above);
    g_free(((Colon *)base)->branch);
    g_free(base);
}

CwEvaluator *cw_colon_evaluator_new(CwComponent *component, CwStore *store,
                                    G_GNUC_UNUSED CwCache *cache)
{
    static const CwEvaluatorClass COLON = {
        .values = find_values, .free = colon_free, .accumulate = accumulate};
    Colon self = {.base = {.klass = &COLON, .store = store}, .tree = cw_tree_cast(component)};

    return g_memdup2(&self, sizeof self);
}
