/* The options that say how a position is read: --rules, --misere, --as and --ground. */
#pragma once

#include "cw-subcommand.h"

/* The entries for these options. Any that `subcommand` has no use for is hidden from its help; with
 * a NULL subcommand, all are. */
const GOptionEntry *cw_rule_options(const CwSubcommand *subcommand);

/* Gives the read options that were asked for. Fails if the subcommand has no use for one. */
gboolean cw_rule_options_read(const CwSubcommand *subcommand, CwReadOptions *options,
                              GError **error);
