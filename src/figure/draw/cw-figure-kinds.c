/* Each kind of figure, as an equation. */
#include "cw-figure-private.h"

#include "cw-moves.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* A longer result goes on lines of its own. */
#define SHORT_RESULT 50

/* Where the values for the labels of one picture come from. */
typedef struct {
    CwBuilder *builder;
    guint component; /* of the figure's position; G_MAXUINT if the picture shows all of that */
    char owner[16];
} Source;

static const char *write_span(CwSpan span, gpointer data)
{
    const Source *source = data;

    span.component = source->component == G_MAXUINT ? span.component : source->component;
    return cw_builder_span(source->builder, span);
}

/* In a sum, the parts of different trees need different names. */
static CwDrawContext labels_from(Source *source)
{
    const CwBuilder *builder = source->builder;

    if (builder->position->count > 1)
        g_snprintf(source->owner, sizeof source->owner, "%u;", source->component + 1);
    return (CwDrawContext){
        .numbers = builder->figure->numbers,
        .decomposition = builder->figure->decomposition,
        .current = source->component == G_MAXUINT ? G_MAXUINT : 0,
        .owner = source->owner,
        .value =
            builder->figure->value && cw_position_has_values(builder->position) ? write_span : NULL,
        .data = source};
}

static void add_tree(CwBuilder *self, guint component)
{
    CwSpan whole = cw_position_whole(self->position, component);
    g_autoptr(CwPosition) alone = cw_position_slice(self->position, whole);
    Source source = {self, component};
    CwDrawContext labels = labels_from(&source);
    g_autofree char *caption = NULL;

    if (self->position->count > 1 && labels.value)
        caption = g_strdup_printf("G_{%u} = %s", component + 1, cw_builder_span(self, whole));
    else if (self->position->count > 1 && labels.decomposition)
        caption = g_strdup_printf("G_{%u}", component + 1);
    cw_equation_add_picture(self->equation, &(CwPicture){alone, caption, .labels = labels});
}

static void add_winner(CwBuilder *self)
{
    static const char *const SENTENCES[] = {
        ['L'] = N_("Under misère play, Left wins whoever starts."),
        ['R'] = N_("Under misère play, Right wins whoever starts."),
        ['N'] = N_("Under misère play, the first player wins."),
        ['P'] = N_("Under misère play, the second player wins."),
    };
    const char *sentence = SENTENCES[(guchar)*cw_builder_total(self)];

    if (sentence)
        cw_equation_add_text(self->equation, CW_STYLE_LABEL, _(sentence));
}

/* If the table needs a symbol for the total, the legend writes it out, and once is enough. */
static const char *write_total(CwBuilder *self)
{
    g_autoptr(GArray) symbols = g_array_new(FALSE, FALSE, sizeof(guint));
    gboolean is_in_table = self->figure->decomposition &&
                           cw_figure_info(self->figure->kind)->trees &&
                           self->position->count == 1 && cw_position_has_dominoes(self->position);
    const char *label =
        is_in_table ? cw_builder_span(self, cw_position_whole(self->position, 0)) : "";

    cw_symbols_find(label, symbols);
    return symbols->len > 0 ? label : cw_builder_total(self);
}

void cw_builder_add_position(CwBuilder *self)
{
    const CwFigureInfo *kind = cw_figure_info(self->figure->kind);
    CwPosition *position = self->position;
    gboolean has_dominoes = kind->dominoes && (!kind->trees || position->edges > 0);
    /* The total takes the first symbol, if it needs one. */
    g_autofree char *total = self->figure->value && cw_position_has_values(position)
                                 ? g_strdup_printf("$G = %s$", write_total(self))
                                 : NULL;

    /* Graphs keep their places on one ground, but trees may wrap onto several lines. */
    if (cw_position_has_graphs(position))
        cw_equation_add_picture(
            self->equation,
            &(CwPicture){position, .labels = labels_from(&(Source){self, G_MAXUINT})});
    else
        for (guint c = 0; c < position->count && kind->trees; c++)
            add_tree(self, c);
    cw_equation_break(self->equation, 18);
    for (guint c = 0; c < position->count && has_dominoes; c++)
        cw_equation_add_dominoes(self->equation, position, c, labels_from(&(Source){self, c}));
    cw_equation_break(self->equation, 6);
    if (total)
        cw_equation_add_text(self->equation, self->result_style, total);
    else if (self->figure->value)
        add_winner(self);
    if (self->figure->decomposition && position->count > 1 && cw_position_has_dominoes(position))
        cw_equation_add_text(self->equation, CW_STYLE_LABEL,
                             _("$M_{c;i}$ is part $i$ of $G_{c}$."));
}

static void add_result(CwBuilder *self, const char *total)
{
    g_autofree char *result = g_strconcat("= ", total, NULL);
    g_autofree char *lines = g_strconcat("$", result, "$", NULL);

    if (total && strlen(total) <= SHORT_RESULT)
        cw_equation_add_symbol(self->equation, result);
    else if (total)
        cw_equation_add_text(self->equation, CW_STYLE_LABEL, lines);
}

static char *write_caption(CwBuilder *self, CwStep step)
{
    if (self->figure->value)
        return cw_write_literal_form(
            cw_component_colour(self->position->components[step.part.component], step.part.last),
            cw_builder_span(self, step.inner));
    return self->position->count > 1
               ? g_strdup_printf("M_{%u;%u}", step.part.component + 1, step.last)
               : g_strdup_printf("M_{%u}", step.last);
}

static void add_parts(CwBuilder *self, guint component)
{
    g_autoptr(CwDecomposition) level =
        cw_decomposition_new(self->position, cw_position_whole(self->position, component), FALSE);
    guint count = level->steps->len;
    guint open = 0;

    if (count == 0)
        cw_equation_add_symbol(self->equation, self->figure->value ? "0" : "\\emptyset");
    /* The steps go from the top down, and the parts are written from the ground up. */
    for (guint k = count; k-- > 0;) {
        CwStep step = cw_decomposition_step(level, k);
        g_autoptr(CwPosition) part = cw_position_slice(self->position, step.part);
        g_autofree char *caption = write_caption(self, step);

        if (k > 0 && (k + 1 < count || self->position->count > 1)) {
            cw_equation_add_symbol(self->equation, "(");
            open++;
        }
        cw_equation_add_picture(self->equation, &(CwPicture){part, caption, TRUE});
        if (k > 0)
            cw_equation_add_symbol(self->equation, ":");
    }
    while (open-- > 0)
        cw_equation_add_symbol(self->equation, ")");
}

void cw_builder_add_decomposition(CwBuilder *self)
{
    const char *total = self->figure->value ? cw_builder_total(self) : NULL;

    cw_equation_add_picture(self->equation, &(CwPicture){self->position, NULL, TRUE});
    for (guint c = 0; c < self->position->count; c++) {
        cw_equation_add_symbol(self->equation, c > 0 ? "+" : "=");
        add_parts(self, c);
    }
    add_result(self, total);
}

void cw_builder_add_options(CwBuilder *self)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->position);
    CwPosition *before = cw_position_has_graphs(self->position) ? self->position : NULL;
    const char *total = self->figure->value ? cw_builder_total(self) : NULL;

    cw_equation_add_picture(self->equation, &(CwPicture){self->position, NULL, TRUE});
    cw_equation_add_symbol(self->equation, "=");
    CW_FOR_EACH_PLAYER (player) {
        cw_equation_add_symbol(self->equation, player == CW_LEFT ? "{" : "|");
        for (guint i = 0; i < moves->of[player]->len; i++) {
            CwPlace move = cw_moves_at(moves, player, i)->place;
            g_autoptr(CwPosition) option = cw_position_cut(self->position, move);

            if (i > 0)
                cw_equation_add_symbol(self->equation, ",");
            cw_equation_add_picture(
                self->equation,
                &(CwPicture){option, total ? cw_builder_option(self, move) : NULL, TRUE, before});
        }
    }
    cw_equation_add_symbol(self->equation, "}");
    if (total && !cw_position_has_values(self->position)) {
        add_winner(self);
        cw_equation_add_text(
            self->equation, CW_STYLE_LABEL,
            _("Each option is won by Left ($L$), Right ($R$), the next player ($N$) "
              "or the previous one ($P$)."));
    } else {
        add_result(self, total);
    }
}

void cw_builder_add_normalization(CwBuilder *self)
{
    for (guint c = 0; c < self->position->count; c++)
        cw_equation_add_normalization(self->equation, self->position, c, self->figure->numbers);
}
