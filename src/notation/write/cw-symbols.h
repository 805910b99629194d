/* The names ε₁, ε₂, … of infinitesimals that are too long to write where they stand.
 *
 * Within one set of symbols, equal games have the same name and different games different ones,
 * whichever store they come from. Several threads may use one set. All text is the TeX of cw-tex.h.
 */
#pragma once

#include "cw-game.h"

typedef struct CwSymbols CwSymbols;

CwSymbols *cw_symbols_new(void);

/* A set that gives the same names as `earlier`, now and later, but can define only those that it
 * has itself been asked for. So the names outlast the memory that their definitions take. */
CwSymbols *cw_symbols_new_after(CwSymbols *earlier);
CwSymbols *cw_symbols_ref(CwSymbols *self);
void cw_symbols_unref(CwSymbols *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSymbols, cw_symbols_unref)

/* The infinitesimal part of a game whose two stops are equal, if it takes at most `length`
 * characters in ASCII; otherwise NULL. */
CwGame *cw_game_short_infinitesimal(CwGame *game, gsize length);

/* Appends the name of the infinitesimal part of a game whose two stops are equal. */
void cw_symbols_append(CwSymbols *self, GString *text, CwGame *game);

/* Adds the number of each symbol in a text to a sorted array of distinct guint. */
void cw_symbols_find(const char *text, GArray *numbers);

/* A new formula, without dollars, that compares a symbol with 0. It gives the exact form too, if
 * that has up to `length` characters in ASCII; `is_exact` says whether it does. */
char *cw_symbols_define(CwSymbols *self, guint number, gsize length, gboolean *is_exact);

/* Adds to an array of strings a sentence that defines each symbol in a text: by its form or, if
 * that is long, by its options, whose own names are defined in turn. `defined` is an array as for
 * cw_symbols_find(): symbols in it are skipped, and the others are added to it. If it is NULL, only
 * the first few names of options are defined. */
void cw_symbols_explain(CwSymbols *self, const char *text, GArray *defined, GPtrArray *sentences);
