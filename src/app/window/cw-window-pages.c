/* The window's commands for its pages. */
#include "cw-window-private.h"

#include "cw-alert.h"
#include "cw-picture-menu.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>

void cw_run_new_page(const CwCall *call)
{
    g_autoptr(CwPosition) empty =
        cw_position_new(cw_document_get_rules(call->state->document), NULL, 0);
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){.position = empty});

    cw_window_add_pages(cw_call_window(call), records);
    g_object_set(call->state, "mode", CW_MODE_DRAW, NULL);
    gtk_widget_grab_focus(call->state->writing ? cw_call_window(call)->page_view
                                               : GTK_WIDGET(cw_call_window(call)->draw));
}

/* In play the copy is of the position reached, and the page itself goes back to its drawing. */
void cw_run_duplicate_pages(const CwCall *call)
{
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(cw_call_window(call)->pages, NULL, NULL);
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; i < pages->len; i++) {
        const CwRecord *own = cw_page_get_record(pages->pdata[i]);

        /* What a question shows may be the reader's attempt, which is no part of the page. */
        g_ptr_array_add(records,
                        own->body->ask ? cw_record_ref(own) : cw_page_copy_shown(pages->pdata[i]));
        cw_page_end_play(pages->pdata[i]);
    }
    cw_document_set_sample(call->state->document, FALSE);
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

static guint index_turned_to(const CwCall *call)
{
    return cw_document_get_index(call->state->document) + (guint)call->command->number;
}

gboolean cw_can_turn_page(const CwCall *call)
{
    return index_turned_to(call) < cw_document_count(call->state->document);
}

void cw_run_turn_page(const CwCall *call)
{
    cw_document_go_to(call->state->document, index_turned_to(call));
}

static void start_writing(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    CwWindow *self = CW_WINDOW(window);

    /* A file keeps a title that has lapsed. From now on it holds what the field shows. */
    if (cw_page_get_title(self->state->page).kind == CW_TITLE_LAPSED)
        cw_page_set_title(self->state->page, NULL, 0);
    g_object_set(self->state, "mode", CW_MODE_DRAW, "writing", TRUE, NULL);
    gtk_widget_grab_focus(self->page_view);
}

static gboolean has_open_question(CwViewState *state)
{
    for (guint i = 0; i < cw_document_count(state->document); i++)
        if (cw_view_state_is_open(state, cw_document_page_at(state->document, i)))
            return TRUE;
    return FALSE;
}

/* Writing goes on from page to page, so it would show the answer to any open question. */
static void ask_to_write(const CwCall *call, const CwChoice choices[3])
{
    CwWindow *self = cw_call_window(call);

    if (call->state->presenting)
        return;
    if (self->is_author || !has_open_question(call->state))
        choices[1].chosen(GTK_WINDOW(self), NULL);
    else
        cw_alert_ask(GTK_WINDOW(self), _("Write, and See the Answers?"),
                     _("Writing is for changing a page. It shows the answer and the hints of every "
                       "question."),
                     NULL, choices);
}

void cw_run_write(const CwCall *call)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")}, {.label = N_("_Write"), .chosen = start_writing}, {NULL}};

    ask_to_write(call, CHOICES);
}

static void add_words(GtkWindow *window, const char *typed)
{
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){.kind = CW_RECORD_WORDS});

    cw_window_add_pages(CW_WINDOW(window), records);
    start_writing(window, typed);
}

void cw_run_new_words(const CwCall *call)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")}, {.label = N_("_Write"), .chosen = add_words}, {NULL}};

    ask_to_write(call, CHOICES);
}

static void add_equation(GtkWindow *window, const char *typed)
{
    CwWindow *self = CW_WINDOW(window);
    g_autoptr(CwPosition) empty = cw_position_new(cw_document_get_rules(self->document), NULL, 0);
    g_autoptr(GPtrArray) records = cw_records_new();

    g_ptr_array_add(records, cw_picture_menu_new_equation(empty));
    cw_window_add_pages(self, records);
    start_writing(window, typed);
    gtk_widget_grab_focus(GTK_WIDGET(self->notation));
}

void cw_run_new_equation(const CwCall *call)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")}, {.label = N_("_Write"), .chosen = add_equation}, {NULL}};

    ask_to_write(call, CHOICES);
}
