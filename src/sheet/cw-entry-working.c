/* The entry that works out the answer to a question. Each of its lines is an element, so that it
 * can flow from side to side. */
#include "cw-entry.h"

#include "cw-question.h"

#include <glib/gi18n.h>

gboolean cw_entry_has_working(const CwEntry *answer)
{
    g_autoptr(CwQuestion) question = cw_question_new(answer->record, NULL);

    if (!answer->number || answer->record->kind != CW_RECORD_POSITION || !cw_entry_picture(answer))
        return FALSE;
    return !question || question->kind == CW_QUESTION_WINNER ||
           question->kind == CW_QUESTION_VALUE || question->kind == CW_QUESTION_PARTS;
}

/* A page without a title is known by what it asks. */
static CwElement *make_title(const CwRecord *record)
{
    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);
    g_autofree char *prompt = question ? cw_question_write_prompt(question) : NULL;
    CwQuestionKind kind =
        cw_position_has_values(record->position) ? CW_QUESTION_VALUE : CW_QUESTION_WINNER;

    return cw_element_new_title(prompt ? prompt : _(cw_question_info(kind)->title));
}

static gboolean is_paragraph(const CwContentBlock *block, CwParagraphRole role)
{
    return block->kind == CW_CONTENT_PARAGRAPH && block->paragraph.role == role;
}

/* Adds the sentences at `first`, or the equation there with its steps and the legend, which is the
 * last block. Returns the index after them. */
static guint add_line(CwEntry *self, CwContent *working, guint first)
{
    CwContentBuilder *line = cw_content_builder_new();
    gboolean is_words = cw_content_at(working, first)->kind == CW_CONTENT_PARAGRAPH;
    guint legend = cw_content_count(working) - 1;
    guint end =
        first + (is_paragraph(cw_content_at(working, first + 1), CW_PARAGRAPH_STEPS) ? 2 : 1);

    cw_content_add_range(line, working, first, end);
    if (!is_words)
        cw_content_add(line, *cw_content_at(working, legend));
    g_ptr_array_add(self->elements, cw_element_new(is_words ? CW_ELEMENT_WORDS : CW_ELEMENT_FIGURE,
                                                   cw_content_builder_end(line)));
    return end;
}

CwEntry *cw_entry_new_working(const CwEntry *answer, CwFigure figure, CwStore *store)
{
    g_autoptr(CwContent) working = cw_figure_content(figure, answer->record->position, store, NULL);

    if (!working)
        return NULL;

    CwEntry *self = cw_entry_new(answer->record, answer->number);

    self->is_working = TRUE;
    if (!self->title)
        self->title = make_title(answer->record);
    /* The remark is the name of the rules, which the question has. */
    for (guint i = 0; i + 1 < cw_content_count(working);)
        i = is_paragraph(cw_content_at(working, i), CW_PARAGRAPH_REMARK)
                ? i + 1
                : add_line(self, working, i);
    return self;
}
