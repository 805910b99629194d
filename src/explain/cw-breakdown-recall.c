/* What a step takes from the steps before it: the values of its parts, and how the value of each
 * option follows from what the same cut left in a part. */
#include "cw-breakdown-private.h"

#include "cw-value.h"
#include "cw-working-private.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The parts of a larger subject would take long to evaluate again. */
#define MAX_RECALLED_EDGES 400U
#define MAX_RECALLING_STEPS 5000000U

/* The most cuts of a player that are worked out, and the most terms of a sum. */
#define MAX_LISTED 6U

/* The most lines of working that start from the simplest sum. */
#define MAX_CHAIN 4U

typedef struct {
    const CwBreakdown *step;  /* of moves */
    const CwBreakdown *parts; /* of the same subject */
    CwBreakdownWork work;
    GPtrArray *sentences;
} Recall;

static CwGame *value_of(const Recall *self, const CwPosition *position)
{
    CwGame *value = cw_position_value(position, self->work.store, NULL, NULL);

    return value ? value : cw_game_zero(self->work.store);
}

/* What a cut in the subject leaves of the part that it is in. Edges keep their numbers in a part,
 * but not their places. */
static CwGame *value_after(const Recall *self, CwPosition *part, CwPlace cut)
{
    guint number = cw_position_number(self->step->subject.position, cut);
    CwPlace place = {.edge = 1};

    while (place.edge < part->edges && cw_position_number(part, place) != number)
        place.edge++;

    g_autoptr(CwPosition) rest = cw_position_cut(part, place);
    return value_of(self, rest);
}

/* A new array of CwPlace: the first few of the best cuts of either player, each once and in order.
 */
static GArray *list_best_cuts(const CwReason *reason)
{
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(CwPlace));

    CW_FOR_EACH_PLAYER (player)
        g_array_append_vals(cuts, reason->cuts[player]->data,
                            MIN(reason->cuts[player]->len, MAX_LISTED));
    g_array_sort(cuts, cw_place_compare);
    for (guint i = cuts->len; i-- > 1;)
        if (cw_place_equal(g_array_index(cuts, CwPlace, i), g_array_index(cuts, CwPlace, i - 1)))
            g_array_remove_index(cuts, i);
    return cuts;
}

/* Takes `formula`. `moves` names the cuts that leave it, and may be empty. */
static void add_line(const Recall *self, const char *moves, char *formula)
{
    cw_sentences_add(self->sentences, *moves ? CW_BULLET "%s (%s)" : CW_BULLET "%s%s", formula,
                     moves);
    g_free(formula);
}

/* A new formula for base : top, by way of its options. */
static char *write_ordinal_sum(const Recall *self, CwForm *base, CwGame *top)
{
    CwSymbols *symbols = self->work.symbols;
    g_autoptr(CwForm) options = cw_form_new(self->work.store);

    CW_FOR_EACH_PLAYER (player) {
        g_ptr_array_extend(options->options[player], base->options[player], NULL, NULL);
        CW_FOR_EACH_OPTION (cell, top, player)
            cw_options_offer(options->options[player], player,
                             cw_form_ordinal_sum(base, cell->game));
    }

    CwGame *value = cw_form_ordinal_sum(base, top);
    g_autofree char *sum = cw_write_equation((CwBase){.form = base}, top, NULL, symbols);
    g_autofree char *result =
        cw_form_spells(options, value, CW_WORKING_BRIEF)
            ? cw_write_formula(value, CW_WORKING_BRIEF, symbols)
            : cw_write_equation((CwBase){.form = options}, NULL, value, symbols);

    return g_strdup_printf("%.*s = %s", (int)strlen(sum) - 1, sum, result + 1);
}

/* Adds a game to a list after its followers. FALSE if the list gets too long, which also bounds the
 * recursion. */
static gboolean add_with_followers(GPtrArray *list, CwGame *game, guint depth)
{
    if (g_ptr_array_find(list, game, NULL))
        return TRUE;
    CW_FOR_EACH_PLAYER (player)
        CW_FOR_EACH_OPTION (cell, game, player)
            if (depth == MAX_CHAIN || !add_with_followers(list, cell->game, depth + 1))
                return FALSE;
    g_ptr_array_add(list, game);
    return list->len <= MAX_CHAIN;
}

static void announce_higher_cuts(const Recall *self, gboolean climbs)
{
    cw_sentences_add(self->sentences, "%s",
                     climbs ? _("A higher cut leaves another ordinal sum. Climb to its value:")
                            : _("A higher cut leaves another ordinal sum. Its options are those of "
                                "the part, and simpler ordinal sums:"));
}

/* Works out the options above the base. Where there is room, simpler sums come first, so that each
 * line needs only those before it. */
static void work_higher_cuts(const Recall *self, CwForm *base, CwPosition *above, guint base_edges)
{
    g_autoptr(GArray) cuts = list_best_cuts(self->step->reason);
    g_autoptr(GPtrArray) tops = g_ptr_array_new();
    g_autoptr(GPtrArray) chain = g_ptr_array_new();
    gboolean has_room = TRUE;
    gboolean are_numbers = TRUE; /* whose followers are the values on the way up their strings */

    while (cuts->len > 0 && g_array_index(cuts, CwPlace, 0).edge <= base_edges)
        g_array_remove_index(cuts, 0);
    for (guint i = 0; i < cuts->len; i++) {
        g_ptr_array_add(tops, value_after(self, above, g_array_index(cuts, CwPlace, i)));
        has_room = has_room && add_with_followers(chain, tops->pdata[i], 0);
        are_numbers = are_numbers && cw_game_is_number(tops->pdata[i]);
    }
    if (cuts->len > 0)
        announce_higher_cuts(self, has_room && are_numbers);
    for (guint k = 0; k < (has_room ? chain : tops)->len; k++) {
        CwGame *top = (has_room ? chain : tops)->pdata[k];
        g_autoptr(GString) moves = g_string_new(NULL);

        for (guint i = 0; i < cuts->len; i++)
            if (has_room ? tops->pdata[i] == top : i == k) {
                g_autofree char *move =
                    cw_subject_write_cut(&self->step->subject, g_array_index(cuts, CwPlace, i));

                g_string_append_printf(moves, "%s%s", moves->len ? ", " : "", move);
            }
        add_line(self, moves->str, write_ordinal_sum(self, base, top));
    }
}

/* Puts a formula, with its dollars, in front of the equation of a reason. */
static void start_equation(CwReason *reason, const char *formula)
{
    g_autofree char *rest = reason->equation;

    reason->equation = g_strdup_printf("%.*s = %s", (int)strlen(formula) - 1, formula, rest + 1);
}

static void recall_ordinal_sum(const Recall *self)
{
    const CwPosition *whole = self->step->subject.position;
    CwSymbols *symbols = self->work.symbols;
    guint edge = cw_parts_span(&self->parts->parts, 1).last;
    guint number = cw_position_number(whole, (CwPlace){.edge = edge});
    g_autoptr(CwPosition) branches = cw_position_slice(whole, (CwSpan){.last = edge - 1});
    g_autoptr(CwPosition) above =
        cw_position_slice(whole, (CwSpan){.after = edge, .last = whole->edges});
    g_autoptr(CwForm) base = cw_form_new(self->work.store);
    CwGame *rest = value_of(self, branches);

    CW_FOR_EACH_PLAYER (player)
        if (cw_colour_allows(cw_component_colour(whole->components[0], edge), player))
            g_ptr_array_add(base->options[player], rest);

    g_autofree char *form = cw_write_equation((CwBase){.form = base}, NULL, NULL, symbols);
    g_autofree char *left = cw_write_formula(rest, self->work.brief, symbols);

    if (edge > 1)
        cw_sentences_add(self->sentences,
                         _("Cutting edge %u leaves the branches at its foot, which are worth %s. "
                           "So that part is %s."),
                         number, left, form);
    else
        cw_sentences_add(self->sentences, _("Cutting edge %u leaves nothing, so that part is %s."),
                         number, form);
    if (above->edges == 0)
        return;

    CwGame *top = value_of(self, above);
    g_autofree char *found = cw_write_formula(top, self->work.brief, symbols);
    g_autofree char *sum = cw_write_equation((CwBase){.form = base}, top, NULL, symbols);

    cw_sentences_add(self->sentences,
                     _("We found that what stands on it is worth %s. Together they are %s."), found,
                     sum);
    work_higher_cuts(self, base, above, edge);
    if (cw_store_check(self->work.store, NULL) && cw_game_is_number(rest) &&
        cw_game_is_number(top) && cw_game_is_number(self->step->reason->value))
        start_equation(self->step->reason, sum);
}

/* A new formula: the sum of some games, and its value. */
static char *write_sum(const Recall *self, CwGame *const *terms, guint count, gsize brief)
{
    GString *text = g_string_new("$");
    CwGame *total = cw_game_zero(self->work.store);

    for (guint i = 0; i < count; i++) {
        g_autofree char *term = cw_write_brief(terms[i], brief, self->work.symbols);

        if (i > 0)
            cw_append_operand(g_string_append(text, " + "), term);
        else
            g_string_append(text, term);
        total = cw_game_add(total, terms[i]);
    }

    g_autofree char *value = cw_write_formula(total, brief, self->work.symbols);
    g_string_append_printf(text, " = %s", value + 1);
    return g_string_free(text, FALSE);
}

static void recall_sum(const Recall *self)
{
    guint count = self->parts->count;
    CwGame *terms[MAX_LISTED];
    g_autoptr(GArray) cuts = list_best_cuts(self->step->reason);

    for (guint i = 0; i < count; i++) {
        g_auto(CwSubject) part = cw_breakdown_part(self->parts, i, FALSE);

        terms[i] = value_of(self, part.position);
    }

    g_autofree char *sum = write_sum(self, terms, count, self->work.brief);
    cw_sentences_add(self->sentences, _("We found the value of each term, and they add: %s."), sum);
    if (cuts->len > 0)
        cw_sentences_add(self->sentences, "%s",
                         _("A cut changes one term, and leaves the others as they are:"));
    for (guint k = 0; k < cuts->len; k++) {
        CwPlace cut = g_array_index(cuts, CwPlace, k);
        guint i = self->step->subject.position->count > 1
                      ? cut.component
                      : cw_parts_find(&self->parts->parts, cut) - 1;
        g_auto(CwSubject) part = cw_breakdown_part(self->parts, i, FALSE);
        g_autofree char *move = cw_subject_write_cut(&self->step->subject, cut);
        CwGame *changed[MAX_LISTED];

        memcpy(changed, terms, count * sizeof(CwGame *));
        changed[i] = value_after(self, part.position, cut);
        add_line(self, move, write_sum(self, changed, count, CW_WORKING_BRIEF));
    }
}

static void recall_fusion(const Recall *self)
{
    cw_sentences_add(self->sentences,
                     _("We found that with its cycle fused this is worth $%s$. The moves show that "
                       "fusing changed nothing."),
                     self->step->value);
}

GPtrArray *cw_breakdown_recall(const CwBreakdown *self, CwBreakdownWork work)
{
    guint edges = self->subject.position->edges;
    g_autoptr(CwStore) scratch = cw_store_new_scratch(work.store);
    g_autoptr(CwBreakdown) parts = edges <= MAX_RECALLED_EDGES
                                       ? cw_breakdown_open(self, (CwLink){.kind = CW_LINK_SUBJECT})
                                       : NULL;
    CwBreakdownKind kind = parts ? parts->kind : CW_BREAKDOWN_MOVES;
    Recall recall = {.step = self,
                     .parts = parts,
                     .work = work,
                     .sentences = g_ptr_array_new_with_free_func(g_free)};

    recall.work.store = scratch;
    cw_store_limit_steps(scratch, MAX_RECALLING_STEPS);
    if (kind == CW_BREAKDOWN_TRUNK || kind == CW_BREAKDOWN_COLON)
        recall_ordinal_sum(&recall);
    else if (kind == CW_BREAKDOWN_SUM && parts->count <= MAX_LISTED)
        recall_sum(&recall);
    else if (kind == CW_BREAKDOWN_FUSION)
        recall_fusion(&recall);
    if (!cw_store_check(scratch, NULL))
        g_ptr_array_set_size(recall.sentences, 0);
    if (recall.sentences->len == 0 && edges > 1)
        cw_sentences_add(recall.sentences, "%s",
                         _("Each option has a line of its own, which finds its value."));
    return recall.sentences;
}
