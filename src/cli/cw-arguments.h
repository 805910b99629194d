/* The words of a command line: the options, the subcommand, and the words of a position. */
#pragma once

#include <glib.h>

/* Sorts words into options, each with its value, and operands, as new strings. GOption would take
 * -3/8 or -{0|1} for an option. `tables` holds the option entries, and ends with NULL. */
void cw_arguments_sort(char **words, const GOptionEntry *const *tables, GPtrArray *options,
                       GPtrArray *operands);

/* Whether the operands together are one position, which the shell has split because it was not
 * quoted, as in "BR + G" or "nim: 3 4". Two trees side by side are not one position. */
gboolean cw_arguments_are_one_position(char **operands);
