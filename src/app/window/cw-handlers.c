/* The commands of a window that need no file of their own. */
#include "cw-alert.h"
#include "cw-clockwise.h"
#include "cw-dialogs.h"
#include "cw-limits.h"
#include "cw-settings.h"
#include "cw-string.h"
#include "cw-window-private.h"
#include <glib/gi18n.h>

#define ZOOM_STEP 1.4

/* In front of a class only a game or a "what if" is taken back, and never a change to the file. */
gboolean cw_can_travel(const CwCall *call)
{
    if (call->state->presenting)
        return (call->state->in_play || call->state->what_if) &&
               cw_page_can_travel(call->state->page, call->command->number);
    return cw_document_can_travel(call->state->document, call->command->number);
}

void cw_run_travel(const CwCall *call)
{
    if (call->state->presenting)
        cw_page_travel(call->state->page, call->command->number);
    else
        cw_document_travel(call->state->document, call->command->number);
}

gboolean cw_can_walk(const CwCall *call)
{
    return cw_view_state_can_walk(call->state, call->command->number);
}

void cw_run_walk(const CwCall *call)
{
    cw_view_state_walk(call->state, call->command->number);
}

void cw_run_explain_bijection(const CwCall *call)
{
    CwPage *page = call->state->page;

    cw_page_select(page, (CwPlace){.component = cw_page_get_marks(page)->selected.component});
    g_object_set(call->state, "topic", CW_TOPIC_BIJECTION, "mode", CW_MODE_EXPLAIN, NULL);
}

void cw_run_zoom(const CwCall *call)
{
    CwDrawingCanvas *drawing = cw_draw_view_get_drawing(cw_call_window(call)->draw);

    if (call->command->number == 0)
        cw_drawing_canvas_fit(drawing);
    else
        cw_drawing_canvas_zoom(drawing, call->command->number > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
}

void cw_run_focus(const CwCall *call)
{
    CwWindow *window = cw_call_window(call);
    const char *name = call->command->argument;
    gpointer target = window->draw;

    if (g_str_equal(name, "notation"))
        target = window->notation;
    else if (g_str_equal(name, "pages"))
        target = window->pages;
    else if (call->state->explaining)
        target = window->explain;
    else if (g_str_equal(name, "row") && call->state->has_dominoes)
        target = cw_draw_view_get_row(window->draw);
    gtk_widget_grab_focus(target);
}

static void set_label(GtkWindow *window, const char *typed)
{
    CwPage *page = cw_window_get_page(CW_WINDOW(window));
    g_autofree char *label = g_strstrip(g_strdelimit(
        g_utf8_substring(typed, 0, MIN(g_utf8_strlen(typed, -1), (int)CW_MAX_LABEL_CHARACTERS)),
        "\r\n", ' '));

    CwEdit edit = cw_page_start_edit(page, CW_EDIT_LABEL);

    edit.label = label;
    cw_page_edit(page, &edit);
    if (g_utf8_strlen(typed, -1) > (int)CW_MAX_LABEL_CHARACTERS)
        cw_page_notice(page, _("The label was too long, and has been cut short"));
}

void cw_run_label(const CwCall *call)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")},
        {.label = N_("_Set Label"), .style = "suggested-action", .chosen = set_label},
        {NULL}};
    CwPage *page = call->state->page;
    const char *label =
        cw_position_label(cw_page_get_position(page), cw_page_get_marks(page)->selected.component);

    cw_alert_ask(GTK_WINDOW(cw_call_window(call)), _("Label This Component"),
                 _("The label stands under it, in figures too."), label ? label : "", CHOICES);
}

/* The sign expansion of the total, if that is known to be a number other than 0, and a string is
 * worth what its signs say. */
static const char *total_signs(const CwViewState *state)
{
    /* Whether it can be balanced, and by what, would give a hidden value away. */
    if (!cw_position_has_free_strings(cw_page_get_position(state->page)) || !state->shows_answers)
        return NULL;

    const CwAnswer *total =
        cw_analyst_ask(cw_page_get_analyst(state->page), (CwQuery){.kind = CW_ASK_TOTAL});
    return total && total->signs && *total->signs ? total->signs : NULL;
}

gboolean cw_can_balance(const CwCall *call)
{
    return total_signs(call->state) != NULL;
}

void cw_run_balance(const CwCall *call)
{
    g_autoptr(CwTree) string = cw_tree_new_string(total_signs(call->state), 0);
    g_autoptr(CwPosition) negative = cw_position_new_row(cw_tree_flip(string, 1, string->length));

    cw_page_edit(call->state->page, &(CwEdit){.kind = CW_EDIT_ADD_COMPONENT, .position = negative});
}

static void show_how_to_play(CwWindow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(CW_RESOURCE("how-to-play.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    GtkEventController *keys = gtk_shortcut_controller_new();

    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    cw_dialog_present(dialog, self);
}

void cw_run_dialog(const CwCall *call)
{
    static const struct {
        const char *name;
        void (*show)(CwWindow *parent);
    } DIALOGS[] = {
        {.name = "export", .show = cw_export_dialog_show},
        {.name = "add-puzzles", .show = cw_exercises_dialog_show},
        {.name = "calculator", .show = cw_calculator_show},
        {.name = "hetyei", .show = cw_hetyei_dialog_show},
        {.name = "puzzle", .show = cw_exercises_dialog_show_for_puzzle},
        {.name = "shortcuts", .show = cw_shortcuts_show},
        {.name = "how-to-play", .show = show_how_to_play},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(DIALOGS); i++)
        if (g_str_equal(call->command->action + strlen("win."), DIALOGS[i].name)) {
            DIALOGS[i].show(cw_call_window(call));
            return;
        }
    g_return_if_reached();
}

/* With several pages, there is more to choose than the printer's dialog offers. One page with words
 * is printed with them, as a worksheet. */
void cw_run_print(const CwCall *call)
{
    CwWindow *window = cw_call_window(call);

    if (cw_document_count(window->document) > 1) {
        cw_export_dialog_show_for_printing(window);
        return;
    }

    g_autoptr(GPtrArray) shown = cw_export_list_shown(window);
    const CwRecord *record = shown->pdata[0];
    gboolean has_words = record->kind == CW_RECORD_WORDS || cw_body_addresses_reader(record->body);
    CwSheetPlan plan = {.kind = has_words ? CW_SHEET_QUESTIONS : CW_SHEET_FIGURES,
                        .heading = cw_document_get_heading(window->document),
                        .export = cw_export_choices(cw_settings(), record->position)};

    cw_window_print(window, cw_export_request_new(plan, shown, NULL));
}
