#include "cw-breakdown-content.h"

#include "cw-words.h"

static void add_subject(CwContentBuilder *self, const CwBreakdown *breakdown, CwBreakdownLook look)
{
    CwPosition *position = breakdown->subject.position;
    gboolean has_moves = breakdown->kind == CW_BREAKDOWN_MOVES;
    gboolean has_winner = look.values && breakdown->outcome != CW_OUTCOME_UNKNOWN;
    CwPicture picture = {
        .position = cw_breakdown_can_picture(position) ? position : NULL,
        .before = breakdown->before,
        .parts = !has_moves || look.annotates ? &breakdown->parts : NULL,
        .mirror = breakdown->mirror,
        .numbers = (has_moves || breakdown->mirror) && look.annotates,
        .name = cw_content_keep_text(self, cw_subject_write_name(&breakdown->subject)),
        .verdict = has_winner ? cw_words_winner(breakdown->outcome) : NULL,
    };

    cw_content_add_item(self, (CwEquationItem){.picture = picture});
}

static void add_term(CwContentBuilder *self, const CwBreakdown *breakdown, guint index,
                     CwBreakdownLook look)
{
    const CwTerm *term = cw_breakdown_term(breakdown, index);
    CwPicture picture = {
        .position = term->position, .part = term->part, .value = look.values ? term->value : NULL};

    if (breakdown->kind == CW_BREAKDOWN_MOVES)
        picture.before = cw_breakdown_shape(breakdown);
    else
        picture.name = term->name;
    if (breakdown->kind == CW_BREAKDOWN_MOVES && look.annotates) {
        picture.move = term->name;
        picture.value_colour = term->player == CW_LEFT ? CW_BLUE : CW_RED;
    }
    if (look.values && (look.annotates || !term->is_dropped)) {
        picture.verdict = term->mark;
        picture.remark = term->cause;
        picture.is_faded = term->is_dropped;
    }
    cw_content_add_item(self, (CwEquationItem){.picture = picture});
}

static void add_parts(CwContentBuilder *self, const CwBreakdown *breakdown, CwBreakdownLook look)
{
    guint count = breakdown->terms->len;
    gboolean nests = breakdown->kind == CW_BREAKDOWN_TRUNK;

    for (guint i = 0; i < count; i++) {
        if (i > 0)
            cw_content_add_symbol(self, breakdown->kind == CW_BREAKDOWN_SUM ? "+" : ":");
        if (nests && i > 0 && i + 1 < count)
            cw_content_add_symbol(self, "(");
        add_term(self, breakdown, i, look);
    }
    for (guint i = 2; nests && i < count; i++)
        cw_content_add_symbol(self, ")");
}

static void add_moves(CwContentBuilder *self, const CwBreakdown *breakdown, CwBreakdownLook look)
{
    guint i = 0;

    CW_FOR_EACH_PLAYER (player) {
        cw_content_add_symbol(self, player == CW_LEFT ? "{" : "|");
        for (guint first = i;
             i < breakdown->terms->len && cw_breakdown_term(breakdown, i)->player == player; i++) {
            if (i > first)
                cw_content_add_symbol(self, ",");
            add_term(self, breakdown, i, look);
        }
    }
    cw_content_add_symbol(self, "}");
}

void cw_content_add_breakdown(CwContentBuilder *self, CwBreakdown *breakdown, CwBreakdownLook look)
{
    cw_content_keep(self, cw_breakdown_ref(breakdown), (GDestroyNotify)cw_breakdown_unref);
    add_subject(self, breakdown, look);
    cw_content_add_symbol(self, "=");
    (breakdown->kind == CW_BREAKDOWN_MOVES ? add_moves : add_parts)(self, breakdown, look);
    cw_content_end_equation(self, look.values ? breakdown->value : NULL, look.as_dominoes);
}
