#include "cw-question-private.h"

#include "cw-ask.h"
#include "cw-breakdown.h"
#include "cw-limits.h"
#include "cw-words.h"
#include <glib/gi18n.h>

static const CwQuestionClass OPEN = {
    .info = {.name = "open",
             .title = N_("Answer on paper"),
             .response = CW_BY_PAPER,
             .gives = CW_SHOWS_TREE,
             .lines = 5},
    .needs_no_picture = TRUE,
};

static const CwQuestionClass *const KINDS[CW_N_QUESTION_KINDS] = {
    [CW_QUESTION_WINNER] = &cw_winner_question,
    [CW_QUESTION_VALUE] = &cw_value_question,
    [CW_QUESTION_MOVE] = &cw_move_question,
    [CW_QUESTION_BUILD] = &cw_build_question,
    [CW_QUESTION_PARTS] = &cw_parts_question,
    [CW_QUESTION_TREE] = &cw_tree_question,
    [CW_QUESTION_ROW] = &cw_row_question,
    [CW_QUESTION_NORMAL] = &cw_normal_question,
    [CW_QUESTION_OPEN] = &OPEN,
};

const CwQuestionClass *cw_question_class(CwQuestionKind kind)
{
    g_return_val_if_fail(kind < CW_N_QUESTION_KINDS, &OPEN);

    return KINDS[kind];
}

const CwQuestionInfo *cw_question_info(CwQuestionKind kind)
{
    return &cw_question_class(kind)->info;
}

gboolean cw_question_check_rules(CwQuestionKind kind, CwRules rules, GError **error)
{
    if (KINDS[kind]->needs_dominoes && rules.set != &cw_clockwise)
        return cw_fail(error, CW_ERROR_INPUT,
                       _("This kind of question needs Clockwise rules, since no others have a "
                         "trunk or dominoes"));
    return !KINDS[kind]->needs_values || !rules.misere ||
           cw_fail(error, CW_ERROR_INPUT,
                   _("This kind of question needs values, and misère play has none"));
}

gboolean cw_question_fits_page(CwQuestionKind kind, const CwRecord *record)
{
    return (record->kind == CW_RECORD_POSITION || KINDS[kind]->needs_no_picture) &&
           cw_question_check_rules(kind, record->position->rules, NULL);
}

CwQuestion *cw_question_new_empty(CwQuestionKind kind)
{
    CwQuestion *self = g_atomic_rc_box_new0(CwQuestion);

    self->kind = kind;
    return self;
}

static gboolean fail_as_no_kind(const char *name, GError **error)
{
    g_autofree char *word = cw_excerpt(name, name + strlen(name));
    g_autoptr(GString) names = g_string_new(NULL);

    for (CwQuestionKind kind = 0; kind < CW_N_QUESTION_KINDS; kind++)
        g_string_append_printf(names, "%s%s", kind > 0 ? ", " : "", KINDS[kind]->info.name);
    return cw_fail(error, CW_ERROR_INPUT, _("“%s” is no kind of question. The kinds are: %s"), word,
                   names->str);
}

static gboolean take_goal(CwQuestion *self, const CwAsk *ask, GError **error)
{
    guint64 most = 0;

    if (!*ask->argument)
        return cw_fail(error, CW_ERROR_INPUT, _("Say which value to build, as in “build 3/8”"));
    if (ask->limit && !g_ascii_string_to_unsigned(ask->limit, 10, 1, CW_MAX_EDGES, &most, NULL))
        return cw_fail(error, CW_ERROR_INPUT,
                       _("After “in” comes a number of edges from 1 to %u, as in “build 3/8 in 4”"),
                       CW_MAX_EDGES);
    self->target = g_strdup(ask->argument);
    self->most_edges = (guint)most;
    return TRUE;
}

static gboolean read_ask(CwQuestion *self, const char *line, GError **error)
{
    g_auto(CwAsk) ask = cw_ask_read(line);

    if (ask.kind == CW_N_QUESTION_KINDS)
        return fail_as_no_kind(ask.name, error);
    self->kind = ask.kind;
    switch (KINDS[ask.kind]->info.takes) {
    case CW_TAKES_PLAYER:
        self->player = ask.player;
        return ask.has_player ||
               cw_fail(error, CW_ERROR_INPUT, _("Say who is to move: “move left” or “move right”"));
    case CW_TAKES_GOAL:
        return take_goal(self, &ask, error);
    default:
        return !*ask.argument ||
               cw_fail(error, CW_ERROR_INPUT, _("Nothing may follow “%s” in a question"),
                       KINDS[ask.kind]->info.name);
    }
}

CwQuestion *cw_question_new(const CwRecord *record, GError **error)
{
    if (!record->body->ask)
        return NULL;

    g_autoptr(CwQuestion) self = cw_question_new_empty(CW_QUESTION_OPEN);

    self->position = cw_position_ref(record->position);
    self->is_explained = record->body->after != NULL;
    if (!read_ask(self, record->body->ask, error) ||
        !cw_question_check_rules(self->kind, self->position->rules, error))
        return NULL;

    const CwQuestionClass *kind = KINDS[self->kind];

    if (record->kind != CW_RECORD_POSITION && !kind->needs_no_picture) {
        cw_fail(error, CW_ERROR_INPUT,
                _("This question needs a page with a position, though it may be an empty one"));
        return NULL;
    }
    return !kind->suits || kind->suits(self, error) ? g_steal_pointer(&self) : NULL;
}

CwQuestion *cw_question_ref(CwQuestion *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear_question(gpointer data)
{
    CwQuestion *self = data;

    g_clear_pointer(&self->position, cw_position_unref);
    g_free(self->target);
}

void cw_question_unref(CwQuestion *self)
{
    g_atomic_rc_box_release_full(self, clear_question);
}

char *cw_question_write(const CwQuestion *self)
{
    g_autofree char *limit = self->most_edges > 0 ? g_strdup_printf("%u", self->most_edges) : NULL;

    return cw_ask_write(&(CwAsk){
        .kind = self->kind, .argument = self->target, .limit = limit, .player = self->player});
}

char *cw_question_write_prompt(const CwQuestion *self)
{
    const CwQuestionClass *kind = KINDS[self->kind];

    if (kind->write_prompt)
        return kind->write_prompt(self);
    return kind->prompt ? g_strdup(_(kind->prompt)) : NULL;
}

char *cw_question_write_sum(const CwQuestion *self)
{
    guint count = self->position->count;
    const char *between = count == 3 ? "G_{2} + " : "\\cdots + ";

    return g_strdup_printf("$G = G_{1} + %sG_{%u}$", count > 2 ? between : "", count);
}

GStrv cw_question_list_blanks(const CwQuestion *self)
{
    return KINDS[self->kind]->list_blanks ? KINDS[self->kind]->list_blanks(self)
                                          : g_new0(char *, 1);
}

CwPosition *cw_question_start(const CwQuestion *self)
{
    return KINDS[self->kind]->starts_from_page ? cw_position_ref(self->position)
                                               : cw_position_new(self->position->rules, NULL, 0);
}

static gboolean fail_as_open(GError **error)
{
    return cw_fail(error, CW_ERROR_INPUT, _("This question is answered on paper"));
}

/* Whether the field that the question reads is filled. */
static gboolean check_response(const CwQuestion *self, const CwResponse *response, GError **error)
{
    g_auto(GStrv) blanks = cw_question_list_blanks(self);
    g_autofree char *rules = cw_words_rules_in_full(self->position->rules);

    switch (KINDS[self->kind]->info.response) {
    case CW_BY_OUTCOME:
        return response->outcome != CW_OUTCOME_UNKNOWN ||
               cw_fail(error, CW_ERROR_INPUT, _("Choose who wins"));
    case CW_BY_TYPING:
        return (response->texts &&
                g_strv_length((GStrv)response->texts) == g_strv_length(blanks)) ||
               cw_fail(error, CW_ERROR_INPUT, _("Fill in every blank"));
    case CW_BY_CUTTING:
        return (response->move.edge > 0 && cw_position_has_place(self->position, response->move)) ||
               cw_fail(error, CW_ERROR_INPUT, _("Choose an edge to cut"));
    case CW_BY_DRAWING:
    case CW_BY_LAYING:
        return (response->position &&
                cw_rules_equal(response->position->rules, self->position->rules)) ||
               cw_fail(error, CW_ERROR_INPUT, _("The answer must be under these rules: %s"), rules);
    default:
        return fail_as_open(error);
    }
}

CwJudgement *cw_question_judge(const CwQuestion *self, const CwResponse *response, CwStore *store,
                               GError **error)
{
    g_return_val_if_fail(self && response && store, NULL);

    if (!check_response(self, response, error))
        return NULL;

    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(CwJudgement) judgement = g_new0(CwJudgement, 1);
    CwJudging judging = {.question = self,
                         .response = response,
                         .store = scratch,
                         .judgement = judgement,
                         .why = cw_content_builder_new()};
    gboolean is_judged = KINDS[self->kind]->judge(&judging, error);
    g_autoptr(CwContent) why = cw_content_builder_end(judging.why);

    if (!is_judged)
        return NULL;
    judgement->is_right = !judgement->verdict;
    if (judgement->is_right)
        judgement->verdict = g_strdup(_("Correct."));
    else
        judgement->content = g_steal_pointer(&why);
    return g_steal_pointer(&judgement);
}

void cw_judgement_free(CwJudgement *self)
{
    g_free(self->verdict);
    g_free(self->moral);
    g_clear_pointer(&self->content, cw_content_unref);
    g_clear_pointer(&self->game, cw_position_unref);
    g_free(self);
}

CwNamedMoves cw_question_add_key(const CwQuestion *self, CwStore *store, CwContentBuilder *content)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GError) error = NULL;
    CwKey key = {.content = content};

    if (KINDS[self->kind]->add_key && !KINDS[self->kind]->add_key(self, scratch, &key, &error)) {
        cw_question_say(content, "%s", _("The answer was not found."));
        cw_content_omit(content, cw_omission_for(error));
    }
    return key.named;
}

CwResponse *cw_question_solve(const CwQuestion *self, CwStore *store, GError **error)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(CwResponse) response = g_new0(CwResponse, 1);
    gboolean is_solved = KINDS[self->kind]->solve
                             ? KINDS[self->kind]->solve(self, scratch, response, error)
                             : fail_as_open(error);

    return is_solved ? g_steal_pointer(&response) : NULL;
}

void cw_response_free(CwResponse *self)
{
    g_strfreev((GStrv)self->texts);
    g_clear_pointer(&self->position, cw_position_unref);
    g_free(self);
}

void cw_question_say(CwContentBuilder *content, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    cw_content_add_paragraph(content, CW_PARAGRAPH_PROSE, text);
}

void cw_question_add_picture(CwContentBuilder *content, CwPicture picture)
{
    picture.position = cw_breakdown_can_picture(picture.position)
                           ? cw_content_keep_position(content, cw_position_ref(picture.position))
                           : NULL;
    if (picture.before)
        cw_content_keep_position(content, cw_position_ref(picture.before));
    cw_content_add_item(content, (CwEquationItem){.picture = picture});
}

void cw_question_add_whole(CwContentBuilder *content, CwWholePosition whole)
{
    cw_content_keep_position(content, cw_position_ref(whole.position));
    cw_content_add(content, (CwContentBlock){.kind = CW_CONTENT_POSITION, .whole = whole});
}

void cw_judging_reject(const CwJudging *self, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    self->judgement->verdict = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}
