/* The window of one document. */
#pragma once

#include "cw-document-file.h"
#include "cw-export-request.h"
#include "cw-incoming.h"
#include "cw-view-state.h"
#include "cw-widget.h"

#define CW_TYPE_WINDOW (cw_window_get_type())
G_DECLARE_FINAL_TYPE(CwWindow, cw_window, CW, WINDOW, AdwApplicationWindow)

CwWindow *cw_window_new(GtkApplication *application);
CwWindow *cw_window_new_shown(GtkApplication *application);

/* Each of these belongs to the window. */
CwDocument *cw_window_get_document(CwWindow *self);
CwDocumentFile *cw_window_get_file(CwWindow *self);
CwViewState *cw_window_get_state(CwWindow *self);

static inline CwPage *cw_window_get_page(CwWindow *self)
{
    return cw_document_get_page(cw_window_get_document(self));
}

/* The title of the position that is shown, or NULL. */
const char *cw_window_get_title(CwWindow *self);

/* Shows a message, in plain text, for a few seconds. */
void cw_window_toast(CwWindow *self, const char *message);

/* Takes `storage`, and opens it here or, if this window has unsaved work, in a new one. Returns the
 * window that shows it. */
CwWindow *cw_window_open_storage(CwWindow *self, CwStorage *storage);

/* If what was read is an equation of pictures, shows it in the calculator and returns TRUE. */
gboolean cw_window_open_equation(CwWindow *self, const CwFile *contents);

/* Reads a file on another thread, and then opens it as cw_window_open_incoming() does; the second
 * does so in a new window. If a window has unsaved work on that file, they show it instead. */
void cw_window_open_file(CwWindow *self, GFile *file);
void cw_window_open_file_apart(GtkApplication *application, GFile *file);

/* Opens what has been read from a file without error. */
void cw_window_open_incoming(CwWindow *self, GFile *file, CwIncoming *incoming);

/* Opens one of the documents of cw-examples.h: here if nothing would be lost, not even by undo. */
void cw_window_open_example(CwWindow *self, const char *name);

/* The records of the selected pages, with their numbers, in a new array. */
GPtrArray *cw_window_list_selected(CwWindow *self);

/* Adds pages after the selected ones, as one step to undo. */
void cw_window_add_pages(CwWindow *self, const GPtrArray *records);

/* Says how the text of the position was read, if that was in doubt. */
void cw_window_show_notes(CwWindow *self, const GPtrArray *notes, GBytes *text);

/* What one pasted position becomes. Several always become pages. */
typedef enum { CW_PASTE_AS_DRAWING, CW_PASTE_AS_BRANCH, CW_PASTE_AS_PAGES } CwPasting;

/* Pastes, as one step to undo, or shows the error. */
void cw_window_paste(CwWindow *self, CwIncoming *incoming, CwPasting how);

/* Takes a request, lays it out on paper, and shows the printer's dialog. */
void cw_window_print(CwWindow *self, CwExportRequest *request);
