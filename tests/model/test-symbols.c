/* On a page, a name stands for one game and a game has one name, whatever is edited meanwhile. */
#include "cw-job.h"
#include "cw-page-private.h"
#include "cw-tex.h"
#include "support.h"

static char *label_for(CwPage *page, CwQuery query)
{
    WAIT_UNTIL(cw_analyst_brief(cw_page_get_analyst(page), query));
    return g_strdup(cw_analyst_brief(cw_page_get_analyst(page), query));
}

static void test_labels_are_equal_just_if_games_are(void)
{
    g_autoptr(CwPage) page = page_of("0");
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GHashTable) games = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) labels = g_hash_table_new(NULL, NULL);
    guint named = 0;

    for (guint turn = 0; turn < 120; turn++) {
        if (turn < 60)
            replace_drawing(page, cw_position_new_row(workload("string", "BRG", 7, turn)), 0);
        else
            cw_page_travel(page, -1);
        if (turn % 25 == 0)
            cw_page_rest(page);

        CwGame *game = value_of(cw_page_get_position(page), store);
        g_autofree char *label = label_for(page, (CwQuery){.kind = CW_ASK_TOTAL});

        named += strstr(label, "varepsilon") != NULL;
        g_assert_cmpint(g_hash_table_contains(labels, game), ==,
                        g_hash_table_contains(games, label));
        if (g_hash_table_add(labels, game))
            g_hash_table_insert(games, g_strdup(label), game);
        g_assert_true(g_hash_table_lookup(games, label) == game);
    }
    g_assert_cmpuint(named, >, 30);
    cw_job_finish_all();
}

static void test_a_preview_has_the_name_of_its_drop(void)
{
    g_autoptr(CwPage) page = page_of("B[R[BB]G]RGG[R]G");
    CwGrowth growth = {.slot = {.vertex = 10, .before = 11}, .colour = CW_GREEN, .count = 3};
    g_autofree char *before = label_for(page, (CwQuery){.kind = CW_ASK_TOTAL});
    g_autofree char *preview = label_for(page, (CwQuery){.kind = CW_ASK_GROWTH, .growth = growth});
    g_autofree char *known =
        cw_tex_to_plain(cw_analyst_ask(cw_page_get_analyst(page),
                                       (CwQuery){.kind = CW_ASK_GROWTH, .growth = growth})
                            ->symbol);

    assert_contains(known, "2, confused with 0, atomic weight -1");
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_PLACE, .growth = growth});

    g_autofree char *after = label_for(page, (CwQuery){.kind = CW_ASK_TOTAL});
    g_assert_cmpstr(
        cw_analyst_ask(cw_page_get_analyst(page), (CwQuery){.kind = CW_ASK_TOTAL})->brief, ==,
        preview);
    assert_contains(preview, "varepsilon");
    g_assert_cmpstr(after, ==, preview);
    g_assert_cmpstr(after, !=, before);
    cw_job_finish_all();
}

static void test_a_value_is_written_out_if_it_fits(void)
{
    g_autoptr(CwPage) page = page_of("B[R[BB]G]RGG[R]G");
    g_autofree char *label = label_for(page, (CwQuery){.kind = CW_ASK_TOTAL});
    const CwAnswer *total =
        cw_analyst_ask(cw_page_get_analyst(page), (CwQuery){.kind = CW_ASK_TOTAL});
    g_autofree char *formula = g_strconcat("$", total->brief, "$", NULL);
    g_autofree char *plain = cw_tex_to_plain(formula);

    assert_contains(label, "varepsilon");
    g_assert_cmpstr(plain, ==, "1/2 + {0, *, {0, * | 0, *, *2} | 0, *, {0, * | 0, *, *2}}");
    cw_job_finish_all();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/symbols/preview", test_a_preview_has_the_name_of_its_drop);
    g_test_add_func("/symbols/edits", test_labels_are_equal_just_if_games_are);
    g_test_add_func("/symbols/written-out", test_a_value_is_written_out_if_it_fits);
    return g_test_run();
}
