/* A figure as a list of shapes, back to front, with y down. The same scene is painted on the
 * screen, hit-tested, and exported in every format. */
#pragma once

#include "cw-forest.h"
#include "cw-style.h"

#define CW_DOMINO_WIDTH 84.0
#define CW_DOMINO_HEIGHT 42.0

typedef struct {
    double x, y;
} CwPoint;

typedef struct {
    double left, top, right, bottom;
} CwRect;

typedef enum {
    CW_SHAPE_LINE,      /* from a to b, or bent as `stem` says */
    CW_SHAPE_DOT,       /* at a */
    CW_SHAPE_BOX,       /* filled and rounded, with corners a and b */
    CW_SHAPE_DELIMITER, /* the bracket or bar in `text`, as tall as from a down to b */
    CW_SHAPE_DOMINO,    /* with its top left at a */
    CW_SHAPE_TEXT,      /* TeX, as in cw-tex.h, with its axis through a */
} CwShapeKind;

/* What pointing at a shape means. */
typedef enum {
    CW_TARGET_NONE,
    CW_TARGET_VERTEX,
    CW_TARGET_EDGE,
    CW_TARGET_POINT, /* a loose vertex of a graph, or one on the ground, by a count */
    CW_TARGET_LOOSE, /* an edge that is not joined to the ground */
    CW_TARGET_LEFT_SPOT,
    CW_TARGET_RIGHT_SPOT,
    CW_TARGET_PART,      /* the label of the Mᵢ that ends with this edge */
    CW_TARGET_BRANCH,    /* the label of the branch that starts with this edge */
    CW_TARGET_COMPONENT, /* the label under a tree */
    CW_TARGET_ROW_END,   /* the place to add a domino */

    /* A colour to give this edge. They are in the order of CwColour, and cover all else. */
    CW_TARGET_BLUE_SWATCH,
    CW_TARGET_RED_SWATCH,
    CW_TARGET_GREEN_SWATCH,
} CwTargetKind;

typedef struct {
    CwTargetKind kind;
    CwPlace place;
} CwTarget;

typedef struct {
    CwShapeKind kind;
    CwStyle style;
    CwColour colour;
    CwPoint a, b;
    double stem;   /* an edge that leans ends with an upright stretch this long */
    double radius; /* the turn into the stem starts this far from the corner */
    double slope; /* with a stem: it leaves a this steeply, and then levels off; 0 if it need not */
    CwPoint bulge; /* a curved line has its middle this far from the midpoint of a and b */
    double fade;   /* 0 is opaque */
    CwInk ink;     /* in place of that of its style, unless this is CW_INK_OWN */
    guint group;   /* the shapes of one picture in an equation share a number; 0 is none */
    CwTarget target;
    CwDomino domino;
    char *text;
    double align;    /* of text: 0 starts at a, 0.5 is centred on it, 1 ends there */
    double size;     /* of the font of text */
    double width;    /* of the text, if it has been measured */
    gboolean backed; /* text covers what is behind it */
} CwShape;

static inline CwInk cw_shape_ink(const CwShape *self, const CwTheme *theme)
{
    return self->ink != CW_INK_OWN ? self->ink : cw_theme_ink(theme, self->style, self->colour);
}

/* A half domino shows a spot above CW_MAX_PIPS as a numeral, with no pips. */
#define CW_MAX_PIPS 9U
static inline guint cw_count_pips(guint32 spot)
{
    return spot <= CW_MAX_PIPS ? spot : 0;
}

/* Where a pip of a spot is, from the centre of its half domino. */
CwPoint cw_pip_offset(guint spot, guint index);

typedef struct {
    GArray *shapes;
    double text_scale; /* by how much text that is added is larger than its style says */
} CwScene;

CwScene *cw_scene_new(void);

/* An empty scene with the same scale of text. */
CwScene *cw_scene_new_like(const CwScene *other);
void cw_scene_free(CwScene *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwScene, cw_scene_free)

static inline CwShape *cw_scene_shape(const CwScene *self, guint index)
{
    return &g_array_index(self->shapes, CwShape, index);
}

/* Adding a shape or a text returns the new shape, which may move when the next is added. */
CwShape *cw_scene_add(CwScene *self, CwShapeKind kind, CwStyle style, CwPoint a, CwPoint b);
CwShape *cw_scene_add_text(CwScene *self, CwStyle style, CwPoint at, double align,
                           const char *format, ...) G_GNUC_PRINTF(5, 6);

/* Moves all shapes of `other` into `self`, shifted. */
void cw_scene_merge(CwScene *self, CwScene *other, CwPoint shift);

/* The turn of a line with a stem. The line runs from a to bend[0], on a quadratic curve about
 * bend[1] to bend[2], and on to b. FALSE if the line is straight. */
gboolean cw_shape_bend(const CwShape *self, CwPoint bend[3]);

/* The turn before that, in the same form, at which a line with a slope levels off. FALSE if it has
 * none. */
gboolean cw_shape_elbow(const CwShape *self, CwPoint elbow[3]);

/* The two control points of a line with a bulge, which is a cubic curve. FALSE for any other. */
gboolean cw_shape_curve(const CwShape *self, CwPoint controls[2]);

/* The smallest rectangle around the path of any line. */
CwRect cw_shape_line_box(const CwShape *self);

/* Approximates any line by straight segments. Returns the number of points. */
#define CW_MAX_PATH_POINTS 13
guint cw_shape_flatten(const CwShape *self, CwPoint path[CW_MAX_PATH_POINTS]);

double cw_shape_distance(const CwShape *self, CwPoint point);

/* An estimate of the box of a text shape, which needs no painter. */
CwRect cw_shape_text_box(const CwShape *self);

/* The nearest target within `reach` of a point. A vertex wins over the edges that meet there. */
CwTarget cw_scene_hit(const CwScene *self, CwPoint point, double reach);

/* The middle of the shape, or of the stem of the edge, with this target; FALSE if there is none. */
gboolean cw_scene_locate(const CwScene *self, CwTarget target, CwPoint *point);

/* The colour of a swatch; 0 for any other target. */
static inline CwColour cw_target_colour(CwTarget target)
{
    return target.kind >= CW_TARGET_BLUE_SWATCH ? target.kind - CW_TARGET_BLUE_SWATCH + CW_BLUE : 0;
}

static inline gboolean cw_target_equal(CwTarget a, CwTarget b)
{
    return a.kind == b.kind && cw_place_equal(a.place, b.place);
}

static inline CwPoint cw_point_mix(CwPoint a, CwPoint b, double t)
{
    return (CwPoint){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

static inline CwPoint cw_shape_middle(const CwShape *self)
{
    return (CwPoint){(self->a.x + self->b.x) / 2 + self->bulge.x,
                     (self->a.y + self->b.y) / 2 + self->bulge.y};
}

static inline CwRect cw_rect_grow(CwRect box, double margin)
{
    return (CwRect){box.left - margin, box.top - margin, box.right + margin, box.bottom + margin};
}

static inline CwRect cw_rect_around(CwPoint a, CwPoint b, double margin)
{
    return cw_rect_grow((CwRect){MIN(a.x, b.x), MIN(a.y, b.y), MAX(a.x, b.x), MAX(a.y, b.y)},
                        margin);
}

static inline CwRect cw_rect_union(CwRect a, CwRect b)
{
    return (CwRect){MIN(a.left, b.left), MIN(a.top, b.top), MAX(a.right, b.right),
                    MAX(a.bottom, b.bottom)};
}

static inline gboolean cw_rect_meets(CwRect a, CwRect b)
{
    return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

static inline gboolean cw_rect_holds(CwRect a, CwRect b)
{
    return a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
}

/* Cuts a line down to its part within a rectangle; FALSE if there is none. */
gboolean cw_rect_clip_line(CwRect rect, CwPoint *a, CwPoint *b);
