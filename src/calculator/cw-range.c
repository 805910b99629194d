#include "cw-range.h"

#include "cw-census.h"
#include "cw-clockwise.h"
#include "cw-measures.h"
#include "cw-moves.h"

#include <glib/gi18n.h>

/* How many members have one size, in a range that lists them by size. */
static guint64 count_size(const CwRange *self, guint size)
{
    guint64 choices = self->kind == CW_RANGE_ROWS ? (guint64)self->spots * self->spots : 2;
    guint64 count = 1;

    if (self->kind == CW_RANGE_TREES || self->kind == CW_RANGE_STRINGS)
        return cw_trees_count(self->trees, size);
    for (guint i = 0; i < size && count <= CW_MAX_CASES; i++)
        count *= MIN(choices, CW_MAX_CASES + 1);
    return count;
}

/* The size of a member of such a range. *index becomes its place among those of that size. */
static guint find_size(const CwRange *self, guint *index)
{
    guint size = 0;

    for (; *index >= count_size(self, size); size++)
        *index -= (guint)count_size(self, size);
    return size;
}

static gboolean read_limit(CwScanner *scanner, guint most, guint *limit, GError **error)
{
    const char *start = scanner->at;
    gint64 value = 0;

    if (!cw_scanner_read_formula(scanner, &value, error) ||
        !cw_scanner_check_count(scanner, start, value, most, _("This number is too large"), error))
        return FALSE;
    *limit = (guint)value;
    return TRUE;
}

static gboolean read_colours(CwScanner *scanner, guint *colours, GError **error)
{
    cw_scanner_peek(scanner);

    g_autofree char *letters =
        g_strchomp(g_strndup(scanner->at, (gsize)(scanner->end - scanner->at)));

    *colours = cw_census_read_colours(letters);
    if (!*colours)
        return cw_scanner_fail(scanner, scanner->at, error,
                               _("The colours are letters from B, R and G, as in trees(3, BR)"));
    scanner->at = scanner->end;
    return TRUE;
}

static gboolean open_sizes(CwRange *self, CwScanner arguments, GError **error)
{
    guint largest = 0;

    self->trees =
        (CwTreeKind){.colours = CW_ALL_COLOURS, .has_branches = self->kind == CW_RANGE_TREES};
    if (!read_limit(&arguments, CW_MAX_CENSUS_SIZE, &largest, error))
        return FALSE;
    if (self->kind == CW_RANGE_ROWS) {
        if (!cw_scanner_accept(&arguments, ','))
            return cw_scanner_fail(
                &arguments, arguments.at, error,
                _("Give the most dominoes and the largest spot, as in rows(3, 4)"));
        if (!read_limit(&arguments, CW_MAX_SPOT, &self->spots, error))
            return FALSE;
        self->spots++;
    } else if (self->kind != CW_RANGE_NUMBERS && cw_scanner_accept(&arguments, ',') &&
               !read_colours(&arguments, &self->trees.colours, error)) {
        return FALSE;
    }
    for (guint size = 0; size <= largest; size++)
        self->count += count_size(self, size);
    return cw_scanner_peek(&arguments) == 0 || cw_scanner_expected(&arguments, error, "“)”");
}

static CwPlayer player_of(const CwRange *self)
{
    return self->kind == CW_RANGE_LEFT ? CW_LEFT : CW_RIGHT;
}

static void list_moves(CwRange *self)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->position);

    for (guint i = 0; i < moves->of[player_of(self)]->len; i++) {
        CwSpan fallen =
            cw_position_branch(self->position, cw_moves_at(moves, player_of(self), i)->place);

        g_array_append_val(self->spans, fallen);
    }
}

static void list_parts(CwRange *self)
{
    for (guint c = 0; c < self->position->count; c++) {
        g_autoptr(GArray) trunk = cw_row_trunk(cw_position_row(self->position, c));

        for (guint i = 1; i < trunk->len; i++) {
            CwSpan part = {c, cw_trunk_edge(trunk, i - 1), cw_trunk_edge(trunk, i)};

            g_array_append_val(self->spans, part);
        }
    }
}

/* The options of a game are those that it has as the base of an ordinal sum. */
static gboolean open_game(CwExpression *game, gpointer range, GError **error)
{
    CwRange *self = range;
    gboolean has_parts = self->kind == CW_RANGE_PARTS;

    cw_range_clear(self);
    if (has_parts || cw_expression_node(game, game->root)->has_position)
        self->position = cw_expression_position(game, game->root, has_parts ? error : NULL);
    if (has_parts && !(self->position && cw_position_check_dominoes(self->position, error)))
        return FALSE;
    if (!self->position) {
        self->form = cw_calc_form(game, error);
        if (self->form)
            self->count = self->form->options[player_of(self)]->len;
        return self->form && cw_store_ref(self->form->store);
    }
    self->is_normal =
        !cw_position_has_graphs(self->position) && cw_position_is_normal(self->position);
    self->spans = g_array_new(FALSE, FALSE, sizeof(CwSpan));
    (has_parts ? list_parts : list_moves)(self);
    self->count = self->spans->len;
    return TRUE;
}

gboolean cw_range_open(CwRange *self, const CwVariable *variable, CwWorker *worker,
                       CwClause *argument, GError **error)
{
    CwScanner arguments = variable->range;
    gint64 bounds[2] = {0, 0};

    cw_range_clear(self);
    self->kind = variable->kind;
    self->rules = cw_read_options_rules(argument->scope.options);
    arguments.bindings = &worker->bindings;
    if (variable->kind >= CW_RANGE_LEFT)
        return cw_worker_run(worker, argument, open_game, self, error) == CW_CASE_ANSWERED;
    if (variable->kind != CW_RANGE_WHOLE)
        return open_sizes(self, arguments, error);
    if (!cw_variable_read_bounds(variable, &worker->bindings, bounds, error))
        return FALSE;
    self->first = bounds[0];
    self->count = (guint64)MAX(bounds[1] - bounds[0] + 1, 0);
    return TRUE;
}

void cw_range_clear(CwRange *self)
{
    G_GNUC_UNUSED g_autoptr(CwStore) store = self->form ? self->form->store : NULL;

    g_clear_pointer(&self->position, cw_position_unref);
    g_clear_pointer(&self->spans, g_array_unref);
    g_clear_pointer(&self->form, cw_form_free);
    self->count = 0;
}

static CwGame *option_at(const CwRange *self, guint index)
{
    return self->form->options[player_of(self)]->pdata[index];
}

guint cw_range_size(const CwRange *self, guint index)
{
    if (self->kind == CW_RANGE_WHOLE)
        return (guint)ABS(self->first + index);
    if (self->form)
        return (guint)MIN(cw_game_birthday(option_at(self, index)), G_MAXINT);
    if (!self->position)
        return find_size(self, &index);

    CwSpan span = g_array_index(self->spans, CwSpan, index);

    return self->kind == CW_RANGE_PARTS ? span.last - span.after
                                        : self->position->edges - (span.last - span.after);
}

static CwPosition *position_at(const CwRange *self, guint index)
{
    CwSpan span = g_array_index(self->spans, CwSpan, index);
    g_autoptr(CwPosition) position =
        self->kind == CW_RANGE_PARTS
            ? cw_position_slice(self->position, span)
            : cw_position_cut(self->position, (CwPlace){span.component, span.after + 1});

    return self->is_normal ? cw_position_normalize(position) : g_steal_pointer(&position);
}

static CwTree *row_at(const CwRange *self, guint size, guint index)
{
    CwDomino dominoes[CW_MAX_CENSUS_SIZE];

    for (guint k = size; k-- > 0; index /= self->spots * self->spots)
        dominoes[k] = (CwDomino){index / self->spots % self->spots, index % self->spots};
    return cw_tree_new(dominoes, size);
}

/* The numbers of one day, from the greatest down, as their strings come. */
static CwGame *number_at(guint day, guint index, CwStore *store)
{
    CW_LOCAL_NUMBER(x);
    char signs[CW_MAX_CENSUS_SIZE];

    for (guint k = day; k-- > 0; index /= 2)
        signs[k] = index % 2 ? '-' : '+';
    cw_number_from_signs(x, signs, day);
    return cw_game_number(store, x);
}

void cw_range_bind(const CwRange *self, guint index, CwWorker *worker, guint variable)
{
    CwBinding member = {.is_row = self->kind == CW_RANGE_ROWS};

    if (self->kind == CW_RANGE_WHOLE) {
        member.whole = (int)(self->first + index);
    } else if (self->form) {
        member.value = option_at(self, index);
    } else if (self->position) {
        member.position = position_at(self, index);
    } else {
        guint size = find_size(self, &index);

        if (self->kind == CW_RANGE_NUMBERS)
            member.value = number_at(size, index, cw_worker_get_store(worker));
        else
            member.position = cw_position_new_take(
                self->rules,
                cw_tree_as_component(member.is_row ? row_at(self, size, index)
                                                   : cw_trees_at(self->trees, size, index)));
    }
    cw_worker_bind(worker, variable, member);
}
