/* The inside of a window, shared by its actions, its files and its clipboard. */
#pragma once

#include "cw-cards.h"
#include "cw-job.h"
#include "cw-math-label.h"
#include "cw-notation-bar.h"
#include "cw-row-canvas.h"
#include "cw-tree-canvas.h"
#include "cw-window.h"

struct _CwWindow {
    AdwApplicationWindow parent_instance;
    CwDocument *document;
    CwStorage *storage;
    CwDraft *draft;
    guint draft_timer;
    guint shape, adapting; /* whether it is low or folded, and the idle that adapts it to that */
    gboolean draft_failed, close_after_saving, discarding;
    CwJob *copying;
    guint toast_timer;

    GtkRevealer *toast;
    GtkLabel *toast_text;
    AdwFlap *flap;
    AdwSplitButton *open_button;
    GtkMenuButton *menu_button, *sum_button;
    CwNotationBar *notation;
    CwTreeCanvas *tree;
    CwRowCanvas *row;
    GtkScrollbar *scrollbar;
    GtkWidget *tools, *row_buttons;
    CwPicture *blue_tool, *red_tool, *green_tool;
    CwMathLabel *folded_value;
    GtkBox *panel;
    CwPlayCard *play; /* NULL until the first game */
};

/* cw-window.c: shows the name of the drawing, and whether it is saved. */
void cw_window_update_title(CwWindow *self);

/* cw-window-actions.c */
void cw_window_add_actions(CwWindow *self);
void cw_window_update_actions(CwWindow *self);

/* cw-window-files.c */
void cw_window_add_file_actions(CwWindow *self);
void cw_window_schedule_draft(CwWindow *self);
gboolean cw_window_confirm_close(CwWindow *self);
gboolean cw_window_is_modified(CwWindow *self);

/* cw-window-clipboard.c: also drag and drop. */
void cw_window_add_clipboard_actions(CwWindow *self);

/* The head of every GAction callback of a window. */
#define CW_ACTION(name)                                                                            \
    static void name(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,       \
                     gpointer window)
