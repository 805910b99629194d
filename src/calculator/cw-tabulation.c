#include "cw-tabulation.h"

#include "cw-calc.h"
#include "cw-limits.h"
#include "cw-write-ordinal.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

typedef struct {
    const CwFamily *family;
    const CwTabulationPlan *plan;
    GArray *cells;
    gint next, done;  /* atomic */
    gpointer failure; /* atomic: the GError that has stopped the work */
} Shared;

static void write_value(CwTabulationCell *cell, CwGame *value, gsize brief)
{
    cell->text = cw_write_value(value, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, &cell->error);
    if (!cell->text)
        return;

    g_autofree char *tex =
        brief == CW_WHOLE_TEX ? cw_write_value(value, CW_SYNTAX_TEX, CW_MAX_PRINTED_MEGABYTES, NULL)
        : brief               ? cw_write_brief(value, brief, NULL)
                              : NULL;

    g_autofree char *sum = cw_write_as_ordinal_sum(value, CW_SYNTAX_ASCII);
    g_autofree char *sum_tex = sum && tex ? cw_write_as_ordinal_sum(value, CW_SYNTAX_TEX) : NULL;

    cell->shown = g_strdup(sum ? sum : cell->text);
    if (tex)
        cell->tex = g_strconcat("$", sum_tex ? sum_tex : tex, "$", NULL);
}

static gboolean is_misere(const CwExpression *expression)
{
    return expression->rules.misere &&
           cw_expression_sort(expression, expression->root) == CW_SORT_GAME;
}

static void answer(CwTabulationCell *cell, CwExpression *expression, gsize brief)
{
    CwResult result = {.sort = CW_SORT_OUTCOME};

    if (is_misere(expression))
        result.outcome = cw_calc_outcome(expression, &cell->error);
    else
        cw_calc_run(expression, NULL, &result, &cell->error);
    cell->sort = result.sort;
    if (cell->error)
        return;
    if (result.value) {
        write_value(cell, result.value, brief);
        return;
    }
    cell->text = g_strdup(result.sort == CW_SORT_OUTCOME ? cw_write_outcome(result.outcome)
                          : result.holds                 ? "true"
                                                         : "false");
    cell->shown = g_strdup(cell->text);
    cell->tex = g_strdup(cell->text);
}

/* Without a store, the member is only looked over. With one, its cell gets its notes. */
static CwExpression *read_member(const Shared *self, guint member, CwStore *store, GError **error)
{
    g_autofree char *line = cw_family_fill(self->family, self->family->line, member);
    CwScanner scanner = cw_scanner_new(line);

    if (store && self->plan->notes)
        scanner.notes = g_array_index(self->cells, CwTabulationCell, member).notes = cw_notes_new();

    CwExpression *expression = cw_expression_parse(&scanner, self->plan->scope, store, error);

    if (!expression)
        cw_family_blame(self->family, member, error);
    else
        expression->text = g_steal_pointer(&line);
    return expression;
}

static gpointer work(gpointer data)
{
    Shared *self = data;

    for (guint member = 0; !g_atomic_pointer_get(&self->failure) &&
                           (member = (guint)g_atomic_int_add(&self->next, 1)) < self->cells->len;) {
        g_autoptr(CwStore) store = cw_store_new_beside(self->plan->store);
        g_autoptr(GError) error = NULL;
        g_autoptr(CwExpression) expression =
            cw_store_check(store, &error) ? read_member(self, member, store, &error) : NULL;

        if (expression)
            answer(&g_array_index(self->cells, CwTabulationCell, member), expression,
                   self->plan->brief);
        else if (g_atomic_pointer_compare_and_exchange(&self->failure, NULL, error))
            error = NULL;
        if (self->plan->progress)
            self->plan->progress((guint64)g_atomic_int_add(&self->done, 1) + 1, self->cells->len,
                                 self->plan->data);
    }
    return NULL;
}

static void clear_cell(gpointer data)
{
    CwTabulationCell *cell = data;

    g_free(cell->text);
    g_free(cell->shown);
    g_free(cell->tex);
    g_clear_error(&cell->error);
    g_clear_pointer(&cell->notes, g_ptr_array_unref);
}

GArray *cw_tabulate(const CwFamily *family, const CwTabulationPlan *plan, GError **error)
{
    g_autoptr(GArray) cells =
        g_array_set_size(g_array_new(FALSE, TRUE, sizeof(CwTabulationCell)), family->count);
    Shared shared = {.family = family, .plan = plan, .cells = cells};
    /* The last member is usually the largest, so one that is too large is refused before any work.
     */
    g_autoptr(CwExpression) last = read_member(&shared, family->count - 1, NULL, error);

    g_array_set_clear_func(cells, clear_cell);
    if (!last)
        return NULL;
    cw_thread_run_all(work, &shared);
    if (shared.failure) {
        g_propagate_error(error, shared.failure);
        return NULL;
    }
    cw_family_note_variables(family, family->line, plan->notes);
    for (guint member = 0; member < cells->len; member++)
        cw_family_keep_notes(family, member, g_array_index(cells, CwTabulationCell, member).notes,
                             plan->notes);
    return g_steal_pointer(&cells);
}
