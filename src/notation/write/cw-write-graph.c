/* Graphs as text: with named vertices, or as a drawing. */
#include "cw-write.h"

/* The one-letter names for vertices. None is the letter of a colour. */
#define NAMES "acdfhijkmnopqstuvwxyz"

/* What a label may hold as it is; the rest is escaped as in a URI. */
#define PLAIN " !$&'()*+,/:;<=>?@[]^`|"

typedef struct {
    guint32 first; /* its first edge, by number; the others follow through `next` */
    guint32 entry; /* the edge that leads to it */
    guint32 name;  /* from 1; 0 if it needs none */
} Vertex;

static void append_name(GString *text, guint name)
{
    if (name > strlen(NAMES))
        g_string_append_printf(text, ":{%u}", name);
    else if (name > 0)
        g_string_append_printf(text, ":%c", NAMES[name - 1]);
}

/* Links each vertex to its edges, which are counted from 1 in `strokes`, and names those that are
 * met again. */
static void link_edges(const CwGraph *graph, const GArray *strokes, Vertex *vertices, guint32 *next)
{
    g_autofree guint32 *entries = g_new0(guint32, graph->vertices); /* as numbers */
    guint names = 0;

    for (guint k = 1; k <= graph->length; k++) {
        guint32 top = graph->edges[k].ends[1];

        if (top > 0 && !entries[top])
            entries[top] = graph->edges[k].number;
        else
            vertices[top].name = TRUE;
    }
    for (guint v = 0; v < graph->vertices; v++)
        vertices[v].name = vertices[v].name ? ++names : 0;
    for (guint i = strokes->len; i > 0; i--) {
        const CwStroke *stroke = cw_stroke_at(strokes, i - 1);

        next[i] = vertices[stroke->ends[0]].first;
        vertices[stroke->ends[0]].first = i;
        if (entries[stroke->ends[1]] == stroke->number)
            vertices[stroke->ends[1]].entry = i;
    }
}

/* Appends a graph in the notation of trees, with names for the vertices that are met again.
 * Returns whether the edges came in the order of their numbers. */
static gboolean append_walk(GString *text, const CwGraph *graph)
{
    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, graph->length);
    g_autofree Vertex *vertices = g_new0(Vertex, graph->vertices);
    g_autofree guint32 *next = g_new0(guint32, graph->length + 1);
    gboolean is_ordered = TRUE;
    guint count = 0;

    link_edges(graph, strokes, vertices, next);
    append_name(text, vertices[0].name);
    for (guint i = vertices[0].first; i > 0;) {
        const CwStroke *stroke = cw_stroke_at(strokes, i - 1);
        const Vertex *top = &vertices[stroke->ends[1]];

        is_ordered = is_ordered && i == ++count;
        g_string_append_c(g_string_append(text, next[i] ? "[" : ""), " BRG"[stroke->colour]);
        append_name(text, top->name);
        if (top->entry == i && top->first) {
            i = top->first;
            continue;
        }
        while (i > 0 && !next[i])
            i = vertices[cw_stroke_at(strokes, i - 1)->ends[0]].entry;
        g_string_append(text, i > 0 ? "]" : "");
        i = next[i];
    }
    return is_ordered;
}

static void append_each_edge(GString *text, const CwGraph *graph)
{
    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, graph->total);

    g_string_append(text, ":0");
    for (guint i = 0; i < strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i);

        g_string_append_printf(text, "; :{%u}%c:{%u}", stroke->ends[0], " BRG"[stroke->colour],
                               stroke -> ends[1]);
    }
}

static void append_drawing(GString *text, const CwGraph *graph)
{
    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, graph->total);

    g_string_append(text, "drawing");
    if (graph->label)
        g_string_append_c(
            g_string_append_uri_escaped(g_string_append_c(text, '{'), graph->label, PLAIN, TRUE),
            '}');
    g_string_append_c(text, '(');
    for (guint i = 0; i < strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i);

        g_string_append_printf(text, "%s%c %d,%d %d,%d", i ? "; " : "", " BRG"[stroke->colour],
                               stroke -> points[0].x, stroke->points[0].y, stroke->points[1].x,
                               stroke->points[1].y);
        if (stroke->bend.x != 0 || stroke->bend.y != 0)
            g_string_append_printf(text, " bent %d,%d", stroke->bend.x, stroke->bend.y);
    }
    g_string_append_c(text, ')');
}

void cw_append_graph(GString *text, const CwGraph *graph, CwNotation notation)
{
    gsize start = text->len;
    gboolean is_faithful = notation == CW_NOTATION_FAITHFUL;

    if (is_faithful && graph->is_drawn)
        append_drawing(text, graph);
    else if (graph->length == 0)
        g_string_append_c(text, '0');
    else if ((!append_walk(text, graph) || graph->total > graph->length) && is_faithful)
        append_each_edge(g_string_truncate(text, start), graph);
}
