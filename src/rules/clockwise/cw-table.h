/* The comparison table: the order and the canonical forms of all prefixes of a three-colour row.
 *
 * Gₖ is the prefix of k edges. The table is a stack with a level for each k, and a level depends
 * only on those below it, so tables of rows that start alike share them. A level costs O(k) time
 * and bits, and nothing recurses. */
#pragma once

#include "cw-bits.h"
#include "cw-fingerprint.h"
#include "cw-tree.h"

typedef struct CwTable CwTable;

/* The table of the empty row. */
CwTable *cw_table_new(void);

/* A table that shares levels 0 … length with `other`. */
CwTable *cw_table_new_sharing(const CwTable *other, guint length);

CwTable *cw_table_ref(CwTable *self);
void cw_table_unref(CwTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwTable, cw_table_unref)

guint cw_table_length(const CwTable *self);

/* How many edges at the start of `row` are those of the table. */
guint cw_table_match(const CwTable *self, const CwTree *row);

/* Adds an edge on `parent`, a vertex of the trunk. */
void cw_table_push(CwTable *self, guint parent, CwColour colour);
void cw_table_pop(CwTable *self);

/* The outcome of Gₖ − Gⱼ. */
CwOutcome cw_table_compare(const CwTable *self, guint k, guint j);

/* The first j with Gⱼ = Gₖ, which stands for that value in every set of options. */
guint cw_table_first_equal(const CwTable *self, guint k);

/* The canonical options of Gₖ, for a k that is its own first equal: a set of smaller indices. */
const CwWord *cw_table_options(const CwTable *self, guint k, CwPlayer player);

/* Whether no move of `player` in Gₖ is better than the one to Gⱼ. */
gboolean cw_table_is_undominated(const CwTable *self, guint k, CwPlayer player, guint j);

/* Stores the values of `count` prefixes in `values`. */
void cw_table_values(const CwTable *self, const guint *prefixes, guint count, CwStore *store,
                     CwGame **values);

/* The fingerprint of Gₖ, given the fingerprints of all earlier prefixes. */
CwFingerprint cw_table_fingerprint(const CwTable *self, guint k, const CwFingerprint *earlier);
