#include "cw-command-table.h"

#include "cw-canvas-commands.h"
#include "cw-handlers.h"
#include "cw-page-list.h"
#include "cw-present-commands.h"
#include "cw-question-commands.h"
#include "cw-window.h"
#include <glib/gi18n.h>

static gboolean has_edge(const CwCall *call)
{
    return cw_page_get_marks(call->state->page)->selected.edge > 0;
}

static gboolean has_dominoes(const CwCall *call)
{
    return call->state->has_dominoes;
}

static gboolean has_values(const CwCall *call)
{
    return cw_position_has_values(cw_page_get_position(call->state->page));
}

static gboolean has_trees(const CwCall *call)
{
    return !call->state->places_vertices;
}

static gboolean has_graphs(const CwCall *call)
{
    return call->state->places_vertices;
}

static gboolean edits_trees(const CwCall *call)
{
    return call->state->editable && has_trees(call);
}

static gboolean edits_graphs(const CwCall *call)
{
    return call->state->editable && has_graphs(call);
}

static gboolean plays_edge(const CwCall *call)
{
    return (call->state->in_play || cw_view_state_asks_move(call->state)) && has_edge(call);
}

#define ENTER "Return | KP_Enter space"
#define ARROWS "Left Right Up Down"

/* Ctrl+Shift+D and Ctrl+Shift+I are taken: they open GTK's inspector. */
/* clang-format off */
static const CwCommand TABLE[] = {
    {.heading = N_("General")},
    {.action = "app.new", .label = N_("_New Window"), .keys = "<Control>n", .menus = "main:1"},
    {.action = "win.new-page", .label = N_("New Pa_ge"), .keys = "<Control><Shift>n",
     .menus = "narrow:1 pages:1", .run = cw_run_new_page},
    {.action = "win.new-words", .label = N_("New Page of W_ords"), .menus = "main:1 pages:1",
     .run = cw_run_new_words},
    {.action = "win.new-equation", .label = N_("New Page wit_h an Equation"),
     .menus = "main:1 pages:1", .run = cw_run_new_equation},
    {.action = "win.title", .label = N_("Write on _This Page"), .keys = "<Control>F2",
     .menus = "main:1 pages:2", .run = cw_run_write},
    {.label = N_("L_earn"), .menus = "narrow:1", .submenu = "learn"},
    {.action = "win.open-lesson", .label = N_("The _Course"), .menus = "learn:1",
     .run = cw_run_open_example, .argument = "course"},
    {.action = "win.open-examples", .label = N_("_Examples"), .menus = "learn:1",
     .run = cw_run_open_example, .argument = "examples"},
    {.action = "win.open", .label = N_("Open"), .keys = "<Control>o", .run = cw_run_open},
    {.action = "win.read-list", .run = cw_run_read_list},
    {.action = "win.save", .label = N_("_Save"), .keys = "<Control>s", .menus = "main:1",
     .run = cw_run_save},
    {.action = "win.save-as", .label = N_("Save _As…"), .keys = "<Control><Shift>s",
     .menus = "main:1", .run = cw_run_save_as},
    {.action = "win.export", .label = N_("Export"), .keys = "<Control>e", .run = cw_run_dialog},
    {.action = "win.print", .label = N_("P_rint…"), .keys = "<Control>p | <Control><Shift>p",
     .menus = "main:1", .run = cw_run_print},
    {.action = "win.undo", .label = N_("Undo"), .keys = "<Control>z",
     .run = cw_run_travel, .is_enabled = cw_can_travel, .number = -1},
    {.action = "win.redo", .label = N_("Redo"), .keys = "<Control><Shift>z | <Control>y",
     .run = cw_run_travel, .is_enabled = cw_can_travel, .number = 1},

    {.label = N_("Copy the position, or the selected branch"), .keys = "<Control>c",
     .scope = CW_SCOPE_FALLBACK, .run = cw_run_copy_selection},
    {.label = N_("_Copy As"), .menus = "main:2", .submenu = "copy"},
    {.action = "win.copy-notation", .label = N_("_Notation"), .menus = "copy:1",
     .run = cw_run_copy, .argument = "notation"},
    {.action = "win.copy-image", .label = N_("_Image"), .summary = N_("Copy as image"),
     .keys = "<Control><Shift>c", .menus = "copy:1", .run = cw_run_copy, .argument = "png",
     .spoils = TRUE},
    {.action = "win.copy-tikz", .label = N_("_TikZ"), .menus = "copy:1",
     .run = cw_run_copy, .argument = "tex", .spoils = TRUE},
    {.action = "win.copy-value", .label = N_("_Copy"), .menus = "value:1", .hides = TRUE,
     .run = cw_run_copy, .is_enabled = has_values, .argument = "value", .spoils = TRUE},
    {.action = "win.copy-value-latex", .label = N_("Copy as _LaTeX"), .menus = "value:1",
     .hides = TRUE, .run = cw_run_copy, .is_enabled = has_values, .argument = "value-latex",
     .spoils = TRUE},
    {.action = "win.copy-working", .label = N_("Copy the _Working"), .menus = "steps:1",
     .run = cw_run_copy, .argument = "working", .spoils = TRUE},
    {.action = "win.copy-working-latex", .label = N_("Copy the Working as _LaTeX"),
     .menus = "steps:1", .run = cw_run_copy, .argument = "working-latex", .spoils = TRUE},
    {.action = "win.copy-decomposition", .label = N_("Copy the _Decomposition"),
     .menus = "steps:1", .hides = TRUE,
     .run = cw_run_copy, .is_enabled = has_dominoes, .argument = "decomposition", .spoils = TRUE},
    {.action = "win.paste", .label = N_("_Paste"), .keys = "<Control>v", .scope = CW_SCOPE_FALLBACK,
     .menus = "main:2", .run = cw_run_paste, .number = -1},

    {.action = "view.presenting", .label = N_("Present to a Class"), .keys = "F5 F11",
     .menus = "main:3"},
    {.action = "win.calculator", .label = N_("Ca_lculator"), .keys = "<Control>k",
     .menus = "main:3", .run = cw_run_dialog},
    {.action = "win.add-puzzles", .label = N_("Add _Questions…"), .menus = "main:3 pages:1",
     .run = cw_run_dialog},
    {.action = "win.puzzle", .label = N_("New Puzzle…"), .run = cw_run_dialog},
    {.label = N_("_More"), .menus = "main:3", .submenu = "more"},
    {.action = "win.hetyei", .label = N_("_Hetyei’s Game"), .menus = "more:1",
     .run = cw_run_dialog, .spoils = TRUE},
    {.action = "win.copy-value-cgsuite", .label = N_("Copy the _Value for CGSuite"),
     .menus = "more:2", .run = cw_run_copy, .is_enabled = has_values, .argument = "value-cgsuite",
     .spoils = TRUE},
    {.action = "win.copy-decomposition-cgsuite", .label = N_("Copy the _Decomposition for CGSuite"),
     .menus = "more:2",
     .run = cw_run_copy, .is_enabled = has_dominoes, .argument = "decomposition-cgsuite",
     .spoils = TRUE},
    {.action = "win.how-to-play", .label = N_("How to Pla_y"), .keys = "F1", .menus = "learn:2",
     .run = cw_run_dialog},
    {.action = "win.shortcuts", .label = N_("_Keyboard Shortcuts"), .keys = "<Control>question",
     .menus = "main:4", .run = cw_run_dialog},
    {.action = "app.about", .label = N_("A_bout Clockwise"), .menus = "main:4"},
    {.action = "window.close", .label = N_("Close the window"), .keys = "<Control>w"},
    {.action = "app.quit", .label = N_("Quit"), .keys = "<Control>q"},

    {.heading = N_("Pages")},
    {.action = "win.duplicate-pages", .label = N_("D_uplicate"), .keys = "<Control>j",
     .menus = "pages:1", .run = cw_run_duplicate_pages},
    {.action = "win.previous-page", .label = N_("Go to the page before"), .keys = "<Control>Page_Up",
     .run = cw_run_turn_page, .is_enabled = cw_can_turn_page, .number = -1},
    {.action = "win.next-page", .label = N_("Go to the next page"), .keys = "<Control>Page_Down",
     .run = cw_run_turn_page, .is_enabled = cw_can_turn_page, .number = 1},
    {.action = "win.move-pages-up", .label = N_("Move U_p"), .keys = "<Control><Shift>Page_Up",
     .menus = "pages:2", .run = cw_run_move_pages, .number = -1},
    {.action = "win.move-pages-down", .label = N_("Move Do_wn"), .keys = "<Control><Shift>Page_Down",
     .menus = "pages:2", .run = cw_run_move_pages, .number = 1},
    {.action = "win.focus-pages", .label = N_("Go to the list of pages"), .keys = "<Control>g",
     .run = cw_run_focus, .argument = "pages"},
    {.action = "win.check-answer", .label = N_("Check the answer"),
     .keys = "<Control>Return | <Control>KP_Enter",
     .run = cw_run_check_answer, .is_enabled = cw_can_check_answer},
    {.action = "win.show-answer", .run = cw_run_show_answer, .is_enabled = cw_can_show_answer},
    {.action = "win.restart-questions", .label = N_("_Start the Questions Again…"),
     .menus = "learn:2", .hides = TRUE,
     .run = cw_run_restart_questions, .is_enabled = cw_can_restart_questions},

    {.heading = N_("In the List of Pages")},
    {.action = "win.title", .label = N_("Write on _This Page"), .keys = "F2", .scope = CW_SCOPE_PAGES},
    {.label = N_("Cut"), .keys = "<Control>x", .scope = CW_SCOPE_PAGES, .run = cw_run_cut_pages},
    {.action = "win.copy-pages", .label = N_("_Copy"), .keys = "<Control>c",
     .scope = CW_SCOPE_PAGES, .menus = "pages:3", .run = cw_run_copy_pages},
    {.action = "win.paste-pages", .label = N_("P_aste"), .keys = "<Control>v",
     .scope = CW_SCOPE_PAGES, .menus = "pages:3",
     .run = cw_run_paste, .number = CW_PASTE_AS_PAGES},
    {.action = "win.delete-pages", .label = N_("_Delete"), .keys = "Delete",
     .scope = CW_SCOPE_PAGES, .menus = "pages:3", .run = cw_run_delete_pages},
    {.keys = "| Menu <Shift>F10", .scope = CW_SCOPE_PAGES, .run = cw_page_list_show_menu},

    {.heading = N_("View")},
    {.action = "view.mode::draw", .label = N_("Draw"), .keys = "<Control>1 <Control>d"},
    {.action = "view.mode::explain", .label = N_("Explain"), .keys = "<Control>2 <Control>i"},
    {.action = "view.mode::play", .label = N_("Play"), .keys = "<Control>3"},
    {.action = "win.focus-notation", .label = N_("Go to the notation"), .keys = "<Control>l",
     .run = cw_run_focus, .argument = "notation"},
    {.action = "win.focus-tree", .label = N_("Go to the tree"), .keys = "<Control>t",
     .run = cw_run_focus, .argument = "tree"},
    {.label = N_("Go to the dominoes"), .keys = "<Control>r",
     .run = cw_run_focus, .argument = "row"},
    {.action = "win.zoom-in", .label = N_("Zoom In"),
     .keys = "<Control>plus | <Control>equal <Control>KP_Add", .run = cw_run_zoom, .number = 1},
    {.action = "win.zoom-out", .label = N_("Zoom Out"),
     .keys = "<Control>minus | <Control>KP_Subtract", .run = cw_run_zoom, .number = -1},
    {.action = "win.zoom-fit", .label = N_("Fit to Window"), .keys = "<Control>0",
     .run = cw_run_zoom},
    {.label = N_("Pan the tree"), .keys = "<Control>Left <Control>Right | <Control>Up <Control>Down",
     .scope = CW_SCOPE_DRAWING, .run = cw_drawing_pan},
    {.action = "view.shows-panel", .label = N_("Side Panel"), .keys = "F9"},
    {.action = "view.hide-values", .label = N_("Hide or reveal the values"), .keys = "<Control>h"},
    {.label = N_("_View"), .menus = "main:2", .submenu = "view"},
    {.action = "view.numbers", .label = N_("_Numbers"), .menus = "view:1"},
    {.action = "view.decomposition", .label = N_("_Decomposition"), .menus = "view:1",
     .hides = TRUE, .is_enabled = has_values},
    {.action = "win.patterns", .label = N_("_Patterns for Colours"), .menus = "view:1"},
    {.action = "win.colour-scheme::system", .label = N_("Follow the _System"), .menus = "view:2"},
    {.action = "win.colour-scheme::light", .label = N_("_Light"), .menus = "view:2"},
    {.action = "win.colour-scheme::dark", .label = N_("D_ark"), .menus = "view:2"},
    {.action = "view.runs", .label = N_("_Read Runs as Strings"), .menus = "steps:2",
     .hides = TRUE, .is_enabled = has_dominoes},

    {.heading = N_("Tools")},
    {.action = "view.tool::blue", .label = N_("Blue: for Left"), .keys = "<Alt>1"},
    {.action = "view.tool::red", .label = N_("Red: for Right"), .keys = "<Alt>2"},
    {.action = "view.tool::green", .label = N_("Green: for either player"), .keys = "<Alt>3"},
    {.action = "view.tool::eraser", .label = N_("Eraser"), .keys = "<Alt>4"},
    {.action = "view.tool::mover", .label = N_("Move Vertices"), .keys = "<Alt>5"},

    {.heading = N_("Trees and Graphs")},
    {.label = N_("Go to another edge"), .keys = ARROWS, .scope = CW_SCOPE_DRAWING,
     .run = cw_tree_walk, .is_enabled = has_trees},
    {.keys = "| " ARROWS, .scope = CW_SCOPE_DRAWING, .run = cw_graph_walk, .is_enabled = has_graphs},
    {.label = N_("Call off a drag, or the selection"), .keys = "Escape", .scope = CW_SCOPE_CANVAS,
     .run = cw_canvas_cancel, .is_enabled = cw_canvas_can_cancel},
    {.label = N_("Menu of the selection"), .keys = "<Shift>F10 | Menu", .scope = CW_SCOPE_CANVAS,
     .run = cw_canvas_show_menu, .is_enabled = cw_canvas_has_menu},
    {.label = N_("In play, take the selection"), .keys = ENTER, .scope = CW_SCOPE_CANVAS,
     .run = cw_canvas_take_selected, .is_enabled = plays_edge},
    {.label = N_("Grow an edge"), .keys = ENTER, .scope = CW_SCOPE_DRAWING, .edit = CW_EDIT_GROW},
    {.label = N_("Grow a blue edge"), .keys = "b", .scope = CW_SCOPE_DRAWING,
     .edit = CW_EDIT_GROW, .colour = CW_BLUE},
    {.label = N_("Grow a red edge"), .keys = "r", .scope = CW_SCOPE_DRAWING,
     .edit = CW_EDIT_GROW, .colour = CW_RED},
    {.label = N_("Grow a green edge"), .keys = "g", .scope = CW_SCOPE_DRAWING,
     .edit = CW_EDIT_GROW, .colour = CW_GREEN},
    {.action = "win.make-blue", .label = N_("Make _Blue"), .keys = "<Shift>b",
     .scope = CW_SCOPE_DRAWING, .menus = "edge:1", .edit = CW_EDIT_RECOLOUR, .colour = CW_BLUE},
    {.action = "win.make-red", .label = N_("Make _Red"), .keys = "<Shift>r",
     .scope = CW_SCOPE_DRAWING, .menus = "edge:1", .edit = CW_EDIT_RECOLOUR, .colour = CW_RED},
    {.action = "win.make-green", .label = N_("Make _Green"), .keys = "<Shift>g",
     .scope = CW_SCOPE_DRAWING, .menus = "edge:1", .edit = CW_EDIT_RECOLOUR, .colour = CW_GREEN},
    {.action = "win.swap", .label = N_("_Swap Blue and Red from Here Up"), .keys = "s",
     .scope = CW_SCOPE_DRAWING, .menus = "edge:1", .edit = CW_EDIT_SWAP},
    {.action = "win.cut-branch", .label = N_("Cu_t Branch"), .keys = "<Control>x",
     .scope = CW_SCOPE_FALLBACK, .menus = "edge:2", .run = cw_run_cut_branch, .edit = CW_EDIT_ERASE},
    {.action = "win.copy-branch", .label = N_("_Copy Branch"), .menus = "edge:2",
     .run = cw_run_copy_branch, .is_enabled = has_edge},
    {.action = "win.paste-here", .label = N_("_Paste on Top"), .menus = "edge:2",
     .run = cw_run_paste, .number = CW_PASTE_AS_BRANCH},
    {.action = "win.insert-edge", .label = N_("_Insert an Edge Below"), .keys = "i | Insert",
     .scope = CW_SCOPE_DRAWING, .menus = "edge:3", .edit = CW_EDIT_INSERT_EDGE},
    {.action = "win.remove-edge", .label = N_("Remove This Edge _Alone"),
     .keys = "<Shift>Delete | <Shift>BackSpace", .scope = CW_SCOPE_DRAWING, .menus = "edge:3",
     .edit = CW_EDIT_REMOVE_EDGE},
    {.action = "win.erase", .label = N_("_Erase with All Above"), .keys = "Delete | BackSpace",
     .scope = CW_SCOPE_DRAWING, .menus = "edge:3", .edit = CW_EDIT_ERASE},
    {.action = "win.new-component", .label = N_("Ne_w Component"), .keys = "n",
     .scope = CW_SCOPE_DRAWING, .menus = "ground:1", .edit = CW_EDIT_NEW_COMPONENT},
    {.action = "win.balance", .label = N_("Add the _Balancing String"), .menus = "ground:1",
     .run = cw_run_balance, .is_enabled = cw_can_balance, .edit = CW_EDIT_ADD_COMPONENT},
    {.action = "win.paste-here", .label = N_("_Paste Beside the Others"), .menus = "ground:1"},
    {.action = "win.duplicate", .label = N_("D_uplicate This Component"), .menus = "ground:2",
     .edit = CW_EDIT_DUPLICATE},
    {.action = "win.negate", .label = N_("_Negate: Swap Blue and Red"), .keys = "<Shift>s",
     .scope = CW_SCOPE_DRAWING, .menus = "ground:2", .edit = CW_EDIT_NEGATE},
    {.action = "win.delete-component", .label = N_("_Delete This Component"), .menus = "ground:3",
     .edit = CW_EDIT_DELETE_COMPONENT},
    {.action = "win.clear", .edit = CW_EDIT_CLEAR},

    {.heading = N_("Trees")},
    {.label = N_("Move past a sibling"), .keys = "<Shift>Left <Shift>Right",
     .scope = CW_SCOPE_DRAWING, .run = cw_tree_pass_sibling, .is_enabled = edits_trees},
    {.label = N_("Pick up or put down a branch"), .keys = "m", .scope = CW_SCOPE_DRAWING,
     .run = cw_tree_carry, .is_enabled = edits_trees},
    {.action = "win.move-left", .label = N_("Move Le_ft"), .menus = "ground:2", .hides = TRUE,
     .edit = CW_EDIT_MOVE_LEFT},
    {.action = "win.move-right", .label = N_("Move _Right"), .menus = "ground:2", .hides = TRUE,
     .edit = CW_EDIT_MOVE_RIGHT},

    {.heading = N_("Graphs")},
    {.label = N_("Join two vertices, or make a loop"), .keys = "j", .scope = CW_SCOPE_DRAWING,
     .run = cw_graph_join, .is_enabled = edits_graphs},
    {.label = N_("Move the vertex"), .keys = "<Shift>Up <Shift>Right | <Shift>Down <Shift>Left",
     .scope = CW_SCOPE_DRAWING, .run = cw_graph_move_vertex, .is_enabled = has_edge,
     .edit = CW_EDIT_MOVE_VERTEX},
    {.label = N_("Bend the edge"), .keys = "<Alt>Up <Alt>Right | <Alt>Down <Alt>Left",
     .scope = CW_SCOPE_DRAWING, .run = cw_graph_bend, .is_enabled = edits_graphs},
    {.action = "win.straighten", .label = N_("Straig_hten"), .menus = "edge:1", .hides = TRUE,
     .edit = CW_EDIT_BEND},
    {.action = "win.label", .label = N_("_Label…"), .summary = N_("Label the component"),
     .keys = "F2", .scope = CW_SCOPE_DRAWING, .menus = "edge:1 ground:2", .hides = TRUE,
     .run = cw_run_label, .edit = CW_EDIT_LABEL},
    {.action = "win.remove-loose", .label = N_("Remove L_oose Pieces"), .menus = "ground:2",
     .hides = TRUE, .edit = CW_EDIT_REMOVE_LOOSE},

    {.heading = N_("Dominoes")},
    {.label = N_("Go to the next spot"), .keys = "Left Right | comma", .scope = CW_SCOPE_ROW,
     .run = cw_row_walk},
    {.label = N_("Go to an end of the row"), .keys = "Home End", .scope = CW_SCOPE_ROW,
     .run = cw_row_go_to_end},
    {.label = N_("Change the spot"), .keys = "Up Down", .scope = CW_SCOPE_ROW,
     .run = cw_row_change_spot, .edit = CW_EDIT_SET_DOMINO},
    {.label = N_("Type the spot"), .keys = "0...9"},
    {.label = N_("Type new dominoes"), .keys = "parenleft"},
    {.label = N_("Add a domino"), .keys = ENTER, .scope = CW_SCOPE_ROW, .edit = CW_EDIT_ADD_DOMINO},
    {.action = "win.flip", .label = N_("_Flip"), .keys = "f", .scope = CW_SCOPE_ROW,
     .menus = "domino:1", .edit = CW_EDIT_FLIP},
    {.action = "win.make-green", .label = N_("Make _Green"), .menus = "domino:1"},
    {.action = "win.insert-domino", .label = N_("_Insert a Domino Before"), .keys = "i | Insert",
     .scope = CW_SCOPE_ROW, .menus = "domino:2", .edit = CW_EDIT_INSERT_DOMINO},
    {.action = "win.delete-domino", .label = N_("_Delete"), .keys = "Delete | BackSpace",
     .scope = CW_SCOPE_ROW, .menus = "domino:2", .edit = CW_EDIT_DELETE_DOMINO},
    {.label = N_("Move the domino"), .keys = "<Shift>Left <Shift>Right", .scope = CW_SCOPE_ROW,
     .run = cw_row_move_domino},
    {.action = "win.normalize", .edit = CW_EDIT_NORMALIZE, .spoils = TRUE},

    {.heading = N_("Explain")},
    {.action = "view.topic::value", .label = N_("Its value"), .keys = "v", .scope = CW_SCOPE_EXPLAIN},
    {.action = "view.topic::bijection", .label = N_("Row and tree"), .keys = "t",
     .scope = CW_SCOPE_EXPLAIN},
    {.action = "win.explain-bijection", .run = cw_run_explain_bijection, .is_enabled = has_dominoes},
    {.action = "win.next-step", .run = cw_run_walk, .is_enabled = cw_can_walk, .number = 1},
    {.action = "win.previous-step", .run = cw_run_walk, .is_enabled = cw_can_walk, .number = -1},
    /* The keys stay enabled at either end, or GTK would use them to move the focus away. */
    {.label = N_("Next"), .keys = "Right Page_Down", .scope = CW_SCOPE_EXPLAIN,
     .run = cw_run_walk, .number = 1},
    {.label = N_("Back"), .keys = "Left Page_Up", .scope = CW_SCOPE_EXPLAIN,
     .run = cw_run_walk, .number = -1},
    {.label = N_("Go to the next picture"), .keys = "Tab"},

    {.heading = N_("Presenting")},
    {.action = "win.advance", .label = N_("Reveal, and go on"),
     .keys = "space Page_Down | Right Down Return KP_Enter",
     .run = cw_present_advance, .is_enabled = cw_present_takes, .number = 1},
    {.action = "win.retreat", .label = N_("Back"), .keys = "BackSpace Page_Up | Left Up",
     .run = cw_present_advance, .is_enabled = cw_present_takes, .number = -1},
    {.label = N_("Go to the first or the last page"), .keys = "Home End",
     .run = cw_present_go_to_end, .is_enabled = cw_present_takes},
    {.label = N_("Type the number of a page, and then Enter"), .keys = "0...9"},
    {.keys = "| 0 1 2 3 4 5 6 7 8 9 KP_0 KP_1 KP_2 KP_3 KP_4 KP_5 KP_6 KP_7 KP_8 KP_9",
     .run = cw_present_type_digit, .is_enabled = cw_present_takes},
    {.action = "view.blank", .label = N_("Blank the screen"), .keys = "period b",
     .is_enabled = cw_present_takes},
    {.action = "view.what-if", .label = N_("Draw a “what if”"), .keys = "w",
     .is_enabled = cw_present_takes},
    {.action = "win.stop-presenting", .label = N_("Leave"), .keys = "Escape",
     .run = cw_present_leave, .is_enabled = cw_present_takes},
    {.action = "win.play-computer", .label = N_("Play the Computer"), .menus = "play:1",
     .run = cw_present_play, .number = CW_RIGHT},
    {.action = "win.play-each-other", .label = N_("Play Each Other"), .menus = "play:1",
     .run = cw_present_play, .number = -1},
};
/* clang-format on */

void cw_command_table_install(void)
{
    cw_commands_add(TABLE, G_N_ELEMENTS(TABLE));
}
