/* Where the program's own data is: beside the program, whether installed or in a build folder. So
 * no environment has to be set, and an installed tree can be moved. */
#pragma once

#include <glib.h>

/* Sets up the locale, the translations and the platform. Call it first. */
void cw_start_program(void);

/* A new path: `built` under the build folder if the program runs from one, and otherwise
 * `installed` under the prefix. */
char *cw_find_data(const char *built, const char *installed);
