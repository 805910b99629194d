/* The one place where bytes from outside become text, and text becomes bytes like them. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name; /* for g_convert() */
    gsize mark;       /* the length of the byte-order mark */
    gsize unit;       /* the bytes of a line end */
    gboolean is_big_endian;
} CwEncoding;

/* Detects UTF-8, UTF-16, UTF-32 or Windows-1252. A text counts as UTF-8 even if it has stray bytes
 * of Windows-1252. */
CwEncoding cw_encoding_detect(const char *bytes, gsize length);

/* Appends the text of the bytes, as far as they are text. Returns whether they all are. */
gboolean cw_encoding_decode(const CwEncoding *self, const char *bytes, gsize length, GString *text);

/* Appends the bytes of a text. What Windows-1252 lacks is written in UTF-8. */
void cw_encoding_encode(const CwEncoding *self, const char *text, GByteArray *bytes);

/* Decodes any encoding that cw_encoding_detect() knows into a new string of valid UTF-8, with \n
 * line ends and no byte-order mark. NULL if the bytes are not text, or are past
 * CW_MAX_FILE_MEGABYTES. */
char *cw_decode(const char *bytes, gsize length, GError **error);

gboolean cw_check_text_size(gsize length, GError **error);
