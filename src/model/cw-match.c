#include "cw-match.h"

#include <glib/gi18n.h>

CwMatch *cw_match_new(CwPosition *start, CwPlayer first, int computer)
{
    CwMatch *self = g_new(CwMatch, 1);

    *self = (CwMatch){cw_position_ref(start),
                      cw_position_ref(start),
                      first,
                      {computer == CW_LEFT, computer == CW_RIGHT},
                      g_array_new(FALSE, FALSE, sizeof(CwPlace)),
                      0};
    return self;
}

void cw_match_free(CwMatch *self)
{
    cw_position_unref(self->start);
    cw_position_unref(self->position);
    g_array_unref(self->moves);
    g_free(self);
}

gboolean cw_match_is_over(const CwMatch *self)
{
    return !self->is_free && !cw_position_has_move(self->position, cw_match_turn(self));
}

gboolean cw_match_check(const CwMatch *self, CwPlace place, GError **error)
{
    const CwRow *row = self->position->rows[place.component];
    CwPlayer player = cw_match_turn(self);

    if (cw_match_is_over(self))
        g_set_error_literal(error, CW_ERROR, CW_ERROR_INPUT, _("The game is over"));
    else if (!cw_row_on_trunk(row, place.edge))
        g_set_error(error, CW_ERROR, CW_ERROR_INPUT,
                    _("Edge %u is not on the trunk: domino %u has a smaller spot"), place.edge,
                    row->last[place.edge] + 1);
    else if (!self->is_free && !cw_colour_allows(cw_row_colour(row, place.edge), player))
        g_set_error(error, CW_ERROR, CW_ERROR_INPUT,
                    player == CW_LEFT ? _("Edge %u is red, and Left takes only blue or green")
                                      : _("Edge %u is blue, and Right takes only red or green"),
                    place.edge);
    else
        return TRUE;
    return FALSE;
}

/* Each move leaves a prefix, so the last one in a component says all that is left of it. */
void cw_match_show(CwMatch *self, guint count)
{
    g_autofree guint *cuts = g_new0(guint, self->start->count);
    g_autoptr(GPtrArray) rows = cw_rows_new();

    for (guint i = 0; i < count; i++)
        cuts[g_array_index(self->moves, CwPlace, i).component] =
            g_array_index(self->moves, CwPlace, i).edge;
    for (guint c = 0; c < self->start->count; c++)
        g_ptr_array_add(rows, cw_row_slice(self->start->rows[c], 0,
                                           cuts[c] ? cuts[c] - 1 : self->start->rows[c]->length));
    cw_position_unref(self->position);
    self->position = cw_rows_to_position(rows);
    self->shown = count;
}

void cw_match_play(CwMatch *self, CwPlace place)
{
    self->blunder = self->blunder > self->shown ? 0 : self->blunder;
    g_array_set_size(self->moves, self->shown);
    g_array_append_val(self->moves, place);
    cw_match_show(self, self->moves->len);
}

gboolean cw_match_can_take_back(const CwMatch *self)
{
    return self->shown > (self->by_computer[self->first] ? 1U : 0U);
}

void cw_match_take_back(CwMatch *self)
{
    guint count = self->shown - (self->by_computer[cw_match_mover(self, self->shown - 1)] ? 2 : 1);

    g_array_set_size(self->moves, count);
    cw_match_show(self, count);
}
