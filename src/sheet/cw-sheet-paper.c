/* Setting a worksheet or a key: entries flow down the sides, between a head and a foot. */
#include "cw-sheet-private.h"

#include "cw-footnote.h"

#include <glib/gi18n.h>
#include <math.h>

/* The sizes of fonts */
#define HEADING_SIZE 16.0
#define LEAST_HEADING_SIZE 13.0
#define TITLE_SIZE 12.0
#define WORDS_SIZE 10.95
#define FOOT_SIZE 8.0

#define ELEMENT_GAP 5.0
#define ENTRY_GAP 18.0
#define HEAD_TOP (1.4 * CM)
#define FOOT_BOTTOM (1.2 * CM)
#define LEAST_START (2.5 * CM) /* of an entry, at the bottom of a side */
#define MAX_TITLE_LINES 3U
#define MAX_WORKING_SIDES 2

/* A picture may grow by GROWTH, and gets more height while its scale is under AMPLE_POINTS. */
#define GROWTH 1.1
#define AMPLE_POINTS 0.21
#define AMPLE_POINTS_FOR_DETAIL 0.3 /* hollow edges, numbers, and the pictures of a working */

typedef struct {
    const CwSetter *setter;
    CwSheet *sheet;
    CwElement *purpose; /* the line for a name, or the word that marks a key */
    double y;           /* how far the last side is filled */
} Paper;

static double text_width(const Paper *self)
{
    return self->sheet->width - 2 * CW_PAPER_MARGIN;
}

static double text_height(const Paper *self)
{
    return self->sheet->height - self->sheet->head - self->sheet->foot;
}

static double indent_of(const CwEntry *entry)
{
    return entry->number ? CW_QUESTION_INDENT : 0;
}

/* It shrinks to stay on one line, but not to the size of a title. */
static void set_heading(const Paper *self)
{
    CwSheet *sheet = self->sheet;
    double width = text_width(self) - CW_NAME_WIDTH - CW_COLUMN_GAP;
    double size = HEADING_SIZE + 1;

    do
        cw_element_set(sheet->heading, self->setter->ruler, width, --size);
    while (sheet->heading->lines->len > 1 && size > LEAST_HEADING_SIZE);
    sheet->heading_size = cw_setter_set_title(self->setter, sheet->heading, width, size, 2);
}

static void set_head(Paper *self)
{
    CwSheet *sheet = self->sheet;
    CwContentBlock name = {.kind = CW_CONTENT_ANSWER_ROOM,
                           .room = {.count = 1, .label = _("Name:")}};

    if (sheet->kind == CW_SHEET_ANSWERS) {
        self->purpose = cw_setter_write(self->setter, CW_PARAGRAPH_TITLE, _("Answers"),
                                        CW_NAME_WIDTH, WORDS_SIZE);
    } else {
        self->purpose =
            cw_setter_keep(self->setter, cw_element_new(CW_ELEMENT_ROOM, cw_content_new_one(name)));
        cw_element_set(self->purpose, self->setter->ruler, CW_NAME_WIDTH, WORDS_SIZE);
    }
    if (sheet->heading)
        set_heading(self);
    sheet->head =
        HEAD_TOP + ENTRY_GAP + fmax(sheet->heading ? cw_element_height(sheet->heading) : 0, 1 * CM);
}

static void set_foot(const Paper *self)
{
    CwSheet *sheet = self->sheet;
    CwContent *rules = cw_footnote_new(sheet->entries);

    sheet->foot = FOOT_BOTTOM + 2 * FOOT_SIZE + ENTRY_GAP / 2;
    if (!rules)
        return;
    sheet->footnote = cw_setter_keep(self->setter, cw_element_new(CW_ELEMENT_WORDS, rules));
    cw_element_set(sheet->footnote, self->setter->ruler, text_width(self), FOOT_SIZE);
    sheet->foot += cw_element_height(sheet->footnote);
    if (sheet->export.print) {
        sheet->legend =
            cw_setter_keep(self->setter, cw_element_new(CW_ELEMENT_FIGURE, cw_content_ref(rules)));
        cw_element_set_figure(
            sheet->legend, cw_footnote_new_legend(sheet->entries, self->setter->ruler, FOOT_SIZE));
    }
}

static void start_side(Paper *self)
{
    const CwSetter *setter = self->setter;
    CwSheet *sheet = self->sheet;
    g_autofree char *digits = g_strdup_printf("%u", ++sheet->sides);
    const CwElement *number = cw_setter_write(setter, CW_PARAGRAPH_REMARK, digits, CM, FOOT_SIZE);
    double right = sheet->width - CW_PAPER_MARGIN;
    double head = sheet->head - ENTRY_GAP;
    double last_line = sheet->height - FOOT_BOTTOM - cw_element_height(number);

    if (sheet->heading)
        cw_setter_place_element(
            setter, sheet->heading,
            (CwPoint){CW_PAPER_MARGIN, head - cw_element_height(sheet->heading)});
    cw_setter_place_element(setter, self->purpose,
                            (CwPoint){right - cw_element_width(self->purpose),
                                      head - cw_element_height(self->purpose) -
                                          (sheet->kind == CW_SHEET_ANSWERS ? 2 : 5)});
    cw_setter_place_element(
        setter, sheet->footnote,
        (CwPoint){CW_PAPER_MARGIN, sheet->height - sheet->foot + ENTRY_GAP / 2});
    cw_setter_place_element(setter, sheet->legend, (CwPoint){CW_PAPER_MARGIN, last_line});
    cw_setter_place_element(setter, number, (CwPoint){right - cw_element_width(number), last_line});
    self->y = sheet->head;
}

static gboolean is_ample(const Paper *self, const CwEntry *entry, const CwSizedFigure *figure)
{
    const CwElement *picture = entry->record->body->ask ? cw_entry_picture(entry) : NULL;
    const CwContentBlock *given = picture ? cw_content_at(picture->content, 0) : NULL;
    gboolean has_detail = self->sheet->export.print || entry->is_working ||
                          (given && given->kind == CW_CONTENT_POSITION && given->whole.numbers);

    return figure && !(figure->omissions & CW_OMITS_TEXT) &&
           figure->points >= (has_detail ? AMPLE_POINTS_FOR_DETAIL : AMPLE_POINTS);
}

/* A figure gets more height only while it needs that. NULL if it does not fit a side. */
static CwSizedFigure *fit(const Paper *self, const CwEntry *entry, const CwElement *element,
                          double width)
{
    const double heights[] = {3.9 * CM, 5.5 * CM, 8 * CM, 12 * CM, text_height(self) - 1 * CM};
    CwSizedFigure *figure = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(heights) && !is_ample(self, entry, figure); i++) {
        g_clear_pointer(&figure, cw_sized_figure_free);
        figure = cw_setter_fit(self->setter, element,
                               (CwRoom){.width = width, .height = heights[i]}, GROWTH);
    }
    return figure;
}

static gboolean is_in_column(const CwEntry *entry, const CwElement *element)
{
    return element->kind != CW_ELEMENT_PICTURE || entry->beside <= 0;
}

static double gap_before(const CwElement *element)
{
    return element->kind == CW_ELEMENT_ROOM ? 0 : ELEMENT_GAP;
}

/* The element at the top of the column, which may be the title; NULL if there is none. */
static const CwElement *first_element(const CwEntry *entry)
{
    for (guint i = 0; !entry->title && i < entry->elements->len; i++)
        if (is_in_column(entry, cw_entry_element(entry, i)))
            return cw_entry_element(entry, i);
    return entry->title;
}

/* An entry with a number has a line for that, also without a title. */
static double title_height(const CwEntry *entry)
{
    if (entry->title)
        return cw_element_height(entry->title);
    if (first_element(entry) && first_element(entry)->kind == CW_ELEMENT_WORDS)
        return -ELEMENT_GAP;
    return entry->number ? TITLE_SIZE : 0;
}

static double height_of(const CwEntry *entry)
{
    double column = title_height(entry);

    for (guint i = 0; i < entry->elements->len; i++)
        if (is_in_column(entry, cw_entry_element(entry, i)))
            column += gap_before(cw_entry_element(entry, i)) +
                      cw_element_height(cw_entry_element(entry, i));
    return entry->beside > 0 ? fmax(column, cw_element_height(cw_entry_picture(entry))) : column;
}

/* Sets all but the picture, with so much room for that beside the rest. FALSE if a figure of the
 * key suffers. */
static gboolean set_column(const Paper *self, CwEntry *entry, double beside)
{
    double width = text_width(self) - indent_of(entry) - (beside > 0 ? beside + CW_COLUMN_GAP : 0);
    gboolean is_good = TRUE;

    entry->beside = beside;
    entry->size = WORDS_SIZE;
    if (entry->title)
        cw_element_set(entry->title, self->setter->ruler, width, TITLE_SIZE);
    for (guint i = 0; i < entry->elements->len; i++) {
        CwElement *element = cw_entry_element(entry, i);

        if (element->kind == CW_ELEMENT_FIGURE) {
            cw_element_set_figure(element, fit(self, entry, element, width));
            is_good = is_good && is_ample(self, entry, cw_element_line(element, 0));
        } else if (element->kind != CW_ELEMENT_PICTURE) {
            cw_element_set(element, self->setter->ruler, width, WORDS_SIZE);
        }
    }
    return is_good;
}

/* A picture that is narrow enough stands beside the rest, if that saves height. */
static gboolean set_entry(const Paper *self, CwEntry *entry, GError **error)
{
    CwElement *picture = cw_entry_picture(entry);

    if (picture)
        cw_element_set_figure(picture,
                              fit(self, entry, picture, text_width(self) - indent_of(entry)));
    if (picture && !cw_element_line(picture, 0))
        return cw_setter_fail_to_fit(self->setter, error);
    set_column(self, entry, 0);

    double height = height_of(entry);

    if (picture && cw_element_width(picture) <= CW_PICTURE_COLUMN && entry->elements->len > 1 &&
        (!set_column(self, entry, CW_PICTURE_COLUMN) ||
         height_of(entry) > fmin(height, text_height(self) - ENTRY_GAP)))
        set_column(self, entry, 0);
    for (guint i = 0; i < entry->elements->len; i++)
        self->sheet->omissions |=
            cw_element_line(cw_entry_element(entry, i), 0) ? 0 : CW_OMITS_TEXT;
    entry->can_break =
        entry->beside <= 0 && (!entry->number || height_of(entry) > text_height(self) - ENTRY_GAP);
    return TRUE;
}

/* FALSE if a line of a working does not fit a side, or if all of it is too long. */
static gboolean set_working(const Paper *self, CwEntry *entry)
{
    set_column(self, entry, 0);
    for (guint i = 0; i < entry->elements->len; i++)
        if (!cw_element_line(cw_entry_element(entry, i), 0))
            return FALSE;
    if (height_of(entry) > MAX_WORKING_SIDES * text_height(self))
        return FALSE;
    cw_setter_set_title(self->setter, entry->title, text_width(self) - indent_of(entry), TITLE_SIZE,
                        MAX_TITLE_LINES);
    entry->can_break = TRUE;
    return TRUE;
}

/* The fullest working that is not too long: with its sentences, without them, or its first level.
 * NULL if there is none. */
static CwEntry *make_working(const Paper *self, const CwEntry *answer)
{
    static const CwFigure FIGURES[] = {
        {.kind = CW_FIGURE_WORKING, .value = TRUE, .sentences = TRUE},
        {.kind = CW_FIGURE_WORKING, .value = TRUE},
        {.kind = CW_FIGURE_DECOMPOSITION, .value = TRUE}};

    for (gsize i = 0; i < G_N_ELEMENTS(FIGURES); i++) {
        cw_store_renew_steps(self->setter->store);

        g_autoptr(CwEntry) entry = cw_entry_new_working(answer, FIGURES[i], self->setter->store);

        if (entry && set_working(self, entry))
            return g_steal_pointer(&entry);
        self->sheet->omissions |= FIGURES[i].sentences ? 0 : CW_OMITS_WORKING;
    }
    return NULL;
}

static void add_workings(const Paper *self)
{
    GPtrArray *entries = self->sheet->entries;
    guint answers = entries->len;

    for (guint i = 0; i < answers; i++) {
        CwEntry *working =
            cw_entry_has_working(entries->pdata[i]) ? make_working(self, entries->pdata[i]) : NULL;

        if (working)
            g_ptr_array_add(entries, working);
    }
}

/* How far the axis of a line of text is under its top. */
static double axis_of(const CwSizedFigure *line)
{
    return (cw_scene_shape(line->scene, 0)->a.y - line->box.top) * line->points;
}

/* The number is level with the first line of text, if the entry starts with one. */
static void place_number(const Paper *self, const CwEntry *entry)
{
    g_autofree char *text = g_strdup_printf("%u.", entry->number);
    CwElement *number = cw_setter_keep(self->setter, cw_element_new_title(text));

    cw_element_set(number, self->setter->ruler, 2 * CW_QUESTION_INDENT, TITLE_SIZE);

    const CwElement *first = first_element(entry);
    const CwSizedFigure *line =
        first && (first->kind == CW_ELEMENT_TITLE || first->kind == CW_ELEMENT_WORDS)
            ? cw_element_line(first, 0)
            : NULL;
    double drop = line ? axis_of(line) - axis_of(cw_element_line(number, 0)) : 0;

    cw_setter_place_element(
        self->setter, number,
        (CwPoint){CW_PAPER_MARGIN + CW_QUESTION_INDENT - 6 - cw_element_width(number),
                  self->y + drop});
}

/* Goes on to the next side where a line has no room. A figure is centred in `width`, unless that is
 * 0. */
static void flow(Paper *self, const CwElement *element, double left, double width)
{
    for (guint i = 0; i < element->lines->len; i++) {
        const CwSizedFigure *line = cw_element_line(element, i);
        double indent =
            cw_element_is_drawn(element) ? fmax(0, width - cw_sized_figure_width(line)) / 2 : 0;

        if (self->y + cw_sized_figure_height(line) > self->sheet->height - self->sheet->foot + 1)
            start_side(self);
        self->y = cw_setter_place(self->setter, line, (CwPoint){left + indent, self->y});
    }
}

static void place_entry(Paper *self, const CwEntry *entry, gboolean starts_side)
{
    double left = CW_PAPER_MARGIN + indent_of(entry);
    double right = self->sheet->width - CW_PAPER_MARGIN;
    double width = cw_entry_centres(entry) ? right - left : 0;
    double needed = height_of(entry);

    /* A title stays with the start of the words, or with the picture that follows it. */
    if (entry->can_break && entry->elements->len > 0 &&
        !cw_element_is_drawn(cw_entry_element(entry, 0)))
        needed = fmin(needed, LEAST_START);
    else if (entry->is_working)
        needed = title_height(entry) + ELEMENT_GAP + cw_element_height(cw_entry_element(entry, 0));
    if (starts_side ||
        (self->y > self->sheet->head && self->y + needed > self->sheet->height - self->sheet->foot))
        start_side(self);
    if (entry->number)
        place_number(self, entry);

    double top = self->y;

    if (entry->title)
        flow(self, entry->title, left, width);
    else
        self->y += title_height(entry);
    for (guint i = 0; i < entry->elements->len; i++)
        if (is_in_column(entry, cw_entry_element(entry, i))) {
            self->y += gap_before(cw_entry_element(entry, i));
            flow(self, cw_entry_element(entry, i), left, width);
        }
    if (entry->beside > 0) {
        const CwElement *picture = cw_entry_picture(entry);
        CwPoint corner = {right - (entry->beside + cw_element_width(picture)) / 2, top};

        self->y = fmax(self->y, cw_setter_place_element(self->setter, picture, corner));
    }
    self->y += ENTRY_GAP;
}

static gboolean make_entries(const CwSetter *self, GError **error)
{
    guint questions = 0;

    for (guint i = 0; i < self->records->len; i++) {
        const CwRecord *record = self->records->pdata[i];
        guint number = cw_entry_is_question(record) ? ++questions : 0;
        CwEntry *entry = cw_setter_begin_record(self, record, error)
                             ? (self->plan->kind == CW_SHEET_ANSWERS ? cw_entry_new_answer
                                                                     : cw_entry_new_question)(
                                   record, number, self->plan->export.figure, self->store, error)
                             : NULL;

        if (!entry)
            return cw_setter_blame(self, i, error);
        g_ptr_array_add(self->sheet->entries, entry);
    }
    return TRUE;
}

gboolean cw_set_paper(const CwSetter *self, GError **error)
{
    Paper paper = {.setter = self, .sheet = self->sheet};
    const GPtrArray *entries = self->sheet->entries;
    guint pages = self->records->len;

    if (!make_entries(self, error))
        return FALSE;
    cw_footnote_gather_rules(entries);
    set_head(&paper);
    set_foot(&paper);
    for (guint i = 0; i < pages; i++)
        if (!set_entry(&paper, entries->pdata[i], error))
            return cw_setter_blame(self, i, error);
    if (self->plan->kind == CW_SHEET_ANSWERS && self->plan->working)
        add_workings(&paper);
    for (guint i = 0; i < entries->len; i++)
        place_entry(&paper, entries->pdata[i], i == 0 || i == pages);
    return cw_check_not_cancelled(self->store, error);
}
