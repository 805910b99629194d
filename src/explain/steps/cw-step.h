/* One ordinal sum, worked as a person would work it. All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-symbols.h"

/* The longest value, in ASCII characters, that an equation writes out. */
#define CW_STEP_BRIEF 22

typedef struct {
    char *equation; /* with its dollars */
    const char *rule;
    GPtrArray *lines;
} CwStep;

/* The base of an ordinal sum: a literal form, or else a value in canonical form. */
typedef struct {
    const CwForm *form;
    CwGame *value;
} CwBase;

/* Works out base : subordinate, or the base alone if `subordinate` is NULL. `known` is the result
 * if the caller has it, or NULL; it is used only where the working would be too long to show.
 * `result` gets the value that the working arrives at. Check the store afterwards. `symbols` may be
 * NULL if the step will not be shown. */
CwStep *cw_step_new(CwBase base, CwGame *subordinate, CwGame *known, CwSymbols *symbols,
                    CwGame **result);

void cw_step_free(CwStep *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwStep, cw_step_free)

/* An array that owns the steps put into it. */
GPtrArray *cw_steps_new(void);

typedef enum {
    CW_RULE_SIMPLICITY,
    CW_RULE_STRING,
    CW_RULE_ROODE,
    CW_RULE_ONE_SIDED,
    CW_RULE_NIMBERS,
    CW_RULE_OPTIONS,
} CwRule;

CwRule cw_step_choose_rule(CwBase base, const CwGame *subordinate);

/* The only option of a player; NULL if there are none or several. */
static inline CwGame *cw_form_only_option(const CwForm *form, CwPlayer player)
{
    return form->options[player]->len == 1 ? form->options[player]->pdata[0] : NULL;
}
