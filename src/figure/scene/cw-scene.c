#include "cw-scene.h"

#include <math.h>
#include <string.h>

static void clear_shape(gpointer data)
{
    g_free(((CwShape *)data)->text);
}

CwScene *cw_scene_new(void)
{
    CwScene *self = g_new(CwScene, 1);

    self->shapes = g_array_new(FALSE, FALSE, sizeof(CwShape));
    g_array_set_clear_func(self->shapes, clear_shape);
    self->text_scale = 1;
    return self;
}

CwScene *cw_scene_new_like(const CwScene *other)
{
    CwScene *self = cw_scene_new();

    self->text_scale = other->text_scale;
    return self;
}

void cw_scene_free(CwScene *self)
{
    g_array_unref(self->shapes);
    g_free(self);
}

CwShape *cw_scene_add(CwScene *self, CwShapeKind kind, CwStyle style, CwPoint a, CwPoint b)
{
    CwShape shape = {.kind = kind, .style = style, .colour = CW_BLUE, .a = a, .b = b};

    g_array_append_val(self->shapes, shape);
    return cw_scene_shape(self, self->shapes->len - 1);
}

CwShape *cw_scene_add_text(CwScene *self, CwStyle style, CwPoint at, double align,
                           const char *format, ...)
{
    CwShape *shape = cw_scene_add(self, CW_SHAPE_TEXT, style, at, at);
    va_list arguments;

    va_start(arguments, format);
    shape->text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    shape->align = align;
    shape->size = cw_style_info(style)->size * self->text_scale;
    return shape;
}

void cw_scene_merge(CwScene *self, CwScene *other, CwPoint shift)
{
    for (guint i = 0; i < other->shapes->len; i++) {
        CwShape shape = *cw_scene_shape(other, i);

        shape.a = (CwPoint){shape.a.x + shift.x, shape.a.y + shift.y};
        shape.b = (CwPoint){shape.b.x + shift.x, shape.b.y + shift.y};
        g_array_append_val(self->shapes, shape);
        cw_scene_shape(other, i)->text = NULL;
    }
    g_array_set_size(other->shapes, 0);
}

CwPoint cw_pip_offset(guint spot, guint index)
{
    /* Pips come in opposite pairs, and an odd one goes in the middle. */
    static const int PAIRS[4][2] = {{1, -1}, {1, 1}, {1, 0}, {0, 1}};
    int side = index % 2 ? -1 : 1;

    if (spot % 2 && index == spot - 1)
        return (CwPoint){0, 0};
    const int *pair = PAIRS[index / 2];
    return (CwPoint){10.2 * side * pair[0], 10.2 * side * pair[1]};
}

static double distance_between(CwPoint a, CwPoint b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* The foot of the stem. While an edge grows it is shorter than its stem. */
static CwPoint corner_of(const CwShape *self)
{
    return (CwPoint){self->b.x, self->b.y + MIN(self->stem, 0.85 * (self->a.y - self->b.y))};
}

static gboolean is_bent(const CwShape *self)
{
    return corner_of(self).y > self->b.y && fabs(self->a.x - self->b.x) >= 0.5;
}

static void round_off(CwPoint from, CwPoint corner, CwPoint to, double radius, CwPoint turn[3])
{
    turn[0] = cw_point_mix(corner, from, radius / distance_between(corner, from));
    turn[1] = corner;
    turn[2] = cw_point_mix(corner, to, radius / distance_between(corner, to));
}

/* The elbow is where the slope meets a line that passes over a, a little lower than the corner. */
gboolean cw_shape_elbow(const CwShape *self, CwPoint elbow[3])
{
    const double clearance = 0.75;
    CwPoint corner = corner_of(self);
    double width = self->a.x - corner.x;
    double rise = self->a.y - corner.y;

    if (self->slope <= 0 || !is_bent(self) || self->slope * width <= 1.05 * rise)
        return FALSE;

    double run = clearance * rise / (self->slope - (1 - clearance) * rise / width);
    CwPoint at = {self->a.x - run, self->a.y - run * self->slope};
    double room = MIN(0.7 * distance_between(self->a, at), distance_between(at, corner) / 2);

    round_off(self->a, at, corner, MIN(self->radius, room), elbow);
    return TRUE;
}

gboolean cw_shape_bend(const CwShape *self, CwPoint bend[3])
{
    CwPoint elbow[3];

    if (!is_bent(self))
        return FALSE;

    CwPoint from = cw_shape_elbow(self, elbow) ? elbow[2] : self->a;
    CwPoint corner = corner_of(self);
    double room = MIN(corner.y - self->b.y, distance_between(from, corner));

    round_off(from, corner, self->b, MIN(self->radius, room), bend);
    return TRUE;
}

/* A loop opens sideways, and so does an edge whose ends are close for its bulge. */
gboolean cw_shape_curve(const CwShape *self, CwPoint controls[2])
{
    CwPoint chord = {self->b.x - self->a.x, self->b.y - self->a.y};
    CwPoint lift = {self->bulge.x * 4 / 3, self->bulge.y * 4 / 3};
    double length = hypot(chord.x, chord.y);
    double inset =
        length > 0 ? fmax(0.3 - 0.5 * hypot(self->bulge.x, self->bulge.y) / length, -1) : 0;
    CwPoint along = length > 0 ? (CwPoint){chord.x * inset, chord.y * inset}
                               : (CwPoint){lift.y * 0.85, -lift.x * 0.85};

    controls[0] = (CwPoint){self->a.x + lift.x + along.x, self->a.y + lift.y + along.y};
    controls[1] = (CwPoint){self->b.x + lift.x - along.x, self->b.y + lift.y - along.y};
    return fabs(lift.x) + fabs(lift.y) > 0;
}

static guint flatten_curve(const CwShape *self, const CwPoint controls[2],
                           CwPoint path[CW_MAX_PATH_POINTS])
{
    for (guint i = 0; i < CW_MAX_PATH_POINTS; i++) {
        double t = i / (CW_MAX_PATH_POINTS - 1.0);
        CwPoint middle = cw_point_mix(controls[0], controls[1], t);

        path[i] = cw_point_mix(cw_point_mix(cw_point_mix(self->a, controls[0], t), middle, t),
                               cw_point_mix(middle, cw_point_mix(controls[1], self->b, t), t), t);
    }
    return CW_MAX_PATH_POINTS;
}

/* Returns the number of points that it has written. */
static guint flatten_turn(const CwPoint turn[3], CwPoint *path)
{
    const guint segments = 4;

    for (guint i = 0; i <= segments; i++) {
        double t = (double)i / segments;

        path[i] =
            cw_point_mix(cw_point_mix(turn[0], turn[1], t), cw_point_mix(turn[1], turn[2], t), t);
    }
    return segments + 1;
}

guint cw_shape_flatten(const CwShape *self, CwPoint path[CW_MAX_PATH_POINTS])
{
    CwPoint turn[3];
    guint count = 0;

    if (cw_shape_curve(self, turn))
        return flatten_curve(self, turn, path);

    path[count++] = self->a;
    if (cw_shape_elbow(self, turn))
        count += flatten_turn(turn, path + count);
    if (cw_shape_bend(self, turn))
        count += flatten_turn(turn, path + count);
    path[count++] = self->b;
    return count;
}

CwRect cw_shape_line_box(const CwShape *self)
{
    CwRect box = cw_rect_around(self->a, self->b, 0);
    CwPoint path[CW_MAX_PATH_POINTS];

    for (guint i = fabs(self->bulge.x) + fabs(self->bulge.y) > 0 ? cw_shape_flatten(self, path) : 0;
         i-- > 0;)
        box = cw_rect_union(box, cw_rect_around(path[i], path[i], 0));
    return box;
}

CwRect cw_shape_text_box(const CwShape *self)
{
    double half = self->size * (strstr(self->text, "\\frac") ? 1.1 : 0.65);

    return (CwRect){self->a.x - self->width * self->align, self->a.y - half,
                    self->a.x + self->width * (1 - self->align), self->a.y + half};
}

static double distance_to_line(CwPoint point, CwPoint a, CwPoint b)
{
    double length = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    double t =
        length > 0 ? ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / length : 0;
    CwPoint nearest = cw_point_mix(a, b, CLAMP(t, 0, 1));

    return hypot(point.x - nearest.x, point.y - nearest.y);
}

double cw_shape_distance(const CwShape *self, CwPoint point)
{
    CwPoint path[CW_MAX_PATH_POINTS];
    double nearest = G_MAXDOUBLE;

    for (guint i = cw_shape_flatten(self, path); i-- > 1;)
        nearest = fmin(nearest, distance_to_line(point, path[i - 1], path[i]));
    return nearest;
}

/* The area in which a point hits a shape that is neither a line nor a dot. */
static CwRect area_of(const CwShape *shape)
{
    if (shape->kind == CW_SHAPE_TEXT)
        return cw_shape_text_box(shape);
    return cw_rect_around(shape->a, shape->b, 0);
}

CwTarget cw_scene_hit(const CwScene *self, CwPoint point, double reach)
{
    CwTarget found = {0};
    double nearest = reach;

    for (guint i = 0; i < self->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(self, i);
        double distance = reach;

        if (shape->target.kind == CW_TARGET_NONE)
            continue;
        if (shape->kind == CW_SHAPE_LINE || shape->kind == CW_SHAPE_DOT)
            distance = cw_shape_distance(shape, point);
        else if (cw_rect_meets(area_of(shape), cw_rect_around(point, point, 0)))
            distance = cw_target_colour(shape->target) ? -2 * reach : reach * 0.99;
        if (shape->kind == CW_SHAPE_DOT && distance < reach)
            distance -= reach;
        if (distance < nearest) {
            nearest = distance;
            found = shape->target;
            if (shape->kind == CW_SHAPE_DOMINO && point.x > (shape->a.x + shape->b.x) / 2)
                found.kind = CW_TARGET_RIGHT_SPOT;
        }
    }
    return found;
}

gboolean cw_scene_locate(const CwScene *self, CwTarget target, CwPoint *point)
{
    gboolean right = target.kind == CW_TARGET_RIGHT_SPOT;

    if (right)
        target.kind = CW_TARGET_LEFT_SPOT;
    for (guint i = 0; i < self->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(self, i);

        if (cw_target_equal(shape->target, target)) {
            *point = cw_shape_middle(shape);
            if (shape->kind == CW_SHAPE_TEXT)
                point->x += shape->width * (0.5 - shape->align);
            if (shape->stem > 0)
                *point = (CwPoint){shape->b.x, shape->b.y + shape->stem * 0.7};
            if (shape->kind == CW_SHAPE_DOMINO)
                point->x += (right ? 1 : -1) * CW_DOMINO_WIDTH / 4;
            return TRUE;
        }
    }
    return FALSE;
}

/* Narrows the range of t in which from + t·(to − from) lies between low and high. */
static void clip_axis(double from, double to, double low, double high, double range[2])
{
    if (fabs(to - from) < 1e-9) {
        range[1] = from < low || from > high ? -1 : range[1];
        return;
    }
    double first = (low - from) / (to - from);
    double second = (high - from) / (to - from);
    range[0] = MAX(range[0], MIN(first, second));
    range[1] = MIN(range[1], MAX(first, second));
}

gboolean cw_rect_clip_line(CwRect rect, CwPoint *a, CwPoint *b)
{
    double range[2] = {0, 1};
    CwPoint start = *a;

    clip_axis(a->x, b->x, rect.left, rect.right, range);
    clip_axis(a->y, b->y, rect.top, rect.bottom, range);
    if (range[0] > range[1])
        return FALSE;
    *a = cw_point_mix(start, *b, range[0]);
    *b = cw_point_mix(start, *b, range[1]);
    return TRUE;
}
