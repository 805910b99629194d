#include "cw-ask.h"

#define BLANKS " \t"

static const char *const PLAYERS[] = {[CW_LEFT] = "left", [CW_RIGHT] = "right"};

/* Takes the first word "in" off the argument, and makes the rest the limit. */
static void split_goal(CwAsk *self)
{
    for (char *word = self->argument; *word; word += strspn(word, BLANKS)) {
        gsize length = strcspn(word, BLANKS);

        if (length == 2 && g_ascii_strncasecmp(word, "in", length) == 0) {
            self->limit = g_strchug(g_strdup(word + length));
            *word = '\0';
            g_strchomp(self->argument);
            return;
        }
        word += length;
    }
}

CwAsk cw_ask_read(const char *line)
{
    g_autofree char *words = g_strstrip(g_strndup(line, strcspn(line, "#")));
    gsize length = strcspn(words, BLANKS);
    CwAsk self = {.name = g_strndup(words, length),
                  .argument = g_strchug(g_strdup(words + length))};

    while (self.kind < CW_N_QUESTION_KINDS &&
           g_ascii_strcasecmp(self.name, cw_question_info(self.kind)->name) != 0)
        self.kind++;
    if (self.kind < CW_N_QUESTION_KINDS && cw_question_info(self.kind)->takes == CW_TAKES_GOAL)
        split_goal(&self);
    CW_FOR_EACH_PLAYER (player)
        if (g_ascii_strcasecmp(self.argument, PLAYERS[player]) == 0) {
            self.player = player;
            self.has_player = TRUE;
        }
    return self;
}

void cw_ask_clear(CwAsk *self)
{
    g_free(self->name);
    g_free(self->argument);
    g_free(self->limit);
}

char *cw_ask_write(const CwAsk *self)
{
    const CwQuestionInfo *info = cw_question_info(self->kind);
    GString *line = g_string_new(info->name);

    if (info->takes == CW_TAKES_PLAYER)
        g_string_append_printf(line, " %s", PLAYERS[self->player]);
    if (info->takes == CW_TAKES_GOAL && *self->argument)
        g_string_append_printf(line, " %s", self->argument);
    if (info->takes == CW_TAKES_GOAL && self->limit)
        g_string_append_printf(line, " in %s", self->limit);
    return g_strchomp(g_strdelimit(g_string_free(line, FALSE), "\r\n", ' '));
}
