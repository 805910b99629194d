#include "cw-field.h"

#include "cw-shade.h"
#include <glib/gi18n.h>

char *cw_field_name(CwScanner field)
{
    GString *text = g_string_new(NULL);

    for (gunichar c = cw_scanner_look(&field); c != 0; c = cw_scanner_look(&field))
        if (!cw_scanner_copy_variable(&field, text) && cw_scanner_accept_adjacent(&field, c))
            g_string_append_unichar(text, c);

    char *name = g_strstrip(g_string_free(text, FALSE));
    char *point = name + strspn(name, "0123456789");
    if (point > name && (*point == '.' || *point == ',') && !point[1 + strspn(point + 1, "0")])
        *point = 0;
    return name;
}

/* Takes text between quotes, without them. FALSE, with nothing taken, unless that comes next. */
static gboolean take_quoted(CwScanner *scanner, CwScanner *field)
{
    CwScanner ahead = *scanner;
    const char *quote = cw_scanner_peek(&ahead) == '"' ? "\"" : "'";

    if (!cw_scanner_accept_one_of(&ahead, quote))
        return FALSE;
    *field = cw_scanner_take_until(&ahead, quote);
    if (!cw_scanner_accept_one_of(&ahead, quote))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

gboolean cw_name_is_ground(const char *name, const CwReadOptions *options)
{
    if (!options->ground)
        return g_str_equal(name, "0") || g_ascii_strcasecmp(name, "ground") == 0;

    g_autofree char *ground = cw_field_name(cw_scanner_new(options->ground));
    return g_str_equal(name, ground) || g_str_equal(name, options->ground);
}

CwScanner cw_field_take_word(CwScanner *scanner)
{
    CwScanner word;

    if (take_quoted(scanner, &word))
        return word;
    cw_scanner_peek(scanner);
    word = *scanner;
    cw_scanner_accept_hex(scanner);
    while (g_unichar_isalnum(cw_scanner_look(scanner)) || cw_scanner_look(scanner) == '_' ||
           cw_scanner_look(scanner) == CW_CHAR_VARIABLE)
        cw_scanner_advance(scanner);
    word.end = scanner->at;
    return word;
}

gboolean cw_field_is_ground(CwScanner field, const CwReadOptions *options)
{
    g_autofree char *name = cw_field_name(field);

    return cw_name_is_ground(name, options);
}

/* Whether a field is, in any case, one of some words that each stand between spaces. */
static gboolean is_one_of(CwScanner field, const char *words)
{
    char word[32] = " ";
    gsize length = 1;

    for (gunichar c = cw_scanner_peek(&field); c != 0 && c != ' '; c = cw_scanner_look(&field)) {
        if (length + 8 > sizeof word)
            return FALSE;
        length += (gsize)g_unichar_to_utf8(g_unichar_tolower(c), word + length);
        cw_scanner_advance(&field);
    }
    word[length] = ' ';
    return cw_scanner_peek(&field) == 0 && strstr(words, word);
}

CwColour cw_field_colour(CwScanner field)
{
    /* English, CGSuite's letters, French, Portuguese, Spanish, Italian, German, and HTML */
    static const char *const WORDS[] = {
        [CW_BLUE] = " b blue l bleu bleue azul blu blau #00f #0000ff ",
        [CW_RED] = " r red rouge vermelho vermelha rojo roja rosso rot #f00 #ff0000 ",
        [CW_GREEN] = " g green e v vert verte verde grün #0f0 #00ff00 #008000 ",
    };

    CW_FOR_EACH_COLOUR (colour)
        if (is_one_of(field, WORDS[colour]))
            return colour;
    return 0;
}

gboolean cw_field_says_colour(CwScanner field)
{
    g_autofree char *word = g_ascii_strdown(field.at, field.end - field.at);

    return strstr(word, "colo") || strstr(word, "couleur") || is_one_of(field, " cor farbe ");
}

gboolean cw_field_is_attributes(CwScanner field)
{
    return cw_scanner_accept(&field, '{') && cw_char_is_one_of(cw_scanner_peek(&field), "'\"}");
}

/* Takes a key or a value of an attribute, without its quotes, and moves to the mark after it. */
static CwScanner take_item(CwScanner *scanner)
{
    CwScanner item;

    return take_quoted(scanner, &item) ? item : cw_scanner_take_until(scanner, ":,}");
}

static gboolean read_word(CwScanner field, CwColour *colour, GError **error)
{
    *colour = cw_field_colour(field);
    if (*colour || cw_scanner_peek(&field) == 0)
        return TRUE;

    g_autofree char *word = cw_excerpt(field.at, field.end);
    CwShade shade;

    if (cw_field_is_hex(field) && cw_shade_parse(word, &shade) && shade.alpha > 0) {
        *colour = cw_shade_nearest(shade);
        return TRUE;
    }
    return cw_scanner_fail(&field, field.at, error, _("Expected %s, but found “%s”"),
                           _("blue, red or green"), word);
}

/* The attribute that is called a colour decides; without one, any whose value is a colour. */
static gboolean read_attributes(CwScanner *word, CwColour *colour, GError **error)
{
    CwScanner field = *word;

    *colour = 0;
    while (cw_scanner_accept_one_of(&field, "{,")) {
        CwScanner key = take_item(&field);
        CwScanner value = cw_scanner_accept(&field, ':') ? take_item(&field) : (CwScanner){0};

        if (cw_field_says_colour(key) || !*colour)
            *word = value;
        if (cw_field_says_colour(key))
            return read_word(value, colour, error);
        *colour = cw_field_colour(*word);
    }
    return cw_scanner_accept(&field, '}') || cw_scanner_expected(&field, error, "“}”");
}

gboolean cw_field_read_colour(CwScanner *field, CwColour *colour, GError **error)
{
    return cw_field_is_attributes(*field) ? read_attributes(field, colour, error)
                                          : read_word(*field, colour, error);
}

CwColour cw_accept_colour(CwScanner *scanner, gboolean by_letter)
{
    CwScanner ahead = *scanner;
    CwScanner word = cw_field_take_word(&ahead);

    /* Outside a list of edges, the letters l, e and v are no colours. */
    gboolean is_letter = word.end - word.at == 1;
    CwColour colour = is_letter == by_letter && (!is_letter || strchr("BRGbrg", *word.at))
                          ? cw_field_colour(word)
                          : 0;
    if (colour)
        *scanner = ahead;
    return colour;
}
