/* What the setters of a sheet share with its writers. */
#pragma once

#include "cw-entry.h"
#include "cw-sheet.h"

#define CM CW_POINTS_PER_CENTIMETRE

/* The measures that the LaTeX of a sheet has too */
#define CW_PAPER_MARGIN (2 * CM)
#define CW_SLIDE_MARGIN (0.8 * CM)
#define CW_QUESTION_INDENT (1 * CM)
#define CW_PICTURE_COLUMN (6.4 * CM)
#define CW_NAME_WIDTH (5.7 * CM) /* beside the heading, for a student to write in */
#define CW_COLUMN_GAP (0.5 * CM)

/* A line of an element, on one side. */
typedef struct {
    guint side;
    CwPoint corner; /* the top left */
    const CwSizedFigure *figure;
} CwSheetItem;

struct CwSheet {
    CwSheetKind kind;
    CwPaper paper;
    CwExport export;
    double width, height;
    char *title, *carried;
    GPtrArray *records;
    char *typed_heading;   /* or NULL */
    CwOmissions omissions; /* besides those of its elements */

    GPtrArray *entries;
    GPtrArray *extras;                      /* the elements that are in no entry */
    CwElement *heading, *footnote, *legend; /* among those; each may be NULL */
    double heading_size;                    /* of its font, on paper */
    double head, foot; /* the heights that entries leave free, with the margin */

    guint sides;
    GArray *items; /* by side */
};

typedef struct {
    CwSheet *sheet;
    const CwSheetPlan *plan;
    const GPtrArray *records;
    CwPainter *ruler;
    CwStore *store;
} CwSetter;

/* Each adds the entries of the records to the sheet, and places them on sides. */
gboolean cw_set_paper(const CwSetter *self, GError **error);
gboolean cw_set_slides(const CwSetter *self, GError **error);

/* Puts a line, or all lines of an element, on the last side. Returns the y under them. */
double cw_setter_place(const CwSetter *self, const CwSizedFigure *line, CwPoint corner);
double cw_setter_place_element(const CwSetter *self, const CwElement *element, CwPoint corner);

/* Takes an element for the sheet to keep, and returns it. */
CwElement *cw_setter_keep(const CwSetter *self, CwElement *element);

/* An element of one paragraph, set across a width. The sheet keeps it. */
CwElement *cw_setter_write(const CwSetter *self, CwParagraphRole role, const char *text,
                           double width, double size);

/* Sets a title in the largest font up to `size` in which it has at most so many lines. In the least
 * font, it loses the other lines. Returns the size of the font. */
double cw_setter_set_title(const CwSetter *self, CwElement *title, double width, double size,
                           guint most_lines);

/* Adds to an array an entry for each record, not yet set. */
gboolean cw_setter_make_entries(const CwSetter *self, GPtrArray *entries, GError **error);

/* Fails because a picture does not fit, or because the store was cancelled. */
gboolean cw_setter_fail_to_fit(const CwSetter *self, GError **error);

/* Puts the page of the record at an index before an error, unless it is the only one. Returns
 * FALSE. */
gboolean cw_setter_blame(const CwSetter *self, guint index, GError **error);

/* A new LaTeX document. */
char *cw_sheet_write_latex(const CwSheet *self);
