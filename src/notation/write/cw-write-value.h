/* Values and decompositions as text. */
#pragma once

#include "cw-names.h"
#include "cw-position.h"
#include "cw-symbols.h"

/* Values of up to this many characters are printed in plain braces. */
#define CW_INLINE_LENGTH 100

/* Fails if a text that is being written has passed its limit. */
gboolean cw_check_written_length(gsize length, guint megabytes, GError **error);

/* The whole value, after the definitions of any names in it. NULL past `megabytes`. */
char *cw_write_value(CwGame *game, CwSyntax syntax, guint megabytes, GError **error);

/* M₁:(M₂:(…)) for each component, with the value of each Sᵢ, in any syntax but TeX. */
char *cw_write_decomposition(const CwPosition *position, CwSyntax syntax, CwStore *store,
                             guint megabytes, GError **error);

/* TeX for a label: the value itself if it has up to `length` characters in ASCII, and otherwise a
 * summary, in which a decimal ending in … is cut short, and an infinitesimal has one of `symbols`.
 * Without symbols, that is left as … too. */
char *cw_write_brief(CwGame *game, gsize length, CwSymbols *symbols);

/* TeX for the literal form of an Mᵢ, given the TeX of its Sᵢ. */
char *cw_write_literal_form(CwColour colour, const char *branches);

/* A number in base 10 or 2, exact up to `places` after the point and then cut short. TeX. */
char *cw_write_positional(mpq_srcptr x, int base, gsize places);

/* A sign expansion as a signed binary number, with ¯1 for a red edge. TeX. The sign at index
 * `marked` stands out, if there is one. */
char *cw_write_signed_binary(const char *signs, gsize marked);

/* "L", "R", "N" or "P"; and "=", ">", "<" or "||" for the outcome of a difference. */
const char *cw_write_outcome(CwOutcome outcome);
const char *cw_write_relation(CwOutcome outcome);
