/* Whether a colon in a tree starts the name of a vertex, as in :aBR:a, or is the ordinal sum, as in
 * BR : B. docs/notation.md has the rules. */
#pragma once

#include "cw-ruleset.h"
#include "cw-scanner.h"

/* What a colon means when the characters around it do not decide that, as in B:R. */
typedef enum {
    CW_COLONS_NAMES,
    CW_COLONS_SUMS,
    CW_COLONS_CYCLE,     /* names, though they look like sums, for they close a cycle */
    CW_COLONS_ALL_NAMES, /* names, even with spaces around them */
} CwColonKind;

/* The colons of one term of a sum. */
typedef struct {
    CwColonKind kind;
    GHashTable *defined; /* the user's names for games, which name no vertex; may be NULL */
    gboolean has_join;   /* so far, a name was used twice */
} CwColons;

/* Looks at the term that comes next, and decides what its colons mean. */
CwColonKind cw_colons_of_term(CwScanner scanner, const CwRuleset *ruleset);

/* Whether the colon that comes next, after an edge, is the ordinal sum. */
gboolean cw_colons_at_sum(const CwColons *self, CwScanner scanner, gboolean follows_space);
