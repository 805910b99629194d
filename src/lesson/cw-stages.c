#include "cw-stages.h"

static gboolean has_answer(const CwRecord *record)
{
    const CwBody *body = record->body;

    if (body->ask)
        return !g_str_equal(body->ask, "open");
    return record->kind == CW_RECORD_POSITION && !body->prose;
}

/* A page that has nothing to reveal is answered from the start. */
guint cw_stages_find_answer(const CwRecord *record)
{
    guint hints = g_strv_length((char **)record->body->hints);

    return hints + (has_answer(record) || record->body->after);
}

guint cw_stages_count(const CwRecord *record)
{
    return cw_stages_find_answer(record) + 1 + (has_answer(record) && record->body->after);
}

CwStage cw_stage_at(const CwRecord *record, guint index)
{
    guint last = cw_stages_count(record) - 1;
    guint reached = MIN(index, last);
    guint hints = g_strv_length((char **)record->body->hints);

    return (CwStage){.hints = reached <= hints ? reached : 0,
                     .shows_answer = reached > hints && has_answer(record),
                     .shows_after = reached == last && record->body->after,
                     .is_answered = reached >= cw_stages_find_answer(record)};
}

CwShows cw_stage_shows(const CwRecord *record, CwStage stage)
{
    CwShows given = cw_page_shows(record, FALSE);

    return given ? given | (cw_page_shows(record, stage.is_answered) & CW_SHOWS_PARTS) : 0;
}
