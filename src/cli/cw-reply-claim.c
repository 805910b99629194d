/* The answer to a claim, and the plan for any family. */
#include "cw-subcommand.h"

#include "cw-claim.h"
#include "cw-progress.h"

CwFamilyPlan cw_reply_plan(const CwReply *self, const CwFamily *family)
{
    return (CwFamilyPlan){.family = family,
                          .scope = {.options = self->options},
                          .store = self->store,
                          .progress = cw_progress_count,
                          .notes = self->notes};
}

void cw_reply_gaps(CwReply *self, CwCaseTally *tally)
{
    self->has_gaps = self->has_gaps || tally->gaps[CW_CASE_UNDECIDED];
    for (CwCaseResult result = 0; result < CW_CASE_ANSWERED; result++)
        if (tally->gaps[result])
            g_ptr_array_add(self->notes, g_steal_pointer(&tally->gaps[result]));
}

static void add_example(CwReply *self, const CwFamily *family, const CwClaim *claim)
{
    if (!claim->example) {
        cw_reply_string(self, "example", NULL);
        return;
    }
    cw_reply_begin_object(self, "example");
    for (guint i = 0; i < family->dimensions; i++)
        cw_reply_string(self, family->variables[i].name, claim->example[i]);
    cw_reply_end_object(self);
}

gboolean cw_reply_claim(CwReply *self, const char *text, GError **error)
{
    g_autoptr(CwFamily) family = cw_family_new(text, error);
    CwFamilyPlan plan = cw_reply_plan(self, family);
    g_autoptr(CwClaim) claim = family ? cw_claim_try(&plan, error) : NULL;

    if (!claim)
        return FALSE;

    guint count = cw_claim_count(claim);

    g_string_append(self->text, claim->holds == CW_VERDICT_UNKNOWN ? "unknown\n"
                                : claim->holds == CW_VERDICT_YES   ? "true\n"
                                                                   : "false\n");
    if (claim->title)
        g_string_append_printf(self->text, "%s\n", claim->title);
    else
        g_string_append_printf(self->text, "%u %s\n", count, count == 1 ? "case" : "cases");
    if (claim->holds == CW_VERDICT_UNKNOWN)
        cw_reply_string(self, "holds", NULL);
    else
        cw_reply_boolean(self, "holds", claim->holds == CW_VERDICT_YES);
    cw_reply_count(self, "cases", count);
    add_example(self, family, claim);
    cw_reply_count(self, "undecided", claim->tally.counts[CW_CASE_UNDECIDED]);
    cw_reply_count(self, "undefined", claim->tally.counts[CW_CASE_UNDEFINED]);
    cw_reply_gaps(self, &claim->tally);
    return TRUE;
}
