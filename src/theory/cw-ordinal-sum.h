/* One ordinal sum, by a closed formula where there is one. */
#pragma once

#include "cw-arithmetic.h"

/* The base of an ordinal sum: a literal form, or else a value in canonical form. */
typedef struct {
    const CwForm *form;
    CwGame *value;
} CwBase;

typedef enum {
    CW_FORMULA_SIMPLICITY,
    CW_FORMULA_STRING,
    CW_FORMULA_ROODE,
    CW_FORMULA_ONE_SIDED,
    CW_FORMULA_NIMBERS,
    CW_FORMULA_NONE,
} CwFormula;

/* The formula for base : subordinate, or for the base alone if `subordinate` is NULL. */
CwFormula cw_choose_formula(CwBase base, const CwGame *subordinate);

/* The only option of a player; NULL if there are none or several. */
static inline CwGame *cw_form_only_option(const CwForm *form, CwPlayer player)
{
    return form->options[player]->len == 1 ? form->options[player]->pdata[0] : NULL;
}

/* The value of base : subordinate. Check the store afterwards. */
CwGame *cw_ordinal_sum(CwBase base, CwGame *subordinate);

/* Replaces the number y by base : y, without storing either as a game. FALSE, with y unchanged, if
 * no formula gives a number. */
gboolean cw_ordinal_sum_of_number(CwBase base, mpq_ptr y);
/* The H for which base : H is `game`. There is at most one, and NULL means only that none was
 * found. Check the store afterwards. */
CwGame *cw_subordinate(CwGame *game, CwBase base);
