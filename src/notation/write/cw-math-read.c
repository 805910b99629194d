/* The reader writes the LaTeX as it goes, and copies only what it has understood. It recurses as
 * deep as groups nest, which CW_MAX_MATH_DEPTH bounds. */
#include "cw-limits.h"
#include "cw-math-commands.h"
#include <string.h>

/* The heights of delimiters around a fraction or a sum */
#define INLINE_HEIGHT 1.2
#define DISPLAY_HEIGHT 2.4

typedef struct {
    CwMath *math;
    const char *start;
    const char **partners; /* for the offset of each opening brace, its closing one; or NULL */
} Formula;

/* Reads one list of atoms. */
typedef struct {
    const Formula *formula;
    const char *at, *end;
    GPtrArray *atoms;
    CwMathLevel level;
    CwMathFont font;
    guint depth;
    guint fences[CW_MAX_MATH_DEPTH]; /* the index of each \left that is open */
    guint fence_count;
} Reader;

static void read_math(Reader *self);
static void read_words(Reader *self);

static void free_atom(gpointer data)
{
    CwAtom *atom = data;

    for (CwAtomField field = 0; field < CW_N_FIELDS; field++)
        g_clear_pointer(&atom->fields[field], g_ptr_array_unref);
    g_free(atom->text);
    g_free(atom);
}

/* The end of the command or the character at `at`. */
static const char *token_end(const char *at, const char *end)
{
    if (*at != '\\' || at + 1 == end)
        return g_utf8_next_char(at);
    if (!g_ascii_isalpha(*++at))
        return g_utf8_next_char(at);
    while (at < end && g_ascii_isalpha(*at))
        at++;
    return at;
}

static const char *skip_spaces(const Reader *self, const char *at)
{
    while (at < self->end && *at == ' ')
        at++;
    return at;
}

static const char *partner(const Reader *self, const char *at)
{
    return at < self->end ? self->formula->partners[at - self->formula->start] : NULL;
}

static const CwMathCommand *command_at(const Reader *self, const char *at)
{
    if (at == self->end || g_ascii_isalnum(*at))
        return NULL;
    return (guchar)*at < 0x80 ? cw_math_command_named(at, (gsize)(token_end(at, self->end) - at))
                              : cw_math_command_for(g_utf8_get_char(at));
}

static gboolean is_symbol(const CwMathCommand *command)
{
    return command && command->action == CW_MATH_IS_ATOM && command->kind == CW_ATOM_SYMBOL;
}

static gboolean may_nest(const Reader *self)
{
    return self->depth + self->fence_count < CW_MAX_MATH_DEPTH;
}

static void write_latex(const Reader *self, const char *latex)
{
    g_string_append(self->formula->math->latex, latex);
}

/* Passes over what has been understood, and copies it. */
static void copy_to(Reader *self, const char *end)
{
    g_string_append_len(self->formula->math->latex, self->at, end - self->at);
    self->at = end;
}

static void copy_spaces(Reader *self)
{
    copy_to(self, skip_spaces(self, self->at));
}

/* Passes over a command, or a character that stands for one. */
static void copy_command(Reader *self, const CwMathCommand *command)
{
    gboolean is_character = (guchar)*self->at >= 0x80;

    self->at = token_end(self->at, self->end);
    write_latex(self, command->name);
    if (is_character && self->at < self->end && g_ascii_isalpha(*self->at))
        write_latex(self, " ");
}

static CwAtom *add_atom(Reader *self, CwAtomKind kind, char *text)
{
    CwAtom *atom = g_new(CwAtom, 1);

    *atom = (CwAtom){.kind = kind,
                     .level = self->level,
                     .font = self->font,
                     .text = text,
                     .offset = (gsize)(self->at - self->formula->start)};
    g_ptr_array_add(self->atoms, atom);
    return atom;
}

static CwAtom *last_atom(const Reader *self)
{
    return self->atoms->len > 0 ? self->atoms->pdata[self->atoms->len - 1] : NULL;
}

/* Shows the next token as typed, with the groups that follow a command, and a space. */
static void add_fault(Reader *self, gboolean is_unknown)
{
    const char *end = token_end(self->at, self->end);
    CwMathFault fault = {.offset = (gsize)(self->at - self->formula->start),
                         .length = (gsize)(end - self->at),
                         .is_unknown = is_unknown};

    if (partner(self, self->at))
        end = partner(self, self->at) + 1;
    while (*self->at == '\\' && partner(self, end))
        end = partner(self, end) + 1;
    end += end < self->end && *end == ' ';
    g_array_append_val(self->formula->math->faults, fault);
    add_atom(self, CW_ATOM_WORDS, g_strndup(self->at, (gsize)(end - self->at)))->font =
        CW_FONT_TYPEWRITER;
    write_latex(self, "\\texttt{");
    for (; self->at < end; self->at++)
        if (strchr("\\{}$&#%^_~\"`", *self->at))
            g_string_append_printf(self->formula->math->latex, "\\symbol{%d}", *self->at);
        else
            g_string_append_c(self->formula->math->latex, *self->at);
    write_latex(self, "}");
}

/* The end of the argument that starts at `at` or after spaces; NULL if there is none. An argument
 * is a group or one symbol. */
static const char *argument_end(const Reader *self, const char *at)
{
    at = at ? skip_spaces(self, at) : self->end;
    if (at == self->end || !may_nest(self))
        return NULL;
    if (partner(self, at))
        return partner(self, at) + 1;
    return g_ascii_isalnum(*at) || (guchar)*at >= 0x80 || is_symbol(command_at(self, at))
               ? token_end(at, self->end)
               : NULL;
}

/* The end of the command at `at` with its arguments, of which it has at least one; NULL if it
 * lacks any. */
static const char *arguments_end(const Reader *self, const char *at, const CwMathCommand *command)
{
    const char *first = skip_spaces(self, token_end(at, self->end));
    const char *end = argument_end(self, first);

    if (!end || (command->action == CW_MATH_SETS_WORDS && *first != '{') ||
        (command->kind == CW_ATOM_ROOT && *first == '['))
        return NULL;
    return command->kind == CW_ATOM_FRACTION ? argument_end(self, end) : end;
}

static gboolean takes_arguments(const CwMathCommand *command)
{
    return command && (command->action == CW_MATH_SETS_FONT ||
                       command->action == CW_MATH_SETS_WORDS || command->kind >= CW_ATOM_GROUP);
}

static Reader inner_reader(const Reader *self, const char *at, const char *end)
{
    return (Reader){.formula = self->formula,
                    .at = at,
                    .end = end,
                    .atoms = g_ptr_array_new_with_free_func(free_atom),
                    .level = self->level,
                    .font = self->font,
                    .depth = self->depth + self->fence_count + 1};
}

static gboolean has_scripts(const CwAtom *atom)
{
    return atom->fields[CW_FIELD_SUBSCRIPT] || atom->fields[CW_FIELD_SUPERSCRIPT] ||
           atom->primes > 0;
}

static double tallest(const GPtrArray *atoms, guint from)
{
    double height = 0;

    for (guint i = from; i < atoms->len; i++)
        height = MAX(height, ((const CwAtom *)atoms->pdata[i])->height);
    return height;
}

/* Reads an argument that ends at `end`, at the level and in the font of `look`. */
static GPtrArray *read_argument(Reader *self, const char *end, CwAtom look, void (*read)(Reader *))
{
    copy_spaces(self);

    guint is_group = *self->at == '{';
    gboolean needs_braces = !g_ascii_isalnum(*self->at);
    Reader inner = inner_reader(self, self->at + is_group, end - is_group);

    inner.level = look.level;
    inner.font = look.font;
    write_latex(self, needs_braces ? "{" : "");
    read(&inner);
    /* TeX drops the braces around a lone accent, whose scripts could then meet others. */
    if (last_atom(&inner) && last_atom(&inner)->kind == CW_ATOM_ACCENT &&
        has_scripts(last_atom(&inner)))
        write_latex(self, "{}");
    write_latex(self, needs_braces ? "}" : "");
    self->at = end;
    return inner.atoms;
}

static void read_body(Reader *self, CwAtom *atom, void (*read)(Reader *))
{
    atom->fields[CW_FIELD_BODY] = read_argument(self, argument_end(self, self->at), *atom, read);
    atom->height = tallest(atom->fields[CW_FIELD_BODY], 0);
}

static void read_fraction(Reader *self, CwAtom *atom)
{
    CwAtom look = {.level = MIN(atom->level + 1, CW_MATH_SECOND_SCRIPT), .font = atom->font};

    for (CwAtomField field = CW_FIELD_BODY; field <= CW_FIELD_DENOMINATOR; field++)
        atom->fields[field] = read_argument(self, argument_end(self, self->at), look, read_math);
    atom->height = atom->level == CW_MATH_DISPLAY ? DISPLAY_HEIGHT : INLINE_HEIGHT;
}

static void read_with_arguments(Reader *self, const CwMathCommand *command)
{
    gboolean has_font = command->action != CW_MATH_IS_ATOM;
    CwAtom *atom =
        add_atom(self, has_font ? CW_ATOM_GROUP : command->kind, g_strdup(command->text));

    atom->class = command->class;
    atom->font = has_font ? command->font : atom->font;
    atom->level = command->has_level ? command->level : atom->level;
    atom->has_limits = atom->kind == CW_ATOM_UNDERBRACE;
    copy_command(self, command);
    if (atom->kind == CW_ATOM_FRACTION)
        read_fraction(self, atom);
    else
        read_body(self, atom, command->action == CW_MATH_SETS_WORDS ? read_words : read_math);
}

static void read_symbol(Reader *self, const CwMathCommand *command)
{
    gboolean is_padded = command->kind == CW_ATOM_SYMBOL && command->length > 0;

    if (is_padded)
        add_atom(self, CW_ATOM_KERN, NULL)->width = command->length;

    CwAtom *atom = add_atom(self, command->kind, g_strdup(command->text));
    atom->class = command->class;
    atom->width = command->length;
    atom->font = atom->kind == CW_ATOM_WORDS ? CW_FONT_ROMAN : atom->font;
    atom->has_limits = command->has_limits && self->level == CW_MATH_DISPLAY;
    if (atom->has_limits && atom->kind == CW_ATOM_SYMBOL)
        atom->height = DISPLAY_HEIGHT;
    copy_command(self, command);
    if (is_padded)
        add_atom(self, CW_ATOM_KERN, NULL)->width = command->length;
}

/* The atom that a script goes on. A second script of one kind gets an empty atom, as in TeX. */
static CwAtom *script_base(Reader *self, char mark)
{
    CwAtom *atom = last_atom(self);
    gboolean is_taken = atom && (mark == '_' ? atom->fields[CW_FIELD_SUBSCRIPT] != NULL
                                             : atom->fields[CW_FIELD_SUPERSCRIPT] ||
                                                   (atom->primes > 0 && self->at[-1] != '\''));

    if (atom && atom->kind != CW_ATOM_KERN && !is_taken)
        return atom;
    write_latex(self, is_taken ? "{}" : "");
    return add_atom(self, CW_ATOM_SYMBOL, g_strdup(""));
}

static void read_script(Reader *self)
{
    char mark = *self->at;
    const char *first = skip_spaces(self, self->at + 1);
    const CwMathCommand *command = command_at(self, first);
    const char *end =
        takes_arguments(command) ? arguments_end(self, first, command) : argument_end(self, first);
    CwAtom look = {.level = CLAMP(self->level + 1, CW_MATH_SCRIPT, CW_MATH_SECOND_SCRIPT),
                   .font = self->font};

    if (!end) {
        add_fault(self, FALSE);
        return;
    }
    CwAtom *atom = script_base(self, mark);
    copy_to(self, self->at + 1);
    atom->fields[mark == '_' ? CW_FIELD_SUBSCRIPT : CW_FIELD_SUPERSCRIPT] =
        read_argument(self, end, look, read_math);
}

/* Gives the fences from an atom on the height of what they enclose. Those that have one are done.
 */
static void fit_fences(const Reader *self, guint from)
{
    double height = MAX(tallest(self->atoms, from), 1);

    for (guint i = from; i < self->atoms->len; i++) {
        CwAtom *atom = self->atoms->pdata[i];

        if (atom->is_fence && atom->height == 0)
            atom->height = height;
    }
}

/* A \right or \middle without a \left is a plain delimiter. FALSE if no delimiter follows. */
static gboolean read_delimiter(Reader *self, const CwMathCommand *size)
{
    const char *at = skip_spaces(self, token_end(self->at, self->end));
    const CwMathCommand *delimiter = command_at(self, at);
    gboolean is_fence = size->length == 0;
    gboolean opens = is_fence && size->class == CW_MATH_OPENING;

    if (!is_symbol(delimiter) || !strstr(".()[]{}|‖/⟨⟩⌊⌋⌈⌉", delimiter->text) ||
        (opens && !may_nest(self)))
        return FALSE;

    gboolean is_alone = is_fence && !opens && self->fence_count == 0;
    CwAtom *atom = add_atom(self, CW_ATOM_SYMBOL, g_strdup(*at == '.' ? "" : delimiter->text));
    atom->class = size->class;
    atom->height = size->length;
    atom->is_fence = is_fence;
    write_latex(self, is_alone ? "{}" : size->name);
    self->at = at;
    if (is_alone && *at == '.')
        self->at++;
    else
        copy_command(self, delimiter);
    if (opens)
        self->fences[self->fence_count++] = self->atoms->len - 1;
    else if (is_fence && !is_alone && size->class == CW_MATH_CLOSING)
        fit_fences(self, self->fences[--self->fence_count]);
    return TRUE;
}

static gboolean read_negation(Reader *self)
{
    const char *at = skip_spaces(self, token_end(self->at, self->end));
    const CwMathCommand *relation = command_at(self, at);

    if (!is_symbol(relation) || relation->class != CW_MATH_RELATION)
        return FALSE;

    g_autofree char *struck = g_strconcat(relation->text, "\u0338", NULL);
    add_atom(self, CW_ATOM_SYMBOL, g_utf8_normalize(struck, -1, G_NORMALIZE_NFC))->class =
        CW_MATH_RELATION;
    copy_to(self, at);
    copy_command(self, relation);
    return TRUE;
}

/* FALSE if the command is out of place, or lacks what it needs. */
static gboolean read_command(Reader *self, const CwMathCommand *command)
{
    CwAtom *last = last_atom(self);

    if (takes_arguments(command)) {
        if (!arguments_end(self, self->at, command))
            return FALSE;
        read_with_arguments(self, command);
    } else if (command->action == CW_MATH_SIZES) {
        return read_delimiter(self, command);
    } else if (command->action == CW_MATH_NEGATES) {
        return read_negation(self);
    } else if (command->action == CW_MATH_SETS_LEVEL) {
        add_atom(self, CW_ATOM_KERN, NULL); /* nothing after it belongs to the atom before it */
        self->level = command->level;
        copy_command(self, command);
    } else if (command->action == CW_MATH_SETS_LIMITS) {
        if (!last || last->class != CW_MATH_OPERATOR || !last->text)
            return FALSE;
        last->has_limits = command->has_limits;
        copy_command(self, command);
    } else {
        read_symbol(self, command);
    }
    return TRUE;
}

/* A letter or digit, or a character outside ASCII that no command makes. */
static void read_character(Reader *self)
{
    const char *end = g_utf8_next_char(self->at);
    gboolean is_ascii = (guchar)*self->at < 0x80;

    add_atom(self, CW_ATOM_SYMBOL, g_strndup(self->at, (gsize)(end - self->at)));
    write_latex(self, is_ascii ? "" : "\\mbox{");
    copy_to(self, end);
    write_latex(self, is_ascii ? "" : "}");
}

static void read_token(Reader *self)
{
    const CwMathCommand *command = command_at(self, self->at);

    if (command) {
        if (!read_command(self, command))
            add_fault(self, FALSE);
    } else if (*self->at == '^' || *self->at == '_') {
        read_script(self);
    } else if (*self->at == '\'') {
        script_base(self, '\'')->primes++;
        copy_to(self, self->at + 1);
    } else if (partner(self, self->at) && may_nest(self)) {
        read_body(self, add_atom(self, CW_ATOM_GROUP, NULL), read_math);
    } else if (g_ascii_isalnum(*self->at) || (guchar)*self->at >= 0x80) {
        read_character(self);
    } else {
        add_fault(self, !strchr("{}", *self->at));
    }
}

static void read_math(Reader *self)
{
    for (copy_spaces(self); self->at < self->end; copy_spaces(self))
        read_token(self);
    for (; self->fence_count > 0; self->fence_count--)
        write_latex(self, "\\right.");
    fit_fences(self, 0);
    cw_math_space(self->atoms);
}

/* Reads a formula inside words. FALSE if its dollar has no partner. */
static gboolean read_inner_formula(Reader *self)
{
    const char *close = self->at + 1;

    while (close < self->end && *close != '$')
        close = partner(self, close) ? partner(self, close) + 1 : token_end(close, self->end);
    if (close == self->end || close == self->at + 1 || !may_nest(self))
        return FALSE;

    Reader inner = inner_reader(self, self->at + 1, close);
    inner.font = CW_FONT_MATH;
    inner.level = MAX(inner.level, CW_MATH_INLINE);
    add_atom(self, CW_ATOM_GROUP, NULL)->fields[CW_FIELD_BODY] = inner.atoms;
    write_latex(self, "$");
    read_math(&inner);
    write_latex(self, "$");
    self->at = close + 1;
    return TRUE;
}

/* The argument of \text and its like. */
static void read_words(Reader *self)
{
    while (self->at < self->end) {
        const CwMathCommand *command = command_at(self, self->at);
        const char *end = self->at + strcspn(self->at, "\\{}$&#%^_~\"`<>|");

        end = MIN(end, self->end);
        if (end > self->at) {
            add_atom(self, CW_ATOM_WORDS, g_strndup(self->at, (gsize)(end - self->at)));
            copy_to(self, end);
        } else if (partner(self, self->at) && may_nest(self)) {
            read_body(self, add_atom(self, CW_ATOM_GROUP, NULL), read_words);
        } else if (command && command->action == CW_MATH_SETS_WORDS &&
                   arguments_end(self, self->at, command)) {
            read_with_arguments(self, command);
        } else if (is_symbol(command) || (command && command->kind == CW_ATOM_KERN)) {
            write_latex(self, "\\ensuremath{");
            read_symbol(self, command);
            write_latex(self, "}");
        } else if (*self->at != '$' || !read_inner_formula(self)) {
            add_fault(self, !command && !strchr("{}$", *self->at));
        }
    }
}

static const char **pair_braces(const char *start, gsize length)
{
    const char **partners = g_new0(const char *, length + 1);
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(gsize));

    for (const char *at = start; *at; at = token_end(at, start + length)) {
        gsize offset = (gsize)(at - start);

        if (*at == '{') {
            g_array_append_val(open, offset);
        } else if (*at == '}' && open->len > 0) {
            partners[g_array_index(open, gsize, open->len - 1)] = at;
            g_array_set_size(open, open->len - 1);
        }
    }
    return partners;
}

CwMath *cw_math_read(const char *typed, gsize length, gboolean is_display)
{
    CwMath *self = g_new(CwMath, 1);
    g_autofree char *text = g_strndup(typed, length);

    for (char *at = text; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';

    g_autofree const char **partners = pair_braces(text, length);
    *self = (CwMath){.atoms = g_ptr_array_new_with_free_func(free_atom),
                     .faults = g_array_new(FALSE, FALSE, sizeof(CwMathFault)),
                     .latex = g_string_new(NULL)};
    read_math(&(Reader){.formula = &(Formula){.math = self, .start = text, .partners = partners},
                        .at = text,
                        .end = text + length,
                        .atoms = self->atoms,
                        .level = is_display ? CW_MATH_DISPLAY : CW_MATH_INLINE});
    return self;
}

void cw_math_free(CwMath *self)
{
    g_ptr_array_unref(self->atoms);
    g_array_unref(self->faults);
    g_string_free(self->latex, TRUE);
    g_free(self);
}
