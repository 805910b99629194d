/* A sheet: the positions of a document laid out on paper, as questions, answers or slides. It may
 * have many sides. Lengths are in points. */
#pragma once

#include "cw-export.h"
#include "cw-record.h"

typedef enum {
    CW_SHEET_FIGURES, /* one figure on each side, as it would be exported */
    CW_SHEET_QUESTIONS,
    CW_SHEET_ANSWERS, /* the layout of the questions, filled in */
    CW_SHEET_SLIDES,  /* each position without its answer, and then with it */
} CwSheetKind;

typedef enum { CW_PAPER_A4, CW_PAPER_LETTER } CwPaper;

typedef struct {
    CwSheetKind kind;
    CwPaper paper;
    const char *heading; /* a user's text; may be NULL */
    gboolean working;    /* the working comes after the answers */
    CwExport export;     /* its figure, its colours, and PDF or TikZ as the format */
} CwSheetPlan;

/* A figure or a text on one side. */
typedef struct {
    guint side;
    CwPoint corner; /* the top left */
    CwSizedFigure *figure;
} CwSheetItem;

typedef struct {
    CwExport export;
    double width, height;
    guint sides;
    GArray *items; /* by side */
    char *title, *carried;
    CwOmissions omissions; /* besides those of its items */
} CwSheet;

/* Lays out an array of records. Each has a budget of its own. An error names the page at fault. */
CwSheet *cw_sheet_new(const CwSheetPlan *plan, const GPtrArray *records, CwStore *store,
                      GError **error);

void cw_sheet_free(CwSheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSheet, cw_sheet_free)

/* Paints one side from the origin, with one unit of the context to a point. */
void cw_sheet_paint(const CwSheet *self, guint side, cairo_t *cr);

/* The contents of a PDF or of a whole LaTeX document, which carry the records. */
GBytes *cw_sheet_write(const CwSheet *self, GError **error);

/* A new sentence with what the user should know before using the sheet, or NULL. */
char *cw_sheet_note(const CwSheet *self);

/* Fails if there are too many records to export together, or if one is not a position. */
gboolean cw_sheet_check_records(const GPtrArray *records, GError **error);

/* Puts the page number of the record at an index before an error. Returns FALSE. */
gboolean cw_blame_page(const GPtrArray *records, guint index, GError **error);
