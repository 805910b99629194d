/* Room for an answer by hand: lines, a ground, or empty dominoes with their numbers. */
#include "cw-fit.h"
#include "cw-render.h"

#include <math.h>

/* Empty dominoes shrink to this share of their size, if that keeps them on one line. */
#define LEAST_TILE 0.75

static void add_rule(const CwRenderer *self, CwPoint a, CwPoint b, CwInk ink)
{
    cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_RULE, a, b)->ink = ink;
}

static void add_lines(const CwRenderer *self, CwAnswerRoom room, double spacing)
{
    double size = cw_style_info(CW_STYLE_LABEL)->size;
    double half = self->width / 2;

    for (guint i = 0; i < room.count; i++) {
        double y = cw_flow_skip(self->flow, spacing);
        double left = -half;

        if (i == 0 && room.label) {
            cw_scene_add_text(self->scene, CW_STYLE_LABEL, (CwPoint){left, y - size / 4}, 0, "%s",
                              room.label);
            left += cw_painter_text_width(self->ruler, CW_STYLE_LABEL, room.label) + size / 2;
        }
        add_rule(self, (CwPoint){left, y}, (CwPoint){half, y}, CW_INK_FAINT);
    }
}

static void add_ground(const CwRenderer *self, double height)
{
    double y = cw_flow_skip(self->flow, height);

    cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_GROUND, (CwPoint){1 - self->width / 2, y},
                 (CwPoint){self->width / 2 - 1, y});
}

/* `side` is that of half a tile. */
static void add_tiles(const CwRenderer *self, guint count, double side)
{
    double fitting = self->width / (2.25 * count);

    if (fitting >= LEAST_TILE * side)
        side = fmin(side, fitting);

    double gap = side / 4;
    guint per_line = (guint)fmax(1, floor((self->width + gap) / (2 * side + gap)));
    double number_size = cw_style_info(CW_STYLE_CAPTION)->size;
    double bottom = 0;

    for (guint i = 0; i < count; i++) {
        double left = i % per_line * (2 * side + gap) - self->width / 2;

        if (i % per_line == 0) {
            bottom = cw_flow_skip(self->flow, side + gap);
            cw_flow_skip(self->flow, 1.5 * number_size);
        }
        cw_scene_add_text(self->scene, CW_STYLE_CAPTION,
                          (CwPoint){left + side, bottom + number_size}, 0.5, "%u", i + 1);
        for (guint k = 0; k < 3; k++)
            add_rule(self, (CwPoint){left + k * side, bottom - side},
                     (CwPoint){left + k * side, bottom}, k == 1 ? CW_INK_FAINT : CW_INK_MUTED);
        for (guint k = 0; k < 2; k++)
            add_rule(self, (CwPoint){left, bottom - k * side},
                     (CwPoint){left + 2 * side, bottom - k * side}, CW_INK_MUTED);
    }
}

void cw_render_room(const CwRenderer *self, const CwContentBlock *block)
{
    double spacing = 0.8 * CW_POINTS_PER_CENTIMETRE / self->frame.points;

    if (block->room.kind == CW_ROOM_LINES)
        add_lines(self, block->room, spacing);
    else if (block->room.kind == CW_ROOM_GROUND)
        add_ground(self, block->room.count * spacing);
    else
        add_tiles(self, block->room.count, spacing);
}
