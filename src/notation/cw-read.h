/* Positions from text. docs/notation.md lists every form that is read. Errors are CW_TEXT_ERROR. */
#pragma once

#include "cw-position.h"
#include "cw-scanner.h"

/* One position, as typed, pasted or given as an argument. The text need not be valid UTF-8. */
CwPosition *cw_read_position(const char *text, GError **error);

/* A sum of components, to the end of the scanner's text. */
CwPosition *cw_read_sum(CwScanner *scanner, GError **error);

/* One component each, up to what cannot continue it. */
CwRow *cw_read_tree(CwScanner *scanner, GError **error);
CwRow *cw_read_dominoes(CwScanner *scanner, GError **error);

/* Whether what comes next is a row of dominoes, and not a tree or a number. */
gboolean cw_read_at_dominoes(const CwScanner *scanner);

/* Whether what comes next is a list of dominoes that goes on over several lines. */
gboolean cw_read_at_broken_list(CwScanner scanner);

/* cw_position_check_size(), with the scanner's place in the error. */
gboolean cw_read_check_size(const CwScanner *scanner, gsize edges, gsize components,
                            GError **error);
