/* A piece of a sheet: content that is set as one. Lengths are in points. */
#pragma once

#include "cw-fit.h"

typedef enum {
    CW_PIECE_TITLE,
    CW_PIECE_WORDS,
    CW_PIECE_PICTURE, /* that of the page or, if it has none, of its key */
    CW_PIECE_FIGURE,  /* any other */
    CW_PIECE_ROOM,
} CwPieceKind;

typedef struct {
    CwPieceKind kind;
    CwContent *content;
    char *markdown;    /* the source of an author's words; or NULL */
    guint first, last; /* the stages of a slide in which it is shown */
    GPtrArray *lines;  /* of CwSizedFigure, once it is set; all but text has one at most */
} CwPiece;

/* Takes the content. */
CwPiece *cw_piece_new(CwPieceKind kind, CwContent *content);
void cw_piece_free(CwPiece *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPiece, cw_piece_free)

/* A title, from a text in the TeX of cw-tex.h. It is set in bold. */
CwPiece *cw_piece_new_title(const char *text);

/* An array that owns the pieces put into it. */
GPtrArray *cw_pieces_new(void);

static inline gboolean cw_piece_is_drawn(const CwPiece *self)
{
    return self->kind == CW_PIECE_PICTURE || self->kind == CW_PIECE_FIGURE;
}

static inline gboolean cw_piece_shows_at(const CwPiece *self, guint stage)
{
    return self->first <= stage && stage <= self->last;
}

/* Sets text or room across a width, in a font of `size`. */
void cw_piece_set(CwPiece *self, CwPainter *ruler, double width, double size);

/* Ends a title that is set after so many of its lines, with an ellipsis. */
void cw_piece_cut_short(CwPiece *self, guint count);

/* Makes a figure its only line, and takes that. With NULL it has no line. */
void cw_piece_set_figure(CwPiece *self, CwSizedFigure *figure);

static inline CwSizedFigure *cw_piece_line(const CwPiece *self, guint index)
{
    return index < self->lines->len ? self->lines->pdata[index] : NULL;
}

double cw_piece_width(const CwPiece *self);
double cw_piece_height(const CwPiece *self);
