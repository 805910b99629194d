/* A breakdown as an equation of pictures. */
#pragma once

#include "cw-breakdown.h"
#include "cw-content.h"

/* What the equation shows. */
typedef struct {
    gboolean values, as_dominoes;
    gboolean annotates; /* options have the numbers of their cuts, and their marks */
} CwBreakdownLook;

/* Adds the equation. Its first picture is the subject, and the others are the terms in order. */
void cw_content_add_breakdown(CwContentBuilder *self, CwBreakdown *breakdown, CwBreakdownLook look);
