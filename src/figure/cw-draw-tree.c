#include "cw-draw.h"

#include "cw-write-value.h"
#include <glib/gi18n.h>
#include <math.h>

/* The zooms below which detail goes */

#define ZOOM_FOR_VERTICES 0.2
#define ZOOM_FOR_EDGES 0.1
#define MAX_DETAILED_EDGES 700

#define FADE 0.72

/* One component being drawn. */
typedef struct {
    CwScene *back; /* what lies behind the ground */
    CwScene *scene;
    const CwLook *look;
    const CwRow *row;
    const CwPoint *points;
    guint component;
    gboolean small;
    CwSpan span;     /* that is decomposed */
    GArray *trunk;   /* of that span */
    GArray *visible; /* the edges in view */
} Tree;

static gboolean zoomed_to(const CwLook *look, double zoom)
{
    return look->zoom <= 0 || look->zoom >= zoom;
}

static gboolean in_view(const CwLook *look, CwPoint a, CwPoint b, double margin)
{
    return !look->view || cw_rect_meets(*look->view, cw_rect_around(a, b, margin));
}

static CwShape *add_edge(const Tree *self, CwStyle style, guint edge)
{
    return cw_scene_add(style <= CW_STYLE_HALO ? self->back : self->scene, CW_SHAPE_LINE, style,
                        self->points[self->row->parent[edge]], self->points[edge]);
}

static guint visible_edge(const Tree *self, guint i)
{
    return g_array_index(self->visible, guint, i);
}

static double fade_of(const Tree *self, guint edge)
{
    CwPlace place = {self->component, edge};

    if (self->look->strings)
        return edge > 0 && self->look->strings[edge] > self->look->step ? 0.9 : 0;
    return edge > 0 &&
                   (cw_span_holds(self->look->faded, place) || !cw_span_holds(self->span, place))
               ? FADE
               : 0;
}

static gboolean is_lit(const Tree *self, guint edge)
{
    if (self->look->strings)
        return self->look->strings[edge] == self->look->step;
    return cw_span_holds(self->look->lit, (CwPlace){self->component, edge});
}

static void draw_backgrounds(const Tree *self)
{
    for (guint i = 0; i < self->visible->len && self->look->decomposition; i++) {
        guint part = cw_trunk_find_part(self->trunk, visible_edge(self, i));

        if (part > 0)
            add_edge(self, part % 2 ? CW_STYLE_TINT_ODD : CW_STYLE_TINT_EVEN,
                     visible_edge(self, i));
    }
    for (guint i = 0; i < self->visible->len; i++)
        if (is_lit(self, visible_edge(self, i)))
            add_edge(self, CW_STYLE_LIT, visible_edge(self, i));
    if (self->look->hovered.component == self->component && self->look->hovered.edge > 0)
        add_edge(self, CW_STYLE_HALO, self->look->hovered.edge)->fade = 0.45;
    if (self->look->selected.component == self->component && self->look->selected.edge > 0)
        add_edge(self, CW_STYLE_HALO, self->look->selected.edge);
}

static void draw_edges(const Tree *self)
{
    for (guint i = 0; i < self->visible->len; i++) {
        guint edge = visible_edge(self, i);
        CwStyle style = self->small ? CW_STYLE_SMALL_BRANCH : CW_STYLE_BRANCH;
        CwShape *shape = add_edge(self, cw_row_on_trunk(self->row, edge) ? style + 1 : style, edge);

        shape->colour = cw_row_colour(self->row, edge);
        shape->fade = fade_of(self, edge);
        shape->target = (CwTarget){CW_TARGET_EDGE, {self->component, edge}};
    }
}

static void draw_vertex(const Tree *self, guint vertex)
{
    CwPoint point = self->points[vertex];

    if (!in_view(self->look, point, point, CW_UNIT))
        return;
    CwShape *shape =
        cw_scene_add(self->scene, CW_SHAPE_DOT,
                     self->small ? CW_STYLE_SMALL_VERTEX : CW_STYLE_VERTEX, point, point);
    shape->fade = fade_of(self, vertex);
    shape->target = (CwTarget){CW_TARGET_VERTEX, {self->component, vertex}};
}

/* A number goes to the left of its edge, near the top, where the edges of a fan are apart. */
static void draw_number(const Tree *self, guint edge)
{
    CwPoint foot = self->points[self->row->parent[edge]];
    CwPoint top = self->points[edge];
    gboolean upright = fabs(top.x - foot.x) < 1;
    double length = MAX(hypot(top.x - foot.x, top.y - foot.y), 1);
    CwPoint at = cw_point_mix(top, foot, upright ? 0.45 : MIN(0.5, 27 / length));

    if (upright)
        at.x -= 7.5;
    else /* beneath a steep edge; above a shallow one, as its neighbour runs close below it */
        at = foot.x - top.x > 1.5 * CW_UNIT ? (CwPoint){at.x + 4, at.y - 11}
                                            : (CwPoint){at.x - 3, at.y + 9};
    if (in_view(self->look, at, at, CW_UNIT))
        cw_scene_add_text(self->scene, CW_STYLE_NUMBER,
                          (CwPoint){round(at.x / 1.5) * 1.5, round(at.y / 1.5) * 1.5}, 1, "%u",
                          edge)
            ->fade = fade_of(self, edge);
}

static void draw_label(const Tree *self, guint i, double right)
{
    guint after = cw_trunk_edge(self->trunk, i - 1);
    guint edge = cw_trunk_edge(self->trunk, i);
    CwPoint at = {self->points[0].x + 30, (self->points[after].y + self->points[edge].y) / 2};
    CwSpan part = {self->component, after, edge};
    CwStyle style = cw_span_equal(part, self->look->lit) ? CW_STYLE_LIT_LABEL : CW_STYLE_LABEL;
    CwTarget target = {CW_TARGET_PART, {self->component, edge}};
    CwShape *shape = NULL;

    if (!in_view(self->look, at, (CwPoint){right, at.y}, CW_UNIT / 2))
        return;
    if (self->look->value) {
        g_autofree char *form = cw_write_literal_form(
            cw_row_colour(self->row, edge),
            cw_look_value(self->look, (CwSpan){self->component, after, edge - 1}));

        shape = cw_scene_add_text(
            self->scene, CW_STYLE_LABEL, (CwPoint){right, at.y}, 1, "$%s$",
            cw_look_value(self->look, (CwSpan){self->component, after, self->span.last}));
        shape->max_width = 78;
        shape->target = target;
        shape = cw_scene_add_text(self->scene, style, at, 0, "$M_{%u} = %s$", i, form);
    } else {
        shape = cw_scene_add_text(self->scene, style, at, 0, "$M_{%u}$", i);
    }
    shape->max_width = right - at.x - 88;
    shape->target = target;
}

/* The value of the lit part's Sᵢ, over its highest vertex, where nothing else is. */
static void draw_branches_label(const Tree *self)
{
    CwSpan lit = self->look->lit;
    guint i = lit.component == self->component ? cw_trunk_find_part(self->trunk, lit.last) : 0;
    guint highest = lit.after + 1;

    if (i == 0 || cw_trunk_is_bare(self->trunk, i) ||
        lit.after != cw_trunk_edge(self->trunk, i - 1))
        return;
    for (guint k = highest; k < lit.last; k++)
        if (self->row->depth[k] > self->row->depth[highest])
            highest = k;
    CwPoint at = {self->points[highest].x - 26, self->points[highest].y - 4};
    cw_scene_add_text(self->scene, CW_STYLE_LABEL, at, 1, "$S_{%u} = %s$", i,
                      cw_look_value(self->look, (CwSpan){lit.component, lit.after, lit.last - 1}))
        ->backed = TRUE;
}

static void draw_labels(const Tree *self)
{
    double right = self->points[0].x + CW_LABELS_WIDTH;

    for (guint i = 1; i < self->trunk->len; i++)
        draw_label(self, i, right);
    if (self->look->value && self->trunk->len > 1) {
        cw_scene_add_text(self->scene, CW_STYLE_CAPTION,
                          (CwPoint){right, self->points[self->span.last].y - 3}, 1, "%s",
                          _("value from here up"));
        draw_branches_label(self);
    }
}

static void draw_tree(Tree *self)
{
    g_autoptr(GArray) trunk = cw_row_trunk(self->row, self->span.after, self->span.last);

    self->trunk = trunk;
    draw_backgrounds(self);
    draw_edges(self);
    draw_vertex(self, 0);
    for (guint i = 0; i < self->visible->len && zoomed_to(self->look, ZOOM_FOR_VERTICES); i++)
        draw_vertex(self, visible_edge(self, i));
    if (!zoomed_to(self->look, CW_ZOOM_FOR_TEXT))
        return;
    for (guint i = 0; i < self->visible->len && self->look->numbers; i++)
        draw_number(self, visible_edge(self, i));
    if (self->look->decomposition)
        draw_labels(self);
}

/* FALSE as soon as more edges are in view than can be drawn in full within a frame. */
static gboolean find_visible(const Tree *self, guint *total)
{
    const CwLook *look = self->look;

    for (guint k = 1; k <= self->row->length; k++)
        if (in_view(look, self->points[self->row->parent[k]], self->points[k], CW_UNIT / 2)) {
            g_array_append_val(self->visible, k);
            if (look->view && ++*total > MAX_DETAILED_EDGES)
                return FALSE;
        }
    return TRUE;
}

void cw_draw_trees(CwScene *scene, const CwLayout *layout, const CwLook *look, double left,
                   double right)
{
    g_autoptr(CwScene) front = cw_scene_new();
    guint before = scene->shapes->len;
    guint total = 0;
    gboolean detailed = zoomed_to(look, ZOOM_FOR_EDGES);

    for (guint c = 0; c < layout->position->count && detailed; c++) {
        g_autoptr(GArray) visible = g_array_new(FALSE, FALSE, sizeof(guint));
        Tree tree = {scene,
                     front,
                     look,
                     layout->position->rows[c],
                     layout->points[c],
                     c,
                     layout->unit < CW_UNIT,
                     cw_look_span(look, layout->position, c),
                     NULL,
                     visible};
        CwRect box = layout->boxes[c];

        detailed = find_visible(&tree, &total);
        if (detailed && (visible->len > 0 || in_view(look, (CwPoint){box.left, box.top},
                                                     (CwPoint){box.right, box.bottom}, CW_UNIT)))
            draw_tree(&tree);
    }
    if (!detailed)
        g_array_set_size(scene->shapes, before);
    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_GROUND, (CwPoint){left, 0}, (CwPoint){right, 0});
    if (detailed)
        cw_scene_merge(scene, front, (CwPoint){0, 0});
    else
        cw_draw_distant_trees(scene, layout, look);
}
