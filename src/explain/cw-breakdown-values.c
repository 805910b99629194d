/* The values in a breakdown, and what is to be said of each move. */
#include "cw-breakdown-private.h"

#include "cw-judge.h"
#include "cw-mirrored.h"
#include "cw-move-values.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The largest subject in which options that are set aside still get their values. */
#define MAX_VALUED_EDGES 14U

/* The first error of a breakdown is the one that it keeps. */
static GError **error_of(CwBreakdown *self)
{
    return self->error ? NULL : &self->error;
}

static gsize option_brief(CwBreakdownWork work)
{
    return work.with_sentences ? CW_WORKING_BRIEF : CW_LABEL_BRIEF;
}

/* NULL past the budget. */
static char *write_value(CwBreakdown *self, CwBreakdownWork work, const CwPosition *position,
                         gsize brief)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(work.store);
    CwGame *value = cw_position_value(position, scratch, work.cache, error_of(self));

    return value ? cw_write_brief(value, brief, work.symbols) : NULL;
}

/* The values of the terms of a sum, added up in one formula. */
static void add_up(CwBreakdown *self)
{
    g_autoptr(GString) sum = g_string_new("$");

    for (guint i = 0; i < self->terms->len; i++) {
        const char *value = cw_breakdown_term(self, i)->value;

        if (!value)
            return;
        if (i > 0)
            cw_append_operand(g_string_append(sum, " + "), value);
        else
            g_string_append(sum, value);
    }
    self->reason = cw_reason_new_empty();
    self->reason->equation = g_strdup_printf("%s = %s$", sum->str, self->value);
    self->reason->note = strstr(sum->str, "\\ast") ? cw_words_nimbers() : NULL;
}

static void evaluate_parts(CwBreakdown *self, CwBreakdownWork work)
{
    gboolean is_trunk = self->kind == CW_BREAKDOWN_TRUNK;

    cw_breakdown_add_parts(self);
    self->value = write_value(self, work, self->subject.position, work.brief);
    work.cache = is_trunk ? NULL : work.cache;
    for (guint i = 0; i < self->terms->len && self->kind != CW_BREAKDOWN_FUSION && !self->mirror;
         i++) {
        CwTerm *term = cw_breakdown_term(self, i);

        if (term->link.kind == CW_LINK_REST)
            continue;

        g_auto(CwSubject) part = cw_breakdown_part(self, i, is_trunk);
        g_autofree char *value = write_value(self, work, part.position, option_brief(work));
        term->value = value && is_trunk
                          ? cw_write_literal_form(
                                cw_component_colour(self->subject.position->components[0],
                                                    cw_parts_span(&self->parts, i + 1).last),
                                value)
                          : g_steal_pointer(&value);
    }
    if (self->kind == CW_BREAKDOWN_SUM && self->value)
        add_up(self);
    if (self->mirror) {
        self->reason = cw_reason_new_empty();
        g_ptr_array_add(self->reason->sentences,
                        cw_subject_write_mirror(&self->subject, self->mirror));
    }
}

/* Marks an option unless it is the one best move that the reason names for its value. */
static void mark_option(CwBreakdown *self, CwBreakdownWork work, CwTerm *term, CwPlace cut)
{
    const CwReason *reason = self->reason;
    const GPtrArray *best = reason->form->options[term->player];
    CwGame *option = cw_sum_after(reason->sum, cut);
    guint i = 0;

    term->value = cw_write_brief(option, option_brief(work), work.symbols);
    if (!g_ptr_array_find(reason->form->options[term->player], option, &i))
        while (i < best->len && !cw_game_at_least(term->player, best->pdata[i], option))
            i++;
    if (i == best->len) /* which only a store that has failed can cause */
        return;

    CwPlace rival = g_array_index(reason->cuts[term->player], CwPlace, i);

    if (!cw_place_equal(rival, cut)) {
        g_autofree char *move = cw_subject_write_cut(&self->subject, rival);

        term->mark = option == best->pdata[i] ? _("equal") : _("dominated");
        /* Translators: these follow “equal” and “dominated”; the blank is a move, such as “cut 5”
         */
        term->cause = g_strdup_printf(option == best->pdata[i] ? _("to %s") : _("by %s"), move);
        return;
    }

    CwGame *reply = cw_reason_find_reversal(reason, term->player, option);

    if (reply) {
        g_autofree char *answer = cw_write_formula(reply, option_brief(work), work.symbols);

        term->mark = _("reversible");
        /* Translators: follows “reversible”; the blank is a value */
        term->cause = g_strdup_printf(_("through %s"), answer);
    }
}

/* Marks an option that has a worse number. Its value is given only where it is quick to find. */
static void set_aside(CwBreakdown *self, CwBreakdownWork work, CwTerm *term, CwPlace cut)
{
    term->mark = _("dominated");
    /* Translators: follows “dominated” */
    term->cause = g_strdup(_("worse number"));
    if (self->subject.position->edges <= MAX_VALUED_EDGES)
        term->value =
            cw_write_brief(cw_sum_after(self->reason->sum, cut), option_brief(work), work.symbols);
}

/* Gives each option of a player its value and its mark. Returns a new sentence that names those
 * for which another move will do, or NULL if there are none. */
static char *mark_options(CwBreakdown *self, CwBreakdownWork work, const CwMoves *moves,
                          CwPlayer player)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (guint i = 0; i < self->terms->len; i++) {
        CwTerm *term = cw_breakdown_term(self, i);

        if (term->link.kind == CW_LINK_REST || term->player != player)
            continue;

        CwPlace cut = cw_breakdown_move(moves, term->link.index);

        (cw_sum_has_worse_number(self->reason->sum, player, cut) ? set_aside : mark_option)(
            self, work, term, cut);
        term->is_dropped = term->mark != NULL;
        if (term->mark && !g_str_equal(term->mark, _("reversible")))
            g_string_append_printf(list, "%s%s", list->len ? ", " : "", term->name);
    }
    if (list->len == 0)
        return NULL;
    /* Translators: the blank is a list of moves, such as “cut 5, cut 2” */
    return g_strdup_printf(player == CW_LEFT
                               ? _("Left has a move as good or better, so she never needs %s.")
                               : _("Right has a move as good or better, so he never needs %s."),
                           list->str);
}

/* A reason goes from the steps before to the moves that are left out, and then to those that count.
 */
static void explain_options(CwBreakdown *self, CwBreakdownWork work, const CwMoves *moves)
{
    CwReason *reason = self->reason;
    GPtrArray *sentences = work.with_sentences ? cw_breakdown_recall(self, work)
                                               : g_ptr_array_new_with_free_func(g_free);

    CW_FOR_EACH_PLAYER (player) {
        char *needless = mark_options(self, work, moves, player);

        if (needless)
            g_ptr_array_add(sentences, needless);
    }
    g_ptr_array_extend_and_steal(sentences, reason->sentences);
    reason->sentences = sentences;
    if (work.with_sentences && self->is_total)
        cw_reason_add_verdict(reason, &self->subject, work.symbols);
}

/* FALSE past the budget. */
static gboolean evaluate_moves(CwBreakdown *self, CwBreakdownWork work, const CwMoves *moves)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(work.store);

    self->reason = cw_reason_new(&self->subject, scratch, work.cache, work.symbols, work.brief);
    if (cw_store_check(scratch, NULL)) {
        self->value = cw_write_brief(self->reason->value, work.brief, work.symbols);
        cw_breakdown_add_moves(self, moves, self->reason->cuts);
        explain_options(self, work, moves);
    }
    cw_reason_forget_games(self->reason);
    return cw_store_check(scratch, error_of(self));
}

/* A cut may take away what was too hard, so some options may have a value when the whole has none.
 */
static void evaluate_moves_alone(CwBreakdown *self, CwBreakdownWork work, const CwMoves *moves)
{
    g_autoptr(CwMoveValues) values =
        cw_move_values_new(self->subject.position, work.store, work.cache);

    g_clear_pointer(&self->reason, cw_reason_free);
    g_clear_pointer(&self->value, g_free);
    g_array_set_size(self->terms, 0);
    cw_breakdown_add_moves(self, moves, NULL);
    for (guint i = 0; i < self->terms->len; i++) {
        CwTerm *term = cw_breakdown_term(self, i);
        CwGame *option =
            term->link.kind == CW_LINK_TERM
                ? cw_move_values_get(values, cw_breakdown_move(moves, term->link.index), NULL)
                : NULL;

        term->value = option ? cw_write_brief(option, CW_LABEL_BRIEF, work.symbols) : NULL;
    }
}

static void explain_misere(CwBreakdown *self, const CwMoves *moves, CwPlayer player)
{
    static const char *const SENTENCES[2][3] = {
        {N_("Left has no move, and so wins when she is to start."),
         N_("When Left starts, she has a winning move: %s."),
         N_("When Left starts she loses, for Right wins whatever she leaves.")},
        {N_("Right has no move, and so wins when he is to start."),
         N_("When Right starts, he has a winning move: %s."),
         N_("When Right starts he loses, for Left wins whatever he leaves.")},
    };
    const GArray *wins = self->reason->cuts[player];
    g_autofree char *cut =
        wins->len > 0 ? cw_subject_write_cut(&self->subject, g_array_index(wins, CwPlace, 0))
                      : NULL;

    if (cut)
        cw_sentences_add(self->reason->sentences, _(SENTENCES[player][1]), cut);
    else if (cw_moves_count(moves, player, CW_VERDICT_UNKNOWN) == 0)
        cw_sentences_add(self->reason->sentences, "%s",
                         _(SENTENCES[player][moves->of[player]->len > 0 ? 2 : 0]));
}

static void evaluate_misere(CwBreakdown *self, CwBreakdownWork work)
{
    CwPosition *position = self->subject.position;
    g_autoptr(CwMoves) moves = cw_judge_wins(position, work.store, work.cache);

    self->reason = cw_reason_new_empty();
    self->outcome = cw_position_outcome(position, work.store, work.cache, error_of(self));
    CW_FOR_EACH_PLAYER (player) {
        for (guint i = 0; i < moves->of[player]->len; i++)
            if (cw_moves_at(moves, player, i)->wins == CW_VERDICT_YES)
                g_array_append_val(self->reason->cuts[player],
                                   cw_moves_at(moves, player, i)->place);
        explain_misere(self, moves, player);
    }
    cw_breakdown_add_moves(self, moves, self->reason->cuts);
    for (guint i = 0; i < self->terms->len; i++) {
        CwTerm *term = cw_breakdown_term(self, i);
        CwOutcome outcome = term->position ? cw_position_outcome(term->position, work.store,
                                                                 work.cache, error_of(self))
                                           : CW_OUTCOME_UNKNOWN;

        term->mark = outcome == CW_OUTCOME_UNKNOWN ? NULL : cw_words_winner(outcome);
    }
}

/* The last step of a decomposition is the whole, unless the component is a sum of pieces. */
static void add_formula(CwBreakdown *self, CwBreakdownWork work)
{
    g_autoptr(CwDecomposition) level = cw_decomposition_new(&self->subject, FALSE);
    CwStep step = cw_decomposition_step(level, level->steps->len - 1);
    g_autoptr(CwStore) scratch = cw_store_new_scratch(work.store);
    g_autoptr(CwWorking) working =
        cw_span_equal(step.span, cw_position_whole(self->subject.position, 0))
            ? cw_decomposition_work(level, step, scratch, work.symbols)
            : NULL;

    if (working && cw_store_check(scratch, NULL)) {
        cw_working_define_symbols(working, work.symbols, NULL);
        self->formula = g_steal_pointer(&working);
    }
}

CwBreakdown *cw_breakdown_evaluate(const CwBreakdown *self, CwBreakdownWork work)
{
    g_return_val_if_fail(self && work.store && work.symbols, NULL);

    CwBreakdown *breakdown = cw_breakdown_new_like(self);

    /* A stretch from high up shares no prefix with anything, and would crowd the cache. */
    work.cache = self->is_raised ? NULL : work.cache;
    breakdown->is_evaluated = TRUE;
    if (self->kind != CW_BREAKDOWN_MOVES) {
        evaluate_parts(breakdown, work);
    } else if (!cw_position_has_values(self->subject.position)) {
        evaluate_misere(breakdown, work);
    } else {
        g_autoptr(CwMoves) moves = cw_moves_new(self->subject.position);

        if (!evaluate_moves(breakdown, work, moves))
            evaluate_moves_alone(breakdown, work, moves);
        else if (work.with_formula && cw_breakdown_has_formula(self))
            add_formula(breakdown, work);
    }
    return breakdown;
}
