#include "cw-message-line.h"

#include "cw-accessible.h"
#include "cw-read.h"
#include "cw-words.h"
#include <glib/gi18n.h>

/* In characters */
#define WIDE_TITLE 60
#define NARROW_TITLE 14

struct _CwMessageLine {
    CwView parent_instance;
    GtkLabel *message, *title;
    GtkWidget *back, *read_as;
    char *mistake;
    GBytes *list;    /* the text of the position or the mistake, if it may be a list of edges */
    char *list_note; /* says so, unless the mistake does */
};

G_DEFINE_FINAL_TYPE(CwMessageLine, cw_message_line, CW_TYPE_VIEW)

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

/* A screen reader says the move that the computer has just made, and who has won a game that is
 * over. */
static void announce_play(CwMessageLine *self)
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

static const char *find_hint(const CwViewState *state)
{
    if (state->explains_bijection)
        return _("Click a domino or an edge to see what it stands on and what it waits for");
    if (state->explaining)
        return _("Click a picture for its parts or its moves");
    if (state->advice)
        return state->advice;
    if (cw_page_get_kind(state->page) == CW_RECORD_EQUATION)
        return _("Type an equation as in the calculator, such as BR + BR == B");
    if (state->gives & CW_SHOWS_BIJECTION)
        return _("Type a position to change the picture");
    if (state->tool == CW_TOOL_ERASER)
        return _("Swipe across edges to erase them with all above them; with Shift, they go alone");
    if (state->tool == CW_TOOL_MOVER)
        return _("Drag a vertex to move it; to draw or bend an edge, choose a colour");
    return _(cw_editor_for(state->rules)->hint);
}

/* `look` is a style class, and so is `colour` unless it is NULL. */
static void say(CwMessageLine *self, const char *text, const char *look, const char *colour)
{
    if (g_str_equal(text, gtk_label_get_text(self->message)))
        return;
    gtk_label_set_text(self->message, text);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->message), text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->message), (const char *[]){look, colour, NULL});
}

static void say_match(CwMessageLine *self, const CwMatch *match)
{
    g_autofree char *text = describe_match(cw_view_page(CW_VIEW(self)), match);
    CwPlayer player = cw_match_is_over(match) ? cw_match_winner(match) : cw_match_turn(match);
    const char *colour = player == CW_LEFT ? "player-left" : "player-right";

    say(self, text, "heading", match->is_free ? NULL : colour);
}

static void show_message(CwMessageLine *self)
{
    const CwMatch *match = cw_page_get_match(cw_view_page(CW_VIEW(self)));

    gtk_widget_set_visible(self->back, match && match->is_free);
    gtk_widget_set_visible(self->read_as, self->list && !match);
    if (match)
        say_match(self, match);
    else if (self->mistake)
        say(self, self->mistake, "error", NULL);
    else if (self->list_note)
        say(self, self->list_note, "warning", NULL);
    else
        say(self, find_hint(cw_view_state(CW_VIEW(self))), "dim-label", NULL);
}

/* `text` and `note` may be NULL. */
static void set_list(CwMessageLine *self, GBytes *text, const char *note)
{
    g_clear_pointer(&self->list, g_bytes_unref);
    g_free(self->list_note);
    self->list = text ? g_bytes_ref(text) : NULL;
    self->list_note = g_strdup(note);
}

/* A narrow window always keeps two lines for the message, so that a longer one moves nothing. The
 * name of the file gives way to it there. */
static void share_line(CwMessageLine *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    gtk_label_set_wrap(self->message, state->narrow || state->presenting);
    gtk_label_set_lines(self->message, state->presenting ? 3 : state->narrow ? 2 : 1);
    gtk_label_set_max_width_chars(self->title, state->narrow ? NARROW_TITLE : WIDE_TITLE);
    gtk_widget_set_visible(GTK_WIDGET(self->title), *gtk_label_get_text(self->title) &&
                                                        !state->presenting &&
                                                        !(state->narrow && state->in_play));
}

static void cw_message_line_update(CwView *view, CwChanges changes)
{
    CwMessageLine *self = CW_MESSAGE_LINE(view);

    if (changes & CW_CHANGED_POSITION)
        set_list(self, NULL, NULL);
    if (changes & CW_CHANGED_POSITION && cw_view_state(view)->mode == CW_MODE_PLAY)
        announce_play(self);
    share_line(self);
    show_message(self);
}

void cw_message_line_set_mistake(CwMessageLine *self, const GError *error)
{
    const CwTextPlace *place = error ? cw_text_error_place(error) : NULL;

    g_clear_pointer(&self->mistake, g_free);
    if (error)
        self->mistake = place && place->line == 1
                            ? g_strdup_printf(_("Column %u: %s"), place->column, place->cause)
                            : g_strdup(error->message);
    cw_view_refresh(CW_VIEW(self));
}

void cw_message_line_offer_list(CwMessageLine *self, GBytes *text)
{
    set_list(self, text, NULL);
    cw_view_refresh(CW_VIEW(self));
}

void cw_message_line_set_title(CwMessageLine *self, const char *title)
{
    g_return_if_fail(CW_IS_MESSAGE_LINE(self));

    cw_view_set_label(CW_VIEW(self), self->title, title);
}

void cw_message_line_show_notes(CwMessageLine *self, const GPtrArray *notes, GBytes *text)
{
    g_return_if_fail(CW_IS_MESSAGE_LINE(self));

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

GBytes *cw_message_line_get_list(CwMessageLine *self)
{
    g_return_val_if_fail(CW_IS_MESSAGE_LINE(self), NULL);

    return self->list;
}

static void cw_message_line_finalize(GObject *object)
{
    g_free(CW_MESSAGE_LINE(object)->mistake);
    set_list(CW_MESSAGE_LINE(object), NULL, NULL);
    G_OBJECT_CLASS(cw_message_line_parent_class)->finalize(object);
}

static void cw_message_line_class_init(CwMessageLineClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_message_line_finalize;
    CW_VIEW_CLASS(klass)->update = cw_message_line_update;
    CW_VIEW_CLASS(klass)->interests =
        CW_CHANGED_POSITION | CW_CHANGED_PLAY | CW_CHANGED_STATE | CW_CHANGED_POINTER;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("message-line.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwMessageLine, message);
    gtk_widget_class_bind_template_child(widget_class, CwMessageLine, title);
    gtk_widget_class_bind_template_child(widget_class, CwMessageLine, back);
    gtk_widget_class_bind_template_child(widget_class, CwMessageLine, read_as);
}

static void cw_message_line_init(CwMessageLine *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
