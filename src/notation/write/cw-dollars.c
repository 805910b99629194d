#include "cw-dollars.h"

#include "cw-limits.h"
#include <string.h>

static const char *step(const char *at)
{
    return at + (at[0] == '\\' && at[1] ? 2 : 1);
}

static gboolean ends_search(const char *at)
{
    return !*at || *at == '`' || (*at == '\n' && at[1 + strspn(at + 1, " \t\r")] == '\n');
}

/* Whether two single dollars read as in "$5 or $6", "5$ or 6$", "5 $ or 6 $" or "$5 or $x$". */
static gboolean are_prices(const char *text, const char *open, const char *close)
{
    const char *before = open - (open > text && open[-1] == ' ' && open[1] == ' ');

    return g_ascii_isdigit(close[1]) ||
           (before > text && g_ascii_isdigit(before[-1]) && !g_ascii_isalpha(open[1]) &&
            open[1] != '\\' && open[1] != '^' && open[1] != '_') ||
           (g_ascii_isspace(close[-1]) && (g_ascii_isalpha(close[1]) || close[1] == '\\'));
}

static gboolean is_formula(const char *typed, const char *close)
{
    return close - typed <= CW_MAX_PAGE_CHARACTERS && typed + strspn(typed, " \t\r\n") < close;
}

/* Whether a formula in \(…\) or \[…\] starts at `open`. */
static gboolean read_brackets(const char *open, CwDollars *found)
{
    if (open[0] != '\\' || (open[1] != '(' && open[1] != '['))
        return FALSE;

    const char *closing = open[1] == '(' ? "\\)" : "\\]";
    const char *typed = open + 2;
    const char *close = typed;

    while (!ends_search(close) && strncmp(close, closing, 2) != 0 && strncmp(close, open, 2) != 0)
        close = step(close);
    if (strncmp(close, closing, 2) != 0 || !is_formula(typed, close))
        return FALSE;
    *found = (CwDollars){.start = open,
                         .end = close + 2,
                         .typed = typed,
                         .length = (gsize)(close - typed),
                         .is_display = open[1] == '['};
    return TRUE;
}

gboolean cw_dollars_find(const char *text, const char *from, CwDollars *found)
{
    for (const char *open = from; *open; open = step(open)) {
        if (read_brackets(open, found))
            return TRUE;
        if (*open != '$')
            continue;

        gsize count = open[1] == '$' ? 2 : 1;
        const char *typed = open + count;
        const char *close = typed;

        while (!ends_search(close) && strncmp(close, "$$", count) != 0)
            close = step(close);
        if (*close == '$' && is_formula(typed, close) &&
            (count == 2 || !are_prices(text, open, close))) {
            *found = (CwDollars){.start = open,
                                 .end = close + count,
                                 .typed = typed,
                                 .length = (gsize)(close - typed),
                                 .is_display = count == 2};
            return TRUE;
        }
        open = typed - 1;
    }
    return FALSE;
}
