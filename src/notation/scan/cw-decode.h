/* The one place where bytes from outside become text, and text becomes bytes like them. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name; /* for g_convert() */
    gsize mark;       /* the length of the byte-order mark */
    gsize unit;       /* the bytes of a line end */
    gboolean is_big_endian;
} CwEncoding;

/* UTF-8, UTF-16, UTF-32 or Windows-1252. A UTF-8 text is one even with stray bytes of the last. */
CwEncoding cw_encoding_detect(const char *bytes, gsize length);

/* Appends the text of the bytes, as far as they are text. Returns whether they all are. */
gboolean cw_encoding_decode(const CwEncoding *self, const char *bytes, gsize length, GString *text);

/* Appends the bytes of a text. What Windows-1252 lacks is written in UTF-8. */
void cw_encoding_encode(const CwEncoding *self, const char *text, GByteArray *bytes);

/* Valid UTF-8 with \n line ends and no byte-order mark, from any of those with any line ends. NULL
 * for what is no text, or is past CW_MAX_FILE_MEGABYTES. */
char *cw_decode(const char *bytes, gsize length, GError **error);

gboolean cw_check_text_size(gsize length, GError **error);
