/* The names ε₁, ε₂, … of infinitesimals that are too long to write where they stand.
 *
 * Within one set of symbols, equal games have the same name and different games different ones,
 * whichever store they come from. Several threads may use one set. All text is the TeX of cw-tex.h.
 */
#pragma once

#include "cw-game.h"

typedef struct CwSymbols CwSymbols;

CwSymbols *cw_symbols_new(void);
CwSymbols *cw_symbols_ref(CwSymbols *self);
void cw_symbols_unref(CwSymbols *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSymbols, cw_symbols_unref)

/* Appends the name of the infinitesimal part of a game whose two stops are equal. */
void cw_symbols_append(CwSymbols *self, GString *text, CwGame *game);

/* Adds the number of each symbol in a text to a sorted array of distinct guint. */
void cw_symbols_find(const char *text, GArray *numbers);

/* A new formula, without dollars, that compares a symbol with 0. It gives the exact form too, if
 * that has up to `length` characters in ASCII; `is_exact` says whether it does. */
char *cw_symbols_define(CwSymbols *self, guint number, gsize length, gboolean *is_exact);

/* Adds to an array of strings a sentence that defines each symbol in a text. `defined`, if not
 * NULL, is an array as for cw_symbols_find(): symbols in it are skipped, and the others are added
 * to it. */
void cw_symbols_explain(CwSymbols *self, const char *text, GArray *defined, GPtrArray *sentences);
