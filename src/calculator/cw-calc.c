/* The values of nodes. */
#include "cw-calc-private.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-node-form.h"
#include "cw-prefixes.h"
#include "cw-value.h"
#include "cw-working.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The most steps for finding out whether a computed base makes a difference. */
#define CHECKING_STEPS 5000000U

/* The most values in a line for which that is found out. */
#define MAX_CHECKS 4U

static CwNode *node_at(const CwCalc *self, guint index)
{
    return cw_expression_node(self->expression, index);
}

/* The literal form of a node as a base, or NULL if the base counts in canonical form. */
static CwForm *form_of(const CwCalc *self, const CwNode *node)
{
    return cw_calc_is_literal(self, node) ? cw_node_form(self, node) : NULL;
}

/* The value of node : subordinate, or of the node alone if `subordinate` is NULL. Adds the working
 * to the steps, if they are wanted. */
static CwGame *take_step(const CwCalc *self, const CwNode *node, CwGame *subordinate)
{
    g_autoptr(CwForm) form = form_of(self, node);
    CwBase base = {.form = form, .value = node->value};
    CwGame *value = cw_ordinal_sum(base, subordinate ? subordinate : cw_game_zero(self->store));

    if (self->steps && self->steps->len < CW_CALC_MAX_STEPS &&
        node >= node_at(self, self->expression->first)) {
        CwWorking *step = cw_working_new(base, subordinate, value, self->symbols);

        cw_working_define_symbols(step, self->symbols, self->defined);
        g_ptr_array_add(self->steps, step);
    }
    return value;
}

/* Applies the formulas for numbers to a chain from its top down, for as long as they hold, and
 * drops the bases that it has used. The numbers on the way are not stored, since a long chain has
 * many long ones. */
static CwGame *apply_formulas(const CwCalc *self, GPtrArray *bases, CwGame *top)
{
    CW_LOCAL_NUMBER(y);

    if (!cw_game_is_number(top))
        return top;
    mpq_set(y, top->value);
    for (; bases->len > 0 && cw_store_check(self->store, NULL);
         g_ptr_array_set_size(bases, (gint)bases->len - 1)) {
        const CwNode *node = bases->pdata[bases->len - 1];
        g_autoptr(CwForm) form = form_of(self, node);

        if (!cw_ordinal_sum_of_number((CwBase){.form = form, .value = node->value}, y))
            break;
    }
    return cw_game_number(self->store, y);
}

/* Applies the rule for nimbers to a chain from its top down, for as long as it holds, and drops
 * the bases that it has used. */
static CwGame *join_nimbers(const CwCalc *self, GPtrArray *bases, CwGame *top)
{
    for (; bases->len > 0; g_ptr_array_set_size(bases, (gint)bases->len - 1)) {
        const CwNode *node = bases->pdata[bases->len - 1];
        g_autoptr(CwForm) form = form_of(self, node);

        if (cw_choose_formula((CwBase){.form = form, .value = node->value}, top) !=
            CW_FORMULA_NIMBERS)
            break;
        top = cw_ordinal_sum((CwBase){.form = form, .value = node->value}, top);
    }
    return top;
}

static CwGame *evaluate_long_chain(const CwCalc *self, const CwNode *chain, GPtrArray *bases,
                                   CwGame *top)
{
    for (guint before = G_MAXUINT; bases->len > 0 && bases->len < before;) {
        before = bases->len;
        top = join_nimbers(self, bases, apply_formulas(self, bases, top));
    }
    if (bases->len == 0)
        return top;

    /* The comparison table is far faster than general ordinal sums. */
    g_autoptr(CwTree) row = self->all_literal ? NULL : cw_calc_draw_chain(self->expression, chain);
    if (row && (row->palette != CW_PALETTE_MIXED || row->length <= CW_MAX_MIXED_EDGES))
        return cw_row_value(row, 0, row->length, self->store, NULL);

    g_autoptr(CwForm) below = cw_form_new(self->store);
    for (guint i = 0; i < bases->len && cw_store_check(self->store, NULL); i++) {
        const CwNode *base = bases->pdata[i];
        g_autoptr(CwForm) next = cw_base_form(self, base);

        cw_form_extend(below, next);
    }
    return cw_form_ordinal_sum(below, top);
}

static CwGame *evaluate_chain(const CwCalc *self, const CwNode *chain)
{
    g_autoptr(GPtrArray) bases = g_ptr_array_new();
    const CwNode *node = chain;

    for (; node->kind == CW_NODE_ORDINAL_SUM; node = node_at(self, node->second))
        g_ptr_array_add(bases, node_at(self, node->first));
    if (bases->len >= CW_CALC_MAX_STEPS)
        return evaluate_long_chain(self, chain, bases, node->value);

    CwGame *value =
        node->kind == CW_NODE_BRACES && self->steps ? take_step(self, node, NULL) : node->value;
    for (guint i = bases->len; i-- > 0;)
        value = take_step(self, bases->pdata[i], value);
    return value;
}

static CwGame *tiny(CwGame *game)
{
    CwGame *zero = cw_game_zero(game->store);

    return cw_game_new_simple(game->store, zero,
                              cw_game_new_simple(game->store, zero, cw_game_negate(game)));
}

/* The product of two games. NULL unless one is an integer, or both are numbers. */
static CwGame *multiply(CwGame *g, CwGame *h)
{
    CW_LOCAL_NUMBER(product);

    if (cw_game_is_number(g) && cw_game_is_number(h)) {
        mpq_mul(product, g->value, h->value);
        return cw_game_number(g->store, product);
    }
    CwGame *times = cw_game_is_number(g) ? g : h;
    if (!cw_game_is_number(times) || cw_number_exponent(times->value) > 0)
        return NULL;
    return cw_game_multiple(times == g ? h : g, mpq_numref(times->value));
}

/* A number as a game; NULL unless it is dyadic. */
static CwGame *keep_dyadic(CwStore *store, mpq_srcptr x)
{
    return cw_number_is_dyadic(x) ? cw_game_number(store, x) : NULL;
}

static CwGame *divide(CwGame *g, CwGame *h)
{
    CW_LOCAL_NUMBER(quotient);

    if (!cw_game_is_number(g) || !cw_game_is_number(h) || mpq_sgn(h->value) == 0)
        return NULL;
    mpq_div(quotient, g->value, h->value);
    return keep_dyadic(g->store, quotient);
}

/* The exponent is a whole number that fits an int. */
static CwGame *raise_number(CwGame *g, const CwGame *exponent)
{
    CW_LOCAL_NUMBER(power);

    if (!cw_game_is_number(g) || (mpq_sgn(g->value) == 0 && mpq_sgn(exponent->value) < 0))
        return NULL;
    mpq_set(power, g->value);
    if (!cw_number_raise(power, (int)mpz_get_si(mpq_numref(exponent->value))))
        cw_store_refuse_number(g->store);
    return keep_dyadic(g->store, power);
}

/* The floor or the denominator of a number; NULL for any other game. */
static CwGame *take_apart(CwNodeKind kind, CwGame *game)
{
    CW_LOCAL_NUMBER(whole);
    CW_LOCAL_NUMBER(fraction);

    if (!cw_game_is_number(game))
        return NULL;
    if (kind == CW_NODE_FLOOR)
        cw_number_split(game->value, whole, fraction);
    else
        mpq_set_z(whole, mpq_denref(game->value));
    return cw_game_number(game->store, whole);
}

/* Whether a node needs its operand as a position, and not its value. */
static gboolean takes_position(const CwNode *node)
{
    return node->kind == CW_NODE_NORMAL || node->kind == CW_NODE_EDGES;
}

static CwGame *evaluate_position(const CwCalc *self, const CwNode *node, GError **error)
{
    guint own = cw_expression_index(self->expression, node);
    g_autoptr(CwPosition) position = cw_expression_position(
        self->expression, node->kind == CW_NODE_EDGES ? node->first : own, error);

    if (position && node->kind == CW_NODE_EDGES)
        return cw_game_integer(self->store, (int)position->edges);
    return position ? cw_position_value(position, self->store, self->expression->cache, error)
                    : NULL;
}

static CwGame *find_birthday(CwGame *game)
{
    CW_LOCAL_NUMBER(days);
    gsize birthday = cw_game_birthday(game);

    if (birthday == G_MAXSIZE)
        cw_store_refuse_number(game->store);
    cw_integer_set_size(mpq_numref(days), birthday);
    return cw_game_number(game->store, days);
}

/* The value of a node whose operands have their values. NULL if it has none, or none is found. */
static CwGame *evaluate(const CwCalc *self, const CwNode *node)
{
    g_autoptr(CwForm) form = NULL;
    CwGame *first =
        node->kind >= CW_NODE_NAME ? node_at(self, node->first)->value : cw_game_zero(self->store);
    const CwNode *second = node_at(self, node->second);

    switch (node->kind) {
    case CW_NODE_BRACES:
        if (node == node_at(self, self->expression->root) && self->steps)
            return take_step(self, node, NULL);
        form = form_of(self, node);
        return cw_game_new(self->store, form->options[CW_LEFT], form->options[CW_RIGHT]);
    case CW_NODE_NEGATIVE:
        return cw_game_negate(first);
    case CW_NODE_SWITCH:
        return cw_game_new_simple(self->store, first, cw_game_negate(first));
    case CW_NODE_TINY:
        return tiny(first);
    case CW_NODE_NUMBER:
        return first->stop[CW_LEFT] == first->stop[CW_RIGHT] ? first->stop[CW_LEFT] : NULL;
    case CW_NODE_FLOOR:
    case CW_NODE_DENOMINATOR:
        return take_apart(node->kind, first);
    case CW_NODE_WEIGHT:
        return cw_game_atomic_weight(first);
    case CW_NODE_BIRTHDAY:
        return find_birthday(first);
    case CW_NODE_PRODUCT:
        return multiply(first, second->value);
    case CW_NODE_QUOTIENT:
        return divide(first, second->value);
    case CW_NODE_POWER:
        return raise_number(first, second->value);
    case CW_NODE_SUM:
        return cw_game_add(first, second->value);
    case CW_NODE_DIFFERENCE:
        return cw_game_subtract(first, second->value);
    case CW_NODE_ORDINAL_SUM:
        return evaluate_chain(self, node);
    case CW_NODE_SUBORDINATE:
        form = form_of(self, second);
        return cw_subordinate(first, (CwBase){.form = form, .value = second->value});
    default:
        return first;
    }
}

/* Says why a node has no value. */
static gboolean fail_at(const CwCalc *self, guint index, GError **error)
{
    static const char *const CAUSES[] = {
        [CW_NODE_NUMBER] = N_("This game is hot, so no number is infinitesimally close to it"),
        [CW_NODE_FLOOR] = N_("Only a number has a floor"),
        [CW_NODE_DENOMINATOR] = N_("Only a number has a denominator"),
        [CW_NODE_WEIGHT] = N_("Only a number plus an all-small game has an atomic weight"),
        [CW_NODE_PRODUCT] = N_("A game can be multiplied only by a whole number"),
        [CW_NODE_QUOTIENT] = N_("Only numbers can be divided, and the quotient must be dyadic: its "
                                "denominator must be a power of 2"),
        [CW_NODE_POWER] =
            N_("Only a number has a power, and the result must be dyadic: its denominator "
               "must be a power of 2"),
        [CW_NODE_SUBORDINATE] =
            N_("No subordinate was found; that does not prove that there is none"),
    };
    const CwNode *node = node_at(self, index);

    return cw_scanner_fail_as(&self->expression->source,
                              cw_expression_where(self->expression, index), error,
                              node->kind == CW_NODE_SUBORDINATE ? CW_ERROR_LIMIT : CW_ERROR_INPUT,
                              "%s", _(CAUSES[node->kind]));
}

static CwGame *evaluate_checked(const CwCalc *self, guint index, GError **error)
{
    CwGame *value = evaluate(self, node_at(self, index));

    return cw_store_check(self->store, error) && (value || fail_at(self, index, error)) ? value
                                                                                        : NULL;
}

/* Marks a node as due, unless it has its value. */
static void ask_for(const CwCalc *self, guint index)
{
    node_at(self, index)->is_due = node_at(self, index)->value == NULL;
}

/* Marks the operands of a node. A chain is taken whole, from its first colon. Returns the least
 * index of those. */
static guint ask_for_operands(const CwCalc *self, const CwNode *node)
{
    guint least = G_MAXUINT;

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; node->kind == CW_NODE_BRACES && i < node->counts[player]; i++) {
            ask_for(self, cw_expression_option(self->expression, node, player, i));
            least = MIN(least, cw_expression_option(self->expression, node, player, i));
        }
    if (node->kind < CW_NODE_NAME || takes_position(node))
        return least;
    for (least = node->first;; node = node_at(self, node->second)) {
        ask_for(self, node->first);
        if (node->kind != CW_NODE_ORDINAL_SUM ||
            node_at(self, node->second)->kind != CW_NODE_ORDINAL_SUM)
            break;
    }
    if (node->kind >= CW_NODE_PRODUCT)
        ask_for(self, node->second);
    return least;
}

static CwGame *evaluate_all(const CwCalc *self, guint last, GError **error)
{
    guint first = last;
    gboolean is_fine = TRUE;

    ask_for(self, last);
    for (guint i = last + 1; i-- > first;) {
        guint least = node_at(self, i)->is_due ? ask_for_operands(self, node_at(self, i)) : first;

        first = MIN(first, least);
    }
    for (guint i = first; i <= last; i++) {
        CwNode *node = node_at(self, i);

        if (node->is_due && is_fine) {
            node->value = node->kind == CW_NODE_POSITION || takes_position(node)
                              ? evaluate_position(self, node, error)
                              : evaluate_checked(self, i, error);
            is_fine = node->value != NULL;
        }
        node->is_due = FALSE;
    }
    return node_at(self, last)->value;
}

const CwNode *cw_calc_find_computed_base(const CwCalc *self, guint first)
{
    for (guint i = first; self->expression->has_colon && i < self->expression->nodes->len; i++) {
        const CwNode *node = node_at(self, i);
        const CwNode *base = node->kind == CW_NODE_ORDINAL_SUM ? node_at(self, node->first) : NULL;

        if (base && !cw_calc_is_canonical(self, base) && !cw_calc_is_literal(self, base))
            return node;
    }
    return NULL;
}

/* Evaluates a node again with every base literal, and adds a note if it then has another value. It
 * uses a scratch store, so running out of steps loses only the note. */
static void note_computed_base(CwCalc *self, guint index, const CwNode *colon)
{
    g_autoptr(CwStore) store = cw_store_new_scratch(self->store);
    g_autoptr(GArray) nodes = g_array_copy(self->expression->nodes);
    CwExpression copy = *self->expression;

    copy.store = store;
    copy.nodes = nodes;
    cw_store_limit_steps(store, CHECKING_STEPS);
    for (guint i = 0; i < nodes->len; i++) {
        CwNode *node = cw_expression_node(&copy, i);

        node->value =
            node->kind == CW_NODE_GAME && node->value ? cw_game_copy(node->value, store) : NULL;
    }

    CwCalc literally = {.expression = &copy, .store = store, .all_literal = TRUE};
    CwGame *other = evaluate_all(&literally, index, NULL);
    g_autofree char *own =
        other ? cw_write_value(node_at(self, index)->value, CW_SYNTAX_ASCII, 1, NULL) : NULL;
    g_autofree char *literal = own ? cw_write_value(other, CW_SYNTAX_ASCII, 1, NULL) : NULL;

    if (!literal || g_str_equal(own, literal))
        return;

    g_autofree char *excerpt = cw_excerpt(literal, literal + strlen(literal));

    self->checks = MAX_CHECKS;
    cw_scanner_note(&copy.source, colon->where,
                    _("A base that is computed was taken in canonical form; with all the "
                      "options that it is written with, the value would be %s. Write literal(…) "
                      "or canonical(…) to choose"),
                    excerpt);
}

CwGame *cw_calc_find_value(CwCalc *self, guint node, GError **error)
{
    CwGame *value = evaluate_all(self, node, error);
    const CwNode *colon = value && self->expression->source.notes && self->checks++ < MAX_CHECKS
                              ? cw_calc_find_computed_base(self, self->expression->first)
                              : NULL;

    if (colon)
        note_computed_base(self, node, colon);
    return value;
}
