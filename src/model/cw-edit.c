/* When each edit is possible, and the edits that are the same for trees and graphs. */
#include "cw-editor.h"

#include "cw-graph.h"

static CwComponent *component_of(const CwEdit *edit, const CwPosition *drawing)
{
    return drawing->components[edit->place.component];
}

static gboolean is_bent(const CwEdit *edit, const CwPosition *drawing)
{
    const CwGraph *graph = cw_graph_try_cast(component_of(edit, drawing));

    return graph && !cw_grid_point_equal(graph->edges[edit->place.edge].bend, (CwGridPoint){0, 0});
}

static gboolean has_loose(const CwPosition *drawing)
{
    for (guint c = 0; c < drawing->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(drawing->components[c]);

        if (graph && graph->total > graph->length)
            return TRUE;
    }
    return FALSE;
}

static gboolean has_what_it_needs(const CwEdit *self, const CwPosition *drawing)
{
    switch (self->kind) {
    case CW_EDIT_DUPLICATE:
    case CW_EDIT_NEGATE:
        return cw_position_length(drawing, self->place.component) > 0;
    case CW_EDIT_MOVE_LEFT:
        return self->place.component > 0;
    case CW_EDIT_MOVE_RIGHT:
        return self->place.component + 1 < drawing->count;
    case CW_EDIT_LABEL:
        return drawing->edges > 0;
    case CW_EDIT_RECOLOUR:
    case CW_EDIT_SWAP:
    case CW_EDIT_INSERT_EDGE:
    case CW_EDIT_ERASE:
    case CW_EDIT_REMOVE_EDGE:
    case CW_EDIT_FLIP:
    case CW_EDIT_SET_DOMINO:
    case CW_EDIT_INSERT_DOMINO:
    case CW_EDIT_DELETE_DOMINO:
    case CW_EDIT_MOVE_PIECE:
        return self->place.edge > 0;
    case CW_EDIT_MOVE_DOMINO:
        return self->place.edge > 0 && self->number > 0 &&
               self->number <= cw_position_length(drawing, self->place.component);
    case CW_EDIT_NORMALIZE:
        return !cw_position_is_normal(drawing);
    case CW_EDIT_BEND:
        return self->place.edge > 0 &&
               (!cw_grid_point_equal(self->offset, (CwGridPoint){0, 0}) || is_bent(self, drawing));
    case CW_EDIT_REMOVE_LOOSE:
        return has_loose(drawing);
    default:
        return TRUE;
    }
}

static CwPosition *replace(CwEdit *edit, G_GNUC_UNUSED CwPosition *drawing)
{
    edit->place = (CwPlace){0, 0};
    return cw_position_ref(edit->position);
}

static CwPosition *clear(CwEdit *edit, CwPosition *drawing)
{
    edit->place = (CwPlace){0, 0};
    return cw_position_new(drawing->rules, NULL, 0);
}

/* The drawing has been given the rules already, which may have numbered its edges afresh. */
static CwPosition *set_rules(CwEdit *edit, CwPosition *drawing)
{
    edit->place.edge = 0;
    return cw_position_ref(drawing);
}

static CwPosition *add_component(CwEdit *edit, CwPosition *drawing)
{
    edit->place = (CwPlace){drawing->count, 0};
    return cw_position_splice(drawing, drawing->count, 0,
                              cw_component_ref(edit->position->components[0]));
}

static CwPosition *duplicate(CwEdit *edit, CwPosition *drawing)
{
    CwComponent *copy = cw_component_ref(component_of(edit, drawing));

    edit->place = (CwPlace){edit->place.component + 1, 0};
    return cw_position_splice(drawing, edit->place.component, 0, copy);
}

static CwPosition *negate(CwEdit *edit, CwPosition *drawing)
{
    CwComponent *component = component_of(edit, drawing);

    return cw_position_splice(drawing, edit->place.component, 1,
                              component->klass->negative(component));
}

static CwPosition *delete_component(CwEdit *edit, CwPosition *drawing)
{
    edit->place.edge = 0;
    return cw_position_splice(drawing, edit->place.component, 1, NULL);
}

static CwPosition *(*const COMMON_EDITS[CW_N_EDITS])(CwEdit *edit, CwPosition *drawing) = {
    [CW_EDIT_REPLACE] = replace,
    [CW_EDIT_CLEAR] = clear,
    [CW_EDIT_SET_RULES] = set_rules,
    [CW_EDIT_ADD_COMPONENT] = add_component,
    [CW_EDIT_DUPLICATE] = duplicate,
    [CW_EDIT_NEGATE] = negate,
    [CW_EDIT_DELETE_COMPONENT] = delete_component,
};

gboolean cw_edit_is_possible(const CwEdit *self, CwPosition *drawing)
{
    return (COMMON_EDITS[self->kind] || cw_editor_for(drawing->rules)->has_edit(self->kind)) &&
           has_what_it_needs(self, drawing);
}

CwSpan cw_edit_erased_at(const CwEdit *self, const CwPosition *drawing, CwPlace place)
{
    return self->kind == CW_EDIT_ERASE && place.edge <= cw_position_length(drawing, place.component)
               ? cw_position_branch(drawing, place)
               : (CwSpan){place.component, place.edge - 1, place.edge};
}

static CwPosition *convert(CwPosition *position, CwRules rules)
{
    return cw_editor_for(rules)->convert(position, rules);
}

CwPosition *cw_edit_apply(const CwEdit *self, CwPosition *drawing, CwPlace *selected)
{
    CwEdit edit = *self;
    g_autoptr(CwPosition) pasted =
        edit.kind == CW_EDIT_PASTE ? convert(edit.position, drawing->rules) : NULL;

    /* What is pasted takes the rules of the drawing or, if those forbid its cycles, brings its own.
     */
    if (pasted)
        edit.position = pasted;
    else if (edit.kind == CW_EDIT_PASTE)
        edit.rules = edit.position->rules;

    g_autoptr(CwPosition) ruled =
        edit.rules.set ? convert(drawing, edit.rules) : cw_position_ref(drawing);

    if (!ruled || !cw_edit_is_possible(&edit, ruled))
        return NULL;

    CwPosition *edited = COMMON_EDITS[edit.kind] ? COMMON_EDITS[edit.kind](&edit, ruled)
                                                 : cw_editor_for(ruled->rules)->apply(&edit, ruled);

    *selected = edit.place;
    return edited;
}
