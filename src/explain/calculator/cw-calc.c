#include "cw-calc.h"

#include "cw-limits.h"
#include "cw-node-form.h"
#include "cw-prefixes.h"
#include "cw-value.h"
#include "cw-working.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The most steps for finding out whether a computed base makes a difference. */
#define CHECKING_STEPS 5000000U

typedef struct {
    CwExpression *expression;
    CwStore *store;
    GPtrArray *steps;
    CwSymbols *symbols;   /* the names of infinitesimals in `steps` */
    GArray *defined;      /* the numbers of the symbols that `steps` has defined */
    gboolean all_literal; /* even a computed base counts with its options */
} Calc;

static CwNode *node_at(const Calc *self, guint index)
{
    return cw_expression_node(self->expression, index);
}

/* Whether the node, as a base, counts with the options that it is written with. */
static gboolean is_literal(const Calc *self, const CwNode *node)
{
    return node->kind == CW_NODE_BRACES || node->has_drawn ||
           (self->all_literal && node->kind != CW_NODE_GAME);
}

/* The literal form of a node as a base, or NULL if the base counts in canonical form. */
static CwForm *form_of(const Calc *self, const CwNode *node)
{
    return is_literal(self, node) ? cw_node_form(self->expression, node) : NULL;
}

/* The value of node : subordinate, or of the node alone if `subordinate` is NULL. Adds the working
 * to the steps, if they are wanted. */
static CwGame *take_step(const Calc *self, const CwNode *node, CwGame *subordinate)
{
    g_autoptr(CwForm) form = form_of(self, node);
    CwBase base = {form, node->value};
    CwGame *value = cw_ordinal_sum(base, subordinate ? subordinate : cw_game_zero(self->store));

    if (self->steps && self->steps->len < CW_CALC_MAX_STEPS) {
        CwWorking *step = cw_working_new(base, subordinate, value, self->symbols);

        cw_working_define_symbols(step, self->symbols, self->defined);
        g_ptr_array_add(self->steps, step);
    }
    return value;
}

/* Applies the formulas for numbers to a chain from its top down, for as long as they hold, and
 * drops the bases that it has used. The numbers on the way are not stored, since a long chain has
 * many long ones. */
static CwGame *apply_formulas(const Calc *self, GPtrArray *bases, CwGame *top)
{
    CW_LOCAL_NUMBER(y);

    if (!cw_game_is_number(top))
        return top;
    mpq_set(y, top->value);
    for (; bases->len > 0 && cw_store_check(self->store, NULL);
         g_ptr_array_set_size(bases, (gint)bases->len - 1)) {
        const CwNode *node = bases->pdata[bases->len - 1];
        g_autoptr(CwForm) form = form_of(self, node);

        if (!cw_ordinal_sum_of_number((CwBase){form, node->value}, y))
            break;
    }
    return cw_game_number(self->store, y);
}

/* Applies the rule for nimbers to a chain from its top down, for as long as it holds, and drops
 * the bases that it has used. */
static CwGame *join_nimbers(const Calc *self, GPtrArray *bases, CwGame *top)
{
    for (; bases->len > 0; g_ptr_array_set_size(bases, (gint)bases->len - 1)) {
        const CwNode *node = bases->pdata[bases->len - 1];
        g_autoptr(CwForm) form = form_of(self, node);

        if (cw_choose_formula((CwBase){form, node->value}, top) != CW_FORMULA_NIMBERS)
            break;
        top = cw_ordinal_sum((CwBase){form, node->value}, top);
    }
    return top;
}

static CwGame *evaluate_long_chain(const Calc *self, const CwNode *chain, GPtrArray *bases,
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
        g_autoptr(CwForm) next =
            is_literal(self, base) ? form_of(self, base) : cw_form_new_canonical(base->value);

        cw_form_extend(below, next);
    }
    return cw_form_ordinal_sum(below, top);
}

static CwGame *evaluate_chain(const Calc *self, const CwNode *chain)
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

/* The value of a node whose operands have their values. NULL for a product that is not defined. */
static CwGame *evaluate(const Calc *self, const CwNode *node)
{
    g_autoptr(CwForm) form = NULL;
    CwGame *first = node->kind == CW_NODE_BRACES ? cw_game_zero(self->store)
                                                 : node_at(self, node->first)->value;

    switch (node->kind) {
    case CW_NODE_GAME:
        return node->value;
    case CW_NODE_DRAWN:
        return cw_position_value(node->position, self->store, NULL, NULL);
    case CW_NODE_NAME:
        return first;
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
    case CW_NODE_PRODUCT:
        return multiply(first, node_at(self, node->second)->value);
    case CW_NODE_SUM:
        return cw_game_add(first, node_at(self, node->second)->value);
    case CW_NODE_DIFFERENCE:
        return cw_game_subtract(first, node_at(self, node->second)->value);
    case CW_NODE_ORDINAL_SUM:
        break;
    }
    return evaluate_chain(self, node);
}

/* Whether a node is made from the drawing. Braces hold their options as values, so a drawing
 * inside them does not count. */
static gboolean has_drawn(const Calc *self, const CwNode *node)
{
    if (node->kind == CW_NODE_GAME || node->kind == CW_NODE_BRACES || node->kind == CW_NODE_DRAWN)
        return node->kind == CW_NODE_DRAWN;
    return node_at(self, node->first)->has_drawn ||
           (node->kind >= CW_NODE_PRODUCT && node_at(self, node->second)->has_drawn);
}

static gboolean evaluate_from(const Calc *self, guint first, GError **error)
{
    const CwExpression *expression = self->expression;

    for (guint i = first; i < expression->nodes->len; i++) {
        CwNode *node = node_at(self, i);
        const CwNode *next = i + 1 < expression->nodes->len ? node + 1 : NULL;

        node->has_drawn = has_drawn(self, node);
        /* A chain is taken whole, from its first colon. */
        if (node->kind != CW_NODE_ORDINAL_SUM || !next || next->kind != CW_NODE_ORDINAL_SUM ||
            next->second != i)
            node->value = evaluate(self, node);
        if (!cw_store_check(self->store, error))
            return FALSE;
        if (node->kind == CW_NODE_PRODUCT && !node->value)
            return cw_scanner_fail(&expression->source, node->where, error,
                                   _("A game can be multiplied only by a whole number"));
    }
    return TRUE;
}

/* The first ordinal sum in the last line whose base is computed, and so is taken in canonical
 * form. NULL if there is none. */
static const CwNode *find_computed_base(const Calc *self)
{
    for (guint i = self->expression->first; i < self->expression->nodes->len; i++) {
        const CwNode *node = node_at(self, i);
        const CwNode *base = node->kind == CW_NODE_ORDINAL_SUM ? node_at(self, node->first) : NULL;

        if (base && base->kind != CW_NODE_GAME && !is_literal(self, base))
            return node;
    }
    return NULL;
}

/* Evaluates the expression again with every base literal, and adds a note if a side then has
 * another value. It uses a scratch store, so running out of steps loses only the note. */
static void note_computed_base(const Calc *self, const CwNode *colon)
{
    g_autoptr(CwStore) store = cw_store_new_scratch(self->store);
    g_autoptr(GArray) nodes = g_array_copy(self->expression->nodes);
    CwExpression copy = *self->expression;

    copy.store = store;
    copy.nodes = nodes;
    cw_store_limit_steps(store, CHECKING_STEPS);
    for (guint i = 0; i < nodes->len; i++) {
        CwNode *node = cw_expression_node(&copy, i);
        const CwGame *game = node->value;

        node->value = node->kind == CW_NODE_GAME
                          ? cw_game_add(cw_game_number(store, game->number->value),
                                        cw_game_named(store, game->name, game->ups, game->nimber))
                          : NULL;
    }
    if (!evaluate_from(&(Calc){&copy, store, .all_literal = TRUE}, 0, NULL))
        return;
    for (guint side = 0; side < (copy.holds_for ? 2U : 1U); side++) {
        guint index = side ? copy.other : copy.root;
        g_autofree char *own =
            cw_write_value(node_at(self, index)->value, CW_SYNTAX_ASCII, 1, NULL);
        g_autofree char *literal =
            cw_write_value(cw_expression_node(&copy, index)->value, CW_SYNTAX_ASCII, 1, NULL);

        if (own && literal && !g_str_equal(own, literal)) {
            g_autofree char *excerpt = cw_excerpt(literal, literal + strlen(literal));

            cw_scanner_note(&copy.source, colon->where,
                            _("A base that is computed was taken in canonical form; with all the "
                              "options that it is written with, the value would be %s"),
                            excerpt);
            return;
        }
    }
}

CwGame *cw_calc_evaluate(CwExpression *expression, GPtrArray *steps, GError **error)
{
    g_return_val_if_fail(expression != NULL, NULL);

    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autoptr(GArray) defined = g_array_new(FALSE, FALSE, sizeof(guint));
    Calc self = {expression, expression->store, steps, symbols, defined};

    if (!evaluate_from(&self, expression->first, error))
        return NULL;

    const CwNode *colon = expression->source.notes ? find_computed_base(&self) : NULL;
    if (colon)
        note_computed_base(&self, colon);
    return node_at(&self, expression->root)->value;
}

CwOutcome cw_calc_compare(const CwExpression *expression, GError **error)
{
    g_return_val_if_fail(expression && expression->holds_for, CW_OUTCOME_UNKNOWN);

    CwOutcome outcome = cw_game_compare(cw_expression_node(expression, expression->root)->value,
                                        cw_expression_node(expression, expression->other)->value);

    return cw_store_check(expression->store, error) ? outcome : CW_OUTCOME_UNKNOWN;
}
