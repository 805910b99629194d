/* The edges of a graph as they are read, with vertices by their names. */
#pragma once

#include "cw-graph.h"
#include "cw-read-rules.h"

typedef struct {
    const CwReadOptions *options;
    GArray *strokes;
    GHashTable *names; /* → vertex */
    guint vertices;    /* so far, with the ground */

    /* For messages. Each is NULL until there is one. */
    const char *closing;    /* the first edge between two vertices that were there already */
    const char *uncoloured; /* the first edge that was given no colour */
    CwScanner word;         /* the first field that names a vertex but is no number */
    gboolean has_numbers;
} CwEdgeList;

/* The reading must outlast the list. */
CwEdgeList cw_edge_list_new(const CwReadOptions *options);
void cw_edge_list_clear(CwEdgeList *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwEdgeList, cw_edge_list_clear)

/* The vertex with the name from `at` to `end`. If there is none yet, `fresh` gets that name. */
guint cw_edge_list_name(CwEdgeList *self, const char *at, const char *end, guint fresh);

/* Adds an edge that is written at the scanner. With 0 for its colour, it is green. FALSE past the
 * limit on edges. */
gboolean cw_edge_list_add(CwEdgeList *self, guint from, guint to, CwColour colour,
                          const CwScanner *scanner, GError **error);

/* Adds an edge from the text of three fields: its ends, and its colour as for
 * cw_field_read_colour().
 */
gboolean cw_edge_list_add_fields(CwEdgeList *self, const CwScanner fields[3], GError **error);

/* A tree if it is one; otherwise a graph, if the rules allow that. The scanner is where the list
 * starts. */
CwComponent *cw_edge_list_finish(const CwEdgeList *self, const CwScanner *scanner, GError **error);

/* Fails, at `where`, under rules without graphs. */
gboolean cw_read_check_graphs(const CwRuleset *ruleset, const CwScanner *scanner, const char *where,
                              GError **error);
