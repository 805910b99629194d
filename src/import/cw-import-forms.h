/* Forms in which a whole text is one position, however many lines it has. In any other text, each
 * line is a position. */
#pragma once

#include "cw-position.h"
#include "cw-read-rules.h"

typedef struct {
    /* Whether the text is meant in this form, even if it has mistakes. */
    gboolean (*matches)(CwScanner text, const CwReadOptions *options);

    /* Reads a text that matches. *title gets a new string if the text gives a title. */
    CwPosition *(*read)(CwScanner text, const CwReadOptions *options, char **title, GError **error);
} CwImportForm;

extern const CwImportForm cw_foreign_form, cw_dot_form, cw_edge_table_form, cw_domino_table_form,
    cw_long_list_form;

/* The form that the text is in, or NULL if it has a position on each line. */
const CwImportForm *cw_import_form_find(CwScanner text, const CwReadOptions *options);
