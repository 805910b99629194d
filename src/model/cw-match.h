/* A game being played: where it began, the moves so far, and how many of them are shown. */
#pragma once

#include "cw-position.h"

typedef struct {
    CwPlace place; /* in the position that it is made in */
    guint number;  /* of that edge, for the user */
} CwMatchMove;

/* Only the page changes its fields. */
typedef struct {
    CwPosition *start;
    CwPosition *position; /* after the moves that are shown */
    CwPlayer first;
    int computer;  /* the player that it plays, or −1 */
    GArray *moves; /* of CwMatchMove */
    guint shown;
    gboolean is_free; /* there are no turns: anyone may move */

    /* The number of the last move that threw a win away, or 0; and one that would have kept it. */
    guint blunder;
    CwMatchMove better;
} CwMatch;

CwMatch *cw_match_new(CwPosition *start, CwPlayer first, int computer);
void cw_match_free(CwMatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMatch, cw_match_free)

static inline gboolean cw_match_by_computer(const CwMatch *self, CwPlayer player)
{
    return self->computer == (int)player;
}

/* Who makes the move with this index. */
static inline CwPlayer cw_match_mover(const CwMatch *self, guint index)
{
    return index % 2 ? cw_opponent(self->first) : self->first;
}

static inline CwPlayer cw_match_turn(const CwMatch *self)
{
    return cw_match_mover(self, self->shown);
}

/* Whether the player to move has no move. That loses, or under misère play wins. */
gboolean cw_match_is_over(const CwMatch *self);

static inline CwPlayer cw_match_winner(const CwMatch *self)
{
    return self->start->rules.misere ? cw_match_turn(self) : cw_opponent(cw_match_turn(self));
}

/* The players who may cut now, as a colour. */
static inline CwColour cw_match_cutters(const CwMatch *self)
{
    return self->is_free ? CW_GREEN : 1U << cw_match_turn(self);
}

/* Whether the player to move may take this edge; the error says why not. */
gboolean cw_match_check(const CwMatch *self, CwPlace place, GError **error);

/* Makes a legal move, in place of any that are not shown. */
void cw_match_play(CwMatch *self, CwPlace place);

void cw_match_show(CwMatch *self, guint count);

/* Takes back moves, up to and including the last one that a person made. */
gboolean cw_match_can_take_back(const CwMatch *self);
void cw_match_take_back(CwMatch *self);

/* A new sentence with the last move that is shown, if the computer made it; otherwise NULL. */
char *cw_match_describe_reply(const CwMatch *self);
