/* The position inside an exported PNG or SVG, as the text of a .clockwise file. */
#pragma once

#include <glib.h>

/* Adds an iTXt chunk with the keyword "Clockwise" to a PNG. */
void cw_embed_in_png(GByteArray *png, const char *text);

/* Adds a title, a description and the metadata to an SVG. */
void cw_embed_in_svg(GByteArray *svg, const char *text, const char *title, const char *description);

gboolean cw_embed_is_image(const guint8 *bytes, gsize length);

/* The text in an image, of which the start is enough: it comes before the picture. */
GString *cw_embed_extract(const guint8 *bytes, gsize length, GError **error);
