#include "cw-math-label.h"

#include "cw-accessible.h"
#include "cw-analyst.h"
#include "cw-deprecated.h"
#include "cw-menus.h"
#include "cw-tex.h"
#include "cw-typeset.h"
#include "cw-view-state.h"
#include <glib/gi18n.h>

/* Narrower than this, a label does not ask to be. */
#define MIN_WIDTH 56

#define TOOLTIP_WIDTH 380

struct _CwMathLabel {
    GtkWidget parent_instance;
    char *text;
    CwTypeset *typeset;
    PangoRectangle unwrapped;
    int baseline;
    guint serial; /* of the Pango context that it was set in */
    gboolean dark;
    GtkWidget *menu;
};

G_DEFINE_FINAL_TYPE(CwMathLabel, cw_math_label, GTK_TYPE_WIDGET)

static PangoLayout *layout_at(CwMathLabel *self, int width)
{
    PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(self));
    CwTheme theme = {.dark = adw_style_manager_get_dark(adw_style_manager_get_default()),
                     .on_screen = TRUE};

    if (self->serial != pango_context_get_serial(context) || self->dark != theme.dark)
        g_clear_pointer(&self->typeset, cw_typeset_free);
    if (!self->typeset) {
        self->typeset = cw_typeset_new(context, pango_context_get_font_description(context),
                                       self->text ? self->text : "", &theme);
        self->serial = pango_context_get_serial(context);
        self->dark = theme.dark;
        pango_layout_set_wrap(cw_typeset_layout(self->typeset), PANGO_WRAP_WORD_CHAR);
        pango_layout_get_pixel_extents(cw_typeset_layout(self->typeset), NULL, &self->unwrapped);
        self->baseline = PANGO_PIXELS(pango_layout_get_baseline(cw_typeset_layout(self->typeset)));
    }
    /* Changing the width sets the text again, so one that fits is left alone. */
    if (width >= 0)
        pango_layout_set_width(cw_typeset_layout(self->typeset),
                               width < self->unwrapped.width ? width * PANGO_SCALE : -1);
    return cw_typeset_layout(self->typeset);
}

static GtkSizeRequestMode cw_math_label_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_math_label_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
    CwMathLabel *self = CW_MATH_LABEL(widget);
    PangoLayout *layout = layout_at(self, orientation == GTK_ORIENTATION_VERTICAL ? for_size : -1);

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *natural = self->unwrapped.width;
        *minimum = MIN(*natural, MIN_WIDTH);
        return;
    }
    *natural = self->unwrapped.height;
    if (for_size >= 0)
        pango_layout_get_pixel_size(layout, NULL, natural);
    *minimum = *natural = MAX(*natural, self->unwrapped.height);
    *minimum_baseline = *natural_baseline = self->baseline;
}

typedef struct {
    GtkSnapshot *snapshot;
    GdkRGBA colour;
} Sink;

static void show_layout(gpointer data, PangoLayout *layout, double x, double y)
{
    Sink *sink = data;

    gtk_snapshot_save(sink->snapshot);
    gtk_snapshot_translate(sink->snapshot, &GRAPHENE_POINT_INIT((float)x, (float)(int)(y + 0.5)));
    gtk_snapshot_append_layout(sink->snapshot, layout, &sink->colour);
    gtk_snapshot_restore(sink->snapshot);
}

static void show_rule(gpointer data, double x, double y, double width, double height)
{
    Sink *sink = data;

    gtk_snapshot_append_color(sink->snapshot, &sink->colour,
                              &GRAPHENE_RECT_INIT((float)x, (float)(int)(y + 0.5), (float)width,
                                                  (float)(int)(height + 0.5)));
}

static void cw_math_label_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CwMathLabel *self = CW_MATH_LABEL(widget);
    Sink sink = {.snapshot = snapshot};
    int baseline = cw_widget_get_baseline(widget);

    layout_at(self, gtk_widget_get_width(widget));
    sink.colour = cw_widget_get_colour(widget);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(
        snapshot, &GRAPHENE_POINT_INIT(0, baseline >= 0 ? (float)(baseline - self->baseline) : 0));
    cw_typeset_emit(self->typeset, &(CwTypesetSink){.show = show_layout, .rule = show_rule}, &sink);
    gtk_snapshot_restore(snapshot);
}

static void cw_math_label_size_allocate(GtkWidget *widget, G_GNUC_UNUSED int width,
                                        G_GNUC_UNUSED int height, G_GNUC_UNUSED int baseline)
{
    if (CW_MATH_LABEL(widget)->menu)
        gtk_popover_present(GTK_POPOVER(CW_MATH_LABEL(widget)->menu));
}

static void copy(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    g_autofree char *text = (g_str_has_suffix(action, "latex") ? cw_tex_to_latex : cw_tex_to_plain)(
        cw_math_label_get(CW_MATH_LABEL(widget)));

    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
}

static void show_menu(CwMathLabel *self)
{
    if (!self->menu) {
        g_autoptr(GMenu) menu = g_menu_new();

        g_menu_append(menu, _("_Copy"), "math.copy");
        g_menu_append(menu, _("Copy as _LaTeX"), "math.copy-latex");
        self->menu = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
        gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    }
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

gboolean cw_math_explain_symbols(GtkWidget *widget, const char *text, GtkTooltip *tooltip)
{
    const CwViewState *state = cw_view_state_of(widget);
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_with_free_func(g_free);

    if (state)
        cw_symbols_explain(cw_analyst_get_symbols(cw_page_get_analyst(state->page)), text, NULL,
                           sentences);
    if (sentences->len == 0)
        return FALSE;

    /* GTK asks again at every motion, and a new widget would flicker. */
    AdwClamp *clamp = g_object_get_data(G_OBJECT(widget), "definitions");
    if (!clamp) {
        clamp =
            g_object_new(ADW_TYPE_CLAMP, "maximum-size", TOOLTIP_WIDTH, "tightening-threshold",
                         TOOLTIP_WIDTH, "child", gtk_box_new(GTK_ORIENTATION_VERTICAL, 6), NULL);
        g_object_set_data_full(G_OBJECT(widget), "definitions", g_object_ref_sink(clamp),
                               g_object_unref);
    }
    cw_math_label_fill(GTK_BOX(adw_clamp_get_child(clamp)), sentences);
    gtk_tooltip_set_custom(tooltip, GTK_WIDGET(clamp));
    return TRUE;
}

static gboolean cw_math_label_query_tooltip(GtkWidget *widget, G_GNUC_UNUSED int x,
                                            G_GNUC_UNUSED int y, G_GNUC_UNUSED gboolean by_key,
                                            GtkTooltip *tooltip)
{
    return cw_math_explain_symbols(widget, cw_math_label_get(CW_MATH_LABEL(widget)), tooltip);
}

static void cw_math_label_set_property(GObject *object, G_GNUC_UNUSED guint id, const GValue *value,
                                       G_GNUC_UNUSED GParamSpec *spec)
{
    cw_math_label_set(CW_MATH_LABEL(object), g_value_get_string(value));
}

static void cw_math_label_dispose(GObject *object)
{
    CwMathLabel *self = CW_MATH_LABEL(object);

    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_pointer(&self->typeset, cw_typeset_free);
    g_clear_pointer(&self->text, g_free);
    G_OBJECT_CLASS(cw_math_label_parent_class)->dispose(object);
}

static void cw_math_label_class_init(CwMathLabelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_math_label_dispose;
    G_OBJECT_CLASS(klass)->set_property = cw_math_label_set_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), 1,
        g_param_spec_string("text", NULL, NULL, NULL, G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    widget_class->get_request_mode = cw_math_label_get_request_mode;
    widget_class->measure = cw_math_label_measure;
    widget_class->size_allocate = cw_math_label_size_allocate;
    widget_class->query_tooltip = cw_math_label_query_tooltip;
    widget_class->snapshot = cw_math_label_snapshot;
    gtk_widget_class_set_css_name(widget_class, "mathlabel");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_LABEL);
    gtk_widget_class_install_action(widget_class, "math.copy", NULL, copy);
    gtk_widget_class_install_action(widget_class, "math.copy-latex", NULL, copy);
}

static void cw_math_label_init(CwMathLabel *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    g_signal_connect_swapped(click, "released", G_CALLBACK(show_menu), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    cw_menu_on_long_press(GTK_WIDGET(self), G_CALLBACK(show_menu));
}

void cw_math_label_set(CwMathLabel *self, const char *text)
{
    g_return_if_fail(CW_IS_MATH_LABEL(self));

    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
    if (!text || g_strcmp0(text, self->text) == 0)
        return;
    g_autofree char *plain = cw_tex_to_plain(text);
    g_free(self->text);
    self->text = g_strdup(text);
    g_clear_pointer(&self->typeset, cw_typeset_free);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, plain, -1);
    cw_rename_controls_around(GTK_WIDGET(self));
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void cw_math_label_printf(CwMathLabel *self, const char *format, ...)
{
    g_return_if_fail(CW_IS_MATH_LABEL(self));

    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    cw_math_label_set(self, text);
}

const char *cw_math_label_get(CwMathLabel *self)
{
    g_return_val_if_fail(CW_IS_MATH_LABEL(self), NULL);

    return self->text && gtk_widget_get_visible(GTK_WIDGET(self)) ? self->text : "";
}

void cw_math_label_fill(GtkBox *box, const GPtrArray *lines)
{
    GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(box));
    guint count = lines ? lines->len : 0;

    for (guint i = 0; i < count || child; i++) {
        if (!child) {
            child = g_object_new(CW_TYPE_MATH_LABEL, NULL);
            gtk_box_append(box, child);
        }
        cw_math_label_set(CW_MATH_LABEL(child), i < count ? lines->pdata[i] : NULL);
        child = gtk_widget_get_next_sibling(child);
    }
    gtk_widget_set_visible(GTK_WIDGET(box), count > 0);
}
