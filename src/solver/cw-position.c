#include "cw-position.h"

#include "cw-limits.h"

#include <glib/gi18n.h>

CwPosition *cw_position_new(CwRules rules, CwComponent *const *components, guint count)
{
    g_return_val_if_fail(rules.set != NULL, NULL);

    CwPosition *self =
        g_atomic_rc_box_alloc0(sizeof(CwPosition) + MAX(count, 1) * sizeof(gpointer));

    self->rules = rules;
    self->count = MAX(count, 1);
    for (guint i = 0; i < self->count; i++) {
        self->components[i] =
            count ? cw_component_ref(components[i]) : rules.set->components->new_empty();
        self->edges += cw_position_length(self, i);
    }
    return self;
}

CwPosition *cw_position_new_from_array(CwRules rules, const GPtrArray *components)
{
    return cw_position_new(rules, (CwComponent *const *)components->pdata, components->len);
}

CwPosition *cw_position_new_take(CwRules rules, CwComponent *component)
{
    g_autoptr(CwComponent) taken = component;

    return cw_position_new(rules, &taken, 1);
}

CwPosition *cw_position_ref(CwPosition *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear_position(gpointer data)
{
    CwPosition *self = data;

    for (guint i = 0; i < self->count; i++)
        cw_component_unref(self->components[i]);
}

void cw_position_unref(CwPosition *self)
{
    g_atomic_rc_box_release_full(self, clear_position);
}

gboolean cw_position_has_graphs(const CwPosition *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    for (guint c = 0; c < self->count && self->rules.set->has_cycles; c++)
        if (self->components[c]->klass != self->rules.set->components)
            return TRUE;
    return FALSE;
}

gboolean cw_position_plays_alike(const CwPosition *a, const CwPosition *b)
{
    g_return_val_if_fail(a != NULL, FALSE);

    if (a->count != b->count || !cw_rules_equal(a->rules, b->rules))
        return FALSE;
    for (guint c = 0; c < a->count; c++) {
        if (!cw_component_equal(a->components[c], b->components[c]))
            return FALSE;
        for (CwPlace edge = {c, cw_position_length(a, c)}; edge.edge > 0; edge.edge--)
            if (cw_position_number(a, edge) != cw_position_number(b, edge))
                return FALSE;
    }
    return TRUE;
}

gboolean cw_position_equal(const CwPosition *a, const CwPosition *b)
{
    g_return_val_if_fail(a != NULL, FALSE);

    if (a == b)
        return TRUE;
    if (a->count != b->count || !cw_rules_equal(a->rules, b->rules))
        return FALSE;
    for (guint c = 0; c < a->count; c++) {
        const CwComponent *own = a->components[c];

        if (!cw_component_equal(own, b->components[c]) ||
            !own->klass->looks_alike(own, b->components[c]))
            return FALSE;
    }
    return TRUE;
}

CwPosition *cw_position_slice(const CwPosition *self, CwSpan span)
{
    g_return_val_if_fail(cw_position_has_place(self, (CwPlace){span.component, span.last}), NULL);

    const CwComponent *component = self->components[span.component];

    return cw_position_new_take(self->rules,
                                component->klass->slice(component, span.after, span.last));
}

gboolean cw_position_check_size(gsize edges, gsize components, GError **error)
{
    if (edges > CW_MAX_EDGES)
        return cw_fail(error, CW_ERROR_LIMIT, _("The position is past the limit of %u edges"),
                       CW_MAX_EDGES);
    return components <= CW_MAX_COMPONENTS ||
           cw_fail(error, CW_ERROR_LIMIT, _("The sum is past the limit of %u components"),
                   CW_MAX_COMPONENTS);
}

gboolean cw_position_check_values(const CwPosition *self, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return cw_position_has_values(self) ||
           cw_fail(error, CW_ERROR_INPUT,
                   _("Values belong to normal play: under misère play there are only "
                     "outcomes and winning moves"));
}

CwPosition *cw_position_with_rules(const CwPosition *self, CwRules rules)
{
    g_return_val_if_fail(self != NULL, NULL);

    return cw_position_new(rules, self->components, self->count);
}

CwPosition *cw_position_splice(const CwPosition *self, guint at, guint removed, CwComponent *added)
{
    g_return_val_if_fail(at + removed <= self->count, NULL);

    g_autoptr(GPtrArray) components = cw_components_new();

    for (guint i = 0; i < self->count; i++)
        if (i < at || i >= at + removed)
            g_ptr_array_add(components, cw_component_ref(self->components[i]));
    if (added)
        g_ptr_array_insert(components, (gint)at, added);
    return cw_position_new_from_array(self->rules, components);
}

CwPosition *cw_position_difference(const CwPosition *a, const CwPosition *b)
{
    g_return_val_if_fail(cw_rules_equal(a->rules, b->rules), NULL);

    g_autoptr(GPtrArray) components = cw_components_new();

    for (guint i = 0; i < a->count; i++)
        g_ptr_array_add(components, cw_component_ref(a->components[i]));
    for (guint i = 0; i < b->count; i++)
        g_ptr_array_add(components, b->components[i]->klass->negative(b->components[i]));
    return cw_position_new_from_array(a->rules, components);
}

CwPosition *cw_position_difference_of(const CwPosition *self, guint a, guint b)
{
    g_return_val_if_fail(MAX(a, b) < self->count, NULL);

    g_autoptr(CwComponent) negative = self->components[b]->klass->negative(self->components[b]);

    return cw_position_new(self->rules, (CwComponent *[]){self->components[a], negative}, 2);
}

CwPosition *cw_position_cut(const CwPosition *self, CwPlace place)
{
    g_return_val_if_fail(cw_position_has_place(self, place) && place.edge > 0, NULL);

    const CwComponent *component = self->components[place.component];

    return cw_position_splice(self, place.component, 1,
                              component->klass->cut(component, place.edge));
}

gboolean cw_position_check_cut(const CwPosition *self, CwPlace place, CwColour players,
                               GError **error)
{
    g_return_val_if_fail(cw_position_has_place(self, place) && place.edge > 0, FALSE);

    CwColour cutters = cw_position_cutters(self, place);

    if (!cutters) {
        g_autofree char *reason =
            self->rules.set->why_not(self->components[place.component], place.edge);

        return cw_fail(error, CW_ERROR_INPUT, "%s", reason);
    }
    return (cutters & players) != 0 ||
           cw_fail(error, CW_ERROR_INPUT,
                   cutters == CW_RED ? _("Edge %u is red, and Left takes only blue or green")
                                     : _("Edge %u is blue, and Right takes only red or green"),
                   cw_position_number(self, place));
}

gboolean cw_position_has_move(const CwPosition *self, CwPlayer player)
{
    g_return_val_if_fail(self != NULL, FALSE);

    for (guint c = 0; c < self->count; c++)
        for (guint edge = cw_position_length(self, c); edge > 0; edge--)
            if (cw_colour_allows(cw_position_cutters(self, (CwPlace){c, edge}), player))
                return TRUE;
    return FALSE;
}

gboolean cw_position_is_green(const CwPosition *self)
{
    for (guint c = 0; c < self->count; c++)
        if (cw_component_palette(self->components[c]) != CW_PALETTE_GREEN &&
            cw_position_length(self, c) > 0)
            return FALSE;
    return TRUE;
}

gboolean cw_position_has_green(const CwPosition *self)
{
    for (guint c = 0; c < self->count; c++)
        if (cw_component_palette(self->components[c]) != CW_PALETTE_BLUE_RED)
            return TRUE;
    return FALSE;
}
