#include "cw-marked-lines.h"

#include <glib/gi18n.h>

struct CwMarkReader {
    guint version;
    gboolean is_padded;
    char *heading, *title;
    gboolean has_heading, has_page;

    /* Of the present page. */
    gboolean has_body;
    GString *prose, *after;
    GPtrArray *hints; /* of GString */
    CwShows shows;
    char *ask;
    GString *last;    /* the one of those texts that the last marked line went to, or NULL */
    gboolean has_gap; /* the next line starts a paragraph, as after a blank one */
};

/* A marked line, taken apart. */
typedef struct {
    CwScanner line; /* from its mark to its end, without the quotes and padding of a spreadsheet */
    const char *rest; /* what follows its name, such as “@hint”, and one space */
    gboolean is_quoted;
} Parts;

typedef gboolean (*ReadFunc)(CwMarkReader *self, const Parts *parts, GError **error);

static void skip_spaces(CwScanner *line)
{
    while (line->at < line->end &&
           (g_unichar_isspace(g_utf8_get_char(line->at)) || g_utf8_get_char(line->at) == 0xFEFF))
        line->at = g_utf8_next_char(line->at);
}

/* FALSE if the line has no mark. */
static gboolean take_apart(CwScanner line, gboolean is_padded, Parts *parts)
{
    const char *end = line.end;

    skip_spaces(&line);
    if (line.at == line.end || !strchr("\">@", *line.at))
        return FALSE;
    while (end > line.at && strchr(",;", end[-1]))
        end--;

    gboolean is_quoted = end - line.at > 2 && *line.at == '"' && end[-1] == '"';

    line.at += is_quoted;
    line.end = is_quoted || is_padded ? end - is_quoted : line.end;
    skip_spaces(&line);
    *parts = (Parts){.line = line, .rest = line.at, .is_quoted = is_quoted};
    return line.at < line.end && strchr(">@", *line.at);
}

/* Whether the line starts with this name, in any case. If so, parts->rest is set. A name that is a
 * word may have a colon after it. */
static gboolean accept_name(Parts *parts, const char *name)
{
    const char *end = parts->line.end;
    gsize length = strlen(name);
    gboolean is_word = g_ascii_isalpha(name[length - 1]);

    if ((gsize)(end - parts->line.at) < length ||
        g_ascii_strncasecmp(parts->line.at, name, length) != 0)
        return FALSE;

    const char *at = parts->line.at + length;

    if (is_word && at < end && g_unichar_isalnum(g_utf8_get_char(at)))
        return FALSE;
    at += is_word && at < end && *at == ':';
    parts->rest = at < end && g_unichar_isspace(g_utf8_get_char(at)) ? g_utf8_next_char(at) : at;
    return TRUE;
}

CwMark cw_line_mark(CwScanner line)
{
    Parts parts;

    return !take_apart(line, FALSE, &parts)  ? CW_MARK_NONE
           : accept_name(&parts, "@heading") ? CW_MARK_HEADING
           : accept_name(&parts, "@page")    ? CW_MARK_PAGE
                                             : CW_MARK_BODY;
}

gboolean cw_text_has_marks(CwScanner text)
{
    CwScanner line;

    while (cw_scanner_take_line(&text, &line))
        if (cw_line_mark(line) != CW_MARK_NONE)
            return TRUE;
    return FALSE;
}

static char *copy_rest(const Parts *parts)
{
    GString *text = g_string_new_len(parts->rest, parts->line.end - parts->rest);

    if (parts->is_quoted)
        g_string_replace(text, "\"\"", "\"", 0);
    return g_string_free(text, FALSE);
}

/* As copy_rest(), without the spaces around it; NULL if that leaves nothing. */
static char *copy_trimmed_rest(const Parts *parts)
{
    g_autofree char *text = g_strstrip(copy_rest(parts));

    return *text ? g_steal_pointer(&text) : NULL;
}

/* Adds the rest of a line to a text. It starts a paragraph unless it comes straight after the
 * text's last line. */
static gboolean add_line(CwMarkReader *self, GString *text, const Parts *parts)
{
    g_autofree char *line = copy_rest(parts);
    gboolean is_apart = self->last != text || self->has_gap;

    if (text->len > 0)
        g_string_append(text,
                        is_apart && *line && text->str[text->len - 1] != '\n' ? "\n\n" : "\n");
    self->last = g_string_append(text, line);
    return TRUE;
}

static gboolean read_heading(CwMarkReader *self, const Parts *parts, GError **error)
{
    if (self->has_heading)
        return cw_scanner_fail(&parts->line, parts->line.at, error,
                               _("This is a second “@heading”, but a file has only one"));
    self->has_heading = TRUE;
    self->heading = copy_trimmed_rest(parts);
    return TRUE;
}

static gboolean read_page(CwMarkReader *self, const Parts *parts, G_GNUC_UNUSED GError **error)
{
    Parts title = *parts;

    title.line.at = parts->rest;
    skip_spaces(&title.line);
    title.rest = title.line.at + (title.line.at < title.line.end && *title.line.at == '#');
    g_free(self->title);
    self->title = copy_trimmed_rest(&title);
    return TRUE;
}

static gboolean read_prose(CwMarkReader *self, const Parts *parts, G_GNUC_UNUSED GError **error)
{
    return add_line(self, self->prose, parts);
}

static gboolean read_show(CwMarkReader *self, const Parts *parts, GError **error)
{
    CwScanner list = parts->line;
    CwShows shows = 0;

    list.at = parts->rest;
    list = cw_scanner_without_comment(list);
    do {
        guint form = 0;

        while (form < CW_N_SHOWS && !cw_scanner_accept_word(&list, cw_shows_names[form]))
            form++;
        if (form == CW_N_SHOWS)
            return cw_scanner_fail(
                &list, list.at, error,
                _("“@show” takes any of “tree”, “dominoes”, “parts” and “bijection”"));
        shows |= 1U << form;
        cw_scanner_accept_one_of(&list, ",;+");
        cw_scanner_accept_word(&list, "and");
    } while (cw_scanner_peek(&list) != 0);
    self->shows |= shows;
    self->last = NULL;
    return TRUE;
}

static gboolean read_ask(CwMarkReader *self, const Parts *parts, GError **error)
{
    if (self->ask)
        return cw_scanner_fail(&parts->line, parts->line.at, error,
                               _("This is a second “@ask”, but a page has only one question"));
    self->ask = copy_trimmed_rest(parts);
    self->last = NULL;
    return self->ask || cw_scanner_fail(&parts->line, parts->line.end, error,
                                        _("“@ask” needs a question, such as “@ask value”"));
}

static gboolean read_hint(CwMarkReader *self, const Parts *parts, G_GNUC_UNUSED GError **error)
{
    GString *hint = g_string_new(NULL);

    g_ptr_array_add(self->hints, hint);
    return add_line(self, hint, parts);
}

static gboolean read_after(CwMarkReader *self, const Parts *parts, G_GNUC_UNUSED GError **error)
{
    self->has_gap = TRUE;
    return add_line(self, self->after, parts);
}

static gboolean read_more(CwMarkReader *self, const Parts *parts, GError **error)
{
    return self->last && self->last != self->prose
               ? add_line(self, self->last, parts)
               : cw_scanner_fail(&parts->line, parts->line.at, error,
                                 _("“@>” continues a “@hint” or an “@after”, but none comes "
                                   "just before it"));
}

static gboolean refuse_name(const Parts *parts, GError **error)
{
    const char *end = parts->line.at;

    while (end < parts->line.end && !g_ascii_isspace(*end))
        end++;

    g_autofree char *name = cw_excerpt(parts->line.at, end);

    return cw_scanner_fail(&parts->line, parts->line.at, error,
                           _("“%s” is none of @heading, @page, @show, @ask, @hint and @after"),
                           name);
}

static gboolean read_by_name(CwMarkReader *self, Parts parts, GError **error)
{
    static const struct {
        const char *name;
        ReadFunc read;
    } NAMES[] = {
        {"@heading", read_heading}, {"@page", read_page}, {">", read_prose},
        {"@show", read_show},       {"@ask", read_ask},   {"@hint", read_hint},
        {"@after", read_after},     {"@>", read_more},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(NAMES); i++)
        if (accept_name(&parts, NAMES[i].name))
            return NAMES[i].read(self, &parts, error);
    return refuse_name(&parts, error);
}

/* Whether a marked line may stand where it does. */
static gboolean check_place(const CwMarkReader *self, const Parts *parts, CwMark mark,
                            GError **error)
{
    if (self->version > 0 && self->version < CW_MARKED_VERSION)
        return cw_scanner_fail(&parts->line, parts->line.at, error,
                               _("A line that starts with “%c” needs format version %u, but the "
                                 "first line of the file says %u"),
                               *parts->line.at, CW_MARKED_VERSION, self->version);
    return mark != CW_MARK_BODY || self->has_page ||
           cw_scanner_fail(&parts->line, parts->line.at, error,
                           _("This line belongs to no page; put a position or “@page” above it"));
}

gboolean cw_mark_reader_read(CwMarkReader *self, CwScanner line, GError **error)
{
    CwMark mark = cw_line_mark(line);
    Parts parts;

    if (!take_apart(line, self->is_padded, &parts)) {
        self->has_gap = self->has_gap || !cw_scanner_holds(line, '#');
        return TRUE;
    }

    gboolean is_in_place = check_place(self, &parts, mark, error);
    gboolean is_read = read_by_name(self, parts, is_in_place ? error : NULL);

    if (mark == CW_MARK_BODY && !is_read) {
        self->has_gap = TRUE;
        add_line(self, self->prose, &parts);
    }
    if (mark == CW_MARK_BODY) {
        self->has_page = self->has_body = TRUE;
        self->has_gap = FALSE;
    }
    return is_in_place && is_read;
}

CwBody *cw_mark_reader_turn_page(CwMarkReader *self)
{
    self->has_page = TRUE;
    if (!self->has_body)
        return cw_body_ref(cw_body_none());

    g_autofree const char **hints = g_new0(const char *, self->hints->len + 1);

    for (guint i = 0; i < self->hints->len; i++)
        hints[i] = ((GString *)self->hints->pdata[i])->str;

    CwBody *body = cw_body_new((CwBody){.prose = self->prose->str,
                                        .shows = self->shows,
                                        .ask = self->ask,
                                        .hints = hints,
                                        .after = self->after->str});

    g_string_truncate(self->prose, 0);
    g_string_truncate(self->after, 0);
    g_ptr_array_set_size(self->hints, 0);
    g_clear_pointer(&self->ask, g_free);
    self->shows = 0;
    self->last = NULL;
    self->has_body = FALSE;
    return body;
}

const char *cw_mark_reader_get_heading(const CwMarkReader *self)
{
    return self->heading;
}

const char *cw_mark_reader_get_title(const CwMarkReader *self)
{
    return self->title;
}

static void free_text(gpointer text)
{
    g_string_free(text, TRUE);
}

CwMarkReader *cw_mark_reader_new(guint version, gboolean is_padded)
{
    /* Without a version line to show it, padding cannot be told from the commas of prose. */
    CwMarkReader self = {.version = version,
                         .is_padded = is_padded && version > 0,
                         .prose = g_string_new(NULL),
                         .after = g_string_new(NULL),
                         .hints = g_ptr_array_new_with_free_func(free_text)};

    return g_memdup2(&self, sizeof self);
}

void cw_mark_reader_free(CwMarkReader *self)
{
    g_free(self->heading);
    g_free(self->title);
    free_text(self->prose);
    free_text(self->after);
    g_ptr_array_unref(self->hints);
    g_free(self->ask);
    g_free(self);
}

char *cw_heading_write(const char *heading)
{
    return g_strconcat("@heading ", heading, NULL);
}

/* Writes the first line of a text, which may be NULL, after `name`, and the others after `more`. */
static void write_text(const char *name, const char *more, const char *words, GString *text)
{
    g_auto(GStrv) lines = g_strsplit(words ? words : "", "\n", -1);

    for (char **line = lines; *line; line++)
        g_string_append_printf(text, "\n%s%s%s", line == lines ? name : more, **line ? " " : "",
                               *line);
}

void cw_body_write(const CwBody *self, GString *text)
{
    write_text(">", ">", self->prose, text);
    g_string_append(text, self->shows ? "\n@show" : "");
    for (guint form = 0; form < CW_N_SHOWS; form++)
        if (self->shows & 1U << form)
            g_string_append_printf(text, " %s", cw_shows_names[form]);
    if (self->ask)
        g_string_append_printf(text, "\n@ask %s", self->ask);
    for (const char *const *hint = self->hints; *hint; hint++)
        write_text("@hint", "@>", *hint, text);
    write_text("@after", "@>", self->after, text);
}
