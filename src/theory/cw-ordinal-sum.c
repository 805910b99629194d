#include "cw-ordinal-sum.h"

#include "cw-formulas.h"
#include "cw-limits.h"

#include <glib/gi18n.h>

static gboolean has_numbers_in_order(const CwForm *form)
{
    const CwGame *low = cw_form_only_option(form, CW_LEFT);
    const CwGame *high = cw_form_only_option(form, CW_RIGHT);

    CW_FOR_EACH_PLAYER (player) {
        const CwGame *option = player == CW_LEFT ? low : high;

        if (form->options[player]->len > 0 && !(option && cw_game_is_number(option)))
            return FALSE;
    }
    return !low || !high || cw_game_prefers(CW_LEFT, low, high) < 0;
}

CwFormula cw_choose_formula(CwBase base, const CwGame *subordinate)
{
    gboolean onto_number = !subordinate || cw_game_is_number(subordinate);
    gboolean onto_nimber = !subordinate || cw_game_is_nimber(subordinate);

    if (!base.form) {
        if (cw_game_is_number(base.value) && onto_number)
            return subordinate ? CW_FORMULA_ROODE : CW_FORMULA_STRING;
        return cw_game_is_nimber(base.value) && onto_nimber ? CW_FORMULA_NIMBERS : CW_FORMULA_NONE;
    }

    const CwGame *left = cw_form_only_option(base.form, CW_LEFT);
    if (has_numbers_in_order(base.form) && !subordinate)
        return CW_FORMULA_SIMPLICITY;
    if (has_numbers_in_order(base.form) && onto_number &&
        base.form->options[CW_LEFT]->len + base.form->options[CW_RIGHT]->len == 1)
        return CW_FORMULA_ONE_SIDED;
    if (left && left == cw_form_only_option(base.form, CW_RIGHT) && cw_game_is_nimber(left) &&
        onto_nimber)
        return CW_FORMULA_NIMBERS;
    return CW_FORMULA_NONE;
}

gboolean cw_ordinal_sum_of_number(CwBase base, mpq_ptr y)
{
    CwStore *store = base.form ? base.form->store : base.value->store;
    CwFormula formula = cw_choose_formula(base, cw_game_zero(store));
    gboolean fits = TRUE;

    if (formula == CW_FORMULA_ROODE) {
        g_auto(CwRoode) working;

        fits = cw_roode(&working, base.value->value, y);
        mpq_swap(y, working.result);
    } else if (formula == CW_FORMULA_ONE_SIDED && base.form) {
        CwPlayer player = base.form->options[CW_LEFT]->len ? CW_LEFT : CW_RIGHT;
        g_auto(CwOneSided) working;

        fits = cw_one_sided(&working, player, cw_form_only_option(base.form, player)->value, y);
        mpq_swap(y, working.result);
    } else {
        return FALSE;
    }
    if (!fits)
        cw_store_refuse_number(store);
    return TRUE;
}

static CwGame *join_nimbers(CwBase base, CwGame *top)
{
    guint64 sum = base.form
                      ? cw_nimber_rule(cw_form_only_option(base.form, CW_LEFT)->nimber, top->nimber)
                      : (guint64)base.value->nimber + top->nimber;

    if (sum > CW_MAX_NIMBER)
        cw_store_refuse(top->store, _("%s: the limit is %u"), _("This nimber is too large"),
                        CW_MAX_NIMBER);
    return cw_game_nimber(top->number, (guint)sum);
}

CwGame *cw_ordinal_sum(CwBase base, CwGame *subordinate)
{
    g_return_val_if_fail(base.form || base.value, NULL);

    if (cw_choose_formula(base, subordinate) == CW_FORMULA_NIMBERS)
        return join_nimbers(base, subordinate);
    if (cw_game_is_number(subordinate)) {
        CW_LOCAL_NUMBER(y);

        mpq_set(y, subordinate->value);
        if (cw_ordinal_sum_of_number(base, y))
            return cw_game_number(subordinate->store, y);
    }
    g_autoptr(CwForm) canonical = base.form ? NULL : cw_form_new_canonical(base.value);
    return cw_form_ordinal_sum(base.form ? base.form : canonical, subordinate);
}

/* Tries the game whose options are the subordinates of those options of `game` that have one. On
 * the base, it has the value of those options together with the base's own. `known` has the result
 * for each game that was tried, and 0 for the base itself. */
static CwGame *find_subordinate(CwGame *game, const CwForm *base, GHashTable *known)
{
    gpointer found = NULL;

    if (g_hash_table_lookup_extended(known, game, NULL, &found) || !cw_store_enter(game->store))
        return found;

    g_autoptr(CwForm) top = cw_form_new(game->store);
    g_autoptr(CwForm) sum = cw_form_new(game->store);

    CW_FOR_EACH_PLAYER (player)
        for (const CwOptions *cell = cw_game_options(game, player);
             cell && cw_store_spend_steps(game->store, 4); cell = cell->rest) {
            CwGame *option = find_subordinate(cell->game, base, known);

            if (option) {
                g_ptr_array_add(top->options[player], option);
                g_ptr_array_add(sum->options[player], cell->game);
            }
        }
    cw_store_leave(game->store);
    if (top->options[CW_LEFT]->len + top->options[CW_RIGHT]->len > 0) {
        guint split[] = {sum->options[CW_LEFT]->len, sum->options[CW_RIGHT]->len};

        CW_FOR_EACH_PLAYER (player)
            g_ptr_array_extend(sum->options[player], base->options[player], NULL, NULL);
        if (cw_game_new_merged(game->store, sum->options[CW_LEFT], sum->options[CW_RIGHT], split) ==
            game)
            found = cw_game_new(game->store, top->options[CW_LEFT], top->options[CW_RIGHT]);
    }
    g_hash_table_insert(known, game, found);
    return found;
}

static gpointer new_tables(void)
{
    return g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_hash_table_unref);
}

/* A reference to the results so far for a base. The store keeps those of a canonical one, for the
 * members of a family have followers in common. */
static GHashTable *recall_subordinates(CwBase base)
{
    if (base.form)
        return g_hash_table_new(NULL, NULL);

    GHashTable *tables = cw_store_get_data(base.value->store, "subordinates", new_tables,
                                           (GDestroyNotify)g_hash_table_unref);

    if (!g_hash_table_contains(tables, base.value))
        g_hash_table_insert(tables, base.value, g_hash_table_new(NULL, NULL));
    return g_hash_table_ref(g_hash_table_lookup(tables, base.value));
}

CwGame *cw_subordinate(CwGame *game, CwBase base)
{
    g_autoptr(GHashTable) known = recall_subordinates(base);
    g_autoptr(CwForm) undominated =
        base.form ? cw_form_new(game->store) : cw_form_new_canonical(base.value);
    CwGame *zero = cw_game_zero(game->store);

    for (guint player = 0; base.form && player < 2; player++)
        for (guint i = 0; i < base.form->options[player]->len; i++)
            cw_options_offer(undominated->options[player], player,
                             base.form->options[player]->pdata[i]);
    g_hash_table_insert(known, cw_ordinal_sum(base, zero), zero);
    return find_subordinate(game, undominated, known);
}
