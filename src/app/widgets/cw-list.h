/* A list in a card: as tall as its rows up to a limit, and from there on it scrolls. Only the rows
 * near the view are ever filled, so their values alone are asked for. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_LIST (cw_list_get_type())
G_DECLARE_FINAL_TYPE(CwList, cw_list, CW, LIST, GtkWidget)

/* The index with which `point` is called when the pointer or the focus leaves. */
#define CW_LIST_NONE G_MAXUINT

/* Each function gets the view that owns the list, brought up to date. The last two may be NULL. */
typedef struct {
    GType (*row_type)(void);
    int row_height, max_rows; /* the least height of a row, and how many of those are in view */
    void (*fill)(gpointer view, CwList *list, guint index, gpointer row);
    void (*activate)(gpointer view, CwList *list, guint index);
    void (*point)(gpointer view, CwList *list, guint index);
} CwRowKind;

/* A screen reader calls the list by `name`. */
void cw_list_set_up(CwList *self, const CwRowKind *kind, gpointer view, const char *name);

/* For each update of the view, which the list asks for when it scrolls. */
void cw_list_update(CwList *self, guint count);

/* Lets the list be taller by so much, for a row that has been opened. */
void cw_list_allow(CwList *self, int extra_height);

void cw_list_reveal(CwList *self, guint index);
