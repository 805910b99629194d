/* The options that say how a position is read: --rules, --misere, --as and --ground. */
#pragma once

#include "cw-command.h"

/* Those that a command, which may be NULL, has no use for are left out of its help. */
const GOptionEntry *cw_rule_options(const CwCommand *command);

/* What the options ask for, once they are parsed. Fails if the command has no use for them. */
gboolean cw_rule_options_read(const CwCommand *command, CwReadOptions *options, GError **error);
