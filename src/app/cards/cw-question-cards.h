/* The cards for the question of a page. */
#pragma once

#include "cw-view.h"

/* All that a reader needs: the next two cards, the hints, and the way to what the page holds back.
 */
#define CW_TYPE_QUESTION_CARD (cw_question_card_get_type())
G_DECLARE_FINAL_TYPE(CwQuestionCard, cw_question_card, CW, QUESTION_CARD, CwView)

/* What is asked, and the controls that answer it. */
#define CW_TYPE_RESPONSE_CARD (cw_response_card_get_type())
G_DECLARE_FINAL_TYPE(CwResponseCard, cw_response_card, CW, RESPONSE_CARD, CwView)

/* What has come of an answer: why it is wrong, the game that shows so, or the key. */
#define CW_TYPE_VERDICT_CARD (cw_verdict_card_get_type())
G_DECLARE_FINAL_TYPE(CwVerdictCard, cw_verdict_card, CW, VERDICT_CARD, CwView)

/* Where an author sets the question. */
#define CW_TYPE_QUESTION_FORM (cw_question_form_get_type())
G_DECLARE_FINAL_TYPE(CwQuestionForm, cw_question_form, CW, QUESTION_FORM, CwView)

/* Scrolls a part of a card into view, once that has been laid out. */
void cw_card_reveal(GtkWidget *part);
