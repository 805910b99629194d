/* The question of what a position is worth: reading a value, and refuting a wrong one. */
#include "cw-question-private.h"

#include "cw-calc.h"
#include "cw-check.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-number.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-working.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The most edges that a refuting game adds to the position. */
#define MAX_ADDED_EDGES 24U

/* A game of more trees than this is pictured as multiples of the position and of one edge. */
#define MAX_PICTURED_TREES 6U

/* Passes on an error in a text of one line, without the place. */
static void pass_on(const GError *cause, GError **error)
{
    const CwTextPlace *place = cw_text_error_place(cause);

    cw_fail(error, (CwErrorCode)cause->code, "%s", place ? place->cause : cause->message);
}

/* Moves past the "G =" or "M_1 =" of a reader who copies what stands before the blank. */
static void skip_name(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept_one_of(&ahead, "GM"))
        return;
    for (gunichar c = cw_scanner_look(&ahead);
         g_unichar_type(c) == G_UNICODE_OTHER_NUMBER || cw_char_is_one_of(c, "0123456789_{;}");
         c = cw_scanner_look(&ahead))
        cw_scanner_advance(&ahead);
    if (cw_scanner_accept(&ahead, '='))
        *scanner = ahead;
}

CwExpression *cw_question_parse(const CwQuestion *self, const char *text, CwStore *store,
                                GError **error)
{
    CwScanner scanner = cw_scanner_new(text);
    CwScope scope = {.options = {.usual = self->position->rules}};
    g_autoptr(GError) cause = NULL;

    skip_name(&scanner);
    if (cw_scanner_peek(&scanner) == 0) {
        cw_fail(error, CW_ERROR_INPUT, _("Type an answer first"));
        return NULL;
    }

    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, &scope, store, &cause);

    if (!expression)
        pass_on(cause, error);
    else if (cw_expression_sort(expression, expression->root) != CW_SORT_GAME)
        cw_fail(error, CW_ERROR_INPUT, _("This is a comparison or an outcome, and not a value"));
    else
        return g_steal_pointer(&expression);
    return NULL;
}

CwGame *cw_question_evaluate(CwExpression *expression, GError **error)
{
    g_autoptr(GError) cause = NULL;
    CwGame *value = cw_calc_evaluate(expression, NULL, &cause);

    if (!value)
        pass_on(cause, error);
    return value;
}

CwGame *cw_question_read_value(const CwQuestion *self, const char *text, CwStore *store,
                               GError **error)
{
    g_autoptr(CwExpression) expression = cw_question_parse(self, text, store, error);

    if (!expression)
        return NULL;
    for (guint i = 0; i < expression->nodes->len; i++)
        if (cw_expression_node(expression, i)->kind == CW_NODE_POSITION) {
            cw_fail(error, CW_ERROR_INPUT,
                    _("This has a position in it. Write a value with numbers, stars, arrows or "
                      "braces"));
            return NULL;
        }
    return cw_question_evaluate(expression, error);
}

/* NULL if the claim is of no number. */
static mpq_srcptr claimed_number(const CwFalseValue *claim)
{
    return claim->claimed && cw_game_is_number(claim->claimed) ? claim->claimed->value
                                                               : claim->fraction;
}

static char *write_claimed(const CwFalseValue *claim)
{
    if (claim->claimed)
        return cw_write_formula(claim->claimed, CW_WORKING_BRIEF, NULL);
    return g_strdup_printf("$%s\\frac{%lu}{%lu}$", mpq_sgn(claim->fraction) < 0 ? "-" : "",
                           mpz_get_ui(mpq_numref(claim->fraction)),
                           mpz_get_ui(mpq_denref(claim->fraction)));
}

/* A new sentence on which way the claim misses. */
static char *write_miss(const CwFalseValue *claim, const char *formula)
{
    if (claim->comparison == CW_OUTCOME_N)
        return g_strdup_printf(_("Not %s."), formula);
    if (claim->is_a_secret)
        return g_strdup_printf(claim->comparison == CW_OUTCOME_L ? _("That is worth more than %s.")
                                                                 : _("That is worth less than %s."),
                               formula);
    return g_strdup_printf(
        claim->comparison == CW_OUTCOME_L ? _("%s is too low.") : _("%s is too high."), formula);
}

static char *write_balance(const CwFalseValue *claim, const char *formula)
{
    guint copies = cw_check_count_copies(claimed_number(claim));
    guint count = cw_check_count_edges(claimed_number(claim));

    if (count == 0)
        /* Translators: the first blank is “G” or “your position”, here and in the next sentences */
        return g_strdup_printf(_("If %s were worth $0$, whoever started would lose."), claim->name);

    g_autofree char *edges = g_strdup_printf(
        mpq_sgn(claimed_number(claim)) > 0 ? ngettext("one red edge", "%u red edges", count)
                                           : ngettext("one blue edge", "%u blue edges", count),
        count);

    if (copies == 1)
        /* Translators: the third blank is “one red edge” or “2 blue edges” */
        return g_strdup_printf(
            ngettext(
                "If %s were worth %s, %s would balance it, and whoever started would lose.",
                "If %s were worth %s, then %s would balance it, and whoever started would lose.",
                count),
            claim->name, formula, edges);
    return g_strdup_printf(
        ngettext("If %s were worth %s, %s would balance %u copies of it, and "
                 "whoever started would lose.",
                 "If %s were worth %s, then %s would balance %u copies of it, and "
                 "whoever started would lose.",
                 count),
        claim->name, formula, edges, copies);
}

static void add_multiple(CwContentBuilder *content, guint times, CwPosition *position)
{
    if (times > 1)
        cw_content_add_symbol(content,
                              cw_content_keep_text(content, g_strdup_printf("%u \\cdot", times)));
    if (times > 1 && position->count > 1)
        cw_content_add_symbol(content, "(");
    cw_question_add_picture(content, (CwPicture){.position = position});
    if (times > 1 && position->count > 1)
        cw_content_add_symbol(content, ")");
}

/* Whether the game refutes the claim, as it does unless it is 0. */
static gboolean challenge(const CwJudging *self, const CwFalseValue *claim, CwPosition *game,
                          const char *formula, const char *reason)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);
    CwOutcome outcome = cw_position_check_size(game->edges, game->count, NULL)
                            ? cw_position_outcome(game, scratch, NULL, NULL)
                            : CW_OUTCOME_UNKNOWN;

    if (outcome == CW_OUTCOME_P || outcome == CW_OUTCOME_UNKNOWN)
        return FALSE;

    g_autofree char *miss = write_miss(claim, formula);

    /* Translators: the blank is a sentence, such as “1 is too high.” */
    cw_judging_reject(self, _("%s Try it:"), miss);
    self->judgement->moral =
        g_strdup_printf(_("Against best play you cannot win that game, so %s is not worth %s."),
                        claim->name, formula);
    cw_judging_challenge(self, game, CW_OUTCOME_P, outcome, reason);
    return TRUE;
}

static gboolean refute_by_edges(const CwJudging *self, const CwFalseValue *claim,
                                const char *formula)
{
    g_autoptr(CwPosition) game =
        claimed_number(claim)
            ? cw_check_against_edges(claim->position, claimed_number(claim), claim->most_edges)
            : NULL;
    g_autofree char *reason = game ? write_balance(claim, formula) : NULL;

    if (!game || !challenge(self, claim, game, formula, reason))
        return FALSE;

    guint copies = cw_check_count_copies(claimed_number(claim));
    guint edges = cw_check_count_edges(claimed_number(claim));
    g_autoptr(CwPosition) edge =
        cw_position_new(game->rules, &game->components[game->count - 1], 1);

    if (MAX(copies, edges) > 1 && game->count > MAX_PICTURED_TREES) {
        add_multiple(self->why, copies, claim->position);
        cw_content_add_symbol(self->why, "+");
        add_multiple(self->why, edges, edge);
    } else {
        add_multiple(self->why, 1, game);
    }
    cw_content_end_equation(self->why, NULL, FALSE);
    return TRUE;
}

static gboolean refute_by_tree(const CwJudging *self, const CwFalseValue *claim,
                               const char *formula)
{
    g_autoptr(CwPosition) game =
        claim->claimed && cw_game_birthday(claim->claimed) <= MAX_ADDED_EDGES
            ? cw_check_against_tree(claim->position, claim->claimed)
            : NULL;
    g_autofree char *reason = g_strdup_printf(
        _("The position furthest to the right is worth the negative of %s. If your answer were "
          "true, it would balance %s, and whoever started would lose."),
        formula, claim->name);

    if (!game || !challenge(self, claim, game, formula, reason))
        return FALSE;
    add_multiple(self->why, 1, game);
    cw_content_end_equation(self->why, NULL, FALSE);
    return TRUE;
}

void cw_judging_refute_value(const CwJudging *self, const CwFalseValue *claim)
{
    static const char *const COMPARISONS[] = {
        [CW_OUTCOME_L] = N_("It is better for Left than that: %s is greater than %s."),
        [CW_OUTCOME_R] = N_("It is better for Right than that: %s is less than %s."),
        [CW_OUTCOME_N] = N_("Take one from the other, and whoever starts wins. So %s is confused "
                            "with %s: not equal, not greater and not less."),
    };
    g_autofree char *formula = write_claimed(claim);
    g_autofree char *miss = write_miss(claim, formula);

    if (refute_by_edges(self, claim, formula) ||
        (!claim->is_a_secret && refute_by_tree(self, claim, formula)))
        return;
    cw_judging_reject(self, "%s", miss);
    cw_question_say(self->why, _(COMPARISONS[claim->comparison]), claim->name, formula);
    if (claim->fraction)
        cw_question_say(self->why, "%s",
                        _("No position is worth such a fraction: the denominator is always a power "
                          "of 2."));
}

/* The components of a sum are pictured under their own names, so the prompt says what G is. */
static char *write_prompt(const CwQuestion *self)
{
    if (self->position->count < 2)
        return g_strdup(_("What is $G$ worth?"));

    g_autofree char *sum = cw_question_write_sum(self);

    /* Translators: the blank is a formula such as “G = G₁ + G₂” */
    return g_strdup_printf(_("What is %s worth?"), sum);
}

static GStrv list_blanks(G_GNUC_UNUSED const CwQuestion *self)
{
    return g_strsplit("$G =$", "\n", 0);
}

/* Whether the text is just a short number that is not dyadic, such as 1/3 or 0.3. */
static gboolean read_fraction(const char *text, mpq_ptr fraction)
{
    CwScanner scanner = cw_scanner_new(text);

    skip_name(&scanner);
    return cw_scanner_read_rational(&scanner, fraction, NULL) && cw_scanner_peek(&scanner) == 0 &&
           !cw_number_is_dyadic(fraction) && mpz_fits_sint_p(mpq_numref(fraction)) &&
           mpz_fits_sint_p(mpq_denref(fraction));
}

/* The stops of a game are dyadic, so neither is the fraction, and they settle the comparison. */
static CwOutcome compare_with_fraction(const CwGame *value, mpq_srcptr fraction)
{
    if (mpq_cmp(value->stop[CW_RIGHT]->value, fraction) > 0)
        return CW_OUTCOME_L;
    return mpq_cmp(value->stop[CW_LEFT]->value, fraction) < 0 ? CW_OUTCOME_R : CW_OUTCOME_N;
}

/* Whoever types 2* or 2^ may mean two of them. */
static void tell_reading(const CwJudging *self, const char *text)
{
    CwScanner scanner = cw_scanner_new(text);
    CW_LOCAL_NUMBER(count);

    skip_name(&scanner);
    if (!cw_scanner_read_rational(&scanner, count, NULL) || mpz_cmp_ui(mpq_denref(count), 1) != 0 ||
        mpq_cmp_ui(count, 2, 1) < 0 || !mpz_fits_sint_p(mpq_numref(count)))
        return;

    guint n = (guint)mpz_get_ui(mpq_numref(count));
    gboolean is_star = cw_scanner_accept_one_of(&scanner, "*∗") != 0;
    const char *sign = is_star                                    ? "\\ast"
                       : cw_scanner_accept_one_of(&scanner, "^↑") ? "\\uparrow"
                       : cw_scanner_accept_one_of(&scanner, "v↓") ? "\\downarrow"
                                                                  : NULL;

    if (!sign || cw_scanner_peek(&scanner) != 0)
        return;

    g_autofree char *sum = g_strdup_printf("$%u + {%s}$", n, sign);
    g_autofree char *copies = g_strdup_printf("${%s} + {%s}$", sign, sign);

    /* Translators: the blanks are sums, such as 2 + ∗ and ∗ + ∗ */
    cw_question_say(self->why,
                    _("Your answer was read as %s. For several, write a sum such as %s."), sum,
                    copies);
    if (is_star)
        cw_question_say(self->why, _("For the nimber ${\\ast}%u$, type the star first."), n);
}

/* Whoever works down a tree from its top may stop before the ground. */
static void tell_of_upper_parts(const CwJudging *self, const CwGame *claimed)
{
    CwPosition *position = self->question->position;
    g_auto(CwSubject) whole = cw_subject_of(position);
    g_auto(CwParts) parts = cw_parts_of_trunk(&whole, 0);
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);
    guint count = cw_parts_count(&parts);

    if (position->count > 1 || count > CW_MAX_ASKED_PARTS || !cw_game_is_number(claimed))
        return;
    /* The value of a single edge is more likely a guess. */
    for (guint i = 1; i < count && cw_parts_span(&parts, i).last + 1 < position->edges; i++) {
        guint edge = cw_parts_span(&parts, i).last;
        g_autoptr(CwPosition) above =
            cw_position_slice(position, (CwSpan){.after = edge, .last = position->edges});
        const CwGame *value = cw_position_value(above, scratch, NULL, NULL);

        if (value && cw_game_is_number(value) && mpq_equal(value->value, claimed->value)) {
            cw_question_say(self->why,
                            _("Your answer is the value of just what stands on edge %u. Go on "
                              "from there, down to the ground."),
                            cw_position_number(position, (CwPlace){.edge = edge}));
            return;
        }
    }
}

static gboolean judge(const CwJudging *self, GError **error)
{
    const char *text = self->response->texts[0];
    CwPosition *position = self->question->position;
    CwFalseValue claim = {
        .position = position, .name = "$G$", .most_edges = position->edges + MAX_ADDED_EDGES};
    CW_LOCAL_NUMBER(fraction);

    if (read_fraction(text, fraction))
        claim.fraction = fraction;
    else
        claim.claimed = cw_question_read_value(self->question, text, self->store, error);

    CwGame *value = claim.claimed || claim.fraction
                        ? cw_position_value(position, self->store, NULL, error)
                        : NULL;

    if (!value)
        return FALSE;
    claim.comparison = claim.claimed ? cw_game_compare(value, claim.claimed)
                                     : compare_with_fraction(value, fraction);
    if (!cw_store_check(self->store, error))
        return FALSE;
    if (value != claim.claimed) {
        tell_reading(self, text);
        cw_judging_refute_value(self, &claim);
        if (claim.claimed)
            tell_of_upper_parts(self, claim.claimed);
    }
    return TRUE;
}

static gboolean solve(const CwQuestion *self, CwStore *store, CwResponse *response, GError **error)
{
    CwGame *value = cw_position_value(self->position, store, NULL, error);
    char **texts = g_new0(char *, 2);

    response->texts = (const char *const *)texts;
    texts[0] =
        value ? cw_write_value(value, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, error) : NULL;
    return texts[0] != NULL;
}

static gboolean add_key(const CwQuestion *self, CwStore *store, CwKey *key, GError **error)
{
    CwGame *value = cw_position_value(self->position, store, NULL, error);
    gboolean is_exact = TRUE;

    if (!value)
        return FALSE;

    g_autofree char *statement = cw_words_value(value, CW_QUESTION_BRIEF, &is_exact);

    cw_question_say(key->content, "%s", statement);
    cw_content_omit(key->content, is_exact ? 0 : CW_OMITS_DETAIL);
    return TRUE;
}

const CwQuestionClass cw_value_question = {
    .info = {.name = "value",
             .title = N_("Find the value"),
             .response = CW_BY_TYPING,
             .gives = CW_SHOWS_TREE,
             .lines = 2},
    .needs_values = TRUE,
    .write_prompt = write_prompt,
    .list_blanks = list_blanks,
    .judge = judge,
    .solve = solve,
    .add_key = add_key,
    .invent = cw_invent_value,
};
