#include "cw-family.h"

#include "cw-limits.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_BOUND 1000000000U

static GMatchInfo *find_ranges(const char *text)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("\\sfor\\s+(?=[A-Za-z]\\w*\\s*=)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    return g_regex_match(pattern, text, 0, &match) ? g_steal_pointer(&match) : NULL;
}

gboolean cw_is_family(const char *text)
{
    g_autoptr(GMatchInfo) match =
        strstr(text, "for") && g_utf8_validate(text, -1, NULL) ? find_ranges(text) : NULL;
    CwScanner line = cw_scanner_without_comment(cw_scanner_new(match ? text : ""));
    int start = 0;

    return match && g_match_info_fetch_pos(match, 0, &start, NULL) && text + start < line.end &&
           !strchr(text, '\n') && !strchr(text + start, '}');
}

static gboolean read_bound(CwScanner *scanner, int *bound, GError **error)
{
    int sign = cw_scanner_accept(scanner, '-') ? -1 : 1;
    guint size = 0;
    gboolean is_read =
        cw_scanner_read_count(scanner, MAX_BOUND, _("This number is too large"), &size, error);

    *bound = sign * (int)size;
    return is_read;
}

static gsize measure_word(const char *text)
{
    gsize length = 0;

    while (g_ascii_isalpha(*text) && (g_ascii_isalnum(text[length]) || text[length] == '_'))
        length++;
    return length;
}

static gboolean read_variable(CwFamily *self, CwScanner *scanner, GError **error)
{
    cw_scanner_peek(scanner);

    const char *start = scanner->at;
    CwVariable *variable = &self->variables[self->dimensions];
    int last = 0;

    if (self->dimensions == CW_MAX_VARIABLES || measure_word(start) == 0)
        return cw_scanner_fail(
            scanner, start, error,
            _("A family has up to %u variables, each with its range, as in “n=1..5”"),
            CW_MAX_VARIABLES);
    self->dimensions++;
    variable->name = g_strndup(start, measure_word(start));
    for (const CwVariable *other = self->variables; other < variable; other++)
        if (g_str_equal(other->name, variable->name))
            return cw_scanner_fail(scanner, start, error, _("“%s” already has a range"),
                                   variable->name);
    scanner->at += measure_word(start);
    if (!cw_scanner_expect(scanner, '=', error) || !read_bound(scanner, &variable->first, error))
        return FALSE;
    last = variable->first;
    if ((cw_scanner_accept_pair(scanner, '.', '.') || cw_scanner_accept(scanner, 0x2026)) &&
        !read_bound(scanner, &last, error))
        return FALSE;
    if (last < variable->first)
        return cw_scanner_fail(scanner, start, error,
                               _("This range is empty: it must count upwards"));
    variable->count = (guint)(last - variable->first) + 1;
    if ((guint64)self->count * variable->count > CW_MAX_FAMILY_MEMBERS)
        return cw_scanner_fail_as(scanner, start, error, CW_ERROR_LIMIT,
                                  _("The family is past the limit of %u members"),
                                  CW_MAX_FAMILY_MEMBERS);
    self->count *= variable->count;
    return TRUE;
}

CwFamily *cw_family_new(const char *text, GError **error)
{
    g_autoptr(GMatchInfo) match = find_ranges(text);
    g_autoptr(CwFamily) self = g_new0(CwFamily, 1);
    CwScanner scanner = cw_scanner_new(text);
    int start = 0;
    int end = 0;

    g_match_info_fetch_pos(match, 0, &start, &end);
    self->line = g_strndup(text, (gsize)start);
    self->count = 1;
    scanner.at += end;
    do {
        if (!read_variable(self, &scanner, error))
            return NULL;
    } while (cw_scanner_accept(&scanner, ','));
    return cw_scanner_peek(&scanner) == 0 ||
                   cw_scanner_expected(&scanner, error, _("a range, such as “n=1..5”"))
               ? g_steal_pointer(&self)
               : NULL;
}

void cw_family_free(CwFamily *self)
{
    for (guint i = 0; i < self->dimensions; i++)
        g_free(self->variables[i].name);
    g_free(self->line);
    g_free(self);
}

int cw_family_number(const CwFamily *self, guint variable, guint member)
{
    for (guint later = self->dimensions - 1; later > variable; later--)
        member /= self->variables[later].count;
    return self->variables[variable].first + (int)(member % self->variables[variable].count);
}

/* Moves past a variable that is so many characters long, and gives its number. */
static gboolean accept_variable(const CwFamily *self, guint member, const char **at, gsize length,
                                gint64 *value)
{
    for (guint i = 0; i < self->dimensions; i++)
        if (strlen(self->variables[i].name) == length &&
            strncmp(*at, self->variables[i].name, length) == 0) {
            *value = cw_family_number(self, i, member);
            *at += length;
            return TRUE;
        }
    return FALSE;
}

/* Moves past a count or a variable. In 2nm and in B^nR, a variable is one letter. */
static gboolean accept_factor(const CwFamily *self, guint member, const char **at, gint64 *value)
{
    if (!g_ascii_isdigit(**at))
        return accept_variable(self, member, at, measure_word(*at), value) ||
               accept_variable(self, member, at, 1, value);
    *value = g_ascii_strtoll(*at, (char **)at, 10);
    return TRUE;
}

/* Moves past an exponent in brackets, such as {2n+1}, if it is a sum of products of counts and
 * variables, and gives its value. One that is too large for any use is only kept large. */
static gboolean accept_formula(const CwFamily *self, guint member, const char **start,
                               gint64 *value)
{
    const char *at = *start + 1;
    gint64 term = 1;
    gboolean has_factor = FALSE;

    for (*value = 0; *at && *at != (char)cw_char_closing((gunichar) * *start);) {
        gint64 factor = 1;

        if ((*at == '+' || *at == '-') && has_factor) {
            *value += term;
            term = *at++ == '+' ? 1 : -1;
            has_factor = FALSE;
        } else if (*at == ' ' || (*at == '*' && has_factor)) {
            has_factor = *at++ == ' ' && has_factor;
        } else if (!(has_factor && g_ascii_isdigit(*at)) &&
                   accept_factor(self, member, &at, &factor)) {
            term = CLAMP(term * MIN(factor, MAX_BOUND), -(gint64)MAX_BOUND, MAX_BOUND);
            has_factor = TRUE;
        } else {
            return FALSE;
        }
    }
    *value += term;
    *start = *at && has_factor ? at + 1 : *start;
    return *at && has_factor;
}

/* Moves past the exponent of a power, if it is a variable, a multiple of one, or a formula. */
static gboolean accept_exponent(const CwFamily *self, guint member, const char **at, gint64 *value)
{
    const char *ahead = *at;
    gint64 times = 1;

    if (**at == '{' || **at == '(')
        return accept_formula(self, member, at, value);
    if (g_ascii_isdigit(*ahead))
        accept_factor(self, member, &ahead, &times);
    if (!g_ascii_isalpha(*ahead) || !accept_factor(self, member, &ahead, value))
        return FALSE;
    *value *= MIN(times, MAX_BOUND);
    *at = ahead;
    return TRUE;
}

/* The length of the first `length` bytes of a text, without the spaces at their end. */
static gsize trim(const GString *text, gsize length)
{
    while (length > 0 && text->str[length - 1] == ' ')
        length--;
    return length;
}

/* Whether the first `length` bytes of a text end in an operand. */
static gboolean ends_in_operand(const GString *text, gsize length)
{
    return length > 0 &&
           (g_ascii_isalnum(text->str[length - 1]) || strchr(")]}", text->str[length - 1]));
}

/* Whether a number after this text could be misread without brackets: as the name of a vertex in
 * B:1, as a nimber in 2*3, as a domino in 2-4, or as a switch in 1+-1. */
static gboolean needs_brackets(const GString *text, gint64 value)
{
    gsize length = trim(text, text->len);
    gsize operand = length > 0 ? trim(text, length - 1) : 0;

    return ends_in_operand(text, operand) &&
           strchr(value < 0 ? ":*-+" : ":*-", text->str[length - 1]) &&
           !(operand >= 3 && strncmp(text->str + operand - 3, "nim", 3) == 0);
}

char *cw_family_fill(const CwFamily *self, const char *line, guint member)
{
    GString *text = g_string_new(NULL);

    for (const char *at = line; *at;) {
        int before = at > line ? (guchar)at[-1] : ' ';
        gsize length = measure_word(at);
        gint64 value = 0;

        if (before == '^' && ends_in_operand(text, text->len - 1) &&
            accept_exponent(self, member, &at, &value)) {
            g_string_append_printf(text, "{%" G_GINT64_FORMAT "}", value);
        } else if (before != '\\' && accept_variable(self, member, &at, length, &value)) {
            gboolean has_brackets = needs_brackets(text, value);

            g_string_append_printf(text, "%s%s%" G_GINT64_FORMAT "%s",
                                   g_ascii_isdigit(before) ? "·" : "", has_brackets ? "(" : "",
                                   value, has_brackets ? ")" : "");
        } else {
            g_string_append_len(text, at, (gssize)MAX(length, 1));
            at += MAX(length, 1);
        }
    }
    return g_string_free(text, FALSE);
}

char *cw_family_title(const CwFamily *self, guint member)
{
    GString *title = g_string_new(NULL);

    for (guint i = 0; i < self->dimensions; i++)
        g_string_append_printf(title, "%s%s = %d", i ? ", " : "", self->variables[i].name,
                               cw_family_number(self, i, member));
    return g_string_free(title, FALSE);
}

void cw_family_blame(const CwFamily *self, guint member, GError **error)
{
    g_autofree char *line = cw_family_fill(self, self->line, member);
    g_autofree char *excerpt = cw_excerpt(line, line + strlen(line));
    g_autofree char *title = cw_family_title(self, member);

    g_prefix_error(error, _("For %s, in “%s”: "), title, excerpt);

    /* The place counts in the member's line, so it must not be marked in the text of the family. */
    if (error && cw_text_error_place(*error)) {
        g_autoptr(GError) placed = g_steal_pointer(error);

        g_set_error_literal(error, CW_ERROR, placed->code, placed->message);
    }
}

void cw_family_keep_notes(const CwFamily *self, guint member, const GPtrArray *own,
                          GPtrArray *notes)
{
    g_autoptr(GPtrArray) fresh = cw_notes_new();

    for (guint i = 0; notes && i < own->len; i++) {
        const CwTextPlace *place = cw_text_error_place(own->pdata[i]);

        if (cw_notes_count(notes, place->kind) > 0)
            continue;

        g_autofree char *title = cw_family_title(self, member);
        GError *note = g_error_copy(own->pdata[i]);

        cw_error_name_subject(note, title);
        g_ptr_array_add(fresh, note);
    }
    if (notes)
        g_ptr_array_extend_and_steal(notes, g_steal_pointer(&fresh));
}

static gboolean is_variable(const CwFamily *self, const char *word)
{
    return accept_variable(self, 0, &word, strlen(word), &(gint64){0});
}

/* 1*2 is a number plus a nimber, but 1*n is a product. */
void cw_family_note_variables(const CwFamily *self, const char *line, GPtrArray *notes)
{
    g_autoptr(GRegex) pattern = g_regex_new(
        "(?<![\\w^/.])([A-Za-z]\\w*|\\d[\\d/.]*)\\*(?=([A-Za-z]\\w*))", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    CwScanner scanner = cw_scanner_new(g_utf8_validate(line, -1, NULL) ? line : "");

    scanner.notes = notes;
    for (g_regex_match(pattern, scanner.text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) words = g_match_info_fetch_all(match);
        int start = 0;

        g_match_info_fetch_pos(match, 0, &start, NULL);
        if ((g_ascii_isdigit(*words[1]) || is_variable(self, words[1])) &&
            is_variable(self, words[2]))
            cw_scanner_note(&scanner, line + start,
                            _("“%s*%s” was read as a product; to add a nimber, write %s + *%s"),
                            words[1], words[2], words[1], words[2]);
    }
}
