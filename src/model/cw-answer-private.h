/* What an answer says of a value, in cw-answer-value.c. */
#pragma once

#include "cw-answer.h"
#include "cw-value.h"

void cw_answer_describe(CwAnswer *self, CwGame *value, CwSymbols *symbols);
void cw_answer_list_parts(CwAnswer *self, CwGame *value, guint first);

/* The name with which the label ends; NULL if it has none. */
const char *cw_answer_find_symbol(const CwAnswer *self);

void cw_answer_list_measures(CwAnswer *self, CwGame *value);

/* The facts about an infinitesimal part, and the symbol. With `in_words`, the summary too. */
void cw_answer_list_summary(CwAnswer *self, CwValueSummary summary, gboolean in_words);
