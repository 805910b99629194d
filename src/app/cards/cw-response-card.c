#include "cw-question-cards.h"

#include "cw-accessible.h"
#include "cw-math-label.h"
#include "cw-tex.h"
#include "cw-text-field.h"
#include "cw-words.h"
#include <glib/gi18n.h>

struct _CwResponseCard {
    CwView parent_instance;
    CwMathLabel *prompt;
    GtkLabel *instruction, *problem;
    GtkSpinner *judging;
    GtkWidget *response_heading, *outcomes, *check_button;
    GtkGrid *blanks;
    CwQuestion *question; /* that the prompt and the blanks are of; or NULL */
    GPtrArray *entries;
    gboolean syncing;
    gboolean took_answer; /* at the last update */
    gboolean wants_focus; /* and will take it once it is on the screen */
};

G_DEFINE_FINAL_TYPE(CwResponseCard, cw_response_card, CW_TYPE_VIEW)

static CwAttempt *attempt_of(CwResponseCard *self)
{
    return cw_view_state(CW_VIEW(self))->attempt;
}

static void on_typed(CwResponseCard *self, GtkWidget *entry)
{
    g_autofree const char **texts = g_new0(const char *, self->entries->len + 1);

    if (self->syncing || !attempt_of(self))
        return;
    for (guint i = 0; i < self->entries->len; i++)
        texts[i] = gtk_editable_get_text(self->entries->pdata[i]);
    cw_attempt_keep_texts(attempt_of(self), texts);
    gtk_widget_remove_css_class(entry, "warning");
}

/* Enter goes on to a blank that is still empty, and checks once there is none. */
static void on_activate(CwResponseCard *self, GtkEntry *entry)
{
    for (guint i = 0; i < self->entries->len && gtk_entry_get_text_length(entry) > 0; i++)
        if (gtk_entry_get_text_length(self->entries->pdata[i]) == 0) {
            gtk_widget_grab_focus(self->entries->pdata[i]);
            return;
        }
    gtk_widget_activate_action(GTK_WIDGET(self), "win.check-answer", NULL);
}

static void add_blank(CwResponseCard *self, const char *text)
{
    g_autofree char *name = cw_tex_to_plain(text);
    int row = (int)self->entries->len;
    CwMathLabel *label =
        g_object_new(CW_TYPE_MATH_LABEL, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_CENTER, NULL);
    GtkEntry *entry =
        g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 4, "placeholder-text",
                     self->question->kind == CW_QUESTION_PARTS ? "{ | }" : NULL, "tooltip-text",
                     _("Type / for a fraction, * for star, ^ for up and v for down"), NULL);

    cw_math_label_set(label, text);
    /* In the window's font a bar looks like a 1. */
    gtk_widget_add_css_class(GTK_WIDGET(entry), "monospace");
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    cw_text_field_limit_length(entry, self->problem);
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_activate), self);
    gtk_grid_attach(self->blanks, GTK_WIDGET(label), 0, row, 1, 1);
    gtk_grid_attach(self->blanks, GTK_WIDGET(entry), 1, row, 1, 1);
    g_ptr_array_add(self->entries, entry);
}

/* The focus goes where the answer is given. */
static gboolean cw_response_card_grab_focus(GtkWidget *widget)
{
    CwResponseCard *self = CW_RESPONSE_CARD(widget);

    if (self->entries->len > 0)
        return gtk_widget_grab_focus(self->entries->pdata[0]);
    gtk_root_set_focus(gtk_widget_get_root(widget), NULL);
    return gtk_widget_activate_action(widget, "win.focus-tree", NULL);
}

/* A reader can answer at once, unless they are walking down the list of pages. Otherwise a focus
 * that was on a button which has gone would pass to the one that gives up. */
static void offer_focus(CwResponseCard *self)
{
    if (!self->wants_focus || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));

    self->wants_focus = FALSE;
    if (!focus || !gtk_widget_get_ancestor(focus, GTK_TYPE_LIST_VIEW))
        gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void set_question(CwResponseCard *self, CwQuestion *question)
{
    g_autofree char *prompt = cw_question_write_prompt(question);
    g_auto(GStrv) blanks = cw_question_list_blanks(question);

    g_clear_pointer(&self->question, cw_question_unref);
    self->question = cw_question_ref(question);
    cw_math_label_set(self->prompt, prompt ? prompt : _("Work this one out on paper."));
    /* If a blank went with the focus in it, GTK 4.8 would go on scrolling the card to the focus. */
    if (gtk_widget_get_focus_child(GTK_WIDGET(self->blanks)))
        gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
    for (; self->entries->len > 0; g_ptr_array_remove_index(self->entries, 0))
        gtk_grid_remove_row(self->blanks, 0);
    for (char **blank = blanks; *blank; blank++)
        add_blank(self, *blank);
    gtk_widget_set_visible(GTK_WIDGET(self->blanks), self->entries->len > 0);
    /* One blank shares its line with the button. */
    gtk_orientable_set_orientation(GTK_ORIENTABLE(gtk_widget_get_parent(self->check_button)),
                                   self->entries->len == 1 ? GTK_ORIENTATION_HORIZONTAL
                                                           : GTK_ORIENTATION_VERTICAL);
    cw_card_reveal(GTK_WIDGET(self));
}

static void show_blanks(CwResponseCard *self, const CwAttempt *attempt)
{
    const CwJudgement *judgement = attempt->judgement;
    gboolean is_open = attempt->state == CW_ATTEMPT_OPEN;

    self->syncing = TRUE;
    for (guint i = 0; i < self->entries->len; i++) {
        gpointer entry = self->entries->pdata[i];
        const char *text = attempt->texts ? attempt->texts[i] : "";

        if (!g_str_equal(text, gtk_editable_get_text(entry)))
            gtk_editable_set_text(entry, text);
        gtk_editable_set_editable(entry, is_open);
        cw_widget_set_class(entry, "success", attempt->state == CW_ATTEMPT_ANSWERED);
        cw_widget_set_class(entry, "warning", judgement && judgement->blank == i + 1);
    }
    self->syncing = FALSE;
}

/* Each button has its outcome as the target of its action. Over a row the card is wide and low, so
 * there they stand in pairs. */
static void show_outcomes(CwResponseCard *self, const CwAttempt *attempt)
{
    gboolean is_open = attempt->state == CW_ATTEMPT_OPEN;
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    int columns = is_open && !state->shows_panel && !state->shows_tree && !state->gives ? 2 : 1;
    GtkLayoutManager *grid = gtk_widget_get_layout_manager(self->outcomes);
    int index = 0;

    for (GtkWidget *button = gtk_widget_get_first_child(self->outcomes); button;
         button = gtk_widget_get_next_sibling(button), index++) {
        gboolean is_chosen =
            g_variant_get_uint32(gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button))) ==
            attempt->outcome;

        g_object_set(gtk_layout_manager_get_layout_child(grid, button), "column", index % columns,
                     "row", index / columns, NULL);
        cw_widget_set_class(button, "mistaken", is_chosen && is_open && attempt->judgement);
        cw_widget_set_class(button, "correct", is_chosen && !is_open);
        gtk_widget_set_visible(button, is_open || is_chosen);
    }
}

static const char *find_instruction(const CwViewState *state)
{
    CwQuestionKind kind = state->attempt->question->kind;

    switch (cw_attempt_response_kind(state->attempt)) {
    case CW_BY_PAPER:
        return _("Then show the answer, and compare.");
    case CW_BY_TYPING:
        return kind == CW_QUESTION_PARTS
                   ? _("Left’s moves go before the bar, and Right’s after it.")
                   : NULL;
    case CW_BY_CUTTING:
        if (state->shows_tree && state->shows_row)
            return _("Click the edge to cut, or its domino.");
        return state->shows_tree ? _("Click the edge to cut.") : _("Click the domino to take.");
    case CW_BY_DRAWING:
        return _("Choose a colour, and drag up from the ground or from the top of an edge.");
    case CW_BY_LAYING:
        if (kind == CW_QUESTION_NORMAL)
            return _("Click a spot in the lower row, and give it a new number.");
        /* An empty row says how to begin, and a low window needs the room. */
        return state->low ? NULL : _("Click + to add dominoes, and a spot to change it.");
    default:
        return NULL;
    }
}

static void cw_response_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwResponseCard *self = CW_RESPONSE_CARD(view);
    const CwViewState *state = cw_view_state(view);
    const CwAttempt *attempt = state->attempt;

    gtk_widget_set_visible(GTK_WIDGET(self), attempt != NULL);
    if (!attempt)
        return;

    gboolean takes_answer = state->asking && !state->in_play;
    gboolean is_new = attempt->question != self->question;
    gboolean is_redrawn =
        attempt->position && attempt->position != cw_page_get_drawing(attempt->page);
    gboolean had_problem = gtk_widget_get_visible(GTK_WIDGET(self->problem));

    if (is_new)
        set_question(self, attempt->question);
    show_blanks(self, attempt);
    show_outcomes(self, attempt);
    cw_label_show(self->instruction, takes_answer ? find_instruction(state) : NULL);
    cw_label_show(self->problem, takes_answer && !is_redrawn ? attempt->problem : NULL);
    gtk_spinner_set_spinning(self->judging, attempt->judging != NULL);
    gtk_widget_set_visible(self->outcomes,
                           cw_attempt_response_kind(attempt) == CW_BY_OUTCOME && !state->in_play);
    gtk_widget_set_visible(self->check_button, takes_answer && cw_attempt_needs_check(attempt));
    gtk_widget_set_visible(
        gtk_widget_get_parent(self->check_button),
        !state->in_play && (self->entries->len > 0 || gtk_widget_get_visible(self->check_button)));
    if (!had_problem && gtk_widget_get_visible(GTK_WIDGET(self->problem)) &&
        gtk_widget_get_mapped(GTK_WIDGET(self))) {
        cw_announce(GTK_WIDGET(self), attempt->problem);
        cw_card_reveal(GTK_WIDGET(self->problem));
    }
    self->wants_focus = takes_answer && (self->wants_focus || is_new || !self->took_answer);
    self->took_answer = takes_answer;
    offer_focus(self);
}

static void choose(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *outcome)
{
    CwAttempt *attempt = attempt_of(CW_RESPONSE_CARD(widget));

    if (attempt)
        cw_attempt_respond(attempt, (CwResponse){.outcome = g_variant_get_uint32(outcome)});
}

static void cw_response_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_RESPONSE_CARD(object)->question, cw_question_unref);
    g_ptr_array_unref(CW_RESPONSE_CARD(object)->entries);
    G_OBJECT_CLASS(cw_response_card_parent_class)->finalize(object);
}

static void cw_response_card_class_init(CwResponseCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_response_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_response_card_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_STATE | CW_CHANGED_WORDS | CW_CHANGED_ATTEMPT |
                                      CW_CHANGED_POSITION | CW_CHANGED_WHOLLY;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_response_card_grab_focus;
    gtk_widget_class_install_action(widget_class, "response.choose", "u", choose);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("response-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, response_heading);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, prompt);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, instruction);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, problem);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, judging);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, outcomes);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, check_button);
    gtk_widget_class_bind_template_child(widget_class, CwResponseCard, blanks);
}

static void cw_response_card_init(CwResponseCard *self)
{
    self->entries = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    for (gsize i = 0; i < G_N_ELEMENTS(cw_outcome_choices); i++) {
        GtkWidget *button = gtk_button_new_with_label(_(cw_outcome_choices[i].words));

        gtk_label_set_wrap(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), TRUE);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u",
                                         cw_outcome_choices[i].outcome);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "response.choose");
        gtk_grid_attach(GTK_GRID(self->outcomes), button, 0, (int)i, 1, 1);
    }
    cw_view_bind(self, "low", self->response_heading, "visible", G_BINDING_INVERT_BOOLEAN);
    g_signal_connect_after(self, "map", G_CALLBACK(offer_focus), NULL);
}
