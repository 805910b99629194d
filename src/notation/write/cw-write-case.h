/* One case of a family as text. What a function returns is new. */
#pragma once

#include "cw-scanner.h"

/* What each variable that is bound stands for, such as "2" or "B[R]G". */
GStrv cw_write_bindings(const CwBindings *bindings);
/* The title of the case, such as "n = 2, A = B[R]G". */
char *cw_write_case(const CwBindings *bindings);

/* What a line that is being written will be read with. G always counts as a name, for the drawing.
 */
typedef struct {
    CwRules rules;
    const CwBindings *bindings; /* may be NULL */
    GHashTable *defined;        /* has the user's names as its keys; may be NULL */
} CwNamesInUse;

/* The line of a family as one that needs no other text, such as "A := BR; A : n for n = 2". */
char *cw_write_member(CwScanner line, CwNamesInUse used);
/* The line as a person would have typed that member, such as "A := BR; A : (2)". It is only shown.
 */
char *cw_write_input(CwScanner line, const CwBindings *bindings, CwRules rules);

/* Appends "name := …; " for a position or else a value. */
void cw_append_definition(GString *text, const CwBinding *binding, const CwNamesInUse *used);
