/* The one place where bytes from outside become text. */
#pragma once

#include <glib.h>

/* Valid UTF-8 with \n line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252
 * with any line ends. NULL for what is no text, or is past CW_MAX_FILE_MEGABYTES. */
char *cw_decode(const char *bytes, gsize length, GError **error);

gboolean cw_check_text_size(gsize length, GError **error);
