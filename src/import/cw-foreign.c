/* Graph formats that are not read. They are known by their start, so that they can be refused by
 * name, and none is misread as a table. */
#include "cw-import-forms.h"

#include "cw-read-component.h"
#include <glib/gi18n.h>

#define LOOKED_AT_BYTES 2000

/* A tree in Newick format is one list in round brackets, and ends with a semicolon. A domino or an
 * edge in a sentence may look like that too, but it starts with a digit and holds no brackets. */
static gboolean is_newick(CwScanner text)
{
    gboolean has_comma = FALSE;

    if (!cw_scanner_accept(&text, '('))
        return FALSE;

    gboolean is_tuple = cw_char_is_digit(cw_scanner_peek(&text)) || cw_read_at_colours(&text);
    for (guint depth = 1; depth > 0; cw_scanner_advance(&text)) {
        gunichar c = cw_scanner_peek(&text);

        if (c == 0 || c == ';')
            return FALSE;
        depth += (guint)(c == '(') - (guint)(c == ')');
        has_comma = has_comma || c == ',';
        is_tuple = is_tuple && c != '(' && c != ':';
    }
    while (g_unichar_isalnum(cw_scanner_peek(&text)) ||
           cw_char_is_one_of(cw_scanner_peek(&text), ":._"))
        cw_scanner_advance(&text);
    return has_comma && !is_tuple && cw_scanner_accept(&text, ';') && cw_scanner_peek(&text) == 0;
}

/* The name of the format that the text is in, or NULL. */
static const char *identify(CwScanner text)
{
    static const char *const FORMATS[][2] = {
        {"GraphML", "(?=<).*<graphml\\b"},
        {"GEXF", "(?=<).*<gexf\\b"},
        {"XML", "<\\?xml"},
        {"JSON", "(\\[\\s*)?\\{\\s*\"[^\"\\n]*\"\\s*:"},
        {"GML", "((Creator|Version)\\N*\\s+)*graph\\s*\\["},
        {"MatrixMarket", "%%MatrixMarket"},
        {"Pajek", "(%\\N*\\s+)*\\*(?i:vertices|network)\\b"},
        {"DIMACS", "(c(\\h\\N*)?\\n)*p\\h+(edge|col|sp)\\h+\\d"},
        {"graph6", ">>(graph|sparse|digraph)6<<"},
        {"Mermaid", "(graph|flowchart)\\h+(TD|TB|BT|LR|RL)\\b"},
    };

    cw_scanner_peek(&text);
    /* Compiling the patterns takes longer than reading most positions, which start otherwise. */
    if (!cw_char_is_one_of(cw_scanner_look(&text), "<[{CVg%*cp>f"))
        return is_newick(text) ? "Newick" : NULL;

    g_autofree char *start = g_strndup(text.at, (gsize)MIN(text.end - text.at, LOOKED_AT_BYTES));
    for (gsize i = 0; i < G_N_ELEMENTS(FORMATS); i++)
        if (g_regex_match_simple(FORMATS[i][1], start,
                                 G_REGEX_ANCHORED | G_REGEX_DOTALL | G_REGEX_RAW, 0))
            return FORMATS[i][0];
    return NULL;
}

static gboolean matches(CwScanner text, G_GNUC_UNUSED const CwReadOptions *options)
{
    return identify(text) != NULL;
}

static CwPosition *refuse(CwScanner text, G_GNUC_UNUSED const CwReadOptions *options,
                          G_GNUC_UNUSED char **title, GError **error)
{
    cw_scanner_fail(&text, text.at, error,
                    _("This is %s, which Clockwise does not read; give a graph as Graphviz "
                      "DOT, or as lines of two vertices and a colour"),
                    identify(text));
    return NULL;
}

const CwImportForm cw_foreign_form = {.matches = matches, .read = refuse};
