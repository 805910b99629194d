/* The figures that are breakdowns of an explanation: the decomposition, the options and the
 * working. */
#include "cw-figure-private.h"

#include "cw-breakdown-content.h"

/* A value has as much room as `brief` gives it, but that of the whole position always has more. */
static CwBreakdown *evaluate(const CwFigureMaker *self, const CwBreakdown *breakdown, gsize brief)
{
    gboolean is_whole = breakdown->subject.position->edges == self->position->edges;
    CwBreakdown *evaluated = cw_breakdown_evaluate(
        breakdown, (CwBreakdownWork){.store = self->store,
                                     .cache = self->cache,
                                     .symbols = self->symbols,
                                     .brief = is_whole ? CW_TOTAL_BRIEF : brief,
                                     .with_sentences = self->figure.sentences});

    cw_content_omit(self->content, cw_omission_for(evaluated->error));
    return evaluated;
}

/* The item of a list gets a line of its own. */
static void say(GString *paragraph, const char *sentence)
{
    if (!sentence)
        return;

    const char *end = strrchr(paragraph->str, '\n');
    gboolean breaks =
        g_str_has_prefix(sentence, CW_BULLET) || (end && g_str_has_prefix(end + 1, CW_BULLET));

    if (paragraph->len > 0)
        g_string_append_c(paragraph, breaks ? '\n' : ' ');
    g_string_append(paragraph, sentence);
}

/* `sentence` is static, or NULL. */
static void say_once(const CwFigureMaker *self, GString *paragraph, const char *sentence)
{
    if (sentence && g_hash_table_add(self->said, (gpointer)sentence))
        say(paragraph, sentence);
}

/* What the Explain view says of an evaluated breakdown. */
static void add_sentences(const CwFigureMaker *self, const CwBreakdown *breakdown)
{
    const CwReason *reason = breakdown->reason;
    g_autoptr(GString) paragraph = g_string_new(NULL);

    say(paragraph, breakdown->origin);
    say_once(self, paragraph, cw_breakdown_rule(breakdown));
    for (guint i = 0; reason && i < reason->sentences->len; i++)
        say(paragraph, reason->sentences->pdata[i]);
    for (guint i = 0; reason && i < reason->verdict->len; i++)
        say(paragraph, reason->verdict->pdata[i]);
    say_once(self, paragraph, reason ? reason->note : NULL);
    if (paragraph->len > 0)
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_PROSE, paragraph->str);
}

static void add_breakdown(const CwFigureMaker *self, CwBreakdown *breakdown)
{
    const CwFigure *figure = &self->figure;
    g_autoptr(CwBreakdown) shown =
        figure->value ? evaluate(self, breakdown, CW_VALUE_BRIEF) : cw_breakdown_ref(breakdown);

    if (breakdown->title && !*breakdown->subject.name && figure->breakdowns)
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_REMARK, breakdown->title);
    cw_content_add_breakdown(self->content, shown,
                             (CwBreakdownLook){.values = figure->value,
                                               .as_dominoes = figure->as_dominoes,
                                               .annotates = figure->kind == CW_FIGURE_WORKING});
    if (figure->sentences)
        add_sentences(self, shown);
}

/* The steps of a trunk, as one formula each. Sentences speak of a step's options, so with them each
 * step is pictured. */
static void add_steps(const CwFigureMaker *self, const CwBreakdown *breakdown)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint k = 0; k < cw_breakdown_count_steps(breakdown); k++) {
        if (cw_breakdown_step(breakdown, k).kind == CW_LINK_TERM)
            continue;

        g_autoptr(CwBreakdown) opened =
            cw_breakdown_open(breakdown, cw_breakdown_step(breakdown, k));

        if (self->figure.sentences) {
            add_breakdown(self, opened);
            continue;
        }

        g_autoptr(CwBreakdown) step = evaluate(self, opened, CW_WORKING_BRIEF);
        if (step->reason)
            g_string_append_printf(text, "$%s = %s\n", step->subject.name,
                                   step->reason->equation + 1);
    }
    cw_content_add_paragraph(self->content, CW_PARAGRAPH_STEPS, text->str);
}

/* Adds a breakdown, and then the breakdowns of its parts, `depth` levels down. A part that is one
 * edge needs no breakdown. */
static void add_nested(const CwFigureMaker *self, CwBreakdown *breakdown, guint depth)
{
    gboolean is_working = self->figure.kind == CW_FIGURE_WORKING;

    add_breakdown(self, breakdown);
    if (is_working && self->figure.value && breakdown->kind == CW_BREAKDOWN_TRUNK)
        add_steps(self, breakdown);
    for (guint i = 0; depth > 0 && breakdown->kind != CW_BREAKDOWN_MOVES && i < breakdown->count;
         i++) {
        g_autoptr(CwBreakdown) part =
            cw_breakdown_open(breakdown, (CwLink){.kind = CW_LINK_TERM, .index = i});

        if (part->kind != CW_BREAKDOWN_MOVES || (is_working && part->subject.position->edges > 1))
            add_nested(self, part, depth - 1);
    }
}

void cw_figure_add_breakdowns(const CwFigureMaker *self)
{
    const CwFigure *figure = &self->figure;

    if (figure->breakdowns) {
        for (guint i = 0; i < figure->breakdowns->len; i++)
            add_breakdown(self, figure->breakdowns->pdata[i]);
        return;
    }

    g_autoptr(CwBreakdown) first =
        cw_breakdown_new(self->position, figure->kind == CW_FIGURE_OPTIONS, FALSE);
    add_nested(self, first,
               figure->kind == CW_FIGURE_WORKING ? G_MAXUINT : first->kind == CW_BREAKDOWN_SUM);
}
