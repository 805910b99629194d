#include "cw-window-private.h"

#include "cw-accessible.h"
#include "cw-examples.h"
#include "cw-explain-view.h"
#include "cw-intro.h"
#include "cw-keys.h"
#include "cw-menus.h"
#include "cw-page-footer.h"
#include "cw-page-frame.h"
#include "cw-page-view.h"
#include "cw-panel.h"
#include "cw-platform.h"
#include "cw-presenter.h"
#include "cw-screen.h"
#include "cw-settings.h"
#include "cw-stage-view.h"
#include "cw-tex.h"
#include "cw-title.h"
#include "cw-words.h"
#include <glib/gi18n.h>

#define LOW_WINDOW 620 /* below this height the row gives some of its room to the tree */

G_DEFINE_FINAL_TYPE(CwWindow, cw_window, ADW_TYPE_APPLICATION_WINDOW)

CwWindow *cw_window_new(GtkApplication *application)
{
    return g_object_new(CW_TYPE_WINDOW, "application", application, NULL);
}

CwWindow *cw_window_new_shown(GtkApplication *application)
{
    CwWindow *self = cw_window_new(application);

    gtk_window_present(GTK_WINDOW(self));
    return self;
}

CwDocument *cw_window_get_document(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return self->document;
}

CwDocumentFile *cw_window_get_file(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return self->file;
}

const char *cw_window_get_title(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    const CwMatch *match = cw_page_get_match(cw_window_get_page(self));

    /* The title names neither a game beside the drawing, nor what moves have left of it. */
    return cw_page_plays_beside(cw_window_get_page(self)) || (match && match->shown > 0)
               ? NULL
               : cw_page_get_title(cw_window_get_page(self)).text;
}

CwViewState *cw_window_get_state(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return self->state;
}

void cw_window_toast(CwWindow *self, const char *message)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    cw_toast_show(self->toast, message);
}

void cw_window_show_notes(CwWindow *self, const GPtrArray *notes, GBytes *text)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    cw_message_line_show_notes(cw_notation_bar_get_line(self->notation), notes, text);
}

/* The title as new plain text; NULL if there is none, or if the page view shows it. */
static char *write_bare_title(CwWindow *self)
{
    g_autofree char *tex = self->state->writing || cw_page_is_for_reading(self->state->page)
                               ? NULL
                               : cw_title_to_tex(cw_window_get_title(self));

    return tex ? cw_tex_to_plain(tex) : NULL;
}

void cw_window_update_title(CwWindow *self)
{
    GFile *saved_to = cw_document_file_get_storage(self->file)->file;
    g_autofree char *text = write_bare_title(self);
    gboolean is_modified = cw_document_file_is_modified(self->file);
    g_autofree char *file = saved_to ? g_file_get_basename(saved_to) : NULL;
    g_autofree char *name = file ? g_filename_display_name(file) : g_strdup(_("Untitled"));
    g_autofree char *title =
        g_strdup_printf("%s%s – %s", is_modified ? "• " : "", name, _("Clockwise"));
    /* The sidebar has the titles of several pages, so the name of their file comes first. */
    g_autofree char *shown =
        text && (!file || cw_document_count(self->document) == 1) ? cw_words_clip(text) : NULL;

    if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), title);

    /* A game beside the drawing is not what the file holds. */
    g_autofree char *marked =
        shown || file ? g_strconcat(is_modified ? "• " : "", shown ? shown : name, NULL) : NULL;
    cw_message_line_set_title(cw_notation_bar_get_line(self->notation),
                              cw_page_plays_beside(cw_window_get_page(self)) ? NULL : marked);

    /* The footer names the file where the notation bar gives way. */
    g_autofree char *marked_name = g_strconcat(is_modified ? "• " : "", name, NULL);
    gboolean is_at_foot =
        (file || is_modified) && !gtk_widget_get_visible(GTK_WIDGET(self->notation));
    cw_page_footer_set_file_name(CW_PAGE_FOOTER(self->footer), is_at_foot ? marked_name : NULL);
}

static CwWindow *open_storage(CwWindow *self, CwStorage *storage, CwTitleKind kind,
                              gboolean is_in_use)
{
    CwWindow *target = is_in_use || cw_document_file_is_modified(self->file) ||
                               cw_document_file_is_saving(self->file)
                           ? cw_window_new(gtk_window_get_application(GTK_WINDOW(self)))
                           : self;

    /* A class must not see in a new window what this one hides. */
    g_object_set(target->state, "presenting", self->state->presenting, "writing", FALSE, NULL);
    target->is_course = target->is_author = FALSE;
    cw_document_file_open(target->file, storage, kind);
    gtk_window_present(GTK_WINDOW(target));
    return target;
}

CwWindow *cw_window_open_storage(CwWindow *self, CwStorage *storage)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return open_storage(self, storage, CW_TITLE_OF_USER, FALSE);
}

static void resume_course(CwWindow *self)
{
    guint index = g_settings_get_uint(cw_settings(), "course-page");

    cw_document_go_to(self->document, MIN(index, cw_document_count(self->document) - 1));
    self->is_course = TRUE;
}

/* Once it has been saved, the course is a file like any other. */
static void remember_course_page(CwWindow *self)
{
    if (self->is_course && !cw_document_file_get_storage(self->file)->file)
        g_settings_set_uint(cw_settings(), "course-page", cw_document_get_index(self->document));
}

void cw_window_open_example(CwWindow *self, const char *name)
{
    CwStorage *storage = cw_examples_open(name);

    if (!storage)
        return;
    self = open_storage(self, storage, CW_TITLE_OF_EXAMPLE,
                        cw_document_file_get_storage(self->file)->file ||
                            cw_document_has_history(self->document));
    if (cw_page_is_for_reading(self->state->page))
        g_object_set(self->state, "mode", CW_MODE_DRAW, NULL);
    if (g_str_equal(name, "course"))
        resume_course(self);
}

GPtrArray *cw_window_list_selected(CwWindow *self)
{
    guint first = 0;
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(self->pages, &first, NULL);
    GPtrArray *records = cw_records_new();

    for (guint index = first; records->len < pages->len; index++)
        if (cw_document_page_at(self->document, index) == pages->pdata[records->len]) {
            const CwRecord *record = cw_page_get_record(pages->pdata[records->len]);

            g_ptr_array_add(records, cw_record_with_page(record, index + 1));
        }
    return records;
}

void cw_window_add_pages(CwWindow *self, const GPtrArray *records)
{
    guint last = 0;

    g_ptr_array_unref(cw_page_list_get_selected(self->pages, NULL, &last));
    cw_document_insert(self->document, last + 1, records);
}

static void focus_view(CwWindow *self)
{
    GtkWidget *view = self->state->explaining ? self->explain : GTK_WIDGET(self->draw);

    if (!(gtk_widget_get_visible(view) && gtk_widget_grab_focus(view)) &&
        !gtk_widget_grab_focus(self->page_view))
        gtk_widget_grab_focus(self->footer);
}

/* A "what if" may bring a canvas with it, and the properties tell of that in any order. */
static void focus_what_if(CwWindow *self)
{
    if (self->state->what_if)
        focus_view(self);
}

/* The next page may lack the widget that has the focus, which GTK would then give to Back. */
static void keep_focus(CwWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));

    if (!focus || !gtk_widget_is_visible(focus))
        focus_view(self);
}

/* While a page is written, the notation stands in one column with the fields above it. */
static void align_notation(CwWindow *self)
{
    int width =
        self->state->writing ? cw_page_view_get_column(CW_PAGE_VIEW(self->page_view)) : G_MAXINT16;

    g_object_set(self->notation_column, "maximum-size", width, "tightening-threshold", width, NULL);
}

static void on_changed(CwWindow *self, CwChanges changes)
{
    if (changes & (CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_PAGES | CW_CHANGED_STATE))
        cw_window_update_title(self);
    if (changes & CW_CHANGED_PAGES) {
        keep_focus(self);
        remember_course_page(self);
    }
    if (changes & CW_CHANGED_STATE) {
        align_notation(self);
        cw_widget_set_class(GTK_WIDGET(self), "narrow", self->state->narrow);
        cw_widget_set_class(GTK_WIDGET(self), "writing", self->state->writing);
        cw_widget_set_class(GTK_WIDGET(self), "low", self->state->low);
        cw_widget_set_class(GTK_WIDGET(self), "presenting", self->state->presenting);
    }
}

static void on_writing(CwWindow *self)
{
    if (self->state->writing)
        self->is_author = TRUE;
    else
        focus_view(self);
    cw_drawing_canvas_fit(cw_draw_view_get_drawing(self->draw));
}

/* A class gets the whole screen for the drawing, and the panel can be called back. */
static void on_presenting(CwWindow *self)
{
    gboolean is_folded = FALSE;

    g_object_get(self->flap, "folded", &is_folded, NULL);
    g_object_set(self->state, "shows-panel", !self->state->presenting && !is_folded, NULL);
    focus_view(self);
}

static void adapt_to_size(gpointer window)
{
    CwWindow *self = window;

    self->adapting = 0;
    g_object_set(self->state, "narrow",
                 cw_header_bar_is_cramped(self->header, gtk_widget_get_width(window)), "low",
                 gtk_widget_get_height(window) < LOW_WINDOW, NULL);
}

static void cw_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    CwWindow *self = CW_WINDOW(widget);

    GTK_WIDGET_CLASS(cw_window_parent_class)->size_allocate(widget, width, height, baseline);
    /* Sizes may not change while they are being given out. */
    if (!self->adapting)
        self->adapting = g_idle_add_once(adapt_to_size, self);
}

static gboolean cw_window_close_request(GtkWindow *window)
{
    int width = 0;
    int height = 0;

    if (cw_window_holds_back(CW_WINDOW(window)))
        return TRUE;
    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(cw_settings(), "window-size", "(ii)", width, height);
    g_settings_set_boolean(cw_settings(), "window-maximized", gtk_window_is_maximized(window));
    cw_document_file_discard_draft(CW_WINDOW(window)->file);
    return GTK_WINDOW_CLASS(cw_window_parent_class)->close_request(window);
}

static void cw_window_dispose(GObject *object)
{
    CwWindow *self = CW_WINDOW(object);

    g_signal_handlers_disconnect_by_data(self->state, self);
    g_clear_pointer(&self->file, cw_document_file_free);
    g_clear_handle_id(&self->adapting, g_source_remove);
    cw_job_cancel(&self->copying);
    cw_job_cancel(&self->pasting);
    cw_job_cancel(&self->opening);
    cw_job_cancel(&self->printing);
    G_OBJECT_CLASS(cw_window_parent_class)->dispose(object);
}

static void cw_window_finalize(GObject *object)
{
    CwWindow *self = CW_WINDOW(object);

    g_object_unref(self->state);
    g_object_unref(self->document);
    g_clear_object(&self->opened);
    G_OBJECT_CLASS(cw_window_parent_class)->finalize(object);
}

static void cw_window_class_init(CwWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_HEADER_BAR, CW_TYPE_INTRO, CW_TYPE_PAGE_LIST, CW_TYPE_PRESENTER,
                    CW_TYPE_NOTATION_BAR, CW_TYPE_DRAW_VIEW, CW_TYPE_EXPLAIN_VIEW, CW_TYPE_PANEL,
                    CW_TYPE_TOAST, CW_TYPE_PAGE_FRAME, CW_TYPE_PAGE_VIEW, CW_TYPE_PAGE_FOOTER,
                    CW_TYPE_SCREEN, CW_TYPE_STAGE_VIEW);
    cw_name_controls_by_content();
    cw_menus_keep_no_pointer();
    G_OBJECT_CLASS(klass)->dispose = cw_window_dispose;
    G_OBJECT_CLASS(klass)->finalize = cw_window_finalize;
    widget_class->size_allocate = cw_window_size_allocate;
    GTK_WINDOW_CLASS(klass)->close_request = cw_window_close_request;
    gtk_widget_class_install_action(widget_class, "win.open-recent", "s", cw_window_open_recent);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwWindow, header);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, flap);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, page_view);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, footer);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, notation_column);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, notation);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, draw);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, explain);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, toast);
}

static void restore_size(GtkWindow *window)
{
    int width = 0;
    int height = 0;
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen = {0, 0, G_MAXINT, G_MAXINT};

    g_settings_get(cw_settings(), "window-size", "(ii)", &width, &height);
    if (monitor) {
        gdk_monitor_get_geometry(monitor, &screen);
        cw_platform_fit_window(&width, &height, gdk_monitor_get_scale_factor(monitor));
    }
    gtk_window_set_default_size(window, MAX(width, 0), MAX(height, 0));
    g_object_set(CW_WINDOW(window)->state, "narrow",
                 cw_header_bar_is_cramped(CW_WINDOW(window)->header, MIN(width, screen.width)),
                 NULL);
    if (g_settings_get_boolean(cw_settings(), "window-maximized"))
        gtk_window_maximize(window);
}

static void add_settings_action(CwWindow *self, const char *key)
{
    g_autoptr(GAction) action = g_settings_create_action(cw_settings(), key);

    g_action_map_add_action(G_ACTION_MAP(self), action);
}

static void cw_window_init(CwWindow *self)
{
    self->document = cw_document_new();
    self->file = cw_document_file_new(self->document);
    self->state = cw_view_state_new(GTK_WINDOW(self), self->document);
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_attach_all(GTK_WIDGET(self), self->state);
    g_object_bind_property(self->flap, "reveal-flap", self->state, "shows-panel",
                           G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
    g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect_swapped(self->state, "notify::explaining", G_CALLBACK(focus_view), self);
    g_signal_connect_swapped(self->state, "notify::what-if", G_CALLBACK(focus_what_if), self);
    g_signal_connect_swapped(self->state, "notify::shows-tree", G_CALLBACK(focus_what_if), self);
    g_signal_connect_swapped(self->state, "notify::shows-row", G_CALLBACK(focus_what_if), self);
    g_signal_connect_swapped(self->state, "notify::writing", G_CALLBACK(on_writing), self);
    g_signal_connect_swapped(self->state, "notify::presenting", G_CALLBACK(on_presenting), self);
    g_signal_connect_object(self->document, "notice", G_CALLBACK(cw_toast_show), self->toast,
                            G_CONNECT_SWAPPED);

    add_settings_action(self, "patterns");
    add_settings_action(self, "colour-scheme");
    cw_commands_add_to_window(GTK_APPLICATION_WINDOW(self));
    cw_keys_widen_shortcuts(GTK_WINDOW(self));
    cw_menus_keep_no_focus(GTK_WINDOW(self));
    g_signal_connect_object(self->notation, "notify::visible", G_CALLBACK(cw_window_update_title),
                            self, G_CONNECT_SWAPPED);
    cw_window_accept_drops(self);
    restore_size(GTK_WINDOW(self));
    cw_window_update_title(self);
    align_notation(self);
    focus_view(self);
}
