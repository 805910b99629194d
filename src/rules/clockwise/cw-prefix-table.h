/* The comparison table: the order and the canonical forms of all prefixes of a three-colour row.
 *
 * Gₖ is the prefix of k edges. The table is a stack with a level for each k, and a level depends
 * only on those below it, so tables of rows that start alike share them. A level costs O(k) time
 * and bits, and nothing recurses. */
#pragma once

#include "cw-bits.h"
#include "cw-fingerprint.h"
#include "cw-tree.h"

typedef struct CwPrefixTable CwPrefixTable;

/* The table of the empty row. */
CwPrefixTable *cw_prefix_table_new(void);

/* A table that shares levels 0 … length with `other`. */
CwPrefixTable *cw_prefix_table_new_sharing(const CwPrefixTable *other, guint length);

CwPrefixTable *cw_prefix_table_ref(CwPrefixTable *self);
void cw_prefix_table_unref(CwPrefixTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPrefixTable, cw_prefix_table_unref)

guint cw_prefix_table_length(const CwPrefixTable *self);

/* How many edges at the start of `row` are those of the table. */
guint cw_prefix_table_match(const CwPrefixTable *self, const CwTree *row);

/* Adds an edge on `parent`, a vertex of the trunk. */
void cw_prefix_table_push(CwPrefixTable *self, guint parent, CwColour colour);
void cw_prefix_table_pop(CwPrefixTable *self);

/* The outcome of Gₖ − Gⱼ. */
CwOutcome cw_prefix_table_compare(const CwPrefixTable *self, guint k, guint j);

/* The first j with Gⱼ = Gₖ, which stands for that value in every set of options. */
guint cw_prefix_table_first_equal(const CwPrefixTable *self, guint k);

/* The canonical options of Gₖ, for a k that is its own first equal: a set of smaller indices. */
const CwWord *cw_prefix_table_options(const CwPrefixTable *self, guint k, CwPlayer player);

/* Whether no move of `player` in Gₖ is better than the one to Gⱼ. */
gboolean cw_prefix_table_is_undominated(const CwPrefixTable *self, guint k, CwPlayer player,
                                        guint j);

/* Finds the values of `count` prefixes. `games` has an entry for each prefix of the table, which is
 * its value or else NULL, and gets those and any others that they need. */
void cw_prefix_table_values(const CwPrefixTable *self, const guint *prefixes, guint count,
                            CwStore *store, CwGame **games);

/* The fingerprint of Gₖ, given the fingerprints of all earlier prefixes. */
CwFingerprint cw_prefix_table_fingerprint(const CwPrefixTable *self, guint k,
                                          const CwFingerprint *earlier);
