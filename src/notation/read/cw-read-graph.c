/* Graphs edge by edge: as a list with named vertices, or as a drawing with coordinates. */
#include "cw-read-component.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

static gboolean accept_any(CwScanner *scanner, const char *characters)
{
    for (; *characters; characters++)
        if (cw_scanner_accept(scanner, (gunichar)*characters))
            return TRUE;
    return FALSE;
}

/* A word or a number, perhaps in quotes. */
static gboolean take_field(CwScanner *scanner, CwScanner *field)
{
    gboolean is_quoted = accept_any(scanner, "\"'");

    cw_scanner_peek(scanner);
    *field = *scanner;
    while (g_unichar_isalnum(cw_scanner_look(scanner)) || cw_scanner_look(scanner) == '_')
        cw_scanner_advance(scanner);
    field->end = scanner->at;
    return field->end > field->at && (!is_quoted || accept_any(scanner, "\"'"));
}

static gboolean take_fields(CwScanner *scanner, CwScanner fields[3])
{
    return take_field(scanner, &fields[0]) && cw_scanner_accept(scanner, ',') &&
           take_field(scanner, &fields[1]) && cw_scanner_accept(scanner, ',') &&
           take_field(scanner, &fields[2]);
}

gboolean cw_read_at_edges(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;
    CwScanner fields[3];
    gboolean opens = accept_any(&ahead, "([{");

    accept_any(&ahead, "([{");
    return opens && take_fields(&ahead, fields) && cw_field_colour(fields[2]);
}

CwComponent *cw_read_edges(CwScanner *scanner, const CwRuleset *ruleset, GError **error)
{
    g_auto(CwEdgeList) edges = cw_edge_list_new();
    CwScanner start = *scanner;
    CwScanner fields[3];

    accept_any(scanner, "([{");

    gboolean is_wrapped = accept_any(scanner, "([{");
    do {
        if (!take_fields(scanner, fields) || !accept_any(scanner, ")]}")) {
            cw_scanner_expected(scanner, error, _("an edge, such as (0,1,blue)"));
            return NULL;
        }
        if (!cw_edge_list_add_fields(&edges, fields, error))
            return NULL;
        cw_scanner_accept(scanner, ',');
    } while (accept_any(scanner, "([{"));
    cw_scanner_peek(&start);
    if (is_wrapped && !accept_any(scanner, ")]}")) {
        cw_scanner_unclosed(scanner, start.at, error);
        return NULL;
    }
    return cw_edge_list_finish(&edges, ruleset, &start, error);
}

static gboolean read_coordinate(CwScanner *scanner, gint32 *value, GError **error)
{
    gboolean is_negative = cw_scanner_accept(scanner, '-');
    guint size = 0;

    if (!cw_scanner_read_count(scanner, CW_MAX_COORDINATE, _("This coordinate is too large"), &size,
                               error))
        return FALSE;
    *value = is_negative ? -(gint32)size : (gint32)size;
    return TRUE;
}

static gboolean read_pin(CwScanner *scanner, CwPin *pin, GError **error)
{
    return read_coordinate(scanner, &pin->x, error) &&
           (cw_scanner_accept(scanner, ',') || cw_scanner_expected(scanner, error, "“,”")) &&
           read_coordinate(scanner, &pin->y, error);
}

/* B 0,0 0,60 bent 15,0 */
static gboolean read_stroke(CwScanner *scanner, CwStroke *stroke, GError **error)
{
    CwScanner word;

    stroke->colour = take_field(scanner, &word) ? cw_field_colour(word) : 0;
    if (!stroke->colour)
        return cw_scanner_fail(scanner, word.at, error, _("An edge starts with B, R or G"));
    if (!read_pin(scanner, &stroke->pins[0], error) || !read_pin(scanner, &stroke->pins[1], error))
        return FALSE;
    if (MIN(stroke->pins[0].y, stroke->pins[1].y) < 0)
        return cw_scanner_fail(scanner, word.at, error, _("This edge has an end below the ground"));
    return !cw_scanner_accept_word(scanner, "bent") || read_pin(scanner, &stroke->bend, error);
}

/* Its bytes are taken as they are, but for the escapes of a URI. */
static gboolean read_label(CwScanner *scanner, char **label, GError **error)
{
    if (!cw_scanner_accept(scanner, '{'))
        return TRUE;

    const char *start = scanner->at;
    const char *end = memchr(start, '}', (gsize)(scanner->end - start));

    if (!end)
        return cw_scanner_unclosed(scanner, start - 1, error);
    scanner->at = end + 1;
    *label = g_uri_unescape_segment(start, end, "\n\r");
    if (!*label || !g_utf8_validate(*label, -1, NULL))
        return cw_scanner_fail(scanner, start, error, _("In a label, write a per cent sign as %s"),
                               "%25");
    return g_utf8_strlen(*label, -1) <= CW_MAX_LABEL_CHARACTERS ||
           cw_scanner_fail(scanner, start, error, _("A label has a limit of %u characters"),
                           CW_MAX_LABEL_CHARACTERS);
}

CwComponent *cw_read_drawing(CwScanner *scanner, const CwRuleset *ruleset, GError **error)
{
    g_autoptr(GArray) strokes = cw_strokes_new();
    g_autofree char *label = NULL;

    if (!cw_read_check_graphs(ruleset, scanner, scanner->at, error) ||
        !read_label(scanner, &label, error) ||
        !(cw_scanner_accept(scanner, '(') || cw_scanner_expected(scanner, error, "“(”")))
        return NULL;
    while (!cw_scanner_accept(scanner, ')')) {
        CwStroke stroke = {0};

        if ((strokes->len > 0 && !cw_scanner_accept(scanner, ';') &&
             !cw_scanner_expected(scanner, error, _("“;” or “)”"))) ||
            !read_stroke(scanner, &stroke, error) ||
            !cw_read_check_size(scanner, strokes->len + 1, 1, error))
            return NULL;
        g_array_append_val(strokes, stroke);
    }
    return cw_graph_as_component(cw_graph_new_drawn(strokes, label));
}
