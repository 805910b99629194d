#include "cw-figure-private.h"

#include "cw-limits.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* The longest value, in ASCII characters, that the last line of a figure writes out. */
#define TOTAL_BRIEF 160

struct CwFigureMaker {
    CwPosition *position;
    CwStore *store;
    CwPainter *ruler;
    CwSymbols *symbols;
    CwCache *cache;
    GPtrArray *lines;   /* those that have been evaluated */
    GHashTable *values; /* a description → TeX, or NULL past the budget */
    gboolean lacks_values;
};

const CwFigureInfo *cw_figure_info(CwFigureKind kind)
{
    static const CwFigureInfo KINDS[CW_N_FIGURES] = {
        [CW_FIGURE_BOTH] = {"both", N_("Tree and dominoes"), TRUE, TRUE, TRUE, .trees = TRUE,
                            .dominoes = TRUE, .needs_dominoes = TRUE},
        [CW_FIGURE_TREE] = {"tree", N_("Drawing"), TRUE, TRUE, TRUE, .trees = TRUE},
        [CW_FIGURE_DOMINOES] = {"dominoes", N_("Dominoes"), TRUE, TRUE, TRUE, .dominoes = TRUE,
                                .needs_dominoes = TRUE},
        [CW_FIGURE_DECOMPOSITION] = {"decomposition", N_("Decomposition, pulled apart"),
                                     .value = TRUE, .repeats = TRUE, .is_equation = TRUE,
                                     .needs_values = TRUE},
        [CW_FIGURE_OPTIONS] = {"options", N_("Position and its options"), .value = TRUE,
                               .repeats = TRUE, .is_equation = TRUE},
        [CW_FIGURE_NORMALIZATION] = {"normalization", N_("Normalization table"), .numbers = TRUE,
                                     .dominoes = TRUE, .repeats = TRUE, .needs_dominoes = TRUE},
        [CW_FIGURE_WORKING] = {"working", N_("The whole working"), .value = TRUE, .repeats = TRUE,
                               .is_equation = TRUE},
    };

    g_return_val_if_fail(kind < CW_N_FIGURES, &KINDS[CW_FIGURE_TREE]);

    return &KINDS[kind];
}

gboolean cw_figure_check_kind(CwFigureKind kind, const CwPosition *position, GError **error)
{
    return (!cw_figure_info(kind)->needs_dominoes || cw_position_check_dominoes(position, error)) &&
           (!cw_figure_info(kind)->needs_values || cw_position_check_values(position, error));
}

CwFigure cw_figure_for_rules(CwFigure figure, const CwPosition *position)
{
    if (figure.kind == CW_FIGURE_BOTH && !cw_position_has_dominoes(position))
        figure.kind = CW_FIGURE_TREE;
    figure.as_dominoes = figure.as_dominoes && cw_figure_info(figure.kind)->is_equation &&
                         cw_position_has_dominoes(position);
    /* Without dominoes, the decomposition is nothing but the values of the branches of trees. */
    figure.decomposition = figure.decomposition && cw_position_has_values(position) &&
                           !cw_position_has_graphs(position) &&
                           (figure.value || cw_position_has_dominoes(position));
    return figure;
}

CwFigureMaker *cw_figure_maker_new(CwPosition *position, CwStore *store)
{
    g_return_val_if_fail(position != NULL, NULL);

    CwFigureMaker maker = {position,
                           store,
                           cw_painter_new(&(CwTheme){0}),
                           cw_symbols_new(),
                           cw_cache_new(),
                           cw_line_array_new(),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};

    return g_memdup2(&maker, sizeof maker);
}

void cw_figure_maker_free(CwFigureMaker *self)
{
    g_ptr_array_unref(self->lines);
    cw_painter_free(self->ruler);
    cw_symbols_unref(self->symbols);
    cw_cache_unref(self->cache);
    g_hash_table_unref(self->values);
    g_free(self);
}

double cw_figure_maker_text_limit(const CwFigureMaker *self, const CwFigure *figure)
{
    g_return_val_if_fail(self != NULL, 0);

    return (cw_figure_info(figure->kind)->dominoes || figure->as_dominoes) &&
                   cw_position_has_dominoes(self->position)
               ? cw_draw_text_scale_for_spots(self->position)
               : G_MAXDOUBLE;
}

/* Under misère play an outcome stands in for a value. */
static char *evaluate(CwFigureMaker *self, CwPosition *subject, gsize length)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);

    if (!cw_position_has_values(subject)) {
        CwOutcome outcome = cw_position_outcome(subject, scratch, self->cache, NULL);

        return outcome == CW_OUTCOME_UNKNOWN ? NULL : g_strdup(cw_write_outcome(outcome));
    }

    CwGame *value = cw_position_value(subject, scratch, self->cache, NULL);
    return value ? cw_write_brief(value, length, self->symbols) : NULL;
}

/* Takes `key` and `subject`. */
static const char *write_value(CwFigureMaker *self, char *key, CwPosition *subject, gsize length)
{
    G_GNUC_UNUSED g_autoptr(CwPosition) taken = subject;
    g_autofree char *description = key;
    gpointer text = NULL;

    if (!g_hash_table_lookup_extended(self->values, key, NULL, &text)) {
        text = evaluate(self, subject, length);
        g_hash_table_insert(self->values, g_steal_pointer(&description), text);
    }
    self->lacks_values = self->lacks_values || !text;
    return text;
}

const char *cw_builder_span(CwBuilder *self, CwSpan span)
{
    return write_value(self->maker,
                       g_strdup_printf("%u from %u to %u", span.component, span.after, span.last),
                       cw_position_slice(self->position, span), cw_span_brief(self->position));
}

const CwLine *cw_builder_evaluate(CwBuilder *self, guint index, const CwLine *line)
{
    CwFigureMaker *maker = self->maker;

    if (!self->figure->value)
        return line;
    if (index == maker->lines->len)
        g_ptr_array_add(
            maker->lines,
            cw_line_evaluate(line, (CwLineWork){maker->store, maker->cache, maker->symbols,
                                                index == 0 ? TOTAL_BRIEF : CW_WORKING_BRIEF}));
    line = maker->lines->pdata[index];
    maker->lacks_values = maker->lacks_values || line->error;
    return line;
}

const char *cw_builder_total(CwBuilder *self)
{
    return write_value(self->maker, g_strdup("all"), cw_position_ref(self->position), TOTAL_BRIEF);
}

static gboolean check_size(const CwFigure *self, const CwPosition *position, GError **error)
{
    if (cw_figure_info(self->kind)->repeats && !self->lines &&
        position->edges + position->count - 1 > CW_MAX_PICTURED_EDGES)
        return cw_fail(error, CW_ERROR_LIMIT, _("This kind of figure has a limit of %u edges"),
                       CW_MAX_PICTURED_EDGES);
    if (cw_figure_info(self->kind)->trees && self->decomposition &&
        !cw_position_has_graphs(position) && position->edges > CW_MAX_LABELLED_EDGES)
        return cw_fail(
            error, CW_ERROR_LIMIT,
            _("A tree with its decomposition has a limit of %u edges; leave the decomposition out"),
            CW_MAX_LABELLED_EDGES);
    return TRUE;
}

/* Running out of the budget only costs a figure its values, but cancelling ends it. */
static gboolean check_not_cancelled(CwStore *store, GError **error)
{
    g_autoptr(GError) failure = NULL;

    if (cw_store_check(store, &failure) || failure->code != CW_ERROR_CANCELLED)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

CwScene *cw_figure_maker_build(CwFigureMaker *self, const CwFigure *figure, CwFrame frame,
                               CwRect *box, CwOmissions *omissions, GError **error)
{
    g_return_val_if_fail(self && figure && box && omissions, NULL);

    if (!cw_figure_check_kind(figure->kind, self->position, error) ||
        !check_size(figure, self->position, error))
        return NULL;

    CwFigure shown = cw_figure_for_rules(*figure, self->position);
    g_autofree char *rules = cw_words_rules_in_full(self->position->rules);
    gboolean crowded = FALSE;

    frame.height = figure->lines ? CW_LINE_PICTURE_HEIGHT : 0;
    self->lacks_values = FALSE;

    CwBuilder builder = {self, &shown, self->position, cw_equation_new(self->ruler, frame),
                         frame.width > 0 ? CW_STYLE_LABEL : CW_STYLE_VALUE};
    if (figure->pictured)
        cw_equation_add_pictured(builder.equation, figure->pictured,
                                 (CwLineLook){figure->value, figure->as_dominoes});
    else if (cw_figure_info(figure->kind)->is_equation)
        cw_builder_add_lines(&builder);
    else if (figure->kind == CW_FIGURE_NORMALIZATION)
        cw_builder_add_normalization(&builder);
    else
        cw_builder_add_position(&builder);
    if (!cw_rules_equal(self->position->rules, CW_USUAL_RULES))
        cw_equation_add_text(builder.equation, CW_STYLE_CAPTION, rules);

    g_autoptr(CwScene) scene = cw_equation_finish(builder.equation, self->symbols, &crowded);
    *omissions = (crowded ? CW_OMITS_TEXT : 0) | (self->lacks_values ? CW_OMITS_VALUES : 0);
    *box = cw_painter_measure(self->ruler, scene);
    return check_not_cancelled(self->store, error) ? g_steal_pointer(&scene) : NULL;
}
