/* The base of every widget that shows the current page of a document. */
#pragma once

#include "cw-document.h"
#include "cw-widget.h"

#define CW_TYPE_VIEW (cw_view_get_type())
G_DECLARE_DERIVABLE_TYPE(CwView, cw_view, CW, VIEW, GtkBox)

struct _CwViewClass {
    GtkBoxClass parent_class;

    /* Called with all that has changed among `interests`: once before the next frame or, if
     * `eager`, at once. A view that keeps edge numbers between events must be eager. */
    void (*update)(CwView *self, CwChanges changes);
    CwChanges interests;
    gboolean eager;
};

/* Binds every view inside a widget to the current page of a document, whichever that comes to be.
 */
void cw_view_bind_all(GtkWidget *root, CwDocument *document);

/* NULL until the view is bound. */
CwDocument *cw_view_document(CwView *self);

static inline CwPage *cw_view_page(CwView *self)
{
    return cw_document_get_page(cw_view_document(self));
}

static inline const CwViewOptions *cw_view_options(CwView *self)
{
    return cw_document_get_options(cw_view_document(self));
}

static inline CwPosition *cw_view_position(CwView *self)
{
    return cw_page_get_position(cw_view_page(self));
}

static inline const CwMarks *cw_view_marks(CwView *self)
{
    return cw_page_get_marks(cw_view_page(self));
}

static inline const CwAnswer *cw_view_ask(CwView *self, CwQuestion question)
{
    return cw_analyst_ask(cw_page_get_analyst(cw_view_page(self)), question);
}

/* The value for a question between dollars, or an ellipsis while it is being found. */
char *cw_view_formula(CwView *self, CwQuestion question);

/* By how much text is larger than usual: more than 1 in front of a class, or with Large Text. */
double cw_view_magnification(CwView *self);

/* Asks for an update because something in the view itself has changed. */
void cw_view_refresh(CwView *self);

/* Makes any update that is due now, for a view about to act on what it shows. */
void cw_view_flush(CwView *self);

/* Whether who wins may be shown: that can be hidden in a game, and in front of a class. */
static inline gboolean cw_view_shows_answers(CwView *self)
{
    return cw_document_shows_answers(cw_view_document(self));
}

/* Whether the position has values, and they are not hidden. */
static inline gboolean cw_view_shows_values(CwView *self)
{
    return cw_view_shows_answers(self) && cw_position_has_values(cw_view_position(self));
}
