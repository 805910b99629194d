/* A list in a card. It never scrolls: if it has more rows than it shows, it turns pages. Only the
 * rows shown are filled, so their values alone are asked for. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_LIST (cw_list_get_type())
G_DECLARE_FINAL_TYPE(CwList, cw_list, CW, LIST, GtkBox)

/* The index with which `point` is called when the pointer or the focus leaves. */
#define CW_LIST_NONE G_MAXUINT

/* Each function gets the view that owns the list, brought up to date. Only `fill` is needed. */
typedef struct {
    GType (*row_type)(void);
    guint max_rows;
    void (*fill)(gpointer view, CwList *list, guint index, gpointer row);
    void (*activate)(gpointer view, CwList *list, guint index);
    void (*point)(gpointer view, CwList *list, guint index);
    gboolean keeps_last; /* the last row of all is shown under the `max_rows` of every page */
} CwRowKind;

/* A screen reader calls the list by `name`. */
void cw_list_set_up(CwList *self, const CwRowKind *kind, gpointer view, const char *name);

/* For each update of the view, which the list asks for when it turns a page. */
void cw_list_update(CwList *self, guint count);

/* Turns to the page of a row, at the next update. */
void cw_list_reveal(CwList *self, guint index);
