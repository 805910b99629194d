/* How the value of a component is found, as data. A decomposition is one level of it: a list of
 * steps, each of which may lead to a decomposition of its own. Finding one takes no values; those
 * come when a step is worked. All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-clockwise.h"
#include "cw-graph.h"
#include "cw-subject.h"
#include "cw-working.h"
#include "cw-write-value.h"

typedef struct {
    CwSpan span;  /* it finds the value of these edges, standing alone on the ground */
    CwSpan part;  /* the edges that it brings in, and that its name stands for */
    CwSpan inner; /* the Sᵢ of that part, which has a decomposition of its own; may be empty */
    guint first, last; /* which Mᵢ it takes, from 1; for a Tₖ, both are k */
    CwSpan base; /* if the span is an ordinal sum, the edges under the colon; otherwise empty */
} CwStep;

/* The longest value of a span that a label writes out. A branch's must fit between two stems. */
static inline gsize cw_span_brief(const CwPosition *position)
{
    return cw_position_has_dominoes(position) ? CW_LABEL_BRIEF : 8;
}

/* A sentence that says what some letters mean. A text needs it if it has `sign`. */
typedef struct {
    const char *sign;
    const char *sentence; /* not yet translated */
} CwGlossaryEntry;

typedef struct {
    CwSubject subject;
    CwParts parts;                   /* its Mᵢ, under Clockwise rules */
    const char *title;               /* the rule by which it comes apart; translated */
    const CwGlossaryEntry *glossary; /* ended by an empty entry */
    char *formula; /* without dollars: how the results of the steps make the whole */
    GArray *steps; /* of CwStep, each after those that it needs */
} CwDecomposition;

/* The decomposition of a subject of one component, in normal play. With `runs`, consecutive edges
 * that can be read as one string make one step. */
CwDecomposition *cw_decomposition_new(const CwSubject *subject, gboolean runs);
void cw_decomposition_free(CwDecomposition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwDecomposition, cw_decomposition_free)

static inline CwStep cw_decomposition_step(const CwDecomposition *self, guint index)
{
    return g_array_index(self->steps, CwStep, index);
}

/* A new string without dollars: the name of the `part` of a step, such as M₃ or T₅. */
char *cw_decomposition_name_part(const CwDecomposition *self, CwStep step);

/* A new string without dollars: a step as the literal form of its base, under the value of what
 * stands on that. NULL if it has no base. `value` writes the value of a span of the subject. */
char *cw_decomposition_write_sum(const CwDecomposition *self, CwStep step,
                                 const char *(*value)(gpointer data, CwSpan span), gpointer data);

/* What a step finds the value of, such as M₃ : M₄ or T₅. */
CwSubject cw_decomposition_subject(const CwDecomposition *self, CwStep step);

/* The Sᵢ of a step. */
CwSubject cw_decomposition_inner(const CwDecomposition *self, CwStep step);

/* A new array of new strings: sentences that say what the letters mean in a text about a subject.
 */
GPtrArray *cw_explain_letters(const CwSubject *subject, const char *text);

/* Finds the value of a step, and the rule that gives it. Check the store afterwards. */
CwWorking *cw_decomposition_work(const CwDecomposition *self, CwStep step, CwStore *store,
                                 CwSymbols *symbols);

/* How the value of a branch follows from its first block. */
typedef enum {
    CW_BRANCH_BY_MOVES,
    CW_BRANCH_BY_COLON, /* that block is one edge, and the rest is the subordinate */
    CW_BRANCH_BY_FUSION,
} CwBranchRule;

/* For a graph that has one block on the ground. */
CwBranchRule cw_branch_rule(const CwRuleset *ruleset, const CwGraph *branch);

/* The branches of a graph that follow edge `after` and stand on one vertex, named as a sum of Tₖ.
 * `graph` is that of the subject's one component. */
CwSubject cw_subject_branches(const CwSubject *self, const CwGraph *graph, guint after);
