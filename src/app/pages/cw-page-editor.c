#include "cw-page-editor.h"

#include "cw-accessible.h"
#include "cw-picture-menu.h"
#include "cw-prose.h"
#include "cw-text-field.h"
#include "cw-title.h"
#include <glib/gi18n.h>

struct _CwPageEditor {
    CwView parent_instance;
    GtkEditable *title_field;
    GtkWidget *prose_field, *placeholder, *picture_menu, *done_button;
    GtkTextBuffer *prose;
    GtkLabel *notes;
    CwPage *page;     /* that the fields hold; NULL outside writing */
    guint gesture;    /* of the run of typing, or 0 */
    gboolean syncing; /* the fields and the page are being made to agree */
};

G_DEFINE_FINAL_TYPE(CwPageEditor, cw_page_editor, CW_TYPE_VIEW)

static CwBody *body_with_prose(CwPageEditor *self, const char *prose)
{
    CwBody fields = *cw_page_get_body(self->page);

    fields.prose = prose;
    return cw_body_new(fields);
}

/* The first note is on show, and the tooltip has them all. */
static void show_notes(CwPageEditor *self)
{
    const char *title = gtk_editable_get_text(self->title_field);
    g_autofree char *prose = cw_text_field_copy(self->prose);
    g_autoptr(GPtrArray) of_title = cw_title_notes(title);
    g_autoptr(GPtrArray) notes = cw_prose_notes(prose);

    for (guint i = 0; i < of_title->len; i++)
        g_ptr_array_insert(notes, (gint)i,
                           g_strdup_printf(_("In the title: %s"), (char *)of_title->pdata[i]));

    guint others = MAX(notes->len, 1) - 1;

    g_ptr_array_add(notes, NULL);

    g_autofree char *all = g_strjoinv("\n", (char **)notes->pdata);
    g_autofree char *counted =
        others > 0 ? g_strdup_printf(ngettext("%s (and %u more)", "%s (and %u more)", others),
                                     (char *)notes->pdata[0], others)
                   : NULL;

    cw_label_show(self->notes, counted ? counted : notes->pdata[0]);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->notes), all);
}

static void end_run(CwPageEditor *self)
{
    self->gesture = 0;
}

static void on_title_typed(CwPageEditor *self)
{
    g_autofree char *title = cw_title_tidy(gtk_editable_get_text(self->title_field));

    show_notes(self);
    if (self->syncing || !self->page)
        return;
    self->syncing = TRUE;
    cw_page_set_title(self->page, title, cw_history_continue(&self->gesture));
    self->syncing = FALSE;
}

static void on_prose_typed(CwPageEditor *self)
{
    g_autofree char *prose = cw_text_field_copy(self->prose);

    gtk_widget_set_visible(self->placeholder, !*prose);
    show_notes(self);
    if (self->syncing || !self->page)
        return;

    g_autoptr(CwBody) body = body_with_prose(self, prose);

    self->syncing = TRUE;
    cw_page_set_body(self->page, body, cw_history_continue(&self->gesture));
    self->syncing = FALSE;
}

static void refuse(CwPageEditor *self, const char *reason)
{
    cw_label_show(self->notes, reason);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->notes), reason);
    cw_announce(GTK_WIDGET(self), reason);
}

/* Text that would take the page past its limit is refused whole. */
static void check_insertion(CwPageEditor *self, GtkTextIter *at, const char *text, int length)
{
    if (self->syncing || !self->page)
        return;

    g_autofree char *typed = cw_text_field_copy(self->prose);
    g_autoptr(GString) prose = g_string_new(typed);
    g_autoptr(GError) error = NULL;

    g_string_insert_len(
        prose, g_utf8_offset_to_pointer(typed, gtk_text_iter_get_offset(at)) - typed, text, length);

    g_autoptr(CwBody) body = body_with_prose(self, prose->str);

    if (cw_body_check_size(body, &error))
        return;
    g_signal_stop_emission_by_name(self->prose, "insert-text");
    refuse(self, error->message);
}

static void go_to_prose(CwPageEditor *self)
{
    gtk_widget_grab_focus(self->prose_field);
}

static gboolean measure_again(gpointer field)
{
    gtk_widget_queue_resize(field);
    return G_SOURCE_REMOVE;
}

/* A text view that is filled as it comes into sight keeps the height of its last text, until it is
 * measured again after laying out the new one. */
static void set_prose(CwPageEditor *self, const char *prose)
{
    gtk_text_buffer_set_text(self->prose, prose ? prose : "", -1);
    g_idle_add_full(G_PRIORITY_LOW, measure_again, g_object_ref(self->prose_field), g_object_unref);
}

/* A page tidies its texts. A field that differs from it only in that stays as it was typed. */
static void show_page(CwPageEditor *self)
{
    const CwRecord *record = cw_page_get_record(self->page);
    g_autofree char *title = cw_title_tidy(gtk_editable_get_text(self->title_field));
    g_autofree char *prose = cw_text_field_copy(self->prose);
    g_autoptr(CwBody) body = body_with_prose(self, prose);

    self->syncing = TRUE;
    if (g_strcmp0(title, record->title) != 0) {
        gtk_editable_set_text(self->title_field, record->title ? record->title : "");
        gtk_editable_set_position(self->title_field, -1);
    }
    if (!cw_body_equal(body, record->body))
        set_prose(self, record->body->prose);
    self->syncing = FALSE;
}

static void cw_page_editor_update(CwView *view, CwChanges changes)
{
    CwPageEditor *self = CW_PAGE_EDITOR(view);
    const CwViewState *state = cw_view_state(view);
    CwPage *page = state->writing && state->mode == CW_MODE_DRAW ? state->page : NULL;
    gboolean is_new = page != self->page;

    if (is_new && self->page)
        cw_page_hold_title(self->page, FALSE);
    if (is_new && page)
        cw_page_hold_title(page, TRUE);
    g_set_object(&self->page, page);
    gtk_widget_set_visible(GTK_WIDGET(self), page != NULL);
    if (!page || self->syncing || !(is_new || changes & CW_CHANGED_ALL))
        return;
    end_run(self);
    show_page(self);
}

static gboolean cw_page_editor_grab_focus(GtkWidget *widget)
{
    GtkEditable *field = CW_PAGE_EDITOR(widget)->title_field;

    gtk_editable_set_position(field, -1);
    return gtk_entry_grab_focus_without_selecting(GTK_ENTRY(field));
}

/* Tab goes from the title to the prose, and only then to the buttons that stand between them. */
static gboolean cw_page_editor_focus(GtkWidget *widget, GtkDirectionType direction)
{
    if (direction != GTK_DIR_TAB_FORWARD && direction != GTK_DIR_TAB_BACKWARD)
        return GTK_WIDGET_CLASS(cw_page_editor_parent_class)->focus(widget, direction);

    CwPageEditor *self = CW_PAGE_EDITOR(widget);
    GtkWidget *order[] = {GTK_WIDGET(self->title_field), self->prose_field, self->picture_menu,
                          self->done_button};
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));
    gsize count = G_N_ELEMENTS(order);
    gsize first = 0;

    for (gsize i = 0; focus && i < count; i++)
        if (focus == order[i] || gtk_widget_is_ancestor(focus, order[i]))
            first = direction == GTK_DIR_TAB_FORWARD ? i + 1 : count - i;
    for (gsize i = first; i < count; i++)
        if (gtk_widget_child_focus(order[direction == GTK_DIR_TAB_FORWARD ? i : count - 1 - i],
                                   direction))
            return TRUE;
    return FALSE;
}

static void cw_page_editor_dispose(GObject *object)
{
    g_clear_object(&CW_PAGE_EDITOR(object)->page);
    G_OBJECT_CLASS(cw_page_editor_parent_class)->dispose(object);
}

static void cw_page_editor_class_init(CwPageEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_PICTURE_MENU);
    G_OBJECT_CLASS(klass)->dispose = cw_page_editor_dispose;
    CW_VIEW_CLASS(klass)->update = cw_page_editor_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->focus = cw_page_editor_focus;
    widget_class->grab_focus = cw_page_editor_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("page-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, title_field);
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, prose_field);
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, placeholder);
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, prose);
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, notes);
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, picture_menu);
    gtk_widget_class_bind_template_child(widget_class, CwPageEditor, done_button);
}

static void cw_page_editor_init(CwPageEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_text_field_limit_length(GTK_ENTRY(self->title_field), self->notes);
    g_signal_connect_swapped(self->title_field, "changed", G_CALLBACK(on_title_typed), self);
    g_signal_connect_swapped(self->title_field, "activate", G_CALLBACK(go_to_prose), self);
    g_signal_connect_swapped(self->prose, "changed", G_CALLBACK(on_prose_typed), self);
    g_signal_connect_swapped(self->prose, "insert-text", G_CALLBACK(check_insertion), self);
    g_signal_connect_swapped(self->prose_field, "notify::has-focus", G_CALLBACK(end_run), self);
    /* A text view that grows while it scrolls to a new line would keep its first line out of sight.
     */
    g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->prose_field)),
                            "value-changed", G_CALLBACK(gtk_widget_queue_allocate),
                            self->prose_field, G_CONNECT_SWAPPED);
}
