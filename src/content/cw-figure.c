#include "cw-figure-private.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-words.h"
#include <glib/gi18n.h>

const CwFigureInfo *cw_figure_info(CwFigureKind kind)
{
    static const CwFigureInfo KINDS[CW_N_FIGURES] = {
        [CW_FIGURE_BOTH] = {.name = "both",
                            .title = N_("Tree and dominoes"),
                            .numbers = TRUE,
                            .value = TRUE,
                            .decomposition = TRUE,
                            .trees = TRUE,
                            .dominoes = TRUE,
                            .needs_dominoes = TRUE},
        [CW_FIGURE_TREE] = {.name = "tree",
                            .title = N_("Drawing"),
                            .numbers = TRUE,
                            .value = TRUE,
                            .decomposition = TRUE,
                            .trees = TRUE},
        [CW_FIGURE_DOMINOES] = {.name = "dominoes",
                                .title = N_("Dominoes"),
                                .numbers = TRUE,
                                .value = TRUE,
                                .decomposition = TRUE,
                                .dominoes = TRUE,
                                .needs_dominoes = TRUE},
        [CW_FIGURE_DECOMPOSITION] = {.name = "decomposition",
                                     .title = N_("Decomposition, pulled apart"),
                                     .value = TRUE,
                                     .repeats = TRUE,
                                     .is_equation = TRUE,
                                     .needs_values = TRUE},
        [CW_FIGURE_OPTIONS] = {.name = "options",
                               .title = N_("Position and its options"),
                               .value = TRUE,
                               .repeats = TRUE,
                               .is_equation = TRUE},
        [CW_FIGURE_NORMALIZATION] = {.name = "normalization",
                                     .title = N_("Normalization table"),
                                     .numbers = TRUE,
                                     .dominoes = TRUE,
                                     .repeats = TRUE,
                                     .needs_dominoes = TRUE},
        [CW_FIGURE_WORKING] = {.name = "working",
                               .title = N_("The whole working"),
                               .value = TRUE,
                               .repeats = TRUE,
                               .is_equation = TRUE},
        [CW_FIGURE_BIJECTION] = {.name = "bijection",
                                 .title = N_("Row and tree"),
                                 .dominoes = TRUE,
                                 .needs_dominoes = TRUE},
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
    figure.sentences =
        figure.sentences && figure.value && figure.kind == CW_FIGURE_WORKING && !figure.equation;
    /* Without dominoes, the decomposition is nothing but the values of the branches of trees. */
    figure.decomposition = figure.decomposition && cw_position_has_values(position) &&
                           !cw_position_has_graphs(position) &&
                           (figure.value || cw_position_has_dominoes(position));
    return figure;
}

static gboolean check_size(const CwFigure *self, const CwPosition *position, GError **error)
{
    if (cw_figure_info(self->kind)->repeats && !self->breakdowns &&
        position->edges + position->count - 1 > CW_MAX_PICTURED_EDGES)
        return cw_fail(error, CW_ERROR_LIMIT, _("This kind of figure has a limit of %u edges"),
                       CW_MAX_PICTURED_EDGES);
    if (self->sentences && !self->breakdowns && position->edges > CW_MAX_WORDED_EDGES)
        return cw_fail(error, CW_ERROR_LIMIT,
                       _("The whole working with its reasons in words has a limit of %u edges"),
                       CW_MAX_WORDED_EDGES);
    if (cw_figure_info(self->kind)->trees && self->decomposition &&
        !cw_position_has_graphs(position) && position->edges > CW_MAX_LABELLED_EDGES)
        return cw_fail(
            error, CW_ERROR_LIMIT,
            _("A tree with its decomposition has a limit of %u edges; leave the decomposition out"),
            CW_MAX_LABELLED_EDGES);
    return TRUE;
}

static void add_given_equation(const CwFigureMaker *self)
{
    CwContentBlock block = *cw_content_at(self->figure.equation, 0);

    block.equation.result = self->figure.value ? block.equation.result : NULL;
    block.equation.as_dominoes = self->figure.as_dominoes;
    cw_content_keep(self->content, cw_content_ref(self->figure.equation),
                    (GDestroyNotify)cw_content_unref);
    cw_content_add(self->content, block);
    cw_content_add_range(self->content, self->figure.equation, 1,
                         cw_content_count(self->figure.equation));
}

static void add_normalization(const CwFigureMaker *self)
{
    CwNormalizationTable table = {.position = self->position, .numbers = self->figure.numbers};

    cw_content_add(self->content, (CwContentBlock){.kind = CW_CONTENT_TABLE, .table = table});
}

static void add_bijection(const CwFigureMaker *self, guint component)
{
    g_auto(CwSubject) whole = cw_subject_of(self->position);
    g_auto(CwSubject) row = cw_subject_component(&whole, component);
    gboolean is_empty = row.position->edges == 0;
    CwBijectionWay ways = self->figure.is_low ? 1 : CW_N_BIJECTION_WAYS;
    g_autofree char *name = g_strdup_printf(is_empty ? "$%s = \\emptyset$" : "$%s$", row.name);
    gboolean is_named = self->position->count > 1;

    /* A slide has no line to spare for a name. */
    if (is_empty || (is_named && !self->figure.is_low))
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_PLAIN, name);
    for (CwBijectionWay way = 0; way < ways && !is_empty; way++) {
        CwBijectionBlock picture = {
            .position = cw_content_keep_position(self->content, cw_position_ref(row.position)),
            .way = way,
            .share = (double)row.position->edges / self->position->edges,
            .name = is_named && self->figure.is_low
                        ? cw_content_keep(self->content, g_strdup(name), g_free)
                        : NULL};

        if (ways > 1)
            cw_content_add_paragraph(self->content, CW_PARAGRAPH_PLAIN, cw_bijection_heading(way));
        cw_content_add(self->content,
                       (CwContentBlock){.kind = CW_CONTENT_BIJECTION, .bijection = picture});
    }
}

CwContent *cw_figure_content(CwFigure figure, CwPosition *position, CwStore *store, GError **error)
{
    figure = cw_figure_for_rules(figure, position);
    if (!cw_figure_check_kind(figure.kind, position, error) ||
        !check_size(&figure, position, error))
        return NULL;

    CwContentBuilder *content = cw_content_builder_new();
    g_autoptr(CwCache) cache = cw_cache_new();
    g_autoptr(GHashTable) said = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree char *rules = cw_words_rules_in_full(position->rules);
    CwFigureMaker maker = {
        .content = content,
        .figure = figure,
        .position = cw_content_keep_position(content, cw_position_ref(position)),
        .store = store,
        .cache = cache,
        .said = said,
        .symbols = cw_content_keep(
            content, figure.symbols ? cw_symbols_new_after(figure.symbols) : cw_symbols_new(),
            (GDestroyNotify)cw_symbols_unref),
    };

    if (figure.equation)
        add_given_equation(&maker);
    else if (cw_figure_info(figure.kind)->is_equation)
        cw_figure_add_breakdowns(&maker);
    else if (figure.kind == CW_FIGURE_NORMALIZATION)
        add_normalization(&maker);
    else if (figure.kind == CW_FIGURE_BIJECTION)
        for (guint c = 0; c < position->count; c++)
            add_bijection(&maker, c);
    else
        cw_figure_add_position(&maker);
    if (!figure.equation && !cw_rules_equal(position->rules, CW_USUAL_RULES))
        cw_content_add_paragraph(content, CW_PARAGRAPH_REMARK, rules);
    cw_content_add(content, (CwContentBlock){.kind = CW_CONTENT_LEGEND, .legend = maker.symbols});
    return cw_content_builder_end(content);
}
