/* What one window shows: a GListModel of pages, of which one is current, and how they are viewed.
 *
 * It passes on the "changed" and "notice" signals of the current page. When another page becomes
 * current it says that everything has changed, and so whatever follows it is bound to that page. */
#pragma once

#include "cw-page.h"
#include <gio/gio.h>

typedef struct {
    CwColour colour;
    gboolean erasing, moving; /* the tool, if it is not one that draws in `colour` */
    gboolean snaps;
    gboolean numbers, decomposition, runs, presenting;
    gboolean hide_values; /* in a game and in front of a class; set again as either starts */
    gboolean comparing;   /* the comparison of two components is open */
    gboolean explaining;  /* outside play, the Explain view takes the place of the drawing */
    gboolean as_dominoes; /* that view shows rows in place of trees */
} CwViewOptions;

#define CW_TYPE_DOCUMENT (cw_document_get_type())
G_DECLARE_FINAL_TYPE(CwDocument, cw_document, CW, DOCUMENT, GObject)

/* A document of one empty page. */
CwDocument *cw_document_new(void);

/* A document always has a page. Its pages belong to it. */
guint cw_document_count(CwDocument *self);
CwPage *cw_document_page_at(CwDocument *self, guint index);
gboolean cw_document_has_page(CwDocument *self, CwPage *page);

/* The current page, and its index. Only that page is evaluated. */
CwPage *cw_document_get_page(CwDocument *self);
guint cw_document_get_index(CwDocument *self);
void cw_document_go_to(CwDocument *self, guint index);

/* An array that owns the pages put into it. */
static inline GPtrArray *cw_pages_new(void)
{
    return g_ptr_array_new_with_free_func(g_object_unref);
}

/* The records of an array of pages or, for NULL, of all pages, in a new array. */
GPtrArray *cw_document_list_records(CwDocument *self, const GPtrArray *pages);

/* Replaces the list by these pages or, if there are none, by an empty one. The current page stays
 * so if it is among them. This cannot be undone, nor can earlier changes to the list. */
void cw_document_reset(CwDocument *self, const GPtrArray *pages);

/* The next three are each one step to undo. This adds a page for each record at an index, and goes
 * to the first of them. */
void cw_document_insert(CwDocument *self, guint index, const GPtrArray *records);

/* Removes some pages. If those are all, an empty page takes their place. */
void cw_document_remove(CwDocument *self, const GPtrArray *pages);

/* Moves some pages, in their order, to before the page that is now at an index. */
void cw_document_move(CwDocument *self, const GPtrArray *pages, guint index);

/* Undo (−1) and redo (+1), of a change to the current page or to the list, whichever is nearer in
 * time. */
gboolean cw_document_can_step(CwDocument *self, int direction);
void cw_document_step(CwDocument *self, int direction);
/* Whether any page, or the list, has a step to undo or redo. */
gboolean cw_document_has_history(CwDocument *self);

const CwViewOptions *cw_document_get_options(CwDocument *self);
void cw_document_set_options(CwDocument *self, CwViewOptions options);

/* Whether who wins may be shown: that can be hidden in a game, and in front of a class. */
gboolean cw_document_shows_answers(CwDocument *self);

static inline gboolean cw_document_is_explaining(CwDocument *self)
{
    return cw_document_get_options(self)->explaining &&
           !cw_page_get_match(cw_document_get_page(self));
}

/* What can be done where the pointer is: a string that lasts, or NULL. */
const char *cw_document_get_advice(CwDocument *self);
void cw_document_set_advice(CwDocument *self, const char *advice);
