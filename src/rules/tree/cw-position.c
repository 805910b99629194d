#include "cw-position.h"

#include "cw-edit.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

CwPosition *cw_position_new(CwRow *const *rows, guint count)
{
    CwPosition *self =
        g_atomic_rc_box_alloc0(sizeof(CwPosition) + MAX(count, 1) * sizeof(gpointer));

    self->count = MAX(count, 1);
    for (guint i = 0; i < self->count; i++) {
        self->rows[i] = count ? cw_row_ref(rows[i]) : cw_row_new(NULL, 0);
        self->edges += self->rows[i]->length;
    }
    return self;
}

CwPosition *cw_position_new_take(CwRow *row)
{
    g_autoptr(CwRow) taken = row;

    return cw_position_new(&taken, 1);
}

CwPosition *cw_position_ref(CwPosition *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear_position(gpointer data)
{
    CwPosition *self = data;

    for (guint i = 0; i < self->count; i++)
        cw_row_unref(self->rows[i]);
}

void cw_position_unref(CwPosition *self)
{
    g_atomic_rc_box_release_full(self, clear_position);
}

GPtrArray *cw_rows_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)cw_row_unref);
}

CwPosition *cw_rows_to_position(const GPtrArray *rows)
{
    return cw_position_new((CwRow *const *)rows->pdata, rows->len);
}

gboolean cw_position_equal(const CwPosition *a, const CwPosition *b)
{
    if (a->count != b->count)
        return FALSE;
    for (guint i = 0; i < a->count; i++)
        if (!cw_row_equal(a->rows[i], b->rows[i]))
            return FALSE;
    return TRUE;
}

gboolean cw_position_check_size(gsize edges, gsize components, GError **error)
{
    if (edges > CW_MAX_EDGES)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The position is past the limit of %u edges"), CW_MAX_EDGES);
    else if (components > CW_MAX_COMPONENTS)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The sum is past the limit of %u components"), CW_MAX_COMPONENTS);
    else
        return TRUE;
    return FALSE;
}

CwPosition *cw_position_splice(const CwPosition *self, guint at, guint removed, CwRow *added)
{
    g_autoptr(GPtrArray) rows = cw_rows_new();

    for (guint i = 0; i < self->count; i++)
        if (i < at || i >= at + removed)
            g_ptr_array_add(rows, cw_row_ref(self->rows[i]));
    if (added)
        g_ptr_array_insert(rows, (gint)at, added);
    return cw_rows_to_position(rows);
}

CwPosition *cw_position_normalize(const CwPosition *self)
{
    g_autoptr(GPtrArray) rows = cw_rows_new();

    for (guint i = 0; i < self->count; i++)
        g_ptr_array_add(rows, cw_row_normalize(self->rows[i]));
    return cw_rows_to_position(rows);
}

CwPosition *cw_position_slice(const CwPosition *self, CwSpan span)
{
    return cw_position_new_take(cw_row_slice(self->rows[span.component], span.after, span.last));
}

CwPosition *cw_position_difference(const CwPosition *a, const CwPosition *b)
{
    g_autoptr(GPtrArray) rows = cw_rows_new();

    for (guint i = 0; i < a->count; i++)
        g_ptr_array_add(rows, cw_row_ref(a->rows[i]));
    for (guint i = 0; i < b->count; i++)
        g_ptr_array_add(rows, cw_row_flip(b->rows[i], 1, b->rows[i]->length));
    return cw_rows_to_position(rows);
}

CwPosition *cw_position_difference_of(const CwPosition *self, guint a, guint b)
{
    g_autoptr(CwRow) negative = cw_row_flip(self->rows[b], 1, self->rows[b]->length);

    return cw_position_new((CwRow *[]){self->rows[a], negative}, 2);
}

CwPosition *cw_position_cut(const CwPosition *self, CwPlace place)
{
    return cw_position_splice(self, place.component, 1,
                              cw_row_slice(self->rows[place.component], 0, place.edge - 1));
}

gboolean cw_position_has_move(const CwPosition *self, CwPlayer player)
{
    for (guint i = 0; i < self->count; i++)
        CW_FOR_EACH_TRUNK_EDGE (edge, self->rows[i])
            if (cw_colour_allows(cw_row_colour(self->rows[i], edge), player))
                return TRUE;
    return FALSE;
}

CwFamily cw_position_family(const CwPosition *self)
{
    gboolean strings = TRUE;
    gboolean green = TRUE;
    gboolean blue_red = TRUE;

    for (guint i = 0; i < self->count; i++) {
        const CwRow *row = self->rows[i];

        strings = strings && cw_row_is_string(row);
        green = green && (row->palette == CW_PALETTE_GREEN || row->length == 0);
        blue_red = blue_red && row->palette == CW_PALETTE_BLUE_RED;
    }
    if (self->edges == 0)
        return CW_FAMILY_NONE;
    if (green)
        return strings ? CW_FAMILY_NIM : CW_FAMILY_STIRLING_SHAVE;
    if (!strings)
        return CW_FAMILY_NONE;
    return blue_red ? CW_FAMILY_BLUE_RED_STRING : CW_FAMILY_BLUE_RED_GREEN_STRING;
}
