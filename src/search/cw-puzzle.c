#include "cw-puzzle.h"

#include "cw-judge.h"
#include "cw-tree.h"

#include <glib/gi18n.h>

#define MAX_PUZZLES_TRIED 300

/* The part of the budget that one attempt may take. */
#define ATTEMPT_SHARE 0.2

/* After this many million steps, any puzzle that has been found is good enough. */
#define CHOOSING_MILLION_STEPS 40U

/* The least that the budget is charged for one attempt. */
#define LEAST_STEPS 20000U

static CwTree *random_tree(guint length, CwPalette palette, GRand *random)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    gint32 first = palette == CW_PALETTE_GREEN ? CW_GREEN : CW_BLUE;
    gint32 last = palette == CW_PALETTE_BLUE_RED ? CW_RED : CW_GREEN;
    CwOutlineEdge added = {.depth = 0, .colour = CW_BLUE};

    while (outline->len < length) {
        while (added.depth > 0 && g_rand_int_range(random, 0, 4) == 0)
            added.depth--;
        added = (CwOutlineEdge){.depth = added.depth + 1,
                                .colour = (CwColour)g_rand_int_range(random, first, last + 1)};
        g_array_append_val(outline, added);
    }
    return cw_tree_new_from_outline(outline);
}

static CwPosition *random_sum(const CwPuzzlePlan *plan, GRand *random)
{
    guint edges = plan->edges;
    g_autoptr(GPtrArray) trees = cw_components_new();

    for (guint left = edges >= 10 ? 3 : 2; left > 0; left--) {
        guint length = left == 1 ? edges : edges / left + (guint)g_rand_int_range(random, 0, 3) - 1;

        g_ptr_array_add(trees, random_tree(length, plan->palette, random));
        edges -= length;
    }
    return cw_position_new_from_array(plan->rules, trees);
}

/* Whether some winning move leaves a player with nothing to cut. */
static gboolean is_won_at_once(const CwPosition *position, const CwMoves *moves, CwPlayer player)
{
    for (guint i = 0; i < moves->of[player]->len; i++) {
        const CwMove *move = cw_moves_at(moves, player, i);
        g_autoptr(CwPosition) after =
            move->wins == CW_VERDICT_YES ? cw_position_cut(position, move->place) : NULL;

        if (after &&
            !(cw_position_has_move(after, CW_LEFT) && cw_position_has_move(after, CW_RIGHT)))
            return TRUE;
    }
    return FALSE;
}

/* The player's moves divided by their winning moves; 0 if the position is no puzzle. */
static guint difficulty(CwPosition *position, CwPlayer player, CwStore *store)
{
    g_autoptr(CwStore) attempt = cw_store_new_scratch(store);

    cw_store_set_budget(attempt, ATTEMPT_SHARE * cw_store_get_budget(store));

    g_autoptr(CwMoves) moves = cw_judge_wins(position, attempt, NULL);
    guint wins = cw_moves_count(moves, player, CW_VERDICT_YES);

    cw_store_spend_steps(store, LEAST_STEPS);
    if (cw_moves_count(moves, player, CW_VERDICT_UNKNOWN) > 0)
        return 0;
    return (wins == 1 || wins == 2) && moves->of[player]->len > 2 * wins &&
                   !is_won_at_once(position, moves, player)
               ? moves->of[player]->len / wins
               : 0;
}

/* A digest of the trees of a position, whatever their order. */
static gpointer digest(const CwPosition *position)
{
    guint sum = 0;

    for (guint c = 0; c < position->count; c++) {
        guint hash = position->components[c]->klass->hash(position->components[c]);

        sum += hash * (hash ^ 0x9E3779B9U);
    }
    return GUINT_TO_POINTER(sum);
}

/* The hardest of many attempts whose digest is not in the set `seen`; NULL if there is none. */
static CwPosition *find_puzzle(const CwPuzzlePlan *plan, GHashTable *seen, GRand *random,
                               CwStore *store)
{
    CwPosition *hardest = NULL;
    guint top = 0;

    for (guint attempt = 0; cw_store_check(store, NULL) && cw_store_get_steps_left(store) > 0 &&
                            (!hardest || (attempt < MAX_PUZZLES_TRIED &&
                                          cw_store_get_progress(store) < CHOOSING_MILLION_STEPS));
         attempt++) {
        g_autoptr(CwPosition) position = random_sum(plan, random);
        guint score = difficulty(position, plan->player, store);

        if (score > top && !g_hash_table_contains(seen, digest(position))) {
            top = score;
            g_clear_pointer(&hardest, cw_position_unref);
            hardest = g_steal_pointer(&position);
        }
    }
    return hardest;
}

GPtrArray *cw_puzzles_new(const CwPuzzlePlan *plan, guint count, const GPtrArray *others,
                          CwStore *store, GError **error)
{
    g_return_val_if_fail(plan->edges >= CW_PUZZLE_MIN_EDGES && plan->edges <= CW_PUZZLE_MAX_EDGES,
                         NULL);

    g_autoptr(GRand) random = g_rand_new_with_seed(plan->seed);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) puzzles =
        g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref);

    for (guint i = 0; others && i < others->len; i++)
        g_hash_table_add(seen, digest(others->pdata[i]));
    while (puzzles->len < count) {
        cw_store_renew_steps(store);

        g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
        CwPosition *puzzle = find_puzzle(plan, seen, random, scratch);

        if (!puzzle) {
            cw_fail(error, CW_ERROR_LIMIT,
                    _("Too few puzzles of this size were found under these rules; choose another "
                      "size or other colours"));
            return NULL;
        }
        g_hash_table_add(seen, digest(puzzle));
        g_ptr_array_add(puzzles, puzzle);
    }
    return g_steal_pointer(&puzzles);
}
