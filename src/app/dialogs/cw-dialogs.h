/* The dialogs of a window. Each shows itself, and goes when it or its parent is closed. */
#pragma once

#include "cw-export-request.h"
#include "cw-export.h"
#include "cw-window.h"

void cw_export_dialog_show(CwWindow *parent);
void cw_calculator_show(CwWindow *parent);
void cw_hetyei_dialog_show(CwWindow *parent);
void cw_exercises_dialog_show(CwWindow *parent);
void cw_shortcuts_show(CwWindow *parent);

/* The dialog for export, with printing as what Enter does. */
void cw_export_dialog_show_for_printing(CwWindow *parent);

/* The dialog that adds questions, set to add one that asks for a winning move. */
void cw_exercises_dialog_show_for_puzzle(CwWindow *parent);

/* The calculator with a line typed in, and the export dialog for an equation of pictures. */
void cw_calculator_show_line(CwWindow *parent, const char *line);
void cw_export_dialog_show_for_equation(CwWindow *parent, CwContent *equation);

/* Asks whether a text is a list of dominoes or of edges, and opens it as that if it is from a
 * `file`, or else pastes it. */
void cw_list_dialog_show(CwWindow *parent, GBytes *text, GFile *file);

/* A new array with one record: the position that a window shows, with its title. */
GPtrArray *cw_export_list_shown(CwWindow *window);

/* The choices of export in `settings`, as far as the rules of a position allow. */
CwExport cw_export_choices(GSettings *settings, const CwPosition *position);

/* Sets the format, and the size that the settings give a figure in that format. */
void cw_export_choose_format(CwExport *export, GSettings *settings, CwFormat format);

/* A new offer of an exported figure to the clipboard. SVG and PDF come with a PNG. */
GdkContentProvider *cw_export_provider(const CwExport *export, CwPosition *position,
                                       const char *title, CwStore *store, GError **error);

/* Gives a dialog's class its template, and lets Escape close it. */
static inline void cw_dialog_class_init(GtkWidgetClass *klass, const char *resource)
{
    gtk_widget_class_set_template_from_resource(klass, resource);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_Escape, 0, "window.close", NULL);
}

/* A dialog is no larger than its window, which fits the screen. */
static inline void cw_dialog_present(GtkWindow *dialog, CwWindow *parent)
{
    int width = 0;
    int height = 0;

    gtk_window_get_default_size(dialog, &width, &height);
    if (gtk_widget_get_width(GTK_WIDGET(parent)) > 0)
        gtk_window_set_default_size(dialog, MIN(width, gtk_widget_get_width(GTK_WIDGET(parent))),
                                    MIN(height, gtk_widget_get_height(GTK_WIDGET(parent))));
    gtk_window_set_transient_for(dialog, GTK_WINDOW(parent));
    gtk_window_set_destroy_with_parent(dialog, TRUE);
    /* GTK would give the focus, and so Enter, to the first button, which is Cancel. */
    if (!gtk_window_get_focus(dialog))
        gtk_window_set_focus(dialog, gtk_window_get_default_widget(dialog));
    gtk_window_present(dialog);
}

static inline CwWindow *cw_dialog_parent(GtkWindow *dialog)
{
    return CW_WINDOW(gtk_window_get_transient_for(dialog));
}
