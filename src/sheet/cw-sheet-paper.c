/* Setting a worksheet or a key: entries flow down the sides, between a head and a foot. */
#include "cw-sheet-private.h"

#include "cw-closing.h"
#include "cw-footnote.h"

#include <glib/gi18n.h>
#include <math.h>

/* The sizes of fonts */
#define HEADING_SIZE 16.0
#define LEAST_HEADING_SIZE 13.0
#define TITLE_SIZE 12.0
#define WORDS_SIZE 10.95
#define FOOT_SIZE 9.0

#define AXIS 0.25 /* of a line of text, above its baseline, in units of its font */

#define ELEMENT_GAP 5.0
#define ENTRY_GAP 18.0
#define HEAD_TOP (1.4 * CM)
#define FOOT_BOTTOM (1.2 * CM)
#define LEAST_START (2.5 * CM) /* of an entry, at the bottom of a side */
#define MOST_KEPT_SHARE 0.6
#define MAX_TITLE_LINES 3U
#define MAX_WORKING_SIDES 2

/* Figures are laid out at CW_LARGEST_POINTS and then grow, so that an edge has 1 cm and the name of
 * a tree the size of the words. */
#define EDGE_POINTS (1 * CM / CW_UNIT)
#define GROWTH (EDGE_POINTS / CW_LARGEST_POINTS)
#define SIGN_GROWTH 1.3 /* of the text of an equation whose trees are doubled */

typedef struct {
    const CwSetter *setter;
    CwSheet *sheet;
    CwElement *purpose; /* the line for a name, or the word that marks a key */
    double purpose_top;
    double y; /* how far the last side is filled */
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

/* How far the axis of a line of text is under its top. */
static double axis_of(const CwSizedFigure *line)
{
    return (cw_scene_shape(line->scene, 0)->a.y - line->box.top) * line->points;
}

/* It shrinks to stay beside the name, but not to the size of a title. If that is not enough, it
 * takes the whole width. */
static void set_heading(const Paper *self)
{
    CwSheet *sheet = self->sheet;
    double width = text_width(self) - CW_NAME_WIDTH - CW_COLUMN_GAP;
    double size = HEADING_SIZE + 1;

    do
        cw_element_set(sheet->heading, self->setter->ruler, width, --size);
    while (sheet->heading->lines->len > 1 && size > LEAST_HEADING_SIZE);
    sheet->heading_size =
        cw_setter_set_title(self->setter, sheet->heading, text_width(self), size, 2);
}

/* How far the top of the purpose is under that of the heading. It shares the baseline of the last
 * line, if that leaves room. */
static double find_purpose_drop(const Paper *self)
{
    const CwElement *heading = self->sheet->heading;
    const CwSizedFigure *last = cw_element_line(heading, heading->lines->len - 1);

    if (!last || cw_sized_figure_width(last) > text_width(self) - CW_NAME_WIDTH - CW_COLUMN_GAP)
        return cw_element_height(heading);
    return cw_element_height(heading) - cw_sized_figure_height(last) + axis_of(last) -
           axis_of(cw_element_line(self->purpose, 0)) +
           AXIS * (self->sheet->heading_size - WORDS_SIZE);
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
    self->purpose_top = HEAD_TOP + (sheet->heading ? find_purpose_drop(self) : 0);
    sheet->head =
        ENTRY_GAP +
        fmax(self->purpose_top + cw_element_height(self->purpose),
             HEAD_TOP + fmax(sheet->heading ? cw_element_height(sheet->heading) : 0, 1 * CM));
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
    double last_line = sheet->height - FOOT_BOTTOM - cw_element_height(number);

    cw_setter_place_element(setter, sheet->heading, (CwPoint){CW_PAPER_MARGIN, HEAD_TOP});
    cw_setter_place_element(setter, self->purpose,
                            (CwPoint){right - cw_element_width(self->purpose), self->purpose_top});
    cw_setter_place_element(
        setter, sheet->footnote,
        (CwPoint){CW_PAPER_MARGIN, sheet->height - sheet->foot + ENTRY_GAP / 2});
    cw_setter_place_element(setter, sheet->legend, (CwPoint){CW_PAPER_MARGIN, last_line});
    cw_setter_place_element(setter, number, (CwPoint){right - cw_element_width(number), last_line});
    self->y = sheet->head;
}

static gboolean is_whole(const CwSizedFigure *figure)
{
    return figure && !(figure->omissions & CW_OMITS_TEXT);
}

/* The trees of an equation have half the size of others. Takes its figure, and returns one with
 * them at full size, unless that takes more lines. */
static CwSizedFigure *double_trees(const Paper *self, const CwContent *content, CwRoom room,
                                   CwSizedFigure *half)
{
    CwRoom before = {.width = room.width / SIGN_GROWTH, .height = room.height / SIGN_GROWTH};
    CwSizedFigure *full =
        cw_fit_at_scale(content, self->setter->ruler, before, 2 * CW_LARGEST_POINTS / SIGN_GROWTH);

    full->points *= SIGN_GROWTH;

    gboolean is_good =
        is_whole(full) && cw_sized_figure_width(full) <= room.width &&
        cw_sized_figure_height(full) <= fmin(room.height, 2.1 * cw_sized_figure_height(half));

    cw_sized_figure_free(is_good ? half : full);
    return is_good ? full : half;
}

/* A figure is smaller than the others only if it has to be. NULL if it does not fit a side, less
 * the height that is `taken`. */
static CwSizedFigure *fit(const Paper *self, const CwElement *element, double width, double taken)
{
    const CwSetter *setter = self->setter;
    const CwContentBlock *first = cw_content_at(element->content, 0);
    CwRoom room = {.width = width, .height = text_height(self) - 1 * CM - taken};
    CwRoom before = {.width = room.width / GROWTH, .height = room.height / GROWTH};
    g_autoptr(CwSizedFigure) figure =
        cw_fit_figure(element->content, setter->ruler, before, setter->store);

    if (!is_whole(figure))
        return cw_fit_figure(element->content, setter->ruler, room, setter->store);
    if (element->kind == CW_ELEMENT_PICTURE && first->kind == CW_CONTENT_EQUATION &&
        !first->equation.as_dominoes)
        figure = double_trees(self, element->content, before, figure);
    figure->points *= GROWTH;
    return g_steal_pointer(&figure);
}

static gboolean is_in_column(const CwEntry *entry, const CwElement *element)
{
    return element->kind != CW_ELEMENT_PICTURE || entry->beside <= 0;
}

static double gap_before(const CwElement *element)
{
    gboolean has_own_gap = element->kind == CW_ELEMENT_ROOM &&
                           cw_content_at(element->content, 0)->room.kind != CW_ROOM_TILES;

    return has_own_gap ? 0 : ELEMENT_GAP;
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
            CwSizedFigure *figure = fit(self, element, width, 0);

            cw_element_set_figure(element, figure);
            is_good = is_good && is_whole(figure) && figure->points > 0.99 * EDGE_POINTS;
        } else if (element->kind != CW_ELEMENT_PICTURE) {
            cw_element_set(element, self->setter->ruler, width, WORDS_SIZE);
        }
    }
    return is_good;
}

/* A tall picture shrinks to share a side with the rest of its question, if it stays whole. */
static void share_side(const Paper *self, const CwEntry *entry, CwElement *picture)
{
    double rest = height_of(entry) - cw_element_height(picture);

    if (height_of(entry) <= text_height(self) - ENTRY_GAP || rest > text_height(self) / 2)
        return;

    g_autoptr(CwSizedFigure) figure = fit(self, picture, text_width(self) - indent_of(entry), rest);

    if (is_whole(figure))
        cw_element_set_figure(picture, g_steal_pointer(&figure));
}

/* The height up to which an entry stays on one side. Words keep to their picture, unless that could
 * leave most of a side empty. */
static double find_most_kept_together(const Paper *self, const CwEntry *entry)
{
    if (entry->number)
        return text_height(self) - ENTRY_GAP;
    return cw_entry_picture(entry) ? MOST_KEPT_SHARE * text_height(self) : LEAST_START;
}

/* A picture that is narrow enough stands beside the rest, if that saves height. */
static gboolean set_entry(const Paper *self, CwEntry *entry, GError **error)
{
    CwElement *picture = cw_entry_picture(entry);

    if (picture)
        cw_element_set_figure(picture, fit(self, picture, text_width(self) - indent_of(entry), 0));
    if (picture && !cw_element_line(picture, 0))
        return cw_setter_fail_to_fit(self->setter, error);
    set_column(self, entry, 0);

    double height = height_of(entry);

    if (picture && cw_element_width(picture) <= CW_PICTURE_COLUMN && entry->elements->len > 1 &&
        (!set_column(self, entry, CW_PICTURE_COLUMN) ||
         height_of(entry) > fmin(height, text_height(self) - ENTRY_GAP)))
        set_column(self, entry, 0);
    if (picture && entry->number && entry->beside <= 0)
        share_side(self, entry, picture);
    for (guint i = 0; i < entry->elements->len; i++)
        self->sheet->omissions |=
            cw_element_line(cw_entry_element(entry, i), 0) ? 0 : CW_OMITS_TEXT;
    entry->can_break =
        entry->beside <= 0 && height_of(entry) > find_most_kept_together(self, entry);
    return TRUE;
}

/* A new working that is set. NULL if there is none, if a line of it does not fit a side, or if all
 * of it is too long. */
static CwEntry *try_working(const Paper *self, const CwEntry *answer, CwFigure figure)
{
    cw_store_renew_steps(self->setter->store);

    g_autoptr(CwEntry) entry = cw_entry_new_working(answer, figure, self->setter->store);

    if (!entry)
        return NULL;
    set_column(self, entry, 0);
    for (guint i = 0; i < entry->elements->len; i++)
        if (!cw_element_line(cw_entry_element(entry, i), 0))
            return NULL;
    return height_of(entry) <= MAX_WORKING_SIDES * text_height(self) ? g_steal_pointer(&entry)
                                                                     : NULL;
}

/* From the fullest to the briefest */
static const CwFigure WORKINGS[] = {{.kind = CW_FIGURE_WORKING, .value = TRUE, .sentences = TRUE},
                                    {.kind = CW_FIGURE_WORKING, .value = TRUE},
                                    {.kind = CW_FIGURE_DECOMPOSITION, .value = TRUE}};

/* The reasons are much alike from one question to the next, so only one working has them in words.
 */
static void add_workings(const Paper *self)
{
    GPtrArray *entries = self->sheet->entries;
    guint answers = entries->len;
    gboolean has_words = FALSE;

    for (guint i = 0; i < answers; i++) {
        CwEntry *working = NULL;

        if (!cw_entry_has_working(entries->pdata[i]))
            continue;
        for (gsize k = has_words ? 1 : 0; !working && k < G_N_ELEMENTS(WORKINGS); k++) {
            working = try_working(self, entries->pdata[i], WORKINGS[k]);
            has_words |= working && WORKINGS[k].sentences;
            self->sheet->omissions |= working || WORKINGS[k].sentences ? 0 : CW_OMITS_WORKING;
        }
        if (!working)
            continue;
        if (entries->len == answers) {
            cw_closing_start_workings(entries);
            set_column(self, entries->pdata[answers], 0);
        }
        cw_setter_set_title(self->setter, working->title, text_width(self) - indent_of(working),
                            TITLE_SIZE, MAX_TITLE_LINES);
        working->can_break = TRUE;
        g_ptr_array_add(entries, working);
    }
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

/* `next` may be NULL. */
static void place_entry(Paper *self, const CwEntry *entry, const CwEntry *next,
                        gboolean starts_side)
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
    else if (next && cw_entry_leads_to(entry, next) &&
             needed + ENTRY_GAP + height_of(next) <= text_height(self))
        needed += ENTRY_GAP + height_of(next);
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

gboolean cw_set_paper(const CwSetter *self, GError **error)
{
    Paper paper = {.setter = self, .sheet = self->sheet};
    GPtrArray *entries = self->sheet->entries;

    if (!cw_setter_make_entries(self, entries, error))
        return FALSE;
    if (self->plan->kind == CW_SHEET_QUESTIONS)
        cw_closing_add_definitions(entries);
    cw_closing_add_hints(entries);

    guint pages = entries->len;

    set_head(&paper);
    set_foot(&paper);
    for (guint i = 0; i < pages; i++)
        if (!set_entry(&paper, entries->pdata[i], error))
            return cw_setter_blame(self, i, error);
    /* The definitions stay on one side unless they are long, and so do the hints. */
    for (guint i = self->records->len; i < pages; i++)
        ((CwEntry *)entries->pdata[i])->can_break =
            height_of(entries->pdata[i]) > text_height(&paper) / 2;
    if (self->plan->kind == CW_SHEET_ANSWERS && self->plan->working)
        add_workings(&paper);
    for (guint i = 0; i < entries->len; i++)
        place_entry(&paper, entries->pdata[i], i + 1 < pages ? entries->pdata[i + 1] : NULL,
                    i == 0 || i == pages);
    return cw_check_not_cancelled(self->store, error);
}
