#include "cw-hetyei.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

gboolean cw_hetyei_check(const CwPosition *position, GError **error)
{
    g_return_val_if_fail(position != NULL, FALSE);

    if (!cw_position_check_dominoes(position, error) || !cw_position_check_values(position, error))
        return FALSE;

    const CwTree *row = cw_position_row(position, 0);

    if (position->count > 1)
        return cw_fail(error, CW_ERROR_INPUT, _("Hetyei’s game is one row of dominoes, not a sum"));
    if (row->length > CW_MAX_HETYEI_DOMINOES)
        return cw_fail(error, CW_ERROR_LIMIT, _("Hetyei’s game has a limit of %u dominoes"),
                       CW_MAX_HETYEI_DOMINOES);
    for (guint i = 1; i <= row->length; i++) {
        CwDomino domino = row->dominoes[i];

        if (cw_domino_level(domino) < 1 || MAX(domino.left, domino.right) > i)
            return cw_fail(
                error, CW_ERROR_INPUT,
                _("Domino %u is (%u,%u), but in Hetyei’s game its spots must be from 1 to %u"), i,
                domino.left, domino.right, i);
    }
    return TRUE;
}

guint cw_hetyei_value(const CwTree *row, CwHetyeiRule rule, guint *winning_move)
{
    gsize size = (gsize)row->length + 1;
    g_autofree guint *values = g_new0(guint, 3 * size); /* by prefix */
    guint *seen = values + size; /* by value: the last prefix with that option */
    guint *playable = seen + size;
    guint count = 0;

    for (guint k = 2; k <= row->length; k++) {
        guint32 bar =
            rule == CW_HETYEI_BERNOULLI ? row->dominoes[k].left : cw_domino_level(row->dominoes[k]);
        guint kept = 0;

        playable[count++] = k;
        for (guint i = 0; i < count; i++)
            if (row->dominoes[playable[i]].right <= bar) {
                seen[values[playable[i] - 1]] = k;
                playable[kept++] = playable[i];
            }
        count = kept;
        while (seen[values[k]] == k)
            values[k]++;
    }
    if (winning_move) {
        *winning_move = 0;
        for (guint i = 0; i < count; i++)
            if (values[playable[i] - 1] == 0)
                *winning_move = playable[i];
    }
    return values[row->length];
}

CwTree *cw_hetyei_reduce(const CwTree *row, gboolean *unplayable)
{
    g_autofree CwDomino *kept = g_new(CwDomino, row->length + 1);
    guint first = row->length;
    guint32 bar = G_MAXUINT32; /* the least spot of the unplayable run that follows */

    for (guint i = row->length; i > 0; i--) {
        CwDomino domino = row->dominoes[i];

        bar = MIN(bar, cw_domino_level(domino));
        unplayable[i] = i == 1 || domino.right > bar;
        if (!unplayable[i]) {
            kept[--first] = (CwDomino){domino.right, domino.right};
            bar = G_MAXUINT32;
        }
    }
    return cw_tree_new(kept + first, row->length - first);
}
