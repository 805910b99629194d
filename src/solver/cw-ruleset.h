/* The seam: all that the program knows of a game.
 *
 * A player may cut an edge of their own colour, or a green one, if the ruleset allows that edge.
 * That much is required. The rest makes it faster, and cw-solver.h stands in for what is left out.
 * docs/architecture.md shows how to add a ruleset. */
#pragma once

#include "cw-cache.h"
#include "cw-component.h"
#include "cw-store.h"

typedef struct CwPosition CwPosition;
typedef struct CwEvaluator CwEvaluator;
typedef struct CwMethod CwMethod;
typedef struct CwValueMethod CwValueMethod;
typedef struct CwGame CwGame;

/* What is proved of a game for one player: it is a number plus an infinitesimal, and that number is
 * at least as good for them as `number`. */
typedef struct {
    CwGame *number;

    /* Whether the player is proved to win the game minus `number`, moving first or moving second.
     */
    gboolean wins_first, wins_second;

    /* Whether the game's own number is proved strictly better for the player than `number`. They
     * then win the game minus `number` whoever starts, whatever the infinitesimal is. */
    gboolean is_strict;
} CwBound;

typedef struct {
    const char *name; /* in the notation and on the command line */

    /* Not yet translated: its name in a button and in full, and one sentence on what may be cut. */
    const char *label, *title, *summary;
    const char *cgsuite; /* the function that makes such a position there, or NULL */
    const CwComponentClass *components;

    /* Whether a player of its colour may cut the edge; NULL if any may be. For one that may not be,
     * `why_not` gives a new sentence. */
    gboolean (*may_cut)(const CwComponent *component, guint edge);
    char *(*why_not)(const CwComponent *component, guint edge);

    gboolean has_cycles;      /* its components may be graphs */
    gboolean pieces_add;      /* what meets only at the ground is a sum */
    gboolean colon_principle; /* of what stands on an edge, only the value matters */

    /* Whether any H that stands on the last edge of this component G makes the ordinal sum G : H.
     * NULL if that holds for no component. */
    gboolean (*is_base)(const CwComponent *component);

    /* Optional from here on. The tables of methods for the value of a component, for who wins, for
     * which moves win, and for both of those under misère play. */
    const CwValueMethod *value_methods;
    const CwMethod *outcome_methods, *move_methods, *misere_methods;

    /* A bound on a component for `player`. It takes what earlier searches left in the cache, and
     * makes none. */
    CwBound (*bound)(CwComponent *component, CwPlayer player, CwStore *store, CwCache *cache);

    /* A new position of the same value, without the branches that a mirror cancels; NULL if it
     * finds none of `least` edges or more. Components stay, and edges keep their numbers. Unless
     * `pairs` is NULL, it gets a CwMirrorPair for each edge that goes with its image. */
    CwPosition *(*cancel)(const CwPosition *position, guint least, GArray *pairs);

    /* Roughly the microseconds that the value and the moves of a component take, or more. */
    guint64 (*cost)(guint64 edges, CwPalette palette);
} CwRuleset;

typedef struct {
    const CwRuleset *set;
    gboolean misere; /* whoever cannot move wins */
} CwRules;

static inline gboolean cw_rules_equal(CwRules a, CwRules b)
{
    return a.set == b.set && a.misere == b.misere;
}

/* Whether each branch on a vertex, where 0 is the ground, has a value that can be used by itself.
 */
static inline gboolean cw_ruleset_splits_at(const CwRuleset *self, guint vertex)
{
    return self->pieces_add && (vertex == 0 || self->colon_principle);
}

/* The players who may cut an edge, as the colour that has their bits; 0 if neither may. */
static inline CwColour cw_ruleset_cutters(const CwRuleset *self, const CwComponent *component,
                                          guint edge)
{
    return !self->may_cut || self->may_cut(component, edge) ? cw_component_colour(component, edge)
                                                            : 0;
}
