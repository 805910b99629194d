/* The questions that saving and closing ask. */
#include "cw-alert.h"
#include "cw-window-private.h"

#include "cw-disk.h"
#include "cw-file-chooser.h"
#include "cw-scanner.h"
#include <glib/gi18n.h>

static void finish_saving(gpointer window, const GError *error);

static void start_saving(CwWindow *self, GFile *chosen, CwSaveMode mode)
{
    cw_document_file_save(self->file, chosen, mode, finish_saving, self);
}

static const CwStorage *storage_of(CwWindow *self)
{
    return cw_document_file_get_storage(self->file);
}

static void save_chosen(gpointer window, GFile *chosen)
{
    CW_WINDOW(window)->closes_when_saved = CW_WINDOW(window)->closes_when_chosen;
    start_saving(window, chosen, CW_SAVE_IN_PLACE);
}

/* With `elsewhere`, the name that is offered is not that of the file itself. */
static void choose_file(CwWindow *self, gboolean elsewhere, gboolean then_close)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        _("Save As"), GTK_WINDOW(self), GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
    g_autofree char *name = g_strconcat(
        cw_document_count(self->document) > 1 ? _("pages") : _("position"), CW_FILE_SUFFIX, NULL);
    g_autoptr(GFile) folder =
        storage_of(self)->file ? g_file_get_parent(storage_of(self)->file) : NULL;

    if (folder && elsewhere)
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    if (folder && !elsewhere)
        gtk_file_chooser_set_file(GTK_FILE_CHOOSER(chooser), storage_of(self)->file, NULL);
    else
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    self->closes_when_chosen = then_close;
    cw_choose_file_to_write(chooser, self, save_chosen, cw_disk_is_ours, CW_FILE_SUFFIX);
}

static void save(CwWindow *self, gboolean then_close)
{
    if (!storage_of(self)->file && !cw_document_file_is_saving(self->file)) {
        choose_file(self, FALSE, then_close);
        return;
    }
    self->closes_when_saved = then_close;
    start_saving(self, NULL, CW_SAVE_IN_PLACE);
}

static void choose_to_add(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    start_saving(CW_WINDOW(window), NULL, CW_SAVE_OR_ADD);
}

static void choose_another_file(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    choose_file(CW_WINDOW(window), TRUE, CW_WINDOW(window)->closes_when_saved);
}

static void report_failure(CwWindow *self, const GError *error)
{
    static const CwChoice ON_CONFLICT[] = {{N_("_Cancel")},
                                           {N_("Save _As…"), NULL, choose_another_file},
                                           {N_("_Keep Both"), "suggested-action", choose_to_add},
                                           {NULL}};
    static const CwChoice ON_FAILURE[] = {
        {N_("_Cancel")}, {N_("Save _As…"), NULL, choose_another_file}, {NULL}};
    gboolean conflict = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
    g_autofree char *body = g_strdup_printf(
        "%s\n\n%s", error->message,
        conflict ? _("Keep Both adds your page as a new line at the end, and changes no other "
                     "line. Save As writes another file, and leaves this one as it is.")
                 : _("Your work is still here, and the old file is unchanged."));

    cw_alert_ask(GTK_WINDOW(self), conflict ? _("The File Has Changed") : _("Could Not Save"), body,
                 NULL, conflict ? ON_CONFLICT : ON_FAILURE);
}

static void report_success(CwWindow *self)
{
    const GPtrArray *saved = storage_of(self)->saved;
    guint index = cw_document_get_index(self->document);
    const char *title = index < saved->len ? ((CwRecord *)saved->pdata[index])->title : NULL;
    g_autofree char *kept = title && !cw_page_get_title(cw_window_get_page(self)).text
                                ? cw_excerpt(title, title + strlen(title))
                                : NULL;
    g_autofree char *message =
        kept ? g_strdup_printf(_("Saved. In the file, its title is still “%s”"), kept) : NULL;

    if (storage_of(self)->is_merged)
        cw_window_toast(self,
                        _("Saved, together with the changes that were made to the file elsewhere"));
    else
        cw_window_toast(self, message ? message : _("Saved"));
}

static void finish_saving(gpointer window, const GError *error)
{
    CwWindow *self = window;

    cw_window_update_title(self);
    if (error) {
        report_failure(self, error);
        return;
    }
    cw_window_remember_file(storage_of(self)->file);
    if (self->closes_when_saved)
        gtk_window_close(GTK_WINDOW(self));
    else
        report_success(self);
}

CW_ACTION(save_file)
{
    if (cw_action_is(action, "save"))
        save(window, FALSE);
    else
        choose_file(window, FALSE, FALSE);
}

static void choose_to_discard(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    CW_WINDOW(window)->discarding = TRUE;
    gtk_window_close(window);
}

static void choose_to_save(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    save(CW_WINDOW(window), TRUE);
}

/* Returns whether the window stays open. */
static gboolean on_close_request(CwWindow *self)
{
    static const CwChoice CHOICES[] = {{N_("_Cancel")},
                                       {N_("_Discard"), "destructive-action", choose_to_discard},
                                       {N_("_Save"), "suggested-action", choose_to_save},
                                       {NULL}};

    self->closes_when_saved = cw_document_file_is_saving(self->file);
    if (cw_document_file_is_saving(self->file) || self->discarding ||
        !cw_document_file_is_modified(self->file))
        return cw_document_file_is_saving(self->file);
    cw_alert_ask(GTK_WINDOW(self), _("Save Changes?"),
                 _("The document has changes that will be lost if they are not saved."), NULL,
                 CHOICES);
    return TRUE;
}

static void choose_title(GtkWindow *window, const char *typed)
{
    CwWindow *self = CW_WINDOW(window);
    g_autofree char *title = g_strstrip(g_strdup(typed));

    cw_page_set_title(cw_window_get_page(self), *title ? title : NULL);
}

CW_ACTION(set_title)
{
    static const CwChoice CHOICES[] = {
        {N_("_Cancel")}, {N_("_Set Title"), "suggested-action", choose_title}, {NULL}};
    const char *title = cw_page_get_title(cw_window_get_page(window)).text;

    cw_alert_ask(window, _("Title"),
                 _("It is saved with the page, and shown in a presentation and on sheets."),
                 title ? title : "", CHOICES);
}

void cw_window_add_save_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {
        {"save", save_file}, {"save-as", save_file}, {"title", set_title}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);
}
