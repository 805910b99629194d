/* A graph as a drawing, edge by edge with coordinates. */
#include "cw-read-component.h"

#include "cw-field.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

static gboolean read_coordinate(CwScanner *scanner, gint32 *value, GError **error)
{
    gboolean is_negative = cw_scanner_accept(scanner, '-');
    gint64 size = 0;

    cw_scanner_peek(scanner);

    const char *start = scanner->at;

    if (!cw_scanner_read_factor(scanner, &size, error) ||
        !cw_scanner_check_count(scanner, start, ABS(size), CW_MAX_COORDINATE,
                                _("This coordinate is too large"), error))
        return FALSE;
    *value = (gint32)(is_negative ? -size : size);
    return TRUE;
}

static gboolean read_point(CwScanner *scanner, CwGridPoint *point, GError **error)
{
    return read_coordinate(scanner, &point->x, error) && cw_scanner_expect(scanner, ',', error) &&
           read_coordinate(scanner, &point->y, error);
}

/* Reads one edge, such as "B 0,0 0,60 bent 15,0". */
static gboolean read_stroke(CwScanner *scanner, CwStroke *stroke, GError **error)
{
    CwScanner word = cw_field_take_word(scanner);

    stroke->colour = cw_field_colour(word);
    if (!stroke->colour)
        return cw_scanner_fail(scanner, word.at, error, _("An edge starts with B, R or G"));
    if (!read_point(scanner, &stroke->points[0], error) ||
        !read_point(scanner, &stroke->points[1], error))
        return FALSE;
    if (MIN(stroke->points[0].y, stroke->points[1].y) < 0)
        return cw_scanner_fail(scanner, word.at, error, _("This edge has an end below the ground"));
    return !cw_scanner_accept_word(scanner, "bent") || read_point(scanner, &stroke->bend, error);
}

/* Reads a label in braces, if one comes next. Its bytes are taken as they are, except for the
 * escapes of a URI. */
static gboolean read_label(CwScanner *scanner, char **label, GError **error)
{
    if (!cw_scanner_accept(scanner, '{'))
        return TRUE;

    const char *start = scanner->at;
    const char *end = memchr(start, '}', (gsize)(scanner->end - start));

    if (!end)
        return cw_scanner_unclosed(scanner, start - 1, error);
    scanner->at = end + 1;
    g_autoptr(GBytes) bytes = g_uri_unescape_bytes(start, end - start, NULL, NULL);
    if (!bytes)
        return cw_scanner_fail(scanner, start, error, _("In a label, write a per cent sign as %s"),
                               "%25");

    gsize length = 0;
    const char *text = g_bytes_get_data(bytes, &length);
    if (length > 0 && !g_utf8_validate_len(text, length, NULL))
        return cw_scanner_fail(scanner, start, error,
                               _("The escapes in this label are not those of text in UTF-8"));
    *label = g_strndup(length > 0 ? text : "", length);
    if (strpbrk(*label, "\n\r"))
        return cw_scanner_fail(scanner, start, error,
                               _("A label is one line, and cannot hold a line break"));
    return (gsize)g_utf8_strlen(*label, -1) <= CW_MAX_LABEL_CHARACTERS ||
           cw_scanner_fail(scanner, start, error, _("A label has a limit of %u characters"),
                           CW_MAX_LABEL_CHARACTERS);
}

/* Under rules that are played on trees, a drawing gives only their shape. */
static CwComponent *take_tree(const CwGraph *graph, const CwRuleset *ruleset,
                              const CwScanner *start, GError **error)
{
    g_autoptr(CwTree) tree = graph->total == graph->length ? cw_graph_to_tree(graph) : NULL;

    if (!tree) {
        cw_read_check_graphs(ruleset, start, start->at, error);
        return NULL;
    }
    for (guint k = 2; k <= graph->length; k++)
        if (graph->edges[k].ends[0] == 0 &&
            !cw_grid_point_equal(graph->edges[k].points[0], graph->edges[1].points[0])) {
            cw_scanner_fail(start, start->at, error,
                            _("This drawing has several trees; in %s, give each a drawing of its "
                              "own, and join them with “+”"),
                            _(ruleset->title));
            return NULL;
        }
    if (graph->label)
        cw_scanner_note(start, start->at, _("The label was left out, for a tree of %s has none"),
                        _(ruleset->title));
    return cw_tree_as_component(g_steal_pointer(&tree));
}

CwComponent *cw_read_drawing(CwScanner *scanner, const CwRuleset *ruleset, GError **error)
{
    g_autoptr(GArray) strokes = cw_strokes_new();
    g_autofree char *label = NULL;
    CwScanner start = *scanner;

    if (!read_label(scanner, &label, error) || !cw_scanner_expect(scanner, '(', error))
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

    g_autoptr(CwGraph) graph = cw_graph_new_drawn(strokes, label);
    return ruleset->has_cycles ? cw_graph_as_component(g_steal_pointer(&graph))
                               : take_tree(graph, ruleset, &start, error);
}
