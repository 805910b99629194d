/* How the value of a position is found, as data. A decomposition is one level of it: a list of
 * steps, each of which may lead to a decomposition of its own. Finding one takes no values; those
 * come when a step is worked. All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-position.h"
#include "cw-working.h"

typedef struct {
    CwSpan span;  /* it finds the value of these edges, standing alone on the ground */
    CwSpan part;  /* the edges that it brings in, and that its name stands for */
    CwSpan inner; /* the Sᵢ of that part, which has a decomposition of its own; may be empty */
    guint first, last; /* the subscripts of its name; they differ if it takes several parts */
} CwStep;

typedef struct {
    const char *title;           /* the rule by which the position comes apart; translated */
    const char *letter;          /* that the names of the steps start with */
    const char *const *glossary; /* what its letters mean; not yet translated, and ended by NULL */
    char *prefix;                /* what the subscripts start with: "3," inside S₃ */
    char *name;                  /* without dollars: G, G₂ or S₃ */
    char *formula;               /* without dollars: how the results of the steps make the whole */
    GArray *steps;               /* of CwStep, each after those that it needs */
} CwDecomposition;

/* The decomposition of a whole component, or of the `inner` span of a step, in normal play. With
 * `runs`, consecutive edges that can be read as one string make one step. */
CwDecomposition *cw_decomposition_new(const CwPosition *position, CwSpan span, gboolean runs);
void cw_decomposition_free(CwDecomposition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwDecomposition, cw_decomposition_free)

static inline CwStep cw_decomposition_step(const CwDecomposition *self, guint index)
{
    return g_array_index(self->steps, CwStep, index);
}

/* A new string, such as "$M_{3}$". */
char *cw_decomposition_name_step(const CwDecomposition *self, CwStep step);

/* Translated sentences that say what all the letters of the working mean, in a new array. */
GPtrArray *cw_decomposition_glossary(const CwDecomposition *self);

/* Finds the value of a step, and the rule that gives it. Check the store afterwards. */
CwWorking *cw_step_work(const CwPosition *position, CwStep step, CwStore *store,
                        CwSymbols *symbols);

/* Under Clockwise rules, a new copy of the `prefix` of a span's decomposition. */
char *cw_trunk_write_prefix(const CwPosition *position, CwSpan span);
