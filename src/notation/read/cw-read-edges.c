/* A graph as a list of tuples: (0,1,blue), (blue,0,1) or networkx's (0, 1, {'color': 'blue'}). */
#include "cw-read-component.h"

#include "cw-field.h"
#include <glib/gi18n.h>

#define OPENINGS "([{"
#define CLOSINGS ")]}"

/* Takes one field of a tuple: a word, a number, any text in quotes, or attributes. */
static gboolean take_field(CwScanner *scanner, CwScanner *field)
{
    if (cw_field_is_attributes(*scanner)) {
        *field = cw_scanner_take_until(scanner, "}");

        gboolean is_closed = cw_scanner_accept(scanner, '}');
        field->end = scanner->at;
        return is_closed;
    }
    *field = cw_field_take_word(scanner);
    return field->end > field->at;
}

/* Takes the inside of a tuple, and puts its fields in the order from, to, colour. The colour of a
 * pair is empty. Returns how many fields there were, or 0 for no tuple. */
static guint take_fields(CwScanner *scanner, CwScanner fields[3])
{
    fields[2] = (CwScanner){.text = scanner->text, .at = scanner->at, .end = scanner->at};
    if (!take_field(scanner, &fields[0]) || !cw_scanner_accept(scanner, ',') ||
        !take_field(scanner, &fields[1]))
        return 0;
    if (!cw_scanner_accept(scanner, ','))
        return 2;
    if (!take_field(scanner, &fields[2]))
        return 0;
    for (guint i = 0; i < 2 && !cw_field_gives_colour(fields[2]); i++)
        if (cw_field_colour(fields[i]) || cw_field_is_hex(fields[i])) {
            CwScanner colour = fields[i];

            memmove(fields + i, fields + i + 1, (2 - i) * sizeof(CwScanner));
            fields[2] = colour;
        }
    return 3;
}

gboolean cw_read_at_edges(const CwScanner *scanner, const CwReadOptions *options)
{
    CwScanner ahead = *scanner;
    CwScanner fields[3];

    /* A list that starts with a colour, as (B,R,G) does, is a string unless a vertex follows. */
    gboolean may_be_string = cw_read_at_colours(scanner);

    if (!cw_scanner_accept_one_of(&ahead, OPENINGS))
        return FALSE;
    cw_scanner_accept_one_of(&ahead, OPENINGS);

    guint count = take_fields(&ahead, fields);
    if (count == 0 || (may_be_string && cw_field_colour(fields[0]) && cw_field_colour(fields[1])))
        return FALSE;
    return cw_field_gives_colour(fields[2]) || options->list == CW_LIST_EDGES;
}

gboolean cw_read_is_one_edge(CwScanner scanner, const CwReadOptions *options, gboolean *is_grounded)
{
    CwScanner fields[3];

    if (!cw_read_at_edges(&scanner, options) || !cw_scanner_accept_one_of(&scanner, OPENINGS) ||
        take_fields(&scanner, fields) == 0)
        return FALSE;
    *is_grounded = cw_field_is_ground(fields[0], options) || cw_field_is_ground(fields[1], options);
    return cw_scanner_accept_one_of(&scanner, CLOSINGS) && cw_scanner_peek(&scanner) == 0;
}

CwComponent *cw_read_edges(CwScanner *scanner, const CwReadOptions *options, GError **error)
{
    g_auto(CwEdgeList) edges = cw_edge_list_new(options);
    CwScanner fields[3];

    cw_scanner_peek(scanner);
    CwScanner start = *scanner;
    cw_scanner_advance(scanner);

    gboolean is_wrapped = cw_scanner_accept_one_of(scanner, OPENINGS);
    do {
        if (take_fields(scanner, fields) < (options->list == CW_LIST_EDGES ? 2U : 3U) ||
            !cw_scanner_accept_one_of(scanner, CLOSINGS)) {
            cw_scanner_expected(scanner, error, _("an edge, such as (0,1,blue)"));
            return NULL;
        }
        if (!cw_edge_list_add_fields(&edges, fields, error))
            return NULL;
        cw_scanner_accept(scanner, ',');
    } while (cw_scanner_accept_one_of(scanner, OPENINGS));
    if (is_wrapped && !cw_scanner_accept_one_of(scanner, CLOSINGS)) {
        cw_scanner_unclosed(scanner, start.at, error);
        return NULL;
    }
    return cw_edge_list_finish(&edges, &start, error);
}
