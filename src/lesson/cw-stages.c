#include "cw-stages.h"

/* A page that has nothing to reveal is answered from the start. */
guint cw_stages_find_answer(const CwRecord *record)
{
    guint hints = g_strv_length((char **)record->body->hints);

    return hints + (guint)cw_page_has_answer(record);
}

guint cw_stages_count(const CwRecord *record)
{
    return cw_stages_find_answer(record) + 1 + (cw_page_has_key(record) && record->body->after);
}

CwStage cw_stage_at(const CwRecord *record, guint index)
{
    guint last = cw_stages_count(record) - 1;
    guint reached = MIN(index, last);
    guint hints = g_strv_length((char **)record->body->hints);

    return (CwStage){.hints = reached <= hints ? reached : 0,
                     .shows_answer = reached > hints && cw_page_has_key(record),
                     .shows_after = reached == last && record->body->after,
                     .is_answered = reached >= cw_stages_find_answer(record)};
}

CwShows cw_stage_shows(const CwRecord *record, CwStage stage)
{
    CwShows given = cw_page_shows(record, FALSE);

    return given ? given | (cw_page_shows(record, stage.is_answered) & CW_SHOWS_PARTS) : 0;
}
