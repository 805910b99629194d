#include "cw-step-private.h"

#include "cw-clockwise.h"
#include <glib/gi18n.h>

CwDecomposition *cw_decomposition_new(const CwPosition *position, CwSpan span, gboolean runs)
{
    g_return_val_if_fail(position != NULL, NULL);

    CwDecomposition *self = g_new0(CwDecomposition, 1);

    self->steps = g_array_new(FALSE, FALSE, sizeof(CwStep));
    if (cw_position_has_dominoes(position))
        cw_trunk_decompose(self, position, span, runs);
    else
        cw_blocks_decompose(self, position, span);
    if (*self->prefix) /* without its last comma */
        self->name = g_strdup_printf("S_{%.*s}", (int)strlen(self->prefix) - 1, self->prefix);
    else
        self->name =
            position->count > 1 ? g_strdup_printf("G_{%u}", span.component + 1) : g_strdup("G");
    return self;
}

void cw_decomposition_free(CwDecomposition *self)
{
    g_free(self->prefix);
    g_free(self->name);
    g_free(self->formula);
    g_array_unref(self->steps);
    g_free(self);
}

CwWorking *cw_step_work(const CwPosition *position, CwStep step, CwStore *store, CwSymbols *symbols)
{
    return (cw_position_has_dominoes(position) ? cw_trunk_work : cw_blocks_work)(position, step,
                                                                                 store, symbols);
}

char *cw_decomposition_name_step(const CwDecomposition *self, CwStep step)
{
    return step.first == step.last
               ? g_strdup_printf("$%s_{%s%u}$", self->letter, self->prefix, step.last)
               : g_strdup_printf("$%s_{%s%u}$–$%s_{%s%u}$", self->letter, self->prefix, step.first,
                                 self->letter, self->prefix, step.last);
}

GPtrArray *cw_decomposition_glossary(const CwDecomposition *self)
{
    static const char *const SENTENCES[] = {
        N_("$\\{a \\mid b\\}$ is a game in which Left can move to $a$, and Right to $b$."),
        N_("$G \\parallel 0$ means that whoever moves first wins $G$."),
        N_("An infinitesimal lies between all negative and all positive numbers, as $\\ast = \\{0 "
           "\\mid 0\\}$ and $\\uparrow = \\{0 \\mid \\ast\\}$ do. Those that are too long to write "
           "are named $\\varepsilon$ with a number, and defined where they first appear; equal "
           "ones "
           "have the same name."),
        N_("Within one step, or one value that is written in full, $g_{1}$, $g_{2}$ and so on are "
           "short for games that recur in it."),
    };
    GPtrArray *letters = g_ptr_array_new();

    for (const char *const *own = self->glossary; *own; own++)
        g_ptr_array_add(letters, _(*own));
    for (gsize i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
        g_ptr_array_add(letters, _(SENTENCES[i]));
    return letters;
}
