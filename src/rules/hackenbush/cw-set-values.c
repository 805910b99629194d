#include "cw-set-values.h"

#include "cw-arithmetic.h"

/* What the budget is charged for each piece whose value is kept, and for each of its edges. */
#define PIECE_BYTES 40U
#define EDGE_STEPS 20U

struct CwSetValues {
    CwBisect *search;
    const CwEdgeSets *graph;
    CwStore *store;
    CwEasyValueFunc easy_value;
    GHashTable *known; /* a piece → its infinitesimal */
    guint64 deadline;
};

CwSetValues *cw_set_values_new(const GArray *strokes, CwStore *store, CwEasyValueFunc easy_value)
{
    CwBisect *search = cw_bisect_new(strokes, store);
    CwSetValues self = {.search = search,
                        .graph = cw_bisect_get_graph(search),
                        .store = store,
                        .easy_value = easy_value,
                        .known = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL)};

    return g_memdup2(&self, sizeof self);
}

void cw_set_values_free(CwSetValues *self)
{
    cw_bisect_free(self->search);
    g_hash_table_unref(self->known);
    g_free(self);
}

CwBisect *cw_set_values_get_search(const CwSetValues *self)
{
    return self->search;
}

CwGame *cw_game_from_fixed(CwStore *store, gint32 bound, gint32 marks)
{
    CW_LOCAL_NUMBER(number);

    mpq_set_si(number, bound & ~marks, 1);
    mpq_div_2exp(number, number, CW_FIXED_PLACES);
    return cw_game_number(store, number);
}

static gboolean can_go_on(const CwSetValues *self)
{
    return !cw_bisect_is_stuck(self->search) && cw_store_check(self->store, NULL) &&
           cw_store_get_steps(self->store) < self->deadline;
}

static CwGame *find_easy(const CwSetValues *self, CwSet piece)
{
    CwStroke strokes[CW_EDGE_SETS_MAX];
    guint count = 0;

    CW_FOR_EACH_MEMBER (edge, piece)
        strokes[count++] =
            (CwStroke){.ends = {self->graph->ends[edge][0], self->graph->ends[edge][1]},
                       .colour = cw_edge_sets_colour(self->graph, (guint)edge)};

    g_autoptr(CwGraph) graph = cw_graph_new(
        &(CwGraphPlan){.strokes = strokes, .count = count, .vertices = CW_EDGE_SETS_MAX});
    CwGame *value = self->easy_value(graph, self->store);

    return cw_game_subtract(value, value->stop[CW_LEFT]);
}

static CwGame *find_infinitesimal(CwSetValues *self, CwSet edges);

/* Adds the options of `player` that have the number x too, each less x. An option that is at most
 * x is dominated as well if another is at least x, which spares finding its value. */
static void add_options(CwSetValues *self, CwSet piece, CwPlayer player, gint32 x,
                        GPtrArray *options)
{
    CwSet spare[CW_EDGE_SETS_MAX];
    guint count = 0;
    gboolean has_enough = FALSE;
    CwPieceSets left;

    CW_FOR_EACH_MEMBER (edge, piece & ~self->graph->owned[cw_opponent(player)]) {
        if (!cw_edge_sets_cut(self->graph, piece, cw_set_of(edge), player, &left) ||
            !cw_bisect_proves(self->search, left.all, player, x))
            continue;
        has_enough =
            has_enough || cw_bisect_proves(self->search, left.all, player, x | CW_MARK_WINS_SECOND);
        if (cw_bisect_proves(self->search, left.all, player, x | CW_MARK_WINS_FIRST))
            g_ptr_array_add(options, find_infinitesimal(self, left.all));
        else
            spare[count++] = left.all;
    }
    if (has_enough && count > 0)
        g_ptr_array_add(options, cw_game_zero(self->store));
    for (guint i = 0; i < count && !has_enough; i++)
        g_ptr_array_add(options, find_infinitesimal(self, spare[i]));
}

static CwGame *search_piece(CwSetValues *self, CwSet piece)
{
    CwFixedBounds known = CW_NO_BOUNDS;

    while (can_go_on(self) && !cw_fixed_is_settled(known, CW_MARKS_MIXED))
        cw_bisect_narrow(self->search, piece, &known);
    if (!can_go_on(self) || cw_fixed_is_number(known, CW_MARKS_MIXED))
        return cw_game_zero(self->store);

    g_autoptr(CwForm) form = cw_form_new(self->store);

    CW_FOR_EACH_PLAYER (player)
        add_options(self, piece, player, known.at_least[player] & ~CW_MARKS_MIXED,
                    form->options[player]);
    return can_go_on(self)
               ? cw_game_new(self->store, form->options[CW_LEFT], form->options[CW_RIGHT])
               : cw_game_zero(self->store);
}

static CwGame *find_of_piece(CwSetValues *self, CwSet piece)
{
    CwGame *value = g_hash_table_lookup(self->known, &piece);

    if (value)
        return value;
    cw_store_spend_steps(self->store, EDGE_STEPS * (guint)cw_set_count(piece));
    cw_store_spend_bytes(self->store, PIECE_BYTES);
    value = !(piece & ~self->graph->green) || cw_edge_sets_is_tree(self->graph, piece)
                ? find_easy(self, piece)
                : search_piece(self, piece);
    if (can_go_on(self))
        g_hash_table_insert(self->known, g_memdup2(&piece, sizeof piece), value);
    return value;
}

/* The value of some edges less their number. */
static CwGame *find_infinitesimal(CwSetValues *self, CwSet edges)
{
    CwGame *sum = cw_game_zero(self->store);
    CwPieceSets pieces;

    cw_edge_sets_split(self->graph, edges, &pieces);
    for (guint i = 0; i < pieces.count && can_go_on(self); i++)
        if (pieces.each[i] & self->graph->green)
            sum = cw_game_add(sum, find_of_piece(self, pieces.each[i]));
    return sum;
}

CwGame *cw_set_values_find(CwSetValues *self, CwSet edges, CwFixedBounds known, guint64 deadline)
{
    gint32 marks = cw_bisect_get_marks(self->search);
    CwGame *number = cw_game_from_fixed(self->store, known.at_least[CW_LEFT], marks);

    if (cw_fixed_is_number(known, marks))
        return number;
    self->deadline = deadline;

    CwGame *value = cw_game_add(number, find_infinitesimal(self, edges));

    return can_go_on(self) ? value : NULL;
}
