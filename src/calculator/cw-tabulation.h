/* The answers to all members of a family, found on all cores. */
#pragma once

#include "cw-expression.h"
#include "cw-family.h"
#include "cw-thread.h"

/* The answer to one member: a value, the letter of an outcome, "true" or "false". A position in
 * misère play is answered by its outcome. */
typedef struct {
    CwSort sort;
    char *text;  /* as the command line prints it; NULL on error */
    char *shown; /* that, or a short ordinal sum with the same value, such as *3 : 3 */
    char *tex;   /* `shown` in the TeX of cw-tex.h, with its dollars */
    GError *error;
    GPtrArray *notes;
} CwTabulationCell;

/* The name of a sort of answer, as the heading of a column and as a key in JSON. */
static inline const char *cw_sort_key(CwSort sort)
{
    return (const char *[]){
        [CW_SORT_GAME] = "value", [CW_SORT_OUTCOME] = "outcome", [CW_SORT_TRUTH] = "holds"}[sort];
}

/* The `brief` that writes every value in full. */
#define CW_WHOLE_TEX G_MAXSIZE

typedef struct {
    const CwScope *scope;
    CwStore *store; /* gives each member its budget, and can cancel the work */
    gsize brief; /* the longest value, in ASCII characters, that `tex` writes out; 0 for no `tex` */
    CwProgressFunc progress; /* may be NULL */
    gpointer data;
    GPtrArray *notes; /* gets the notes on how the members were read; may be NULL */
} CwTabulationPlan;

/* A new array with a CwTabulationCell for each member. NULL if a member cannot be read, or the work
 * is cancelled; any other error is that of its cell. */
GArray *cw_tabulate(const CwFamily *family, const CwTabulationPlan *plan, GError **error);

/* A table of the cells has a row of headings first. With two variables, the first counts down the
 * side and the second across the top; otherwise each has a column, and each member a row. */
guint cw_tabulation_count_rows(const CwFamily *family);
guint cw_tabulation_count_columns(const CwFamily *family);
/* The cell at a place in that table; NULL for a heading. */
const CwTabulationCell *cw_tabulation_cell(const CwFamily *family, const GArray *cells, guint row,
                                           guint column);
/* A new string: the text at a place in that table. A cell with an error is "unknown", or "?" in
 * TeX. */
char *cw_tabulation_text(const CwFamily *family, const GArray *cells, guint row, guint column,
                         gboolean as_tex);

typedef enum {
    CW_TABULATION_ALIGNED,
    CW_TABULATION_CSV,
    CW_TABULATION_LATEX,
    CW_TABULATION_SPREADSHEET, /* CSV whose cells a spreadsheet keeps as text */
    CW_TABULATION_CLIPBOARD,   /* those cells between tabs, at which a spreadsheet splits what is
                                  pasted */
} CwTabulationFormat;

/* The whole table, as a new string. */
char *cw_tabulation_write(const CwFamily *family, const GArray *cells, CwTabulationFormat format);
/* A new error for the first cell that has one, which says how many have; or NULL. */
GError *cw_tabulation_find_error(const CwFamily *family, const GArray *cells);
