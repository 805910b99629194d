/* How the layout of some trees follows an edit, so that the eye and the hand can follow too. */
#pragma once

#include "cw-layout.h"

/* A vertex, as numbered after an edit, and the point that it must keep. */
typedef struct {
    CwPlace vertex;
    CwPoint at;
    guint tree; /* that had the vertex before the edit, unless it is a new root */
} CwPin;

/* Lays out what an edit has made of the position of `earlier`. Each tree keeps its root where it
 * was, unless it must give way to a neighbour, or to keep the pin in place. `pin` may be NULL. */
CwLayout *cw_layout_new_after(const CwLayout *earlier, CwPosition *position, const CwPin *pin);

/* Moves each vertex to where it was in `earlier`, a layout of the position before an edit. A new
 * vertex starts on its parent. */
void cw_layout_rewind(CwLayout *self, const CwLayout *earlier);

/* Puts each vertex part of the way between two other layouts of the same position. */
void cw_layout_mix(CwLayout *self, const CwLayout *from, const CwLayout *to, double t);
