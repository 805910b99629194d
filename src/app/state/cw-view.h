/* The base of every widget that shows the current page of a document. */
#pragma once

#include "cw-view-state.h"
#include "cw-widget.h"

#define CW_TYPE_VIEW (cw_view_get_type())
G_DECLARE_DERIVABLE_TYPE(CwView, cw_view, CW, VIEW, GtkBox)

struct _CwViewClass {
    GtkBoxClass parent_class;

    /* Called with all that has changed among `interests`: once before the next frame or, if
     * `eager`, at once. A view that keeps edge numbers between events must be eager. One that only
     * has bindings needs no `update`. */
    void (*update)(CwView *self, CwChanges changes);
    CwChanges interests;
    gboolean eager;
};

/* Makes every view inside a widget follow the state of their window. */
void cw_view_attach_all(GtkWidget *root, CwViewState *state);

/* NULL until the view is attached. */
CwViewState *cw_view_state(CwView *self);

/* Makes a property of an object follow one of the state, from when the view is attached. */
void cw_view_bind(gpointer self, const char *state_property, gpointer target, const char *property,
                  GBindingFlags flags);

static inline CwDocument *cw_view_document(CwView *self)
{
    return cw_view_state(self)->document;
}

static inline CwPage *cw_view_page(CwView *self)
{
    return cw_view_state(self)->page;
}

static inline CwPosition *cw_view_position(CwView *self)
{
    return cw_page_get_position(cw_view_page(self));
}

static inline const CwMarks *cw_view_marks(CwView *self)
{
    return cw_page_get_marks(cw_view_page(self));
}

static inline const CwAnswer *cw_view_ask(CwView *self, CwQuery query)
{
    return cw_analyst_ask(cw_page_get_analyst(cw_view_page(self)), query);
}

/* The value for a query between dollars, or an ellipsis while it is being found. */
char *cw_view_formula(CwView *self, CwQuery query);

/* By how much text is larger than usual: more than 1 in front of a class, or with Large Text. */
double cw_view_magnification(CwView *self);

/* Asks for an update because something in the view itself has changed. */
void cw_view_refresh(CwView *self);

/* Sets a label whose text the view's update reads, and asks for an update if the text is new.
 * `text` may be NULL. */
void cw_view_set_label(CwView *self, GtkLabel *label, const char *text);

/* Makes any update that is due now, for a view about to act on what it shows. */
void cw_view_flush(CwView *self);
