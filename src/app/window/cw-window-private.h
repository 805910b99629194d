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
#include "cw-page-list.h"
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
    CwPasting paste_as;
    gboolean was_playing;
    guint remote_timer;
    CwPoint pointer; /* where it last woke the remote control */
    guint toast_timer;

    GtkRevealer *toast;
    GtkLabel *toast_text;
    AdwFlap *flap;
    AdwSplitButton *open_button;
    GtkMenuButton *menu_button, *sum_button, *play_menu;
    CwNotationBar *notation;
    CwDrawingCanvas *drawing;
    CwRowCanvas *row;
    CwKeypad *keypad;
    GtkScrollbar *scrollbar, *drawing_across, *drawing_up;
    GtkWidget *header, *tools, *row_buttons, *examples_button, *new_button, *export_button, *side,
        *zoom_buttons, *verdict_box;
    CwPageList *pages;
    GtkRevealer *remote; /* the buttons that show over a presentation while the pointer moves */
    GtkLabel *page_number;
    GtkWidget *mover_button, *snap_button;
    GtkWidget *row_header, *row_separator, *drawing_box;
    CwExplainView *explain;
    CwSceneView *blue_tool, *red_tool, *green_tool, *mover_tool;
    CwMathLabel *folded_value, *verdict;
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

/* cw-window-pages.c */
void cw_window_add_page_actions(CwWindow *self);

/* cw-window-present.c */
void cw_window_add_presenting_actions(CwWindow *self);

/* The head of every GAction callback of a window. */
#define CW_ACTION(name)                                                                            \
    static void name(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,       \
                     gpointer window)

static inline gboolean cw_action_is(GSimpleAction *action, const char *name)
{
    return g_str_equal(g_action_get_name(G_ACTION(action)), name);
}
