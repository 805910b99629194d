#include "cw-draw.h"

#include <math.h>

#define NUMBERS_HEIGHT 15.0
#define NAMES_HEIGHT 23.0
#define BAND_MARGIN 5.0
#define SPOT_ROOM 36.0 /* the side of the square that a spot may fill */

/* The part of one line of dominoes that is in view. */
typedef struct {
    CwScene *scene;
    const CwDrawContext *context;
    const CwTree *row;
    CwSpan shown;
    CwPoint origin; /* of the first that is shown */
} Line;

static double left_of(const Line *self, guint edge)
{
    return self->origin.x + (edge - self->shown.after - 1) * CW_DOMINO_PITCH;
}

static double bottom_of(const Line *self)
{
    return self->origin.y + CW_DOMINO_HEIGHT +
           (self->context->numbers ? 3 + NUMBERS_HEIGHT * self->scene->text_scale : 0);
}

double cw_draw_dominoes_height(const CwDrawContext *context, double text_scale)
{
    return CW_DOMINO_HEIGHT + (context->numbers ? 3 + NUMBERS_HEIGHT * text_scale : 0) +
           (context->decomposition && !context->is_terse ? BAND_MARGIN + NAMES_HEIGHT * text_scale
                                                         : 0);
}

double cw_draw_dominoes_spacing(const CwDrawContext *context, double text_scale)
{
    return ceil((cw_draw_dominoes_height(context, text_scale) + 15) / 6) * 6;
}

/* A long spot is broken into lines of up to four digits. */
static guint count_lines(gsize digits)
{
    return (guint)(digits + 3) / 4;
}

static double largest_size(guint32 spot)
{
    char digits[16];
    gsize length = (gsize)g_snprintf(digits, sizeof digits, "%u", spot);
    gsize columns = (length + count_lines(length) - 1) / count_lines(length);

    return SPOT_ROOM / fmax(0.64 * (double)columns, count_lines(length));
}

double cw_draw_text_scale_for_spots(const CwPosition *position)
{
    g_return_val_if_fail(position != NULL, 0);

    guint digits_seen = 0; /* a bit for each power of ten */
    double size = G_MAXDOUBLE;

    for (guint c = 0; c < position->count; c++)
        for (guint k = 1; k <= cw_position_length(position, c); k++) {
            CwDomino domino = cw_position_row(position, c)->dominoes[k];

            for (guint half = 0; half < 2; half++) {
                guint32 spot = half ? domino.right : domino.left;
                guint bit = 1;

                for (guint32 rest = spot; rest >= 10; rest /= 10)
                    bit <<= 1;
                if (spot > CW_MAX_PIPS && !(digits_seen & bit))
                    size = fmin(size, largest_size(spot));
                digits_seen |= bit;
            }
        }
    return size / CW_LEAST_TEXT;
}

static gboolean draw_spot(CwScene *scene, const CwShape *tile, guint32 spot, double x)
{
    char digits[16];

    if (spot <= CW_MAX_PIPS)
        return TRUE;
    double size = fmin(largest_size(spot), 16 * scene->text_scale);
    int length = g_snprintf(digits, sizeof digits, "%u", spot);
    int lines = (int)count_lines((gsize)length);
    int columns = (length + lines - 1) / lines;
    if (size < CW_LEAST_TEXT * scene->text_scale - 0.001)
        return FALSE;
    for (int line = 0; line < lines; line++) {
        CwPoint at = {x, (tile->a.y + tile->b.y) / 2 + size * (line - (lines - 1) / 2.0) + 0.5};
        CwShape *text = cw_scene_add_text(
            scene, tile->style == CW_STYLE_PLAYABLE ? CW_STYLE_FILLED_SPOT : CW_STYLE_SPOT, at, 0.5,
            "%.*s", columns, digits + (gssize)line * columns);

        text->size = size;
        text->colour = tile->colour;
        text->fade = tile->fade;
    }
    return TRUE;
}

gboolean cw_draw_domino(CwScene *scene, CwDomino domino, gboolean playable, CwPoint corner,
                        double fade, CwTarget target)
{
    CwShape *shape =
        cw_scene_add(scene, CW_SHAPE_DOMINO, playable ? CW_STYLE_PLAYABLE : CW_STYLE_BLOCKED,
                     corner, (CwPoint){corner.x + CW_DOMINO_WIDTH, corner.y + CW_DOMINO_HEIGHT});

    shape->domino = domino;
    shape->colour = cw_domino_colour(domino);
    shape->fade = fade;
    shape->target = target;

    CwShape tile = *shape; /* which adding more would move */
    gboolean left = draw_spot(scene, &tile, domino.left, corner.x + CW_DOMINO_WIDTH / 4 + 0.5);
    return draw_spot(scene, &tile, domino.right, tile.b.x - CW_DOMINO_WIDTH / 4 - 0.5) && left;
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
    gboolean covers_number = style == CW_STYLE_LIT;

    if (clip_span(self, &span))
        cw_scene_add(self->scene, CW_SHAPE_BOX, style,
                     (CwPoint){left_of(self, span.after + 1) - margin, self->origin.y - margin},
                     (CwPoint){left_of(self, span.last) + CW_DOMINO_WIDTH + margin,
                               MAX(covers_number ? bottom_of(self) - self->origin.y : 0,
                                   CW_DOMINO_HEIGHT + margin) +
                                   self->origin.y})
            ->fade = fade;
}

static void draw_halo(const Line *self, CwPlace place, CwStyle style, double fade)
{
    if (place.edge > 0)
        draw_backing(self, (CwSpan){place.component, place.edge - 1, place.edge}, style, fade);
}

static void draw_one(const Line *self, guint k)
{
    const CwDrawContext *context = self->context;
    CwPlace place = {self->shown.component, k};
    CwPoint corner = {left_of(self, k), self->origin.y};
    CwDomino domino = self->row->dominoes[k];
    gboolean filled =
        context->strings ? context->strings[k] <= context->step : cw_row_on_trunk(self->row, k);
    double fade = cw_span_holds(context->faded, place) ? CW_FADE : 0;

    if (context->strings && context->strings[k] == context->step)
        draw_backing(self, (CwSpan){place.component, k - 1, k}, CW_STYLE_LIT, 0);
    if (context->strings && filled)
        domino = cw_domino_at_level(2 * context->strings[k] - 1, cw_domino_colour(domino));
    cw_context_fits(context,
                    cw_draw_domino(self->scene, domino, filled, corner, fade,
                                   (CwTarget){.kind = CW_TARGET_LEFT_SPOT, .place = place}));

    double scale = self->scene->text_scale;
    guint number = self->row->number[k];
    if (context->numbers &&
        cw_context_fits(context,
                        (cw_digits_width(number) + 0.5) * CW_LEAST_TEXT * scale <= CW_DOMINO_PITCH))
        cw_scene_add_text(
            self->scene, CW_STYLE_NUMBER,
            (CwPoint){corner.x + CW_DOMINO_WIDTH / 2, corner.y + CW_DOMINO_HEIGHT + 4 + 8 * scale},
            0.5, "%u", number)
            ->fade = fade;
}

/* A box of its tint behind each part, with its name under the dominoes. */
static void draw_parts(const Line *self)
{
    const CwDrawContext *context = self->context;
    double scale = self->scene->text_scale;
    double height = cw_draw_dominoes_height(context, scale);
    gboolean has_names = context->decomposition && !context->is_terse;

    for (guint i =
             cw_parts_find(context->parts, (CwPlace){self->shown.component, self->shown.after + 1});
         i > 0 && i <= cw_parts_count(context->parts); i++) {
        CwSpan part = cw_parts_span(context->parts, i);
        CwTarget target = {.kind = CW_TARGET_PART, .place = {part.component, part.last}};

        if (!clip_span(self, &part))
            break;

        CwPoint a = {left_of(self, part.after + 1) - BAND_MARGIN, self->origin.y - BAND_MARGIN};
        CwPoint b = {left_of(self, part.last) + CW_DOMINO_WIDTH + BAND_MARGIN,
                     self->origin.y + height + (has_names ? 0 : BAND_MARGIN)};
        g_autofree char *name = cw_parts_name(context->parts, i, i, 1);
        g_autofree char *text = g_strconcat("$", name, "$", NULL);

        cw_scene_add(self->scene, CW_SHAPE_BOX, CW_STYLE_BAND, a, b)->ink =
            cw_context_tint(context, i);
        if (!has_names || !cw_parts_have_labels(context->parts) ||
            !cw_context_fits(context, cw_context_width(context, self->scene, CW_STYLE_PART_LABEL,
                                                       text) <= b.x - a.x))
            continue;

        CwShape *label = cw_scene_add_text(
            self->scene, CW_STYLE_PART_LABEL,
            (CwPoint){(a.x + b.x) / 2, b.y - NAMES_HEIGHT * scale * 0.6}, 0.5, "%s", text);
        label->ink = cw_tint(CW_INK_TINT_TEXT, context->parts->skipped + i);
        label->target = target;
        label->width = cw_context_width(context, self->scene, CW_STYLE_PART_LABEL, text);
    }
}

void cw_draw_dominoes(CwScene *scene, const CwPosition *position, CwSpan span, CwPoint origin,
                      const CwDrawContext *context)
{
    Line line = {.scene = scene,
                 .context = context,
                 .row = cw_position_row(position, span.component),
                 .shown = span,
                 .origin = origin};

    if (context->view) {
        double count = span.last - span.after;
        guint skipped =
            (guint)CLAMP(floor((context->view->left - origin.x) / CW_DOMINO_PITCH) - 1, 0, count);

        line.shown.last =
            span.after +
            (guint)CLAMP(ceil((context->view->right - origin.x) / CW_DOMINO_PITCH) + 1, 0, count);
        line.shown.after += skipped;
        line.origin.x += skipped * CW_DOMINO_PITCH;
    }
    if (line.shown.after >= line.shown.last)
        return;
    draw_parts(&line);
    draw_halo(&line, context->hovered, CW_STYLE_HALO, 0.45);
    for (guint i = 0; i < context->named.count; i++)
        draw_halo(&line, context->named.places[i], CW_STYLE_NAMED, 0);
    draw_halo(&line, context->selected, CW_STYLE_SELECTION, 0);
    draw_halo(&line, context->selected, CW_STYLE_HALO, 0);
    for (guint k = line.shown.after + 1; k <= line.shown.last; k++)
        draw_one(&line, k);
}

double cw_draw_wrapped_dominoes(CwScene *scene, const CwPosition *position, guint component,
                                double top, guint per_line, const CwDrawContext *context)
{
    guint length = cw_position_length(position, component);
    guint lines = MAX((length + per_line - 1) / per_line, 1);

    /* Keep the number of lines, but make their lengths more even. */
    per_line = MAX((length + lines - 1) / lines, 1);
    if (length == 0)
        cw_scene_add_text(scene, CW_STYLE_LABEL, (CwPoint){0, top + CW_DOMINO_HEIGHT / 2}, 0,
                          "$\\emptyset$");
    for (guint after = 0; after < MAX(length, 1); after += per_line) {
        cw_draw_dominoes(scene, position, (CwSpan){component, after, MIN(after + per_line, length)},
                         (CwPoint){0, top}, context);
        top += cw_draw_dominoes_spacing(context, scene->text_scale);
    }
    return top;
}
