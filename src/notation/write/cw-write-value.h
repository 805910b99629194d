/* Values and decompositions as text. */
#pragma once

#include "cw-names.h"
#include "cw-position.h"
#include "cw-symbols.h"

/* Values of up to this many characters are printed in plain braces. */
#define CW_INLINE_LENGTH 100

/* The longest value, in ASCII characters, that a label writes out. */
#define CW_LABEL_BRIEF 14

/* Fails if a text that is being written has passed its limit. */
gboolean cw_check_written_length(gsize length, guint megabytes, GError **error);

/* The whole value, after the definitions of any names in it. NULL past `megabytes`. */
char *cw_write_value(CwGame *game, CwSyntax syntax, guint megabytes, GError **error);

/* M₁:(M₂:(…)) for each component, with the value of each Sᵢ, in any syntax but TeX. */
char *cw_write_decomposition(const CwPosition *position, CwSyntax syntax, CwStore *store,
                             guint megabytes, GError **error);

/* TeX for a label: the value itself if it has up to `length` characters in ASCII. A longer value
 * is abridged: a decimal is cut short with …, and an infinitesimal is added to its number. That is
 * written out if it then fits, and otherwise gets a name from `symbols`; it is left as … if
 * `symbols` is NULL. */
char *cw_write_brief(CwGame *game, gsize length, CwSymbols *symbols);

/* As cw_write_brief(), between dollars. */
char *cw_write_formula(CwGame *game, gsize length, CwSymbols *symbols);

/* Appends the TeX of a value as one side of a colon or a plus: in brackets, if it starts with a
 * minus or is a sum. */
void cw_append_operand(GString *text, const char *value);

/* TeX for the literal form of an Mᵢ, given the TeX of its Sᵢ. */
char *cw_write_literal_form(CwColour colour, const char *branches);

/* TeX for a number in base 10 or 2, exact up to `places` after the point and then cut short. */
char *cw_write_positional(mpq_srcptr x, int base, gsize places);

/* TeX for a sign expansion as a signed binary number, with ¯1 for a red edge. The sign at index
 * `marked` stands out, if there is one. */
char *cw_write_signed_binary(const char *signs, gsize marked);

/* The letter of an outcome: "L", "R", "N" or "P". */
const char *cw_write_outcome(CwOutcome outcome);

/* How G compares with H, given the outcome of G − H: "=", ">", "<" or "||". */
const char *cw_write_relation(CwOutcome outcome);
