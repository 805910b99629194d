/* A change to a drawing, as a value. A key, a menu and a drag each make one, and hand it to
 * cw_page_edit(). The preview of a drag applies the same value, so the two cannot differ. */
#pragma once

#include "cw-layout.h"

/* Each with the fields that it uses, beside `place` and `colour`. */
typedef enum {
    CW_EDIT_NONE,

    /* Of the whole drawing */
    CW_EDIT_REPLACE, /* position */
    CW_EDIT_CLEAR,
    CW_EDIT_SET_RULES, /* rules; cw_page_set_rules() makes it, and also starts a game again */
    CW_EDIT_PASTE,     /* position: it stands on the selected edge or ground */

    /* Of components */
    CW_EDIT_NEW_COMPONENT,
    CW_EDIT_ADD_COMPONENT, /* position: its first component comes last */
    CW_EDIT_DUPLICATE,
    CW_EDIT_NEGATE,
    CW_EDIT_DELETE_COMPONENT,
    CW_EDIT_MOVE_LEFT,
    CW_EDIT_MOVE_RIGHT,
    CW_EDIT_LABEL, /* label, or NULL to remove it */

    /* Of edges */
    CW_EDIT_GROW,
    CW_EDIT_RECOLOUR,
    CW_EDIT_SWAP,
    CW_EDIT_INSERT_EDGE,
    CW_EDIT_ERASE,       /* others: with all that stands on it */
    CW_EDIT_REMOVE_EDGE, /* others: alone */

    /* Of trees and their dominoes */
    CW_EDIT_PLACE, /* growth */
    CW_EDIT_FLIP,
    CW_EDIT_SET_DOMINO,    /* domino */
    CW_EDIT_APPEND_DOMINO, /* domino */
    CW_EDIT_ADD_DOMINO,    /* at the end, with spots that continue the last string */
    CW_EDIT_INSERT_DOMINO,
    CW_EDIT_MOVE_DOMINO,   /* number */
    CW_EDIT_DELETE_DOMINO, /* others */
    CW_EDIT_NORMALIZE,

    /* Of graphs */
    CW_EDIT_SPROUT,      /* from: a new edge goes from there to a free point */
    CW_EDIT_JOIN,        /* from, to, offset: the bend of the new edge */
    CW_EDIT_BEND,        /* offset, which is 0 to straighten */
    CW_EDIT_MOVE_VERTEX, /* from, to */
    CW_EDIT_MOVE_PIECE,  /* offset */
    CW_EDIT_REMOVE_LOOSE,

    CW_N_EDITS,
} CwEditKind;

/* It borrows all that it points at. */
typedef struct {
    CwEditKind kind;
    CwPlace place;      /* the edge, or the ground of the component, that it is made at */
    gboolean at_vertex; /* `place` stands for the vertex that its edge leads to */
    CwColour colour;
    CwRules rules; /* if these have a ruleset, the drawing takes them first */

    /* Edits in a row with one number from cw_history_now() are one step to undo; 0 is none. */
    guint gesture;

    /* How the drawing is laid out on screen. Without it, the edit of a graph works that out. */
    const CwLayout *layout;

    const GArray *others; /* of CwPlace, in order, all after `place`: they go too; may be NULL */
    CwPosition *position;
    const char *label;
    CwGrowth growth;
    CwDomino domino;
    guint number;
    CwGridPoint from, to, offset;
} CwEdit;

/* Whether the rules of a drawing have this kind of edit, and it can be made at its place. */
gboolean cw_edit_is_possible(const CwEdit *self, CwPosition *drawing);

/* What an edit that erases takes at one of its places. A loose edge holds nothing up. */
CwSpan cw_edit_erased_at(const CwEdit *self, const CwPosition *drawing, CwPlace place);

/* Returns the new drawing, or NULL if the edit is not possible. `selected` gets where the edit was
 * made, as numbered in the new drawing. */
CwPosition *cw_edit_apply(const CwEdit *self, CwPosition *drawing, CwPlace *selected);
