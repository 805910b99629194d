/* Words about a position that several views and figures use. */
#pragma once

#include "cw-clockwise.h"

/* "Left wins", and what qualifies it: "whoever starts". */
const char *cw_words_winner(CwOutcome outcome);
const char *cw_words_condition(CwOutcome outcome);

/* The answers to “Who wins?”, in the order in which they are offered. Their words are untranslated.
 */
typedef struct {
    CwOutcome outcome;
    const char *words;
} CwOutcomeChoice;

extern const CwOutcomeChoice cw_outcome_choices[CW_OUTCOME_UNKNOWN];

const char *cw_words_player(CwPlayer player);
const char *cw_words_colour(CwColour colour);

/* NULL for CW_SPECIAL_NONE. */
const char *cw_words_special_case(CwSpecialCase special);

/* A new copy of the name of a game, which says so if play is misère. */
char *cw_words_game(const char *name, gboolean is_misere);

/* The name of a set of rules, short enough for a button: a new string. */
char *cw_words_rules(CwRules rules);

/* A move, in the TeX of cw-tex.h: "cut 5" or, in a sum, "cut 5 in G₂". */
char *cw_words_cut(const CwPosition *position, guint component, guint number);

static inline char *cw_words_cut_at(const CwPosition *position, CwPlace place)
{
    return cw_words_cut(position, place.component, cw_position_number(position, place));
}

/* The name that stands under a component, such as G₂, as new plain text. */
char *cw_words_component(const CwPosition *position, guint component);

/* A new copy of as much of a title as a label needs. */
char *cw_words_clip(const char *title);

/* The fusion principle, as a sentence. */
const char *cw_words_fusion(void);

/* Why edges that have a mirror cancel, as a paragraph in the TeX of cw-tex.h. */
const char *cw_words_mirror(void);

/* The name of a set of rules, for under a figure: a new string. */
char *cw_words_rules_in_full(CwRules rules);

/* What ∗ and ↑ are; and what nimbers are and how they add. Both are in the TeX of cw-tex.h. */
const char *cw_words_star(void);

/* A new string: how to read the values with arrows in a text, such as ½↑∗; NULL if none needs it.
 */
char *cw_words_arrows(const char *text);

const char *cw_words_nimbers(void);

/* A new phrase in the TeX of cw-tex.h: a number plus an infinitesimal with that outcome, which may
 * be unknown. */
char *cw_words_nearly(CwGame *number, CwOutcome infinitesimal);

/* A new string in the TeX of cw-tex.h: what bounds say of a game G. */
char *cw_words_bounds(const CwBound bounds[2]);

/* A new statement, in the TeX of cw-tex.h, of the value of G that needs no legend. It is the value
 * in up to `brief` characters or as a short ordinal sum, and otherwise not exact. As for
 * cw_find_short_sum(), call it last. */
char *cw_words_value(CwGame *value, gsize brief, gboolean *is_exact);
