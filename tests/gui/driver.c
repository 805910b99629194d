#include "driver.h"

#include "cw-application.h"
#include "cw-canvas-private.h"
#include "cw-drawing-canvas.h"
#include "cw-job.h"
#include "cw-math-label.h"
#include "cw-paths.h"
#include "cw-tex.h"
#include <gdk/x11/gdkx.h>
#if SANITIZED
#include <sanitizer/lsan_interface.h>
#endif

CwWindow *window;
CwPage *page;

static GtkApplication *application;

void driver_start(void)
{
    cw_start_program();
    application = GTK_APPLICATION(cw_application_new());
    g_application_set_flags(G_APPLICATION(application), G_APPLICATION_NON_UNIQUE);
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
}

int driver_run(void)
{
    int status = g_test_run();

    driver_close();
    return status;
}

/* Once all events are in, two frames: one for the views to update, and one for what that asks. */
static void catch_up(void)
{
    gdk_display_sync(gdk_display_get_default());
    run_for(20);
    run_for(20);
}

static gboolean is_at_rest(void)
{
    if (cw_job_any_running())
        return FALSE;
    catch_up();
    return !cw_job_any_running() &&
           !(window && cw_drawing_canvas_is_moving(find(window, "drawing")));
}

/* With nothing left to compute, no value may still be waiting. */
static void assert_nothing_waits(GtkWidget *widget)
{
    const CwScene *scene = CW_IS_CANVAS(widget) ? cw_canvas_scene(CW_CANVAS(widget)) : NULL;
    const char *texts[] = {CW_IS_MATH_LABEL(widget) ? cw_math_label_get(CW_MATH_LABEL(widget)) : "",
                           GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget)) : ""};

    for (guint i = 0; i < G_N_ELEMENTS(texts) + (scene ? scene->shapes->len : 0); i++) {
        const char *text = i < 2 ? texts[i] : cw_scene_shape(scene, i - 2)->text;

        if (text &&
            (g_str_equal(text, "…") || strstr(text, "$\\ldots$") || strstr(text, "= \\ldots$")))
            g_error("A %s is stuck at “%s”", G_OBJECT_TYPE_NAME(widget), text);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_mapped(child) && !CW_IS_SCENE_VIEW(child))
            assert_nothing_waits(child);
}

static void flush_views(GtkWidget *widget)
{
    if (CW_IS_VIEW(widget))
        cw_view_flush(CW_VIEW(widget));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        flush_views(child);
}

void settle(void)
{
    WAIT_UNTIL(is_at_rest());
    if (!window || cw_page_is_thinking(page))
        return;
    flush_views(GTK_WIDGET(window));
    if (!cw_job_any_running())
        assert_nothing_waits(GTK_WIDGET(window));
}

static void on_exited(GObject *process, GAsyncResult *result, gpointer flag)
{
    g_assert_true(g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, NULL));
    *(gboolean *)flag = TRUE;
}

static GSubprocess *start_xdotool(const char *arguments)
{
    g_autofree char *command = g_strconcat("timeout 60 xdotool ", arguments, NULL);
    g_auto(GStrv) words = NULL;

    g_assert_true(g_shell_parse_argv(command, NULL, &words, NULL));
    /* Inheriting lets GLib spawn without fork(), after which every page of ours would fault. */
    GSubprocess *process =
        g_subprocess_newv((const char *const *)words,
                          G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);
    g_assert_nonnull(process);
    return process;
}

void xdotool_hurried(const char *arguments)
{
    g_autoptr(GSubprocess) process = start_xdotool(arguments);
    gboolean done = FALSE;

    g_subprocess_wait_check_async(process, NULL, on_exited, &done);
    while (!done)
        g_main_context_iteration(NULL, TRUE);
    catch_up();
}

void xdotool_at_once(const char *arguments)
{
    g_autoptr(GSubprocess) process = start_xdotool(arguments);

    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
    catch_up();
}

void xdotool(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    xdotool_hurried(text);
    settle();
}

static gulong xid_of(gpointer widget)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

void focus_window(gpointer toplevel)
{
    g_autofree char *command = g_strdup_printf("windowraise %lu windowfocus --sync %lu",
                                               xid_of(toplevel), xid_of(toplevel));

    WAIT_UNTIL(gdk_surface_get_mapped(gtk_native_get_surface(toplevel)) &&
               gtk_widget_get_width(toplevel) > 0);
    xdotool_hurried(command);
}

void driver_close(void)
{
    GtkWindow *closing = GTK_WINDOW(g_steal_pointer(&window));

    if (closing)
        gtk_window_destroy(closing);
    settle();
}

static void forget_window(CwWindow *closed)
{
    if (window == closed)
        window = NULL;
}

static void follow_page(CwDocument *document)
{
    page = cw_document_get_page(document);
}

void driver_open(const char *text)
{
    g_autoptr(CwPosition) position = position_of(text);

    driver_close();
    window = cw_window_new(application);
    g_signal_connect(cw_window_get_document(window), "changed", G_CALLBACK(follow_page), NULL);
    g_signal_connect(window, "unrealize", G_CALLBACK(forget_window), NULL);
    cw_window_open_storage(window, cw_storage_new(position));
    focus_window(window);
    xdotool("mousemove 500 2");
}

static gpointer search(GtkWidget *widget, const char *id, const char *type)
{
    gpointer found = NULL;

    if (id ? g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0
           : g_strcmp0(G_OBJECT_TYPE_NAME(widget), type) == 0)
        return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, id, type);
    return found;
}

gpointer find(gpointer root, const char *id)
{
    gpointer found = search(root, id, NULL);

    if (!found)
        g_error("There is no widget “%s”", id);
    return found;
}

gpointer find_type(gpointer root, const char *type)
{
    return search(root, NULL, type);
}

static gpointer search_label(GtkWidget *widget, const char *text)
{
    gpointer found = NULL;

    if (GTK_IS_LABEL(widget) && g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), text))
        return widget;
    if (CW_IS_MATH_LABEL(widget) && g_str_equal(cw_math_label_get(CW_MATH_LABEL(widget)), text))
        return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = gtk_widget_get_mapped(child) ? search_label(child, text) : NULL;
    return found;
}

gpointer find_label(gpointer root, const char *text)
{
    WAIT_UNTIL(search_label(root, text));
    return search_label(root, text);
}

gpointer find_dialog(const char *type)
{
    g_autoptr(GList) toplevels = gtk_window_list_toplevels();

    for (GList *link = toplevels; link; link = link->next)
        if (link->data != window && gtk_widget_get_mapped(link->data) &&
            (!type || g_str_equal(G_OBJECT_TYPE_NAME(link->data), type)))
            return link->data;
    return NULL;
}

gpointer await_dialog(const char *type)
{
    g_test_message("Waiting for a %s", type ? type : "dialog");
    WAIT_UNTIL(find_dialog(type));
    focus_window(find_dialog(type));
    settle();
    return find_dialog(type);
}

char *motion_to(gpointer widget, CwPoint point)
{
    GtkNative *native = gtk_widget_get_native(widget);
    CwPoint shift = {0, 0};

    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), point.x, point.y, &point.x,
                                     &point.y);
    gtk_native_get_surface_transform(native, &shift.x, &shift.y);
    return g_strdup_printf("mousemove --window %lu %d %d", xid_of(widget),
                           (int)MAX(point.x + shift.x, 0), (int)MAX(point.y + shift.y, 0));
}

void move_to(gpointer widget, CwPoint point)
{
    g_autofree char *motion = motion_to(widget, point);

    xdotool("%s", motion);
}

void click_here(void)
{
    xdotool_at_once("mousedown 1 mouseup 1");
    settle();
}

void click_at(gpointer widget, CwPoint point)
{
    move_to(widget, point);
    click_here();
}

static CwPoint middle_of(GtkWidget *widget)
{
    return (CwPoint){gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0};
}

/* Returns whether the middle of the widget is in view already. Newer GTK scrolls gradually. */
static gboolean scroll_into_view(GtkWidget *widget)
{
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    graphene_rect_t box;

    if (!viewport ||
        !gtk_widget_compute_bounds(widget, gtk_viewport_get_child(GTK_VIEWPORT(viewport)), &box))
        return TRUE;
    gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)),
                              box.origin.y, box.origin.y + box.size.height + 12);
    return gtk_widget_compute_bounds(widget, viewport, &box) &&
           gtk_widget_contains(viewport, 1, box.origin.y + box.size.height / 2);
}

/* A window may still be scrolled or laid out again, so the pointer follows the widget until that
 * stays put. */
static gboolean reach(GtkWidget *widget)
{
    gboolean is_in_view = scroll_into_view(widget);
    g_autofree char *before = motion_to(widget, middle_of(widget));

    xdotool("%s", before);

    g_autofree char *after = motion_to(widget, middle_of(widget));
    return is_in_view && g_str_equal(before, after);
}

void click(gpointer widget)
{
    g_assert_true(gtk_widget_get_mapped(widget));
    WAIT_UNTIL(reach(widget));
    click_here();
}

void drag(gpointer widget, CwPoint from, CwPoint to)
{
    g_autofree char *halfway = motion_to(widget, cw_point_mix(from, to, 0.5));
    g_autofree char *end = motion_to(widget, to);

    move_to(widget, from);
    xdotool("mousedown 1 %s", halfway);
    xdotool("%s", end);
    xdotool("mouseup 1");
}

CwPoint locate(const char *canvas, CwTargetKind kind, guint component, guint edge)
{
    CwPoint point = {0, 0};

    g_assert_true(
        cw_canvas_locate(find(window, canvas), (CwTarget){kind, {component, edge}}, &point));
    return point;
}

void click_target(const char *canvas, CwTargetKind kind, guint component, guint edge)
{
    /* Getting there may move the picture, if the pointer comes from outside. */
    move_to(find(window, canvas), locate(canvas, kind, component, edge));
    click_at(find(window, canvas), locate(canvas, kind, component, edge));
}

void check_leaks_early(void)
{
#if SANITIZED
    __lsan_do_leak_check();
#endif
}

char *write_file(const char *name, const char *text)
{
    char *path = g_build_filename(g_get_home_dir(), name, NULL);

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

char *open_file(const char *name, const char *text)
{
    char *path = write_file(name, text);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    driver_open("0");
    cw_window_open_file(window, file);
    settle();
    return path;
}

gboolean accept_file(void)
{
    run_for(300);
    if (find_dialog("GtkFileChooserDialog"))
        xdotool("key Return");
    run_for(300);
    return !find_dialog("GtkFileChooserDialog");
}

void enter_file(const char *path)
{
    await_dialog("GtkFileChooserDialog");
    run_for(300);
    /* Typed, the path would race with the chooser's completion. */
    gdk_clipboard_set_text(gdk_display_get_clipboard(gdk_display_get_default()), path);
    xdotool("key ctrl+l ctrl+a ctrl+v");
}

void choose_file(const char *path)
{
    enter_file(path);
    WAIT_UNTIL(accept_file());
    settle();
}

static void collect_text(GtkWidget *widget, GString *text)
{
    g_autofree char *math =
        CW_IS_MATH_LABEL(widget) ? cw_tex_to_plain(cw_math_label_get(CW_MATH_LABEL(widget))) : NULL;

    if (!gtk_widget_get_visible(widget) || (math && !gtk_widget_get_child_visible(widget)))
        return;
    if (math || GTK_IS_LABEL(widget))
        g_string_append_printf(text, "%s\n", math ? math : gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect_text(child, text);
}

char *shown_text(gpointer widget)
{
    GString *text = g_string_new(NULL);

    collect_text(widget, text);
    return g_string_free(text, FALSE);
}

void assert_shows(gpointer widget, const char *part)
{
    g_autofree char *text = shown_text(widget);

    assert_contains(text, part);
}

/* What the screen shows where the widget is; NULL if it has no area. */
static XImage *grab(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_rect_t box;
    CwPoint shift = {0, 0};

    if (!gtk_widget_compute_bounds(widget, GTK_WIDGET(native), &box) || box.size.width < 1 ||
        box.size.height < 1)
        return NULL;
    gtk_native_get_surface_transform(native, &shift.x, &shift.y);
    return XGetImage(gdk_x11_display_get_xdisplay(gtk_widget_get_display(widget)), xid_of(widget),
                     (int)(box.origin.x + shift.x), (int)(box.origin.y + shift.y),
                     (guint)box.size.width, (guint)box.size.height, AllPlanes, ZPixmap);
}

guint32 colour_at(gpointer widget, CwPoint point)
{
    XImage *image = grab(widget);

    g_assert_nonnull(image);
    guint32 rgb = XGetPixel(image, (int)point.x, (int)point.y) & 0xFFFFFF;
    XDestroyImage(image);
    return rgb;
}

/* Whether the screen has more than one colour where the widget is. */
static gboolean is_inked(GtkWidget *widget)
{
    XImage *image = grab(widget);
    gboolean inked = FALSE;

    if (!image)
        return FALSE;
    for (int y = 0; y < image->height && !inked; y++)
        for (int x = 0; x < image->width; x++)
            inked |= XGetPixel(image, x, y) != XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return inked;
}

void assert_painted(gpointer widget)
{
    GtkWidget *self = widget;

    if (!gtk_widget_get_visible(self) || GTK_IS_SCROLLED_WINDOW(self) || GTK_IS_POPOVER(self) ||
        GTK_IS_REVEALER(self) || GTK_IS_ENTRY(self))
        return;
    if (CW_IS_CANVAS(self) || (GTK_IS_LABEL(self) && *gtk_label_get_text(widget))) {
        g_test_message("%s", GTK_IS_LABEL(self) ? gtk_label_get_text(widget) : "a canvas");
        WAIT_UNTIL(gtk_widget_get_mapped(self) && is_inked(self));
        g_assert_false(GTK_IS_LABEL(self) && GTK_IS_BUTTON(gtk_widget_get_parent(self)) &&
                       pango_layout_is_ellipsized(gtk_label_get_layout(widget)));
    }
    for (GtkWidget *child = gtk_widget_get_first_child(self); child;
         child = gtk_widget_get_next_sibling(child))
        if (!GTK_IS_STACK(self) || gtk_widget_get_child_visible(child))
            assert_painted(child);
}

void answer(const char *heading, const char *button)
{
    gpointer dialog = await_dialog("GtkMessageDialog");

    assert_shows(dialog, heading);
    g_object_ref(dialog); /* so that the next message cannot have its address */
    click(find_label(dialog, button));
    WAIT_UNTIL(find_dialog("GtkMessageDialog") != dialog);
    g_object_unref(dialog);
    if (window && !find_dialog(NULL))
        focus_window(window);
}

void assert_drawn(const char *tree)
{
    assert_tree(cw_page_get_position(page), tree);
}

static void on_text(GObject *clipboard, GAsyncResult *result, gpointer text)
{
    char *read = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    *(char **)text = read ? read : g_strdup("");
}

char *clipboard_text(void)
{
    char *text = NULL;

    gdk_clipboard_read_text_async(gdk_display_get_clipboard(gdk_display_get_default()), NULL,
                                  on_text, &text);
    WAIT_UNTIL(g_atomic_pointer_get(&text));
    return text;
}

/* Recurses as deep as the widgets nest. */
static GtkWidget *search_rows(GtkWidget *widget, const char *part)
{
    GtkWidget *found = NULL;

    if (GTK_IS_LIST_BOX_ROW(widget) && gtk_widget_get_mapped(widget)) {
        g_autofree char *text = shown_text(widget);

        return strstr(text, part) ? widget : NULL;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search_rows(child, part);
    return found;
}

gpointer find_row(gpointer root, const char *part)
{
    GtkWidget *row = search_rows(root, part);

    if (!row)
        g_error("No row shows “%s”", part);
    return row;
}

void expand(const char *id)
{
    gtk_expander_set_expanded(find(window, id), TRUE);
    settle();
}

gboolean has_draft_with(const char *state, const char *text)
{
    g_autofree char *folder = g_build_filename(state, "clockwise", "drafts", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    gboolean found = FALSE;

    for (const char *name = dir ? g_dir_read_name(dir) : NULL; name; name = g_dir_read_name(dir)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *contents = NULL;

        found |= g_str_has_suffix(name, ".draft") &&
                 g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, text);
    }
    return found;
}
