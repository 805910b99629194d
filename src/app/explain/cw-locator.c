#include "cw-locator.h"

#include "cw-scene-view.h"
#include <glib/gi18n.h>

struct _CwLocator {
    CwView parent_instance;
    CwSceneView *picture;
    CwBreakdown *line; /* that the picture is for; may be NULL */
};

G_DEFINE_FINAL_TYPE(CwLocator, cw_locator, CW_TYPE_VIEW)

/* The parts of a line, at their places in the whole position. */
static CwParts place_parts(const CwBreakdown *line)
{
    CwParts parts = {.component = line->span.component, .skipped = line->parts.skipped};

    if (line->is_slice && cw_parts_count(&line->parts) > 0)
        parts.ends = g_array_copy(line->parts.ends);
    for (guint i = 0; parts.ends && i < parts.ends->len; i++)
        g_array_index(parts.ends, guint, i) += line->span.after;
    return parts;
}

static void cw_locator_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwLocator *self = CW_LOCATOR(view);

    if (!cw_view_state(view)->explaining)
        return;

    CwExplanation *explanation = cw_page_get_explanation(cw_view_page(view));
    CwPosition *position = cw_page_get_drawing(cw_view_page(view));
    gboolean is_shown = cw_explanation_count(explanation) > 1 && cw_breakdown_can_picture(position);
    CwBreakdown *line = is_shown ? cw_explanation_get_current_breakdown(explanation) : self->line;

    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    if (line == self->line)
        return;
    g_clear_pointer(&self->line, cw_breakdown_unref);
    self->line = cw_breakdown_ref(line);

    g_auto(CwParts) parts = place_parts(line);

    cw_scene_view_set(
        self->picture,
        cw_scene_new_thumbnail(position, (CwDrawContext){.parts = &parts, .lit = line->span}));
}

static void cw_locator_finalize(GObject *object)
{
    g_clear_pointer(&CW_LOCATOR(object)->line, cw_breakdown_unref);
    G_OBJECT_CLASS(cw_locator_parent_class)->finalize(object);
}

static void cw_locator_class_init(CwLocatorClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_locator_finalize;
    CW_VIEW_CLASS(klass)->update = cw_locator_update;
}

static void cw_locator_init(CwLocator *self)
{
    self->picture = g_object_new(CW_TYPE_SCENE_VIEW, "vexpand", TRUE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->picture), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("The whole"), -1);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->picture));
    gtk_widget_add_css_class(GTK_WIDGET(self), "locator");
}
