/* The figures that show a position as it stands. */
#include "cw-figure-private.h"

#include "cw-clockwise.h"
#include "cw-step.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* In a sum of more trees, the labels of the parts go without their names. */
#define MAX_NAMED_TREES 3U

/* NULL past the budget. */
static char *write_value(const CwFigureMaker *self, const CwPosition *position, gsize brief)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);
    g_autoptr(GError) error = NULL;
    CwGame *value = cw_position_value(position, scratch, self->cache, &error);

    cw_content_omit(self->content, cw_omission_for(error));
    return value ? cw_write_brief(value, brief, self->symbols) : NULL;
}

static guint hash_span(gconstpointer key)
{
    const CwSpan *span = key;

    return (span->component * 65599 + span->after) * 65599 + span->last;
}

static gboolean equal_spans(gconstpointer a, gconstpointer b)
{
    return cw_span_equal(*(const CwSpan *)a, *(const CwSpan *)b);
}

static void add_value(const CwFigureMaker *self, GHashTable *values, CwSpan span)
{
    if (span.after == span.last || g_hash_table_contains(values, &span))
        return;

    g_autoptr(CwPosition) slice = cw_position_slice(self->position, span);

    g_hash_table_insert(values, g_memdup2(&span, sizeof span),
                        write_value(self, slice, cw_span_brief(self->position)));
}

/* The values that label the decomposition of one tree: each Sᵢ, or each branch that has a step.
 * Their order numbers the symbols: from the left, and at last down the rightmost path. */
static void add_labels(const CwFigureMaker *self, GHashTable *values, guint component)
{
    g_auto(CwSubject) whole = cw_subject_of(self->position);
    g_auto(CwSubject) tree = cw_subject_component(&whole, component);
    g_autoptr(CwDecomposition) level = cw_decomposition_new(&tree, FALSE);
    guint count = level->steps->len;

    for (guint i = 0; i < 2 * count; i++) {
        CwStep step = cw_decomposition_step(level, i < count ? count - 1 - i : i - count);
        CwSpan span = level->parts.ends ? step.inner : step.span;

        span.component = component;
        if (i >= count || span.last < tree.position->edges)
            add_value(self, values, span);
    }
}

static GHashTable *find_values(const CwFigureMaker *self, gboolean has_drawing)
{
    GHashTable *values = g_hash_table_new_full(hash_span, equal_spans, g_free, g_free);

    for (guint c = 0; c < self->position->count && has_drawing; c++) {
        if (self->position->count > 1)
            add_value(self, values, cw_position_whole(self->position, c));
        if (self->figure.decomposition)
            add_labels(self, values, c);
    }
    return cw_content_keep(self->content, values, (GDestroyNotify)g_hash_table_unref);
}

static void add_winner(const CwFigureMaker *self)
{
    static const char *const SENTENCES[] = {
        [CW_OUTCOME_L] = N_("Under misère play, Left wins whoever starts."),
        [CW_OUTCOME_R] = N_("Under misère play, Right wins whoever starts."),
        [CW_OUTCOME_N] = N_("Under misère play, the first player wins."),
        [CW_OUTCOME_P] = N_("Under misère play, the second player wins."),
    };
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);
    g_autoptr(GError) error = NULL;
    CwOutcome outcome = cw_position_outcome(self->position, scratch, self->cache, &error);

    cw_content_omit(self->content, cw_omission_for(error));
    if (outcome != CW_OUTCOME_UNKNOWN)
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_PLAIN, _(SENTENCES[outcome]));
}

void cw_figure_add_position(const CwFigureMaker *self)
{
    const CwFigure *figure = &self->figure;
    const CwFigureInfo *kind = cw_figure_info(figure->kind);
    CwPosition *position = self->position;
    gboolean has_values = figure->value && cw_position_has_values(position);
    /* The total takes the first symbol, if it needs one. */
    g_autofree char *value = has_values ? write_value(self, position, CW_TOTAL_BRIEF) : NULL;
    g_autofree char *total = value ? g_strdup_printf("$G = %s$", value) : NULL;
    CwWholePosition whole = {
        .position = position,
        .drawing = kind->trees,
        .dominoes = kind->dominoes && (!kind->trees || position->edges > 0),
        .numbers = figure->numbers,
        .decomposition = figure->decomposition,
        .names = position->count > 1 && (has_values || figure->decomposition || figure->names),
        .is_terse = position->count > MAX_NAMED_TREES && figure->value && kind->trees,
        .values = has_values ? find_values(self, kind->trees) : NULL,
    };

    cw_content_add(self->content, (CwContentBlock){.kind = CW_CONTENT_POSITION, .whole = whole});
    if (total)
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_RESULT, total);
    else if (figure->value && !has_values)
        add_winner(self);
    if (figure->decomposition && position->count > 1 && cw_position_has_dominoes(position) &&
        !whole.is_terse)
        cw_content_add_paragraph(self->content, CW_PARAGRAPH_REMARK,
                                 _("$M_{c;i}$ is part $i$ of $G_{c}$."));
}
