/* Where the pieces of a page go in front of a class. The words and the stages stand beside the
 * picture if that leaves it larger, and otherwise above and below it. No place depends on the
 * stage.
 */
#pragma once

#include "cw-stage-view.h"

/* Allocates three children of one widget of that size. */
void cw_stage_layout_allocate(GtkWidget *words, CwStageView *stages, GtkWidget *picture, int width,
                              int height);
