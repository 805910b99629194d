/* A stroke on a tree, or the drag of a branch, and the picture of what it would give. */
#pragma once

#include "cw-draw.h"
#include "cw-layout-change.h"

typedef struct {
    CwGrowth growth;
    CwPoint foot; /* the vertex that the edges are to stand on */
    CwPoint tip;  /* the pointer */
    CwPoint grip; /* where a branch was picked up */
} CwPlan;

typedef struct {
    CwSpan placed;     /* the edges that have been grown or moved */
    CwPin pin;         /* the foot */
    CwLayout *settled; /* the new position, as it will be laid out */
    CwLayout *held;    /* the same, with the placed edges in the hand, and the rest as it was */
} CwProspect;

CwProspect cw_plan_foresee(const CwPlan *self, const CwLayout *layout);

void cw_prospect_clear(CwProspect *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwProspect, cw_prospect_clear)

/* A ghost of the placed edges where they will settle. During a drag also one of the edges that make
 * way for them, and the placed edges in the hand. */
void cw_prospect_draw(const CwProspect *self, CwScene *scene, const CwDrawContext *context,
                      gboolean is_dragged);
