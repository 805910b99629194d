#include "cw-math-label.h"

#include "cw-accessible.h"
#include "cw-analyst.h"
#include "cw-column.h"
#include "cw-deprecated.h"
#include "cw-menus.h"
#include "cw-prose.h"
#include "cw-tex.h"
#include "cw-view-state.h"
#include "cw-words.h"
#include <glib/gi18n.h>

/* Narrower than this, a label does not ask to be. */
#define MIN_WIDTH 56

#define TOOLTIP_WIDTH 380

struct _CwMathLabel {
    GtkWidget parent_instance;
    char *text;
    char *markdown; /* NULL unless it shows prose */
    CwColumn *column;
    guint serial; /* of the Pango context that it was set in */
    gboolean dark;
    GtkWidget *menu;
};

G_DEFINE_FINAL_TYPE(CwMathLabel, cw_math_label, GTK_TYPE_WIDGET)

static CwColumn *column_of(CwMathLabel *self)
{
    PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(self));
    CwTheme theme = {.dark = adw_style_manager_get_dark(adw_style_manager_get_default()),
                     .on_screen = TRUE};

    if (self->serial != pango_context_get_serial(context) || self->dark != theme.dark)
        g_clear_pointer(&self->column, cw_column_free);
    if (!self->column) {
        g_autoptr(CwContent) content =
            self->markdown
                ? cw_prose_new(self->markdown)
                : cw_content_new_paragraph(CW_PARAGRAPH_PLAIN, self->text ? self->text : "");

        self->column = cw_column_new(context, content, &theme);
        self->serial = pango_context_get_serial(context);
        self->dark = theme.dark;
    }
    return self->column;
}

static GtkSizeRequestMode cw_math_label_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_math_label_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
    CwColumn *column = column_of(CW_MATH_LABEL(widget));

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *natural = cw_column_width(column);
        *minimum = MIN(*natural, MIN_WIDTH);
        return;
    }
    *minimum = *natural = cw_column_height(column, for_size);
    *minimum_baseline = *natural_baseline = cw_column_baseline(column);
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
    CwColumn *column = column_of(CW_MATH_LABEL(widget));
    Sink sink = {.snapshot = snapshot, .colour = cw_widget_get_colour(widget)};
    int baseline = cw_widget_get_baseline(widget);

    cw_column_emit(column, gtk_widget_get_width(widget),
                   baseline >= 0 ? baseline - cw_column_baseline(column) : 0,
                   &(CwTypesetSink){.show = show_layout, .rule = show_rule}, &sink);
}

static void cw_math_label_size_allocate(GtkWidget *widget, G_GNUC_UNUSED int width,
                                        G_GNUC_UNUSED int height, G_GNUC_UNUSED int baseline)
{
    if (CW_MATH_LABEL(widget)->menu)
        gtk_popover_present(GTK_POPOVER(CW_MATH_LABEL(widget)->menu));
}

static void copy(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwMathLabel *self = CW_MATH_LABEL(widget);
    gboolean as_latex = g_str_has_suffix(action, "latex");
    g_autofree char *text =
        self->markdown ? (as_latex ? cw_prose_to_latex : cw_prose_to_plain)(self->markdown)
                       : (as_latex ? cw_tex_to_latex : cw_tex_to_plain)(cw_math_label_get(self));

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

    g_autofree char *arrows = cw_words_arrows(text);

    /* The note itself needs none. */
    if (arrows && !strstr(text, arrows))
        g_ptr_array_add(sentences, g_steal_pointer(&arrows));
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
    CwMathLabel *self = CW_MATH_LABEL(widget);

    /* An author's symbols are not the program's. */
    return !self->markdown && cw_math_explain_symbols(widget, cw_math_label_get(self), tooltip);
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
    g_clear_pointer(&self->column, cw_column_free);
    g_clear_pointer(&self->text, g_free);
    g_clear_pointer(&self->markdown, g_free);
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

/* Takes `text`. */
static void show(CwMathLabel *self, char *text, const char *markdown)
{
    g_autofree char *plain = cw_tex_to_plain(text);

    g_free(self->text);
    g_free(self->markdown);
    self->text = text;
    self->markdown = g_strdup(markdown);
    g_clear_pointer(&self->column, cw_column_free);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, plain, -1);
    cw_rename_controls_around(GTK_WIDGET(self));
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void cw_math_label_set(CwMathLabel *self, const char *text)
{
    g_return_if_fail(CW_IS_MATH_LABEL(self));

    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
    if (text && (self->markdown || g_strcmp0(text, self->text) != 0))
        show(self, g_strdup(text), NULL);
}

void cw_math_label_set_prose(CwMathLabel *self, const char *markdown)
{
    g_return_if_fail(CW_IS_MATH_LABEL(self));

    gtk_widget_set_visible(GTK_WIDGET(self), markdown != NULL);
    if (markdown && g_strcmp0(markdown, self->markdown) != 0)
        show(self, cw_prose_to_tex(markdown), markdown);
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
