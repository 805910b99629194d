#include "cw-editor.h"

static CwComponent *component_of(const CwEdit *edit)
{
    return edit->position->components[edit->place.component];
}

static gboolean has_component(const CwEdit *edit)
{
    return cw_component_length(component_of(edit)) > 0;
}

static CwPosition *negate(CwEdit *edit)
{
    return cw_position_splice(edit->position, edit->place.component, 1,
                              component_of(edit)->klass->negative(component_of(edit)));
}

static CwPosition *duplicate(CwEdit *edit)
{
    CwComponent *copy = cw_component_ref(component_of(edit));

    edit->place = (CwPlace){edit->place.component + 1, 0};
    return cw_position_splice(edit->position, edit->place.component, 0, copy);
}

static CwPosition *delete_component(CwEdit *edit)
{
    edit->place.edge = 0;
    return cw_position_splice(edit->position, edit->place.component, 1, NULL);
}

const CwEditType cw_component_edits[] = {
    {"negate", negate, has_component},
    {"duplicate", duplicate, has_component},
    {"delete-component", delete_component},
    {NULL},
};

const CwEditType *cw_editor_find(const char *name, const CwEdit *edit)
{
    const CwEditType *tables[] = {cw_editor_for(edit->position->rules)->edits, cw_component_edits};

    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
        for (const CwEditType *type = tables[i]; type->name; type++)
            if (g_str_equal(name, type->name))
                return !type->is_possible || type->is_possible(edit) ? type : NULL;
    return NULL;
}
