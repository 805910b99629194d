/* What one field of an edge says, in a list or a table: the name of a vertex, or a colour. */
#pragma once

#include "cw-read-rules.h"

/* Takes the text in quotes that comes next, without them; or else a colour such as #f00, or the
 * letters, digits and underscores that come next, if any. */
CwScanner cw_field_take_word(CwScanner *scanner);

/* Moves past the name of a colour or, if `by_letter`, past B, R or G. Returns the colour, or 0 if
 * none comes next. */
CwColour cw_accept_colour(CwScanner *scanner, gboolean by_letter);

/* A new copy of the name that a field gives. A spreadsheet's 1.0 is the name 1. */
char *cw_field_name(CwScanner field);

/* Whether a name from cw_field_name() is that of the ground. */
gboolean cw_name_is_ground(const char *name, const CwReadOptions *options);
gboolean cw_field_is_ground(CwScanner field, const CwReadOptions *options);

/* The colour that a field names in a word or a letter, or 0. */
CwColour cw_field_colour(CwScanner field);

/* Whether a field holds the attributes that networkx writes for an edge: {'color': 'red'}. */
gboolean cw_field_is_attributes(CwScanner field);

/* Whether a field is a colour in hexadecimal, such as #1f77b4. */
static inline gboolean cw_field_is_hex(CwScanner field)
{
    return cw_scanner_accept_hex(&field) && cw_scanner_peek(&field) == 0;
}

static inline gboolean cw_field_gives_colour(CwScanner field)
{
    return cw_field_colour(field) || cw_field_is_hex(field) || cw_field_is_attributes(field);
}

/* Reads a colour from a word or from attributes. One in hexadecimal is the nearest of ours. The
 * colour is 0 if the field gives none, or a grey. The field is narrowed to the word that gave it.
 */
gboolean cw_field_read_colour(CwScanner *field, CwColour *colour, GError **error);

/* Whether a heading or the key of an attribute is the word for colour, in any known language. */
gboolean cw_field_says_colour(CwScanner field);
