/* Searches beside the census, tables and claims. All times are by the clock. */
#include "cw-claim.h"
#include "cw-search.h"
#include "cw-tabulation.h"
#include "cw-walk.h"
#include "measure.h"
#include "support.h"

static double time_census(CwCensusPlan plan, const char *condition)
{
    double start = wall_milliseconds();

    cw_census_free(condition ? cw_search(plan, cw_scanner_new(condition), &(CwScope){0}, NULL)
                             : cw_census_run(&plan, NULL));
    return wall_milliseconds() - start;
}

static void report_search(CwCensusFamily family, guint size, const char *condition)
{
    CwCensusPlan plan = {family, CW_USUAL_RULES, size, .colours = CW_ALL_COLOURS};
    double census = time_census(plan, NULL);
    double search = time_census(plan, condition);

    g_print("%-7s %2u where %-12s %6.0f ms, the census %6.0f ms, ratio %.2f\n",
            cw_census_families[family], size, condition, search, census, search / census);
}

static void report_family(const char *text)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwFamily) family = cw_family_new(text, NULL);
    CwFamilyPlan plan = {.family = family, .store = store};
    double start = wall_milliseconds();
    g_autoptr(CwClaim) claim = cw_is_claim(text) ? cw_claim_try(&plan, NULL) : NULL;
    g_autoptr(CwTabulation) table = claim ? NULL : cw_tabulate(&plan, (CwCellDetails){0}, NULL);

    g_assert_true(claim ? claim->holds == CW_VERDICT_YES : table != NULL);
    g_print("%6.0f ms for %7u cases of %s\n", wall_milliseconds() - start,
            claim ? cw_claim_count(claim) : table->cells->len, text);
}

int main(void)
{
    report_search(CW_CENSUS_TREES, 8, "aw(G) = 2");
    report_search(CW_CENSUS_STRINGS, 13, "aw(G) = 2");
    report_search(CW_CENSUS_TREES, 7, "G : R = 1/2");
    report_family("G^n B^m for n=1..100, m=1..100");
    report_family("(BR)^n R^m for n=1..120, m=0..120");
    report_family(
        "A : (H : K) = (A : H) : K for all A in trees(5), H in strings(2), K in strings(2, BR)");
    report_family("G + * != G for all G in trees(7)");
    return 0;
}
