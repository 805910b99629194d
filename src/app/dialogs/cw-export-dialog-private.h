/* What the files of the export dialog share. */
#pragma once

#include "cw-dialogs.h"
#include "cw-job.h"

#define CW_TYPE_EXPORT_DIALOG (cw_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwExportDialog, cw_export_dialog, CW, EXPORT_DIALOG, AdwWindow)

/* In the order of the list of pages to export. */
typedef enum { THIS_PAGE, SELECTED_PAGES, ALL_PAGES, N_SCOPES } Scope;

struct _CwExportDialog {
    AdwWindow parent_instance;
    GtkPicture *preview;
    GtkLabel *status;
    GtkDropDown *figure, *format, *size;
    GtkSpinButton *scale;
    GtkWidget *numbers, *value, *decomposition, *sentences, *transparent, *print, *standalone,
        *editable, *scale_row;
    GtkCheckButton *dominoes, *working;
    GtkDropDown *layout, *pages, *paper, *sheet_format;
    GtkEditable *heading;
    GtkWidget *figure_choices, *sheet_choices, *file_choices, *copy_button, *print_button;
    GPtrArray *records[N_SCOPES];
    GSettings *choices;
    CwPosition *position;
    guint budget;
    CwSymbols *symbols;               /* of this page */
    gboolean is_secret;               /* the question of this page is still open */
    GPtrArray *breakdowns;            /* those open in the Explain view, or NULL */
    CwFigureKind kinds[CW_N_FIGURES]; /* those on offer; the open breakdowns come before them */
    CwContent *equation;              /* what is exported in place of the page, or NULL */
    CwJob *previewing, *writing;
};

static inline GPtrArray *cw_export_dialog_records(CwExportDialog *self)
{
    return self->records[gtk_drop_down_get_selected(self->pages)];
}

/* What the choices ask for. The plan borrows from the dialog. */
CwSheetPlan cw_export_dialog_plan(CwExportDialog *self);
CwExportRequest *cw_export_dialog_new_request(CwExportDialog *self, GFile *file);

/* Whether that is several figures, each for a file of its own. */
gboolean cw_export_dialog_is_series(CwExportDialog *self);

void cw_export_dialog_show_error(CwExportDialog *self, const GError *error);

/* The actions export.save, export.copy and export.print */
void cw_export_dialog_install_actions(GtkWidgetClass *klass);

/* Keeps the choices for the next time, and gives the document the heading. */
void cw_export_dialog_remember(CwExportDialog *self);

/* Chooses the layout that the user most likely wants. */
void cw_export_dialog_recall(CwExportDialog *self, CwWindow *parent);
