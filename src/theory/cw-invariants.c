#include "cw-invariants.h"

#define REMOTE 63U

CwInvariants cw_invariants_of_plain(CwGame *number, guint nimber)
{
    guint64 itself = nimber <= REMOTE ? (guint64)1 << nimber : 0;

    return (CwInvariants){.level = number,
                          .beats_nimbers = {itself, itself},
                          .weight = 0,
                          .has_weight = TRUE,
                          .has_remote_star = nimber < REMOTE};
}

/* Fills in `beats_nimbers`. G ≥ ∗n unless a Right option of G is ≤ ∗n, or G ≤ ∗m for some m < n.
 * So the first n that no option spoils for one player shuts the other player out from there on.
 * `open` has, by player, a bit for each n that no option spoils. */
static void find_nimbers(CwInvariants *self, const guint64 open[2])
{
    guint64 first = (open[CW_LEFT] | open[CW_RIGHT]) & -(open[CW_LEFT] | open[CW_RIGHT]);

    CW_FOR_EACH_PLAYER (player)
        self->beats_nimbers[player] =
            open[player] & (open[cw_opponent(player)] & first ? first : G_MAXUINT64);
}

/* The calculus of cw-measures.c, where {left − 2 | right + 2} is an integer. */
static void find_weight(CwInvariants *self, gint32 left, gint32 right)
{
    self->has_weight = self->has_weight && self->has_remote_star && left - 1 <= right + 1;
    if (self->beats_nimbers[CW_LEFT] >> REMOTE)
        self->weight = right + 1;
    else if (self->beats_nimbers[CW_RIGHT] >> REMOTE)
        self->weight = left - 1;
}

CwInvariants cw_invariants_of_form(GPtrArray *const options[2], CwGame *stop)
{
    CwInvariants self = {.level = stop, .has_weight = TRUE, .has_remote_star = TRUE};
    guint64 open[2] = {G_MAXUINT64, G_MAXUINT64};
    gint32 best[2] = {-G_MAXINT32 / 2, -G_MAXINT32 / 2}; /* weights, as each player sees them */

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < options[player]->len; i++) {
            const CwInvariants *option = &((CwGame *)options[player]->pdata[i])->invariants;

            if (option->level != stop)
                return (CwInvariants){NULL};
            open[cw_opponent(player)] &= ~option->beats_nimbers[player];
            best[player] = MAX(best[player], option->weight * cw_player_sign(player));
            self.has_weight &= option->has_weight;
            self.has_remote_star &= option->has_remote_star;
        }
    find_nimbers(&self, open);

    /* A form may equal a nimber one larger than all of its own. */
    self.has_remote_star &=
        (self.beats_nimbers[CW_LEFT] & self.beats_nimbers[CW_RIGHT]) >> REMOTE == 0;
    find_weight(&self, best[CW_LEFT], -best[CW_RIGHT]);
    return self;
}
