#include "cw-fit.h"

#include "cw-error.h"
#include "cw-render.h"
#include <math.h>

#define MARGIN 14.0

/* The sizes that are tried, in points for a unit: from CW_LARGEST_POINTS down to edges of 2 mm. */
#define COMFORTABLE 0.3
#define COMPACT 0.2
#define SMALLEST 0.1
#define SHRINKING 0.92

/* The text of an article is about this high. */
#define SHEET_HEIGHT (19 * CW_POINTS_PER_CENTIMETRE)

#define DOMINO_ZOOM 0.6

/* On a slide, the size to which the numerals of spots may shrink so that a lifted row is whole. */
#define LEAST_SLIDE_POINTS 5.0
#define TEXT_STEPS 4 /* in which other text follows them down, if it must */

/* Where no width is given, text grows by one step, up to a limit, for so many lifted dominoes. */
#define DOMINOES_PER_TEXT_SCALE 5.0
#define MAX_NATURAL_TEXT_SCALE 2.2

/* The dominoes of all lifted rows together, and of the longest. */
static guint count_lifted(const CwContent *content, guint *longest)
{
    guint count = 0;

    *longest = 0;
    for (guint i = 0; i < cw_content_count(content); i++) {
        const CwContentBlock *block = cw_content_at(content, i);

        if (block->kind == CW_CONTENT_BIJECTION && block->bijection.way == CW_ROW_TO_TREE) {
            count += block->bijection.position->edges;
            *longest = MAX(*longest, block->bijection.position->edges);
        }
    }
    return count;
}

static CwSizedFigure *render(const CwContent *content, CwPainter *ruler, CwFrame frame)
{
    gboolean crowded = FALSE;
    CwSizedFigure self = {.scene = cw_render(content, ruler, frame, &crowded),
                          .points = frame.points};

    self.box = cw_painter_measure(ruler, self.scene);
    self.omissions = cw_content_omissions(content) | (crowded ? CW_OMITS_TEXT : 0);
    return g_memdup2(&self, sizeof self);
}

static gboolean fits(const CwSizedFigure *self, double width, double height)
{
    return cw_sized_figure_width(self) <= width &&
           (height <= 0 || cw_sized_figure_height(self) <= height);
}

/* A new figure at a scale of `points`. If the content has a lifted row, the text_scale is limited
 * to `most` times the largest at which its spots stay inside their tiles. */
static CwSizedFigure *lay_out(const CwContent *content, CwPainter *ruler, CwRoom room,
                              double points, double most)
{
    CwFrame frame = {.picture_height = room.picture_height, .points = points};
    guint longest = 0;

    count_lifted(content, &longest);
    frame.text_scale = CLAMP(longest / DOMINOES_PER_TEXT_SCALE, 1, MAX_NATURAL_TEXT_SCALE);
    if (room.width > 0) {
        frame.width = room.width / points - 2 * MARGIN - 2;
        frame.height = room.height / points;
        frame.text_scale = CW_LEAST_POINTS / CW_LEAST_TEXT / points;
    }
    if (longest > 0)
        frame.text_scale = fmin(frame.text_scale, most * cw_render_text_limit(content));

    CwSizedFigure *self = render(content, ruler, frame);
    CwRect box = self->box;

    self->box = cw_rect_grow(
        (CwRect){floor(box.left), floor(box.top), ceil(box.right), ceil(box.bottom)}, MARGIN);
    return self;
}

CwSizedFigure *cw_fit_at_scale(const CwContent *content, CwPainter *ruler, CwRoom room,
                               double points)
{
    return lay_out(content, ruler, room, points, 1);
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

static guint count_dominoes(const CwSizedFigure *self)
{
    guint count = 0;

    for (guint i = 0; i < self->scene->shapes->len; i++)
        count += cw_scene_shape(self->scene, i)->kind == CW_SHAPE_DOMINO;
    return count;
}

/* Showing more dominoes counts most, and next having all its text. Then a figure at a smaller scale
 * is better if it alone fits a sheet of paper, or, where no height is given, is no taller than
 * wide; or if it wraps less and is still comfortable. */
static gboolean is_better(const CwSizedFigure *candidate, const CwSizedFigure *larger,
                          double height)
{
    if (count_dominoes(candidate) != count_dominoes(larger))
        return count_dominoes(candidate) > count_dominoes(larger);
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

gboolean cw_check_not_cancelled(CwStore *store, GError **error)
{
    g_autoptr(GError) failure = NULL;

    if (cw_store_check(store, &failure) || failure->code != CW_ERROR_CANCELLED)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

/* At a scale that makes spots too small by a factor of `lack`: the figure with all `lifted`
 * dominoes whose other text is largest, or NULL. */
static CwSizedFigure *fit_whole_rows(const CwContent *content, CwPainter *ruler, CwRoom room,
                                     double points, double lack, guint lifted)
{
    for (int step = TEXT_STEPS; step >= 0; step--) {
        g_autoptr(CwSizedFigure) figure =
            lay_out(content, ruler, room, points, 1 + (lack - 1) * step / TEXT_STEPS);

        if (fits(figure, room.width, room.height) && count_dominoes(figure) >= lifted)
            return g_steal_pointer(&figure);
    }
    return NULL;
}

/* The largest scale that fits wins, unless is_better() prefers a smaller one. A spot is never left
 * out, as that would be another domino. So once spots fill their tiles, they can only shrink with
 * the drawing, which they do for nothing less than whole rows on a slide. */
CwSizedFigure *cw_fit_figure(const CwContent *content, CwPainter *ruler, CwRoom room,
                             CwStore *store)
{
    g_autoptr(CwSizedFigure) best = NULL;
    double limit = cw_render_text_limit(content);
    double for_spots = limit > 0 ? 1.001 * CW_LEAST_POINTS / CW_LEAST_TEXT / limit : 0;
    guint lifted = room.height > 0 ? count_lifted(content, &(guint){0}) : 0;

    for (guint step = 0; cw_check_not_cancelled(store, NULL); step++) {
        double points = fmax(CW_LARGEST_POINTS, for_spots) * pow(SHRINKING, step);
        gboolean is_cut_short = lifted > (best ? count_dominoes(best) : 0);
        double least = for_spots * (is_cut_short ? LEAST_SLIDE_POINTS / CW_LEAST_POINTS : 1);

        if (points < fmax(least_scale(best, room.height), least))
            return g_steal_pointer(&best);

        g_autoptr(CwSizedFigure) candidate =
            points >= for_spots
                ? cw_fit_at_scale(content, ruler, room, points)
                : fit_whole_rows(content, ruler, room, points, for_spots / points, lifted);

        if (candidate && fits(candidate, room.width, room.height) &&
            (!best || is_better(candidate, best, room.height))) {
            g_clear_pointer(&best, cw_sized_figure_free);
            best = g_steal_pointer(&candidate);
        }
    }
    return NULL;
}

void cw_fit_enlarge(CwSizedFigure *figure, CwRoom room, double most)
{
    figure->points *= fmin(most, fmin(room.width / cw_sized_figure_width(figure),
                                      room.height / cw_sized_figure_height(figure)));
}

/* Moves the shapes from `first` up to `end` into a scene of their own. */
static CwScene *take_shapes(CwScene *scene, guint first, guint end)
{
    CwScene *taken = cw_scene_new_like(scene);

    g_array_append_vals(taken->shapes, cw_scene_shape(scene, first), end - first);
    for (guint i = first; i < end; i++)
        cw_scene_shape(scene, i)->text = NULL;
    return taken;
}

/* The index after the last shape that is level with the one at `first`. */
static guint find_line_end(const CwScene *scene, guint first)
{
    guint end = first + 1;

    while (end < scene->shapes->len &&
           cw_scene_shape(scene, end)->a.y < cw_scene_shape(scene, first)->a.y + CW_LEAST_TEXT / 2)
        end++;
    return end;
}

GPtrArray *cw_fit_lines(const CwContent *content, CwPainter *ruler, double width, double size)
{
    CwParagraphRole role = cw_content_at(content, 0)->paragraph.role;
    double points = size / cw_style_info(cw_paragraph_style(role))->size;
    g_autoptr(CwSizedFigure) text = render(
        content, ruler, (CwFrame){.width = width / points, .text_scale = 1, .points = points});
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)cw_sized_figure_free);
    double top = text->box.top;

    for (guint first = 0, end = 0; first < text->scene->shapes->len; first = end) {
        end = find_line_end(text->scene, first);

        CwSizedFigure line = {.scene = take_shapes(text->scene, first, end),
                              .omissions = text->omissions};

        line.box = cw_painter_measure(ruler, line.scene);
        /* Prose keeps its indents, and other lines were centred. */
        line.box.left = role == CW_PARAGRAPH_PROSE ? text->box.left : line.box.left;
        line.box.top = top;
        top = line.box.bottom;
        /* A word that is longer than the line shrinks. */
        line.points = fmin(points, width / (line.box.right - line.box.left));
        g_ptr_array_add(lines, g_memdup2(&line, sizeof line));
    }
    return lines;
}

CwSizedFigure *cw_fit_answer_room(const CwContent *content, CwPainter *ruler, double width,
                                  double size)
{
    double points = size / cw_style_info(CW_STYLE_LABEL)->size;
    CwSizedFigure *self = render(
        content, ruler, (CwFrame){.width = width / points, .text_scale = 1, .points = points});

    self->box = (CwRect){-width / points / 2, 0, width / points / 2, self->box.bottom};
    return self;
}

CwSizedFigure *cw_fit_screen(const CwContent *content, CwPainter *ruler, CwRoom room,
                             double magnification)
{
    double limit = cw_render_text_limit(content);
    double zoom = magnification * (limit > 0 ? fmax(DOMINO_ZOOM, 1 / limit) : 1);

    return render(content, ruler,
                  (CwFrame){.width = room.width / zoom,
                            .picture_height = room.picture_height,
                            .text_scale = magnification / zoom,
                            .points = zoom});
}

void cw_sized_figure_free(CwSizedFigure *self)
{
    g_clear_pointer(&self->scene, cw_scene_free);
    g_free(self);
}
