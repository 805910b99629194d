/* A sheet: the pages of a document laid out on paper, as questions, answers or slides. It may have
 * many sides. Lengths are in points. */
#pragma once

#include "cw-export.h"
#include "cw-record.h"

typedef enum {
    CW_SHEET_FIGURES, /* one figure on each side, as it would be exported */
    CW_SHEET_QUESTIONS,
    CW_SHEET_ANSWERS, /* the questions, each with its key in place of room to answer */
    CW_SHEET_SLIDES,  /* a side for each stage of each page */
} CwSheetKind;

typedef enum { CW_PAPER_A4, CW_PAPER_LETTER } CwPaper;

typedef struct {
    CwSheetKind kind;
    CwPaper paper;
    const char *heading; /* spelled as a title; may be NULL */
    gboolean working;    /* the working comes after the answers */
    CwExport export;     /* its figure, its colours, and PDF or TikZ as the format */
} CwSheetPlan;

typedef struct CwSheet CwSheet;

/* Lays out an array of records. Each has a budget of its own. An error names the page at fault. */
CwSheet *cw_sheet_new(const CwSheetPlan *plan, const GPtrArray *records, CwStore *store,
                      GError **error);

void cw_sheet_free(CwSheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSheet, cw_sheet_free)

CwPoint cw_sheet_get_size(const CwSheet *self);
guint cw_sheet_count_sides(const CwSheet *self);

/* Paints one side from the origin, with one unit of the context to a point. */
void cw_sheet_paint(const CwSheet *self, guint side, cairo_t *cr);

/* The contents of a PDF or of a whole LaTeX document. It carries the records, but a worksheet only
 * as far as they hold no answer. */
GBytes *cw_sheet_write(const CwSheet *self, GError **error);

/* A new sentence with what the user should know before using the sheet, or NULL. */
char *cw_sheet_note(const CwSheet *self);
