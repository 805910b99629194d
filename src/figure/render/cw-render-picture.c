/* One position with its captions: small in an equation, or at full size. */
#include "cw-render.h"

#include <math.h>

#define NUMBERED_UNIT                                                                              \
    (0.8 * CW_UNIT)            /* of a small graph, whose numbers need room in its cycles          \
                                */
#define LEAST_PITCH 14.0       /* at which two vertices of full size still have a gap */
#define LEAST_UNIT 13.0        /* under which a small picture has no vertices */
#define MAX_SMALL_DOMINOES 48U /* in a small picture, where its height is limited */
#define GROUND_STEP 12.0       /* that of the hatching, so that the grounds of a line join up */
#define NAME_MARGIN 9.0        /* on each side of the name of a tree, at a text_scale of 1 */

static void add_captions(CwScene *scene, const CwPicture *picture, CwPoint top)
{
    g_autofree char *value = picture->value ? g_strconcat("$", picture->value, "$", NULL) : NULL;
    const struct {
        const char *text;
        CwStyle style;
        CwInk ink;
    } captions[] = {
        {.text = picture->name,
         .style = CW_STYLE_LABEL,
         .ink = picture->part ? cw_tint(CW_INK_TINT_TEXT, picture->part) : CW_INK_OWN},
        {.text = picture->move, .style = CW_STYLE_CAPTION, .ink = CW_INK_OWN},
        {.text = value, .style = CW_STYLE_LABEL, .ink = (CwInk)picture->value_colour},
        {.text = picture->verdict,
         .style = CW_STYLE_CAPTION,
         .ink = picture->is_faded ? CW_INK_OWN : CW_INK_TEXT},
        {.text = picture->remark, .style = CW_STYLE_CAPTION, .ink = CW_INK_OWN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(captions); i++) {
        const char *text = captions[i].text;

        if (!text)
            continue;

        double size = cw_style_info(captions[i].style)->size * scene->text_scale;
        double half = size * (strstr(text, "\\frac") ? 1.1 : 0.7);

        /* A value is level with those beside it that are fractions. */
        top.y += text == value ? 1.1 * size : half;
        cw_scene_add_text(scene, captions[i].style, top, 0.5, "%s", text)->ink = captions[i].ink;
        top.y += half;
    }
}

static CwLayout *lay_out(const CwPicture *picture, double unit, double pitch)
{
    g_autoptr(CwLayout) whole =
        picture->before ? cw_layout_new(picture->before, unit, pitch) : NULL;

    return whole ? cw_layout_new_within(whole, picture->position)
                 : cw_layout_new(picture->position, unit, pitch);
}

static CwScene *draw_on_ground(const CwRenderer *self, const CwPicture *picture,
                               const CwDrawContext *labels, const CwLayout *layout,
                               gboolean is_small)
{
    g_autoptr(CwScene) texts = cw_scene_new_like(self->scene);
    CwScene *item = cw_scene_new_like(self->scene);
    CwRect bounds = layout->bounds;
    CwRect ground = cw_rect_grow(bounds, is_small ? GROUND_STEP : 2 * GROUND_STEP);
    /* The captions of a large tree stand under its root. */
    CwPoint foot = {is_small || cw_position_has_graphs(picture->position)
                        ? (bounds.left + bounds.right) / 2
                        : 0,
                    0};

    if (labels->decomposition)
        cw_draw_decomposition(texts, layout, labels);
    if (!is_small)
        cw_draw_captions(texts, layout, labels);

    /* A graph may have its author's label there. */
    double taken =
        picture->name && texts->shapes->len > 0 && cw_position_has_graphs(picture->position)
            ? cw_painter_measure(self->ruler, texts).bottom
            : 0;

    add_captions(texts, picture, (CwPoint){foot.x, fmax(13, taken)});

    /* The ground of a large picture reaches under all its labels, and so meets that of the next. */
    if (labels->numbers)
        ground.left = fmin(ground.left, bounds.left - cw_draw_pitch_for_numbers(picture->position,
                                                                                item->text_scale));
    if (!is_small && texts->shapes->len > 0)
        ground = cw_rect_union(ground, cw_rect_grow(cw_painter_measure(self->ruler, texts), 3));
    if (!is_small && picture->name) {
        double half = cw_painter_text_width(self->ruler, CW_STYLE_LABEL, picture->name) / 2;

        ground = cw_rect_union(ground,
                               cw_rect_around(foot, foot, (half + NAME_MARGIN) * item->text_scale));
    }
    cw_draw_position(item, layout, labels, floor(ground.left / GROUND_STEP) * GROUND_STEP,
                     ceil(ground.right / GROUND_STEP) * GROUND_STEP);
    cw_scene_merge(item, texts, (CwPoint){0, 0});
    return item;
}

/* If the drawing is too wide, a tree moves its columns together, and a graph shrinks. */
CwScene *cw_render_drawing(const CwRenderer *self, const CwPicture *picture,
                           const CwDrawContext *labels)
{
    double unit = CW_UNIT;
    double pitch = CW_UNIT;

    if (labels->decomposition && labels->value && !cw_position_has_dominoes(picture->position)) {
        unit = fmax(unit, 6 * ceil(cw_draw_unit_for_values(self->scene) / 6 + 0.01));
        pitch = fmax(pitch, ceil(cw_draw_pitch_for_values(self->scene, picture->position, labels)));
    }

    gboolean was_crowded = *self->crowded;
    g_autoptr(CwLayout) layout = lay_out(picture, unit, pitch);
    g_autoptr(CwScene) item = draw_on_ground(self, picture, labels, layout, FALSE);
    CwRect box = cw_painter_measure(self->ruler, item);
    double columns = (layout->bounds.right - layout->bounds.left) / pitch;
    double excess = box.right - box.left - self->width;

    if (self->frame.width <= 0 || excess <= 0 || columns <= 0)
        return g_steal_pointer(&item);
    *self->crowded = was_crowded;

    g_autoptr(CwLayout) squeezed =
        lay_out(picture, unit,
                fmax(floor(4 * (pitch - (excess + 2 * GROUND_STEP) / columns)) / 4, LEAST_PITCH));
    return draw_on_ground(self, picture, labels, squeezed, FALSE);
}

/* A small picture shrinks to the height of the frame, and at last loses its detail. */
static CwScene *draw_small(const CwRenderer *self, const CwPicture *picture, CwDrawContext labels,
                           double *height)
{
    g_autoptr(CwLayout) layout = lay_out(picture, CW_SMALL_UNIT, CW_SMALL_UNIT);
    double tall = -layout->bounds.top / CW_SMALL_UNIT;
    double wide = (layout->bounds.right - layout->bounds.left) / CW_SMALL_UNIT;
    double full =
        labels.numbers && cw_position_has_graphs(picture->position) ? NUMBERED_UNIT : CW_SMALL_UNIT;
    double unit = self->frame.picture_height > 0
                      ? fmin(full, self->frame.picture_height / fmax(tall, 1))
                      : full;
    double pitch =
        fmin(fmax(unit, LEAST_UNIT),
             self->frame.width > 0 ? (self->width - 5 * GROUND_STEP) / fmax(wide, 1) : full);

    if (self->frame.picture_height > 0)
        pitch = fmin(pitch, self->frame.picture_height / fmax(wide, 1));
    if (unit != CW_SMALL_UNIT || pitch != CW_SMALL_UNIT) {
        cw_layout_free(layout);
        layout = lay_out(picture, unit, pitch);
    }
    labels.is_distant = unit < LEAST_UNIT || pitch < LEAST_UNIT * 0.6;
    labels.zoom = labels.is_distant;
    *height = -layout->bounds.top;
    return draw_on_ground(self, picture, &labels, layout, TRUE);
}

/* The rows of a sum go under each other, with the last on the baseline. */
static CwScene *draw_dominoes(const CwRenderer *self, const CwPicture *picture,
                              const CwDrawContext *labels)
{
    g_autoptr(CwScene) rows = cw_scene_new_like(self->scene);
    CwScene *item = cw_scene_new_like(self->scene);
    double y = 0;

    for (guint c = 0; c < picture->position->count; c++) {
        if (c > 0)
            cw_scene_add_text(rows, CW_STYLE_LABEL, (CwPoint){-10, y + CW_DOMINO_HEIGHT / 2}, 1,
                              "$+$");
        y = cw_draw_wrapped_dominoes(rows, picture->position, c, y,
                                     cw_render_count_per_line(self, CW_DOMINO_PITCH), labels);
    }

    CwRect box = cw_painter_measure(self->ruler, rows);
    add_captions(rows, picture, (CwPoint){(box.left + box.right) / 2, y - 10});
    cw_scene_merge(item, rows,
                   (CwPoint){0, CW_DOMINO_HEIGHT / 2 - CW_SMALL_UNIT / 2 +
                                    cw_draw_dominoes_spacing(labels, item->text_scale) -
                                    CW_DOMINO_HEIGHT - y});
    return item;
}

static CwScene *draw_dots(const CwRenderer *self, const CwPicture *picture)
{
    CwScene *item = cw_scene_new_like(self->scene);

    cw_scene_add_text(item, CW_STYLE_LABEL, (CwPoint){0, -CW_SMALL_UNIT / 2}, 0.5, "$\\ldots$");
    add_captions(item, picture, (CwPoint){0, 13});
    return item;
}

CwScene *cw_render_picture(const CwRenderer *self, const CwPicture *picture, gboolean as_dominoes,
                           double *height)
{
    const CwPosition *position = picture->position;
    g_auto(CwParts)
        band = {.ends = g_array_new(FALSE, FALSE, sizeof(guint)), .skipped = picture->part - 1};
    CwDrawContext labels = {.numbers = picture->numbers,
                            .ruler = self->ruler,
                            .crowded = self->crowded,
                            .parts = picture->part ? &band : picture->parts,
                            .mirror = picture->mirror};
    CwScene *item = NULL;

    g_array_append_vals(band.ends, ((guint[]){0, position ? position->edges : 0}), 2);
    if (position && !(as_dominoes && cw_position_has_dominoes(position)))
        item = draw_small(self, picture, labels, height);
    else if (position && (self->frame.picture_height <= 0 ||
                          position->edges + position->count <= MAX_SMALL_DOMINOES))
        item = draw_dominoes(self, picture, &labels);
    else
        item = draw_dots(self, picture);
    for (guint i = 0; i < item->shapes->len && picture->is_faded; i++)
        if (cw_scene_shape(item, i)->kind != CW_SHAPE_TEXT)
            cw_scene_shape(item, i)->fade = 0.6;
    return item;
}
