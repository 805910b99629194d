/* The position inside an exported figure, as the text of a .clockwise file. */
#pragma once

#include <glib.h>

#define CW_PNG_SIGNATURE "\x89PNG\r\n\x1A\n"
#define CW_PNG_KEYWORD "Clockwise"
#define CW_SVG_NAMESPACE "urn:x-clockwise:1"

/* Marks our text where only ASCII is safe: in the keywords of a PDF and the comments of TikZ. The
 * text after the mark is escaped as in a URI. */
#define CW_EMBED_MARK "clockwise:"

/* The first line of the text of an equation of pictures. Its second line is the expression. */
#define CW_EMBED_EXPRESSION "# clockwise expression\n"

/* Adds the text to a PNG as an iTXt chunk. Also records the resolution. */
void cw_embed_in_png(GByteArray *png, const char *text, double pixels_per_inch);

/* Adds a title, a description and the metadata to an SVG. */
void cw_embed_in_svg(GByteArray *svg, const char *text, const char *title, const char *description);

/* The text as a new string for the keywords of a PDF. */
char *cw_embed_as_keywords(const char *text);

/* The text as a new string of comment lines, for the inside of a tikzpicture. */
char *cw_embed_as_comments(const char *text);

/* Whether the bytes are a PNG, an SVG, a PDF, or TeX with a tikzpicture or our mark. */
gboolean cw_embed_is_figure(const char *bytes, gsize length);

/* The text in a figure, also after another program has rewritten the file around it. */
GString *cw_embed_extract(const char *bytes, gsize length, GError **error);
