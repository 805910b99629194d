/* The grammar of what follows @ask: the name of a kind, what that kind takes, and any comment. */
#pragma once

#include "cw-question.h"

/* The pieces of such a line, whether or not they make a question. */
typedef struct {
    CwQuestionKind kind; /* CW_N_QUESTION_KINDS if `name` is that of none */
    char *name;
    char *argument; /* all that follows the name, or of a goal its value; may be empty */
    char *limit;    /* what follows "in" in a goal; NULL without that word */
    CwPlayer player;
    gboolean has_player; /* the argument names one */
} CwAsk;

/* Any text can be read. The strings are new. */
CwAsk cw_ask_read(const char *line);
void cw_ask_clear(CwAsk *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwAsk, cw_ask_clear)

/* A new line with the kind and those of the pieces that it takes. */
char *cw_ask_write(const CwAsk *self);
