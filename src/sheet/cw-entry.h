/* An entry: what a sheet says of one page, as elements in the order of reading. Once it is set, the
 * writers of PDF and of LaTeX both follow it. */
#pragma once

#include "cw-element.h"
#include "cw-figure.h"
#include "cw-record.h"

typedef struct {
    CwRecord *record;
    guint number;     /* of a question; 0 for the text between questions */
    guint stages;     /* of a slide; 1 on paper */
    CwElement *title; /* NULL if it has none */
    GPtrArray *elements;
    gboolean is_working, is_frame;

    /* How it has been set */
    double size;        /* of the font of its words */
    double beside;      /* the width that its picture has to the right of the rest; 0 if under it */
    gboolean can_break; /* it may go on from one side to the next */
} CwEntry;

/* Whether a worksheet numbers a page, and leaves room to answer it. */
gboolean cw_entry_is_question(const CwRecord *record);

/* An entry with nothing but the title of the page. */
CwEntry *cw_entry_new(const CwRecord *record, guint number);

/* The same for a slide, whose title starts with any number. */
CwEntry *cw_entry_new_frame(const CwRecord *record, guint number);

/* A page whose body does not say what it shows gets the `chosen` figure. Each of these fails for a
 * question that cannot be read, and for a picture that cannot be made. */
CwEntry *cw_entry_new_question(const CwRecord *record, guint number, CwFigure chosen,
                               CwStore *store, GError **error);
CwEntry *cw_entry_new_answer(const CwRecord *record, guint number, CwFigure chosen, CwStore *store,
                             GError **error);
CwEntry *cw_entry_new_slide(const CwRecord *record, guint number, CwFigure chosen, CwStore *store,
                            GError **error);

/* New content of a few lines that lead to the winner, the value or the winning moves of a page with
 * a key, or that say how to check one of many right answers. Lines of the first kind are left out
 * if they would be long, or if the author gives reasons. NULL if there are none. */
CwContent *cw_entry_find_reasons(const CwRecord *record, CwStore *store);

/* Whether the working of its position answers what an entry of a key asks. */
gboolean cw_entry_has_working(const CwEntry *answer);

/* That working, as a figure of breakdowns has it. NULL if the figure cannot be made. */
CwEntry *cw_entry_new_working(const CwEntry *answer, CwFigure figure, CwStore *store);

void cw_entry_free(CwEntry *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwEntry, cw_entry_free)

static inline CwElement *cw_entry_element(const CwEntry *self, guint index)
{
    return self->elements->pdata[index];
}

/* Whether its figures are centred on paper. Those of a question are flush left, like the room to
 * answer. */
static inline gboolean cw_entry_centres(const CwEntry *self)
{
    return !self->number || self->is_working;
}

/* The first of its pictures, or NULL. */
CwElement *cw_entry_picture(const CwEntry *self);

/* Whether an entry that is set is a few words before a question, and so stays on its side. */
static inline gboolean cw_entry_leads_to(const CwEntry *self, const CwEntry *next)
{
    return !self->number && !self->can_break && !cw_entry_picture(self) && next->number &&
           !next->is_working;
}
