#include "cw-scanner.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_NOTES_OF_A_KIND 5
#define MAX_EXCERPT 40

typedef CwTextPlace CwTextErrorPrivate;

static void cw_text_error_private_init(CwTextPlace *place)
{
    *place = (CwTextPlace){0};
}

static void cw_text_error_private_copy(const CwTextPlace *place, CwTextPlace *copy)
{
    *copy = *place;
    copy->cause = g_strdup(place->cause);
}

static void cw_text_error_private_clear(CwTextPlace *place)
{
    g_free(place->cause);
}

G_DEFINE_EXTENDED_ERROR(CwTextError, cw_text_error)

const CwTextPlace *cw_text_error_place(const GError *error)
{
    return error->domain == CW_TEXT_ERROR ? cw_text_error_get_private(error) : NULL;
}

CwScanner cw_scanner_new(const char *text)
{
    return (CwScanner){.text = text, .at = text, .end = text + strlen(text)};
}

gboolean cw_scanner_starts_with(const CwScanner *self, const char *bytes)
{
    gsize length = strlen(bytes);

    return self->end - self->at >= (gssize)length && memcmp(self->at, bytes, length) == 0;
}

gboolean cw_scanner_accept(CwScanner *self, gunichar c)
{
    cw_scanner_peek(self);
    return cw_scanner_accept_adjacent(self, c);
}

gboolean cw_scanner_accept_one_of(CwScanner *self, const char *characters)
{
    gunichar c = cw_scanner_peek(self);

    return cw_char_is_one_of(c, characters) && cw_scanner_accept_adjacent(self, c);
}

gboolean cw_scanner_accept_word(CwScanner *self, const char *word)
{
    CwScanner ahead = *self;
    gsize length = strlen(word);

    cw_scanner_peek(&ahead);
    if ((gsize)(ahead.end - ahead.at) < length || g_ascii_strncasecmp(ahead.at, word, length) != 0)
        return FALSE;
    ahead.at += length;
    if (cw_char_is_letter(cw_scanner_look(&ahead)))
        return FALSE;
    *self = ahead;
    return TRUE;
}

/* Whether a character is the punctuation of a sentence. After a backslash, all of these marks but
 * the full stop are taken for TeX's spaces. */
static gboolean is_punctuation(const char *at)
{
    return *at == '.' || ((*at == ',' || *at == ';' || *at == '!' || *at == '?') && at[-1] != '\\');
}

void cw_scanner_drop_punctuation(CwScanner *self)
{
    const char *after = self->end;

    while (after - self->at > 1 && !is_punctuation(after - 1))
        after--;
    CwScanner rest = {.text = self->text, .at = after, .end = self->end};
    if (after - self->at > 1 && after[-2] != after[-1] && cw_scanner_peek(&rest) == 0)
        self->end = after - 1;
}

gboolean cw_scanner_take_line(CwScanner *self, CwScanner *line)
{
    if (self->at >= self->end)
        return FALSE;
    const char *newline = memchr(self->at, '\n', (gsize)(self->end - self->at));
    *line = (CwScanner){.text = self->text,
                        .at = self->at,
                        .end = newline ? newline : self->end,
                        .notes = self->notes};
    self->at = newline ? newline + 1 : self->end;
    return TRUE;
}

guint cw_scanner_skip_hex(CwScanner *self)
{
    guint digits = 0;

    if (!cw_scanner_accept(self, '#'))
        return 0;
    for (; self->at < self->end && g_ascii_isxdigit(*self->at); self->at++)
        digits++;
    return digits;
}

gboolean cw_scanner_accept_hex(CwScanner *self)
{
    CwScanner ahead = *self;
    guint digits = cw_scanner_skip_hex(&ahead);

    if ((digits != 3 && digits != 6 && digits != 8) || g_unichar_isalnum(cw_scanner_look(&ahead)))
        return FALSE;
    *self = ahead;
    return TRUE;
}

/* Whether the # that comes next starts a colour in a list of edges. `before` is the last character
 * before it that is no space. */
static gboolean is_colour_field(CwScanner rest, gunichar before, gboolean in_brackets)
{
    if (!cw_scanner_accept_hex(&rest))
        return FALSE;
    if (cw_char_is_one_of(before, "'\""))
        return cw_scanner_look(&rest) == before;
    return in_brackets && cw_char_is_one_of(before, "([,") &&
           cw_char_is_one_of(cw_scanner_peek(&rest), ",)]") && cw_scanner_holds_any(rest, ")]");
}

static const char *find_comment(const CwScanner *line)
{
    const char *mark = NULL;
    gboolean in_braces = FALSE;
    gunichar before = 0;
    gssize depth = 0;

    if (!memchr(line->at, '#', (gsize)(line->end - line->at)))
        return NULL;
    for (const char *at = line->at; at < line->end && (!mark || (in_braces && *at != '{')); at++) {
        CwScanner rest = {.text = line->text, .at = at, .end = line->end};

        if (*at == '#' && !mark && !is_colour_field(rest, before, depth > 0))
            mark = at;
        else if (*at == '}')
            mark = NULL;
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        if (((guchar)*at & 0xC0) != 0x80 && cw_scanner_look(&rest) != ' ')
            before = cw_scanner_look(&rest);
        in_braces = *at == '{' || (in_braces && *at != '}');
    }
    return mark;
}

char *cw_scanner_take_comment(CwScanner *line)
{
    const char *mark = find_comment(line);

    if (!mark)
        return NULL;
    char *comment = g_strndup(mark + 1, (gsize)(line->end - mark - 1));
    line->end = mark;
    return g_strstrip(comment);
}

GPtrArray *cw_notes_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_error_free);
}

void cw_scanner_note_as(const CwScanner *self, const char *where, CwErrorCode code,
                        const char *format, ...)
{
    va_list arguments;
    GError *note = NULL;

    if (!self->notes || cw_notes_count(self->notes, format) >= MAX_NOTES_OF_A_KIND)
        return;
    for (guint i = 0; code == CW_ERROR_LIST && i < self->notes->len; i++)
        if (cw_error_is_list(self->notes->pdata[i]))
            return;

    va_start(arguments, format);
    g_autoptr(GError) cause = g_error_new_valist(CW_ERROR, (int)code, format, arguments);
    va_end(arguments);
    cw_scanner_fail_with(self, where, &note, cause);
    cw_text_error_get_private(note)->kind = format;
    g_ptr_array_add(self->notes, note);
}

guint cw_notes_count(const GPtrArray *notes, const char *kind)
{
    guint count = 0;

    for (guint i = 0; i < notes->len; i++) {
        const CwTextPlace *place = cw_text_error_place(notes->pdata[i]);

        count += place && g_strcmp0(place->kind, kind) == 0;
    }
    return count;
}

static void put_subject_before(char **text, const char *subject)
{
    g_autofree char *rest = *text;

    *text = g_strdup_printf(_("For %s: %s"), subject, rest);
}

void cw_error_name_subject(GError *error, const char *subject)
{
    put_subject_before(&error->message, subject);
    if (error->domain == CW_TEXT_ERROR)
        put_subject_before(&cw_text_error_get_private(error)->cause, subject);
}

char *cw_notes_join(const GPtrArray *notes)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < notes->len; i++)
        g_string_append_printf(text, "%s%s", i ? "\n" : "",
                               cw_text_error_place(notes->pdata[i])->cause);
    return g_string_free(text, notes->len == 0);
}

char *cw_excerpt(const char *start, const char *end)
{
    const char *cut = start;

    for (guint count = 0; cut < end && count < MAX_EXCERPT; count++)
        cut = g_utf8_next_char(cut);
    g_autofree char *kept = g_strstrip(g_strndup(start, (gsize)(cut - start)));
    return g_strconcat(kept, cut < end ? "…" : "", NULL);
}

gboolean cw_scanner_fail_with(const CwScanner *self, const char *where, GError **error,
                              const GError *cause)
{
    CwTextPlace place = {.offset = (gsize)(where - self->text), .line = 1, .column = 1};

    if (!error)
        return FALSE;
    for (const char *at = self->text; at < where; at = g_utf8_next_char(at)) {
        place.line += *at == '\n';
        place.column = *at == '\n' ? 1 : place.column + 1;
    }
    place.cause = g_strdup(cause->message);
    *error = g_error_new(CW_TEXT_ERROR, cause->code, _("line %u, column %u: %s"), place.line,
                         place.column, place.cause);
    *cw_text_error_get_private(*error) = place;
    return FALSE;
}

gboolean cw_scanner_fail_as(const CwScanner *self, const char *where, GError **error,
                            CwErrorCode code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autoptr(GError) cause = g_error_new_valist(CW_ERROR, (int)code, format, arguments);
    va_end(arguments);
    return cw_scanner_fail_with(self, where, error, cause);
}

gboolean cw_scanner_expected(CwScanner *self, GError **error, const char *what)
{
    if (cw_scanner_peek(self) == 0)
        return cw_scanner_fail(self, self->at, error, _("Expected %s, but nothing follows"), what);

    CwScanner after = *self;
    gunichar c = g_utf8_get_char(self->at);
    cw_scanner_advance(&after);
    if (cw_scanner_look(self) == '\\' && cw_char_is_letter(cw_scanner_look(&after))) {
        while (after.at < after.end && g_ascii_isalpha(*after.at))
            after.at++;
        g_autofree char *command = cw_excerpt(self->at, after.at);
        return cw_scanner_fail(self, self->at, error, _("The TeX command “%s” is not known"),
                               command);
    }
    g_autofree char *found = g_unichar_isgraph(c)
                                 ? g_strndup(self->at, (gsize)(after.at - self->at))
                                 : g_strdup_printf("U+%04X", c);
    return cw_scanner_fail(self, self->at, error, _("Expected %s, but found “%s”"), what, found);
}

gboolean cw_scanner_expect(CwScanner *self, gunichar c, GError **error)
{
    if (cw_scanner_accept(self, c))
        return TRUE;

    g_autofree char *quoted = g_strdup_printf("“%c”", (char)c);
    return cw_scanner_expected(self, error, quoted);
}

gboolean cw_scanner_unclosed(const CwScanner *self, const char *opening, GError **error)
{
    return cw_scanner_fail(self, opening, error, _("This bracket is never closed"));
}

gboolean cw_scanner_take_filled_line(CwScanner *self, CwScanner *line)
{
    while (cw_scanner_take_line(self, line)) {
        *line = cw_scanner_without_comment(*line);
        if (cw_scanner_peek(line) != 0)
            return TRUE;
    }
    return FALSE;
}

CwScanner cw_scanner_take_until(CwScanner *self, const char *characters)
{
    CwScanner passed = *self;

    for (gunichar c = cw_scanner_look(self); c != 0 && !cw_char_is_one_of(c, characters);
         c = cw_scanner_look(self))
        cw_scanner_advance(self);
    passed.end = self->at;
    return passed;
}

gboolean cw_scanner_accept_pair(CwScanner *self, gunichar first, gunichar second)
{
    CwScanner ahead = *self;

    if (!cw_scanner_accept(&ahead, first) || !cw_scanner_accept_adjacent(&ahead, second))
        return FALSE;
    *self = ahead;
    return TRUE;
}

gboolean cw_scanner_at_keyword(CwScanner self)
{
    return cw_char_is_one_of(cw_scanner_peek(&self), "aof") &&
           (cw_scanner_accept_word(&self, "and") || cw_scanner_accept_word(&self, "or") ||
            cw_scanner_accept_word(&self, "for"));
}
