/* The commands whose keys work in a canvas, which is the widget of their call. Those that take an
 * arrow key go its way. */
#pragma once

#include "cw-command.h"

/* In either canvas: the menu of the selection; and calling off a drag, or else the selection. */
gboolean cw_canvas_has_menu(const CwCall *call);
void cw_canvas_show_menu(const CwCall *call);
gboolean cw_canvas_can_cancel(const CwCall *call);
void cw_canvas_cancel(const CwCall *call);
void cw_canvas_take_selected(const CwCall *call);

void cw_drawing_pan(const CwCall *call);

/* In trees. Carrying picks the selected branch up, and the next time puts it on the selected
 * vertex. */
void cw_tree_walk(const CwCall *call);
void cw_tree_pass_sibling(const CwCall *call);
void cw_tree_carry(const CwCall *call);

/* In graphs. Joining marks the selected vertex, and the next time draws an edge from it to the
 * selected vertex or the ground. */
void cw_graph_walk(const CwCall *call);
void cw_graph_move_vertex(const CwCall *call);
void cw_graph_bend(const CwCall *call);
void cw_graph_join(const CwCall *call);

/* In the row */
void cw_row_walk(const CwCall *call);
void cw_row_go_to_end(const CwCall *call);
void cw_row_move_domino(const CwCall *call);
void cw_row_change_spot(const CwCall *call);
