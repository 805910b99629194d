#include "cw-write-value.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-prefixes.h"
#include "cw-tex.h"
#include <glib/gi18n.h>
#include <string.h>

gboolean cw_check_written_length(gsize length, guint megabytes, GError **error)
{
    return length <= megabytes * CW_MEGABYTE ||
           cw_fail(error, CW_ERROR_LIMIT,
                   _("The value is too long to write out: the limit here is %u MB"), megabytes);
}

static GString *write_definitions(const CwNames *names, CwSyntax syntax, guint megabytes,
                                  GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (!cw_check_written_length(cw_names_least_length(names), megabytes, error))
        return NULL;
    for (guint i = 0; i < cw_names_count(names); i++) {
        cw_names_append_definition(names, text, i, syntax);
        g_string_append(text, syntax == CW_SYNTAX_TEX ? ";\\ " : "; ");
        if (!cw_check_written_length(text->len, megabytes, error))
            return NULL;
    }
    return g_steal_pointer(&text);
}

char *cw_write_value(CwGame *game, CwSyntax syntax, guint megabytes, GError **error)
{
    /* Names take time in proportion to the store, which a list of many values cannot afford. */
    g_autoptr(CwNames) names =
        cw_game_is_named(game) ? NULL : cw_names_new(&game, 1, CW_INLINE_LENGTH);
    GString *text = names ? write_definitions(names, syntax, megabytes, error) : g_string_new(NULL);

    if (!text)
        return NULL;
    if (names)
        cw_names_append(names, text, game, syntax);
    else
        cw_append_own_name(text, game, syntax);
    return g_string_free(text, FALSE);
}

/* CGSuite simplifies braces unless they are quoted. */
static void append_parts(GString *text, const CwNames *names, const CwTree *row,
                         CwGame *const *branches, CwSyntax syntax)
{
    const char *quote = syntax == CW_SYNTAX_CGSUITE ? "'" : "";
    g_autoptr(GArray) trunk = cw_row_trunk(row);
    guint parts = trunk->len - 1;

    g_string_append(text, parts ? "" : "0");
    for (guint i = 1; i <= parts; i++) {
        g_string_append(text, quote);
        CW_FOR_EACH_PLAYER (player) {
            g_string_append_c(text, player == CW_LEFT ? '{' : '|');
            if (cw_colour_allows(cw_tree_colour(row, cw_trunk_edge(trunk, i)), player))
                cw_names_append(names, text, branches[i - 1], syntax);
        }
        g_string_append_printf(text, "}%s%s", quote, i < parts ? ":" : "");
        g_string_append(text, i + 1 < parts ? "(" : "");
    }
    for (guint i = 2; i < parts; i++)
        g_string_append_c(text, ')');
}

char *cw_write_decomposition(const CwPosition *position, CwSyntax syntax, CwStore *store,
                             guint megabytes, GError **error)
{
    g_return_val_if_fail(position != NULL, NULL);

    g_autoptr(GPtrArray) branches = g_ptr_array_new();

    if (!cw_position_check_dominoes(position, error) || !cw_position_check_values(position, error))
        return NULL;

    for (guint c = 0; c < position->count; c++) {
        CwTree *row = cw_position_row(position, c);
        g_autoptr(GArray) trunk = cw_row_trunk(row);

        for (guint i = 1; i < trunk->len; i++)
            g_ptr_array_add(branches, cw_row_value(row, cw_trunk_edge(trunk, i - 1),
                                                   cw_trunk_edge(trunk, i) - 1, store, NULL));
    }
    if (!cw_store_check(store, error))
        return NULL;

    g_autoptr(CwNames) names =
        cw_names_new((CwGame **)branches->pdata, branches->len, CW_INLINE_LENGTH);
    GString *text = write_definitions(names, syntax, megabytes, error);
    if (!text)
        return NULL;
    for (guint c = 0, done = 0; c < position->count; c++) {
        const CwTree *row = cw_position_row(position, c);
        guint parts = row->depth[row->length];
        gboolean bracketed = position->count > 1 && parts > 1;

        g_string_append_printf(text, "%s%s", c ? " + " : "", bracketed ? "(" : "");
        append_parts(text, names, row, parts ? (CwGame **)branches->pdata + done : NULL, syntax);
        g_string_append(text, bracketed ? ")" : "");
        done += parts;
    }
    return g_string_free(text, FALSE);
}

char *cw_write_positional(mpq_srcptr x, int base, gsize places)
{
    CW_LOCAL_INTEGER(digits);
    guint exponent = cw_number_exponent(x);
    guint shown = (guint)MIN(exponent, places);
    GString *text = g_string_new(NULL);

    mpz_ui_pow_ui(digits, (guint)base, shown);
    mpz_mul(digits, digits, mpq_numref(x));
    mpz_abs(digits, digits);
    mpz_fdiv_q_2exp(digits, digits, exponent);
    cw_integer_append(text, digits, base);
    while (text->len <= shown)
        g_string_prepend_c(text, '0');

    gsize whole_digits = text->len - shown;
    if (whole_digits > 24) { /* only the calculator makes such numbers */
        g_string_truncate(text, 6);
        g_string_insert_c(text, 1, '.');
        g_string_append_printf(text, "\\ldots \\cdot %d^{%" G_GSIZE_FORMAT "}", base,
                               whole_digits - 1);
    } else if (shown > 0) {
        g_string_insert_c(text, (gssize)whole_digits, '.');
        g_string_append(text, shown < exponent ? "\\ldots" : "");
    }
    g_string_prepend(text, mpq_sgn(x) < 0 ? "-" : "");
    return g_string_free(text, FALSE);
}

static void append_brief_number(GString *text, CwGame *number, gsize length)
{
    if (cw_game_fits(number, length)) {
        cw_append_number(text, number->value, CW_SYNTAX_TEX);
    } else {
        g_autofree char *decimal = cw_write_positional(number->value, 10, CLAMP(length / 2, 3, 12));

        g_string_append(text, decimal);
    }
}

/* A game has its number in each leaf, so its infinitesimal part may fit where the whole does not.
 */
static void append_infinitesimal(GString *text, CwGame *game, gsize length, CwSymbols *symbols)
{
    g_autofree char *formula = g_strconcat("$", text->str, "$", NULL);
    g_autofree char *number = cw_tex_to_plain(formula);
    gsize room = length - MIN(strlen(number), length);
    CwGame *part = cw_game_short_infinitesimal(game, room);
    g_autoptr(CwNames) names = part ? cw_names_new(&part, 1, room) : NULL;

    if (part)
        cw_names_append(names, text, part, CW_SYNTAX_TEX);
    else
        cw_symbols_append(symbols, text, game);
}

char *cw_write_brief(CwGame *game, gsize length, CwSymbols *symbols)
{
    CwGame *stop = game->stop[CW_LEFT];
    GString *text = g_string_new(NULL);

    if (cw_game_fits(game, length) || (cw_game_is_named(game) && cw_game_fits(stop, length))) {
        g_autoptr(CwNames) names = cw_names_new(&game, 1, length);

        cw_names_append(names, text, game, CW_SYNTAX_TEX);
    } else if (stop != game->stop[CW_RIGHT]) {
        g_string_append(text, "\\{\\ldots \\mid \\ldots\\}");
    } else {
        if (mpq_sgn(stop->value) != 0)
            append_brief_number(text, stop, length);
        g_string_append(text, text->len > 0 && game != stop ? " + " : "");
        if (game != stop && symbols)
            append_infinitesimal(text, game, length, symbols);
        else if (game != stop)
            g_string_append(text, "\\ldots");
    }
    return g_string_free(text, FALSE);
}

void cw_append_operand(GString *text, const char *value)
{
    g_string_append_printf(text, *value == '-' || strstr(value, " + ") ? "(%s)" : "%s", value);
}

char *cw_write_literal_form(CwColour colour, const char *branches)
{
    return g_strdup_printf("\\{%s \\mid %s\\}", cw_colour_allows(colour, CW_LEFT) ? branches : "",
                           cw_colour_allows(colour, CW_RIGHT) ? branches : "");
}

char *cw_write_signed_binary(const char *signs, gsize marked)
{
    GString *text = g_string_new(NULL);
    gsize run = strspn(signs, signs[0] == '+' ? "+" : "-");

    g_string_printf(text,
                    signs[0] == '-' ? "\\overline{%" G_GSIZE_FORMAT "}%s" : "%" G_GSIZE_FORMAT "%s",
                    run, signs[run] ? "." : "");
    for (gsize i = run; signs[i]; i++) {
        const char *digit = signs[i] == '+' ? "1" : "\\overline{1}";

        /* Two bars in a row would run together. */
        g_string_append(text, i > run && signs[i] == '-' && signs[i - 1] == '-' ? "\\," : "");
        g_string_append_printf(text, i == marked ? "\\mathbf{%s}" : "%s", digit);
    }
    return g_string_free(text, FALSE);
}

const char *cw_write_outcome(CwOutcome outcome)
{
    static const char *const LETTERS[] = {
        [CW_OUTCOME_P] = "P", [CW_OUTCOME_L] = "L", [CW_OUTCOME_R] = "R", [CW_OUTCOME_N] = "N"};

    g_return_val_if_fail(outcome != CW_OUTCOME_UNKNOWN, NULL);

    return LETTERS[outcome];
}

const char *cw_write_relation(CwOutcome outcome)
{
    static const char *const SIGNS[] = {
        [CW_OUTCOME_P] = "=", [CW_OUTCOME_L] = ">", [CW_OUTCOME_R] = "<", [CW_OUTCOME_N] = "||"};

    g_return_val_if_fail(outcome != CW_OUTCOME_UNKNOWN, NULL);

    return SIGNS[outcome];
}

char *cw_write_formula(CwGame *game, gsize length, CwSymbols *symbols)
{
    g_autofree char *brief = cw_write_brief(game, length, symbols);

    return g_strconcat("$", brief, "$", NULL);
}
