#include "cw-edge-list.h"

#include "cw-read-component.h"
#include <glib/gi18n.h>

CwEdgeList cw_edge_list_new(void)
{
    return (CwEdgeList){cw_strokes_new(),
                        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL), 1};
}

void cw_edge_list_clear(CwEdgeList *self)
{
    g_array_unref(self->strokes);
    g_hash_table_unref(self->names);
}

guint cw_edge_list_name(CwEdgeList *self, const char *at, const char *end, guint fresh)
{
    g_autofree char *name = g_strstrip(g_strndup(at, (gsize)(end - at)));
    gpointer vertex = NULL;

    if (g_hash_table_lookup_extended(self->names, name, NULL, &vertex))
        return GPOINTER_TO_UINT(vertex);
    g_hash_table_insert(self->names, g_steal_pointer(&name), GUINT_TO_POINTER(fresh));
    self->vertices = MAX(self->vertices, fresh + 1);
    return fresh;
}

gboolean cw_edge_list_add(CwEdgeList *self, guint from, guint to, CwColour colour,
                          const CwScanner *scanner, GError **error)
{
    g_array_append_vals(self->strokes, &((CwStroke){{from, to}, colour, self->strokes->len + 1}),
                        1);
    self->vertices = MAX(self->vertices, to + 1);
    return cw_read_check_size(scanner, self->strokes->len, 1, error);
}

/* Its characters as the scanner folds them. A spreadsheet may write 1 as 1.0. */
static char *fold_field(CwScanner field)
{
    GString *text = g_string_new(NULL);

    for (; cw_scanner_look(&field) != 0; cw_scanner_advance(&field))
        g_string_append_unichar(text, cw_scanner_look(&field));

    char *name = g_strstrip(g_string_free(text, FALSE));
    char *point = name + strspn(name, "0123456789");
    if (point > name && (*point == '.' || *point == ',') && !point[1 + strspn(point + 1, "0")])
        *point = 0;
    return name;
}

static gboolean is_ground(const char *name)
{
    return g_str_equal(name, "0") || g_ascii_strcasecmp(name, "ground") == 0;
}

gboolean cw_field_is_ground(CwScanner field)
{
    g_autofree char *name = fold_field(field);

    return is_ground(name);
}

CwColour cw_field_colour(CwScanner field)
{
    static const char *const NAMES[][3] = {[CW_BLUE] = {"blue", "b", "l"},
                                           [CW_RED] = {"red", "r", "r"},
                                           [CW_GREEN] = {"green", "g", "e"}};
    g_autofree char *name = fold_field(field);

    CW_FOR_EACH_COLOUR (colour)
        for (gsize i = 0; i < G_N_ELEMENTS(NAMES[colour]); i++)
            if (g_ascii_strcasecmp(name, NAMES[colour][i]) == 0)
                return colour;
    return 0;
}

static guint find_vertex(CwEdgeList *self, CwScanner field)
{
    g_autofree char *name = fold_field(field);

    if (is_ground(name))
        return 0;
    if (name[strspn(name, "0123456789")])
        self->word = self->word.at ? self->word : field;
    else
        self->has_numbers = TRUE;
    return cw_edge_list_name(self, name, name + strlen(name), self->vertices);
}

gboolean cw_edge_list_add_fields(CwEdgeList *self, const CwScanner fields[3], GError **error)
{
    CwColour colour = cw_field_colour(fields[2]);
    CwScanner third = fields[2];
    guint before = self->vertices;
    guint ends[2];

    if (!colour)
        return cw_scanner_expected(&third, error, _("blue, red or green"));
    for (guint i = 0; i < 2; i++)
        ends[i] = find_vertex(self, fields[i]);
    if (!self->closing && self->vertices == before)
        self->closing = fields[0].at;
    return cw_edge_list_add(self, ends[0], ends[1], colour, fields, error);
}

gboolean cw_read_check_graphs(const CwRuleset *ruleset, const CwScanner *scanner, const char *where,
                              GError **error)
{
    return ruleset->has_cycles ||
           cw_scanner_fail(scanner, where, error,
                           _("%s is played on trees, with no cycle and no loose piece; for any "
                             "picture, use --rules hackenbush or choose those rules in the window"),
                           _(ruleset->title));
}

CwComponent *cw_edge_list_finish(const CwEdgeList *self, const CwRuleset *ruleset,
                                 const CwScanner *scanner, GError **error)
{
    g_autoptr(CwGraph) graph = cw_graph_new(
        &(CwGraphPlan){(CwStroke *)self->strokes->data, self->strokes->len, self->vertices});
    CwTree *tree = graph->total == graph->length ? cw_graph_to_tree(graph) : NULL;

    if (self->has_numbers && self->word.at) { /* it may be a spreadsheet's NaN */
        g_autofree char *word = cw_excerpt(self->word.at, self->word.end);

        cw_scanner_note(scanner, self->word.at,
                        _("“%s” was taken as the name of a vertex, though others are numbers"),
                        word);
    }
    if (tree)
        return cw_tree_as_component(tree);
    if (graph->length == 0) {
        cw_scanner_fail(scanner, scanner->at, error,
                        _("No edge touches the ground; in a list of edges, call it 0 or “ground”"));
        return NULL;
    }
    if (!cw_read_check_graphs(ruleset, scanner, self->closing ? self->closing : scanner->at, error))
        return NULL;
    if (graph->total > graph->length)
        cw_scanner_note(scanner, scanner->at,
                        _("Edge %u is not joined to the ground, and is not counted"),
                        graph->edges[graph->length + 1].number);
    return cw_graph_as_component(g_steal_pointer(&graph));
}
