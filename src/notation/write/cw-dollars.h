/* Which dollars in an author's text enclose a formula. Those of a price do not.
 * LaTeX's \(…\) stands for $…$, and \[…\] for $$…$$. */
#pragma once

#include <glib.h>

typedef struct {
    const char *start, *end; /* with its dollars */
    const char *typed;       /* without them */
    gsize length;            /* of `typed` */
    gboolean is_display;     /* it has two dollars at each end */
} CwDollars;

/* Finds the first formula in `text` that starts at `from` or later. A formula holds no empty line
 * and no backtick, and is no longer than a page. \$ neither starts nor ends one. */
gboolean cw_dollars_find(const char *text, const char *from, CwDollars *found);
