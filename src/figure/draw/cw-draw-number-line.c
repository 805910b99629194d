/* The number line of the simplicity rule. */
#include "cw-draw.h"

#define INSET 26.0
#define LEAST_GAP 0.2 /* between two ticks, as a part of the way from the first to the last */

/* Ticks that are too close for their labels keep their order, and are spread evenly. */
static gboolean is_crowded(const GArray *ticks)
{
    for (guint i = 1; i < ticks->len; i++)
        if (g_array_index(ticks, CwTick, i).place - g_array_index(ticks, CwTick, i - 1).place <
            LEAST_GAP)
            return TRUE;
    return FALSE;
}

void cw_draw_number_line(CwScene *scene, const GArray *ticks, double width)
{
    static const CwInk INKS[] = {[CW_TICK_LEFT] = CW_INK_BLUE,
                                 [CW_TICK_RIGHT] = CW_INK_RED,
                                 [CW_TICK_VALUE] = CW_INK_TEXT,
                                 [CW_TICK_NEIGHBOUR] = CW_INK_MUTED};
    g_autoptr(CwScene) front = cw_scene_new_like(scene);
    double between[2] = {0, width}; /* by player: the x of their best option */

    for (guint i = 0; i < ticks->len; i++) {
        const CwTick *tick = &g_array_index(ticks, CwTick, i);
        double x = INSET +
                   (width - 2 * INSET) * (is_crowded(ticks) ? i / (ticks->len - 1.0) : tick->place);
        double half = tick->kind == CW_TICK_NEIGHBOUR ? 4 : 9;

        if (tick->kind == CW_TICK_LEFT || tick->kind == CW_TICK_RIGHT)
            between[tick->kind] = x;
        if (tick->kind == CW_TICK_VALUE)
            cw_scene_add(front, CW_SHAPE_DOT, CW_STYLE_VERTEX, (CwPoint){x, 0}, (CwPoint){x, 0});
        else
            cw_scene_add(front, CW_SHAPE_LINE, CW_STYLE_POINTER, (CwPoint){x, -half},
                         (CwPoint){x, half})
                ->ink = INKS[tick->kind];
        cw_scene_add_text(front, tick->kind == CW_TICK_VALUE ? CW_STYLE_LIT_LABEL : CW_STYLE_LABEL,
                          (CwPoint){x, 12 + 19 * scene->text_scale}, 0.5, "$%s$", tick->label)
            ->ink = INKS[tick->kind];
    }
    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_LIT, (CwPoint){between[CW_LEFT], -8},
                 (CwPoint){between[CW_RIGHT], 8});
    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_RULE, (CwPoint){0, 0}, (CwPoint){width, 0});
    cw_scene_merge(scene, front, (CwPoint){0, 0});
}
