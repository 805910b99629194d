/* The answers to all members of a family, found on all cores, and their table. */
#pragma once

#include "cw-cases.h"

/* The answer to one member: a value, the letter of an outcome, "true" or "false". A position in
 * misère play is answered by its outcome. */
typedef struct {
    CwCaseKey key;
    char *title;
    GStrv at; /* what each variable stands for */
    CwSort sort;
    char *shown; /* the answer as the command line prints it, or a short ordinal sum with the same
                    value, such as *3 : 3; NULL on error */
    char *tex;   /* that in the TeX of cw-tex.h, with its dollars */
    GError *error;
    char *input, *text;   /* if wanted: the member's line, and its answer as it is printed */
    CwPosition *position; /* if wanted, and the member is one */
} CwTabulationCell;

/* The name of a sort of answer, as the heading of a column and as a key in JSON. */
static inline const char *cw_sort_key(CwSort sort)
{
    return (const char *[]){
        [CW_SORT_GAME] = "value", [CW_SORT_OUTCOME] = "outcome", [CW_SORT_TRUTH] = "holds"}[sort];
}

/* The `brief` that writes every value in full. */
#define CW_WHOLE_TEX G_MAXSIZE

/* What the cells have besides their answers. */
typedef struct {
    gsize brief; /* the longest value, in ASCII characters, that `tex` writes out; 0 for no `tex` */
    gboolean texts;
    gboolean positions; /* as many as a file may have */
} CwCellDetails;

/* The table has a row of headings first. With two variables, the first counts down the side and the
 * second across the top, unless most of that grid would be empty. Otherwise each variable has a
 * column, and each member a row. */
typedef struct {
    guint dimensions;
    const char *names[CW_MAX_VARIABLES];
    gboolean is_whole[CW_MAX_VARIABLES];
    GArray *cells; /* of CwTabulationCell, in the order of the family */
    CwCaseTally tally;
    guint rows, columns;
    /* Of a grid: a cell for each place, or NULL. A heading has one from its row or column. */
    const CwTabulationCell **grid;
} CwTabulation;

/* NULL if a member cannot be read, or the work is cancelled; any other error is that of its cell.
 */
CwTabulation *cw_tabulate(const CwFamilyPlan *plan, CwCellDetails details, GError **error);
void cw_tabulation_free(CwTabulation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwTabulation, cw_tabulation_free)

/* A new error for the first cell that has one, which says how many have; or NULL. */
GError *cw_tabulation_find_error(const CwTabulation *self);

/* Sets the rows, the columns and the grid. cw_tabulate() has done so. */
void cw_tabulation_lay_out(CwTabulation *self, const CwFamily *family);

static inline gboolean cw_tabulation_is_heading(const CwTabulation *self, guint row, guint column)
{
    return row == 0 || column < (self->grid ? 1 : self->dimensions);
}

/* The cell at a place in the table; NULL for a heading or an empty place. */
const CwTabulationCell *cw_tabulation_cell(const CwTabulation *self, guint row, guint column);
/* A new string: the text at a place. A cell with an error is "unknown", or "?" in TeX. */
char *cw_tabulation_text(const CwTabulation *self, guint row, guint column, gboolean as_tex);

typedef enum {
    CW_TABULATION_ALIGNED,
    CW_TABULATION_CSV,
    CW_TABULATION_LATEX,
    CW_TABULATION_SPREADSHEET, /* CSV whose cells a spreadsheet keeps as text */
    CW_TABULATION_CLIPBOARD,   /* those cells between tabs, at which a spreadsheet splits what is
                                  pasted */
} CwTabulationFormat;

/* The whole table, as a new string. */
char *cw_tabulation_write(const CwTabulation *self, CwTabulationFormat format);
