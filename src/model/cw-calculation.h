/* The answer to one line of the calculator: an expression, a family, a claim or a search. It is
 * found on another thread, and holds no game. */
#pragma once

#include "cw-calc-content.h"
#include "cw-record.h"
#include "cw-tabulation.h"

/* In an atomic GRcBox, so that the window can follow the progress of the worker. */
typedef struct {
    char *text;
    CwPosition *drawing;
    GPtrArray *definitions; /* of CwDefinition */
    gint done, total;       /* atomic: cases of a family, or positions of a search */
} CwCalcRequest;

/* Takes `definitions`. */
CwCalcRequest *cw_calc_request_new(const char *text, CwPosition *drawing, GPtrArray *definitions);
void cw_calc_request_unref(gpointer self);
/* The rules of the positions in a line: those of the drawing, in normal play. */
static inline CwRules cw_calc_rules(const CwPosition *drawing)
{
    return (CwRules){.set = drawing->rules.set};
}

/* Only `shown` and `steps` are never NULL. */
typedef struct {
    char *shown;       /* TeX: the answer, or how many members or matches there are */
    char *remark;      /* what `shown` leaves out */
    gboolean is_spelt; /* the remark is a value in ASCII */
    char *text;        /* to copy: the whole value or list, or the table for a spreadsheet */
    char *input;       /* the value for CGSuite */
    GPtrArray *steps;
    char *note; /* a line for each note: on what has no answer, and on how the line was read */
    CwContent *pictures;  /* of one equation */
    gboolean is_example;  /* those are of one case of a claim, and so come after its answer */
    CwContent *figure;    /* to export: those, or the line with its numbers as strings */
    CwPosition *position; /* to draw */
    CwRecord *page;       /* the line as a page, which needs no other line and no drawing */
    GPtrArray *records;   /* to add as pages */
    CwTabulation *table;
    gboolean defines, is_drawn;
} CwCalculation;

/* The `run` of a CwJobKind, from a CwCalcRequest to a CwCalculation. */
gpointer cw_calculate(gpointer request, CwStore *store, GError **error);
void cw_calculation_free(gpointer self);
