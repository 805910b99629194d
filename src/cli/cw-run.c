#include "cw-run.h"

#include "cw-limits.h"
#include "cw-output.h"
#include "cw-progress.h"
#include "cw-title.h"
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <stdio.h>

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
static void add_advice(const CwRun *self, const GError *error, GString *message)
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

/* The kind of a note that is said for one answer only; otherwise NULL. The members of a family are
 * all written alike, but each line of a file may have a doubt of its own. */
static const char *lasting_kind(const CwRun *self, const GError *note)
{
    const CwTextPlace *place = cw_text_error_place(note);

    return place && (!self->file || cw_error_is_list(note)) ? place->kind : NULL;
}

static gboolean have_one_message(gconstpointer a, gconstpointer b)
{
    return g_str_equal(((const GError *)a)->message, ((const GError *)b)->message);
}

void cw_run_say_notes(CwRun *self, GPtrArray *notes)
{
    g_autoptr(GPtrArray) lasting = cw_notes_new();

    for (guint i = 0; i < notes->len; i++) {
        const GError *note = notes->pdata[i];
        const char *kind = lasting_kind(self, note);
        g_autoptr(GString) message = g_string_new(note->message);
        guint first = i;

        g_ptr_array_find_with_equal_func(notes, note, have_one_message, &first);
        if (first < i || (kind && cw_notes_count(self->said, kind) > 0))
            continue;
        if (kind)
            g_ptr_array_add(lasting, g_error_copy(note));
        add_advice(self, note, message);
        say(self->file, message->str);
    }
    g_ptr_array_extend_and_steal(self->said, g_steal_pointer(&lasting));
    g_ptr_array_set_size(notes, 0);
}

void cw_run_report(CwRun *self, const GError *error)
{
    g_autoptr(GString) message = g_string_new(error->message);
    gboolean usage = error->domain == G_OPTION_ERROR;

    add_advice(self, error, message);
    say(usage || error->domain == G_IO_ERROR ? NULL : self->file, message->str);
    self->status = MAX(self->status, usage ? CW_EXIT_USAGE : CW_EXIT_FAILED);
}

/* Makes an error or a note say which line of the file, or which member of a family, it is about. */
static void locate(const CwRun *self, CwInput input, GError *error)
{
    if (input.number > 0 && error->domain != G_IO_ERROR) {
        const CwTextPlace *place = cw_text_error_place(error);
        g_autofree char *message = error->message;

        error->message = g_strdup_printf(_("line %u, column %u: %s"), input.number,
                                         place ? place->column : 1, place ? place->cause : message);
    } else if (!self->file && input.title && error->domain != G_OPTION_ERROR) {
        cw_error_name_subject(error, input.title);
    }
}

static void print_json(JsonBuilder *builder)
{
    g_autoptr(JsonNode) root = json_builder_get_root(json_builder_end_object(builder));
    g_autofree char *json = json_to_string(root, FALSE);
    const char *at = json;

    /* json-glib leaves U+001F as it is, which JSON forbids. */
    for (const char *mark = NULL; (mark = strchr(at, '\x1F')); at = mark + 1) {
        cw_output_write(at, (gsize)(mark - at));
        cw_output_write("\\u001f", 6);
    }
    cw_output_write(at, strlen(at));
    cw_output_write("\n", 1);
}

static void run_subcommand(const CwSubcommand *subcommand, CwReply *reply, CwInput input,
                           GError **error)
{
    const char *given = input.record && input.record->kind == CW_RECORD_EQUATION
                            ? input.record->text
                            : input.expression;
    const char *text = subcommand->answer_expression ? given : NULL;
    gboolean is_claim = text && subcommand->takes_claims && cw_is_claim(text);
    g_autoptr(CwExpression) expression =
        text && !input.failure && !is_claim ? cw_reply_parse(reply, text, error) : NULL;

    if (input.failure)
        g_propagate_error(error, g_error_copy(input.failure));
    else if (is_claim)
        cw_reply_claim(reply, text, error);
    else if (expression)
        subcommand->answer_expression(reply, expression, error);
    else if (text)
        return;
    else if (input.operands)
        subcommand->answer_operands(reply, input.operands, error);
    else if (input.record && input.record->cause)
        cw_fail(error, CW_ERROR_INPUT, "%s", input.record->cause);
    else if (input.record && subcommand->answer_position)
        subcommand->answer_position(reply, input.record->position, error);
    else
        subcommand->answer_records(reply, input.records, error);
}

static JsonBuilder *begin_json(const CwRun *self, CwInput input)
{
    CwReply reply = {.json = self->json ? json_builder_begin_object(json_builder_new()) : NULL};
    g_autofree char *title = self->json ? cw_title_to_plain(input.title) : NULL;

    if (self->keeps_going)
        cw_reply_string(&reply, "input", input.text);
    if (title)
        cw_reply_string(&reply, "title", title);
    return reply.json;
}

/* With --keep-going, each line of an answer starts with its input and a tab. */
static void print_text(const CwRun *self, CwInput input, const GString *text)
{
    if (!self->keeps_going) {
        cw_output_write(text->str, text->len);
        return;
    }

    g_autofree char *start = g_strdelimit(g_strdup(input.text), "\t\r\n", ' ');

    for (gsize at = 0, length = 0; at < MAX(text->len, 1); at += length + 1) {
        length = strcspn(text->str + at, "\n");
        cw_output_write(start, strlen(start));
        cw_output_write("\t", 1);
        cw_output_write(text->str + at, length);
        cw_output_write("\n", 1);
    }
}

static void print_error(CwRun *self, CwInput input, const GError *error)
{
    g_autofree char *message = g_utf8_make_valid(error->message, -1);
    g_autoptr(JsonBuilder) json = begin_json(self, input);
    g_autoptr(GString) text = g_string_new("error: ");

    cw_reply_string(&(CwReply){.json = json}, "error", message);
    if (json)
        print_json(json);
    else
        print_text(self, input, g_string_append(text, g_strdelimit(message, "\t\r\n", ' ')));
    self->status = MAX(self->status, CW_EXIT_FAILED);
}

void cw_run_answer(CwRun *self, CwInput input)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(JsonBuilder) json = begin_json(self, input);
    g_autoptr(GError) error = NULL;
    CwReply reply = {.store = store,
                     .text = text,
                     .json = json,
                     .title = input.title,
                     .heading = self->heading,
                     .records = input.records,
                     .source = self->file,
                     .options = self->read_options,
                     .notes = self->notes};

    cw_store_set_budget(store, self->budget);
    cw_progress_begin(store);
    run_subcommand(self->subcommand, &reply, input, &error);
    cw_progress_end();
    for (guint i = 0; i < self->notes->len; i++)
        if (cw_text_error_place(self->notes->pdata[i]))
            locate(self, input, self->notes->pdata[i]);
    cw_run_say_notes(self, self->notes);
    if (error)
        locate(self, input, error);
    if (error && self->keeps_going)
        print_error(self, input, error);
    else if (error)
        cw_run_report(self, error);
    else if (json)
        print_json(json);
    else
        print_text(self, input, text);
    if (self->keeps_going)
        cw_output_flush();
    self->status = MAX(self->status, reply.has_gaps ? CW_EXIT_FAILED : CW_EXIT_DONE);
}
