/* The lines that were entered in the calculator, newest first. */
#pragma once

#include "cw-position.h"
#include "cw-widget.h"

/* In an atomic GRcBox, and never changed, so that workers can read it. */
typedef struct {
    char *text;
    char *result;        /* TeX */
    CwPosition *drawing; /* as it was then; NULL if the line does not name it */
    gboolean defines;    /* a name, for the lines after it */
} CwCalcLine;

CwCalcLine *cw_calc_line_new(const char *text, const char *result, CwPosition *drawing,
                             gboolean defines);

/* A window's calculations, oldest first. They belong to it, and outlast the dialog. */
GPtrArray *cw_calc_history_of(gpointer window);

/* A new array of the lines that define names. */
GPtrArray *cw_calc_history_definitions(const GPtrArray *lines);

/* Fills a list, and marks the lines that were about another drawing than this. */
void cw_calc_history_show(const GPtrArray *lines, const CwPosition *drawing, GtkListBox *list);
