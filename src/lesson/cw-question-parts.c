/* The question that asks for the literal form of each Mᵢ. */
#include "cw-calc.h"
#include "cw-question-private.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

typedef struct {
    CwSpan span;
    guint number; /* within its tree */
    CwColour colour;
    char name[CW_NAME_SIZE];
} Part;

/* A new array of the parts of every tree, or of the first few past the limit. */
static GArray *list_parts(const CwQuestion *self)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Part));
    g_auto(CwSubject) whole = cw_subject_of(self->position);

    for (guint c = 0; c < self->position->count && list->len <= CW_MAX_ASKED_PARTS; c++) {
        g_auto(CwParts) parts = cw_parts_of_trunk(&whole, c);

        for (guint i = 1; i <= cw_parts_count(&parts) && list->len <= CW_MAX_ASKED_PARTS; i++) {
            g_autofree char *name = cw_parts_name(&parts, i, i, 1);
            Part part = {.span = cw_parts_span(&parts, i), .number = i};

            part.colour = cw_component_colour(self->position->components[c], part.span.last);
            g_strlcpy(part.name, name, sizeof part.name);
            g_array_append_val(list, part);
        }
    }
    return list;
}

/* The Sᵢ of a part, as a new position. */
static CwPosition *slice_branches(const CwQuestion *self, const Part *part)
{
    CwSpan span = part->span;

    span.last--;
    return cw_position_slice(self->position, span);
}

static CwGame *value_branches(const CwQuestion *self, const Part *part, CwStore *store,
                              GError **error)
{
    g_autoptr(CwPosition) branches = slice_branches(self, part);

    return cw_position_value(branches, store, NULL, error);
}

static gboolean suits(const CwQuestion *self, GError **error)
{
    g_autoptr(GArray) parts = list_parts(self);

    if (parts->len == 0)
        return cw_fail(error, CW_ERROR_INPUT, _("An empty position has no parts"));
    return parts->len <= CW_MAX_ASKED_PARTS ||
           cw_fail(error, CW_ERROR_LIMIT, _("A question has a limit of %u parts"),
                   CW_MAX_ASKED_PARTS);
}

static GStrv list_blanks(const CwQuestion *self)
{
    g_autoptr(GArray) parts = list_parts(self);
    GStrv blanks = g_new0(char *, parts->len + 1);

    for (guint i = 0; i < parts->len; i++)
        blanks[i] = g_strdup_printf("$%s =$", g_array_index(parts, Part, i).name);
    return blanks;
}

/* What a reader has written for a part. */
typedef struct {
    CwGame *value;
    CwForm *form;
    gboolean has_braces;
} Written;

static void clear_written(gpointer data)
{
    g_clear_pointer(&((Written *)data)->form, cw_form_free);
}

/* Braces stand for their options, which may be positions. Any other value stands for its canonical
 * form, so that 1 is {0 | }. */
static gboolean read_form(const CwJudging *self, const char *text, Written *written, GError **error)
{
    g_autoptr(CwExpression) expression =
        cw_question_parse(self->question, text, self->store, error);

    if (!expression)
        return FALSE;

    const CwNode *root = cw_expression_node(expression, expression->root);

    written->has_braces = root->kind == CW_NODE_BRACES;
    if (!written->has_braces && root->has_position)
        return cw_fail(error, CW_ERROR_INPUT,
                       _("This is a position. Write its moves in braces, with Left’s before the "
                         "bar and Right’s after it"));
    written->value = cw_question_evaluate(expression, error);
    if (written->value)
        written->form = cw_calc_literal_form(expression);
    return written->value && cw_store_check(self->store, error);
}

/* Adds the part, and what a cut of its trunk edge leaves, without values. */
static void open_part(const CwJudging *self, const Part *part)
{
    g_autoptr(CwPosition) whole = cw_position_slice(self->question->position, part->span);
    g_autoptr(CwPosition) branches = slice_branches(self->question, part);
    const char *name = cw_content_keep_text(self->why, g_strdup_printf("$%s$", part->name));

    cw_question_add_picture(self->why,
                            (CwPicture){.position = whole, .part = part->number, .name = name});
    cw_content_add_symbol(self->why, "=");
    CW_FOR_EACH_PLAYER (player) {
        cw_content_add_symbol(self->why, player == CW_LEFT ? "{" : "|");
        if (cw_colour_allows(part->colour, player))
            cw_question_add_picture(self->why, (CwPicture){.position = branches});
    }
    cw_content_add_symbol(self->why, "}");
    cw_content_end_equation(self->why, NULL, FALSE);
}

/* Rejects what was written for a part, unless it is right. */
static void judge_part(const CwJudging *self, const Part *part, const Written *written,
                       CwGame *branches)
{
    static const char *const MOVES[] = {
        [CW_BLUE] = N_("Only its trunk edge may be cut. That is blue, so Left has one move and "
                       "Right has none."),
        [CW_RED] = N_("Only its trunk edge may be cut. That is red, so Right has one move and "
                      "Left has none."),
        [CW_GREEN] = N_("Only its trunk edge may be cut. That is green, so each player has one "
                        "move, and it is the same one."),
    };
    CwGame *options[2] = {NULL};
    gboolean has_shape = TRUE;
    gboolean has_options = TRUE;

    CW_FOR_EACH_PLAYER (player) {
        const GPtrArray *side = written->form->options[player];

        options[player] = cw_colour_allows(part->colour, player) ? branches : NULL;
        has_shape = has_shape && side->len == (options[player] ? 1 : 0);
        has_options = has_options && (side->len == 0 || side->pdata[0] == branches);
    }
    if (has_shape && has_options)
        return;

    if (written->value == cw_game_new_simple(self->store, options[CW_LEFT], options[CW_RIGHT])) {
        cw_judging_reject(self, _("The value of $%s$, but not its form."), part->name);
        cw_question_say(self->why, "%s",
                        _("In a base the moves matter, and not only the value. Write in "
                          "braces what a cut of its trunk edge leaves."));
    } else {
        cw_judging_reject(self, _("Look again at $%s$."), part->name);
        if (!has_shape || !written->has_braces)
            cw_question_say(self->why, "%s", _(MOVES[part->colour]));
        else if (part->span.last == part->span.after + 1)
            cw_question_say(self->why, "%s",
                            _("This part has no branches, so a cut of its edge leaves nothing. "
                              "What is the empty position worth?"));
        else
            cw_question_say(self->why, "%s",
                            _("A cut of its trunk edge leaves the branches at its foot, which are "
                              "pictured between the braces. What are they worth?"));
    }
    self->judgement->lit = part->span;
    open_part(self, part);
}

static gboolean judge(const CwJudging *self, GError **error)
{
    g_autoptr(GArray) parts = list_parts(self->question);
    g_autoptr(GArray) written = g_array_new(FALSE, TRUE, sizeof(Written));

    g_array_set_clear_func(written, clear_written);
    g_array_set_size(written, parts->len);
    for (guint i = 0; i < parts->len; i++)
        if (!read_form(self, self->response->texts[i], &g_array_index(written, Written, i),
                       error)) {
            g_autofree char *formula = g_strdup_printf("$%s$", g_array_index(parts, Part, i).name);
            g_autofree char *name = cw_tex_to_plain(formula);

            if (error)
                cw_error_name_subject(*error, name);
            return FALSE;
        }
    for (guint i = 0; i < parts->len && !self->judgement->verdict; i++) {
        const Part *part = &g_array_index(parts, Part, i);
        CwGame *branches = value_branches(self->question, part, self->store, error);

        if (!branches)
            return FALSE;
        judge_part(self, part, &g_array_index(written, Written, i), branches);
        self->judgement->blank = self->judgement->verdict ? i + 1 : 0;
    }
    return cw_store_check(self->store, error);
}

static gboolean solve(const CwQuestion *self, CwStore *store, CwResponse *response, GError **error)
{
    g_autoptr(GArray) parts = list_parts(self);
    char **texts = g_new0(char *, parts->len + 1);

    response->texts = (const char *const *)texts;
    for (guint i = 0; i < parts->len; i++) {
        const Part *part = &g_array_index(parts, Part, i);
        CwGame *branches = value_branches(self, part, store, error);
        g_autofree char *text =
            branches ? cw_write_value(branches, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, error)
                     : NULL;

        if (!text)
            return FALSE;

        /* A long value comes after the definitions of its names. */
        const char *value = strrchr(text, ';') ? strrchr(text, ';') + 1 : text;

        texts[i] = g_strdup_printf("%.*s{%s|%s}", (int)(value - text), text,
                                   cw_colour_allows(part->colour, CW_LEFT) ? value : "",
                                   cw_colour_allows(part->colour, CW_RIGHT) ? value : "");
    }
    return TRUE;
}

static gboolean add_key(const CwQuestion *self, CwStore *store, CwKey *key, GError **error)
{
    g_autoptr(GArray) parts = list_parts(self);
    g_autoptr(GPtrArray) values = g_ptr_array_new();

    for (guint i = 0; i < parts->len; i++) {
        g_ptr_array_add(values, value_branches(self, &g_array_index(parts, Part, i), store, error));
        if (!values->pdata[i])
            return FALSE;
    }

    CwSymbols *symbols =
        cw_content_keep(key->content, cw_symbols_new(), (GDestroyNotify)cw_symbols_unref);

    for (guint i = 0; i < parts->len; i++) {
        const Part *part = &g_array_index(parts, Part, i);
        g_autoptr(CwPosition) slice = cw_position_slice(self->position, part->span);
        g_autofree char *branches = cw_write_brief(values->pdata[i], CW_LABEL_BRIEF, symbols);

        cw_question_add_picture(
            key->content,
            (CwPicture){
                .position = slice,
                .name = cw_content_keep_text(key->content, g_strdup_printf("$%s$", part->name)),
                .value = cw_content_keep_text(key->content,
                                              cw_write_literal_form(part->colour, branches))});
    }
    cw_content_end_equation(key->content, NULL, FALSE);
    cw_content_add(key->content, (CwContentBlock){.kind = CW_CONTENT_LEGEND, .legend = symbols});
    return TRUE;
}

const CwQuestionClass cw_parts_question = {
    .info = {.name = "parts",
             .title = N_("Write the parts"),
             .response = CW_BY_TYPING,
             .gives = CW_SHOWS_TREE,
             .lines = 3},
    .needs_values = TRUE,
    .needs_dominoes = TRUE,
    .prompt = N_("Write the form of each part, in braces."),
    .suits = suits,
    .list_blanks = list_blanks,
    .judge = judge,
    .solve = solve,
    .add_key = add_key,
    .invent = cw_invent_parts,
};
