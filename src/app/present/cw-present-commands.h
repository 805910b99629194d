/* What the keys, the clicker and the buttons of a presentation do. */
#pragma once

#include "cw-canvas.h"
#include "cw-command.h"
#include "cw-view.h"

/* Whether a presentation is on, and the key of the call is for it. A game keeps the keys that
 * choose and cut an edge, and a "what if" and the side panel all but those of a clicker. */
gboolean cw_present_takes(const CwCall *call);

/* Goes the way of the command's number. Forwards, a page shows its stages or the steps of its
 * explanation, and then the next one comes. Backwards, a game is taken back move by move. */
void cw_present_advance(const CwCall *call);

/* Goes to the first page for Home, and otherwise to the last. */
void cw_present_go_to_end(const CwCall *call);

/* Adds the digit of the key to the number of the page to go to. */
void cw_present_type_digit(const CwCall *call);

/* Takes back one thing: a blank screen, a typed number, a game or an explanation, a "what if", and
 * last the presentation. */
void cw_present_leave(const CwCall *call);

/* Starts a game, in which the computer is the player in the command's number, or −1. */
void cw_present_play(const CwCall *call);

/* Starts a game against the computer with a cut, or says why that cannot be made. It is made by the
 * player whose move the page asks for, and otherwise by one who may. */
void cw_present_cut(CwCanvas *canvas, CwPlace edge);
