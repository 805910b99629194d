#include "cw-node-form.h"

#include "cw-value.h"

static const CwNode *first_of(const CwCalc *self, const CwNode *node)
{
    return cw_expression_node(self->expression, node->first);
}

static const CwNode *second_of(const CwCalc *self, const CwNode *node)
{
    return cw_expression_node(self->expression, node->second);
}

/* Adds to `form` the sum of `rest` and each option of a node, or of its negative if `negated`. */
static void add_moves_in(CwForm *form, const CwCalc *self, const CwNode *node, gboolean negated,
                         CwGame *rest)
{
    g_autoptr(CwForm) own = cw_node_form(self, node);

    CW_FOR_EACH_PLAYER (player) {
        const GPtrArray *options = own->options[negated ? cw_opponent(player) : player];

        for (guint i = 0; i < options->len && cw_store_spend_steps(form->store, 1); i++)
            cw_options_offer(
                form->options[player], player,
                cw_game_add(negated ? cw_game_negate(options->pdata[i]) : options->pdata[i], rest));
    }
}

static gboolean is_integer(const CwNode *node)
{
    return cw_game_is_number(node->value) && cw_number_exponent(node->value->value) == 0;
}

/* n·G is the sum of n copies. A product of two fractions is only a number. */
static CwForm *form_of_product(const CwCalc *self, const CwNode *node)
{
    const CwNode *times = first_of(self, node);
    const CwNode *game = second_of(self, node);

    if (!is_integer(times) || (times->has_position && is_integer(game))) {
        times = game;
        game = first_of(self, node);
    }
    if (!is_integer(times) || mpq_sgn(times->value->value) == 0)
        return cw_form_new_canonical(node->value);

    gboolean negated = mpq_sgn(times->value->value) < 0;
    CwForm *form = cw_form_new(self->store);

    add_moves_in(form, self, game, negated,
                 (negated ? cw_game_add : cw_game_subtract)(node->value, game->value));
    return form;
}

static CwForm *form_of_ordinal_sum(const CwCalc *self, const CwNode *node)
{
    CwForm *form = cw_base_form(self, first_of(self, node));
    /* In literal(X : (m + 1)), the m + 1 is arithmetic. Beside a position it is a sum of strings.
     */
    g_autoptr(CwForm) top =
        (node->has_position ? cw_node_form : cw_base_form)(self, second_of(self, node));

    cw_form_extend(form, top);
    return form;
}

static CwForm *form_of_position(const CwCalc *self, const CwNode *node)
{
    g_autoptr(CwPosition) position =
        cw_expression_position(self->expression, cw_expression_index(self->expression, node), NULL);

    return cw_position_form(position, self->store);
}

static CwForm *build(const CwCalc *self, const CwNode *node)
{
    g_autoptr(CwForm) form = cw_form_new(self->store);

    switch (node->kind) {
    case CW_NODE_POSITION:
    case CW_NODE_NORMAL:
        return form_of_position(self, node);
    case CW_NODE_NAME:
    case CW_NODE_LITERAL:
        return cw_node_form(self, first_of(self, node));
    case CW_NODE_PRODUCT:
        return form_of_product(self, node);
    case CW_NODE_ORDINAL_SUM:
        return form_of_ordinal_sum(self, node);
    case CW_NODE_BRACES:
        CW_FOR_EACH_PLAYER (player)
            for (guint i = 0; i < node->counts[player]; i++)
                g_ptr_array_add(
                    form->options[player],
                    cw_expression_node(self->expression,
                                       cw_expression_option(self->expression, node, player, i))
                        ->value);
        break;
    case CW_NODE_SWITCH:
        g_ptr_array_add(form->options[CW_LEFT], first_of(self, node)->value);
        g_ptr_array_add(form->options[CW_RIGHT], cw_game_negate(first_of(self, node)->value));
        break;
    case CW_NODE_NEGATIVE:
        add_moves_in(form, self, first_of(self, node), TRUE, cw_game_zero(self->store));
        break;
    case CW_NODE_SUM:
    case CW_NODE_DIFFERENCE: {
        gboolean subtracts = node->kind == CW_NODE_DIFFERENCE;
        CwGame *second = second_of(self, node)->value;

        add_moves_in(form, self, first_of(self, node), FALSE,
                     subtracts ? cw_game_negate(second) : second);
        add_moves_in(form, self, second_of(self, node), subtracts, first_of(self, node)->value);
        break;
    }
    default:
        return cw_form_new_canonical(node->value);
    }
    return g_steal_pointer(&form);
}

CwForm *cw_node_form(const CwCalc *self, const CwNode *node)
{
    g_return_val_if_fail(self && node, NULL);

    if (!cw_store_enter(self->store))
        return cw_form_new(self->store);

    CwForm *form = self->all_literal || !node->form ? build(self, node) : NULL;

    cw_store_leave(self->store);
    if (self->all_literal || self->expression->bindings.count == 0)
        return form;
    if (form)
        cw_expression_node(self->expression, cw_expression_index(self->expression, node))->form =
            form;
    return cw_form_copy(node->form);
}

CwForm *cw_base_form(const CwCalc *self, const CwNode *node)
{
    return cw_calc_is_literal(self, node) ? cw_node_form(self, node)
                                          : cw_form_new_canonical(node->value);
}
