/* Exercises: random pages that each ask a question. */
#pragma once

#include "cw-question.h"

#define CW_EXERCISE_MIN_EDGES 3U
#define CW_EXERCISE_MAX_EDGES 40U

/* In place of a kind: each of those that suit the rules, in turn. */
#define CW_EXERCISE_MIX CW_N_QUESTION_KINDS

typedef struct {
    CwQuestionKind kind;
    CwRules rules;
    CwPalette palette;
    guint count;
    guint first_edges, last_edges; /* the sizes go evenly from one to the other */
    guint32 seed;
} CwExercisePlan;

/* Whether exercises of a kind can be made under any rules at all. */
gboolean cw_exercises_have_kind(CwQuestionKind kind);

/* Fails if the kind does not suit the rules. */
gboolean cw_exercises_check(const CwExercisePlan *plan, GError **error);

/* A new array of records, in order of size. No two have the same trees or ask to build the same
 * value, and none repeats one of `others`, an array of records or NULL. One differs from its
 * planned size if no new one of that size is found. NULL if too few are found within a budget for
 * each. */
GPtrArray *cw_exercises_new(const CwExercisePlan *plan, const GPtrArray *others, CwStore *store,
                            GError **error);
