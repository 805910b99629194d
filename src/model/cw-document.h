/* A GListModel of pages, of which one is current.
 *
 * It passes on the "changed" and "notice" signals of the current page. When another page becomes
 * current it says that everything has changed. */
#pragma once

#include "cw-page.h"
#include <gio/gio.h>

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

/* The rules that a page starts with if it is added after the current one. */
CwRules cw_document_get_rules(CwDocument *self);

/* What is true of the pages as a whole. It is kept until they change, so asking is cheap. */
typedef struct {
    gboolean mixes_rules;    /* two have different rules */
    gboolean has_questions;  /* one has a question */
    gboolean is_for_reading; /* as cw_page_is_for_reading() says of one */
} CwOverview;

CwOverview cw_document_get_overview(CwDocument *self);

/* An array that owns the pages put into it. */
static inline GPtrArray *cw_pages_new(void)
{
    return g_ptr_array_new_with_free_func(g_object_unref);
}

/* The records of an array of pages or, for NULL, of all pages, in a new array. */
GPtrArray *cw_document_list_records(CwDocument *self, const GPtrArray *pages);

/* Replaces the heading, and the list by these pages or, if there are none, by an empty one. The
 * current page stays so if it is among them. This cannot be undone, nor can earlier changes to the
 * list. */
void cw_document_reset(CwDocument *self, const GPtrArray *pages, const char *heading);

/* Replaces them as cw_document_reset() does, but as one step to undo. Undoing it gives notice
 * of `warning`, which must last. */
void cw_document_set_pages(CwDocument *self, const GPtrArray *pages, const char *heading,
                           const char *warning);

/* The heading, as cw-title.h spells it, or NULL. It belongs to the document until that next
 * changes. Setting another is one step to undo, and is told as CW_CHANGED_PAGES. */
const char *cw_document_get_heading(CwDocument *self);
void cw_document_set_heading(CwDocument *self, const char *heading);

/* Says whether the lone page is a sample: one that the program chose to show, and that the user has
 * not asked to keep. After cw_document_reset() it is none. */
void cw_document_set_sample(CwDocument *self, gboolean is_sample);

/* Each of the next three is one step to undo. This adds a page for each record at an index, and
 * goes to the first of them. They take the place of a sample that was never edited and, unless the
 * first is blank, of a lone empty page that was never used. */
void cw_document_insert(CwDocument *self, guint index, const GPtrArray *records);

/* Removes some pages. If those are all, an empty page takes their place. */
void cw_document_remove(CwDocument *self, const GPtrArray *pages);

/* Moves some pages, in their order, to before the page that is now at an index. */
void cw_document_move(CwDocument *self, const GPtrArray *pages, guint index);

/* Undo (−1) and redo (+1), of a change to the current page or to the list, whichever was last made
 * or taken back. */
gboolean cw_document_can_travel(CwDocument *self, int direction);
void cw_document_travel(CwDocument *self, int direction);
/* Whether any page, or the list, has a step to undo or redo. */
gboolean cw_document_has_history(CwDocument *self);
