/* The ids in an SVG. All figures that stand in one web page share one set of ids, and a figure that
 * used an id of another would be drawn with the other's digits. */
#pragma once

#include <glib.h>

/* Renames every id, and every reference to one, after a digest of the figure. Equal figures get
 * equal ids. */
void cw_svg_make_ids_unique(GByteArray *svg);
