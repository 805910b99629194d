#include "cw-method.h"

#include "cw-judge.h"
#include "cw-solver.h"
#include "cw-value.h"

static const CwMethod OUTCOME[] = {
    {.decide = cw_values_decide},
    {.decide = cw_solver_decide_briefly, .suits = cw_position_has_graphs},
    {0},
};

static const CwMethod MOVES[] = {
    {.decide = cw_values_judge},
    {0},
};

static const CwMethod MISERE[] = {
    {.decide = cw_solver_decide},
    {0},
};

const CwMethod *cw_inquiry_methods(const CwInquiry *self)
{
    const CwRuleset *ruleset = self->position->rules.set;

    if (self->position->rules.misere)
        return ruleset->misere_methods ? ruleset->misere_methods : MISERE;
    if (self->moves)
        return ruleset->move_methods ? ruleset->move_methods : MOVES;
    return ruleset->outcome_methods ? ruleset->outcome_methods : OUTCOME;
}

gboolean cw_inquiry_is_open(const CwInquiry *self, CwPlayer player)
{
    return cw_colour_allows(self->players, player) &&
           cw_moves_count(self->moves, player, CW_VERDICT_UNKNOWN) > 0 &&
           !(self->is_hasty && cw_moves_count(self->moves, player, CW_VERDICT_YES) > 0);
}

CwOutcome cw_inquiry_check(CwInquiry *self, CwOutcome outcome)
{
    return cw_store_check(self->store, self->error ? NULL : &self->error) ? outcome
                                                                          : CW_OUTCOME_UNKNOWN;
}

static gboolean suits(const CwMethod *method, const CwPosition *position)
{
    return !method->suits || method->suits(position);
}

static CwOutcome try_method(CwInquiry *self, const CwMethod *method, CwStore *store)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    const CwMethod *next = method + 1;

    self->store = scratch;
    self->next_steps = next->steps && suits(next, self->position)
                           ? next->steps(self->position, scratch)
                           : G_MAXUINT64;

    CwOutcome outcome = method->decide(self);

    self->store = NULL;
    CW_FOR_EACH_PLAYER (player)
        if (self->moves && cw_outcome_loses_first(outcome, player))
            for (guint i = 0; i < self->moves->of[player]->len; i++)
                cw_moves_at(self->moves, player, i)->wins = CW_VERDICT_NO;
    return outcome;
}

CwOutcome cw_inquiry_run(CwInquiry *self, CwStore *store)
{
    CwPosition *asked = cw_position_ref(self->position);
    CwOutcome outcome = CW_OUTCOME_UNKNOWN;

    for (const CwMethod *method = cw_inquiry_methods(self); method->decide; method++) {
        if (!suits(method, self->position))
            continue;
        outcome = try_method(self, method, store);
        if (self->moves ? !cw_inquiry_is_open(self, CW_LEFT) && !cw_inquiry_is_open(self, CW_RIGHT)
                        : outcome != CW_OUTCOME_UNKNOWN)
            break;
    }
    cw_position_unref(self->position);
    self->position = asked;
    return outcome;
}
