#include "cw-file-chooser.h"

#include "cw-disk.h"
#include <glib/gi18n.h>

/* The key of the parent's data that gives its Request. */
#define REQUEST_KEY "file-to-write"

typedef struct {
    CwFileChosen chosen;
    gboolean (*has_suffix)(GFile *file);
    const char *suffix; /* interned */
} Request;

static void on_chosen(gpointer parent, GFile *file)
{
    const Request *request = g_object_get_data(parent, REQUEST_KEY);
    g_autoptr(GFile) longer =
        request->has_suffix(file) ? NULL : cw_disk_add_suffix(file, request->suffix);

    if (!longer || !cw_disk_needs_consent(longer)) {
        request->chosen(parent, longer ? longer : file);
        return;
    }

    g_autoptr(GFile) folder = g_file_get_parent(longer);
    g_autofree char *base = g_file_get_basename(longer);
    g_autofree char *name = g_filename_display_name(base);

    cw_file_dialog_show(&(CwFileDialog){.kind = CW_FILE_DIALOG_SAVE,
                                        .title = _("Confirm the Name with Its Extension"),
                                        .folder = folder,
                                        .name = name},
                        parent, on_chosen);
}

void cw_choose_file_to_write(const CwFileDialog *dialog, GtkWindow *parent, CwFileChosen chosen,
                             gboolean (*has_suffix)(GFile *file), const char *suffix)
{
    Request request = {
        .chosen = chosen, .has_suffix = has_suffix, .suffix = g_intern_string(suffix)};

    g_object_set_data_full(G_OBJECT(parent), REQUEST_KEY, g_memdup2(&request, sizeof request),
                           g_free);
    cw_file_dialog_show(dialog, parent, on_chosen);
}
