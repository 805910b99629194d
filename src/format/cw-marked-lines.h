/* The lines of a file that start with “>” or “@”: its heading, its pages that have no picture, and
 * the bodies of its pages. docs/notation.md describes them. */
#pragma once

#include "cw-body.h"
#include "cw-scanner.h"

/* The format version that brought these lines, and formulas in titles. */
#define CW_MARKED_VERSION 4U

typedef enum {
    CW_MARK_NONE, /* a position, an equation, a comment or a blank line */
    CW_MARK_HEADING,
    CW_MARK_PAGE,
    CW_MARK_BODY, /* any other marked line, even one with a mistake */
} CwMark;

CwMark cw_line_mark(CwScanner line);
gboolean cw_text_has_marks(CwScanner text);

/* Is given the lines of a file in order, and gathers what the marked ones say. */
typedef struct CwMarkReader CwMarkReader;

/* `version` is the one that the file gives, or 0. */
CwMarkReader *cw_mark_reader_new(guint version, gboolean is_padded);
void cw_mark_reader_free(CwMarkReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMarkReader, cw_mark_reader_free)

/* Reads any line but that of a position or an equation. Even if it fails it has read the line, and
 * one of a body that makes no sense has become prose. */
gboolean cw_mark_reader_read(CwMarkReader *self, CwScanner line, GError **error);

/* To be called before the line of each page, and at the end of the file. Gives a new reference to
 * the body that was read since the last call. */
CwBody *cw_mark_reader_turn_page(CwMarkReader *self);

/* What the first “@heading” said, and the title after the last “@page”. Each may be NULL. */
const char *cw_mark_reader_get_heading(const CwMarkReader *self);
const char *cw_mark_reader_get_title(const CwMarkReader *self);

/* The line for a heading, as a new string without a line end. */
char *cw_heading_write(const char *heading);

/* Appends the lines of a body, each after a line end. */
void cw_body_write(const CwBody *self, GString *text);
