/* Saving, on another thread; and the questions that saving and closing ask. */
#include "cw-alert.h"
#include "cw-window-private.h"

#include "cw-file-chooser.h"
#include "cw-scanner.h"
#include <glib/gi18n.h>

typedef struct {
    CwStorage *storage; /* a copy */
    CwPosition *position;
    GFile *chosen; /* NULL to save in place */
    CwSaveMode mode;
} Request;

static void free_request(gpointer data)
{
    Request *request = data;

    g_clear_pointer(&request->storage, cw_storage_free);
    cw_position_unref(request->position);
    g_clear_object(&request->chosen);
    g_free(request);
}

static gpointer write_file(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    Request *request = data;
    gboolean saved =
        request->chosen
            ? cw_storage_save_as(request->storage, request->chosen, request->position, error)
            : cw_storage_save(request->storage, request->position, request->mode, error);

    return saved ? g_steal_pointer(&request->storage) : NULL;
}

static void finish_saving(gpointer window, gpointer result, const GError *error);

/* One save follows another, for each starts from what the last one wrote. */
static void start_saving(CwWindow *self, GFile *chosen, CwSaveMode mode)
{
    static const CwJobKind KIND = {write_file, finish_saving, free_request,
                                   (GDestroyNotify)cw_storage_free};

    if (self->saving) {
        self->saves_again = TRUE;
        g_set_object(&self->next_file, chosen);
        return;
    }
    Request request = {cw_storage_copy(self->storage),
                       cw_position_ref(cw_page_get_drawing(self->page)),
                       chosen ? g_object_ref(chosen) : NULL, mode};
    cw_job_start(&self->saving, &KIND, g_memdup2(&request, sizeof request), self);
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
    g_autofree char *name = g_strconcat(_("position"), CW_FILE_SUFFIX, NULL);
    g_autoptr(GFile) folder = self->storage->file ? g_file_get_parent(self->storage->file) : NULL;

    if (folder && elsewhere)
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    if (folder && !elsewhere)
        gtk_file_chooser_set_file(GTK_FILE_CHOOSER(chooser), self->storage->file, NULL);
    else
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    self->closes_when_chosen = then_close;
    cw_choose_file_to_write(chooser, self, save_chosen, cw_disk_is_ours, CW_FILE_SUFFIX);
}

static void save(CwWindow *self, gboolean then_close)
{
    if (!self->storage->file && !self->saving) {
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
        conflict ? _("Keep Both adds your drawing as a new line at the end, and changes no other "
                     "line. Save As writes another file, and leaves this one as it is.")
                 : _("Your work is still here, and the old file is unchanged."));

    cw_alert_ask(GTK_WINDOW(self), conflict ? _("The File Has Changed") : _("Could Not Save"), body,
                 NULL, conflict ? ON_CONFLICT : ON_FAILURE);
}

static void go_on(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    if (CW_WINDOW(window)->closes_when_saved)
        gtk_window_close(window);
}

static void report_mistake(CwWindow *self)
{
    static const CwChoice CHOICES[] = {{N_("_Close"), NULL, go_on}, {NULL}};
    g_autofree char *body = g_strdup_printf(
        "%s\n\n%s",
        _("Your drawing is saved, and the other lines are kept. But one that was written elsewhere "
          "has a mistake, and the file will not open until that is mended in a text editor."),
        self->storage->mistake);

    cw_alert_ask(GTK_WINDOW(self), _("Another Line Has a Mistake"), body, NULL, CHOICES);
}

static void report_success(CwWindow *self)
{
    const char *title = self->storage->title;
    g_autofree char *kept = title && !cw_page_get_title(self->page).text
                                ? cw_excerpt(title, title + strlen(title))
                                : NULL;
    g_autofree char *message =
        kept ? g_strdup_printf(_("Saved. In the file, its title is still “%s”"), kept) : NULL;

    cw_window_toast(self, message ? message : _("Saved"));
}

static void finish_saving(gpointer window, gpointer result, const GError *error)
{
    CwWindow *self = window;
    g_autoptr(GFile) next = g_steal_pointer(&self->next_file);
    gboolean again = self->saves_again;
    CwStorage *storage = result;

    self->saves_again = FALSE;
    if (!storage) {
        report_failure(self, error);
        return;
    }
    cw_storage_free(self->storage);
    self->storage = storage;
    cw_window_remember_file(storage->file);
    cw_window_update_title(self);
    cw_window_update_draft(self);
    if (again)
        start_saving(self, next, CW_SAVE_IN_PLACE);
    else if (storage->mistake)
        report_mistake(self);
    else if (self->closes_when_saved)
        gtk_window_close(GTK_WINDOW(self));
    else
        report_success(self);
}

CW_ACTION(save_file)
{
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "save"))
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

    self->closes_when_saved = self->saving != NULL;
    if (self->saving || self->discarding || !cw_window_is_modified(self))
        return self->saving != NULL;
    cw_alert_ask(GTK_WINDOW(self), _("Save Changes?"),
                 _("The drawing has changes that will be lost if they are not saved."), NULL,
                 CHOICES);
    return TRUE;
}

static void choose_title(GtkWindow *window, const char *typed)
{
    CwWindow *self = CW_WINDOW(window);
    g_autofree char *title = g_strstrip(g_strdup(typed));

    cw_page_set_title(self->page, *title ? title : NULL);
    cw_window_schedule_draft(self);
}

CW_ACTION(set_title)
{
    static const CwChoice CHOICES[] = {
        {N_("_Cancel")}, {N_("_Set Title"), "suggested-action", choose_title}, {NULL}};
    const char *title = CW_WINDOW(window)->storage->title;

    cw_alert_ask(window, _("Title"),
                 _("It is saved with the position. Exported files store it, but do not draw it."),
                 title ? title : "", CHOICES);
}

void cw_window_add_save_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {
        {"save", save_file}, {"save-as", save_file}, {"title", set_title}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);
}
