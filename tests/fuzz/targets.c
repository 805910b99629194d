#include "targets.h"

#include "cw-calc-content.h"
#include "cw-calc.h"
#include "cw-cases.h"
#include "cw-disk.h"
#include "cw-embed.h"
#include "cw-fit.h"
#include "cw-limits.h"
#include "cw-merge.h"
#include "cw-prose.h"
#include "cw-read.h"
#include "cw-rulesets.h"
#include "cw-tex.h"
#include "cw-title.h"
#include "cw-working.h"
#include "cw-write-case.h"
#include "cw-write-value.h"
#include "cw-write.h"

static void assert_explained(gconstpointer result, const GError *error)
{
    g_assert_true((result == NULL) != (error == NULL));
    g_assert_true(!error || g_utf8_validate(error->message, -1, NULL));
}

static void fuzz_position(const char *data, gsize size)
{
    g_autofree char *text = g_strndup(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(CwPosition) position = cw_read_position_full(
        text, (CwReadOptions){.usual = {size % 2 ? &cw_hackenbush : NULL}}, NULL, &error);

    assert_explained(position, error);
    if (position) {
        g_autofree char *written = cw_write_position(position, CW_NOTATION_FAITHFUL);
        g_autoptr(CwPosition) again = cw_read_position(written, NULL);

        g_assert_true(cw_position_equal(position, again));
    }
}

/* The records of a file in reverse order. Every other one has the body of the first. */
static GPtrArray *rearrange(const CwFile *file)
{
    GPtrArray *records = cw_records_new();

    for (guint i = file->records->len; i-- > 0;)
        g_ptr_array_add(records, cw_record_with_body(cw_file_record(file, i),
                                                     cw_file_record(file, i % 2 ? 0 : i)->body));
    return records;
}

/* Whatever is saved into a file reads back. */
static void check_saving(const CwFile *file, const char *heading)
{
    g_autofree guint *lines = g_new0(guint, file->records->len + 1);

    for (guint i = 0; i < file->records->len; i++)
        lines[i] = cw_file_record(file, i)->line;

    g_autoptr(CwRevision) revision =
        cw_revision_new(file->bytes, file->records, lines, file->heading, NULL);
    g_autoptr(GPtrArray) records = rearrange(file);
    g_autoptr(GHashTable) none = g_hash_table_new(NULL, NULL);

    if (!revision)
        return;

    g_auto(CwMerged) merged = cw_merge(&(CwMerge){.base = revision,
                                                  .disk = revision,
                                                  .former_lines = none,
                                                  .records = records,
                                                  .heading = heading});
    g_autoptr(CwFile) again =
        cw_disk_parse_full(merged.bytes, (CwReadOptions){.keeps_faults = TRUE}, NULL);

    if (!again)
        return;
    g_assert_cmpuint(again->records->len, ==, records->len);
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *saved = records->pdata[i];
        const CwRecord *read = cw_file_record(again, i);

        g_assert_cmpuint(read->line, ==, merged.lines[i]);
        g_assert_true(cw_position_equal(read->position, saved->position));
        g_assert_true(cw_body_equal(read->body, saved->body));
    }
}

/* The decoder, the file format and tables. */
static void fuzz_file(const char *data, gsize size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(CwFile) file =
        cw_file_parse(data, size, (CwReadOptions){.keeps_faults = size % 2 == 1}, &error);

    assert_explained(file, error);
    if (!file)
        return;
    for (guint i = 0; i < file->records->len; i++) {
        g_autofree char *title = cw_title_to_plain(cw_file_record(file, i)->title);

        g_assert_true(!title || g_utf8_validate(title, -1, NULL));
    }
    check_saving(file, size % 3 == 0 ? "Heading" : file->heading);
}

static CwGame *calculate(const char *text, CwStore *store, GPtrArray *steps)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func((GDestroyNotify)g_error_free);
    CwScanner scanner = cw_scanner_new(text);

    scanner.notes = notes;

    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, &error);
    CwResult result = {0};
    gboolean is_answered = expression && cw_calc_run(expression, steps, &result, &error);
    g_autoptr(CwContent) content = is_answered ? cw_calc_content(expression, &(CwScope){0}, &result,
                                                                 CW_NUMBERS_AS_STRINGS, NULL)
                                               : NULL;

    assert_explained(is_answered ? expression : NULL, error);
    if (content && cw_calc_check_true(&result, NULL))
        g_assert_true(g_utf8_validate(cw_content_notation(content), -1, NULL));
    return result.value;
}

static CwCaseResult keep_member(CwCase *now, gpointer line, G_GNUC_UNUSED GError **error)
{
    g_autofree char *input = cw_write_input(now->line.text, &now->worker.bindings, CW_USUAL_RULES);

    g_assert_true(g_utf8_validate(input, -1, NULL));
    *(char **)line = cw_write_member(
        now->line.text, (CwNamesInUse){.rules = CW_USUAL_RULES, .bindings = &now->worker.bindings});
    return CW_CASE_ANSWERED;
}

/* The last member of a family as a line; NULL if it has none. Ranges that depend on others may take
 * long to count, and are left out. */
static char *write_member(const CwFamily *family)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_auto(CwCaseTally) tally = {0};
    char *line = NULL;

    for (guint i = 0; i < family->dimensions; i++)
        if (family->variables[i].is_dependent)
            return NULL;
    cw_store_set_budget(store, 0.001);
    cw_cases_visit(&(CwFamilyPlan){.family = family, .store = store}, CW_CASES_LAST, keep_member,
                   (gpointer)&line, &tally, NULL);
    return line;
}

static void fuzz_expression(const char *data, gsize size)
{
    g_autofree char *text = g_utf8_make_valid(data, (gssize)size);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GPtrArray) steps = cw_workings_new();

    /* Most of the budget is spent already, or each hard input would take seconds. */
    cw_store_spend_steps(store, CW_BUDGET_MILLION_STEPS * 1000000 - 20000);
    g_autoptr(CwFamily) family = cw_is_family(text) ? cw_family_new(text, NULL) : NULL;
    g_autofree char *member = family ? write_member(family) : NULL;
    CwGame *value = calculate(member ? member : text, store, steps);
    if (value && cw_game_fits(value, 2000)) {
        g_autofree char *written = cw_write_value(value, (CwSyntax)(size % 3), 1, NULL);
        CwGame *again = calculate(written, store, NULL);

        g_assert_true(again == value || !cw_store_check(store, NULL));
    }
}

static void fuzz_image(const char *data, gsize size)
{
    g_autoptr(GError) error = NULL;

    if (cw_embed_is_figure(data, size)) {
        g_autoptr(GString) text = cw_embed_extract(data, size, &error);

        assert_explained(text, error);
    }
}

/* Translations pass through this reader. */
static void fuzz_tex(const char *data, gsize size)
{
    g_autofree char *text = g_utf8_make_valid(data, (gssize)size);
    g_autofree char *plain = cw_tex_to_plain(text);
    g_autofree char *latex = cw_tex_to_latex(text);

    g_assert_true(g_utf8_validate(plain, -1, NULL) && g_utf8_validate(latex, -1, NULL));
}

/* Its braces pair up, and it has no comment, parameter or character code. */
static void assert_closed(const char *latex)
{
    int depth = 0;

    for (const char *at = latex; *at; at += *at == '\\' ? 2 : 1) {
        depth += (*at == '{') - (*at == '}');
        g_assert_true(depth >= 0 && !strchr("%#&", *at) && strncmp(at, "^^", 2) != 0);
    }
    g_assert_cmpint(depth, ==, 0);
}

static void fuzz_prose(const char *data, gsize size)
{
    g_autofree char *text = g_strndup(data, size);
    g_autofree char *plain = cw_prose_to_plain(text);
    g_autofree char *latex = cw_prose_to_latex(text);
    g_autoptr(GPtrArray) notes = cw_prose_notes(text);
    g_autoptr(CwContent) content = cw_prose_new(text);
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){.on_screen = size % 2 == 1});
    g_autoptr(CwSizedFigure) figure = cw_fit_screen(content, ruler, (CwRoom){.width = 120}, 1);

    g_assert_true(g_utf8_validate(plain, -1, NULL) && g_utf8_validate(latex, -1, NULL));
    assert_closed(latex);
    for (guint i = 0; i < notes->len; i++)
        g_assert_true(g_utf8_validate(notes->pdata[i], -1, NULL));
    for (guint i = 0; i < figure->scene->shapes->len; i++) {
        g_autofree char *line = cw_tex_to_latex(cw_scene_shape(figure->scene, i)->text);

        assert_closed(line);
    }
}

const FuzzTarget FUZZ_TARGETS[] = {{"position", fuzz_position},
                                   {"file", fuzz_file},
                                   {"expression", fuzz_expression},
                                   {"image", fuzz_image},
                                   {"tex", fuzz_tex},
                                   {"prose", fuzz_prose},
                                   {NULL, NULL}};
