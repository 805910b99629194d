/* The working where no formula applies: list the options, drop the dominated, bypass the
 * reversible, and see what is left. */
#include "cw-measures.h"
#include "cw-working-private.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

#define MAX_BIRTHDAY 24
#define MAX_FOLLOWERS 60
#define INLINE_LENGTH 14

typedef enum { OPTIONS, DOMINATED, REVERSED } EventKind;

/* One line of the working. It is written last, when all the games that need names are known. */
typedef struct {
    EventKind kind;
    CwPlayer player;
    CwGame *option, *cause;
    GPtrArray *games;
} Event;

static void clear_event(gpointer data)
{
    g_clear_pointer(&((Event *)data)->games, g_ptr_array_unref);
}

static void add_new(GPtrArray *games, CwGame *game)
{
    if (!g_ptr_array_find(games, game, NULL))
        g_ptr_array_add(games, game);
}

static gboolean drop_one_dominated(GArray *events, GPtrArray *options, CwPlayer player)
{
    for (guint i = 0; i < options->len; i++)
        for (guint k = 0; k < options->len; k++)
            if (k != i && cw_game_at_least(player, options->pdata[k], options->pdata[i])) {
                g_array_append_vals(events,
                                    &((Event){.kind = DOMINATED,
                                              .player = player,
                                              .option = options->pdata[i],
                                              .cause = options->pdata[k]}),
                                    1);
                g_ptr_array_remove_index(options, i);
                return TRUE;
            }
    return FALSE;
}

CwGame *cw_find_reversal(CwPlayer player, CwGame *option, CwGame *value)
{
    /* No option of a canonical form is reversible, which saves comparing deep games. */
    CW_FOR_EACH_OPTION (kept, value, player)
        if (kept->game == option)
            return NULL;
    CW_FOR_EACH_OPTION (reply, option, cw_opponent(player))
        if (cw_game_at_least(player, value, reply->game))
            return reply->game;
    return NULL;
}

static gboolean bypass_one_reversible(GArray *events, GPtrArray *options, CwPlayer player,
                                      CwGame *value)
{
    for (guint i = 0; i < options->len; i++) {
        CwGame *reply = cw_find_reversal(player, options->pdata[i], value);

        if (!reply)
            continue;

        Event event = {.kind = REVERSED,
                       .player = player,
                       .option = g_ptr_array_remove_index(options, i),
                       .cause = reply,
                       .games = cw_game_list_options(reply, player)};

        for (guint k = 0; k < event.games->len; k++)
            add_new(options, event.games->pdata[k]);
        g_array_append_val(events, event);
        return TRUE;
    }
    return FALSE;
}

static const char *write_games(CwStepText *self, const CwNames *names, CwGame *const *games,
                               guint count, const char *between)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < count; i++) {
        g_string_append(text, i ? between : "");
        cw_names_append(names, text, games[i], CW_SYNTAX_TEX);
    }
    return cw_step_text_keep(self, g_string_free(text, FALSE));
}

static const char *write_list(CwStepText *self, const CwNames *names, CwGame *const *games,
                              guint count)
{
    return count ? cw_step_text_keep(
                       self,
                       g_strconcat("$", write_games(self, names, games, count, "$, $"), "$", NULL))
                 : _("none");
}

static void write_event(CwStepText *self, const CwNames *names, const Event *event)
{
    gboolean left = event->player == CW_LEFT;
    const char *games =
        event->games ? write_list(self, names, (CwGame **)event->games->pdata, event->games->len)
                     : NULL;

    if (event->kind == OPTIONS) {
        cw_sentences_add(self->lines, left ? _("Left’s options: %s.") : _("Right’s options: %s."),
                         games);
        return;
    }
    self->is_plain = self->is_plain && event->kind != REVERSED;

    const char *option = write_list(self, names, &event->option, 1);
    const char *cause = write_list(self, names, &event->cause, 1);
    if (event->kind == DOMINATED)
        cw_sentences_add(self->lines,
                         left ? _("For Left, %s is dominated by %s.")
                              : _("For Right, %s is dominated by %s."),
                         option, cause);
    else
        cw_sentences_add(
            self->lines,
            left ? _("For Left, %s reverses through %s, whose Left options replace it: %s.")
                 : _("For Right, %s reverses through %s, whose Right options replace it: %s."),
            option, cause, games);
}

static void write_working(CwStepText *self, const GArray *events, const CwForm *left_over,
                          CwGame *value)
{
    g_autoptr(GPtrArray) games = g_ptr_array_new();
    const char *sides[2];

    g_ptr_array_add(games, value);
    for (guint i = 0; i < events->len; i++) {
        const Event *event = &g_array_index(events, Event, i);

        if (event->games)
            g_ptr_array_extend(games, event->games, NULL, NULL);
        if (event->cause)
            g_ptr_array_add(games, event->cause);
    }
    g_autoptr(CwNames) names = cw_names_new((CwGame **)games->pdata, games->len, INLINE_LENGTH);
    cw_names_name_all(names);
    for (guint i = 0; i < events->len; i++)
        write_event(self, names, &g_array_index(events, Event, i));

    CW_FOR_EACH_PLAYER (player)
        sides[player] = write_games(self, names, (CwGame **)left_over->options[player]->pdata,
                                    left_over->options[player]->len, ", ");
    g_autofree char *form = g_strdup_printf("\\{%s \\mid %s\\}", sides[CW_LEFT], sides[CW_RIGHT]);
    const char *name = write_games(self, names, &value, 1, "");
    g_autofree char *formula = g_str_has_prefix(name, "\\{")
                                   ? g_strdup_printf("$%s$", name)
                                   : g_strdup_printf("$%s = %s$", form, name);
    cw_sentences_add(self->lines, _("What is left: %s."), formula);
    for (guint i = 0; i < cw_names_count(names); i++) {
        g_autoptr(GString) definition = g_string_new(NULL);

        cw_names_append_definition(names, definition, i, CW_SYNTAX_TEX);
        cw_sentences_add(self->lines, "$%s$", definition->str);
    }
}

static gboolean is_small(const CwForm *base, CwGame *subordinate)
{
    g_autoptr(GPtrArray) games = g_ptr_array_copy(base->options[CW_LEFT], NULL, NULL);

    g_ptr_array_extend(games, base->options[CW_RIGHT], NULL, NULL);
    g_ptr_array_add(games, subordinate);
    g_autoptr(GPtrArray) followers =
        cw_game_followers((CwGame **)games->pdata, games->len, cw_game_is_plain);
    if (followers->len > MAX_FOLLOWERS)
        return FALSE;
    for (guint i = 0; i < games->len; i++)
        if (cw_game_birthday(games->pdata[i]) > MAX_BIRTHDAY)
            return FALSE;
    return TRUE;
}

CwGame *cw_work_options(CwStepText *self, const CwForm *base, CwGame *subordinate, CwGame *known)
{
    self->is_plain = TRUE;
    if (!is_small(base, subordinate)) {
        cw_sentences_add(
            self->lines,
            _("The options are too many to list: the working is shown for games born by day %u."),
            MAX_BIRTHDAY);
        return known ? known : cw_form_ordinal_sum(base, subordinate);
    }

    g_autoptr(GArray) events = g_array_new(FALSE, FALSE, sizeof(Event));
    g_autoptr(CwForm) form = cw_form_new(self->store);
    CwGame *value = cw_form_ordinal_sum(base, subordinate);

    g_array_set_clear_func(events, clear_event);
    CW_FOR_EACH_PLAYER (player) {
        GPtrArray *options = form->options[player];

        for (guint i = 0; i < base->options[player]->len; i++)
            add_new(options, base->options[player]->pdata[i]);
        CW_FOR_EACH_OPTION (cell, subordinate, player)
            add_new(options, cw_form_ordinal_sum(base, cell->game));
        g_array_append_vals(events,
                            &((Event){.kind = OPTIONS,
                                      .player = player,
                                      .games = g_ptr_array_copy(options, NULL, NULL)}),
                            1);
    }
    CW_FOR_EACH_PLAYER (player)
        while (cw_store_check(self->store, NULL) &&
               (drop_one_dominated(events, form->options[player], player) ||
                bypass_one_reversible(events, form->options[player], player, value)))
            continue;
    if (!cw_store_check(self->store, NULL))
        return value;
    write_working(self, events, form, value);
    return cw_game_new_canonical(self->store, form->options[CW_LEFT], form->options[CW_RIGHT]);
}
