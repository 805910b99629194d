/* The questions about the bijection: the tree of a row, a row for a tree, and the normal row. */
#include "cw-question-private.h"

#include "cw-words.h"
#include <glib/gi18n.h>

static const CwTree *given_row(const CwQuestion *self)
{
    return cw_position_row(self->position, 0);
}

static gboolean is_one_row(const CwQuestion *self, GError **error)
{
    return (self->position->count == 1 && self->position->edges > 0) ||
           cw_fail(error, CW_ERROR_INPUT,
                   _("This question needs one tree or row, and not a sum or an empty position"));
}

/* A response beside the row of the page. */
typedef struct {
    const CwJudging *judging;
    const CwTree *given, *own;
    guint component; /* of the response that is `own` */
} Rows;

/* Fails with the message `if_empty` or `if_sum` unless the response has one component with edges.
 */
static gboolean find_rows(const CwJudging *judging, Rows *rows, const char *if_empty,
                          const char *if_sum, GError **error)
{
    const CwPosition *position = judging->response->position;

    *rows = (Rows){.judging = judging, .given = given_row(judging->question)};
    while (rows->component + 1 < position->count &&
           cw_position_length(position, rows->component) == 0)
        rows->component++;
    rows->own = cw_position_row(position, rows->component);
    if (position->edges == 0)
        return cw_fail(error, CW_ERROR_INPUT, "%s", if_empty);
    return rows->own->length == position->edges || cw_fail(error, CW_ERROR_INPUT, "%s", if_sum);
}

static gboolean find_laid_rows(const CwJudging *judging, Rows *rows, GError **error)
{
    return find_rows(judging, rows, _("Lay some dominoes first"),
                     _("This is a sum of rows. Lay all the dominoes in one row"), error);
}

/* Points at a domino or an edge, in whichever of the two rows has it. */
static void point_at(const Rows *self, guint k)
{
    CwJudgement *judgement = self->judging->judgement;

    if (k <= self->given->length)
        judgement->lit = (CwSpan){.after = k - 1, .last = k};
    if (k <= self->own->length)
        judgement->mark = (CwPlace){.component = self->component, .edge = k};
}

static void reject_domino(const Rows *self, guint k)
{
    point_at(self, k);
    cw_judging_reject(self->judging, _("Look again at domino %u."), k);
}

/* The first edge in which the two trees differ; it may be one past the end of either. 0 if there
 * is none. */
static guint find_difference(const Rows *self)
{
    guint shared = MIN(self->given->length, self->own->length);

    for (guint k = 1; k <= shared; k++)
        if (self->given->parent[k] != self->own->parent[k] ||
            cw_tree_colour(self->given, k) != cw_tree_colour(self->own, k))
            return k;
    return self->given->length == self->own->length ? 0 : shared + 1;
}

/* Adds the reader's tree with the numbers that the sentences use. */
static void add_own_tree(const Rows *self, const char *remark)
{
    const CwJudging *judging = self->judging;
    g_autoptr(CwPosition) tree =
        cw_position_new_row(cw_tree_new(self->own->dominoes + 1, self->own->length));

    cw_question_add_picture(judging->why,
                            (CwPicture){.position = tree, .numbers = TRUE, .remark = remark});
    cw_content_end_equation(judging->why, NULL, FALSE);
}

/* Says why edge k of the reader's tree cannot be domino k, but not where it belongs. */
static void explain_edge(const Rows *self, guint k)
{
    static const char *const COLOURS[] = {
        [CW_BLUE] = N_("Your edge %u is blue, so its domino would have the smaller spot on the "
                       "left. But that domino is $(%u, %u)$."),
        [CW_RED] = N_("Your edge %u is red, so its domino would have the smaller spot on the "
                      "right. But that domino is $(%u, %u)$."),
        [CW_GREEN] = N_("Your edge %u is green, so its domino would have equal spots. But that "
                        "domino is $(%u, %u)$."),
    };
    CwContentBuilder *why = self->judging->why;
    CwDomino domino = self->given->dominoes[k];
    guint support = self->own->parent[k];

    if (support == cw_bijection_stands_on(self->given, k))
        cw_question_say(why, _(COLOURS[cw_tree_colour(self->own, k)]), k, domino.left,
                        domino.right);
    else if (support > cw_bijection_stands_on(self->given, k))
        cw_question_say(
            why,
            _("Your edge %u stands on edge %u. But a domino cannot stand on a higher "
              "one. The height (smaller spot) of domino %u is %u, and that of domino %u is %u."),
            k, support, k, cw_domino_level(domino), support,
            cw_domino_level(self->given->dominoes[support]));
    else if (support > 0)
        cw_question_say(why,
                        _("Your edge %u stands on edge %u. But a domino stands on the nearest one "
                          "on its left that is no higher, and there is a nearer one."),
                        k, support);
    else
        cw_question_say(why,
                        _("Your edge %u stands on the ground. But a domino does that only if all "
                          "on its left are higher. Compare their heights (smaller spots) with its "
                          "own, which is %u."),
                        k, cw_domino_level(domino));
}

static gboolean judge_tree(const CwJudging *judging, GError **error)
{
    Rows rows;

    if (!find_rows(judging, &rows, _("Draw the tree first"),
                   _("This is a sum of trees, but a row gives one tree. Start all its edges on "
                     "the ground from one point."),
                   error))
        return FALSE;

    guint k = find_difference(&rows);

    if (k == 0)
        return TRUE;
    if (k > MIN(rows.given->length, rows.own->length)) {
        point_at(&rows, k);
        cw_judging_reject(judging, "%s",
                          k > rows.own->length ? _("Too few edges.") : _("Too many edges."));
        cw_question_say(judging->why,
                        k > rows.own->length
                            ? _("All is well so far, but domino %u has no edge yet.")
                            : _("Each edge is one domino, and there is none for your edge %u."),
                        k);
    } else {
        reject_domino(&rows, k);
        explain_edge(&rows, k);
    }
    add_own_tree(&rows, _("your tree"));
    return TRUE;
}

/* Says what domino k of the reader's row is, which edge k of the tree is not. */
static void explain_domino(const Rows *self, guint k)
{
    static const char *const COLOURS[] = {[CW_BLUE] = N_("But edge %u of the tree is blue."),
                                          [CW_RED] = N_("But edge %u of the tree is red."),
                                          [CW_GREEN] = N_("But edge %u of the tree is green.")};
    CwColour colour = cw_tree_colour(self->given, k);
    gboolean has_colour = cw_tree_colour(self->own, k) == colour;
    guint support = self->given->parent[k];
    g_autofree char *fact = has_colour ? cw_bijection_describe_support(self->own, k)
                                       : cw_bijection_describe_colour(self->own->dominoes[k]);
    g_autofree char *need =
        !has_colour   ? g_strdup_printf(_(COLOURS[colour]), k)
        : support > 0 ? g_strdup_printf(_("But edge %u of the tree stands on edge %u."), k, support)
                      : g_strdup_printf(_("But edge %u of the tree stands on the ground."), k);

    cw_question_say(self->judging->why, "%s %s", fact, need);
}

static void reject_length(const Rows *self)
{
    cw_judging_reject(self->judging, "%s",
                      self->own->length < self->given->length ? _("Too few dominoes.")
                                                              : _("Too many dominoes."));
}

static gboolean judge_row(const CwJudging *judging, GError **error)
{
    Rows rows;

    if (!find_laid_rows(judging, &rows, error))
        return FALSE;

    guint k = find_difference(&rows);

    if (k == 0)
        return TRUE;
    if (k > MIN(rows.given->length, rows.own->length)) {
        point_at(&rows, k);
        reject_length(&rows);
        cw_question_say(judging->why,
                        k > rows.own->length
                            ? _("All is well so far, but edge %u has no domino yet.")
                            : _("Each domino is one edge, and there is none for your domino %u."),
                        k);
    } else {
        reject_domino(&rows, k);
        explain_domino(&rows, k);
    }
    add_own_tree(&rows, _("the tree of your row"));
    return TRUE;
}

/* Says why domino k does not get the height of round `claimed`, if its own is `round`. */
static void explain_round(const Rows *self, guint k, guint claimed, guint round)
{
    CwContentBuilder *why = self->judging->why;
    guint height = 2 * MIN(claimed, round) - 1;

    if (round == 1)
        cw_question_say(why, "%s",
                        _("In the given row none on its right is lower, so it may be taken at "
                          "once. Those dominoes are the trunk, and get their spots first."));
    else if (claimed == 1)
        cw_question_say(
            why,
            _("The height (smaller spot) 1 is for dominoes that may be taken at once. But in "
              "the given row this one waits for domino %u, which is lower."),
            cw_bijection_waits_for(self->given, k));
    else
        cw_question_say(
            why,
            claimed < round
                ? _("Cover the dominoes that get a height (smaller spot) below %u. That height "
                    "goes to those that may then be taken in the rightmost run that "
                    "is left, and this is not one of them.")
                : _("Cover the dominoes that get a height (smaller spot) below %u. This one "
                    "may then be taken in the rightmost run that is left, so its turn "
                    "has come."),
            height);
}

static void explain_spots(const Rows *self, guint k, guint round)
{
    CwContentBuilder *why = self->judging->why;
    guint height = cw_domino_level(self->own->dominoes[k]);

    if (cw_tree_colour(self->own, k) != cw_tree_colour(self->given, k))
        cw_question_say(why,
                        _("Normalizing keeps the colour of each domino. But you have changed that "
                          "of $(%u, %u)$."),
                        self->given->dominoes[k].left, self->given->dominoes[k].right);
    else if (height % 2 == 0)
        cw_question_say(
            why,
            _("In a normal row the heights (smaller spots) are 1, 3, 5 and so on. But the "
              "height of this domino is %u."),
            height);
    else if (height / 2 + 1 != round)
        explain_round(self, k, height / 2 + 1, round);
    else
        cw_question_say(
            why, "%s",
            _("Its height (smaller spot) is correct. But in a normal row the larger spot is just "
              "1 more."));
}

/* The first wrong domino is the first that normalizing comes to, since each round builds on those
 * before it. */
static gboolean judge_normal(const CwJudging *judging, GError **error)
{
    Rows rows;

    if (!find_laid_rows(judging, &rows, error))
        return FALSE;
    if (rows.own->length != rows.given->length) {
        reject_length(&rows);
        cw_question_say(judging->why,
                        _("Normalizing changes only the spots. The given row has a length of %u, "
                          "and yours has %u."),
                        rows.given->length, rows.own->length);
        return TRUE;
    }

    g_autoptr(CwTree) normal = cw_tree_normalize(rows.given);
    g_autofree guint32 *rounds = cw_tree_strings(rows.given);
    guint first = 0;

    for (guint k = 1; k <= normal->length; k++)
        if ((normal->dominoes[k].left != rows.own->dominoes[k].left ||
             normal->dominoes[k].right != rows.own->dominoes[k].right) &&
            (first == 0 || rounds[k] < rounds[first]))
            first = k;
    if (first > 0) {
        reject_domino(&rows, first);
        explain_spots(&rows, first, rounds[first]);
    }
    return TRUE;
}

static gboolean is_not_normal(const CwQuestion *self, GError **error)
{
    return is_one_row(self, error) &&
           (!cw_tree_is_normal(given_row(self)) ||
            cw_fail(error, CW_ERROR_INPUT,
                    _("This row is normal already, so it would show the answer. Change some of "
                      "its spots")));
}

/* The normal row answers all three questions. */
static gboolean solve(const CwQuestion *self, G_GNUC_UNUSED CwStore *store, CwResponse *response,
                      G_GNUC_UNUSED GError **error)
{
    response->position = cw_position_normalize(self->position);
    return TRUE;
}

static gboolean add_tree(const CwQuestion *self, G_GNUC_UNUSED CwStore *store, CwKey *key,
                         G_GNUC_UNUSED GError **error)
{
    cw_question_add_whole(
        key->content,
        (CwWholePosition){.position = self->position, .drawing = TRUE, .numbers = TRUE});
    return TRUE;
}

static gboolean add_row(const CwQuestion *self, G_GNUC_UNUSED CwStore *store, CwKey *key,
                        G_GNUC_UNUSED GError **error)
{
    cw_question_say(key->content, "%s", _("This is one such row."));
    cw_question_add_whole(key->content,
                          (CwWholePosition){.position = self->position, .dominoes = TRUE});
    return TRUE;
}

static gboolean add_normal_row(const CwQuestion *self, G_GNUC_UNUSED CwStore *store, CwKey *key,
                               G_GNUC_UNUSED GError **error)
{
    g_autoptr(CwPosition) normal = cw_position_normalize(self->position);

    cw_question_add_whole(key->content, (CwWholePosition){.position = normal, .dominoes = TRUE});
    return TRUE;
}

const CwQuestionClass cw_tree_question = {
    .info = {.name = "tree",
             .title = N_("Draw the tree of a row"),
             .response = CW_BY_DRAWING,
             .gives = CW_SHOWS_DOMINOES,
             .hides = CW_SHOWS_TREE | CW_SHOWS_PARTS | CW_SHOWS_BIJECTION,
             .lines = 5},
    .needs_dominoes = TRUE,
    .prompt = N_("Draw the tree of this row."),
    .suits = is_one_row,
    .judge = judge_tree,
    .solve = solve,
    .add_key = add_tree,
    .invent = cw_invent_tree,
};

const CwQuestionClass cw_row_question = {
    .info = {.name = "row",
             .title = N_("Find a row for a tree"),
             .response = CW_BY_LAYING,
             .gives = CW_SHOWS_TREE,
             .hides = CW_SHOWS_DOMINOES | CW_SHOWS_BIJECTION,
             .lines = 2},
    .needs_dominoes = TRUE,
    .prompt = N_("Find a row of dominoes that gives this tree."),
    .suits = is_one_row,
    .judge = judge_row,
    .solve = solve,
    .add_key = add_row,
    .invent = cw_invent_row,
};

const CwQuestionClass cw_normal_question = {
    .info = {.name = "normal",
             .title = N_("Normalize a row"),
             .response = CW_BY_LAYING,
             .gives = CW_SHOWS_DOMINOES,
             .hides = CW_SHOWS_BIJECTION,
             .lines = 2},
    .needs_dominoes = TRUE,
    .prompt = N_("Normalize this row."),
    .suits = is_not_normal,
    .starts_from_page = TRUE,
    .judge = judge_normal,
    .solve = solve,
    .add_key = add_normal_row,
    .invent = cw_invent_normal,
};
