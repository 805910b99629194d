/* Reading whole files, and naming them. Errors name the file. */
#pragma once

#include "cw-file.h"
#include <gio/gio.h>

/* Reads at most one byte past CW_MAX_FILE_MEGABYTES, which is enough to refuse a longer text and to
 * find the position in a larger figure. */
GBytes *cw_disk_read_stream(GInputStream *stream, GError **error);
GBytes *cw_disk_read(GFile *file, GError **error);

/* The positions in a text of any form that we read, or in an exported figure. */
CwFile *cw_disk_parse(GBytes *bytes, GError **error);
CwFile *cw_disk_parse_full(GBytes *bytes, CwReading reading, GError **error);

/* Whether two names are those of one file, as through a link. */
gboolean cw_disk_is_same(GFile *a, GFile *b);

/* Whether the name ends with CW_FILE_SUFFIX, in any case. */
gboolean cw_disk_is_ours(GFile *file);

/* A new reference to the file with that ending added, unless its name has it. The user has not been
 * asked about replacing a file with the longer name, so if there is one, that is an error. */
GFile *cw_disk_add_suffix(GFile *file, const char *suffix, GError **error);
