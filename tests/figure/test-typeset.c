/* Formulas are set as TeX sets them. */
#include "cw-painter.h"

static CwPainter *paper;

/* In units of the font size. */
static CwRect measure(CwPainter *painter, const char *text)
{
    g_autoptr(CwScene) scene = cw_scene_new();
    double size = cw_style_info(CW_STYLE_VALUE)->size;

    cw_scene_add_text(scene, CW_STYLE_VALUE, (CwPoint){0, 0}, 0, "%s", text);

    CwRect box = cw_painter_measure(painter, scene);
    return (CwRect){box.left / size, box.top / size, box.right / size, box.bottom / size};
}

/* The widths are those that pdfLaTeX gives with the package lmodern, at 10 pt. */
static void test_widths_are_those_of_tex(void)
{
    static const struct {
        const char *text;
        double points;
    } CASES[] = {
        {"$M_{3} : M_{4} = \\{0 \\mid 0, {\\ast}\\}$", 87.82},
        {"$(2,4)$", 22.22},
        {"$1 + 2 - 3$", 39.44},
        {"$G \\parallel 0$", 23.42},
        {"$P = -1$", 33.92},
        {"$\\varepsilon_{1} \\le {\\uparrow}$", 27.48},
        {"$\\frac{7}{16}$", 10.37},
        {"$\\{ \\mid 0\\}$", 23.33},
        {"Left wins", 40.47},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_test_message("%s", CASES[i].text);
        g_assert_cmpfloat_with_epsilon(10 * measure(paper, CASES[i].text).right, CASES[i].points,
                                       0.1);
    }
}

static void test_lines_are_no_taller_than_they_need(void)
{
    g_autoptr(CwPainter) screen = cw_painter_new(&(CwTheme){.on_screen = TRUE});
    CwPainter *painters[] = {paper, screen};

    for (gsize i = 0; i < G_N_ELEMENTS(painters); i++) {
        CwRect box = measure(painters[i], "So $M_{3} = \\{0 \\mid {\\uparrow}\\}$");

        g_assert_cmpfloat(box.bottom - box.top, <, 1.45);
    }
}

static void note_bar(gpointer middle, G_GNUC_UNUSED double x, double y, G_GNUC_UNUSED double width,
                     double height)
{
    ((double *)middle)[0] = y + height / 2;
}

static void note_minus(gpointer middle, PangoLayout *layout, G_GNUC_UNUSED double x, double y)
{
    g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(layout);
    PangoRectangle ink;

    pango_layout_iter_get_cluster_extents(iter, &ink, NULL);
    if (g_str_has_prefix(pango_layout_get_text(layout), "−"))
        ((double *)middle)[1] = y + pango_units_to_double(ink.y + ink.height / 2);
}

static void test_a_fraction_bar_is_level_with_a_minus(void)
{
    g_autoptr(CwScene) scene = cw_scene_new();
    double middle[2] = {0, -1};
    CwRect box;

    cw_scene_add_text(scene, CW_STYLE_VALUE, (CwPoint){0, 0}, 0, "$-\\frac{3}{8}$");
    cw_typeset_emit(cw_painter_typeset(paper, cw_scene_shape(scene, 0), &box),
                    &(CwTypesetSink){.show = note_minus, .rule = note_bar}, middle);
    g_assert_cmpfloat_with_epsilon(middle[0], middle[1], 0.2);
    g_assert_cmpfloat_with_epsilon(box.top + middle[0], 0, 0.2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    paper = cw_painter_new(&(CwTheme){0});
    g_test_add_func("/typeset/widths", test_widths_are_those_of_tex);
    g_test_add_func("/typeset/heights", test_lines_are_no_taller_than_they_need);
    g_test_add_func("/typeset/axis", test_a_fraction_bar_is_level_with_a_minus);

    int status = g_test_run();
    cw_painter_free(paper);
    return status;
}
