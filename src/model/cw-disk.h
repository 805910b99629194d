/* Reading and writing whole files. Errors name the file. */
#pragma once

#include "cw-file.h"
#include <gio/gio.h>

/* Reads at most one byte past CW_MAX_FILE_MEGABYTES, which is enough to refuse a longer text and to
 * find the position in a larger image. */
GBytes *cw_disk_read_stream(GInputStream *stream, GError **error);
GBytes *cw_disk_read(GFile *file, GError **error);

/* The positions in a text of any form that we read, or in an exported image. */
CwFile *cw_disk_parse(GBytes *bytes, GError **error);

/* Either the whole of the new contents reaches the disk, or the old file stays as it was. */
gboolean cw_disk_write(GFile *file, GBytes *bytes, GError **error);

/* A new reference to the file with that ending added, unless its name has it. The user has not been
 * asked about replacing a file with the longer name, so if there is one, that is an error. */
GFile *cw_disk_add_suffix(GFile *file, const char *suffix, GError **error);
