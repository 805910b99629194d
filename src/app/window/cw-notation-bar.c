#include "cw-notation-bar.h"

#include "cw-accessible.h"
#include "cw-graph.h"
#include "cw-read.h"
#include "cw-row-canvas.h"
#include "cw-rules-menu.h"
#include "cw-rulesets.h"
#include "cw-text-field.h"
#include "cw-words.h"
#include "cw-write.h"
#include <glib/gi18n.h>

/* An entry lays out all its text at each change. */
#define MAX_SHOWN_BYTES 4000

/* In characters */
#define WIDE_TITLE 60
#define NARROW_TITLE 14

struct _CwNotationBar {
    CwView parent_instance;
    GtkMenuButton *rules;
    GtkEntry *entry;
    GtkDropDown *form;
    GtkLabel *message, *title;
    GtkWidget *controls, *back, *read_as;
    char *mistake;
    GBytes *list;    /* the text of the position or the mistake, if it may be a list of edges */
    char *list_note; /* says so, unless the mistake does */
    guint gesture;
    gboolean has_focus;
    gboolean syncing; /* the entry and the document are being made to agree */
};

G_DEFINE_FINAL_TYPE(CwNotationBar, cw_notation_bar, CW_TYPE_VIEW)

/* Whether the rules keep any edge from the players of its colour. */
static gboolean has_blocked_edge(const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++)
        for (guint k = 1; k <= cw_position_length(position, c); k++)
            if (cw_position_cutters(position, (CwPlace){c, k}) !=
                cw_component_colour(position->components[c], k))
                return TRUE;
    return FALSE;
}

static char *describe_turn(CwPage *page, const CwMatch *match)
{
    gboolean left = cw_match_turn(match) == CW_LEFT;
    CwRules rules = match->start->rules;

    if (match->is_free)
        return g_strdup(
            _("Exploring: cut for either player. Back or Draw returns to your drawing"));
    if (cw_match_is_over(match) && rules.misere)
        return g_strdup(left ? _("Left has no move, and so wins!")
                             : _("Right has no move, and so wins!"));
    if (cw_match_is_over(match))
        return g_strdup(left ? _("Left has no move: Right wins!")
                             : _("Right has no move: Left wins!"));
    if (cw_page_is_thinking(page))
        return g_strdup(_("The computer is thinking…"));

    /* By whether the computer plays, and then by player. */
    const char *const turns[2][2] = {
        {_("Right to move: cut red."), _("Left to move: cut blue.")},
        {_("You are Right: cut a red edge."), _("You are Left: cut a blue edge.")}};
    const char *const green_turns[2][2] = {
        {_("Right to move: cut red or green."), _("Left to move: cut blue or green.")},
        {_("You are Right: cut a red or a green edge."),
         _("You are Left: cut a blue or a green edge.")}};

    GString *text = g_string_new(
        (cw_position_has_green(match->position) ? green_turns : turns)[match->computer >= 0][left]);

    if (rules.misere)
        g_string_append_printf(text, " %s", _("Whoever cannot move wins."));
    if (match->shown == 0 && has_blocked_edge(match->position))
        g_string_append_printf(text, " %s", _(rules.set->summary));
    return g_string_free(text, FALSE);
}

/* The state of a game, after the computer's move if that was the last. */
static char *describe_match(CwPage *page, const CwMatch *match)
{
    g_autofree char *turn = describe_turn(page, match);
    g_autofree char *reply = cw_match_describe_reply(match);

    return reply ? g_strconcat(reply, " ", turn, NULL) : g_steal_pointer(&turn);
}

static const char *hint_for_tool(CwNotationBar *self)
{
    if (cw_view_state(CW_VIEW(self))->explains_bijection)
        return _("Click a domino or an edge to see what it stands on and what it waits for");
    if (cw_view_state(CW_VIEW(self))->explaining)
        return _("Click a picture for its parts or its moves");
    if (cw_page_get_kind(cw_view_page(CW_VIEW(self))) == CW_RECORD_EQUATION)
        return _("Type an equation as in the calculator, such as BR + BR == B");
    if (cw_view_state(CW_VIEW(self))->tool == CW_TOOL_ERASER)
        return _("Swipe across edges to erase them with all above them; with Shift, they go alone");
    if (cw_view_state(CW_VIEW(self))->tool == CW_TOOL_MOVER)
        return _("Drag a vertex to move it; to draw or bend an edge, choose a colour");
    return _(cw_editor_for(cw_view_position(CW_VIEW(self))->rules)->hint);
}

static void show_message(CwNotationBar *self)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    const CwMatch *match = cw_page_get_match(page);
    const char *hint = hint_for_tool(self);
    g_autofree char *state = match ? describe_match(page, match) : NULL;
    const char *classes[] = {"dim-label", NULL, NULL};

    gtk_widget_set_visible(self->back, match && match->is_free);
    gtk_widget_set_visible(self->read_as, self->list && !match);
    if (match && match->is_free) {
        hint = state;
        classes[0] = "heading";
    } else if (match) {
        CwPlayer shown = cw_match_is_over(match) ? cw_match_winner(match) : cw_match_turn(match);

        hint = state;
        classes[0] = shown == CW_LEFT ? "player-left" : "player-right";
        classes[1] = "heading";
    } else if (self->mistake) {
        hint = self->mistake;
        classes[0] = "error";
    } else if (self->list_note) {
        hint = self->list_note;
        classes[0] = "warning";
    } else if (!cw_view_state(CW_VIEW(self))->explaining && cw_view_state(CW_VIEW(self))->advice) {
        hint = cw_view_state(CW_VIEW(self))->advice;
    }
    if (g_str_equal(hint, gtk_label_get_text(self->message)))
        return;
    gtk_label_set_text(self->message, hint);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->message), hint);
    gtk_widget_set_css_classes(GTK_WIDGET(self->message), classes);
}

/* `text` and `note` may be NULL. */
static void set_list(CwNotationBar *self, GBytes *text, const char *note)
{
    g_clear_pointer(&self->list, g_bytes_unref);
    g_free(self->list_note);
    self->list = text ? g_bytes_ref(text) : NULL;
    self->list_note = g_strdup(note);
}

static void set_mistake(CwNotationBar *self, const GError *error)
{
    const CwTextPlace *place = error ? cw_text_error_place(error) : NULL;

    if (!error && !self->mistake)
        return;
    g_clear_pointer(&self->mistake, g_free);
    if (error)
        self->mistake = place && place->line == 1
                            ? g_strdup_printf(_("Column %u: %s"), place->column, place->cause)
                            : g_strdup(error->message);
    cw_text_field_mark(self->entry, error);
    show_message(self);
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
    if (self->mistake)
        set_list(self, NULL, NULL);
    set_mistake(self, NULL);
    if (cw_page_has_mistake(cw_view_page(CW_VIEW(self))))
        show_fault(self, record);
}

static void on_focus(GtkEventControllerFocus *focus, G_GNUC_UNUSED GParamSpec *spec,
                     CwNotationBar *self)
{
    gboolean hid = hides_notation(self);

    self->has_focus = gtk_event_controller_focus_contains_focus(focus);
    if (hid != hides_notation(self) && !self->mistake)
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

    set_list(self, cw_error_is_list(*error) ? bytes : NULL, NULL);
    if (!position)
        return FALSE;
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_REPLACE,
                                 .position = position,
                                 .gesture = cw_history_continue(&self->gesture)});
    cw_notation_bar_show_notes(self, notes, bytes);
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
    if (self->mistake)
        return;
    show_position(self);
    gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

/* A screen reader says the move that the computer has just made, and who has won a game that is
 * over. */
static void announce_play(CwNotationBar *self)
{
    const CwMatch *match = cw_page_get_match(cw_view_page(CW_VIEW(self)));

    if (match->shown == 0 || match->shown < match->moves->len)
        return;

    g_autofree char *reply = cw_match_describe_reply(match);
    g_autoptr(GString) text = g_string_new(reply);

    if (cw_match_is_over(match))
        g_string_append_printf(
            text, " %s.",
            cw_words_winner(cw_match_winner(match) == CW_LEFT ? CW_OUTCOME_L : CW_OUTCOME_R));
    if (text->len > 0)
        cw_announce(GTK_WIDGET(self), g_strchug(text->str));
}

/* A narrow window always keeps two lines for the message, so that a longer one moves nothing. The
 * name of the file gives way to it there. */
static void share_line(CwNotationBar *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    gtk_label_set_wrap(self->message, state->narrow || state->presenting);
    gtk_label_set_lines(self->message, state->presenting ? 3 : state->narrow ? 2 : 1);
    gtk_label_set_max_width_chars(self->title, state->narrow ? NARROW_TITLE : WIDE_TITLE);
    gtk_widget_set_visible(GTK_WIDGET(self->title), *gtk_label_get_text(self->title) &&
                                                        !state->presenting &&
                                                        !(state->narrow && state->in_play));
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

static void cw_notation_bar_update(CwView *view, CwChanges changes)
{
    CwNotationBar *self = CW_NOTATION_BAR(view);
    const CwViewState *state = cw_view_state(view);

    if (changes & CW_CHANGED_POSITION && !(changes & (CW_CHANGED_WHOLLY | CW_CHANGED_PLAY)))
        follow_focus(self);
    if (changes & CW_CHANGED_POSITION && !self->syncing)
        show_position(self);
    if (changes & CW_CHANGED_POSITION) {
        set_list(self, NULL, NULL);
        cw_rules_menu_show(self->rules, cw_view_position(CW_VIEW(self))->rules);
    }
    if (changes & CW_CHANGED_POSITION && state->mode == CW_MODE_PLAY)
        announce_play(self);
    give_way(self);
    share_line(self);
    show_message(self);
}

void cw_notation_bar_set_title(CwNotationBar *self, const char *title)
{
    g_return_if_fail(CW_IS_NOTATION_BAR(self));

    if (g_strcmp0(title ? title : "", gtk_label_get_text(self->title)) == 0)
        return;
    gtk_label_set_text(self->title, title);
    cw_view_refresh(CW_VIEW(self));
}

void cw_notation_bar_show_notes(CwNotationBar *self, const GPtrArray *notes, GBytes *text)
{
    g_return_if_fail(CW_IS_NOTATION_BAR(self));

    for (guint i = notes->len; i-- > 0;) {
        const char *note = cw_text_error_place(notes->pdata[i])->cause;

        if (cw_error_is_list(notes->pdata[i])) {
            set_list(self, text, note);
            cw_announce(GTK_WIDGET(self), note);
        } else {
            cw_page_notice(cw_view_page(CW_VIEW(self)), note);
        }
    }
    show_message(self);
}

GBytes *cw_notation_bar_get_list(CwNotationBar *self)
{
    g_return_val_if_fail(CW_IS_NOTATION_BAR(self), NULL);

    return self->list;
}

static gboolean cw_notation_bar_grab_focus(GtkWidget *widget)
{
    CwNotationBar *self = CW_NOTATION_BAR(widget);

    return gtk_widget_get_visible(self->controls) && gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

static void cw_notation_bar_finalize(GObject *object)
{
    g_free(CW_NOTATION_BAR(object)->mistake);
    set_list(CW_NOTATION_BAR(object), NULL, NULL);
    G_OBJECT_CLASS(cw_notation_bar_parent_class)->finalize(object);
}

static void cw_notation_bar_class_init(CwNotationBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_notation_bar_finalize;
    CW_VIEW_CLASS(klass)->update = cw_notation_bar_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_PLAY |
                                      CW_CHANGED_STATE | CW_CHANGED_POINTER;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_notation_bar_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("notation-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, rules);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, entry);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, form);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, message);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, title);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, controls);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, back);
    gtk_widget_class_bind_template_child(widget_class, CwNotationBar, read_as);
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
