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
CwFile *cw_disk_parse_full(GBytes *bytes, CwReadOptions options, GError **error);

/* Whether two names lead to one file, as they may through a link. */
gboolean cw_disk_is_same(GFile *a, GFile *b);

/* Whether the name ends with CW_FILE_SUFFIX, in any case. */
gboolean cw_disk_is_ours(GFile *file);

/* The file whose name is longer by `suffix`. */
GFile *cw_disk_add_suffix(GFile *file, const char *suffix);

/* Whether a file may be written only once the user has chosen it by its own name. That is so if it
 * exists, or if choosing another file in its folder gives no access to it. */
gboolean cw_disk_needs_consent(GFile *file);
