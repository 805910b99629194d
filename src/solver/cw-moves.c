#include "cw-moves.h"

int cw_place_compare(gconstpointer a, gconstpointer b)
{
    const CwPlace *x = a;
    const CwPlace *y = b;

    return x->component != y->component ? cw_compare_counts(&x->component, &y->component)
                                        : cw_compare_counts(&x->edge, &y->edge);
}

CwMoves *cw_moves_new(const CwPosition *position)
{
    g_return_val_if_fail(position != NULL, NULL);

    CwMoves *self = g_new(CwMoves, 1);

    CW_FOR_EACH_PLAYER (player)
        self->of[player] = g_array_new(FALSE, FALSE, sizeof(CwMove));
    for (guint c = 0; c < position->count; c++)
        for (guint edge = cw_position_length(position, c); edge > 0; edge--) {
            CwMove move = {.place = {c, edge}};
            CwColour cutters = cw_position_cutters(position, move.place);

            CW_FOR_EACH_PLAYER (player)
                if (cw_colour_allows(cutters, player))
                    g_array_append_val(self->of[player], move);
        }
    return self;
}

void cw_moves_free(CwMoves *self)
{
    CW_FOR_EACH_PLAYER (player)
        g_array_unref(self->of[player]);
    g_free(self);
}

guint cw_moves_count(const CwMoves *self, CwPlayer player, CwVerdict wins)
{
    guint count = 0;

    for (guint i = 0; i < self->of[player]->len; i++)
        count += cw_moves_at(self, player, i)->wins == wins;
    return count;
}

guint cw_moves_run_length(const GPtrArray *moves, guint first)
{
    CwMove *const *run = (CwMove *const *)moves->pdata + first;
    guint count = 1;

    while (first + count < moves->len && run[count]->place.component == run[0]->place.component)
        count++;
    return count;
}

void cw_moves_decide(CwMoves *self, CwOutcome (*outcome_after)(gconstpointer data, CwPlace cut),
                     gconstpointer data)
{
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < self->of[player]->len; i++) {
            CwMove *move = cw_moves_at(self, player, i);
            CwOutcome after = move->wins == CW_VERDICT_UNKNOWN ? outcome_after(data, move->place)
                                                               : CW_OUTCOME_UNKNOWN;

            if (after != CW_OUTCOME_UNKNOWN)
                move->wins = cw_verdict(!cw_outcome_wins_first(after, cw_opponent(player)));
        }
}

typedef struct {
    const guint *before; /* by component: the edges of those before it */
    const guint8 *outcomes;
} Table;

static CwOutcome look_up(gconstpointer data, CwPlace cut)
{
    const Table *table = data;

    return table->outcomes[table->before[cut.component] + cut.edge];
}

void cw_moves_decide_all(CwMoves *self, const CwPosition *position, const guint8 *outcomes)
{
    g_autofree guint *before = g_new0(guint, position->count);

    for (guint c = 1; c < position->count; c++)
        before[c] = before[c - 1] + cw_position_length(position, c - 1);
    cw_moves_decide(self, look_up, &(Table){.before = before, .outcomes = outcomes});
}

const CwMove *cw_moves_choose(const CwMoves *self, CwPlayer player)
{
    static const int BEST_RANK[] = {
        [CW_VERDICT_NO] = 1, [CW_VERDICT_UNKNOWN] = 2, [CW_VERDICT_YES] = 3};
    const CwMove *choice = NULL;
    int top = 0;

    for (guint i = 0; i < self->of[player]->len; i++) {
        const CwMove *move = cw_moves_at(self, player, i);
        int rank = BEST_RANK[move->best] + (move->wins == CW_VERDICT_YES ? 3 : 0);

        if (rank > top) {
            top = rank;
            choice = move;
        }
    }
    if (choice && choice->wins != CW_VERDICT_YES &&
        cw_moves_count(self, player, CW_VERDICT_UNKNOWN) > 0)
        return NULL;
    return choice;
}
