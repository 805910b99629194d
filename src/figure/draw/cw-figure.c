#include "cw-figure-private.h"

#include "cw-limits.h"
#include "cw-move-values.h"
#include "cw-value.h"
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
    CwMoveValues *options;
    GHashTable *values; /* a description → TeX */
    GError *error;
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
                                     .value = TRUE, .repeats = TRUE, .needs_dominoes = TRUE,
                                     .needs_values = TRUE},
        [CW_FIGURE_OPTIONS] = {"options", N_("Position and its options"), .value = TRUE,
                               .repeats = TRUE},
        [CW_FIGURE_NORMALIZATION] = {"normalization", N_("Normalization table"), .numbers = TRUE,
                                     .dominoes = TRUE, .repeats = TRUE, .needs_dominoes = TRUE},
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
                           NULL,
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                           NULL};

    maker.options = cw_move_values_new(position, store, maker.cache);
    return g_memdup2(&maker, sizeof maker);
}

void cw_figure_maker_free(CwFigureMaker *self)
{
    cw_move_values_free(self->options);
    cw_painter_free(self->ruler);
    cw_symbols_unref(self->symbols);
    cw_cache_unref(self->cache);
    g_hash_table_unref(self->values);
    g_clear_error(&self->error);
    g_free(self);
}

double cw_figure_maker_text_limit(const CwFigureMaker *self, CwFigureKind kind)
{
    g_return_val_if_fail(self != NULL, 0);

    return cw_figure_info(kind)->dominoes && cw_position_has_dominoes(self->position)
               ? cw_draw_text_scale_for_spots(self->position)
               : G_MAXDOUBLE;
}

/* Under misère play an outcome stands in for a value. */
static char *evaluate(CwFigureMaker *self, CwPosition *subject, gsize length)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);

    if (!cw_position_has_values(subject)) {
        CwOutcome outcome = cw_position_outcome(subject, scratch, self->cache, &self->error);

        return g_strdup(self->error ? "" : cw_write_outcome(outcome));
    }
    CwGame *value = cw_position_value(subject, scratch, self->cache, &self->error);
    return value ? cw_write_brief(value, length, self->symbols) : g_strdup("");
}

/* Takes `key` and `subject`. */
static const char *write_value(CwFigureMaker *self, char *key, CwPosition *subject, gsize length)
{
    G_GNUC_UNUSED g_autoptr(CwPosition) taken = subject;
    g_autofree char *description = key;
    char *text = g_hash_table_lookup(self->values, key);

    if (!text) {
        text = self->error ? g_strdup("") : evaluate(self, subject, length);
        g_hash_table_insert(self->values, g_steal_pointer(&description), text);
    }
    return text;
}

const char *cw_builder_span(CwBuilder *self, CwSpan span)
{
    return write_value(self->maker,
                       g_strdup_printf("%u from %u to %u", span.component, span.after, span.last),
                       cw_position_slice(self->position, span), cw_span_brief(self->position));
}

const char *cw_builder_option(CwBuilder *self, CwPlace move)
{
    CwFigureMaker *maker = self->maker;
    g_autofree char *key = g_strdup_printf("%u without %u", move.component, move.edge);

    if (cw_position_has_values(self->position) && !maker->error &&
        !g_hash_table_contains(maker->values, key)) {
        CwGame *value = cw_move_values_get(maker->options, move, &maker->error);

        if (value)
            g_hash_table_insert(maker->values, g_strdup(key),
                                cw_write_brief(value, CW_LABEL_BRIEF, maker->symbols));
    }
    return write_value(maker, g_steal_pointer(&key), cw_position_cut(self->position, move),
                       CW_LABEL_BRIEF);
}

const char *cw_builder_total(CwBuilder *self)
{
    return write_value(self->maker, g_strdup("all"), cw_position_ref(self->position), TOTAL_BRIEF);
}

static gboolean check_size(const CwFigure *self, const CwPosition *position, GError **error)
{
    if (cw_figure_info(self->kind)->repeats &&
        position->edges + position->count - 1 > CW_MAX_PICTURED_EDGES)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("This kind of figure has a limit of %u edges"), CW_MAX_PICTURED_EDGES);
    else if (cw_figure_info(self->kind)->trees && self->decomposition &&
             !cw_position_has_graphs(position) && position->edges > CW_MAX_LABELLED_EDGES)
        g_set_error(
            error, CW_ERROR, CW_ERROR_LIMIT,
            _("A tree with its decomposition has a limit of %u edges; leave the decomposition out"),
            CW_MAX_LABELLED_EDGES);
    else
        return TRUE;
    return FALSE;
}

CwScene *cw_figure_maker_build(CwFigureMaker *self, const CwFigure *figure, CwFrame frame,
                               CwRect *box, gboolean *crowded, GError **error)
{
    g_return_val_if_fail(self != NULL, NULL);

    static void (*const KINDS[CW_N_FIGURES])(CwBuilder *) = {
        [CW_FIGURE_BOTH] = cw_builder_add_position,
        [CW_FIGURE_TREE] = cw_builder_add_position,
        [CW_FIGURE_DOMINOES] = cw_builder_add_position,
        [CW_FIGURE_DECOMPOSITION] = cw_builder_add_decomposition,
        [CW_FIGURE_OPTIONS] = cw_builder_add_options,
        [CW_FIGURE_NORMALIZATION] = cw_builder_add_normalization,
    };

    if (!cw_figure_check_kind(figure->kind, self->position, error) ||
        !check_size(figure, self->position, error))
        return NULL;

    CwFigure shown = cw_figure_for_rules(*figure, self->position);
    CwBuilder builder = {self, &shown, self->position, cw_equation_new(self->ruler, frame),
                         frame.width > 0 ? CW_STYLE_LABEL : CW_STYLE_VALUE};

    KINDS[figure->kind](&builder);

    g_autoptr(CwScene) scene = cw_equation_finish(builder.equation, self->symbols, crowded);
    if (self->error) {
        g_propagate_error(error, g_error_copy(self->error));
        return NULL;
    }
    *box = cw_painter_measure(self->ruler, scene);
    return g_steal_pointer(&scene);
}
