/* The window of one document. */
#pragma once

#include "cw-document-file.h"
#include "cw-import.h"
#include "cw-widget.h"

#define CW_TYPE_WINDOW (cw_window_get_type())
G_DECLARE_FINAL_TYPE(CwWindow, cw_window, CW, WINDOW, AdwApplicationWindow)

CwWindow *cw_window_new(GtkApplication *application);
CwWindow *cw_window_new_shown(GtkApplication *application);

/* Gives a new window all its actions. The application calls it once for each. */
void cw_window_add_actions(CwWindow *self);

/* Each of these belongs to the window. */
CwDocument *cw_window_get_document(CwWindow *self);
CwDocumentFile *cw_window_get_file(CwWindow *self);

static inline CwPage *cw_window_get_page(CwWindow *self)
{
    return cw_document_get_page(cw_window_get_document(self));
}

/* The title of the position that is shown, or NULL. */
const char *cw_window_get_title(CwWindow *self);

/* Whether the user has hidden the values, in a game or in front of a class. */
gboolean cw_window_hides_values(CwWindow *self);

/* Shows a message, in plain text, for a few seconds. */
void cw_window_toast(CwWindow *self, const char *message);

/* Takes `storage`, and opens it here or, if this window has unsaved work, in a new one. Returns the
 * window that shows it. */
CwWindow *cw_window_open_storage(CwWindow *self, CwStorage *storage);

/* Reads a file on another thread, and then opens it as cw_window_open_import() does. */
void cw_window_open_file(CwWindow *self, GFile *file);

/* Opens what has been read from a file without error. Several positions open in the chooser, which
 * takes the import's contents. */
void cw_window_open_import(CwWindow *self, GFile *file, CwImport *import);

/* Opens `storage` as cw_window_open_storage() does, with a title that goes at the first edit. */
CwWindow *cw_window_open_example(CwWindow *self, CwStorage *storage);

/* Says how the text of the position was read, if that was in doubt. */
void cw_window_show_notes(CwWindow *self, const GPtrArray *notes, GBytes *text);

/* One position replaces the drawing or, with `grafts`, joins it as a branch; either is a step to
 * undo. Several open in the chooser, which takes the import's contents. An error is shown. */
void cw_window_paste(CwWindow *self, CwImport *import, gboolean grafts);
