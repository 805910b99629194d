/* Brackets: groups, braces with their bars, and the arguments of functions. */
#include "cw-parser.h"
#include "cw-read-component.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_BARS 16
/* The item on the stack of operands for a run of `count` bars between the two sides of braces. */
#define BARS(count) (G_MAXUINT - (count))

void cw_parser_open(CwParser *self, char symbol, const char *where)
{
    gboolean is_divisor = cw_parser_top(self).symbol == '/';

    cw_parser_push_pending(self, symbol, where);
    self->bracket.symbol = symbol;
    self->bracket.is_number =
        symbol == '(' ? is_divisor || self->bracket.is_number : symbol == 'u' || symbol == 'l';
    self->bracket.depth++;
    cw_parser_start_term(self);
}

static void leave(CwParser *self)
{
    self->bracket = cw_parser_top(self).outer;
    self->operand = NULL;
    g_array_set_size(self->pending, self->pending->len - 1);
}

/* Makes a node of items that hold at least one run of bars. The longest run divides them, and a
 * side that holds a shorter one is a single option. Recurses at most MAX_BARS deep. */
static gboolean build_braces(CwParser *self, const guint *items, guint count, guint *result)
{
    g_autoptr(GArray) options = g_array_new(FALSE, FALSE, sizeof(guint));
    CwNode node = {.kind = CW_NODE_BRACES, .where = cw_parser_top(self).where};
    guint divide = count;

    for (guint i = 0; i < count; i++)
        if (items[i] >= BARS(MAX_BARS) && (divide == count || items[i] < items[divide]))
            divide = i;
    if (divide == count)
        return FALSE;
    CW_FOR_EACH_PLAYER (player) {
        const guint *side = player == CW_LEFT ? items : items + divide + 1;
        guint length = player == CW_LEFT ? divide : count - divide - 1;
        gboolean nested = FALSE;
        guint inner = 0;

        for (guint i = 0; i < length; i++) {
            if (side[i] == items[divide])
                return FALSE;
            nested = nested || side[i] >= BARS(MAX_BARS);
        }
        if (nested && !build_braces(self, side, length, &inner))
            return FALSE;
        node.counts[player] = nested ? 1 : length;
        g_array_append_vals(options, nested ? &inner : side, node.counts[player]);
    }
    for (guint i = 0; i < options->len; i++)
        node.uses |= cw_expression_node(self->expression, g_array_index(options, guint, i))->uses;
    node.first = self->expression->options->len;
    g_array_append_vals(self->expression->options, options->data, options->len);
    *result = cw_parser_add_node(self, node);
    return TRUE;
}

/* Whether the pending symbol under the top one is among `symbols`. */
static gboolean follows(const CwParser *self, const char *symbols)
{
    return self->pending->len > 1 &&
           strchr(symbols, g_array_index(self->pending, CwPending, self->pending->len - 2).symbol);
}

/* Turns the list of ±{G, H} into the inside of {G, H | −G, −H}. */
static void mirror_options(CwParser *self, guint first)
{
    guint end = self->operands->len;

    cw_parser_push_operand(self, BARS(1));
    for (guint i = first; i < end; i++)
        cw_parser_push_operand(
            self,
            cw_parser_add_node(self, (CwNode){.kind = CW_NODE_NEGATIVE,
                                              .first = g_array_index(self->operands, guint, i),
                                              .where = cw_parser_top(self).where}));
}

/* Whether a node is a nimber, or braces whose options were written once for both players. */
static gboolean is_impartial(const CwExpression *expression, const CwNode *node)
{
    if (node->kind == CW_NODE_GAME)
        return cw_game_is_nimber(node->value);
    return node->kind == CW_NODE_BRACES && node->counts[CW_LEFT] > 0 &&
           node->counts[CW_RIGHT] > 0 &&
           cw_expression_option(expression, node, CW_LEFT, 0) ==
               cw_expression_option(expression, node, CW_RIGHT, 0);
}

/* Turns the list of an impartial game, {*1, *3}, into the inside of {*1, *3 | *1, *3}. Any other
 * list is left alone: {0,0} may be a domino, and {*2} a group of TeX. */
static void share_options(CwParser *self, guint first)
{
    guint end = self->operands->len;
    gboolean are_zeros = TRUE;

    for (guint i = first; i < end; i++) {
        const CwNode *node =
            cw_expression_node(self->expression, g_array_index(self->operands, guint, i));

        if (!is_impartial(self->expression, node))
            return;
        are_zeros = are_zeros && node->kind == CW_NODE_GAME && node->value->nimber == 0;
    }
    if (end - first < 2 || are_zeros)
        return;
    cw_parser_push_operand(self, BARS(1));
    for (guint i = first; i < end; i++)
        cw_parser_push_operand(self, g_array_index(self->operands, guint, i));
}

static gboolean close_function(CwParser *self, GError **error)
{
    CwPending opening = cw_parser_top(self);
    CwNodeKind kind = self->bracket.function;
    gboolean is_whole = self->operands->len - opening.operands == 1U + (kind >= CW_NODE_PRODUCT);

    leave(self);
    if (is_whole)
        return cw_parser_apply(self, (CwNode){.kind = kind, .where = opening.where}, error);
    return cw_scanner_fail(self->scanner, opening.where, error,
                           kind >= CW_NODE_PRODUCT
                               ? _("“%s” takes two games, with a comma between them")
                               : _("“%s” takes one game"),
                           cw_node_function(kind));
}

static gboolean close_rules(CwParser *self, GError **error)
{
    guint inside = cw_parser_pop_operand(self);
    CwNode node = {.where = cw_parser_top(self).where,
                   .uses = cw_expression_node(self->expression, inside)->uses};
    CwPosition *position =
        cw_expression_position_under(self->expression, inside, self->bracket.rules.set, error);

    leave(self);
    self->expression->needs_position |= node.uses;
    self->expression->is_built_in |= node.uses;
    if (position)
        cw_parser_push_position(self, position, node);
    return position != NULL;
}

/* The end of the upper part of \frac is the start of the lower. */
static gboolean close_fraction(CwParser *self, GError **error)
{
    CwPending opening = cw_parser_top(self);

    leave(self);
    if (opening.symbol == 'l')
        return cw_parser_apply(self, (CwNode){.kind = CW_NODE_QUOTIENT, .where = opening.where},
                               error);
    if (!cw_scanner_expect(self->scanner, '{', error))
        return FALSE;
    cw_parser_open(self, 'l', opening.where);
    return TRUE;
}

static gboolean close_braces(CwParser *self, gboolean is_switch, GError **error)
{
    CwPending opening = cw_parser_top(self);
    guint node = 0;

    for (guint i = opening.operands; i < self->operands->len; i++)
        if (g_array_index(self->operands, guint, i) < BARS(MAX_BARS) &&
            !cw_parser_check_sort(self, g_array_index(self->operands, guint, i), CW_SORT_GAME,
                                  error))
            return FALSE;
    if (is_switch)
        mirror_options(self, opening.operands);
    if (self->operands->len == opening.operands ||
        !build_braces(self, &g_array_index(self->operands, guint, opening.operands),
                      self->operands->len - opening.operands, &node))
        return cw_scanner_fail(self->scanner, opening.where, error,
                               _("These braces need one “|” between Left’s options and Right’s, or "
                                 "one “||” to outrank the others"));
    leave(self);
    g_array_set_size(self->pending, self->pending->len - (guint)is_switch);
    g_array_set_size(self->operands, opening.operands);
    cw_parser_push_operand(self, node);
    return TRUE;
}

gboolean cw_parser_close(CwParser *self, GError **error)
{
    CwPending opening = cw_parser_top(self);
    gboolean is_round = cw_scanner_look(self->scanner) == ')';
    gboolean is_fraction = opening.symbol == 'u' || opening.symbol == 'l';
    guint count = self->operands->len - opening.operands;
    gboolean is_list = count > 0;

    if (!opening.symbol || is_round == (cw_parser_in_braces(self) || is_fraction))
        return cw_scanner_fail(self->scanner, self->scanner->at, error,
                               _("No open bracket matches this"));
    cw_scanner_advance(self->scanner);
    if (is_fraction)
        return close_fraction(self, error);
    if (opening.symbol == 'f' || opening.symbol == 'r')
        return (opening.symbol == 'f' ? close_function : close_rules)(self, error);
    if (opening.symbol == '\'' && !cw_scanner_expect(self->scanner, '\'', error))
        return FALSE;
    for (guint i = opening.operands; i < self->operands->len; i++)
        is_list = is_list && g_array_index(self->operands, guint, i) < BARS(MAX_BARS);
    if (is_list && !is_round && !follows(self, "s"))
        share_options(self, opening.operands);
    if (count > 1 || !is_list || !(is_round || follows(self, "t")))
        return close_braces(self, is_list && follows(self, "s"), error);
    leave(self);
    return TRUE;
}

gboolean cw_parser_read_separator(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gboolean is_comma = cw_scanner_look(scanner) == ',';
    guint bars = 0;

    if (!cw_parser_in_braces(self) &&
        !(is_comma &&
          (self->bracket.symbol == 'f' || (self->bracket.symbol == '(' && follows(self, "s")))))
        return is_comma
                   ? cw_read_refuse_comma(scanner, error)
                   : cw_scanner_fail(scanner, scanner->at, error, _("This belongs inside braces"));
    for (; cw_char_bars(cw_scanner_look(scanner)) &&
           bars + cw_char_bars(cw_scanner_look(scanner)) <= MAX_BARS;
         cw_scanner_advance(scanner))
        bars += cw_char_bars(cw_scanner_look(scanner));
    if (bars > 0)
        cw_parser_push_operand(self, BARS(bars));
    self->wants_operand = TRUE;
    cw_parser_start_term(self);
    if (!is_comma)
        return TRUE;
    cw_scanner_advance(scanner);
    gunichar c = cw_scanner_peek(scanner);
    return (!cw_char_bars(c) && c != '}') || cw_scanner_expected(scanner, error, _("a game"));
}
