#include "cw-sized-figure.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 4.0

/* The sizes that are tried, in points for a unit: from edges of 8.5 mm down to edges of 2 mm. */
#define LARGEST 0.4
#define COMFORTABLE 0.3
#define SMALLEST 0.1
#define SHRINKING 0.92

/* The text of an article is about this high. */
#define SHEET_HEIGHT (19 * CW_POINTS_PER_CENTIMETRE)

static CwSizedFigure *build(CwFigureMaker *maker, const CwFigure *figure, CwFrame frame,
                            double points, gboolean *crowded, GError **error)
{
    CwRect box;
    CwScene *scene = cw_figure_maker_build(maker, figure, frame, &box, crowded, error);

    if (!scene)
        return NULL;
    CwSizedFigure self = {scene,
                          {floor(box.left) - MARGIN, floor(box.top) - MARGIN,
                           ceil(box.right) + MARGIN, ceil(box.bottom) + MARGIN},
                          points};
    return g_memdup2(&self, sizeof self);
}

CwSizedFigure *cw_sized_figure_new(CwFigureMaker *maker, const CwFigure *figure, double points,
                                   GError **error)
{
    g_return_val_if_fail(maker != NULL, NULL);

    return build(maker, figure, (CwFrame){0, 1}, points, &(gboolean){FALSE}, error);
}

/* A figure at a smaller scale is better if it wraps less and is still comfortable to read, or if
 * it fits a sheet of paper and the larger figure does not. */
static gboolean is_better(const CwSizedFigure *candidate, const CwSizedFigure *larger)
{
    if (cw_sized_figure_height(larger) > SHEET_HEIGHT &&
        cw_sized_figure_height(candidate) <= SHEET_HEIGHT)
        return TRUE;
    return candidate->points >= COMFORTABLE &&
           cw_sized_figure_height(candidate) / candidate->points <
               0.92 * cw_sized_figure_height(larger) / larger->points;
}

/* The figure at the largest scale that fits, unless is_better() prefers a smaller scale. NULL,
 * with no error, if no scale fits. */
static CwSizedFigure *fit(CwFigureMaker *maker, const CwFigure *figure, double width, double height,
                          GError **error)
{
    g_autoptr(CwSizedFigure) best = NULL;
    double largest = fmax(LARGEST, 1.001 * CW_LEAST_POINTS / CW_LEAST_TEXT /
                                       cw_figure_maker_text_limit(maker, figure->kind));

    for (guint step = 0;; step++) {
        double points = largest * pow(SHRINKING, step);
        CwFrame frame = {width / points - 2 * MARGIN - 2, CW_LEAST_POINTS / CW_LEAST_TEXT / points};
        gboolean crowded = FALSE;

        if (points <
            (best && cw_sized_figure_height(best) <= SHEET_HEIGHT ? COMFORTABLE : SMALLEST))
            return g_steal_pointer(&best);
        g_autoptr(CwSizedFigure) candidate = build(maker, figure, frame, points, &crowded, error);
        if (!candidate)
            return NULL;
        if (!crowded && cw_sized_figure_width(candidate) <= width &&
            (height <= 0 || cw_sized_figure_height(candidate) <= height) &&
            (!best || is_better(candidate, best))) {
            g_clear_pointer(&best, cw_sized_figure_free);
            best = g_steal_pointer(&candidate);
        }
    }
}

static const char *find_advice(CwFigureMaker *maker, CwFigure figure, double width, double height)
{
    CwFigureInfo has = *cw_figure_info(figure.kind);
    CwFigureKind half = figure.kind == CW_FIGURE_BOTH ? CW_FIGURE_TREE : figure.kind;
    CwFigureKind other_half = has.trees ? CW_FIGURE_DOMINOES : figure.kind;
    gboolean numbers = figure.numbers && has.numbers;
    gboolean decomposition = figure.decomposition && has.decomposition;
    gboolean value = figure.value && has.value;
    const struct {
        gboolean differs;
        CwFigure figure;
        const char *advice;
    } TRIES[] = {
        {decomposition, {figure.kind, numbers, value, FALSE}, N_("leave out the decomposition")},
        {numbers, {figure.kind, FALSE, value, decomposition}, N_("leave out the numbers")},
        {value, {figure.kind, numbers, FALSE, decomposition}, N_("leave out the value")},
        {half != figure.kind, {half, numbers, value, decomposition}, N_("leave out the dominoes")},
        {numbers && decomposition,
         {figure.kind, FALSE, value, FALSE},
         N_("leave out the numbers and the decomposition")},
        {half != figure.kind,
         {half, FALSE, value, FALSE},
         N_("leave out the dominoes, the numbers and the decomposition")},
        {other_half != figure.kind,
         {other_half, numbers, value, FALSE},
         N_("show the dominoes alone, without the decomposition")},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(TRIES); i++) {
        g_autoptr(CwSizedFigure) candidate =
            TRIES[i].differs ? fit(maker, &TRIES[i].figure, width, height, NULL) : NULL;

        if (candidate)
            return _(TRIES[i].advice);
    }
    return _("give it more room, or leave out part of the position");
}

CwSizedFigure *cw_sized_figure_new_fitted(CwFigureMaker *maker, const CwFigure *figure,
                                          double width, double height, GError **error)
{
    g_return_val_if_fail(maker != NULL, NULL);

    g_autoptr(GError) failure = NULL;
    CwSizedFigure *self = fit(maker, figure, width, height, &failure);

    if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    else if (!self)
        cw_fail(error, CW_ERROR_LIMIT,
                _("The figure does not fit with text of at least %.0f pt; %s"), CW_LEAST_POINTS,
                find_advice(maker, *figure, width, height));
    return self;
}

void cw_sized_figure_free(CwSizedFigure *self)
{
    cw_scene_free(self->scene);
    g_free(self);
}
