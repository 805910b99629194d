#include "cw-edge-list.h"

#include "cw-field.h"
#include "cw-read-component.h"
#include <glib/gi18n.h>

CwEdgeList cw_edge_list_new(const CwReadOptions *options)
{
    return (CwEdgeList){options, cw_strokes_new(),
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
    CwStroke stroke = {{from, to}, colour ? colour : CW_GREEN, self->strokes->len + 1};

    g_array_append_val(self->strokes, stroke);
    if (!colour && !self->uncoloured)
        self->uncoloured = scanner->at;
    self->vertices = MAX(self->vertices, to + 1);
    return cw_read_check_size(scanner, self->strokes->len, 1, error);
}

static guint find_vertex(CwEdgeList *self, CwScanner field)
{
    g_autofree char *name = cw_field_name(field);

    if (cw_name_is_ground(name, self->options))
        return 0;
    if (name[strspn(name, "0123456789")])
        self->word = self->word.at ? self->word : field;
    else
        self->has_numbers = TRUE;
    return cw_edge_list_name(self, name, name + strlen(name), self->vertices);
}

gboolean cw_edge_list_add_fields(CwEdgeList *self, const CwScanner fields[3], GError **error)
{
    CwColour colour = 0;
    guint before = self->vertices;
    guint ends[2];

    if (!cw_field_read_colour(fields[2], &colour, error))
        return FALSE;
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
                             "graph, use --rules hackenbush or choose those rules in the window"),
                           _(ruleset->title));
}

static gboolean check_ground(const CwEdgeList *self, const CwGraph *graph, const CwScanner *scanner,
                             GError **error)
{
    if (graph->length > 0 || graph->total == 0)
        return TRUE;
    if (self->options->ground)
        return cw_scanner_fail_as(scanner, scanner->at, error, CW_ERROR_LIST,
                                  _("No edge touches “%s”, which was given as the ground"),
                                  self->options->ground);
    return cw_scanner_fail_as(
        scanner, scanner->at, error, CW_ERROR_LIST,
        _("No edge touches the ground, which in a list of edges is the vertex 0 or “ground”"));
}

static void add_notes(const CwEdgeList *self, const CwGraph *graph, const CwScanner *scanner)
{
    if (self->has_numbers && self->word.at) { /* it may be a spreadsheet's NaN */
        g_autofree char *word = cw_excerpt(self->word.at, self->word.end);

        cw_scanner_note(scanner, self->word.at,
                        _("“%s” was taken as the name of a vertex, though others are numbers"),
                        word);
    }
    if (self->uncoloured && self->options->list != CW_LIST_EDGES)
        cw_scanner_note(scanner, self->uncoloured, _("Edges without a colour were made green"));
    if (graph->total > graph->length)
        cw_scanner_note(scanner, scanner->at,
                        _("Edge %u is not joined to the ground, and is not counted"),
                        graph->edges[graph->length + 1].number);
}

CwComponent *cw_edge_list_finish(const CwEdgeList *self, const CwScanner *scanner, GError **error)
{
    g_autoptr(CwGraph) graph = cw_graph_new(
        &(CwGraphPlan){(CwStroke *)self->strokes->data, self->strokes->len, self->vertices});
    CwTree *tree = graph->total == graph->length ? cw_graph_to_tree(graph) : NULL;

    if (!tree && (!check_ground(self, graph, scanner, error) ||
                  !cw_read_check_graphs(cw_read_options_rules(*self->options).set, scanner,
                                        self->closing ? self->closing : scanner->at, error)))
        return NULL;
    add_notes(self, graph, scanner);
    return tree ? cw_tree_as_component(tree) : cw_graph_as_component(g_steal_pointer(&graph));
}
