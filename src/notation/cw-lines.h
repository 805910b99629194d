/* A text file as lines that keep their bytes, so that some can be changed and the rest left alone:
 * their encoding, their ends and their mistakes. Lines count from 1. */
#pragma once

#include <glib.h>

typedef struct CwLines CwLines;

CwLines *cw_lines_new(GBytes *bytes);
void cw_lines_free(CwLines *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwLines, cw_lines_free)

guint cw_lines_count(const CwLines *self);

/* Whether the bytes look like text at all. */
gboolean cw_lines_are_text(const CwLines *self);

/* A new copy of the text of a line, without the spaces around it. */
char *cw_lines_text(const CwLines *self, guint number);

/* Where the lines of an earlier version of the file are now, in a new array by their old numbers.
 * It has 0 for a line that may have changed or gone. */
guint *cw_lines_follow(const CwLines *self, const CwLines *earlier);

/* A line to write. */
typedef struct {
    guint number;     /* the line that it is or replaces, or 0 for a new one */
    const char *text; /* NULL to keep the bytes of that line */
} CwLineChange;

/* New bytes in the same encoding, with the lines that an array of CwLineChange lists. */
GBytes *cw_lines_write(const CwLines *self, const GArray *changes);
