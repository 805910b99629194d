/* A series: one figure for each of several positions, all at one scale, in numbered files. */
#pragma once

#include "cw-export.h"

#include <gio/gio.h>

/* The file for a figure, counted from 0. For the `name` a.png, the first of twelve is a-01.png. */
GFile *cw_series_file(GFile *name, guint index, guint count);

/* Whether any of the files for so many figures exists. */
gboolean cw_series_exists(GFile *name, guint count);

/* Writes the figures of records from cw_page_figures_list(), each with a budget of its own. It
 * writes none if any cannot be drawn, or would replace a file that is not an exported figure.
 * `note` gets a new sentence with what the user should know, or NULL. */
gboolean cw_series_write(const CwExport *export, const GPtrArray *records, GFile *name,
                         CwStore *store, char **note, GError **error);
