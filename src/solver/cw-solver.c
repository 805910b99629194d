#include "cw-solver.h"

#include "cw-arithmetic.h"

/* What the budget is charged: steps for a cut or a sum, besides its edges or pieces, and bytes for
 * keeping an edge, a piece or a sum. */
#define CUT_STEPS 60U
#define SUM_STEPS 30U
#define EDGE_BYTES 28U
#define PIECE_BYTES 256U
#define SUM_BYTES 56U

/* The most steps of a brief search for the winner. */
#define BRIEF_STEPS 50000000U

typedef struct {
    CwColour cutters;
    guint first, count; /* the pieces that it leaves, in the solver's `results` */
} Move;

typedef struct {
    CwComponent *component;
    guint32 id;
    GArray *moves; /* NULL until they are needed */
    CwGame *value;
} Piece;

/* A sum of pieces, as their ids in increasing order. */
typedef struct {
    guint32 count;
    guint8 known, wins; /* a bit for each player */
    guint32 ids[];
} Sum;

struct CwSolver {
    const CwRuleset *ruleset;
    CwStore *store;
    GPtrArray *pieces;   /* by id */
    GHashTable *by_form; /* component → piece */
    GArray *results;     /* of ids */
    GHashTable *sums;
    gboolean misere;
};

static guint hash_component(gconstpointer component)
{
    return ((const CwComponent *)component)->klass->hash(component);
}

static guint hash_sum(gconstpointer key)
{
    const Sum *sum = key;
    guint hash = 0;

    for (guint i = 0; i < sum->count; i++)
        hash = (hash << 13 | hash >> 19) ^ (sum->ids[i] + 1) * 0x9E3779B1U;
    return hash;
}

static gboolean equal_sums(gconstpointer a, gconstpointer b)
{
    const Sum *x = a;
    const Sum *y = b;

    return x->count == y->count && memcmp(x->ids, y->ids, x->count * sizeof(guint32)) == 0;
}

static void free_piece(gpointer data)
{
    Piece *piece = data;

    cw_component_unref(piece->component);
    g_clear_pointer(&piece->moves, g_array_unref);
    g_free(piece);
}

CwSolver *cw_solver_new(const CwRuleset *ruleset, CwStore *store)
{
    g_return_val_if_fail(ruleset && store, NULL);

    CwSolver solver = {.ruleset = ruleset,
                       .store = store,
                       .pieces = g_ptr_array_new_with_free_func(free_piece),
                       .by_form = g_hash_table_new(hash_component, (GEqualFunc)cw_component_equal),
                       .results = g_array_new(FALSE, FALSE, sizeof(guint32)),
                       .sums = g_hash_table_new_full(hash_sum, equal_sums, g_free, NULL)};
    return g_memdup2(&solver, sizeof solver);
}

void cw_solver_free(CwSolver *self)
{
    g_hash_table_unref(self->sums);
    g_array_unref(self->results);
    g_hash_table_unref(self->by_form);
    g_ptr_array_unref(self->pieces);
    g_free(self);
}

static guint32 intern(CwSolver *self, CwComponent *component)
{
    Piece *piece = g_hash_table_lookup(self->by_form, component);

    if (!piece) {
        piece = g_new(Piece, 1);
        *piece = (Piece){.component = cw_component_ref(component), .id = self->pieces->len};
        g_ptr_array_add(self->pieces, piece);
        g_hash_table_insert(self->by_form, component, piece);
        cw_store_spend_bytes(self->store,
                             PIECE_BYTES + (gsize)EDGE_BYTES * cw_component_length(component));
    }
    return piece->id;
}

/* Appends the ids of the pieces that are left of a component after `cut`, which may be 0. */
static void add_pieces(CwSolver *self, CwComponent *component, guint cut, GArray *ids)
{
    if (!cw_store_spend_steps(self->store, CUT_STEPS + 4 * cw_component_length(component)))
        return;

    g_autoptr(CwComponent) left =
        cut ? component->klass->cut(component, cut) : cw_component_ref(component);
    g_autoptr(GPtrArray) pieces = cw_components_new();

    if (self->ruleset->pieces_add)
        left->klass->split(left, pieces);
    else if (cw_component_length(left) > 0)
        g_ptr_array_add(pieces, g_steal_pointer(&left));
    for (guint i = 0; i < pieces->len; i++)
        g_array_append_vals(ids, &(guint32){intern(self, pieces->pdata[i])}, 1);
}

static const GArray *moves_of(CwSolver *self, Piece *piece)
{
    if (piece->moves)
        return piece->moves;
    piece->moves = g_array_new(FALSE, FALSE, sizeof(Move));
    for (guint edge = 1; edge <= cw_component_length(piece->component); edge++) {
        Move move = {.cutters = cw_ruleset_cutters(self->ruleset, piece->component, edge),
                     .first = self->results->len};

        if (!move.cutters)
            continue;
        add_pieces(self, piece->component, edge, self->results);
        move.count = self->results->len - move.first;
        g_array_append_val(piece->moves, move);
    }
    cw_store_spend_bytes(self->store, 2 * sizeof(Move) * piece->moves->len);
    return piece->moves;
}

static CwGame *value_of_piece(CwSolver *self, Piece *piece);

/* The value of `count` pieces in `ids`. Evaluating a piece may grow that array, so it is indexed
 * afresh each time. */
static CwGame *value_of_sum(CwSolver *self, const GArray *ids, guint first, guint count)
{
    CwGame *sum = cw_game_zero(self->store);

    for (guint i = first; i < first + count; i++)
        sum = cw_game_add(
            sum, value_of_piece(self, self->pieces->pdata[g_array_index(ids, guint32, i)]));
    return sum;
}

static CwGame *value_of_piece(CwSolver *self, Piece *piece)
{
    if (piece->value || !cw_store_enter(self->store))
        return piece->value ? piece->value : cw_game_zero(self->store);

    const GArray *moves = moves_of(self, piece);
    g_autoptr(CwForm) form = cw_form_new(self->store);

    for (guint i = 0; i < moves->len; i++) {
        Move move = g_array_index(moves, Move, i);
        CwGame *option = value_of_sum(self, self->results, move.first, move.count);

        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(move.cutters, player))
                g_ptr_array_add(form->options[player], option);
    }
    piece->value = cw_game_new(self->store, form->options[CW_LEFT], form->options[CW_RIGHT]);
    cw_store_leave(self->store);
    return piece->value;
}

CwGame *cw_solver_value(CwSolver *self, CwComponent *component, guint cut)
{
    g_return_val_if_fail(cut <= cw_component_length(component), NULL);

    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(guint32));

    add_pieces(self, component, cut, ids);
    return value_of_sum(self, ids, 0, ids->len);
}

/* The unique record of a sum of pieces, which is made if it is new. Sorts `ids`. */
static Sum *find_sum(CwSolver *self, GArray *ids)
{
    gsize size = sizeof(Sum) + ids->len * sizeof(guint32);
    g_autofree Sum *sum = g_malloc0(size);

    g_array_sort(ids, cw_compare_counts);
    for (sum->count = 0; sum->count < ids->len; sum->count++)
        sum->ids[sum->count] = g_array_index(ids, guint32, sum->count);
    cw_store_spend_steps(self->store, SUM_STEPS + 4 * ids->len);

    Sum *known = g_hash_table_lookup(self->sums, sum);
    if (known)
        return known;
    cw_store_spend_bytes(self->store, SUM_BYTES + size);
    g_hash_table_add(self->sums, sum);
    return g_steal_pointer(&sum);
}

static Sum *sum_after(CwSolver *self, const Sum *sum, guint index, Move move)
{
    g_autoptr(GArray) ids =
        g_array_sized_new(FALSE, FALSE, sizeof(guint32), sum->count + move.count);

    g_array_append_vals(ids, sum->ids, sum->count);
    g_array_remove_index(ids, index);
    if (move.count > 0)
        g_array_append_vals(ids, &g_array_index(self->results, guint32, move.first), move.count);
    return find_sum(self, ids);
}

/* Edges are tried from the ground up, for the cuts that leave least are the soonest decided. */
static gboolean wins_first(CwSolver *self, Sum *sum, CwPlayer player)
{
    guint8 bit = (guint8)(1U << player);
    gboolean can_move = FALSE;
    gboolean wins = FALSE;

    if (sum->known & bit || !cw_store_enter(self->store))
        return (sum->wins & bit) != 0;
    for (guint i = 0; i < sum->count && !wins && cw_store_check(self->store, NULL); i++) {
        if (i > 0 && sum->ids[i] == sum->ids[i - 1])
            continue;

        const GArray *moves = moves_of(self, self->pieces->pdata[sum->ids[i]]);
        for (guint k = 0; k < moves->len && !wins; k++) {
            Move move = g_array_index(moves, Move, k);

            if (cw_colour_allows(move.cutters, player)) {
                can_move = TRUE;
                wins = !wins_first(self, sum_after(self, sum, i, move), cw_opponent(player));
            }
        }
    }
    cw_store_leave(self->store);
    sum->known |= bit;
    wins = wins || (self->misere && !can_move);
    sum->wins |= wins ? bit : 0;
    return wins;
}

/* Whether `player` wins by moving first after `cut`; an edge of 0 cuts nothing. */
static gboolean wins_after(CwSolver *self, const CwPosition *position, CwPlace cut, CwPlayer player)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint c = 0; c < position->count; c++)
        add_pieces(self, position->components[c], c == cut.component ? cut.edge : 0, ids);
    return wins_first(self, find_sum(self, ids), player);
}

static void judge_moves(CwSolver *self, const CwInquiry *inquiry, CwPlayer player)
{
    for (guint i = 0; i < inquiry->moves->of[player]->len; i++) {
        CwMove *move = cw_moves_at(inquiry->moves, player, i);

        if (move->wins != CW_VERDICT_UNKNOWN)
            continue;

        gboolean wins = !wins_after(self, inquiry->position, move->place, cw_opponent(player));

        if (!cw_store_check(self->store, NULL))
            return;
        move->wins = cw_verdict(wins);
        if (wins && inquiry->is_hasty)
            return;
    }
}

CwOutcome cw_solver_decide(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    g_autoptr(CwSolver) self = cw_solver_new(position->rules.set, inquiry->store);

    self->misere = position->rules.misere;
    if (inquiry->moves) {
        CW_FOR_EACH_PLAYER (player)
            if (cw_inquiry_is_open(inquiry, player))
                judge_moves(self, inquiry, player);
        return CW_OUTCOME_UNKNOWN;
    }
    gboolean left_wins = wins_after(self, position, (CwPlace){0}, CW_LEFT);
    gboolean right_wins = wins_after(self, position, (CwPlace){0}, CW_RIGHT);

    return cw_inquiry_check(inquiry, cw_outcome_of(left_wins, right_wins));
}

CwOutcome cw_solver_decide_briefly(CwInquiry *inquiry)
{
    cw_store_limit_steps(inquiry->store,
                         (guint64)(BRIEF_STEPS * cw_store_get_budget(inquiry->store)));
    return cw_solver_decide(inquiry);
}
