/* Which breakdown a subject has, and the breakdowns that it leads to. */
#include "cw-breakdown-private.h"

#include "cw-clockwise.h"
#include "cw-mirrored.h"
#include "cw-number.h"
#include "cw-words.h"
#include <glib/gi18n.h>

/* A breakdown that elides shows so many parts, or so many moves for each player. */
#define MAX_TERMS 7U
/* The options of a subject of more than LARGE_SUBJECT edges are wide, so fewer are shown. */
#define LARGE_SUBJECT 10U
#define MAX_LARGE_OPTIONS 3U

static guint max_terms(const CwBreakdown *self)
{
    if (!self->elides)
        return G_MAXUINT16;
    return self->kind == CW_BREAKDOWN_MOVES && self->subject.position->edges > LARGE_SUBJECT
               ? MAX_LARGE_OPTIONS
               : MAX_TERMS;
}

static void clear_term(gpointer data)
{
    CwTerm *term = data;

    g_clear_pointer(&term->position, cw_position_unref);
    g_free(term->name);
    g_free(term->value);
    g_free(term->cause);
}

static void clear_breakdown(gpointer data)
{
    CwBreakdown *self = data;

    cw_subject_clear(&self->subject);
    cw_parts_clear(&self->parts);
    g_clear_pointer(&self->before, cw_position_unref);
    g_clear_pointer(&self->mirror, g_array_unref);
    g_array_unref(self->terms);
    g_free(self->title);
    g_free(self->origin);
    g_free(self->value);
    g_clear_error(&self->error);
    g_clear_pointer(&self->reason, cw_reason_free);
    g_clear_pointer(&self->formula, cw_working_free);
}

CwBreakdown *cw_breakdown_ref(CwBreakdown *self)
{
    return g_atomic_rc_box_acquire(self);
}

void cw_breakdown_unref(CwBreakdown *self)
{
    g_atomic_rc_box_release_full(self, clear_breakdown);
}

GPtrArray *cw_breakdown_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)cw_breakdown_unref);
}

CwBreakdown *cw_breakdown_new_like(const CwBreakdown *self)
{
    CwBreakdown *breakdown = g_atomic_rc_box_new(CwBreakdown);

    *breakdown = (CwBreakdown){.kind = self->kind,
                               .subject = cw_subject_copy(&self->subject),
                               .before = self->before ? cw_position_ref(self->before) : NULL,
                               .title = g_strdup(self->title),
                               .origin = g_strdup(self->origin),
                               .part = self->part,
                               .parts = self->parts,
                               .mirror = self->mirror ? g_array_ref(self->mirror) : NULL,
                               .terms = g_array_new(FALSE, FALSE, sizeof(CwTerm)),
                               .count = self->count,
                               .elides = self->elides,
                               .skipped = self->skipped,
                               .is_raised = self->is_raised,
                               .is_total = self->is_total,
                               .span = self->span,
                               .is_slice = self->is_slice,
                               .outcome = CW_OUTCOME_UNKNOWN};
    if (breakdown->parts.ends)
        g_array_ref(breakdown->parts.ends);
    g_array_set_clear_func(breakdown->terms, clear_term);
    return breakdown;
}

static CwGraph *graph_of(const CwSubject *subject)
{
    return cw_graph_new_for(subject->position->components[0]);
}

/* The kind of breakdown for one component that is not a row. `ends` gets the ends of its parts. */
static CwBreakdownKind split_graph(const CwSubject *subject, GArray *ends)
{
    const CwRuleset *ruleset = subject->position->rules.set;
    g_autoptr(CwGraph) graph = graph_of(subject);

    if (!ruleset->pieces_add || graph->length < 2)
        return CW_BREAKDOWN_MOVES;
    if (graph->blocks[0].last < graph->length) {
        for (guint after = 0; after < graph->length;) {
            after = cw_graph_block_of(graph, after + 1)->last;
            g_array_append_val(ends, after);
        }
        return CW_BREAKDOWN_SUM;
    }

    CwBranchRule rule = cw_branch_rule(ruleset, graph);

    if (rule == CW_BRANCH_BY_COLON) {
        g_array_append_vals(ends, ((guint[]){1, graph->length}), 2);
        return CW_BREAKDOWN_COLON;
    }
    return rule == CW_BRANCH_BY_FUSION ? CW_BREAKDOWN_FUSION : CW_BREAKDOWN_MOVES;
}

/* The kind of breakdown that shows the parts of a subject, or CW_BREAKDOWN_MOVES if it has none. */
static CwBreakdownKind split(const CwSubject *subject, CwParts *parts)
{
    if (!cw_position_has_values(subject->position))
        return CW_BREAKDOWN_MOVES;

    g_auto(CwSubject) rest = cw_subject_cancel(subject, NULL);

    if (rest.position)
        return CW_BREAKDOWN_MIRROR;
    if (subject->position->count > 1)
        return CW_BREAKDOWN_SUM;
    *parts = cw_parts_of_trunk(subject, 0);
    if (parts->ends)
        return subject->position->edges > 1 ? CW_BREAKDOWN_TRUNK : CW_BREAKDOWN_MOVES;
    parts->ends = g_array_new(FALSE, TRUE, sizeof(guint));
    return split_graph(subject, g_array_set_size(parts->ends, 1));
}

gboolean cw_breakdown_links_subject(const CwBreakdown *self)
{
    g_auto(CwParts) parts = {0};

    return self->kind != CW_BREAKDOWN_MOVES || split(&self->subject, &parts) != CW_BREAKDOWN_MOVES;
}

/* The step of a trunk that brings in its part i, counted from 1. */
static CwStep trunk_step(const CwDecomposition *level, guint i)
{
    return cw_decomposition_step(level, level->steps->len - i);
}

static CwSubject trunk_part(const CwBreakdown *self, guint i, gboolean inner)
{
    g_autoptr(CwDecomposition) level = cw_decomposition_new(&self->subject, FALSE);
    CwStep step = trunk_step(level, i);

    if (inner)
        return cw_decomposition_inner(level, step);

    g_autofree char *name = cw_decomposition_name_part(level, step);
    CwSubject part = cw_subject_derive(
        &self->subject, cw_position_slice(self->subject.position, step.part), "%s", name);
    part.skipped = self->parts.skipped + i - 1;
    return part;
}

CwSubject cw_breakdown_part(const CwBreakdown *self, guint index, gboolean inner)
{
    const CwSubject *subject = &self->subject;

    if (self->kind == CW_BREAKDOWN_MIRROR)
        return (CwSubject){.position = cw_subject_cancel(subject, NULL).position};
    if (subject->position->count > 1)
        return cw_subject_component(subject, index);
    if (self->kind == CW_BREAKDOWN_TRUNK)
        return trunk_part(self, index + 1, inner);

    g_autoptr(CwGraph) graph = graph_of(subject);
    if (self->kind == CW_BREAKDOWN_FUSION) {
        g_autoptr(GArray) cycle = g_array_new(FALSE, FALSE, sizeof(guint));

        return (CwSubject){
            .position = cw_position_new_take(subject->position->rules,
                                             cw_graph_as_component(cw_graph_fuse(graph, cycle)))};
    }

    CwSpan span = cw_parts_span(&self->parts, index + 1);
    if (self->kind == CW_BREAKDOWN_COLON)
        return index > 0 ? cw_subject_branches(subject, graph, 1)
                         : (CwSubject){.position = cw_position_slice(subject->position, span)};
    return cw_subject_derive(subject, cw_position_slice(subject->position, span), "T_{%s%u}",
                             subject->prefix, graph->edges[span.after + 1].number);
}

guint cw_breakdown_count_shown(const CwBreakdown *self)
{
    return self->count > max_terms(self) ? max_terms(self) - 1 : self->count;
}

/* The parts that are not shown by themselves, as one subject. */
static CwSubject rest_of(const CwBreakdown *self)
{
    const CwSubject *subject = &self->subject;
    const CwPosition *sum = subject->position;
    guint shown = cw_breakdown_count_shown(self);

    if (self->kind == CW_BREAKDOWN_TRUNK) {
        g_autoptr(CwDecomposition) level = cw_decomposition_new(subject, FALSE);

        return cw_decomposition_subject(level, trunk_step(level, shown + 1));
    }
    if (sum->count == 1) {
        g_autoptr(CwGraph) graph = graph_of(subject);

        return cw_subject_branches(subject, graph, cw_parts_span(&self->parts, shown + 1).after);
    }

    CwSubject rest = cw_subject_derive(
        subject, cw_position_new(sum->rules, sum->components + shown, sum->count - shown),
        "G_{%u} + \\ldots + G_{%u}", subject->skipped + shown + 1, subject->skipped + sum->count);
    rest.skipped = subject->skipped + shown;
    return rest;
}

void cw_breakdown_add_parts(CwBreakdown *self)
{
    guint shown = cw_breakdown_count_shown(self);

    for (guint i = 0; i < MIN(shown + 1, self->count); i++) {
        g_auto(CwSubject) part = i < shown ? cw_breakdown_part(self, i, FALSE) : rest_of(self);
        gboolean is_band = cw_parts_count(&self->parts) > 0;
        CwTerm term = {
            .link = i < shown ? (CwLink){.kind = CW_LINK_TERM, .index = i}
                              : (CwLink){.kind = CW_LINK_REST},
            .position =
                cw_breakdown_can_picture(part.position) ? cw_position_ref(part.position) : NULL,
            .source = is_band ? (CwPlace){0, cw_parts_span(&self->parts, i + 1).after + 1}
                              : (CwPlace){i, 1},
            .part = is_band && i < shown ? self->parts.skipped + i + 1 : 0,
            .name = cw_subject_write_name(&part),
        };

        g_array_append_val(self->terms, term);
    }
}

CwPlace cw_breakdown_move(const CwMoves *moves, guint index)
{
    guint lefts = moves->of[CW_LEFT]->len;

    return (index < lefts ? cw_moves_at(moves, CW_LEFT, index)
                          : cw_moves_at(moves, CW_RIGHT, index - lefts))
        ->place;
}

/* A new array of the indices of a player's moves that the breakdown shows. If it elides, the best
 * come first. */
static GArray *choose_moves(const CwBreakdown *self, const GArray *moves, GArray *best)
{
    g_autoptr(GArray) sorted =
        best ? g_array_copy(best) : g_array_new(FALSE, FALSE, sizeof(CwPlace));
    GArray *chosen = g_array_new(FALSE, FALSE, sizeof(guint));
    guint rank = 0;

    g_array_sort(sorted, cw_place_compare);
    for (int wants_best = 1; wants_best >= 0; wants_best--)
        for (guint i = 0; i < moves->len && chosen->len < max_terms(self); i++)
            if (g_array_binary_search(sorted, &g_array_index(moves, CwMove, i).place,
                                      cw_place_compare, NULL) == wants_best &&
                rank++ >= self->skipped)
                g_array_append_val(chosen, i);
    if (!self->elides)
        g_array_sort(chosen, cw_compare_counts);
    return chosen;
}

void cw_breakdown_add_moves(CwBreakdown *self, const CwMoves *moves, GArray *const best[2])
{
    const CwPosition *position = self->subject.position;

    CW_FOR_EACH_PLAYER (player) {
        g_autoptr(GArray) chosen =
            choose_moves(self, moves->of[player], best ? best[player] : NULL);
        guint hidden = moves->of[player]->len - chosen->len;

        for (guint i = 0; i < chosen->len; i++) {
            guint index =
                g_array_index(chosen, guint, i) + (player == CW_LEFT ? 0 : moves->of[CW_LEFT]->len);
            CwPlace cut = cw_breakdown_move(moves, index);
            CwTerm term = {.link = {.kind = CW_LINK_TERM, .index = index},
                           .position = cw_breakdown_can_picture(position)
                                           ? cw_position_cut(position, cut)
                                           : NULL,
                           .source = {0, 1},
                           .player = player,
                           .name = cw_subject_write_cut(&self->subject, cut)};

            g_array_append_val(self->terms, term);
        }
        if (hidden > 0)
            g_array_append_vals(self->terms,
                                &((CwTerm){.link = {.kind = CW_LINK_REST},
                                           .player = player,
                                           .name = g_strdup_printf(
                                               ngettext("%u more", "%u more", hidden), hidden)}),
                                1);
    }
}

/* Takes the subject and the title of `plan`, which also gives the limits of the breakdown. */
static CwBreakdown *make_breakdown(CwBreakdown plan, gboolean wants_moves)
{
    CwBreakdownKind kind = split(&plan.subject, &plan.parts);

    /* The moves of a row keep the tints of its parts, but those of a graph have none. */
    if (wants_moves && !cw_position_has_dominoes(plan.subject.position))
        cw_parts_clear(&plan.parts);
    plan.kind = wants_moves ? CW_BREAKDOWN_MOVES : kind;

    g_autoptr(CwMoves) moves =
        plan.kind == CW_BREAKDOWN_MOVES ? cw_moves_new(plan.subject.position) : NULL;
    g_autoptr(GArray) mirror = plan.kind == CW_BREAKDOWN_MIRROR ? cw_mirror_pairs_new() : NULL;

    if (mirror) {
        cw_position_unref(cw_subject_cancel(&plan.subject, mirror).position);
        plan.mirror = mirror;
        plan.count = 1;
    } else {
        plan.count = moves ? moves->of[CW_LEFT]->len + moves->of[CW_RIGHT]->len
                           : MAX(cw_parts_count(&plan.parts), plan.subject.position->count);
    }

    CwBreakdown *self = cw_breakdown_new_like(&plan);
    if (moves)
        cw_breakdown_add_moves(self, moves, NULL);
    else
        cw_breakdown_add_parts(self);
    cw_subject_clear(&plan.subject);
    cw_parts_clear(&plan.parts);
    g_free(plan.title);
    return self;
}

CwBreakdown *cw_breakdown_new(CwPosition *position, gboolean moves, gboolean elides)
{
    g_return_val_if_fail(position != NULL, NULL);

    return make_breakdown((CwBreakdown){.subject = cw_subject_of(position),
                                        .elides = elides,
                                        .is_total = TRUE,
                                        .span = {.last = position->count > 1 ? 0 : position->edges},
                                        .is_slice = TRUE},
                          moves);
}

/* Takes `subject`. The title of the breakdown follows from its kind and the subject's name. */
static CwBreakdown *open_subject(const CwBreakdown *self, CwSubject subject, gboolean wants_moves,
                                 guint part, gboolean is_raised)
{
    CwBreakdown *breakdown =
        make_breakdown((CwBreakdown){.subject = subject,
                                     .part = part,
                                     .elides = self->elides,
                                     .is_raised = self->is_raised || is_raised},
                       wants_moves);
    g_autofree char *name = cw_subject_write_name(&breakdown->subject);

    if (breakdown->kind == CW_BREAKDOWN_MOVES)
        breakdown->title =
            name ? g_strdup_printf(_("The moves in %s"), name) : g_strdup(_("The moves"));
    else if (breakdown->kind == CW_BREAKDOWN_FUSION)
        breakdown->title =
            name ? g_strdup_printf(_("Fusing a cycle of %s"), name) : g_strdup(_("Fusing a cycle"));
    else if (breakdown->kind == CW_BREAKDOWN_MIRROR)
        breakdown->title =
            name ? g_strdup_printf(_("A mirror in %s"), name) : g_strdup(_("A mirror"));
    else
        breakdown->title =
            name ? g_strdup_printf(_("The parts of %s"), name) : g_strdup(_("The parts"));
    return breakdown;
}

/* Takes `title`. */
static CwBreakdown *retitle(CwBreakdown *breakdown, char *title)
{
    g_free(breakdown->title);
    breakdown->title = title;
    return breakdown;
}

static CwBreakdown *open_move(const CwBreakdown *self, guint index)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->subject.position);
    CwPlace cut = cw_breakdown_move(moves, index);
    g_autofree char *words = cw_subject_write_cut(&self->subject, cut);

    CwBreakdown *breakdown =
        open_subject(self, (CwSubject){.position = cw_position_cut(self->subject.position, cut)},
                     FALSE, 0, FALSE);

    if (cw_breakdown_shape(self))
        breakdown->before = cw_position_ref(cw_breakdown_shape(self));
    /* Translators: the blank is a move, such as “cut 5” */
    return retitle(breakdown, g_strdup_printf(_("After %s"), words));
}

/* An Mᵢ leads to its Sᵢ, unless that is empty. */
static CwBreakdown *open_part(const CwBreakdown *self, guint index)
{
    gboolean is_band = cw_parts_count(&self->parts) > 0;
    CwSpan span = is_band ? cw_parts_span(&self->parts, index + 1) : (CwSpan){0, 0, 0};
    gboolean inner = self->kind == CW_BREAKDOWN_TRUNK && span.last - span.after > 1;
    CwBreakdown *breakdown = open_subject(self, cw_breakdown_part(self, index, inner), FALSE,
                                          is_band ? self->parts.skipped + index + 1 : 0,
                                          self->kind == CW_BREAKDOWN_TRUNK && index > 0);

    if (!inner || !*self->subject.name)
        return breakdown;

    g_autofree char *name = cw_parts_name(&self->parts, index + 1, index + 1, 1);
    g_autofree char *formula = g_strconcat("$", name, "$", NULL);
    g_autofree char *branches = cw_subject_write_name(&breakdown->subject);

    breakdown->origin =
        g_strdup_printf(_("%s is what is left of %s when its trunk edge is cut. So its "
                          "value stands in the braces of that part."),
                        branches, formula);
    return retitle(breakdown, g_strdup_printf(_("%s, the branches of %s"), branches, formula));
}

static CwBreakdown *open_more_moves(const CwBreakdown *self)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->subject.position);
    guint skipped = self->skipped + max_terms(self);

    if (skipped >= MAX(moves->of[CW_LEFT]->len, moves->of[CW_RIGHT]->len))
        return NULL;
    return make_breakdown((CwBreakdown){.subject = cw_subject_copy(&self->subject),
                                        .before = self->before,
                                        .title = g_strdup(_("More of those moves")),
                                        .elides = self->elides,
                                        .skipped = skipped,
                                        .is_raised = self->is_raised},
                          TRUE);
}

static CwBreakdown *open_step(const CwBreakdown *self, guint first)
{
    g_autoptr(CwDecomposition) level = cw_decomposition_new(&self->subject, FALSE);
    gboolean is_trunk = level->parts.ends != NULL;

    for (guint k = 0; k < level->steps->len; k++)
        if (cw_decomposition_step(level, k).first == first)
            return open_subject(self,
                                cw_decomposition_subject(level, cw_decomposition_step(level, k)),
                                is_trunk, is_trunk ? level->parts.skipped + first : 0, is_trunk);
    return NULL;
}

static CwBreakdown *follow(const CwBreakdown *self, CwLink link)
{
    gboolean has_moves = self->kind == CW_BREAKDOWN_MOVES;

    switch (link.kind) {
    case CW_LINK_SUBJECT:
        return cw_breakdown_links_subject(self)
                   ? open_subject(self, cw_subject_copy(&self->subject), !has_moves,
                                  self->kind == CW_BREAKDOWN_TRUNK ? self->parts.skipped + 1 : 0,
                                  FALSE)
                   : NULL;
    case CW_LINK_TERM:
        return link.index < self->count ? (has_moves ? open_move : open_part)(self, link.index)
                                        : NULL;
    case CW_LINK_REST:
        if (has_moves)
            return open_more_moves(self);
        return self->count > max_terms(self)
                   ? open_subject(self, rest_of(self), FALSE, 0, self->kind == CW_BREAKDOWN_TRUNK)
                   : NULL;
    case CW_LINK_STEP:
        return self->subject.position->count == 1 && cw_position_has_values(self->subject.position)
                   ? open_step(self, link.index)
                   : NULL;
    }
    return NULL;
}

/* How many edges of a subject of one component come before the part or the step of a link. */
static guint count_edges_before(const CwBreakdown *self, CwLink link)
{
    if (link.kind != CW_LINK_STEP)
        return cw_parts_span(
                   &self->parts,
                   1 + (link.kind == CW_LINK_REST ? cw_breakdown_count_shown(self) : link.index))
            .after;

    g_autoptr(CwDecomposition) level = cw_decomposition_new(&self->subject, FALSE);
    guint k = 0;

    while (cw_decomposition_step(level, k).first != link.index)
        k++;
    return cw_decomposition_step(level, k).span.after;
}

CwBreakdown *cw_breakdown_open(const CwBreakdown *self, CwLink link)
{
    g_return_val_if_fail(self != NULL, NULL);

    CwBreakdown *next = follow(self, link);
    gboolean is_same = link.kind == CW_LINK_SUBJECT;
    gboolean is_part = link.kind == CW_LINK_STEP || self->kind == CW_BREAKDOWN_SUM ||
                       self->kind == CW_BREAKDOWN_TRUNK || self->kind == CW_BREAKDOWN_COLON;

    if (!next)
        return NULL;
    next->is_total = self->is_total && (is_same || (self->kind == CW_BREAKDOWN_MIRROR && !is_part));
    next->is_slice = self->is_slice && (is_same || is_part);
    next->span = self->span;
    if (!next->is_slice || is_same || next->subject.position->count > 1)
        return next;
    if (self->subject.position->count > 1)
        next->span.component =
            self->subject.skipped +
            (link.kind == CW_LINK_REST ? cw_breakdown_count_shown(self) : link.index);
    else
        next->span.after += count_edges_before(self, link);
    next->span.last = next->span.after + next->subject.position->edges;
    return next;
}

const char *cw_breakdown_rule(const CwBreakdown *self)
{
    static const char *const RULES[CW_BREAKDOWN_MOVES + 1] = {
        [CW_BREAKDOWN_SUM] =
            N_("A move is made in one of these, and leaves the others alone. So their values add."),
        [CW_BREAKDOWN_TRUNK] =
            N_("Only the trunk, the rightmost path, may be cut; a branch on its left has to wait. "
               "Each part $M_{i}$ is one edge of the trunk with the branches $S_{i}$ at its foot. "
               "Its braces hold the value of $S_{i}$, on the side of whoever may cut the edge. A "
               "cut also takes away all parts above it, which is what the colon means."),
        [CW_BREAKDOWN_COLON] =
            N_("Cutting the lowest edge also takes away all that stands on it, which is what the "
               "colon means. By the colon principle, only the value of what stands there matters."),
    };

    if (self->kind == CW_BREAKDOWN_FUSION)
        return cw_words_fusion();
    if (self->kind == CW_BREAKDOWN_MIRROR)
        return cw_words_mirror();
    return RULES[self->kind] ? _(RULES[self->kind]) : NULL;
}
