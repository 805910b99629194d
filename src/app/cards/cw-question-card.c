#include "cw-question-cards.h"

#include "cw-accessible.h"
#include "cw-math-label.h"
#include "cw-prose.h"
#include <glib/gi18n.h>

/* Between a part that is scrolled into view and the edge of that view */
#define CLEARANCE 8

struct _CwQuestionCard {
    CwView parent_instance;
    GtkLabel *fault;
    GtkBox *hints;
    GtkWidget *helps, *try_button;
    GtkButton *next_hint, *disclose_button;
    CwMathLabel *afterword;
    CwBody *body; /* whose hints are on show; or NULL */
    guint shown;  /* how many are */
};

G_DEFINE_FINAL_TYPE(CwQuestionCard, cw_question_card, CW_TYPE_VIEW)

/* `ticks` counts the frames: the first has not been laid out when it is told of. */
static gboolean scroll_to(GtkWidget *part, G_GNUC_UNUSED GdkFrameClock *clock, gpointer ticks)
{
    GtkWidget *viewport = gtk_widget_get_ancestor(part, GTK_TYPE_VIEWPORT);
    graphene_rect_t box;

    if (++*(guint *)ticks < 2)
        return G_SOURCE_CONTINUE;
    if (viewport && gtk_widget_get_mapped(part) &&
        gtk_widget_compute_bounds(part, viewport, &box)) {
        GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport));
        double top = gtk_adjustment_get_value(scroll) + box.origin.y;

        gtk_adjustment_clamp_page(scroll, top - CLEARANCE, top + box.size.height + CLEARANCE);
    }
    return G_SOURCE_REMOVE;
}

void cw_card_reveal(GtkWidget *part)
{
    gtk_widget_add_tick_callback(part, scroll_to, g_new0(guint, 1), g_free);
}

static GtkWidget *new_hint(const CwBody *body, guint index)
{
    g_autofree char *title = body->hints[1] ? g_strdup_printf(_("Hint %u of %u"), index + 1,
                                                              g_strv_length((GStrv)body->hints))
                                            : g_strdup(_("Hint"));
    GtkBox *card = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                                "css-classes", (const char *[]){"card", "padded", NULL}, NULL);
    CwMathLabel *text = g_object_new(CW_TYPE_MATH_LABEL, NULL);

    cw_math_label_set_prose(text, body->hints[index]);
    gtk_box_append(card,
                   g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "css-classes",
                                (const char *[]){"caption-heading", "dim-label", NULL}, NULL));
    gtk_box_append(card, GTK_WIDGET(text));
    return GTK_WIDGET(card);
}

static void show_hints(CwQuestionCard *self, const CwBody *body, guint count)
{
    count = MIN(count, g_strv_length((GStrv)body->hints));
    if (body != self->body || count < self->shown) {
        for (; self->shown > 0; self->shown--)
            gtk_box_remove(self->hints, gtk_widget_get_last_child(GTK_WIDGET(self->hints)));
        g_clear_pointer(&self->body, cw_body_unref);
        self->body = cw_body_ref(body);
    }
    for (; self->shown < count; self->shown++)
        gtk_box_append(self->hints, new_hint(body, self->shown));
    gtk_widget_set_visible(GTK_WIDGET(self->hints), count > 0);
    gtk_button_set_label(self->next_hint, count == 0 ? _("Give Me a Hint") : _("Another Hint"));
}

/* Says why the page's question cannot be asked, if that is so. */
static void show_fault(CwQuestionCard *self, const CwViewState *state)
{
    const CwRecord *record = cw_page_get_record(state->page);
    g_autoptr(GError) error = NULL;
    g_autoptr(CwQuestion) question = state->attempt ? NULL : cw_question_new(record, &error);
    g_autofree char *text =
        !question && error
            ? g_strdup_printf(_("The question of this page cannot be asked. %s"), error->message)
            : NULL;

    cw_label_show(self->fault, text);
}

/* Without a question, what comes after the answer is held back with the values. */
static void show_disclosure(CwQuestionCard *self, const CwViewState *state)
{
    const char *after = state->attempt ? NULL : cw_page_get_body(state->page)->after;
    gboolean is_idle = !state->asking && state->mode == CW_MODE_DRAW;
    gboolean has_analysis = state->is_quiet && state->has_position && state->shows_panel;

    cw_math_label_set_prose(self->afterword, state->hide_values ? NULL : after);
    gtk_widget_set_visible(self->try_button, is_idle && has_analysis && !state->attempt &&
                                                 cw_page_get_position(state->page)->edges > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->disclose_button), is_idle && (after || has_analysis));
    if (after)
        gtk_button_set_label(self->disclose_button,
                             state->hide_values ? _("Show the Answer") : _("Hide the Answer"));
    else
        gtk_button_set_label(self->disclose_button,
                             state->hide_values ? _("Show the Analysis") : _("Hide the Analysis"));
}

static void cw_question_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwQuestionCard *self = CW_QUESTION_CARD(view);
    const CwViewState *state = cw_view_state(view);
    gboolean is_asking = state->attempt && state->asking && !state->in_play;
    gboolean is_shown = state->mode == CW_MODE_DRAW
                            ? cw_view_state_has_question(state) ||
                                  (state->is_quiet && state->has_position && !state->presenting)
                            : state->attempt && state->asking;

    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    if (!is_shown)
        return;
    show_fault(self, state);
    show_hints(self, cw_page_get_body(state->page), is_asking ? state->attempt->hints : 0);
    gtk_widget_set_visible(self->helps, is_asking);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->helps), state->low
                                                                    ? GTK_ORIENTATION_HORIZONTAL
                                                                    : GTK_ORIENTATION_VERTICAL);
    gtk_widget_set_visible(GTK_WIDGET(self->next_hint),
                           is_asking && cw_attempt_has_hint(state->attempt));
    show_disclosure(self, state);
}

static void give_hint(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                      G_GNUC_UNUSED GVariant *parameter)
{
    CwQuestionCard *self = CW_QUESTION_CARD(widget);
    CwAttempt *attempt = cw_view_state(CW_VIEW(self))->attempt;

    if (!attempt || !cw_attempt_has_hint(attempt))
        return;

    g_autofree char *hint =
        cw_prose_to_plain(cw_page_get_body(attempt->page)->hints[attempt->hints]);

    cw_attempt_show_hint(attempt);
    /* Left to itself the focus would pass to the button that gives up. */
    if (!cw_attempt_has_hint(attempt))
        gtk_widget_grab_focus(gtk_widget_get_first_child(widget));
    cw_announce(widget, hint);
    cw_card_reveal(self->helps);
}

static void cw_question_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_QUESTION_CARD(object)->body, cw_body_unref);
    G_OBJECT_CLASS(cw_question_card_parent_class)->finalize(object);
}

static void cw_question_card_class_init(CwQuestionCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_RESPONSE_CARD, CW_TYPE_VERDICT_CARD);
    G_OBJECT_CLASS(klass)->finalize = cw_question_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_question_card_update;
    CW_VIEW_CLASS(klass)->interests =
        CW_CHANGED_STATE | CW_CHANGED_WORDS | CW_CHANGED_ATTEMPT | CW_CHANGED_WHOLLY;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_install_action(widget_class, "question.hint", NULL, give_hint);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("question-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, fault);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, hints);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, helps);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, next_hint);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, try_button);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, disclose_button);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionCard, afterword);
}

static void cw_question_card_init(CwQuestionCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* Side by side in a low window, these must not widen the card. */
    for (GtkWidget *button = gtk_widget_get_first_child(self->helps); button;
         button = gtk_widget_get_next_sibling(button)) {
        g_object_set(gtk_button_get_child(GTK_BUTTON(button)), "wrap", TRUE, "justify",
                     GTK_JUSTIFY_CENTER, NULL);
        gtk_widget_set_hexpand(button, TRUE);
    }
    gtk_widget_set_hexpand(self->helps, FALSE);
}
