/* The few formulas that lead to an answer. They are the equations of its working, without the
 * pictures. */
#include "cw-entry.h"

#include "cw-breakdown.h"
#include "cw-clockwise.h"
#include "cw-forest.h"
#include "cw-judge.h"
#include "cw-question.h"
#include "cw-symbol-name.h"
#include "cw-words.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

#define MAX_EDGES 40U
#define MAX_LINES 12U
#define MAX_REPLIES 5U    /* so that those to both players stay within MAX_LINES */
#define SHORT_EQUATION 7U /* in items, as in G = G₁ + G₂ + G₃ */

/* Any symbol but punctuation is an operator or a relation, with a space on each side. */
static void append_symbol(GString *text, const char *symbol)
{
    static const char *const PUNCTUATION[][2] = {{"{", "\\{"}, {"|", " \\mid "}, {"}", "\\}"},
                                                 {",", ", "},  {"(", "("},       {")", ")"}};

    for (gsize i = 0; i < G_N_ELEMENTS(PUNCTUATION); i++)
        if (g_str_equal(symbol, PUNCTUATION[i][0])) {
            g_string_append(text, PUNCTUATION[i][1]);
            return;
        }
    g_string_append_printf(text, " %s ", symbol);
}

/* Appends what follows the equals sign of an equation, with the names of its pictures or with their
 * values. FALSE if one has none. */
static gboolean append_side(GString *text, const CwEquation *equation, gboolean by_name)
{
    gboolean has_options = equation->count > 2 && g_strcmp0(equation->items[2].symbol, "{") == 0;

    g_string_append(text, " = ");
    for (guint i = 2; i < equation->count; i++) {
        const CwEquationItem *item = &equation->items[i];
        const char *name = item->picture.name;

        if (item->symbol) {
            append_symbol(text, item->symbol);
            continue;
        }
        if (!(by_name ? name : item->picture.value))
            return FALSE;
        if (by_name)
            g_string_append_len(text, name + 1, (gssize)strlen(name) - 2); /* without dollars */
        else if (strstr(item->picture.value, "\\mid")) /* no line breaks in a group */
            g_string_append_printf(text, "{%s}", item->picture.value);
        else if (i == 2 || has_options || *item->picture.value != '-')
            g_string_append(text, item->picture.value);
        else
            cw_append_operand(text, item->picture.value);
    }
    return TRUE;
}

/* Appends nothing if a value is missing. Long names get a line of their own. */
static void append_equation(GString *text, const CwEquation *equation, gboolean has_names)
{
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GString) values = g_string_new(NULL);
    const char *subject = equation->items[0].picture.name;
    int length = subject ? (int)strlen(subject) - 1 : 0; /* without its last dollar */

    if (!subject || !equation->result || !append_side(values, equation, FALSE))
        return;
    if (!has_names || !append_side(names, equation, TRUE))
        g_string_truncate(names, 0);
    else if (equation->count > SHORT_EQUATION)
        g_string_append_printf(names, "$\n%.*s", length, subject);
    g_string_append_printf(text, "%.*s%s%s = %s$\n", length, subject, names->str, values->str,
                           equation->result);
}

/* A sum has a line for itself and, unless it is to be brief, for each of its trees. A tree has the
 * steps of its trunk. */
static void append_value(GString *text, CwPosition *position, gboolean is_brief, CwStore *store)
{
    gboolean has_steps = position->count == 1 && cw_position_has_dominoes(position);
    CwFigure figure = {.kind = has_steps             ? CW_FIGURE_WORKING
                               : position->count > 1 ? CW_FIGURE_DECOMPOSITION
                                                     : CW_FIGURE_OPTIONS,
                       .value = TRUE};
    g_autoptr(CwContent) working = cw_figure_content(figure, position, store, NULL);

    for (guint i = 0; working && i < cw_content_count(working); i++) {
        const CwContentBlock *block = cw_content_at(working, i);

        if (block->kind == CW_CONTENT_EQUATION && (i == 0 || cw_position_has_dominoes(position)))
            append_equation(text, &block->equation, i == 0);
        /* A tree of one part has no other step. */
        if (is_brief ||
            (has_steps && block->kind == CW_CONTENT_EQUATION && block->equation.count == 3))
            return;
        if (block->kind == CW_CONTENT_PARAGRAPH && block->paragraph.role == CW_PARAGRAPH_STEPS) {
            g_string_append(text, block->paragraph.text);
            return;
        }
    }
}

static void append_moves(GString *text, const CwQuestion *question, CwStore *store)
{
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autoptr(CwBreakdown) moves = cw_breakdown_new(question->position, TRUE, FALSE);
    g_autoptr(CwBreakdown) valued = cw_breakdown_evaluate(
        moves, (CwBreakdownWork){.store = store, .symbols = symbols, .brief = CW_WORKING_BRIEF});
    g_autoptr(GString) list = g_string_new(NULL);

    for (guint i = 0; i < valued->terms->len; i++) {
        const CwTerm *term = cw_breakdown_term(valued, i);

        if (term->player != question->player)
            continue;
        if (!term->value || !term->name)
            return;

        /* A line must not end between a value and its move. */
        g_autoptr(GString) name = g_string_new(term->name);

        g_string_replace(name, " ", "\u00A0", 0);
        g_string_append_printf(list, "%s$%s$\u00A0(%s)", list->len > 0 ? ", " : "", term->value,
                               name->str);
    }
    if (list->len > 0 && question->position->count > 1)
        append_value(text, question->position, TRUE, store);
    if (list->len > 0)
        g_string_append_printf(
            text,
            question->player == CW_LEFT
                /* Translators: the blank is a list such as “0 (cut 1), −1 (cut 3)” */
                ? _("Left needs to leave a value $\\ge 0$. Her moves leave %s.")
                : _("Right needs to leave a value $\\le 0$. His moves leave %s."),
            list->str);
}

/* A new list of the replies that beat each move of a player. NULL if it would be long, or if a cut
 * could change the numbers of the edges. */
static char *list_replies(CwPosition *position, const CwMoves *moves, CwPlayer player,
                          CwStore *store)
{
    g_autoptr(GString) list = g_string_new(NULL);

    if (!cw_position_has_dominoes(position) || moves->of[player]->len > MAX_REPLIES)
        return NULL;
    for (guint i = 0; i < moves->of[player]->len; i++) {
        CwPlace place = cw_moves_at(moves, player, i)->place;
        g_autoptr(CwPosition) after = cw_position_cut(position, place);
        gboolean is_over = !cw_position_has_move(after, cw_opponent(player));
        CwMove reply = {0};

        if (after->count != position->count ||
            !(is_over || cw_judge_choice(after, cw_opponent(player), store, NULL, &reply)))
            return NULL;

        g_autofree char *move = cw_words_cut_at(position, place);
        g_autofree char *answer =
            is_over ? g_strdup(player == CW_LEFT ? _("Right cannot move, and so wins")
                                                 : _("Left cannot move, and so wins"))
                    : cw_words_cut_at(position, reply.place);

        g_string_append_c(list, '\n');
        /* Translators: a move and the reply to it, such as “cut 2” and “cut 1” */
        g_string_append_printf(list, _("After %s: %s."), move, answer);
    }
    return g_strdup(list->str);
}

/* Without values, the reason for a winner is what happens when each player starts. */
static void append_start(GString *text, CwPosition *position, const CwMoves *moves, CwPlayer player,
                         CwStore *store)
{
    const CwMove *move = cw_moves_choose(moves, player);

    if (moves->of[player]->len == 0) {
        g_string_append(text, player == CW_LEFT
                                  ? _("If Left starts, she cannot move, and so wins.")
                                  : _("If Right starts, he cannot move, and so wins."));
    } else if (move && move->wins == CW_VERDICT_YES) {
        g_autofree char *cut = cw_words_cut_at(position, move->place);

        g_string_append_printf(text,
                               player == CW_LEFT ? _("If Left starts, she has a winning move: %s.")
                                                 : _("If Right starts, he has a winning move: %s."),
                               cut);
    } else {
        g_autofree char *replies = list_replies(position, moves, player, store);

        g_string_append(text, player == CW_LEFT ? _("If Left starts, Right can beat every move.")
                                                : _("If Right starts, Left can beat every move."));
        g_string_append(text, replies ? replies : "");
    }
    g_string_append_c(text, '\n');
}

static void append_misere(GString *text, CwPosition *position, CwStore *store)
{
    g_autoptr(CwMoves) moves = cw_judge_wins(position, store, NULL);

    if (cw_moves_count(moves, CW_LEFT, CW_VERDICT_UNKNOWN) > 0 ||
        cw_moves_count(moves, CW_RIGHT, CW_VERDICT_UNKNOWN) > 0)
        return;
    append_start(text, position, moves, CW_LEFT, store);
    append_start(text, position, moves, CW_RIGHT, store);
}

/* How to mark a question that has many right answers; NULL for any other. */
static const char *find_check(const CwQuestion *question)
{
    if (question->kind == CW_QUESTION_ROW)
        return _("Other rows are correct too. To check one, compare the colours, and see that each "
                 "domino stands where its edge does: on the nearest one to its left that is no "
                 "higher, or else on the ground.");
    if (question->kind != CW_QUESTION_BUILD)
        return NULL;
    return question->most_edges > 0
               ? _("Any position of this value is correct, if it has few enough edges. To check "
                   "one, count them, and work out its value or draw it in Clockwise.")
               : _("Any position of this value is correct. To check one, work out its value or "
                   "draw it in Clockwise.");
}

/* A paragraph for each line keeps fractions apart. NULL if there is no line, or too many. */
static CwContent *split_lines(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);

    if (!lines[0] || g_strv_length(lines) > MAX_LINES)
        return NULL;

    CwContentBuilder *content = cw_content_builder_new();

    for (char **line = lines; *line; line++) {
        CwParagraph paragraph = {.role = CW_PARAGRAPH_PROSE,
                                 .text = cw_content_keep_text(content, g_strdup(*line)),
                                 .sequel = CW_SEQUEL_CLOSE};

        cw_content_add(content,
                       (CwContentBlock){.kind = CW_CONTENT_PARAGRAPH, .paragraph = paragraph});
    }
    return cw_content_builder_end(content);
}

CwContent *cw_entry_find_reasons(const CwRecord *record, CwStore *store)
{
    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    const char *check = question ? find_check(question) : NULL;

    if (check)
        return split_lines(check);
    if (record->body->after || record->position->edges < 2 || record->position->edges > MAX_EDGES)
        return NULL;
    if (!cw_position_has_values(record->position)) {
        if (question && question->kind == CW_QUESTION_WINNER)
            append_misere(text, record->position, store);
    } else if (!question || question->kind == CW_QUESTION_WINNER ||
               question->kind == CW_QUESTION_VALUE) {
        append_value(text, record->position, FALSE, store);
    } else if (question->kind == CW_QUESTION_MOVE) {
        append_moves(text, question, store);
    }
    /* A symbol stands for a value that is too long for a few lines. */
    return cw_find_symbol_name(text->str) ? NULL : split_lines(g_strchomp(text->str));
}
