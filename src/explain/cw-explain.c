#include "cw-explain.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-mirrored.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* A step of more edges may go without its best moves. */
#define MAX_REASONED_EDGES 40U

static void append_tex(GString *text, const char *before, const char *tex, const char *after,
                       CwExplainFlags flags)
{
    g_autofree char *converted =
        flags & CW_EXPLAIN_LATEX ? cw_tex_to_latex(tex) : cw_tex_to_plain(tex);

    g_string_append_printf(text, "%s%s%s", before, converted, after);
}

static void append_line(GString *text, const char *line, CwExplainFlags flags)
{
    gboolean latex = (flags & CW_EXPLAIN_LATEX) != 0;

    if (line)
        append_tex(text, latex ? "" : "    ", line, latex ? "\\par\n" : "\n", flags);
}

static void append_lines(GString *text, const GPtrArray *lines, CwExplainFlags flags)
{
    for (guint i = 0; i < lines->len; i++)
        append_line(text, lines->pdata[i], flags);
}

/* Starts a step with its equation and, unless that is NULL, the name of its rule. */
static void open_step(GString *text, const char *equation, const char *rule, CwExplainFlags flags)
{
    gboolean latex = (flags & CW_EXPLAIN_LATEX) != 0;

    append_tex(text, latex ? "\\noindent " : "", equation, "", flags);
    if (rule)
        append_tex(text, latex ? " \\quad \\emph{" : "    (", rule, latex ? "}" : ")", flags);
    g_string_append(text, latex ? "\n\\begin{quote}\n" : "\n");
}

static void close_step(GString *text, CwExplainFlags flags)
{
    g_string_append(text, flags & CW_EXPLAIN_LATEX ? "\\end{quote}\n" : "");
}

void cw_explain_append_working(GString *text, const CwWorking *working, CwExplainFlags flags)
{
    g_return_if_fail(text && working);

    open_step(text, working->equation, working->rule, flags);
    append_line(text, working->note, flags);
    append_lines(text, working->lines, flags);
    close_step(text, flags);
}

static void append_heading(GString *text, const char *heading, CwExplainFlags flags)
{
    gboolean latex = (flags & CW_EXPLAIN_LATEX) != 0;

    g_string_append(text, text->len ? "\n" : "");
    append_tex(text, latex ? "\\medskip\\noindent\\textbf{" : "", heading,
               latex ? "}\\par\\medskip\n" : "\n\n", flags);
}

/* The working of one position, as it is being written. */
typedef struct {
    CwExplainFlags flags;
    GString *text;
    GString *source;   /* the TeX of all of that, in which the glossary looks for its signs */
    GHashTable *notes; /* those given so far */
    CwSymbols *symbols;
    GArray *defined; /* the symbols so far */
    CwStore *parent;
    CwStore *store; /* a scratch store of `parent`, in which the steps share their work */
} Writer;

static void writer_clear(Writer *self)
{
    g_string_free(self->source, TRUE);
    g_hash_table_unref(self->notes);
    g_array_unref(self->defined);
    g_clear_pointer(&self->store, cw_store_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, writer_clear)

/* The best moves of a step take as long to find as its whole value, so a large step has them only
 * if they are plain: under Clockwise rules, in blue and red. */
static gboolean has_reason(const CwPosition *position)
{
    return position->edges <= MAX_REASONED_EDGES ||
           (cw_position_has_dominoes(position) &&
            cw_component_palette(position->components[0]) == CW_PALETTE_BLUE_RED);
}

/* What the steps before it have left in the store must not count against a step. So one that fails
 * is tried once more, in a new store. */
static CwWorking *work_step(Writer *self, const CwDecomposition *level, CwStep step,
                            const CwSubject *subject, GError **error)
{
    for (gboolean is_fresh = cw_store_get_steps(self->store) == 0;; is_fresh = TRUE) {
        g_autoptr(CwWorking) working =
            cw_decomposition_work(level, step, self->store, self->symbols);

        if (!working->reason && has_reason(subject->position)) {
            working->reason =
                cw_reason_new(subject, self->store, NULL, self->symbols, CW_WORKING_BRIEF);
            cw_reason_forget_games(working->reason);
        }
        if (cw_store_check(self->store, is_fresh ? error : NULL))
            return g_steal_pointer(&working);
        if (is_fresh)
            return NULL;
        cw_store_unref(self->store);
        self->store = cw_store_new_scratch(self->parent);
    }
}

static void say(Writer *self, const char *line)
{
    append_line(self->text, line, self->flags);
    g_string_append(self->source, line);
}

static void say_all(Writer *self, const GPtrArray *lines)
{
    for (guint i = 0; i < lines->len; i++)
        say(self, lines->pdata[i]);
}

static void say_once(Writer *self, const char *note)
{
    if (note && g_hash_table_add(self->notes, (gpointer)note))
        say(self, note);
}

/* The plain reason comes first. The formula follows, unless it has nothing to add. */
static void append_step(Writer *self, const char *name, CwWorking *working)
{
    const CwReason *reason = working->reason;
    gboolean repeats = reason && g_str_equal(reason->equation, working->equation);
    g_autofree char *equation =
        g_strdup_printf("$%s = %s", name, (reason ? reason->equation : working->equation) + 1);

    if (reason && working->is_plain)
        g_ptr_array_set_size(working->lines, 0);
    cw_working_define_symbols(working, self->symbols, self->defined);
    open_step(self->text, equation, reason ? NULL : working->rule, self->flags);
    g_string_append(self->source, equation);
    if (reason) {
        say_all(self, reason->sentences);
        say_once(self, reason->note);
    }
    if (reason && !repeats && !working->is_plain) {
        /* Translators: the name of a rule, and the equation that it gives */
        g_autofree char *again =
            g_strdup_printf(_("%s gives the same: %s"), working->rule, working->equation);

        say(self, again);
    }
    say_once(self, working->note);
    say_all(self, working->lines);
    close_step(self->text, self->flags);
}

/* Appends the decompositions that a subject leads to, and then its own. It recurses no deeper than
 * CW_MAX_EXPLAINED_EDGES. */
static gboolean append_subject(Writer *self, const CwSubject *subject, const char *heading,
                               GError **error)
{
    g_autoptr(CwDecomposition) level =
        cw_decomposition_new(subject, (self->flags & CW_EXPLAIN_RUNS) != 0);

    for (guint k = level->steps->len; k-- > 0;) {
        CwStep step = cw_decomposition_step(level, k);

        if (step.inner.last == step.inner.after)
            continue;

        g_auto(CwSubject) inner = cw_decomposition_inner(level, step);
        g_autofree char *place =
            g_strdup_printf(_("The branches left of edge %u"),
                            cw_position_number(subject->position, (CwPlace){0, step.part.last}));
        if (!append_subject(self, &inner, place, error))
            return FALSE;
    }

    g_autofree char *equation = g_strdup_printf("$%s = %s$", subject->name, level->formula);
    /* Translators: a heading such as “The whole”, and its equation */
    g_autofree char *line = g_strdup_printf(_("%s: %s"), heading, equation);
    append_heading(self->text, line, self->flags);
    g_string_append(self->source, equation);
    for (guint k = 0; k < level->steps->len; k++) {
        CwStep step = cw_decomposition_step(level, k);
        g_auto(CwSubject) found = cw_decomposition_subject(level, step);
        g_autoptr(CwWorking) working = work_step(self, level, step, &found, error);

        if (!working)
            return FALSE;
        append_step(self, found.name, working);
    }
    return TRUE;
}

/* Appends the mirror of a subject, if it has one. Returns what is left to explain. */
static CwSubject append_mirror(Writer *self, const CwSubject *whole)
{
    g_autoptr(GArray) pairs = cw_mirror_pairs_new();
    CwSubject rest = cw_subject_cancel(whole, pairs);

    if (!rest.position)
        return cw_subject_copy(whole);

    g_autofree char *images = cw_subject_write_mirror(whole, pairs);

    open_step(self->text, rest.position->edges > 0 ? "$G = K$" : "$G = 0$", _("A mirror"),
              self->flags);
    say(self, cw_words_mirror());
    say(self, images);
    if (rest.position->edges > 0)
        say(self, _("$K$ is what is left."));
    close_step(self->text, self->flags);
    return rest;
}

static gboolean append_components(Writer *self, const CwSubject *whole, GError **error)
{
    g_auto(CwSubject) rest = append_mirror(self, whole);
    gboolean is_whole = rest.position == whole->position;

    for (guint c = 0; c < rest.position->count; c++) {
        g_auto(CwSubject) component = cw_subject_component(&rest, c);
        g_autofree char *heading = rest.position->count > 1
                                       ? g_strdup_printf(_("Component %u"), c + 1)
                                       : g_strdup(is_whole ? _("The whole") : _("What is left"));

        if ((is_whole || component.position->edges > 0) &&
            !append_subject(self, &component, heading, error))
            return FALSE;
    }
    return TRUE;
}

gboolean cw_explain_check_size(const CwPosition *position, GError **error)
{
    g_return_val_if_fail(position != NULL, FALSE);

    if (position->edges > CW_MAX_EXPLAINED_EDGES)
        cw_fail(error, CW_ERROR_LIMIT, _("The full working has a limit of %u edges"),
                CW_MAX_EXPLAINED_EDGES);
    return position->edges <= CW_MAX_EXPLAINED_EDGES;
}

char *cw_explain(CwPosition *position, CwExplainFlags flags, CwSymbols *symbols, CwStore *store,
                 GError **error)
{
    g_return_val_if_fail(position && symbols && store, NULL);

    g_autoptr(GString) text = g_string_new(NULL);
    g_auto(Writer) self = {.flags = flags,
                           .text = text,
                           .source = g_string_new(NULL),
                           .notes = g_hash_table_new(NULL, NULL),
                           .symbols = symbols,
                           .defined = g_array_new(FALSE, FALSE, sizeof(guint)),
                           .parent = store,
                           .store = cw_store_new_scratch(store)};
    g_auto(CwSubject) whole = cw_subject_of(position);

    if (!cw_position_check_values(position, error) || !cw_explain_check_size(position, error) ||
        !append_components(&self, &whole, error))
        return NULL;
    g_clear_pointer(&self.store, cw_store_unref);

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;
    g_autofree char *formula = cw_write_formula(value, CW_INLINE_LENGTH, symbols);
    g_autofree char *total = g_strdup_printf(_("Value: %s"), formula);
    g_autoptr(GPtrArray) letters =
        cw_explain_letters(&whole, g_string_append(self.source, formula)->str);

    cw_symbols_explain(symbols, formula, self.defined, letters);
    if (letters->len > 0)
        append_heading(text, _("What the letters mean"), flags);
    for (guint i = 0; i < letters->len; i++)
        append_tex(text, "", letters->pdata[i], flags & CW_EXPLAIN_LATEX ? "\\par\n" : "\n", flags);
    append_heading(text, total, flags);
    return g_strchomp(g_string_free(g_steal_pointer(&text), FALSE));
}
