/* The error domain of the whole program. Messages are translated and ready to show. */
#pragma once

#include <glib.h>

#define CW_ERROR (cw_error_quark())

typedef enum {
    CW_ERROR_INPUT,     /* the input is wrong or ambiguous */
    CW_ERROR_LIST,      /* the input is a list; saying what of, or naming its ground, may mend it */
    CW_ERROR_LIMIT,     /* the input is right, but past one of cw-limits.h */
    CW_ERROR_BUDGET,    /* that limit is the budget, which a user can raise */
    CW_ERROR_CANCELLED, /* the caller no longer wanted the result */
} CwErrorCode;

GQuark cw_error_quark(void);

/* Sets an error in the domain CW_ERROR, and returns FALSE. */
gboolean cw_fail(GError **error, CwErrorCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);
