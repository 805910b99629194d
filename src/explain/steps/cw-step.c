#include "cw-step.h"

#include "cw-clockwise.h"

#include <glib/gi18n.h>

const CwMethod *cw_method_for(const CwPosition *position)
{
    g_return_val_if_fail(position != NULL, NULL);

    if (cw_position_has_dominoes(position))
        return &cw_trunk_method;
    if (cw_position_has_graphs(position))
        return &cw_block_method;
    return position->rules.set->colon_principle ? &cw_colon_method : &cw_options_method;
}

char *cw_method_name_stage(const CwMethod *self, const char *prefix, CwStep stage)
{
    return stage.first == stage.last
               ? g_strdup_printf("$%s_{%s%u}$", self->letter, prefix, stage.last)
               : g_strdup_printf("$%s_{%s%u}$–$%s_{%s%u}$", self->letter, prefix, stage.first,
                                 self->letter, prefix, stage.last);
}

GPtrArray *cw_method_letters(const CwMethod *self)
{
    static const char *const SENTENCES[] = {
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

    for (const char *const *own = self->letters; *own; own++)
        g_ptr_array_add(letters, _(*own));
    for (gsize i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
        g_ptr_array_add(letters, _(SENTENCES[i]));
    return letters;
}
