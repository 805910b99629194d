/* Sums, negatives and ordinal sums of games. */
#pragma once

#include "cw-game.h"

CwGame *cw_game_add(CwGame *g, CwGame *h);
CwGame *cw_game_negate(CwGame *game);
CwGame *cw_game_subtract(CwGame *g, CwGame *h);

/* The sum of that many copies of the game, or of its negative. */
CwGame *cw_game_multiple(CwGame *game, mpz_srcptr times);

/* A literal form: the base of an ordinal sum, where more than the value matters. Dominated options
 * are dropped, which changes no ordinal sum, but reversible ones stay. */
typedef struct {
    CwStore *store;
    GPtrArray *options[2];
} CwForm;

/* The form { | }. */
CwForm *cw_form_new(CwStore *store);

/* The canonical form of a game, as a literal one. */
CwForm *cw_form_new_canonical(CwGame *game);

CwForm *cw_form_copy(const CwForm *self);
void cw_form_free(CwForm *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwForm, cw_form_free)

/* The value of base : subordinate. */
CwGame *cw_form_ordinal_sum(const CwForm *base, CwGame *subordinate);

/* Turns `base` into the literal form base : top. Ordinal sums of forms are associative, so a long
 * chain can be taken from the ground up, with each follower met once. */
void cw_form_extend(CwForm *base, const CwForm *top);

/* The value of a game in another store. */
CwGame *cw_game_copy(CwGame *game, CwStore *store);
