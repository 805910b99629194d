/* The real window, with real keys: the main thread's own time for each frame, and the launch. */
#include "driver.h"

#include "cw-application.h"
#include "cw-bijection-area.h"
#include "cw-bijection-view.h"
#include "cw-drawing-canvas.h"
#include "cw-paths.h"
#include "cw-rulesets.h"
#include "cw-write.h"
#include "measure.h"

#define EDITS 30
#define LAUNCHES 15

/* From a key until the next frame is handed to GTK's renderer, and until that has painted it. */
static double frame_start;
static GArray *built, *frames;
static void (*snapshot_window)(GtkWidget *widget, GtkSnapshot *snapshot);

static void snapshot_and_time(GtkWidget *widget, GtkSnapshot *snapshot)
{
    snapshot_window(widget, snapshot);

    double time = thread_milliseconds() - frame_start;
    if (frame_start > 0)
        g_array_append_val(built, time);
}

static gboolean on_key(void)
{
    frame_start = thread_milliseconds();
    return FALSE;
}

static void on_painted(void)
{
    double time = thread_milliseconds() - frame_start;

    if (frame_start > 0)
        g_array_append_val(frames, time);
    frame_start = 0;
}

static void open_workload(const char *shape, const char *colours, guint size)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    driver_open("0");
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), NULL);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    g_signal_connect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                     G_CALLBACK(on_painted), NULL);
    replace_drawing(page, cw_position_new_row(workload(shape, colours, size, 1)), 0);
    settle();
}

static void report(const char *what, const char *shape)
{
    g_print("%-26s %-6s", what, shape);
    for (GArray *samples = built; samples; samples = samples == built ? frames : NULL) {
        double *times = &g_array_index(samples, double, 0);

        g_print("  %s: median %4.1f ms, worst %4.1f ms", samples == built ? "built" : "painted",
                quantile(times, samples->len, 0.5), quantile(times, samples->len, 1));
        g_array_set_size(samples, 0);
    }
    g_print("\n");
}

static void measure_edits(const char *shape)
{
    open_workload(shape, "BRG", 1000);
    cw_page_select(page, (CwPlace){0, 1000});
    for (guint i = 0; i < EDITS; i++) {
        if (i == EDITS / 2) /* half with all in view, and half close up, with labels */
            cw_drawing_canvas_zoom(find(window, "drawing"),
                                   1 / cw_canvas_camera(find(window, "drawing")).zoom);
        settle();
        xdotool("key %c", "brg"[i % 3]);
    }
    report("edit at 1,000 mixed edges", shape);
}

static gboolean on_event(GtkEventControllerLegacy *controller)
{
    return gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) &
               GDK_BUTTON1_MASK &&
           on_key();
}

/* The frames of a stroke from the root, which sweeps past its branches. */
static void measure_drag(guint size)
{
    g_autofree char *what = g_strdup_printf("a drag at %u edges", size);
    GtkEventController *events = gtk_event_controller_legacy_new();

    open_workload("tree", "BRG", size);
    cw_drawing_canvas_fit(find(window, "drawing"));
    settle();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect(events, "event", G_CALLBACK(on_event), NULL);
    gtk_widget_add_controller(GTK_WIDGET(window), events);

    CwCamera camera = cw_canvas_camera(find(window, "drawing"));

    move_to(find(window, "drawing"), (CwPoint){camera.origin.x + 1, camera.origin.y});
    xdotool("mousedown 1 mousemove_relative -- 60 -60");
    g_assert_nonnull(cw_canvas_drag(find(window, "drawing")));
    g_array_set_size(built, 0);
    g_array_set_size(frames, 0);
    for (guint i = 0; i < EDITS; i++)
        xdotool("mousemove_relative -- -8 -2");
    report(what, "tree");
    xdotool("key Escape mouseup 1");
    g_array_set_size(built, 0);
    g_array_set_size(frames, 0);
}

static gboolean has_answers(CwPage *own, gboolean of_line)
{
    CwExplanation *explanation = cw_page_get_explanation(own);

    return of_line
               ? cw_explanation_get_current_breakdown(explanation)->is_evaluated
               : cw_analyst_ask(cw_page_get_analyst(own), (CwQuery){.kind = CW_ASK_TOTAL}) != NULL;
}

static double await_answers(CwPage *own, gboolean of_line, gint64 start)
{
    while (!has_answers(own, of_line))
        g_main_context_iteration(NULL, TRUE);
    return (double)(g_get_monotonic_time() - start) / 1000;
}

/* The frames that Next takes; and the time until the values are there, after an edit that changes
 * every edge and after opening each picture of the first line. */
static void measure_lines(const char *shape)
{
    open_workload(shape, "BRG", 1000);
    xdotool("key ctrl+i");
    g_array_set_size(built, 0);
    g_array_set_size(frames, 0);
    for (guint i = 0; i < EDITS / 2; i++)
        xdotool("key Right");
    report("Next at 1,000 mixed edges", shape);

    g_autoptr(CwPage) own = cw_page_new(cw_page_get_position(page), (CwTitle){NULL});
    CwExplanation *explanation = cw_page_get_explanation(own);
    double opening[8];

    await_answers(own, FALSE, 0);

    gint64 start = g_get_monotonic_time();
    edit_selection(own, (CwEdit){.kind = CW_EDIT_NEGATE});
    double edit = await_answers(own, FALSE, start);
    for (guint i = 0; i < G_N_ELEMENTS(opening); i++) {
        await_answers(own, TRUE, 0);

        CwLink link =
            i > 0 ? cw_breakdown_term(cw_explanation_get_breakdown(explanation, 0), i - 1)->link
                  : (CwLink){CW_LINK_SUBJECT};
        start = g_get_monotonic_time();
        cw_explanation_open(explanation, 0, link);
        opening[i] = await_answers(own, TRUE, start);
    }
    g_print("until the values, %-6s edit %.0f ms; opening a line: median %.1f ms, worst %.0f ms\n",
            shape, edit, quantile(opening, G_N_ELEMENTS(opening), 0.5),
            quantile(opening, G_N_ELEMENTS(opening), 1));
}

static void on_frame_begun(void)
{
    on_key();
}

/* The frames of the animation from a row to its tree. */
static void measure_bijection(guint size)
{
    g_autofree char *what = g_strdup_printf("row to tree at %u edges", size);

    open_workload("tree", "BRG", size);
    xdotool("key ctrl+2");
    xdotool("key t");

    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    gulong handler = g_signal_connect(clock, "before-paint", G_CALLBACK(on_frame_begun), NULL);

    g_array_set_size(built, 0);
    g_array_set_size(frames, 0);
    cw_bijection_view_play(find(window, "bijection"));
    run_for(CW_BIJECTION_MILLISECONDS);
    g_signal_handler_disconnect(clock, handler);
    report(what, "tree");
}

static void measure_views(const char *shape)
{
    open_workload(shape, "BR", 100000);
    gpointer tree = find(window, "drawing");
    cw_page_select(page, (CwPlace){0, 50000});
    settle();
    /* The window's accelerators come before any controller, so zooming is timed from the call. */
    while (cw_canvas_camera(tree).zoom < 1) {
        on_key();
        cw_drawing_canvas_zoom(tree, 1.6);
        settle();
        xdotool("key ctrl+Up");
    }
    report("pan and zoom at 100,000", shape);
}

/* An edit of a large graph redraws all its strokes in a sketch. */
static void measure_swapping(void)
{
    g_autoptr(CwPosition) tree = cw_position_new_row(workload("comb", "BR", 80000, 1));
    g_autoptr(CwPosition) position = cw_position_with_rules(tree, (CwRules){&cw_hackenbush});
    g_autoptr(CwPage) large = cw_page_new(position, (CwTitle){NULL});
    double start = thread_milliseconds();

    cw_page_select(large, (CwPlace){0, 1});
    edit_selection(large, (CwEdit){.kind = CW_EDIT_SWAP});
    g_print("swapping the colours of 80,000 edges: %.0f ms\n", thread_milliseconds() - start);
}

/* By the clock, from asking for a file until its first page has its value; and then the frames that
 * turning and scrolling its pages take. */
static void measure_pages(guint count)
{
    g_autoptr(GString) text = g_string_new("# clockwise 1\n");
    g_autofree char *what = g_strdup_printf("a turn of %u pages", count);

    for (guint i = 0; i < count; i++) {
        g_autoptr(CwPosition) position = cw_position_new_row(workload("tree", "BRG", 12, i));
        g_autofree char *line = cw_write_position(position, CW_NOTATION_TREE);

        g_string_append_printf(text, "%s  # Position %u\n", line, i + 1);
    }
    g_autofree char *path = write_file("pages.clockwise", text->str);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    open_workload("tree", "B", 1);
    cw_page_travel(page, -1);
    gint64 start = g_get_monotonic_time();
    cw_window_open_file(window, file);
    while (cw_document_count(cw_window_get_document(window)) < count)
        g_main_context_iteration(NULL, TRUE);
    on_key();
    while (frame_start > 0)
        g_main_context_iteration(NULL, TRUE);
    g_print("opening %u pages: %.0f ms\n", count, await_answers(page, FALSE, start));

    xdotool("key ctrl+g");
    g_array_set_size(built, 0);
    g_array_set_size(frames, 0);
    for (guint i = 0; i < EDITS; i++)
        xdotool("key %s", i % 10 == 9           ? "End"
                          : i % 10 == 4         ? "Home"
                          : i % 10 < 4 && i > 4 ? "Up"
                                                : "Down");
    report(what, "");
}

static void measure_idling(void)
{
    open_workload("tree", "BRG", 1000);
    run_for(1500);
    gint64 counter =
        gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(GTK_WIDGET(window)));
    clock_t start = clock();
    run_for(3000);
    g_print(
        "idle for 3 s: %.2f ms of CPU, %d frames\n",
        (double)(clock() - start) * 1000 / CLOCKS_PER_SEC,
        (int)(gdk_frame_clock_get_frame_counter(gtk_widget_get_frame_clock(GTK_WIDGET(window))) -
              counter));
}

/* With "clockwise" or "empty" as its argument, this program launches that and ends at its first
 * frame. */
static void on_first_frame(void)
{
    _Exit(0);
}

static void on_realized(GtkWidget *widget)
{
    g_signal_connect(gtk_widget_get_frame_clock(widget), "after-paint", G_CALLBACK(on_first_frame),
                     NULL);
}

static void on_window_added(G_GNUC_UNUSED GtkApplication *application, GtkWindow *added)
{
    g_signal_connect(added, "realize", G_CALLBACK(on_realized), NULL);
}

static void show_empty_window(GtkApplication *application)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    gtk_box_append(GTK_BOX(box), adw_header_bar_new());
    gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application,
                                    "default-width", 1280, "default-height", 800, "content", box,
                                    NULL));
}

static int launch(char **argv)
{
    gboolean empty = g_str_equal(argv[1], "empty");

    cw_start_program();
    gpointer application = empty ? (gpointer)adw_application_new("io.github.clockwise_cgt.Empty",
                                                                 G_APPLICATION_DEFAULT_FLAGS)
                                 : (gpointer)cw_application_new();
    if (empty)
        g_signal_connect(application, "activate", G_CALLBACK(show_empty_window), NULL);
    g_signal_connect(application, "window-added", G_CALLBACK(on_window_added), NULL);
    return g_application_run(application, 1, argv);
}

static void measure_launches(const char *self, const char *renderer)
{
    double times[2][LAUNCHES];
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "GSK_RENDERER", renderer, TRUE);

    /* Away from the drafts of the windows above, which a launch would restore. */
    environment = g_environ_setenv(environment, "XDG_STATE_HOME", "/nonexistent", TRUE);
    for (guint i = 0; i < 2 * LAUNCHES; i++) {
        gint64 start = g_get_monotonic_time();
        int status = 0;

        g_spawn_sync(NULL, (char **)(const char *[]){self, i % 2 ? "clockwise" : "empty", NULL},
                     environment, G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, NULL, NULL, &status,
                     NULL);
        g_assert_cmpint(status, ==, 0);
        times[i % 2][i / 2] = (double)(g_get_monotonic_time() - start) / 1000;
    }
    double empty = quantile(times[0], LAUNCHES, 0.5);
    double ours = quantile(times[1], LAUNCHES, 0.5);
    g_print("launch, %-6s renderer: %.0f ms, an empty window %.0f ms, ratio %.2f\n", renderer, ours,
            empty, ours / empty);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return launch(argv);
    frames = g_array_new(FALSE, FALSE, sizeof(double));
    built = g_array_new(FALSE, FALSE, sizeof(double));
    driver_start();
    GtkWidgetClass *window_class = g_type_class_ref(CW_TYPE_WINDOW);
    snapshot_window = window_class->snapshot;
    window_class->snapshot = snapshot_and_time;
    for (gsize i = 0; i < G_N_ELEMENTS(SHAPES); i++)
        measure_edits(SHAPES[i]);
    measure_drag(60);
    measure_drag(1000);
    for (gsize i = 0; i < G_N_ELEMENTS(SHAPES); i++)
        measure_lines(SHAPES[i]);
    for (gsize i = 0; i < G_N_ELEMENTS(SHAPES); i++)
        measure_views(SHAPES[i]);
    measure_bijection(60);
    measure_bijection(1000);
    measure_swapping();
    measure_pages(1000);
    measure_pages(100000);
    measure_idling();
    driver_close();
    measure_launches(argv[0], "cairo");
    measure_launches(argv[0], "gl");
    return 0;
}
