#include "cw-bijection.h"

#include <glib/gi18n.h>

const char *cw_bijection_heading(CwBijectionWay way)
{
    return way == CW_ROW_TO_TREE ? _("From the row to the tree")
                                 : _("From the tree to its normal row");
}

const char *cw_bijection_method(CwBijectionWay way)
{
    if (way == CW_ROW_TO_TREE)
        return _(
            "Lift each domino as high as the smaller of its two numbers, its spots. Join it to "
            "the nearest one on its left that is no higher, or else to the ground. The joins "
            "are the tree, with each domino at the top of its edge.");
    return _("Many rows give this tree. In the normal one, the paths up to the leaves get the "
             "smaller spots 1, 3, 5, … from right to left. Each path is then higher than those on "
             "its right, so lifting that row gives the same tree.");
}

GPtrArray *cw_bijection_reason(void)
{
    GPtrArray *paragraphs = g_ptr_array_new();

    g_ptr_array_add(
        paragraphs,
        _("In Domino Shave, Left takes blue dominoes, whose left number is the smaller, "
          "and Right red ones, whose right number is. Either takes a green one, whose numbers "
          "are equal."));
    g_ptr_array_add(paragraphs, _("A domino may be taken only if none on its right is lower. "
                                  "Those that may be taken now are filled in."));
    g_ptr_array_add(paragraphs, _("Their joins make the rightmost path of the tree: its trunk, "
                                  "the only edges that may be cut."));
    g_ptr_array_add(
        paragraphs,
        _("Taking one removes all on its right. Those are just the ones that it holds "
          "up, which fall when its edge is cut. So the row and the tree have the same moves."));
    return paragraphs;
}

char *cw_bijection_describe_colour(CwDomino domino)
{
    CwColour colour = cw_domino_colour(domino);

    return g_strdup_printf(
        colour == CW_BLUE  ? _("Its left spot is the smaller, so it is blue, at height %u.")
        : colour == CW_RED ? _("Its right spot is the smaller, so it is red, at height %u.")
                           : _("Its spots are equal, so it is green, at height %u."),
        cw_domino_level(domino));
}

char *cw_bijection_describe_support(const CwTree *row, guint domino)
{
    guint support = cw_bijection_stands_on(row, domino);

    if (support > 0)
        return g_strdup_printf(
            _("It stands on domino %u, the nearest one on its left that is no higher."),
            row->number[support]);
    return g_strdup(domino == 1 ? _("It stands on the ground, for there is none on its left.")
                                : _("It stands on the ground, for all on its left are higher."));
}

GPtrArray *cw_bijection_describe(const CwTree *row, guint domino)
{
    g_return_val_if_fail(domino >= 1 && domino <= row->length, NULL);

    GPtrArray *paragraphs = g_ptr_array_new_with_free_func(g_free);
    guint awaited = cw_bijection_waits_for(row, domino);
    guint number = row->number[domino];

    g_ptr_array_add(paragraphs, cw_bijection_describe_colour(row->dominoes[domino]));
    g_ptr_array_add(paragraphs, cw_bijection_describe_support(row, domino));
    if (awaited == 0) {
        g_ptr_array_add(paragraphs, g_strdup(_("It waits for nothing: none on its right is lower, "
                                               "so it may be taken now.")));
        g_ptr_array_add(
            paragraphs,
            g_strdup_printf(_("In the tree, edge %u is on the trunk, so it may be cut now."),
                            number));
        return paragraphs;
    }
    g_ptr_array_add(paragraphs,
                    g_strdup_printf(_("It waits for domino %u, the first lower one on its right, "
                                      "and cannot be taken until that has gone."),
                                    row->number[awaited]));
    g_ptr_array_add(paragraphs,
                    g_strdup_printf(_("In the tree, edge %u is on a branch to the left of edge %u, "
                                      "and must wait in the same way."),
                                    number, row->number[awaited]));
    return paragraphs;
}
