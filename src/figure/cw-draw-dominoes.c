#include "cw-draw.h"

#include <math.h>

#define NUMBERS_HEIGHT 18.0
#define BRACKETS_HEIGHT 45.0

/* The part of one line of dominoes that is in view. */
typedef struct {
    CwScene *scene;
    const CwLook *look;
    const CwRow *row;
    CwSpan shown;
    CwPoint origin; /* of the first that is shown */
} Line;

static double left_of(const Line *self, guint edge)
{
    return self->origin.x + (edge - self->shown.after - 1) * CW_DOMINO_PITCH;
}

static double bottom_of(const Line *self)
{
    return self->origin.y + CW_DOMINO_HEIGHT + (self->look->numbers ? NUMBERS_HEIGHT : 0);
}

double cw_draw_dominoes_height(const CwLook *look)
{
    return CW_DOMINO_HEIGHT + (look->numbers ? NUMBERS_HEIGHT : 0) +
           (look->decomposition ? BRACKETS_HEIGHT : 0);
}

CwShape *cw_draw_domino(CwScene *scene, CwDomino domino, gboolean playable, CwPoint corner)
{
    CwShape *shape =
        cw_scene_add(scene, CW_SHAPE_DOMINO, playable ? CW_STYLE_PLAYABLE : CW_STYLE_BLOCKED,
                     corner, (CwPoint){corner.x + CW_DOMINO_WIDTH, corner.y + CW_DOMINO_HEIGHT});

    shape->domino = domino;
    shape->colour = cw_domino_colour(domino);
    return shape;
}

/* Cuts a span down to what is shown; FALSE if nothing is left. */
static gboolean clip_span(const Line *self, CwSpan *span)
{
    span->after = MAX(span->after, self->shown.after);
    span->last = MIN(span->last, self->shown.last);
    return span->component == self->shown.component && span->after < span->last;
}

static void draw_backing(const Line *self, CwSpan span, CwStyle style, double fade)
{
    double margin = style == CW_STYLE_HALO ? 4.5 : 6;

    if (clip_span(self, &span))
        cw_scene_add(self->scene, CW_SHAPE_BOX, style,
                     (CwPoint){left_of(self, span.after + 1) - margin, self->origin.y - margin},
                     (CwPoint){left_of(self, span.last) + CW_DOMINO_WIDTH + margin,
                               MAX(style == CW_STYLE_HALO ? 0 : bottom_of(self) - self->origin.y,
                                   CW_DOMINO_HEIGHT + margin) +
                                   self->origin.y})
            ->fade = fade;
}

static void draw_halo(const Line *self, CwPlace place, double fade)
{
    if (place.edge > 0)
        draw_backing(self, (CwSpan){place.component, place.edge - 1, place.edge}, CW_STYLE_HALO,
                     fade);
}

static void draw_one(const Line *self, guint k, CwSpan decomposed)
{
    const CwLook *look = self->look;
    CwPlace place = {self->shown.component, k};
    CwPoint corner = {left_of(self, k), self->origin.y};
    CwDomino domino = self->row->dominoes[k];
    gboolean filled =
        look->strings ? look->strings[k] <= look->step : cw_row_on_trunk(self->row, k);
    double fade = cw_span_holds(look->faded, place) || !cw_span_holds(decomposed, place) ? 0.7 : 0;

    if (look->strings && look->strings[k] == look->step)
        draw_backing(self, (CwSpan){place.component, k - 1, k}, CW_STYLE_LIT, 0);
    if (look->strings && filled)
        domino = cw_domino_at_level(2 * look->strings[k] - 1, cw_domino_colour(domino));
    CwShape *shape = cw_draw_domino(self->scene, domino, filled, corner);
    shape->fade = fade;
    shape->target = (CwTarget){CW_TARGET_LEFT_SPOT, place};
    if (look->numbers)
        cw_scene_add_text(
            self->scene, CW_STYLE_NUMBER,
            (CwPoint){corner.x + CW_DOMINO_WIDTH / 2, corner.y + CW_DOMINO_HEIGHT + 12}, 0.5, "%u",
            k)
            ->fade = fade;
}

static void draw_brackets(const Line *self, CwSpan decomposed)
{
    g_autoptr(GArray) trunk = cw_row_trunk(self->row, decomposed.after, decomposed.last);
    guint first = cw_trunk_find_part(trunk, MAX(self->shown.after, decomposed.after) + 1);
    double y = bottom_of(self) + 12;

    for (guint i = first; i > 0 && i < trunk->len; i++) {
        CwSpan part = {decomposed.component, cw_trunk_edge(trunk, i - 1), cw_trunk_edge(trunk, i)};
        CwTarget target = {CW_TARGET_PART, {part.component, part.last}};
        gboolean lit = cw_span_equal(part, self->look->lit);

        if (!clip_span(self, &part))
            break;
        CwPoint a = {left_of(self, part.after + 1), y};
        CwPoint b = {left_of(self, part.last) + CW_DOMINO_WIDTH, y};
        cw_scene_add(self->scene, CW_SHAPE_BRACKET, CW_STYLE_RULE, a, b)->target = target;
        CwShape *label = cw_scene_add_text(self->scene, lit ? CW_STYLE_LIT_LABEL : CW_STYLE_LABEL,
                                           (CwPoint){(a.x + b.x) / 2, y + 18}, 0.5, "$M_{%u}$", i);
        label->target = target;
        label->max_width = b.x - a.x;
    }
}

void cw_draw_dominoes(CwScene *scene, const CwPosition *position, CwSpan span, CwPoint origin,
                      const CwLook *look)
{
    Line line = {scene, look, position->rows[span.component], span, origin};
    CwSpan decomposed = cw_look_span(look, position, span.component);

    if (look->view) {
        double count = span.last - span.after;
        guint skipped =
            (guint)CLAMP(floor((look->view->left - origin.x) / CW_DOMINO_PITCH) - 1, 0, count);

        line.shown.last =
            span.after +
            (guint)CLAMP(ceil((look->view->right - origin.x) / CW_DOMINO_PITCH) + 1, 0, count);
        line.shown.after += skipped;
        line.origin.x += skipped * CW_DOMINO_PITCH;
    }
    if (line.shown.after >= line.shown.last)
        return;
    draw_backing(&line, look->lit, CW_STYLE_LIT, 0);
    draw_halo(&line, look->hovered, 0.45);
    draw_halo(&line, look->selected, 0);
    for (guint k = line.shown.after + 1; k <= line.shown.last; k++)
        draw_one(&line, k, decomposed);
    if (look->decomposition)
        draw_brackets(&line, decomposed);
}

double cw_draw_wrapped_dominoes(CwScene *scene, const CwPosition *position, guint component,
                                double top, const CwLook *look)
{
    guint length = position->rows[component]->length;

    if (length == 0)
        cw_scene_add_text(scene, CW_STYLE_VALUE, (CwPoint){0, top + CW_DOMINO_HEIGHT / 2}, 0,
                          "$\\emptyset$");
    for (guint after = 0; after < MAX(length, 1); after += CW_DOMINOES_PER_LINE) {
        cw_draw_dominoes(scene, position,
                         (CwSpan){component, after, MIN(after + CW_DOMINOES_PER_LINE, length)},
                         (CwPoint){0, top}, look);
        top += cw_draw_dominoes_height(look) + 15;
    }
    return top;
}
