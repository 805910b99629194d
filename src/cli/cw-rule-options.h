/* The options that say how a position is read: --rules, --misere, --as and --ground. */
#pragma once

#include "cw-command.h"

/* The entries for these options. Any that `command` has no use for is hidden from its help; with a
 * NULL command, all are. */
const GOptionEntry *cw_rule_options(const CwCommand *command);

/* Gives the read options that were asked for. Fails if the command has no use for one. */
gboolean cw_rule_options_read(const CwCommand *command, CwReadOptions *options, GError **error);
