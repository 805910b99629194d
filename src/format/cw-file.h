/* The contents of a .clockwise file: its heading, and a record for each page. */
#pragma once

#include "cw-position.h"
#include "cw-read-rules.h"
#include "cw-record.h"

/* The newest format. Version 1 has only Clockwise rules in normal play; version 2 names others;
 * version 3 has graphs and drawings; version 4 has a heading, bodies, pages that show no position,
 * and formulas in titles. */
#define CW_FILE_VERSION 4U
#define CW_FILE_SUFFIX ".clockwise"

typedef struct {
    GPtrArray *records;
    char *heading; /* as cw-title.h spells it; or NULL */
    guint version; /* what it was read as, which is 4 if it has marked lines and gives none; or 0 */
    GPtrArray *notes; /* on how doubtful input was read */
    GError *fault;    /* if faults are kept, the first in a marked line; or NULL */

    /* The contents as a .clockwise file: the very bytes that were read, unless they were of another
     * kind, such as a table. Then `is_converted` is set, and these have only its positions and its
     * comments. */
    GBytes *bytes;
    gboolean is_converted;
    gboolean is_expression; /* it was made by cw_file_new_for_expression() */
} CwFile;

/* Reads a file, which may have no record. A text in one of the forms of cw-import-forms.h, such as
 * a table, gives one record. A text that gives its format version ignores `options.usual`, and is
 * taken for such a form only if `options` asks for edges, or keeps no faults and a line has one. */
CwFile *cw_file_parse(const char *bytes, gsize length, CwReadOptions options, GError **error);
/* The file that has these records, each with its new line, and this heading, which may be NULL. */
CwFile *cw_file_new(const GPtrArray *records, const char *heading);
/* A file whose one record is this expression, even if it could be taken for a position. */
CwFile *cw_file_new_for_expression(const char *bytes, GError **error);
void cw_file_free(CwFile *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFile, cw_file_free)

static inline const CwRecord *cw_file_record(const CwFile *self, guint index)
{
    return self->records->pdata[index];
}

/* Writes each position of a file into `bytes` in full, so that they mean the same without the rules
 * and other choices that they were read with. Comments stay. */
void cw_file_spell_out(CwFile *self);

/* The version that the first line of a text gives, or 0. Fails if that is not one of ours. */
gboolean cw_file_read_version(const char *text, guint *version, GError **error);

/* The oldest format version that can hold a position, or a record. */
guint cw_file_version_for(const CwPosition *position);
guint cw_file_version_for_record(const CwRecord *record);

/* The first line for a format version, as a new string without a line end. */
char *cw_file_write_header(guint version);

/* Whether a spreadsheet has padded the lines of a text with separators. */
gboolean cw_file_is_padded(const char *text);
/* Narrows a line to its position, without the quotes and padding of a spreadsheet, and returns its
 * title as a new string, or NULL. */
char *cw_file_take_title(CwScanner *line, gboolean is_padded);
/* Reads a line that has no comment. The record gets the title, which may be NULL, and the line
 * number. If faults are kept, an expression that is no position gives an equation. */
CwRecord *cw_file_read_text(CwScanner text, CwReadOptions options, const char *title, guint line,
                            GError **error);
/* As cw_file_read_text(), for a line of a file of some format version, and a title as that spells
 * it. From version 4 on, an expression that is no position always gives an equation. */
CwRecord *cw_file_read_line(CwScanner text, CwReadOptions options, guint version, const char *title,
                            guint line, GError **error);
/* Reads what cw_record_write() has written, as the window reads a file. NULL unless it holds one
 * record. */
CwRecord *cw_file_read_record(const char *text);

/* The line of a page as a new string, with its title spelt for another format version. */
char *cw_file_respell_line(const char *line, guint from, guint to);
/* As cw_record_write(), for any version that can hold the record. */
char *cw_file_write_record(const CwRecord *record, guint version);

/* A whole file with these records, as a new string. `heading` may be NULL. */
char *cw_file_write_records(const GPtrArray *records, const char *heading);

/* A whole file with one position, as a new string. `title` may be NULL. */
char *cw_file_write(CwPosition *position, const char *title);
