/* The words of a command line: which are options, which is the command, and which make a position.
 */
#pragma once

#include <glib.h>

/* Sorts words into options, each with its value, and operands. GOption would take -3/8 or -{0|1}
 * for an option. `tables` holds the option entries, and ends with NULL. The arrays get new strings.
 */
void cw_arguments_sort(char **words, const GOptionEntry *const *tables, GPtrArray *options,
                       GPtrArray *operands);

/* Unquoted, "BR + G" or "nim: 3 4" arrives in pieces. But two trees are not one. */
gboolean cw_arguments_are_one_position(char **operands);
