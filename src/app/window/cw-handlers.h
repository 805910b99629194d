/* What the commands of a window do, and when they are enabled. cw-command-table.c gives each its
 * label and keys, and any argument or number that is named here. */
#pragma once

#include "cw-command.h"

/* cw-window-open.c and cw-window-save.c */
void cw_run_open(const CwCall *call);
void cw_run_open_example(const CwCall *call); /* argument: its name in cw-examples.h */
void cw_run_read_list(const CwCall *call);
void cw_run_save(const CwCall *call);
void cw_run_save_as(const CwCall *call);

/* cw-window-clipboard.c */
void cw_run_copy(const CwCall *call); /* argument: a format's extension, or the name of a text */
void cw_run_copy_selection(const CwCall *call);
void cw_run_copy_branch(const CwCall *call);
void cw_run_cut_branch(const CwCall *call);
void cw_run_copy_pages(const CwCall *call);
void cw_run_cut_pages(const CwCall *call);
void cw_run_paste(const CwCall *call); /* number: a CwPasting, or −1 for what was copied */

/* cw-window-pages.c */
void cw_run_new_page(const CwCall *call);
void cw_run_new_words(const CwCall *call);
void cw_run_new_equation(const CwCall *call);
void cw_run_duplicate_pages(const CwCall *call);
void cw_run_delete_pages(const CwCall *call);
void cw_run_move_pages(const CwCall *call); /* number: −1 or +1 */
void cw_run_turn_page(const CwCall *call);  /* likewise */
gboolean cw_can_turn_page(const CwCall *call);
void cw_run_write(const CwCall *call);

/* cw-handlers.c. Each number is a direction, −1 or +1; for zooming, 0 fits the drawing. */
gboolean cw_can_travel(const CwCall *call);
void cw_run_travel(const CwCall *call);
gboolean cw_can_walk(const CwCall *call);
void cw_run_walk(const CwCall *call);
void cw_run_explain_bijection(const CwCall *call);
void cw_run_zoom(const CwCall *call);
void cw_run_focus(const CwCall *call); /* argument: "notation", "tree", "row" or "pages" */
void cw_run_label(const CwCall *call);
gboolean cw_can_balance(const CwCall *call);
void cw_run_balance(const CwCall *call);
void cw_run_print(const CwCall *call);
void cw_run_dialog(const CwCall *call); /* the one that has the name of the command's action */
