#include "cw-calc-content.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-record.h"
#include "cw-words.h"
#include "cw-write-case.h"
#include "cw-write-value.h"
#include "cw-write.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_TERMS 400U
/* The longest value, in ASCII characters, that is written out. */
#define BRIEF 60
/* The longest string that a number is drawn as. */
#define MAX_STRING 40U

/* How tightly a node binds. */
typedef enum { OR, AND, NOT, RELATION, SUM, COLON, PRODUCT, SIGN, ATOM } Rank;

typedef struct {
    CwContentBuilder *content;
    CwExpression *expression;
    gsize size; /* in edges, with one more for each component */
    guint visits;
    gboolean has_strings;  /* numbers and nimbers are drawn as their strings */
    gboolean shares_rules; /* all positions have those of the expression, which are named once */
} Writer;

static void add_node(Writer *self, guint index, Rank least);

/* Whether a node joins two relations that share a side, as a < b < c does. */
static gboolean is_chain(const CwExpression *expression, const CwNode *node)
{
    if (node->kind != CW_NODE_AND)
        return FALSE;

    const CwNode *before = cw_expression_node(expression, node->first);
    const CwNode *after = cw_expression_node(expression, node->second);

    if (before->kind == CW_NODE_AND)
        before = cw_expression_node(expression, before->second);
    return before->kind == CW_NODE_RELATION && after->kind == CW_NODE_RELATION &&
           before->second == after->first;
}

static Rank rank_of(const Writer *self, const CwNode *node)
{
    static const Rank BINARY[] = {[CW_NODE_QUOTIENT] = PRODUCT, [CW_NODE_POWER] = SIGN,
                                  [CW_NODE_PRODUCT] = PRODUCT,  [CW_NODE_SUM] = SUM,
                                  [CW_NODE_DIFFERENCE] = SUM,   [CW_NODE_ORDINAL_SUM] = COLON,
                                  [CW_NODE_SUBORDINATE] = ATOM, [CW_NODE_RELATION] = RELATION,
                                  [CW_NODE_AND] = AND,          [CW_NODE_OR] = OR};

    if (node->kind >= CW_NODE_PRODUCT)
        return is_chain(self->expression, node) ? RELATION : BINARY[node->kind];
    return node->kind == CW_NODE_NOT                                        ? NOT
           : node->kind == CW_NODE_NEGATIVE || node->kind == CW_NODE_SWITCH ? SIGN
                                                                            : ATOM;
}

/* Takes `text`. */
static void add_text(Writer *self, char *text)
{
    cw_content_add_item(self->content,
                        (CwEquationItem){.word = cw_content_keep_text(self->content, text)});
}

/* H_1 and H1 are both set as H₁. */
static char *write_name(const char *name)
{
    int letters = (int)strcspn(name, "_0123456789");
    g_autofree char *index =
        g_strdelimit(g_strdup(name + letters + (name[letters] == '_')), "_", ',');

    return *index ? g_strdup_printf("$%.*s_{%s}$", letters, name, index)
                  : g_strdup_printf("$%.*s$", letters, name);
}

/* Takes `position`, and `name`, which may be NULL. */
static void add_picture(Writer *self, CwPosition *position, char *name)
{
    char *rules = self->shares_rules || cw_rules_equal(position->rules, CW_USUAL_RULES)
                      ? NULL
                      : cw_words_rules(position->rules);
    CwPicture picture = {.position = cw_content_keep_position(self->content, position),
                         .name = cw_content_keep_text(self->content, name),
                         .remark = cw_content_keep_text(self->content, rules)};

    self->size += position->edges + position->count;
    cw_content_add_item(self->content, (CwEquationItem){.picture = picture});
}

static const char *write_relation(guint outcomes)
{
    enum {
        P = 1 << CW_OUTCOME_P,
        L = 1 << CW_OUTCOME_L,
        R = 1 << CW_OUTCOME_R,
        N = 1 << CW_OUTCOME_N
    };
    static const char *const SIGNS[] = {[P] = "=",
                                        [L] = ">",
                                        [R] = "<",
                                        [N] = "\\parallel",
                                        [P | L] = "\\ge",
                                        [P | R] = "\\le",
                                        [CW_NOT_EQUAL] = "\\ne"};

    return SIGNS[outcomes];
}

static void add_braces(Writer *self, const CwNode *node)
{
    CW_FOR_EACH_PLAYER (player) {
        cw_content_add_symbol(self->content, player == CW_LEFT ? "{" : "|");
        for (guint i = 0; i < MIN(node->counts[player], MAX_TERMS); i++) {
            if (i > 0)
                cw_content_add_symbol(self->content, ",");
            add_node(self, cw_expression_option(self->expression, node, player, i), SUM);
        }
    }
    cw_content_add_symbol(self->content, "}");
}

static void add_call(Writer *self, const CwNode *node, const char *word)
{
    add_text(self, g_strdup(word));
    cw_content_add_symbol(self->content, "(");
    add_node(self, node->first, SUM);
    if (node->kind >= CW_NODE_PRODUCT) {
        cw_content_add_symbol(self->content, ",");
        add_node(self, node->second, SUM);
    }
    cw_content_add_symbol(self->content, ")");
}

/* A name stands under the picture of its position. Any other is replaced by what it names. */
static void add_named(Writer *self, const CwNode *node, Rank least)
{
    CwPosition *position =
        node->has_position ? cw_expression_position(self->expression, node->first, NULL) : NULL;

    if (position)
        add_picture(self, position, write_name(node->name));
    else
        add_node(self, node->first, least);
}

/* A string has its value under it, where a position has its name. Under Childish rules it has
 * another value, and so is not drawn. */
static void add_game(Writer *self, const CwNode *node)
{
    CwGame *game = node->value;
    g_autofree char *signs =
        self->has_strings && cw_game_is_plain(game) && cw_game_birthday(game) <= MAX_STRING
            ? cw_number_to_signs(game->number->value)
            : NULL;

    if (signs)
        add_picture(
            self,
            cw_position_new_take(self->expression->rules,
                                 cw_tree_as_component(cw_tree_new_string(signs, game->nimber))),
            cw_write_formula(game, BRIEF, NULL));
    else
        add_text(self, cw_write_formula(game, BRIEF, NULL));
}

static void add_atom(Writer *self, const CwNode *node, Rank least)
{
    if (node->kind == CW_NODE_GAME)
        add_game(self, node);
    else if (node->kind == CW_NODE_POSITION)
        add_picture(self, cw_position_ref(node->position),
                    node->name ? write_name(node->name) : NULL);
    else if (node->kind == CW_NODE_BRACES)
        add_braces(self, node);
    else if (node->kind == CW_NODE_LETTER)
        add_text(self, write_name(cw_write_outcome((CwOutcome)g_bit_nth_lsf(node->outcomes, -1))));
    else if (node->kind == CW_NODE_NAME)
        add_named(self, node, least);
    else
        add_call(self, node, node->kind == CW_NODE_TINY ? "Tiny" : cw_node_function(node->kind));
}

/* A colon inside another gets brackets on either side, as in the paper. */
static void add_operation(Writer *self, const CwNode *node)
{
    static const char *const SYMBOLS[CW_NODE_OR + 1] = {
        [CW_NODE_NEGATIVE] = "-", [CW_NODE_SWITCH] = "\\pm",  [CW_NODE_PRODUCT] = "\\cdot",
        [CW_NODE_SUM] = "+",      [CW_NODE_DIFFERENCE] = "-", [CW_NODE_ORDINAL_SUM] = ":",
        [CW_NODE_QUOTIENT] = "/"};
    Rank rank = rank_of(self, node);

    if (node->kind >= CW_NODE_PRODUCT)
        add_node(self, node->first, rank == COLON ? ATOM : rank);
    if (is_chain(self->expression, node))
        node = cw_expression_node(self->expression, node->second);
    if (rank <= NOT)
        add_text(self, g_strdup(rank == OR ? "or" : rank == AND ? "and" : "not"));
    else
        cw_content_add_symbol(self->content, rank == RELATION ? write_relation(node->outcomes)
                                                              : SYMBOLS[node->kind]);
    add_node(self, node->kind >= CW_NODE_PRODUCT ? node->second : node->first, rank + 1);
}

/* The exponent is set on an empty word, after brackets that may grow. */
static void add_power(Writer *self, const CwNode *node)
{
    g_autofree char *exponent =
        cw_write_brief(cw_expression_node(self->expression, node->second)->value, BRIEF, NULL);

    cw_content_add_symbol(self->content, "(");
    add_node(self, node->first, SUM);
    cw_content_add_symbol(self->content, ")");
    add_text(self, g_strdup_printf("${}^{%s}$", exponent));
}

/* Adds a node, in brackets if it binds less tightly than `least`. Recurses at most MAX_TERMS deep.
 */
static void add_node(Writer *self, guint index, Rank least)
{
    const CwNode *node = cw_expression_node(self->expression, index);
    gboolean is_sum = node->kind == CW_NODE_POSITION && node->position->count > 1;
    gboolean has_brackets = (is_sum && !node->name ? SUM : rank_of(self, node)) < least;

    gboolean has_strings = self->has_strings;

    if (++self->visits > MAX_TERMS)
        return;
    /* A product, a quotient or a power is arithmetic, which no picture shows. */
    self->has_strings =
        has_strings && rank_of(self, node) != PRODUCT && node->kind != CW_NODE_POWER;
    if (has_brackets)
        cw_content_add_symbol(self->content, "(");
    if (rank_of(self, node) == ATOM)
        add_atom(self, node, least);
    else if (node->kind == CW_NODE_POWER)
        add_power(self, node);
    else
        add_operation(self, node);
    if (has_brackets)
        cw_content_add_symbol(self->content, ")");
    self->has_strings = has_strings;
}

/* Appends a definition of a name that comes from outside the line. */
static void append_definition(GString *text, CwExpression *expression, guint index)
{
    const CwNode *node = cw_expression_node(expression, index);
    g_autoptr(CwPosition) position =
        node->has_position ? cw_expression_position(expression, index, NULL) : NULL;
    CwGame *value = position ? NULL : cw_calc_value_of(expression, index, NULL);

    if (position || value)
        cw_append_definition(
            text, &(CwBinding){.name = node->name, .position = position, .value = value},
            &(CwNamesInUse){.rules = expression->rules, .defined = expression->names});
}

/* A line that reads as the expression did in its scope, with no other line or drawing. */
static char *write_notation(CwExpression *expression, const CwScope *scope)
{
    GString *text = g_string_new(NULL);
    g_autoptr(GHashTable) defined = g_hash_table_new(g_str_hash, g_str_equal);
    CwScanner own = expression->source;
    CwRules rules;

    cw_read_rules(&own, scope->options, &rules, NULL);

    g_autofree char *prefix = cw_write_rules(rules, &cw_clockwise);

    g_string_append(text, prefix);
    for (guint i = expression->first; i < expression->nodes->len; i++) {
        const CwNode *node = cw_expression_node(expression, i);

        if (node->name && (node->kind != CW_NODE_NAME || node->first < expression->first) &&
            g_hash_table_add(defined, (gpointer)node->name))
            append_definition(text, expression, i);
    }
    cw_scanner_peek(&own);
    return g_strdelimit(g_string_free(g_string_append_len(text, own.at, own.end - own.at), FALSE),
                        "\r\n", ' ');
}

static gboolean is_false(const CwResult *result)
{
    return result->sort == CW_SORT_TRUTH && !result->holds;
}

gboolean cw_calc_check_true(const CwResult *result, GError **error)
{
    if (!is_false(result))
        return TRUE;
    if (result->outcome == CW_OUTCOME_UNKNOWN)
        return cw_fail(error, CW_ERROR_INPUT, _("This is false, and so is not drawn"));
    return cw_fail(error, CW_ERROR_INPUT,
                   _("This is false, and so is not drawn: the true relation is “%s”"),
                   cw_write_relation(result->outcome));
}

/* The value or the outcome that ends an equation; NULL if it would say nothing new. */
static char *write_result(const CwNode *root, const CwResult *result)
{
    if (result->sort == CW_SORT_TRUTH || root->kind == CW_NODE_GAME)
        return NULL;
    return result->value ? cw_write_brief(result->value, BRIEF, NULL)
                         : g_strdup(cw_write_outcome(result->outcome));
}

static gboolean shares_rules(const CwExpression *expression)
{
    for (guint i = 0; i < expression->nodes->len; i++) {
        const CwNode *node = cw_expression_node(expression, i);

        if (node->kind == CW_NODE_POSITION &&
            !cw_rules_equal(node->position->rules, expression->rules))
            return FALSE;
    }
    return TRUE;
}

static void name_shared_rules(const Writer *self)
{
    CwRules rules = self->expression->rules;
    g_autofree char *name = cw_words_rules_in_full(rules);

    if (self->shares_rules && self->size > 0 && !cw_rules_equal(rules, CW_USUAL_RULES))
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_REMARK, name);
}

CwContent *cw_calc_content(CwExpression *expression, const CwScope *scope, const CwResult *result,
                           CwNumberLook numbers, GError **error)
{
    Writer writer = {.content = cw_content_builder_new(),
                     .expression = expression,
                     .has_strings = numbers == CW_NUMBERS_AS_STRINGS &&
                                    expression->rules.set->is_base && !expression->rules.misere,
                     .shares_rules = shares_rules(expression)};
    CwNode root = *cw_expression_node(expression, expression->root);

    if (is_false(result) && result->outcome != CW_OUTCOME_UNKNOWN) {
        root.outcomes = (guint8)(1 << result->outcome);
        add_operation(&writer, &root);
    } else {
        add_node(&writer, expression->root, OR);
    }
    cw_content_end_equation(
        writer.content, cw_content_keep_text(writer.content, write_result(&root, result)), FALSE);
    name_shared_rules(&writer);

    if (writer.visits > MAX_TERMS || writer.size > CW_MAX_LABELLED_EDGES) {
        cw_content_unref(cw_content_builder_end(writer.content));
        cw_fail(error, CW_ERROR_LIMIT,
                _("An equation of pictures has a limit of %u terms and %u edges"), MAX_TERMS,
                CW_MAX_LABELLED_EDGES);
        return NULL;
    }
    if (!is_false(result))
        cw_content_set_notation(writer.content, write_notation(expression, scope));
    return cw_content_builder_end(writer.content);
}

CwContent *cw_calc_content_of_list(const GPtrArray *records, guint most)
{
    Writer writer = {.content = cw_content_builder_new()};

    for (guint i = 0; i < MIN(records->len, most); i++) {
        const CwRecord *record = records->pdata[i];

        add_picture(&writer, cw_position_ref(record->position),
                    cw_write_sum(record->position, CW_NOTATION_FAITHFUL));
    }
    cw_content_end_equation(writer.content, NULL, FALSE);
    return cw_content_builder_end(writer.content);
}
