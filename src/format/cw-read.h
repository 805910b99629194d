/* Positions from text. docs/notation.md lists every form that is read. Errors are CW_TEXT_ERROR. */
#pragma once

#include "cw-position.h"
#include "cw-read-rules.h"
#include "cw-record.h"

/* One position, as typed, pasted or given as an argument. The text need not be valid UTF-8. */
CwPosition *cw_read_position(const char *text, GError **error);

/* Reads one position as cw_read_position() does, with read options. `notes`, if not NULL, gets the
 * notes on how doubtful input was read. */
CwPosition *cw_read_position_full(const char *text, CwReadOptions options, GPtrArray *notes,
                                  GError **error);
/* As cw_read_position_full(), for read options that may keep an expression. */
CwRecord *cw_read_record(const char *text, CwReadOptions options, GPtrArray *notes, GError **error);

/* The part of a line that follows the names of its rules. */
const char *cw_read_skip_rules(const char *line);

/* Reads a line as a file would if it named these rules in place of its own: as a new record of a
 * position, an equation or a mistake. NULL if it is not one page. */
CwRecord *cw_read_under_rules(const char *line, CwRules rules);
