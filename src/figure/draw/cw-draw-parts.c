/* The parts of a picture: a band of tint behind each, and its label on that band. */
#include "cw-draw.h"

#include <math.h>

/* At a text_scale of 1 */
#define LINE_HEIGHT 24.0
#define LEAST_HEIGHT 20.0
#define FRACTION_HEIGHT 38.0
#define PADDING 7.0
#define NEIGHBOUR_GAP 24.0
#define HEADROOM 42.0 /* at the top of a view, where buttons or a value may lie over it */

/* Further out a band is a thin fringe, which seems to change the colour of its edge. */
#define ZOOM_FOR_TINTS 0.31

/* A round end would dip below the ground. So a band stops short of it, and a box fills the gap. */
void cw_draw_band(CwScene *scene, const CwLayout *layout, CwPlace edge, CwStyle style, CwInk ink)
{
    double radius = cw_style_info(style)->size / 2;
    CwShape *band = cw_layout_add_edge(layout, scene, style, edge);
    CwPoint ends[] = {band->a, band->b};

    band->ink = ink;
    band->a.y = fmin(band->a.y, -radius);
    band->b.y = fmin(band->b.y, -radius);
    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++)
        if (ends[i].y > -radius / 2)
            cw_scene_add(scene, CW_SHAPE_BOX, style, (CwPoint){ends[i].x - radius, -2 * radius},
                         (CwPoint){ends[i].x + radius, 0})
                ->ink = ink;
}

static double x_of_edge(const CwLayout *layout, CwPlace edge)
{
    const CwCurve *curves = layout->curves[edge.component];

    return curves ? (curves[edge.edge].ends[0].x + curves[edge.edge].ends[1].x) / 2 +
                        curves[edge.edge].bulge.x
                  : cw_layout_point(layout, edge).x;
}

/* Of an edge and its image, the one on the left gets the first tint. */
static void tint_halves(CwScene *scene, const CwLayout *layout, const GArray *mirror,
                        guint component, CwStyle style)
{
    for (guint i = 0; i < mirror->len; i++) {
        const CwPlace *edges = g_array_index(mirror, CwMirrorPair, i).edges;
        guint left = x_of_edge(layout, edges[1]) < x_of_edge(layout, edges[0]);

        for (guint k = 0; k < 2; k++)
            if (edges[k].component == component)
                cw_draw_band(scene, layout, edges[k], style,
                             cw_tint(CW_INK_TINT, k == left ? 1 : 2));
    }
}

/* What is lit is drawn last, so that all of it shows. From far away it alone has a band. */
void cw_draw_bands(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                   guint component, const GArray *edges)
{
    CwStyle style = layout->unit < CW_UNIT ? CW_STYLE_SMALL_BAND : CW_STYLE_BAND;

    if (context->mirror)
        tint_halves(scene, layout, context->mirror, component, style);
    for (gboolean lit = !cw_context_is_zoomed_to(context, ZOOM_FOR_TINTS); lit <= TRUE; lit++)
        for (guint i = 0; i < edges->len; i++) {
            CwPlace edge = {component, g_array_index(edges, guint, i)};
            guint part = cw_parts_find(context->parts, edge);
            gboolean is_lit = cw_span_holds(context->lit, edge);

            if (is_lit == lit && (part > 0 || lit))
                cw_draw_band(scene, layout, edge, style,
                             part > 0 ? cw_context_tint(context, part) : CW_INK_LIT);
        }
}

/* The x up to which a label at this point may reach: the view's edge, or a tree that is as high. */
static double find_limit(const CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                         CwPoint at)
{
    double scale = scene->text_scale;
    double limit = context->view ? context->view->right : G_MAXDOUBLE;

    for (guint c = context->parts->component + 1;
         c < layout->position->count &&
         layout->boxes[c].left < at.x + 3 * CW_PART_LABEL_WIDTH * scale;
         c++)
        if (layout->boxes[c].top < at.y + FRACTION_HEIGHT * scale / 2)
            return fmin(limit, layout->boxes[c].left -
                                   NEIGHBOUR_GAP * scale * (context->numbers ? 1 : 0.5));
    return limit;
}

/* The texts that a label may have, from the longest down, in an array that ends with NULL. */
static GStrv write_labels(const CwLayout *layout, const CwDrawContext *context, guint i)
{
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();
    CwSpan part = cw_parts_span(context->parts, i);
    const char *branches =
        cw_context_value(context, (CwSpan){part.component, part.after, part.last - 1});
    g_autofree char *name = cw_parts_name(context->parts, i, i, 1);
    g_autofree char *form =
        branches ? cw_write_literal_form(
                       cw_component_colour(layout->position->components[part.component], part.last),
                       branches)
                 : NULL;
    g_autofree char *full =
        form && context->is_terse
            ? g_strdup_printf("$%s$", form)
            : g_strdup_printf("$%s%s%s$", name, form ? " = " : "", form ? form : "");
    g_autofree char *alone = g_strdup_printf("$%s$", name);

    g_strv_builder_add_many(texts, full, alone, NULL);
    return g_strv_builder_end(texts);
}

typedef struct {
    char *text;
    double left, width; /* of the text */
    CwRect box;         /* of its tint, which starts on the band */
} Label;

static void label_clear(Label *self)
{
    g_free(self->text);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Label, label_clear)

static Label label_beside(const CwScene *scene, const CwLayout *layout,
                          const CwDrawContext *context, CwPoint edge, const char *text)
{
    double scale = scene->text_scale;
    Label self = {.text = layout->unit < (FRACTION_HEIGHT + 6) * scale ? cw_flatten_fractions(text)
                                                                       : g_strdup(text),
                  .left = edge.x + cw_style_info(CW_STYLE_BAND)->size / 2 + 2 * scale};
    double half = fmin((strstr(self.text, "\\frac") ? FRACTION_HEIGHT : LINE_HEIGHT) * scale,
                       fmax(layout->unit - scale, (LEAST_HEIGHT - 1) * scale)) /
                  2;

    self.width = cw_context_width(context, scene, CW_STYLE_PART_LABEL, self.text);
    self.box = (CwRect){edge.x + 9, edge.y - half, self.left + self.width + PADDING * scale,
                        edge.y + half};
    return self;
}

static void add_label(CwScene *scene, const CwDrawContext *context, guint i, const Label *label,
                      CwTarget target)
{
    CwShape *box =
        cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, (CwPoint){label->box.left, label->box.top},
                     (CwPoint){label->box.right, label->box.bottom});

    box->ink = cw_context_tint(context, i);
    box->target = target;

    CwShape *text = cw_scene_add_text(
        scene, CW_STYLE_PART_LABEL,
        (CwPoint){label->left, (label->box.top + label->box.bottom) / 2}, 0, "%s", label->text);

    text->ink = cw_tint(CW_INK_TINT_TEXT, context->parts->skipped + i);
    text->width = label->width;
}

static CwRect shifted(CwRect box, double dx, double dy)
{
    return (CwRect){box.left + dx, box.top + dy, box.right + dx, box.bottom + dy};
}

/* Moves a box that has no room to the right of an edge to where it covers nothing in the view: to
 * the left of the edge, if the view ends too soon, or else higher up, or further right. FALSE if
 * there is no such place. */
static gboolean find_room(const CwScene *scene, CwRect view, CwPoint edge, CwRect *box)
{
    double scale = scene->text_scale;
    double gap = PADDING * scale;
    CwRect beside = *box;
    CwRect inside =
        shifted(beside, fmax(fmin(view.right - gap - beside.right, 0), view.left - beside.left), 0);

    *box = shifted(beside, edge.x - NEIGHBOUR_GAP * scale - beside.right, 0);
    if (inside.left < beside.left && box->left > view.left && !cw_scene_covers(scene, *box))
        return TRUE;
    for (*box = inside; box->top > view.top + HEADROOM * scale; *box = shifted(*box, 0, -2 * gap))
        if (!cw_scene_covers(scene, cw_rect_grow(*box, gap)))
            return TRUE;
    for (*box = shifted(beside, 0, fmin(-gap - beside.bottom, 0)); box->right < view.right;
         *box = shifted(*box, 2 * gap, 0))
        if (!cw_scene_covers(scene, cw_rect_grow(*box, gap / 2)))
            return TRUE;
    return FALSE;
}

/* A label away from its band, and so no target; FALSE if it has no room. Level with another part it
 * would mislead, so it goes there only if its own part has no label at all. */
static gboolean add_loose_label(CwScene *scene, const CwDrawContext *context, guint i, CwPoint edge,
                                Label *label, double reach)
{
    double padding = PADDING * scene->text_scale;

    label->box.left = label->left - padding;
    if (!find_room(scene, *context->view, edge, &label->box) ||
        fabs((label->box.top + label->box.bottom) / 2 - edge.y) > reach)
        return FALSE;
    label->left = label->box.left + padding;
    add_label(scene, context, i, label, (CwTarget){0});
    return TRUE;
}

/* The longest label that has room beside the band; FALSE if none has. A part that is lit may get
 * its whole label elsewhere. A short one stays too, since the pointer may be on it. */
static gboolean label_part(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                           guint i, gboolean is_lit)
{
    CwPlace top = {context->parts->component, cw_parts_span(context->parts, i).last};
    CwPoint edge = {cw_layout_point(layout, top).x,
                    cw_layout_point(layout, top).y + layout->unit / 2};

    if (context->view &&
        !cw_rect_meets(*context->view, cw_rect_around(edge, edge, is_lit ? 0 : CW_UNIT)))
        return TRUE;

    double limit =
        is_lit && !context->view ? G_MAXDOUBLE : find_limit(scene, layout, context, edge);
    g_auto(GStrv) texts = write_labels(layout, context, i);
    char **choice = texts;

    for (; *choice; choice++) {
        g_auto(Label) label = label_beside(scene, layout, context, edge, *choice);

        if (label.box.right <= limit) {
            add_label(scene, context, i, &label, (CwTarget){.kind = CW_TARGET_PART, .place = top});
            break;
        }
    }
    for (char **longer = texts; is_lit && context->view && longer != choice; longer++) {
        g_auto(Label) label = label_beside(scene, layout, context, edge, *longer);

        if (add_loose_label(scene, context, i, edge, &label,
                            *choice ? layout->unit / 2 : G_MAXDOUBLE))
            break;
    }
    return *choice != NULL;
}

/* Where the levels are too low for a label each, only the part that is lit has one. */
void cw_draw_part_labels(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    guint count = cw_parts_count(context->parts);
    guint lit = cw_parts_find(context->parts, (CwPlace){context->lit.component, context->lit.last});

    if (!cw_parts_have_labels(context->parts))
        return;
    if (cw_context_fits(context, layout->unit >= LEAST_HEIGHT * scene->text_scale))
        for (guint i = 1; i <= count; i++)
            if (i != lit)
                cw_context_fits(context, label_part(scene, layout, context, i, FALSE));
    if (lit > 0)
        label_part(scene, layout, context, lit, TRUE);
}
