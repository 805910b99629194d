#include "cw-file.h"

#include "cw-decode.h"
#include "cw-limits.h"
#include "cw-read-table.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static void free_entry(gpointer data)
{
    CwEntry *entry = data;

    cw_position_unref(entry->position);
    g_free(entry->title);
    g_free(entry->above);
    g_free(entry->source);
    g_free(entry);
}

CwFile *cw_file_new(void)
{
    CwFile *self = g_new0(CwFile, 1);

    self->entries = g_ptr_array_new_with_free_func(free_entry);
    return self;
}

void cw_file_free(CwFile *self)
{
    g_ptr_array_unref(self->entries);
    g_free(self->below);
    g_free(self);
}

void cw_file_set(CwFile *self, guint index, CwPosition *position, const char *title)
{
    char *one_line =
        title && *title ? g_strstrip(g_strdelimit(g_strdup(title), "\r\n", ' ')) : NULL;

    if (index == self->entries->len)
        g_ptr_array_add(self->entries, g_new0(CwEntry, 1));
    CwEntry *entry = self->entries->pdata[index];
    if (entry->source &&
        (!cw_position_equal(entry->position, position) || g_strcmp0(entry->title, one_line) != 0))
        g_clear_pointer(&entry->source, g_free);
    cw_position_ref(position);
    g_clear_pointer(&entry->position, cw_position_unref);
    g_free(entry->title);
    entry->position = position;
    entry->title = one_line;
}

/* Moves past the line that gives the format version, if the text starts with one. */
static gboolean read_version(CwScanner *scanner, GError **error)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*#[ \\t]*clockwise[ \\t]+0*([0-9][0-9.]{0,20})[ \\t]*(\\n|$)",
                    G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    int end = 0;

    if (!g_regex_match(pattern, scanner->at, 0, &match))
        return TRUE;
    g_autofree char *version = g_match_info_fetch(match, 1);
    g_match_info_fetch_pos(match, 1, &start, NULL);
    if (!g_str_equal(version, G_STRINGIFY(CW_FILE_VERSION)))
        return cw_scanner_fail(scanner, scanner->at + start, error,
                               _("The file is in format version %s, but this Clockwise reads "
                                 "version %d; a newer Clockwise may open it"),
                               version, CW_FILE_VERSION);
    g_match_info_fetch_pos(match, 0, NULL, &end);
    scanner->at += end;
    return TRUE;
}

static gboolean check_totals(const CwScanner *line, guint lines, gsize edges, GError **error)
{
    if (lines <= CW_MAX_FILE_LINES && edges <= CW_MAX_FILE_EDGES)
        return TRUE;
    g_autoptr(GError) cause =
        g_error_new(CW_ERROR, CW_ERROR_LIMIT,
                    _("The file is past the limit of %u lines, or of %u edges in all"),
                    CW_MAX_FILE_LINES, CW_MAX_FILE_EDGES);
    return cw_scanner_fail_with(line, line->at, error, cause);
}

static gboolean read_lines(CwFile *self, CwScanner scanner, guint number, GError **error)
{
    const char *kept = scanner.at;
    gsize edges = 0;
    CwScanner line;

    for (; cw_scanner_take_line(&scanner, &line); number++) {
        CwScanner whole = line;
        g_autofree char *title = cw_scanner_take_comment(&line);

        if (cw_scanner_peek(&line) == 0)
            continue;
        g_autoptr(CwPosition) position = cw_read_sum(&line, error);
        if (!position)
            return FALSE;
        edges += position->edges + position->count;
        if (!check_totals(&whole, number, edges, error))
            return FALSE;
        cw_file_set(self, self->entries->len, position, title);

        CwEntry *entry = self->entries->pdata[self->entries->len - 1];
        entry->line = number;
        entry->above = g_strndup(kept, (gsize)(whole.at - kept));
        entry->source = g_strndup(whole.at, (gsize)(whole.end - whole.at));
        kept = scanner.at;
    }
    self->below = g_strdup(kept);
    return TRUE;
}

CwFile *cw_file_parse(const char *bytes, gsize length, GError **error)
{
    g_autofree char *text = cw_decode(bytes, length, error);
    g_autoptr(CwFile) self = cw_file_new();
    g_autofree char *title = NULL;
    guint line = 1;

    if (!text)
        return NULL;
    CwScanner scanner = cw_scanner_new(text);
    if (!read_version(&scanner, error))
        return NULL;
    for (const char *at = text; at < scanner.at; at++)
        line += *at == '\n';

    gboolean table = cw_is_table(scanner);
    if (!table && !cw_read_at_broken_list(scanner))
        return read_lines(self, scanner, line, error) ? g_steal_pointer(&self) : NULL;

    g_autoptr(GString) comments = g_string_new(NULL);
    for (CwScanner rest = scanner, next; table && cw_scanner_take_line(&rest, &next);) {
        g_autofree char *comment = cw_scanner_take_comment(&next);

        if (comment)
            g_string_append_printf(comments, "# %s\n", comment);
    }
    g_autoptr(CwPosition) position =
        table ? cw_read_table(scanner, &title, error) : cw_read_sum(&scanner, error);
    if (!position)
        return NULL;
    cw_file_set(self, 0, position, title);
    ((CwEntry *)self->entries->pdata[0])->line = line;
    ((CwEntry *)self->entries->pdata[0])->above = g_strdup(comments->str);
    return g_steal_pointer(&self);
}

char *cw_file_to_text(const CwFile *self)
{
    GString *text = g_string_new("# clockwise " G_STRINGIFY(CW_FILE_VERSION) "\n");

    for (guint i = 0; i < self->entries->len; i++) {
        const CwEntry *entry = cw_file_entry(self, i);
        g_autofree char *written =
            entry->source ? NULL : cw_write_position(entry->position, CW_NOTATION_FAITHFUL);

        g_string_append(text, entry->above ? entry->above : "");
        g_string_append(text, written ? written : entry->source);
        if (written && entry->title)
            g_string_append_printf(text, "  # %s", entry->title);
        g_string_append_c(text, '\n');
    }
    g_string_append(text, self->below ? self->below : "");
    if (text->str[text->len - 1] != '\n')
        g_string_append_c(text, '\n');
    return g_string_free(text, FALSE);
}
