/* Standard output, and the report when it cannot be written. */
#pragma once

#include <glib.h>

/* From now on, the program ends with a message and a failure if any output was lost. That includes
 * what g_print() writes, such as the help. */
void cw_output_watch(void);

void cw_output_write(const char *bytes, gsize length);
void cw_output_flush(void);
gboolean cw_output_has_failed(void);
