/* What a search has proved of a picture, in fixed point.
 *
 * Every picture is a number plus an infinitesimal. A bound says that this number is at least x for
 * a player, and its lowest bits, the marks, say more about the picture and x itself. */
#pragma once

#include "cw-player.h"

#define CW_FIXED_PLACES 24

/* As Left sees them. Without green a picture is its number, so one bit is enough: it is always at
 * least x, and the bit says that it is more. */
typedef enum {
    CW_MARK_WINS_FIRST = 1,  /* G ≤ x is false */
    CW_MARK_WINS_SECOND = 2, /* G ≥ x */
    CW_MARKS_BLUE_RED = 1,   /* all the marks at once say that the number is more than x */
    CW_MARKS_MIXED = 7,
} CwFixedMarks;

typedef struct {
    gint32 at_least[2]; /* by player: a lower bound as that player sees it */
} CwFixedBounds;

#define CW_NO_BOUNDS ((CwFixedBounds){{-G_MAXINT32 + 7, -G_MAXINT32 + 7}})

/* Whether a bound proves all that `claim` says. `marks` is the mask of the marks in use. */
static inline gboolean cw_fixed_proves(gint32 bound, gint32 claim, gint32 marks)
{
    return bound > (claim | marks) || (bound >= claim && (bound & claim) == claim);
}

/* What two bounds say together. */
static inline gint32 cw_fixed_join(gint32 a, gint32 b, gint32 marks)
{
    return ((a ^ b) & ~marks) == 0 ? a | b : MAX(a, b);
}

/* The bound that holds for the opponent when a claim is false. */
static inline gint32 cw_fixed_deny(gint32 claim, gint32 marks)
{
    gint32 mark = claim & marks;

    return -(claim - mark) | (mark == CW_MARK_WINS_FIRST    ? marks & CW_MARK_WINS_SECOND
                              : mark == CW_MARK_WINS_SECOND ? CW_MARK_WINS_FIRST
                                                            : marks - mark);
}

/* Whether bounds tell if a claim for `player` is true. */
static inline gboolean cw_fixed_decides(CwFixedBounds known, CwPlayer player, gint32 claim,
                                        gint32 marks)
{
    return cw_fixed_proves(known.at_least[player], claim, marks) ||
           cw_fixed_proves(known.at_least[cw_opponent(player)], cw_fixed_deny(claim, marks), marks);
}

/* Whether the number is known, and also how the picture compares with it. */
static inline gboolean cw_fixed_is_settled(CwFixedBounds known, gint32 marks)
{
    gint32 x = known.at_least[CW_LEFT] & ~marks;

    return x == -(known.at_least[CW_RIGHT] & ~marks) &&
           cw_fixed_decides(known, CW_LEFT, x | CW_MARK_WINS_FIRST, marks) &&
           cw_fixed_decides(known, CW_RIGHT, -x | CW_MARK_WINS_FIRST, marks);
}

/* Whether the picture is known to equal its number. */
static inline gboolean cw_fixed_is_number(CwFixedBounds known, gint32 marks)
{
    return cw_fixed_is_settled(known, marks) &&
           !((known.at_least[CW_LEFT] | known.at_least[CW_RIGHT]) & CW_MARK_WINS_FIRST);
}
