/* --rules and --misere. Every command reads them, so that one without a use for them can say why.
 */
#pragma once

#include "cw-command.h"

/* Their entries, listed in the help only if `command` takes them. It may be NULL. */
const GOptionEntry *cw_rule_options(const CwCommand *command);

/* What they ask for, once they are parsed; or a usage error. */
gboolean cw_rule_options_read(const CwCommand *command, CwRules *required, GError **error);
