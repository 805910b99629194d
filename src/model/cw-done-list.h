/* Which questions the user has answered rightly, kept in their state folder between launches.
 *
 * A question is known by what it asks and by its position, and not by its words or its file. All
 * windows share the one list, on the main thread. */
#pragma once

#include "cw-question.h"

/* The name by which a question is kept, as a new string. */
char *cw_done_list_name(const CwQuestion *question);

gboolean cw_done_list_has(const char *name);

/* Past CW_MAX_KEPT_ANSWERS, the oldest answer is forgotten. */
gboolean cw_done_list_add(const char *name, GError **error);

/* `names` ends with NULL. */
gboolean cw_done_list_forget(const char *const *names, GError **error);
