#include "config.h"

#include "cw-application.h"

#include "cw-appearance.h"
#include "cw-command-table.h"
#include "cw-deprecated.h"
#include "cw-examples.h"
#include "cw-job.h"
#include "cw-platform.h"
#include "cw-read.h"
#include "cw-replace.h"
#include "cw-window.h"
#include "resources.h"
#include <glib/gi18n.h>

struct _CwApplication {
    AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(CwApplication, cw_application, ADW_TYPE_APPLICATION)

CwApplication *cw_application_new(void)
{
    return g_object_new(CW_TYPE_APPLICATION, "application-id", CW_APP_ID, "flags",
                        G_APPLICATION_HANDLES_COMMAND_LINE | G_APPLICATION_HANDLES_OPEN, NULL);
}

/* A draft that cannot be read stays on disk, where its text may still be of use. The reason goes to
 * `command_line`, or if that is NULL to the log. */
static gboolean restore_drafts(GtkApplication *application, GApplicationCommandLine *command_line)
{
    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();
    gboolean any = FALSE;

    for (guint i = 0; i < drafts->len; i++) {
        g_autoptr(GError) error = NULL;
        CwWindow *window = cw_window_new(application);

        if (cw_document_file_restore(cw_window_get_file(window), drafts->pdata[i], &error)) {
            cw_window_toast(window, _("Your unsaved work has been restored"));
            gtk_window_present(GTK_WINDOW(window));
            any = TRUE;
        } else {
            gtk_window_destroy(GTK_WINDOW(window));
            if (command_line)
                g_application_command_line_printerr(command_line, "clockwise: %s\n",
                                                    error->message);
            else
                g_message("%s", error->message);
        }
    }
    return any;
}

/* An argument is a file if there is one of that name, and otherwise a position. */
static gboolean open_argument(GtkApplication *application, GApplicationCommandLine *command_line,
                              const char *argument)
{
    g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(command_line, argument);
    g_autoptr(GError) error = NULL;
    GFileType type = g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, NULL);

    if (type != G_FILE_TYPE_UNKNOWN && type != G_FILE_TYPE_DIRECTORY) {
        cw_window_open_file_apart(application, file);
        return TRUE;
    }
    g_autoptr(GPtrArray) notes = cw_notes_new();
    g_autoptr(CwPosition) position =
        cw_read_position_full(argument, (CwReadOptions){0}, notes, &error);
    if (!position) {
        g_autofree char *name = g_utf8_make_valid(argument, -1);
        g_autofree char *message =
            g_strdup_printf(_("“%s” is neither a file nor a position: %s"), name, error->message);

        g_application_command_line_printerr(command_line, "clockwise: %s\n", message);
        return FALSE;
    }

    g_autoptr(GBytes) text = g_bytes_new(argument, strlen(argument));
    cw_window_show_notes(
        cw_window_open_storage(cw_window_new(application), cw_storage_new(position)), notes, text);
    return TRUE;
}

static void open_example(GApplication *application)
{
    g_autoptr(CwStorage) examples = cw_examples_open("examples");
    CwWindow *window =
        cw_window_open_storage(cw_window_new(GTK_APPLICATION(application)),
                               cw_storage_new(((CwRecord *)examples->saved->pdata[0])->position));

    cw_document_set_sample(cw_window_get_document(window), TRUE);
}

static int cw_application_command_line(GApplication *application,
                                       GApplicationCommandLine *command_line)
{
    g_auto(GStrv) arguments = g_application_command_line_get_arguments(command_line, NULL);
    gboolean restored = restore_drafts(GTK_APPLICATION(application), command_line);
    gboolean all_opened = TRUE;

    for (guint i = 1; arguments[i]; i++)
        if (!g_str_equal(arguments[i], "--") &&
            !open_argument(GTK_APPLICATION(application), command_line, arguments[i]))
            all_opened = FALSE;
    if (!arguments[1] && !restored)
        open_example(application);
    return all_opened ? 0 : 1;
}

/* A desktop that starts the program through D-Bus calls this or cw_application_open(). */
static void cw_application_activate(GApplication *application)
{
    if (!restore_drafts(GTK_APPLICATION(application), NULL))
        open_example(application);
}

static void cw_application_open(GApplication *application, GFile **files, int count,
                                G_GNUC_UNUSED const char *hint)
{
    restore_drafts(GTK_APPLICATION(application), NULL);
    for (int i = 0; i < count; i++)
        cw_window_open_file_apart(GTK_APPLICATION(application), files[i]);
}

/* An argument such as -3/8 is a position, not an option, so "--" is put before the first. */
static gboolean cw_application_local_command_line(GApplication *application, char ***arguments,
                                                  int *status)
{
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    gboolean options_ended = FALSE;

    for (char **word = *arguments; *word; word++) {
        options_ended = options_ended || g_str_equal(*word, "--");
        if (!options_ended && **word == '-' && (*word)[1] != '-' && !g_ascii_isalpha((*word)[1])) {
            g_strv_builder_add(words, "--");
            options_ended = TRUE;
        }
        g_strv_builder_add(words, *word);
    }
    g_strfreev(*arguments);
    *arguments = g_strv_builder_end(words);
    return G_APPLICATION_CLASS(cw_application_parent_class)
        ->local_command_line(application, arguments, status);
}

static int cw_application_handle_local_options(G_GNUC_UNUSED GApplication *application,
                                               GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("clockwise %s\n", CW_VERSION);
    return 0;
}

static void new_window(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer application)
{
    cw_window_new_shown(application);
}

static void quit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                 gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
}

static void about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                  gpointer application)
{
    GtkWindow *window = cw_about_window_new();

    g_object_set(window, "transient-for", gtk_application_get_active_window(application),
                 "application-name", _("Clockwise"), "application-icon", CW_APP_ID, "version",
                 CW_VERSION, "comments",
                 _("Clockwise Hackenbush and Domino Shave, after A. Carvalho, M. A. "
                   "Huggan, R. J. Nowakowski and C. P. dos Santos, “Ordinal sums, "
                   "Clockwise Hackenbush, and Domino Shave”, arXiv:2011.11518."),
                 "translator-credits", _("translator-credits"), NULL);
    gtk_window_present(window);
}

/* Asked to stop by the system, the program leaves its drafts for the next launch. The watch
 * lasts as long as the process, so that a second request cannot cut the last save short. */
static gboolean on_stop(G_GNUC_UNUSED gpointer data)
{
    GApplication *application = g_application_get_default();

    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(application)); link;
         link = link->next)
        cw_document_file_write_draft(cw_window_get_file(link->data));
    g_application_quit(application);
    return G_SOURCE_CONTINUE;
}

static void cw_application_startup(GApplication *application)
{
    static const GActionEntry ACTIONS[] = {{"new", new_window}, {"quit", quit}, {"about", about}};

    G_APPLICATION_CLASS(cw_application_parent_class)->startup(application);
    cw_appearance_start();
    gtk_window_set_default_icon_name(CW_APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(application), ACTIONS, G_N_ELEMENTS(ACTIONS),
                                    application);
    cw_command_table_install();
    cw_platform_watch_for_stop(on_stop);
}

static void cw_application_shutdown(GApplication *application)
{
    cw_job_finish_all();
    cw_replace_wait();
    G_APPLICATION_CLASS(cw_application_parent_class)->shutdown(application);
}

static void cw_application_class_init(CwApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

    g_resources_register(cw_get_resource()); /* naming them keeps the linker from dropping them */
    application_class->startup = cw_application_startup;
    application_class->shutdown = cw_application_shutdown;
    application_class->activate = cw_application_activate;
    application_class->open = cw_application_open;
    application_class->command_line = cw_application_command_line;
    application_class->local_command_line = cw_application_local_command_line;
    application_class->handle_local_options = cw_application_handle_local_options;
}

static void cw_application_init(CwApplication *self)
{
    g_set_application_name(_("Clockwise"));
    g_application_set_option_context_parameter_string(G_APPLICATION(self),
                                                      _("[FILE or POSITION…]"));
    g_application_add_main_option(G_APPLICATION(self), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Print the version"), NULL);
}
