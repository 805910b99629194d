/* The inside of a window, shared by its files and its clipboard. */
#pragma once

#include "cw-draw-view.h"
#include "cw-handlers.h"
#include "cw-header-bar.h"
#include "cw-job.h"
#include "cw-notation-bar.h"
#include "cw-page-list.h"
#include "cw-toast.h"
#include "cw-window.h"

struct _CwWindow {
    AdwApplicationWindow parent_instance;
    CwDocument *document;
    CwDocumentFile *file;
    CwViewState *state;
    guint adapting; /* the idle that tells the state how cramped the window is */

    CwHeaderBar *header;
    CwPageList *pages;
    CwNotationBar *notation;
    CwDrawView *draw;
    GtkWidget *flap, *page_view, *footer, *notation_column, *explain;
    CwToast *toast;

    gboolean is_course; /* it was opened as the course, whose last page seen is remembered */
    gboolean is_author; /* the user has written in the document, and so may see its answers */
    gboolean discarding;
    gboolean closes_when_saved;
    gboolean closes_when_chosen; /* it closes once Save As has its file, and has saved */
    GFile *opened;               /* the file that is being read */
    CwJob *copying, *pasting, *opening, *printing;
    CwPasting paste_as;
};

static inline CwWindow *cw_call_window(const CwCall *call)
{
    return CW_WINDOW(gtk_widget_get_root(call->widget));
}

/* cw-window.c: shows the name of the drawing, and whether it is saved. */
void cw_window_update_title(CwWindow *self);

/* cw-window-open.c */
void cw_window_remember_file(GFile *file);
void cw_window_open_recent(GtkWidget *window, const char *action, GVariant *uri);

/* cw-window-save.c: asks about unsaved work. Returns whether the window stays open for now. */
gboolean cw_window_holds_back(CwWindow *self);

/* cw-window-clipboard.c */
void cw_window_accept_drops(CwWindow *self);
