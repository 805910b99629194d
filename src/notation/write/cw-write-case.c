#include "cw-write-case.h"

#include "cw-read-rules.h"
#include "cw-write-value.h"
#include "cw-write.h"

static char *write_binding(const CwBinding *binding)
{
    if (binding->position)
        return cw_write_sum(binding->position,
                            binding->is_row ? CW_NOTATION_DOMINOES : CW_NOTATION_FAITHFUL);
    if (!binding->value)
        return g_strdup_printf("%d", binding->whole);

    char *text = cw_write_value(binding->value, CW_SYNTAX_ASCII, 1, NULL);

    return text ? text : g_strdup("…");
}

GStrv cw_write_bindings(const CwBindings *bindings)
{
    GStrv texts = g_new0(char *, bindings->bound + 1);

    for (guint i = 0; i < bindings->bound; i++)
        texts[i] = write_binding(&bindings->of[i]);
    return texts;
}

/* Appends "n = 2, m = 3" for all variables, or for those that are whole numbers. */
static GString *append_case(GString *text, const CwBindings *bindings, const char *start,
                            gboolean only_whole)
{
    for (guint i = 0; i < bindings->bound; i++)
        if (!only_whole || cw_bindings_is_whole(bindings, i)) {
            g_autofree char *value = write_binding(&bindings->of[i]);

            g_string_append_printf(text, "%s%s = %s", start,
                                   bindings->of[i].name ? bindings->of[i].name : "G", value);
            start = ", ";
        }
    return text;
}

char *cw_write_case(const CwBindings *bindings)
{
    return g_string_free(append_case(g_string_new(NULL), bindings, "", FALSE), FALSE);
}

static gboolean is_taken(const char *word, const CwNamesInUse *used)
{
    for (guint i = 0; used->bindings && i < used->bindings->count; i++)
        if (g_strcmp0(used->bindings->of[i].name, word) == 0)
            return TRUE;
    return g_str_equal(word, "G") || (used->defined && g_hash_table_contains(used->defined, word));
}

/* A position as text that is read as that position. A tree whose first letters are a name in use is
 * written as dominoes, and so is the empty one, for 0 would be a number. */
static char *write_beside_names(const CwBinding *binding, const CwNamesInUse *used)
{
    g_autofree char *written = write_binding(binding);
    g_auto(GStrv) terms = g_strsplit(written, " + ", -1);

    if (binding->position->edges == 0)
        return g_strdup("()");
    for (char **term = terms; *term && !cw_position_has_graphs(binding->position); term++) {
        (*term)[strspn(*term, "BRG")] = '\0';
        if (is_taken(*term, used))
            return cw_write_sum(binding->position, CW_NOTATION_DOMINOES);
    }
    return g_steal_pointer(&written);
}

/* A long value brings definitions of its own, which come first. */
void cw_append_definition(GString *text, const CwBinding *binding, const CwNamesInUse *used)
{
    g_autofree char *written =
        binding->position ? write_beside_names(binding, used) : write_binding(binding);
    const char *stop = binding->position ? NULL : g_strrstr(written, "; ");
    const char *last = stop ? stop + 2 : written;
    g_autofree char *prefix = binding->position
                                  ? cw_write_rules(binding->position->rules, used->rules.set)
                                  : g_strdup("");

    g_string_append_printf(text, "%.*s%s := %s%s; ", (int)(last - written), written, binding->name,
                           prefix, last);
}

/* A new string with the rules that a line names, which it moves past, and a definition of each
 * variable that is a game. */
static GString *start_line(CwScanner *line, CwNamesInUse used)
{
    const CwBindings *bindings = used.bindings;
    const char *start = line->at;

    cw_read_rules(line, (CwReadOptions){.usual = used.rules}, &used.rules, NULL);
    cw_scanner_peek(line);

    GString *text = g_string_new_len(start, line->at - start);

    for (guint i = 0; i < bindings->bound; i++)
        if (!cw_bindings_is_whole(bindings, i))
            cw_append_definition(text, &bindings->of[i], &used);
    return text;
}

char *cw_write_member(CwScanner line, CwNamesInUse used)
{
    GString *text = start_line(&line, used);

    g_string_append_len(text, line.at, line.end - line.at);
    return g_string_free(append_case(text, used.bindings, " for ", TRUE), FALSE);
}

/* The length of the first `length` bytes of a text, without the spaces at their end. */
static gsize trim(const GString *text, gsize length)
{
    while (length > 0 && text->str[length - 1] == ' ')
        length--;
    return length;
}

/* Whether a number after this text could be misread without brackets: as the name of a vertex in
 * B:1, as a nimber in 2*3, as a domino in 2-4, or as a switch in 1+-1. */
static gboolean needs_brackets(const GString *text, gint64 value)
{
    gsize length = trim(text, text->len);
    gsize operand = length > 0 ? trim(text, length - 1) : 0;

    return operand > 0 && cw_char_ends_operand(text->str[operand - 1]) &&
           strchr(value < 0 ? ":*-+" : ":*-", text->str[length - 1]) &&
           !(operand >= 3 && strncmp(text->str + operand - 3, "nim", 3) == 0);
}

/* Moves past an exponent that is more than digits, and gives its value. */
static gboolean accept_formula(CwScanner *line, gint64 *value)
{
    CwScanner after = *line;

    if (*line->at != '^' || line->at == line->text || !cw_char_ends_operand(line->at[-1]) ||
        !cw_scanner_at_script(line, '^') || !cw_scanner_read_exponent(&after, '^', value, NULL) ||
        after.at == line->at + 1 + strspn(line->at + 1, "0123456789"))
        return FALSE;
    *line = after;
    return TRUE;
}

char *cw_write_input(CwScanner line, const CwBindings *bindings, CwRules rules)
{
    GString *text = start_line(&line, (CwNamesInUse){.rules = rules, .bindings = bindings});

    for (line.bindings = bindings; line.at < line.end;) {
        gboolean follows_digit = line.at > line.text && g_ascii_isdigit(line.at[-1]);
        gint64 value = 0;

        if (accept_formula(&line, &value)) {
            g_string_append_printf(text, "^{%d}", (int)value);
        } else if (cw_scanner_accept_variable(&line, &value)) {
            gboolean is_raised = value < 0 && cw_scanner_at_script(&line, '^') &&
                                 !g_ascii_isdigit(line.at[1]); /* -3^{2} is −9 */

            g_string_append_printf(text,
                                   is_raised || needs_brackets(text, value) ? "%s(%d)" : "%s%d",
                                   follows_digit ? "·" : "", (int)value);
        } else {
            const char *start = line.at;

            cw_scanner_advance(&line);
            g_string_append_len(text, start, line.at - start);
        }
    }
    return g_string_free(text, FALSE);
}
