/* The lines that were entered in the calculator, newest first. */
#pragma once

#include "cw-calculation.h"
#include "cw-position.h"
#include "cw-widget.h"

/* In an atomic GRcBox, and never changed, so that workers can read it. */
typedef struct {
    CwDefinition read; /* its drawing is NULL if the line does not name that */
    char *result;      /* TeX */
    gboolean defines;  /* a name, for the lines after it */
} CwCalcLine;

CwCalcLine *cw_calc_line_new(const char *text, const CwCalculation *result, CwPosition *drawing);

/* A window's calculations, oldest first. They belong to it, and outlast the dialog. */
GPtrArray *cw_calc_history_of(gpointer window);

/* A new array of the lines that define names, each of which is also a CwDefinition. */
GPtrArray *cw_calc_history_definitions(const GPtrArray *lines);

/* Fills a list, and marks the lines that were about another drawing than this. */
void cw_calc_history_show(const GPtrArray *lines, const CwPosition *drawing, GtkListBox *list);
