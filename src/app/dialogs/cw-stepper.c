/* The paper's normalization algorithm on the current row, one set Eₛ at a time, with each string
 * joining the tree as it is found. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-limits.h"
#include "cw-math-label.h"
#include "cw-scene-view.h"
#include "cw-tex.h"
#include "cw-text-scale.h"
#include "cw-write.h"
#include <glib/gi18n.h>

#define PLAY_MILLISECONDS 1400

#define CW_TYPE_STEPPER (cw_stepper_get_type())
G_DECLARE_FINAL_TYPE(CwStepper, cw_stepper, CW, STEPPER, AdwWindow)

struct _CwStepper {
    AdwWindow parent_instance;
    CwSceneView *tree, *row;
    CwMathLabel *heading, *caption;
    GtkButton *play;
    CwPosition *position; /* of one row */
    guint32 *strings;
    guint step; /* 0 is the row as given, and one past the last set the end */
    guint timer;
};

G_DEFINE_FINAL_TYPE(CwStepper, cw_stepper, ADW_TYPE_WINDOW)

static void explain(CwStepper *self)
{
    guint p = 2 * self->step - 1;
    g_auto(CwNormalStep) step;

    cw_normal_step(&step, cw_position_row(self->position, 0), self->strings, MAX(self->step, 1));
    if (self->step == 0) {
        cw_math_label_set(self->heading, _("The row as given"));
        cw_math_label_set(
            self->caption,
            _("Each step takes the rightmost run of dominoes that are not yet replaced, and "
              "replaces those that could be played if that run stood alone."));
    } else if (self->step > self->strings[0]) {
        cw_math_label_set(self->heading, _("The normal row"));
        cw_math_label_set(self->caption, _("Every domino is replaced. The row has the same moves "
                                           "as before, and they are the moves of the tree."));
    } else {
        g_autofree char *spots =
            g_strdup_printf("$(%u,%u)$, $(%u,%u)$, $(%u,%u)$", p, p + 1, p + 1, p, p, p);

        cw_math_label_printf(self->heading, "$(s, p) = (%u, %u)$,   $E_{%u} = \\{%s\\}$",
                             self->step, p, self->step, step.numbers);
        cw_math_label_printf(
            self->caption,
            self->step == 1
                ? _("Blue, red and green dominoes of this set become %s. They are the trunk.")
                : _("Blue, red and green dominoes of this set become %s. Their string joins the "
                    "tree, to the left of the edge that follows them."),
            spots);
    }
}

static CwDrawContext context_of(const CwStepper *self)
{
    return (CwDrawContext){.numbers = TRUE, .strings = self->strings, .step = self->step};
}

/* Each picture has an unseen shape around all that can be lit, so that it does not shift from step
 * to step. */
static void draw_tree(CwScene *scene, gpointer data)
{
    const CwStepper *self = data;
    g_autoptr(CwLayout) layout = cw_layout_new(self->position, CW_UNIT, CW_UNIT);
    CwDrawContext context = context_of(self);

    scene->text_scale *= cw_text_scale();
    cw_draw_position(scene, layout, &context, layout->bounds.left - CW_UNIT, CW_UNIT);
    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_LIT, (CwPoint){0, 0},
                 (CwPoint){layout->bounds.left, layout->bounds.top})
        ->fade = 1;
}

static void draw_row(CwScene *scene, gpointer data)
{
    const CwStepper *self = data;
    CwDrawContext context = context_of(self);

    scene->text_scale *= cw_text_scale();
    cw_draw_wrapped_dominoes(scene, self->position, 0, 0, CW_DOMINOES_PER_LINE, &context);
    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_LIT, (CwPoint){-6, -6},
                 (CwPoint){MIN(self->position->edges, CW_DOMINOES_PER_LINE) * CW_DOMINO_PITCH, 0})
        ->fade = 1;
}

static void show_step(CwStepper *self)
{
    cw_scene_view_set_draw(self->tree, draw_tree, self);
    cw_scene_view_set_draw(self->row, draw_row, self);
    explain(self);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "stepper.previous", self->step > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "stepper.next", self->step <= self->strings[0]);
    gtk_button_set_icon_name(self->play, self->timer ? "media-playback-pause-symbolic"
                                                     : "media-playback-start-symbolic");

    g_autofree char *heading = cw_tex_to_plain(cw_math_label_get(self->heading));
    cw_announce(GTK_WIDGET(self), heading);
}

static gboolean on_timer(gpointer data)
{
    CwStepper *self = data;

    if (++self->step > self->strings[0])
        self->timer = 0;
    show_step(self);
    return self->timer != 0;
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwStepper *self = CW_STEPPER(widget);
    gboolean was_playing = self->timer != 0;

    g_clear_handle_id(&self->timer, g_source_remove);
    if (!g_str_equal(action, "stepper.play")) {
        self->step += g_str_equal(action, "stepper.next") ? 1 : G_MAXUINT;
    } else if (!was_playing) {
        self->step = self->step < self->strings[0] ? self->step + 1 : 1;
        self->timer = g_timeout_add(PLAY_MILLISECONDS, on_timer, self);
    }
    show_step(self);
}

static void cw_stepper_dispose(GObject *object)
{
    CwStepper *self = CW_STEPPER(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->position, cw_position_unref);
    g_clear_pointer(&self->strings, g_free);
    G_OBJECT_CLASS(cw_stepper_parent_class)->dispose(object);
}

static void cw_stepper_class_init(CwStepperClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_stepper_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("stepper.ui"));
    gtk_widget_class_install_action(widget_class, "stepper.previous", NULL, act);
    gtk_widget_class_install_action(widget_class, "stepper.next", NULL, act);
    gtk_widget_class_install_action(widget_class, "stepper.play", NULL, act);
    gtk_widget_class_bind_template_child(widget_class, CwStepper, tree);
    gtk_widget_class_bind_template_child(widget_class, CwStepper, row);
    gtk_widget_class_bind_template_child(widget_class, CwStepper, heading);
    gtk_widget_class_bind_template_child(widget_class, CwStepper, caption);
    gtk_widget_class_bind_template_child(widget_class, CwStepper, play);
}

static void cw_stepper_init(CwStepper *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void cw_stepper_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    CwPage *page = cw_window_get_page(parent);
    CwTree *row =
        cw_position_row(cw_page_get_position(page), cw_page_get_marks(page)->selected.component);

    if (row->length == 0 || row->length > CW_MAX_PICTURED_EDGES) {
        g_autofree char *message = g_strdup_printf(
            _("The steps are shown for a row of 1 to %u dominoes"), CW_MAX_PICTURED_EDGES);

        cw_window_toast(parent, message);
        return;
    }
    CwStepper *self = g_object_new(CW_TYPE_STEPPER, NULL);
    self->position = cw_position_new_row(cw_tree_ref(row));
    self->strings = cw_tree_strings(row);
    gtk_widget_set_size_request(
        GTK_WIDGET(self->row), -1,
        (int)((row->length > CW_DOMINOES_PER_LINE ? 150 : 76) * cw_text_scale()));
    show_step(self);
    cw_dialog_present(GTK_WINDOW(self), parent);
}
