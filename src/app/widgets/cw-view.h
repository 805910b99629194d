/* The base of every widget that shows a document. */
#pragma once

#include "cw-page.h"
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

/* Gives the document to every view inside a widget. */
void cw_view_attach_all(GtkWidget *root, CwPage *page);

CwPage *cw_view_page(CwView *self);
CwPosition *cw_view_position(CwView *self);
const CwMarks *cw_view_marks(CwView *self);
const CwAnswer *cw_view_ask(CwView *self, CwQuestion question);

/* The value for a question between dollars, or an ellipsis while it is being found. */
char *cw_view_formula(CwView *self, CwQuestion question);

/* Asks for an update because something in the view itself has changed. */
void cw_view_refresh(CwView *self);

/* Makes any update that is due now, for a view about to act on what it shows. */
void cw_view_flush(CwView *self);

/* Whether who wins may be shown: that can be hidden in a game, and in front of a class. */
gboolean cw_view_shows_answers(CwView *self);

/* The same for values, of which misère play has none. */
gboolean cw_view_shows_values(CwView *self);
