/* The window without a mouse, an American keyboard, good eyes or a large screen. What a screen
 * reader gets is read over AT-SPI, with the real registry on the test's own bus. */
#include "cw-canvas-private.h"
#include "cw-dialogs.h"
#include "cw-math-label.h"
#include "cw-settings.h"
#include "driver.h"
#include <glib/gi18n.h>

#define REGISTRY "org.a11y.atspi.Registry"
#define ACCESSIBLE "org.a11y.atspi.Accessible"

/* Key codes, by what QWERTY has there. xdotool sends a number above 9 as a code. */
#define KEY_1 "10"
#define KEY_2 "11"
#define KEY_3 "12"
#define KEY_5 "14"
#define KEY_7 "16"
#define KEY_0 "19"
#define KEY_R "27"
#define KEY_F "41"
#define KEY_G "42"
#define KEY_J "44"
#define KEY_Z "52"
#define KEY_B "56"
#define KEY_SLASH "61"

static GDBusConnection *bus;
static GString *heard; /* what a screen reader would have said of its own accord, a line each */

static void run(const char *command)
{
    int status = 0;

    g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, &status, NULL));
    g_assert_true(g_spawn_check_wait_status(status, NULL));
}

static void act(const char *action, const char *argument)
{
    g_assert_true(
        gtk_widget_activate_action(GTK_WIDGET(window), action, argument ? "s" : NULL, argument));
    settle();
}

/* A window adapts while it shrinks, so it is asked more than once, as by a drag of its corner. */
static void resize(int width, int height)
{
    for (int more = 2; more >= 0; more--) {
        gtk_window_set_default_size(GTK_WINDOW(window), width + more, height);
        settle();
    }
    g_assert_cmpint(gdk_surface_get_width(gtk_native_get_surface(GTK_NATIVE(window))), <=, width);
}

static void visit_dialog(void (*visit)(GtkWidget *toplevel), const char *action, const char *keys)
{
    act(action, NULL);

    GtkWidget *dialog = await_dialog(NULL);

    visit(dialog);
    if (keys) {
        xdotool("%s", keys);
        visit(dialog);
    }
    gtk_window_close(GTK_WINDOW(dialog));
    WAIT_UNTIL(!find_dialog(NULL));
    focus_window(window);
}

/* Shows the window in each of its modes, and then each dialog. */
static void tour(void (*visit)(GtkWidget *toplevel), int width, int height)
{
    driver_open("BR[G]B[RG]GR + BRB + BRR");
    resize(width, height);
    expand("more");
    expand("parts");
    expand("all");
    expand("compare");
    cw_page_select(page, (CwPlace){1, 0});
    cw_page_select(page, (CwPlace){2, 0});
    xdotool("key ctrl+r parenleft");
    visit(GTK_WIDGET(window));
    xdotool("key Escape");
    cw_page_select(page, (CwPlace){0, 0});
    cw_view_state_explain_step(cw_window_get_state(window), 0, 3);
    settle();
    visit(GTK_WIDGET(window));
    act("view.mode", "draw");
    cw_page_explore(page, (CwPlace){1, 3});
    settle();
    visit(GTK_WIDGET(window));
    act("view.mode", "play");
    visit(GTK_WIDGET(window));
    act("view.mode", "draw");
    act("view.presenting", NULL);
    visit(GTK_WIDGET(window));
    act("view.hide-values", NULL);
    visit(GTK_WIDGET(window));
    act("view.presenting", NULL);

    visit_dialog(visit, "win.calculator", "key 1 colon asterisk Return");
    act("win.duplicate-pages", NULL);
    visit(GTK_WIDGET(window));
    visit_dialog(visit, "win.export", NULL);
    act("win.explain-bijection", NULL);
    act("win.next-step", NULL);
    visit(GTK_WIDGET(window));
    xdotool("key v ctrl+1");
    visit_dialog(visit, "win.hetyei", "type x");
    visit_dialog(visit, "win.puzzle", NULL);
    visit_dialog(visit, "win.shortcuts", NULL);
    visit_dialog(visit, "win.how-to-play", NULL);

    act("view.misere", NULL);
    visit(GTK_WIDGET(window));
    act("view.rules", "childish");
    visit(GTK_WIDGET(window));
    visit_dialog(visit, "win.label", NULL);
    visit_dialog(visit, "window.close", NULL);
}

static GtkWidget *focus(void)
{
    return gtk_window_get_focus(GTK_WINDOW(window));
}

static void tab_into(gpointer widget)
{
    for (guint presses = 0; !gtk_widget_is_ancestor(focus(), widget); presses++) {
        g_assert_cmpuint(presses, <, 60);
        xdotool("key Tab");
    }
}

static void test_lists_by_keyboard(void)
{
    driver_open("BBBBBBBBBBBB + R[B]R");
    expand("all");
    expand("compare");
    settle();
    tab_into(find(window, "left"));
    assert_shows(focus(), "cut 12 in G1");
    xdotool("key Down");
    g_assert_cmpuint(cw_page_get_marks(page)->hovered.edge, ==, 11);
    xdotool("key End");
    assert_shows(focus(), "cut 5 in G1");
    xdotool("key Home Return");
    assert_drawn("BBBBBBBBBBB + R[B]R");
    g_assert_true(gtk_widget_is_ancestor(focus(), find(window, "left")));
    xdotool("key ctrl+d");

    tab_into(find(find(window, "sum_card"), "list"));
    g_assert_cmpuint(cw_page_get_marks(page)->hovered.edge, ==, 0);
    xdotool("key Down Return");
    g_assert_cmpuint(cw_page_get_marks(page)->selected.component, ==, 1);

    tab_into(find(find(window, "steps_card"), "list"));
    xdotool("key Return");
    assert_shows(find(window, "explain"), "The moves in M2;2");
    xdotool("key Right");
    assert_shows(find(window, "explain"), "The moves in G2");
}

/* Recurses as deep as the widgets nest. */
static void assert_reached(GtkWidget *widget, GPtrArray *stops)
{
    gboolean is_reached = FALSE;

    if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget) ||
        !gtk_widget_get_can_focus(widget) || GTK_IS_WINDOW_CONTROLS(widget) ||
        GTK_IS_SPIN_BUTTON(widget))
        return;
    for (guint i = 0; i < stops->len; i++)
        is_reached |= stops->pdata[i] == widget || gtk_widget_is_ancestor(stops->pdata[i], widget);
    if (!is_reached &&
        (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_SWITCH(widget) ||
         GTK_IS_ENTRY(widget) || GTK_IS_EXPANDER(widget) || GTK_IS_LIST_BASE(widget) ||
         GTK_IS_LIST_BOX(widget) || CW_IS_CANVAS(widget))) {
        g_autofree char *text = shown_text(widget);

        g_test_fail_printf("Tab never comes to a %s with “%s”", G_OBJECT_TYPE_NAME(widget), text);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !GTK_IS_LIST_BASE(widget);
         child = gtk_widget_get_next_sibling(child))
        assert_reached(child, stops);
}

static void note_stop(GtkWindow *toplevel, G_GNUC_UNUSED GParamSpec *spec, GPtrArray *stops)
{
    if (gtk_window_get_focus(toplevel))
        g_ptr_array_add(stops, g_object_ref(gtk_window_get_focus(toplevel)));
}

static void check_tab_order(GtkWidget *toplevel)
{
    g_autoptr(GPtrArray) stops = g_ptr_array_new_with_free_func(g_object_unref);
    GtkWidget *first = gtk_window_get_focus(GTK_WINDOW(toplevel));

    note_stop(GTK_WINDOW(toplevel), NULL, stops);
    g_signal_connect(toplevel, "notify::focus-widget", G_CALLBACK(note_stop), stops);
    xdotool("key --delay 0 --repeat 90 Tab");
    g_signal_handlers_disconnect_by_data(toplevel, stops);
    assert_reached(toplevel, stops);
    gtk_window_set_focus(GTK_WINDOW(toplevel), first);
}

static void test_tab_reaches_everything(void)
{
    tour(check_tab_order, 1200, 760);
}

static void set_layout(const char *layouts)
{
    g_autofree char *command = g_strconcat("setxkbmap ", layouts, NULL);

    /* The server gives its keyboard the layout of xdotool's when that is first used. */
    xdotool("key 50");
    run(command);
    xdotool("key 50");
}

static void test_letters(gconstpointer layouts)
{
    driver_open("0");
    set_layout(layouts);
    xdotool("key " KEY_B " " KEY_R " " KEY_G);
    assert_drawn("BRG");
    xdotool("key 50+" KEY_B);
    assert_drawn("BRB");
    xdotool("key 37+" KEY_Z);
    assert_drawn("BRG");
    xdotool("key 37+50+" KEY_Z);
    assert_drawn("BRB");
    xdotool("key 37+" KEY_R " End " KEY_F);
    assert_drawn("BRR");
    act("view.rules", "hackenbush");
    act("win.focus-tree", NULL);
    cw_page_select(page, (CwPlace){0, 1});
    xdotool("key " KEY_J " " KEY_J);
    g_assert_cmpuint(cw_page_get_position(page)->edges, ==, 4);
    set_layout("us");
}

static void assert_last_domino(guint left, guint right)
{
    const CwTree *row = cw_position_row(cw_page_get_position(page), 0);

    g_assert_cmpuint(row->dominoes[row->length].left, ==, left);
    g_assert_cmpuint(row->dominoes[row->length].right, ==, right);
}

static void test_digits(void)
{
    driver_open("B");
    set_layout("fr");

    CwCanvas *tree = find(window, "drawing");
    double zoom = cw_canvas_camera(tree).zoom;

    xdotool("key 64+" KEY_2);
    g_assert_cmpint(cw_window_get_state(window)->colour, ==, CW_RED);
    xdotool("key 64+50+" KEY_3);
    g_assert_cmpint(cw_window_get_state(window)->colour, ==, CW_GREEN);
    xdotool("key 37+15"); /* the minus sign, which shares its key with 6 */
    g_assert_cmpfloat(cw_canvas_camera(tree).zoom, <, zoom);
    xdotool("key 37+" KEY_0);
    g_assert_cmpfloat_with_epsilon(cw_canvas_camera(tree).zoom, zoom, 1e-9);

    xdotool("key 37+" KEY_R " " KEY_7 " 50+" KEY_5 " Return");
    assert_last_domino(7, 5);
    xdotool("key End " KEY_3);
    assert_last_domino(3, 5);
    xdotool("key " KEY_5 " " KEY_1 " " KEY_2 " 58 " KEY_3 " 20 Return"); /* (12,3) */
    assert_last_domino(12, 3);

    /* The Russian comma needs Shift, which with an arrow would move the domino. */
    set_layout("ru,us");
    xdotool("key End " KEY_7 " 50+" KEY_SLASH " " KEY_2);
    assert_last_domino(7, 2);
    set_layout("us");
}

/* Xvfb has no touch screen, so the widget's long press is told to heed the mouse. */
static void let_mouse_be_finger(GtkWidget *widget)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

        if (GTK_IS_GESTURE_LONG_PRESS(controller)) {
            g_assert_true(gtk_gesture_single_get_touch_only(GTK_GESTURE_SINGLE(controller)));
            gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(controller), FALSE);
        }
    }
}

static void choose_by_long_press(GtkWidget *widget, CwPoint point, const char *item)
{
    let_mouse_be_finger(widget);
    move_to(widget, point);
    xdotool("mousedown 1");

    gpointer label = find_label(widget, item);

    /* Unlike a finger, a mouse would lift on the menu if that has opened under it. */
    move_to(widget, (CwPoint){2, 2});
    xdotool("mouseup 1");
    click(label);
}

static void test_long_press(void)
{
    driver_open("BRG");
    choose_by_long_press(find(window, "drawing"), locate("drawing", CW_TARGET_VERTEX, 0, 2),
                         "Swap Blue and Red from Here Up");
    assert_drawn("BBG");
    choose_by_long_press(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 1), "Flip");
    assert_drawn("RBG");
    click_target("drawing", CW_TARGET_VERTEX, 0, 3);
    assert_drawn("RBGB");
    choose_by_long_press(find(find(window, "steps_card"), "title"), (CwPoint){8, 8}, "Copy");

    g_autofree char *copied = clipboard_text();
    assert_contains(copied, "Ordinal sum");
}

static double text_size_of(const char *id)
{
    CwCanvas *canvas = find(window, id);

    return cw_canvas_scene(canvas)->text_scale * cw_canvas_camera(canvas).zoom;
}

static GBytes *export_image(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwExport export = cw_export_choices(cw_settings(), cw_page_get_position(page));

    export.format = CW_FORMAT_PNG;
    return cw_export(&export, cw_page_get_position(page), NULL, store, NULL);
}

static void test_large_text(void)
{
    GtkSettings *settings = gtk_settings_get_default();

    driver_open("BRBRBRBRBRBRBRBRBRBRBRBRBRBRBR");

    g_autoptr(GBytes) usual = export_image();
    int height = gtk_widget_get_height(find(window, "row"));

    g_assert_cmpfloat_with_epsilon(text_size_of("drawing"), 1, 0.01);
    g_object_set(settings, "gtk-xft-dpi", 144 * 1024, NULL);
    settle();
    g_assert_cmpfloat_with_epsilon(text_size_of("drawing"), 1.5, 0.01);
    g_assert_cmpfloat_with_epsilon(text_size_of("row"), 1.5, 0.01);
    g_assert_cmpint(gtk_widget_get_height(find(window, "row")), >, height);

    g_autoptr(GBytes) large = export_image();
    g_assert_true(g_bytes_equal(usual, large));
    gtk_settings_reset_property(settings, "gtk-xft-dpi");

    g_object_set(settings, "gtk-font-name", "Cantarell 14", NULL);
    settle();
    g_assert_cmpfloat_with_epsilon(text_size_of("drawing"), 14 / 11.0, 0.01);
    g_object_set(settings, "gtk-font-name", "Cantarell 11", NULL);
}

static void keep_result(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer kept)
{
    *(GAsyncResult **)kept = g_object_ref(result);
}

/* The program must run meanwhile, for it is the one that answers. NULL if the call fails. */
static GVariant *call(const char *owner, const char *path, const char *interface,
                      const char *method, GVariant *arguments)
{
    g_autoptr(GAsyncResult) result = NULL;

    g_dbus_connection_call(bus, owner, path, interface, method, arguments, NULL,
                           G_DBUS_CALL_FLAGS_NONE, -1, NULL, keep_result, &result);
    while (!g_atomic_pointer_get(&result))
        g_main_context_iteration(NULL, TRUE);
    return g_dbus_connection_call_finish(bus, result, NULL);
}

static char *name_of(const char *owner, const char *path)
{
    g_autoptr(GVariant) reply = call(owner, path, "org.freedesktop.DBus.Properties", "Get",
                                     g_variant_new("(ss)", ACCESSIBLE, "Name"));
    g_autoptr(GVariant) name = NULL;

    g_variant_get(reply, "(v)", &name);
    return g_variant_dup_string(name, NULL);
}

/* Adds a line "role: name" for each control, row and picture. Recurses as deep as they nest. */
static void list_controls(const char *owner, const char *path, GPtrArray *lines)
{
    static const char *const ROLES[] = {
        "button",       "push button", "toggle button", "check box", "checkbox", "radio",
        "radio button", "switch",      "combo box",     "text box",  "text",     "entry",
        "spin button",  "list",        "list box",      "list item", "row",      "grid",
        "table",        "grid cell",   "table cell",    "menu item", "image",    "dialog",
        "window",       "frame",       "alert",         NULL};
    g_autoptr(GVariant) kind = call(owner, path, ACCESSIBLE, "GetRoleName", NULL);
    g_autoptr(GVariant) children = call(owner, path, ACCESSIBLE, "GetChildren", NULL);
    g_autoptr(GVariantIter) iter = NULL;
    const char *role = NULL;

    g_variant_get(kind, "(&s)", &role);
    if (g_strv_contains(ROLES, role)) {
        g_autofree char *name = name_of(owner, path);

        g_ptr_array_add(lines, g_strdup_printf("%s: %s", role, name));
    }
    g_variant_get(children, "(a(so))", &iter);
    while (g_variant_iter_next(iter, "(&s&o)", &owner, &path))
        list_controls(owner, path, lines);
}

static char *read_controls(void)
{
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(0, g_free, TRUE);

    list_controls(REGISTRY, "/org/a11y/atspi/accessible/root", lines);
    g_assert_cmpuint(lines->len, >, 2);
    return g_strjoinv("\n", (char **)lines->pdata);
}

/* GTK 4.8 calls a widget that has no name by its type. */
static void check_names(GtkWidget *toplevel)
{
    g_autofree char *controls = read_controls();

    if (g_regex_match_simple("^[a-z ]+: ((Gtk|Adw|Cw)[A-Z]\\w+)?$", controls, G_REGEX_MULTILINE,
                             0)) {
        g_test_message("%s", controls);
        g_test_fail_printf("Something has no name while a %s is shown",
                           G_OBJECT_TYPE_NAME(toplevel));
    }
}

static void assert_named(const char *part)
{
    g_autofree char *controls = read_controls();

    assert_contains(controls, part);
}

static void test_everything_has_a_name(void)
{
    tour(check_names, 1200, 760);
    resize(640, 480);
    click(find(window, "rules"));
    check_names(GTK_WIDGET(window));
    xdotool("key Escape");
}

static void test_names_follow_the_text(void)
{
    driver_open("BR");
    assert_named("list item: Left, cut 1, and win");
    xdotool("key Up shift+r");
    assert_named("list item: Right, cut 2, and win");
    xdotool("key ctrl+3");
    assert_named("button: Left starts\n");
    gtk_drop_down_set_selected(find(window, "starter"), 1);
    settle();
    assert_named("button: Right starts\n");
    xdotool("key ctrl+d");
    act("win.duplicate-pages", NULL);
    cw_page_set_title(page, "A copy", 0);
    settle();
    assert_named("list item: 2, A copy");
}

/* Before 4.14, GTK can only change the description of what has the focus. */
static void on_event(G_GNUC_UNUSED GDBusConnection *connection, G_GNUC_UNUSED const char *sender,
                     G_GNUC_UNUSED const char *path, G_GNUC_UNUSED const char *interface,
                     const char *signal, GVariant *arguments, G_GNUC_UNUSED gpointer data)
{
    const char *detail = NULL;
    g_autoptr(GVariant) value = NULL;

    g_variant_get_child(arguments, 0, "&s", &detail);
    g_variant_get_child(arguments, 3, "v", &value);
    if (gtk_get_minor_version() >= 14 ? g_str_equal(signal, "Announcement")
                                      : g_str_equal(detail, "accessible-description"))
        g_string_append_printf(heard, "%s\n", g_variant_get_string(value, NULL));
}

static void hear(const char *part)
{
    g_test_message("Listening for “%s”", part);
    WAIT_UNTIL(strstr(heard->str, part));
    g_string_truncate(heard, 0);
}

static void test_errors_are_heard(void)
{
    driver_open("BR");
    xdotool("key ctrl+l End type ']'");
    hear("column 3: No open bracket");
    act("win.calculator", NULL);
    await_dialog("CwCalculator");
    xdotool("type 1/3");
    hear("power of");
    xdotool("key BackSpace 2 Return");
    hear("1/2\n");
    xdotool("key Escape");
    focus_window(window);
    xdotool("key ctrl+3 ctrl+t Up Up");
    for (guint i = 0; i < 2; i++) {
        xdotool("key Return");
        hear("Edge 2 is red");
    }
}

static void test_the_computer_is_heard(void)
{
    driver_open("BB + RB");
    xdotool("key ctrl+3 Up Up Return");
    hear("Right cuts edge 1 of G₂.\n");
    settle();
    cw_page_play(page, (CwPlace){0, 1});
    hear("Left wins.\n");
}

static void check_size(GtkWidget *toplevel)
{
    int width = 0;
    int height = 0;

    gtk_widget_measure(toplevel, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    gtk_widget_measure(toplevel, GTK_ORIENTATION_VERTICAL, MAX(width, 640), &height, NULL, NULL,
                       NULL);
    g_assert_cmpint(width, <=, 640);
    g_assert_cmpint(height, <=, 480);
}

/* A language is chosen when the program starts, so each has a process of its own. */
static void test_small_screen(gconstpointer language)
{
    if (g_test_subprocess()) {
        g_assert_cmpstr(_("Export"), !=, "Export");
        tour(check_size, 640, 480);
        return;
    }
    driver_close();
    /* gettext heeds LANGUAGE under any locale but C. */
    if (!g_file_test("fr_FR.UTF-8", G_FILE_TEST_EXISTS))
        run("localedef -f UTF-8 -i fr_FR ./fr_FR.UTF-8");
    g_setenv("LOCPATH", g_get_home_dir(), TRUE);
    g_setenv("LC_ALL", "fr_FR.UTF-8", TRUE);
    g_setenv("LANGUAGE", language, TRUE);
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
}

static gboolean listen_to_objects(void)
{
    g_autoptr(GVariant) reply =
        call(REGISTRY, "/org/a11y/atspi/registry", REGISTRY, "RegisterEvent",
             g_variant_new_parsed("('object:', @as [], '')"));

    return reply != NULL;
}

/* The registry ends with the bus. */
static void start_screen_reader(void)
{
    g_setenv("AT_SPI_BUS_ADDRESS", g_getenv("DBUS_SESSION_BUS_ADDRESS"), TRUE);
    g_unsetenv("GTK_A11Y");
    g_assert_true(g_spawn_command_line_async(
        "sh -c 'PATH=/usr/libexec:/usr/lib:$PATH exec at-spi2-registryd >/dev/null'", NULL));
    bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
    heard = g_string_new(NULL);
    g_dbus_connection_signal_subscribe(bus, NULL, "org.a11y.atspi.Event.Object", NULL, NULL, NULL,
                                       G_DBUS_SIGNAL_FLAGS_NONE, on_event, NULL, NULL);
    WAIT_UNTIL(listen_to_objects());
}

static int height_at(GtkWidget *label, int width)
{
    int height = 0;

    gtk_widget_measure(label, GTK_ORIENTATION_VERTICAL, width, &height, NULL, NULL, NULL);
    return height;
}

static void test_prose_wraps_and_has_a_name(void)
{
    g_autoptr(GtkWidget) label = g_object_ref_sink(g_object_new(CW_TYPE_MATH_LABEL, NULL));
    g_autofree char *plain = repeat("", "a half is $1$ over two, ", 6, "");

    cw_math_label_set_prose(CW_MATH_LABEL(label), "*So* $x\\le1$\n- too");
    gtk_test_accessible_assert_property(label, GTK_ACCESSIBLE_PROPERTY_LABEL, "So x ≤ 1\n• too");

    cw_math_label_set_prose(CW_MATH_LABEL(label), plain);
    int line = height_at(label, 2000);
    g_assert_cmpint(height_at(label, 300), >, 3L * line);

    /* Fractions take no room between lines. */
    cw_math_label_set_prose(CW_MATH_LABEL(label), "a\\\nb\\\nc\\\nd");
    int even = height_at(label, 300);
    cw_math_label_set_prose(CW_MATH_LABEL(label), "a\\\n$\\frac12$ b\\\n$\\frac38$ c\\\nd");
    g_assert_cmpint(ABS(height_at(label, 300) - even), <=, line / 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    if (!g_test_subprocess())
        start_screen_reader();
    driver_start();
    /* The panel must not slide away while its widgets are being listed. */
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    g_test_add_func("/keyboard/lists", test_lists_by_keyboard);
    g_test_add_func("/keyboard/tab", test_tab_reaches_everything);
    g_test_add_data_func("/keyboard/russian", "ru,us", test_letters);
    g_test_add_data_func("/keyboard/greek", "gr,us", test_letters);
    g_test_add_data_func("/keyboard/russian-alone", "ru", test_letters);
    g_test_add_func("/keyboard/digits", test_digits);
    g_test_add_func("/touch/long-press", test_long_press);
    g_test_add_func("/sight/large-text", test_large_text);
    g_test_add_func("/reader/names", test_everything_has_a_name);
    g_test_add_func("/reader/renaming", test_names_follow_the_text);
    g_test_add_func("/reader/errors", test_errors_are_heard);
    g_test_add_func("/reader/computer", test_the_computer_is_heard);
    g_test_add_func("/access/prose", test_prose_wraps_and_has_a_name);
    g_test_add_data_func("/small-screen/french", "fr", test_small_screen);
    g_test_add_data_func("/small-screen/portuguese", "pt", test_small_screen);
    return driver_run();
}
