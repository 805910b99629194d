/* The edges of a graph as they are read, with vertices by their names. */
#pragma once

#include "cw-graph.h"
#include "cw-ruleset.h"
#include "cw-scanner.h"

typedef struct {
    GArray *strokes;
    GHashTable *names; /* → vertex */
    guint vertices;    /* so far, with the ground */
    const char
        *closing;   /* where an edge first joined two vertices that were there already, or NULL */
    CwScanner word; /* the first field that names a vertex but is no number */
    gboolean has_numbers;
} CwEdgeList;

CwEdgeList cw_edge_list_new(void);
void cw_edge_list_clear(CwEdgeList *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwEdgeList, cw_edge_list_clear)

/* The vertex with the name from `at` to `end`. If there is none yet, `fresh` gets that name. */
guint cw_edge_list_name(CwEdgeList *self, const char *at, const char *end, guint fresh);

/* FALSE past the limit on edges. */
gboolean cw_edge_list_add(CwEdgeList *self, guint from, guint to, CwColour colour,
                          const CwScanner *scanner, GError **error);

/* The same from the text of three fields. The ground is 0 or "ground". */
gboolean cw_edge_list_add_fields(CwEdgeList *self, const CwScanner fields[3], GError **error);
gboolean cw_field_is_ground(CwScanner field);

/* The colour that a field names in a word or a letter, or 0. */
CwColour cw_field_colour(CwScanner field);

/* A tree if it is one; otherwise a graph, if the rules allow that. */
CwComponent *cw_edge_list_finish(const CwEdgeList *self, const CwRuleset *ruleset,
                                 const CwScanner *scanner, GError **error);

/* Fails, at `where`, under rules without graphs. */
gboolean cw_read_check_graphs(const CwRuleset *ruleset, const CwScanner *scanner, const char *where,
                              GError **error);
