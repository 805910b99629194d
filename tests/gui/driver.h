/* Drives the real window with real input: xdotool sends the events through the X server, while this
 * process runs the program and can look inside it. A GTK warning or critical fails the test. */
#pragma once

#include "cw-canvas.h"
#include "cw-window.h"
#include "support.h"

extern CwWindow *window; /* NULL once it has closed */
extern CwPage *page;

void driver_start(void);

/* Runs the tests, and closes the window. */
int driver_run(void);

/* Replaces `window` by a new one with this position, and gives it the keyboard. */
void driver_open(const char *text);
void driver_close(void);

/* Runs xdotool, and then the program until it has nothing left to do. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The same without waiting for animations and analyses. */
void xdotool_hurried(const char *arguments);

/* The same with the program held meanwhile, so that no frame comes between the events. Clicks need
 * that: in a frame GTK may ask the server about the button, and drop a press if it is up already.
 */
void xdotool_at_once(const char *arguments);

/* Runs the program until it is at rest, and fails if a value is then still shown as "…". */
void settle(void);

/* The widget with this id in a .ui file, inside `root`; and the first of a type. */
gpointer find(gpointer root, const char *id);
gpointer find_type(gpointer root, const char *type);

/* The label on show with this text. */
gpointer find_label(gpointer root, const char *text);

/* The first row of a list inside `root` that shows this text. */
gpointer find_row(gpointer root, const char *part);

/* Opens the expander with this id in the window, if it is closed. */
void expand(const char *id);

/* The visible window of a type, other than `window`; NULL if there is none. */
gpointer find_dialog(const char *type);

/* Waits for that window, and gives it the keyboard. */
gpointer await_dialog(const char *type);

void focus_window(gpointer toplevel);

/* The arguments of xdotool that move the pointer to a point of a widget. */
char *motion_to(gpointer widget, CwPoint point);

void move_to(gpointer widget, CwPoint point);
void click_here(void);
void click_at(gpointer widget, CwPoint point);
void click(gpointer widget);
void drag(gpointer widget, CwPoint from, CwPoint to);

/* Where a target is in the "drawing" or the "row". */
CwPoint locate(const char *canvas, CwTargetKind kind, guint component, guint edge);
void click_target(const char *canvas, CwTargetKind kind, guint component, guint edge);

/* GTK leaks in its file chooser, and in transfers through the X server. So tests that use those
 * come last, after a call of this: it checks for leaks now, in place of the check at the end. */
void check_leaks_early(void);

/* Writes a file in the home folder, and returns its path. The second opens it in a new `window`. */
char *write_file(const char *name, const char *text);
char *open_file(const char *name, const char *text);

/* Whether a state folder has a draft with this text in it. */
gboolean has_draft_with(const char *state, const char *text);
/* Answers the file chooser that is opening. */
void choose_file(const char *path);

/* The two halves of choose_file(). The chooser ignores Enter until it has looked the name up, so
 * the second presses it once, and returns whether the chooser has closed. */
void enter_file(const char *path);
gboolean accept_file(void);

/* What the screen shows at a point of a widget, as 0xRRGGBB. */
guint32 colour_at(gpointer widget, CwPoint point);

/* All the text that is shown inside a widget, with mathematics in ASCII. */
char *shown_text(gpointer widget);
void assert_shows(gpointer widget, const char *part);

/* That each label and canvas in a widget, outside what scrolls, has reached the screen, and that no
 * button is cut short. */
void assert_painted(gpointer widget);

/* Clicks a button of the message that is opening, which must say `heading`. */
void answer(const char *heading, const char *button);

void assert_drawn(const char *tree);
char *clipboard_text(void);
