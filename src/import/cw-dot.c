/* A graph in the DOT language of Graphviz, which libcgraph parses. */
#include "cw-import-forms.h"

#include "cw-dot-look.h"
#include "cw-field.h"
#include "cw-limits.h"
#include "cw-read-component.h"
#include <glib/gi18n.h>

/* libcgraph keeps its parser in global variables, and calls back without a context. So one thread
 * at a time uses it, and this state. */
static GMutex lock;
static GString *complaints;
static guint edge_count;

static void skip_comments(CwScanner *text)
{
    for (;;) {
        cw_scanner_peek(text);

        const char *closing = NULL;
        if (cw_scanner_starts_with(text, "/*"))
            closing = "*/";
        else if (cw_scanner_starts_with(text, "//") || *text->at == '#')
            closing = "\n";

        const char *end = closing ? g_strstr_len(text->at, text->end - text->at, closing) : NULL;
        if (!end)
            return;
        text->at = end + strlen(closing);
    }
}

/* Moves past the name of a graph, if it has one: a word, a number, or any text in quotes. */
static void skip_name(CwScanner *text)
{
    if (*text->at != '"') {
        while (g_unichar_isalnum(cw_scanner_look(text)) ||
               cw_char_is_one_of(cw_scanner_look(text), "_.-"))
            cw_scanner_advance(text);
        return;
    }
    for (text->at++; text->at < text->end && *text->at != '"'; text->at++)
        text->at += *text->at == '\\' && text->at + 1 < text->end;
    text->at += text->at < text->end;
}

/* A DOT text starts with its keyword, perhaps a name, and a brace. */
static gboolean matches(CwScanner text, G_GNUC_UNUSED const CwReadOptions *options)
{
    skip_comments(&text);
    cw_scanner_accept_word(&text, "strict");
    skip_comments(&text);
    if (!cw_scanner_accept_word(&text, "graph") && !cw_scanner_accept_word(&text, "digraph"))
        return FALSE;
    skip_comments(&text);
    skip_name(&text);
    skip_comments(&text);
    return cw_scanner_peek(&text) == '{';
}

static int feed(void *data, char *buffer, int size)
{
    CwScanner *text = data;
    gsize count = edge_count > CW_MAX_EDGES ? 0 : (gsize)MIN(text->end - text->at, size);
    const char *brace = memchr(text->at, '}', count);

    /* Stop after a brace, since later versions of libcgraph drop what they have read past the end
     * of a graph. */
    count = brace ? (gsize)(brace + 1 - text->at) : count;
    memcpy(buffer, text->at, count);
    text->at += count;
    return (int)count;
}

/* {a b c} -- {d e f} makes an edge for each pair, so a short text can ask for very many. Denying an
 * edge its identifier keeps it from being made. */
static long identify(void *state, int kind, char *name, IDTYPE *identifier, int creates)
{
    if (kind == AGEDGE && creates && ++edge_count > CW_MAX_EDGES)
        return 0;
    return AgIdDisc.map(state, kind, name, identifier, creates);
}

static int complain(char *message) /* NOLINT(readability-non-const-parameter): libcgraph's type */
{
    g_string_append(complaints, message);
    return 0;
}

/* libcgraph says "Error: syntax error in line 3 near 'x'", and counts lines from the scanner. */
static gboolean fail_syntax(CwScanner text, GError **error)
{
    const char *number = strstr(complaints->str, "in line ");
    const char *near = strstr(complaints->str, "near '");
    guint64 lines = number ? g_ascii_strtoull(number + strlen("in line "), NULL, 10) : 1;
    CwScanner line = text;

    for (; lines > 0 && cw_scanner_take_line(&text, &line); lines--)
        continue;
    if (!near)
        return cw_scanner_fail(&line, line.at, error, _("This line is not valid Graphviz DOT"));
    near += strlen("near '");

    g_autofree char *word = g_utf8_make_valid(near, (gssize)MIN(strcspn(near, "'\n"), 40));
    const char *found = g_strstr_len(line.at, line.end - line.at, word);
    return cw_scanner_fail(&line, found ? found : line.at, error,
                           _("This line is not valid Graphviz DOT, near “%s”"), word);
}

/* Parses the text, which must have exactly one graph. The parser is run to the end, so that it
 * starts afresh next time. */
static Agraph_t *parse(CwScanner text, Agdisc_t *discipline, GError **error)
{
    CwScanner rest = text;
    guint others = 0;

    edge_count = 0;
    agreseterrors();
#ifdef HAVE_AGREADLINE
    agreadline(1);
#endif

    Agraph_t *graph = agread(&rest, discipline);
    for (Agraph_t *other = NULL; graph && (other = agread(&rest, discipline)); others++)
        agclose(other);
    if (cw_read_check_size(&text, edge_count, 1, error) &&
        ((graph && !strstr(complaints->str, "Error")) || fail_syntax(text, error)) &&
        (others == 0 ||
         cw_scanner_fail(&text, text.at, error,
                         _("This text has %u graphs; give each a file of its own"), others + 1)))
        return graph;
    if (graph)
        agclose(graph);
    return NULL;
}

/* The first place where the text has a word, or else its start. libcgraph keeps no places. */
static CwScanner find_word(CwScanner text, const char *word)
{
    const char *found = g_strstr_len(text.at, text.end - text.at, word);

    text.at = found ? found : text.at;
    return text;
}

/* A vertex may be made the ground by its label too. */
static guint vertex_of(CwEdgeList *edges, Agnode_t *node, const CwScanner *text)
{
    g_autofree char *written = cw_dot_label(node);
    CwScanner label = cw_scanner_new(written);

    if (!cw_scanner_at_number(&label) && cw_field_is_ground(label, edges->options))
        return 0;
    return cw_edge_list_vertex(edges, agnameof(node), text->at);
}

/* Adds an edge, unless it is invisible: then it only serves the layout, and is put in `unseen`. */
static gboolean add_edge(CwEdgeList *edges, Agedge_t *edge, const CwScanner *text,
                         GPtrArray *unseen, GError **error)
{
    CwDotStroke stroke;

    if (!cw_dot_stroke(edge, &stroke)) {
        g_autofree char *word = cw_excerpt(stroke.written, strchr(stroke.written, 0));

        return cw_scanner_fail(text, find_word(*text, stroke.written).at, error,
                               _("Graphviz has no colour “%s”"), word);
    }
    if (stroke.is_invisible) {
        g_ptr_array_add(unseen, edge);
        return TRUE;
    }
    if (stroke.colour && !cw_field_colour(cw_scanner_new(stroke.written)))
        cw_edge_list_note_shade(edges, cw_scanner_new(stroke.written), stroke.colour,
                                edges->shaded ? NULL : find_word(*text, stroke.written).at);

    g_autofree char *label = cw_dot_label(edge);
    guint from = vertex_of(edges, agtail(edge), text);

    return cw_edge_list_add(edges, from, vertex_of(edges, aghead(edge), text),
                            stroke.colour ? stroke.colour : cw_field_colour(cw_scanner_new(label)),
                            text, error);
}

static void note_unseen(const GPtrArray *unseen, const CwScanner *text)
{
    if (unseen->len == 0)
        return;

    Agedge_t *first = unseen->pdata[0];
    g_autofree char *from = g_strdup(agnameof(agtail(first)));
    g_autofree char *ends = g_strjoin(" -- ", from, agnameof(aghead(first)), NULL);
    g_autofree char *excerpt = cw_excerpt(ends, strchr(ends, 0));

    cw_scanner_note(text, find_word(*text, ends).at,
                    _("Invisible edges, such as “%s”, were left out"), excerpt);
}

static int compare_ages(gconstpointer a, gconstpointer b)
{
    return (int)AGSEQ(*(Agedge_t *const *)a) - (int)AGSEQ(*(Agedge_t *const *)b);
}

/* Edges are numbered as they are written, whichever way they point. */
static CwComponent *convert(Agraph_t *graph, const CwScanner *text, const CwReadOptions *options,
                            GError **error)
{
    g_auto(CwEdgeList) edges = cw_edge_list_new(options);
    g_autoptr(GPtrArray) written = g_ptr_array_new();
    g_autoptr(GPtrArray) unseen = g_ptr_array_new();

    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            g_ptr_array_add(written, edge);
    g_ptr_array_sort(written, compare_ages);
    for (guint i = 0; i < written->len; i++)
        if (!add_edge(&edges, written->pdata[i], text, unseen, error))
            return NULL;
    note_unseen(unseen, text);
    return cw_edge_list_finish(&edges, text, error);
}

static CwPosition *read_dot(CwScanner text, const CwReadOptions *options, char **title,
                            GError **error)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    Agiddisc_t identifiers = AgIdDisc;
    Agiodisc_t input = AgIoDisc;
    Agdisc_t discipline = AgDefaultDisc;

    identifiers.map = identify;
    input.afread = feed;
    discipline.id = &identifiers;
    discipline.io = &input;
    complaints = g_string_new(NULL);
    agseterrf(complain);

    Agraph_t *graph = parse(text, &discipline, error);
    CwComponent *component = graph ? convert(graph, &text, options, error) : NULL;

    if (component)
        *title = cw_dot_label(graph);
    if (graph)
        agclose(graph);
    agseterrf(NULL);
    g_string_free(g_steal_pointer(&complaints), TRUE);
    return component ? cw_position_new_take(cw_read_options_rules(*options), component) : NULL;
}

const CwImportForm cw_dot_form = {.matches = matches, .read = read_dot};
