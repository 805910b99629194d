#include "cw-stage-view.h"

#include "cw-content-view.h"
#include "cw-job.h"
#include "cw-math-label.h"
#include "cw-stages.h"

/* How far a picture in a key is enlarged, at least and at most, beyond other text. */
#define KEY_GROWTH 1.35
#define MOST_KEY_GROWTH 1.6

#define MARGIN 18 /* under what is scrolled to */

/* The key to a record, which is found on another thread. */
typedef struct {
    CwStageView *view;
    CwRecord *record; /* NULL if no key is wanted */
    CwJob *job;
    struct Found *found; /* NULL until then */
} Key;

typedef struct Found {
    char *sentences;     /* those that the key starts with; NULL if it has none */
    CwContent *pictures; /* the rest of it */
    CwNamedMoves named;
} Found;

struct _CwStageView {
    CwView parent_instance;
    GtkScrolledWindow *stage_scroller;
    GtkWidget *stages, *answer;
    GtkStack *revealed;
    GtkBox *hints;
    CwMathLabel *prompt, *key_sentences, *after, *verdict;
    CwContentView *key_pictures;
    GtkWidget *verdict_box, *what_if;
    Key of_page, of_position;
    guint stage; /* that was last scrolled to */
};

G_DEFINE_FINAL_TYPE(CwStageView, cw_stage_view, CW_TYPE_VIEW)

static void free_found(gpointer data)
{
    Found *found = data;

    g_free(found->sentences);
    cw_content_unref(found->pictures);
    g_free(found);
}

static gpointer find_key(gpointer record, CwStore *store, G_GNUC_UNUSED GError **error)
{
    /* The first sentence has a line to itself, and the others share one. */
    static const char *const SEPARATORS[] = {"\n", "  "};
    Found *found = g_new0(Found, 1);
    g_autoptr(CwContent) key = cw_page_find_key(record, store, &found->named);
    CwContentBuilder *rest = cw_content_builder_new();
    g_autoptr(GString) text = g_string_new(NULL);
    guint count = cw_content_count_opening_paragraphs(key);

    for (guint i = 0; i < count; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? SEPARATORS[i > 1] : "",
                               cw_content_at(key, i)->paragraph.text);
    found->sentences = count > 0 ? g_strdup(text->str) : NULL;
    if (cw_key_has_figure(key, record, cw_stage_shows(record, (CwStage){.is_answered = TRUE})))
        cw_content_add_range(rest, key, count, cw_content_count(key));
    found->pictures = cw_content_builder_end(rest);
    return found;
}

static void take_key(gpointer owner, gpointer found, G_GNUC_UNUSED const GError *error)
{
    Key *key = owner;

    key->found = found;
    cw_view_refresh(CW_VIEW(key->view));
}

/* `record` may be NULL. */
static void want_key(Key *key, const CwRecord *record)
{
    static const CwJobKind KIND = {.run = find_key,
                                   .done = take_key,
                                   .free_input = (GDestroyNotify)cw_record_unref,
                                   .free_result = free_found};

    if (record && key->record && record->position == key->record->position &&
        record->body == key->record->body)
        return;
    cw_job_cancel(&key->job);
    g_clear_pointer(&key->found, free_found);
    g_clear_pointer(&key->record, cw_record_unref);
    if (!record)
        return;
    key->record = cw_record_ref(record);
    cw_job_start_with_budget(
        &key->job, &KIND, cw_record_ref(record), key,
        cw_analyst_get_budget(cw_page_get_analyst(cw_view_page(CW_VIEW(key->view)))));
}

static const char *sentences_of(const Key *key)
{
    if (key->found)
        return key->found->sentences;
    return key->job ? "…" : NULL;
}

/* A widget that is held back has its room, but is neither seen nor read out. */
static void reveal(gpointer widget, gboolean is_revealed)
{
    gtk_widget_set_child_visible(widget, is_revealed);
    gtk_accessible_update_state(widget, GTK_ACCESSIBLE_STATE_HIDDEN,
                                !is_revealed || !gtk_widget_get_visible(widget), -1);
    gtk_widget_queue_draw(gtk_widget_get_parent(widget));
}

/* Returns the last hint that is shown, or NULL. */
static GtkWidget *show_hints(CwStageView *self, const char *const *hints, guint shown)
{
    GtkWidget *label = gtk_widget_get_first_child(GTK_WIDGET(self->hints));
    GtkWidget *last = NULL;
    guint count = g_strv_length((char **)hints);

    for (guint i = 0; i < count || label; i++, label = gtk_widget_get_next_sibling(label)) {
        if (!label) {
            label = g_object_new(CW_TYPE_MATH_LABEL, NULL);
            gtk_box_append(self->hints, label);
        }
        cw_math_label_set_prose(CW_MATH_LABEL(label), i < count ? hints[i] : NULL);
        reveal(label, i < shown);
        last = i < shown ? label : last;
    }
    return last;
}

static void scroll_to(CwStageView *self, GtkWidget *latest)
{
    GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment(self->stage_scroller);
    double top = gtk_adjustment_get_value(adjustment);
    graphene_rect_t bounds;

    if (latest && gtk_widget_compute_bounds(latest, GTK_WIDGET(self->stage_scroller), &bounds))
        gtk_adjustment_clamp_page(adjustment, top + bounds.origin.y,
                                  top + bounds.origin.y + bounds.size.height + MARGIN);
    else
        gtk_adjustment_set_value(adjustment, 0);
}

static void show_stage(CwStageView *self, const CwRecord *record, guint index)
{
    CwStage stage = cw_stage_at(record, index);
    CwContent *pictures = self->of_page.found ? self->of_page.found->pictures : NULL;
    double magnification = cw_view_magnification(CW_VIEW(self));
    GtkWidget *hint = show_hints(self, record->body->hints, stage.hints);

    cw_math_label_set(self->key_sentences, sentences_of(&self->of_page));
    cw_content_view_set(self->key_pictures, pictures);
    cw_content_view_set_magnification(self->key_pictures, KEY_GROWTH * magnification,
                                      MOST_KEY_GROWTH * magnification);
    gtk_widget_set_visible(GTK_WIDGET(self->key_pictures),
                           pictures && cw_content_count(pictures) > 0);
    cw_math_label_set_prose(self->after, record->body->after);
    reveal(self->key_sentences, stage.shows_answer);
    reveal(self->key_pictures, stage.shows_answer);
    reveal(self->after, stage.shows_after);
    gtk_stack_set_visible_child(self->revealed, stage.shows_answer || stage.shows_after
                                                    ? self->answer
                                                    : GTK_WIDGET(self->hints));
    if (index != self->stage)
        scroll_to(self, stage.shows_after ? GTK_WIDGET(self->after) : hint);
    self->stage = index;
}

static void show_verdict(CwStageView *self, const Key *key, gboolean is_told)
{
    cw_math_label_set(self->verdict, sentences_of(key));
    reveal(self->what_if, is_told);
    reveal(self->verdict, is_told);
    gtk_stack_set_visible_child(self->revealed, self->verdict_box);
    scroll_to(self, NULL);
}

/* The question is about the page's own position, and so is held back once a move has been made. */
static void show_prompt(CwStageView *self, CwPage *page)
{
    const CwMatch *match = cw_page_get_match(page);
    const CwAttempt *attempt = cw_page_get_attempt(page);
    g_autofree char *prompt = attempt ? cw_question_write_prompt(attempt->question) : NULL;

    cw_math_label_set(self->prompt, prompt);
    reveal(self->prompt, !match || match->shown == 0);
}

/* The key to the page is sought at once, so that it is there when it is called for. That to a game
 * or a "what if" waits until then, since the position keeps changing. */
static void want_keys(CwStageView *self, const CwViewState *state)
{
    const CwRecord *record = cw_page_get_record(state->page);
    g_autoptr(CwRecord) shown =
        state->presenting && (state->in_play || state->what_if) && state->shows_answers
            ? cw_record_new((CwRecord){.position = cw_page_get_position(state->page)})
            : NULL;

    want_key(&self->of_page, state->presenting && cw_page_has_key(record) ? record : NULL);
    want_key(&self->of_position, shown);
}

static void cw_stage_view_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwStageView *self = CW_STAGE_VIEW(view);
    CwViewState *state = cw_view_state(view);
    const CwRecord *record = cw_page_get_record(state->page);
    gboolean is_aside = cw_view_state_is_aside(state);
    gboolean has_verdict = is_aside || (cw_body_is_empty(record->body) && state->has_position);
    gboolean is_shown = state->presenting && !state->explaining;
    const Key *key = is_aside ? &self->of_position : &self->of_page;
    gboolean is_told = is_shown && state->shows_answers;

    want_keys(self, state);
    cw_view_state_name_moves(state,
                             is_told && key->found ? &key->found->named : &(CwNamedMoves){0});
    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    if (!is_shown)
        return;
    show_prompt(self, state->page);
    cw_widget_set_class(self->stages, "bare", cw_body_is_empty(record->body));
    gtk_widget_set_visible(self->verdict_box, has_verdict);
    gtk_widget_set_visible(GTK_WIDGET(self->hints), !has_verdict);
    gtk_widget_set_visible(self->answer, !has_verdict);
    if (has_verdict)
        show_verdict(self, key, is_told);
    else
        show_stage(self, record, state->stage);
}

int cw_stage_view_measure(CwStageView *self, int width)
{
    g_return_val_if_fail(CW_IS_STAGE_VIEW(self), 0);

    return cw_widget_measure(self->stages, GTK_ORIENTATION_VERTICAL, width).natural_size;
}

static void cw_stage_view_dispose(GObject *object)
{
    want_key(&CW_STAGE_VIEW(object)->of_page, NULL);
    want_key(&CW_STAGE_VIEW(object)->of_position, NULL);
    G_OBJECT_CLASS(cw_stage_view_parent_class)->dispose(object);
}

static void cw_stage_view_class_init(CwStageViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_CONTENT_VIEW);
    G_OBJECT_CLASS(klass)->dispose = cw_stage_view_dispose;
    CW_VIEW_CLASS(klass)->update = cw_stage_view_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("stage-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStageView, stage_scroller);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, stages);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, prompt);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, revealed);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, hints);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, answer);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, key_sentences);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, key_pictures);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, after);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, verdict_box);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, what_if);
    gtk_widget_class_bind_template_child(widget_class, CwStageView, verdict);
}

static void cw_stage_view_init(CwStageView *self)
{
    self->of_page.view = self->of_position.view = self;
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "what-if", self->what_if, "visible", 0);
}
