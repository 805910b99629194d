/* Where each thing on a sheet goes. */
#include "cw-sheet.h"

#include "cw-clockwise.h"
#include "cw-error.h"
#include "cw-file.h"
#include "cw-limits.h"
#include "cw-sheet-content.h"
#include "cw-tikz.h"

#include <glib/gi18n.h>

#define CM CW_POINTS_PER_CENTIMETRE
#define COLUMNS 2U
#define ROWS 3U
#define GUTTER (1.0 * CM)
#define HEADING_HEIGHT (1.2 * CM)
#define NAME_WIDTH (6.5 * CM) /* beside the heading, for a student to write in */
#define MAX_TITLE_CHARACTERS 300

/* How one position fills its rectangle: a title, a figure, and an answer under that. */
typedef struct {
    double margin;                  /* of a side */
    double title_room, answer_room; /* heights */
    double title_size, answer_size; /* of their fonts */
    double enlarging;               /* how much a figure may grow to fill its room */
} Design;

static const Design WORKSHEET = {
    .margin = 1.8 * CM,
    .title_room = 1.15 * CM,
    .answer_room = 2.1 * CM,
    .title_size = 11,
    .answer_size = 10,
    .enlarging = 1.2,
};
static const Design SLIDE = {
    .margin = 0.6 * CM,
    .title_room = 0.9 * CM,
    .answer_room = 1.6 * CM,
    .title_size = 15,
    .answer_size = 11,
    .enlarging = 1.7,
};
static const Design ONE_FIGURE = {
    .margin = 1.8 * CM,
    .title_room = 0.95 * CM,
    .answer_room = 0,
    .title_size = 12,
    .answer_size = 0,
    .enlarging = 1.5,
};

typedef struct {
    const CwSheetPlan *plan;
    const Design *design;
    CwSheet *sheet;
    CwPainter *ruler;
    CwStore *store;
    CwRect body;              /* of each side */
    guint cell;               /* how many of the grid of the last side are taken */
    gboolean has_usual_rules; /* some position has the rules that its figure does not name */
    double y;                 /* how far the working reaches down the last side */
} Setter;

static double width_of(CwRect room)
{
    return room.right - room.left;
}

static double height_of(CwRect room)
{
    return room.bottom - room.top;
}

static CwRoom size_of(CwRect room)
{
    return (CwRoom){.width = width_of(room), .height = height_of(room)};
}

/* Takes the figure, and puts it on the last side. An `align` of 0 is left or top, and 1 right or
 * bottom. */
static void place(Setter *self, CwSizedFigure *figure, CwRect room, CwPoint align)
{
    CwSheetItem item = {
        .side = self->sheet->sides - 1,
        .corner = {room.left + align.x * (width_of(room) - cw_sized_figure_width(figure)),
                   room.top + align.y * (height_of(room) - cw_sized_figure_height(figure))},
        .figure = figure};

    g_array_append_val(self->sheet->items, item);
}

/* The program's own words, which may pass the bottom of the room. */
static void add_words(Setter *self, CwParagraphRole role, const char *text, double size,
                      CwRect room, CwPoint align)
{
    g_autoptr(CwContent) content = cw_content_new_paragraph(role, text);
    CwSizedFigure *words =
        cw_fit_text(content, self->ruler, (CwRoom){.width = width_of(room)}, size, 0);

    if (words)
        place(self, words, room, align);
}

/* A user's text, after a number unless that is 0. One that has no room is cut short. */
static void add_title(Setter *self, guint number, const char *title, double size, CwRect room)
{
    glong length = title ? g_utf8_strlen(title, -1) : 0;
    CwSizedFigure *text = NULL;

    for (glong shown = MIN(length, MAX_TITLE_CHARACTERS); !text && (shown > 0 || number);
         shown = shown * 7 / 8) {
        g_autoptr(CwContent) content = cw_sheet_title(number, title, shown);

        text = cw_fit_text(content, self->ruler, size_of(room), size, 0);
        self->sheet->omissions |= shown < length ? CW_OMITS_TEXT : 0;
    }
    if (text)
        place(self, text, room, (CwPoint){0, 0});
}

static void add_answer_room(Setter *self, CwAnswerRoom lines, CwRect room)
{
    g_autoptr(CwContent) content =
        cw_content_new_one((CwContentBlock){.kind = CW_CONTENT_ANSWER_ROOM, .room = lines});

    place(self, cw_fit_whole_room(content, self->ruler, size_of(room)), room, (CwPoint){0, 0});
}

static void name_usual_rules(Setter *self)
{
    const CwRuleset *usual = CW_USUAL_RULES.set;
    CwRect foot = {self->body.left, self->body.bottom, self->body.right - CM, self->sheet->height};
    /* Translators: the name of a ruleset, and a sentence on what may be cut */
    g_autofree char *text = g_strdup_printf(_("Where no rules are named, the game is %s. %s"),
                                            _(usual->title), _(usual->summary));

    add_words(self, CW_PARAGRAPH_REMARK, text, 8, foot, (CwPoint){0, 0.2});
}

static void start_side(Setter *self)
{
    CwRect body = self->body;
    g_autofree char *number = g_strdup_printf("%u", ++self->sheet->sides);

    self->cell = 0;
    self->y = body.top;
    if (self->design == &SLIDE) {
        add_title(self, 0, self->plan->heading, CW_LEAST_POINTS,
                  (CwRect){body.left, body.bottom + 2, body.right, self->sheet->height});
    } else if (self->design == &WORKSHEET) {
        CwRect head = {body.left, self->design->margin, body.right - NAME_WIDTH, body.top - 6};
        const char *purpose = self->plan->kind == CW_SHEET_ANSWERS ? _("Answers") : _("Name:");

        add_title(self, 0, self->plan->heading, 16, head);
        add_words(self, CW_PARAGRAPH_TITLE, purpose, 11,
                  (CwRect){head.right + GUTTER / 2, head.top + 4, body.right, head.bottom},
                  (CwPoint){self->plan->kind == CW_SHEET_ANSWERS, 0});
        add_words(self, CW_PARAGRAPH_REMARK, number, 9,
                  (CwRect){body.left, body.bottom, body.right, self->sheet->height},
                  (CwPoint){1, 0.2});
        if (self->plan->kind == CW_SHEET_QUESTIONS)
            add_answer_room(self, (CwAnswerRoom){.lines = 1, .spacing = 0.55 * CM},
                            (CwRect){head.right + 1.8 * CM, head.top, body.right, head.bottom});
        if (self->has_usual_rules)
            name_usual_rules(self);
    }
}

static CwRect figure_room(const Setter *self, CwRect room)
{
    return (CwRect){room.left, room.top + self->design->title_room, room.right,
                    room.bottom - self->design->answer_room};
}

static CwSizedFigure *fit_figure(Setter *self, CwFigure chosen, CwPosition *position, CwRect room,
                                 GError **error)
{
    CwExport export = {.figure = chosen,
                       .format = self->plan->export.format,
                       .scale = 1,
                       .width = width_of(room),
                       .height = height_of(room)};

    cw_store_renew_steps(self->store);

    CwSizedFigure *figure = cw_export_lay_out(&export, position, self->store, error);

    if (figure)
        cw_fit_enlarge(figure, size_of(room), self->design->enlarging);
    return figure;
}

static CwSizedFigure *fit_question(Setter *self, CwPosition *position, CwRect room, GError **error)
{
    return fit_figure(self, cw_sheet_question(self->plan->export.figure, position), position,
                      figure_room(self, room), error);
}

static void add_answer(Setter *self, CwPosition *position, CwRect room, double align)
{
    g_autoptr(CwContent) answer = cw_sheet_answer(position, self->store);

    room.top = room.bottom - self->design->answer_room;

    CwSizedFigure *text =
        cw_fit_text(answer, self->ruler, size_of(room), self->design->answer_size, align);

    if (text)
        place(self, text, room, (CwPoint){align, 0});
    else
        self->sheet->omissions |= cw_content_omissions(answer) | CW_OMITS_TEXT;
}

/* The rectangle that starts at a cell of the grid, and takes so many cells. */
static CwRect find_room(const Setter *self, guint cell, guint count)
{
    double width = (width_of(self->body) + GUTTER) / COLUMNS;
    double height = height_of(self->body) / ROWS;
    guint row = cell / COLUMNS;
    guint rows = (count + COLUMNS - 1) / COLUMNS;
    CwPoint corner = {self->body.left + cell % COLUMNS * width, self->body.top + row * height};

    return (CwRect){corner.x, corner.y, corner.x + MIN(count, COLUMNS) * width - GUTTER,
                    corner.y + rows * height};
}

/* A question takes one cell, or as many rows as its figure needs to keep all its numbers. */
static gboolean add_question(Setter *self, guint number, const CwRecord *record, GError **error)
{
    g_autoptr(CwSizedFigure) figure = NULL;
    guint count = 0;

    while (count < COLUMNS * ROWS && (!figure || figure->omissions & CW_OMITS_TEXT)) {
        count += count < COLUMNS ? 1 : COLUMNS;
        g_clear_pointer(&figure, cw_sized_figure_free);
        figure = fit_question(self, record->position, find_room(self, 0, count),
                              count == COLUMNS * ROWS ? error : NULL);
    }
    if (!figure)
        return FALSE;
    self->cell += count > 1 ? self->cell % COLUMNS : 0;
    if (self->sheet->sides == 0 || self->cell + count > COLUMNS * ROWS)
        start_side(self);

    CwRect room = find_room(self, self->cell, count);

    self->cell += count;
    add_title(self, number, record->title, self->design->title_size,
              (CwRect){room.left, room.top, room.right, figure_room(self, room).top});
    place(self, g_steal_pointer(&figure), figure_room(self, room), (CwPoint){0.5, 0.5});
    if (self->plan->kind == CW_SHEET_ANSWERS)
        add_answer(self, record->position, room, 0);
    else
        add_answer_room(
            self, (CwAnswerRoom){.lines = 2, .spacing = 0.8 * CM},
            (CwRect){room.left, figure_room(self, room).bottom, room.right, room.bottom});
    return TRUE;
}

/* A slide, or a figure to print. */
static gboolean add_whole_side(Setter *self, const CwRecord *record, gboolean answers,
                               GError **error)
{
    CwRect room = figure_room(self, self->body);
    gboolean is_slide = self->design == &SLIDE;
    CwFigure chosen = self->plan->export.figure;

    chosen.kind =
        cw_figure_check_kind(chosen.kind, record->position, NULL) ? chosen.kind : CW_FIGURE_TREE;

    CwSizedFigure *figure = is_slide ? fit_question(self, record->position, self->body, error)
                                     : fit_figure(self, chosen, record->position, room, error);

    if (!figure)
        return FALSE;
    start_side(self);
    add_title(self, 0, record->title, self->design->title_size,
              (CwRect){room.left, self->body.top, room.right, room.top});
    place(self, figure, room, (CwPoint){0.5, is_slide ? 0.5 : 0});
    if (answers)
        add_answer(self, record->position, self->body, 0.5);
    return TRUE;
}

/* The whole working if that fits one side, and otherwise its first level. */
static gboolean add_working(Setter *self, guint number, const CwRecord *record, GError **error)
{
    CwRect room = {self->body.left, self->body.top + self->design->title_room, self->body.right,
                   self->body.bottom};
    CwSizedFigure *figure = fit_figure(self, (CwFigure){.kind = CW_FIGURE_WORKING, .value = TRUE},
                                       record->position, room, NULL);

    self->sheet->omissions |= figure ? 0 : CW_OMITS_WORKING;
    if (!figure)
        figure = fit_figure(self, (CwFigure){.kind = CW_FIGURE_DECOMPOSITION, .value = TRUE},
                            record->position, room, NULL);
    if (!figure)
        return cw_store_check(self->store, error);
    if (self->y + self->design->title_room + cw_sized_figure_height(figure) > room.bottom)
        start_side(self);
    room.top = self->y + self->design->title_room;
    add_title(self, number, record->title, self->design->title_size,
              (CwRect){room.left, self->y, room.right, room.top});
    self->y = room.top + cw_sized_figure_height(figure) + GUTTER / 2;
    place(self, figure, room, (CwPoint){0.5, 0});
    return TRUE;
}

static gboolean add_record(Setter *self, guint index, const CwRecord *record, GError **error)
{
    if (self->design == &WORKSHEET)
        return add_question(self, index + 1, record, error);
    return add_whole_side(self, record, FALSE, error) &&
           (self->design != &SLIDE || add_whole_side(self, record, TRUE, error));
}

gboolean cw_blame_page(const GPtrArray *records, guint index, GError **error)
{
    const CwRecord *record = records->pdata[index];

    g_prefix_error(error, _("Page %u: "), record->page ? record->page : index + 1);
    return FALSE;
}

gboolean cw_sheet_check_records(const GPtrArray *records, GError **error)
{
    if (records->len > CW_MAX_SHEET_POSITIONS)
        return cw_fail(error, CW_ERROR_LIMIT, _("Up to %u positions can be exported together"),
                       CW_MAX_SHEET_POSITIONS);
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        if (record->kind != CW_RECORD_POSITION)
            return cw_fail(error, CW_ERROR_INPUT, "%s", record->cause) ||
                   cw_blame_page(records, i, error);
    }
    return TRUE;
}

static gboolean add_all(Setter *self, const GPtrArray *records, GError **error)
{
    for (guint i = 0; i < records->len; i++)
        if (!add_record(self, i, records->pdata[i], error))
            return records->len > 1 && cw_blame_page(records, i, error);
    self->y = self->sheet->height;
    for (guint i = 0;
         self->plan->kind == CW_SHEET_ANSWERS && self->plan->working && i < records->len; i++)
        if (!add_working(self, i + 1, records->pdata[i], error))
            return FALSE;
    for (guint i = 0; self->plan->export.format == CW_FORMAT_TIKZ && i < self->sheet->items->len;
         i++)
        if (!cw_tikz_check(g_array_index(self->sheet->items, CwSheetItem, i).figure->scene, error))
            return FALSE;
    return TRUE;
}

static void clear_item(gpointer data)
{
    cw_sized_figure_free(((CwSheetItem *)data)->figure);
}

CwSheet *cw_sheet_new(const CwSheetPlan *plan, const GPtrArray *records, CwStore *store,
                      GError **error)
{
    static const CwPoint PAPERS[] = {
        [CW_PAPER_A4] = {21 * CM, 29.7 * CM}, [CW_PAPER_LETTER] = {612, 792}};
    static const Design *const DESIGNS[] = {&ONE_FIGURE, &WORKSHEET, &WORKSHEET, &SLIDE};

    if (!cw_sheet_check_records(records, error))
        return NULL;

    const Design *design = DESIGNS[plan->kind];
    CwPoint size = design == &SLIDE ? (CwPoint){16 * CM, 9 * CM} : PAPERS[plan->paper];
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});
    g_autoptr(CwSheet) self = g_new(CwSheet, 1);

    *self = (CwSheet){
        .export = {.format = plan->export.format, .transparent = TRUE, .print = plan->export.print},
        .width = size.x,
        .height = size.y,
        .items = g_array_new(FALSE, FALSE, sizeof(CwSheetItem)),
        .title = g_strdup(plan->heading ? plan->heading : _("Clockwise")),
        .carried = cw_file_write_records(records)};
    g_array_set_clear_func(self->items, clear_item);

    Setter setter = {.plan = plan,
                     .design = design,
                     .sheet = self,
                     .ruler = ruler,
                     .store = store,
                     .body = cw_rect_grow((CwRect){0, 0, size.x, size.y}, -design->margin)};

    for (guint i = 0; i < records->len; i++)
        setter.has_usual_rules |=
            ((CwRecord *)records->pdata[i])->position->rules.set == CW_USUAL_RULES.set;
    setter.body.top += design == &WORKSHEET ? HEADING_HEIGHT : 0;
    return add_all(&setter, records, error) ? g_steal_pointer(&self) : NULL;
}

void cw_sheet_free(CwSheet *self)
{
    g_array_unref(self->items);
    g_free(self->title);
    g_free(self->carried);
    g_free(self);
}
