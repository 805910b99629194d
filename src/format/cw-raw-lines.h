/* A text file as lines that keep their bytes, so that some can be changed and the rest left alone:
 * their encoding, their ends and their mistakes. Lines count from 1. */
#pragma once

#include <glib.h>

typedef struct CwRawLines CwRawLines;

CwRawLines *cw_raw_lines_new(GBytes *bytes);
void cw_raw_lines_free(CwRawLines *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwRawLines, cw_raw_lines_free)

guint cw_raw_lines_count(const CwRawLines *self);

/* Whether the bytes look like text at all. */
gboolean cw_raw_lines_are_text(const CwRawLines *self);

/* A new copy of the text of a line, without its end. */
char *cw_raw_lines_text(const CwRawLines *self, guint number);

/* A line to write. */
typedef struct {
    guint number;     /* the line that it is or replaces, or 0 for a new one */
    const char *text; /* NULL to keep the bytes of that line */
} CwRawLineChange;

/* New bytes in the same encoding, with the lines that an array of CwRawLineChange lists. */
GBytes *cw_raw_lines_write(const CwRawLines *self, const GArray *changes);
