/* The plain reason for a value: each side's best moves, and what follows from them. All text is in
 * the TeX of cw-tex.h. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-subject.h"
#include "cw-sum.h"
#include "cw-symbols.h"

/* Starts a sentence that is the item of a list. */
#define CW_BULLET "• "

typedef enum {
    CW_TICK_LEFT = CW_LEFT,
    CW_TICK_RIGHT = CW_RIGHT,
    CW_TICK_VALUE,
    CW_TICK_NEIGHBOUR
} CwTickKind;

/* A number on a number line: a player's best option, the value, or a number next to the value. */
typedef struct {
    CwTickKind kind;
    double place; /* only for drawing: from 0 at the first tick to 1 at the last */
    char *label;  /* without dollars */
} CwTick;

typedef struct {
    char *equation; /* with its dollars: the best options in braces, and the value */
    GPtrArray *sentences;
    GPtrArray *verdict; /* sentences on who wins and why; empty unless they were asked for */
    const char *note; /* holds for every reason of its kind, so a text says it once; may be NULL */
    GArray *ticks;    /* of CwTick, in order; empty unless the simplicity rule gives the value */
    gboolean is_by_rule; /* the simplicity or mex rule gives the value, with no option to bypass */

    /* These are of use only while the store lasts. */
    CwSum *sum;
    CwForm *form;    /* the best options */
    GArray *cuts[2]; /* by player, of CwPlace: a move to each of those */
    CwGame *value;
} CwReason;

/* For normal play. The subject must outlast the games of the reason. Check the store afterwards.
 * `cache` may be NULL, and a value of up to `brief` characters in ASCII is written out. */
CwReason *cw_reason_new(const CwSubject *subject, CwStore *store, CwCache *cache,
                        CwSymbols *symbols, gsize brief);

/* The reply through which one of the best options is reversible; NULL if that option counts. */
CwGame *cw_reason_find_reversal(const CwReason *self, CwPlayer player, CwGame *option);

/* Fills in the verdict, for a subject that is worth as much as the whole position G. */
void cw_reason_add_verdict(CwReason *self, const CwSubject *subject, CwSymbols *symbols);

/* A reason with no sentence yet. */
CwReason *cw_reason_new_empty(void);

/* Frees what belongs to the store, after which the reason may outlast it and pass between threads.
 */
void cw_reason_forget_games(CwReason *self);
void cw_reason_free(CwReason *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwReason, cw_reason_free)

/* Adds a formatted string to an array that owns its strings. */
void cw_sentences_add(GPtrArray *sentences, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A new string: a move in a subject, such as "cut 5". */
char *cw_subject_write_cut(const CwSubject *self, CwPlace cut);
