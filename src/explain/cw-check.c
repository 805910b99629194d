#include "cw-check.h"

#include "cw-clockwise.h"
#include "cw-forest.h"
#include "cw-number.h"
#include "cw-realize.h"
#include "cw-string.h"
#include "cw-value.h"
#include "cw-working.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* Copies of a position are set against single edges only up to so many edges in all. */
#define MAX_COPIED_EDGES 24U

static void add_copy(GPtrArray *components, const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++)
        if (cw_position_length(position, c) > 0)
            g_ptr_array_add(components, cw_component_ref(position->components[c]));
}

/* For a value k/2ʲ, sets 2ʲ copies against k single edges, each of which is plainly one move.
 * Returns the claim, or NULL if that takes too many edges. */
static char *set_against_edges(GPtrArray *components, const CwPosition *position,
                               const CwGame *value, const char *formula)
{
    if (!cw_game_is_number(value) || cw_number_birthday(value->value) > MAX_COPIED_EDGES)
        return NULL;

    guint64 copies = mpz_get_ui(mpq_denref(value->value));
    guint edges = (guint)mpz_get_ui(mpq_numref(value->value));

    if (edges == 0)
        return g_strdup(_("The claim is that this position is worth $0$."));
    if (copies * position->edges + edges > MAX_COPIED_EDGES)
        return NULL;
    for (guint i = 1; i < copies; i++)
        add_copy(components, position);
    for (guint i = 0; i < edges; i++)
        g_ptr_array_add(components, cw_tree_new_string(mpq_sgn(value->value) > 0 ? "-" : "+", 0));

    g_autofree char *sum = g_strdup_printf(
        "$%u \\cdot %s%.*s%s %c %u = 0$", (guint)copies, mpq_sgn(value->value) < 0 ? "(" : "",
        (int)strlen(formula) - 2, formula + 1, mpq_sgn(value->value) < 0 ? ")" : "",
        mpq_sgn(value->value) > 0 ? '-' : '+', edges);
    return copies > 1 ? g_strdup_printf(_("The claim is that each copy of the position is worth "
                                          "%s. A single edge is one move, so that makes %s."),
                                        formula, sum)
                      : g_strdup_printf(_("The claim is that the position is worth %s. Beside it "
                                          "stand as many moves for the other player."),
                                        formula);
}

/* Sets the position against a string or a tree of the opposite value. NULL if none is found. */
static char *set_against_tree(GPtrArray *components, const CwPosition *position, CwGame *value,
                              const char *formula)
{
    gboolean is_possible = cw_game_is_plain(value) ? cw_position_has_free_strings(position)
                                                   : cw_position_has_dominoes(position);
    g_autoptr(CwTree) tree = is_possible ? cw_realize(value) : NULL;

    if (!tree)
        return NULL;
    g_ptr_array_add(components, cw_tree_class.negative(cw_tree_as_component(tree)));
    return g_strdup_printf(_("The claim is that the position is worth %s. The last component is "
                             "worth the negative of that."),
                           formula);
}

CwCheck *cw_check_new(CwPosition *position, CwStore *store, GError **error)
{
    g_return_val_if_fail(position && store, NULL);

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;

    g_autofree char *formula = cw_write_formula(value, CW_WORKING_BRIEF, NULL);
    g_autoptr(GPtrArray) components = cw_components_new();
    CwCheck self = {NULL};

    add_copy(components, position);
    self.claim = set_against_edges(components, position, value, formula);
    if (!self.claim)
        self.claim = set_against_tree(components, position, value, formula);
    if (!self.claim) {
        for (guint c = 0; c < position->count; c++)
            g_ptr_array_add(components,
                            position->components[c]->klass->negative(position->components[c]));
        self.claim = g_strdup(_("No simpler position with this value was found, so it stands "
                                "beside its own negative."));
    }
    self.position = cw_position_new_from_array(position->rules, components);
    if (cw_position_check_size(self.position->edges, self.position->count, error))
        return g_memdup2(&self, sizeof self);
    cw_check_free(g_memdup2(&self, sizeof self));
    return NULL;
}

void cw_check_free(CwCheck *self)
{
    cw_position_unref(self->position);
    g_free(self->claim);
    g_free(self);
}
