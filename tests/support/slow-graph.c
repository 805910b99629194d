/* Hackenbush on a graph, by the rules alone. */
#include "slow.h"

#include <stdlib.h>

typedef struct {
    long ends[64][2];
    char colours[64];
    int count;
    gboolean is_childish;
    GHashTable *known;
} Graph;

static gboolean is_reached(const Graph *graph, guint64 reached, long vertex)
{
    for (int e = 0; e < graph->count; e++)
        if (reached >> e & 1 && (graph->ends[e][0] == vertex || graph->ends[e][1] == vertex))
            return TRUE;
    return vertex == 0;
}

static guint64 still_standing(const Graph *graph, guint64 present)
{
    guint64 reached = 0;

    for (guint64 before = 1; before != reached;) {
        before = reached;
        for (int e = 0; e < graph->count; e++)
            if (present >> e & 1 && (is_reached(graph, reached, graph->ends[e][0]) ||
                                     is_reached(graph, reached, graph->ends[e][1])))
                reached |= (guint64)1 << e;
    }
    return reached;
}

static Slow *cut_graph(const Graph *graph, guint64 present)
{
    Slow *game = g_hash_table_lookup(graph->known, &present);

    if (game)
        return game;
    game = slow_new();
    for (int cut = 0; cut < graph->count; cut++) {
        guint64 rest = present & ~((guint64)1 << cut);
        guint64 left = rest == present ? present : still_standing(graph, rest);

        if (rest == present || (graph->is_childish && graph->colours[cut] != 'G' && left != rest))
            continue;
        if (graph->colours[cut] != 'R')
            g_ptr_array_add(game->left, cut_graph(graph, left));
        if (graph->colours[cut] != 'B')
            g_ptr_array_add(game->right, cut_graph(graph, left));
    }
    g_hash_table_insert(graph->known, g_memdup2(&present, sizeof present), game);
    return game;
}

Slow *slow_graph(const char *edges, const char *rules)
{
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Graph graph = {.is_childish = g_str_equal(rules, "childish"), .known = known};

    for (char *at = (char *)edges; *at; at += strlen(",B)"), graph.count++) {
        g_assert_cmpint(graph.count, <, 63);
        graph.ends[graph.count][0] = strtol(at + 1, &at, 10);
        graph.ends[graph.count][1] = strtol(at + 1, &at, 10);
        graph.colours[graph.count] = at[1];
    }
    return cut_graph(&graph, still_standing(&graph, ((guint64)1 << graph.count) - 1));
}
