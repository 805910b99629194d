/* What an answer says of a value, in cw-answer-value.c. */
#pragma once

#include "cw-answer.h"
#include "cw-value.h"

void cw_answer_describe(CwAnswer *self, CwGame *value, CwSymbols *symbols);
void cw_answer_list_parts(CwAnswer *self, CwGame *value, guint first);

/* If the label of `value` has a name in it, the summary says what is known of that. */
void cw_answer_introduce_symbol(CwAnswer *self, CwGame *value);

void cw_answer_list_measures(CwAnswer *self, CwGame *value);

/* With `in_words`, it also writes the summary. */
void cw_answer_list_summary(CwAnswer *self, CwValueSummary summary, gboolean in_words);
