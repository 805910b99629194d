/* The question that asks for a position of a given value. */
#include "cw-question-private.h"

#include "cw-forest.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-realize.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The steps that the value in a question may take, since it is found on any thread. */
#define TARGET_STEPS 200000U

/* The most edges in a game that refutes a drawing. */
#define MAX_GAME_EDGES 200U

/* The search for an answer tries so many positions, the smallest first. */
#define MAX_TRIES 50000U

/* The value to build, in a store that has no other work. */
static CwGame *read_target(const CwQuestion *self, CwStore *store, GError **error)
{
    cw_store_limit_steps(store, TARGET_STEPS);
    return cw_question_read_value(self, self->target, store, error);
}

static guint most_edges(const CwQuestion *self)
{
    return self->most_edges > 0 ? self->most_edges : CW_MAX_EDGES;
}

static gboolean suits(const CwQuestion *self, GError **error)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwGame *target = read_target(self, store, error);

    if (!target)
        return FALSE;
    if (!cw_game_fits(target, CW_QUESTION_BRIEF))
        return cw_fail(error, CW_ERROR_LIMIT,
                       _("The value to build is past the limit of %u characters"),
                       CW_QUESTION_BRIEF);
    /* No game lasts for more moves than it has edges. */
    return cw_game_birthday(target) <= most_edges(self) ||
           cw_fail(error, CW_ERROR_INPUT,
                   ngettext("A position of that value needs more than %u edge",
                            "A position of that value needs more than %u edges", most_edges(self)),
                   most_edges(self));
}

static char *write_prompt(const CwQuestion *self)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autofree char *formula =
        cw_write_formula(read_target(self, store, NULL), CW_QUESTION_BRIEF, NULL);

    if (self->most_edges == 0)
        return g_strdup_printf(_("Draw a position that is worth %s."), formula);
    return g_strdup_printf(ngettext("Draw a position that is worth %s, with at most %u edge.",
                                    "Draw a position that is worth %s, with at most %u edges.",
                                    self->most_edges),
                           formula, self->most_edges);
}

/* Says what a drawing is worth, if that is short. */
static void tell_value(const CwJudging *self, CwGame *value)
{
    g_autofree char *formula = cw_write_formula(value, CW_LABEL_BRIEF, NULL);

    if (cw_game_fits(value, CW_LABEL_BRIEF))
        cw_question_say(self->why, _("It is worth %s."), formula);
}

static gboolean judge(const CwJudging *self, GError **error)
{
    const CwQuestion *question = self->question;
    CwPosition *drawn = self->response->position;
    CwGame *target = cw_question_read_value(question, question->target, self->store, error);
    CwGame *value = target ? cw_position_value(drawn, self->store, NULL, error) : NULL;
    CwOutcome comparison = value ? cw_game_compare(value, target) : CW_OUTCOME_UNKNOWN;

    if (!value || !cw_store_check(self->store, error))
        return FALSE;
    if (value != target && drawn->edges == 0)
        return cw_fail(error, CW_ERROR_INPUT, _("Draw a position first"));
    if (value != target) {
        cw_judging_refute_value(self, &(CwFalseValue){.position = drawn,
                                                      .name = _("your position"),
                                                      .claimed = target,
                                                      .comparison = comparison,
                                                      .most_edges = MAX_GAME_EDGES,
                                                      .is_a_secret = TRUE});
        if (!self->judgement->game)
            tell_value(self, value);
    } else if (drawn->edges > most_edges(question)) {
        cw_judging_reject(self, "%s", _("Too many edges."));
        cw_question_say(
            self->why,
            _("The value is correct, but you have used %u edges. Do it with at most %u."),
            drawn->edges, question->most_edges);
    }
    return TRUE;
}

typedef struct {
    const CwQuestion *question;
    CwGame *target;
    guint tries;
    GArray *edges; /* the outlines of a sum, one after another; depth 0 starts the next tree */
    CwPosition *found;
} Search;

static gboolean try_position(Search *self, CwPosition *position)
{
    self->tries++;
    if (position->edges <= most_edges(self->question) &&
        cw_position_value(position, self->target->store, NULL, NULL) == self->target)
        self->found = cw_position_ref(position);
    return self->found != NULL;
}

static gboolean try_outlines(Search *self)
{
    g_autoptr(GPtrArray) trees = cw_components_new();
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    for (guint i = 0; i < self->edges->len; i++) {
        CwOutlineEdge edge = g_array_index(self->edges, CwOutlineEdge, i);

        edge.depth = MAX(edge.depth, 1);
        g_array_append_val(outline, edge);
        if (i + 1 == self->edges->len ||
            g_array_index(self->edges, CwOutlineEdge, i + 1).depth == 0) {
            g_ptr_array_add(trees, cw_tree_new_from_outline(outline));
            g_array_set_size(outline, 0);
        }
    }

    g_autoptr(CwPosition) sum = cw_position_new_from_array(self->question->position->rules, trees);

    return try_position(self, sum);
}

static gboolean may_go_on(const Search *self)
{
    return !self->found && self->tries < MAX_TRIES && cw_store_check(self->target->store, NULL);
}

/* Tries every way to add so many edges, of which the first is at most `deepest`. The search starts
 * with one edge and adds one at a time, so MAX_TRIES bounds the recursion. */
static void try_growths(Search *self, guint count, guint deepest)
{
    CwColour last = cw_game_is_number(self->target) ? CW_RED : CW_GREEN;

    if (count == 0) {
        try_outlines(self);
        return;
    }
    for (guint depth = deepest + 1; depth-- > 0;)
        for (CwColour colour = CW_BLUE; colour <= last && may_go_on(self); colour++) {
            g_array_append_vals(self->edges, &((CwOutlineEdge){.depth = depth, .colour = colour}),
                                1);
            try_growths(self, count - 1, MAX(depth, 1) + 1);
            g_array_set_size(self->edges, self->edges->len - 1);
        }
}

static void try_realizing(Search *self)
{
    CwTree *tree = cw_realize(self->target);
    g_autoptr(CwPosition) realized =
        tree ? cw_position_new_take(self->question->position->rules, cw_tree_as_component(tree))
             : NULL;

    if (realized)
        try_position(self, realized);
}

/* The author's own position if it is an answer; else a string or a Clockwise tree that has the
 * value under these rules too; else the smallest sum of trees that has. */
static gboolean solve(const CwQuestion *self, CwStore *store, CwResponse *response, GError **error)
{
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    Search search = {.question = self,
                     .target = cw_question_read_value(self, self->target, store, error),
                     .edges = edges};

    if (!search.target)
        return FALSE;

    if (!try_position(&search, self->position))
        try_realizing(&search);
    for (guint count = 1; count <= most_edges(self) && may_go_on(&search); count++)
        try_growths(&search, count, 0);
    response->position = search.found;
    return cw_store_check(store, error) &&
           (search.found ||
            cw_fail(error, CW_ERROR_LIMIT,
                    _("No position of that value was found. If you know one, draw it on this "
                      "page: readers do not see it until they have answered")));
}

/* A new string that answers the question; NULL if there is none. */
static CwPosition *find_string(const CwQuestion *self, CwStore *store)
{
    Search search = {.question = self,
                     .target = cw_question_read_value(self, self->target, store, NULL)};

    if (search.target && cw_game_is_plain(search.target))
        try_realizing(&search);
    return search.found;
}

/* Most readers draw the string, so it comes before the author's own answer. */
static gboolean add_key(const CwQuestion *self, CwStore *store, CwKey *key, GError **error)
{
    g_autoptr(CwResponse) answer = cw_question_solve(self, store, error);

    if (!answer)
        return FALSE;

    g_autoptr(CwPosition) string = find_string(self, store);

    if (string && string->edges > 0 && !cw_position_equal(string, answer->position)) {
        cw_question_say(key->content, "%s", _("These are two such positions."));
        cw_question_add_picture(key->content, (CwPicture){.position = string});
        cw_content_add_symbol(key->content, "=");
        cw_question_add_picture(key->content, (CwPicture){.position = answer->position});
        cw_content_end_equation(key->content, NULL, FALSE);
        return TRUE;
    }
    cw_question_say(key->content, "%s", _("This is one such position."));
    cw_question_add_whole(key->content,
                          (CwWholePosition){.position = answer->position, .drawing = TRUE});
    return TRUE;
}

const CwQuestionClass cw_build_question = {
    .info = {.name = "build",
             .takes = CW_TAKES_GOAL,
             .title = N_("Build a value"),
             .response = CW_BY_DRAWING,
             .hides = CW_SHOWS_TREE | CW_SHOWS_DOMINOES | CW_SHOWS_PARTS | CW_SHOWS_BIJECTION,
             .lines = 5},
    .needs_values = TRUE,
    .suits = suits,
    .write_prompt = write_prompt,
    .judge = judge,
    .solve = solve,
    .add_key = add_key,
    .invent = cw_invent_build,
};
