/* The readers of one component. Each stops at what cannot continue it. */
#pragma once

#include "cw-edge-list.h"
#include "cw-position.h"
#include "cw-scanner.h"
#include "cw-tree.h"

/* Letters and brackets: a tree, unless its named vertices make it none. */
CwComponent *cw_read_tree(CwScanner *scanner, const CwRuleset *ruleset, GError **error);

/* A drawing, after its keyword. */
CwComponent *cw_read_drawing(CwScanner *scanner, const CwRuleset *ruleset, GError **error);

/* A list of edges: (0,1,blue)(1,2,red). */
gboolean cw_read_at_edges(const CwScanner *scanner);
CwComponent *cw_read_edges(CwScanner *scanner, const CwRuleset *ruleset, GError **error);

/* Whether a row of dominoes comes next, and not a tree or a number. */
gboolean cw_read_at_dominoes(const CwScanner *scanner);
CwTree *cw_read_dominoes(CwScanner *scanner, GError **error);

/* Whether the text is a list of dominoes that goes on over several lines. */
gboolean cw_read_at_broken_list(CwScanner scanner);

/* A string as a list of colours: [Blue, Red, Red] or B, R, R. */
gboolean cw_read_at_colours(const CwScanner *scanner);
CwTree *cw_read_colours(CwScanner *scanner, GError **error);

/* A string as its signs, such as +--+. It is the whole text, since signs also join a sum. */
gboolean cw_read_at_signs(const CwScanner *scanner);
CwTree *cw_read_signs(CwScanner *scanner, GError **error);

/* The string whose value is a number, a nimber, or both. */
CwTree *cw_read_string(CwScanner *scanner, GError **error);

/* cw_position_check_size(), with the scanner's place in the error. */
static inline gboolean cw_read_check_size(const CwScanner *scanner, gsize edges, gsize components,
                                          GError **error)
{
    g_autoptr(GError) cause = NULL;

    return cw_position_check_size(edges, components, &cause) ||
           cw_scanner_fail_with(scanner, scanner->at, error, cause);
}
