/* The readers of one component. Each stops at the first character that cannot continue the
 * component. `options->usual` has the rules that hold for the line. */
#pragma once

#include "cw-colons.h"
#include "cw-edge-list.h"
#include "cw-position.h"
#include "cw-scanner.h"
#include "cw-tree.h"

/* Reads a component in any form but that of a number, or the heaps of "nim: 3 4 5", and adds them
 * to `components`. *edges counts the edges of the whole position so far, for the limit. */
gboolean cw_read_components(CwScanner *scanner, const CwReadOptions *options, CwColons *colons,
                            GPtrArray *components, gsize *edges, GError **error);

/* Reads what follows the opening bracket of Hackenbush("…"). In CGSuite's strings every colon
 * starts a name. */
CwComponent *cw_read_quoted(CwScanner *scanner, const CwReadOptions *options, GError **error);
/* Whether what comes next belongs to a value that is no string: an arrow, or braces with a bar. */
gboolean cw_read_at_value(CwScanner scanner);

/* Fails because the comma that comes next stands between positions. */
gboolean cw_read_refuse_comma(const CwScanner *scanner, GError **error);

/* Reads letters and brackets. The result is a tree, unless its named vertices make it a graph. */
CwComponent *cw_read_tree(CwScanner *scanner, const CwReadOptions *options, CwColons *colons,
                          GError **error);

/* Reads what follows the keyword "drawing". */
CwComponent *cw_read_drawing(CwScanner *scanner, const CwRuleset *ruleset, GError **error);

/* Whether a list of edges comes next, such as (0,1,blue)(1,2,red). */
gboolean cw_read_at_edges(const CwScanner *scanner, const CwReadOptions *options);
CwComponent *cw_read_edges(CwScanner *scanner, const CwReadOptions *options, GError **error);

/* Whether the text is one edge in brackets, and nothing else. If so, *is_grounded says whether one
 * of its ends is the ground. */
gboolean cw_read_is_one_edge(CwScanner scanner, const CwReadOptions *options,
                             gboolean *is_grounded);

/* Whether a row of dominoes comes next, and not a tree or a number. */
gboolean cw_read_at_dominoes(const CwScanner *scanner);
CwTree *cw_read_dominoes(CwScanner *scanner, GError **error);

/* Whether one domino without a mistake comes next. */
gboolean cw_read_is_domino(CwScanner scanner);

/* Adds a note if pairs of numbers that were read as dominoes may be meant as edges. */
void cw_read_note_pairs(const CwScanner *start, const CwReadOptions *options);

/* Whether a string comes next as a list of colours, such as [Blue, Red, Red] or B, R, R. */
gboolean cw_read_at_colours(const CwScanner *scanner);
CwTree *cw_read_colours(CwScanner *scanner, GError **error);

/* Whether the text is a string written as signs, such as +--+. The signs must be the whole text,
 * since signs also join a sum. */
gboolean cw_read_at_signs(const CwScanner *scanner);
CwTree *cw_read_signs(CwScanner *scanner, GError **error);

/* cw_position_check_size(), with the scanner's place in the error. */
static inline gboolean cw_read_check_size(const CwScanner *scanner, gsize edges, gsize components,
                                          GError **error)
{
    g_autoptr(GError) cause = NULL;

    return cw_position_check_size(edges, components, &cause) ||
           cw_scanner_fail_with(scanner, scanner->at, error, cause);
}
