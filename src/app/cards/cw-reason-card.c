#include "cw-cards.h"

#include "cw-draw.h"
#include "cw-math-label.h"
#include "cw-scene-view.h"
#include "cw-step-row.h"
#include "cw-tex.h"
#include "cw-widget.h"
#include <glib/gi18n.h>

/* At a magnification of 1 */
#define NUMBER_LINE_WIDTH 286.0
#define NUMBER_LINE_HEIGHT 64.0

/* Sentences share a paragraph up to this many bytes: in the panel, and across a screen. */
#define PARAGRAPH 200U
#define WIDE_PARAGRAPH 320U

struct _CwReasonCard {
    CwView parent_instance;
    GtkLabel *heading, *problem, *no_formula;
    CwMathLabel *equation, *note;
    GtkBox *sentences, *verdict;
    CwSceneView *number_line;
    GtkExpander *by_formula;
    CwStepRow *formula;
    GtkWidget *check_button;
};

G_DEFINE_FINAL_TYPE(CwReasonCard, cw_reason_card, CW_TYPE_VIEW)

static CwBreakdown *current_breakdown(CwView *view)
{
    return cw_explanation_get_current_breakdown(cw_page_get_explanation(cw_view_page(view)));
}

static gboolean is_wide(const CwViewState *state)
{
    return state->presenting && !state->shows_panel && !state->narrow && !state->low;
}

static void show_number_line(CwReasonCard *self, const CwReason *reason)
{
    double magnification = cw_view_magnification(CW_VIEW(self));
    CwScene *scene = reason && reason->ticks->len > 0 ? cw_scene_new() : NULL;

    if (scene) {
        scene->text_scale = magnification;
        cw_draw_number_line(scene, reason->ticks, NUMBER_LINE_WIDTH * magnification);
    }
    cw_scene_view_set(self->number_line, scene);
    gtk_widget_set_size_request(
        GTK_WIDGET(self->number_line),
        is_wide(cw_view_state(CW_VIEW(self))) ? (int)(NUMBER_LINE_WIDTH * magnification) : -1,
        (int)(NUMBER_LINE_HEIGHT * magnification));
    gtk_widget_set_visible(GTK_WIDGET(self->number_line), scene != NULL);
}

/* Sets sentences, which may be NULL, as few paragraphs. The items of a list have a line each,
 * or stand in pairs if the card is wide. */
static void fill_paragraphs(CwReasonCard *self, GtkBox *box, const GPtrArray *sentences)
{
    gboolean has_width = is_wide(cw_view_state(CW_VIEW(self)));
    g_autoptr(GPtrArray) paragraphs = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; sentences && i < sentences->len; i++) {
        const char *sentence = sentences->pdata[i];
        const char *last = i > 0 ? paragraphs->pdata[paragraphs->len - 1] : "";
        gboolean is_item = g_str_has_prefix(sentence, CW_BULLET);
        gboolean runs_on =
            i > 0 && is_item == g_str_has_prefix(last, CW_BULLET) &&
            (!is_item || (has_width && !strstr(last + 1, CW_BULLET))) &&
            strlen(last) + strlen(sentence) <= (has_width ? WIDE_PARAGRAPH : PARAGRAPH);
        char *text =
            runs_on ? g_strjoin(is_item ? "    " : " ", last, sentence, NULL) : g_strdup(sentence);

        if (runs_on)
            g_ptr_array_remove_index(paragraphs, paragraphs->len - 1);
        g_ptr_array_add(paragraphs, text);
    }
    cw_math_label_fill(box, paragraphs);
}

/* A line of parts has the rule that makes it true, and a line of moves the reason for its value. */
static void show_sentences(CwReasonCard *self, const CwBreakdown *line, const CwReason *reason)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new();

    if (line->origin)
        g_ptr_array_add(sentences, line->origin);
    if (cw_breakdown_rule(line))
        g_ptr_array_add(sentences, (gpointer)cw_breakdown_rule(line));
    else if (!line->is_evaluated)
        g_ptr_array_add(sentences, _("Calculating…"));
    if (reason)
        g_ptr_array_extend(sentences, reason->sentences, NULL, NULL);
    else if (line->reason && sentences->len == 0)
        g_ptr_array_add(sentences, _("These are the moves. Which of them are best?"));
    if (cw_breakdown_count_steps(line) > 0 && !cw_view_state(CW_VIEW(self))->presenting)
        g_ptr_array_add(sentences,
                        line->kind == CW_BREAKDOWN_TRUNK
                            ? _("Press Next to work out the value, from the top part down.")
                            : _("Press Next to work out the value."));
    fill_paragraphs(self, self->sentences, sentences);
}

/* Under its line the card is short of height. In a low window it has no heading there, and its
 * sentences come first. On a wide screen it has none either, and the number line stands beside the
 * equation. */
static void arrange(CwReasonCard *self, const CwViewState *state)
{
    gboolean is_cramped = state->low && !state->shows_panel;
    GtkWidget *result = gtk_widget_get_parent(GTK_WIDGET(self->equation));

    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->heading)),
                           !is_cramped && !is_wide(state));
    gtk_widget_set_visible(result, gtk_widget_get_visible(GTK_WIDGET(self->equation)));
    gtk_orientable_set_orientation(GTK_ORIENTABLE(result), is_wide(state)
                                                               ? GTK_ORIENTATION_HORIZONTAL
                                                               : GTK_ORIENTATION_VERTICAL);
    gtk_box_reorder_child_after(GTK_BOX(gtk_widget_get_parent(result)), result,
                                GTK_WIDGET(is_cramped ? self->sentences : self->verdict));
}

GtkWidget *cw_reason_card_get_sentences(CwReasonCard *self)
{
    g_return_val_if_fail(CW_IS_REASON_CARD(self), NULL);

    return GTK_WIDGET(self->sentences);
}

static void cw_reason_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwReasonCard *self = CW_REASON_CARD(view);

    if (!cw_view_state(view)->explains_value)
        return;

    gboolean has_tried = gtk_expander_get_expanded(self->by_formula) &&
                         cw_breakdown_has_formula(current_breakdown(view)) &&
                         cw_explanation_ask_formula(cw_page_get_explanation(cw_view_page(view)));
    const CwBreakdown *line = current_breakdown(view);
    gboolean is_withheld = cw_view_state_withholds(cw_view_state(view), line);
    const CwReason *reason = is_withheld ? NULL : line->reason;

    /* The reason for a position without a name must not be taken for that of the whole. */
    g_autofree char *title =
        line->title && !*line->subject.name ? cw_tex_to_plain(line->title) : NULL;

    gtk_label_set_text(self->heading, title                              ? title
                                      : line->kind == CW_BREAKDOWN_MOVES ? _("This step")
                                                                         : _("This line"));
    cw_math_label_set(self->equation, reason ? reason->equation : NULL);
    show_sentences(self, line, reason);
    arrange(self, cw_view_state(view));
    cw_label_show(self->problem, line->error ? line->error->message : NULL);
    show_number_line(self, reason);
    cw_math_label_set(
        self->note,
        is_withheld ? NULL : cw_explanation_get_note(cw_page_get_explanation(cw_view_page(view))));
    fill_paragraphs(self, self->verdict, reason ? reason->verdict : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->by_formula), reason && cw_breakdown_has_formula(line));
    gtk_widget_set_visible(GTK_WIDGET(self->formula), line->formula != NULL);
    if (line->formula)
        cw_step_row_set(self->formula, line->formula);
    cw_label_show(self->no_formula, line->formula ? NULL
                                    : has_tried   ? _("No one formula gives this value.")
                                                  : "…");
    gtk_widget_set_visible(self->check_button,
                           !is_withheld && line->value && line->subject.position->edges > 0);
}

static void check(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    if (cw_view_state(CW_VIEW(widget))->explains_value)
        cw_page_check_by_playing(cw_view_page(CW_VIEW(widget)),
                                 current_breakdown(CW_VIEW(widget))->subject.position);
}

static void cw_reason_card_class_init(CwReasonCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_type_ensure(CW_TYPE_STEP_ROW);
    CW_VIEW_CLASS(klass)->update = cw_reason_card_update;
    gtk_widget_class_install_action(widget_class, "reason.check", NULL, check);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("reason-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, heading);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, problem);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, no_formula);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, equation);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, note);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, sentences);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, verdict);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, number_line);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, by_formula);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, formula);
    gtk_widget_class_bind_template_child(widget_class, CwReasonCard, check_button);
}

static void cw_reason_card_init(CwReasonCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "explains-value", self, "visible", 0);
    g_signal_connect_swapped(self->by_formula, "notify::expanded", G_CALLBACK(cw_view_refresh),
                             self);
}
