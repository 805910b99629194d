/* A row as a chart: each domino at the height of its smaller spot, joined to what it stands on. */
#include "cw-draw-bijection.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

#define WIDEST_PITCH 132.0

/* From one height to the next: at most, at least while they are to scale, and at least. */
#define TALLEST_STEP 76.0
#define SCALE_STEP 44.0
#define LEAST_STEP 30.0

#define LEAST_CLEARANCE 56.0 /* from the ground to the lowest height */
#define HALO_MARGIN 8.0
#define ARROW_HEAD 11.0

typedef struct {
    CwScene *scene;
    const CwBijectionPicture *picture;
    const CwTree *row;
    CwSpan shown;
    GArray *heights; /* of guint32, rising: those that have a line */
    gboolean is_ranked;
    double axis, right; /* the ends of those lines */
    double left;        /* of the first column */
    double pitch, step;
} Chart;

static guint32 height_of(const CwTree *row, guint domino)
{
    return cw_domino_level(row->dominoes[domino]);
}

static double number_width(guint number, double text_scale)
{
    return cw_digits_width(number) * cw_style_info(CW_STYLE_CAPTION)->size * text_scale;
}

static double axis_width(const CwTree *row, double text_scale)
{
    guint32 highest = 0;

    for (guint k = 1; k <= row->length; k++)
        highest = MAX(highest, height_of(row, k));
    return number_width(highest, text_scale) + 10 * text_scale;
}

double cw_draw_lifted_row_width(const CwTree *row, double text_scale)
{
    return axis_width(row, text_scale) + row->length * CW_LIFTED_PITCH + 1;
}

static int compare_heights(gconstpointer a, gconstpointer b)
{
    return (*(const guint32 *)a > *(const guint32 *)b) -
           (*(const guint32 *)a < *(const guint32 *)b);
}

/* Every height from the ground up has a line if there is room, and otherwise those that occur. */
static void choose_heights(Chart *self)
{
    g_autoptr(GArray) used = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint k = self->shown.after + 1; k <= self->shown.last; k++)
        for (guint end = 0; end < 2; end++) {
            guint domino = end ? cw_bijection_stands_on(self->row, k) : k;
            guint32 height = height_of(self->row, domino);

            if (domino > 0)
                g_array_append_val(used, height);
        }
    g_array_sort(used, compare_heights);

    guint32 lowest = MIN(g_array_index(used, guint32, 0), 1);
    guint32 highest = g_array_index(used, guint32, used->len - 1);

    if ((highest - lowest + 1.0) * SCALE_STEP <= self->picture->height)
        for (guint32 height = lowest; height <= highest; height++)
            g_array_append_val(self->heights, height);
    else
        for (guint i = 0; i < used->len; i++)
            if (i == 0 || g_array_index(used, guint32, i) != g_array_index(used, guint32, i - 1))
                g_array_append_val(self->heights, g_array_index(used, guint32, i));
    self->is_ranked = self->heights->len - 1 != highest - lowest;
    self->step =
        fmax(fmin((self->picture->height - CW_DOMINO_HEIGHT) / self->heights->len, TALLEST_STEP),
             fmax(LEAST_STEP, 13 * self->scene->text_scale));
}

static double line_y(const Chart *self, guint index)
{
    return -fmax(self->step, LEAST_CLEARANCE) - index * self->step;
}

/* The middle of a domino. One that is left out on the left is in the margin. */
static CwPoint point_of(const Chart *self, guint domino)
{
    guint32 height = height_of(self->row, domino);
    guint index = 0;

    g_array_binary_search(self->heights, &height, compare_heights, &index);
    return (CwPoint){domino <= self->shown.after
                         ? (self->axis + self->left) / 2
                         : self->left + (domino - self->shown.after - 0.5) * self->pitch,
                     line_y(self, index)};
}

static CwRect tile_of(const Chart *self, guint domino)
{
    CwPoint middle = point_of(self, domino);

    return (CwRect){middle.x - CW_DOMINO_WIDTH / 2, middle.y - CW_DOMINO_HEIGHT / 2,
                    middle.x + CW_DOMINO_WIDTH / 2, middle.y + CW_DOMINO_HEIGHT / 2};
}

static CwShape *add_label(const Chart *self, CwPoint at, double align, const char *text)
{
    CwShape *label = cw_scene_add_text(self->scene, CW_STYLE_CAPTION, at, align, "%s", text);

    label->width = cw_painter_text_width(self->picture->ruler, CW_STYLE_CAPTION, text) *
                   self->scene->text_scale;
    return label;
}

static CwShape *add_number(const Chart *self, CwPoint at, double align, guint number)
{
    g_autofree char *text = g_strdup_printf("%u", number);

    return add_label(self, at, align, text);
}

static void draw_axes(const Chart *self)
{
    double scale = self->scene->text_scale;
    double under = 12 + 9 * scale;

    for (guint i = 0; i < self->heights->len; i++)
        cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_RULE,
                     (CwPoint){self->axis, line_y(self, i)},
                     (CwPoint){self->right, line_y(self, i)})
            ->ink = CW_INK_FACE;
    for (guint i = 0; i < self->heights->len; i++)
        add_number(self, (CwPoint){self->axis - 7 * scale, line_y(self, i)}, 1,
                   g_array_index(self->heights, guint32, i));
    add_label(self,
              (CwPoint){0, line_y(self, self->heights->len - 1) - CW_DOMINO_HEIGHT / 2 -
                               HALO_MARGIN - 9 * scale},
              0, self->is_ranked ? _("smaller spot, not to scale") : _("smaller spot"));
    cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_GROUND, (CwPoint){self->axis, 0},
                 (CwPoint){self->right, 0});
    for (guint k = self->shown.after + 1; k <= self->shown.last; k++)
        add_number(self, (CwPoint){point_of(self, k).x, under}, 0.5, self->row->number[k])->target =
            (CwTarget){.kind = CW_TARGET_EDGE, .place = {0, k}};
    if (self->shown.after > 0)
        add_label(self, (CwPoint){(self->axis + self->left) / 2, under}, 0.5, "…")->target =
            (CwTarget){.kind = CW_TARGET_EDGE, .place = {0, self->shown.after}};
    if (self->shown.last < self->row->length)
        add_label(self, (CwPoint){self->right, under}, 1, "…")->target =
            (CwTarget){.kind = CW_TARGET_EDGE, .place = {0, self->shown.last + 1}};
    cw_draw_run_caption(self->scene, self->picture, self->shown,
                        (CwPoint){(self->axis + self->right) / 2, under + 20 * scale});
}

static CwShape *add_join(const Chart *self, guint domino, CwStyle style)
{
    guint support = cw_bijection_stands_on(self->row, domino);
    CwPoint top = point_of(self, domino);
    CwShape *join = cw_scene_add(self->scene, CW_SHAPE_LINE, style,
                                 support > 0 ? point_of(self, support) : (CwPoint){top.x, 0}, top);

    join->colour = cw_tree_colour(self->row, domino);
    return join;
}

static void draw_joins(const Chart *self)
{
    for (guint k = self->shown.after + 1; k <= self->shown.last; k++) {
        CwShape *join =
            add_join(self, k, cw_row_on_trunk(self->row, k) ? CW_STYLE_TRUNK : CW_STYLE_BRANCH);

        join->target = (CwTarget){.kind = CW_TARGET_EDGE, .place = {0, k}};
        join->group = CW_BIJECTION_JOIN;
    }
}

static void add_box(const Chart *self, CwRect box, CwStyle style, CwInk ink)
{
    cw_scene_add(self->scene, CW_SHAPE_BOX, style, (CwPoint){box.left, box.top},
                 (CwPoint){box.right, box.bottom})
        ->ink = ink;
}

/* A domino that is left out, but that others stand on, is a tag with its number. */
static void draw_supports(const Chart *self)
{
    guint previous = 0;

    for (guint k = self->shown.after + 1; k <= self->shown.last; k = self->row->last[k] + 1) {
        guint support = cw_bijection_stands_on(self->row, k);

        if (support == 0 || support == previous)
            continue;

        CwPoint at = point_of(self, support);
        double half = 6.5 * self->scene->text_scale;

        add_box(self, (CwRect){self->axis, at.y - half, self->left, at.y + half}, CW_STYLE_BAND,
                CW_INK_FACE);

        CwShape *label = add_number(self, at, 0.5, self->row->number[support]);

        label->ink = CW_INK_TEXT;
        label->target = (CwTarget){.kind = CW_TARGET_EDGE, .place = {0, support}};
        previous = support;
    }
}

/* No spot is left out: one that would outgrow its tile is smaller than the text around it. */
static void draw_dominoes(const Chart *self)
{
    g_autoptr(CwScene) tiles = cw_scene_new();

    tiles->text_scale =
        fmin(self->scene->text_scale, cw_draw_text_scale_for_spots(self->picture->position));
    for (guint k = self->shown.after + 1; k <= self->shown.last; k++)
        cw_draw_domino(tiles, self->row->dominoes[k], cw_row_on_trunk(self->row, k),
                       (CwPoint){tile_of(self, k).left, tile_of(self, k).top}, 0,
                       (CwTarget){.kind = CW_TARGET_LEFT_SPOT, .place = {0, k}});
    cw_scene_group_from(tiles, 0, CW_BIJECTION_DOMINO);
    cw_scene_merge(self->scene, tiles, (CwPoint){0, 0});
}

static void add_arrow(const Chart *self, CwPoint from, CwPoint to, CwPoint bulge)
{
    CwShape *shaft = cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_POINTER, from, to);
    CwPoint controls[2];

    shaft->bulge = bulge;
    cw_shape_curve(shaft, controls);

    double back = atan2(controls[1].y - to.y, controls[1].x - to.x);

    for (int side = -1; side <= 1; side += 2)
        cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_POINTER, to,
                     (CwPoint){to.x + ARROW_HEAD * cos(back + side * 0.45),
                               to.y + ARROW_HEAD * sin(back + side * 0.45)});
}

static gboolean runs_through(const CwShape *line, CwRect box)
{
    CwPoint path[CW_MAX_PATH_POINTS];

    for (guint i = cw_shape_flatten(line, path); i-- > 1;)
        if (cw_rect_clip_line(box, &(CwPoint){path[i - 1].x, path[i - 1].y}, &path[i]))
            return TRUE;
    return FALSE;
}

static gboolean is_free(const Chart *self, CwRect box)
{
    for (guint i = 0; i < self->scene->shapes->len; i++) {
        CwShape shape = *cw_scene_shape(self->scene, i);

        if (shape.style == CW_STYLE_POINTER && runs_through(&shape, box))
            return FALSE;
        if (shape.kind == CW_SHAPE_DOMINO
                ? cw_rect_meets(box, cw_rect_around(shape.a, shape.b, HALO_MARGIN))
                : shape.group == CW_BIJECTION_JOIN &&
                      cw_rect_clip_line(cw_rect_grow(box, 3), &shape.a, &shape.b))
            return FALSE;
    }
    return box.left > self->axis && box.right < self->right + CW_UNIT && box.bottom < 0 &&
           box.top > line_y(self, self->heights->len - 1) - CW_DOMINO_HEIGHT;
}

/* Names an arrow at the first of some places that covers no domino, join or arrow, if any does. */
static void label_arrow(const Chart *self, const char *text, CwPoint middle)
{
    double line = 12 * self->scene->text_scale;
    const struct {
        CwPoint shift;
        double align;
    } places[] = {
        {.shift = {6, -line}, .align = 0},           {.shift = {0, -line}, .align = 0.5},
        {.shift = {0, line}, .align = 0.5},          {.shift = {-6, line}, .align = 1},
        {.shift = {-line, -1.5 * line}, .align = 0}, {.shift = {0, -2 * line}, .align = 0.5},
        {.shift = {0, 2 * line}, .align = 1}};

    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        CwShape *label =
            add_label(self, (CwPoint){middle.x + places[i].shift.x, middle.y + places[i].shift.y},
                      places[i].align, text);

        label->ink = CW_INK_TEXT;
        if (is_free(self, cw_shape_text_box(label)))
            return;
        g_array_set_size(self->scene->shapes, self->scene->shapes->len - 1);
    }
}

/* No domino between the two is lower than the one that waits, so the arrow can pass under them. */
static void draw_waiting(const Chart *self, guint domino, guint awaited)
{
    CwRect tile = tile_of(self, domino);
    CwPoint from = {tile.right - 10, tile.bottom + HALO_MARGIN + 3};
    CwPoint to = {self->right, from.y};
    CwPoint bulge = {0, 4};
    gboolean is_shown = awaited <= self->shown.last;
    g_autofree char *text = is_shown
                                ? g_strdup(_("waits for"))
                                : g_strdup_printf(_("waits for %u"), self->row->number[awaited]);

    if (is_shown && awaited == domino + 1) {
        to = (CwPoint){point_of(self, awaited).x, tile_of(self, awaited).top - 5};
        from = (CwPoint){tile.right + HALO_MARGIN + 3, fmin(point_of(self, domino).y, to.y - 20)};
        bulge = (CwPoint){(to.x - from.x) / 5, (from.y - to.y) / 5};
    } else if (is_shown) {
        to = (CwPoint){tile_of(self, awaited).left - 5, tile_of(self, awaited).top + 8};
    }
    add_arrow(self, from, to, bulge);
    label_arrow(self, text, cw_shape_middle(&(CwShape){.a = from, .b = to, .bulge = bulge}));
}

/* Finds the dominoes that have room, and their columns. */
static void choose_columns(Chart *self, guint domino, double width)
{
    double scale = self->scene->text_scale;
    gboolean fits = cw_draw_lifted_row_width(self->row, scale) <= width + 0.5;
    double margin = fits ? 0 : number_width(self->row->length, scale) + 8 * scale;
    double end = fits ? 0 : 14 * scale;

    self->axis = axis_width(self->row, scale);
    self->left = self->axis + margin;
    self->shown =
        cw_bijection_choose_run(self->row, domino, (width - self->left - end) / CW_LIFTED_PITCH);

    guint count = self->shown.last - self->shown.after;

    self->pitch = CLAMP((width - self->left - end) / count, CW_LIFTED_PITCH, WIDEST_PITCH);
    self->right = fmax(self->left + count * self->pitch + end, fits ? 0 : width);
}

CwSpan cw_draw_lifted_row(CwScene *scene, const CwBijectionPicture *picture, guint domino,
                          double *width)
{
    g_autoptr(GArray) heights = g_array_new(FALSE, FALSE, sizeof(guint32));
    Chart self = {.scene = scene,
                  .picture = picture,
                  .row = cw_position_row(picture->position, 0),
                  .heights = heights};
    guint selected = picture->selected;

    choose_columns(&self, domino, *width);
    choose_heights(&self);
    draw_axes(&self);

    guint first = scene->shapes->len;

    if (selected > 0) {
        add_join(&self, selected, CW_STYLE_HALO);
        add_box(&self, cw_rect_grow(tile_of(&self, selected), HALO_MARGIN), CW_STYLE_HALO,
                CW_INK_OWN);
    }
    cw_scene_group_from(scene, first, CW_BIJECTION_LATE);
    draw_joins(&self);
    draw_supports(&self);
    draw_dominoes(&self);
    first = scene->shapes->len;
    if (selected > 0 && cw_bijection_waits_for(self.row, selected) > 0)
        draw_waiting(&self, selected, cw_bijection_waits_for(self.row, selected));
    cw_scene_group_from(scene, first, CW_BIJECTION_LATE);
    *width = self.right;
    return self.shown;
}
