#include "cw-scanner.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_NOTES 3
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
    return (CwScanner){text, text, text + strlen(text), NULL};
}

gboolean cw_scanner_accept(CwScanner *self, gunichar c)
{
    cw_scanner_peek(self);
    return cw_scanner_accept_adjacent(self, c);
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

void cw_scanner_drop_full_stop(CwScanner *self)
{
    const char *stop = self->end;

    while (stop > self->at && stop[-1] != '.')
        stop--;
    CwScanner rest = {self->text, stop, self->end, NULL};
    if (stop - self->at > 1 && stop[-2] != '.' && cw_scanner_peek(&rest) == 0)
        self->end = stop - 1;
}

gboolean cw_scanner_take_line(CwScanner *self, CwScanner *line)
{
    if (self->at >= self->end)
        return FALSE;
    const char *newline = memchr(self->at, '\n', (gsize)(self->end - self->at));
    *line = (CwScanner){self->text, self->at, newline ? newline : self->end, self->notes};
    self->at = newline ? newline + 1 : self->end;
    return TRUE;
}

char *cw_scanner_take_comment(CwScanner *line)
{
    const char *mark = memchr(line->at, '#', (gsize)(line->end - line->at));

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

void cw_scanner_note(const CwScanner *self, const char *where, const char *format, ...)
{
    GError *note = NULL;
    va_list arguments;

    if (!self->notes || self->notes->len >= MAX_NOTES)
        return;
    va_start(arguments, format);
    g_autoptr(GError) cause = g_error_new_valist(CW_ERROR, CW_ERROR_INPUT, format, arguments);
    va_end(arguments);
    cw_scanner_fail_with(self, where, &note, cause);
    g_ptr_array_add(self->notes, note);
}

const char *cw_notes_first(const GPtrArray *notes)
{
    return notes->len > 0 ? cw_text_error_place(notes->pdata[0])->cause : NULL;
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
    CwTextPlace place = {(gsize)(where - self->text), 1, 1, NULL};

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

gboolean cw_scanner_fail(const CwScanner *self, const char *where, GError **error,
                         const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autoptr(GError) cause = g_error_new_valist(CW_ERROR, CW_ERROR_INPUT, format, arguments);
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

gboolean cw_scanner_unclosed(const CwScanner *self, const char *opening, GError **error)
{
    return cw_scanner_fail(self, opening, error, _("This bracket is never closed"));
}
