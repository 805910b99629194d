/* The edges of a graph as they are read, with vertices by their names. */
#pragma once

#include "cw-graph.h"
#include "cw-read-rules.h"

typedef struct {
    const CwReadOptions *options;
    GArray *strokes;
    GHashTable *names; /* name → vertex */
    guint vertices;    /* so far, with the ground */

    /* The remaining fields are for messages. Each pointer is NULL until the list has such an edge
     * or field. */
    const char *closing;    /* the first edge between two vertices that were there already */
    const char *uncoloured; /* the first edge that was given no colour */
    CwScanner word;         /* the first field that names a vertex but is no number */
    gboolean has_numbers;
    const char *shaded; /* the first colour that was taken as the nearest of ours */
    GPtrArray *shades;  /* a text for each such colour, which says what it became */
    GHashTable *likes;  /* a name without its case and spacing → the first name like that */
    const char *twin;   /* the first name that is like that of another vertex */
    char *twins[2];     /* those two names */
} CwEdgeList;

/* The read options must outlast the list. */
CwEdgeList cw_edge_list_new(const CwReadOptions *options);
void cw_edge_list_clear(CwEdgeList *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwEdgeList, cw_edge_list_clear)

/* The vertex with the name from `at` to `end`. If there is none yet, `fresh` gets that name. */
guint cw_edge_list_name(CwEdgeList *self, const char *at, const char *end, guint fresh);

/* The vertex of a list with this name, which is written at `where` and may be the ground's. */
guint cw_edge_list_vertex(CwEdgeList *self, const char *name, const char *where);

/* Keeps for a note that a shade was taken as this colour. Only the first `where` is used. */
void cw_edge_list_note_shade(CwEdgeList *self, CwScanner shade, CwColour colour, const char *where);

/* Adds an edge that is written at the scanner. With 0 for its colour, it is green. FALSE past the
 * limit on edges. */
gboolean cw_edge_list_add(CwEdgeList *self, guint from, guint to, CwColour colour,
                          const CwScanner *scanner, GError **error);

/* Adds an edge from three fields: its ends, and its colour as for cw_field_read_colour(). */
gboolean cw_edge_list_add_fields(CwEdgeList *self, const CwScanner fields[3], GError **error);

/* Makes the component: a tree if the edges form one, and otherwise a graph, if the rules allow
 * graphs. The scanner is where the list starts. */
CwComponent *cw_edge_list_finish(const CwEdgeList *self, const CwScanner *scanner, GError **error);

/* Fails, at `where`, if the ruleset is played only on trees. */
gboolean cw_read_check_graphs(const CwRuleset *ruleset, const CwScanner *scanner, const char *where,
                              GError **error);
