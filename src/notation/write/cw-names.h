/* Writing games, with names for their subgames where braces alone would be too long.
 *
 * The order of options and the numbering of names depend on the values alone, not on how they were
 * found, so equal games always give the same text. */
#pragma once

#include "cw-game.h"

typedef enum {
    CW_SYNTAX_ASCII,   /* as CGSuite prints it */
    CW_SYNTAX_CGSUITE, /* as CGSuite reads it */
    CW_SYNTAX_TEX,     /* mathematics in the TeX of cw-tex.h, without the dollars */
} CwSyntax;

typedef struct CwNames CwNames;

/* Chooses names for the given games and their followers. A game of up to `inline_length`
 * characters in ASCII is written out in full; in a longer game, each follower that needs braces
 * gets a name. */
CwNames *cw_names_new(CwGame *const *games, guint count, gsize inline_length);
void cw_names_free(CwNames *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwNames, cw_names_free)

/* How many names there are. Each definition uses only earlier ones. */
guint cw_names_count(const CwNames *self);

/* Appends a definition such as "g1 := {0|^*}". The index counts from 0. */
void cw_names_append_definition(const CwNames *self, GString *text, guint index, CwSyntax syntax);

/* Appends a game that was given to cw_names_new(): its name if it has one, or else its form. */
void cw_names_append(const CwNames *self, GString *text, CwGame *game, CwSyntax syntax);

/* Gives each of the long games a name too, so that they can be told apart in a list. */
void cw_names_name_all(CwNames *self);

/* A lower bound on the length of all definitions in ASCII, found without writing them. */
gsize cw_names_least_length(const CwNames *self);

/* Whether the game takes at most `length` characters in ASCII, written out in full. The work, and
 * the depth of recursion, are bounded by `length`. */
gboolean cw_game_fits(CwGame *game, gsize length);

/* Appends a game that has a name of its own, such as 1/2^*. */
void cw_append_own_name(GString *text, const CwGame *game, CwSyntax syntax);

void cw_append_number(GString *text, mpq_srcptr x, CwSyntax syntax);
