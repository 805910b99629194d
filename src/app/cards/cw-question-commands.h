/* The commands for a reader's attempts. */
#pragma once

#include "cw-command.h"

gboolean cw_can_check_answer(const CwCall *call);
void cw_run_check_answer(const CwCall *call);

gboolean cw_can_show_answer(const CwCall *call);
void cw_run_show_answer(const CwCall *call);

gboolean cw_can_restart_questions(const CwCall *call);
void cw_run_restart_questions(const CwCall *call);
