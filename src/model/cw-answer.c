#include "cw-answer.h"

#include "cw-draw.h"
#include "cw-explain.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

#define MAX_PLACES 28
#define MAX_PART_LENGTH 500

static CwPosition *move_branch(const CwGrowth *self, const CwPosition *position, CwSpan *placed)
{
    CwPlace from = self->moved;
    CwRow *source = position->rows[from.component];
    g_autoptr(CwRow) branch = cw_row_slice(source, from.edge - 1, source->last[from.edge]);

    if (self->component == from.component) {
        g_autoptr(CwRow) row = cw_row_move_branch(source, &from.edge, self->slot);
        g_autoptr(CwRow) normal = cw_row_normalize(source);

        *placed = (CwSpan){from.component, from.edge - 1, from.edge - 1 + branch->length};
        /* Put back where it was, a branch changes no shape, and so no spots. */
        return cw_position_splice(position, from.component, 1,
                                  cw_row_ref(cw_row_equal(row, normal) ? source : row));
    }
    gboolean goes = branch->length == source->length;
    g_autoptr(CwPosition) grafted =
        cw_position_splice(position, self->component, 1,
                           cw_row_graft(position->rows[self->component], self->slot, branch));
    *placed = (CwSpan){self->component - (goes && from.component < self->component ? 1 : 0),
                       self->slot.before - 1, self->slot.before - 1 + branch->length};
    return cw_position_splice(grafted, from.component, 1,
                              goes ? NULL : cw_row_erase(source, from.edge));
}

CwPosition *cw_growth_apply(const CwGrowth *self, const CwPosition *position, CwSpan *placed)
{
    if (self->moved.edge > 0)
        return move_branch(self, position, placed);

    g_autoptr(CwRow) empty = cw_row_new(NULL, 0);
    CwSlot slot = self->is_new ? (CwSlot){0, 1} : self->slot;
    *placed = (CwSpan){self->component, slot.before - 1, slot.before - 1 + self->count};
    return cw_position_splice(position, self->component, self->is_new ? 0 : 1,
                              cw_row_grow(self->is_new ? empty : position->rows[self->component],
                                          slot, self->colour, self->count));
}

static void clear_fact(gpointer data)
{
    g_free(((CwFact *)data)->text);
}

static CwAnswer *allocate(void)
{
    CwAnswer *self = g_new0(CwAnswer, 1);

    self->outcome = CW_OUTCOME_UNKNOWN;
    self->facts = g_array_new(FALSE, FALSE, sizeof(CwFact));
    g_array_set_clear_func(self->facts, clear_fact);
    return self;
}

/* Takes `formula`. */
static void add_fact(CwAnswer *self, const char *label, char *formula, const char *suffix)
{
    CwFact fact = {label, g_strconcat("$", formula, suffix, "$", NULL)};

    g_array_append_val(self->facts, fact);
    g_free(formula);
}

static void describe_number(CwAnswer *self, mpq_srcptr x)
{
    if (cw_number_birthday(x) > CW_MAX_EDGES)
        return;
    self->signs = cw_number_to_signs(x);

    gsize whole = strspn(self->signs, mpq_sgn(x) > 0 ? "+" : "-");
    g_autofree char *shown = g_strndup(self->signs, whole + MAX_PLACES * 2 / 3);
    add_fact(self, _("Decimal"), cw_write_positional(x, 10, MAX_PLACES), "");
    add_fact(self, _("Binary"), cw_write_positional(x, 2, MAX_PLACES), "_{2}");
    add_fact(self, _("Signed binary"), cw_write_signed_binary(shown, G_MAXSIZE),
             g_str_equal(shown, self->signs) ? "" : "\\ldots");
}

static char *summarize(CwGame *value)
{
    g_autofree char *left = cw_write_brief(value->stop[CW_LEFT], CW_STEP_BRIEF, NULL);
    g_autofree char *formula = g_strconcat("$", left, "$", NULL);

    if (cw_game_is_number(value))
        return g_strdup_printf(_("An exact number, with denominator $2^{%u}$"),
                               (guint)cw_number_exponent(value->value));
    if (value->stop[CW_LEFT] != value->stop[CW_RIGHT])
        return g_strdup(_("A hot game"));
    return mpq_sgn(value->stop[CW_LEFT]->value) == 0
               ? g_strdup(_("An infinitesimal"))
               : g_strdup_printf(_("%s plus an infinitesimal"), formula);
}

static void describe(CwAnswer *self, CwGame *value, CwSymbols *symbols)
{
    self->brief = cw_write_brief(value, CW_VALUE_BRIEF, symbols);
    self->summary = cw_game_fits(value, CW_VALUE_BRIEF) ? NULL : summarize(value);
    if (cw_game_is_number(value))
        describe_number(self, value->value);
}

CwAnswer *cw_answer_new_for_value(CwGame *value)
{
    CwAnswer *self = allocate();

    describe(self, value, NULL);
    return self;
}

/* The value itself comes first, and then its names from the last down, as one would look them up.
 */
static void list_parts(CwAnswer *self, CwGame *value, guint first)
{
    g_autoptr(CwNames) names = cw_names_new(&value, 1, CW_VALUE_BRIEF);

    self->count = cw_names_count(names) + 1;
    for (guint i = first; i < MIN(first + CW_PARTS_PER_ANSWER, self->count); i++) {
        GString *text = g_string_new(i ? NULL : "G = ");

        if (i > 0)
            cw_names_append_definition(names, text, self->count - 1 - i, CW_SYNTAX_TEX);
        else
            cw_names_append(names, text, value, CW_SYNTAX_TEX);
        gboolean too_long = text->len > MAX_PART_LENGTH;
        if (too_long) {
            const char *comma = g_strrstr_len(text->str, MAX_PART_LENGTH, ", ");

            g_string_truncate(text,
                              comma ? (gsize)(comma - text->str) + 2 : strcspn(text->str, "=") + 2);
        }
        add_fact(self, NULL, g_string_free(text, FALSE), too_long ? "\\ldots" : "");
    }
}

static char *write_uptimal(CwGame *value)
{
    gboolean star = FALSE;
    g_autoptr(GArray) digits = cw_game_uptimal_digits(value, &star);

    if (!digits || digits->len == 0)
        return NULL;
    g_autofree char *number = cw_write_brief(value->stop[CW_LEFT], CW_STEP_BRIEF, NULL);
    GString *text = g_string_new(g_str_equal(number, "0") ? NULL : number);
    for (guint i = 0; i < digits->len; i++) {
        int digit = g_array_index(digits, int, i);

        if (digit == 0)
            continue;
        g_string_append(text, text->len ? " + " : "");
        if (ABS(digit) > 1)
            g_string_append_printf(text, "%d \\cdot ", ABS(digit));
        g_string_append(text, digit > 0 ? "{\\uparrow}" : "{\\downarrow}");
        if (i > 0)
            g_string_append_printf(text, "^{%u}", i + 1);
    }
    return g_string_free(g_string_append(text, star ? " + {\\ast}" : ""), FALSE);
}

static void list_measures(CwAnswer *self, CwGame *value, CwSymbols *symbols)
{
    add_fact(self, _("Left stop"), cw_write_brief(value->stop[CW_LEFT], CW_STEP_BRIEF, NULL), "");
    add_fact(self, _("Right stop"), cw_write_brief(value->stop[CW_RIGHT], CW_STEP_BRIEF, NULL), "");
    add_fact(self, _("Birthday"), g_strdup_printf("%" G_GSIZE_FORMAT, cw_game_birthday(value)), "");

    CwGame *weight = cw_game_is_number(value) ? NULL : cw_game_atomic_weight(value);
    if (!cw_store_check(value->store, NULL))
        g_array_append_vals(self->facts,
                            &((CwFact){_("Atomic weight"), g_strdup(_("past the budget"))}), 1);
    else if (weight)
        add_fact(self, _("Atomic weight"), cw_write_brief(weight, CW_STEP_BRIEF, symbols), "");

    char *uptimal = cw_store_check(value->store, NULL) ? write_uptimal(value) : NULL;
    if (uptimal)
        add_fact(self, _("As an uptimal"), uptimal, "");
}

/* The position that the question is really about. */
static CwPosition *subject_of(const CwQuestion *question, CwPosition *position)
{
    CwSpan span = question->span;

    if (question->kind == CW_ASK_MOVE)
        return cw_position_cut(position, (CwPlace){span.component, span.last});
    if (question->kind == CW_ASK_GROWTH)
        return cw_growth_apply(&question->growth, position, &span);
    if (question->kind == CW_ASK_SPAN)
        return cw_position_slice(position, span);
    if (question->kind == CW_ASK_COMPARISON)
        return cw_position_difference_of(position, span.component, question->number);
    return cw_position_ref(position);
}

static void answer_with_value(CwAnswer *self, const CwQuestion *question, CwGame *value,
                              CwSymbols *symbols)
{
    if (question->kind == CW_ASK_TOTAL)
        describe(self, value, symbols);
    else if (question->kind == CW_ASK_PARTS)
        list_parts(self, value, question->number);
    else if (question->kind == CW_ASK_MEASURES)
        list_measures(self, value, symbols);
    else
        self->brief =
            cw_write_brief(value, question->number ? question->number : CW_LABEL_BRIEF, symbols);
}

CwAnswer *cw_answer_new(const CwQuestion *question, CwPosition *position, CwStore *store,
                        CwTableCache *cache, CwSymbols *symbols)
{
    CwAnswer *self = allocate();
    g_autoptr(CwPosition) subject = subject_of(question, position);
    CwSpan span = question->span;
    CwGame *value = NULL;

    if (question->kind == CW_ASK_OUTCOME || question->kind == CW_ASK_COMPARISON) {
        self->outcome = cw_position_outcome(subject, store, cache, &self->error);
    } else if (question->kind == CW_ASK_MOVES) {
        self->moves = cw_moves_new(subject);
        cw_moves_judge(self->moves, subject, store, cache);
    } else if (question->kind == CW_ASK_STEP) {
        self->step = cw_explain_step(subject->rows[span.component], span.after, question->number,
                                     span.last, store, symbols, &value);
        if (!cw_store_check(store, &self->error))
            g_clear_pointer(&self->step, cw_step_free);
    } else {
        /* A span that starts higher up shares no prefix with anything, and would crowd the cache.
         */
        value = question->kind == CW_ASK_HACKENBUSH
                    ? cw_position_hackenbush_value(subject, store, &self->error)
                    : cw_position_value(subject, store, span.after ? NULL : cache, &self->error);
        if (value)
            answer_with_value(self, question, value, symbols);
    }
    return self;
}

CwAnswer *cw_answer_new_failed(const GError *error)
{
    CwAnswer *self = allocate();

    self->error = g_error_copy(error);
    return self;
}

void cw_answer_free(CwAnswer *self)
{
    g_clear_error(&self->error);
    g_free(self->brief);
    g_free(self->summary);
    g_free(self->signs);
    g_array_unref(self->facts);
    g_clear_pointer(&self->moves, cw_moves_free);
    g_clear_pointer(&self->step, cw_step_free);
    g_free(self);
}

guint64 cw_question_cost(const CwQuestion *self, const CwPosition *position)
{
    guint64 length = self->span.last - self->span.after;
    guint64 followers = 1;
    gboolean mixed = self->kind == CW_ASK_GROWTH;

    if (self->kind >= CW_ASK_SPAN &&
        position->rows[self->span.component]->palette != CW_PALETTE_MIXED)
        return length / 2;
    if (self->kind >= CW_ASK_SPAN)
        return length * length * (self->kind == CW_ASK_STEP ? length : 1) / 20;

    length = (guint64)position->edges + position->count + self->growth.count;
    for (guint c = 0; c < position->count; c++) {
        mixed = mixed || position->rows[c]->palette == CW_PALETTE_MIXED;
        followers =
            MIN(followers * (position->rows[c]->length + 1 + self->growth.count), G_MAXUINT16);
    }
    if (!mixed)
        return self->kind == CW_ASK_HACKENBUSH ? length * 10 : length;
    if (self->kind == CW_ASK_MEASURES || self->kind == CW_ASK_HACKENBUSH)
        return G_MAXUINT;
    return position->count > 1 || self->growth.is_new ? followers * followers / 8
                                                      : length * length / 20;
}
