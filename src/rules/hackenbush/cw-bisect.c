#include "cw-bisect.h"

#define ONE (1 << CW_BISECT_PLACES)
#define FIRST_BITS 8U
#define LARGE_PIECE 40

/* What the budget is charged for looking at the position after one move. */
#define MOVE_STEPS 16U

/* A set of edges, or of vertices. */
typedef guint64 Set;

#define FOR_EACH_MEMBER(member, set)                                                               \
    for (Set rest_##member = (set), member = 0;                                                    \
         rest_##member && (member = first_of(rest_##member), TRUE);                                \
         rest_##member &= rest_##member - 1)

typedef struct {
    Set edges;
    gint32 sure[2]; /* by player: it is at least as good for them as this, seen from their side */
} Entry;

struct CwBisect {
    CwStore *store;
    Set all, owned[2];
    Set at[64];   /* by vertex: its edges */
    Set near[64]; /* by edge: those that share an end with it, other than the ground */
    guint8 ends[64][2];
    guint8 edge_of[64]; /* by stroke */
    Entry *table;
    guint bits;
    gsize count;
    gboolean is_stuck;
    guint64 effort[2]; /* by player: the steps of the last proof that raised their bound */
};

static inline guint first_of(Set set)
{
    return (guint)__builtin_ctzll(set);
}

static inline int count_of(Set set)
{
    set -= set >> 1 & 0x5555555555555555U;
    set = (set & 0x3333333333333333U) + (set >> 2 & 0x3333333333333333U);
    return (int)(((set + (set >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}

static inline Set only(Set member)
{
    return (Set)1 << member;
}

/* The edges of `within` that can be reached from `start` without passing the ground. */
static inline Set spread(const CwBisect *self, Set start, Set within)
{
    Set reached = start & within;

    for (Set fresh = reached; fresh && reached != within;) {
        Set more = self->near[first_of(fresh)] & within & ~reached;

        fresh = (fresh & (fresh - 1)) | more;
        reached |= more;
    }
    return reached;
}

static inline Set standing(const CwBisect *self, Set edges)
{
    return spread(self, self->at[0], edges);
}

/* The simplest number in an interval. */
static gint32 simplest(CwBisect *self, gint32 low, gint32 high)
{
    if (low <= 0 && high >= 0)
        return 0;
    if (high < 0)
        return -simplest(self, -high, -low);

    gint32 whole = (low + ONE - 1) & -ONE;
    if (whole <= high)
        return whole;

    gint32 x = high & -(1 << (31 - __builtin_clz((guint)((low - 1) ^ high))));
    self->is_stuck = self->is_stuck || x % 2 != 0;
    return x;
}

/* A blue edge under x, as each player sees their own. */
static gint32 put_on_edge(CwBisect *self, gint32 x)
{
    if (x >= 0)
        return x + ONE;

    int halvings = 1 + (-x >> CW_BISECT_PLACES);
    gint32 raised = x + (halvings + 1) * ONE;

    self->is_stuck =
        self->is_stuck || halvings >= CW_BISECT_PLACES || raised % (2 << halvings) != 0;
    return self->is_stuck ? 0 : raised >> halvings;
}

/* For Left, the branch of a tree that starts with `edge`, which stands on `foot`. */
static gint32 tree_value(CwBisect *self, Set edges, guint edge, guint foot)
{
    guint top = self->ends[edge][0] ^ self->ends[edge][1] ^ foot;
    gint32 above = 0;

    FOR_EACH_MEMBER(next, self->at[top] & edges & ~only(edge))
    above += tree_value(self, edges, (guint)next, top);
    return self->owned[CW_LEFT] & only(edge) ? put_on_edge(self, above)
                                             : -put_on_edge(self, -above);
}

static gboolean is_tree(const CwBisect *self, Set piece)
{
    Set vertices = 1;

    FOR_EACH_MEMBER(edge, piece)
    vertices |= only(self->ends[edge][0]) | only(self->ends[edge][1]);
    return count_of(vertices) == count_of(piece) + 1;
}

static inline Entry *slot_for(const CwBisect *self, Set edges)
{
    gsize index = (edges * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15)) >> (64 - self->bits);

    while (self->table[index].edges != edges && self->table[index].edges != 0)
        index = (index + 1) & (((gsize)1 << self->bits) - 1);
    return &self->table[index];
}

/* The table may fill the budget of memory, for the old one is not counted. */
static void make_room(CwBisect *self)
{
    gsize size = (gsize)1 << self->bits;

    if (self->count < size * 3 / 4)
        return;
    cw_store_spend_bytes(self->store, size * sizeof(Entry) * 7 / 8);
    self->is_stuck = self->is_stuck || !cw_store_check(self->store, NULL);
    if (self->is_stuck)
        return;

    g_autofree Entry *old = self->table;
    self->table = g_new0(Entry, 2 * size);
    self->bits++;
    for (gsize i = 0; i < size; i++)
        if (old[i].edges)
            *slot_for(self, old[i].edges) = old[i];
}

/* A player is sure of a move for each of their edges that stands on their own edges alone, and the
 * other has no more moves than edges. */
static inline gint32 cheap_bound(const CwBisect *self, Set edges, CwPlayer player)
{
    return (count_of(standing(self, edges & self->owned[player])) -
            count_of(edges & ~self->owned[player])) *
           ONE;
}

static inline Entry look_up(const CwBisect *self, Set edges)
{
    const Entry *slot = slot_for(self, edges);

    return slot->edges
               ? *slot
               : (Entry){edges,
                         {cheap_bound(self, edges, CW_LEFT), cheap_bound(self, edges, CW_RIGHT)}};
}

static void record(CwBisect *self, Entry known, CwPlayer player, gint32 sure)
{
    make_room(self);
    if (self->is_stuck)
        return;

    Entry *slot = slot_for(self, known.edges);
    if (!slot->edges) {
        *slot = known;
        self->count++;
    }
    slot->sure[player] = MAX(slot->sure[player], sure);
}

static gint32 exact_value(CwBisect *self, Set piece);

/* A position as the one piece that is left to search, plus a number. */
typedef struct {
    Set piece;
    gint32 rest; /* for Left */
} Option;

/* What stands of some edges, as pieces that meet only at the ground. */
typedef struct {
    Set all, each[64];
    guint count;
} Pieces;

static inline void find_pieces(const CwBisect *self, Set edges, Pieces *pieces)
{
    pieces->all = pieces->count = 0;
    for (Set feet = edges & self->at[0]; feet; feet &= ~pieces->all) {
        pieces->each[pieces->count] = spread(self, feet & -feet, edges & ~pieces->all);
        pieces->all |= pieces->each[pieces->count++];
    }
}

/* They add. All but the largest are evaluated outright. */
static Option add_pieces(CwBisect *self, const Pieces *pieces)
{
    Option sum = {0, 0};

    for (guint i = 0; i < pieces->count; i++) {
        Set piece = pieces->each[i];
        Set feet = piece & self->at[0];

        if ((feet & (feet - 1)) == 0 && is_tree(self, piece)) {
            sum.rest += tree_value(self, piece, first_of(feet), 0);
            continue;
        }
        Set smaller = sum.piece && count_of(piece) <= count_of(sum.piece) ? piece : sum.piece;

        sum.piece ^= piece ^ smaller;
        sum.rest += smaller ? exact_value(self, smaller) : 0;
    }
    return sum;
}

static gboolean exceeds(CwBisect *self, Set piece, CwPlayer player, gint32 x);

/* Whether `player` has a move to something that is at least x for them. A cut that drops an edge of
 * one's own is never better than cutting that edge. */
static gboolean has_move_to(CwBisect *self, Set piece, CwPlayer player, gint32 x)
{
    Set own = piece & self->owned[player];
    Pieces left;

    FOR_EACH_MEMBER(edge, own)
    {
        self->is_stuck = self->is_stuck || !cw_store_spend_steps(self->store, MOVE_STEPS);
        find_pieces(self, piece ^ only(edge), &left);
        if ((left.all & own) != (own ^ only(edge)))
            continue;

        Option option = add_pieces(self, &left);
        gint32 needed = x - cw_player_sign(player) * option.rest;

        if (self->is_stuck ||
            (option.piece ? !exceeds(self, option.piece, cw_opponent(player), -needed)
                          : needed <= 0))
            return TRUE;
    }
    return FALSE;
}

/* Whether a piece is more than x for `player`. */
static gboolean exceeds(CwBisect *self, Set piece, CwPlayer player, gint32 x)
{
    CwPlayer other = cw_opponent(player);
    Entry known = look_up(self, piece);

    if (known.sure[player] > x || known.sure[other] >= -x)
        return known.sure[player] > x;

    gint32 step = x % ONE != 0 ? x & -x : x < 0 ? ONE : 0;
    gboolean holds =
        has_move_to(self, piece, player, x) || (step && !exceeds(self, piece, other, -x - step));

    record(self, known, holds ? player : other, holds ? x + 1 : -x);
    return holds;
}

/* FALSE if it is known already. */
static gboolean narrow(CwBisect *self, Set piece)
{
    Entry known = look_up(self, piece);

    if (self->is_stuck || known.sure[CW_LEFT] == -known.sure[CW_RIGHT])
        return FALSE;

    gint32 x = simplest(self, known.sure[CW_LEFT], -known.sure[CW_RIGHT]);
    if (!self->is_stuck && !exceeds(self, piece, CW_LEFT, x))
        exceeds(self, piece, CW_RIGHT, -x);
    return !self->is_stuck;
}

/* A bound far from the value is proved quickly. So a large piece, whose search may never end, is
 * first closed in on from whichever side is cheaper. FALSE if it is not for that. */
static gboolean close_in(CwBisect *self, Set piece)
{
    Entry known = look_up(self, piece);
    CwPlayer player = self->effort[CW_LEFT] <= self->effort[CW_RIGHT] ? CW_LEFT : CW_RIGHT;
    guint64 before = cw_store_get_steps(self->store);

    if (self->is_stuck || count_of(piece) < LARGE_PIECE ||
        known.sure[CW_LEFT] / 2 + known.sure[CW_RIGHT] / 2 > -2 * ONE)
        return FALSE;
    exceeds(self, piece, player, (known.sure[player] & -ONE) + ONE);
    self->effort[player] = cw_store_get_steps(self->store) - before;
    return !self->is_stuck;
}

static gint32 exact_value(CwBisect *self, Set piece)
{
    while (narrow(self, piece))
        continue;
    return look_up(self, piece).sure[CW_LEFT];
}

/* Moves are tried from the top of the picture down. Those are most often the best, and with one
 * order throughout, different lines of play meet in the same positions. */
static void order_edges(CwBisect *self, const GArray *strokes)
{
    Set placed = 0;
    guint next = strokes->len;

    for (Set reached = 1, more = 0; next > 0; reached |= more)
        for (guint i = 0; i < strokes->len; i++) {
            Set ends =
                only(cw_stroke_at(strokes, i)->ends[0]) | only(cw_stroke_at(strokes, i)->ends[1]);

            if (ends & reached && !(placed & only(i))) {
                self->edge_of[i] = (guint8)--next;
                placed |= only(i);
                more |= ends;
            }
        }
}

CwBisect *cw_bisect_new(const GArray *strokes, CwStore *store)
{
    g_return_val_if_fail(strokes->len <= CW_BISECT_MAX_EDGES && store, NULL);

    CwBisect *self = g_new0(CwBisect, 1);

    *self = (CwBisect){store, .table = g_new0(Entry, 1U << FIRST_BITS), .bits = FIRST_BITS};
    order_edges(self, strokes);
    for (guint i = 0; i < 2 * strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i / 2);
        guint edge = self->edge_of[i / 2];

        self->all |= only(edge);
        self->owned[stroke->colour == CW_BLUE ? CW_LEFT : CW_RIGHT] |= only(edge);
        self->ends[edge][i % 2] = (guint8)stroke->ends[i % 2];
        self->at[stroke->ends[i % 2]] |= only(edge);
    }
    for (guint i = 0; i < 2 * strokes->len; i++)
        self->near[i / 2] |= self->ends[i / 2][i % 2] ? self->at[self->ends[i / 2][i % 2]] : 0;
    return self;
}

void cw_bisect_free(CwBisect *self)
{
    g_free(self->table);
    g_free(self);
}

gboolean cw_bisect_narrow(CwBisect *self, guint cut, CwInterval *interval)
{
    g_return_val_if_fail(self && interval, FALSE);

    Pieces pieces;

    find_pieces(self, self->all & ~(cut ? only(self->edge_of[cut - 1]) : 0), &pieces);

    Option all = add_pieces(self, &pieces);
    gboolean narrowed = all.piece && (close_in(self, all.piece) || narrow(self, all.piece));
    Entry known = all.piece ? look_up(self, all.piece) : (Entry){0};

    if (!self->is_stuck)
        *interval = (CwInterval){all.rest + known.sure[CW_LEFT], all.rest - known.sure[CW_RIGHT]};
    return narrowed;
}
