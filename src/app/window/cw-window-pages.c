/* The window's actions for its pages. */
#include "cw-window-private.h"

#include <glib/gi18n.h>

CW_ACTION(new_page)
{
    g_autoptr(CwPosition) empty =
        cw_position_new(cw_page_get_rules(cw_window_get_page(window)), NULL, 0);
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){empty});

    cw_window_add_pages(window, records);
    gtk_widget_activate_action(window, "win.mode", "s", "draw");
    gtk_widget_activate_action(window, "win.focus", "s", "tree");
}

/* In play the copy is of the position reached, and the page itself goes back to its drawing. */
CW_ACTION(duplicate_pages)
{
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(CW_WINDOW(window)->pages, NULL, NULL);
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; i < pages->len; i++) {
        g_ptr_array_add(records, cw_page_copy_shown(pages->pdata[i]));
        cw_page_end_play(pages->pdata[i]);
    }
    cw_window_add_pages(window, records);
}

CW_ACTION(delete_pages)
{
    CwWindow *self = window;
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(self->pages, NULL, NULL);
    gboolean had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self->pages)) != NULL;
    g_autofree char *message =
        g_strdup_printf(ngettext("%u page was removed. Undo brings it back",
                                 "%u pages were removed. Undo brings them back", pages->len),
                        pages->len);

    cw_document_remove(self->document, pages);
    if (had_focus)
        gtk_widget_activate_action(window, "win.focus", "s",
                                   cw_document_count(self->document) > 1 ? "pages" : "tree");
    cw_window_toast(self, message);
}

CW_ACTION(move_pages)
{
    CwWindow *self = window;
    guint first = 0;
    guint last = 0;
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(self->pages, &first, &last);

    cw_document_move(self->document, pages,
                     g_variant_get_int32(parameter) < 0
                         ? MAX(first, 1) - 1
                         : MIN(last + 2, cw_document_count(self->document)));
}

CW_ACTION(turn_page)
{
    CwDocument *document = CW_WINDOW(window)->document;
    guint index = cw_document_get_index(document) + (guint)g_variant_get_int32(parameter);

    if (index < cw_document_count(document))
        cw_document_go_to(document, index);
}

CW_ACTION(open_examples)
{
    cw_window_open_example(window, g_variant_get_string(parameter, NULL));
}

void cw_window_add_page_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {
        {"new-page", new_page},         {"duplicate-pages", duplicate_pages},
        {"delete-pages", delete_pages}, {"move-pages", move_pages, "i"},
        {"turn-page", turn_page, "i"},  {"examples", open_examples, "s"}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
}
