#include "cw-page-picture.h"

#include "cw-picture-view.h"
#include "cw-text-scale.h"
#include "cw-write.h"
#include <glib/gi18n.h>

/* How far a picture grows where it has the room. Those in an equation are small to begin with. */
#define EQUATION_GROWTH 2.0
#define POSITION_GROWTH 1.35
#define PRESENTED_GROWTH 1.4

#define LEAST_HEIGHT 56
#define MAX_SPOKEN_EDGES 60U

struct _CwPagePicture {
    CwView parent_instance;
    CwPictureView *picture;
};

G_DEFINE_FINAL_TYPE(CwPagePicture, cw_page_picture, CW_TYPE_VIEW)

/* A screen reader is given the notation of a form that is shown, and of no other. */
static char *write_name(const CwRecord *record, CwShows forms)
{
    if (record->text)
        return g_strdup(record->text);
    if (record->position->edges > MAX_SPOKEN_EDGES)
        return g_strdup(_("The position of this page"));
    return cw_write_sum(record->position,
                        forms == CW_SHOWS_DOMINOES ? CW_NOTATION_DOMINOES : CW_NOTATION_TREE);
}

static void cw_page_picture_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwPagePicture *self = CW_PAGE_PICTURE(view);
    const CwViewState *state = cw_view_state(view);
    const CwRecord *record = cw_page_get_record(state->page);
    gboolean is_equation = cw_page_get_kind(state->page) == CW_RECORD_EQUATION;
    /* A low window has no room for a picture between the editor and the canvases. */
    CwShows forms = state->writing && state->low ? 0 : state->gives;
    gboolean is_shown = state->mode == CW_MODE_DRAW && (is_equation || forms);
    double magnification = cw_view_magnification(view);

    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    cw_picture_view_set(self->picture, is_shown ? record : NULL, forms,
                        state->shows_values && !state->asking);
    if (!is_shown)
        return;

    g_autofree char *name = write_name(record, forms);
    gboolean is_strip = forms == CW_SHOWS_DOMINOES && state->shows_tree;

    gtk_accessible_update_property(GTK_ACCESSIBLE(self->picture), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   name, -1);
    gtk_widget_set_vexpand(GTK_WIDGET(self), !is_strip);
    /* A row over a tree does not expand, and so asks at once for the height that it can use. */
    cw_picture_view_set_magnification(
        self->picture, magnification * (is_strip && !state->low ? POSITION_GROWTH : 1),
        magnification * (is_equation ? EQUATION_GROWTH : POSITION_GROWTH) *
            (state->presenting ? PRESENTED_GROWTH : 1));
}

static void cw_page_picture_class_init(CwPagePictureClass *klass)
{
    CW_VIEW_CLASS(klass)->update = cw_page_picture_update;
    CW_VIEW_CLASS(klass)->interests =
        CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_ATTEMPT | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
}

static void cw_page_picture_init(CwPagePicture *self)
{
    self->picture = g_object_new(CW_TYPE_PICTURE_VIEW, "height-request", LEAST_HEIGHT, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->picture));
    gtk_widget_add_css_class(GTK_WIDGET(self), "page-picture");
    cw_text_scale_follow(G_CALLBACK(cw_view_refresh), self);
}
