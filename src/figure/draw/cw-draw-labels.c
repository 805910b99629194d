/* The text around the trees: the table of the Mᵢ, the captions of a sum, and notes. */
#include "cw-draw.h"

#include "cw-tex.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>
#include <math.h>

/* At a text_scale of 1 */
#define ROW_HEIGHT 37.0
#define HEADING_HEIGHT 30.0
#define COLUMN_GAP 26.0
#define LEAST_TABLE_WIDTH 190.0

/* Further out, a table would be more of a cover than a help. */
#define ZOOM_FOR_TABLE 0.25

typedef struct {
    CwSpan part;
    CwPoint edge; /* the middle of its trunk edge */
    double y;
    char *name, *equation, *value;
} Row;

typedef struct {
    CwScene *scene;
    const CwLayout *layout;
    const CwDrawContext *context;
    CwSpan span;
    GArray *trunk;
    GArray *rows;
    char *prefix;
} Table;

static void clear_row(gpointer data)
{
    Row *row = data;

    g_free(row->name);
    g_free(row->equation);
    g_free(row->value);
}

static CwPoint middle_of(const Table *self, guint i)
{
    const CwPoint *points = self->layout->points[self->span.component];
    CwPoint top = points[cw_trunk_edge(self->trunk, i)];

    return (CwPoint){top.x, top.y + self->layout->unit / 2};
}

static void add_row(Table *self, guint i, double y)
{
    const CwDrawContext *context = self->context;
    CwSpan part = {self->span.component, cw_trunk_edge(self->trunk, i - 1),
                   cw_trunk_edge(self->trunk, i)};
    Row row = {part, middle_of(self, i), y, g_strdup_printf("$M_{%s%u}$", self->prefix, i)};

    if (context->value) {
        g_autofree char *form = cw_write_literal_form(
            cw_tree_colour(cw_position_row(self->layout->position, part.component), part.last),
            cw_context_value(context, (CwSpan){part.component, part.after, part.last - 1}));

        row.equation = g_strdup_printf("$M_{%s%u} = %s$", self->prefix, i, form);
        row.value = g_strdup_printf(
            "$%s$",
            cw_context_value(context, (CwSpan){part.component, part.after, self->span.last}));
    }
    g_array_append_val(self->rows, row);
}

/* Each row is level with its edge. Where they are too close for that, they move up if all then stay
 * in view, and otherwise some are left out, though never the one that is lit. */
static void choose_rows(Table *self)
{
    const CwDrawContext *context = self->context;
    double height = ROW_HEIGHT * self->scene->text_scale;
    guint count = self->trunk->len - 1;
    guint lit = context->lit.component == self->span.component
                    ? cw_trunk_find_part(self->trunk, context->lit.last)
                    : 0;
    double y = height / 2 - 4;

    for (guint i = 1; i <= count; i++)
        y = MIN(middle_of(self, i).y, y - height);
    gboolean spreads = !context->view ||
                       y - height - HEADING_HEIGHT * self->scene->text_scale >= context->view->top;
    y = height / 2 - 4;
    for (guint i = 1; i <= count; i++) {
        double level = MIN(middle_of(self, i).y, -height / 2 - 4);

        if (!spreads &&
            (level > y - height + 4 || (lit > i && level - middle_of(self, lit).y < height)) &&
            i != lit)
            continue;
        y = spreads ? MIN(level, y - height) : level;
        if (!context->view ||
            (y > context->view->top + height / 2 && y < context->view->bottom + height))
            add_row(self, i, y);
    }
}

static double widest(const Table *self, gsize field)
{
    double width = 0;

    for (guint i = 0; i < self->rows->len; i++) {
        const char *text = G_STRUCT_MEMBER(char *, &g_array_index(self->rows, Row, i), field);

        if (text)
            width = fmax(width, cw_context_width(self->context, self->scene, CW_STYLE_LABEL, text));
    }
    return width;
}

static CwShape *add_label(CwScene *scene, const CwDrawContext *context, CwStyle style, CwPoint at,
                          double align, const char *text)
{
    CwShape *shape = cw_scene_add_text(scene, style, at, align, "%s", text);

    shape->width = cw_context_width(context, scene, style, text);
    return shape;
}

static void draw_row(const Table *self, const Row *row, gboolean in_full, double left, double right)
{
    CwTarget target = {CW_TARGET_PART, {row->part.component, row->part.last}};
    gboolean lit = cw_span_equal(row->part, self->context->lit);
    double gap = 5 * self->scene->text_scale;

    /* A row that has moved is tied to its edge, unless other trees stand between them. */
    if (fabs(row->y - row->edge.y) > 3 * gap && row->edge.x >= self->layout->bounds.right)
        cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_RULE,
                     (CwPoint){row->edge.x + 9, row->edge.y}, (CwPoint){left - gap, row->y})
            ->fade = 0.4;
    add_label(self->scene, self->context, lit ? CW_STYLE_LIT_LABEL : CW_STYLE_LABEL,
              (CwPoint){left, row->y}, 0, in_full && row->equation ? row->equation : row->name)
        ->target = target;
    if (row->value)
        add_label(self->scene, self->context, CW_STYLE_LABEL, (CwPoint){right, row->y}, 1,
                  row->value)
            ->target = target;
}

static void draw_rows(const Table *self)
{
    const CwDrawContext *context = self->context;
    double scale = self->scene->text_scale;
    double left = self->layout->bounds.right + 16 + 14 * scale;
    double room = context->view ? context->view->right - left - 12 * scale : G_MAXDOUBLE;
    gboolean is_named = self->layout->position->count > 1;
    g_autofree char *name = g_strdup_printf("$G_{%u}$", self->span.component + 1);
    const char *heading = _("value from here up");
    double least = cw_context_width(context, self->scene, CW_STYLE_CAPTION, heading) +
                   (is_named ? 44 * scale : 0);
    /* The gap leaves room for a row in bold. */
    double values = widest(self, G_STRUCT_OFFSET(Row, value)) + COLUMN_GAP * scale;
    double width = 1.06 * widest(self, G_STRUCT_OFFSET(Row, equation)) + values;
    gboolean in_full = width <= room;

    width = fmax(in_full ? width : widest(self, G_STRUCT_OFFSET(Row, name)) + values, least);
    if (self->rows->len == 0 || width > room)
        return;
    if (context->view) /* so that it does not change with every value */
        width = fmax(width, fmin(LEAST_TABLE_WIDTH * scale, room));
    for (guint i = 0; i < self->rows->len; i++)
        draw_row(self, &g_array_index(self->rows, Row, i), in_full, left, left + width);

    double y = g_array_index(self->rows, Row, self->rows->len - 1).y - HEADING_HEIGHT * scale;
    if (context->view && y - HEADING_HEIGHT * scale < context->view->top)
        return;
    if (context->value)
        add_label(self->scene, context, CW_STYLE_CAPTION, (CwPoint){left + width, y}, 1, heading);
    if (is_named)
        add_label(self->scene, context, CW_STYLE_LIT_LABEL, (CwPoint){left, y}, 0, name);
}

/* The value of the lit part's Sᵢ, near its highest vertex. */
static void draw_branches_note(const Table *self)
{
    CwSpan lit = self->context->lit;
    const CwPoint *points = self->layout->points[self->span.component];
    guint i = lit.component == self->span.component ? cw_trunk_find_part(self->trunk, lit.last) : 0;
    guint highest = lit.after + 1;

    if (i == 0 || cw_trunk_is_bare(self->trunk, i) ||
        lit.after != cw_trunk_edge(self->trunk, i - 1))
        return;
    for (guint k = highest; k < lit.last; k++)
        if (points[k].y < points[highest].y)
            highest = k;
    g_autofree char *text = g_strdup_printf(
        "$S_{%s%u} = %s$", self->prefix, i,
        cw_context_value(self->context, (CwSpan){lit.component, lit.after, lit.last - 1}));
    cw_draw_note(self->scene, self->scene, self->context, points[highest], text);
}

void cw_draw_table(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    if (context->view &&
        (context->zoom < ZOOM_FOR_TABLE || layout->bounds.right > context->view->right))
        return;

    CwSpan span = cw_context_span(context, layout->position, context->current);
    const CwTree *row = cw_position_row(layout->position, span.component);
    g_autoptr(GArray) trunk = cw_row_trunk(row, span.after, span.last);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    g_autofree char *prefix = cw_context_prefix(context, layout->position, span);
    Table self = {scene, layout, context, span, trunk, rows, prefix};

    g_array_set_clear_func(rows, clear_row);
    choose_rows(&self);
    draw_rows(&self);
    if (context->value)
        draw_branches_note(&self);
}

/* Half the way to the nearer neighbour, on either side. */
static double room_under(const CwLayout *layout, guint c)
{
    double x = layout->points[c][0].x;

    return fmin(c > 0 ? x - layout->points[c - 1][0].x : G_MAXDOUBLE,
                c + 1 < layout->position->count ? layout->points[c + 1][0].x - x : G_MAXDOUBLE);
}

static void draw_names(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    double scale = scene->text_scale;

    for (guint c = 0; c < layout->position->count; c++) {
        CwPoint at = {layout->points[c][0].x, 14 + 16 * scale};
        CwStyle style = c == context->current ? CW_STYLE_LIT_LABEL : CW_STYLE_LABEL;
        double room = room_under(layout, c) - 8 * scale;

        if (room < 20 * scale ||
            (context->view && !cw_rect_meets(*context->view, cw_rect_around(at, at, 2 * CW_UNIT))))
            continue;
        g_autofree char *name = g_strdup_printf("$G_{%u}$", c + 1);
        g_autofree char *full =
            context->value
                ? g_strdup_printf("$G_{%u} = %s$", c + 1,
                                  cw_context_value(context, cw_position_whole(layout->position, c)))
                : NULL;
        const char *text =
            full && cw_context_width(context, scene, CW_STYLE_LIT_LABEL, full) <= room ? full
                                                                                       : name;

        if (cw_context_width(context, scene, style, text) <= room)
            add_label(scene, context, style, at, 0.5, text)->target =
                (CwTarget){CW_TARGET_COMPONENT, {c, 0}};
    }
}

guint cw_count_captions(const CwPosition *position)
{
    gboolean has_label = FALSE;

    for (guint c = 0; c < position->count && !has_label; c++)
        has_label = cw_position_label(position, c) != NULL;
    return (position->count > 1 || position->rules.set->has_cycles ? 1U : 0U) +
           (has_label ? 1U : 0U);
}

/* A label that would run into the one before goes a line lower. */
void cw_draw_captions(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    double scale = scene->text_scale;
    double right = -G_MAXDOUBLE;
    guint line = 0;

    if (layout->position->count > 1)
        draw_names(scene, layout, context);
    for (guint c = 0; c < layout->position->count; c++) {
        g_autofree char *text = cw_position_label(layout->position, c)
                                    ? cw_tex_quote(cw_position_label(layout->position, c))
                                    : NULL;
        double half =
            text ? cw_context_width(context, scene, CW_STYLE_TITLE, text) / 2 + 4 * scale : 0;
        double x = layout->points[c][0].x;

        if (!text)
            continue;
        line = x - half < right ? line + 1 : 0;
        right = fmax(right, x + half);
        add_label(scene, context, CW_STYLE_TITLE,
                  (CwPoint){x, 14 + scale * ((layout->position->count > 1 ? 44 : 14) + 20 * line)},
                  0.5, text);
    }
}

static gboolean is_covered(const CwShape *shape, CwRect box)
{
    CwPoint path[CW_MAX_PATH_POINTS];

    if (shape->kind == CW_SHAPE_TEXT)
        return cw_rect_meets(box, cw_shape_text_box(shape));
    if (shape->kind == CW_SHAPE_DOT)
        return cw_rect_meets(
            box, cw_rect_around(shape->a, shape->a, cw_style_info(shape->style)->size / 2));
    if (!cw_rect_meets(box, cw_rect_around(shape->a, shape->b,
                                           2 * (fabs(shape->bulge.x) + fabs(shape->bulge.y)))))
        return FALSE;
    for (guint i = cw_shape_flatten(shape, path); i-- > 1;)
        if (cw_rect_clip_line(box, &(CwPoint){path[i - 1].x, path[i - 1].y}, &path[i]))
            return TRUE;
    return FALSE;
}

static guint count_covered(const CwScene *scene, CwRect box)
{
    guint count = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        count += is_covered(cw_scene_shape(scene, i), box) ? 1 : 0;
    return count;
}

gboolean cw_scene_covers(const CwScene *scene, CwRect box)
{
    return count_covered(scene, box) > 0;
}

void cw_draw_note(CwScene *scene, const CwScene *under, const CwDrawContext *context, CwPoint near,
                  const char *text)
{
    static const CwPoint WAYS[] = {{1, 0}, {-1, 0}, {0, -1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
    double scale = scene->text_scale;
    CwPoint half = {cw_context_width(context, scene, CW_STYLE_NOTE, text) / 2 + 8 * scale,
                    20 * scale};
    CwPoint best = near;
    guint least = G_MAXUINT;

    for (guint i = 0; i < 6 * G_N_ELEMENTS(WAYS) && least > 0; i++) {
        CwPoint way = WAYS[i % G_N_ELEMENTS(WAYS)];
        guint ring = i / (guint)G_N_ELEMENTS(WAYS);
        double gap = 20 + ring * ring * 14 * scale;
        CwPoint at = {near.x + way.x * (half.x + gap), near.y + way.y * (half.y + gap)};

        if (context->view) {
            at.x = fmax(fmin(at.x, context->view->right - half.x), context->view->left + half.x);
            at.y = fmax(fmin(at.y, context->view->bottom - half.y), context->view->top + half.y);
        }
        CwRect box = {at.x - half.x, at.y - half.y, at.x + half.x, at.y + half.y};
        guint cost = cw_rect_meets(box, cw_rect_around(near, near, 8)) ? G_MAXUINT - 1
                                                                       : count_covered(under, box);
        if (cost < least) {
            least = cost;
            best = at;
        }
    }
    add_label(scene, context, CW_STYLE_NOTE, best, 0.5, text)->backed = TRUE;
}
