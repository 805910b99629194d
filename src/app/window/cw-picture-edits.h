/* What the actions of the menus and keys do to a picture. */
#pragma once

#include "cw-sketch.h"

/* `place` is the selected one in the layout that the sketch is of. */
typedef void CwPictureEditFunc(CwSketch *sketch, const CwLayout *layout, CwPlace place,
                               CwColour colour);
typedef CwPictureEditFunc *CwPictureEdit;

CwPictureEditFunc cw_picture_grow, cw_picture_new_component, cw_picture_recolour, cw_picture_erase,
    cw_picture_remove_edge, cw_picture_swap, cw_picture_straighten, cw_picture_remove_loose;

gboolean cw_picture_has_loose(const CwPosition *position);
