#include "cw-notation-bar.h"

#include "cw-graph.h"
#include "cw-read.h"
#include "cw-row-canvas.h"
#include "cw-rules-menu.h"
#include "cw-text-field.h"
#include "cw-write.h"
#include <glib/gi18n.h>

/* An entry lays out all its text at each change. */
#define MAX_SHOWN_BYTES 4000

struct _CwNotationBar {
    CwView parent_instance;
    GtkMenuButton *rules;
    GtkEntry *entry;
    GtkDropDown *form;
    GtkWidget *controls;
    CwMessageLine *line;
    guint gesture;
    gboolean has_focus, has_mistake, was_writing;
    gboolean syncing; /* the entry and the document are being made to agree */
};

G_DEFINE_FINAL_TYPE(CwNotationBar, cw_notation_bar, CW_TYPE_VIEW)

static void set_mistake(CwNotationBar *self, const GError *error)
{
    if (!error && !self->has_mistake)
        return;
    self->has_mistake = error != NULL;
    cw_text_field_mark(self->entry, error);
    cw_message_line_set_mistake(self->line, error);
}

static void set_form(CwNotationBar *self, gboolean dominoes)
{
    self->syncing = TRUE;
    gtk_drop_down_set_selected(self->form, dominoes ? 1 : 0);
    self->syncing = FALSE;
}

/* The entry shows the form that is being edited. */
static void follow_focus(CwNotationBar *self)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    GtkWidget *canvas = focus ? gtk_widget_get_ancestor(focus, CW_TYPE_CANVAS) : NULL;

    if (canvas)
        set_form(self, CW_IS_ROW_CANVAS(canvas));
}

/* The notation of a graph that was drawn by hand is shown only to someone who comes to the entry.
 */
static gboolean hides_notation(CwNotationBar *self)
{
    const CwGraph *graph = cw_graph_try_cast(cw_view_position(CW_VIEW(self))->components[0]);

    return graph && graph->is_drawn && !self->has_focus;
}

static char *write_placeholder(CwNotationBar *self, gboolean is_too_long)
{
    const CwPosition *position = cw_view_position(CW_VIEW(self));

    if (is_too_long)
        return g_strdup_printf(_("%u edges, too many to show here"), position->edges);
    if (hides_notation(self))
        return g_strdup(_("Your drawing. Click here for its notation"));
    return g_strdup(cw_position_has_dominoes(position)
                        ? _("Type a position, such as BR[G]B or (2,4)(7,3)")
                        : _("Type a position, such as BR[G]B"));
}

/* The entry has the text of a faulty line, as if that had just been typed. */
static void show_fault(CwNotationBar *self, const CwRecord *record)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(CwPosition) alone = cw_read_position(record->text, &error);

    if (alone)
        error = g_error_new_literal(CW_ERROR, CW_ERROR_INPUT, record->cause);
    self->syncing = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), record->text);
    self->syncing = FALSE;
    set_mistake(self, error);
}

static void show_position(CwNotationBar *self)
{
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    CwNotation notation =
        gtk_drop_down_get_selected(self->form) == 0 || !cw_position_has_dominoes(position)
            ? CW_NOTATION_TREE
            : CW_NOTATION_DOMINOES;
    g_autofree char *text =
        position->edges <= MAX_SHOWN_BYTES ? cw_write_sum(position, notation) : NULL;
    gboolean too_long = !text || strlen(text) > MAX_SHOWN_BYTES;
    g_autofree char *placeholder = write_placeholder(self, too_long);
    const CwRecord *record = cw_page_get_record(cw_view_page(CW_VIEW(self)));
    const char *shown = text;

    if (cw_page_get_kind(cw_view_page(CW_VIEW(self))) == CW_RECORD_EQUATION)
        shown = cw_read_skip_rules(record->text);
    else if (too_long || hides_notation(self) || (position->edges == 0 && position->count == 1))
        shown = "";
    self->syncing = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), shown);
    gtk_entry_set_placeholder_text(self->entry, placeholder);
    self->syncing = FALSE;
    self->gesture = 0;
    if (self->has_mistake)
        cw_message_line_offer_list(self->line, NULL);
    set_mistake(self, NULL);
    if (cw_page_has_mistake(cw_view_page(CW_VIEW(self))))
        show_fault(self, record);
}

static void on_focus(GtkEventControllerFocus *focus, G_GNUC_UNUSED GParamSpec *spec,
                     CwNotationBar *self)
{
    gboolean hid = hides_notation(self);

    self->has_focus = gtk_event_controller_focus_contains_focus(focus);
    if (hid != hides_notation(self) && !self->has_mistake)
        show_position(self);
}

static void on_form_chosen(CwNotationBar *self)
{
    if (!self->syncing)
        show_position(self);
}

static CwReadOptions read_options_of(CwNotationBar *self)
{
    return (CwReadOptions){.usual = cw_view_position(CW_VIEW(self))->rules};
}

/* A new record of an equation, whose line names its rules; NULL if the text is anything else. */
static CwRecord *read_equation(const char *text, CwReadOptions options)
{
    CwScanner rest = cw_scanner_new(text);
    CwRules rules;

    if (!cw_read_rules(&rest, options, &rules, NULL))
        return NULL;

    g_autoptr(CwRecord) read = cw_read_under_rules(text, rules);

    return read && read->kind == CW_RECORD_EQUATION ? g_steal_pointer(&read) : NULL;
}

/* Only an author's text becomes an equation. For anyone else it is a position gone wrong. */
static gboolean take_equation(CwNotationBar *self, const char *text)
{
    g_autoptr(CwRecord) equation =
        cw_view_state(CW_VIEW(self))->writing ? read_equation(text, read_options_of(self)) : NULL;

    if (equation)
        cw_page_set_picture(cw_view_page(CW_VIEW(self)), equation,
                            cw_history_continue(&self->gesture));
    return equation != NULL;
}

/* Replaces the picture, or returns FALSE with the error. */
static gboolean take_text(CwNotationBar *self, const char *text, GError **error)
{
    if (take_equation(self, text))
        return TRUE;

    CwPage *page = cw_view_page(CW_VIEW(self));
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GPtrArray) notes = cw_notes_new();
    g_autoptr(CwPosition) position =
        text[strspn(text, " ")] ? cw_read_position_full(text, read_options_of(self), notes, error)
                                : cw_position_new(read_options_of(self).usual, NULL, 0);

    cw_message_line_offer_list(self->line, cw_error_is_list(*error) ? bytes : NULL);
    if (!position)
        return FALSE;
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_REPLACE,
                                 .position = position,
                                 .gesture = cw_history_continue(&self->gesture)});
    cw_message_line_show_notes(self->line, notes, bytes);
    return TRUE;
}

static void on_typed(CwNotationBar *self)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    g_autoptr(GError) error = NULL;

    if (self->syncing)
        return;
    self->syncing = TRUE;
    gboolean is_read = take_text(self, text, &error);
    self->syncing = FALSE;
    set_mistake(self, error);
    if (is_read && cw_view_position(CW_VIEW(self))->edges > 0)
        set_form(self, strchr(text, '(') && strchr(text, ','));
}

static void on_overflow(gpointer data, const char *text)
{
    g_autoptr(GError) error = NULL;

    if (!take_text(data, text, &error))
        cw_page_notice(cw_view_page(data), error->message);
}

static void on_activate(CwNotationBar *self)
{
    if (self->has_mistake)
        return;
    show_position(self);
    gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

/* A page that is being read keeps the notation to itself, for that may be the answer. It has the
 * line under it only in Explain and in a game. A class is told only of a game or a mistake. */
static void give_way(CwNotationBar *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    CwRecordKind kind = cw_page_get_kind(state->page);
    gboolean has_entry =
        kind == CW_RECORD_MISTAKE ||
        (state->writing ? kind != CW_RECORD_WORDS : !cw_page_is_for_reading(state->page));

    gtk_widget_set_visible(GTK_WIDGET(self), state->presenting
                                                 ? state->in_play || kind == CW_RECORD_MISTAKE
                                                 : has_entry || state->mode != CW_MODE_DRAW);
    gtk_widget_set_visible(self->controls, has_entry && !state->presenting);
    gtk_widget_set_sensitive(GTK_WIDGET(self->form), kind != CW_RECORD_EQUATION);
}

/* The page has followed the typing for as long as that could be read, and no further. */
static void tell_of_refused_line(CwNotationBar *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    gboolean is_done = self->was_writing && !state->writing;

    self->was_writing = state->writing;
    if (is_done && self->has_mistake && !cw_page_has_mistake(state->page))
        cw_page_notice(state->page, _("Your line has a mistake, so the page keeps the last one "
                                      "that could be read."));
}

static void cw_notation_bar_update(CwView *view, CwChanges changes)
{
    CwNotationBar *self = CW_NOTATION_BAR(view);

    if (changes & CW_CHANGED_POSITION && !(changes & (CW_CHANGED_WHOLLY | CW_CHANGED_PLAY)))
        follow_focus(self);
    if (changes & CW_CHANGED_POSITION && !self->syncing)
        show_position(self);
    if (changes & CW_CHANGED_POSITION)
        cw_rules_menu_show(self->rules, cw_view_position(view)->rules);
    give_way(self);
    tell_of_refused_line(self);
}

CwMessageLine *cw_notation_bar_get_line(CwNotationBar *self)
{
    g_return_val_if_fail(CW_IS_NOTATION_BAR(self), NULL);

    return self->line;
}

static gboolean cw_notation_bar_grab_focus(GtkWidget *widget)
{
    CwNotationBar *self = CW_NOTATION_BAR(widget);

    return gtk_widget_get_visible(self->controls) && gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

static void cw_notation_bar_class_init(CwNotationBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MESSAGE_LINE);
    CW_VIEW_CLASS(klass)->update = cw_notation_bar_update;
    CW_VIEW_CLASS(klass)->interests =
        CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_PLAY | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_notation_bar_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("notation-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, rules);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, entry);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, form);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, line);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, controls);
}

static void cw_notation_bar_init(CwNotationBar *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(focus, "notify::contains-focus", G_CALLBACK(on_focus), self);
    gtk_widget_add_controller(GTK_WIDGET(self->entry), focus);
    cw_view_bind(self, "in-play", self->entry, "editable", G_BINDING_INVERT_BOOLEAN);
    cw_view_bind(self, "has-dominoes", self->form, "visible", 0);
    cw_rules_menu_attach(self->rules);
    cw_text_field_catch_overflow(self->entry, on_overflow, self);
    gtk_editable_set_enable_undo(GTK_EDITABLE(self->entry), FALSE); /* the document's undo serves */
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(on_activate), self);
    g_signal_connect_swapped(self->form, "notify::selected", G_CALLBACK(on_form_chosen), self);
}
