/* The two ways in which a component comes apart: along its trunk, or into branches of blocks. Each
 * fills in a decomposition that has its subject and parts, and works its steps. */
#pragma once

#include "cw-step.h"

void cw_trunk_decompose(CwDecomposition *self, gboolean runs);
CwWorking *cw_trunk_work(const CwPosition *position, CwStep step, CwStore *store,
                         CwSymbols *symbols);

void cw_blocks_decompose(CwDecomposition *self);
CwWorking *cw_blocks_work(const CwSubject *subject, CwStore *store, CwSymbols *symbols);
