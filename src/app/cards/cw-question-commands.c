#include "cw-question-commands.h"

#include "cw-alert.h"
#include <glib/gi18n.h>

gboolean cw_can_show_answer(const CwCall *call)
{
    return call->state->attempt && call->state->asking;
}

void cw_run_show_answer(const CwCall *call)
{
    cw_attempt_give_up(call->state->attempt);
}

gboolean cw_can_check_answer(const CwCall *call)
{
    return cw_can_show_answer(call) && cw_attempt_needs_check(call->state->attempt);
}

void cw_run_check_answer(const CwCall *call)
{
    CwAttempt *attempt = call->state->attempt;

    cw_attempt_respond(attempt, (CwResponse){.texts = (const char *const *)attempt->texts});
}

gboolean cw_can_restart_questions(const CwCall *call)
{
    return cw_document_get_overview(call->state->document).has_questions;
}

static void restart(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    cw_document_restart_attempts(cw_view_state_of(GTK_WIDGET(window))->document);
}

void cw_run_restart_questions(const CwCall *call)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")},
        {.label = N_("_Start Again"), .style = "destructive-action", .chosen = restart},
        {NULL}};

    cw_alert_ask(GTK_WINDOW(call->widget), _("Start the Questions Again?"),
                 _("Your answers to all the questions of this document will be forgotten."), NULL,
                 CHOICES);
}
