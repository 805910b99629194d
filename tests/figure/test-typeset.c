/* Formulas are set as TeX sets them. */
#include "cw-fit.h"
#include "cw-prose.h"
#include "cw-tex.h"
#include "support.h"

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
    cw_typeset_emit(cw_painter_typeset(paper, cw_scene_shape(scene, 0), &box), 0, 0,
                    &(CwTypesetSink){.show = note_minus, .rule = note_bar}, middle);
    g_assert_cmpfloat_with_epsilon(middle[0], middle[1], 0.2);
    g_assert_cmpfloat_with_epsilon(box.top + middle[0], 0, 0.2);
}

static CwRect measure_prose(const char *markdown)
{
    g_autofree char *text = cw_prose_to_tex(markdown);

    return measure(paper, text);
}

static void test_typed_spaces_do_not_count(void)
{
    static const char *const SAME[][2] = {
        {"$a+b=-c$", "$ a   + b = - c $"},
        {"$M_3:M_4=\\{0\\mid0,\\ast\\}$", "$M _{3} : M_ 4 = \\{ 0 \\mid 0 , * \\}$"},
        {"$\\frac12\\le x^2$", "$\\frac {1} {2}≤x^{ 2 }$"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(SAME); i++)
        g_assert_cmpfloat(measure_prose(SAME[i][0]).right, ==, measure_prose(SAME[i][1]).right);
}

static CwSizedFigure *lay_out(const char *markdown, double width)
{
    g_autoptr(CwContent) prose = cw_prose_new(markdown);

    return cw_fit_screen(prose, paper, (CwRoom){.width = width}, 1);
}

/* A new string with what a text says, without its spaces. */
static char *letters_of(const char *text)
{
    g_autofree char *plain = cw_tex_to_plain(text);
    g_auto(GStrv) words = g_strsplit(plain, " ", 0);

    return g_strjoinv("", words);
}

static void test_wrapping_loses_nothing(void)
{
    static const char *const PIECES[] = {
        "plain *slanted words, **bold** too* ",
        "木を切る",
        "Дерево растёт ",
        "שלום $x<1$ עולם ",
        "unbroken",
        "so $a_1+b^2=\\frac{c}{d},\\{x\\mid y\\}\\le\\left(1,2\\right)=\\foo{z}$ ",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(PIECES); i++)
        for (int width = 90; width < 500; width += 97) {
            g_autofree char *markdown = repeat("", PIECES[i], 14, "");
            g_autofree char *whole = cw_prose_to_tex(markdown);
            g_autofree char *expected = letters_of(whole);
            g_autoptr(CwSizedFigure) figure = lay_out(markdown, width);
            g_autoptr(GString) lines = g_string_new(NULL);

            for (guint k = 0; k < figure->scene->shapes->len; k++) {
                const CwShape *line = cw_scene_shape(figure->scene, k);

                g_string_append(lines, line->text);
                g_assert_cmpfloat(line->width, <, width + 1);
            }
            g_autofree char *found = letters_of(lines->str);
            g_assert_cmpstr(found, ==, expected);
        }
}

static void test_a_formula_breaks_after_relations_and_commas(void)
{
    g_autofree char *markdown = repeat("$", "a+b-c\\le(d,e)/f|g,", 12, "z+1+2$");

    for (int width = 150; width < 400; width += 13) {
        g_autoptr(CwSizedFigure) figure = lay_out(markdown, width);

        g_assert_cmpuint(figure->scene->shapes->len, >, 2);
        for (guint k = 0; k + 1 < figure->scene->shapes->len; k++) {
            g_autofree char *line = letters_of(cw_scene_shape(figure->scene, k)->text);

            g_assert_true(g_str_has_suffix(line, "≤") || g_str_has_suffix(line, "g,"));
        }
    }
}

static void test_fractions_leave_lines_evenly_spaced(void)
{
    g_autoptr(CwSizedFigure) figure =
        lay_out("one\\\ntwo\\\n$\\frac{3}{8}$\\\n$x_i^2 - \\frac{7}{16}$\\\nfive", 300);
    double pitch = cw_scene_shape(figure->scene, 1)->a.y - cw_scene_shape(figure->scene, 0)->a.y;

    g_assert_cmpuint(figure->scene->shapes->len, ==, 5);
    for (guint i = 1; i < 5; i++)
        g_assert_cmpfloat_with_epsilon(cw_scene_shape(figure->scene, i)->a.y -
                                           cw_scene_shape(figure->scene, i - 1)->a.y,
                                       pitch, 0.3);
}

static void test_items_hang_and_displays_are_centred(void)
{
    g_autoptr(CwSizedFigure) figure =
        lay_out("Start\n1. These are words for two short lines\n\n$$x$$", 180);
    const CwShape *shapes = cw_scene_shape(figure->scene, 0);

    g_assert_cmpuint(figure->scene->shapes->len, ==, 5);
    g_assert_cmpstr(shapes[1].text, ==, "1.");
    g_assert_cmpfloat(shapes[1].a.y, ==, shapes[2].a.y);
    g_assert_cmpfloat(shapes[1].a.x - shapes[1].width, >=, shapes[0].a.x);
    g_assert_cmpfloat(shapes[2].a.x, >, shapes[1].a.x);
    g_assert_cmpfloat(shapes[3].a.x, ==, shapes[2].a.x);
    g_assert_true(shapes[4].a.x == 0 && shapes[4].align == 0.5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    paper = cw_painter_new(&(CwTheme){0});
    g_test_add_func("/typeset/widths", test_widths_are_those_of_tex);
    g_test_add_func("/typeset/heights", test_lines_are_no_taller_than_they_need);
    g_test_add_func("/typeset/axis", test_a_fraction_bar_is_level_with_a_minus);
    g_test_add_func("/typeset/typed-spaces", test_typed_spaces_do_not_count);
    g_test_add_func("/typeset/wrapping", test_wrapping_loses_nothing);
    g_test_add_func("/typeset/breaks", test_a_formula_breaks_after_relations_and_commas);
    g_test_add_func("/typeset/leading", test_fractions_leave_lines_evenly_spaced);
    g_test_add_func("/typeset/lists", test_items_hang_and_displays_are_centred);

    int status = g_test_run();
    cw_painter_free(paper);
    return status;
}
