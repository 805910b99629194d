/* The rules that a line names, as in "hackenbush: B[B]R" or "misere: G + GG". */
#pragma once

#include "cw-ruleset.h"
#include "cw-scanner.h"

/* What a list or table of plain pairs, such as (1,2)(1,3), is a list of. */
typedef enum {
    CW_LIST_UNSAID, /* dominoes, unless it has colours or a header says otherwise */
    CW_LIST_EDGES,  /* an edge without a colour is green */
    CW_LIST_DOMINOES,
} CwListReading;

/* What the caller assumes about a text. All zeros assumes nothing. */
typedef struct {
    CwRules usual;    /* for a line that names no rules; a NULL set means Clockwise */
    CwRules required; /* for every line; a line that names another ruleset is an error */
    CwListReading list;
    const char *ground; /* the name of the ground in a list of edges; NULL for 0 or "ground" */
    gboolean
        keeps_faults; /* a line of a file that has a mistake gives a record of that, and no error */
    /* A line that holds more than a position, as for cw_read_line(), is a record of that
     * expression. */
    gboolean keeps_expressions;
    gboolean keeps_values;      /* the same, but only for a line that is no position */
    const CwBindings *bindings; /* if the text is that of a family; otherwise NULL */
} CwReadOptions;

/* Moves past any names of rules, and gives the rules that hold for the line. CGSuite's
 * Hackenbush("…") or game.graph.Hackenbush("…") at the start of the line names rules too, but is
 * left unread. */
gboolean cw_read_rules(CwScanner *scanner, CwReadOptions options, CwRules *rules, GError **error);

/* Fails if the read options require another ruleset. */
gboolean cw_read_check_rules(const CwScanner *start, CwReadOptions options,
                             const CwRuleset *ruleset, GError **error);
/* Moves past the name of a ruleset, ours or CGSuite's, and its opening bracket, and
 * returns its ruleset. NULL if none comes next. */
const CwRuleset *cw_read_call(CwScanner *scanner);

/* The rules that the read options give to a text that names none, such as a table. */
CwRules cw_read_options_rules(CwReadOptions options);
