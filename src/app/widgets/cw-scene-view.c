#include "cw-scene-view.h"

#include "cw-settings.h"
#include <math.h>

#define MAX_TRIES 6

/* For what a measure leaves out: the least width of a line, and the backing of a text. */
#define PAINT_MARGIN 12.0

struct _CwSceneView {
    GtkWidget parent_instance;
    CwScene *scene;
    CwPosition *position; /* whose scene is made when it is first drawn; or NULL */
    CwSceneFunc draw;
    gpointer data;
    CwThemedPainter themed;
};

G_DEFINE_FINAL_TYPE(CwSceneView, cw_scene_view, GTK_TYPE_WIDGET)

CwPainter *cw_themed_painter_get(CwThemedPainter *self)
{
    CwTheme theme = cw_current_theme();

    if (memcmp(&theme, &self->theme, sizeof theme) != 0)
        g_clear_pointer(&self->painter, cw_painter_free);
    self->theme = theme;
    if (!self->painter)
        self->painter = cw_painter_new(&theme);
    return self->painter;
}

void cw_themed_painter_paint(CwThemedPainter *self, GtkWidget *widget, GtkSnapshot *snapshot,
                             const CwScene *scene, CwCamera camera)
{
    CwPoint origin = camera.origin;
    double zoom = camera.zoom;
    /* The less area is claimed, the less GTK must paint again when the scene changes. */
    CwRect box = cw_rect_grow(cw_painter_measure(cw_themed_painter_get(self), scene),
                              PAINT_MARGIN / MIN(zoom, 1));
    double left = MAX(floor(origin.x + zoom * box.left), 0);
    double top = MAX(floor(origin.y + zoom * box.top), 0);
    double width = MIN(ceil(origin.x + zoom * box.right), gtk_widget_get_width(widget)) - left;
    double height = MIN(ceil(origin.y + zoom * box.bottom), gtk_widget_get_height(widget)) - top;

    if (scene->shapes->len == 0 || width <= 0 || height <= 0)
        return;

    cairo_t *cr = gtk_snapshot_append_cairo(
        snapshot, &GRAPHENE_RECT_INIT((float)left, (float)top, (float)width, (float)height));

    cairo_rectangle(cr, left, top, width, height);
    cairo_clip(cr);
    cairo_translate(cr, origin.x, origin.y);
    cairo_scale(cr, zoom, zoom);
    cw_painter_paint(cw_themed_painter_get(self), scene, cr);
    cairo_destroy(cr);
}

static double fit(CwSceneView *self, const CwScene *scene, CwRect *box)
{
    *box = cw_painter_measure(cw_themed_painter_get(&self->themed), scene);
    return MIN(1,
               MIN((gtk_widget_get_width(GTK_WIDGET(self)) - 2) / MAX(box->right - box->left, 1),
                   (gtk_widget_get_height(GTK_WIDGET(self)) - 2) / MAX(box->bottom - box->top, 1)));
}

/* Larger text can make a scene larger, so it takes a few tries to find the zoom. */
static CwScene *draw_legibly(CwSceneView *self)
{
    double text_scale = 1;
    CwRect box;

    for (guint tries = 1;; tries++) {
        g_autoptr(CwScene) scene = cw_scene_new();

        scene->text_scale = text_scale;
        self->draw(scene, self->data);
        double zoom = fit(self, scene, &box);
        if (zoom * text_scale >= 1 || tries == MAX_TRIES)
            return g_steal_pointer(&scene);
        text_scale = 1.03 / zoom;
    }
}

CwScene *cw_scene_new_thumbnail(CwPosition *position, CwDrawContext context)
{
    g_autoptr(CwLayout) layout = cw_layout_new(position, CW_UNIT / 2, CW_UNIT / 2);
    CwScene *scene = cw_scene_new();
    CwRect box = layout->bounds;

    context.view = &box;
    /* About that of a thumbnail, so that a large tree drops its detail. */
    context.zoom = 400 / MAX(400, MAX(box.right - box.left, box.bottom - box.top));
    cw_draw_position(scene, layout, &context, box.left - 24, box.right + 24);
    return scene;
}

static void cw_scene_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CwSceneView *self = CW_SCENE_VIEW(widget);
    double width = gtk_widget_get_width(widget);
    double height = gtk_widget_get_height(widget);
    CwRect box;

    if (self->position && !self->scene)
        self->scene = cw_scene_new_thumbnail(self->position, (CwDrawContext){0});
    if ((!self->scene && !self->draw) || width < 3 || height < 3)
        return;
    g_autoptr(CwScene) drawn = self->draw ? draw_legibly(self) : NULL;
    const CwScene *scene = drawn ? drawn : self->scene;
    double zoom = fit(self, scene, &box);
    CwPoint origin = {(width - zoom * (box.left + box.right)) / 2,
                      (height - zoom * (box.top + box.bottom)) / 2};
    cw_themed_painter_paint(&self->themed, widget, snapshot, scene,
                            (CwCamera){.origin = origin, .zoom = zoom});
}

static void cw_scene_view_finalize(GObject *object)
{
    g_clear_pointer(&CW_SCENE_VIEW(object)->scene, cw_scene_free);
    g_clear_pointer(&CW_SCENE_VIEW(object)->position, cw_position_unref);
    g_clear_pointer(&CW_SCENE_VIEW(object)->themed.painter, cw_painter_free);
    G_OBJECT_CLASS(cw_scene_view_parent_class)->finalize(object);
}

static void cw_scene_view_class_init(CwSceneViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_scene_view_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = cw_scene_view_snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void cw_scene_view_init(CwSceneView *self)
{
    cw_follow_theme(GTK_WIDGET(self));
}

void cw_scene_view_set(CwSceneView *self, CwScene *scene)
{
    g_return_if_fail(CW_IS_SCENE_VIEW(self));

    g_clear_pointer(&self->scene, cw_scene_free);
    g_clear_pointer(&self->position, cw_position_unref);
    self->scene = scene;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cw_scene_view_set_draw(CwSceneView *self, CwSceneFunc draw, gpointer data)
{
    g_return_if_fail(CW_IS_SCENE_VIEW(self));

    self->draw = draw;
    self->data = data;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cw_scene_view_set_position(CwSceneView *self, CwPosition *position)
{
    g_return_if_fail(CW_IS_SCENE_VIEW(self));

    if (position == self->position)
        return;
    cw_scene_view_set(self, NULL);
    self->position = cw_position_ref(position);
}
