#include "cw-page-row.h"

#include "cw-math-label.h"
#include "cw-page-content.h"
#include "cw-page-view.h"
#include "cw-picture-view.h"
#include "cw-prose.h"
#include "cw-rulesets.h"
#include "cw-scene-view.h"
#include "cw-tex.h"
#include "cw-title.h"
#include "cw-words.h"
#include "cw-write.h"
#include <glib/gi18n.h>

/* An untitled page goes by its notation, if that is this short. */
#define MAX_NAMED_EDGES 40U
#define MAX_NAME_CHARACTERS 44

/* The magnification at which a row or an equation wraps. */
#define THUMBNAIL 0.25

struct _CwPageRow {
    GtkBox parent_instance;
    CwSceneView *thumbnail;
    CwPictureView *picture;
    GtkWidget *words, *fault, *tick;
    GtkLabel *number, *ruleset;
    CwMathLabel *title;
    CwViewState *state;
    CwPage *page;
    guint index;
    gboolean is_mixed; /* the pages of its document do not all have the same rules */
};

G_DEFINE_FINAL_TYPE(CwPageRow, cw_page_row, GTK_TYPE_BOX)

/* What a page goes by, as new TeX. The notation of one that asks something may be the answer. */
static char *write_name(const CwRecord *record)
{
    if (record->title)
        return cw_title_to_tex(record->title);
    if (record->body->prose)
        return g_strdelimit(cw_prose_to_tex(record->body->prose), "\n", ' ');
    if (record->text)
        return cw_tex_quote(record->text);

    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);

    if (question)
        return cw_tex_quote(_(cw_question_info(question->kind)->title));
    return !record->body->ask && record->position->edges > 0 &&
                   record->position->edges <= MAX_NAMED_EDGES &&
                   !cw_position_has_graphs(record->position)
               ? cw_write_sum(record->position, CW_NOTATION_TREE)
               : g_strdup("");
}

static void show_name(CwPageRow *self, const CwRecord *record)
{
    g_autofree char *whole = write_name(record);
    g_autofree char *name = cw_page_abridge(whole, MAX_NAME_CHARACTERS);

    cw_math_label_set(self->title, name);
    cw_widget_set_class(GTK_WIDGET(self->title), "dim-label", !record->title);
}

/* A position has its tree, unless the page shows only its row, or nothing as yet. */
static void show_thumbnail(CwPageRow *self, const CwRecord *record)
{
    CwShows forms = cw_page_shows(record, !cw_view_state_is_open(self->state, self->page));
    gboolean is_position = record->kind == CW_RECORD_POSITION;
    gboolean is_row =
        is_position && forms == CW_SHOWS_DOMINOES && record->position->edges <= MAX_NAMED_EDGES;
    gboolean has_tree = (forms & ~(CwShows)CW_SHOWS_DOMINOES) != 0;
    g_autoptr(CwPosition) ground = cw_position_new(record->position->rules, NULL, 0);

    cw_scene_view_set_position(self->thumbnail, has_tree ? record->position : ground);
    gtk_widget_set_visible(GTK_WIDGET(self->thumbnail), is_position && !is_row);
    cw_picture_view_set(self->picture, is_row || record->kind == CW_RECORD_EQUATION ? record : NULL,
                        forms, FALSE);
    gtk_widget_set_visible(self->words, record->kind == CW_RECORD_WORDS);
    gtk_widget_set_visible(self->fault, record->kind == CW_RECORD_MISTAKE);
    gtk_widget_set_visible(self->tick, cw_page_is_done(self->page));
}

static void show_rules(CwPageRow *self, const CwRecord *record)
{
    CwRules rules = record->position->rules;
    gboolean is_named =
        cw_record_has_rules(record) && (self->is_mixed || !cw_rules_equal(rules, CW_USUAL_RULES));
    g_autofree char *label = is_named ? cw_words_rules(rules) : NULL;

    cw_label_show(self->ruleset, label);
}

static void on_changed(CwPageRow *self, CwChanges changes)
{
    if (!(changes & (CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_ATTEMPT)))
        return;

    const CwRecord *record = cw_page_get_record(self->page);

    show_thumbnail(self, record);
    show_name(self, record);
    show_rules(self, record);
}

void cw_page_row_set_mixed(CwPageRow *self, gboolean is_mixed)
{
    self->is_mixed = is_mixed;
    if (self->page)
        show_rules(self, cw_page_get_record(self->page));
}

GtkWidget *cw_page_row_new(CwViewState *state)
{
    CwPageRow *self = g_object_new(CW_TYPE_PAGE_ROW, NULL);

    self->state = g_object_ref(state);
    return GTK_WIDGET(self);
}

void cw_page_row_set(CwPageRow *self, CwPage *page, guint index)
{
    g_autofree char *number = g_strdup_printf("%u", index + 1);

    if (self->page)
        g_signal_handlers_disconnect_by_data(self->page, self);
    g_set_object(&self->page, page);
    self->index = index;
    if (!page)
        return;
    g_signal_connect_swapped(page, "changed", G_CALLBACK(on_changed), self);
    gtk_label_set_text(self->number, number);
    on_changed(self, CW_CHANGED_ALL);
}

guint cw_page_row_get_index(CwPageRow *self)
{
    return self->index;
}

static void cw_page_row_dispose(GObject *object)
{
    cw_page_row_set(CW_PAGE_ROW(object), NULL, 0);
    g_clear_object(&CW_PAGE_ROW(object)->state);
    G_OBJECT_CLASS(cw_page_row_parent_class)->dispose(object);
}

static void cw_page_row_class_init(CwPageRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_SCENE_VIEW, CW_TYPE_PICTURE_VIEW);
    G_OBJECT_CLASS(klass)->dispose = cw_page_row_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("page-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, thumbnail);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, picture);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, words);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, fault);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, tick);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, number);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, title);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, ruleset);
}

static void cw_page_row_init(CwPageRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_picture_view_set_magnification(self->picture, THUMBNAIL, 1);
}
