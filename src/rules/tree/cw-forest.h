/* A position as its trees, for what draws, edits and writes them. Each result keeps its rules. */
#pragma once

#include "cw-position.h"
#include "cw-tree-edits.h"

static inline CwTree *cw_position_tree(const CwPosition *self, guint component)
{
    return cw_tree_cast(self->components[component]);
}

static inline gboolean cw_position_is_tree(const CwPosition *self, guint component)
{
    return self->components[component]->klass == &cw_tree_class;
}

/* cw_position_splice() for a tree. */
static inline CwPosition *cw_position_splice_tree(const CwPosition *self, guint at, guint removed,
                                                  CwTree *added)
{
    return cw_position_splice(self, at, removed, cw_tree_as_component(added));
}

/* Takes `tree`, and puts it in place of a component. A tree without edges is left out. */
CwPosition *cw_position_with_tree(const CwPosition *self, guint component, CwTree *tree);

CwPosition *cw_position_normalize(const CwPosition *self);
gboolean cw_position_is_normal(const CwPosition *self);

/* Whether every component is a single path. */
gboolean cw_position_is_strings(const CwPosition *self);

/* What is put into a slot of a component: a new string or, if `moved` is an edge, the branch that
 * starts with it. With `is_new`, the string is a new component, put before that one. */
typedef struct {
    guint component;
    gboolean is_new;
    CwSlot slot;
    CwColour colour;
    guint count;
    CwPlace moved;
} CwGrowth;

/* `placed` gets where those edges are in the new position. */
CwPosition *cw_growth_apply(const CwGrowth *self, const CwPosition *position, CwSpan *placed);
