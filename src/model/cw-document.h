/* What one window shows: a list of pages, of which one is current, and how they are viewed.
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
    gboolean numbers, decomposition, runs, hide_values, presenting;
    gboolean comparing;   /* the comparison of two components is open */
    gboolean explaining;  /* outside play, the Explain view takes the place of the drawing */
    gboolean as_dominoes; /* that view shows rows in place of trees */
} CwViewOptions;

#define CW_TYPE_DOCUMENT (cw_document_get_type())
G_DECLARE_FINAL_TYPE(CwDocument, cw_document, CW, DOCUMENT, GObject)

/* A document of one empty page. */
CwDocument *cw_document_new(void);

/* The list of CwPage, and the current one. Both belong to the document. */
GListStore *cw_document_get_pages(CwDocument *self);
CwPage *cw_document_get_page(CwDocument *self);

/* Makes a page of the list current. */
void cw_document_set_page(CwDocument *self, CwPage *page);

/* Replaces all pages by a new one with this position. */
void cw_document_reset(CwDocument *self, CwPosition *position, CwTitle title);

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
