/* How a tree or a graph comes apart into branches. Tₖ is the block that starts with edge k, with
 * all that stands on it. With the colon principle each has a step, from the top down; if pieces
 * add, each on the ground has one; and otherwise the whole component is one step. */
#include "cw-step-private.h"

#include "cw-colon-principle.h"
#include "cw-forest.h"
#include "cw-graph.h"
#include "cw-value.h"
#include "cw-working-private.h"
#include "cw-write-value.h"

#include "cw-words.h"
#include <glib/gi18n.h>

/* More terms of a sum, or more edges or lines in a list, are shown with a gap. */
#define MAX_TERMS 4U
#define MAX_LISTED 8U

/* One step being worked. */
typedef struct {
    CwStepText text;
    CwPosition *branch; /* alone on the ground; a tree if it has no cycle, however it was given */
    CwGraph *graph;     /* the branch as a graph, whose first block is the step's */
    const char *prefix; /* of the names of the branches */
    CwSymbols *symbols;
} Work;

/* Appends, as a sum, the branches that follow edge `after` and stand on one vertex. Returns their
 * last edge. */
static guint append_branches(GString *text, const char *prefix, const CwGraph *graph, guint after)
{
    guint root = cw_graph_block_of(graph, after + 1)->root;

    for (guint count = 0;
         after < graph->length && cw_graph_block_of(graph, after + 1)->root == root; count++) {
        if (count < MAX_TERMS)
            g_string_append_printf(text, "%sT_{%s%u}", count ? " + " : "", prefix,
                                   graph->edges[after + 1].number);
        else if (count == MAX_TERMS)
            g_string_append(text, " + \\ldots");
        after = cw_graph_block_of(graph, after + 1)->last;
    }
    return after;
}

CwSubject cw_subject_branches(const CwSubject *self, const CwGraph *graph, guint after)
{
    g_autoptr(GString) name = g_string_new(NULL);
    guint last = append_branches(name, self->prefix, graph, after);

    return cw_subject_derive(self, cw_position_slice(self->position, (CwSpan){0, after, last}),
                             "%s", name->str);
}

CwBranchRule cw_branch_rule(const CwRuleset *ruleset, const CwGraph *branch)
{
    if (!cw_ruleset_splits_at(ruleset, 1))
        return CW_BRANCH_BY_MOVES;
    if (branch->blocks[0].count == 1)
        return CW_BRANCH_BY_COLON;
    return branch->palette == CW_PALETTE_GREEN ? CW_BRANCH_BY_FUSION : CW_BRANCH_BY_MOVES;
}

void cw_blocks_decompose(CwDecomposition *self)
{
    static const CwGlossaryEntry BY_COLON[] = {
        {.sign = "T_{",
         .sentence = N_(
             "$T_{k}$ is the branch that starts with edge $k$: that edge, any that lie on cycles "
             "with it, and all that stands on them. Branches on one vertex add, and so do those on "
             "the ground.")},
        {.sign = " : ",
         .sentence = N_(
             "By the colon principle, only the value of what stands on a vertex matters. On a "
             "single "
             "edge it gives the ordinal sum $G : H$, where the edge $G$ is $1$, $-1$ or $\\ast$.")},
        {NULL},
    };
    static const CwGlossaryEntry BY_OPTIONS[] = {
        {.sign = "T_{",
         .sentence = N_("$T_{k}$ starts with edge $k$, and is as much as the rules need to be "
                        "played together. "
                        "The value after each move is found by trying every move in turn.")},
        {NULL},
    };
    const CwRuleset *ruleset = self->subject.position->rules.set;
    g_autoptr(CwGraph) graph = cw_graph_new_for(self->subject.position->components[0]);
    GString *formula = g_string_new(graph->length ? "" : "0");

    for (const CwBlock *block = graph->blocks + graph->block_count; block-- > graph->blocks;) {
        guint number = graph->edges[block->after + 1].number;
        CwSpan branch = {0, block->after, ruleset->pieces_add ? block->last : graph->length};
        CwStep step = {.span = branch, .part = branch, .first = number, .last = number};

        if (cw_ruleset_splits_at(ruleset, 1) && block->count == 1)
            step.base = (CwSpan){0, block->after, block->after + 1};
        if (cw_ruleset_splits_at(ruleset, block->root) || block->after == 0)
            g_array_append_val(self->steps, step);
    }
    if (graph->length > 0 && ruleset->pieces_add)
        append_branches(formula, self->subject.prefix, graph, 0);
    else if (graph->length > 0)
        g_string_printf(formula, "T_{%s%u}", self->subject.prefix, graph->edges[1].number);
    self->title = cw_ruleset_splits_at(ruleset, 1) ? _("Colon principle") : _("Options");
    self->glossary = cw_ruleset_splits_at(ruleset, 1) ? BY_COLON : BY_OPTIONS;
    self->formula = g_string_free(formula, FALSE);
}

static const char *write_value(Work *self, CwGame *value)
{
    return cw_step_text_keep(&self->text, cw_write_formula(value, CW_WORKING_BRIEF, self->symbols));
}

static CwGame *value_of(const Work *self, guint after, guint last)
{
    g_autoptr(CwPosition) slice = cw_position_slice(self->branch, (CwSpan){0, after, last});
    CwGame *value = cw_position_value(slice, self->text.store, NULL, NULL);

    return value ? value : cw_game_zero(self->text.store);
}

/* Says what stands on each vertex of the block, and returns those values. */
static GPtrArray *explain_loads(Work *self)
{
    const CwGraph *graph = self->graph;
    GPtrArray *loads = g_ptr_array_new();

    for (guint after = graph->blocks[0].count, last = 0; after < graph->length; after = last) {
        g_autoptr(GString) sum = g_string_new("$");
        guint edge = 1;

        while (loads->len < MAX_LISTED &&
               graph->edges[edge].ends[1] != cw_graph_block_of(graph, after + 1)->root)
            edge++;
        last = append_branches(sum, self->prefix, graph, after);
        g_ptr_array_add(loads, value_of(self, after, last));
        g_string_append_printf(sum, " = %s", write_value(self, loads->pdata[loads->len - 1]) + 1);
        if (loads->len <= MAX_LISTED)
            cw_sentences_add(self->text.lines, _("At the far end of edge %u stands %s."),
                             graph->edges[edge].number, sum->str);
    }
    return loads;
}

static void explain_fusion(Work *self, CwGame *value)
{
    const CwGraph *graph = self->graph;
    g_autoptr(CwPosition) block =
        cw_position_slice(self->branch, (CwSpan){0, 0, graph->blocks[0].count});
    g_autoptr(CwGraph) fused = cw_graph_new_for(block->components[0]);

    self->text.note = cw_words_fusion();
    for (guint cycles = 0; fused && cycles < MAX_LISTED; cycles++) {
        g_autoptr(GArray) cycle = g_array_new(FALSE, FALSE, sizeof(guint));
        g_autoptr(CwGraph) before = fused;
        g_autoptr(GString) edges = g_string_new(NULL);

        fused = cw_graph_fuse(before, cycle);
        for (guint i = 0; i < MIN(cycle->len, MAX_LISTED); i++)
            g_string_append_printf(edges, i ? ", %u" : "%u", g_array_index(cycle, guint, i));
        g_string_append(edges, cycle->len > MAX_LISTED ? ", …" : "");
        if (fused)
            cw_sentences_add(self->text.lines, _("Fuse the cycle of edges %s."), edges->str);
    }

    CwGame *loops = cw_game_nimber(cw_game_zero(self->text.store), graph->blocks[0].count % 2);
    cw_sentences_add(
        self->text.lines,
        _("That leaves one vertex with %u loops. Each is worth $\\ast$, so together they are %s."),
        graph->blocks[0].count, write_value(self, loops));
    if (graph->length > graph->blocks[0].count)
        cw_sentences_add(
            self->text.lines,
            _("What stood on the block now stands on that vertex, and adding it gives %s."),
            write_value(self, value));
}

static CwWorking *work_by_search(Work *self)
{
    CwReason *reason = cw_reason_new(&(CwSubject){.position = self->branch}, self->text.store, NULL,
                                     self->symbols, CW_WORKING_BRIEF);
    CwWorking *working = cw_working_new((CwBase){.form = reason->form}, NULL, NULL, self->symbols);

    cw_reason_forget_games(reason);
    working->reason = reason;
    return working;
}

/* A step whose equation is only its value. */
static CwWorking *state(Work *self, const char *rule, CwGame *value)
{
    CwWorking working = {.equation = g_strdup(write_value(self, value)),
                         .rule = rule,
                         .lines = g_ptr_array_new_with_free_func(g_free),
                         .result = value};

    return g_memdup2(&working, sizeof working);
}

static CwWorking *work_by_colon(Work *self)
{
    CwBranchRule rule = cw_branch_rule(self->branch->rules.set, self->graph);
    g_autoptr(GPtrArray) loads = explain_loads(self);
    CwGame *edge = cw_colon_edge(self->text.store, self->graph->edges[1].colour);

    if (self->graph->length == 1) {
        CwWorking *working =
            state(self, self->graph->vertices == 1 ? _("A loop") : _("A leaf"), edge);

        g_ptr_array_add(
            working->lines,
            g_strdup(_("Nothing stands on it, so it is one move for whoever may cut it.")));
        working->is_plain = TRUE;
        return working;
    }
    if (cw_working_is_string(self->branch, cw_position_whole(self->branch, 0)))
        return cw_working_new_string(self->branch, cw_position_whole(self->branch, 0),
                                     (CwBase){.value = edge}, loads->pdata[0], self->symbols);
    if (rule == CW_BRANCH_BY_COLON)
        return cw_working_new((CwBase){.value = edge}, loads->pdata[0], NULL, self->symbols);
    if (rule == CW_BRANCH_BY_MOVES)
        return work_by_search(self);

    CwGame *value = value_of(self, 0, self->graph->length);
    explain_fusion(self, value);
    return state(self, _("Fusion"), value);
}

/* The lines about the branch come before those of the rule that ends the step. */
CwWorking *cw_blocks_work(const CwSubject *subject, CwStore *store, CwSymbols *symbols)
{
    CwPosition *slice = subject->position;
    g_autoptr(CwGraph) given = cw_graph_new_for(slice->components[0]);
    CwTree *tree = cw_position_is_tree(slice, 0) ? NULL : cw_graph_to_tree(given);
    g_autoptr(CwPosition) branch =
        tree ? cw_position_new_take(slice->rules, cw_tree_as_component(tree))
             : cw_position_ref(slice);
    g_autoptr(CwGraph) graph = cw_graph_new_for(branch->components[0]);
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    Work self = {.text = {.store = store,
                          .lines = g_ptr_array_new_with_free_func(g_free),
                          .strings = strings},
                 .branch = branch,
                 .graph = graph,
                 .prefix = subject->prefix,
                 .symbols = symbols};
    CwWorking *working =
        cw_ruleset_splits_at(slice->rules.set, 1) ? work_by_colon(&self) : work_by_search(&self);

    working->is_plain = working->is_plain && self.text.lines->len == 0;
    g_ptr_array_extend_and_steal(self.text.lines, working->lines);
    working->lines = self.text.lines;
    working->note = working->note ? working->note : self.text.note;
    return working;
}
