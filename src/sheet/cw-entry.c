#include "cw-entry.h"

#include "cw-closing.h"
#include "cw-stages.h"
#include "cw-tex.h"
#include "cw-title.h"

#include "cw-words.h"
#include <glib/gi18n.h>

/* The lines of room for a position without a question, and the most that a drawing gets. */
#define USUAL_LINES 2U
#define MAX_DRAWING_LINES 9U
#define MAX_TILES 40U

typedef struct {
    CwEntry *entry;
    const CwRecord *record;
    CwQuestion *question; /* or NULL */
    CwFigure chosen;
    CwStore *store;
    guint first, last; /* the stages of the elements that are added next */
    CwNamedMoves named;
} Maker;

gboolean cw_entry_is_question(const CwRecord *record)
{
    return record->body->ask || cw_page_has_key(record);
}

CwEntry *cw_entry_new(const CwRecord *record, guint number)
{
    CwEntry self = {.record = cw_record_ref(record),
                    .number = number,
                    .stages = 1,
                    .elements = cw_elements_new()};
    g_autofree char *title = cw_title_to_tex(record->title);

    if (title)
        self.title = cw_element_new_title(title);
    return g_memdup2(&self, sizeof self);
}

CwEntry *cw_entry_new_frame(const CwRecord *record, guint number)
{
    CwEntry *self = cw_entry_new(record, number);

    self->is_frame = TRUE;
    if (!number)
        return self;

    g_autofree char *title = cw_title_to_tex(record->title);
    g_autofree char *numbered = title ? g_strdup_printf("%u. %s", number, title)
                                      : g_strdup_printf(_("Question %u"), number);

    g_clear_pointer(&self->title, cw_element_free);
    self->title = cw_element_new_title(numbered);
    return self;
}

void cw_entry_free(CwEntry *self)
{
    cw_record_unref(self->record);
    g_clear_pointer(&self->title, cw_element_free);
    g_ptr_array_unref(self->elements);
    g_free(self);
}

CwElement *cw_entry_picture(const CwEntry *self)
{
    for (guint i = 0; i < self->elements->len; i++)
        if (cw_entry_element(self, i)->kind == CW_ELEMENT_PICTURE)
            return cw_entry_element(self, i);
    return NULL;
}

/* Takes an element, which may be NULL, and leaves it out if it is empty. */
static void add(const Maker *self, CwElement *taken)
{
    g_autoptr(CwElement) element = taken;

    if (!element || cw_content_count(element->content) == 0)
        return;
    element->first = self->first;
    element->last = self->last;
    g_ptr_array_add(self->entry->elements, g_steal_pointer(&element));
}

/* Takes the content. */
static void add_element(const Maker *self, CwElementKind kind, CwContent *content)
{
    add(self, cw_element_new(kind, content));
}

/* The author's words answer an open question, and follow the key to any other. */
static void add_after(const Maker *self)
{
    gboolean is_answer = self->question && !cw_page_has_key(self->record);

    add(self, cw_element_new_prose(is_answer ? _("Answer:") : NULL, self->record->body->after));
}

/* What is asked, as new sentences; or NULL. The pictures of a sum have no plus sign between them.
 */
static char *write_prompt(const CwQuestion *question)
{
    g_autofree char *prompt = cw_question_write_prompt(question);

    if (question->position->count < 2 || question->kind == CW_QUESTION_VALUE ||
        !(cw_question_info(question->kind)->gives & CW_SHOWS_TREE))
        return g_steal_pointer(&prompt);

    g_autofree char *sum = cw_question_write_sum(question);
    /* Translators: the blank is a formula such as “G = G₁ + G₂” */
    g_autofree char *sentence = g_strdup_printf(_("The position is the sum %s."), sum);

    return g_strjoin("\n", sentence, prompt, NULL);
}

/* What comes before the picture. */
static void add_opening(const Maker *self)
{
    g_autofree char *prompt = self->question ? write_prompt(self->question) : NULL;

    add(self, cw_element_new_prose(NULL, self->record->body->prose));
    if (prompt)
        add_element(self, CW_ELEMENT_WORDS, cw_content_new_paragraph(CW_PARAGRAPH_PROSE, prompt));
}

/* Whether the position is called G: by a question about its value or its winner, by the prose of
 * any other question, or by the key to a bare position. */
static gboolean speaks_of_g(const Maker *self)
{
    const CwRecord *record = self->record;

    if (!self->question)
        return cw_page_has_key(record) && cw_position_has_values(record->position);
    return self->question->kind == CW_QUESTION_VALUE ||
           self->question->kind == CW_QUESTION_WINNER ||
           (record->body->prose && strstr(record->body->prose, "$G$"));
}

/* Adds content from `first` on, with the numbers that were chosen. A move is answered by its
 * number, and so always has them. */
static void add_numbered(const Maker *self, CwContentBuilder *builder, CwContent *content,
                         guint first, gboolean is_given)
{
    cw_content_keep(builder, cw_content_ref(content), (GDestroyNotify)cw_content_unref);
    cw_content_omit(builder, cw_content_omissions(content));
    for (guint i = first; i < cw_content_count(content); i++) {
        CwContentBlock block = *cw_content_at(content, i);

        if (block.kind == CW_CONTENT_POSITION)
            block.whole.numbers = self->chosen.numbers ||
                                  (self->question && self->question->kind == CW_QUESTION_MOVE);
        if (block.kind == CW_CONTENT_POSITION && is_given) {
            block.whole.is_called_g = speaks_of_g(self);
            block.whole.named = self->named;
        }
        cw_content_add(builder, block);
    }
}

static CwShows find_forms(const Maker *self, gboolean is_answered)
{
    const CwRecord *record = self->record;
    const CwFigureInfo *info = cw_figure_info(self->chosen.kind);

    if (record->kind != CW_RECORD_POSITION || record->body->shows ||
        cw_body_addresses_reader(record->body))
        return cw_stage_shows(record, (CwStage){.is_answered = is_answered});
    if (info->repeats || !cw_figure_check_kind(self->chosen.kind, record->position, NULL))
        return CW_SHOWS_TREE;
    if (self->chosen.kind == CW_FIGURE_BIJECTION)
        return CW_SHOWS_BIJECTION;
    return (info->trees ? CW_SHOWS_TREE : 0) | (info->dominoes ? CW_SHOWS_DOMINOES : 0);
}

/* New content of the page's picture, followed by `more` unless that is NULL. */
static CwContent *make_picture(const Maker *self, gboolean is_answered, CwContent *more,
                               GError **error)
{
    CwContentBuilder *builder = cw_content_builder_new();
    /* The values of the picture and those of `more` would have the same symbols. */
    gboolean is_made = cw_page_add_picture(builder, self->record, find_forms(self, is_answered),
                                           is_answered && !more, self->store, error);
    g_autoptr(CwContent) plain = cw_content_builder_end(builder);

    if (!is_made)
        return NULL;
    builder = cw_content_builder_new();
    add_numbered(self, builder, plain, 0, TRUE);
    if (more)
        cw_content_add_all(builder, more);
    return cw_content_builder_end(builder);
}

static gboolean add_picture(const Maker *self, gboolean is_answered, CwContent *more,
                            GError **error)
{
    CwContent *picture = make_picture(self, is_answered, more, error);

    if (picture)
        add_element(self, CW_ELEMENT_PICTURE, picture);
    return picture != NULL;
}

static void add_one_room(const Maker *self, CwRoomKind kind, guint count, const char *label)
{
    CwContentBuilder *content = cw_content_builder_new();
    CwAnswerRoom room = {
        .kind = kind, .count = count, .label = cw_content_keep_text(content, g_strdup(label))};

    cw_content_add(content, (CwContentBlock){.kind = CW_CONTENT_ANSWER_ROOM, .room = room});
    add_element(self, CW_ELEMENT_ROOM, cw_content_builder_end(content));
}

static void add_choices(const Maker *self)
{
    g_autoptr(GString) list = g_string_append_c(g_string_new(_("Circle one:")), '\n');

    for (gsize i = 0; i < G_N_ELEMENTS(cw_outcome_choices); i++)
        g_string_append_printf(list, "\n- %s", _(cw_outcome_choices[i].words));
    add(self, cw_element_new_prose(NULL, list->str));
}

/* Its size follows from what the question gives, and never from the answer. */
static void add_room(const Maker *self)
{
    const CwQuestion *question = self->question;

    if (!question) {
        add_one_room(self, CW_ROOM_LINES, USUAL_LINES, NULL);
        return;
    }

    const CwQuestionInfo *info = cw_question_info(question->kind);
    guint edges =
        question->kind == CW_QUESTION_BUILD ? question->most_edges : question->position->edges;
    /* In lines. What is built may well be a string, which is as tall as a tree can be. */
    guint height = edges * (question->kind == CW_QUESTION_BUILD ? 5 : 3) / 4;
    g_auto(GStrv) blanks =
        info->response == CW_BY_TYPING ? cw_question_list_blanks(question) : NULL;

    if (blanks)
        for (char **blank = blanks; *blank; blank++)
            add_one_room(self, CW_ROOM_LINES, MAX(1, info->lines / g_strv_length(blanks)), *blank);
    else if (info->response == CW_BY_OUTCOME)
        add_choices(self);
    else if (info->response == CW_BY_DRAWING)
        add_one_room(self, CW_ROOM_GROUND, CLAMP(height, info->lines, MAX_DRAWING_LINES), NULL);
    else if (info->response == CW_BY_LAYING)
        add_one_room(self, CW_ROOM_TILES, MIN(edges, MAX_TILES), NULL);
    else
        add_one_room(self, CW_ROOM_LINES, info->lines, NULL);
}

/* On a slide, the figure of a key goes under a row of dominoes, or where a picture would be. Beside
 * a tree it follows the words, so that the tree keeps its height. */
static gboolean joins_picture(const Maker *self)
{
    return self->entry->is_frame && !(find_forms(self, TRUE) & CW_SHOWS_TREE);
}

/* Adds the paragraphs that open a key. Those of a question follow a label. */
static void add_key_words(const Maker *self, const CwContent *key)
{
    CwContentBuilder *words = cw_content_builder_new();
    g_autoptr(GString) text = g_string_new(NULL);

    if (self->question && cw_content_count(key) > 0) {
        cw_tex_append_face(text, CW_TEX_BOLD);
        g_string_append(text, _("Answer:"));
        cw_tex_append_face(text, 0);
        g_string_append_c(text, ' ');
    }
    for (guint i = 0; i < cw_content_count_opening_paragraphs(key); i++) {
        g_string_append(text, cw_content_at(key, i)->paragraph.text);
        cw_content_add_paragraph(words, CW_PARAGRAPH_PLAIN, text->str);
        g_string_truncate(text, 0);
    }
    if (text->len > 0 && !joins_picture(self))
        cw_content_add_paragraph(words, CW_PARAGRAPH_PLAIN, text->str);
    cw_content_omit(words, cw_content_omissions(key));
    add_element(self, CW_ELEMENT_WORDS, cw_content_builder_end(words));
}

/* New content of the rest of a key; NULL if that adds nothing to the picture. */
static CwContent *find_key_figure(const Maker *self, CwContent *key)
{
    guint first = cw_content_count_opening_paragraphs(key);

    if (!cw_key_has_figure(key, self->record, find_forms(self, TRUE)))
        return NULL;

    CwContentBuilder *figure = cw_content_builder_new();

    /* Without words, it needs the label between it and the picture. */
    if (first == 0 && joins_picture(self))
        cw_content_add_paragraph(figure, CW_PARAGRAPH_REMARK, _("Answer:"));
    add_numbered(self, figure, key, first, FALSE);
    return cw_content_builder_end(figure);
}

/* Says what the end of a worksheet has for this question. */
static void add_pointer(const Maker *self)
{
    static const char *const POINTERS[2][2] = {{NULL, N_("*See the hints at the end.*")},
                                               {N_("*See the definitions at the end.*"),
                                                N_("*See the definitions and hints at the end.*")}};
    const char *pointer =
        POINTERS[cw_closing_defines(self->entry)][self->record->body->hints[0] != NULL];

    if (pointer && self->entry->number)
        add(self, cw_element_new_prose(NULL, _(pointer)));
}

static gboolean fill_question(Maker *self, GError **error)
{
    add_opening(self);
    add_pointer(self);
    if (!add_picture(self, !self->entry->number && !self->record->body->after, NULL, error))
        return FALSE;
    if (self->entry->number)
        add_room(self);
    return TRUE;
}

static gboolean fill_answer(Maker *self, GError **error)
{
    g_autoptr(CwContent) key = cw_page_find_key(self->record, self->store, NULL);
    g_autoptr(CwContent) figure = find_key_figure(self, key);

    add_opening(self);
    if (!add_picture(self, TRUE, NULL, error))
        return FALSE;
    add_key_words(self, key);

    CwContent *reasons = cw_content_count(key) > 0 && !cw_content_omissions(key)
                             ? cw_entry_find_reasons(self->record, self->store)
                             : NULL;

    if (reasons)
        add_element(self, CW_ELEMENT_WORDS, reasons);
    if (figure)
        add_element(self, cw_entry_picture(self->entry) ? CW_ELEMENT_FIGURE : CW_ELEMENT_PICTURE,
                    cw_content_ref(figure));
    add_after(self);
    return TRUE;
}

static void choose_stages(Maker *self, guint first, guint last)
{
    self->first = first;
    self->last = last;
}

static gboolean fill_slide(Maker *self, GError **error)
{
    const CwBody *body = self->record->body;
    guint answered = cw_stages_find_answer(self->record);
    guint last = cw_stages_count(self->record) - 1;
    CwNamedMoves named = {0};

    self->entry->stages = last + 1;

    g_autoptr(CwContent) key = cw_page_find_key(self->record, self->store, &named);
    g_autoptr(CwContent) figure = find_key_figure(self, key);
    CwContent *more = joins_picture(self) ? figure : NULL;
    CwShows forms = find_forms(self, TRUE);
    gboolean changes = answered > 0 && (more || named.count > 0 || forms & CW_SHOWS_PARTS ||
                                        forms != find_forms(self, FALSE));

    choose_stages(self, 0, last);
    add_opening(self);
    choose_stages(self, 0, changes ? answered - 1 : last);
    if (!add_picture(self, answered == 0, NULL, error))
        return FALSE;
    choose_stages(self, answered, last);
    self->named = named;
    if (changes && !add_picture(self, TRUE, more, error))
        return FALSE;
    for (guint i = 0; body->hints[i]; i++) {
        choose_stages(self, i + 1, g_strv_length((char **)body->hints));
        add(self, cw_element_new_prose(_("Hint:"), body->hints[i]));
    }
    choose_stages(self, answered, last);
    add_key_words(self, key);
    if (figure && !more)
        add_element(self, CW_ELEMENT_FIGURE, cw_content_ref(figure));
    choose_stages(self, last, last);
    add_after(self);
    return TRUE;
}

/* Takes the entry of the maker. */
static CwEntry *make(Maker self, gboolean (*fill)(Maker *, GError **), GError **error)
{
    g_autoptr(CwEntry) entry = self.entry;
    g_autoptr(CwQuestion) question = cw_question_new(self.record, error);

    self.question = question;
    return (question || !self.record->body->ask) && fill(&self, error) ? g_steal_pointer(&entry)
                                                                       : NULL;
}

CwEntry *cw_entry_new_question(const CwRecord *record, guint number, CwFigure chosen,
                               CwStore *store, GError **error)
{
    return make((Maker){.entry = cw_entry_new(record, number),
                        .record = record,
                        .chosen = chosen,
                        .store = store},
                fill_question, error);
}

CwEntry *cw_entry_new_answer(const CwRecord *record, guint number, CwFigure chosen, CwStore *store,
                             GError **error)
{
    return make((Maker){.entry = cw_entry_new(record, number),
                        .record = record,
                        .chosen = chosen,
                        .store = store},
                fill_answer, error);
}

CwEntry *cw_entry_new_slide(const CwRecord *record, guint number, CwFigure chosen, CwStore *store,
                            GError **error)
{
    return make((Maker){.entry = cw_entry_new_frame(record, number),
                        .record = record,
                        .chosen = chosen,
                        .store = store},
                fill_slide, error);
}
