#include "cw-render.h"

#include "cw-draw-bijection.h"
#include <math.h>

/* Of a tree: its usual height and its least; and, of its share of a height that is given, the most
 * that it takes beside its row and under it. */
#define HEIGHT 300.0
#define LEAST_HEIGHT 135.0
#define SHARE 0.46
#define STACKED_SHARE 0.34

/* Where no width is given: the room to spare that lets columns widen, and the most in all. */
#define SPARE 1.2
#define MAX_WIDTH 2000.0

/* Between two pictures on one line of a slide, at a text_scale of 1 */
#define NEIGHBOUR_GAP 30.0

/* A tree goes under a row that has room only without it, and short rows share a line. */
static void render_low(const CwRenderer *self, const CwBijectionBlock *block,
                       CwBijectionPicture picture)
{
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    double scale = item->text_scale;
    double name =
        block->name ? cw_painter_text_width(self->ruler, CW_STYLE_LABEL, block->name) * scale : 0;
    double beside = cw_draw_bijection_width(block->position, scale);

    picture.is_low = TRUE;
    picture.name = block->name;
    picture.stacks =
        beside + name > picture.width &&
        cw_draw_lifted_row_width(cw_position_row(block->position, 0), scale) <= picture.width;
    if (block->name && !picture.stacks)
        picture.width = fmin(picture.width - name, beside + CW_UNIT);
    picture.height =
        CLAMP((picture.stacks ? STACKED_SHARE : SHARE) * block->share * self->frame.height,
              LEAST_HEIGHT, HEIGHT);
    cw_draw_bijection(item, &picture, block->way);
    cw_flow_add(self->flow, item, NEIGHBOUR_GAP * scale);
}

void cw_render_bijection(const CwRenderer *self, const CwContentBlock *block)
{
    CwPosition *position = block->bijection.position;
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    double natural = fmin(SPARE * cw_draw_bijection_width(position, item->text_scale), MAX_WIDTH);
    CwBijectionPicture picture = {.position = position,
                                  .width = self->frame.width > 0 ? self->width - 4 : natural,
                                  .height = HEIGHT,
                                  .stacks = TRUE,
                                  .ruler = self->ruler,
                                  .crowded = self->crowded};

    if (self->frame.height > 0) {
        render_low(self, &block->bijection, picture);
        if (!block->bijection.name)
            cw_flow_break(self->flow, CW_EQUATION_GAP);
        return;
    }
    cw_draw_bijection(item, &picture, block->bijection.way);
    cw_flow_skip(self->flow, CW_EQUATION_GAP / 2);
    cw_flow_add(self->flow, item, 0);
    cw_flow_break(self->flow, CW_EQUATION_GAP);
}
