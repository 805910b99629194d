/* Positions as text. */
#pragma once

#include "cw-clockwise.h"
#include "cw-graph.h"

typedef enum {
    CW_NOTATION_TREE,
    CW_NOTATION_DOMINOES,
    CW_NOTATION_FAITHFUL, /* whichever loses nothing: spots, a drawing or the numbers of edges */
} CwNotation;

char *cw_write_row(const CwTree *row, CwNotation notation);

void cw_append_graph(GString *text, const CwGraph *graph, CwNotation notation);

/* Whether a component is written as a graph. A tree is written as a graph if that is the only way
 * to keep the numbers of its edges. */
gboolean cw_writes_as_graph(const CwPosition *position, guint component, CwNotation notation);

/* The components of a position joined by +, as a new string that does not name the rules. */
char *cw_write_sum(const CwPosition *position, CwNotation notation);

/* A new string such as "misere: hackenbush: ". It does not name the ruleset `understood`. */
char *cw_write_rules(CwRules rules, const CwRuleset *understood);

/* A position as a new string, which starts by naming its rules unless they are the usual ones. */
char *cw_write_position(const CwPosition *position, CwNotation notation);

/* Appends a number in decimal, several times faster than printf. */
void cw_append_count(GString *text, guint count);

/* The table of the paper's normalization algorithm has a line for each s from 1 to one past the
 * number of strings. `strings` is from cw_tree_strings(). */
typedef struct {
    char *before;   /* the row so far, with replaced dominoes in square brackets */
    char *playable; /* the dominoes of Eₛ */
    char *numbers;  /* their numbers */
    char *after;
} CwNormalStep;

void cw_normal_step(CwNormalStep *self, const CwTree *row, const guint32 *strings, guint s);
void cw_normal_step_clear(CwNormalStep *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwNormalStep, cw_normal_step_clear)
