/* The window's commands for its pages. */
#include "cw-alert.h"
#include "cw-window-private.h"

#include <glib/gi18n.h>

void cw_run_new_page(const CwCall *call)
{
    g_autoptr(CwPosition) empty = cw_position_new(call->state->rules, NULL, 0);
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){.position = empty});

    cw_window_add_pages(cw_call_window(call), records);
    g_object_set(call->state, "mode", CW_MODE_DRAW, NULL);
    gtk_widget_grab_focus(GTK_WIDGET(cw_call_window(call)->draw));
}

/* In play the copy is of the position reached, and the page itself goes back to its drawing. */
void cw_run_duplicate_pages(const CwCall *call)
{
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(cw_call_window(call)->pages, NULL, NULL);
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; i < pages->len; i++) {
        g_ptr_array_add(records, cw_page_copy_shown(pages->pdata[i]));
        cw_page_end_play(pages->pdata[i]);
    }
    cw_window_add_pages(cw_call_window(call), records);
}

void cw_run_delete_pages(const CwCall *call)
{
    CwWindow *self = cw_call_window(call);
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(self->pages, NULL, NULL);
    gboolean had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self->pages)) != NULL;
    g_autofree char *message =
        g_strdup_printf(ngettext("%u page was removed. Undo brings it back",
                                 "%u pages were removed. Undo brings them back", pages->len),
                        pages->len);

    cw_document_remove(self->document, pages);
    if (had_focus)
        gtk_widget_activate_action(
            GTK_WIDGET(self),
            cw_document_count(self->document) > 1 ? "win.focus-pages" : "win.focus-tree", NULL);
    cw_window_toast(self, message);
}

void cw_run_move_pages(const CwCall *call)
{
    CwWindow *self = cw_call_window(call);
    guint first = 0;
    guint last = 0;
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(self->pages, &first, &last);

    cw_document_move(self->document, pages,
                     call->command->number < 0 ? MAX(first, 1) - 1
                                               : MIN(last + 2, cw_document_count(self->document)));
}

void cw_run_turn_page(const CwCall *call)
{
    CwDocument *document = call->state->document;
    guint index = cw_document_get_index(document) + (guint)call->command->number;

    if (index < cw_document_count(document))
        cw_document_go_to(document, index);
}

static void choose_title(GtkWindow *window, const char *typed)
{
    g_autofree char *title = g_strstrip(g_strdup(typed));

    cw_page_set_title(cw_window_get_page(CW_WINDOW(window)), *title ? title : NULL);
}

void cw_run_set_title(const CwCall *call)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")},
        {.label = N_("_Set Title"), .style = "suggested-action", .chosen = choose_title},
        {NULL}};
    const char *title = cw_page_get_title(call->state->page).text;

    cw_alert_ask(GTK_WINDOW(cw_call_window(call)), _("Title"),
                 _("It is saved with the page, and shown in a presentation and on sheets."),
                 title ? title : "", CHOICES);
}
