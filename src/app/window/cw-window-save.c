/* The questions that saving and closing ask. */
#include "cw-alert.h"
#include "cw-window-private.h"

#include "cw-disk.h"
#include "cw-file-chooser.h"
#include "cw-scanner.h"
#include "cw-title.h"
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
    start_saving(window, chosen, CW_SAVE_OR_ASK);
}

/* With `elsewhere`, the name that is offered is not that of the file itself. */
static void choose_file(CwWindow *self, gboolean elsewhere, gboolean then_close)
{
    g_autofree char *name = g_strconcat(
        cw_document_count(self->document) > 1 ? _("pages") : _("position"), CW_FILE_SUFFIX, NULL);
    g_autoptr(GFile) folder =
        storage_of(self)->file ? g_file_get_parent(storage_of(self)->file) : NULL;
    CwFileDialog dialog = {.kind = CW_FILE_DIALOG_SAVE, .title = _("Save As")};

    if (folder && !elsewhere) {
        dialog.file = storage_of(self)->file;
    } else {
        dialog.folder = folder;
        dialog.name = name;
    }
    self->closes_when_chosen = then_close;
    cw_choose_file_to_write(&dialog, GTK_WINDOW(self), save_chosen, cw_disk_is_ours,
                            CW_FILE_SUFFIX);
}

static void save(CwWindow *self, gboolean then_close)
{
    if (!storage_of(self)->file && !cw_document_file_is_saving(self->file)) {
        choose_file(self, FALSE, then_close);
        return;
    }
    self->closes_when_saved = then_close;
    start_saving(self, NULL, CW_SAVE_OR_ASK);
}

static void choose_to_keep(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    start_saving(CW_WINDOW(window), NULL, CW_SAVE_KEEPING);
}

static void choose_to_drop(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    start_saving(CW_WINDOW(window), NULL, CW_SAVE_DROPPING);
}

static void choose_another_file(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    choose_file(CW_WINDOW(window), TRUE, CW_WINDOW(window)->closes_when_saved);
}

static void report_failure(CwWindow *self, const GError *error)
{
    static const CwChoice ON_CONFLICT[] = {
        {.label = N_("_Cancel")},
        {.label = N_("Save _As…"), .chosen = choose_another_file},
        {.label = N_("_Keep Both"), .style = "suggested-action", .chosen = choose_to_keep},
        {NULL}};
    static const CwChoice ON_MISSING[] = {
        {.label = N_("_Cancel")},
        {.label = N_("Save _As…"), .chosen = choose_another_file},
        {.label = N_("_Remove Pages"), .style = "destructive-action", .chosen = choose_to_drop},
        {.label = N_("_Keep Pages"), .style = "suggested-action", .chosen = choose_to_keep},
        {NULL}};
    static const CwChoice ON_FAILURE[] = {{.label = N_("_Cancel")},
                                          {.label = N_("Save _As…"), .chosen = choose_another_file},
                                          {NULL}};
    const CwChoice *choices = ON_FAILURE;
    const char *advice = _("Your work is still here, and the old file is unchanged.");

    if (g_error_matches(error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_CONFLICT)) {
        choices = ON_CONFLICT;
        advice = _("Keep Both adds your version, and keeps the other one too. Save As "
                   "writes another file, and leaves this one as it is.");
    } else if (g_error_matches(error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_MISSING)) {
        choices = ON_MISSING;
        advice = _("This window may hold the last copy. Keep Pages writes the missing pages back "
                   "into the file. Remove Pages takes them out of this window too. Pages that you "
                   "have edited are kept either way.");
    }

    g_autofree char *body = g_strdup_printf("%s\n\n%s", error->message, advice);

    cw_alert_ask(GTK_WINDOW(self),
                 choices == ON_FAILURE ? _("Could Not Save") : _("The File Has Changed"), body,
                 NULL, choices);
}

static void report_success(CwWindow *self)
{
    const GPtrArray *saved = storage_of(self)->saved;
    guint index = cw_document_get_index(self->document);
    g_autofree char *title =
        cw_title_to_plain(index < saved->len ? ((CwRecord *)saved->pdata[index])->title : NULL);
    g_autofree char *kept = title && !cw_page_get_title(cw_window_get_page(self)).text
                                ? cw_excerpt(title, title + strlen(title))
                                : NULL;
    g_autofree char *message =
        kept ? g_strdup_printf(_("Saved. In the file, its title is still “%s”"), kept) : NULL;
    const char *news = cw_document_file_get_news(self->file);
    g_autofree char *with_news = news ? g_strdup_printf(_("Saved. %s"), news) : NULL;

    if (with_news)
        cw_window_toast(self, with_news);
    else if (storage_of(self)->is_merged)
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

void cw_run_save(const CwCall *call)
{
    save(cw_call_window(call), FALSE);
}

void cw_run_save_as(const CwCall *call)
{
    choose_file(cw_call_window(call), FALSE, FALSE);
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

gboolean cw_window_holds_back(CwWindow *self)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")},
        {.label = N_("_Discard"), .style = "destructive-action", .chosen = choose_to_discard},
        {.label = N_("_Save"), .style = "suggested-action", .chosen = choose_to_save},
        {NULL}};

    self->closes_when_saved = cw_document_file_is_saving(self->file);
    if (cw_document_file_is_saving(self->file) || self->discarding ||
        !cw_document_file_is_modified(self->file))
        return cw_document_file_is_saving(self->file);
    cw_alert_ask(GTK_WINDOW(self), _("Save Changes?"),
                 cw_document_file_lacks_pages(self->file)
                     ? _("Pages have gone from the file, and this window may hold their last copy.")
                     : _("The document has changes that will be lost if they are not saved."),
                 NULL, CHOICES);
    return TRUE;
}
