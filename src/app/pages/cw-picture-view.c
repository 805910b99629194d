#include "cw-picture-view.h"

#include "cw-job.h"
#include "cw-page-content.h"
#include "cw-scanner.h"

typedef struct {
    CwRecord *record;
    CwShows forms;
    gboolean has_values;
} Request;

struct _CwPictureView {
    GtkBox parent_instance;
    CwContentView *content;
    GtkWidget *fault;
    GtkLabel *cause;
    Request wanted;
    gboolean is_due; /* no job has been started for it */
    CwJob *job;
};

G_DEFINE_FINAL_TYPE(CwPictureView, cw_picture_view, GTK_TYPE_BOX)

static void free_request(gpointer request)
{
    cw_record_unref(((Request *)request)->record);
    g_free(request);
}

static gpointer find_picture(gpointer input, CwStore *store, GError **error)
{
    const Request *request = input;
    CwContentBuilder *builder = cw_content_builder_new();
    gboolean is_found = cw_page_add_picture(builder, request->record, request->forms,
                                            request->has_values, store, error);
    g_autoptr(CwContent) content = cw_content_builder_end(builder);

    return is_found ? g_steal_pointer(&content) : NULL;
}

static void show_picture(gpointer view, gpointer result, const GError *error)
{
    CwPictureView *self = view;
    g_autoptr(CwContent) content = result;
    const CwTextPlace *place = error ? cw_text_error_place(error) : NULL;

    cw_content_view_set(self->content, content);
    gtk_widget_set_visible(GTK_WIDGET(self->content), !error);
    gtk_widget_set_visible(self->fault, error != NULL);
    if (error)
        gtk_label_set_text(self->cause, place ? place->cause : error->message);
}

static void start_if_due(CwPictureView *self)
{
    static const CwJobKind KIND = {.run = find_picture,
                                   .done = show_picture,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)cw_content_unref};

    if (!self->is_due || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    self->is_due = FALSE;
    cw_record_ref(self->wanted.record);
    cw_job_start(&self->job, &KIND, g_memdup2(&self->wanted, sizeof self->wanted), self);
}

static gboolean has_same_picture(const CwRecord *a, const CwRecord *b)
{
    return a->position == b->position && a->kind == b->kind && g_strcmp0(a->text, b->text) == 0;
}

void cw_picture_view_set(CwPictureView *self, const CwRecord *record, CwShows forms,
                         gboolean has_values)
{
    g_return_if_fail(CW_IS_PICTURE_VIEW(self));

    Request last = self->wanted;
    gboolean is_alike = record && last.record && record->id == last.record->id &&
                        forms == last.forms && has_values == last.has_values;

    gtk_widget_set_visible(GTK_WIDGET(self), record != NULL);
    if (is_alike && has_same_picture(record, last.record))
        return;
    cw_job_cancel(&self->job);
    /* A picture that is being edited stays until the next is there, so that it does not flicker. */
    if (!is_alike)
        show_picture(self, NULL, NULL);
    self->wanted = (Request){
        .record = record ? cw_record_ref(record) : NULL, .forms = forms, .has_values = has_values};
    self->is_due = record != NULL;
    g_clear_pointer(&last.record, cw_record_unref);
    start_if_due(self);
}

void cw_picture_view_set_magnification(CwPictureView *self, double usual, double most)
{
    g_return_if_fail(CW_IS_PICTURE_VIEW(self));

    cw_content_view_set_magnification(self->content, usual, most);
    gtk_widget_set_visible(GTK_WIDGET(self->cause), usual >= 1);
}

static void cw_picture_view_dispose(GObject *object)
{
    CwPictureView *self = CW_PICTURE_VIEW(object);

    cw_job_cancel(&self->job);
    g_clear_pointer(&self->wanted.record, cw_record_unref);
    self->is_due = FALSE;
    G_OBJECT_CLASS(cw_picture_view_parent_class)->dispose(object);
}

static void cw_picture_view_class_init(CwPictureViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_CONTENT_VIEW);
    G_OBJECT_CLASS(klass)->dispose = cw_picture_view_dispose;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("picture-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPictureView, content);
    gtk_widget_class_bind_template_child(widget_class, CwPictureView, fault);
    gtk_widget_class_bind_template_child(widget_class, CwPictureView, cause);
}

static void cw_picture_view_init(CwPictureView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_after(self, "map", G_CALLBACK(start_if_due), NULL);
}
