#include "cw-write.h"

void cw_append_count(GString *text, guint count)
{
    guint unit = 1;

    while (count / unit >= 10)
        unit *= 10;
    for (; unit > 0; unit /= 10)
        g_string_append_c(text, (char)('0' + count / unit % 10));
}

static void append_domino(GString *text, CwDomino domino, const char *brackets)
{
    g_string_append_c(text, brackets[0]);
    cw_append_count(text, domino.left);
    g_string_append_c(text, ',');
    cw_append_count(text, domino.right);
    g_string_append_c(text, brackets[1]);
}

static gboolean has_right_sibling(const CwTree *row, guint edge)
{
    return row->last[edge] != row->last[row->parent[edge]];
}

static void append_tree(GString *text, const CwTree *row)
{
    for (guint k = 1; k <= row->length; k++) {
        /* Of the branches that end together only the lowest has a sibling to its right. */
        if (row->parent[k] != k - 1)
            g_string_append_c(text, ']');
        if (has_right_sibling(row, k))
            g_string_append_c(text, '[');
        g_string_append_c(text, " BRG"[cw_tree_colour(row, k)]);
    }
}

static void append_row(GString *text, const CwTree *row, CwNotation notation)
{
    if (row->length == 0)
        g_string_append_c(text, '0');
    else if (notation == CW_NOTATION_TREE ||
             (notation == CW_NOTATION_FAITHFUL && cw_tree_is_normal(row)))
        append_tree(text, row);
    else
        for (guint k = 1; k <= row->length; k++)
            append_domino(text, row->dominoes[k], "()");
}

char *cw_write_row(const CwTree *row, CwNotation notation)
{
    GString *text = g_string_new(NULL);

    append_row(text, row, notation);
    return g_string_free(text, FALSE);
}

gboolean cw_writes_as_graph(const CwPosition *position, guint component, CwNotation notation)
{
    return !cw_position_is_tree(position, component) ||
           (notation == CW_NOTATION_FAITHFUL &&
            !cw_tree_is_numbered_in_order(cw_position_tree(position, component)));
}

char *cw_write_sum(const CwPosition *position, CwNotation notation)
{
    g_return_val_if_fail(position != NULL, NULL);

    GString *text = g_string_new(NULL);

    for (guint c = 0; c < position->count; c++) {
        g_autoptr(CwGraph) graph = cw_writes_as_graph(position, c, notation)
                                       ? cw_graph_new_for(position->components[c])
                                       : NULL;

        g_string_append(text, c ? " + " : "");
        if (graph)
            cw_append_graph(text, graph, notation);
        else
            append_row(text, cw_position_tree(position, c), notation);
    }
    return g_string_free(text, FALSE);
}

char *cw_write_rules(CwRules rules, const CwRuleset *understood)
{
    gboolean is_named = rules.set != understood;

    return g_strconcat(rules.misere ? "misere: " : "", is_named ? rules.set->name : "",
                       is_named ? ": " : "", NULL);
}

char *cw_write_position(const CwPosition *position, CwNotation notation)
{
    g_autofree char *sum = cw_write_sum(position, notation);
    g_autofree char *rules = cw_write_rules(
        position->rules, cw_position_has_dominoes(position) ? position->rules.set : NULL);

    return g_strconcat(rules, sum, NULL);
}

/* The row once E₁ … E_done are replaced. */
static char *write_progress(const CwTree *row, const guint32 *strings, guint done)
{
    GString *text = g_string_new(NULL);

    for (guint k = 1; k <= row->length; k++)
        if (strings[k] <= done)
            append_domino(text, cw_domino_at_level(2 * strings[k] - 1, cw_tree_colour(row, k)),
                          done > strings[0] ? "()" : "[]");
        else
            append_domino(text, row->dominoes[k], "()");
    return g_string_free(text, FALSE);
}

void cw_normal_step(CwNormalStep *self, const CwTree *row, const guint32 *strings, guint s)
{
    GString *playable = g_string_new(NULL);
    GString *numbers = g_string_new(NULL);

    for (guint k = 1; k <= row->length; k++)
        if (strings[k] == s) {
            append_domino(playable, row->dominoes[k], "()");
            g_string_append_printf(numbers, "%s%u", numbers->len ? ", " : "", row->number[k]);
        }
    *self = (CwNormalStep){.before = write_progress(row, strings, s - 1),
                           .playable = g_string_free(playable, FALSE),
                           .numbers = g_string_free(numbers, FALSE),
                           .after = write_progress(row, strings, s)};
}

void cw_normal_step_clear(CwNormalStep *self)
{
    g_free(self->before);
    g_free(self->playable);
    g_free(self->numbers);
    g_free(self->after);
}
