#include "cw-question-cards.h"

#include "cw-ask.h"
#include "cw-math-label.h"
#include "cw-prose.h"
#include "cw-text-field.h"
#include <glib/gi18n.h>

#define NO_QUESTION CW_N_QUESTION_KINDS

struct _CwQuestionForm {
    CwView parent_instance;
    GtkDropDown *kind; /* no question, and then each kind that is listed */
    GtkDropDown *player;
    GtkWidget *goal, *texts;
    GtkEditable *target, *most_edges;
    CwMathLabel *preview;
    GtkLabel *ask_fault, *text_fault;
    GtkBox *hints; /* a box for each, whose last child is its text view */
    GtkTextView *after;

    guint fitting;                                  /* a bit for each kind that fits the page */
    CwQuestionKind listed[CW_N_QUESTION_KINDS + 1]; /* the first is NO_QUESTION */

    CwPage *page;    /* that the fields are of; it is only compared */
    CwBody *body;    /* that they were filled from, or last made; or NULL */
    gpointer edited; /* the field that was last changed, in the step to undo that is `gesture` */
    guint gesture;
    gboolean syncing;
    CwJob *solving;
};

G_DEFINE_FINAL_TYPE(CwQuestionForm, cw_question_form, CW_TYPE_VIEW)

static CwQuestionKind get_kind(CwQuestionForm *self)
{
    guint selected = gtk_drop_down_get_selected(self->kind);

    return selected < G_N_ELEMENTS(self->listed) ? self->listed[selected] : NO_QUESTION;
}

static CwTakes get_takes(CwQuestionForm *self)
{
    return get_kind(self) == NO_QUESTION ? CW_TAKES_NOTHING
                                         : cw_question_info(get_kind(self))->takes;
}

static guint find_fitting(const CwRecord *record)
{
    guint fitting = 0;

    for (CwQuestionKind kind = 0; kind < CW_N_QUESTION_KINDS; kind++)
        fitting |= cw_question_fits_page(kind, record) ? 1U << kind : 0;
    return fitting;
}

/* The kind that the page asks is listed even if it does not fit. The form then says why not. */
static void list_kinds(CwQuestionForm *self, CwQuestionKind asked)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new((const char *[]){_("No question"), NULL});
    guint count = 0;
    guint selected = 0;

    self->listed[count++] = NO_QUESTION;
    for (CwQuestionKind kind = 0; kind < CW_N_QUESTION_KINDS; kind++) {
        if (kind == asked)
            selected = count;
        else if (!(self->fitting & 1U << kind))
            continue;
        gtk_string_list_append(titles, _(cw_question_info(kind)->title));
        self->listed[count++] = kind;
    }
    gtk_drop_down_set_model(self->kind, G_LIST_MODEL(titles));
    gtk_drop_down_set_selected(self->kind, selected);
}

static GtkTextBuffer *buffer_of_hint(GtkWidget *hint)
{
    return gtk_text_view_get_buffer(GTK_TEXT_VIEW(gtk_widget_get_last_child(hint)));
}

/* `fields` are those of the page's body, with what `field` has changed. */
static void store(CwQuestionForm *self, CwBody fields, gpointer field)
{
    g_autoptr(CwBody) body = cw_body_new(fields);

    if (field != self->edited)
        self->gesture = cw_history_now();
    self->edited = field;
    g_clear_pointer(&self->body, cw_body_unref);
    self->body = cw_body_ref(body);
    cw_page_set_body(cw_view_page(CW_VIEW(self)), body, self->gesture);
}

/* The number of edges goes in as it was typed, so that reading the question finds any fault. */
static char *write_ask(CwQuestionForm *self)
{
    g_autofree char *most_edges = g_strstrip(g_strdup(gtk_editable_get_text(self->most_edges)));
    g_autofree char *target = g_strdup(gtk_editable_get_text(self->target));
    CwAsk ask = {.kind = get_kind(self),
                 .argument = target,
                 .limit = *most_edges ? most_edges : NULL,
                 .player = (CwPlayer)gtk_drop_down_get_selected(self->player)};

    return ask.kind == NO_QUESTION ? NULL : cw_ask_write(&ask);
}

static void on_ask_changed(gpointer field, CwQuestionForm *self)
{
    if (self->syncing)
        return;

    CwBody fields = *cw_page_get_body(cw_view_page(CW_VIEW(self)));
    g_autofree char *ask = write_ask(self);

    fields.ask = ask;
    store(self, fields, field);
}

/* Each choice is a step of its own to undo. */
static void on_chosen(GtkDropDown *field, G_GNUC_UNUSED GParamSpec *spec, CwQuestionForm *self)
{
    self->edited = NULL;
    on_ask_changed(field, self);
}

static void on_text_changed(gpointer field, CwQuestionForm *self)
{
    if (self->syncing)
        return;

    CwBody fields = *cw_page_get_body(cw_view_page(CW_VIEW(self)));
    g_autoptr(GPtrArray) hints = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *after = cw_text_field_copy(gtk_text_view_get_buffer(self->after));

    for (GtkWidget *hint = gtk_widget_get_first_child(GTK_WIDGET(self->hints)); hint;
         hint = gtk_widget_get_next_sibling(hint))
        g_ptr_array_add(hints, cw_text_field_copy(buffer_of_hint(hint)));
    g_ptr_array_add(hints, NULL);
    fields.hints = (const char *const *)hints->pdata;
    fields.after = after;
    store(self, fields, field);
}

/* Refuses text that would take the page past its limit, before any of it is in the field. */
static void on_insert(GtkTextBuffer *buffer, G_GNUC_UNUSED GtkTextIter *at, const char *text,
                      int length, CwQuestionForm *self)
{
    if (self->syncing)
        return;

    CwBody fields = *cw_page_get_body(cw_view_page(CW_VIEW(self)));
    g_autofree char *longer =
        g_strdup_printf("%s%.*s", fields.after ? fields.after : "", length, text);
    g_autoptr(GError) error = NULL;

    fields.after = longer;
    if (cw_body_check_size(&fields, &error))
        return;
    g_signal_stop_emission_by_name(buffer, "insert-text");
    cw_label_show(self->text_fault, error->message);
}

static gboolean resize(GtkWidget *field, G_GNUC_UNUSED GdkFrameClock *clock,
                       G_GNUC_UNUSED gpointer data)
{
    gtk_widget_queue_resize(field);
    return G_SOURCE_REMOVE;
}

/* A text view learns its height while it is being laid out, which is too late for that frame. */
static void resize_soon(GtkWidget *field)
{
    gtk_widget_add_tick_callback(field, resize, NULL, NULL);
}

static void follow_text(CwQuestionForm *self, GtkTextView *field)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(field);

    gtk_text_buffer_set_enable_undo(buffer, FALSE); /* the document's undo serves */
    g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(field)), "changed",
                            G_CALLBACK(resize_soon), field, G_CONNECT_SWAPPED);
    g_signal_connect_object(buffer, "insert-text", G_CALLBACK(on_insert), self, 0);
    g_signal_connect_object(buffer, "changed", G_CALLBACK(on_text_changed), self, 0);
}

static guint count_hints(CwQuestionForm *self)
{
    g_autoptr(GListModel) hints = gtk_widget_observe_children(GTK_WIDGET(self->hints));

    return g_list_model_get_n_items(hints);
}

static GtkWidget *add_hint(CwQuestionForm *self)
{
    g_autofree char *name = g_strdup_printf(_("Hint %u"), count_hints(self) + 1);
    GtkWidget *hint = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkTextView *field =
        g_object_new(GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR, "accepts-tab", FALSE,
                     "tooltip-text", _("A hint that is left empty is removed"), NULL);

    gtk_widget_add_css_class(GTK_WIDGET(field), "field");
    gtk_accessible_update_property(GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    follow_text(self, field);
    gtk_box_append(GTK_BOX(hint),
                   g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "css-classes",
                                (const char *[]){"caption-heading", "dim-label", NULL}, NULL));
    gtk_box_append(GTK_BOX(hint), GTK_WIDGET(field));
    gtk_box_append(self->hints, hint);
    return hint;
}

/* A question that cannot be read still shows as much as can be made out. */
static void fill_ask(CwQuestionForm *self, const char *line)
{
    g_auto(CwAsk) ask = cw_ask_read(line ? line : "");

    list_kinds(self, ask.kind);
    gtk_drop_down_set_selected(self->player, ask.player);
    gtk_editable_set_text(self->target, get_takes(self) == CW_TAKES_GOAL ? ask.argument : "");
    gtk_editable_set_text(self->most_edges, ask.limit ? ask.limit : "");
}

/* The fields of the hints are used again, so that undo leaves the focus where it is. */
static void fill(CwQuestionForm *self, const CwBody *body)
{
    GtkWidget *hint = gtk_widget_get_first_child(GTK_WIDGET(self->hints));

    self->syncing = TRUE;
    fill_ask(self, body->ask);
    for (const char *const *text = body->hints; *text; text++) {
        hint = hint ? hint : add_hint(self);
        gtk_text_buffer_set_text(buffer_of_hint(hint), *text, -1);
        hint = gtk_widget_get_next_sibling(hint);
    }
    while (hint) {
        GtkWidget *next = gtk_widget_get_next_sibling(hint);

        gtk_box_remove(self->hints, hint);
        hint = next;
    }
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(self->after), body->after ? body->after : "",
                             -1);
    self->syncing = FALSE;
    self->edited = NULL;
}

static gpointer solve(gpointer question, CwStore *store, GError **error)
{
    return cw_question_solve(question, store, error);
}

static void show_solution(gpointer form, gpointer response, const GError *error)
{
    if (response)
        cw_response_free(response);
    cw_label_show(CW_QUESTION_FORM(form)->ask_fault, error ? error->message : NULL);
}

/* Shows what the reader will be asked, or why they cannot be: also if there is no answer. */
static void check_ask(CwQuestionForm *self, const CwRecord *record)
{
    static const CwJobKind KIND = {.run = solve,
                                   .done = show_solution,
                                   .free_input = (GDestroyNotify)cw_question_unref,
                                   .free_result = (GDestroyNotify)cw_response_free};
    g_autoptr(GError) error = NULL;
    g_autoptr(CwQuestion) question = cw_question_new(record, &error);
    g_autofree char *prompt = question ? cw_question_write_prompt(question) : NULL;

    cw_math_label_set(self->preview, prompt);
    if (question && cw_question_info(question->kind)->response != CW_BY_PAPER) {
        cw_job_start(&self->solving, &KIND, g_steal_pointer(&question), self);
        return;
    }
    cw_job_cancel(&self->solving);
    cw_label_show(self->ask_fault, error ? error->message : NULL);
}

/* Returns whether a text has TeX that is not known, and says so. */
static gboolean note_text(CwQuestionForm *self, const char *text)
{
    g_autoptr(GPtrArray) notes = cw_prose_notes(text ? text : "");

    cw_label_show(self->text_fault, notes->len > 0 ? notes->pdata[0] : NULL);
    return notes->len > 0;
}

static void check_texts(CwQuestionForm *self, const CwBody *body)
{
    for (const char *const *hint = body->hints; *hint; hint++)
        if (note_text(self, *hint))
            return;
    note_text(self, body->after);
}

static void cw_question_form_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwQuestionForm *self = CW_QUESTION_FORM(view);
    const CwViewState *state = cw_view_state(view);
    const CwBody *body = cw_page_get_body(state->page);

    gtk_widget_set_visible(GTK_WIDGET(self), state->writing);
    if (!state->writing) {
        cw_job_cancel(&self->solving);
        self->page = NULL;
        return;
    }

    guint fitted = self->fitting;

    self->fitting = find_fitting(cw_page_get_record(state->page));
    if (state->page != self->page || self->fitting != fitted || !cw_body_equal(body, self->body))
        fill(self, body);
    self->page = state->page;
    g_clear_pointer(&self->body, cw_body_unref);
    self->body = cw_body_ref(body);
    gtk_widget_set_visible(GTK_WIDGET(self->player), get_takes(self) == CW_TAKES_PLAYER);
    gtk_widget_set_visible(self->goal, get_takes(self) == CW_TAKES_GOAL);
    gtk_widget_set_visible(self->texts, body->ask || body->after || body->hints[0] ||
                                            gtk_widget_get_focus_child(self->texts));
    check_ask(self, cw_page_get_record(state->page));
    check_texts(self, body);
}

static void start_hint(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                       G_GNUC_UNUSED GVariant *parameter)
{
    CwQuestionForm *self = CW_QUESTION_FORM(widget);
    GtkWidget *last = gtk_widget_get_last_child(GTK_WIDGET(self->hints));

    if (!last || gtk_text_buffer_get_char_count(buffer_of_hint(last)) > 0)
        last = add_hint(self);
    gtk_widget_grab_focus(gtk_widget_get_last_child(last));
}

static void cw_question_form_dispose(GObject *object)
{
    CwQuestionForm *self = CW_QUESTION_FORM(object);

    self->syncing = TRUE;
    cw_job_cancel(&self->solving);
    g_clear_pointer(&self->body, cw_body_unref);
    G_OBJECT_CLASS(cw_question_form_parent_class)->dispose(object);
}

static void cw_question_form_class_init(CwQuestionFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_question_form_dispose;
    CW_VIEW_CLASS(klass)->update = cw_question_form_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_STATE | CW_CHANGED_WORDS | CW_CHANGED_POSITION;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_install_action(widget_class, "form.add-hint", NULL, start_hint);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("question-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, kind);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, player);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, goal);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, target);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, most_edges);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, preview);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, ask_fault);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, texts);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, hints);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, after);
    gtk_widget_class_bind_template_child(widget_class, CwQuestionForm, text_fault);
}

static void cw_question_form_init(CwQuestionForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_editable_set_enable_undo(self->target, FALSE);
    gtk_editable_set_enable_undo(self->most_edges, FALSE);
    cw_text_field_limit_length(GTK_ENTRY(self->target), self->ask_fault);
    g_signal_connect(self->kind, "notify::selected", G_CALLBACK(on_chosen), self);
    g_signal_connect(self->player, "notify::selected", G_CALLBACK(on_chosen), self);
    g_signal_connect(self->target, "changed", G_CALLBACK(on_ask_changed), self);
    g_signal_connect(self->most_edges, "changed", G_CALLBACK(on_ask_changed), self);
    follow_text(self, self->after);
}
