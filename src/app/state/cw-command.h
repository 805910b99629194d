/* A command is a row of a table. From that one row come its action, its items in menus, its keys,
 * and its line in the list of keys. The program's own table is in cw-command-table.c. */
#pragma once

#include "cw-view-state.h"

/* Where the focus must be for the keys of a command to work. */
typedef enum {
    CW_SCOPE_WINDOW,   /* anywhere, and the widget that has it does not get them */
    CW_SCOPE_FALLBACK, /* anywhere, unless the widget that has it takes them */
    CW_SCOPE_PAGES,
    CW_SCOPE_EXPLAIN,
    CW_SCOPE_CANVAS, /* either of the next two */
    CW_SCOPE_DRAWING,
    CW_SCOPE_ROW,
} CwKeyScope;

typedef struct _CwCommand CwCommand;

/* One use of a command. */
typedef struct {
    const CwCommand *command;
    CwViewState *state;
    GtkWidget *widget; /* after a key, that of the command's scope; otherwise the window */
    guint key;         /* which of the command's keys was pressed, or 0 */
} CwCall;

/* A row does one of these:
 *
 * - It has `run` or `edit`, which its keys and its action "win.NAME" carry out. It needs an action
 *   only if a menu or a button is to use it.
 * - It has only an action, which something else provides: an earlier row, the application, or the
 *   view state, as in "view.tool::red".
 * - It has a submenu.
 * - It has only a label and keys, which GTK or typing handles, and so is only listed.
 * - It has only a heading, under which the keys of the next rows are listed. */
struct _CwCommand {
    const char *heading;

    const char *action;
    const char *label;   /* with a mnemonic; not yet translated */
    const char *summary; /* for the list of keys, if the label says too little outside its menu */

    /* Accelerators with spaces between. Those after a "|" work but are not listed. <Control>
     * stands for the platform's modifier. */
    const char *keys;
    CwKeyScope scope;

    gboolean hides; /* menus leave it out while it is disabled */

    /* Each menu that has it, with the number of the section, as in "main:1 pages:2". The items of
     * a section are in the order of the table. */
    const char *menus;
    const char *submenu;

    void (*run)(const CwCall *call);
    gboolean (*is_enabled)(const CwCall *call); /* NULL if it always is */
    const char *argument;                       /* for `run` */
    int number;                                 /* likewise */
    gboolean spoils; /* it would give an answer away, so while a question is open it says that */

    /* An edit at the selection, in this colour or else that of the tool. The command is enabled
     * while that is possible, and `run` may take the place of making it. */
    CwEditKind edit;
    CwColour colour;
};

/* Adds a table, whose strings must last, for all windows that are made afterwards. */
void cw_commands_add(const CwCommand *table, gsize count);

/* All commands, in order. The array belongs to the program. */
const GPtrArray *cw_commands(void);

/* Gives a window the actions of all commands, and the keys of its two scopes. */
void cw_commands_add_to_window(GtkApplicationWindow *window);

/* Gives a widget of a window the keys of a scope. */
void cw_commands_add_keys(GtkWidget *widget, CwKeyScope scope);

/* The direction of an arrow key, with y up; 0 for any other. */
static inline CwGridPoint cw_call_way(const CwCall *self)
{
    return (CwGridPoint){(self->key == GDK_KEY_Right) - (self->key == GDK_KEY_Left),
                         (self->key == GDK_KEY_Up) - (self->key == GDK_KEY_Down)};
}
