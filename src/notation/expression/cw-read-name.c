/* The words of an expression that are neither games nor arithmetic: names and relations. */
#include "cw-parser.h"

#include <glib/gi18n.h>

#define SUBSCRIPT_ZERO 0x2080U

/* The next character as ASCII, if it is a letter, a digit or an underscore; otherwise 0. */
static char look_in_name(const CwScanner *scanner)
{
    gunichar c = cw_scanner_look(scanner);

    if (c >= SUBSCRIPT_ZERO && c <= SUBSCRIPT_ZERO + 9)
        return (char)('0' + c - SUBSCRIPT_ZERO);
    return (char)(cw_char_is_letter(c) || cw_char_is_digit(c) || c == '_' ? c : 0);
}

char *cw_scanner_read_name(CwScanner *scanner)
{
    if (cw_scanner_at_game(scanner) || !cw_char_is_letter(cw_scanner_peek(scanner)))
        return NULL;

    GString *name = g_string_new(NULL);
    gboolean lowered = FALSE;
    for (char c = look_in_name(scanner); c; c = look_in_name(scanner)) {
        cw_scanner_advance(scanner);
        if (c == '_' && !lowered && cw_scanner_accept_adjacent(scanner, '{')) {
            lowered = TRUE;
            cw_scanner_copy_variable(scanner, name);
        } else {
            g_string_append_c(name, c);
        }
    }
    if (lowered)
        cw_scanner_accept_adjacent(scanner, '}');
    while (cw_scanner_accept_adjacent(scanner, '\''))
        g_string_append_c(name, '\'');
    return g_string_free(name, FALSE);
}

gboolean cw_name_is_drawn(const char *name)
{
    const char *digits = name + 1 + (name[1] == '_');

    return *name == 'G' && !digits[strspn(digits, "0123456789")];
}

CwPosition *cw_name_look_up(const char *name, const CwPosition *drawing, GError **error)
{
    const char *digits = name + 1 + (name[1] == '_');
    guint64 number = 0;

    if (!*digits)
        return cw_position_with_rules(drawing, drawing->rules);
    if (!g_ascii_string_to_unsigned(digits, 10, 1, drawing->count, &number, NULL)) {
        cw_fail(error, CW_ERROR_INPUT, _("There is no “%.40s”: the drawing ends with G%u"), name,
                drawing->count);
        return NULL;
    }
    return cw_position_slice(drawing, cw_position_whole(drawing, (guint)number - 1));
}

guint8 cw_scanner_read_relation(CwScanner *scanner)
{
    enum {
        EQUAL = 1 << CW_OUTCOME_P,
        GREATER = 1 << CW_OUTCOME_L,
        LESS = 1 << CW_OUTCOME_R,
        CONFUSED = 1 << CW_OUTCOME_N
    };
    static const struct {
        gunichar first, second;
        guint8 outcomes;
    } RELATIONS[] = {
        {.first = '!', .second = '=', .outcomes = CW_NOT_EQUAL},
        {.first = CW_CHAR_NOT_EQUAL, .second = 0, .outcomes = CW_NOT_EQUAL},
        {.first = '=', .second = '=', .outcomes = EQUAL},
        {.first = '=', .second = 0, .outcomes = EQUAL},
        {.first = '<', .second = '=', .outcomes = LESS | EQUAL},
        {.first = '<', .second = 0, .outcomes = LESS},
        {.first = CW_CHAR_AT_MOST, .second = 0, .outcomes = LESS | EQUAL},
        {.first = '>', .second = '=', .outcomes = GREATER | EQUAL},
        {.first = '>', .second = 0, .outcomes = GREATER},
        {.first = CW_CHAR_AT_LEAST, .second = 0, .outcomes = GREATER | EQUAL},
        {.first = '|', .second = '|', .outcomes = CONFUSED},
        {.first = CW_CHAR_DOUBLE_BAR, .second = 0, .outcomes = CONFUSED},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(RELATIONS); i++) {
        CwScanner ahead = *scanner;

        if (cw_scanner_accept(&ahead, RELATIONS[i].first) &&
            (!RELATIONS[i].second || cw_scanner_accept_adjacent(&ahead, RELATIONS[i].second))) {
            *scanner = ahead;
            return RELATIONS[i].outcomes;
        }
    }
    return 0;
}
