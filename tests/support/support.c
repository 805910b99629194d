#include "support.h"

#include "cw-file.h"
#include "cw-read.h"
#include "cw-step.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gstdio.h>

CwPosition *position_of(const char *text)
{
    g_autoptr(GError) error = NULL;
    CwPosition *position = cw_read_position(text, &error);

    if (!position)
        g_error("“%.200s” was refused: %s", text, error->message);
    return position;
}

void replace_drawing(CwPage *page, CwPosition *position, guint gesture)
{
    cw_page_edit(page,
                 &(CwEdit){.kind = CW_EDIT_REPLACE, .position = position, .gesture = gesture});
    cw_position_unref(position);
}

void edit_selection(CwPage *page, CwEdit edit)
{
    CwEdit at_selection = cw_page_start_edit(page, edit.kind);

    edit.place = at_selection.place;
    edit.at_vertex = at_selection.at_vertex;
    cw_page_edit(page, &edit);
}

CwGame *value_of(const CwPosition *position, CwStore *store)
{
    g_autoptr(GError) error = NULL;
    CwGame *value = cw_position_value(position, store, NULL, &error);

    g_assert_no_error(error);
    return value;
}

CwGame *calculate(const char *expression, CwStore *store)
{
    g_autoptr(GError) error = NULL;
    CwScanner scanner = cw_scanner_new(expression);
    g_autoptr(CwExpression) parsed = cw_expression_parse(&scanner, NULL, store, &error);
    CwGame *value = parsed ? cw_calc_evaluate(parsed, NULL, &error) : NULL;

    if (!value)
        g_error("“%.200s” was refused: %s", expression, error->message);
    return value;
}

char *printed(CwGame *game)
{
    return cw_write_value(game, CW_SYNTAX_ASCII, 16, NULL);
}

static Slow *convert(CwGame *game, GHashTable *known)
{
    Slow *slow = g_hash_table_lookup(known, game);

    if (slow)
        return slow;
    slow = slow_new();
    CW_FOR_EACH_PLAYER (player)
        CW_FOR_EACH_OPTION (cell, game, player)
            g_ptr_array_add(player == CW_LEFT ? slow->left : slow->right,
                            convert(cell->game, known));
    g_hash_table_insert(known, game, slow);
    return slow;
}

Slow *to_slow(CwGame *game)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);

    return convert(game, known);
}

static Slow *slow_of_graph(const CwGraph *graph, const char *rules)
{
    g_autoptr(GString) edges = g_string_new(NULL);

    for (guint k = 1; k <= graph->total; k++)
        g_string_append_printf(edges, "(%u,%u,%c)", graph->edges[k].ends[0],
                               graph->edges[k].ends[1], " BRG"[graph->edges[k].colour]);
    return slow_graph(edges->str, rules);
}

Slow *slow_position(const CwPosition *position)
{
    gboolean rows = cw_position_has_dominoes(position);
    Slow *sum = slow_new();

    for (guint c = 0; c < position->count; c++) {
        if (!cw_position_is_tree(position, c)) {
            sum = slow_add(sum, slow_of_graph(cw_graph_try_cast(position->components[c]),
                                              position->rules.set->name));
            continue;
        }
        g_autofree char *text = cw_write_row(cw_position_tree(position, c),
                                             rows ? CW_NOTATION_DOMINOES : CW_NOTATION_TREE);

        sum =
            slow_add(sum, rows ? slow_dominoes(text) : slow_tree(text, position->rules.set->name));
    }
    return sum;
}

char slow_winner(const CwPosition *position)
{
    return (position->rules.misere ? slow_misere_outcome : slow_outcome)(slow_position(position));
}

void assert_value(CwGame *game, Slow *expected)
{
    Slow *actual = to_slow(game);

    if (!slow_equal(actual, expected) || !slow_is_simplified(actual))
        g_error("%s is the wrong value, or is not canonical", printed(game));
}

void assert_tree(const CwPosition *position, const char *expected)
{
    g_autofree char *text = cw_write_position(position, CW_NOTATION_TREE);

    g_assert_cmpstr(text, ==, expected);
}

void assert_row(const CwPosition *position, const char *expected)
{
    g_autofree char *text = cw_write_position(position, CW_NOTATION_DOMINOES);

    g_assert_cmpstr(text, ==, expected);
}

char *make_quick_folder(void)
{
    const char *parent = g_file_test("/dev/shm", G_FILE_TEST_IS_DIR) ? "/dev/shm" : g_get_tmp_dir();
    char *path = g_mkdtemp(g_build_filename(parent, "clockwise-test-XXXXXX", NULL));

    g_assert_nonnull(path);
    return path;
}

/* Recurses as deep as the folders nest. */
void remove_folder(const char *path)
{
    GDir *dir = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);

    for (const char *name = NULL; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *child = g_build_filename(path, name, NULL);

        remove_folder(child);
    }
    g_clear_pointer(&dir, g_dir_close);
    g_remove(path);
}

void assert_file(const char *path, const char *expected)
{
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static gboolean on_time(gpointer flag)
{
    *(gboolean *)flag = TRUE;
    return G_SOURCE_REMOVE;
}

void run_for(guint milliseconds)
{
    gboolean over = FALSE;

    g_timeout_add_full(G_PRIORITY_LOW, milliseconds, on_time, &over, NULL);
    while (!over)
        g_main_context_iteration(NULL, TRUE);
}

static CwColour random_colour(GRand *random, const char *colours)
{
    char letter = colours[g_rand_int_range(random, 0, (gint32)strlen(colours))];

    return letter == 'G' ? CW_GREEN : (CwColour)(CW_BLUE + (letter == 'R'));
}

CwTree *random_row(GRand *random, const char *colours, guint length)
{
    g_autofree CwDomino *dominoes = g_new(CwDomino, length + 1);
    gint32 levels = g_rand_int_range(random, 1, 6);

    for (guint i = 0; i < length; i++) {
        CwColour colour = random_colour(random, colours);
        guint32 level = (guint32)g_rand_int_range(random, 0, levels);
        guint32 larger = level + (guint32)g_rand_int_range(random, 1, 4);

        dominoes[i] =
            (CwDomino){colour == CW_RED ? larger : level, colour == CW_BLUE ? larger : level};
    }
    return cw_tree_new(dominoes, length);
}

CwPosition *random_sum(GRand *random, guint components, guint length)
{
    static const char *const PALETTES[] = {"BRG", "BRG", "BRGGG", "BR", "G"};
    g_autoptr(GPtrArray) rows = cw_components_new();

    for (gint32 count = g_rand_int_range(random, 1, (gint32)components + 1); count > 0; count--) {
        const char *colours = PALETTES[g_rand_int_range(random, 0, G_N_ELEMENTS(PALETTES))];

        g_ptr_array_add(rows, random_row(random, colours,
                                         (guint)g_rand_int_range(random, 1, (gint32)length + 1)));
    }
    return cw_position_new_from_array(CW_USUAL_RULES, rows);
}

CwTree *workload(const char *shape, const char *colours, guint size, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    double descent = g_str_equal(shape, "tree") ? 0.5 : 0.4;
    CwOutlineEdge added = {0, CW_BLUE};

    while (outline->len < size) {
        while (!g_str_equal(shape, "string") && added.depth > 0 && g_rand_double(random) < descent)
            added.depth--;
        added = (CwOutlineEdge){added.depth + 1, random_colour(random, colours)};
        g_array_append_val(outline, added);
    }
    return cw_tree_new_from_outline(outline);
}

static void append_edge(GString *text, guint from, guint to, GRand *random, const char *colours)
{
    g_string_append_printf(text, "(%u,%u,%c)", from, to, " BRG"[random_colour(random, colours)]);
}

char *random_edges(GRand *random, const char *colours, guint edges, guint vertices)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < edges; i++) {
        guint from = i ? (guint)g_rand_int_range(random, 0, (gint32)MIN(vertices, i + 2)) : 0;

        append_edge(text, from, (guint)g_rand_int_range(random, 0, (gint32)vertices), random,
                    colours);
    }
    return g_string_free(text, FALSE);
}

char *mirrored_edges(GRand *random, const char *colours, guint edges, guint vertices)
{
    GString *text = g_string_new(NULL);
    guint fixed = (guint)g_rand_int_range(random, 1, 3);

    for (guint i = 0; i < edges; i++) {
        CwColour colour = random_colour(random, colours);
        guint from = (guint)g_rand_int_range(random, 0, (gint32)MIN(vertices, i + 1));
        guint to = i + 1 < vertices ? i + 1 : (guint)g_rand_int_range(random, 0, (gint32)vertices);
        guint crosses = i + 1 >= vertices && g_rand_int_range(random, 0, 4) == 0;

        for (guint side = 0; side < 2; side++)
            g_string_append_printf(text, "(%u,%u,%c)", from < fixed ? from : from + side * vertices,
                                   to < fixed ? to : to + (side ^ crosses) * vertices,
                                   " BRG"[side ? cw_colour_negate(colour) : colour]);
    }
    return g_string_free(text, FALSE);
}

char *grid_edges(guint width, guint height, const char *colours, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    GString *text = g_string_new(NULL);

    for (guint row = 0, v = 1; row < height; row++)
        for (guint column = 0; column < width; column++, v++) {
            append_edge(text, row > 0 ? v - width : 0, v, random, colours);
            if (column + 1 < width)
                append_edge(text, v, v + 1, random, colours);
        }

    return g_string_free(text, FALSE);
}

CwPage *page_of(const char *text)
{
    g_autoptr(CwPosition) position = position_of(text);

    return cw_page_new(position, (CwTitle){NULL});
}

void assert_steps(CwPosition *position, gboolean runs, CwStore *store)
{
    g_auto(CwSubject) whole = cw_subject_of(position);
    g_auto(CwSubject) first = cw_subject_component(&whole, 0);
    g_autoptr(CwDecomposition) level = cw_decomposition_new(&first, runs);

    g_assert_cmpint(level->steps->len > 0, ==, cw_position_length(position, 0) > 0);
    for (guint k = 0; k < level->steps->len; k++) {
        CwStep step = cw_decomposition_step(level, k);
        g_autoptr(CwSymbols) symbols = cw_symbols_new();
        g_autoptr(CwWorking) working = cw_decomposition_work(level, step, store, symbols);
        g_autoptr(CwPosition) alone = cw_position_slice(position, step.span);

        g_assert_cmpuint(working->lines->len, >, 0);
        g_assert_true(working->result == value_of(alone, store));
        assert_value(working->result, slow_position(alone));
    }
}

GPtrArray *records_of(const char *lines)
{
    g_autoptr(CwFile) file = cw_file_parse(lines, strlen(lines), (CwReadOptions){0}, NULL);

    g_assert_nonnull(file);
    return g_ptr_array_ref(file->records);
}
