/* What every picture owes its reader: no text on other text or on an edge, none too small, and
 * nothing outside the width. */
#include "cw-draw.h"
#include "cw-export.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "support.h"

#include "cw-rulesets.h"
#include "cw-tex.h"
#include <math.h>

#define ARTICLE (12 * CW_POINTS_PER_CENTIMETRE)

static CwPainter *ruler;

/* In turn a sum of 1 to 10, a tree of up to 200 edges, and a fan of up to 30. */
static CwPosition *new_case(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GPtrArray) rows = cw_components_new();
    guint turn = seed / 3;

    if (seed % 3 == 2) {
        g_autofree char *fan = repeat("B", turn % 2 ? "[R]" : "[GB]", 29 - turn % 10 * 3, "R");

        return position_of(fan);
    }
    if (seed % 3 == 1)
        return cw_position_new_row(workload("tree", "BR", 200 / (1 + turn % 10), seed));
    for (guint c = 0; c <= turn % 10; c++)
        g_ptr_array_add(rows, workload("tree", c == 1 ? "BRG" : "BR",
                                       (guint)g_rand_int_range(random, 1, 9), seed + c));
    return cw_position_new_from_array(CW_USUAL_RULES, rows);
}

/* Of the glyphs of a text, those of subscripts and fractions too. */
typedef struct {
    CwRect box;
    double smallest;
} Ink;

static void note_rule(gpointer data, double x, double y, double width, double height)
{
    Ink *ink = data;

    ink->box = cw_rect_union(ink->box, (CwRect){x, y, x + width, y + height});
}

static void note_layout(gpointer data, PangoLayout *layout, double x, double y)
{
    Ink *ink = data;
    g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(layout);
    PangoRectangle box;

    pango_layout_get_extents(layout, &box, NULL);
    note_rule(ink, x + pango_units_to_double(box.x), y + pango_units_to_double(box.y),
              pango_units_to_double(box.width), pango_units_to_double(box.height));
    for (gboolean more = TRUE; more; more = pango_layout_iter_next_run(iter)) {
        const PangoLayoutRun *run = pango_layout_iter_get_run_readonly(iter);
        g_autoptr(PangoFontDescription) font =
            run ? pango_font_describe_with_absolute_size(run->item->analysis.font) : NULL;

        if (font)
            ink->smallest =
                fmin(ink->smallest, pango_units_to_double(pango_font_description_get_size(font)));
    }
}

static Ink ink_of(const CwShape *text)
{
    double scale = text->size / cw_style_info(text->style)->size;
    Ink ink = {{G_MAXDOUBLE, G_MAXDOUBLE, -G_MAXDOUBLE, -G_MAXDOUBLE}, G_MAXDOUBLE};
    CwRect at;

    cw_typeset_emit(cw_painter_typeset(ruler, text, &at), 0, 0,
                    &(CwTypesetSink){note_layout, note_rule}, &ink);
    return (Ink){{at.left + scale * ink.box.left, at.top + scale * ink.box.top,
                  at.left + scale * ink.box.right, at.top + scale * ink.box.bottom},
                 scale * ink.smallest};
}

static gboolean touches_edge(CwRect box, const CwShape *edge, double pixel)
{
    const CwStyleInfo *style = cw_style_info(edge->style);
    CwRect wide = cw_rect_around((CwPoint){box.left, box.top}, (CwPoint){box.right, box.bottom},
                                 MAX(style->size, style->least * pixel) / 2);
    CwPoint path[CW_MAX_PATH_POINTS];

    for (guint i = cw_shape_flatten(edge, path); i-- > 1;)
        if (cw_rect_clip_line(wide, &(CwPoint){path[i - 1].x, path[i - 1].y}, &path[i]))
            return TRUE;
    return FALSE;
}

static gboolean is_edge(const CwShape *shape)
{
    return shape->kind == CW_SHAPE_LINE && shape->style >= CW_STYLE_BRANCH &&
           shape->style <= CW_STYLE_GROUND;
}

/* The index of the domino or the box that text `index` is written on, which hides all before it; or
 * 0. */
static guint find_backing(const CwScene *scene, guint index, CwRect box)
{
    while (index-- > 0) {
        const CwShape *shape = cw_scene_shape(scene, index);

        if ((shape->kind == CW_SHAPE_DOMINO || shape->kind == CW_SHAPE_BOX) &&
            cw_rect_holds(cw_rect_around(shape->a, shape->b, 0), box))
            return index;
    }
    return 0;
}

/* `least` and `pixel` are in units of the scene. Returns the number of texts. */
static guint check_scene(const CwScene *scene, double least, double pixel, guint32 seed)
{
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(CwRect));

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *text = cw_scene_shape(scene, i);

        if (text->kind != CW_SHAPE_TEXT)
            continue;
        Ink ink = ink_of(text);
        CwRect box = ink.box;
        g_assert_cmpfloat(ink.smallest, >=, least * 0.995);
        for (guint k = 0; k < boxes->len; k++)
            if (cw_rect_meets(box, g_array_index(boxes, CwRect, k)))
                g_error("case %u: “%s” is on another text", seed, text->text);
        for (guint k = find_backing(scene, i, box); k < scene->shapes->len; k++)
            if (is_edge(cw_scene_shape(scene, k)) &&
                touches_edge(box, cw_scene_shape(scene, k), pixel))
                g_error("case %u: “%s” is on an edge, with text of size %g", seed, text->text,
                        least);
        g_array_append_val(boxes, box);
    }
    return boxes->len;
}

typedef struct {
    CwPosition *position;
    CwStore *store;
    CwSymbols *symbols;
    char *last;
} Values;

static const char *value_of_span(CwSpan span, gpointer data)
{
    Values *values = data;
    g_autoptr(CwPosition) part = cw_position_slice(values->position, span);

    g_autoptr(CwStore) store = cw_store_new_scratch(values->store);

    cw_store_set_budget(store, 0.002);

    CwGame *value = cw_position_value(part, store, NULL, NULL);
    g_free(values->last);
    values->last = value ? cw_write_brief(value, CW_LABEL_BRIEF, values->symbols) : g_strdup("?");
    return values->last;
}

static void check_on_screen(CwRules rules)
{
    static const double ZOOMS[] = {0.2, 0.35, 0.4, 0.55, 1, 1.5};
    guint texts = 0;

    for (guint32 seed = 0; seed < 30; seed++) {
        g_autoptr(CwPosition) drawing = new_case(seed);
        g_autoptr(CwPosition) position = cw_position_with_rules(drawing, rules);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwSymbols) symbols = cw_symbols_new();
        g_autoptr(CwLayout) layout = cw_layout_new_for_screen(position);
        Values values = {position, store, symbols};

        for (gsize i = 0; i < G_N_ELEMENTS(ZOOMS); i++) {
            double zoom = ZOOMS[i];
            double right = layout->bounds.right + 330 / MIN(zoom, 1);
            CwRect view = {right - 1000 / zoom, -450 / zoom, right, 60 / MIN(zoom, 1)};
            g_auto(CwSubject) whole = cw_subject_of(position);
            g_auto(CwParts) parts = cw_parts_of_trunk(&whole, (guint)i % position->count);
            CwDrawContext context = {TRUE,
                                     TRUE,
                                     &view,
                                     zoom,
                                     ruler,
                                     .current = parts.component,
                                     .parts = &parts,
                                     .value = value_of_span,
                                     .data = &values};
            g_autoptr(CwScene) scene = cw_scene_new();

            scene->text_scale = MAX(1, 1 / zoom);
            cw_draw_position(scene, layout, &context, view.left, view.right);
            cw_draw_decomposition(scene, layout, &context);
            if (position->count > 1)
                cw_draw_captions(scene, layout, &context);
            texts += check_scene(scene, 11 / zoom, 1 / zoom, seed);
        }
        g_free(values.last);
    }
    g_assert_cmpuint(texts, >, 3000);
}

static void test_on_screen(void)
{
    check_on_screen(CW_USUAL_RULES);
    check_on_screen((CwRules){cw_ruleset_find("hackenbush")});
}

typedef void (*LitCheck)(const CwScene *scene, const CwLayout *layout,
                         const CwDrawContext *context);

/* Lights each part in turn. Its label is the last shape, and must hide no edge. `check` may be
 * NULL. */
static void check_lit_labels(const CwLayout *layout, CwRect view, double zoom, LitCheck check)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_auto(CwSubject) whole = cw_subject_of(layout->position);
    Values values = {layout->position, store};

    for (guint c = 0; c < layout->position->count; c++) {
        g_auto(CwParts) parts = cw_parts_of_trunk(&whole, c);

        for (guint i = 1; i <= cw_parts_count(&parts); i++) {
            CwDrawContext context = {TRUE,
                                     TRUE,
                                     &view,
                                     zoom,
                                     ruler,
                                     .parts = &parts,
                                     .lit = cw_parts_span(&parts, i),
                                     .value = value_of_span,
                                     .data = &values};
            g_autoptr(CwScene) scene = cw_scene_new();

            scene->text_scale = 1 / zoom;
            cw_draw_position(scene, layout, &context, view.left, view.right);

            guint bare = scene->shapes->len;

            cw_draw_decomposition(scene, layout, &context);
            check_scene(scene, 11 / zoom, 1 / zoom, c);
            for (guint k = 0; k < scene->shapes->len && scene->shapes->len > bare; k++)
                g_assert_false(
                    is_edge(cw_scene_shape(scene, k)) &&
                    touches_edge(ink_of(cw_scene_shape(scene, scene->shapes->len - 1)).box,
                                 cw_scene_shape(scene, k), 1 / zoom));
            if (check)
                check(scene, layout, &context);
        }
    }
    g_free(values.last);
}

static void check_in_view(const CwScene *scene, const CwLayout *layout,
                          const CwDrawContext *context)
{
    const CwShape *label = cw_scene_shape(scene, scene->shapes->len - 1);
    CwPoint top = layout->points[context->lit.component][context->lit.last];

    /* A label that is cut to its name is level with its edge. */
    if (!strstr(label->text, "\\mid"))
        g_assert_cmpfloat_with_epsilon(label->a.y, top.y + layout->unit / 2, 1);
    g_assert_true(cw_rect_holds(*context->view, ink_of(label).box));
}

static void test_a_lit_label_is_in_view_and_hides_no_edge(void)
{
    g_autoptr(CwPosition) position =
        position_of("BRB + B[R]BG + RRB + G[BR]B + BB[RR]B + B[R]B + BGR");
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(position);
    CwRect view = {-CW_UNIT, layout->bounds.top - 2 * CW_UNIT, layout->bounds.right + CW_UNIT,
                   CW_UNIT};

    check_lit_labels(layout, view, 1, check_in_view);
}

static void test_a_lit_label_without_room_covers_nothing(void)
{
    g_autoptr(CwPosition) position =
        position_of("BRB + B[R]BG + RRB + G[BR]B + BB[RR]B + R[B]R + BGR");
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(position);

    check_lit_labels(layout, cw_rect_grow(layout->bounds, 2 * CW_UNIT), 0.3, NULL);
}

static guint32 pixel_at(cairo_surface_t *surface, double x, double y)
{
    const guint32 *pixels = (gpointer)cairo_image_surface_get_data(surface);

    return pixels[(gsize)y * (gsize)cairo_image_surface_get_stride(surface) / 4 + (gsize)x] &
           0xFFFFFF;
}

/* In a view of 800 by 400 pixels, paper shows at each vertex, and no tint lies beside an edge. */
static void test_sixty_edges_can_be_told_apart(void)
{
    g_autoptr(CwPosition) position =
        position_of("[GR]R[BR]GB[[RBB]GR[RG]GR]BRG[BGRB]RRG[RB[B]BRGG]GR[[GR[RBRB]B]G[B]RB]RB[RG]GB"
                    "[GRG]GRRRB");
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(position);
    g_auto(CwSubject) whole = cw_subject_of(position);
    g_auto(CwParts) parts = cw_parts_of_trunk(&whole, 0);
    g_autoptr(CwScene) scene = cw_scene_new();
    double zoom = 380 / -layout->bounds.top;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 800, 400);
    cairo_t *cr = cairo_create(surface);

    g_assert_cmpfloat(zoom * layout->unit, >, 15);
    cw_draw_position(scene, layout, &(CwDrawContext){.zoom = zoom, .parts = &parts}, 0, 0);
    cw_painter_set_ink(ruler, cr, CW_INK_PAPER, 1);
    cairo_paint(cr);
    cairo_translate(cr, 700, 390);
    cairo_scale(cr, zoom, zoom);
    cw_painter_paint(ruler, scene, cr);
    cairo_surface_flush(surface);
    for (guint k = 1; k <= position->edges; k++) {
        CwPoint top = {700 + zoom * layout->points[0][k].x, 390 + zoom * layout->points[0][k].y};

        g_assert_cmphex(pixel_at(surface, top.x, top.y), ==, 0xFFFFFF);
        g_assert_cmphex(pixel_at(surface, top.x, top.y + 6), !=, 0xFFFFFF);
        g_assert_cmphex(pixel_at(surface, top.x + 3.5, top.y + 6), ==, 0xFFFFFF);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

/* FALSE if it is refused, which must come with advice. */
static gboolean check_figure(CwFigure figure, guint32 seed)
{
    g_autoptr(CwPosition) position = new_case(seed);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(CwSizedFigure) sized = cw_export_lay_out(
        &(CwExport){figure, CW_FORMAT_PDF, 1, .width = ARTICLE}, position, store, &error);

    if (!sized) {
        assert_contains(error->message, "The figure does not fit with text of at least 7 pt; ");
        return FALSE;
    }
    CwRect ink = cw_painter_measure(ruler, sized->scene);
    g_assert_cmpfloat((ink.right - ink.left) * sized->points, <=, ARTICLE);
    check_scene(sized->scene, 7 / sized->points, 0, seed);
    return TRUE;
}

static void test_in_an_article(void)
{
    for (guint32 seed = 0; seed < 30; seed++) {
        /* The two trees of 100 edges or more may be too wide. */
        g_assert_true(check_figure((CwFigure){CW_FIGURE_BOTH, TRUE, TRUE, TRUE}, seed) ||
                      seed == 1 || seed == 4);
        for (CwFigureKind kind = CW_FIGURE_DOMINOES;
             kind < CW_N_FIGURES && seed % 3 == 0 && seed < 15; kind++)
            g_assert_true(check_figure((CwFigure){kind, TRUE, TRUE, TRUE}, seed));
    }
}

static CwSizedFigure *lay_out_default(const char *text, double budget)
{
    g_autoptr(CwPosition) position = position_of(text);
    g_autoptr(CwStore) store = cw_store_new();

    cw_store_set_budget(store, budget);

    CwSizedFigure *sized = cw_export_lay_out(
        &(CwExport){{CW_FIGURE_BOTH, TRUE, TRUE, TRUE}, CW_FORMAT_PDF, 1, .width = ARTICLE},
        position, store, NULL);
    g_assert_nonnull(sized);
    return sized;
}

static gboolean has_text(const CwScene *scene, const char *part)
{
    for (guint i = 0; i < scene->shapes->len; i++)
        if (cw_scene_shape(scene, i)->kind == CW_SHAPE_TEXT &&
            strstr(cw_scene_shape(scene, i)->text, part))
            return TRUE;
    return FALSE;
}

static void test_a_sum_of_seven_is_no_taller_than_wide(void)
{
    g_autoptr(CwSizedFigure) sized =
        lay_out_default("BR + B[R]G + RRB + G[B]R + B[RB]B + GB + R[G]BR", 1);

    g_assert_cmpfloat(cw_sized_figure_height(sized), <=, cw_sized_figure_width(sized));
    g_assert_cmpint(sized->omissions, ==, 0);
    g_assert_false(has_text(sized->scene, "Hackenbush"));
}

static void test_a_wrapped_row_has_its_lines_to_itself(void)
{
    g_autoptr(CwSizedFigure) sized = lay_out_default("BRBRBRBRBRBRB + R", 1);
    double top = -G_MAXDOUBLE;
    guint count = 0;

    for (guint i = 0; i < sized->scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(sized->scene, i);

        if (shape->kind != CW_SHAPE_DOMINO)
            continue;
        g_assert_cmpfloat(shape->a.y, >, ++count == 14 ? top + 1 : top - 1);
        top = shape->a.y;
    }
    g_assert_cmpuint(count, ==, 14);
}

static void test_parallel_edges_keep_apart_and_above_the_ground(void)
{
    g_autoptr(CwSizedFigure) sized =
        lay_out_default("hackenbush: "
                        "(0,1,B)(0,1,B)(0,1,B)(0,1,B)(0,1,R)(0,1,R)(0,1,R)(1,2,R)(1,2,R)(1,2,R)(1,"
                        "2,R)(1,2,B)(1,2,B)(1,2,B)(0,2,R)(0,2,R)",
                        1);
    const CwScene *scene = sized->scene;
    double ground = 0;

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *edge = cw_scene_shape(scene, i);

        ground = edge->style == CW_STYLE_GROUND ? edge->a.y : ground;
        if (edge->target.kind != CW_TARGET_EDGE)
            continue;
        g_assert_cmpfloat(cw_shape_line_box(edge).bottom, <=, ground);
        for (guint k = 0; k < i; k++)
            if (cw_scene_shape(scene, k)->target.kind == CW_TARGET_EDGE)
                g_assert_cmpfloat(
                    hypot(cw_shape_middle(edge).x - cw_shape_middle(cw_scene_shape(scene, k)).x,
                          cw_shape_middle(edge).y - cw_shape_middle(cw_scene_shape(scene, k)).y),
                    >, 8);
    }
    g_assert_true(has_text(scene, "Hackenbush"));
}

/* The first point of an edge that is this far from its foot. */
static CwPoint point_along(const CwShape *edge, double distance)
{
    CwPoint path[CW_MAX_PATH_POINTS];
    guint count = cw_shape_flatten(edge, path);

    for (guint i = 1; i < count; i++) {
        double length = hypot(path[i].x - path[i - 1].x, path[i].y - path[i - 1].y);

        if (distance < length)
            return cw_point_mix(path[i - 1], path[i], distance / length);
        distance -= length;
    }
    return edge->b;
}

/* From half an edge's length above their vertex on, paper shows between any two of up to five,
 * and from three quarters of it on between any two of ten. */
static void test_the_edges_of_a_fan_keep_apart(void)
{
    static const char *const TREES[] = {"B[R[B]R][GB]B[R]G[B]R",
                                        "[R][GB][B[R][G]B]BB",
                                        "B[R][G][B][R]B",
                                        "B[RB][GB]B[R][R][R][R]B",
                                        "B[R][G]B",
                                        "B[R][G][B][R][G][B][R][G][B]B"};

    for (gsize t = 0; t < G_N_ELEMENTS(TREES); t++) {
        g_autoptr(CwPosition) position = position_of(TREES[t]);
        g_autoptr(CwLayout) layout = cw_layout_new(position, CW_UNIT, CW_UNIT);
        g_autoptr(CwScene) scene = cw_scene_new();
        const CwTree *tree = cw_position_tree(position, 0);

        for (guint k = 1; k <= tree->length; k++)
            cw_layout_add_edge(layout, scene, CW_STYLE_BRANCH, (CwPlace){0, k});
        for (guint k = 1; k <= tree->length; k++) {
            guint next = tree->last[k] + 1;

            for (guint far = t + 1 < G_N_ELEMENTS(TREES) ? 30 : 45;
                 far < 600 && next <= tree->last[tree->parent[k]]; far += 3)
                g_assert_cmpfloat(cw_shape_distance(cw_scene_shape(scene, next - 1),
                                                    point_along(cw_scene_shape(scene, k - 1), far)),
                                  >, cw_style_info(CW_STYLE_BRANCH)->size + 1);
        }
    }
}

static void test_rows_of_fifteen_are_whole_on_a_slide(void)
{
    static const char *const SUMS[] = {"B[R[B]R][GB]B[R]G[B]R + R[B]G",
                                       "B[R[B]G][GRB]B[R]G[B]R[BR]B",
                                       "BRBRBRBRBRBRBRB",
                                       "B[R]G + R[B]G + GB",
                                       "B[R[B]G][GRB]B[R]G[B]R + R[B]G",
                                       "B[R[B]G][GRB]B[R]G[B]R"};
    static const double LEAST[] = {5.7, 5.7, 7, 7, 5.7, 7}; /* of text other than spots */
    CwExport export = {.figure = {.kind = CW_FIGURE_BIJECTION},
                       .format = CW_FORMAT_PDF,
                       .scale = 1,
                       .width = 10.7 * CW_POINTS_PER_CENTIMETRE,
                       .height = 7 * CW_POINTS_PER_CENTIMETRE};

    for (guint i = 0; i < G_N_ELEMENTS(SUMS); i++) {
        g_autoptr(CwPosition) position = position_of(SUMS[i]);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwSizedFigure) sized = cw_export_lay_out(&export, position, store, NULL);
        guint dominoes = 0;

        g_assert_nonnull(sized);
        for (guint k = 0; k < sized->scene->shapes->len; k++)
            dominoes += cw_scene_shape(sized->scene, k)->kind == CW_SHAPE_DOMINO;
        g_assert_cmpuint(dominoes, ==, position->edges);
        g_assert_cmpfloat(cw_sized_figure_height(sized), <=, export.height);
        check_scene(sized->scene, 5 / sized->points, 0, i);
        for (guint k = 0; k < sized->scene->shapes->len; k++) {
            const CwShape *text = cw_scene_shape(sized->scene, k);

            if (text->kind == CW_SHAPE_TEXT && text->style < CW_STYLE_SPOT)
                g_assert_cmpfloat(ink_of(text).smallest * sized->points, >, LEAST[i] - 0.05);
        }
    }
}

static void test_a_working_ends_in_its_value(void)
{
    g_autoptr(CwPosition) position = position_of("G[BR]B[G]RG");
    g_autoptr(CwStore) store = cw_store_new();
    CwFigure figure = {CW_FIGURE_WORKING, .value = TRUE, .sentences = TRUE};
    g_autoptr(CwSizedFigure) sized =
        cw_export_lay_out(&(CwExport){figure, CW_FORMAT_PDF, 1}, position, store, NULL);

    g_assert_false(has_text(sized->scene, "\\varepsilon"));
    for (guint i = 0; i < sized->scene->shapes->len; i++) {
        const char *line = cw_scene_shape(sized->scene, i)->text;

        g_assert_false(line &&
                       (g_str_has_prefix(line, "$\\}") || g_str_has_suffix(line, "\\{ \\mid$")));
    }
}

static void test_options_wrap_at_the_bar(void)
{
    g_autoptr(CwPosition) position = position_of("G[BR]B[G]RG");
    guint wrapped = 0;

    for (guint centimetres = 7; centimetres <= 12; centimetres++) {
        g_autoptr(CwStore) store = cw_store_new();
        CwExport export = {{CW_FIGURE_OPTIONS, .value = TRUE},
                           CW_FORMAT_PDF,
                           1,
                           .width = centimetres * CW_POINTS_PER_CENTIMETRE};
        g_autoptr(CwSizedFigure) sized = cw_export_lay_out(&export, position, store, NULL);
        g_autoptr(GArray) tops = g_array_new(FALSE, FALSE, sizeof(double));

        for (guint i = 0; i < sized->scene->shapes->len; i++)
            if (cw_scene_shape(sized->scene, i)->kind == CW_SHAPE_DELIMITER)
                g_array_append_val(tops, cw_scene_shape(sized->scene, i)->a.y);
        g_assert_cmpuint(tops->len, ==, 3);
        g_assert_cmpfloat_with_epsilon(g_array_index(tops, double, 1),
                                       g_array_index(tops, double, 2), 1);
        wrapped += g_array_index(tops, double, 0) + 1 < g_array_index(tops, double, 1);
    }
    g_assert_cmpuint(wrapped, >, 0);
}

static void test_a_figure_keeps_the_names_of_the_window(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autoptr(CwPosition) first = position_of("GBRGBRGBRGB");
    g_autoptr(CwPosition) second = position_of("GRBGGRBGRRBG");
    g_autoptr(GString) names = g_string_new(NULL);

    cw_symbols_append(symbols, names, cw_position_value(first, store, NULL, NULL));
    cw_symbols_append(symbols, names, cw_position_value(second, store, NULL, NULL));
    g_assert_cmpstr(names->str, ==, "\\varepsilon_{1}\\varepsilon_{2}");

    CwFigure figure = {CW_FIGURE_TREE, .value = TRUE, .symbols = symbols};
    g_autoptr(CwSizedFigure) sized =
        cw_export_lay_out(&(CwExport){figure, CW_FORMAT_PDF, 1}, second, store, NULL);

    g_assert_true(has_text(sized->scene, "= \\varepsilon_{2}"));
}

static void test_a_value_past_the_budget_is_left_out(void)
{
    g_autofree char *grid = grid_edges(4, 4, "BRG", 1);
    g_autofree char *text = g_strconcat("hackenbush: ", grid, NULL);
    g_autoptr(CwSizedFigure) sized = lay_out_default(text, 0.001);

    g_assert_true(sized->omissions & CW_OMITS_VALUES);
    g_assert_false(has_text(sized->scene, "G ="));
}

static void test_only_the_bars_of_fractions_become_slashes(void)
{
    g_autofree char *flat = cw_flatten_fractions("$\\frac{1}{2}{\\ast}$");
    g_autofree char *plain = cw_tex_to_plain(flat);

    g_assert_cmpstr(plain, ==, "1/2*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autoptr(CwPainter) painter = cw_painter_new(&(CwTheme){0});

    ruler = painter;
    g_test_add_func("/legibility/screen", test_on_screen);
    g_test_add_func("/legibility/lit-label", test_a_lit_label_is_in_view_and_hides_no_edge);
    g_test_add_func("/legibility/crowded-label", test_a_lit_label_without_room_covers_nothing);
    g_test_add_func("/legibility/sixty-edges", test_sixty_edges_can_be_told_apart);
    g_test_add_func("/legibility/last-line", test_a_working_ends_in_its_value);
    g_test_add_func("/legibility/bar", test_options_wrap_at_the_bar);
    g_test_add_func("/legibility/names", test_a_figure_keeps_the_names_of_the_window);
    g_test_add_func("/legibility/article", test_in_an_article);
    g_test_add_func("/legibility/sum-of-seven", test_a_sum_of_seven_is_no_taller_than_wide);
    g_test_add_func("/legibility/parallel", test_parallel_edges_keep_apart_and_above_the_ground);
    g_test_add_func("/legibility/fan", test_the_edges_of_a_fan_keep_apart);
    g_test_add_func("/legibility/slide", test_rows_of_fifteen_are_whole_on_a_slide);
    g_test_add_func("/legibility/budget", test_a_value_past_the_budget_is_left_out);
    g_test_add_func("/legibility/wrapped-row", test_a_wrapped_row_has_its_lines_to_itself);
    g_test_add_func("/legibility/slashes", test_only_the_bars_of_fractions_become_slashes);
    return g_test_run();
}
