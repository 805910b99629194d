/* All that we use of what GTK 5 and libadwaita 2 remove. Each has a successor that is newer than
 * GTK 4.8 and libadwaita 1.2, and is named with it here. window.ui has one more: AdwFlap, whose
 * successor is AdwOverlaySplitView. */
#pragma once

#include <adwaita.h>

/* gtk_widget_get_color() */
GdkRGBA cw_widget_get_colour(GtkWidget *widget);

/* gtk_widget_get_baseline() */
int cw_widget_get_baseline(GtkWidget *widget);

/* gtk_css_provider_load_from_string() */
void cw_css_provider_load(GtkCssProvider *provider, const char *css);

/* AdwShortcutLabel */
GtkWidget *cw_shortcut_label_new(const char *accelerators);

/* AdwAboutDialog, whose properties this window has too. */
GtkWindow *cw_about_window_new(void);

/* GtkFileDialog. All fields but the first two may be NULL. */
typedef struct {
    enum { CW_FILE_DIALOG_OPEN, CW_FILE_DIALOG_SAVE, CW_FILE_DIALOG_FOLDER } kind;
    const char *title;
    GFile *folder, *file;
    const char *name;
    GListModel *filters;
} CwFileDialog;

/* `chosen` is called with `parent` unless the user cancels, or the parent goes. */
typedef void (*CwFileChosen)(gpointer parent, GFile *file);
void cw_file_dialog_show(const CwFileDialog *self, GtkWindow *parent, CwFileChosen chosen);

/* AdwAlertDialog. AdwMessageDialog, which is going too, logs warnings in libadwaita 1.7. The dialog
 * has the signal "response", with the number of the button or, for Escape, a negative one. The
 * button that is added last is the default. */
GtkWindow *cw_message_dialog_new(GtkWindow *parent, const char *heading, const char *body);
GtkWidget *cw_message_dialog_add_button(GtkWindow *dialog, const char *label, int response);
void cw_message_dialog_add_child(GtkWindow *dialog, GtkWidget *child);
