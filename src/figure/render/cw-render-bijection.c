#include "cw-render.h"

#include "cw-draw-bijection.h"
#include <math.h>

/* Of a tree: its usual height; and, of its share of a height that is given, the most that it takes.
 */
#define HEIGHT 300.0
#define SHARE 0.46

/* Where no width is given: the room to spare that lets columns widen, and the most in all. */
#define SPARE 1.2
#define MAX_WIDTH 2000.0

void cw_render_bijection(const CwRenderer *self, const CwContentBlock *block)
{
    CwPosition *position = block->bijection.position;
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    double natural = fmin(SPARE * cw_draw_bijection_width(position, item->text_scale), MAX_WIDTH);
    gboolean is_low = self->frame.height > 0;
    double share = SHARE / block->bijection.count;

    cw_draw_bijection(
        item,
        &(CwBijectionPicture){.position = position,
                              .width = self->frame.width > 0 ? self->width - 4 : natural,
                              .height = is_low ? fmin(HEIGHT, share * self->frame.height) : HEIGHT,
                              .stacks = !is_low,
                              .ruler = self->ruler,
                              .crowded = self->crowded},
        block->bijection.way);
    cw_flow_skip(self->flow, CW_EQUATION_GAP / 2);
    cw_flow_add(self->flow, item, 0);
    cw_flow_break(self->flow, CW_EQUATION_GAP);
}
