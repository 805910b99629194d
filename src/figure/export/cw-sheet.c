/* Where each thing on a sheet goes. */
#include "cw-sheet.h"

#include "cw-error.h"
#include "cw-file.h"
#include "cw-flow.h"
#include "cw-limits.h"
#include "cw-sheet-answer.h"
#include "cw-tex.h"
#include "cw-tikz.h"

#include <glib/gi18n.h>
#include <math.h>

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

static const Design WORKSHEET = {1.8 * CM, 1.15 * CM, 2.1 * CM, 11, 10, 1.2};
static const Design SLIDE = {0.6 * CM, 0.9 * CM, 1.6 * CM, 15, 11, 1.7};
static const Design ONE_FIGURE = {1.8 * CM, 0.95 * CM, 0, 12, 0, 1.5};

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

/* Takes the figure, and puts it on the last side. An `align` of 0 is left or top, and 1 right or
 * bottom. */
static void place(Setter *self, CwSizedFigure *figure, CwRect room, CwPoint align)
{
    CwSheetItem item = {self->sheet->sides - 1,
                        {room.left + align.x * (width_of(room) - cw_sized_figure_width(figure)),
                         room.top + align.y * (height_of(room) - cw_sized_figure_height(figure))},
                        figure};

    self->sheet->omissions |= figure->omissions;
    g_array_append_val(self->sheet->items, item);
}

/* Lines of text at a size, wrapped to a width. An `align` of 0 is flush left, and 0.5 centred. */
static CwSizedFigure *set_text(Setter *self, const char *const *lines, CwStyle style, double size,
                               double width, double align)
{
    CwSizedFigure text = {cw_scene_new(), .points = size / cw_style_info(style)->size};
    CwFlow *flow = cw_flow_new(text.scene, self->ruler, width / text.points);

    for (; *lines; lines++)
        cw_flow_add_text(flow, style, *lines);
    cw_flow_free(flow);
    for (guint i = 0; i < text.scene->shapes->len; i++) {
        CwShape *shape = cw_scene_shape(text.scene, i);

        shape->a.x = 0;
        shape->align = align;
        shape->width = cw_painter_text_width(self->ruler, style, shape->text);
    }
    text.box = cw_painter_measure(self->ruler, text.scene);
    return g_memdup2(&text, sizeof text);
}

/* The text at the largest size up to `size` that fits; NULL if that would be under CW_LEAST_POINTS.
 */
static CwSizedFigure *fit_text(Setter *self, const char *const *lines, CwStyle style, double size,
                               CwRect room, double align)
{
    for (guint step = 0; size - step >= CW_LEAST_POINTS; step++) {
        g_autoptr(CwSizedFigure) text =
            set_text(self, lines, style, size - step, width_of(room), align);

        if (cw_sized_figure_width(text) <= width_of(room) + 1 &&
            cw_sized_figure_height(text) <= height_of(room))
            return g_steal_pointer(&text);
    }
    return NULL;
}

/* A user's text, after a number unless that is 0. One that has no room is cut short. */
static void add_title(Setter *self, guint number, const char *title, double size, CwRect room)
{
    glong length = title ? g_utf8_strlen(title, -1) : 0;
    CwSizedFigure *text = NULL;

    for (glong shown = MIN(length, MAX_TITLE_CHARACTERS); !text && (shown > 0 || number);
         shown = shown * 7 / 8) {
        g_autofree char *start = g_utf8_substring(title ? title : "", 0, shown);
        g_autofree char *quoted = cw_tex_quote(start);
        g_autoptr(GString) line = g_string_new(quoted);
        g_autofree char *label = g_strdup_printf("%u. ", number);

        g_string_prepend(g_string_append(line, shown < length ? "…" : ""), number ? label : "");
        text = fit_text(self, (const char *[]){g_strchomp(line->str), NULL}, CW_STYLE_TITLE, size,
                        room, 0);
        self->sheet->omissions |= shown < length ? CW_OMITS_TEXT : 0;
    }
    if (text)
        place(self, text, room, (CwPoint){0, 0});
}

/* The lines are `gap` apart, from the top of the room down. */
static void add_lines_to_write_on(Setter *self, CwRect room, guint count, double gap)
{
    CwSizedFigure lines = {cw_scene_new(), {0, 0, 2 * width_of(room), 2 * height_of(room)}, 0.5};

    for (guint i = 1; i <= count; i++)
        cw_scene_add(lines.scene, CW_SHAPE_LINE, CW_STYLE_RULE, (CwPoint){1, 2 * i * gap},
                     (CwPoint){lines.box.right - 1, 2 * i * gap})
            ->ink = CW_INK_FAINT;
    place(self, g_memdup2(&lines, sizeof lines), room, (CwPoint){0, 0});
}

static void name_usual_rules(Setter *self)
{
    const CwRuleset *usual = CW_USUAL_RULES.set;
    CwRect foot = {self->body.left, self->body.bottom, self->body.right - CM, self->sheet->height};
    /* Translators: the name of a ruleset, and a sentence on what may be cut */
    g_autofree char *text = g_strdup_printf(_("Where no rules are named, the game is %s. %s"),
                                            _(usual->title), _(usual->summary));

    place(self,
          set_text(self, (const char *[]){text, NULL}, CW_STYLE_CAPTION, 8, width_of(foot), 0),
          foot, (CwPoint){0, 0.2});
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
        place(self,
              set_text(self, (const char *[]){purpose, NULL}, CW_STYLE_TITLE, 11, NAME_WIDTH, 0),
              (CwRect){head.right + GUTTER / 2, head.top + 4, body.right, head.bottom},
              (CwPoint){self->plan->kind == CW_SHEET_ANSWERS, 0});
        place(self, set_text(self, (const char *[]){number, NULL}, CW_STYLE_CAPTION, 9, CM, 0.5),
              (CwRect){body.left, body.bottom, body.right, self->sheet->height}, (CwPoint){1, 0.2});
        if (self->plan->kind == CW_SHEET_QUESTIONS)
            add_lines_to_write_on(
                self, (CwRect){head.right + 1.8 * CM, head.top, body.right, head.bottom}, 1,
                0.55 * CM);
        if (self->has_usual_rules)
            name_usual_rules(self);
    }
}

static CwRect figure_room(const Setter *self, CwRect room)
{
    return (CwRect){room.left, room.top + self->design->title_room, room.right,
                    room.bottom - self->design->answer_room};
}

static CwSizedFigure *fit_figure(Setter *self, CwFigure content, CwPosition *position, CwRect room,
                                 GError **error)
{
    CwExport export = {content, self->plan->export.format, 1, .width = width_of(room),
                       .height = height_of(room)};

    cw_store_renew_steps(self->store);

    CwSizedFigure *figure = cw_export_lay_out(&export, position, self->store, error);

    if (figure)
        figure->points *=
            fmin(self->design->enlarging, fmin(export.width / cw_sized_figure_width(figure),
                                               export.height / cw_sized_figure_height(figure)));
    return figure;
}

/* The figure of a question gives nothing away, and names each edge so that an answer can. */
static CwSizedFigure *fit_question(Setter *self, CwPosition *position, CwRect room, GError **error)
{
    CwFigure chosen = self->plan->export.figure;
    gboolean is_plain =
        !cw_figure_info(chosen.kind)->repeats && cw_figure_check_kind(chosen.kind, position, NULL);

    return fit_figure(
        self, (CwFigure){is_plain ? chosen.kind : CW_FIGURE_TREE, chosen.numbers, .names = TRUE},
        position, figure_room(self, room), error);
}

static void add_answer(Setter *self, CwPosition *position, CwRect room, double align)
{
    gboolean is_whole = FALSE;
    g_auto(GStrv) lines = cw_sheet_answer(position, self->store, &is_whole);

    room.top = room.bottom - self->design->answer_room;

    CwSizedFigure *text = fit_text(self, (const char *const *)lines, CW_STYLE_LABEL,
                                   self->design->answer_size, room, align);

    if (text)
        place(self, text, room, (CwPoint){align, 0});
    self->sheet->omissions |= (text ? 0 : CW_OMITS_TEXT) | (is_whole ? 0 : CW_OMITS_VALUES);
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
        add_lines_to_write_on(
            self, (CwRect){room.left, figure_room(self, room).bottom, room.right, room.bottom}, 2,
            0.8 * CM);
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
    CwSizedFigure *figure = fit_figure(self, (CwFigure){CW_FIGURE_WORKING, .value = TRUE},
                                       record->position, room, NULL);

    self->sheet->omissions |= figure ? 0 : CW_OMITS_WORKING;
    if (!figure)
        figure = fit_figure(self, (CwFigure){CW_FIGURE_DECOMPOSITION, .value = TRUE},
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

gboolean cw_blame_page(guint index, GError **error)
{
    g_prefix_error(error, _("Page %u: "), index + 1);
    return FALSE;
}

gboolean cw_sheet_check_records(const GPtrArray *records, GError **error)
{
    if (records->len > CW_MAX_SHEET_POSITIONS)
        return cw_fail(error, CW_ERROR_LIMIT, _("Up to %u positions can be exported together"),
                       CW_MAX_SHEET_POSITIONS);
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        if (record->faulty)
            return cw_fail(error, CW_ERROR_INPUT, "%s", record->cause) || cw_blame_page(i, error);
    }
    return TRUE;
}

static gboolean add_all(Setter *self, const GPtrArray *records, GError **error)
{
    for (guint i = 0; i < records->len; i++)
        if (!add_record(self, i, records->pdata[i], error))
            return records->len > 1 && cw_blame_page(i, error);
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

    *self =
        (CwSheet){{.format = plan->export.format, .transparent = TRUE, .print = plan->export.print},
                  size.x,
                  size.y,
                  .items = g_array_new(FALSE, FALSE, sizeof(CwSheetItem)),
                  .title = g_strdup(plan->heading ? plan->heading : _("Clockwise")),
                  .carried = cw_file_write_records(records)};
    g_array_set_clear_func(self->items, clear_item);

    Setter setter = {plan,  design, self,
                     ruler, store,  cw_rect_grow((CwRect){0, 0, size.x, size.y}, -design->margin)};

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
