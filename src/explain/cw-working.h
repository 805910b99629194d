/* One ordinal sum, worked as a person would work it. All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-ordinal-sum.h"
#include "cw-position.h"
#include "cw-reason.h"
#include "cw-symbols.h"

/* The longest value, in ASCII characters, that an equation writes out. */
#define CW_WORKING_BRIEF 22

/* The longest that the panel, or a line of Explain, writes out. */
#define CW_VALUE_BRIEF 44

typedef struct {
    char *equation; /* with its dollars */
    const char *rule;
    GPtrArray *lines;
    CwGame *result;    /* for as long as its store lasts */
    const char *note;  /* holds for every step of its kind, so a text says it once; may be NULL */
    CwReason *reason;  /* if the working had to find the best moves; otherwise NULL */
    gboolean is_plain; /* its lines add nothing to a CwReason */
} CwWorking;

/* Works out base : subordinate, or the base alone if `subordinate` is NULL. The working arrives at
 * its result by itself, unless it would be too long to show: then it uses `known`, if that is not
 * NULL. Check the store afterwards. */
CwWorking *cw_working_new(CwBase base, CwGame *subordinate, CwGame *known, CwSymbols *symbols);

/* The reply through which a player's option is reversible in a game of this value; NULL if it is
 * not. */
CwGame *cw_find_reversal(CwPlayer player, CwGame *option, CwGame *value);
/* Whether a span is a string that mixes green with blue or red. */
gboolean cw_working_is_string(const CwPosition *position, CwSpan span);

/* Works out such a string, which is base : subordinate. */
CwWorking *cw_working_new_string(const CwPosition *position, CwSpan span, CwBase base,
                                 CwGame *subordinate, CwSymbols *symbols);

/* Ends a finished step with a line for each ε that it uses. `defined` is as for
 * cw_symbols_explain(), so that a text of many steps defines each once. */
void cw_working_define_symbols(CwWorking *self, CwSymbols *symbols, GArray *defined);

void cw_working_free(CwWorking *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwWorking, cw_working_free)

/* An array that owns the steps put into it. */
GPtrArray *cw_workings_new(void);
