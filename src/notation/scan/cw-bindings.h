/* What the variables of a family stand for in one of its cases. */
#pragma once

#include "cw-game.h"
#include "cw-limits.h"
#include "cw-position.h"

/* A variable is a position, a value, or with neither of those the number `whole`. */
typedef struct {
    const char *name; /* NULL if the variable is the drawing */
    CwPosition *position;
    CwGame *value;
    int whole;
    gboolean is_row; /* the position is written as dominoes */
} CwBinding;

/* It owns nothing. The variables from `bound` on have only their names as yet. */
typedef struct {
    guint count, bound;
    CwBinding of[CW_MAX_VARIABLES];
} CwBindings;

/* Whether a variable is a whole number, and so may stand wherever digits do. */
static inline gboolean cw_bindings_is_whole(const CwBindings *self, guint variable)
{
    return variable < self->bound && !self->of[variable].position && !self->of[variable].value;
}
