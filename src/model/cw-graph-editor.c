/* The editor for rules with cycles. Each edit changes a sketch of the position as it is on screen,
 * so what was typed keeps that shape from its first edit on. */
#include "cw-editor.h"

#include "cw-sketch.h"
#include <glib/gi18n.h>

/* An edit in the making. */
typedef struct {
    const CwEdit *edit;
    const CwPosition *drawing;
    CwSketch *sketch;
} Work;

static CwStroke *select_edge(const Work *self)
{
    return cw_sketch_select(self->sketch, self->edit->place);
}

/* Selects the edge, with its foot first. On a cycle neither end holds the other up, so the foot is
 * the lower one. */
static CwStroke *select_upright(const Work *self)
{
    CwPlace place = self->edit->place;
    const CwGraph *graph = cw_graph_try_cast(self->drawing->components[place.component]);
    CwStroke *stroke = select_edge(self);
    CwGridPoint first = stroke->points[0];

    if (graph && !cw_block_is_bridge(cw_graph_block_of(graph, place.edge)) &&
        first.y > stroke->points[1].y) {
        stroke->points[0] = stroke->points[1];
        stroke->points[1] = first;
    }
    return stroke;
}

/* The point on which whatever is added to the selection stands. */
static CwGridPoint select_top(const Work *self)
{
    if (self->edit->place.edge == 0)
        return cw_sketch_find_free_ground(self->sketch);

    CwGridPoint vertex = select_edge(self)->points[1];
    return self->edit->at_vertex && vertex.y > 0 ? vertex : select_upright(self)->points[1];
}

static void paste(const Work *self)
{
    g_autoptr(CwSketch) pasted = cw_sketch_new_for_position(self->edit->position);

    cw_sketch_paste(self->sketch, pasted, select_top(self));
}

static void new_component(const Work *self)
{
    cw_sketch_grow(self->sketch, cw_sketch_find_free_ground(self->sketch), self->edit->colour);
}

static void set_label(const Work *self)
{
    cw_sketch_set_label(self->sketch, self->edit->place.component, self->edit->label);
}

static void grow(const Work *self)
{
    cw_sketch_grow(self->sketch, select_top(self), self->edit->colour);
}

static void recolour(const Work *self)
{
    select_edge(self)->colour = self->edit->colour;
}

static void swap(const Work *self)
{
    select_edge(self);
    cw_sketch_swap_colours(self->sketch, cw_position_branch(self->drawing, self->edit->place));
}

static void insert_edge(const Work *self)
{
    select_upright(self);
    cw_sketch_subdivide(self->sketch, self->edit->place, self->edit->colour);
}

static void erase(const Work *self)
{
    const CwEdit *edit = self->edit;

    cw_sketch_select_below(self->sketch, edit->place);
    cw_sketch_erase(self->sketch, cw_edit_erased_at(edit, self->drawing, edit->place));
    for (guint i = 0; edit->others && i < edit->others->len; i++)
        cw_sketch_erase(self->sketch, cw_edit_erased_at(edit, self->drawing,
                                                        g_array_index(edit->others, CwPlace, i)));
}

static void sprout(const Work *self)
{
    cw_sketch_grow(self->sketch, self->edit->from, self->edit->colour);
}

static void join(const Work *self)
{
    const CwEdit *edit = self->edit;

    cw_sketch_add(self->sketch, edit->from, edit->to, edit->offset, edit->colour);
}

static void bend(const Work *self)
{
    select_edge(self)->bend = self->edit->offset;
}

static void move_vertex(const Work *self)
{
    if (self->edit->place.edge > 0)
        select_edge(self);
    cw_sketch_move_vertex(self->sketch, self->edit->from, self->edit->to);
}

static void move_piece(const Work *self)
{
    cw_sketch_move_piece(self->sketch, self->edit->place, self->edit->offset);
}

static void remove_loose(const Work *self)
{
    for (guint c = 0; c < self->drawing->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(self->drawing->components[c]);

        if (graph)
            cw_sketch_erase(self->sketch, (CwSpan){c, graph->length, graph->total});
    }
}

static void (*const EDITS[CW_N_EDITS])(const Work *work) = {
    [CW_EDIT_PASTE] = paste,
    [CW_EDIT_NEW_COMPONENT] = new_component,
    [CW_EDIT_LABEL] = set_label,
    [CW_EDIT_GROW] = grow,
    [CW_EDIT_RECOLOUR] = recolour,
    [CW_EDIT_SWAP] = swap,
    [CW_EDIT_INSERT_EDGE] = insert_edge,
    [CW_EDIT_ERASE] = erase,
    [CW_EDIT_REMOVE_EDGE] = erase,
    [CW_EDIT_SPROUT] = sprout,
    [CW_EDIT_JOIN] = join,
    [CW_EDIT_BEND] = bend,
    [CW_EDIT_MOVE_VERTEX] = move_vertex,
    [CW_EDIT_MOVE_PIECE] = move_piece,
    [CW_EDIT_REMOVE_LOOSE] = remove_loose,
};

static gboolean has_edit(CwEditKind kind)
{
    return EDITS[kind] != NULL;
}

static CwPosition *apply(CwEdit *edit, CwPosition *drawing)
{
    g_autoptr(CwSketch) sketch =
        edit->layout ? cw_sketch_new(edit->layout) : cw_sketch_new_for_position(drawing);

    EDITS[edit->kind](&(Work){.edit = edit, .drawing = drawing, .sketch = sketch});

    g_autoptr(CwPosition) edited = cw_sketch_finish(sketch, &edit->place);

    /* The layout has the rules from before the edit. */
    return cw_position_with_rules(edited, drawing->rules);
}

static CwPosition *convert(CwPosition *position, CwRules rules)
{
    return cw_position_with_rules(position, rules);
}

static CwPosition *renumber(CwPosition *start, CwPosition *reached)
{
    g_autoptr(CwLayout) whole = cw_layout_new_for_screen(start);
    g_autoptr(CwLayout) layout = cw_layout_new_within(whole, reached);
    g_autoptr(CwSketch) sketch = cw_sketch_new(layout);

    return cw_sketch_finish(sketch, &(CwPlace){0, 0});
}

const CwEditor cw_graph_editor = {
    .has_edit = has_edit,
    .apply = apply,
    .places_vertices = TRUE,
    .hint = N_("Drag from a vertex to draw an edge; drag an edge to bend it; right-click for more"),
    .convert = convert,
    .renumber = renumber,
};
