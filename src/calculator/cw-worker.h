/* What one thread has for answering the same lines in one case after another: the values of the
 * variables, and a store and a cache that the cases share. Families, claims and searches all work
 * through it. */
#pragma once

#include "cw-calc.h"

/* A line of a family, its condition or the argument of a range. It is read when it is first needed,
 * and again only when binding its variables is not enough. */
typedef struct {
    CwScanner text;
    CwScope scope;
    gboolean is_condition;    /* it must be true or false */
    CwExpression *expression; /* starts as NULL */
} CwClause;

void cw_clause_clear(CwClause *self);

typedef struct {
    CwStore *leader; /* gives each case its budget, and can cancel the work */
    CwStore *store;
    CwCache *cache;
    guint uses; /* of that store */
    CwBindings bindings;
    GPtrArray *notes;  /* of all that it has run; NULL if nobody listens */
    gboolean is_drawn; /* a clause has named the drawing */
} CwWorker;

void cw_worker_init(CwWorker *self, CwStore *leader, gboolean keeps_notes);
void cw_worker_clear(CwWorker *self);

/* The store in which to make the next value for a variable. */
CwStore *cw_worker_get_store(CwWorker *self);
/* Gives a variable a value, in any store, or a position, which it takes. The name stays. */
void cw_worker_bind(CwWorker *self, guint variable, CwBinding binding);

typedef enum {
    CW_CASE_UNDECIDED, /* past the budget, or a limit */
    CW_CASE_UNDEFINED, /* the clause has no meaning in this case, as aw({1|0}) has none */
    CW_CASE_ANSWERED,
    CW_CASE_STOPPED, /* the clause cannot be read, or the work is cancelled */
} CwCaseResult;

/* Does what is wanted with a clause; FALSE on error. It may be called twice for one case, so the
 * second call must replace what the first has left. */
typedef gboolean (*CwClauseFunc)(CwExpression *expression, gpointer data, GError **error);

/* Calls a function on a clause with the present bindings. Any result but an answer has an error. */
CwCaseResult cw_worker_run(CwWorker *self, CwClause *clause, CwClauseFunc func, gpointer data,
                           GError **error);
/* The same, for the answer of the calculator. */
CwCaseResult cw_worker_answer(CwWorker *self, CwClause *clause, CwResult *result, GError **error);
