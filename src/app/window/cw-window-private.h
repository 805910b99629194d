/* The inside of a window, shared by its actions, its files and its clipboard.
 *
 * Each file calls only those that come before it here. The application adds the later ones to every
 * window, so the window itself knows none of them. */
#pragma once

#include "cw-cards.h"
#include "cw-drawing-canvas.h"
#include "cw-explain-view.h"
#include "cw-job.h"
#include "cw-math-label.h"
#include "cw-notation-bar.h"
#include "cw-row-canvas.h"
#include "cw-window.h"

struct _CwWindow {
    AdwApplicationWindow parent_instance;
    CwDocument *document;
    CwDocumentFile *file;
    guint shape;      /* in which directions it is cramped */
    guint adapting;   /* the idle that adapts it to its shape */
    int narrow_below; /* the width that it needs for all of its header bar */
    gboolean discarding;
    gboolean closes_when_saved;
    gboolean closes_when_chosen; /* it closes once Save As has its file, and has saved */
    GFile *opened;               /* the file that is being read */
    CwJob *copying, *pasting, *opening, *printing;
    gboolean grafts; /* what is being pasted goes onto the selected edge */
    guint toast_timer;

    GtkRevealer *toast;
    GtkLabel *toast_text;
    AdwFlap *flap;
    AdwSplitButton *open_button;
    GtkMenuButton *menu_button, *sum_button;
    CwNotationBar *notation;
    CwDrawingCanvas *drawing;
    CwRowCanvas *row;
    CwKeypad *keypad;
    GtkScrollbar *scrollbar, *drawing_across, *drawing_up;
    GtkWidget *header, *tools, *row_buttons, *examples_button, *new_button, *export_button,
        *class_buttons, *side;
    GtkWidget *mover_button, *snap_button;
    GtkWidget *row_header, *row_separator, *drawing_box;
    CwExplainView *explain;
    CwSceneView *blue_tool, *red_tool, *green_tool, *mover_tool;
    CwMathLabel *folded_value;
    GtkButton *values_button;
    GtkBox *panel;
    CwPlayCard *play; /* NULL until the first game */
};

/* cw-window.c: shows the name of the drawing, and whether it is saved. */
void cw_window_update_title(CwWindow *self);

/* cw-window-open.c */
void cw_window_add_open_actions(CwWindow *self);
void cw_window_remember_file(GFile *file);

/* cw-window-save.c: also the question before closing. */
void cw_window_add_save_actions(CwWindow *self);

/* cw-window-clipboard.c: also drag and drop. */
void cw_window_add_clipboard_actions(CwWindow *self);

/* cw-window-print.c */
void cw_window_add_print_action(CwWindow *self);

/* The head of every GAction callback of a window. */
#define CW_ACTION(name)                                                                            \
    static void name(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,       \
                     gpointer window)
