/* What a sheet says of one position. */
#pragma once

#include "cw-figure.h"

/* The start of a user's title, which may be NULL, after a number unless that is 0. */
CwContent *cw_sheet_title(guint number, const char *title, glong characters);

/* The figure of a question gives nothing away, and names each edge so that an answer can. */
CwFigure cw_sheet_question(CwFigure chosen, const CwPosition *position);

/* Paragraphs with the value and the winner, and a winning move for each player who has one. */
CwContent *cw_sheet_answer(CwPosition *position, CwStore *store);
