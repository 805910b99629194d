#include "cw-intro.h"

#include "cw-settings.h"
#include <glib/gi18n.h>

struct _CwIntro {
    CwView parent_instance;
    GtkLabel *text;
};

G_DEFINE_FINAL_TYPE(CwIntro, cw_intro, CW_TYPE_VIEW)

static void cw_intro_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    const CwViewState *state = cw_view_state(view);
    CwRules rules = cw_view_position(view)->rules;
    /* A narrow window has room for the rules only. */
    g_autofree char *text = g_strjoin(
        " ", _("Left cuts blue, Right red, either green; what loses its hold falls."),
        _(rules.set->summary),
        rules.misere ? _("Whoever cannot move wins.") : _("Whoever cannot move loses."),
        rules.misere || state->narrow ? NULL : _("The value is Left’s lead, in moves."), NULL);

    gtk_label_set_text(CW_INTRO(view)->text, text);
    gtk_widget_set_visible(GTK_WIDGET(view),
                           g_settings_get_boolean(cw_settings(), "shows-intro") &&
                               !state->presenting && !state->writing &&
                               !(state->low && state->explaining) &&
                               !cw_document_get_overview(state->document).is_for_reading);
}

static void dismiss(G_GNUC_UNUSED GtkWidget *widget, G_GNUC_UNUSED const char *action,
                    G_GNUC_UNUSED GVariant *parameter)
{
    g_settings_set_boolean(cw_settings(), "shows-intro", FALSE);
}

static void cw_intro_class_init(CwIntroClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_intro_update;
    CW_VIEW_CLASS(klass)->interests =
        CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_PAGES | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_install_action(widget_class, "intro.dismiss", NULL, dismiss);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("intro.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwIntro, text);
}

static void cw_intro_init(CwIntro *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(cw_settings(), "changed::shows-intro", G_CALLBACK(cw_view_refresh),
                            self, G_CONNECT_SWAPPED);
}
