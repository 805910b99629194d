#include "cw-heading.h"

#include <string.h>

#define MAX_WORDS 6

/* Each word is between spaces. Those of `first` are too short to count later in a heading. */
static const struct {
    const char *first, *anywhere;
} WORDS[CW_N_HEADINGS] = {
    [CW_HEADING_LEFT] = {.first = " l ell lhs ",
                         .anywhere = " left leftspot gauche esquerda esquerdo izquierda links "},
    [CW_HEADING_RIGHT] = {.first = " r rhs ",
                          .anywhere =
                              " right rightspot droite droit direita direito derecha rechts "},
    [CW_HEADING_INDEX] = {.first = " i k n no nr id idx ",
                          .anywhere = " index number domino unnamed "},
    [CW_HEADING_VERTEX] = {.first = " u v from to src dst ",
                           .anywhere = " source target destination child node vertex head tail "},
    [CW_HEADING_PARENT] = {.first = "", .anywhere = " parent "},
    [CW_HEADING_COLOUR] = {.first = " b g blue red green ", .anywhere = ""},
    [CW_HEADING_TOTAL] = {.first = " total sum mean average ", .anywhere = ""},
};

/* The next word in lower case, between spaces; NULL at the end. A capital after a small letter
 * starts a new one. */
static char *take_word(CwCell *cell)
{
    while (cell->at < cell->end && !g_ascii_isalpha(*cell->at))
        cell->at++;
    const char *start = cell->at;
    while (cell->at < cell->end && g_ascii_isalpha(*cell->at) &&
           !(cell->at > start && g_ascii_isupper(*cell->at) && g_ascii_islower(cell->at[-1])))
        cell->at++;
    if (cell->at == start)
        return NULL;
    g_autofree char *word = g_ascii_strdown(start, cell->at - start);
    /* A TeX command only dresses the word after it, and half a word is no word. */
    if ((g_str_has_prefix(word, "text") || g_str_has_prefix(word, "math")) && *cell->at == '{')
        return g_strdup("");
    return g_strconcat(
        " ", word,
        g_unichar_isalpha(g_utf8_get_char(cell->at)) && (guchar)*cell->at > 127 ? "? " : " ", NULL);
}

CwHeading cw_heading_of(CwCell cell)
{
    gboolean has[CW_N_HEADINGS] = {FALSE};
    gboolean is_first = TRUE;

    if (cell.end - cell.at == 1 && *cell.at == '#')
        return CW_HEADING_INDEX;
    for (guint count = 0; count < MAX_WORDS; count++) {
        g_autofree char *word = take_word(&cell);

        if (!word)
            break;
        for (CwHeading kind = CW_HEADING_LEFT; kind < CW_N_HEADINGS && *word; kind++)
            has[kind] |=
                strstr(WORDS[kind].anywhere, word) || (is_first && strstr(WORDS[kind].first, word));
        is_first = is_first && !*word;
    }
    if (has[CW_HEADING_LEFT] && has[CW_HEADING_RIGHT])
        return CW_HEADING_OTHER;
    for (CwHeading kind = CW_HEADING_LEFT; kind < CW_N_HEADINGS; kind++)
        if (has[kind])
            return kind;
    return CW_HEADING_OTHER;
}
