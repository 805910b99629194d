#include "cw-edit.h"

#include "cw-limits.h"

static void shift_depths(GArray *outline, guint first, guint last, int change)
{
    for (guint k = first; k <= last; k++)
        g_array_index(outline, CwOutlineEdge, k - 1).depth += (guint32)change;
}

CwRow *cw_row_graft(const CwRow *row, CwSlot slot, const CwRow *branches)
{
    g_autoptr(GArray) outline = cw_row_outline(row);
    g_autoptr(GArray) added = cw_row_outline(branches);

    shift_depths(added, 1, added->len, (int)row->depth[slot.vertex]);
    g_array_insert_vals(outline, slot.before - 1, added->data, added->len);
    return cw_row_new_from_outline(outline);
}

CwRow *cw_row_grow(const CwRow *row, CwSlot slot, CwColour colour, guint count)
{
    g_autofree char *signs =
        g_strnfill(colour == CW_GREEN ? 0 : count, colour == CW_BLUE ? '+' : '-');
    g_autoptr(CwRow) string = cw_row_new_string(signs, colour == CW_GREEN ? count : 0);

    return cw_row_graft(row, slot, string);
}

CwRow *cw_row_erase(const CwRow *row, guint edge)
{
    g_autoptr(GArray) outline = cw_row_outline(row);

    g_array_remove_range(outline, edge - 1, row->last[edge] - edge + 1);
    return cw_row_new_from_outline(outline);
}

CwRow *cw_row_remove_edge(const CwRow *row, guint edge)
{
    g_autoptr(GArray) outline = cw_row_outline(row);

    shift_depths(outline, edge, row->last[edge], -1);
    g_array_remove_index(outline, edge - 1);
    return cw_row_new_from_outline(outline);
}

CwRow *cw_row_insert_edge(const CwRow *row, guint edge, CwColour colour)
{
    g_autoptr(GArray) outline = cw_row_outline(row);
    CwOutlineEdge added = {row->depth[edge], colour};

    shift_depths(outline, edge, row->last[edge], 1);
    g_array_insert_val(outline, edge - 1, added);
    return cw_row_new_from_outline(outline);
}

CwRow *cw_row_move_branch(const CwRow *row, guint *edge, CwSlot slot)
{
    guint first = *edge;
    guint size = row->last[first] - first + 1;
    g_autoptr(CwRow) branch = cw_row_new(row->dominoes + first, size);
    g_autoptr(CwRow) rest = cw_row_erase(row, first);

    if (slot.vertex > first)
        slot.vertex -= size;
    if (slot.before > first)
        slot.before -= size;
    *edge = slot.before;
    return cw_row_graft(rest, slot, branch);
}

static GArray *copy_dominoes(const CwRow *row)
{
    GArray *dominoes = g_array_sized_new(FALSE, FALSE, sizeof(CwDomino), row->length + 1);

    return g_array_append_vals(dominoes, row->dominoes + 1, row->length);
}

CwRow *cw_row_recolour(const CwRow *row, guint edge, CwColour colour)
{
    /* The largest spot has no larger one to stand beside it, but no normal row comes near it. */
    gboolean at_limit = colour != CW_GREEN && cw_domino_level(row->dominoes[edge]) == CW_MAX_SPOT;
    g_autoptr(CwRow) normal = at_limit ? cw_row_normalize(row) : NULL;
    const CwRow *source = at_limit ? normal : row;
    CwDomino domino = source->dominoes[edge];

    if (colour != CW_GREEN && cw_domino_colour(domino) == (CW_GREEN ^ colour))
        return cw_row_flip(source, edge, edge);
    if (cw_domino_colour(domino) != colour)
        domino = cw_domino_at_level(cw_domino_level(domino), colour);
    return cw_row_splice(source, edge, 1, &domino);
}

CwRow *cw_row_flip(const CwRow *row, guint first, guint last)
{
    g_autoptr(GArray) dominoes = copy_dominoes(row);

    for (guint k = first; k <= last; k++)
        g_array_index(dominoes, CwDomino, k - 1) =
            (CwDomino){row->dominoes[k].right, row->dominoes[k].left};
    return cw_row_new_from_array(dominoes);
}

CwRow *cw_row_splice(const CwRow *row, guint at, guint removed, const CwDomino *added)
{
    g_autoptr(GArray) dominoes = copy_dominoes(row);

    g_array_remove_range(dominoes, at - 1, removed);
    if (added)
        g_array_insert_vals(dominoes, at - 1, added, 1);
    return cw_row_new_from_array(dominoes);
}

CwRow *cw_row_move_domino(const CwRow *row, guint from, guint to)
{
    g_autoptr(CwRow) rest = cw_row_splice(row, from, 1, NULL);

    return cw_row_splice(rest, to, 0, &row->dominoes[from]);
}
