#include "cw-row-canvas-private.h"

#include "cw-bijection.h"
#include "cw-words.h"
#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 16.0
#define TOP 14.0
#define MIN_ZOOM 0.48
#define LOW_ZOOM 0.7  /* at most, where the strip is low */
#define LONE_ZOOM 1.5 /* at most, where the row has the room of the tree too */
#define ADD_WIDTH 36.0
#define PIN_MARGIN 10.0
#define PLUS_WIDTH 48.0

G_DEFINE_FINAL_TYPE(CwRowCanvas, cw_row_canvas, CW_TYPE_CANVAS)

GtkAdjustment *cw_row_canvas_get_adjustment(CwRowCanvas *self)
{
    g_return_val_if_fail(CW_IS_ROW_CANVAS(self), NULL);

    return self->adjustment;
}

void cw_row_canvas_set_keypad(CwRowCanvas *self, CwKeypad *keypad)
{
    g_return_if_fail(CW_IS_ROW_CANVAS(self));

    g_set_object(&self->keypad, keypad);
}

guint cw_row_canvas_number_at(CwRowCanvas *self, guint component, double x)
{
    double number =
        floor((x - g_array_index(self->starts, double, component) + 6) / CW_DOMINO_PITCH) + 1;

    return (guint)CLAMP(number, 1, cw_position_length(cw_view_position(CW_VIEW(self)), component));
}

CwPlace cw_row_canvas_awaited(CwRowCanvas *self, CwPlace domino)
{
    const CwTree *row = cw_position_row(cw_view_position(CW_VIEW(self)), domino.component);

    return (CwPlace){domino.component,
                     domino.edge > 0 ? cw_bijection_waits_for(row, domino.edge) : 0};
}

static gboolean is_editable(CwRowCanvas *self)
{
    return cw_view_state(CW_VIEW(self))->editable;
}

static void place_rows(CwRowCanvas *self)
{
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    double x = 0;

    g_array_set_size(self->starts, 0);
    for (guint c = 0; c < position->count; c++) {
        g_array_append_val(self->starts, x);
        x += cw_position_length(position, c) * CW_DOMINO_PITCH + PLUS_WIDTH;
        x += is_editable(self) || cw_position_length(position, c) == 0 ? ADD_WIDTH : -12;
    }
    x -= PLUS_WIDTH;
    g_array_append_val(self->starts, x);
}

/* In pixels. Room is kept for the parts, unless the page that is read goes without them. */
static double height_at(CwRowCanvas *self, double zoom)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    CwDrawContext context = {.numbers = TRUE,
                             .decomposition = state->shows_parts || !state->is_quiet};

    return zoom *
           cw_draw_dominoes_height(&context, MAX(1, cw_view_magnification(CW_VIEW(self)) / zoom));
}

static void on_scrolled(CwRowCanvas *self)
{
    double zoom = cw_canvas_camera(CW_CANVAS(self)).zoom;
    double spare = gtk_widget_get_height(GTK_WIDGET(self)) - height_at(self, zoom);

    /* A row that is neither edited nor played stands in the middle, as its tree does. */
    double aside = gtk_widget_get_width(GTK_WIDGET(self)) -
                   zoom * g_array_index(self->starts, double, self->starts->len - 1);
    gboolean is_centred = !is_editable(self) && !cw_view_state(CW_VIEW(self))->in_play;
    double left = is_centred ? MAX(MARGIN, floor(aside / 2)) : MARGIN;

    cw_canvas_set_camera(CW_CANVAS(self),
                         (CwCamera){.origin = {left - gtk_adjustment_get_value(self->adjustment),
                                               MAX(TOP, floor(spare / 2))},
                                    .zoom = zoom});
}

/* The dominoes shrink a little to fit, and beyond that the strip scrolls. */
static void cw_row_canvas_resized(CwCanvas *canvas)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);
    double width = gtk_widget_get_width(GTK_WIDGET(self));
    double length = g_array_index(self->starts, double, self->starts->len - 1);
    double magnification = cw_view_magnification(CW_VIEW(self));
    double least = magnification *
                   MAX(MIN_ZOOM, 1 / cw_draw_text_scale_for_spots(cw_view_position(CW_VIEW(self))));
    double growth =
        (gtk_widget_get_height(GTK_WIDGET(self)) - TOP) / height_at(self, magnification);
    gboolean is_lone =
        !cw_view_state(CW_VIEW(self))->shows_tree && !cw_view_state(CW_VIEW(self))->gives;
    double most = (growth < 1 ? LOW_ZOOM : MIN(growth, is_lone ? LONE_ZOOM : 1)) * magnification;
    double zoom = MAX(MIN((width - 2 * MARGIN) / MAX(length, 1), most), least);

    cw_canvas_set_camera(CW_CANVAS(self), (CwCamera){.zoom = zoom});
    gtk_adjustment_configure(self->adjustment, gtk_adjustment_get_value(self->adjustment), 0,
                             MAX(floor(length * zoom + 2 * MARGIN), width), CW_DOMINO_PITCH * zoom,
                             width * 0.9, width);
    on_scrolled(self);
}

static void reveal(CwRowCanvas *self, CwSpan span)
{
    double zoom = cw_canvas_camera(CW_CANVAS(self)).zoom;
    double left = cw_row_canvas_left_of(self, (CwPlace){span.component, span.after + 1});
    double right =
        cw_row_canvas_left_of(self, (CwPlace){span.component, span.last + 1}) + ADD_WIDTH;

    gtk_adjustment_clamp_page(self->adjustment, left * zoom, right * zoom + 2 * MARGIN);
}

static void cw_row_canvas_update(CwView *view, CwChanges changes)
{
    CwRowCanvas *self = CW_ROW_CANVAS(view);
    const CwMarks *marks = cw_view_marks(CW_VIEW(self));
    CwPlace shown = marks->selected;
    CwPointer pointer;

    if (!cw_view_state(view)->shows_row) {
        cw_canvas_reset(CW_CANVAS(self));
        return;
    }
    if (changes & (CW_CHANGED_POSITION | CW_CHANGED_PLAY | CW_CHANGED_STATE)) {
        place_rows(self);
        cw_row_canvas_resized(CW_CANVAS(self));
    }
    if (changes & CW_CHANGED_MARKS && !gtk_widget_is_focus(GTK_WIDGET(self)))
        self->clicked = (CwTarget){0};
    cw_row_canvas_offer_keypad(self);
    if (changes & CW_CHANGED_WHOLLY)
        gtk_adjustment_set_value(self->adjustment, 0);
    CW_VIEW_CLASS(cw_row_canvas_parent_class)->update(view, changes);

    /* What is pointed at elsewhere comes into view; under the pointer, only a new last domino does.
     */
    gboolean here = cw_canvas_pointer(CW_CANVAS(self), &pointer);
    if (changes == CW_CHANGED_POINTER)
        shown = here ? (CwPlace){0, 0} : marks->hovered;
    else if (!(changes & CW_CHANGED_MARKS) ||
             (here && !gtk_widget_has_visible_focus(GTK_WIDGET(self)) &&
              shown.edge < cw_position_length(cw_view_position(CW_VIEW(self)), shown.component)))
        shown.edge = 0;
    if (shown.edge > 0)
        reveal(self, (CwSpan){shown.component, shown.edge - 1, shown.edge});
    else if (changes & CW_CHANGED_POINTER && marks->pointed.last > 0 && !here)
        reveal(self, marks->pointed);
    else if (changes == CW_CHANGED_MARKS && marks->selected.component != self->current && !here)
        reveal(self, cw_position_whole(cw_view_position(CW_VIEW(self)), marks->selected.component));
    self->current = marks->selected.component;
}

static void add_plus(CwScene *scene, guint component, double x)
{
    double middle = CW_DOMINO_HEIGHT / 2;

    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, (CwPoint){x, 3},
                 (CwPoint){x + ADD_WIDTH, CW_DOMINO_HEIGHT - 3})
        ->target = (CwTarget){.kind = CW_TARGET_ROW_END, .place = {component, 0}};
    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_POINTER, (CwPoint){x + 10, middle},
                 (CwPoint){x + ADD_WIDTH - 10, middle});
    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_POINTER, (CwPoint){x + ADD_WIDTH / 2, middle - 8},
                 (CwPoint){x + ADD_WIDTH / 2, middle + 8});
}

/* The + of a row that runs out of view waits at the edge, over the dominoes there. */
static void pin_plus(CwScene *scene, guint component, CwRect view)
{
    double left = view.right - ADD_WIDTH - 2 * PIN_MARGIN;

    for (guint i = 0; i < scene->shapes->len; i++)
        if (cw_scene_shape(scene, i)->b.x > left + PIN_MARGIN)
            cw_scene_shape(scene, i)->target.kind = CW_TARGET_NONE;
    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, (CwPoint){left, view.top - CW_UNIT},
                 (CwPoint){view.right + CW_UNIT, view.bottom + CW_UNIT})
        ->ink = CW_INK_PAPER;
    add_plus(scene, component, left + PIN_MARGIN);
}

static void add_row_end(CwRowCanvas *self, CwScene *scene, guint component, CwRect view)
{
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    guint length = cw_position_length(position, component);
    double x = cw_row_canvas_left_of(self, (CwPlace){component, length + 1});
    double middle = CW_DOMINO_HEIGHT / 2;

    if (x + ADD_WIDTH > view.right) {
        if (is_editable(self) &&
            g_array_index(self->starts, double, component) < view.right - 2 * CW_DOMINO_PITCH)
            pin_plus(scene, component, view);
        return;
    }
    if (is_editable(self)) {
        add_plus(scene, component, x);
    } else if (length == 0) {
        cw_scene_add_text(scene, CW_STYLE_VALUE, (CwPoint){x + ADD_WIDTH / 2, middle}, 0.5,
                          "$\\emptyset$");
    }
    if (is_editable(self) && position->edges == 0 && position->count == 1)
        cw_scene_add_text(scene, CW_STYLE_CAPTION, (CwPoint){x + ADD_WIDTH + 12, middle}, 0, "%s",
                          _("Add a domino"));
    if (component + 1 < position->count)
        cw_scene_add_text(
            scene, CW_STYLE_VALUE,
            (CwPoint){g_array_index(self->starts, double, component + 1) - PLUS_WIDTH / 2, middle},
            0.5, "$+$");
}

/* An arrowhead at the side of the view, towards which the strip goes on: −1 is left, +1 right. */
static void add_more(CwScene *scene, const CwDrawContext *context, int way)
{
    double pixel = way / context->zoom;
    double side = way < 0 ? context->view->left : context->view->right;
    CwPoint tip = {side - 4 * pixel, CW_DOMINO_HEIGHT / 2};
    CwRect cover =
        cw_rect_around((CwPoint){side - (MARGIN - 3) * pixel, context->view->top - CW_UNIT},
                       (CwPoint){side + way * CW_UNIT, context->view->bottom + CW_UNIT}, 0);

    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, (CwPoint){cover.left, cover.top},
                 (CwPoint){cover.right, cover.bottom})
        ->ink = CW_INK_PAPER;
    for (int arm = -1; arm <= 1; arm += 2)
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_POINTER, tip,
                     (CwPoint){tip.x - 5 * pixel, tip.y + arm * 6 * pixel});
}

static void cw_row_canvas_build(CwCanvas *canvas, CwScene *scene, const CwDrawContext *base)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    const CwPointer *drag = cw_canvas_drag(CW_CANVAS(self));
    CwDrawContext context = *base;

    if (drag)
        context.faded = (CwSpan){drag->target.place.component, drag->target.place.edge - 1,
                                 drag->target.place.edge};
    for (guint c = 0;
         c < position->count && g_array_index(self->starts, double, c) < context.view->right; c++) {
        if (g_array_index(self->starts, double, c + 1) < context.view->left)
            continue;
        cw_draw_dominoes(scene, position, cw_position_whole(position, c),
                         (CwPoint){g_array_index(self->starts, double, c), 0}, &context);
        add_row_end(self, scene, c, *context.view);
    }
    if (context.view->left > 0)
        add_more(scene, &context, -1);
    /* While a row is edited, its + has that place. */
    if (!is_editable(self) &&
        context.view->right < g_array_index(self->starts, double, position->count))
        add_more(scene, &context, 1);
}

/* An arrow over the row, from a domino to the one that it waits for. */
static void add_waiting(CwRowCanvas *self, CwScene *scene, CwPlace domino, CwPlace awaited)
{
    double size = 4 / cw_canvas_camera(CW_CANVAS(self)).zoom;
    double from = cw_row_canvas_left_of(self, domino) + CW_DOMINO_WIDTH / 2;
    CwPoint tip = {cw_row_canvas_left_of(self, awaited) + CW_DOMINO_WIDTH / 2, -2};
    double top = -3 * size;
    const CwPoint lines[][2] = {{{from, tip.y}, {from, top}},
                                {{from, top}, {tip.x, top}},
                                {{tip.x, top}, tip},
                                {{tip.x - size, tip.y - size}, tip},
                                {{tip.x + size, tip.y - size}, tip}};

    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_POINTER, lines[i][0], lines[i][1])->ink =
            CW_INK_MARK;
}

static void cw_row_canvas_decorate(CwCanvas *canvas, CwScene *scene, const CwDrawContext *context)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);
    const CwPointer *drag = cw_canvas_drag(CW_CANVAS(self));
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    CwPlace awaited = cw_row_canvas_awaited(self, context->hovered);
    CwPointer pointer;

    if (awaited.edge > 0 && !drag)
        add_waiting(self, scene, context->hovered, awaited);
    if (drag && cw_canvas_pointer(CW_CANVAS(self), &pointer)) {
        CwPlace from = drag->target.place;
        const CwTree *row = cw_position_row(cw_view_position(CW_VIEW(self)), from.component);
        guint to = cw_row_canvas_number_at(self, from.component, pointer.point.x);
        double gap =
            cw_row_canvas_left_of(self, (CwPlace){from.component, to + (to > from.edge)}) - 6;

        cw_draw_domino(
            scene, row->dominoes[from.edge], TRUE,
            (CwPoint){cw_row_canvas_left_of(self, from) + pointer.point.x - drag->point.x, 14}, 0.1,
            (CwTarget){0});
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_CARET, (CwPoint){gap, -5},
                     (CwPoint){gap, CW_DOMINO_HEIGHT + 5});
    } else if (selected.edge > 0 && is_editable(self) && gtk_widget_is_focus(GTK_WIDGET(self)) &&
               (context->selected.edge > 0 || cw_place_equal(selected, self->edited.place))) {
        double x =
            cw_row_canvas_left_of(self, selected) + (self->right_half ? CW_DOMINO_WIDTH / 2 : 0);

        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_CARET, (CwPoint){x + 9, -4},
                     (CwPoint){x + CW_DOMINO_WIDTH / 2 - 9, -4});
    }
}

static char *cw_row_canvas_describe(CwCanvas *canvas, CwPlace selected)
{
    const CwTree *row = cw_position_row(cw_view_position(CW_VIEW(canvas)), selected.component);
    CwDomino domino = row->dominoes[selected.edge];

    if (selected.edge == 0)
        return g_strdup_printf(
            ngettext("Row %u has %u domino.", "Row %u has %u dominoes.", row->length),
            selected.component + 1, row->length);
    return g_strdup_printf(cw_row_on_trunk(row, selected.edge)
                               ? _("Domino %u of row %u, with spots %u and %u, %s, playable.")
                               : _("Domino %u of row %u, with spots %u and %u, %s, blocked."),
                           cw_position_number(cw_view_position(CW_VIEW(canvas)), selected),
                           selected.component + 1, domino.left, domino.right,
                           cw_words_colour(cw_domino_colour(domino)));
}

static void cw_row_canvas_finalize(GObject *object)
{
    g_object_unref(CW_ROW_CANVAS(object)->adjustment);
    g_clear_object(&CW_ROW_CANVAS(object)->keypad);
    g_array_unref(CW_ROW_CANVAS(object)->starts);
    G_OBJECT_CLASS(cw_row_canvas_parent_class)->finalize(object);
}

static void cw_row_canvas_class_init(CwRowCanvasClass *klass)
{
    CwCanvasClass *canvas_class = CW_CANVAS_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_row_canvas_finalize;
    CW_VIEW_CLASS(klass)->update = cw_row_canvas_update;
    canvas_class->build = cw_row_canvas_build;
    canvas_class->decorate = cw_row_canvas_decorate;
    canvas_class->resized = cw_row_canvas_resized;
    canvas_class->describe = cw_row_canvas_describe;
    canvas_class->menu = "domino";
    cw_row_input_class_init(canvas_class);
}

static void cw_row_canvas_init(CwRowCanvas *self)
{
    cw_row_input_init(self);
    self->starts = g_array_new(FALSE, FALSE, sizeof(double));
    self->adjustment = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    g_signal_connect_object(self->adjustment, "value-changed", G_CALLBACK(on_scrolled), self,
                            G_CONNECT_SWAPPED);
}
