/* The layout with which the export dialog opens. */
#include "cw-export-dialog-private.h"

#include "cw-page-figure.h"
#include "cw-title.h"

/* The key of a window's data that holds its Last. */
#define LAST_EXPORT "last-export"

typedef struct {
    CwSheetKind kind;
    gboolean is_latex, working;
    gboolean had_questions;
} Last;

static gboolean has_questions(CwWindow *window)
{
    return cw_document_get_overview(cw_window_get_document(window)).has_questions;
}

void cw_export_dialog_remember(CwExportDialog *self)
{
    CwWindow *parent = cw_dialog_parent(GTK_WINDOW(self));
    CwSheetPlan plan = cw_export_dialog_plan(self);
    g_autofree char *heading = cw_title_tidy(plan.heading);
    Last last = {.kind = plan.kind,
                 .is_latex = gtk_drop_down_get_selected(self->sheet_format) != 0,
                 .working = plan.working,
                 .had_questions = has_questions(parent)};

    if (plan.kind != CW_SHEET_FIGURES)
        cw_document_set_heading(cw_window_get_document(parent), heading);
    if (gtk_widget_is_visible(GTK_WIDGET(self->paper)))
        cw_export_set_paper(plan.paper);
    g_object_set_data_full(G_OBJECT(parent), LAST_EXPORT, g_memdup2(&last, sizeof last), g_free);
}

/* `last` may be NULL. */
static CwSheetKind guess_layout(CwExportDialog *self, CwWindow *parent, const Last *last)
{
    const CwRecord *shown = self->records[THIS_PAGE]->pdata[0];
    gboolean is_explaining = cw_window_get_state(parent)->explaining;
    gboolean hides = self->is_secret || cw_window_get_state(parent)->hides_answers;

    /* The preview of a key would show what the window hides. */
    if (last && last->kind != CW_SHEET_FIGURES && !is_explaining)
        return hides && last->kind == CW_SHEET_ANSWERS ? CW_SHEET_QUESTIONS : last->kind;
    if (shown->kind != CW_RECORD_MISTAKE && !cw_page_has_figure(shown))
        return CW_SHEET_QUESTIONS;
    if (is_explaining || (last && last->had_questions))
        return CW_SHEET_FIGURES;
    return has_questions(parent) ? CW_SHEET_QUESTIONS : CW_SHEET_FIGURES;
}

void cw_export_dialog_recall(CwExportDialog *self, CwWindow *parent)
{
    const Last *last = g_object_get_data(G_OBJECT(parent), LAST_EXPORT);
    const char *heading = cw_document_get_heading(cw_window_get_document(parent));

    gtk_editable_set_text(self->heading, heading ? heading : "");
    gtk_drop_down_set_selected(self->sheet_format, last && last->is_latex);
    gtk_check_button_set_active(self->working, last && last->working);
    gtk_drop_down_set_selected(self->layout, guess_layout(self, parent, last));
}
