#include "cw-question-cards.h"

#include "cw-accessible.h"
#include "cw-content-view.h"
#include "cw-math-label.h"
#include "cw-tex.h"
#include <glib/gi18n.h>

#define PICTURE_SCALE 0.8 /* of the size in Explain */
#define PICTURE_WIDTH 290

struct _CwVerdictCard {
    CwView parent_instance;
    GtkWidget *tick, *refute_button, *back_button, *replay_button, *onward_button, *again_button;
    CwMathLabel *verdict, *remark, *after;
    GtkBox *reasons;
    CwContent *content; /* that `reasons` shows; or NULL */
    CwPage *page;       /* that was shown last; it is only compared */
    char *said;         /* what a screen reader was last told; or NULL */
};

G_DEFINE_FINAL_TYPE(CwVerdictCard, cw_verdict_card, CW_TYPE_VIEW)

/* What the card shows. Its texts are in the TeX of cw-tex.h, and any pointer may be NULL. */
typedef struct {
    const char *verdict, *remark;
    CwContent *content;
    gboolean is_mistaken;
    GtkWidget *way_on; /* the button that is suggested */
} Look;

/* Adds the content blocks from `first` up to the next paragraph, as one picture. Returns how many
 * they are. */
static guint add_picture(CwVerdictCard *self, guint first)
{
    CwContentBuilder *builder = cw_content_builder_new();
    CwContentView *view = g_object_new(CW_TYPE_CONTENT_VIEW, NULL);
    double scale = PICTURE_SCALE * cw_view_magnification(CW_VIEW(self));
    guint end = first;

    while (end < cw_content_count(self->content) &&
           cw_content_at(self->content, end)->kind != CW_CONTENT_PARAGRAPH)
        end++;
    cw_content_add_range(builder, self->content, first, end);

    g_autoptr(CwContent) picture = cw_content_builder_end(builder);

    cw_content_view_set(view, picture);
    cw_content_view_set_magnification(view, scale, scale);
    /* What scrolls gets only its least height, and that of a picture is none. */
    gtk_widget_set_size_request(
        GTK_WIDGET(view), -1,
        cw_widget_measure(GTK_WIDGET(view), GTK_ORIENTATION_VERTICAL, PICTURE_WIDTH).natural_size);
    gtk_accessible_update_property(GTK_ACCESSIBLE(view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Picture"), -1);
    gtk_box_append(self->reasons, GTK_WIDGET(view));
    return end - first;
}

/* Paragraphs are labels, so that they have the window's font and reach a screen reader. */
static void show_content(CwVerdictCard *self, CwContent *content)
{
    if (content == self->content)
        return;
    /* The first label is hidden. Without it, GTK 4.8 does not notice that later ones wrap. */
    while (gtk_widget_get_prev_sibling(gtk_widget_get_last_child(GTK_WIDGET(self->reasons))))
        gtk_box_remove(self->reasons, gtk_widget_get_last_child(GTK_WIDGET(self->reasons)));
    g_clear_pointer(&self->content, cw_content_unref);
    self->content = content ? cw_content_ref(content) : NULL;
    for (guint i = 0; content && i < cw_content_count(content);) {
        CwContentKind kind = cw_content_at(content, i)->kind;

        /* A whole position in a key is there for paper. The canvas shows it already. */
        if (kind != CW_CONTENT_PARAGRAPH) {
            i += kind == CW_CONTENT_POSITION ? 1 : add_picture(self, i);
            continue;
        }

        CwMathLabel *label = g_object_new(CW_TYPE_MATH_LABEL, NULL);

        cw_math_label_set(label, cw_content_at(content, i++)->paragraph.text);
        gtk_box_append(self->reasons, GTK_WIDGET(label));
    }
    gtk_widget_set_visible(GTK_WIDGET(self->reasons), content && cw_content_count(content) > 0);
}

/* While the game that refutes an answer is on. */
static Look look_of_game(CwVerdictCard *self, const CwAttempt *attempt)
{
    const CwMatch *match = cw_page_get_match(attempt->page);
    gboolean is_left = attempt->judgement->reader == CW_LEFT;

    if (!cw_match_is_over(match))
        return (Look){.verdict = is_left ? _("You play Left.") : _("You play Right."),
                      .remark = _("If your answer were right, you could win this game."),
                      .is_mistaken = TRUE};
    if (cw_match_winner(match) == attempt->judgement->reader)
        return (Look){.verdict = _("You won."),
                      .remark = _("But your opponent missed a better move."),
                      .is_mistaken = TRUE,
                      .way_on = self->back_button};
    return (Look){.verdict = _("You lost, as anyone would."),
                  .remark = attempt->judgement->moral,
                  .is_mistaken = TRUE,
                  .way_on = self->back_button};
}

/* The key to a drawn answer is on the canvas, if one was found. */
static Look look_of_key(CwVerdictCard *self, CwAttempt *attempt)
{
    CwContent *key = cw_attempt_get_key(attempt);
    Look look = {.verdict = _("The answer"),
                 .content = attempt->position ? NULL : key,
                 .way_on = self->onward_button};

    if (attempt->state == CW_ATTEMPT_ANSWERED)
        look.verdict = attempt->judgement ? _("That is right. Well done!")
                                          : _("You have answered this one already.");
    if (!key)
        look.remark = attempt->judgement ? NULL : _("Finding the answer…");
    else if (attempt->position && !attempt->judgement)
        look.remark = cw_attempt_response_kind(attempt) == CW_BY_LAYING
                          ? _("The row on the page is now a right answer.")
                          : _("The drawing on the page is now a right answer.");
    else if (cw_content_count(key) == 0 && !cw_page_get_body(attempt->page)->after)
        look.remark = _("This page gives no answer.");
    return look;
}

static Look find_look(CwVerdictCard *self, const CwViewState *state)
{
    CwAttempt *attempt = state->attempt;
    const CwJudgement *judgement = attempt->judgement;

    if (!state->asking)
        return look_of_key(self, attempt);
    if (cw_attempt_is_played(attempt))
        return look_of_game(self, attempt);
    if (state->in_play)
        return (Look){.verdict = _("The question is still open.")};
    if (!judgement)
        return (Look){0};
    return (Look){
        .verdict = judgement->verdict, .content = judgement->content, .is_mistaken = TRUE};
}

static char *write_speech(Look look)
{
    g_autoptr(GString) text = g_string_new(look.verdict);

    if (look.remark)
        g_string_append_printf(text, " %s", look.remark);
    for (guint i = 0; look.content && i < cw_content_count(look.content); i++)
        if (cw_content_at(look.content, i)->kind == CW_CONTENT_PARAGRAPH)
            g_string_append_printf(text, " %s", cw_content_at(look.content, i)->paragraph.text);
    return cw_tex_to_plain(text->str);
}

/* Draws attention to a verdict that is new, but not to one that a page had when it was turned to.
 */
static void present(CwVerdictCard *self, Look look, CwPage *page)
{
    g_autofree char *before = self->said;
    gboolean is_turned = page != self->page;

    self->page = page;
    self->said = look.verdict ? write_speech(look) : NULL;
    if (is_turned || !self->said || g_strcmp0(self->said, before) == 0 ||
        !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    if (look.way_on && gtk_widget_get_visible(look.way_on))
        gtk_widget_grab_focus(look.way_on);
    cw_announce(GTK_WIDGET(self), self->said);
    cw_card_reveal(cw_view_state(CW_VIEW(self))->low && gtk_widget_get_visible(self->refute_button)
                       ? self->refute_button
                       : GTK_WIDGET(self));
}

static void show_buttons(CwVerdictCard *self, const CwViewState *state, Look look)
{
    const CwJudgement *judgement = state->attempt->judgement;
    gboolean has_game = state->asking && !state->in_play && judgement && judgement->game;

    /* In a low window the button comes before the reasons, which would push it out of sight. */
    gtk_box_reorder_child_after(GTK_BOX(self), self->refute_button,
                                GTK_WIDGET(state->low ? self->remark : self->after));
    gtk_widget_set_visible(self->refute_button, has_game);
    gtk_widget_set_visible(self->back_button, state->in_play);
    cw_widget_set_class(self->back_button, "suggested-action", look.way_on == self->back_button);
    gtk_widget_set_visible(self->replay_button, look.way_on == self->back_button);
    gtk_widget_set_visible(self->onward_button,
                           !state->asking && cw_document_get_index(state->document) + 1 <
                                                 cw_document_count(state->document));
    gtk_widget_set_visible(self->again_button, !state->asking);
}

static void cw_verdict_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwVerdictCard *self = CW_VERDICT_CARD(view);
    const CwViewState *state = cw_view_state(view);
    Look look = state->attempt ? find_look(self, state) : (Look){0};
    gboolean is_right = state->attempt && state->attempt->state == CW_ATTEMPT_ANSWERED;

    gtk_widget_set_visible(GTK_WIDGET(self), look.verdict != NULL);
    cw_widget_set_class(GTK_WIDGET(self), "mistaken", look.is_mistaken);
    cw_widget_set_class(GTK_WIDGET(self), "correct", is_right);
    gtk_widget_set_visible(self->tick, is_right);
    cw_math_label_set(self->verdict, look.verdict);
    cw_math_label_set(self->remark, look.remark);
    show_content(self, look.content);
    cw_math_label_set_prose(self->after, state->attempt && !state->asking
                                             ? cw_page_get_body(state->page)->after
                                             : NULL);
    if (state->attempt)
        show_buttons(self, state, look);
    present(self, look, state->page);
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwViewState *state = cw_view_state(CW_VIEW(widget));
    guint next = cw_document_get_index(state->document) + 1;

    if (g_str_equal(action, "verdict.next") && next < cw_document_count(state->document)) {
        cw_document_go_to(state->document, next);
    } else if (g_str_equal(action, "verdict.back")) {
        cw_page_end_play(state->page);
    } else if (g_str_equal(action, "verdict.again") && state->attempt) {
        cw_attempt_restart(state->attempt);
    } else if (g_str_equal(action, "verdict.refute") && state->attempt) {
        gtk_widget_activate_action(widget, "win.focus-tree", NULL);
        cw_attempt_play(state->attempt);
    }
}

static void cw_verdict_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_VERDICT_CARD(object)->content, cw_content_unref);
    g_free(CW_VERDICT_CARD(object)->said);
    G_OBJECT_CLASS(cw_verdict_card_parent_class)->finalize(object);
}

static void cw_verdict_card_class_init(CwVerdictCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_verdict_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_verdict_card_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_STATE | CW_CHANGED_WORDS | CW_CHANGED_ATTEMPT |
                                      CW_CHANGED_PLAY | CW_CHANGED_PAGES | CW_CHANGED_WHOLLY;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_install_action(widget_class, "verdict.refute", NULL, act);
    gtk_widget_class_install_action(widget_class, "verdict.back", NULL, act);
    gtk_widget_class_install_action(widget_class, "verdict.next", NULL, act);
    gtk_widget_class_install_action(widget_class, "verdict.again", NULL, act);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("verdict-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, tick);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, verdict);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, remark);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, reasons);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, after);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, refute_button);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, back_button);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, replay_button);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, onward_button);
    gtk_widget_class_bind_template_child(widget_class, CwVerdictCard, again_button);
}

static void cw_verdict_card_init(CwVerdictCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
