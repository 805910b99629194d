#include "cw-calculation.h"

#include "cw-answer.h"
#include "cw-claim.h"
#include "cw-file.h"
#include "cw-limits.h"
#include "cw-search.h"
#include "cw-title.h"
#include "cw-words.h"
#include "cw-working.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

#define MAX_PICTURED_MATCHES 24U
/* The longest value, in ASCII characters, that a cell of a table writes out. */
#define CELL_BRIEF 24

CwCalcRequest *cw_calc_request_new(const char *text, CwPosition *drawing, GPtrArray *definitions)
{
    CwCalcRequest self = {
        .text = g_strdup(text), .drawing = cw_position_ref(drawing), .definitions = definitions};

    return g_atomic_rc_box_dup(sizeof self, &self);
}

static void clear_request(gpointer data)
{
    CwCalcRequest *self = data;

    g_free(self->text);
    cw_position_unref(self->drawing);
    g_ptr_array_unref(self->definitions);
}

void cw_calc_request_unref(gpointer self)
{
    g_atomic_rc_box_release_full(self, clear_request);
}

void cw_calculation_free(gpointer self)
{
    CwCalculation *own = self;

    g_free(own->shown);
    g_free(own->remark);
    g_free(own->text);
    g_free(own->input);
    g_free(own->note);
    g_ptr_array_unref(own->steps);
    g_clear_pointer(&own->pictures, cw_content_unref);
    g_clear_pointer(&own->figure, cw_content_unref);
    g_clear_pointer(&own->position, cw_position_unref);
    g_clear_pointer(&own->page, cw_record_unref);
    g_clear_pointer(&own->records, g_ptr_array_unref);
    g_clear_pointer(&own->table, cw_tabulation_free);
    g_free(own);
}

static void note_progress(guint64 done, guint64 total, gpointer request)
{
    g_atomic_int_set(&((CwCalcRequest *)request)->done, (gint)done);
    g_atomic_int_set(&((CwCalcRequest *)request)->total, (gint)total);
}

/* `note` may be NULL. */
static void add_note(CwCalculation *self, const char *note)
{
    g_autofree char *earlier = self->note;

    self->note = earlier ? g_strjoin("\n", earlier, note, NULL) : g_strdup(note);
}

static void describe_value(CwCalculation *self, const CwExpression *expression, CwGame *value)
{
    CwAnswer *answer = cw_answer_new_for_value(value);
    gboolean in_words = answer->summary && !strstr(answer->brief, "\\ldots");

    self->shown = in_words ? g_strdup(answer->summary) : g_strconcat("$", answer->brief, "$", NULL);

    self->text = cw_write_value(value, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, NULL);
    self->input = cw_write_value(value, CW_SYNTAX_CGSUITE, CW_MAX_COPIED_MEGABYTES, NULL);
    if (self->text && !answer->is_whole)
        self->remark =
            g_strdup_printf("%.2000s%s", self->text, strlen(self->text) > 2000 ? "…" : "");
    self->is_spelt = TRUE;
    self->position = cw_calc_draw(expression);
    cw_answer_free(answer);
}

static void describe_comparison(CwCalculation *self, const CwResult *result)
{
    static const char *const REASONS[] = {
        [CW_OUTCOME_P] = N_("The two sides are equal."),
        [CW_OUTCOME_L] = N_("The left side is greater."),
        [CW_OUTCOME_R] = N_("The left side is less."),
        [CW_OUTCOME_N] = N_("The two sides are confused: neither is at least the other.")};

    self->shown = g_strdup(result->holds ? _("True") : _("False"));
    self->remark =
        result->outcome == CW_OUTCOME_UNKNOWN ? NULL : g_strdup(_(REASONS[result->outcome]));
}

/* A line that is one position gives a page of that, and any other that can be pictured an equation.
 * NULL if it is false. */
static CwRecord *make_page(const CwExpression *expression, const CwContent *content)
{
    g_autoptr(CwPosition) position =
        cw_expression_node(expression, expression->root)->has_position
            ? cw_expression_position(expression, expression->root, NULL)
            : NULL;
    const char *line = content ? cw_content_notation(content) : NULL;

    if (position)
        return cw_record_new((CwRecord){.position = position});

    g_autoptr(CwRecord) read = line ? cw_file_read_record(line) : NULL;

    return read && read->kind != CW_RECORD_MISTAKE ? g_steal_pointer(&read) : NULL;
}

/* Takes `content`, which may be NULL, and returns it if its equation has a picture. */
static CwContent *keep_pictured(CwContent *content)
{
    if (content && !cw_equation_has_pictures(&cw_content_at(content, 0)->equation))
        g_clear_pointer(&content, cw_content_unref);
    return content;
}

/* A line that has no position is exported with its numbers as strings. */
static void add_pictures(CwCalculation *self, CwExpression *expression, const CwScope *scope,
                         const CwResult *result)
{
    CwContent *content = cw_calc_content(expression, scope, result, CW_NUMBERS_AS_TEXT, NULL);

    self->page = make_page(expression, content);
    self->pictures = keep_pictured(content);
    self->figure = self->pictures ? cw_content_ref(self->pictures)
                                  : keep_pictured(cw_calc_content(expression, scope, result,
                                                                  CW_NUMBERS_AS_STRINGS, NULL));
    if (!cw_calc_check_true(result, NULL))
        g_clear_pointer(&self->figure, cw_content_unref);
}

static gboolean evaluate(CwCalculation *self, CwScanner scanner, const CwScope *scope,
                         CwStore *store, GError **error)
{
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, scope, store, error);
    CwResult result;

    if (!expression || !cw_calc_run(expression, self->steps, &result, error))
        return FALSE;

    add_pictures(self, expression, scope, &result);
    if (self->pictures && !cw_calc_check_true(&result, NULL))
        add_note(self, _("The picture shows the relation that does hold."));
    self->defines = expression->defines;
    self->is_drawn = expression->is_drawn;
    if (result.sort == CW_SORT_GAME)
        describe_value(self, expression, result.value);
    else if (result.sort == CW_SORT_TRUTH)
        describe_comparison(self, &result);
    else
        self->shown = g_strdup(cw_words_winner(result.outcome));
    return TRUE;
}

/* The members of a family as records; NULL unless all are positions. */
static GPtrArray *list_members(const CwTabulation *table)
{
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; i < table->cells->len; i++) {
        const CwTabulationCell *cell = &g_array_index(table->cells, CwTabulationCell, i);

        if (!cell->position)
            return NULL;
        g_ptr_array_add(
            records, cw_record_new((CwRecord){.position = cell->position, .title = cell->title}));
    }
    return records->len > 0 ? g_steal_pointer(&records) : NULL;
}

static void add_tally(CwCalculation *self, const CwCaseTally *tally)
{
    self->is_drawn = self->is_drawn || tally->is_drawn;
    for (CwCaseResult result = 0; result < CW_CASE_ANSWERED; result++)
        add_note(self, tally->gaps[result] ? tally->gaps[result]->message : NULL);
}

static gboolean tabulate(CwCalculation *self, const CwFamilyPlan *plan, GError **error)
{
    self->table = cw_tabulate(plan, (CwCellDetails){.brief = CELL_BRIEF, .positions = TRUE}, error);
    if (!self->table)
        return FALSE;

    g_autoptr(GError) gap = cw_tabulation_find_error(self->table);
    guint count = self->table->cells->len;

    add_note(self, gap ? gap->message : NULL);
    add_tally(self, &self->table->tally);
    self->shown = g_strdup_printf(ngettext("%u member", "%u members", count), count);
    self->text = cw_tabulation_write(self->table, CW_TABULATION_CLIPBOARD);
    self->records = list_members(self->table);
    return TRUE;
}

/* A new sentence that leads to the picture of an example, with the values of its sides. */
static char *describe_sides(CwExpression *expression)
{
    const CwNode *root = cw_expression_node(expression, expression->root);
    g_auto(GStrv) sides = g_new0(char *, 3);

    for (guint i = 0; i < 2 && root->kind == CW_NODE_RELATION &&
                      cw_expression_sort(expression, root->first) == CW_SORT_GAME;
         i++) {
        CwGame *value = cw_calc_value_of(expression, i ? root->second : root->first, NULL);

        if (!value || !cw_game_fits(value, CELL_BRIEF))
            break;
        sides[i] = cw_write_value(value, CW_SYNTAX_ASCII, 1, NULL);
    }
    return sides[1] ? g_strdup_printf(_("There the left side is %s, and the right side is %s:"),
                                      sides[0], sides[1])
                    : g_strdup(_("There this holds:"));
}

/* Shows the example of a claim as the line that is true in it, with a title for its page. */
static void picture_example(CwCalculation *self, const CwClaim *claim, const CwFamilyPlan *plan)
{
    CwScanner line = cw_scanner_new(claim->true_line);
    g_autoptr(CwExpression) expression =
        cw_expression_parse(&line, &plan->scope, plan->store, NULL);
    g_autofree char *title = cw_title_escape(claim->title);
    CwResult result = {.sort = CW_SORT_TRUTH, .outcome = CW_OUTCOME_UNKNOWN, .holds = TRUE};

    if (!expression)
        return;
    add_pictures(self, expression, &plan->scope, &result);
    if (!self->pictures)
        self->pictures =
            cw_calc_content(expression, &plan->scope, &result, CW_NUMBERS_AS_TEXT, NULL);

    g_autoptr(CwRecord) page = self->page;
    g_autofree char *first = self->remark;
    g_autofree char *second = self->pictures ? describe_sides(expression) : NULL;

    self->page = page ? cw_record_with_title(page, title) : NULL;
    self->remark = g_strjoin("\n", first, second, NULL);
    self->is_example = TRUE;

    /* The line starts by defining the variables that are games. */
    const CwNode *only = cw_expression_node(expression, expression->first);

    if (plan->family->dimensions == 1 && plan->family->variables[0].kind != CW_RANGE_WHOLE &&
        only->kind == CW_NODE_POSITION)
        self->position = cw_position_ref(only->position);
}

static char *describe_claim(const CwClaim *claim, CwQuantifier quantifier)
{
    guint count = cw_claim_count(claim);

    if (claim->title)
        return g_strdup_printf(quantifier == CW_FOR_ALL ? _("The smallest counterexample is %s.")
                                                        : _("The smallest example is %s."),
                               claim->title);
    if (count == 0)
        return NULL;
    return g_strdup_printf(quantifier == CW_FOR_ALL
                               ? ngettext("It holds in the %u case that was tried.",
                                          "It holds in all %u cases that were tried.", count)
                               : ngettext("It fails in the %u case that was tried.",
                                          "It fails in all %u cases that were tried.", count),
                           count);
}

static gboolean try_claim(CwCalculation *self, const CwFamilyPlan *plan, GError **error)
{
    g_autoptr(CwClaim) claim = cw_claim_try(plan, error);

    if (!claim)
        return FALSE;
    self->shown = g_strdup(claim->holds == CW_VERDICT_UNKNOWN ? _("Undecided")
                           : claim->holds == CW_VERDICT_YES   ? _("True")
                                                              : _("False"));
    self->remark = describe_claim(claim, plan->family->quantifier);
    self->text = g_strdup(claim->title);
    if (cw_claim_count(claim) == 0 && claim->holds != CW_VERDICT_UNKNOWN)
        add_note(self, _("There was no case to try, so this says nothing."));
    add_tally(self, &claim->tally);
    if (claim->true_line)
        picture_example(self, claim, plan);
    return TRUE;
}

static gboolean answer_family(CwCalculation *self, const char *text, CwFamilyPlan plan,
                              GError **error)
{
    g_autoptr(CwFamily) family = cw_family_new(text, error);

    plan.family = family;
    return family && (family->quantifier == CW_FOR_EACH ? tabulate : try_claim)(self, &plan, error);
}

static gboolean search(CwCalculation *self, CwCensusPlan plan, CwScanner condition,
                       const CwScope *scope, GError **error)
{
    g_autoptr(CwCensus) census = cw_search(plan, condition, scope, error);

    if (!census)
        return FALSE;

    GString *list = g_string_new(NULL);
    g_autofree char *undecided = cw_search_note(census, plan.family, TRUE);
    g_autofree char *undefined = cw_search_note(census, plan.family, FALSE);
    guint count = census->matches->len;

    self->records = count > 0 ? cw_records_new() : NULL;
    for (guint i = 0; i < count; i++) {
        g_autoptr(CwPosition) position =
            cw_position_new(plan.rules, (CwComponent **)&census->matches->pdata[i], 1);
        g_autofree char *text = cw_search_write(census->matches->pdata[i], plan.family);

        g_string_append_printf(list, "%s\n", text);
        if (i < CW_MAX_FAMILY_MEMBERS)
            g_ptr_array_add(self->records, cw_record_new((CwRecord){.position = position}));
    }
    self->text = g_string_free(list, count == 0);
    self->pictures =
        count > 0 ? cw_calc_content_of_list(self->records, MAX_PICTURED_MATCHES) : NULL;
    self->shown = g_strdup_printf(ngettext("%u position", "%u positions", count), count);
    if (!plan.stops_at_first)
        self->remark = g_strdup_printf(count > MAX_PICTURED_MATCHES
                                           ? _("Of %u in all. The first few are drawn.")
                                           : _("Of %u in all."),
                                       (guint)census->positions);
    add_note(self, undecided);
    add_note(self, undefined);
    return TRUE;
}

gpointer cw_calculate(gpointer request, CwStore *store, GError **error)
{
    CwCalcRequest *own = request;
    CwCalculation *self = g_memdup2(&(CwCalculation){.steps = cw_workings_new()}, sizeof *self);
    CwScope scope = {.options = {.usual = cw_calc_rules(own->drawing)},
                     .definitions = own->definitions,
                     .drawing = own->drawing};
    CwCensusPlan plan = {
        .rules = own->drawing->rules, .store = store, .progress = note_progress, .data = own};
    g_autoptr(GPtrArray) notes = cw_notes_new();
    CwScanner scanner = cw_scanner_new(own->text);
    gboolean is_answered = FALSE;

    scanner.notes = notes;
    if (cw_search_accept_plan(&scanner, &plan))
        is_answered = search(self, plan, scanner, &scope, error);
    else if (cw_is_family(own->text))
        is_answered = answer_family(self, own->text,
                                    (CwFamilyPlan){.scope = scope,
                                                   .store = store,
                                                   .progress = note_progress,
                                                   .data = own,
                                                   .notes = notes},
                                    error);
    else
        is_answered = evaluate(self, scanner, &scope, store, error);

    g_autofree char *doubts = cw_notes_join(notes);

    add_note(self, doubts);
    if (!is_answered)
        g_clear_pointer(&self, cw_calculation_free);
    return self;
}
