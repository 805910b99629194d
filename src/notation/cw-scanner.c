#include "cw-scanner.h"

#include "cw-limits.h"
#include <glib/gi18n.h>
#include <string.h>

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
    return (CwScanner){text, text, text + strlen(text)};
}

static gunichar fold_command(const CwScanner *self, const char **next)
{
    static const struct {
        const char *name;
        gunichar meaning;
    } COMMANDS[] = {
        {"frac", CW_CHAR_FRAC},
        {"dfrac", CW_CHAR_FRAC},
        {"tfrac", CW_CHAR_FRAC},
        {"sfrac", CW_CHAR_FRAC},
        {"nicefrac", CW_CHAR_FRAC},
        {"ast", '*'},
        {"star", '*'},
        {"mid", '|'},
        {"vert", '|'},
        {"colon", ':'},
        {"lbrack", '['},
        {"rbrack", ']'},
        {"pm", CW_CHAR_PLUS_MINUS},
        {"uparrow", CW_CHAR_UP},
        {"downarrow", CW_CHAR_DOWN},
        {"Uparrow", CW_CHAR_DOUBLE_UP},
        {"Downarrow", CW_CHAR_DOUBLE_DOWN},
        {"left", ' '},
        {"right", ' '},
        {"big", ' '},
        {"Big", ' '},
        {"quad", ' '},
        {"qquad", ' '},
        {"displaystyle", ' '},
    };
    const char *name = self->at + 1;
    gsize length = 0;

    if (name < self->end && strchr(",;:! ()[]{}", *name)) {
        *next = name + 1;
        return *name == '{' || *name == '}' ? (gunichar)*name : ' ';
    }
    while (name + length < self->end && g_ascii_isalpha(name[length]))
        length++;
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (strlen(COMMANDS[i].name) == length && strncmp(COMMANDS[i].name, name, length) == 0) {
            *next = name + length;
            return COMMANDS[i].meaning;
        }
    return '\\';
}

static gunichar fold_unicode(gunichar c)
{
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2014))
        return '-';
    if (c == 0x2217 || c == 0x22C6)
        return '*';
    if (c == 0x2044 || c == 0x2215)
        return '/';
    if (c == 0x2223)
        return '|';
    if (c >= 0xFF01 && c <= 0xFF5E) /* the full-width forms of ASCII */
        return c - 0xFF01 + '!';
    if (c == CW_CHAR_FRAC)
        return 0xFFFD;
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT || c == 0xFE0E ||
                   c == 0xFE0F
               ? ' '
               : c;
}

static gunichar fold(const CwScanner *self, const char **next)
{
    *next = self->at;
    if (self->at >= self->end)
        return 0;

    guchar byte = (guchar)*self->at;
    *next = g_utf8_next_char(self->at);
    if (byte == '\\')
        return fold_command(self, next);
    if (byte >= 0x80)
        return fold_unicode(g_utf8_get_char(self->at));
    return g_ascii_isspace(byte) || byte == '$' || byte == '~' ? ' ' : byte;
}

gunichar cw_scanner_look(const CwScanner *self)
{
    const char *next = NULL;

    return fold(self, &next);
}

gunichar cw_scanner_peek(CwScanner *self)
{
    const char *next = NULL;
    gunichar c = fold(self, &next);

    for (; c == ' '; c = fold(self, &next))
        self->at = next;
    return c;
}

void cw_scanner_advance(CwScanner *self)
{
    const char *next = NULL;

    fold(self, &next);
    self->at = next;
}

gboolean cw_scanner_accept_adjacent(CwScanner *self, gunichar c)
{
    const char *next = NULL;

    if (fold(self, &next) != c)
        return FALSE;
    self->at = next;
    return TRUE;
}

gboolean cw_scanner_accept(CwScanner *self, gunichar c)
{
    cw_scanner_peek(self);
    return cw_scanner_accept_adjacent(self, c);
}

gboolean cw_scanner_take_line(CwScanner *self, CwScanner *line)
{
    if (self->at >= self->end)
        return FALSE;
    const char *newline = memchr(self->at, '\n', (gsize)(self->end - self->at));
    *line = (CwScanner){self->text, self->at, newline ? newline : self->end};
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
    g_autofree char *found = g_unichar_isgraph(c)
                                 ? g_strndup(self->at, (gsize)(after.at - self->at))
                                 : g_strdup_printf("U+%04X", c);
    return cw_scanner_fail(self, self->at, error, _("Expected %s, but found “%s”"), what, found);
}

gboolean cw_scanner_unclosed(const CwScanner *self, const char *opening, GError **error)
{
    return cw_scanner_fail(self, opening, error, _("This bracket is never closed"));
}

gboolean cw_scanner_read_count(CwScanner *self, guint limit, const char *too_large, guint *count,
                               GError **error)
{
    guint64 value = 0;
    gunichar c = cw_scanner_peek(self);
    const char *start = self->at;

    if (!cw_char_is_digit(c))
        return cw_scanner_expected(self, error, _("a whole number"));
    for (; cw_char_is_digit(c); c = cw_scanner_look(self)) {
        value = value * 10 + (c - '0');
        if (value > limit) {
            g_autoptr(GError) cause =
                g_error_new(CW_ERROR, CW_ERROR_LIMIT, _("%s: the limit is %u"), too_large, limit);

            return cw_scanner_fail_with(self, start, error, cause);
        }
        cw_scanner_advance(self);
    }
    *count = (guint)value;
    return TRUE;
}

gboolean cw_scanner_read_spot(CwScanner *self, guint32 *spot, GError **error)
{
    gunichar first = cw_scanner_peek(self);
    const char *start = self->at;
    guint zeros = 0;

    if (first == '-')
        return cw_scanner_fail(self, start, error, _("A spot cannot be negative"));
    /* Translating is slow beside reading, so the message is looked up only when it is needed. */
    CwScanner attempt = *self;
    if (!cw_scanner_read_count(&attempt, CW_MAX_SPOT, "", spot, NULL))
        return cw_scanner_read_count(self, CW_MAX_SPOT, _("This spot is too large"), spot, error);
    *self = attempt;

    /* Programs write 2 as 2.0; but 2.000 is two thousand in much of the world. */
    gboolean point = cw_scanner_accept_adjacent(self, '.');
    while (point && cw_scanner_accept_adjacent(self, '0'))
        zeros++;
    if (cw_char_is_digit(cw_scanner_look(self)) || cw_scanner_look(self) == '/' ||
        (point && (zeros == 0 || zeros == 3)))
        return cw_scanner_fail(self, start, error,
                               _("A spot must be a whole number, in plain digits"));
    return TRUE;
}
