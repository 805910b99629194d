#include "cw-sized-figure.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 14.0

/* The sizes that are tried, in points for a unit: from edges of 8.5 mm down to edges of 2 mm. */
#define LARGEST 0.4
#define COMFORTABLE 0.3
#define COMPACT 0.2
#define SMALLEST 0.1
#define SHRINKING 0.92

/* The text of an article is about this high. */
#define SHEET_HEIGHT (19 * CW_POINTS_PER_CENTIMETRE)

static CwSizedFigure *build(CwFigureMaker *maker, const CwFigure *figure, CwFrame frame,
                            double points, GError **error)
{
    CwRect box;
    CwOmissions omissions = 0;
    CwScene *scene = cw_figure_maker_build(maker, figure, frame, &box, &omissions, error);

    if (!scene)
        return NULL;
    CwSizedFigure self = {scene,
                          {floor(box.left) - MARGIN, floor(box.top) - MARGIN,
                           ceil(box.right) + MARGIN, ceil(box.bottom) + MARGIN},
                          points,
                          omissions};
    return g_memdup2(&self, sizeof self);
}

CwSizedFigure *cw_sized_figure_new(CwFigureMaker *maker, const CwFigure *figure, double points,
                                   GError **error)
{
    g_return_val_if_fail(maker != NULL, NULL);

    return build(maker, figure, (CwFrame){0, 1}, points, error);
}

CwSizedFigure *cw_sized_figure_new_wrapped(CwFigureMaker *maker, const CwFigure *figure,
                                           double width, double points, GError **error)
{
    return build(
        maker, figure,
        (CwFrame){width / points - 2 * MARGIN - 2, CW_LEAST_POINTS / CW_LEAST_TEXT / points},
        points, error);
}

static gboolean is_upright(const CwSizedFigure *self)
{
    return cw_sized_figure_height(self) > cw_sized_figure_width(self);
}

/* The scale down to which it is worth looking for something better than `best`. */
static double least_scale(const CwSizedFigure *best, double height)
{
    if (!best || best->omissions & CW_OMITS_TEXT || cw_sized_figure_height(best) > SHEET_HEIGHT)
        return SMALLEST;
    return height <= 0 && is_upright(best) ? COMPACT : COMFORTABLE;
}

/* Having all its text counts most. Then a figure at a smaller scale is better if it alone fits a
 * sheet of paper, or, where no height is given, is no taller than wide; or if it wraps less and is
 * still comfortable. */
static gboolean is_better(const CwSizedFigure *candidate, const CwSizedFigure *larger,
                          double height)
{
    if ((candidate->omissions ^ larger->omissions) & CW_OMITS_TEXT)
        return (larger->omissions & CW_OMITS_TEXT) != 0;
    if (cw_sized_figure_height(larger) > SHEET_HEIGHT &&
        cw_sized_figure_height(candidate) <= SHEET_HEIGHT)
        return TRUE;
    if (height <= 0 && candidate->points >= COMPACT && is_upright(larger) && !is_upright(candidate))
        return TRUE;
    return candidate->points >= COMFORTABLE &&
           cw_sized_figure_height(candidate) / candidate->points <
               0.92 * cw_sized_figure_height(larger) / larger->points;
}

/* The figure at the largest scale that fits, unless is_better() prefers a smaller scale. NULL,
 * with no error, if no scale fits. A spot is never left out, as that would be another domino. */
static CwSizedFigure *fit(CwFigureMaker *maker, const CwFigure *figure, double width, double height,
                          GError **error)
{
    g_autoptr(CwSizedFigure) best = NULL;
    double for_spots =
        1.001 * CW_LEAST_POINTS / CW_LEAST_TEXT / cw_figure_maker_text_limit(maker, figure);

    for (guint step = 0;; step++) {
        double points = fmax(LARGEST, for_spots) * pow(SHRINKING, step);

        if (points < fmax(least_scale(best, height), for_spots))
            return g_steal_pointer(&best);

        g_autoptr(CwSizedFigure) candidate =
            cw_sized_figure_new_wrapped(maker, figure, width, points, error);
        if (!candidate)
            return NULL;
        if (cw_sized_figure_width(candidate) <= width &&
            (height <= 0 || cw_sized_figure_height(candidate) <= height) &&
            (!best || is_better(candidate, best, height))) {
            g_clear_pointer(&best, cw_sized_figure_free);
            best = g_steal_pointer(&candidate);
        }
    }
}

static const char *find_advice(CwFigureMaker *maker, CwFigure figure, double width, double height)
{
    static const char *const ADVICE[] = {N_("leave out the decomposition"),
                                         N_("leave out the value"), N_("leave out the dominoes"),
                                         N_("show the dominoes alone")};
    CwFigure tries[] = {figure, figure, figure, figure};

    tries[0].decomposition = FALSE;
    tries[1].value = FALSE;
    tries[2].kind = figure.kind == CW_FIGURE_BOTH ? CW_FIGURE_TREE : figure.kind;
    tries[2].as_dominoes = FALSE;
    tries[3].kind = cw_figure_info(figure.kind)->trees ? CW_FIGURE_DOMINOES : figure.kind;
    for (gsize i = 0; i < G_N_ELEMENTS(tries); i++) {
        g_autoptr(CwSizedFigure) candidate = fit(maker, &tries[i], width, height, NULL);

        if (candidate)
            return _(ADVICE[i]);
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
