#include "cw-picture-edits.h"

#define PICTURE_EDIT(name)                                                                         \
    void name(CwSketch *sketch, G_GNUC_UNUSED const CwLayout *layout, G_GNUC_UNUSED CwPlace place, \
              G_GNUC_UNUSED CwColour colour)

PICTURE_EDIT(cw_scene_view_new_component)
{
    cw_sketch_grow(sketch, cw_point_to_grid((CwPoint){layout->bounds.right + 1.5 * CW_UNIT, 0}),
                   colour);
}

PICTURE_EDIT(cw_scene_view_grow)
{
    if (place.edge > 0)
        cw_sketch_grow(sketch, cw_point_to_grid(cw_layout_point(layout, place)), colour);
    else
        cw_scene_view_new_component(sketch, layout, place, colour);
}

PICTURE_EDIT(cw_scene_view_recolour)
{
    cw_sketch_select(sketch, place)->colour = colour;
}

PICTURE_EDIT(cw_scene_view_erase)
{
    cw_sketch_erase(sketch, cw_position_branch(layout->position, place));
}

PICTURE_EDIT(cw_scene_view_remove_edge)
{
    cw_sketch_erase(sketch, (CwSpan){place.component, place.edge - 1, place.edge});
}

PICTURE_EDIT(cw_scene_view_swap)
{
    for (CwPlace edge = {place.component, cw_position_branch(layout->position, place).last};
         edge.edge >= place.edge; edge.edge--) {
        CwStroke *stroke = cw_sketch_select(sketch, edge);

        stroke->colour = cw_colour_negate(stroke->colour);
    }
}

PICTURE_EDIT(cw_scene_view_straighten)
{
    cw_sketch_select(sketch, place)->bend = (CwGridPoint){0, 0};
}

PICTURE_EDIT(cw_scene_view_remove_loose)
{
    for (guint c = 0; c < layout->position->count; c++)
        cw_sketch_erase(sketch, (CwSpan){c, cw_position_length(layout->position, c), G_MAXUINT});
}

gboolean cw_scene_view_has_loose(const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(position->components[c]);

        if (graph && graph->total > graph->length)
            return TRUE;
    }
    return FALSE;
}
