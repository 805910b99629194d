#include "cw-tabulation.h"

#include "cw-write-case.h"
#include "cw-write-ordinal.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

/* These suffice for any value that can be written, so it does not matter how many of them the
 * members before have saved. */
#define SHORTENING_STEPS 50000000U

typedef struct {
    CwCellDetails details;
    gint bulk;    /* atomic: the edges and components of the positions that are kept */
    GMutex mutex; /* for the cells */
    GArray *cells;
} Shared;

typedef struct {
    CwTabulationCell *cell;
    CwCellDetails details;
} Answering;

/* A value that is a short ordinal sum may be very long, so it is written only if it is wanted. */
static gboolean write_value(const Answering *self, CwGame *value, GError **error)
{
    CwTabulationCell *cell = self->cell;
    gsize brief = self->details.brief;
    g_autofree char *tex =
        brief && brief != CW_WHOLE_TEX ? cw_write_brief(value, brief, NULL) : NULL;
    CwShortSum sum = cw_find_short_sum(value, SHORTENING_STEPS);

    if (!sum.base || self->details.texts) {
        cell->text = cw_write_value(value, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, error);
        if (!cell->text)
            return FALSE;
    }
    cell->shown = sum.base ? cw_write_short_sum(sum, CW_SYNTAX_ASCII) : g_strdup(cell->text);
    if (brief && (sum.base || !tex)) {
        g_free(tex);
        tex = sum.base ? cw_write_short_sum(sum, CW_SYNTAX_TEX)
                       : cw_write_value(value, CW_SYNTAX_TEX, CW_MAX_PRINTED_MEGABYTES, NULL);
    }
    cell->tex = tex ? g_strconcat("$", tex, "$", NULL) : NULL;
    return TRUE;
}

static void clear_answer(CwTabulationCell *cell)
{
    g_clear_pointer(&cell->text, g_free);
    g_clear_pointer(&cell->shown, g_free);
    g_clear_pointer(&cell->tex, g_free);
}

static gboolean answer(CwExpression *expression, gpointer data, GError **error)
{
    const Answering *self = data;
    CwTabulationCell *cell = self->cell;
    CwResult result = {.sort = cw_expression_sort(expression, expression->root)};
    gboolean is_misere = expression->rules.misere && result.sort == CW_SORT_GAME;

    clear_answer(cell);
    cell->sort = is_misere ? CW_SORT_OUTCOME : result.sort;
    if (is_misere)
        result.outcome = cw_calc_outcome(expression, error);
    if (is_misere ? result.outcome == CW_OUTCOME_UNKNOWN
                  : !cw_calc_run(expression, NULL, &result, error))
        return FALSE;
    if (result.value)
        return write_value(self, result.value, error);
    cell->text = g_strdup(cell->sort == CW_SORT_OUTCOME ? cw_write_outcome(result.outcome)
                          : result.holds                ? "true"
                                                        : "false");
    cell->shown = g_strdup(cell->text);
    cell->tex = g_strdup(cell->text);
    return TRUE;
}

static CwPosition *keep_position(Shared *self, const CwExpression *expression)
{
    if ((guint)g_atomic_int_get(&self->bulk) > CW_MAX_FILE_EDGES)
        return NULL;

    g_autoptr(CwPosition) position = cw_expression_position(expression, expression->root, NULL);
    guint bulk = position ? MAX(position->edges, position->count) : 0;

    return (guint)g_atomic_int_add(&self->bulk, (gint)bulk) + bulk <= CW_MAX_FILE_EDGES
               ? g_steal_pointer(&position)
               : NULL;
}

static CwCaseResult add_cell(CwCase *now, gpointer data, GError **error)
{
    Shared *self = data;
    const CwBindings *bindings = &now->worker.bindings;
    CwTabulationCell cell = {.key = now->key};
    Answering answering = {.cell = &cell, .details = self->details};

    if (cw_worker_run(&now->worker, &now->line, answer, &answering, &cell.error) ==
        CW_CASE_STOPPED) {
        clear_answer(&cell);
        g_propagate_error(error, cell.error);
        return CW_CASE_STOPPED;
    }
    cell.title = cw_write_case(bindings);
    cell.at = cw_write_bindings(bindings);
    if (self->details.texts)
        cell.input = cw_write_input(now->line.text, bindings,
                                    cw_read_options_rules(now->line.scope.options));
    if (self->details.positions)
        cell.position = keep_position(self, now->line.expression);

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);

    g_array_append_val(self->cells, cell);
    return CW_CASE_ANSWERED;
}

static gboolean accept(G_GNUC_UNUSED CwExpression *expression, G_GNUC_UNUSED gpointer data,
                       G_GNUC_UNUSED GError **error)
{
    return TRUE;
}

static CwCaseResult read_only(CwCase *now, gpointer data, GError **error)
{
    return cw_worker_run(&now->worker, &now->line, accept, data, error);
}

/* The last member is usually the largest, so one that is too large is refused before any work. */
static gboolean check_last(const CwFamilyPlan *plan, GError **error)
{
    CwFamilyPlan quiet = {.family = plan->family, .scope = plan->scope, .store = plan->store};
    g_auto(CwCaseTally) tally = {0};

    return cw_cases_visit(&quiet, CW_CASES_LAST, read_only, NULL, &tally, error);
}

static void clear_cell(gpointer data)
{
    CwTabulationCell *cell = data;

    clear_answer(cell);
    g_free(cell->title);
    g_strfreev(cell->at);
    g_free(cell->input);
    g_clear_error(&cell->error);
    g_clear_pointer(&cell->position, cw_position_unref);
}

static int compare_cells(gconstpointer a, gconstpointer b)
{
    return cw_case_compare(&((const CwTabulationCell *)a)->key,
                           &((const CwTabulationCell *)b)->key);
}

CwTabulation *cw_tabulate(const CwFamilyPlan *plan, CwCellDetails details, GError **error)
{
    g_autoptr(CwTabulation) self = g_new0(CwTabulation, 1);
    Shared shared = {.details = details,
                     .cells = g_array_new(FALSE, FALSE, sizeof(CwTabulationCell))};

    self->cells = shared.cells;
    g_array_set_clear_func(self->cells, clear_cell);
    g_mutex_init(&shared.mutex);

    gboolean is_done =
        check_last(plan, error) &&
        cw_cases_visit(plan, CW_CASES_ON_ALL_CORES, add_cell, &shared, &self->tally, error);

    g_mutex_clear(&shared.mutex);
    if (!is_done)
        return NULL;
    g_array_sort(self->cells, compare_cells);
    cw_tabulation_lay_out(self, plan->family);
    return g_steal_pointer(&self);
}

void cw_tabulation_free(CwTabulation *self)
{
    g_array_unref(self->cells);
    cw_case_tally_clear(&self->tally);
    g_free((gpointer)self->grid);
    g_free(self);
}

GError *cw_tabulation_find_error(const CwTabulation *self)
{
    GError *first = NULL;
    guint count = 0;

    for (guint i = 0; i < self->cells->len; i++) {
        const CwTabulationCell *cell = &g_array_index(self->cells, CwTabulationCell, i);

        if (cell->error && count++ == 0) {
            first = g_error_new_literal(CW_ERROR, cell->error->code, cell->error->message);
            cw_error_name_subject(first, cell->title);
        }
    }
    if (first)
        g_prefix_error(&first,
                       ngettext("%u member has no answer. ", "%u members have no answer. ", count),
                       count);
    return first;
}
