#include "cw-draw.h"

/* Detail goes below this zoom, or with more edges in view. */
#define ZOOM_FOR_EDGES 0.1
#define MAX_DETAILED_EDGES 700

#define DIGIT_WIDTH 0.6
#define LEAST_GAP 4.0    /* in pixels, from a number to the middle of its edge */
#define NAMED_GAP 8.0    /* more, to clear the halo of a named move */
#define NUMBER_DROP 0.33 /* from the top of its edge, in levels */

/* One component being drawn. */
typedef struct {
    CwScene *back; /* what lies behind the ground */
    CwScene *scene;
    const CwDrawContext *context;
    const CwLayout *layout;
    const CwTree *tree;
    const CwPoint *points;
    guint component;
    gboolean small;
    GArray *visible; /* the edges in view */
} Visit;

static gboolean in_view(const CwDrawContext *context, CwPoint a, CwPoint b, double margin)
{
    return !context->view || cw_rect_meets(*context->view, cw_rect_around(a, b, margin));
}

static CwShape *add_edge(const Visit *self, CwScene *scene, CwStyle style, guint edge)
{
    return cw_layout_add_edge(self->layout, scene, style, (CwPlace){self->component, edge});
}

static guint visible_edge(const Visit *self, guint i)
{
    return g_array_index(self->visible, guint, i);
}

static double fade_of(const Visit *self, guint edge)
{
    CwPlace place = {self->component, edge};

    return edge > 0 && cw_span_holds(self->context->faded, place) ? CW_FADE : 0;
}

static gboolean is_named(const CwDrawContext *context, CwPlace edge)
{
    for (guint i = 0; i < context->named.count; i++)
        if (cw_place_equal(context->named.places[i], edge))
            return TRUE;
    return FALSE;
}

void cw_draw_halo(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                  CwPlace edge)
{
    gboolean is_selected = cw_place_equal(context->selected, edge);

    if (is_named(context, edge))
        cw_layout_add_edge(layout, scene, CW_STYLE_NAMED, edge);
    if (is_selected)
        cw_layout_add_edge(layout, scene, CW_STYLE_SELECTION, edge);
    if (is_selected || cw_place_equal(context->hovered, edge))
        cw_layout_add_edge(layout, scene, CW_STYLE_HALO, edge)->fade = is_selected ? 0 : 0.45;
}

static void draw_backgrounds(const Visit *self)
{
    cw_draw_bands(self->back, self->layout, self->context, self->component, self->visible);
    for (guint i = 0; i < self->visible->len; i++)
        cw_draw_halo(self->back, self->layout, self->context,
                     (CwPlace){self->component, visible_edge(self, i)});
}

static gboolean stands_out(const Visit *self, guint edge)
{
    return cw_layout_stands_out(self->layout, (CwPlace){self->component, edge});
}

static CwStyle style_of(const Visit *self, guint edge)
{
    if (stands_out(self, edge))
        return self->small ? CW_STYLE_SMALL_TRUNK : CW_STYLE_TRUNK;
    return self->small ? CW_STYLE_SMALL_BRANCH : CW_STYLE_BRANCH;
}

static void draw_edges(const Visit *self)
{
    for (guint i = 0; i < self->visible->len; i++) {
        guint edge = visible_edge(self, i);
        CwShape *shape = add_edge(self, self->scene, style_of(self, edge), edge);

        shape->fade = fade_of(self, edge);
        shape->target = (CwTarget){.kind = CW_TARGET_EDGE, .place = {self->component, edge}};
    }
}

static void draw_vertex(const Visit *self, guint vertex)
{
    CwPoint point = self->points[vertex];

    if (!in_view(self->context, point, point, CW_UNIT))
        return;
    CwShape *shape =
        cw_scene_add(self->scene, CW_SHAPE_DOT,
                     self->small ? CW_STYLE_SMALL_VERTEX : CW_STYLE_VERTEX, point, point);
    shape->fade = fade_of(self, vertex);
    shape->target = (CwTarget){.kind = CW_TARGET_VERTEX, .place = {self->component, vertex}};
}

double cw_digits_width(guint number)
{
    double width = DIGIT_WIDTH;

    for (; number >= 10; number /= 10)
        width += DIGIT_WIDTH;
    return width;
}

/* From a number of this size to the middle of its edge, which does not shrink without end either.
 */
static double gap_for(double size)
{
    return MAX(5.5, 0.22 * size);
}

static double pitch_for(guint edge, double size)
{
    return cw_digits_width(edge) * size + 1.7 * gap_for(size);
}

double cw_draw_pitch_for_numbers(const CwPosition *position, double text_scale)
{
    guint largest = 0;

    for (guint c = 0; c < position->count; c++) {
        CwPlace last = {c, cw_position_length(position, c)};

        largest = MAX(largest, MAX(last.edge, cw_position_number(position, last)));
    }
    return pitch_for(largest, CW_LEAST_TEXT * text_scale);
}

/* A number goes to the left of the stem of its edge, where nothing else can be. */
static void draw_number(const Visit *self, guint edge)
{
    double size = CW_LEAST_TEXT * self->scene->text_scale;
    guint name = self->tree->number[edge];
    CwPoint top = self->points[edge];
    /* On screen, lines and dots stop shrinking too. */
    double more =
        self->context->zoom > 0 ? MAX(LEAST_GAP / self->context->zoom - gap_for(size), 0) : 0;

    if (is_named(self->context, (CwPlace){self->component, edge}) &&
        pitch_for(name, size) + more + NAMED_GAP <= self->layout->pitch)
        more += NAMED_GAP;

    CwPoint at = {top.x - more - gap_for(size) * (stands_out(self, edge) ? 1.35 : 1),
                  top.y + NUMBER_DROP * self->layout->unit};

    if (!cw_context_fits(self->context,
                         pitch_for(name, size) + more <= self->layout->pitch + 0.01 &&
                             size <= 0.68 * self->layout->unit) ||
        !in_view(self->context, at, at, CW_UNIT))
        return;
    CwShape *number = cw_scene_add_text(self->scene, CW_STYLE_NUMBER, at, 1, "%u", name);
    number->width = cw_digits_width(name) * size;
    number->fade = fade_of(self, edge);
}

static void draw_tree(const Visit *self)
{
    draw_backgrounds(self);
    draw_edges(self);
    draw_vertex(self, 0);
    for (guint i = 0; i < self->visible->len; i++)
        draw_vertex(self, visible_edge(self, i));
    for (guint i = 0; i < self->visible->len && self->context->numbers; i++)
        draw_number(self, visible_edge(self, i));
}

/* FALSE as soon as more edges are in view than can be drawn in full within a frame. */
static gboolean find_visible(const Visit *self, guint *room)
{
    const CwDrawContext *context = self->context;

    for (guint k = 1; k <= self->tree->length; k++) {
        CwPoint foot = self->points[self->tree->parent[k]];

        /* A branch goes only up and to the left. */
        if (context->view &&
            (foot.y < context->view->top - CW_UNIT || foot.x < context->view->left - CW_UNIT)) {
            k = self->tree->last[k];
        } else if (in_view(context, foot, self->points[k], CW_UNIT / 2)) {
            g_array_append_val(self->visible, k);
            if ((*room)-- == 0)
                return FALSE;
        }
    }
    return TRUE;
}

gboolean cw_draw_position(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                          double left, double right)
{
    g_autoptr(CwScene) front = cw_scene_new_like(scene);
    guint before = scene->shapes->len;
    guint room = context->view ? MAX_DETAILED_EDGES : G_MAXUINT;
    gboolean detailed = !context->is_distant && cw_context_is_zoomed_to(context, ZOOM_FOR_EDGES);

    for (guint c = 0; c < layout->position->count && detailed; c++) {
        if (layout->curves[c]) {
            detailed = cw_draw_graph(scene, front, layout, c, context, &room);
            continue;
        }
        g_autoptr(GArray) visible = g_array_new(FALSE, FALSE, sizeof(guint));
        Visit visit = {.back = scene,
                       .scene = front,
                       .context = context,
                       .layout = layout,
                       .tree = cw_position_tree(layout->position, c),
                       .points = layout->points[c],
                       .component = c,
                       .small = layout->unit < CW_UNIT,
                       .visible = visible};
        CwRect box = layout->boxes[c];

        detailed = find_visible(&visit, &room);
        if (detailed && (visible->len > 0 || in_view(context, (CwPoint){box.left, box.top},
                                                     (CwPoint){box.right, box.bottom}, CW_UNIT)))
            draw_tree(&visit);
    }
    if (!detailed)
        g_array_set_size(scene->shapes, before);
    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_GROUND, (CwPoint){left, 0}, (CwPoint){right, 0});
    if (detailed)
        cw_scene_merge(scene, front, (CwPoint){0, 0});
    else
        cw_draw_distant_position(scene, layout, context);
    return detailed;
}
