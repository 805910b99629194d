/* The values in a line, and what is to be said of each move. */
#include "cw-line-private.h"

#include "cw-judge.h"
#include "cw-mirrored.h"
#include "cw-move-values.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The largest subject in which options that are set aside still get their values. */
#define MAX_VALUED_EDGES 14U

/* The first error of a line is the one that it keeps. */
static GError **error_of(CwLine *self)
{
    return self->error ? NULL : &self->error;
}

/* NULL past the budget. */
static char *write_value(CwLine *self, CwLineWork work, const CwPosition *position, gsize brief)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(work.store);
    CwGame *value = cw_position_value(position, scratch, work.cache, error_of(self));

    return value ? cw_write_brief(value, brief, work.symbols) : NULL;
}

/* The values of the terms of a sum, added up in one formula. */
static void add_up(CwLine *self)
{
    g_autoptr(GString) sum = g_string_new("$");

    for (guint i = 0; i < self->terms->len; i++) {
        const char *value = cw_line_term(self, i)->value;

        if (!value)
            return;
        g_string_append_printf(sum, i > 0 && *value == '-' ? "%s(%s)" : "%s%s", i > 0 ? " + " : "",
                               value);
    }
    self->reason = cw_reason_new_empty();
    self->reason->equation = g_strdup_printf("%s = %s$", sum->str, self->value);
    self->reason->note = strstr(sum->str, "\\ast") ? cw_words_nimbers() : NULL;
}

static void evaluate_parts(CwLine *self, CwLineWork work)
{
    gboolean is_trunk = self->kind == CW_LINE_TRUNK;

    cw_line_add_parts(self);
    self->value = write_value(self, work, self->subject.position, work.brief);
    work.cache = is_trunk ? NULL : work.cache;
    for (guint i = 0; i < self->terms->len && self->kind != CW_LINE_FUSION && !self->mirror; i++) {
        CwTerm *term = cw_line_term(self, i);

        if (term->link.kind == CW_LINK_REST)
            continue;

        g_auto(CwSubject) part = cw_line_part(self, i, is_trunk);
        g_autofree char *value = write_value(self, work, part.position, CW_LABEL_BRIEF);
        term->value = value && is_trunk
                          ? cw_write_literal_form(
                                cw_component_colour(self->subject.position->components[0],
                                                    cw_parts_span(&self->parts, i + 1).last),
                                value)
                          : g_steal_pointer(&value);
    }
    if (self->kind == CW_LINE_SUM && self->value)
        add_up(self);
    if (self->mirror) {
        self->reason = cw_reason_new_empty();
        g_ptr_array_add(self->reason->sentences,
                        cw_subject_write_mirror(&self->subject, self->mirror));
    }
}

static void mark_dominated(CwLine *self, CwLineWork work, CwTerm *term, CwGame *option)
{
    const GPtrArray *best = self->reason->form->options[term->player];

    for (guint i = 0; i < best->len && !term->mark; i++)
        if (cw_game_at_least(term->player, best->pdata[i], option)) {
            g_autofree char *better =
                cw_write_formula(best->pdata[i], CW_LABEL_BRIEF, work.symbols);

            term->mark = _("dominated");
            /* Translators: follows “dominated”; the blank is a value */
            term->cause = g_strdup_printf(_("by %s"), better);
        }
}

static void mark_reversible(CwLine *self, CwLineWork work, CwTerm *term, CwGame *option)
{
    CwGame *reply = cw_find_reversal(term->player, option, self->reason->value);
    g_autofree char *answer = reply ? cw_write_formula(reply, CW_LABEL_BRIEF, work.symbols) : NULL;

    if (!reply)
        return;
    term->mark = _("reversible");
    /* Translators: follows “reversible”; the blank is a value */
    term->cause = g_strdup_printf(_("through %s"), answer);
}

/* Marks an option that has a worse number. Its value is given only where it is quick to find. */
static void set_aside(CwLine *self, CwLineWork work, CwTerm *term, CwPlace cut)
{
    term->mark = _("dominated");
    /* Translators: follows “dominated” */
    term->cause = g_strdup(_("worse number"));
    term->is_dropped = TRUE;
    if (self->subject.position->edges <= MAX_VALUED_EDGES)
        term->value =
            cw_write_brief(cw_sum_after(self->reason->sum, cut), CW_LABEL_BRIEF, work.symbols);
}

/* Gives each option its value and its mark, and says what the marks mean. */
static void mark_options(CwLine *self, CwLineWork work, const CwMoves *moves)
{
    CwReason *reason = self->reason;
    gboolean has_mark[2] = {FALSE, FALSE}; /* by whether the option is among the best */

    for (guint i = 0; i < self->terms->len; i++) {
        CwTerm *term = cw_line_term(self, i);

        if (term->link.kind == CW_LINK_REST)
            continue;

        CwPlace cut = cw_line_move(moves, term->link.index);

        if (cw_sum_has_worse_number(reason->sum, term->player, cut)) {
            set_aside(self, work, term, cut);
            continue;
        }

        CwGame *option = cw_sum_after(reason->sum, cut);
        gboolean is_best = g_ptr_array_find(reason->form->options[term->player], option, NULL);

        term->value = cw_write_brief(option, CW_LABEL_BRIEF, work.symbols);
        if (!is_best)
            mark_dominated(self, work, term, option);
        else if (!reason->is_by_rule)
            mark_reversible(self, work, term, option);
        term->is_dropped = term->mark != NULL;
        has_mark[is_best] |= term->is_dropped;
    }
    if (has_mark[FALSE])
        cw_sentences_add(
            reason->sentences, "%s",
            _("A move is dominated if its player has a better one, so it does not count."));
    if (has_mark[TRUE])
        cw_sentences_add(
            reason->sentences, "%s",
            _("A move is reversible if the opponent has an answer that leaves the mover no better "
              "off than at the start. The mover’s options from that answer take its place."));
}

/* FALSE past the budget. */
static gboolean evaluate_moves(CwLine *self, CwLineWork work, const CwMoves *moves)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(work.store);

    self->reason = cw_reason_new(&self->subject, scratch, work.cache, work.symbols);
    if (cw_store_check(scratch, NULL)) {
        self->value = cw_write_brief(self->reason->value, work.brief, work.symbols);
        cw_line_add_moves(self, moves, self->reason->cuts);
        mark_options(self, work, moves);
    }
    cw_reason_forget_games(self->reason);
    return cw_store_check(scratch, error_of(self));
}

/* A cut may take away what was too hard, so some options may have a value when the whole has none.
 */
static void evaluate_moves_alone(CwLine *self, CwLineWork work, const CwMoves *moves)
{
    g_autoptr(CwMoveValues) values =
        cw_move_values_new(self->subject.position, work.store, work.cache);

    g_clear_pointer(&self->reason, cw_reason_free);
    g_clear_pointer(&self->value, g_free);
    g_array_set_size(self->terms, 0);
    cw_line_add_moves(self, moves, NULL);
    for (guint i = 0; i < self->terms->len; i++) {
        CwTerm *term = cw_line_term(self, i);
        CwGame *option =
            term->link.kind == CW_LINK_TERM
                ? cw_move_values_get(values, cw_line_move(moves, term->link.index), NULL)
                : NULL;

        term->value = option ? cw_write_brief(option, CW_LABEL_BRIEF, work.symbols) : NULL;
    }
}

static void explain_misere(CwLine *self, const CwMoves *moves, CwPlayer player)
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

static void evaluate_misere(CwLine *self, CwLineWork work)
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
    cw_line_add_moves(self, moves, self->reason->cuts);
    for (guint i = 0; i < self->terms->len; i++) {
        CwTerm *term = cw_line_term(self, i);
        CwOutcome outcome = term->position ? cw_position_outcome(term->position, work.store,
                                                                 work.cache, error_of(self))
                                           : CW_OUTCOME_UNKNOWN;

        term->mark = outcome == CW_OUTCOME_UNKNOWN ? NULL : cw_words_winner(outcome);
    }
}

/* The last step of a decomposition is the whole, unless the component is a sum of pieces. */
static void add_formula(CwLine *self, CwLineWork work)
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

CwLine *cw_line_evaluate(const CwLine *self, CwLineWork work)
{
    g_return_val_if_fail(self && work.store && work.symbols, NULL);

    CwLine *line = cw_line_new_like(self);

    /* A stretch from high up shares no prefix with anything, and would crowd the cache. */
    work.cache = self->is_raised ? NULL : work.cache;
    line->is_evaluated = TRUE;
    if (self->kind != CW_LINE_MOVES) {
        evaluate_parts(line, work);
    } else if (!cw_position_has_values(self->subject.position)) {
        evaluate_misere(line, work);
    } else {
        g_autoptr(CwMoves) moves = cw_moves_new(self->subject.position);

        if (!evaluate_moves(line, work, moves))
            evaluate_moves_alone(line, work, moves);
        else if (work.with_formula && cw_line_has_formula(self))
            add_formula(line, work);
    }
    return line;
}
