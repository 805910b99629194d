/* The rules that a line names, as in "hackenbush: B[B]R" or "misere: G + GG". */
#pragma once

#include "cw-ruleset.h"
#include "cw-scanner.h"

/* What a list or table of plain pairs, such as (1,2)(1,3), is a list of. */
typedef enum {
    CW_LIST_UNSAID, /* dominoes, unless it has colours or a header says otherwise */
    CW_LIST_EDGES,  /* an edge without a colour is green */
    CW_LIST_DOMINOES,
} CwListKind;

/* What a reader brings to a text. All zeros is nothing. */
typedef struct {
    CwRules usual;    /* for a line that names none; without a set, those of Clockwise Hackenbush */
    CwRules required; /* they hold whatever the line leaves open, and it may not name another set */
    CwListKind list;
    const char *ground; /* its name in a list of edges; NULL for 0 or "ground" */
} CwReadOptions;

/* Moves past any names of rules, and gives those that hold for the line. CGSuite's Hackenbush("…")
 * at its start, or game.graph.Hackenbush("…"), names them too, but stays to be read. */
gboolean cw_read_rules(CwScanner *scanner, CwReadOptions options, CwRules *rules, GError **error);

/* Moves past the name of such a function and its bracket, if one comes next; otherwise NULL. */
const CwRuleset *cw_read_call(CwScanner *scanner);

/* Those for a text that cannot name any, such as a table. */
CwRules cw_read_options_rules(CwReadOptions options);
