/* The notes of many cases. Each kind is said once, for the first case that gives it, in whatever
 * order the threads meet the cases. */
#pragma once

#include "cw-scanner.h"

/* A case by its size, which is 0 unless the family is a claim, and by the place of each variable in
 * its range. */
typedef struct {
    guint64 size;
    guint indices[CW_MAX_VARIABLES];
} CwCaseKey;

/* Orders cases by size, and then as their family lists them. */
int cw_case_compare(const CwCaseKey *a, const CwCaseKey *b);

typedef struct CwCaseNotes CwCaseNotes;

CwCaseNotes *cw_case_notes_new(void);
/* Empties the notes of one case, which may be NULL, and keeps those that come first so far. Of two
 * cases with one key, the first has the shorter title. Any thread may call it. */
void cw_case_notes_offer(CwCaseNotes *self, const CwCaseKey *key, const CwBindings *bindings,
                         GPtrArray *own);
/* Frees them, after adding each to `notes`, which may be NULL, with the title of its case.
 * A kind that is there already is left out. */
void cw_case_notes_end(CwCaseNotes *self, GPtrArray *notes);
