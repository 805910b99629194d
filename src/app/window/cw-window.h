/* The window of one document. */
#pragma once

#include "cw-draft.h"
#include "cw-import.h"
#include "cw-page.h"
#include "cw-widget.h"

#define CW_TYPE_WINDOW (cw_window_get_type())
G_DECLARE_FINAL_TYPE(CwWindow, cw_window, CW, WINDOW, AdwApplicationWindow)

CwWindow *cw_window_new(GtkApplication *application);
CwWindow *cw_window_new_shown(GtkApplication *application);

/* For the application, once: everything that the user can ask of the window. */
void cw_window_add_actions(CwWindow *self);

/* These belong to the window. The title is that of the position shown, and may be NULL. */
CwPage *cw_window_get_page(CwWindow *self);
const char *cw_window_get_title(CwWindow *self);

/* Whether the user has hidden the values, in a game or in front of a class. */
gboolean cw_window_hides_values(CwWindow *self);

/* The text is plain. */
void cw_window_toast(CwWindow *self, const char *message);

/* Each of these opens here, or in a new window if this one has unsaved work. The first takes
 * `storage`, and returns that window. The second reads on another thread, and opens a file with
 * several positions in the chooser. */
CwWindow *cw_window_open_storage(CwWindow *self, CwStorage *storage);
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

/* Takes `draft`, and carries on with its work. */
gboolean cw_window_restore(CwWindow *self, CwDraft *draft, GError **error);

/* Brings the draft on disk up to date before it returns. */
void cw_window_write_draft(CwWindow *self);
