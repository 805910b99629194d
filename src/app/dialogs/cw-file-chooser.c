#include "cw-file-chooser.h"

typedef void (*Chosen)(gpointer owner, GFile *file);

static void on_response(GtkNativeDialog *chooser, int response, gpointer owner)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    Chosen chosen = *(Chosen *)g_object_get_data(G_OBJECT(chooser), "chosen");

    g_object_set_data(owner, "chooser", NULL);
    if (file)
        chosen(owner, file);
}

void cw_choose_file(GtkFileChooserNative *chooser, gpointer owner, Chosen chosen)
{
    /* GTK does not keep a native dialog alive. */
    g_object_set_data_full(owner, "chooser", chooser, g_object_unref);
    g_object_set_data_full(G_OBJECT(chooser), "chosen", g_memdup2(&chosen, sizeof chosen), g_free);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), owner, 0);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
