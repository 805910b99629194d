#include "cw-page-frame.h"

#include "cw-stage-layout.h"
#include "cw-view-state.h"

#define WORDS_SHARE 0.46
/* What is left over the least height of the rest, which counts no drawing. */
#define DRAWING_ROOM 140
#define TOOLS_ROOM 245  /* for the upright palette at its full size */
#define PICTURE_ROOM 76 /* without a tree; it holds a question too */

struct _CwPageFrame {
    GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE(CwPageFrame, cw_page_frame, GTK_TYPE_WIDGET)

static GtkSizeRequestMode cw_page_frame_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_page_frame_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
    gboolean is_height = orientation == GTK_ORIENTATION_VERTICAL;
    int width = is_height ? for_size : -1;
    int words =
        cw_widget_measure(gtk_widget_get_first_child(widget), orientation, width).minimum_size;
    GtkRequestedSize rest =
        cw_widget_measure(gtk_widget_get_last_child(widget), orientation, width);

    *minimum = is_height ? words + rest.minimum_size : MAX(words, rest.minimum_size);
    *natural = MAX(*minimum, rest.natural_size);
    *minimum_baseline = *natural_baseline = -1;
}

static int find_room(const CwViewState *state)
{
    if (!state->shows_tree)
        return PICTURE_ROOM;
    return state->writing && state->editable && !state->low ? TOOLS_ROOM : DRAWING_ROOM;
}

static void cw_page_frame_size_allocate(GtkWidget *widget, int width, int height,
                                        G_GNUC_UNUSED int baseline)
{
    GtkWidget *words = gtk_widget_get_first_child(widget);
    GtkWidget *rest = gtk_widget_get_last_child(widget);
    GtkWidget *stages = gtk_widget_get_next_sibling(words);

    if (gtk_widget_get_visible(stages)) {
        cw_stage_layout_allocate(words, CW_STAGE_VIEW(stages), rest, width, height);
        return;
    }

    GtkRequestedSize needed = cw_widget_measure(words, GTK_ORIENTATION_VERTICAL, width);
    int least = cw_widget_measure(rest, GTK_ORIENTATION_VERTICAL, width).minimum_size;
    int split = height - least;
    int room = find_room(cw_view_state_of(widget));

    if (gtk_widget_compute_expand(rest, GTK_ORIENTATION_VERTICAL))
        split = MIN(split - room, MIN(needed.natural_size, (int)(WORDS_SHARE * height)));
    split = gtk_widget_get_visible(words) ? MAX(split, needed.minimum_size) : 0;
    if (gtk_widget_get_visible(words))
        gtk_widget_size_allocate(words, &(GtkAllocation){0, 0, width, split}, -1);
    gtk_widget_size_allocate(rest, &(GtkAllocation){0, split, width, MAX(height - split, least)},
                             -1);
}

static void cw_page_frame_dispose(GObject *object)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(object)))
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(object)));
    G_OBJECT_CLASS(cw_page_frame_parent_class)->dispose(object);
}

static void cw_page_frame_class_init(CwPageFrameClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_page_frame_dispose;
    widget_class->get_request_mode = cw_page_frame_get_request_mode;
    widget_class->measure = cw_page_frame_measure;
    widget_class->size_allocate = cw_page_frame_size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void cw_page_frame_init(G_GNUC_UNUSED CwPageFrame *self)
{
}
