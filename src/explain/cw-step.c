#include "cw-step-private.h"

#include "cw-clockwise.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* After so many nested Sᵢ, the next is named by the number of its trunk edge. */
#define MAX_NESTING 4

CwDecomposition *cw_decomposition_new(const CwSubject *subject, gboolean runs)
{
    g_return_val_if_fail(subject && subject->position->count == 1, NULL);

    CwDecomposition self = {.subject = cw_subject_copy(subject),
                            .parts = cw_parts_of_trunk(subject, 0),
                            .steps = g_array_new(FALSE, FALSE, sizeof(CwStep))};

    if (self.parts.ends)
        cw_trunk_decompose(&self, runs);
    else
        cw_blocks_decompose(&self);
    return g_memdup2(&self, sizeof self);
}

void cw_decomposition_free(CwDecomposition *self)
{
    cw_subject_clear(&self->subject);
    cw_parts_clear(&self->parts);
    g_free(self->formula);
    g_array_unref(self->steps);
    g_free(self);
}

CwWorking *cw_decomposition_work(const CwDecomposition *self, CwStep step, CwStore *store,
                                 CwSymbols *symbols)
{
    g_return_val_if_fail(self && store && symbols, NULL);

    if (self->parts.ends)
        return cw_trunk_work(self->subject.position, step, store, symbols);

    g_auto(CwSubject) branch = cw_decomposition_subject(self, step);
    return cw_blocks_work(&branch, store, symbols);
}

char *cw_decomposition_name_part(const CwDecomposition *self, CwStep step)
{
    return self->parts.ends ? cw_parts_name(&self->parts, step.first, step.last, 3)
                            : g_strdup_printf("T_{%s%u}", self->subject.prefix, step.last);
}

char *cw_decomposition_write_sum(const CwDecomposition *self, CwStep step,
                                 const char *(*value)(gpointer data, CwSpan span), gpointer data)
{
    const CwComponent *component = self->subject.position->components[0];
    CwSpan base = step.base;
    guint branches = MAX(base.after, step.inner.last);
    const char *options[2] = {"", ""};

    if (base.last == base.after)
        return NULL;
    /* In a run of edges, a player's best cut is the highest. */
    CW_FOR_EACH_PLAYER (player) {
        guint cut = base.last;

        while (cut > branches && !cw_colour_allows(cw_component_colour(component, cut), player))
            cut--;
        if (cut > branches)
            options[player] =
                cut - 1 > base.after ? value(data, (CwSpan){0, base.after, cut - 1}) : "0";
    }

    GString *text = g_string_new(NULL);
    g_string_printf(text, "\\{%s \\mid %s\\}", options[CW_LEFT], options[CW_RIGHT]);
    if (base.last < step.span.last)
        cw_append_operand(g_string_append(text, " : "),
                          value(data, (CwSpan){0, base.last, step.span.last}));
    return g_string_free(text, FALSE);
}

CwSubject cw_decomposition_subject(const CwDecomposition *self, CwStep step)
{
    g_autofree char *name =
        self->parts.ends ? cw_parts_name(&self->parts, step.first, cw_parts_count(&self->parts), 3)
                         : cw_decomposition_name_part(self, step);
    CwSubject subject = cw_subject_derive(
        &self->subject, cw_position_slice(self->subject.position, step.span), "%s", name);

    subject.skipped = self->parts.ends ? self->parts.skipped + step.first - 1 : 0;
    return subject;
}

CwSubject cw_decomposition_inner(const CwDecomposition *self, CwStep step)
{
    const char *prefix = self->subject.prefix;
    const CwPosition *position = self->subject.position;
    guint nesting = 0;

    for (const char *at = prefix; *at; at++)
        nesting += *at == ',';

    int component = strchr(prefix, ';') ? (int)strcspn(prefix, ";") + 1 : 0;
    g_autofree char *index =
        nesting < MAX_NESTING
            ? g_strdup_printf("%s%u", prefix, self->parts.skipped + step.last)
            : g_strdup_printf("%.*s[%u]", component, prefix,
                              cw_position_number(position, (CwPlace){0, step.part.last}));
    CwSubject inner =
        cw_subject_derive(&self->subject, cw_position_slice(position, step.inner), "S_{%s}", index);

    g_snprintf(inner.prefix, sizeof inner.prefix, "%s,", index);
    return inner;
}

GPtrArray *cw_explain_letters(const CwSubject *subject, const char *text)
{
    static const CwGlossaryEntry COMMON[] = {
        {.sign = "_{1;",
         .sentence =
             N_("A subscript that starts with a number and a semicolon is that of a part of "
                "the component with that number.")},
        {.sign = "\\mid",
         .sentence =
             N_("$\\{a \\mid b\\}$ is a game in which Left can move to $a$, and Right to $b$.")},
        {.sign = "\\parallel",
         .sentence = N_("$G \\parallel 0$ means that whoever moves first wins $G$.")},
        {.sign = "\\varepsilon",
         .sentence = N_(
             "An infinitesimal lies between all negative and all positive numbers, as $\\ast = "
             "\\{0 "
             "\\mid 0\\}$ and ${\\uparrow} = \\{0 \\mid \\ast\\}$ do. Those that are too long to "
             "write "
             "are named $\\varepsilon$ with a number, and defined where they first appear; equal "
             "ones have the same name.")},
        {.sign = "Uparrow",
         .sentence = N_("$\\Uparrow$ is short for ${\\uparrow} + {\\uparrow}$.")},
        {.sign = "Downarrow",
         .sentence = N_("$\\Downarrow$ is short for ${\\downarrow} + {\\downarrow}$.")},
        {.sign = "g_{",
         .sentence = N_("Within one step, or one value that is written in full, $g_{1}$, $g_{2}$ "
                        "and so on are "
                        "short for games that recur in it.")},
        {NULL},
    };
    g_auto(CwSubject) component = cw_subject_component(subject, 0);
    g_autoptr(CwDecomposition) level = cw_decomposition_new(&component, FALSE);
    const CwGlossaryEntry *tables[] = {level->glossary, COMMON};
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);

    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
        for (const CwGlossaryEntry *entry = tables[i]; entry->sign; entry++)
            if (strstr(text, entry->sign))
                g_ptr_array_add(sentences, g_strdup(_(entry->sentence)));
    return sentences;
}
