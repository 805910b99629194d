#include "cw-edge-list.h"

#include "cw-field.h"
#include "cw-read-component.h"
#include <glib/gi18n.h>

/* The most shades that a note lists. */
#define MAX_SHADES 6

CwEdgeList cw_edge_list_new(const CwReadOptions *options)
{
    return (CwEdgeList){.options = options,
                        .strokes = cw_strokes_new(),
                        .names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                        .vertices = 1};
}

void cw_edge_list_clear(CwEdgeList *self)
{
    g_array_unref(self->strokes);
    g_hash_table_unref(self->names);
    g_clear_pointer(&self->shades, g_ptr_array_unref);
    g_clear_pointer(&self->likes, g_hash_table_unref);
    g_free(self->twins[0]);
    g_free(self->twins[1]);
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
    CwStroke stroke = {
        .ends = {from, to}, .colour = colour ? colour : CW_GREEN, .number = self->strokes->len + 1};

    g_array_append_val(self->strokes, stroke);
    if (!colour && !self->uncoloured)
        self->uncoloured = scanner->at;
    self->vertices = MAX(self->vertices, to + 1);
    return cw_read_check_size(scanner, self->strokes->len, 1, error);
}

/* A new copy of a name without what a slip of the hand changes: its case, accents, spaces and
 * underscores, and the zeros before a number. */
static char *blur(const char *name)
{
    /* Most names have nothing to lose, and normalizing is slow. */
    if (*name != '0' && !name[strspn(name, "0123456789abcdefghijklmnopqrstuvwxyz")])
        return g_strdup(name);

    g_autofree char *folded = g_utf8_casefold(name, -1);
    g_autofree char *parts = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
    GString *blurred = g_string_new(NULL);

    for (const char *at = parts; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        gboolean parts_digits = at > parts && g_ascii_isdigit(at[-1]) && g_ascii_isdigit(at[1]);

        if ((c == '0' && blurred->len == 0 && g_ascii_isdigit(at[1])) || g_unichar_ismark(c) ||
            (cw_char_is_one_of(c, " _") && !parts_digits))
            continue;
        g_string_append_unichar(blurred, c);
    }
    return g_string_free(blurred, FALSE);
}

static void find_twin(CwEdgeList *self, const char *name, const char *where)
{
    g_autofree char *blurred = blur(name);

    if (!self->likes)
        self->likes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);

    const char *other = g_hash_table_lookup(self->likes, blurred);

    if (!other) {
        g_hash_table_insert(self->likes, g_steal_pointer(&blurred), g_strdup(name));
    } else if (!cw_name_is_ground(name, self->options) ||
               !cw_name_is_ground(other, self->options)) {
        self->twin = where;
        self->twins[0] = cw_excerpt(other, strchr(other, 0));
        self->twins[1] = cw_excerpt(name, strchr(name, 0));
    }
}

guint cw_edge_list_vertex(CwEdgeList *self, const char *name, const char *where)
{
    guint fresh = self->vertices;
    guint vertex = cw_name_is_ground(name, self->options)
                       ? 0
                       : cw_edge_list_name(self, name, strchr(name, 0), fresh);

    if (!self->twin && (vertex == 0 || vertex == fresh))
        find_twin(self, name, where);
    return vertex;
}

void cw_edge_list_note_shade(CwEdgeList *self, CwScanner shade, CwColour colour, const char *where)
{
    if (!self->shaded) {
        self->shaded = where;
        self->shades = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    }
    if (self->shades->len > MAX_SHADES)
        return;

    g_autofree char *word = cw_excerpt(shade.at, shade.end);
    g_autofree char *text = g_strdup_printf(colour == CW_BLUE  ? _("“%s” as blue")
                                            : colour == CW_RED ? _("“%s” as red")
                                                               : _("“%s” as green"),
                                            word);

    if (!g_ptr_array_find_with_equal_func(self->shades, text, g_str_equal, NULL))
        g_ptr_array_add(self->shades, g_strdup(self->shades->len < MAX_SHADES ? text : "…"));
}

static guint find_vertex(CwEdgeList *self, CwScanner field)
{
    g_autofree char *name = cw_field_name(field);
    guint vertex = cw_edge_list_vertex(self, name, field.at);

    if (vertex == 0)
        return 0;
    if (name[strspn(name, "0123456789")])
        self->word = self->word.at ? self->word : field;
    else
        self->has_numbers = TRUE;
    return vertex;
}

gboolean cw_edge_list_add_fields(CwEdgeList *self, const CwScanner fields[3], GError **error)
{
    CwColour colour = 0;
    guint before = self->vertices;
    guint ends[2];
    CwScanner word = fields[2];

    if (!cw_field_read_colour(&word, &colour, error))
        return FALSE;
    if (colour && cw_field_is_hex(word) && !cw_field_colour(word))
        cw_edge_list_note_shade(self, word, colour, word.at);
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
    if (self->twin)
        cw_scanner_note(scanner, self->twin,
                        _("“%s” and “%s” were taken as two vertices; for one, spell them alike"),
                        self->twins[0], self->twins[1]);
    if (self->shaded) {
        g_autofree char *list = g_strjoinv(", ", (char **)self->shades->pdata);

        cw_scanner_note(scanner, self->shaded,
                        _("Colours were taken as the nearest of the three: %s"), list);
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
    g_autoptr(CwGraph) graph =
        cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)self->strokes->data,
                                    .count = self->strokes->len,
                                    .vertices = self->vertices});
    CwTree *tree = graph->total == graph->length ? cw_graph_to_tree(graph) : NULL;

    if (!tree && (!check_ground(self, graph, scanner, error) ||
                  !cw_read_check_graphs(cw_read_options_rules(*self->options).set, scanner,
                                        self->closing ? self->closing : scanner->at, error)))
        return NULL;
    add_notes(self, graph, scanner);
    return tree ? cw_tree_as_component(tree) : cw_graph_as_component(g_steal_pointer(&graph));
}
