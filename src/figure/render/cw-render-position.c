/* A whole position as its drawing and its rows, and the table of its normalization. */
#include "cw-render.h"

#include <math.h>

/* The grounds of two drawings overlap, and so join up. */
#define DRAWING_GAP (-3.0)

#define ROW_GAP 18.0

/* The values for the labels of one drawing, which shows the components from `first` on. */
typedef struct {
    GHashTable *values;
    guint first;
} Source;

static const char *find_value(CwSpan span, gpointer data)
{
    const Source *source = data;

    span.component += source->first;
    return g_hash_table_lookup(source->values, &span);
}

/* The moves as the drawing of a source counts them, without those in earlier components. */
static CwNamedMoves moves_in(const Source *source, const CwNamedMoves *named)
{
    CwNamedMoves own = {0};

    for (const CwPlace *move = named->places; move < named->places + named->count; move++)
        if (move->component >= source->first)
            cw_named_moves_add(&own, (CwPlace){move->component - source->first, move->edge});
    return own;
}

static CwDrawContext labels_of(const CwRenderer *self, const CwWholePosition *whole,
                               const CwParts *parts, Source *source)
{
    return (CwDrawContext){.numbers = whole->numbers,
                           .decomposition = whole->decomposition,
                           .ruler = self->ruler,
                           .crowded = self->crowded,
                           .current = G_MAXUINT,
                           .named = moves_in(source, &whole->named),
                           .parts = whole->decomposition ? parts : NULL,
                           .is_terse = whole->is_terse,
                           .value = whole->values ? find_value : NULL,
                           .data = source};
}

static void add_graphs(const CwRenderer *self, const CwWholePosition *whole)
{
    Source source = {.values = whole->values};
    CwDrawContext labels = labels_of(self, whole, NULL, &source);
    CwPicture picture = {.position = whole->position,
                         .name = whole->is_called_g && whole->position->count == 1 ? "$G$" : NULL};
    g_autoptr(CwScene) item = cw_render_drawing(self, &picture, &labels);

    cw_flow_add(self->flow, item, DRAWING_GAP);
}

static void add_tree(const CwRenderer *self, const CwWholePosition *whole, const CwSubject *subject,
                     guint component)
{
    g_auto(CwSubject) tree = cw_subject_component(subject, component);
    g_auto(CwParts) parts = cw_parts_of_trunk(&tree, 0);
    Source source = {.values = whole->values, .first = component};
    CwDrawContext labels = labels_of(self, whole, &parts, &source);
    const char *value = cw_context_value(&labels, cw_position_whole(tree.position, 0));
    g_autofree char *name =
        whole->names || whole->is_called_g
            ? g_strdup_printf("$%s%s%s$", tree.name, value ? " = " : "", value ? value : "")
            : NULL;
    g_autoptr(CwScene) item =
        cw_render_drawing(self, &(CwPicture){.position = tree.position, .name = name}, &labels);

    cw_flow_add(self->flow, item, DRAWING_GAP);
}

/* Rows after the first get a plus sign. One that wraps has its lines to itself, or its later
 * dominoes would seem to belong to a neighbour. */
static void add_row(const CwRenderer *self, const CwWholePosition *whole, const CwSubject *subject,
                    guint component)
{
    g_auto(CwParts) parts = cw_parts_of_trunk(subject, component);
    Source source = {.values = whole->values};
    CwDrawContext labels = labels_of(self, whole, &parts, &source);
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    gboolean is_named = whole->is_called_g && !whole->drawing;
    double indent = is_named                     ? 12 + 32 * item->text_scale
                    : whole->position->count > 1 ? 12 + 16 * item->text_scale
                                                 : 0;
    guint per_line = cw_render_count_per_line(self, indent);
    gboolean wraps = cw_position_length(whole->position, component) > per_line;

    if (component > 0 || is_named)
        cw_scene_add_text(item, CW_STYLE_LABEL, (CwPoint){-10, CW_DOMINO_HEIGHT / 2}, 1, "%s",
                          component > 0 ? "$+$" : "$G =$");
    cw_draw_wrapped_dominoes(item, whole->position, component, 0, per_line, &labels);
    if (wraps && component > 0)
        cw_flow_break(self->flow, ROW_GAP);
    if (item->shapes->len > 0)
        cw_flow_add(self->flow, item, 10);
    if (wraps && component + 1 < whole->position->count)
        cw_flow_break(self->flow, ROW_GAP);
}

void cw_render_position(const CwRenderer *self, const CwContentBlock *block)
{
    const CwWholePosition *whole = &block->whole;
    g_auto(CwSubject) subject = cw_subject_of(whole->position);

    /* Graphs keep their places on one ground, but trees may wrap onto several lines. */
    if (whole->drawing && cw_position_has_graphs(whole->position))
        add_graphs(self, whole);
    else if (whole->drawing)
        for (guint c = 0; c < whole->position->count; c++)
            add_tree(self, whole, &subject, c);
    cw_flow_break(self->flow, 18);
    for (guint c = 0; c < whole->position->count && whole->dominoes; c++)
        add_row(self, whole, &subject, c);
    cw_flow_break(self->flow, 6);
}

static double add_rule(CwScene *item, double y, double left, double right)
{
    cw_scene_add(item, CW_SHAPE_LINE, CW_STYLE_RULE, (CwPoint){left, y}, (CwPoint){right, y});
    return y + 14;
}

static void add_table(const CwRenderer *self, const CwPosition *position, guint component,
                      gboolean numbers)
{
    const CwTree *row = cw_position_row(position, component);
    g_autofree guint32 *strings = cw_tree_strings(row);
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    g_autofree char *longest =
        g_strdup_printf("$(%u, %u)$", MAX(strings[0], 1), 2 * MAX(strings[0], 1));
    double indent =
        ceil(cw_painter_text_width(self->ruler, CW_STYLE_LABEL, longest) * item->text_scale / 12 +
             2) *
        12;
    guint per_line = cw_render_count_per_line(self, indent + 12);
    guint lines = MAX((row->length + per_line - 1) / per_line, 1);
    guint longest_line = MAX((row->length + lines - 1) / lines, 1);
    double right = longest_line * CW_DOMINO_PITCH - 6;
    double y = add_rule(item, 0, -indent, right);

    for (guint s = 0; s <= strings[0]; s++) {
        CwDrawContext context = {
            .numbers = numbers && s == 0, .crowded = self->crowded, .strings = strings, .step = s};
        CwPoint label = {-indent / 2 - 4, y + CW_DOMINO_HEIGHT / 2};

        if (s == 0)
            cw_scene_add_text(item, CW_STYLE_LABEL, label, 0.5, "$(s, p)$");
        else
            cw_scene_add_text(item, CW_STYLE_LABEL, label, 0.5, "$(%u, %u)$", s, 2 * s - 1);
        y = cw_draw_wrapped_dominoes(item, position, component, y, per_line, &context);
        if (s == 0 || s == strings[0] || lines > 1)
            y = add_rule(item, y - 2, -indent, right);
    }
    cw_flow_add(self->flow, item, 0);
    cw_flow_break(self->flow, CW_EQUATION_GAP);
}

void cw_render_table(const CwRenderer *self, const CwContentBlock *block)
{
    for (guint c = 0; c < block->table.position->count; c++)
        add_table(self, block->table.position, c, block->table.numbers);
}
