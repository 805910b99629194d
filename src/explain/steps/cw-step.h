/* How the value of a position is worked out for a reader: the steps that there are, and each in
 * full. All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-position.h"
#include "cw-working.h"

/* One step, before it is worked. */
typedef struct {
    CwSpan part; /* the edges that it brings in */
    guint top;   /* its result is the value of the edges from there up to this one */
    guint first,
        last; /* the subscripts of its name; they differ if it takes several parts at once */
} CwStep;

typedef struct {
    const char *title;  /* not yet translated */
    const char *letter; /* of the names of its steps */
    gboolean nests;     /* the edges of a part before its last are a span with steps of its own */

    /* The stages for a whole component, or for such a span: a new array. With `runs`, consecutive
     * edges that can be read as one string make one stage. */
    GArray *(*stages)(const CwPosition *position, CwSpan span, gboolean runs);

    /* New strings: what goes before those subscripts, and how the results make the whole. */
    char *(*prefix)(const CwPosition *position, CwSpan span);
    char *(*outline)(const CwPosition *position, CwSpan span);

    /* Check the store afterwards. */
    CwWorking *(*work)(const CwPosition *position, CwStep stage, CwStore *store,
                       CwSymbols *symbols);

    /* Sentences on what its own letters mean, not yet translated, and ended by NULL. */
    const char *const *letters;
} CwMethod;

/* The decomposition along the trunk; the colon principle; each piece by its options; and a graph
 * block by block. */
extern const CwMethod cw_trunk_method, cw_colon_method, cw_options_method, cw_block_method;

/* The one that suits the rules, which are those of normal play. */
const CwMethod *cw_method_for(const CwPosition *position);

/* A new string, such as "$M_{3}$". */
char *cw_method_name_stage(const CwMethod *self, const char *prefix, CwStep stage);

/* Sentences that say what all the letters of its working mean, in a new array. */
GPtrArray *cw_method_letters(const CwMethod *self);
