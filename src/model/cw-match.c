#include "cw-match.h"

#include <glib/gi18n.h>

CwMatch *cw_match_new(CwPosition *start, CwPlayer first, int computer)
{
    g_return_val_if_fail(start != NULL, NULL);

    CwMatch *self = g_new(CwMatch, 1);

    *self = (CwMatch){cw_position_ref(start),
                      cw_position_ref(start),
                      g_ptr_array_new_with_free_func(g_free),
                      first,
                      computer,
                      g_array_new(FALSE, FALSE, sizeof(CwPlace)),
                      0};
    g_ptr_array_set_size(self->origins, (gint)start->count);
    return self;
}

void cw_match_free(CwMatch *self)
{
    cw_position_unref(self->start);
    cw_position_unref(self->position);
    g_ptr_array_unref(self->origins);
    g_array_unref(self->moves);
    g_free(self);
}

gboolean cw_match_is_over(const CwMatch *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return !self->is_free && !cw_position_has_move(self->position, cw_match_turn(self));
}

gboolean cw_match_check(const CwMatch *self, CwPlace place, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    CwColour players = self->is_free ? CW_GREEN : 1U << cw_match_turn(self);

    if (!cw_match_is_over(self))
        return cw_position_check_cut(self->position, place, players, error);
    g_set_error_literal(error, CW_ERROR, CW_ERROR_INPUT, _("The game is over"));
    return FALSE;
}

static void replay(CwMatch *self, CwPlace move)
{
    g_autoptr(CwPosition) before = self->position;
    const CwComponent *component = before->components[move.component];
    g_autofree guint32 *earlier = self->origins->pdata[move.component];
    guint32 *kept = g_new(guint32, cw_component_length(component) + 1);
    CwComponent *left = component->klass->cut(component, move.edge, kept);

    for (guint k = 0, length = cw_component_length(left); earlier && k <= length; k++)
        kept[k] = earlier[kept[k]];
    self->origins->pdata[move.component] = kept;
    self->position = cw_position_splice(before, move.component, 1, left);
}

void cw_match_show(CwMatch *self, guint count)
{
    g_return_if_fail(count <= self->moves->len);

    if (count < self->shown) {
        cw_position_unref(self->position);
        self->position = cw_position_ref(self->start);
        g_ptr_array_set_size(self->origins, 0);
        g_ptr_array_set_size(self->origins, (gint)self->start->count);
        self->shown = 0;
    }
    for (; self->shown < count; self->shown++)
        replay(self, g_array_index(self->moves, CwPlace, self->shown));
}

void cw_match_play(CwMatch *self, CwPlace place)
{
    g_return_if_fail(self != NULL);

    self->blunder = self->blunder > self->shown ? 0 : self->blunder;
    g_array_set_size(self->moves, self->shown);
    g_array_append_val(self->moves, place);
    cw_match_show(self, self->moves->len);
}

gboolean cw_match_can_take_back(const CwMatch *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return self->shown > (cw_match_by_computer(self, self->first) ? 1U : 0U);
}

void cw_match_take_back(CwMatch *self)
{
    g_return_if_fail(self != NULL);

    guint count =
        self->shown - (cw_match_by_computer(self, cw_match_mover(self, self->shown - 1)) ? 2 : 1);

    g_array_set_size(self->moves, count);
    cw_match_show(self, count);
}
