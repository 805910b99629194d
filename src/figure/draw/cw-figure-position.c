/* The figures of a position as it stands: its trees, its rows, and those rows being normalized. */
#include "cw-figure-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define LEAST_PITCH 14.0 /* at which two vertices still have a gap */
#define GROUND_STEP 12.0 /* that of the hatching, so that the grounds of a line join up */

/* One component being drawn. */
typedef struct {
    CwBuilder *builder;
    guint component;
    char owner[16];
    CwDrawContext context;
} Part;

static const char *write_span(CwSpan span, gpointer data)
{
    const Part *part = data;

    span.component = part->component;
    return cw_builder_span(part->builder, span);
}

/* In a sum, the parts of different trees need different names. */
static void start_part(Part *self, CwBuilder *builder, guint component)
{
    *self = (Part){builder,
                   component,
                   "",
                   {.numbers = builder->figure->numbers,
                    .decomposition = builder->figure->decomposition,
                    .ruler = builder->ruler,
                    .crowded = &builder->crowded,
                    .owner = self->owner,
                    .value = builder->figure->value ? write_span : NULL,
                    .data = self}};
    if (builder->position->count > 1)
        g_snprintf(self->owner, sizeof self->owner, "%u;", component + 1);
}

static gboolean has_branch_values(const Part *self)
{
    return self->context.decomposition && self->context.value &&
           !cw_position_has_dominoes(self->builder->position);
}

/* `columns` gets how many the tree spans. */
static CwScene *draw_tree(const Part *self, double pitch, double *columns)
{
    CwBuilder *builder = self->builder;
    CwSpan whole = cw_position_whole(builder->position, self->component);
    g_autoptr(CwPosition) alone = cw_position_slice(builder->position, whole);
    double unit =
        has_branch_values(self) ? 6 * ceil(cw_draw_unit_for_values(builder->scene) / 6 + 0.01) : 0;
    g_autoptr(CwLayout) layout = cw_layout_new(alone, fmax(unit, CW_UNIT), pitch);
    g_autoptr(CwScene) labels = cw_scene_new_like(builder->scene);
    CwScene *item = cw_scene_new_like(builder->scene);
    double scale = item->text_scale;

    if (self->context.decomposition)
        cw_draw_decomposition(labels, layout, &self->context);
    if (builder->position->count > 1 && builder->figure->value && cw_position_has_values(alone))
        cw_scene_add_text(labels, CW_STYLE_LABEL, (CwPoint){0, 14 + 18 * scale}, 0.5,
                          "$G_{%u} = %s$", self->component + 1, cw_builder_span(builder, whole));
    else if (builder->position->count > 1 && self->context.decomposition)
        cw_scene_add_text(labels, CW_STYLE_LABEL, (CwPoint){0, 14 + 18 * scale}, 0.5, "$G_{%u}$",
                          self->component + 1);

    CwRect box = cw_painter_measure(builder->ruler, labels);
    double margin = self->context.numbers
                        ? fmax(cw_draw_pitch_for_numbers(cw_position_tree(alone, 0), scale), 24)
                        : 24;
    double left = fmin(layout->bounds.left - margin, box.left - 6);
    double right = fmax(
        24, box.right + (builder->position->count > 1 || !cw_position_has_dominoes(alone) ? 6 : 0));
    cw_draw_position(item, layout, &self->context, floor(left / GROUND_STEP) * GROUND_STEP,
                     ceil(right / GROUND_STEP) * GROUND_STEP);
    cw_scene_merge(item, labels, (CwPoint){0, 0});
    *columns = -layout->bounds.left / pitch;
    return item;
}

static double natural_pitch(const Part *self)
{
    const CwBuilder *builder = self->builder;
    g_autoptr(CwPosition) alone =
        cw_position_slice(builder->position, cw_position_whole(builder->position, self->component));

    return has_branch_values(self)
               ? fmax(CW_UNIT,
                      ceil(cw_draw_pitch_for_values(builder->scene, alone, &self->context)))
               : CW_UNIT;
}

/* A tree that is too wide moves its columns together. */
static void add_tree(CwBuilder *self, guint component)
{
    Part part;
    double columns = 0;

    start_part(&part, self, component);
    double pitch = natural_pitch(&part);
    g_autoptr(CwScene) item = draw_tree(&part, pitch, &columns);
    CwRect box = cw_painter_measure(self->ruler, item);
    double excess = box.right - box.left + GROUND_STEP - self->width;

    if (self->squeezes && box.right - box.left > self->width && columns > 0) {
        cw_scene_free(item);
        item = draw_tree(&part, fmax(floor(4 * (pitch - excess / columns)) / 4, LEAST_PITCH),
                         &columns);
    }
    cw_flow_add(self->flow, item, -3);
}

static const char *write_any_span(CwSpan span, gpointer builder)
{
    return cw_builder_span(builder, span);
}

static CwScene *draw_picture(CwBuilder *self, double scale)
{
    g_autoptr(CwLayout) layout = cw_layout_new(self->position, scale * CW_UNIT, scale * CW_UNIT);
    CwScene *item = cw_scene_new_like(self->scene);
    CwDrawContext context = {.numbers = self->figure->numbers,
                             .ruler = self->ruler,
                             .crowded = &self->crowded,
                             .current = G_MAXUINT,
                             .value = self->figure->value && cw_position_has_values(self->position)
                                          ? write_any_span
                                          : NULL,
                             .data = self};
    double left = floor(layout->bounds.left / GROUND_STEP - 2) * GROUND_STEP;

    cw_draw_position(item, layout, &context, left,
                     ceil(layout->bounds.right / GROUND_STEP + 2) * GROUND_STEP);
    cw_draw_captions(item, layout, &context);
    return item;
}

/* Graphs keep their places on one ground, so they shrink together. */
static void add_picture(CwBuilder *self)
{
    g_autoptr(CwLayout) layout = cw_layout_new(self->position, CW_UNIT, CW_UNIT);
    double scale =
        (self->width - 6 * GROUND_STEP) / fmax(layout->bounds.right - layout->bounds.left, 1);
    g_autoptr(CwScene) item =
        draw_picture(self, self->squeezes ? CLAMP(scale, LEAST_PITCH / CW_UNIT, 1) : 1);

    cw_flow_add(self->flow, item, 0);
}

static guint count_per_line(const CwBuilder *self, double indent)
{
    double count =
        floor((self->width - indent + CW_DOMINO_PITCH - CW_DOMINO_WIDTH) / CW_DOMINO_PITCH);

    return (guint)CLAMP(count, 1, self->squeezes ? G_MAXINT : CW_DOMINOES_PER_LINE);
}

static void add_row(CwBuilder *self, guint component)
{
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    double indent = self->position->count > 1 ? 12 + 16 * item->text_scale : 0;
    Part part;

    start_part(&part, self, component);
    part.context.current = component;
    if (component > 0)
        cw_scene_add_text(item, CW_STYLE_LABEL, (CwPoint){-10, CW_DOMINO_HEIGHT / 2}, 1, "$+$");
    cw_draw_wrapped_dominoes(item, self->position, component, 0, count_per_line(self, indent),
                             &part.context);
    cw_flow_add(self->flow, item, 10);
}

/* If the table needs a symbol for the total, the legend writes it out, and once is enough. */
static const char *write_total(CwBuilder *self)
{
    g_autoptr(GArray) symbols = g_array_new(FALSE, FALSE, sizeof(guint));
    gboolean is_in_table = self->figure->decomposition &&
                           cw_figure_info(self->figure->kind)->trees &&
                           self->position->count == 1 && cw_position_has_dominoes(self->position);
    const char *label =
        is_in_table ? cw_builder_span(self, cw_position_whole(self->position, 0)) : "";

    cw_symbols_find(label, symbols);
    return symbols->len > 0 ? label : cw_builder_total(self);
}

void cw_builder_add_position(CwBuilder *self)
{
    const CwFigureInfo *kind = cw_figure_info(self->figure->kind);
    gboolean has_dominoes = kind->dominoes && (!kind->trees || self->position->edges > 0);
    gboolean misere = self->position->rules.misere;
    /* The total takes the first symbol, if it needs one. */
    g_autofree char *total =
        self->figure->value && !misere ? g_strdup_printf("$G = %s$", write_total(self)) : NULL;

    if (cw_position_has_graphs(self->position))
        add_picture(self);
    else
        for (guint c = 0; c < self->position->count && kind->trees; c++)
            add_tree(self, c);
    cw_flow_break(self->flow, 18);
    for (guint c = 0; c < self->position->count && has_dominoes; c++)
        add_row(self, c);
    cw_flow_break(self->flow, 6);
    if (total)
        cw_flow_add_text(self->flow, self->squeezes ? CW_STYLE_LABEL : CW_STYLE_VALUE, total);
    else if (self->figure->value)
        cw_builder_add_winner(self);
    if (self->figure->decomposition && self->position->count > 1 &&
        cw_position_has_dominoes(self->position))
        cw_flow_add_text(self->flow, CW_STYLE_LABEL, _("$M_{c;i}$ is part $i$ of $G_{c}$."));
}

static double add_rule(CwScene *item, double y, double left, double right)
{
    cw_scene_add(item, CW_SHAPE_LINE, CW_STYLE_RULE, (CwPoint){left, y}, (CwPoint){right, y});
    return y + 14;
}

static void add_steps(CwBuilder *self, guint component)
{
    const CwTree *row = cw_position_row(self->position, component);
    g_autofree guint32 *strings = cw_tree_strings(row);
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    g_autofree char *longest =
        g_strdup_printf("$(%u, %u)$", MAX(strings[0], 1), 2 * MAX(strings[0], 1));
    double indent =
        ceil(cw_painter_text_width(self->ruler, CW_STYLE_LABEL, longest) * item->text_scale / 12 +
             2) *
        12;
    guint per_line = count_per_line(self, indent + 12);
    guint lines = MAX((row->length + per_line - 1) / per_line, 1);
    guint longest_line = MAX((row->length + lines - 1) / lines, 1);
    double right = longest_line * CW_DOMINO_PITCH - 6;
    double y = add_rule(item, 0, -indent, right);

    for (guint s = 0; s <= strings[0]; s++) {
        CwDrawContext context = {.numbers = self->figure->numbers && s == 0,
                                 .crowded = &self->crowded,
                                 .strings = strings,
                                 .step = s};
        CwPoint label = {-indent / 2 - 4, y + CW_DOMINO_HEIGHT / 2};

        if (s == 0)
            cw_scene_add_text(item, CW_STYLE_LABEL, label, 0.5, "$(s, p)$");
        else
            cw_scene_add_text(item, CW_STYLE_LABEL, label, 0.5, "$(%u, %u)$", s, 2 * s - 1);
        y = cw_draw_wrapped_dominoes(item, self->position, component, y, per_line, &context);
        if (s == 0 || s == strings[0] || lines > 1)
            y = add_rule(item, y - 2, -indent, right);
    }
    cw_flow_add(self->flow, item, 0);
    cw_flow_break(self->flow, 24);
}

void cw_builder_add_normalization(CwBuilder *self)
{
    for (guint c = 0; c < self->position->count; c++)
        add_steps(self, c);
}
