#include "cw-file-chooser.h"

#include "cw-disk.h"
#include <glib/gi18n.h>

typedef struct {
    CwFileChosen chosen;
    gboolean (*has_suffix)(GFile *file); /* NULL if any name will do */
    const char *suffix;                  /* interned */
} Request;

static void ask_again(GtkNativeDialog *chooser, GFile *file)
{
    g_autoptr(GFile) folder = g_file_get_parent(file);
    g_autofree char *base = g_file_get_basename(file);
    g_autofree char *name = g_filename_display_name(base);

    gtk_native_dialog_set_title(chooser, _("Confirm the Name with Its Extension"));
    if (folder)
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    gtk_native_dialog_show(chooser);
}

static void on_response(GtkNativeDialog *chooser, int response, gpointer owner)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    Request request = *(Request *)g_object_get_data(G_OBJECT(chooser), "request");

    if (file && request.has_suffix && !request.has_suffix(file)) {
        g_autoptr(GFile) bare = g_steal_pointer(&file);

        file = cw_disk_add_suffix(bare, request.suffix);
        if (cw_disk_needs_consent(file)) {
            ask_again(chooser, file);
            return;
        }
    }
    g_object_set_data(owner, "chooser", NULL);
    if (file)
        request.chosen(owner, file);
}

void cw_choose_file_to_write(GtkFileChooserNative *chooser, gpointer owner, CwFileChosen chosen,
                             gboolean (*has_suffix)(GFile *file), const char *suffix)
{
    Request request = {chosen, has_suffix, g_intern_string(suffix)};

    /* GTK does not keep a native dialog alive. */
    g_object_set_data_full(owner, "chooser", chooser, g_object_unref);
    g_object_set_data_full(G_OBJECT(chooser), "request", g_memdup2(&request, sizeof request),
                           g_free);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), owner, 0);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void cw_choose_file(GtkFileChooserNative *chooser, gpointer owner, CwFileChosen chosen)
{
    cw_choose_file_to_write(chooser, owner, chosen, NULL, NULL);
}
