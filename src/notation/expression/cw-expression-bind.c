/* The variables and names of an expression. A variable that is a game has one node, which comes
 * before the line, as that of an earlier definition does. */
#include "cw-parser.h"

void cw_expression_define(CwExpression *self, char *name, guint node)
{
    if (!self->names)
        self->names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_insert(self->names, name, GUINT_TO_POINTER(node));
}

/* Gives a variable and its node the game of a binding. */
static void set_game(CwExpression *self, guint variable, const CwBinding *binding)
{
    CwBinding *own = &self->bindings.of[variable];
    CwNode *node = cw_expression_node(self, self->variables[variable]);

    g_clear_pointer(&own->position, cw_position_unref);
    own->position = node->position = binding->position ? cw_position_ref(binding->position) : NULL;
    own->value = node->value = binding->value;
}

void cw_expression_add_variables(CwExpression *self, const CwBindings *bindings)
{
    CwParser parser = {.expression = self};

    self->bindings.count = bindings->count;
    self->bindings.bound = bindings->bound;
    for (guint i = 0; i < bindings->count; i++) {
        CwBinding binding = i < bindings->bound ? bindings->of[i] : (CwBinding){0};

        self->bindings.of[i] = (CwBinding){.name = bindings->of[i].name, .whole = binding.whole};
        if (cw_bindings_is_whole(bindings, i))
            continue;
        if (i >= bindings->bound) /* definitions may name it, if the line does not use them */
            binding.value = cw_game_zero(cw_parser_store(&parser));
        if (binding.value && binding.value->store != cw_parser_store(&parser))
            binding.value = cw_game_copy(binding.value, self->store);
        self->variables[i] = cw_parser_add_node(
            &parser, (CwNode){.kind = binding.position ? CW_NODE_POSITION : CW_NODE_GAME,
                              .has_position = binding.position != NULL,
                              .uses = (guint8)(1U << i)});
        set_game(self, i, &binding);
        if (bindings->of[i].name)
            cw_expression_define(self, g_strdup(bindings->of[i].name), self->variables[i]);
    }
}

void cw_expression_clear_variables(CwExpression *self)
{
    for (guint i = 0; i < self->bindings.count; i++)
        g_clear_pointer(&self->bindings.of[i].position, cw_position_unref);
    for (guint i = 0; self->bindings.count > 0 && i < self->nodes->len; i++)
        g_clear_pointer(&cw_expression_node(self, i)->form, cw_form_free);
}

gboolean cw_expression_bind(CwExpression *self, const CwBindings *bindings)
{
    guint changed = 0;

    g_return_val_if_fail(bindings->bound == self->bindings.bound, FALSE);

    for (guint i = 0; i < bindings->bound; i++) {
        const CwBinding *own = &self->bindings.of[i];
        const CwBinding *other = &bindings->of[i];

        if (own->whole != other->whole || !own->position != !other->position)
            return FALSE;
        changed |= (guint)(own->position != other->position || own->value != other->value) << i;
    }
    if (changed & self->is_built_in)
        return FALSE;
    for (guint i = 0; changed && i < self->nodes->len; i++) {
        CwNode *node = cw_expression_node(self, i);

        if (node->uses & changed) {
            node->value = NULL;
            g_clear_pointer(&node->form, cw_form_free);
        }
    }
    for (guint i = 0; i < bindings->bound; i++)
        if (changed >> i & 1)
            set_game(self, i, &bindings->of[i]);
    return TRUE;
}
