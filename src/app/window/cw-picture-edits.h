/* What the actions of the menus and keys do to a picture. */
#pragma once

#include "cw-sketch.h"

/* `place` is the selected one in the layout that the sketch is of. */
typedef void CwPictureEditFunc(CwSketch *sketch, const CwLayout *layout, CwPlace place,
                               CwColour colour);
typedef CwPictureEditFunc *CwPictureEdit;

CwPictureEditFunc cw_scene_view_grow, cw_scene_view_new_component, cw_scene_view_recolour,
    cw_scene_view_erase, cw_scene_view_remove_edge, cw_scene_view_swap, cw_scene_view_straighten,
    cw_scene_view_remove_loose;

gboolean cw_scene_view_has_loose(const CwPosition *position);
