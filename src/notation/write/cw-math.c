/* What follows from the atoms of a formula: its spaces, its breaks, its plain text and its notes.
 */
#include "cw-math.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

/* In atoms: brackets that stay on one line; the least that a break leaves on either side; and the
 * most that goes without a break if there is a sum to break at. */
#define SHORT_BRACKETS 14U
#define LEAST_PIECE 4U
#define LONGEST_PIECE 24U

static CwAtom *atom_at(const GPtrArray *atoms, guint index)
{
    return atoms->pdata[index];
}

/* In units of the font size. */
static double space_between(const CwAtom *left, const CwAtom *right)
{
    /* TeX's table, in eighteenths. Scripts have only the spaces that are negative here. */
    static const int SPACES[][CW_MATH_INNER + 1] = {
        [CW_MATH_ORDINARY] = {0, -3, 4, 5, 0, 0, 0, 3},
        [CW_MATH_OPERATOR] = {-3, -3, 0, 5, 0, 0, 0, 3},
        [CW_MATH_BINARY] = {4, 4, 0, 0, 4, 0, 0, 4},
        [CW_MATH_RELATION] = {5, 5, 0, 0, 5, 0, 0, 5},
        [CW_MATH_OPENING] = {0},
        [CW_MATH_CLOSING] = {0, -3, 4, 5, 0, 0, 0, 3},
        [CW_MATH_PUNCTUATION] = {3, 3, 0, 3, 3, 3, 3, 3},
        [CW_MATH_INNER] = {3, -3, 4, 5, 3, 0, 3, 3},
    };
    /* From outside, \left…\right is one inner atom. */
    int space =
        SPACES[left->is_fence && left->class == CW_MATH_CLOSING ? CW_MATH_INNER : left->class]
              [right->is_fence && right->class == CW_MATH_OPENING ? CW_MATH_INNER : right->class];

    return (space < 0 ? -space : right->level < CW_MATH_SCRIPT ? space : 0) / 18.0;
}

static gboolean ends_operand(const CwAtom *atom)
{
    return atom && (atom->class == CW_MATH_ORDINARY || atom->class == CW_MATH_CLOSING ||
                    atom->class == CW_MATH_INNER);
}

static gboolean starts_operand(const CwAtom *atom)
{
    return atom && atom->class != CW_MATH_RELATION && atom->class != CW_MATH_CLOSING &&
           atom->class != CW_MATH_PUNCTUATION;
}

/* The index of the bracket that closes one at `start`, if that is near; otherwise 0. */
static guint find_short_brackets(const GPtrArray *atoms, guint start)
{
    int depth = 0;

    for (guint i = start; i < MIN(atoms->len, start + SHORT_BRACKETS); i++) {
        depth += (atom_at(atoms, i)->class == CW_MATH_OPENING) -
                 (atom_at(atoms, i)->class == CW_MATH_CLOSING);
        if (depth <= 0)
            return i > start ? i : 0;
    }
    return 0;
}

static void allow_breaks(const GPtrArray *atoms)
{
    guint last_break = 0;
    guint tied_until = 0;

    for (guint i = 1; i + LEAST_PIECE <= atoms->len; i++) {
        const CwAtom *before = atom_at(atoms, i - 1);

        if (i > tied_until)
            tied_until = find_short_brackets(atoms, i - 1);
        if (i <= tied_until || i < LEAST_PIECE || !starts_operand(atom_at(atoms, i)))
            continue;

        /* A colon has the spaces of a relation, but it is the sign of an ordinal sum. */
        gboolean is_operation =
            before->class == CW_MATH_BINARY || g_strcmp0(before->text, ":") == 0;

        if (is_operation
                ? i - last_break > LONGEST_PIECE
                : before->class == CW_MATH_RELATION || before->class == CW_MATH_PUNCTUATION) {
            atom_at(atoms, i)->may_break = TRUE;
            last_break = i;
        }
    }
}

void cw_math_space(GPtrArray *atoms)
{
    g_autoptr(GPtrArray) seen = g_ptr_array_new();

    for (guint i = 0; i < atoms->len; i++)
        if (atom_at(atoms, i)->kind != CW_ATOM_KERN)
            g_ptr_array_add(seen, atoms->pdata[i]);
    for (guint i = 0; i < seen->len; i++) {
        CwAtom *atom = atom_at(seen, i);
        const CwAtom *before = i > 0 ? atom_at(seen, i - 1) : NULL;

        /* Without two operands, as in −1 or 1∗, it is a sign. */
        if (atom->class == CW_MATH_BINARY &&
            !(ends_operand(before) && i + 1 < seen->len && starts_operand(atom_at(seen, i + 1))))
            atom->class = CW_MATH_ORDINARY;
        atom->space = before ? space_between(before, atom) : 0;
    }
    allow_breaks(seen);
}

static void append_atoms(GString *text, const GPtrArray *atoms);

/* Appends a list, in parentheses unless it is one atom or one number. */
static void append_operand(GString *text, const char *sign, const GPtrArray *atoms)
{
    gboolean is_number = TRUE;

    if (!atoms)
        return;
    for (guint i = 0; i < atoms->len; i++)
        is_number &= atom_at(atoms, i)->text && g_ascii_isdigit(*atom_at(atoms, i)->text);

    gboolean is_bare =
        is_number || (atoms->len == 1 && atom_at(atoms, 0)->kind != CW_ATOM_FRACTION);
    g_string_append_printf(text, "%s%s", sign, is_bare ? "" : "(");
    append_atoms(text, atoms);
    g_string_append(text, is_bare ? "" : ")");
}

/* Recurses as deep as the atoms nest. */
static void append_atoms(GString *text, const GPtrArray *atoms)
{
    for (guint i = 0; i < atoms->len; i++) {
        const CwAtom *atom = atom_at(atoms, i);
        const GPtrArray *body = atom->fields[CW_FIELD_BODY];

        if ((atom->space > 0 || (atom->kind == CW_ATOM_KERN && atom->width > 0)) && text->len > 0 &&
            text->str[text->len - 1] != ' ')
            g_string_append_c(text, ' ');
        if (atom->kind == CW_ATOM_GROUP)
            append_atoms(text, body);
        else if (body)
            append_operand(text, atom->kind == CW_ATOM_ROOT ? "√" : "", body);
        append_operand(text, "/", atom->fields[CW_FIELD_DENOMINATOR]);
        g_string_append(text, atom->kind == CW_ATOM_OVERLINE ? "\u0305"
                              : atom->text                   ? atom->text
                                                             : "");
        for (guint k = 0; k < atom->primes; k++)
            g_string_append(text, "′");
        append_operand(text, "_", atom->fields[CW_FIELD_SUBSCRIPT]);
        append_operand(text, "^", atom->fields[CW_FIELD_SUPERSCRIPT]);
    }
}

void cw_math_append_plain(GString *text, const CwMath *self)
{
    append_atoms(text, self->atoms);
}

static void add_note(GPtrArray *notes, const char *text, const char *place, const char *cause)
{
    guint line = 1;
    guint column = 1;

    for (const char *at = text; at < place; at = g_utf8_next_char(at)) {
        line += *at == '\n';
        column = *at == '\n' ? 1 : column + 1;
    }
    g_ptr_array_add(notes, g_strdup_printf(_("line %u, column %u: %s"), line, column, cause));
}

void cw_math_add_notes(GPtrArray *notes, const char *text, const char *typed, gsize length)
{
    g_autoptr(CwMath) math = cw_math_read(typed, length, FALSE);

    for (guint i = 0; i < math->faults->len && notes->len < CW_MAX_MATH_NOTES; i++) {
        CwMathFault fault = g_array_index(math->faults, CwMathFault, i);
        g_autofree char *token = g_strndup(typed + fault.offset, fault.length);
        g_autofree char *cause = g_strdup_printf(
            fault.is_unknown ? _("“%s” is not known in a formula, and is shown as typed")
                             : _("“%s” is incomplete or nested too deeply, and is shown as typed"),
            token);

        add_note(notes, text, typed + fault.offset, cause);
    }
}

/* What to type in place of a command that is outside a formula, as a new sentence. */
static char *advise(const char *command, gboolean is_markdown)
{
    static const struct {
        const char *command, *markdown;
    } INSTEAD[] = {
        {"\\textbf", "**…**"},  {"\\bf", "**…**"}, {"\\emph", "*…*"},      {"\\textit", "*…*"},
        {"\\em", "*…*"},        {"\\it", "*…*"},   {"\\underline", "*…*"}, {"\\texttt", "`…`"},
        {"\\verb", "`…`"},      {"\\item", "- …"}, {"\\section", "# …"},   {"\\subsection", "# …"},
        {"\\paragraph", "# …"},
    };

    for (gsize i = 0; is_markdown && i < G_N_ELEMENTS(INSTEAD); i++)
        if (g_str_equal(command, INSTEAD[i].command))
            return g_strdup_printf(_("“%s” is shown as typed. Type %s instead"), command,
                                   INSTEAD[i].markdown);
    if (is_markdown && (g_str_equal(command, "\\begin") || g_str_equal(command, "\\end")))
        return g_strdup_printf(_("“%s” is shown as typed. Type “- ” before each item of a list, or "
                                 "$$…$$ for a formula"),
                               command);
    return g_strdup_printf(_("“%s” is shown as typed. Type $…$ around a formula"), command);
}

/* Whether the character at `at` follows a backslash that is not itself escaped. */
static gboolean is_escaped(const char *text, const char *at)
{
    const char *first = at;

    while (first > text && first[-1] == '\\')
        first--;
    return (at - first) % 2 == 1;
}

void cw_math_note_words(GPtrArray *notes, const char *text, const char *start, const char *end,
                        gboolean is_markdown)
{
    for (const char *at = start; at < end && notes->len < CW_MAX_MATH_NOTES; at++) {
        gboolean is_bracket = *at == '(' || *at == '[';
        gsize length = 1;

        if (!(is_bracket || g_ascii_isalpha(*at)) || !is_escaped(text, at))
            continue;
        while (!is_bracket && g_ascii_isalpha(at[length]))
            length++;

        g_autofree char *command = g_strndup(at - 1, length + 1);
        g_autofree char *cause =
            is_bracket && is_markdown
                ? g_strdup_printf(_("“%s” starts a formula that does not end in this paragraph"),
                                  command)
                : advise(command, is_markdown);

        add_note(notes, text, at - 1, cause);
    }
}
