/* Drawing and editing in all three forms. */
#include "driver.h"

#include "cw-canvas-private.h"
#include "cw-disk.h"

static gpointer tree(void)
{
    return find(window, "drawing");
}

static const char *notation(void)
{
    return gtk_editable_get_text(find(window, "entry"));
}

static CwPoint vertex(guint number)
{
    move_to(tree(), locate("drawing", CW_TARGET_VERTEX, 0, number));
    return locate("drawing", CW_TARGET_VERTEX, 0, number);
}

/* The offset is in edges, with y up. */
static void drag_from(CwPoint from, double right, double up)
{
    double unit = CW_UNIT * cw_canvas_camera(tree()).zoom;

    drag(tree(), from, (CwPoint){from.x + right * unit, from.y - up * unit});
}

static void grow(const char *tool, guint from, double right)
{
    click(find(window, tool));
    if (right == 0)
        click_at(tree(), vertex(from));
    else
        drag_from(vertex(from), right, 1);
}

static void export_as(const char *name)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), name, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    click(find(window, "export_button"));
    gpointer dialog = await_dialog("CwExportDialog");
    g_assert_nonnull(gtk_picture_get_paintable(find(dialog, "preview")));
    check_leaks_early();
    click(find(dialog, "save_button"));
    choose_file(path);
    WAIT_UNTIL(!find_dialog("CwExportDialog"));

    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
    g_autoptr(CwFile) carried = cw_disk_parse(bytes, NULL);
    g_autoptr(GdkPixbuf) image = gdk_pixbuf_new_from_file(path, NULL);
    guint blue = 0;
    assert_tree(cw_file_record(carried, 0)->position, "BR[RB[B]RB]BR");
    if (g_str_has_suffix(name, "png")) {
        g_assert_cmpint(gdk_pixbuf_get_height(image), >=, 1080);
    } else {
        /* Laid out for an article */
        g_assert_cmpfloat(gdk_pixbuf_get_width(image) * 2.54 / 96, >, 10);
        g_assert_cmpfloat(gdk_pixbuf_get_width(image) * 2.54 / 96, <, 12.02);
    }
    for (gsize at = 0; at + 3 <= gdk_pixbuf_get_byte_length(image); at++)
        blue += memcmp(gdk_pixbuf_read_pixels(image) + at, "\x1C\x71\xD8", 3) == 0;
    g_assert_cmpuint(blue, >, 1200); /* two filled dominoes, and five edges */
}

static void test_the_papers_position_from_start_to_export(void)
{
    driver_open("0");
    grow("blue_button", 0, 0);
    grow("red_button", 1, 0);
    grow("blue_button", 2, 0);
    grow("red_button", 3, 0);
    assert_drawn("BRBR");
    grow("red_button", 2, -1);
    grow("blue_button", 3, 0);
    grow("red_button", 4, 0);
    grow("blue_button", 5, 0);
    grow("blue_button", 4, -1);
    g_assert_cmpstr(notation(), ==, "BR[RB[B]RB]BR");
    assert_row(cw_page_get_position(page), "(1,2)(2,1)(4,3)(3,4)(5,6)(4,3)(3,4)(1,2)(2,1)");
    assert_shows(find(window, "value_card"), "7/16\nLeft wins\nwhoever starts\n");
    expand("more");
    assert_shows(find(window, "value_card"), "0.4375");
    expand("all");
    assert_shows(find(window, "moves_card"), "cut 8 -> 13/32");
    assert_contains(cw_canvas_private(tree())->description,
                    "Edge 5 of component 1, blue, blocked. The value is 7/16.");

    click_target("row", CW_TARGET_LEFT_SPOT, 0, 5);
    xdotool("type 3");
    assert_drawn("BR[RBBRB]BR");
    assert_contains(notation(), "(3,4)(3,6)(4,3)");
    xdotool("key ctrl+z");
    assert_drawn("BR[RB[B]RB]BR");
    export_as("figure.png");
    export_as("figure.svg");
}

static void test_tree_gestures(void)
{
    driver_open("BR");
    drag_from(vertex(1), 0.7, 2);
    assert_drawn("B[R]BB");
    drag_from(locate("drawing", CW_TARGET_EDGE, 0, 2), 1.3, 0);
    assert_drawn("B[BB]R");
    drag(tree(), locate("drawing", CW_TARGET_EDGE, 0, 3),
         locate("drawing", CW_TARGET_VERTEX, 0, 4));
    assert_drawn("B[B]RB");
    click(find(window, "green_button"));
    move_to(tree(), locate("drawing", CW_TARGET_EDGE, 0, 3));
    xdotool_at_once("click --repeat 2 --delay 60 1");
    settle();
    assert_drawn("B[B]GB");

    /* The button comes up where the menu will be. */
    xdotool("mousedown 3 sleep 0.3 mousemove_relative 30 30 mouseup 3");
    click(find_type(find_type(tree(), "GtkPopoverMenu"), "GtkModelButton"));
    assert_drawn("B[B]BB");
    click(find(window, "eraser_button"));
    click_target("drawing", CW_TARGET_EDGE, 0, 3);
    assert_drawn("BB");

    click(find(window, "red_button"));
    CwPoint root = vertex(0);
    drag_from((CwPoint){root.x - 150, root.y}, 0, 1);
    assert_drawn("R + BB");
    for (guint i = 0; i < 7; i++)
        click(find(window, "undo_button"));
    assert_drawn("BR");
    g_assert_false(cw_page_can_travel(page, -1));
}

/* The taller branch must move left to clear the fork beside it; the view moves with it. */
static void test_the_vertex_worked_on_stays_put(void)
{
    driver_open("[B]RB[B]B");
    CwPoint before = vertex(1);
    double root = locate("drawing", CW_TARGET_VERTEX, 0, 0).x;

    click_at(tree(), before);
    assert_drawn("[BB]RB[B]B");
    g_assert_cmpfloat(locate("drawing", CW_TARGET_VERTEX, 0, 0).x, >, root + 30);
    g_assert_cmpfloat_with_epsilon(locate("drawing", CW_TARGET_VERTEX, 0, 1).x, before.x, 1);
    g_assert_cmpfloat_with_epsilon(locate("drawing", CW_TARGET_VERTEX, 0, 1).y, before.y, 1);
}

static void test_nothing_fades_under_a_still_pointer(void)
{
    static const struct {
        const char *tree;
        guint erased;
    } CASES[] = {{"[B][B][B]R", 1}, {"B[RB][GB]RB", 4}, {"B[R]GG + RB", 3}};

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        driver_open(CASES[i].tree);
        guint edges = cw_page_get_position(page)->edges;

        click(find(window, "eraser_button"));
        click_target("drawing", CW_TARGET_EDGE, 0, CASES[i].erased);
        run_for(300);
        g_assert_cmpuint(cw_page_get_position(page)->edges, <, edges);

        const CwScene *scene = cw_canvas_scene(tree());
        for (guint k = 0; k < scene->shapes->len; k++)
            g_assert_cmpfloat(cw_scene_shape(scene, k)->fade, ==, 0);
    }
}

static void test_keyboard(void)
{
    driver_open("0");
    xdotool("key b r Down g");
    assert_drawn("B[R]G");
    xdotool("key ctrl+z g");
    assert_drawn("B[R]G");
    xdotool("key shift+Left");
    assert_drawn("B[G]R");
    xdotool("key shift+b i");
    assert_drawn("B[BB]R");
    xdotool("key Up m Down Right m");
    assert_drawn("B[B]RB");
    xdotool("key Down s shift+Delete");
    assert_drawn("B[B]R");
    xdotool("key n");
    assert_drawn("B[B]R + B");

    double zoom = cw_canvas_camera(tree()).zoom;
    xdotool("key ctrl+minus ctrl+Left");
    g_assert_cmpfloat(cw_canvas_camera(tree()).zoom, <, zoom);
    xdotool("key ctrl+0");
    g_assert_cmpfloat_with_epsilon(cw_canvas_camera(tree()).zoom, zoom, 1e-6);
}

static void test_dominoes(void)
{
    driver_open("(2,4)(7,3)");
    click_target("row", CW_TARGET_LEFT_SPOT, 0, 2);
    xdotool("key Return");
    click_target("row", CW_TARGET_RIGHT_SPOT, 0, 1);
    click_here();
    assert_row(cw_page_get_position(page), "(2,5)(7,3)(3,4)");
    move_to(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 2));
    xdotool("click --repeat 3 --delay 20 5");
    xdotool("key Right type 12");
    xdotool("key f");
    assert_row(cw_page_get_position(page), "(2,5)(12,4)(3,4)");
    drag(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 1),
         locate("row", CW_TARGET_RIGHT_SPOT, 0, 3));
    assert_row(cw_page_get_position(page), "(12,4)(3,4)(2,5)");
    xdotool("key i Home Delete");
    click(find(window, "normalize_button"));
    assert_row(cw_page_get_position(page), "(3,4)(1,2)(1,2)");
    xdotool("key ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z");
    assert_row(cw_page_get_position(page), "(2,5)(7,3)(3,4)");
}

static void test_entry(void)
{
    driver_open("G");
    xdotool("key ctrl+l ctrl+a type '(2, 4) (7,-'");
    assert_row(cw_page_get_position(page), "(2,4)");
    assert_shows(find(window, "notation"), "Column 11: A spot cannot be negative");
    xdotool("key BackSpace type '3)'");
    xdotool("key Return");
    g_assert_cmpstr(notation(), ==, "(2,4)(7,3)");
    xdotool("key ctrl+z");
    assert_drawn("G");
}

static void test_dominoes_by_keypad_and_by_typing(void)
{
    static const char ROW[] = "(2,4)(7,3)(1,2)(4,4)(3,2)";

    driver_open("0");
    click_target("row", CW_TARGET_ROW_END, 0, 0);
    gpointer keypad = find_type(window, "CwKeypad");
    for (const char *at = ROW; *at; at++)
        if (g_ascii_isdigit(*at))
            click(find_label(keypad, (char[]){*at, 0}));
    click(find_label(keypad, "Done"));
    g_assert_false(gtk_widget_get_visible(keypad));
    g_assert_cmpstr(notation(), ==, ROW);

    xdotool("type '(12, 305)67'");
    xdotool("key BackSpace Return");
    assert_row(cw_page_get_position(page), "(2,4)(7,3)(1,2)(4,4)(3,2)(12,305)");
}

static void test_choosing_a_colour_changes_nothing(void)
{
    driver_open("B");
    click_at(tree(), vertex(1));
    click(find(window, "red_button"));
    assert_drawn("BB");
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    assert_shows(find(window, "notation"), "drag past a sibling");
    click(find(window, "red_button"));
    assert_drawn("BB");
    click(find(window, "clear_button"));
    g_assert_cmpuint(cw_page_get_position(page)->edges, ==, 0);
}

static void test_branches_are_cut_copied_and_pasted(void)
{
    driver_open("B[RG]B + R");
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    xdotool("key ctrl+x");
    assert_drawn("BB + R");
    click_target("drawing", CW_TARGET_EDGE, 1, 1);
    xdotool("key ctrl+v");
    assert_drawn("BB + RRG");
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    xdotool("key ctrl+c");
    click_target("drawing", CW_TARGET_EDGE, 1, 1);
    xdotool("key ctrl+v");
    assert_drawn("BB + R[RG]B");
}

/* The siblings stand three columns apart. */
static void test_a_short_drag_swaps_siblings(void)
{
    driver_open("[GG]R[B][B]B");
    drag_from(locate("drawing", CW_TARGET_EDGE, 0, 1), 0.1, 0.2);
    assert_drawn("[GG]R[B][B]B");
    drag_from(locate("drawing", CW_TARGET_EDGE, 0, 1), 0.4, 0);
    assert_drawn("[R[B][B]B]GG");
}

static void test_scrollbars_move_a_large_drawing(void)
{
    driver_open("BRBRBR");
    gpointer bar = find(window, "drawing_up");

    g_assert_cmpfloat(gtk_widget_get_opacity(bar), ==, 0);
    xdotool("key ctrl+plus ctrl+plus ctrl+plus");
    g_assert_cmpfloat(gtk_widget_get_opacity(bar), ==, 1);

    double ground = cw_canvas_camera(tree()).origin.y;
    click_at(bar, (CwPoint){gtk_widget_get_width(bar) / 2.0, 20});
    g_assert_cmpfloat(cw_canvas_camera(tree()).origin.y, >, ground + 200);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/editor/tree-gestures", test_tree_gestures);
    g_test_add_func("/editor/anchor", test_the_vertex_worked_on_stays_put);
    g_test_add_func("/editor/still-pointer", test_nothing_fades_under_a_still_pointer);
    g_test_add_func("/editor/keyboard", test_keyboard);
    g_test_add_func("/editor/dominoes", test_dominoes);
    g_test_add_func("/editor/keypad", test_dominoes_by_keypad_and_by_typing);
    g_test_add_func("/editor/picked", test_choosing_a_colour_changes_nothing);
    g_test_add_func("/editor/branches", test_branches_are_cut_copied_and_pasted);
    g_test_add_func("/editor/short-drag", test_a_short_drag_swaps_siblings);
    g_test_add_func("/editor/scrollbars", test_scrollbars_move_a_large_drawing);
    g_test_add_func("/editor/entry", test_entry);
    g_test_add_func("/editor/start-to-export", test_the_papers_position_from_start_to_export);
    return driver_run();
}
