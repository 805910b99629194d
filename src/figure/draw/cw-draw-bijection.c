#include "cw-draw-bijection.h"

#include <glib/gi18n.h>
#include <math.h>

/* Of a tree: its levels and columns at their largest, the columns that it asks for, and the ground
 * on each side. */
#define TALLEST_LEVEL 88.0
#define WIDEST_COLUMN 72.0
#define FAIR_COLUMN 44.0
#define GROUND_MARGIN 36.0

/* The most of the width that a tree takes from dominoes that do not all have room. */
#define TREE_SHARE 0.32
#define LEAST_SQUEEZE 0.6

/* A tree whose levels or columns are smaller than this has no vertices and no tints. */
#define LEAST_DETAIL 16.0

/* The most lines that a lifted row and a normal one may take. A longer row shows only its start. */
#define MAX_STACKED_RUNS 5U
#define MAX_STACKED_LINES 8.0

#define MAX_GROWTH 3.0
#define FADE 0.65
#define TINT_MARGIN 5.0

/* A tree, from x = 0 to `width`. */
typedef struct {
    CwScene *scene;
    const CwBijectionPicture *picture;
    const CwTree *row;
    CwLayout *layout;
    double width;
    gboolean is_distant;
} Tree;

static void clear_tree(Tree *self)
{
    cw_scene_free(self->scene);
    cw_layout_free(self->layout);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tree, clear_tree)

CwSpan cw_bijection_choose_run(const CwTree *row, guint domino, double room)
{
    guint length = row->length;
    guint runs = (guint)ceil(length / fmax(floor(room), 1));
    guint count = (length + runs - 1) / runs;
    guint after = (MAX(domino, 1) - 1) / count * count;

    return (CwSpan){.after = after, .last = MIN(after + count, length)};
}

void cw_draw_run_caption(CwScene *scene, const CwBijectionPicture *picture, CwSpan shown,
                         CwPoint at)
{
    if (shown.last - shown.after < picture->position->edges)
        cw_scene_add_text(scene, CW_STYLE_CAPTION, at, 0.5, _("Dominoes %u to %u of %u"),
                          shown.after + 1, shown.last, picture->position->edges);
}

/* The size of a tree, in columns and in levels. */
static CwPoint measure_tree(CwPosition *position)
{
    g_autoptr(CwLayout) layout = cw_layout_new(position, CW_UNIT, CW_UNIT);

    return (CwPoint){(layout->bounds.right - layout->bounds.left) / CW_UNIT,
                     -layout->bounds.top / CW_UNIT};
}

static double sign_width(double text_scale)
{
    return 24 + 22 * text_scale;
}

static double fair_tree_width(CwPosition *position, CwPoint size, double text_scale)
{
    return size.x * fmax(FAIR_COLUMN, cw_draw_pitch_for_numbers(position, text_scale)) +
           2 * GROUND_MARGIN;
}

double cw_draw_bijection_width(CwPosition *position, double text_scale)
{
    return cw_draw_lifted_row_width(cw_position_row(position, 0), text_scale) +
           sign_width(text_scale) + fair_tree_width(position, measure_tree(position), text_scale);
}

double cw_draw_bijection_text_limit(CwPosition *position, CwBijectionWay way)
{
    g_autoptr(CwPosition) normal = way == CW_TREE_TO_ROW ? cw_position_normalize(position) : NULL;

    return cw_draw_text_scale_for_spots(normal ? normal : position);
}

/* Lays the tree out in a width, without drawing it. */
static Tree place_tree(const CwScene *like, const CwBijectionPicture *picture, CwPoint size,
                       double width)
{
    double for_numbers = cw_draw_pitch_for_numbers(picture->position, like->text_scale);
    double pitch = fmin(fmax(WIDEST_COLUMN, for_numbers),
                        fmax(width - 2 * GROUND_MARGIN, CW_UNIT) / fmax(size.x, 1));
    /* On paper, a tree that is wide enough for its numbers grows tall enough for them too. */
    double lines = picture->is_low ? 1.5 : 2;
    double least = (picture->stacks || picture->is_low) && pitch >= for_numbers
                       ? lines * CW_LEAST_TEXT * like->text_scale
                       : 0;
    double unit = fmax(fmin(TALLEST_LEVEL, picture->height / size.y),
                       fmin(least, MAX_GROWTH * picture->height / size.y));
    CwLayout *layout = cw_layout_new(picture->position, unit, pitch);

    cw_layout_shift(layout, 0, GROUND_MARGIN - layout->bounds.left);
    layout->bounds = layout->boxes[0];
    return (Tree){.scene = cw_scene_new_like(like),
                  .picture = picture,
                  .row = cw_position_row(picture->position, 0),
                  .layout = layout,
                  .width = layout->bounds.right + GROUND_MARGIN,
                  .is_distant = fmin(unit, pitch) < LEAST_DETAIL};
}

static CwShape *add_edge(const Tree *self, CwStyle style, guint edge)
{
    return cw_layout_add_edge(self->layout, self->scene, style, (CwPlace){0, edge});
}

/* The edges of dominoes that are not shown are pale. In a distant tree, which leaves edges out, the
 * others are drawn over it. */
static void draw_tree(const Tree *self, CwSpan shown)
{
    CwRect view = cw_rect_grow(self->layout->bounds, GROUND_MARGIN);
    gboolean is_whole = shown.last - shown.after == self->row->length;

    if (self->picture->selected > 0)
        add_edge(self, CW_STYLE_HALO, self->picture->selected)->group = CW_BIJECTION_LATE;

    guint first = self->scene->shapes->len;

    cw_draw_position(self->scene, self->layout,
                     &(CwDrawContext){.numbers = TRUE,
                                      .view = self->is_distant ? &view : NULL,
                                      .zoom = 1,
                                      .ruler = self->picture->ruler,
                                      .crowded = self->picture->crowded,
                                      .is_distant = self->is_distant},
                     0, self->width);
    for (guint i = first; i < self->scene->shapes->len; i++) {
        CwShape *shape = cw_scene_shape(self->scene, i);

        if (shape->target.place.edge == 0) {
            shape->group = CW_BIJECTION_LATE;
        } else if (!self->is_distant && cw_span_holds(shown, shape->target.place)) {
            shape->group = CW_BIJECTION_EDGE;
        } else {
            shape->group = CW_BIJECTION_FINAL;
            shape->fade = is_whole ? 0 : FADE;
        }
    }
    for (guint k = shown.after + 1; k <= shown.last && self->is_distant; k++) {
        CwShape *edge = add_edge(
            self, cw_row_on_trunk(self->row, k) ? CW_STYLE_SMALL_TRUNK : CW_STYLE_SMALL_BRANCH, k);

        edge->target = (CwTarget){.kind = CW_TARGET_EDGE, .place = {0, k}};
        edge->group = CW_BIJECTION_EDGE;
    }
}

/* One side of an equation, from x = 0 to `width`, with its ground or its foot at y = 0. */
typedef struct {
    CwScene *scene;
    double width;
} Side;

/* Moves both sides into the scene, with an equals sign between them. */
static void equate(CwScene *scene, const CwBijectionPicture *picture, Side left, Side right,
                   gboolean is_stacked)
{
    double gap = sign_width(scene->text_scale);
    CwRect first = cw_painter_measure(picture->ruler, left.scene);
    CwRect second = cw_painter_measure(picture->ruler, right.scene);
    double middle = fmax(left.width, right.width) / 2;
    CwPoint sign = {left.width + gap / 2, fmax(first.top, second.top) / 2};
    CwPoint shifts[2] = {{0, 0}, {left.width + gap, 0}};

    if (is_stacked) {
        sign = (CwPoint){middle, first.bottom + gap / 2};
        shifts[0].x = middle - left.width / 2;
        shifts[1] = (CwPoint){middle - right.width / 2, first.bottom + gap - second.top};
    }
    if (is_stacked && picture->is_low && right.width + 2 * gap <= left.width) {
        shifts[1].y -= 0.75 * gap;
        sign = (CwPoint){shifts[1].x - gap / 2, shifts[1].y + second.top / 2};
    }
    cw_scene_merge(scene, left.scene, shifts[0]);
    cw_scene_add_text(scene, CW_STYLE_VALUE, sign, 0.5, "$=$")->group = CW_BIJECTION_LATE;
    cw_scene_merge(scene, right.scene, shifts[1]);
}

/* The trunk touches many strings, so no other has its tint. */
static CwInk tint_of(CwInk shade, guint string)
{
    return cw_tint(shade, string == 1 ? 1 : 2 + (string - 2) % (CW_N_TINTS - 1));
}

/* The tint of each string behind its edges, and over its leaf the smaller spot that it gets. */
static void draw_strings(const Tree *self, const guint32 *strings, CwSpan shown)
{
    double size = cw_style_info(CW_STYLE_PART_LABEL)->size * self->scene->text_scale;
    double room = fmin(self->layout->unit, self->layout->pitch);

    for (guint k = shown.after + 1; k <= shown.last && !self->is_distant; k++)
        cw_draw_band(self->scene, self->layout, (CwPlace){0, k},
                     room >= FAIR_COLUMN ? CW_STYLE_BAND : CW_STYLE_SMALL_BAND,
                     tint_of(CW_INK_TINT, strings[k]));
    for (guint k = shown.after + 1; k <= shown.last && !self->is_distant; k++) {
        guint spot = 2 * strings[k] - 1;
        CwPoint leaf = cw_layout_point(self->layout, (CwPlace){0, k});

        if (self->row->last[k] == k &&
            cw_context_fits(&(CwDrawContext){.crowded = self->picture->crowded},
                            (cw_digits_width(spot) + 0.2) * size <= self->layout->pitch &&
                                size <= self->layout->unit))
            cw_scene_add_text(self->scene, CW_STYLE_PART_LABEL,
                              (CwPoint){leaf.x, leaf.y - fmin(room / 4, 17) - 0.6 * size}, 0.5,
                              "%u", spot)
                ->ink = tint_of(CW_INK_TINT_TEXT, strings[k]);
    }
}

/* The normal row, in lines that end at y = 0. Returns the dominoes that had room. */
static CwSpan draw_normal_row(Side *side, const CwBijectionPicture *picture, const guint32 *strings)
{
    const CwTree *row = cw_position_row(picture->position, 0);
    double scale = side->scene->text_scale;
    double height = CW_DOMINO_HEIGHT + 2 * TINT_MARGIN + 17 * scale;
    double spacing = height + 8;
    guint per_line = (guint)fmax(side->width / CW_DOMINO_PITCH, 1);
    double most_lines = picture->stacks && row->length <= per_line * MAX_STACKED_LINES
                            ? MAX_STACKED_LINES
                            : picture->height / spacing;
    CwSpan shown =
        cw_bijection_choose_run(row, picture->selected, per_line * fmax(floor(most_lines), 1));
    guint count = shown.last - shown.after;
    guint lines = (count + per_line - 1) / per_line;

    per_line = (count + lines - 1) / lines;
    side->width = per_line * CW_DOMINO_PITCH;
    for (guint i = 0; i < count; i++) {
        guint k = shown.after + 1 + i;
        guint lines_below = lines - 1 - i / per_line;
        CwPoint corner = {i % per_line * CW_DOMINO_PITCH, -height - lines_below * spacing};
        CwPoint end = {corner.x + CW_DOMINO_WIDTH + 2 * TINT_MARGIN, corner.y + height};

        cw_scene_add(side->scene, CW_SHAPE_BOX, CW_STYLE_BAND, corner, end)->ink =
            k == picture->selected ? CW_INK_HALO : tint_of(CW_INK_TINT, strings[k]);
        cw_draw_domino(side->scene, cw_domino_at_level(2 * strings[k] - 1, cw_tree_colour(row, k)),
                       cw_row_on_trunk(row, k),
                       (CwPoint){corner.x + TINT_MARGIN, corner.y + TINT_MARGIN}, 0,
                       (CwTarget){.kind = CW_TARGET_LEFT_SPOT, .place = {0, k}});
        cw_scene_add_text(side->scene, CW_STYLE_CAPTION,
                          (CwPoint){(corner.x + end.x) / 2, end.y - 2 - 8 * scale}, 0.5, "%u",
                          row->number[k])
            ->ink = k == picture->selected ? CW_INK_TEXT : CW_INK_OWN;
    }
    cw_draw_run_caption(side->scene, picture, shown, (CwPoint){side->width / 2, 14 * scale});
    return shown;
}

/* The lifted row, with any further runs under the first. Returns the dominoes that had room. */
static CwSpan draw_lifted_runs(Side *side, const CwBijectionPicture *picture)
{
    CwSpan shown = cw_draw_lifted_row(side->scene, picture, picture->selected, &side->width);
    gboolean goes_on = picture->stacks && picture->position->edges <= MAX_STACKED_RUNS * shown.last;

    while (goes_on && shown.last < picture->position->edges) {
        g_autoptr(CwScene) run = cw_scene_new_like(side->scene);

        shown.last = cw_draw_lifted_row(run, picture, shown.last + 1, &side->width).last;
        cw_scene_merge(side->scene, run,
                       (CwPoint){0, cw_painter_measure(picture->ruler, side->scene).bottom +
                                        GROUND_MARGIN -
                                        cw_painter_measure(picture->ruler, run).top});
    }
    return shown;
}

CwSpan cw_draw_bijection(CwScene *scene, const CwBijectionPicture *picture, CwBijectionWay way)
{
    g_return_val_if_fail(picture->position->count == 1 && picture->position->edges > 0,
                         (CwSpan){0});

    const CwTree *row = cw_position_row(picture->position, 0);
    double scale = scene->text_scale;
    CwPoint size = measure_tree(picture->position);
    double spare = picture->width - sign_width(scale) - cw_draw_lifted_row_width(row, scale);
    double fair = fair_tree_width(picture->position, size, scale);
    gboolean is_stacked = picture->stacks && spare < fair - 0.5;
    double share = TREE_SHARE * picture->width;
    double beside = fmin(fair, share);

    /* The normal row wraps, but the lifted one is worth a narrower tree if it then has room. */
    if (way == CW_TREE_TO_ROW)
        beside = fmax(share, spare);
    else if (spare >= LEAST_SQUEEZE * beside)
        beside = spare;

    g_auto(Tree) tree = place_tree(scene, picture, size, is_stacked ? picture->width : beside);
    g_autoptr(CwScene) dominoes = cw_scene_new_like(scene);
    Side side = {.scene = dominoes,
                 .width = picture->width - (is_stacked ? 0 : tree.width + sign_width(scale))};
    Side tree_side = {.scene = tree.scene, .width = tree.width};
    g_autofree guint32 *strings = way == CW_TREE_TO_ROW ? cw_tree_strings(row) : NULL;
    CwSpan shown =
        strings ? draw_normal_row(&side, picture, strings) : draw_lifted_runs(&side, picture);

    if (strings)
        draw_strings(&tree, strings, shown);
    draw_tree(&tree, shown);
    if (picture->name)
        cw_scene_add_text(tree.scene, CW_STYLE_LABEL,
                          (CwPoint){tree.width - GROUND_MARGIN / 2, -14 * scale}, 0, "%s",
                          picture->name);
    equate(scene, picture, strings ? tree_side : side, strings ? side : tree_side, is_stacked);
    cw_context_fits(&(CwDrawContext){.crowded = picture->crowded},
                    shown.last - shown.after == row->length);
    return shown;
}
