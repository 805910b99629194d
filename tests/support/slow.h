/* The slow evaluator. It follows the rules and definitions to the letter, and shares no logic with
 * src/: games are literal forms that are never simplified, and ≥ is the recursive definition.
 *
 * Games belong to this module until slow_forget(). */
#pragma once

#include <glib.h>

typedef struct {
    GPtrArray *left, *right;
    GHashTable *at_least; /* other game → answer */
    GHashTable *sums;     /* other game → sum */
} Slow;

Slow *slow_new(void);
void slow_forget(void);

/* "(2,4)(7,3)", by the rules of Domino Shave. */
Slow *slow_dominoes(const char *row);

/* "BR[RB]B", by the rules with that name. */
Slow *slow_tree(const char *text, const char *rules);

/* "(0,1,B)(1,1,R)", where 0 is the ground, by the rules of "hackenbush" or "childish". */
Slow *slow_graph(const char *edges, const char *rules);

/* "(1,1)(2,1)", by the rules of Hetyei's game; the reduced rule looks at both spots. */
Slow *slow_hetyei(const char *row, gboolean reduced);

/* Numbers, nimbers and plain braces. */
Slow *slow_parse(const char *value);

Slow *slow_number(int numerator, int denominator);
Slow *slow_add(Slow *g, Slow *h);
Slow *slow_negate(Slow *g);
Slow *slow_ordinal_sum(Slow *base, Slow *subordinate);

gboolean slow_at_least(Slow *g, Slow *h);
gboolean slow_equal(Slow *g, Slow *h);

/* 'L', 'R', 'N' or 'P', by playing. */
char slow_outcome(Slow *g);

/* The same if whoever cannot move wins. */
char slow_misere_outcome(Slow *g);

/* Whether no option of g is dominated or reversible. */
gboolean slow_is_simplified(Slow *g);

/* Whether an all-small game has that atomic weight: g − weight·↑ lies between ↓ and ↑, each plus a
 * nimber larger than g's birthday. */
gboolean slow_has_weight(Slow *g, int weight);

/* The paper's normalization algorithm, word for word. */
char *slow_normalize(const char *text);
