/* clockwise-cli: finds the command, reads its input, and prints each answer or error. */
#include "config.h"

#include "cw-arguments.h"
#include "cw-command.h"
#include "cw-decode.h"
#include "cw-disk.h"
#include "cw-limits.h"
#include "cw-paths.h"
#include "cw-progress.h"
#include "cw-read.h"
#include "cw-rule-options.h"
#include "cw-thread.h"
#include <errno.h>
#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <stdio.h>

static const CwCommand *const COMMANDS[] = {
    &cw_value_command,     &cw_outcome_command, &cw_tree_command,   &cw_normalize_command,
    &cw_decompose_command, &cw_explain_command, &cw_calc_command,   &cw_moves_command,
    &cw_compare_command,   &cw_hetyei_command,  &cw_census_command, &cw_export_command,
};

typedef struct {
    char **words; /* the arguments */
    const CwCommand *command;
    gboolean json, version;
    char *file;
    double budget;
    CwReadOptions read_options;
    GPtrArray *notes; /* waiting to be printed */
    CwExit status;
} Run;

static void say(const char *file, const char *message)
{
    g_autofree char *name = file ? g_filename_display_name(file) : NULL;
    g_autofree char *valid = g_utf8_make_valid(message, -1);

    if (name)
        fprintf(stderr, "clockwise-cli: %s: %s\n",
                g_str_equal(name, "-") ? _("standard input") : name, valid);
    else
        fprintf(stderr, "clockwise-cli: %s\n", valid);
}

/* Appends advice on the options that could do away with an error or a note. */
static void add_advice(const Run *self, const GError *error, GString *message)
{
    if (error->domain == G_OPTION_ERROR)
        g_string_append_printf(message, "\n%s", _("Try “clockwise-cli --help”."));
    if (cw_error_is_list(error))
        g_string_append_printf(message, "\n%s",
                               self->read_options.list == CW_LIST_EDGES
                                   ? _("“--ground VERTEX” names the ground.")
                                   : _("“--as edges” reads a list of edges, in which one without a "
                                       "colour is green; “--ground VERTEX” names its ground."));
    if (cw_error_is_budget(error) && self->budget * 4 <= CW_MAX_BUDGET_FACTOR) {
        g_string_append_c(message, '\n');
        g_string_append_printf(message, _("“--budget %u” allows more time and memory."),
                               (guint)MAX(self->budget * 4, 1));
    }
}

static void say_notes(const Run *self, GPtrArray *notes)
{
    for (guint i = 0; i < notes->len; i++) {
        const GError *note = notes->pdata[i];
        g_autoptr(GString) message = g_string_new(note->message);

        add_advice(self, note, message);
        say(self->file, message->str);
    }
    g_ptr_array_set_size(notes, 0);
}

/* Prints an error and sets the exit status. `line` is the position's line in its file, or 0. */
static void report(Run *self, guint line, const GError *error)
{
    g_autoptr(GString) message = g_string_new(error->message);
    gboolean usage = error->domain == G_OPTION_ERROR;

    if (line > 0 && !cw_text_error_place(error) && error->domain != G_IO_ERROR)
        g_string_printf(message, _("line %u, column %u: %s"), line, 1, error->message);
    add_advice(self, error, message);
    say(usage || error->domain == G_IO_ERROR ? NULL : self->file, message->str);
    self->status = MAX(self->status, usage ? CW_EXIT_USAGE : CW_EXIT_FAILED);
}

static void print_json(JsonBuilder *builder)
{
    g_autoptr(JsonNode) root = json_builder_get_root(json_builder_end_object(builder));
    g_autofree char *line = json_to_string(root, FALSE);

    /* json-glib leaves U+001F as it is, which JSON forbids. */
    for (const char *at = line; *at; at++)
        if (*at == '\x1F')
            fputs("\\u001f", stdout);
        else
            putchar(*at);
    putchar('\n');
}

/* What one answer is about. The command uses one of the first four fields. */
typedef struct {
    const CwRecord *record;
    const GPtrArray *records;
    CwScanner *line;
    char **operands;
    guint number; /* the line in the file, or 0 */
} Input;

/* Runs the command for one answer, and prints it. */
static void answer(Run *self, Input input)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(JsonBuilder) json = self->json ? json_builder_begin_object(json_builder_new()) : NULL;
    g_autoptr(GError) error = NULL;
    const char *title = input.record ? input.record->title : NULL;
    CwReply reply = {store, text, json, title, self->file, self->read_options, self->notes};

    cw_store_set_budget(store, self->budget);
    cw_progress_begin(store);
    if (reply.title)
        cw_reply_string(&reply, "title", reply.title);
    if (self->command->answer_position)
        self->command->answer_position(&reply, input.record->position, &error);
    else if (self->command->answer_records)
        self->command->answer_records(&reply, input.records, &error);
    else if (self->command->answer_line)
        self->command->answer_line(&reply, input.line, &error);
    else
        self->command->answer_operands(&reply, input.operands, &error);
    cw_progress_end();
    say_notes(self, self->notes);
    if (error)
        report(self, input.number, error);
    else if (json)
        print_json(json);
    else
        fwrite(text->str, 1, text->len, stdout);
}

static gboolean answer_lines(Run *self, const char *bytes, gsize length, GError **error)
{
    g_autofree char *text = cw_decode(bytes, length, error);
    CwScanner line;

    if (!text)
        return FALSE;
    CwScanner scanner = cw_scanner_new(text);
    scanner.notes = self->notes;
    if (!self->file)
        answer(self, (Input){.line = &scanner});
    for (guint number = 1; self->file && cw_scanner_take_line(&scanner, &line); number++) {
        line = cw_scanner_without_comment(line);
        if (cw_scanner_peek(&line) != 0)
            answer(self, (Input){.line = &line, .number = number});
    }
    return TRUE;
}

static void answer_records(Run *self, const GPtrArray *records, gboolean names_lines)
{
    if (self->command->answer_records && records->len > 1) {
        answer(self, (Input){.records = records});
        return;
    }
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        cw_progress_count(i, records->len);
        answer(self, (Input){record, records, .number = names_lines ? record->line : 0});
    }
}

static gboolean answer_file(Run *self, GError **error)
{
    g_autoptr(GFile) source = g_file_new_for_path(self->file);
    g_autoptr(GInputStream) input =
        g_str_equal(self->file, "-") ? g_unix_input_stream_new(0, FALSE) : NULL;
    g_autoptr(GBytes) bytes =
        input ? cw_disk_read_stream(input, error) : cw_disk_read(source, error);

    if (!bytes)
        return FALSE;
    if (self->command->answer_line)
        return answer_lines(self, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);

    g_autoptr(CwFile) file = cw_disk_parse_full(bytes, self->read_options, error);
    if (!file)
        return FALSE;
    if (file->records->len == 0)
        return cw_fail(error, CW_ERROR_INPUT, _("The file has no position"));
    say_notes(self, file->notes);
    answer_records(self, file->records, !file->is_converted);
    return TRUE;
}

static gboolean answer_operands(Run *self, char **operands, GError **error)
{
    if (self->command->answer_operands) {
        answer(self, (Input){.operands = operands});
        return TRUE;
    }
    if ((self->file != NULL) == (*operands != NULL))
        return cw_fail_usage(error, _("Give either %s or --file"), self->command->operands);
    if (self->file)
        return answer_file(self, error);

    if (!self->command->answer_line && !cw_arguments_are_one_position(operands))
        return cw_fail_usage(error, _("Give one position, in quotes if it has spaces"));
    g_autofree char *text = g_strjoinv(" ", operands);
    if (self->command->answer_line)
        return answer_lines(self, text, strlen(text), error);
    g_autoptr(CwPosition) position =
        cw_read_position_full(text, self->read_options, self->notes, error);
    g_autoptr(GPtrArray) records = cw_records_new();

    if (position)
        g_ptr_array_add(records, cw_record_new((CwRecord){position}));
    else if (g_file_test(text, G_FILE_TEST_IS_REGULAR))
        g_prefix_error(error, "%s ", _("To read a file, put --file before its name."));
    answer_records(self, records, FALSE);
    return position != NULL;
}

static void describe(GOptionContext *context, const CwCommand *command)
{
    g_autoptr(GString) summary = g_string_new(command ? _(command->summary) : _("Commands:"));

    for (gsize i = 0; !command && i < G_N_ELEMENTS(COMMANDS); i++)
        g_string_append_printf(summary, "\n  %-11s%s", COMMANDS[i]->name, _(COMMANDS[i]->summary));
    g_option_context_set_summary(context, summary->str);
    g_option_context_set_description(
        context,
        _("A position is a tree such as 'BR[RB[B]RB]BR', a row such as '(2,4)(7,3)', a number, or "
          "a sum of those.\n“clockwise-cli COMMAND --help” lists the options of one command."));
}

/* The command is the first operand, whichever options come before it. */
static gboolean find_command(Run *self, char **words, const GOptionEntry *common, GError **error)
{
    const GOptionEntry *tables[G_N_ELEMENTS(COMMANDS) + 3] = {common, cw_rule_options(NULL)};
    g_autoptr(GPtrArray) options = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) operands = g_ptr_array_new_with_free_func(g_free);

    for (gsize i = 0, count = 2; i < G_N_ELEMENTS(COMMANDS); i++)
        if (COMMANDS[i]->options)
            tables[count++] = COMMANDS[i]->options;
    cw_arguments_sort(words, tables, options, operands);
    const char *name = operands->len > 0 ? operands->pdata[0] : "-";
    if (*name == '-')
        return TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (g_str_equal(name, COMMANDS[i]->name))
            self->command = COMMANDS[i];
    return self->command || cw_fail_usage(error, _("There is no command “%s”"), name);
}

static gboolean run(Run *self, char **words, GError **error)
{
    const GOptionEntry common[] = {
        {"file", 'f', 0, G_OPTION_ARG_FILENAME, &self->file,
         N_("Answer for each line of FILE; “-” is standard input"), N_("FILE")},
        {"json", 0, 0, G_OPTION_ARG_NONE, &self->json, N_("Print one JSON object for each answer"),
         NULL},
        {"budget", 0, 0, G_OPTION_ARG_DOUBLE, &self->budget,
         N_("Allow FACTOR times the usual time and memory"), N_("FACTOR")},
        {"version", 0, 0, G_OPTION_ARG_NONE, &self->version, N_("Print the version"), NULL},
        G_OPTION_ENTRY_NULL,
    };

    if (!find_command(self, words, common, error))
        return FALSE;
    const CwCommand *command = self->command;
    g_autofree char *usage = command ? g_strjoin(" ", command->name, command->operands, NULL)
                                     : g_strdup("COMMAND POSITION");
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_autoptr(GPtrArray) options = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(GPtrArray) operands = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    describe(context, command);
    g_option_context_add_main_entries(
        context, common + (command && command->answer_operands ? 1 : 0), GETTEXT_PACKAGE);
    g_option_context_add_main_entries(context, cw_rule_options(command), GETTEXT_PACKAGE);
    if (command && command->options)
        g_option_context_add_main_entries(context, command->options, GETTEXT_PACKAGE);
    g_ptr_array_add(options, g_strdup("clockwise-cli"));
    cw_arguments_sort(words,
                      (const GOptionEntry *[]){common, cw_rule_options(command),
                                               command ? command->options : NULL, NULL},
                      options, operands);

    g_auto(GStrv) arguments = g_strdupv((char **)options->pdata);
    if (!g_option_context_parse_strv(context, &arguments, error))
        return FALSE;
    if (self->version)
        return puts("clockwise-cli " CW_VERSION) >= 0;
    if (!command)
        return cw_fail_usage(error, _("Give a command"));
    if (!(self->budget >= 0.01 && self->budget <= CW_MAX_BUDGET_FACTOR))
        return cw_fail_usage(error, _("--budget must be from 0.01 to %u"), CW_MAX_BUDGET_FACTOR);
    return cw_rule_options_read(command, &self->read_options, error) &&
           (!command->prepare || command->prepare(error)) &&
           answer_operands(self, (char **)operands->pdata + 1, error);
}

static gpointer run_and_report(gpointer data)
{
    Run *self = data;
    g_autoptr(GError) error = NULL;

    if (!run(self, self->words, &error) && error)
        report(self, 0, error);
    return NULL;
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
    g_autoptr(GPtrArray) notes = cw_notes_new();
    Run self = {argv + 1, .budget = 1, .notes = notes};

    g_set_prgname("clockwise-cli");
    g_setenv("GIO_USE_VFS", "local", FALSE);
    cw_start_program();
    cw_thread_join(cw_thread_new(run_and_report, &self)); /* which has a large stack */
    cw_progress_stop();
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "clockwise-cli: %s: %s\n", _("Could not write the results"),
                g_strerror(errno));
        self.status = CW_EXIT_FAILED;
    }
    g_free(self.file);
    return (int)self.status;
}
