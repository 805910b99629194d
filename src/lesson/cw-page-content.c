#include "cw-page-content.h"

#include "cw-calc-content.h"
#include "cw-clockwise.h"
#include "cw-position-key.h"

#define EITHER_FORM (CW_SHOWS_TREE | CW_SHOWS_DOMINOES)

/* The forms that can be drawn of a position: parts lie on a tree, and not all rules have rows. */
static CwShows suit_position(CwShows forms, const CwPosition *position)
{
    if (!cw_position_has_dominoes(position))
        return forms ? CW_SHOWS_TREE | (forms & CW_SHOWS_PARTS) : 0;
    return forms & CW_SHOWS_PARTS && !(forms & EITHER_FORM) ? forms | CW_SHOWS_TREE : forms;
}

CwShows cw_shows_tree_once(CwShows forms, gboolean is_cut)
{
    if (!(forms & CW_SHOWS_BIJECTION))
        return forms;
    if (is_cut)
        return (forms & ~(CwShows)CW_SHOWS_BIJECTION) | CW_SHOWS_TREE;
    return (forms & ~(CwShows)CW_SHOWS_TREE) | (forms & CW_SHOWS_PARTS ? CW_SHOWS_DOMINOES : 0);
}

/* A row whose spots the author has chosen stays with a question, unless it gives the answer away.
 */
static CwShows find_usual(const CwQuestionInfo *info, const CwPosition *position)
{
    if (!info)
        return EITHER_FORM | CW_SHOWS_PARTS;
    return cw_position_has_dominoes(position) && !cw_position_is_normal(position)
               ? info->gives | (CW_SHOWS_DOMINOES & ~info->hides)
               : info->gives;
}

CwShows cw_page_shows(const CwRecord *record, gboolean is_answered)
{
    if (record->kind != CW_RECORD_POSITION)
        return 0;

    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);
    const CwQuestionInfo *info = question ? cw_question_info(question->kind) : NULL;
    CwShows hidden = info && !is_answered ? info->hides : 0;
    CwShows chosen = suit_position(record->body->shows, record->position) & ~hidden;

    return chosen & ~(CwShows)CW_SHOWS_PARTS
               ? cw_shows_tree_once(chosen, info && info->response == CW_BY_CUTTING)
               : suit_position(find_usual(info, record->position), record->position);
}

CwFigureKind cw_shows_figure_kind(CwShows forms)
{
    if (!(forms & CW_SHOWS_DOMINOES))
        return CW_FIGURE_TREE;
    return forms & CW_SHOWS_TREE ? CW_FIGURE_BOTH : CW_FIGURE_DOMINOES;
}

static gboolean add_equation(CwContentBuilder *content, const char *text, CwStore *store,
                             GError **error)
{
    CwScanner scanner = cw_scanner_new(text);
    CwScope scope = {0};
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, &scope, store, error);
    CwResult result;

    if (!expression || !cw_calc_run(expression, NULL, &result, error) ||
        !cw_calc_check_true(&result, error))
        return FALSE;

    g_autoptr(CwContent) equation =
        cw_calc_content(expression, &scope, &result, CW_NUMBERS_AS_TEXT, error);

    if (equation)
        cw_content_add_all(content, equation);
    return equation != NULL;
}

/* Adds a figure without the total under it, which is the answer's to give. */
static gboolean add_figure(CwContentBuilder *content, CwFigure figure, CwPosition *position,
                           CwStore *store, GError **error)
{
    CwContent *whole = cw_content_keep(content, cw_figure_content(figure, position, store, error),
                                       (GDestroyNotify)cw_content_unref);

    if (!whole)
        return FALSE;
    for (guint i = 0; i < cw_content_count(whole); i++) {
        const CwContentBlock *block = cw_content_at(whole, i);

        if (block->kind != CW_CONTENT_PARAGRAPH || block->paragraph.role != CW_PARAGRAPH_RESULT)
            cw_content_add(content, *block);
    }
    cw_content_omit(content, cw_content_omissions(whole));
    return TRUE;
}

gboolean cw_page_add_picture(CwContentBuilder *content, const CwRecord *record, CwShows forms,
                             gboolean has_values, CwStore *store, GError **error)
{
    gboolean has_parts = (forms & CW_SHOWS_PARTS) != 0;
    CwFigure standing = {.kind = cw_shows_figure_kind(forms),
                         .numbers = TRUE,
                         .names = TRUE,
                         .decomposition = has_parts,
                         .value =
                             has_parts && has_values && cw_position_has_values(record->position)};
    CwFigure lifted = {.kind = CW_FIGURE_BIJECTION, .is_low = TRUE};

    if (record->kind == CW_RECORD_MISTAKE)
        return cw_fail(error, CW_ERROR_INPUT, "%s", record->cause);
    if (record->kind == CW_RECORD_EQUATION)
        return add_equation(content, record->text, store, error);
    return (!(forms & CW_SHOWS_BIJECTION) ||
            add_figure(content, lifted, record->position, store, error)) &&
           (!(forms & EITHER_FORM) ||
            add_figure(content, standing, record->position, store, error));
}

/* A position that stands without words is shown for its value. */
static gboolean is_bare(const CwRecord *record)
{
    return record->kind == CW_RECORD_POSITION && !cw_body_addresses_reader(record->body);
}

CwContent *cw_page_find_key(const CwRecord *record, CwStore *store, CwNamedMoves *named)
{
    CwContentBuilder *content = cw_content_builder_new();
    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);
    CwNamedMoves moves = {0};

    if (question)
        moves = cw_question_add_key(question, store, content);
    else if (is_bare(record))
        cw_position_add_key(record->position, store, content, &moves);
    if (named)
        *named = moves;
    return cw_content_builder_end(content);
}

gboolean cw_page_has_key(const CwRecord *record)
{
    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);

    return question ? cw_question_info(question->kind)->response != CW_BY_PAPER : is_bare(record);
}

gboolean cw_key_has_figure(const CwContent *key, const CwRecord *record, CwShows forms)
{
    guint first = cw_content_count_opening_paragraphs(key);

    if (first + 1 != cw_content_count(key))
        return first < cw_content_count(key);

    const CwContentBlock *block = cw_content_at(key, first);

    return block->kind != CW_CONTENT_POSITION ||
           !cw_position_equal(block->whole.position, record->position) ||
           (block->whole.drawing && !(forms & CW_SHOWS_TREE)) ||
           (block->whole.dominoes && !(forms & CW_SHOWS_DOMINOES));
}
