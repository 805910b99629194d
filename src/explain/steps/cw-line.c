/* Which line a subject has, and the lines that it leads to. */
#include "cw-line-private.h"

#include "cw-clockwise.h"
#include "cw-mirrored.h"
#include "cw-number.h"
#include "cw-words.h"
#include <glib/gi18n.h>

/* A line that elides shows so many parts, or so many moves for each player. */
#define MAX_TERMS 7U
/* The options of a subject of more than LARGE_SUBJECT edges are wide, so fewer are shown. */
#define LARGE_SUBJECT 10U
#define MAX_LARGE_OPTIONS 3U

static guint max_terms(const CwLine *self)
{
    if (!self->elides)
        return G_MAXUINT16;
    return self->kind == CW_LINE_MOVES && self->subject.position->edges > LARGE_SUBJECT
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

static void clear_line(gpointer data)
{
    CwLine *self = data;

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

CwLine *cw_line_ref(CwLine *self)
{
    return g_atomic_rc_box_acquire(self);
}

void cw_line_unref(CwLine *self)
{
    g_atomic_rc_box_release_full(self, clear_line);
}

GPtrArray *cw_line_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)cw_line_unref);
}

CwLine *cw_line_new_like(const CwLine *self)
{
    CwLine *line = g_atomic_rc_box_new(CwLine);

    *line = (CwLine){self->kind,
                     cw_subject_copy(&self->subject),
                     self->before ? cw_position_ref(self->before) : NULL,
                     g_strdup(self->title),
                     g_strdup(self->origin),
                     self->part,
                     self->parts,
                     self->mirror ? g_array_ref(self->mirror) : NULL,
                     g_array_new(FALSE, FALSE, sizeof(CwTerm)),
                     self->count,
                     self->elides,
                     self->skipped,
                     self->is_raised,
                     .outcome = CW_OUTCOME_UNKNOWN};
    if (line->parts.ends)
        g_array_ref(line->parts.ends);
    g_array_set_clear_func(line->terms, clear_term);
    return line;
}

static CwGraph *graph_of(const CwSubject *subject)
{
    return cw_graph_new_for(subject->position->components[0]);
}

/* The kind of line for one component that is not a row. `ends` gets the ends of its parts. */
static CwLineKind split_graph(const CwSubject *subject, GArray *ends)
{
    const CwRuleset *ruleset = subject->position->rules.set;
    g_autoptr(CwGraph) graph = graph_of(subject);

    if (!ruleset->pieces_add || graph->length < 2)
        return CW_LINE_MOVES;
    if (graph->blocks[0].last < graph->length) {
        for (guint after = 0; after < graph->length;) {
            after = cw_graph_block_of(graph, after + 1)->last;
            g_array_append_val(ends, after);
        }
        return CW_LINE_SUM;
    }
    if (ruleset->colon_principle && cw_block_is_bridge(&graph->blocks[0])) {
        g_array_append_vals(ends, ((guint[]){1, graph->length}), 2);
        return CW_LINE_COLON;
    }
    return ruleset->colon_principle && cw_branch_fuses(graph) ? CW_LINE_FUSION : CW_LINE_MOVES;
}

/* The kind of line that shows the parts of a subject, or CW_LINE_MOVES if it has none. */
static CwLineKind split(const CwSubject *subject, CwParts *parts)
{
    if (!cw_position_has_values(subject->position))
        return CW_LINE_MOVES;

    g_auto(CwSubject) rest = cw_subject_cancel(subject, NULL);

    if (rest.position)
        return CW_LINE_MIRROR;
    if (subject->position->count > 1)
        return CW_LINE_SUM;
    *parts = cw_parts_of_trunk(subject, 0);
    if (parts->ends)
        return subject->position->edges > 1 ? CW_LINE_TRUNK : CW_LINE_MOVES;
    parts->ends = g_array_new(FALSE, TRUE, sizeof(guint));
    return split_graph(subject, g_array_set_size(parts->ends, 1));
}

gboolean cw_line_links_subject(const CwLine *self)
{
    g_auto(CwParts) parts = {0};

    return self->kind != CW_LINE_MOVES || split(&self->subject, &parts) != CW_LINE_MOVES;
}

/* The step of a trunk that brings in its part i, counted from 1. */
static CwStep trunk_step(const CwDecomposition *level, guint i)
{
    return cw_decomposition_step(level, level->steps->len - i);
}

static CwSubject trunk_part(const CwLine *self, guint i, gboolean inner)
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

CwSubject cw_line_part(const CwLine *self, guint index, gboolean inner)
{
    const CwSubject *subject = &self->subject;

    if (self->kind == CW_LINE_MIRROR)
        return (CwSubject){cw_subject_cancel(subject, NULL).position};
    if (subject->position->count > 1)
        return cw_subject_component(subject, index);
    if (self->kind == CW_LINE_TRUNK)
        return trunk_part(self, index + 1, inner);

    g_autoptr(CwGraph) graph = graph_of(subject);
    if (self->kind == CW_LINE_FUSION) {
        g_autoptr(GArray) cycle = g_array_new(FALSE, FALSE, sizeof(guint));

        return (CwSubject){cw_position_new_take(
            subject->position->rules, cw_graph_as_component(cw_graph_fuse(graph, cycle)))};
    }

    CwSpan span = cw_parts_span(&self->parts, index + 1);
    if (self->kind == CW_LINE_COLON)
        return index > 0 ? cw_subject_branches(subject, graph, 1)
                         : (CwSubject){cw_position_slice(subject->position, span)};
    return cw_subject_derive(subject, cw_position_slice(subject->position, span), "T_{%s%u}",
                             subject->prefix, graph->edges[span.after + 1].number);
}

/* The index of the first part that is not shown by itself. */
static guint count_shown(const CwLine *self)
{
    return self->count > max_terms(self) ? max_terms(self) - 1 : self->count;
}

/* The parts that are not shown by themselves, as one subject. */
static CwSubject rest_of(const CwLine *self)
{
    const CwSubject *subject = &self->subject;
    const CwPosition *sum = subject->position;
    guint shown = count_shown(self);

    if (self->kind == CW_LINE_TRUNK) {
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

static char *write_name(const CwSubject *subject)
{
    return *subject->name ? g_strconcat("$", subject->name, "$", NULL) : NULL;
}

void cw_line_add_parts(CwLine *self)
{
    guint shown = count_shown(self);

    for (guint i = 0; i < MIN(shown + 1, self->count); i++) {
        g_auto(CwSubject) part = i < shown ? cw_line_part(self, i, FALSE) : rest_of(self);
        gboolean is_band = cw_parts_count(&self->parts) > 0;
        CwTerm term = {
            .link = i < shown ? (CwLink){CW_LINK_TERM, i} : (CwLink){CW_LINK_REST},
            .position = part.position->edges + part.position->count <= CW_MAX_TERM_EDGES
                            ? cw_position_ref(part.position)
                            : NULL,
            .source = is_band ? (CwPlace){0, cw_parts_span(&self->parts, i + 1).after + 1}
                              : (CwPlace){i, 1},
            .part = is_band && i < shown ? self->parts.skipped + i + 1 : 0,
            .name = write_name(&part),
        };

        g_array_append_val(self->terms, term);
    }
}

CwPlace cw_line_move(const CwMoves *moves, guint index)
{
    guint lefts = moves->of[CW_LEFT]->len;

    return (index < lefts ? cw_moves_at(moves, CW_LEFT, index)
                          : cw_moves_at(moves, CW_RIGHT, index - lefts))
        ->place;
}

static int compare_places(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(CwPlace));
}

/* A new array of the indices of a player's moves that the line shows. If it elides, the best come
 * first. */
static GArray *choose_moves(const CwLine *self, const GArray *moves, GArray *best)
{
    g_autoptr(GArray) sorted =
        best ? g_array_copy(best) : g_array_new(FALSE, FALSE, sizeof(CwPlace));
    GArray *chosen = g_array_new(FALSE, FALSE, sizeof(guint));
    guint rank = 0;

    g_array_sort(sorted, compare_places);
    for (int wants_best = 1; wants_best >= 0; wants_best--)
        for (guint i = 0; i < moves->len && chosen->len < max_terms(self); i++)
            if (g_array_binary_search(sorted, &g_array_index(moves, CwMove, i).place,
                                      compare_places, NULL) == wants_best &&
                rank++ >= self->skipped)
                g_array_append_val(chosen, i);
    if (!self->elides)
        g_array_sort(chosen, cw_compare_counts);
    return chosen;
}

void cw_line_add_moves(CwLine *self, const CwMoves *moves, GArray *const best[2])
{
    const CwPosition *position = self->subject.position;

    CW_FOR_EACH_PLAYER (player) {
        g_autoptr(GArray) chosen =
            choose_moves(self, moves->of[player], best ? best[player] : NULL);
        guint hidden = moves->of[player]->len - chosen->len;

        for (guint i = 0; i < chosen->len; i++) {
            guint index =
                g_array_index(chosen, guint, i) + (player == CW_LEFT ? 0 : moves->of[CW_LEFT]->len);
            CwPlace cut = cw_line_move(moves, index);
            CwTerm term = {{CW_LINK_TERM, index},
                           position->edges + position->count <= CW_MAX_TERM_EDGES
                               ? cw_position_cut(position, cut)
                               : NULL,
                           {0, 1},
                           .player = player,
                           .name = cw_subject_write_cut(&self->subject, cut)};

            g_array_append_val(self->terms, term);
        }
        if (hidden > 0)
            g_array_append_vals(self->terms,
                                &((CwTerm){{CW_LINK_REST},
                                           .player = player,
                                           .name = g_strdup_printf(
                                               ngettext("%u more", "%u more", hidden), hidden)}),
                                1);
    }
}

/* Takes the subject and the title of `plan`, which also gives the limits of the line. */
static CwLine *make_line(CwLine plan, gboolean wants_moves)
{
    CwLineKind kind = split(&plan.subject, &plan.parts);

    /* The moves of a row keep the tints of its parts, but those of a graph have none. */
    if (wants_moves && !cw_position_has_dominoes(plan.subject.position))
        cw_parts_clear(&plan.parts);
    plan.kind = wants_moves ? CW_LINE_MOVES : kind;

    g_autoptr(CwMoves) moves =
        plan.kind == CW_LINE_MOVES ? cw_moves_new(plan.subject.position) : NULL;
    g_autoptr(GArray) mirror = plan.kind == CW_LINE_MIRROR ? cw_mirror_pairs_new() : NULL;

    if (mirror) {
        cw_position_unref(cw_subject_cancel(&plan.subject, mirror).position);
        plan.mirror = mirror;
        plan.count = 1;
    } else {
        plan.count = moves ? moves->of[CW_LEFT]->len + moves->of[CW_RIGHT]->len
                           : MAX(cw_parts_count(&plan.parts), plan.subject.position->count);
    }

    CwLine *self = cw_line_new_like(&plan);
    if (moves)
        cw_line_add_moves(self, moves, NULL);
    else
        cw_line_add_parts(self);
    cw_subject_clear(&plan.subject);
    cw_parts_clear(&plan.parts);
    g_free(plan.title);
    return self;
}

CwLine *cw_line_new(CwPosition *position, gboolean moves, gboolean elides)
{
    g_return_val_if_fail(position != NULL, NULL);

    return make_line((CwLine){.subject = cw_subject_of(position), .elides = elides}, moves);
}

/* Takes `subject`. The title of the line follows from its kind and the subject's name. */
static CwLine *open_subject(const CwLine *self, CwSubject subject, gboolean wants_moves, guint part,
                            gboolean is_raised)
{
    CwLine *line = make_line((CwLine){.subject = subject,
                                      .part = part,
                                      .elides = self->elides,
                                      .is_raised = self->is_raised || is_raised},
                             wants_moves);
    g_autofree char *name = write_name(&line->subject);

    if (line->kind == CW_LINE_MOVES)
        line->title = name ? g_strdup_printf(_("The moves in %s"), name) : g_strdup(_("The moves"));
    else if (line->kind == CW_LINE_FUSION)
        line->title =
            name ? g_strdup_printf(_("Fusing a cycle of %s"), name) : g_strdup(_("Fusing a cycle"));
    else if (line->kind == CW_LINE_MIRROR)
        line->title = name ? g_strdup_printf(_("A mirror in %s"), name) : g_strdup(_("A mirror"));
    else
        line->title = name ? g_strdup_printf(_("The parts of %s"), name) : g_strdup(_("The parts"));
    return line;
}

/* Takes `title`. */
static CwLine *retitle(CwLine *line, char *title)
{
    g_free(line->title);
    line->title = title;
    return line;
}

static CwLine *open_move(const CwLine *self, guint index)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->subject.position);
    CwPlace cut = cw_line_move(moves, index);
    g_autofree char *words = cw_subject_write_cut(&self->subject, cut);

    CwLine *line = open_subject(self, (CwSubject){cw_position_cut(self->subject.position, cut)},
                                FALSE, 0, FALSE);

    if (cw_line_shape(self))
        line->before = cw_position_ref(cw_line_shape(self));
    /* Translators: the blank is a move, such as “cut 5” */
    return retitle(line, g_strdup_printf(_("After %s"), words));
}

/* An Mᵢ leads to its Sᵢ, unless that is empty. */
static CwLine *open_part(const CwLine *self, guint index)
{
    gboolean is_band = cw_parts_count(&self->parts) > 0;
    CwSpan span = is_band ? cw_parts_span(&self->parts, index + 1) : (CwSpan){0, 0, 0};
    gboolean inner = self->kind == CW_LINE_TRUNK && span.last - span.after > 1;
    CwLine *line = open_subject(self, cw_line_part(self, index, inner), FALSE,
                                is_band ? self->parts.skipped + index + 1 : 0,
                                self->kind == CW_LINE_TRUNK && index > 0);

    if (!inner || !*self->subject.name)
        return line;

    g_autofree char *name = cw_parts_name(&self->parts, index + 1, index + 1, 1);
    g_autofree char *formula = g_strconcat("$", name, "$", NULL);
    g_autofree char *branches = write_name(&line->subject);

    line->origin = g_strdup_printf(_("%s is what is left of %s when its trunk edge is cut. So its "
                                     "value stands in the braces of that part."),
                                   branches, formula);
    return retitle(line, g_strdup_printf(_("%s, the branches of %s"), branches, formula));
}

static CwLine *open_more_moves(const CwLine *self)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->subject.position);
    guint skipped = self->skipped + max_terms(self);

    if (skipped >= MAX(moves->of[CW_LEFT]->len, moves->of[CW_RIGHT]->len))
        return NULL;
    return make_line((CwLine){.subject = cw_subject_copy(&self->subject),
                              .before = self->before,
                              .title = g_strdup(_("More of those moves")),
                              .elides = self->elides,
                              .skipped = skipped,
                              .is_raised = self->is_raised},
                     TRUE);
}

static CwLine *open_step(const CwLine *self, guint first)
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

CwLine *cw_line_open(const CwLine *self, CwLink link)
{
    g_return_val_if_fail(self != NULL, NULL);

    gboolean has_moves = self->kind == CW_LINE_MOVES;

    switch (link.kind) {
    case CW_LINK_SUBJECT:
        return cw_line_links_subject(self)
                   ? open_subject(self, cw_subject_copy(&self->subject), !has_moves,
                                  self->kind == CW_LINE_TRUNK ? self->parts.skipped + 1 : 0, FALSE)
                   : NULL;
    case CW_LINK_TERM:
        return link.index < self->count ? (has_moves ? open_move : open_part)(self, link.index)
                                        : NULL;
    case CW_LINK_REST:
        if (has_moves)
            return open_more_moves(self);
        return self->count > max_terms(self)
                   ? open_subject(self, rest_of(self), FALSE, 0, self->kind == CW_LINE_TRUNK)
                   : NULL;
    case CW_LINK_STEP:
        return self->subject.position->count == 1 && cw_position_has_values(self->subject.position)
                   ? open_step(self, link.index)
                   : NULL;
    }
    return NULL;
}

const char *cw_line_rule(const CwLine *self)
{
    static const char *const RULES[CW_LINE_MOVES + 1] = {
        [CW_LINE_SUM] =
            N_("A move is made in one of these, and leaves the others alone. So their values add."),
        [CW_LINE_TRUNK] =
            N_("Only the trunk, the rightmost path, may be cut; a branch on its left has to wait. "
               "Each part $M_{i}$ is one edge of the trunk with the branches $S_{i}$ at its foot. "
               "Its braces hold the value of $S_{i}$, on the side of whoever may cut the edge. A "
               "cut also takes away all parts above it, which is what the colon means."),
        [CW_LINE_COLON] =
            N_("Cutting the lowest edge also takes away all that stands on it, which is what the "
               "colon means. By the colon principle, only the value of what stands there matters."),
    };

    if (self->kind == CW_LINE_FUSION)
        return cw_words_fusion();
    if (self->kind == CW_LINE_MIRROR)
        return cw_words_mirror();
    return RULES[self->kind] ? _(RULES[self->kind]) : NULL;
}

guint cw_line_count_steps(const CwLine *self)
{
    if (self->kind == CW_LINE_MOVES)
        return 0;
    if (self->kind == CW_LINE_MIRROR)
        return 2 * self->mirror->len < self->subject.position->edges;
    return self->count + (self->kind == CW_LINE_SUM || self->kind == CW_LINE_FUSION);
}

CwLink cw_line_step(const CwLine *self, guint index)
{
    if (index + 1 == cw_line_count_steps(self) && self->kind != CW_LINE_MIRROR)
        return (CwLink){CW_LINK_SUBJECT};
    if (self->kind == CW_LINE_TRUNK)
        return (CwLink){CW_LINK_STEP, self->count - index};
    return (CwLink){CW_LINK_TERM, self->kind == CW_LINE_COLON ? 1 : index};
}

int cw_line_step_beside(const CwLine *self, CwLink link, int direction)
{
    int count = (int)self->count;
    int index = (int)link.index;
    int last = (int)cw_line_count_steps(self) - 1;

    if (last < 0)
        return direction > 0 ? 0 : -1;
    if (link.kind == CW_LINK_SUBJECT)
        return last + direction;
    if (self->kind != CW_LINE_TRUNK) {
        if (link.kind == CW_LINK_TERM)
            return MAX(index - (self->kind == CW_LINE_COLON) + direction, -1);
        return direction > 0 ? last : -1;
    }
    if (link.kind == CW_LINK_STEP)
        return count - index + direction;
    if (link.kind == CW_LINK_REST)
        return direction > 0 ? count - (int)count_shown(self) : -1;
    /* The branches of a part come just before the step that brings that part in. */
    return count - index - 1 - (direction < 0);
}
