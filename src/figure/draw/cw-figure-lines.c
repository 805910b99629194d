/* The figures that are lines of an explanation: the decomposition, the options and the working. */
#include "cw-figure-private.h"

typedef struct {
    CwBuilder *builder;
    guint count; /* of the lines so far */
} Walk;

static void add_line(Walk *self, const CwLine *line)
{
    const CwFigure *figure = self->builder->figure;

    if (line->title && !*line->subject.name && figure->lines)
        cw_equation_add_text(self->builder->equation, CW_STYLE_CAPTION, line->title);
    cw_equation_add_line(
        self->builder->equation, cw_builder_evaluate(self->builder, self->count++, line),
        (CwLineLook){figure->value, figure->as_dominoes, figure->kind == CW_FIGURE_WORKING});
}

/* The steps of a trunk, as one formula each. */
static void add_steps(Walk *self, const CwLine *line)
{
    for (guint k = 0; k < cw_line_count_steps(line); k++) {
        g_autoptr(CwLine) step = cw_line_open(line, cw_line_step(line, k));
        const CwReason *reason = cw_builder_evaluate(self->builder, self->count++, step)->reason;
        g_autofree char *text =
            reason ? g_strdup_printf("$%s = %s", step->subject.name, reason->equation + 1) : NULL;

        if (text)
            cw_equation_add_text(self->builder->equation, CW_STYLE_PART_LABEL, text);
    }
    cw_equation_add_gap(self->builder->equation, 24);
}

/* Adds a line, and then the lines of its parts, `depth` levels down. A part that is one edge needs
 * no line. */
static void add_nested(Walk *self, const CwLine *line, guint depth)
{
    const CwFigure *figure = self->builder->figure;
    gboolean is_working = figure->kind == CW_FIGURE_WORKING;

    add_line(self, line);
    if (is_working && figure->value && line->kind == CW_LINE_TRUNK)
        add_steps(self, line);
    for (guint i = 0; depth > 0 && line->kind != CW_LINE_MOVES && i < line->count; i++) {
        g_autoptr(CwLine) part = cw_line_open(line, (CwLink){CW_LINK_TERM, i});

        if (part->kind != CW_LINE_MOVES || (is_working && part->subject.position->edges > 1))
            add_nested(self, part, depth - 1);
    }
}

void cw_builder_add_lines(CwBuilder *self)
{
    const CwFigure *figure = self->figure;
    Walk walk = {self};

    if (figure->lines) {
        for (guint i = 0; i < figure->lines->len; i++)
            add_line(&walk, figure->lines->pdata[i]);
        return;
    }

    g_autoptr(CwLine) first = cw_line_new(self->position, figure->kind == CW_FIGURE_OPTIONS, FALSE);
    add_nested(&walk, first,
               figure->kind == CW_FIGURE_WORKING ? G_MAXUINT : first->kind == CW_LINE_SUM);
}
