#include "cw-stages.h"

/* What a page has to reveal. */
typedef struct {
    guint hints;
    gboolean has_key;
    guint answer, last; /* the indices of those stages */
} Plan;

/* A page that has nothing to reveal is answered from the start. */
static Plan plan_stages(const CwRecord *record)
{
    gboolean has_after = record->body->after != NULL;
    Plan plan = {.hints = g_strv_length((char **)record->body->hints),
                 .has_key = cw_page_has_key(record)};

    plan.answer = plan.hints + (plan.has_key || has_after);
    plan.last = plan.answer + (plan.has_key && has_after);
    return plan;
}

guint cw_stages_find_answer(const CwRecord *record)
{
    return plan_stages(record).answer;
}

guint cw_stages_count(const CwRecord *record)
{
    return plan_stages(record).last + 1;
}

CwStage cw_stage_at(const CwRecord *record, guint index)
{
    Plan plan = plan_stages(record);
    guint reached = MIN(index, plan.last);

    return (CwStage){.hints = reached <= plan.hints ? reached : 0,
                     .shows_answer = reached > plan.hints && plan.has_key,
                     .shows_after = reached == plan.last && record->body->after,
                     .is_answered = reached >= plan.answer};
}

CwShows cw_stage_shows(const CwRecord *record, CwStage stage)
{
    CwShows given = cw_page_shows(record, FALSE);

    return given && stage.is_answered ? given | (cw_page_shows(record, TRUE) & CW_SHOWS_PARTS)
                                      : given;
}
