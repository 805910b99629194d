#include "cw-page-row.h"

#include "cw-rulesets.h"
#include "cw-scene-view.h"
#include "cw-widget.h"
#include "cw-words.h"
#include "cw-write.h"

/* An untitled page goes by its notation, if that is this short. */
#define MAX_NAMED_EDGES 40U

struct _CwPageRow {
    GtkBox parent_instance;
    CwSceneView *thumbnail;
    GtkWidget *fault;
    GtkLabel *number, *title, *ruleset;
    CwPage *page;
    guint index;
};

G_DEFINE_FINAL_TYPE(CwPageRow, cw_page_row, GTK_TYPE_BOX)

static char *write_name(const CwRecord *record)
{
    const char *text = record->title ? record->title : record->text;

    if (text)
        return cw_words_clip(text);
    return record->position->edges > 0 && record->position->edges <= MAX_NAMED_EDGES &&
                   !cw_position_has_graphs(record->position)
               ? cw_write_sum(record->position, CW_NOTATION_TREE)
               : g_strdup("");
}

static void on_changed(CwPageRow *self, CwChanges changes)
{
    if (!(changes & (CW_CHANGED_POSITION | CW_CHANGED_WORDS)))
        return;

    const CwRecord *record = cw_page_get_record(self->page);
    CwRules rules = record->position->rules;
    g_autofree char *name = write_name(record);
    g_autofree char *label = cw_rules_equal(rules, CW_USUAL_RULES) ? NULL : cw_words_rules(rules);

    cw_scene_view_set_position(self->thumbnail, record->position);
    gtk_widget_set_visible(GTK_WIDGET(self->thumbnail), record->kind == CW_RECORD_POSITION);
    gtk_widget_set_visible(self->fault, record->kind == CW_RECORD_MISTAKE);
    gtk_label_set_text(self->title, name);
    cw_widget_set_class(GTK_WIDGET(self->title), "dim-label", !record->title);
    cw_label_show(self->ruleset, label);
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
    G_OBJECT_CLASS(cw_page_row_parent_class)->dispose(object);
}

static void cw_page_row_class_init(CwPageRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_page_row_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("page-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, thumbnail);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, fault);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, number);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, title);
    gtk_widget_class_bind_template_child(widget_class, CwPageRow, ruleset);
}

static void cw_page_row_init(CwPageRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
