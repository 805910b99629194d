/* An element of a sheet: content that is set as one. Lengths are in points. */
#pragma once

#include "cw-fit.h"

typedef enum {
    CW_ELEMENT_TITLE,
    CW_ELEMENT_WORDS,
    CW_ELEMENT_PICTURE, /* that of the page or, if it has none, of its key */
    CW_ELEMENT_FIGURE,  /* any other */
    CW_ELEMENT_ROOM,
} CwElementKind;

typedef struct {
    CwElementKind kind;
    CwContent *content;
    char *markdown;    /* the source of an author's words; or NULL */
    guint first, last; /* the stages of a slide in which it is shown */
    GPtrArray *lines;  /* of CwSizedFigure, once it is set; all but text has one at most */
} CwElement;

/* Takes the content. */
CwElement *cw_element_new(CwElementKind kind, CwContent *content);
void cw_element_free(CwElement *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwElement, cw_element_free)

/* A title, from a text in the TeX of cw-tex.h. It is set in bold. */
CwElement *cw_element_new_title(const char *text);

/* Words from Markdown, after a label in bold unless that is NULL. NULL if there are none. */
CwElement *cw_element_new_prose(const char *label, const char *markdown);

/* An array that owns the elements put into it. */
GPtrArray *cw_elements_new(void);

static inline gboolean cw_element_is_drawn(const CwElement *self)
{
    return self->kind == CW_ELEMENT_PICTURE || self->kind == CW_ELEMENT_FIGURE;
}

static inline gboolean cw_element_shows_at(const CwElement *self, guint stage)
{
    return self->first <= stage && stage <= self->last;
}

/* Takes each paragraph with just that text out of its content. */
void cw_element_drop_paragraph(CwElement *self, const char *text);

/* Sets text or room across a width, in a font of `size`. */
void cw_element_set(CwElement *self, CwPainter *ruler, double width, double size);

/* Ends a title that is set after so many of its lines, with an ellipsis. */
void cw_element_cut_short(CwElement *self, guint count);

/* Makes a figure its only line, and takes that. With NULL it has no line. */
void cw_element_set_figure(CwElement *self, CwSizedFigure *figure);

static inline CwSizedFigure *cw_element_line(const CwElement *self, guint index)
{
    return index < self->lines->len ? self->lines->pdata[index] : NULL;
}

double cw_element_width(const CwElement *self);
double cw_element_height(const CwElement *self);
