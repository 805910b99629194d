#include "cw-page-content.h"

#include "cw-clockwise.h"

#define EITHER_FORM (CW_SHOWS_TREE | CW_SHOWS_DOMINOES)

/* The question of a record; NULL if it asks none, or none that can be read. */
static CwQuestion *find_question(const CwRecord *record)
{
    return record->body->ask ? cw_question_new(record, NULL) : NULL;
}

/* The forms that can be drawn of a position: parts lie on a tree, and not all rules have rows. */
static CwShows suit_position(CwShows forms, const CwPosition *position)
{
    if (!cw_position_has_dominoes(position))
        return forms ? CW_SHOWS_TREE | (forms & CW_SHOWS_PARTS) : 0;
    return forms & CW_SHOWS_PARTS && !(forms & EITHER_FORM) ? forms | CW_SHOWS_TREE : forms;
}

CwShows cw_page_shows(const CwRecord *record, gboolean is_answered)
{
    if (record->kind != CW_RECORD_POSITION)
        return 0;

    g_autoptr(CwQuestion) question = find_question(record);
    const CwQuestionInfo *info = question ? cw_question_info(question->kind) : NULL;
    CwShows usual = info ? info->gives : EITHER_FORM | CW_SHOWS_PARTS;
    CwShows hidden = info && !is_answered ? info->hides : 0;
    CwShows chosen = suit_position(record->body->shows, record->position) & ~hidden;

    return chosen & ~(guint)CW_SHOWS_PARTS ? chosen : suit_position(usual, record->position);
}

gboolean cw_page_has_answer(const CwRecord *record)
{
    return record->body->ask || record->body->after ||
           (record->kind == CW_RECORD_POSITION && !record->body->prose);
}
