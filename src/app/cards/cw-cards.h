/* The cards of the side panel. Each follows the document. */
#pragma once

#include "cw-view.h"

/* The total, who wins, and more about the value. */
#define CW_TYPE_VALUE_CARD (cw_value_card_get_type())
G_DECLARE_FINAL_TYPE(CwValueCard, cw_value_card, CW, VALUE_CARD, CwView)

/* The decomposition of the current component, a row for each step. Activating one explains it. */
#define CW_TYPE_STEPS_CARD (cw_steps_card_get_type())
G_DECLARE_FINAL_TYPE(CwStepsCard, cw_steps_card, CW, STEPS_CARD, CwView)

/* Each player's best move, and on request all moves. Activating one explores on from there. */
#define CW_TYPE_MOVES_CARD (cw_moves_card_get_type())
G_DECLARE_FINAL_TYPE(CwMovesCard, cw_moves_card, CW, MOVES_CARD, CwView)

/* The components of a sum, and how two of them compare. */
#define CW_TYPE_SUM_CARD (cw_sum_card_get_type())
G_DECLARE_FINAL_TYPE(CwSumCard, cw_sum_card, CW, SUM_CARD, CwView)

/* Why the current line of the explanation holds. */
#define CW_TYPE_REASON_CARD (cw_reason_card_get_type())
G_DECLARE_FINAL_TYPE(CwReasonCard, cw_reason_card, CW, REASON_CARD, CwView)

/* The widget with which its argument ends; what follows may be left unread. */
GtkWidget *cw_reason_card_get_sentences(CwReasonCard *self);

/* Why a row is its tree, and what the selected domino stands on and waits for. */
#define CW_TYPE_BIJECTION_CARD (cw_bijection_card_get_type())
G_DECLARE_FINAL_TYPE(CwBijectionCard, cw_bijection_card, CW, BIJECTION_CARD, CwView)

/* Who plays, and the moves so far. */
#define CW_TYPE_PLAY_CARD (cw_play_card_get_type())
G_DECLARE_FINAL_TYPE(CwPlayCard, cw_play_card, CW, PLAY_CARD, CwView)
