/* The commands and characters that an author's formula may use. */
#pragma once

#include "cw-math.h"

typedef enum {
    CW_MATH_IS_ATOM,    /* it makes an atom of its kind, from as many arguments as that needs */
    CW_MATH_SETS_FONT,  /* of its argument */
    CW_MATH_SETS_WORDS, /* its argument is text */
    CW_MATH_SIZES,      /* the delimiter after it: to `length` or, if that is 0, to fit */
    CW_MATH_NEGATES,
    CW_MATH_SETS_LEVEL,
    CW_MATH_SETS_LIMITS,
} CwMathAction;

typedef struct {
    const char *name; /* with its backslash */
    const char *text;
    CwMathClass class;
    CwMathAction action;
    CwAtomKind kind;
    CwMathFont font;
    CwMathLevel level;
    gboolean has_level;
    gboolean has_limits; /* in a display */
    double length;
    const char *fallback; /* what stands in for it without amsmath and amssymb; or NULL */
} CwMathCommand;

/* These give NULL if there is none. */
const CwMathCommand *cw_math_command_at(gsize index);
const CwMathCommand *cw_math_command_named(const char *name, gsize length);
const CwMathCommand *cw_math_command_for(gunichar symbol);
