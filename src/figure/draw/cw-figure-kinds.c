/* The figures that show a position as it stands, and the table of its normalization. */
#include "cw-figure-private.h"

#include <glib/gi18n.h>

/* In a sum of more trees, the labels of the parts go without their names. */
#define MAX_NAMED_TREES 3U

/* Where the values for the labels of one picture come from. */
typedef struct {
    CwBuilder *builder;
    guint component; /* of the figure's position; G_MAXUINT if the picture shows all of that */
} Source;

static const char *write_span(CwSpan span, gpointer data)
{
    const Source *source = data;

    span.component = source->component == G_MAXUINT ? span.component : source->component;
    return cw_builder_span(source->builder, span);
}

static gboolean is_terse(const CwBuilder *self)
{
    return self->position->count > MAX_NAMED_TREES && self->figure->value &&
           cw_figure_info(self->figure->kind)->trees;
}

static CwDrawContext labels_from(Source *source, const CwParts *parts)
{
    const CwBuilder *builder = source->builder;

    return (CwDrawContext){
        .numbers = builder->figure->numbers,
        .decomposition = builder->figure->decomposition,
        .current = G_MAXUINT,
        .parts = builder->figure->decomposition ? parts : NULL,
        .is_terse = is_terse(builder),
        .value =
            builder->figure->value && cw_position_has_values(builder->position) ? write_span : NULL,
        .data = source};
}

static void add_tree(CwBuilder *self, const CwSubject *whole, guint component)
{
    g_auto(CwSubject) alone = cw_subject_component(whole, component);
    g_auto(CwParts) parts = cw_parts_of_trunk(&alone, 0);
    Source source = {self, component};
    CwDrawContext labels = labels_from(&source, &parts);
    gboolean is_named =
        self->position->count > 1 && (labels.value || labels.decomposition || self->figure->names);
    const char *value =
        is_named ? cw_context_value(&labels, cw_position_whole(alone.position, 0)) : NULL;
    g_autofree char *caption =
        is_named ? g_strdup_printf("$%s%s%s$", alone.name, value ? " = " : "", value ? value : "")
                 : NULL;

    cw_equation_add_picture(
        self->equation,
        &(CwPicture){alone.position, {{caption, CW_STYLE_LABEL}}, .labels = labels});
}

static void add_dominoes(CwBuilder *self, const CwSubject *whole, guint component)
{
    g_auto(CwParts) parts = cw_parts_of_trunk(whole, component);

    cw_equation_add_dominoes(self->equation, self->position, component,
                             labels_from(&(Source){self, component}, &parts));
}

static void add_winner(CwBuilder *self)
{
    static const char *const SENTENCES[] = {
        ['L'] = N_("Under misère play, Left wins whoever starts."),
        ['R'] = N_("Under misère play, Right wins whoever starts."),
        ['N'] = N_("Under misère play, the first player wins."),
        ['P'] = N_("Under misère play, the second player wins."),
    };
    const char *outcome = cw_builder_total(self);

    if (outcome)
        cw_equation_add_text(self->equation, CW_STYLE_LABEL, _(SENTENCES[(guchar)*outcome]));
}

void cw_builder_add_position(CwBuilder *self)
{
    const CwFigureInfo *kind = cw_figure_info(self->figure->kind);
    CwPosition *position = self->position;
    gboolean has_dominoes = kind->dominoes && (!kind->trees || position->edges > 0);
    g_auto(CwSubject) whole = cw_subject_of(position);
    gboolean has_value = self->figure->value && cw_position_has_values(position);
    /* The total takes the first symbol, if it needs one. */
    const char *value = has_value ? cw_builder_total(self) : NULL;
    g_autofree char *total = value ? g_strdup_printf("$G = %s$", value) : NULL;

    /* Graphs keep their places on one ground, but trees may wrap onto several lines. */
    if (cw_position_has_graphs(position))
        cw_equation_add_picture(
            self->equation,
            &(CwPicture){position, .labels = labels_from(&(Source){self, G_MAXUINT}, NULL)});
    else
        for (guint c = 0; c < position->count && kind->trees; c++)
            add_tree(self, &whole, c);
    cw_equation_break(self->equation, 18);
    for (guint c = 0; c < position->count && has_dominoes; c++)
        add_dominoes(self, &whole, c);
    cw_equation_break(self->equation, 6);
    if (total)
        cw_equation_add_text(self->equation, self->result_style, total);
    else if (self->figure->value && !has_value)
        add_winner(self);
    if (self->figure->decomposition && position->count > 1 && cw_position_has_dominoes(position) &&
        !is_terse(self))
        cw_equation_add_text(self->equation, CW_STYLE_CAPTION,
                             _("$M_{c;i}$ is part $i$ of $G_{c}$."));
}

void cw_builder_add_normalization(CwBuilder *self)
{
    for (guint c = 0; c < self->position->count; c++)
        cw_equation_add_normalization(self->equation, self->position, c, self->figure->numbers);
}
