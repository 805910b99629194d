#include "cw-accessible.h"
#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-scene-view.h"
#include "cw-tex.h"
#include "cw-words.h"

#include "cw-clockwise.h"
#include "cw-menus.h"
#include <glib/gi18n.h>

#define MAX_STRING_EDGES 24
#define SHORT_VALUE 9 /* characters that fit beside the winner */

struct _CwValueCard {
    CwView parent_instance;
    GtkLabel *heading;
    GtkOrientable *head;
    CwMathLabel *value, *summary, *braces, *arrows;
    GtkLabel *winner, *condition, *family, *problem;
    GtkWidget *busy, *spinner, *retry, *harder, *string_row, *misere, *found, *mistake;
    GtkGrid *known, *forms, *measures;
    CwSceneView *string;
    GtkExpander *parts, *more;
    CwList *definitions;
    GtkMenuButton *menu;
    GtkSizeGroup *labels; /* of all facts */
    guint
        patience; /* the timer after which a wait is shown as one, or its bounds are shown again */
    gboolean waited;
};

G_DEFINE_FINAL_TYPE(CwValueCard, cw_value_card, CW_TYPE_VIEW)

static CwAnalyst *analyst_of(CwValueCard *self)
{
    return cw_page_get_analyst(cw_view_page(CW_VIEW(self)));
}

static void set_fact(CwValueCard *self, GtkGrid *grid, int row, CwFact fact)
{
    if (!gtk_grid_get_child_at(grid, 0, row)) {
        gtk_grid_attach(grid,
                        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "valign",
                                     GTK_ALIGN_CENTER, "css-classes",
                                     (const char *[]){"dim-label", "fact", NULL}, NULL),
                        0, row, 1, 1);
        gtk_grid_attach(
            grid,
            g_object_new(CW_TYPE_MATH_LABEL, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL), 1,
            row, 1, 1);
        gtk_size_group_add_widget(self->labels, gtk_grid_get_child_at(grid, 0, row));
    }
    cw_label_show(GTK_LABEL(gtk_grid_get_child_at(grid, 0, row)), fact.label);
    gtk_widget_set_tooltip_text(gtk_grid_get_child_at(grid, 0, row), fact.meaning);
    cw_math_label_set(CW_MATH_LABEL(gtk_grid_get_child_at(grid, 1, row)), fact.text);
}

/* Shows the facts of an answer, which may be NULL. */
static void set_facts(CwValueCard *self, GtkGrid *grid, const CwAnswer *answer)
{
    int rows = 0;

    for (guint i = 0; answer && i < answer->facts->len; i++)
        set_fact(self, grid, rows++, g_array_index(answer->facts, CwFact, i));
    for (int row = rows; gtk_grid_get_child_at(grid, 0, row); row++)
        set_fact(self, grid, row, (CwFact){0});
    gtk_widget_set_visible(GTK_WIDGET(grid), rows > 0);
}

static void show_string(CwValueCard *self, const char *signs)
{
    gsize count = signs ? strlen(signs) : 0;
    CwScene *scene = cw_scene_new();
    double step = CLAMP(190.0 / (double)MAX(count, 1), 12, 28);
    CwPoint end = {0, 0};

    for (gsize i = 0; i < MIN(count, MAX_STRING_EDGES); i++) {
        end.x += step;
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_SMALL_TRUNK, (CwPoint){end.x - step + 6.5, 0},
                     end)
            ->colour = signs[i] == '+' ? CW_BLUE : CW_RED;
    }
    if (count > MAX_STRING_EDGES)
        cw_scene_add_text(scene, CW_STYLE_LABEL, (CwPoint){end.x + 6, -4}, 0, "…");
    cw_scene_view_set(self->string, scene);
    gtk_widget_set_size_request(GTK_WIDGET(self->string), (int)MIN(end.x + 2, 200), 20);
    gtk_widget_set_visible(self->string_row, count > 0);
}

static void set_short(CwValueCard *self, gboolean is_short)
{
    cw_widget_set_class(GTK_WIDGET(self->value), "short", is_short);
    gtk_orientable_set_orientation(self->head, is_short ? GTK_ORIENTATION_HORIZONTAL
                                                        : GTK_ORIENTATION_VERTICAL);
    gtk_box_set_spacing(GTK_BOX(self->head), is_short ? 24 : 8);
}

/* A value that has a name leads. Any other comes after what can be said of it in words, which for a
 * sum is often known long before the total. Returns whether there are such words. */
static gboolean show_value(CwValueCard *self, const CwAnswer *total)
{
    gboolean is_found = total && !total->error;
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    const CwAnswer *summary = !is_found && position->count > 1 && cw_position_has_values(position)
                                  ? cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_SUMMARY})
                                  : NULL;
    const CwAnswer *lead = summary && summary->summary ? summary : total;
    const char *signs = is_found ? total->signs : NULL;
    g_autofree char *formula = g_strconcat("$", is_found ? total->brief : "\\ldots", "$", NULL);
    g_autofree char *plain = cw_tex_to_plain(formula);
    gboolean is_whole = is_found && total->is_whole;
    gboolean in_words = lead && lead->summary && !signs;

    cw_math_label_set(self->value, in_words ? lead->summary : formula);
    gtk_widget_set_visible(GTK_WIDGET(self->value),
                           lead ? !lead->error : cw_view_state(CW_VIEW(self))->shows_values);
    set_short(self, !in_words && strlen(plain) <= SHORT_VALUE);
    cw_math_label_set(self->summary, signs ? total->summary : NULL);
    set_facts(self, self->known, in_words ? lead : NULL);
    set_facts(self, self->forms, in_words ? NULL : lead);
    show_string(self, signs);
    cw_math_label_set(self->braces, NULL);
    if (in_words && is_found)
        cw_math_label_printf(self->braces, "$G = %s$", total->brief);
    gtk_widget_set_visible(GTK_WIDGET(self->parts), in_words && is_found && !is_whole);
    return in_words;
}

/* Until there is a value, what has been proved of it stands in. Returns the winner by that. */
static CwOutcome show_bounds(CwValueCard *self, const CwAnswer *total, gboolean has_words)
{
    CwOutcome outcome = CW_OUTCOME_UNKNOWN;
    g_autofree char *bounds = (total ? total->error != NULL : self->waited)
                                  ? cw_analyst_write_bounds(analyst_of(self), &outcome)
                                  : NULL;

    if (bounds && !has_words) {
        cw_math_label_set(self->value, bounds);
        gtk_widget_set_visible(GTK_WIDGET(self->value), TRUE);
        set_short(self, FALSE);
    }
    return outcome;
}

static void show_winner(CwValueCard *self, const CwAnswer *answer, CwOutcome by_bounds)
{
    CwOutcome outcome =
        answer && answer->outcome != CW_OUTCOME_UNKNOWN ? answer->outcome : by_bounds;
    gboolean is_found = answer || by_bounds != CW_OUTCOME_UNKNOWN;

    cw_label_show(self->winner, is_found ? cw_words_winner(outcome) : "…");
    cw_label_show(self->condition, is_found ? cw_words_condition(outcome) : "");
    cw_widget_set_class(GTK_WIDGET(self->winner), "player-left", outcome == CW_OUTCOME_L);
    cw_widget_set_class(GTK_WIDGET(self->winner), "player-right", outcome == CW_OUTCOME_R);
}

static gboolean lose_patience(gpointer data)
{
    CW_VALUE_CARD(data)->patience = 0;
    CW_VALUE_CARD(data)->waited = TRUE;
    cw_view_refresh(data);
    return G_SOURCE_REMOVE;
}

/* Most waits are over within a frame or two, and a spinner for those would only flicker. */
static void show_progress(CwValueCard *self, gboolean waiting, const GError *error)
{
    gboolean cancelled = error && error->code == CW_ERROR_CANCELLED;
    g_autofree char *problem =
        error && !cancelled ? g_strdup_printf(cw_view_position(CW_VIEW(self))->rules.misere
                                                  ? _("The winner could not be found. %s.")
                                                  : _("The value could not be computed. %s."),
                                              error->message)
                            : NULL;

    if (!waiting) {
        g_clear_handle_id(&self->patience, g_source_remove);
        self->waited = FALSE;
    } else if (!self->patience) {
        /* The timer repeats, for the proved bounds narrow without notice. */
        self->patience = g_timeout_add(200, lose_patience, self);
    }
    gtk_widget_set_visible(self->busy, self->waited);
    gtk_spinner_set_spinning(GTK_SPINNER(self->spinner), self->waited);
    if (problem && !g_str_equal(problem, gtk_label_get_text(self->problem)))
        cw_announce(GTK_WIDGET(self), problem);
    cw_label_show(self->problem, cancelled ? error->message : problem);
    gtk_widget_set_visible(self->retry, cancelled);
    gtk_widget_set_visible(self->harder, cw_analyst_can_try_harder(analyst_of(self), error));
}

static void fill_part(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    guint rest = index % CW_PARTS_PER_ANSWER;
    const CwAnswer *answer =
        cw_view_ask(view, (CwQuery){.kind = CW_ASK_PARTS, .first_part = index - rest});

    cw_math_label_set(row, answer && rest < answer->facts->len
                               ? g_array_index(answer->facts, CwFact, rest).text
                               : "…");
}

static void show_parts(CwValueCard *self)
{
    /* Every answer says how many there are, and the first is always there. */
    const CwAnswer *answer = cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_PARTS});

    cw_list_update(self->definitions, answer ? answer->count : 0);
}

static gboolean show_more(CwValueCard *self)
{
    const CwAnswer *measures = cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_MEASURES});

    set_facts(self, self->measures, measures);
    return measures != NULL;
}

/* One note for the panel: on the total, and on its uptimal if that is shown. */
static void show_arrows(CwValueCard *self, const CwAnswer *total)
{
    g_autoptr(GString) text = g_string_new(total && !total->error ? total->brief : "");
    const CwAnswer *measures = total && gtk_expander_get_expanded(self->more)
                                   ? cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_MEASURES})
                                   : NULL;

    for (guint i = 0; measures && i < measures->facts->len; i++)
        g_string_append_printf(text, " %s", g_array_index(measures->facts, CwFact, i).text);

    g_autofree char *note = cw_words_arrows(text->str);

    cw_math_label_set(self->arrows, note);
}

static void show_rules(CwValueCard *self, const CwPosition *position)
{
    gboolean misere = !cw_position_has_values(position);

    gtk_label_set_text(self->heading, misere ? _("Outcome") : _("Value"));
    gtk_widget_set_visible(self->misere, misere);
    gtk_widget_set_visible(GTK_WIDGET(self->more), !misere);
    cw_label_show(self->family, cw_words_special_case(cw_position_special_case(position)));
}

static void cw_value_card_update(CwView *view, CwChanges changes)
{
    CwValueCard *self = CW_VALUE_CARD(view);
    gboolean has_value = cw_position_has_values(cw_view_position(CW_VIEW(self)));
    const CwAnswer *outcome = cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_OUTCOME});
    const CwAnswer *total =
        has_value ? cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_TOTAL}) : NULL;
    const CwAnswer *foremost = has_value ? total : outcome;
    gboolean done =
        outcome && foremost && cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_MOVES});
    gboolean has_mistake = cw_page_has_mistake(cw_view_page(view));

    gtk_widget_set_visible(GTK_WIDGET(self), cw_view_state(view)->shows_answers || has_mistake);
    gtk_widget_set_visible(self->found, !has_mistake);
    gtk_widget_set_visible(self->mistake, has_mistake);
    gtk_widget_set_visible(GTK_WIDGET(self->menu), has_value && !has_mistake);
    if (changes & CW_CHANGED_POSITION)
        show_rules(self, cw_view_position(CW_VIEW(self)));
    gboolean has_words = show_value(self, total);
    show_winner(self, outcome,
                has_value ? show_bounds(self, total, has_words) : CW_OUTCOME_UNKNOWN);
    if (gtk_widget_get_visible(GTK_WIDGET(self->parts)) && gtk_expander_get_expanded(self->parts))
        show_parts(self);
    if (has_value && gtk_expander_get_expanded(self->more))
        done = show_more(self) && done;
    show_arrows(self, total);
    show_progress(self, !done, foremost ? foremost->error : NULL);
    if (foremost && !foremost->error)
        gtk_widget_set_visible(self->retry, cw_analyst_is_stopped(analyst_of(self)));
}

static void stop_or_resume(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    cw_analyst_set_stopped(analyst_of(CW_VALUE_CARD(widget)), g_str_equal(action, "value.stop"));
}

static void try_harder(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                       G_GNUC_UNUSED GVariant *parameter)
{
    cw_analyst_try_harder(analyst_of(CW_VALUE_CARD(widget)));
}

static void cw_value_card_dispose(GObject *object)
{
    g_clear_handle_id(&CW_VALUE_CARD(object)->patience, g_source_remove);
    G_OBJECT_CLASS(cw_value_card_parent_class)->dispose(object);
}

static void cw_value_card_class_init(CwValueCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_value_card_dispose;
    CW_VIEW_CLASS(klass)->update = cw_value_card_update;
    gtk_widget_class_install_action(widget_class, "value.stop", NULL, stop_or_resume);
    gtk_widget_class_install_action(widget_class, "value.resume", NULL, stop_or_resume);
    gtk_widget_class_install_action(widget_class, "value.try-harder", NULL, try_harder);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("value-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, heading);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, misere);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, found);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, mistake);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, head);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, value);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, braces);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, arrows);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, summary);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, winner);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, condition);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, family);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, problem);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, busy);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, spinner);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, retry);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, harder);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, string_row);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, known);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, forms);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, measures);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, string);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, parts);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, more);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, definitions);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, menu);
    gtk_widget_class_bind_template_child(widget_class, CwValueCard, labels);
}

static void cw_value_card_init(CwValueCard *self)
{
    static const CwRowKind KIND = {
        .row_type = cw_math_label_get_type, .max_rows = 8, .fill = fill_part};

    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->menu, "value");
    g_signal_connect_swapped(self->parts, "notify::expanded", G_CALLBACK(cw_view_refresh), self);
    g_signal_connect_swapped(self->more, "notify::expanded", G_CALLBACK(cw_view_refresh), self);
    cw_list_set_up(self->definitions, &KIND, self, _("In braces, part by part"));
}
