/* An equation: its items side by side, in lines that wrap at the operators. */
#include "cw-render.h"

#include <math.h>

#define MAX_BRACKET (4 * CW_SMALL_UNIT) /* a taller one would make every line as tall */

/* Between two pictures with no sign between them, at a text_scale of 1 */
#define LIST_GAP 16.0

/* A longer result goes on lines of its own. */
#define SHORT_RESULT 58

#define SEPARATION 30.0 /* about what a comma and its gaps take, at a text_scale of 1 */

static gboolean is_bracket(const char *symbol)
{
    return symbol && strchr("(){|}", symbol[0]);
}

/* A line may start with a relation, but not with a comma or a closing bracket. */
static gboolean closes(const char *symbol)
{
    return symbol && strchr("),}", symbol[0]);
}

/* Whether no line may break between two items. An operator stays with the item after it. */
static gboolean are_bound(const CwEquationItem *before, const CwEquationItem *item)
{
    return closes(item->symbol) || (before->symbol && !closes(before->symbol));
}

/* For each item, in a new array, whether it is a bracket or a bar that has only text in its pair of
 * brackets, and so does not grow. */
static gboolean *find_small_brackets(const CwEquation *equation)
{
    gboolean *is_small = g_new0(gboolean, equation->count + 1);
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(guint));
    guint text_from = 0;

    for (guint i = 0; i < equation->count; i++) {
        const CwEquationItem *item = &equation->items[i];

        text_from = item->symbol || item->word ? text_from : i + 1;
        if (item->symbol && strchr("({", item->symbol[0]))
            g_array_append_val(open, i);
        if (!item->symbol || !strchr(")}", item->symbol[0]) || open->len == 0)
            continue;

        guint first = g_array_index(open, guint, open->len - 1);

        g_array_set_size(open, open->len - 1);
        for (guint k = first; first >= text_from && k <= i; k++)
            is_small[k] = is_bracket(equation->items[k].symbol);
    }
    return is_small;
}

/* `is_small` is that of the item, in the array for all. */
static double gap_before(const CwEquationItem *item, const gboolean *is_small, gboolean is_first)
{
    if (!is_first && ((is_small[-1] && strchr("({", item[-1].symbol[0])) ||
                      (*is_small && closes(item->symbol)) ||
                      (item->word && g_str_has_prefix(item->word, "${}^"))))
        return 1;
    if (item->symbol)
        return strchr("),", item->symbol[0]) ? 0 : 6;
    return item->word ? 7 : 9;
}

/* A bracket of no height is set as text. */
static CwScene *draw_text(const CwRenderer *self, const CwEquationItem *item, double bracket_height)
{
    CwScene *scene = cw_scene_new_like(self->scene);
    CwPoint at = {0, item->symbol && item->symbol[0] == ',' ? -6 : -CW_SMALL_UNIT / 2};

    if (is_bracket(item->symbol) && bracket_height > 0)
        cw_scene_add(scene, CW_SHAPE_DELIMITER, CW_STYLE_GROUND, (CwPoint){0, -12 - bracket_height},
                     (CwPoint){0, 12})
            ->text = g_strdup(item->symbol);
    else if (item->symbol)
        cw_scene_add_text(scene, cw_render_result_style(self), at, 0, "$%s%s$",
                          strchr("{}", item->symbol[0]) ? "\\" : "",
                          item->symbol[0] == '|' ? "\\mid" : item->symbol);
    else
        cw_scene_add_text(scene, cw_render_result_style(self), at, 0, "%s", item->word);
    return scene;
}

/* Fills in the scene of each item that is a picture, and returns the height of the brackets, which
 * is that of the tallest picture after the first of them. */
static double draw_pictures(const CwRenderer *self, const CwEquation *equation, CwScene **scenes)
{
    gboolean has_bracket = FALSE;
    double tallest = CW_SMALL_UNIT;
    guint group = 0;

    for (guint i = 0; i < equation->count; i++) {
        const CwEquationItem *item = &equation->items[i];
        double height = 0;

        has_bracket = has_bracket || is_bracket(item->symbol);
        if (item->symbol || item->word)
            continue;
        scenes[i] = cw_render_picture(self, &item->picture, equation->as_dominoes, &height);
        tallest = has_bracket ? fmax(tallest, height) : tallest;
        group++;
        for (guint k = 0; k < scenes[i]->shapes->len; k++)
            cw_scene_shape(scenes[i], k)->group = group;
    }
    return fmin(tallest, MAX_BRACKET);
}

static void add_result(const CwRenderer *self, const char *result)
{
    g_autofree char *text = g_strconcat("$= ", result, "$", NULL);

    if (strlen(result) > SHORT_RESULT) {
        cw_flow_break(self->flow, 12);
        cw_flow_add_text(self->flow, CW_STYLE_LABEL, text);
        cw_flow_skip(self->flow, CW_EQUATION_GAP);
        return;
    }

    g_autoptr(CwScene) scene = draw_text(self, &(CwEquationItem){.word = text}, 0);

    cw_flow_add(self->flow, scene, 6);
}

/* The index of the bar, if Right's options after it should stay together since they fit one line.
 * Otherwise the count of items. */
static guint find_short_side(const CwRenderer *self, const CwEquation *equation, CwScene **pictures)
{
    double width = 0;

    for (guint i = equation->count; i-- > 0 && width < self->width;) {
        if (g_strcmp0(equation->items[i].symbol, "|") == 0)
            return i;
        if (pictures[i]) {
            CwRect box = cw_painter_measure(self->ruler, pictures[i]);

            width += box.right - box.left + SEPARATION * self->scene->text_scale;
        }
    }
    return equation->count;
}

void cw_render_equation(const CwRenderer *self, const CwContentBlock *block)
{
    const CwEquation *equation = &block->equation;
    g_autofree CwScene **pictures = g_new0(CwScene *, equation->count);
    double bracket_height = draw_pictures(self, equation, pictures);
    guint bar = find_short_side(self, equation, pictures);
    g_autofree gboolean *is_small = find_small_brackets(equation);

    for (guint i = 0; i < equation->count; i++) {
        const CwEquationItem *item = &equation->items[i];
        g_autoptr(CwScene) scene =
            pictures[i] ? pictures[i] : draw_text(self, item, is_small[i] ? 0 : bracket_height);
        double gap = gap_before(item, is_small + i, i == 0);

        if (i > bar || (i > 0 && are_bound(item - 1, item)))
            cw_flow_attach(self->flow, scene, gap);
        else
            cw_flow_add(self->flow, scene,
                        i > 0 && pictures[i] && pictures[i - 1] ? LIST_GAP * scene->text_scale
                                                                : gap);
    }
    if (equation->result)
        add_result(self, equation->result);
    cw_flow_break(self->flow, CW_EQUATION_GAP);
}
