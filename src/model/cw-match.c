#include "cw-match.h"

#include "cw-words.h"
#include <glib/gi18n.h>

CwMatch *cw_match_new(CwPosition *start, CwPlayer first, int computer)
{
    g_return_val_if_fail(start != NULL, NULL);

    CwMatch *self = g_new(CwMatch, 1);

    *self = (CwMatch){.start = cw_position_ref(start),
                      .position = cw_position_ref(start),

                      .first = first,
                      .computer = computer,
                      .moves = g_array_new(FALSE, FALSE, sizeof(CwMatchMove)),
                      .shown = 0};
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
    g_return_val_if_fail(self != NULL, FALSE);

    return !self->is_free && !cw_position_has_move(self->position, cw_match_turn(self));
}

gboolean cw_match_check(const CwMatch *self, CwPlace place, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    if (cw_match_is_over(self))
        return cw_fail(error, CW_ERROR_INPUT, _("The game is over"));
    return cw_position_check_cut(self->position, place, cw_match_cutters(self), error);
}

void cw_match_show(CwMatch *self, guint count)
{
    g_return_if_fail(count <= self->moves->len);

    if (count < self->shown) {
        cw_position_unref(self->position);
        self->position = cw_position_ref(self->start);

        self->shown = 0;
    }
    for (; self->shown < count; self->shown++) {
        g_autoptr(CwPosition) before = self->position;

        self->position =
            cw_position_cut(before, g_array_index(self->moves, CwMatchMove, self->shown).place);
    }
}

void cw_match_play(CwMatch *self, CwPlace place)
{
    g_return_if_fail(self != NULL);

    self->blunder = self->blunder > self->shown ? 0 : self->blunder;
    g_array_set_size(self->moves, self->shown);
    g_array_append_vals(
        self->moves,
        &((CwMatchMove){.place = place, .number = cw_position_number(self->position, place)}), 1);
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

char *cw_match_describe_reply(const CwMatch *self)
{
    if (self->shown == 0 || !cw_match_by_computer(self, cw_match_mover(self, self->shown - 1)))
        return NULL;

    CwMatchMove move = g_array_index(self->moves, CwMatchMove, self->shown - 1);

    if (self->start->count == 1)
        /* Translators: the first word is Left or Right */
        return g_strdup_printf(_("%s cuts edge %u."), cw_words_player((CwPlayer)self->computer),
                               move.number);

    g_autofree char *name = cw_words_component(self->start, move.place.component);

    /* Translators: the first word is Left or Right, and the last is a name such as G₂ */
    return g_strdup_printf(_("%s cuts edge %u of %s."), cw_words_player((CwPlayer)self->computer),
                           move.number, name);
}
