/* The two ways in which a position comes apart: along its trunk, or into branches of blocks. Each
 * fills in a decomposition, but for its name, and works its steps. */
#pragma once

#include "cw-step.h"

void cw_trunk_decompose(CwDecomposition *self, const CwPosition *position, CwSpan span,
                        gboolean runs);
CwWorking *cw_trunk_work(const CwPosition *position, CwStep step, CwStore *store,
                         CwSymbols *symbols);

void cw_blocks_decompose(CwDecomposition *self, const CwPosition *position, CwSpan span);
CwWorking *cw_blocks_work(const CwPosition *position, CwStep step, CwStore *store,
                          CwSymbols *symbols);
