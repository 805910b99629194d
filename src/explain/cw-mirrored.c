#include "cw-mirrored.h"

#include <glib/gi18n.h>

/* More pairs than this are shown with a gap. */
#define MAX_LISTED 8U

/* Empty components keep the others in their places, so they go only if no sum is left. */
CwSubject cw_subject_cancel(const CwSubject *self, GArray *pairs)
{
    g_autoptr(CwPosition) rest = cw_position_cancel(self->position, 2, pairs);

    if (!rest)
        return (CwSubject){NULL};
    for (guint c = 0; c < rest->count; c++)
        if (cw_position_length(rest, c) == rest->edges)
            return cw_subject_derive(self, cw_position_new(rest->rules, &rest->components[c], 1),
                                     "K");
    return cw_subject_derive(self, g_steal_pointer(&rest), "K");
}

static char *write_edge(const CwSubject *self, CwPlace edge)
{
    guint number = cw_position_number(self->position, edge);

    if (self->position->count == 1)
        return g_strdup_printf("%u", number);
    /* Translators: an edge by its number, and the component of a sum that has it */
    return g_strdup_printf(_("%u in $G_{%u}$"), number, self->skipped + edge.component + 1);
}

static int compare_pairs(gconstpointer a, gconstpointer b, gpointer position)
{
    CwPlace x = ((const CwMirrorPair *)a)->edges[0];
    CwPlace y = ((const CwMirrorPair *)b)->edges[0];

    return x.component != y.component
               ? (int)x.component - (int)y.component
               : (int)cw_position_number(position, x) - (int)cw_position_number(position, y);
}

char *cw_subject_write_mirror(const CwSubject *self, GArray *pairs)
{
    g_autoptr(GString) list = g_string_new(NULL);
    g_autoptr(GArray) sorted = g_array_copy(pairs);

    g_array_sort_with_data(sorted, compare_pairs, self->position);
    for (guint i = 0; i < MIN(pairs->len, MAX_LISTED); i++) {
        const CwPlace *edges = g_array_index(sorted, CwMirrorPair, i).edges;
        g_autofree char *edge = write_edge(self, edges[0]);
        g_autofree char *image = write_edge(self, edges[1]);

        g_string_append(list, i ? ", " : "");
        /* Translators: two edges, by their numbers */
        g_string_append_printf(list, _("%s with %s"), edge, image);
    }
    return pairs->len > MAX_LISTED
               ? g_strdup_printf(_("The mirror pairs edge %s, and so on for %u pairs."), list->str,
                                 pairs->len)
               : g_strdup_printf(_("The mirror pairs edge %s."), list->str);
}
