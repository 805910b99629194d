/* The position inside an exported figure, as the text of a .clockwise file. */
#pragma once

#include <glib.h>

#define CW_PNG_SIGNATURE "\x89PNG\r\n\x1A\n"
#define CW_PNG_KEYWORD "Clockwise"
#define CW_SVG_NAMESPACE "urn:x-clockwise:1"

/* What comes before the text where only ASCII is safe, in a PDF's keywords and TikZ's comments. The
 * text is then escaped as in a URI. */
#define CW_EMBED_MARK "clockwise:"

/* Adds an iTXt chunk to a PNG and, unless it is 0, its resolution. */
void cw_embed_in_png(GByteArray *png, const char *text, double pixels_per_inch);

/* Adds a title, a description and the metadata to an SVG. */
void cw_embed_in_svg(GByteArray *svg, const char *text, const char *title, const char *description);

/* New strings: the keywords of a PDF, and lines of comment for the inside of a tikzpicture. */
char *cw_embed_as_keywords(const char *text);
char *cw_embed_as_comments(const char *text);

/* Whether the bytes are a PNG, an SVG, a PDF, or TeX with a TikZ picture. */
gboolean cw_embed_is_figure(const char *bytes, gsize length);

/* The text in a figure, also after another program has rewritten the file around it. */
GString *cw_embed_extract(const char *bytes, gsize length, GError **error);
