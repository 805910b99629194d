/* Presenting to a class. The widget holds the views of the page as its "child". While the window is
 * presenting, it fills the screen, and adds the page's title above them, the verdict below, and
 * buttons that stand in for a clicker. */
#pragma once

#include "cw-command.h"
#include "cw-view.h"

#define CW_TYPE_PRESENTER (cw_presenter_get_type())
G_DECLARE_FINAL_TYPE(CwPresenter, cw_presenter, CW, PRESENTER, CwView)

/* Whether a presentation is on, and the key of the call is for it: in a game the arrows choose an
 * edge, and the side panel keeps all its keys but those of a clicker. */
gboolean cw_presenter_takes(const CwCall *call);

/* Goes the way of the command's number. Forwards, a page shows its value or the steps of its
 * explanation, and then the next one comes. Backwards, a game is taken back move by move. */
void cw_presenter_advance(const CwCall *call);

/* Goes to the first page for Home, and otherwise to the last. */
void cw_presenter_go_to_end(const CwCall *call);

/* From a game or an explanation this goes back to the page, and only from there out of the
 * presentation. */
void cw_presenter_leave(const CwCall *call);

/* Starts a game, in which the computer is the player in the command's number, or −1. */
void cw_presenter_play(const CwCall *call);
