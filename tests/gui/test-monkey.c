/* Thousands of seeded random clicks, drags and keys, with no wait for animations or analyses.
 * After each burst the tree, the row and the entry must agree, and so must the value once it is
 * there. With -m slow there are ten times as many. */
#include "driver.h"

#include "cw-canvas-private.h"
#include "cw-job.h"
#include "cw-read.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"

#define BURST 20
#define BETWEEN " <=? G <=? "

static const char *pick(GRand *random, const char *const *choices, gsize count)
{
    return choices[g_rand_int_range(random, 0, (gint32)count)];
}

/* Mostly on something, for a click on nothing does little. */
static void append_motion(GString *script, GRand *random, gpointer widget)
{
    const CwScene *scene = CW_IS_CANVAS(widget) ? cw_canvas_scene(widget) : NULL;
    CwPoint point = {g_rand_double(random) * gtk_widget_get_width(widget),
                     g_rand_double(random) * gtk_widget_get_height(widget)};

    for (guint tries = 0; scene && scene->shapes->len > 0 && tries < 4; tries++)
        if (cw_canvas_locate(widget,
                             cw_scene_shape(scene, (guint)g_rand_int_range(
                                                       random, 0, (gint32)scene->shapes->len))
                                 ->target,
                             &point))
            break;
    point = (CwPoint){CLAMP(point.x, 2, gtk_widget_get_width(widget) - 8),
                      CLAMP(point.y, 2, gtk_widget_get_height(widget) - 8)};
    g_autofree char *motion = motion_to(widget, point);
    g_string_append_printf(script, " %s", motion);
}

/* A dialog that this opens is closed, for a later press could hit its frame. GTK warns of that
 * where there is no window manager. */
static void run_script(GString *script)
{
    if (script->len > 0)
        xdotool_hurried(script->str);
    g_string_truncate(script, 0);
    for (gpointer dialog = find_dialog(NULL); dialog; dialog = find_dialog(NULL)) {
        gtk_window_destroy(dialog);
        focus_window(window);
    }
}

static void append_action(GString *script, GRand *random)
{
    static const char *const AREAS[] = {"drawing", "drawing", "drawing", "row", "row", "flap"};
    static const char *const KEYS[] = {
        "b",
        "r",
        "g",
        "shift+b",
        "shift+g",
        "Up",
        "Down",
        "Left",
        "Right",
        "shift+Left",
        "shift+Right",
        "Return",
        "Return",
        "Delete",
        "shift+Delete",
        "i",
        "f",
        "m",
        "n",
        "s",
        "3",
        "0",
        "Escape",
        "Escape",
        "Home",
        "ctrl+z",
        "ctrl+z",
        "ctrl+y",
        "ctrl+3",
        "ctrl+d",
        "ctrl+d",
        "ctrl+d",
        "alt+1",
        "alt+2",
        "alt+3",
        "alt+4",
        "ctrl+plus",
        "ctrl+minus",
        "ctrl+0",
        "ctrl+t",
        "ctrl+r",
        "ctrl+l",
        "bracketleft",
        "j",
        "alt+5",
        "alt+Up",
        "shift+Up",
        "ctrl+c",
        "ctrl+x",
        "ctrl+v",
        "ctrl+v",
        "ctrl+i",
        "ctrl+j",
        "ctrl+Prior",
        "ctrl+Next",
        "ctrl+shift+Prior",
    };
    gpointer area = find(window, pick(random, AREAS, G_N_ELEMENTS(AREAS)));
    gint32 kind = g_rand_int_range(random, 0, 20);

    if (kind < 9) {
        g_string_append_printf(script, " key --delay 1 %s", pick(random, KEYS, G_N_ELEMENTS(KEYS)));
        return;
    }
    /* A menu must be up before the next press, as it is for any hand: GTK warns if a press is sent
     * before a popover appears and its release after. */
    run_script(script);
    /* Those events may have hidden it. Then the pointer would be on the frame, which resizes. */
    if (!gtk_widget_get_mapped(area) || gtk_widget_get_height(area) == 0)
        area = find(window, gtk_widget_get_mapped(find(window, "explain")) ? "explain" : "drawing");
    WAIT_UNTIL(gtk_widget_get_height(area) > 0);
    append_motion(script, random, area);
    if (kind < 15) {
        g_string_append_printf(
            script, " click --delay 1 %s",
            pick(random, (const char *[]){"1", "1", "1", "1", "1", "1", "1", "1", "3", "4", "5"},
                 11));
        return;
    }
    g_string_append(script, " mousedown 1");
    append_motion(script, random, area);
    g_string_append(script, kind == 19 ? " key --delay 1 ctrl+z" : "");
    append_motion(script, random, area);
    g_string_append(script, " sleep 0.005 mouseup 1");
}

static void check_scenes(const CwPosition *position)
{
    for (guint view = 0; view < (cw_position_has_dominoes(position) ? 2U : 1U); view++) {
        const CwScene *scene = cw_canvas_scene(find(window, view ? "row" : "drawing"));

        for (guint i = 0; i < scene->shapes->len; i++) {
            const CwShape *shape = cw_scene_shape(scene, i);
            CwPlace place = shape->target.place;

            if (shape->target.kind == CW_TARGET_POINT || shape->target.kind == CW_TARGET_LOOSE)
                continue;

            g_assert_cmpuint(place.component, <, position->count);
            g_assert_cmpuint(place.edge, <=, cw_position_length(position, place.component));
            g_assert_true(!cw_target_is_edge(shape->target) ||
                          shape->colour == cw_component_colour(
                                               position->components[place.component], place.edge));
            g_assert_true(shape->kind != CW_SHAPE_DOMINO ||
                          memcmp(&shape->domino,
                                 &cw_position_tree(position, place.component)->dominoes[place.edge],
                                 sizeof(CwDomino)) == 0);
        }
    }
}

static void check_entry(const CwPosition *position)
{
    gpointer entry = find(window, "entry");
    g_autofree char *tree = cw_write_position(position, CW_NOTATION_TREE);
    g_autoptr(CwPosition) typed = cw_read_position_full(
        gtk_editable_get_text(entry), (CwReadOptions){.usual = position->rules}, NULL, NULL);

    if (typed && cw_position_has_graphs(position))
        g_assert_cmpuint(typed->edges, ==, position->edges);
    else if (typed)
        assert_tree(typed, tree);
    else if (strspn(gtk_editable_get_text(entry), " ") < strlen(gtk_editable_get_text(entry)))
        g_assert_true(gtk_widget_has_css_class(entry, "error"));
}

/* Until there is a value, which may be never, the card has the interval that is proved. */
static void check_bounds(const CwPosition *position, char **bounds, CwStore *store)
{
    CwGame *value = cw_position_value(position, store, NULL, NULL);

    CW_FOR_EACH_PLAYER (player)
        if (value && !strstr(bounds[player], "..."))
            g_assert_cmpint(cw_game_compare(value, calculate(bounds[player], store)) &
                                1U << cw_opponent(player),
                            ==, 0);
}

/* Returns whether there was a value to check. */
static gboolean check_value(CwPosition *position)
{
    gpointer card = find(window, "value_card");
    g_autoptr(CwStore) store = cw_store_new();

    cw_view_flush(card);
    g_autofree char *shown = shown_text(find(card, "value"));
    if (!gtk_widget_get_visible(card) || !*shown || g_str_equal(shown, "...\n") ||
        strstr(shown, "infinitesimal"))
        return FALSE;
    if (g_regex_match_simple(BETWEEN, shown, 0, 0)) {
        g_auto(GStrv) bounds = g_regex_split_simple(BETWEEN, shown, 0, 0);

        check_bounds(position, bounds, store);
        return FALSE;
    }
    CwGame *value = value_of(position, store);
    if (g_str_equal(shown, "A hot game\n")) {
        g_assert_true(value->stop[CW_LEFT] != value->stop[CW_RIGHT]);
        return TRUE;
    }
    g_autofree char *brief =
        cw_write_brief(value, CW_VALUE_BRIEF, cw_analyst_get_symbols(cw_page_get_analyst(page)));
    g_autofree char *formula = g_strconcat("$", brief, "$\n", NULL);
    g_autofree char *expected = cw_tex_to_plain(formula);
    g_assert_cmpstr(shown, ==, expected);
    return TRUE;
}

static void test_monkey(void)
{
    g_autofree char *hard = repeat("", "GBR[G]RBG", 9, " + GRBGBRGGBRBRGRBG + *40 + G[B]RGBBRGRGB");
    const char *const starts[] = {"0",
                                  "BR[RB[B]RB]BR",
                                  "hackenbush: B[G]R[B]B + RB",
                                  hard,
                                  "misere: G[R]B + GG",
                                  "childish: :aBR:c[G:c]B[R:a]G + R",
                                  "GB + (2,4)(7,3)(1,1)",
                                  "[B][RG]G[GB]BR + *3"};
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    guint values = 0;
    guint while_busy = 0;

    driver_open("0");
    for (guint burst = 0; burst < (g_test_slow() ? 400U : 40U); burst++) {
        g_autoptr(GString) script = g_string_new(NULL);

        if (burst % 6 == 0)
            replace_drawing(page, position_of(starts[burst / 6 % G_N_ELEMENTS(starts)]), 0);
        for (guint i = 0; i < BURST; i++) {
            while_busy += cw_job_any_running() ? 1 : 0;
            append_action(script, random);
        }
        run_script(script);
        xdotool_hurried("key Escape");
        focus_window(window);
        check_scenes(cw_page_get_position(page));
        check_entry(cw_page_get_position(page));
        values += check_value(cw_page_get_position(page)) ? 1 : 0;
        if (burst % 6 == 5 && cw_page_get_position(page)->edges < 30)
            settle();
    }
    g_assert_cmpuint(values, >, 5);
    g_assert_cmpuint(while_busy, >, 0);
    g_assert_true(cw_document_can_travel(cw_window_get_document(window), -1) ||
                  cw_page_get_match(page));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/monkey", test_monkey);
    return driver_run();
}
