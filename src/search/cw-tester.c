#include "cw-tester.h"

#include "cw-error.h"
#include "cw-value.h"

#define KNOWN_BITS 18
/* A store serves so many tests, which share its games, before it is too large to be quick. */
#define TESTS_PER_STORE 2000U

typedef struct {
    CwFingerprint print;
    CwTestResult result; /* 0 while the slot is empty */
} Known;

struct CwTester {
    const CwCensusPlan *plan;
    CwStore *store;
    gpointer state;
    guint tests;  /* in that store */
    Known *known; /* a new value takes the place of any other with its slot */
};

/* What is tested: one of the first two, or else the nimber. */
typedef struct {
    const CwPosition *position;
    CwWalk *walk;
    guint nimber;
} Subject;

CwTester *cw_tester_new(const CwCensusPlan *plan)
{
    return g_memdup2(&(CwTester){.plan = plan, .known = g_new0(Known, 1 << KNOWN_BITS)},
                     sizeof(CwTester));
}

static void drop_store(CwTester *self)
{
    g_clear_pointer(&self->state, self->plan->condition->free_state);
    g_clear_pointer(&self->store, cw_store_unref);
    self->tests = 0;
}

void cw_tester_free(CwTester *self)
{
    drop_store(self);
    g_free(self->known);
    g_free(self);
}

static gboolean test_once(CwTester *self, Subject subject, GError **error)
{
    const CwCondition *condition = self->plan->condition;
    gboolean by_position = subject.position &&
                           (condition->needs_position || !cw_position_has_values(subject.position));
    CwGame *value = NULL;

    if (!self->store)
        self->store = cw_store_new_beside(self->plan->store);
    if (subject.walk)
        value = cw_walk_value(subject.walk, self->store, self->tests == 0);
    else if (!by_position)
        value = subject.position ? cw_position_value(subject.position, self->store, NULL, error)
                                 : cw_game_nimber(cw_game_zero(self->store), subject.nimber);
    self->tests++;
    return (value || by_position) &&
           condition->holds(condition->data, &self->state, self->store,
                            by_position ? subject.position : NULL, value, error);
}

/* What earlier tests have spent must not count against this one, so it gets a second try in a new
 * store. */
static CwTestResult test(CwTester *self, Subject subject, GError **error)
{
    for (;;) {
        g_autoptr(GError) failure = NULL;
        gboolean is_fresh = self->tests == 0;
        gboolean holds = test_once(self, subject, &failure);
        gboolean is_undefined = failure && failure->code == CW_ERROR_INPUT;

        if (self->tests == TESTS_PER_STORE || (failure && !is_undefined))
            drop_store(self);
        if (!failure)
            return holds ? CW_TEST_HOLDS : CW_TEST_FAILS;
        if (is_undefined || is_fresh) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return is_undefined ? CW_TEST_UNDEFINED : CW_TEST_UNDECIDED;
        }
    }
}

CwTestResult cw_tester_try_position(CwTester *self, const CwPosition *position, GError **error)
{
    return test(self, (Subject){.position = position}, error);
}

CwTestResult cw_tester_try_walk(CwTester *self, CwWalk *walk, GError **error)
{
    CwFingerprint print = walk->prints[walk->length];
    Known *known = &self->known[print.low >> (64 - KNOWN_BITS)];

    if (!known->result || known->print.low != print.low || known->print.high != print.high)
        *known = (Known){.print = print, .result = test(self, (Subject){.walk = walk}, error)};
    return known->result;
}

CwTestResult cw_tester_try_nimber(CwTester *self, guint nimber, GError **error)
{
    if (!self->known[nimber].result)
        self->known[nimber].result = test(self, (Subject){.nimber = nimber}, error);
    return self->known[nimber].result;
}
