/* Going through the cases of a family: each choice of its variables that meets its condition. The
 * last variable changes fastest. */
#pragma once

#include "cw-case-notes.h"
#include "cw-family.h"
#include "cw-thread.h"
#include "cw-worker.h"

/* A family, and what it is answered with. */
typedef struct {
    const CwFamily *family;
    CwScope scope;
    CwStore *store;          /* gives each case its budget, and can cancel the work */
    CwProgressFunc progress; /* may be NULL */
    gpointer data;
    GPtrArray *notes; /* gets the notes on how the cases were read; may be NULL */
} CwFamilyPlan;

/* The case that a thread has reached. Its worker has the bindings. */
typedef struct {
    CwWorker worker;
    CwClause line;
    CwCaseKey key;
    /* A visit sets this if the cases that are larger than this one need no visit. */
    gboolean is_enough;
} CwCase;

/* Any result but an answer needs an error. */
typedef CwCaseResult (*CwCaseFunc)(CwCase *self, gpointer data, GError **error);

typedef enum {
    CW_CASES_IN_ORDER,
    CW_CASES_ON_ALL_CORES,
    CW_CASES_LAST, /* only that one, and none if the family has a condition */
} CwCaseOrder;

/* What the visits came to. After one that was enough, the counts are of the cases up to about its
 * size, and so do not depend on the threads. */
typedef struct {
    guint64 counts[CW_CASE_STOPPED];
    /* For each kind of case that has no answer, a note that names the smallest; or NULL. */
    GError *gaps[CW_CASE_ANSWERED];
    gboolean is_drawn; /* the family names the drawing */
} CwCaseTally;

void cw_case_tally_clear(CwCaseTally *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwCaseTally, cw_case_tally_clear)

/* Visits the cases, after checking that they are within the limit: that for a list of members,
 * unless the family is a claim. FALSE if a visit stops the work; the error then names the case. */
gboolean cw_cases_visit(const CwFamilyPlan *plan, CwCaseOrder order, CwCaseFunc visit,
                        gpointer data, CwCaseTally *tally, GError **error);
