/* A text file as lines that keep their bytes, so that one can be changed and the rest left alone:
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

/* Where a line of an earlier version of the file is now; 0 if it may have changed or gone. */
guint cw_lines_follow(const CwLines *self, const CwLines *earlier, guint number);

/* The bytes with `text` in place of a line or, if `number` is one past the last, after them all;
 * and with `heading` as a new first line. Either text may be NULL. */
GBytes *cw_lines_write(const CwLines *self, const char *heading, guint number, const char *text);
