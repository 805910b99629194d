/* What the export of a figure shares with that of a sheet. */
#pragma once

#include "cw-export.h"

static inline CwTheme cw_export_theme(const CwExport *self)
{
    return (CwTheme){.patterns = self->print, .monochrome = self->print};
}

/* Checks the limits on edges, which need no text to be set first. */
gboolean cw_export_check_edges(const CwExport *self, const CwPosition *position, GError **error);

/* A surface of the chosen format that writes to `bytes`. A PDF gets the title and the carried text.
 */
cairo_surface_t *cw_export_begin(const CwExport *self, double width, double height,
                                 const char *title, const char *carried, GByteArray *bytes);

/* Writes out the surface of `cr`, and destroys both. */
gboolean cw_export_end(const CwExport *self, cairo_t *cr, GByteArray *bytes, GError **error);
