#include "cw-bisect.h"

#include "cw-bounds-table.h"
#include "cw-thread.h"

#define ONE (1 << CW_BISECT_PLACES)
#define NO_MOVE G_MININT32
#define LARGE_PIECE 40

/* What the budget is charged for looking at the position after one move, and how often. */
#define MOVE_STEPS 16U
#define MOVES_IN_A_BATCH 64U

/* A second thread pays once this many pieces are known, and for a piece of this many edges. */
#define SHARED_COUNT 8192U
#define SHARED_PIECE 12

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
    guint64 moves;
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
    CwPlayer closer;
    atomic_bool is_over;
};

/* A position as the one piece that is left to search, plus a number. */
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

    int halvings = 1 + (-x >> CW_BISECT_PLACES);
    gint32 raised = x + (halvings + 1) * ONE;

    if (halvings < CW_BISECT_PLACES && raised % (2 << halvings) == 0)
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
 * each of their edges that stands on their own edges alone, and the opponent has no more moves
 * than edges. */
static inline CwBounds look_up(const Worker *self, CwSet edges)
{
    const CwEdgeSets *graph = self->graph;
    CwBounds known;

    if (cw_bounds_table_find(&self->search->table, edges, &known))
        return known;
    CW_FOR_EACH_PLAYER (player) {
        CwSet safe = cw_edge_sets_spread(graph, graph->at[0], edges & graph->owned[player]);

        known.at_least[player] =
            (cw_set_count(safe) - cw_set_count(edges & ~graph->owned[player])) * ONE;
    }
    return known;
}

static inline void count_move(Worker *self)
{
    if (++self->moves % MOVES_IN_A_BATCH != 0 || self->state != WORKING)
        return;
    if (self->store && !cw_store_spend_steps(self->store, MOVES_IN_A_BATCH * MOVE_STEPS))
        self->state = STUCK;
    else if (self->search->is_over)
        self->state = PAUSED;
}

static gint32 exact_value(Worker *self, CwSet piece);

/* The sum of some pieces. All but the largest piece with a cycle are evaluated outright. */
static Option add_pieces(Worker *self, const CwPieceSets *pieces)
{
    Option sum = {0, 0};

    for (guint i = 0; i < pieces->count; i++) {
        CwSet piece = pieces->each[i];

        if (cw_edge_sets_is_tree(self->graph, piece)) {
            sum.rest += tree_value(self, piece, cw_set_first(piece & self->graph->at[0]), 0);
            continue;
        }
        CwSet smaller =
            sum.piece && cw_set_count(piece) <= cw_set_count(sum.piece) ? piece : sum.piece;

        sum.piece ^= piece ^ smaller;
        sum.rest += smaller ? exact_value(self, smaller) : 0;
    }
    return sum;
}

static CwBounds decide(Worker *self, CwSet piece, CwPlayer player, gint32 x);

static inline gboolean is_taken(const Worker *self, CwSet piece)
{
    return self->partner && cw_set_count(piece) >= SHARED_PIECE &&
           self->partner->path[cw_set_count(piece)] == piece;
}

/* What `player` is sure of after the first move found that leaves them x or more, or NO_MOVE.
 *
 * Moves are tried from the top of the graph down. Those are most often the best, and with one
 * order throughout, different lines of play meet in the same positions. A cut that drops an edge of
 * one's own is never better than cutting that edge. Once one move has failed, all are likely to, so
 * a move that the partner is working on is left until last. */
static gint32 find_move(Worker *self, CwSet piece, CwPlayer player, gint32 x)
{
    CwSet own = piece & self->graph->owned[player];
    CwSet put_off = 0;
    gboolean has_failed = FALSE;
    CwPieceSets left;

    CW_FOR_EACH_MEMBER (edge, own)
        __builtin_prefetch(cw_bounds_table_home(&self->search->table, piece ^ cw_set_of(edge)));
    for (CwSet untried = own; (untried || put_off) && self->state == WORKING;) {
        CwSet *from = untried ? &untried : &put_off;
        CwSet edge = *from & -*from;

        *from ^= edge;
        count_move(self);
        cw_edge_sets_split(self->graph, piece ^ edge, &left);
        if ((left.all & own) != (own ^ edge))
            continue;

        Option option = add_pieces(self, &left);
        gint32 got = cw_player_sign(player) * option.rest;

        if (has_failed && from == &untried && is_taken(self, option.piece)) {
            put_off |= edge;
            continue;
        }
        if (option.piece)
            got += decide(self, option.piece, cw_opponent(player), got - x).at_least[player];
        if (got >= x)
            return got;
        has_failed = TRUE;
    }
    return NO_MOVE;
}

/* Proves bounds that tell whether a piece is more than x for `player`. They may not tell if the
 * worker is paused or stuck meanwhile. */
static CwBounds decide(Worker *self, CwSet piece, CwPlayer player, gint32 x)
{
    CwPlayer other = cw_opponent(player);
    CwBounds known = look_up(self, piece);

    if (known.at_least[player] > x || known.at_least[other] >= -x || self->state != WORKING)
        return known;

    _Atomic CwSet *place = &self->path[cw_set_count(piece)];
    gint32 step = x % ONE != 0 ? x & -x : x < 0 ? ONE : 0;

    atomic_store_explicit(place, piece, memory_order_relaxed);
    gint32 got = find_move(self, piece, player, x);
    atomic_store_explicit(place, 0, memory_order_relaxed);

    if (got != NO_MOVE)
        known.at_least[player] = got | 1;
    else if (step)
        known = decide(self, piece, other, -x - step);
    if (known.at_least[player] <= x)
        known.at_least[other] = MAX(known.at_least[other], -x);
    if (self->state == WORKING && cw_bounds_table_raise(&self->search->table, piece, known) &&
        --self->room == 0)
        self->state = PAUSED;
    return known;
}

static inline gboolean is_exact(CwBounds known)
{
    return cw_interval_is_exact((CwInterval){known.at_least[CW_LEFT], -known.at_least[CW_RIGHT]});
}

static void narrow(Worker *self, CwSet piece, CwBounds known)
{
    gint32 x = simplest(known.at_least[CW_LEFT], -known.at_least[CW_RIGHT]);

    if (x % 2 != 0)
        self->state = STUCK;
    else if (decide(self, piece, CW_LEFT, x).at_least[CW_LEFT] <= x)
        decide(self, piece, CW_RIGHT, -x);
}

static gint32 exact_value(Worker *self, CwSet piece)
{
    CwBounds known = look_up(self, piece);

    for (; self->state == WORKING && !is_exact(known); known = look_up(self, piece))
        narrow(self, piece, known);
    return known.at_least[CW_LEFT];
}

/* One round, for one worker. Returns whether it got as far as to find `sum`.
 *
 * A bound far from the value is proved quickly. So a large piece, whose search may never end, is
 * first closed in on from whichever side has cost less. */
static gboolean work(Worker *self, Option *sum)
{
    CwPlayer player = self->search->closer;
    CwPieceSets pieces;

    cw_edge_sets_split(self->graph, self->search->edges, &pieces);
    *sum = add_pieces(self, &pieces);

    gboolean is_found = self->state == WORKING;
    CwBounds known = is_found && sum->piece ? look_up(self, sum->piece) : (CwBounds){0};

    if (cw_set_count(sum->piece) >= LARGE_PIECE &&
        known.at_least[CW_LEFT] / 2 + known.at_least[CW_RIGHT] / 2 <= -2 * ONE)
        decide(self, sum->piece, player, (known.at_least[player] & -ONE) + ONE);
    else if (!is_exact(known))
        narrow(self, sum->piece, known);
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
    return self;
}

void cw_bisect_free(CwBisect *self)
{
    g_free(self->table.slots);
    g_free(self);
}

gboolean cw_bisect_narrow(CwBisect *self, guint cut, CwInterval *interval)
{
    g_return_val_if_fail(self && interval, FALSE);

    if (self->is_stuck || !make_room(self))
        return FALSE;

    gboolean shares = self->count >= SHARED_COUNT && g_get_num_processors() > 1;
    gsize room = (cw_bounds_table_size(&self->table) * 3 / 4 - self->count) / (shares ? 2 : 1);
    Worker helper = {self, &self->graph, .room = room};
    Worker worker = {self, &self->graph, self->store, shares ? &helper : NULL, .room = room};
    Option sum;

    helper.partner = &worker;
    self->edges = self->graph.all & ~(cut ? cw_set_of(self->graph.edge_of[cut - 1]) : 0);
    self->closer = self->effort[CW_LEFT] <= self->effort[CW_RIGHT] ? CW_LEFT : CW_RIGHT;
    self->is_over = FALSE;

    CwThread *thread = shares ? cw_thread_try_new(help, &helper) : NULL;
    gboolean is_found = work(&worker, &sum);

    cw_thread_join(thread);
    self->count += 2 * room - worker.room - helper.room;
    self->effort[self->closer] += worker.moves;
    self->is_stuck =
        worker.state == STUCK ||
        !cw_store_spend_steps(self->store, worker.moves % MOVES_IN_A_BATCH * MOVE_STEPS);
    if (is_found) {
        CwBounds known = sum.piece ? look_up(&worker, sum.piece) : (CwBounds){0};

        *interval =
            (CwInterval){sum.rest + known.at_least[CW_LEFT], sum.rest - known.at_least[CW_RIGHT]};
    }
    return !self->is_stuck;
}
