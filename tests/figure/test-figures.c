/* Layout, scenes and exports. tests/figure/render has outside programs read the exports. */
#include "cw-disk.h"
#include "cw-draw.h"
#include "cw-export.h"
#include "cw-limits.h"
#include "cw-rulesets.h"
#include "cw-typeset.h"
#include "support.h"

#include <pango/pangocairo.h>

static void test_layout_is_tidy(void)
{
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(CwPosition) position =
            cw_position_new_row(workload(seed % 2 ? "tree" : "comb", "BRG", 120, seed));
        g_autoptr(CwLayout) layout = cw_layout_new(position, CW_UNIT, CW_UNIT);
        const CwTree *row = cw_position_tree(position, 0);
        const CwPoint *points = layout->points[0];

        for (guint k = 1; k <= row->length; k++) {
            CwPoint foot = points[row->parent[k]];

            g_assert_cmpfloat(points[k].y, <=, foot.y - CW_UNIT + 1e-9);
            g_assert_cmpfloat(points[k].x, <=, foot.x);
            g_assert_cmpint(points[k].x == foot.x, ==, row->last[k] == row->last[row->parent[k]]);
            /* Edges on one level keep their order at both ends, so they do not cross. */
            for (guint j = 1; j < k; j++)
                g_assert_true(row->depth[j] != row->depth[k] ||
                              (points[j].x < points[k].x && points[row->parent[j]].x <= foot.x));
        }
    }
}

static void test_a_domino_has_the_number_of_its_edge(void)
{
    g_autoptr(CwPosition) position = position_of("(2,3,G)(0,1,B)(1,2,R)");
    g_autoptr(CwScene) scene = cw_scene_new();
    g_autoptr(GString) numbers = g_string_new(NULL);

    cw_draw_dominoes(scene, position, cw_position_whole(position, 0), (CwPoint){0, 0},
                     &(CwDrawContext){.numbers = TRUE});
    for (guint i = 0; i < scene->shapes->len; i++)
        if (cw_scene_shape(scene, i)->style == CW_STYLE_NUMBER)
            g_string_append(numbers, cw_scene_shape(scene, i)->text);
    g_assert_cmpstr(numbers->str, ==, "231");
}

static void test_only_what_is_in_view_is_built(void)
{
    g_autoptr(CwPosition) position = cw_position_new_row(workload("tree", "BR", 100000, 1));
    g_autoptr(CwLayout) layout = cw_layout_new(position, CW_UNIT, CW_UNIT);

    for (guint step = 0; step < 12; step++) {
        double zoom = 1.0 / (1U << step);
        CwRect view = {-800 / zoom, -500 / zoom, 100 / zoom, 20 / zoom};
        g_autoptr(CwScene) scene = cw_scene_new();

        cw_draw_position(scene, layout, &(CwDrawContext){TRUE, TRUE, &view, zoom}, view.left,
                         view.right);
        g_assert_cmpuint(scene->shapes->len, >, 5);
        g_assert_cmpuint(scene->shapes->len, <, 3000);
    }
}

static GBytes *export(CwExport choices, const char *text, const char *title, GError **error)
{
    g_autoptr(CwPosition) position = position_of(text);
    g_autoptr(CwStore) store = cw_store_new();

    return cw_export(&choices, position, title, store, error);
}

static cairo_status_t read_png(void *stream, unsigned char *data, unsigned int length)
{
    return g_input_stream_read(stream, data, length, NULL, NULL) == length
               ? CAIRO_STATUS_SUCCESS
               : CAIRO_STATUS_READ_ERROR;
}

static void test_images_have_an_even_margin(void)
{
    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++) {
        g_autoptr(GBytes) bytes =
            export((CwExport){{kind, TRUE, TRUE, TRUE}, CW_FORMAT_PNG, 1, TRUE},
                   "[BR]G[G]R + (12,3)", NULL, NULL);
        g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(bytes);
        cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_png, stream);
        int width = cairo_image_surface_get_width(image);
        int height = cairo_image_surface_get_height(image);
        const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(image);
        CwRect ink = {width, height, 0, 0};

        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                if (pixels[y * width + x] >> 24)
                    ink = cw_rect_union(ink, (CwRect){x, y, x + 1, y + 1});
        double margins[] = {ink.left, ink.top, width - ink.right, height - ink.bottom};
        for (gsize i = 0; i < G_N_ELEMENTS(margins); i++) {
            g_assert_cmpfloat(margins[i], >=, 12);
            g_assert_cmpfloat(margins[i], <=, 26);
        }
        cairo_surface_destroy(image);
    }
}

static void test_text_stays_text_and_comes_back(void)
{
    const char *title = "</title> & \\end{document} $x_1$ 100% é";

    for (CwFormat format = CW_FORMAT_PNG; format < CW_N_FORMATS; format++) {
        g_autoptr(GBytes) bytes =
            export((CwExport){{CW_FIGURE_TREE}, format, 1}, "(9,3)(4,4) + B", title, NULL);
        g_autoptr(CwFile) file = cw_disk_parse(bytes, NULL);

        assert_row(cw_file_record(file, 0)->position, "(9,3)(4,4) + (1,2)");
        g_assert_cmpstr(cw_file_record(file, 0)->title, ==, title);
    }
    g_autoptr(GBytes) tex =
        export((CwExport){{CW_FIGURE_TREE}, CW_FORMAT_TIKZ, 1}, "B", "a\n\\input{x}", NULL);
    g_assert_true(
        g_str_has_prefix(g_bytes_get_data(tex, NULL), "% a \\input{x}\n% B\n\\begin{tikzpicture}"));
}

static void assert_refused(CwExport choices, const char *text, const char *message)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(export(choices, text, NULL, &error));
    assert_contains(error->message, message);
}

static void test_refusals(void)
{
    assert_refused((CwExport){{CW_FIGURE_BOTH, TRUE, TRUE, TRUE}, CW_FORMAT_PNG, 1}, "100000",
                   "a smaller scale, or a vector format");
    assert_refused((CwExport){{CW_FIGURE_BOTH}, CW_FORMAT_PNG, 16}, "30",
                   "a smaller scale, or a vector format");
    assert_refused((CwExport){{CW_FIGURE_TREE}, CW_FORMAT_TIKZ, 1}, "500", "TeX’s limit");
    assert_refused((CwExport){{CW_FIGURE_TREE}, CW_FORMAT_PDF, 1}, "200000", "8000000 pixels");
    assert_refused((CwExport){{CW_FIGURE_TREE}, CW_FORMAT_SVG, 1}, "20001", "20000 edges");
    assert_refused(
        (CwExport){
            {CW_FIGURE_TREE, TRUE, TRUE, TRUE}, CW_FORMAT_PDF, 1, .width = 300, .height = 100},
        "50", "at least 7 pt");
    assert_refused((CwExport){{CW_FIGURE_OPTIONS}, CW_FORMAT_SVG, 1}, "201", "200 edges");
}

static void test_trees_stay_put_in_play(void)
{
    g_autoptr(CwPosition) start = position_of("[BR][R]B[R]B + [B]RB");
    g_autoptr(CwPosition) cut = cw_position_cut(start, (CwPlace){0, 4});
    g_autoptr(CwLayout) whole = cw_layout_new(start, CW_UNIT, CW_UNIT);
    g_autoptr(CwLayout) rest = cw_layout_new_within(whole, cut);

    for (guint c = 0; c < 2; c++)
        for (guint k = 0; k <= cw_position_length(cut, c); k++) {
            g_assert_cmpfloat(rest->points[c][k].x, ==, whole->points[c][k].x);
            g_assert_cmpfloat(rest->points[c][k].y, ==, whole->points[c][k].y);
        }
}

static char *export_text(CwExport choices, const char *text)
{
    g_autoptr(GBytes) bytes = export(choices, text, NULL, NULL);

    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void test_what_editors_need(void)
{
    CwFigure all = {CW_FIGURE_BOTH, TRUE, TRUE, TRUE};
    g_autofree char *tikz = export_text((CwExport){all, CW_FORMAT_TIKZ, 1}, "GBRBRB + (9,12)");
    g_autofree char *svg =
        export_text((CwExport){all, CW_FORMAT_SVG, 1, .editable = TRUE}, "B[R]G");
    g_autofree char *pdf = export_text((CwExport){all, CW_FORMAT_PDF, 1}, "B");

    g_assert_null(strchr(tikz, '#'));
    assert_contains(tikz, "\\coordinate");
    assert_contains(tikz, "\\varepsilon_{1} ");
    assert_contains(svg, "<text");
    assert_contains(svg, "class=\"edge");
    assert_contains(svg, "class=\"domino");
    g_assert_true(g_str_has_prefix(pdf, "%PDF-1.4"));
}

/* All text of a figure that is neither a name, a number of an edge, a spot nor an operator. */
static char *find_values(CwFigure figure, CwPosition *position, double width)
{
    g_autoptr(GRegex) harmless =
        g_regex_new("^\\$(G|[GMST]_\\{[0-9;,]+\\}|[=+:,]|\\\\emptyset|\\((s, p|\\d+, \\d+)\\))\\$$|"
                    "^\\$M_\\{c;i\\}\\$ is part|Hackenbush|^cut \\d|"
                    "^From the |^smaller spot|^Dominoes |^(\\d+|…)$|= \\\\emptyset",
                    0, 0, NULL);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSizedFigure) sized = cw_export_lay_out(
        &(CwExport){figure, CW_FORMAT_SVG, 1, .width = width}, position, store, NULL);
    GString *found = g_string_new(NULL);

    g_assert_nonnull(sized);
    for (guint i = 0; i < sized->scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(sized->scene, i);

        if (shape->kind == CW_SHAPE_TEXT && shape->style != CW_STYLE_NUMBER &&
            shape->style != CW_STYLE_SPOT && shape->style != CW_STYLE_FILLED_SPOT &&
            !g_regex_match(harmless, shape->text, 0, NULL))
            g_string_append(found, shape->text);
    }
    return g_string_free(found, FALSE);
}

static void assert_values_follow_the_choice(CwPosition *position)
{
    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++)
        for (guint bits = 0; bits < 16 && cw_figure_check_kind(kind, position, NULL); bits++) {
            CwFigure figure = {kind, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0};
            g_autofree char *values = find_values(figure, position, bits & 8 ? 800 : 0);

            if (figure.value && cw_figure_info(kind)->value)
                g_assert_cmpstr(values, !=, "");
            else
                g_assert_cmpstr(values, ==, "");
        }
}

static void test_no_value_unless_chosen(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(16);

    CW_FOR_EACH_RULESET (set)
        for (guint turn = 0; turn < 12; turn++) {
            g_autofree char *edges = random_edges(random, "BRG", 6, 4);
            g_autofree char *graph = g_strconcat("hackenbush: ", edges, " + BR", NULL);
            g_autoptr(CwPosition) shape = turn < 2 ? position_of("BR + 0")
                                          : turn < 6 && (*set)->has_cycles
                                              ? position_of(graph)
                                              : random_sum(random, 3, 5);
            g_autoptr(CwPosition) position =
                cw_position_with_rules(shape, (CwRules){*set, turn % 2 == 1});

            assert_values_follow_the_choice(position);
        }
}

/* At every width that has room for the value. */
static void test_a_short_value_stays_on_one_line(void)
{
    static const char VALUE[] = "\\{1, 1\\downarrow\\ast \\mid \\{1 \\mid 0\\}, 1\\ast\\}";
    g_autofree char *text = g_strdup_printf("$M_{14} : %s = %s$", VALUE, VALUE);
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Sans 11");
    CwTypeset *formula = cw_typeset_new(context, font, text, &(CwTheme){0});
    PangoLayout *layout = cw_typeset_layout(formula);
    int width = 0;

    pango_layout_get_pixel_size(layout, &width, NULL);
    for (int narrower = width - 2; narrower > width * 2 / 3; narrower--) {
        pango_layout_set_width(layout, narrower * PANGO_SCALE);
        g_assert_cmpint(pango_layout_get_line_count(layout), ==, 2);
        g_assert_cmpint(
            pango_layout_get_text(layout)[pango_layout_get_line_readonly(layout, 1)->start_index],
            ==, '=');
    }
    cw_typeset_free(formula);
    g_object_unref(context);
}

static void test_a_limit_is_not_the_budget(void)
{
    g_autoptr(CwPosition) position =
        cw_position_new_row(workload("tree", "BRG", CW_MAX_MIXED_EDGES + 1, 1));
    g_autoptr(CwStore) store = cw_store_new();
    CwExport choices = {
        .figure = {.kind = CW_FIGURE_TREE, .value = TRUE}, .format = CW_FORMAT_SVG, .scale = 0.01};
    g_autoptr(CwSizedFigure) figure = cw_export_lay_out(&choices, position, store, NULL);
    g_autofree char *note = cw_export_note(&choices, figure);

    g_assert_cmpstr(note, ==, "Values that are past a limit of the program were left out");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/figures/layout", test_layout_is_tidy);
    g_test_add_func("/figures/play", test_trees_stay_put_in_play);
    g_test_add_func("/figures/editors", test_what_editors_need);
    g_test_add_func("/figures/domino-numbers", test_a_domino_has_the_number_of_its_edge);
    g_test_add_func("/figures/culling", test_only_what_is_in_view_is_built);
    g_test_add_func("/figures/cropping", test_images_have_an_even_margin);
    g_test_add_func("/figures/text", test_text_stays_text_and_comes_back);
    g_test_add_func("/figures/refusals", test_refusals);
    g_test_add_func("/figures/limit", test_a_limit_is_not_the_budget);
    g_test_add_func("/figures/no-value", test_no_value_unless_chosen);
    g_test_add_func("/figures/wrapping", test_a_short_value_stays_on_one_line);
    return g_test_run();
}
