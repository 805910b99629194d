/* Opening, saving and closing, and the draft that keeps unsaved work. */
#include "cw-dialogs.h"
#include "cw-window-private.h"

#include <glib/gi18n.h>

#define DRAFT_MILLISECONDS 300
#define MAX_RECENT 10

gboolean cw_window_is_modified(CwWindow *self)
{
    return cw_storage_is_modified(self->storage, cw_document_get_drawing(self->document));
}

void cw_window_write_draft(CwWindow *self)
{
    g_autoptr(GError) error = NULL;

    g_clear_handle_id(&self->draft_timer, g_source_remove);
    if (!cw_window_is_modified(self))
        cw_draft_discard(self->draft);
    else if (!cw_draft_write(self->draft, self->storage, cw_document_get_drawing(self->document),
                             &error) &&
             !self->draft_failed) {
        g_autofree char *message =
            g_strdup_printf(_("Unsaved work cannot be kept safe from a crash: %s"), error->message);

        cw_window_toast(self, message);
    }
    self->draft_failed = error != NULL;
}

static gboolean on_draft_due(gpointer data)
{
    CW_WINDOW(data)->draft_timer = 0;
    cw_window_write_draft(data);
    return G_SOURCE_REMOVE;
}

/* Later edits do not put it off, so that steady work is saved too. */
void cw_window_schedule_draft(CwWindow *self)
{
    if (!self->draft_timer)
        self->draft_timer = g_timeout_add(DRAFT_MILLISECONDS, on_draft_due, self);
}

static void take_storage(CwWindow *self, CwStorage *storage, CwPosition *position)
{
    cw_storage_free(self->storage);
    self->storage = storage;
    cw_document_load(self->document, position);
}

gboolean cw_window_restore(CwWindow *self, CwDraft *draft, GError **error)
{
    g_autoptr(CwDraft) taken = draft;
    CwStorage *storage = NULL;
    g_autoptr(CwPosition) position = cw_draft_read(draft, &storage, error);

    if (!position)
        return FALSE;
    cw_draft_free(self->draft);
    self->draft = g_steal_pointer(&taken);
    take_storage(self, storage, position);
    cw_window_toast(self, _("Your unsaved work has been restored"));
    return TRUE;
}

void cw_window_open_storage(CwWindow *self, CwStorage *storage)
{
    CwWindow *target = cw_window_is_modified(self)
                           ? cw_window_new(gtk_window_get_application(GTK_WINDOW(self)))
                           : self;

    take_storage(target, storage, cw_file_entry(storage->contents, storage->index)->position);
    gtk_window_present(GTK_WINDOW(target));
}

static void remember(GFile *file)
{
    g_auto(GStrv) old = g_settings_get_strv(cw_settings(), "recent-files");
    g_autofree char *uri = g_file_get_uri(file);
    const char *recent[MAX_RECENT + 1] = {uri};

    for (guint i = 0, count = 1; old[i] && count < MAX_RECENT; i++)
        if (!g_str_equal(old[i], uri))
            recent[count++] = old[i];
    g_settings_set_strv(cw_settings(), "recent-files", recent);
}

void cw_window_open_file(CwWindow *self, GFile *file)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = cw_disk_read(file, &error);
    CwFile *contents = bytes ? cw_disk_parse(bytes, &error) : NULL;
    g_autofree char *name = g_file_get_parse_name(file);

    if (!contents) {
        g_autofree char *message = g_strdup_printf("%s\n\n%s", name, error->message);

        cw_show_error(GTK_WINDOW(self), _("Could Not Open the File"), message);
        return;
    }
    remember(file);
    if (contents->entries->len <= 1)
        cw_window_open_storage(self, cw_storage_new_for_entry(file, contents, 0));
    else
        cw_gallery_show_file(self, file, contents);
}

static void add_filter(GtkFileChooserNative *chooser, const char *name, const char *const *patterns)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    for (; *patterns; patterns++)
        gtk_file_filter_add_pattern(filter, *patterns);
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(chooser), filter);
}

static void open_chosen(gpointer window, GFile *file)
{
    cw_window_open_file(window, file);
}

CW_ACTION(open_file)
{
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(_("Open"), window, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

    add_filter(chooser, _("Positions, tables and exported images"),
               (const char *[]){"*.clockwise", "*.csv", "*.tsv", "*.txt", "*.json", "*.png",
                                "*.svg", NULL});
    add_filter(chooser, _("All files"), (const char *[]){"*", NULL});
    cw_choose_file(chooser, window, open_chosen);
}

CW_ACTION(open_recent)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));

    cw_window_open_file(window, file);
}

static void list_recent(CwWindow *self)
{
    g_auto(GStrv) uris = g_settings_get_strv(cw_settings(), "recent-files");
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; uris[i]; i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(uris[i]);
        g_autofree char *base = g_file_get_basename(file);
        g_autofree char *name = g_filename_display_name(base ? base : uris[i]);
        g_autoptr(GString) label = g_string_new(name);

        g_string_replace(label, "_", "__", 0); /* which would mark a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-recent", "s", uris[i]);
        g_menu_append_item(menu, item);
    }
    adw_split_button_set_menu_model(self->open_button, uris[0] ? G_MENU_MODEL(menu) : NULL);
}

static GtkWidget *ask(CwWindow *self, const char *heading, const char *body, GCallback responded)
{
    GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(self), heading, body);

    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "cancel", _("_Cancel"));
    adw_message_dialog_set_close_response(ADW_MESSAGE_DIALOG(dialog), "cancel");
    g_signal_connect_object(dialog, "response", responded, self, 0);
    return dialog;
}

static void offer(GtkWidget *dialog, const char *response, const char *label,
                  AdwResponseAppearance appearance)
{
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), response, label);
    adw_message_dialog_set_response_appearance(ADW_MESSAGE_DIALOG(dialog), response, appearance);
    if (appearance == ADW_RESPONSE_SUGGESTED) {
        adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), response);
        gtk_window_present(GTK_WINDOW(dialog));
    }
}

static void finish_saving(CwWindow *self, const GError *error)
{
    if (error) {
        g_autofree char *message =
            g_strdup_printf("%s\n\n%s", error->message,
                            _("Your work is still here, and the old file is unchanged."));

        cw_show_error(GTK_WINDOW(self), _("Could Not Save"), message);
        return;
    }
    remember(self->storage->file);
    cw_window_update_title(self);
    cw_window_write_draft(self);
    cw_window_toast(self, _("Saved"));
    if (self->close_after_saving)
        gtk_window_close(GTK_WINDOW(self));
}

static void save_chosen(gpointer window, GFile *chosen)
{
    CwWindow *self = window;
    g_autoptr(GError) error = NULL;
    g_autoptr(GFile) file = cw_disk_add_suffix(chosen, CW_FILE_SUFFIX, &error);

    if (file)
        cw_storage_save_as(self->storage, file, cw_document_get_drawing(self->document), &error);
    finish_saving(self, error);
}

static void choose_and_save(CwWindow *self)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        _("Save As"), GTK_WINDOW(self), GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
    g_autofree char *name = g_strconcat(_("position"), CW_FILE_SUFFIX, NULL);

    if (self->storage->file)
        gtk_file_chooser_set_file(GTK_FILE_CHOOSER(chooser), self->storage->file, NULL);
    else
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    cw_choose_file(chooser, self, save_chosen);
}

static void save(CwWindow *self, gboolean overwrite);

static void on_conflict_answered(G_GNUC_UNUSED GtkWidget *dialog, const char *response,
                                 CwWindow *self)
{
    if (g_str_equal(response, "overwrite"))
        save(self, TRUE);
    else if (g_str_equal(response, "save-as"))
        choose_and_save(self);
}

static void save(CwWindow *self, gboolean overwrite)
{
    g_autoptr(GError) error = NULL;

    if (!self->storage->file) {
        choose_and_save(self);
        return;
    }
    cw_storage_save(self->storage, cw_document_get_drawing(self->document), overwrite, &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        GtkWidget *dialog =
            ask(self, _("The File Has Changed"), error->message, G_CALLBACK(on_conflict_answered));

        offer(dialog, "overwrite", _("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE);
        offer(dialog, "save-as", _("Save _As…"), ADW_RESPONSE_SUGGESTED);
    } else {
        finish_saving(self, error);
    }
}

CW_ACTION(save_file)
{
    CW_WINDOW(window)->close_after_saving = FALSE;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "save"))
        save(window, FALSE);
    else
        choose_and_save(window);
}

static void on_close_answered(G_GNUC_UNUSED GtkWidget *dialog, const char *response, CwWindow *self)
{
    self->discarding = g_str_equal(response, "discard");
    self->close_after_saving = g_str_equal(response, "save");
    if (self->discarding)
        gtk_window_close(GTK_WINDOW(self));
    else if (self->close_after_saving)
        save(self, FALSE);
}

gboolean cw_window_confirm_close(CwWindow *self)
{
    if (self->discarding || !cw_window_is_modified(self))
        return TRUE;

    GtkWidget *dialog = ask(self, _("Save Changes?"),
                            _("The drawing has changes that will be lost if they are not saved."),
                            G_CALLBACK(on_close_answered));
    offer(dialog, "discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE);
    offer(dialog, "save", _("_Save"), ADW_RESPONSE_SUGGESTED);
    return FALSE;
}

static void on_title_answered(AdwMessageDialog *dialog, const char *response, CwWindow *self)
{
    g_autofree char *title = g_strstrip(
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog)))));

    if (!g_str_equal(response, "set"))
        return;
    g_free(self->storage->title);
    self->storage->title = *title ? g_steal_pointer(&title) : NULL;
    cw_window_update_title(self);
    cw_window_schedule_draft(self);
}

CW_ACTION(set_title)
{
    const char *title = cw_window_get_title(window);
    GtkWidget *dialog =
        ask(window, _("Title"),
            _("It is saved with the position, and put into exported figures as their title."),
            G_CALLBACK(on_title_answered));
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", title ? title : "", "activates-default", TRUE, NULL);

    adw_message_dialog_set_extra_child(ADW_MESSAGE_DIALOG(dialog), entry);
    offer(dialog, "set", _("_Set Title"), ADW_RESPONSE_SUGGESTED);
    gtk_widget_grab_focus(entry);
}

void cw_window_add_file_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {{"open", open_file},
                                           {"open-recent", open_recent, "s"},
                                           {"save", save_file},
                                           {"save-as", save_file},
                                           {"title", set_title}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    g_signal_connect_object(cw_settings(), "changed::recent-files", G_CALLBACK(list_recent), self,
                            G_CONNECT_SWAPPED);
    list_recent(self);
}
