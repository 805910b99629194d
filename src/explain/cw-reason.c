#include "cw-reason.h"

#include "cw-moves.h"
#include "cw-number.h"
#include "cw-words.h"
#include "cw-working-private.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* More best moves than this are shown with a gap. */
#define MAX_LISTED 6U

/* The longest number, in ASCII characters, that a number line has room for. */
#define TICK_BRIEF 12

void cw_sentences_add(GPtrArray *sentences, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_ptr_array_add(sentences, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

char *cw_subject_write_cut(const CwSubject *self, CwPlace cut)
{
    return cw_words_cut(self->position, self->skipped + cut.component,
                        cw_position_number(self->position, cut));
}

static gboolean all_options(const CwForm *form, gboolean (*holds)(const CwGame *game))
{
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < form->options[player]->len; i++)
            if (!holds(form->options[player]->pdata[i]))
                return FALSE;
    return TRUE;
}

static gboolean is_impartial(const CwForm *form)
{
    const GPtrArray *left = form->options[CW_LEFT];

    for (guint i = 0; i < left->len && left->len == form->options[CW_RIGHT]->len; i++)
        if (left->pdata[i] != form->options[CW_RIGHT]->pdata[i] &&
            !g_ptr_array_find(form->options[CW_RIGHT], left->pdata[i], NULL))
            return FALSE;
    return left->len == form->options[CW_RIGHT]->len && all_options(form, cw_game_is_nimber);
}

/* Says that a player has no move and, if they have edges all the same, what the rules allow. */
static void say_no_move(CwReason *self, const CwPosition *position, CwPlayer player)
{
    const char *none = player == CW_LEFT ? _("Left has no move.") : _("Right has no move.");

    for (guint c = 0; c < position->count; c++)
        for (guint k = 1; k <= cw_position_length(position, c); k++)
            if (cw_colour_allows(cw_component_colour(position->components[c], k), player)) {
                cw_sentences_add(self->sentences, "%s %s", none, _(position->rules.set->summary));
                return;
            }
    cw_sentences_add(self->sentences, "%s", none);
}

CwGame *cw_reason_find_reversal(const CwReason *self, CwPlayer player, CwGame *option)
{
    return self->is_by_rule ? NULL : cw_find_reversal(player, option, self->value);
}

/* Whether both players have the same best moves, which then need to be named only once. */
static gboolean has_one_list(const CwReason *self)
{
    const GArray *left = self->cuts[CW_LEFT];

    return left->len > 1 && is_impartial(self->form) &&
           memcmp(left->data, self->cuts[CW_RIGHT]->data, left->len * sizeof(CwPlace)) == 0;
}

/* Names the moves that count: those that are neither dominated nor reversible. */
static void name_best_moves(CwReason *self, const CwSubject *subject, CwPlayer player,
                            CwSymbols *symbols)
{
    const GArray *cuts = self->cuts[player];
    gboolean left = player == CW_LEFT;
    g_autoptr(GString) list = g_string_new(NULL);
    guint count = 0;

    if (cuts->len == 0)
        say_no_move(self, subject->position, player);
    for (guint i = 0; i < cuts->len && count <= MAX_LISTED; i++) {
        CwGame *game = self->form->options[player]->pdata[i];

        if (cw_reason_find_reversal(self, player, game) || ++count > MAX_LISTED)
            continue;

        g_autofree char *cut = cw_subject_write_cut(subject, g_array_index(cuts, CwPlace, i));
        g_autofree char *option = cw_write_formula(game, CW_WORKING_BRIEF, symbols);

        if (cuts->len == 1)
            /* Translators: the first blank is a move, such as “cut 5” */
            cw_sentences_add(self->sentences,
                             left ? _("Left’s best move, %s, leaves %s.")
                                  : _("Right’s best move, %s, leaves %s."),
                             cut, option);
        g_string_append_printf(list, "%s%s (%s)", count > 1 ? ", " : "", option, cut);
    }
    g_string_append(list, count > MAX_LISTED ? ", …" : "");
    if (cuts->len < 2 || count == 0)
        return;
    if (has_one_list(self))
        cw_sentences_add(self->sentences, _("Either player can leave %s."), list->str);
    else if (count == 1)
        cw_sentences_add(self->sentences, left ? _("Left can leave %s.") : _("Right can leave %s."),
                         list->str);
    else
        cw_sentences_add(self->sentences,
                         left ? _("Left has no one best move. She can leave %s.")
                              : _("Right has no one best move. He can leave %s."),
                         list->str);
}

/* A new string: the options of a player from a game, as a list; NULL if there are none. */
static char *list_options(CwGame *game, CwPlayer player, CwSymbols *symbols)
{
    g_autoptr(GPtrArray) options = cw_game_list_options(game, player);
    g_autoptr(GString) list = g_string_new(NULL);

    for (guint i = 0; i < MIN(options->len, MAX_LISTED); i++) {
        g_autofree char *option = cw_write_formula(options->pdata[i], CW_WORKING_BRIEF, symbols);

        g_string_append_printf(list, "%s%s", i ? ", " : "", option);
    }
    g_string_append(list, options->len > MAX_LISTED ? ", …" : "");
    return options->len > 0 ? g_strdup(list->str) : NULL;
}

static void name_reversible_moves(CwReason *self, const CwSubject *subject, CwPlayer player,
                                  CwSymbols *symbols)
{
    static const char *const SENTENCES[2][3] = {
        /* Translators: the first blank is a move, such as “cut 5”, and the others are values */
        {N_("Left’s %s is reversible: Right answers %s with %s, which leaves Left no better off "
            "than at the start."),
         N_("Her options from there take its place: %s."),
         N_("She has no option from there to take its place.")},
        {N_("Right’s %s is reversible: Left answers %s with %s, which leaves Right no better off "
            "than at the start."),
         N_("His options from there take its place: %s."),
         N_("He has no option from there to take its place.")},
    };
    const GArray *cuts = self->cuts[player];

    for (guint i = 0, count = 0; i < cuts->len && count < MAX_LISTED; i++) {
        CwGame *game = self->form->options[player]->pdata[i];
        CwGame *reply = cw_reason_find_reversal(self, player, game);

        if (!reply)
            continue;

        g_autofree char *cut = cw_subject_write_cut(subject, g_array_index(cuts, CwPlace, i));
        g_autofree char *option = cw_write_formula(game, CW_WORKING_BRIEF, symbols);
        g_autofree char *answer = cw_write_formula(reply, CW_WORKING_BRIEF, symbols);
        g_autofree char *heirs = list_options(reply, player, symbols);
        g_autofree char *why = g_strdup_printf(_(SENTENCES[player][0]), cut, option, answer);
        g_autofree char *result = heirs ? g_strdup_printf(_(SENTENCES[player][1]), heirs)
                                        : g_strdup(_(SENTENCES[player][2]));

        if (count == 0)
            cw_sentences_add(
                self->sentences, "%s %s %s", why, result,
                _("The value does without that cut, though it may be the best to play."));
        else
            cw_sentences_add(self->sentences, "%s %s", why, result);
        count++;
    }
}

static void count_set_aside(CwReason *self, const CwSubject *subject)
{
    g_autoptr(CwMoves) moves = cw_moves_new(subject->position);
    guint count = 0;

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++)
            if (cw_sum_has_worse_number(self->sum, player, cw_moves_at(moves, player, i)->place))
                count++;
    if (count > 0)
        cw_sentences_add(
            self->sentences,
            ngettext("Each option is a number plus an infinitesimal, and the number counts first. "
                     "So %u move that leaves a worse number is set aside.",
                     "Each option is a number plus an infinitesimal, and the number counts first. "
                     "So %u moves that leave a worse number are set aside.",
                     count),
            count);
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return mpq_cmp((*(CwGame *const *)a)->value, (*(CwGame *const *)b)->value);
}

/* The number line shows the best options, the value k/2ʲ, and its neighbours (k ± 1)/2ʲ. */
static void add_ticks(CwReason *self, CwGame *low, CwGame *high)
{
    g_autoptr(GPtrArray) numbers = g_ptr_array_new();
    CwStore *store = self->value->store;
    CW_LOCAL_NUMBER(step);
    CW_LOCAL_NUMBER(place);

    mpq_set_ui(step, 1, 1);
    mpq_div_2exp(step, step, cw_number_exponent(self->value->value));

    CwGame *all[] = {low, high, self->value, cw_game_add(self->value, cw_game_number(store, step)),
                     cw_game_subtract(self->value, cw_game_number(store, step))};
    for (gsize i = 0; i < G_N_ELEMENTS(all); i++) {
        if (all[i] && !cw_game_fits(all[i], TICK_BRIEF))
            return;
        if (all[i] && !g_ptr_array_find(numbers, all[i], NULL))
            g_ptr_array_add(numbers, all[i]);
    }
    g_ptr_array_sort(numbers, compare_numbers);

    CwGame *const *sorted = (CwGame *const *)numbers->pdata;
    mpq_sub(step, sorted[numbers->len - 1]->value, sorted[0]->value);
    for (guint i = 0; i < numbers->len && mpq_sgn(step) > 0; i++) {
        CwTick tick = {
            .kind = CW_TICK_LEFT, .place = 0, .label = cw_write_brief(sorted[i], TICK_BRIEF, NULL)};

        while (tick.kind < CW_TICK_NEIGHBOUR && all[tick.kind] != sorted[i])
            tick.kind++;
        mpq_sub(place, sorted[i]->value, sorted[0]->value);
        mpq_div(place, place, step);
        tick.place = mpq_get_d(place);
        g_array_append_val(self->ticks, tick);
    }
}

static void conclude_by_simplicity(CwReason *self)
{
    static const char *const CONCLUSIONS[2][2] = {
        {N_("Whoever starts loses, and that is what the value 0 means."),
         N_("The value is the simplest number below that.")},
        {N_("The value is the simplest number above that."),
         N_("The value is the simplest number strictly between the two.")},
    };
    CwGame *low = cw_form_only_option(self->form, CW_LEFT);
    CwGame *high = cw_form_only_option(self->form, CW_RIGHT);

    cw_sentences_add(self->sentences, "%s", _(CONCLUSIONS[low != NULL][high != NULL]));
    if (low || high)
        add_ticks(self, low, high);
}

static void conclude(CwReason *self)
{
    gboolean has_moves = self->cuts[CW_LEFT]->len + self->cuts[CW_RIGHT]->len > 0;
    gboolean has_numbers = all_options(self->form, cw_game_is_number);

    self->note = cw_words_star();
    if (has_moves && is_impartial(self->form)) {
        cw_sentences_add(self->sentences, "%s",
                         _("The value is the least nimber that is not among the options."));
        self->note = cw_words_nimbers();
    } else if (cw_game_is_number(self->value) && has_numbers) {
        conclude_by_simplicity(self);
        self->note = has_moves
                         ? _("Left likes large numbers, and Right small ones. The simplest number "
                             "that fits is the whole number nearest to 0 or, if none fits, the "
                             "fraction with the least of the denominators 2, 4, 8, …")
                         : NULL;
    } else if (cw_game_is_number(self->value)) {
        cw_sentences_add(self->sentences, "%s",
                         _("A number fits unless Left can move to something as large, or Right to "
                           "something as small. The value is the simplest number that fits."));
    } else if (self->is_by_rule) {
        cw_sentences_add(
            self->sentences, "%s",
            _("Whoever moves leaves the same number, so the value is that number plus $\\ast$."));
    } else {
        cw_sentences_add(
            self->sentences, "%s",
            _("No number fits between the two sides, so the value is the game of these "
              "options, in its simplest form."));
    }
}

gboolean cw_form_spells(const CwForm *form, CwGame *value, gsize brief)
{
    if (cw_game_is_named(value) || !cw_game_fits(value, brief))
        return FALSE;
    CW_FOR_EACH_PLAYER (player) {
        guint count = 0;

        CW_FOR_EACH_OPTION (cell, value, player) {
            if (!g_ptr_array_find(form->options[player], cell->game, NULL))
                return FALSE;
            count++;
        }
        if (count != form->options[player]->len)
            return FALSE;
    }
    return TRUE;
}

static char *write_equation(const CwReason *self, CwSymbols *symbols, gsize brief)
{
    g_autofree char *value = cw_write_formula(self->value, brief, symbols);

    if (cw_form_spells(self->form, self->value, brief))
        return g_steal_pointer(&value);

    g_autofree char *form = cw_write_equation((CwBase){.form = self->form}, NULL, NULL, symbols);
    return g_strdup_printf("%.*s = %s", (int)strlen(form) - 1, form, value + 1);
}

static void clear_tick(gpointer tick)
{
    g_free(((CwTick *)tick)->label);
}

CwReason *cw_reason_new_empty(void)
{
    CwReason *self = g_new0(CwReason, 1);

    self->sentences = g_ptr_array_new_with_free_func(g_free);
    self->verdict = g_ptr_array_new_with_free_func(g_free);
    self->ticks = g_array_new(FALSE, FALSE, sizeof(CwTick));
    g_array_set_clear_func(self->ticks, clear_tick);
    CW_FOR_EACH_PLAYER (player)
        self->cuts[player] = g_array_new(FALSE, FALSE, sizeof(CwPlace));
    return self;
}

CwReason *cw_reason_new(const CwSubject *subject, CwStore *store, CwCache *cache,
                        CwSymbols *symbols, gsize brief)
{
    g_return_val_if_fail(subject && store && symbols, NULL);

    CwReason *self = cw_reason_new_empty();

    self->sum = cw_sum_new(subject->position, store, cache);
    self->form = cw_sum_form(self->sum, self->cuts);
    self->value = cw_store_check(store, NULL) && cw_sum_prepare(self->sum)
                      ? cw_game_add(cw_sum_rest(self->sum, 0), cw_sum_values(self->sum)[0])
                      : cw_game_zero(store);
    if (!cw_store_check(store, NULL))
        return self;
    if (cw_position_has_graphs(subject->position))
        count_set_aside(self, subject);
    self->is_by_rule =
        cw_game_is_number(self->value) || is_impartial(self->form) ||
        (all_options(self->form, cw_game_is_number) && cw_game_is_plain(self->value));
    CW_FOR_EACH_PLAYER (player) {
        if (player == CW_LEFT || !has_one_list(self))
            name_best_moves(self, subject, player, symbols);
        name_reversible_moves(self, subject, player, symbols);
    }
    conclude(self);
    self->equation = write_equation(self, symbols, brief);
    return self;
}

void cw_reason_forget_games(CwReason *self)
{
    g_clear_pointer(&self->sum, cw_sum_free);
    g_clear_pointer(&self->form, cw_form_free);
    self->value = NULL;
}

void cw_reason_free(CwReason *self)
{
    cw_reason_forget_games(self);
    CW_FOR_EACH_PLAYER (player)
        g_array_unref(self->cuts[player]);
    g_array_unref(self->ticks);
    g_ptr_array_unref(self->sentences);
    g_ptr_array_unref(self->verdict);
    g_free(self->equation);
    g_free(self);
}
