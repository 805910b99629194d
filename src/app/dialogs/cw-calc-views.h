/* How the calculator shows pictures and tables. Each widget is hidden if it has nothing to show. */
#pragma once

#include "cw-calculation.h"
#include "cw-scene-view.h"

/* The pictures wrap at `width` pixels. */
void cw_calc_show_pictures(CwSceneView *view, const CwContent *pictures, int width);
void cw_calc_show_table(GtkScrolledWindow *view, const CwTabulation *table);
