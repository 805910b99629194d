#include "cw-import-forms.h"

const CwImportForm *cw_import_form_find(CwScanner text, const CwReadOptions *options)
{
    /* A table is the loosest of the forms, and most others could pass for one. */
    static const CwImportForm *const FORMS[] = {&cw_dot_form, &cw_foreign_form, &cw_edge_table_form,
                                                &cw_domino_table_form, &cw_long_list_form};

    text.notes = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(FORMS); i++)
        if (FORMS[i]->matches(text, options))
            return FORMS[i];
    return NULL;
}
