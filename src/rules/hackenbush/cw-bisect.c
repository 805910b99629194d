#include "cw-bisect.h"

#include "cw-bounds-table.h"
#include "cw-thread.h"

#define ONE (1 << CW_FIXED_PLACES)
#define NO_BOUND G_MININT32
#define LARGE_PIECE 40

/* What the budget is charged for looking at the position after one move, and how often. */
#define MOVE_STEPS 16U
#define MOVES_IN_A_BATCH 64U

/* A second thread pays once this many pieces are known, and for a piece of this many edges. */
#define SHARED_COUNT 8192U
#define SHARED_PIECE 12

/* A comparison gets the second thread only if so many moves do not decide it. */
#define LONE_MOVES 2048U

/* A round ends for all when one worker is done, or has used up its share of the table. Nothing is
 * lost by that, since the next round finds in the table all that was proved. */
typedef enum { WORKING, PAUSED, STUCK } State;

typedef struct Worker Worker;
struct Worker {
    CwBisect *search;
    const CwEdgeSets *graph;
    CwStore *store; /* NULL for the helper, whose steps are free */
    Worker *partner;
    State state;
    gint32 marks;
    guint64 moves, move_limit;
    gsize room;
    _Atomic CwSet path[CW_EDGE_SETS_MAX + 1]; /* by size: the pieces that it is working on */
};

struct CwBisect {
    CwEdgeSets graph;
    CwBoundsTable table;
    CwStore *store;
    gsize count;
    gboolean is_stuck;
    guint64 effort[2]; /* by player: the moves spent on raising their bound */
    /* The remaining fields describe the present round. */
    CwSet edges;
    CwPlayer player;
    gint32 claim; /* for that player; NO_BOUND if the round is to narrow the bounds */
    atomic_bool is_over;
};

/* A position as the edges that are left to search, plus a number. Those edges are one piece, or
 * else all the pieces that have green. */
typedef struct {
    CwSet piece;
    gint32 rest; /* for Left */
} Option;

/* The simplest number in an interval. */
static gint32 simplest(gint32 low, gint32 high)
{
    if (low <= 0 && high >= 0)
        return 0;
    if (high < 0)
        return -simplest(-high, -low);

    gint32 whole = (low + ONE - 1) & -ONE;
    return whole <= high ? whole : high & -(1 << (31 - __builtin_clz((guint)((low - 1) ^ high))));
}

/* The number 1 : x, a blue edge under x. The worker is stuck if it has too many places. */
static gint32 put_on_edge(Worker *self, gint32 x)
{
    if (x >= 0)
        return x + ONE;

    int halvings = 1 + (-x >> CW_FIXED_PLACES);
    gint32 raised = x + (halvings + 1) * ONE;

    if (halvings < CW_FIXED_PLACES && raised % ((self->marks + 1) << halvings) == 0)
        return raised >> halvings;
    self->state = STUCK;
    return 0;
}

/* The value for Left of the branch of a tree that starts with `edge`, which stands on `foot`. */
static gint32 tree_value(Worker *self, CwSet edges, guint edge, guint foot)
{
    const CwEdgeSets *graph = self->graph;
    guint top = graph->ends[edge][0] ^ graph->ends[edge][1] ^ foot;
    gint32 above = 0;

    CW_FOR_EACH_MEMBER (next, graph->at[top] & edges & ~cw_set_of(edge))
        above += tree_value(self, edges, (guint)next, top);
    return graph->owned[CW_LEFT] & cw_set_of(edge) ? put_on_edge(self, above)
                                                   : -put_on_edge(self, -above);
}

/* The bounds of some edges, from the table or else by counting. A player is sure of a move for
 * each of their edges that stands on their own edges alone. They can spend other moves on the green
 * edges, so only those of the opponent's edges count that stand without green. */
static inline CwFixedBounds look_up(const Worker *self, CwSet edges)
{
    const CwEdgeSets *graph = self->graph;
    CwFixedBounds known;

    if (cw_bounds_table_find(&self->search->table, edges, &known))
        return known;

    CwSet green = edges & graph->green;
    CwSet firm = green ? cw_edge_sets_spread(graph, graph->at[0], edges ^ green) : edges;

    CW_FOR_EACH_PLAYER (player) {
        CwSet safe = cw_edge_sets_spread(graph, graph->at[0], firm & graph->owned[player]);

        known.at_least[player] =
            (cw_set_count(safe) - cw_set_count(firm & ~graph->owned[player])) * ONE +
            (green ? 0 : self->marks & CW_MARK_WINS_SECOND);
    }
    return known;
}

static inline void count_move(Worker *self)
{
    if (++self->moves % MOVES_IN_A_BATCH != 0 || self->state != WORKING)
        return;
    if (self->store && !cw_store_spend_steps(self->store, MOVES_IN_A_BATCH * MOVE_STEPS))
        self->state = STUCK;
    else if (self->search->is_over || self->moves >= self->move_limit)
        self->state = PAUSED;
}

static gint32 exact_value(Worker *self, CwSet piece);

/* The sum of some pieces. Those without green are evaluated outright, except for the largest with a
 * cycle if there is no green at all. */
static Option add_pieces(Worker *self, const CwPieceSets *pieces)
{
    Option sum = {.piece = 0, .rest = 0};
    CwSet green = pieces->all & self->graph->green;

    for (guint i = 0; i < pieces->count; i++) {
        CwSet piece = pieces->each[i];

        if (piece & green) {
            sum.piece |= piece;
            continue;
        }
        if (cw_edge_sets_is_tree(self->graph, piece)) {
            sum.rest += tree_value(self, piece, cw_set_first(piece & self->graph->at[0]), 0);
            continue;
        }
        CwSet smaller = green || (sum.piece && cw_set_count(piece) <= cw_set_count(sum.piece))
                            ? piece
                            : sum.piece;

        sum.piece ^= piece ^ smaller;
        sum.rest += smaller ? exact_value(self, smaller) : 0;
    }
    return sum;
}

static CwFixedBounds decide_first(Worker *self, CwSet piece, CwPlayer player, gint32 x);
static CwFixedBounds decide_number(Worker *self, CwSet piece, CwPlayer player, gint32 x);

/* The bound of an option for `player`, once it tells whether a claim with at most one mark is true.
 */
static inline gint32 decide(Worker *self, Option option, CwPlayer player, gint32 claim)
{
    gint32 rest = cw_player_sign(player) * option.rest;
    gint32 second = self->marks & CW_MARK_WINS_SECOND;
    gint32 mark = claim & self->marks;
    gint32 x = claim - mark - rest;

    if (!option.piece)
        return rest + second;
    return rest + (mark == second ? decide_first(self, option.piece, cw_opponent(player), -x)
                   : mark         ? decide_first(self, option.piece, player, x)
                                  : decide_number(self, option.piece, cw_opponent(player), -x))
                      .at_least[player];
}

static inline gboolean is_taken(const Worker *self, CwSet piece)
{
    return self->partner && cw_set_count(piece) >= SHARED_PIECE &&
           self->partner->path[cw_set_count(piece)] == piece;
}

/* What is known of a picture from the bound of one of its options, both for the player who moves.
 */
static inline gint32 bound_before_move(const Worker *self, gint32 after)
{
    gint32 second = self->marks & CW_MARK_WINS_SECOND;

    if ((after & self->marks) == self->marks)
        return after;
    return (after & ~self->marks) | ((after & second) == second ? CW_MARK_WINS_FIRST : 0);
}

/* The bound that a piece has for `player` by the first move found that makes a claim true, or
 * NO_BOUND.
 *
 * Green edges are tried first, since they cost no move of one's own, and edges from the top of the
 * graph down. Those are most often the best, and with one order throughout, different lines of play
 * meet in the same positions. Once one move has failed, all are likely to, so a move that the
 * partner is working on is left until last. */
static gint32 find_move(Worker *self, CwSet piece, CwPlayer player, gint32 claim)
{
    CwSet turns[] = {piece & self->graph->green, piece & self->graph->owned[player], 0};
    gboolean has_failed = FALSE;
    CwPieceSets left;

    CW_FOR_EACH_MEMBER (edge, turns[0] | turns[1])
        __builtin_prefetch(cw_bounds_table_home(&self->search->table, piece ^ cw_set_of(edge)));
    for (guint turn = 0; turn < G_N_ELEMENTS(turns); turn++)
        for (CwSet untried = turns[turn]; untried && self->state == WORKING;
             untried &= untried - 1) {
            CwSet edge = untried & -untried;

            count_move(self);
            if (!cw_edge_sets_cut(self->graph, piece, edge, player, &left))
                continue;

            Option option = add_pieces(self, &left);

            if (has_failed && turn < 2 && is_taken(self, option.piece)) {
                turns[2] |= edge;
                continue;
            }

            gint32 got = decide(self, option, player, claim);

            if (cw_fixed_proves(got, claim, self->marks))
                return bound_before_move(self, got);
            has_failed = TRUE;
        }
    return NO_BOUND;
}

static inline gint32 find_move_in_path(Worker *self, CwSet piece, CwPlayer player, gint32 claim)
{
    _Atomic CwSet *place = &self->path[cw_set_count(piece)];

    atomic_store_explicit(place, piece, memory_order_relaxed);
    gint32 got = find_move(self, piece, player, claim);
    atomic_store_explicit(place, 0, memory_order_relaxed);
    return got;
}

/* Adds a bound to those of a piece, and keeps them unless the worker was cut short. */
static inline CwFixedBounds record(Worker *self, CwSet piece, CwFixedBounds known, CwPlayer player,
                                   gint32 bound)
{
    if (!(piece & self->graph->green))
        bound |= self->marks & (bound & CW_MARK_WINS_FIRST ? self->marks : CW_MARK_WINS_SECOND);
    known.at_least[player] = cw_fixed_join(known.at_least[player], bound, self->marks);
    if (self->state == WORKING && cw_bounds_table_raise(&self->search->table, piece, known) &&
        --self->room == 0)
        self->state = PAUSED;
    return known;
}

/* Proves bounds that tell whether `player` wins a piece less x by moving first. They may be wrong
 * if the worker is paused or stuck meanwhile. */
static CwFixedBounds decide_first(Worker *self, CwSet piece, CwPlayer player, gint32 x)
{
    CwPlayer other = cw_opponent(player);
    CwFixedBounds known = look_up(self, piece);
    gint32 second = self->marks & CW_MARK_WINS_SECOND;

    if (cw_fixed_proves(known.at_least[player], x | CW_MARK_WINS_FIRST, self->marks) ||
        cw_fixed_proves(known.at_least[other], -x | second, self->marks) || self->state != WORKING)
        return known;

    gint32 step = x % ONE != 0 ? x & -x : x < 0 ? ONE : 0;
    gint32 got = find_move_in_path(self, piece, player, x | second);

    if (got != NO_BOUND)
        return record(self, piece, known, player, got);
    if (step)
        known = decide_first(self, piece, other, -x - step);
    return known.at_least[player] > (x | self->marks)
               ? known
               : record(self, piece, known, other, -x | second);
}

/* The same for whether the number of a piece is more than x for `player`. */
static CwFixedBounds decide_number(Worker *self, CwSet piece, CwPlayer player, gint32 x)
{
    CwPlayer other = cw_opponent(player);
    CwFixedBounds known = look_up(self, piece);

    if (!cw_fixed_decides(known, other, -x, self->marks))
        known = decide_first(self, piece, player, x);
    if (cw_fixed_decides(known, other, -x, self->marks) || self->state != WORKING)
        return known;

    gint32 got = find_move_in_path(self, piece, other, -x);

    return got == NO_BOUND ? record(self, piece, known, player, x | self->marks)
                           : record(self, piece, known, other, got);
}

/* The least that the number can be for a player, where an odd result stands for a strict bound. */
static inline gint32 least_number(const Worker *self, gint32 bound)
{
    return (bound & ~self->marks) + ((bound & self->marks) == self->marks);
}

/* The number comes first, and then how the piece compares with it. */
static void narrow(Worker *self, CwSet piece, CwFixedBounds known)
{
    gint32 low = least_number(self, known.at_least[CW_LEFT]);
    gint32 high = -least_number(self, known.at_least[CW_RIGHT]);
    gint32 x = simplest(low, high);

    if (x & self->marks) {
        self->state = STUCK;
    } else if (low == high) {
        decide_first(self, piece, CW_LEFT, x);
        decide_first(self, piece, CW_RIGHT, -x);
    } else if (decide_number(self, piece, CW_LEFT, x).at_least[CW_RIGHT] >= -x) {
        decide_number(self, piece, CW_RIGHT, -x);
    }
}

static gint32 exact_value(Worker *self, CwSet piece)
{
    CwFixedBounds known = look_up(self, piece);

    for (; self->state == WORKING && !cw_fixed_is_settled(known, self->marks);
         known = look_up(self, piece))
        narrow(self, piece, known);
    return known.at_least[CW_LEFT] & ~self->marks;
}

/* One round, for one worker. Returns whether it got as far as to find `sum`.
 *
 * A bound far from the value is proved quickly. So a large piece, whose search may never end, is
 * first closed in on from whichever side has cost less. */
static gboolean work(Worker *self, Option *sum)
{
    CwPlayer player = self->search->player;
    CwPieceSets pieces;

    cw_edge_sets_split(self->graph, self->search->edges, &pieces);
    *sum = add_pieces(self, &pieces);

    gboolean is_found = self->state == WORKING;

    if (is_found && self->search->claim != NO_BOUND) {
        decide(self, *sum, player, self->search->claim);
    } else if (is_found && sum->piece) {
        CwFixedBounds known = look_up(self, sum->piece);

        if (cw_set_count(sum->piece) >= LARGE_PIECE &&
            known.at_least[CW_LEFT] / 2 + known.at_least[CW_RIGHT] / 2 <= -2 * ONE)
            decide_first(self, sum->piece, player, (known.at_least[player] & -ONE) + ONE);
        else if (!cw_fixed_is_settled(known, self->marks))
            narrow(self, sum->piece, known);
    }
    if (self->store || self->state != STUCK)
        self->search->is_over = TRUE;
    return is_found;
}

static gpointer help(gpointer worker)
{
    work(worker, &(Option){0});
    return NULL;
}

/* Grows the table if it is nearly full. The new table may take the whole memory budget, since the
 * old table is not counted. */
static gboolean make_room(CwBisect *self)
{
    gsize size = cw_bounds_table_size(&self->table);

    if (self->count < size * 5 / 8)
        return TRUE;
    cw_store_spend_bytes(self->store, size * sizeof(CwBoundsSlot) * 7 / 8);
    if (!cw_store_check(self->store, NULL))
        return FALSE;
    cw_bounds_table_grow(&self->table);
    return TRUE;
}

CwBisect *cw_bisect_new(const GArray *strokes, CwStore *store)
{
    g_return_val_if_fail(strokes->len <= CW_EDGE_SETS_MAX && store, NULL);

    CwBisect *self = g_new0(CwBisect, 1);

    self->store = store;
    cw_edge_sets_init(&self->graph, strokes);
    self->table.marks = self->graph.green ? CW_MARKS_MIXED : CW_MARKS_BLUE_RED;
    return self;
}

void cw_bisect_free(CwBisect *self)
{
    g_free(self->table.slots);
    g_free(self);
}

const CwEdgeSets *cw_bisect_get_graph(const CwBisect *self)
{
    return &self->graph;
}

gint32 cw_bisect_get_marks(const CwBisect *self)
{
    return self->table.marks;
}

gboolean cw_bisect_is_stuck(const CwBisect *self)
{
    return self->is_stuck;
}

/* Returns whether the round was cut short, and can be taken up again. */
static gboolean run_round(CwBisect *self, gboolean may_share, CwFixedBounds *known)
{
    self->is_stuck = self->is_stuck || !make_room(self);
    if (self->is_stuck)
        return FALSE;

    gboolean shares = may_share && self->count >= SHARED_COUNT && g_get_num_processors() > 1;
    gsize room = (cw_bounds_table_size(&self->table) * 3 / 4 - self->count) / (shares ? 2 : 1);
    gint32 marks = self->table.marks;
    Worker helper = {.search = self,
                     .graph = &self->graph,
                     .marks = marks,
                     .move_limit = G_MAXUINT64,
                     .room = room};
    Worker worker = {.search = self,
                     .graph = &self->graph,
                     .store = self->store,
                     .partner = shares ? &helper : NULL,
                     .marks = marks,
                     .move_limit = may_share ? G_MAXUINT64 : LONE_MOVES,
                     .room = room};
    Option sum;

    helper.partner = &worker;
    self->is_over = FALSE;

    CwThread *thread = shares ? cw_thread_try_new(help, &helper) : NULL;
    gboolean is_found = work(&worker, &sum);

    cw_thread_join(thread);
    self->count += 2 * room - worker.room - helper.room;
    self->effort[self->player] += worker.moves;
    self->is_stuck = worker.state == STUCK ||
                     !cw_store_spend_steps(
                         self->store, (guint)(worker.moves % MOVES_IN_A_BATCH + 1) * MOVE_STEPS);
    if (is_found) {
        *known = sum.piece ? look_up(&worker, sum.piece)
                           : (CwFixedBounds){.at_least = {marks & CW_MARK_WINS_SECOND,
                                                          marks & CW_MARK_WINS_SECOND}};
        CW_FOR_EACH_PLAYER (player)
            known->at_least[player] += cw_player_sign(player) * sum.rest;
    }
    return worker.state == PAUSED;
}

void cw_bisect_narrow(CwBisect *self, CwSet edges, CwFixedBounds *known)
{
    g_return_if_fail(self && known);

    self->edges = edges;
    self->player = self->effort[CW_LEFT] <= self->effort[CW_RIGHT] ? CW_LEFT : CW_RIGHT;
    self->claim = NO_BOUND;
    if (run_round(self, FALSE, known))
        run_round(self, TRUE, known);
}

gboolean cw_bisect_proves(CwBisect *self, CwSet edges, CwPlayer player, gint32 claim)
{
    g_return_val_if_fail(self != NULL, FALSE);

    CwFixedBounds known = CW_NO_BOUNDS;

    self->edges = edges;
    self->player = player;
    self->claim = claim;
    for (gboolean may_share = FALSE; run_round(self, may_share, &known);)
        may_share = TRUE;
    return !self->is_stuck && cw_fixed_proves(known.at_least[player], claim, self->table.marks);
}

CwOutcome cw_bisect_outcome(CwBisect *self, guint cut)
{
    CwSet edges = cw_edge_sets_without(&self->graph, cut);
    gboolean left_wins = cw_bisect_proves(self, edges, CW_LEFT, CW_MARK_WINS_FIRST);
    gboolean right_wins = cw_bisect_proves(self, edges, CW_RIGHT, CW_MARK_WINS_FIRST);

    return self->is_stuck ? CW_OUTCOME_UNKNOWN : cw_outcome_of(left_wins, right_wins);
}
