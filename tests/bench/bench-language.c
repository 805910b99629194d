/* Searches beside the census, and tables beside a file. All times are by the clock. */
#include "cw-family-records.h"
#include "cw-file.h"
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

static void report_table(const char *text)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwFamily) family = cw_family_new(text, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) members = cw_family_read(family, (CwReadOptions){0}, NULL, &error);

    g_assert_no_error(error);

    g_autofree char *lines = cw_file_write_records(members, NULL);
    double start = wall_milliseconds();

    g_array_unref(
        cw_tabulate(family, &(CwTabulationPlan){&(CwScope){.drawing = NULL}, store}, NULL));

    double middle = wall_milliseconds();
    g_autoptr(CwFile) file = cw_file_parse(lines, strlen(lines), (CwReadOptions){0}, NULL);

    for (guint i = 0; i < file->records->len; i++) {
        g_autoptr(CwStore) own = cw_store_new();

        g_free(printed(value_of(cw_file_record(file, i)->position, own)));
    }
    g_print("%-36s a table %5.0f ms, a file %5.0f ms\n", text, middle - start,
            wall_milliseconds() - middle);
}

int main(void)
{
    report_search(CW_CENSUS_TREES, 8, "aw(G) = 2");
    report_search(CW_CENSUS_STRINGS, 13, "aw(G) = 2");
    report_search(CW_CENSUS_TREES, 7, "G : R = 1/2");
    report_table("G^n B^m for n=1..60, m=0..60");
    report_table("(BR)^n R^m for n=1..120, m=0..120");
    return 0;
}
