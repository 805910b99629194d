/* Why the winner wins: what happens when each player starts. */
#include "cw-reason.h"

#include "cw-working.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* How easy it is to see that an option wins. One that is reversible is greyed out, and comes last.
 */
static int rate(const CwReason *self, CwPlayer player, CwGame *option)
{
    if (cw_reason_find_reversal(self, player, option))
        return 1;
    return 2 + cw_game_is_named(option) + cw_game_is_number(option);
}

/* Returns whether the player wins by starting. */
static gboolean say_start(CwReason *self, const CwSubject *subject, CwPlayer player,
                          CwSymbols *symbols)
{
    enum { NO_MOVE, LOSES, LEAVES_ZERO, LEAVES_BETTER };
    static const char *const SENTENCES[2][4] = {
        {N_("If Left starts, she loses, for she has no move."),
         N_("If Left starts, she loses: none of her moves leaves $0$ or more, so Right has a "
            "winning answer to each."),
         /* Translators: the first blank is a move, such as “cut 5”, and the second a value */
         N_("If Left starts, she wins: %s leaves %s, where whoever is to move loses."),
         N_("If Left starts, she wins: %s leaves %s, which is positive, and so a win for her "
            "whoever "
            "moves.")},
        {N_("If Right starts, he loses, for he has no move."),
         N_("If Right starts, he loses: none of his moves leaves $0$ or less, so Left has a "
            "winning answer to each."),
         N_("If Right starts, he wins: %s leaves %s, where whoever is to move loses."),
         N_("If Right starts, he wins: %s leaves %s, which is negative, and so a win for him "
            "whoever "
            "moves.")},
    };
    const GPtrArray *options = self->form->options[player];
    CwGame *zero = cw_game_zero(self->value->store);
    guint best = 0;
    int top = 0;

    for (guint i = 0; i < options->len; i++) {
        int rating = cw_game_at_least(player, options->pdata[i], zero)
                         ? rate(self, player, options->pdata[i])
                         : 0;

        best = rating > top ? i : best;
        top = MAX(top, rating);
    }
    if (top == 0) {
        cw_sentences_add(self->verdict, "%s",
                         _(SENTENCES[player][options->len > 0 ? LOSES : NO_MOVE]));
        return FALSE;
    }

    g_autofree char *cut =
        cw_subject_write_cut(subject, g_array_index(self->cuts[player], CwPlace, best));
    g_autofree char *value = cw_write_formula(options->pdata[best], CW_WORKING_BRIEF, symbols);

    cw_sentences_add(
        self->verdict,
        _(SENTENCES[player][options->pdata[best] == zero ? LEAVES_ZERO : LEAVES_BETTER]), cut,
        value);
    return TRUE;
}

void cw_reason_add_verdict(CwReason *self, const CwSubject *subject, CwSymbols *symbols)
{
    static const char *const CONCLUSIONS[] = {
        [CW_OUTCOME_P] = N_("So the second player wins, which is what $G = 0$ means."),
        [CW_OUTCOME_L] = N_("So Left wins whoever starts, which is what $G > 0$ means."),
        [CW_OUTCOME_R] = N_("So Right wins whoever starts, which is what $G < 0$ means."),
        [CW_OUTCOME_N] = N_("So the first player wins: $G$ is confused with $0$."),
    };
    gboolean left = say_start(self, subject, CW_LEFT, symbols);
    gboolean right = say_start(self, subject, CW_RIGHT, symbols);

    cw_sentences_add(self->verdict, "%s", _(CONCLUSIONS[cw_outcome_of(left, right)]));
}
