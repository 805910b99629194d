/* The spaces of a formula: how wide TeX makes them, and at which a line may break. `tokens` come
 * from cw_tex_parse(), and widths are in units of the font size. */
#pragma once

#include "cw-tex.h"

/* The width of a space in Latin Modern. */
#define CW_WORD_SPACE 0.332

/* Turns spaces into no-break spaces, so that a formula breaks only before a relation or a sum, or
 * after a comma or an arrow; never right after its start, or inside short braces. */
void cw_math_tie_spaces(GArray *tokens);

/* Whether a token is a space in a formula, tied or not. */
gboolean cw_math_is_space(const GArray *tokens, guint index);

/* The width of such a space: thick beside a relation, medium beside an operator, and thin after a
 * comma. The colon of an ordinal sum and the bar of a game are relations. */
double cw_math_space_width(const GArray *tokens, guint index);

/* The room that TeX leaves after a token, where the formula has no space; or 0. */
double cw_math_space_after(const GArray *tokens, guint index);
