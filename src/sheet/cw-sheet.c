/* Making a sheet, and what its setters share. */
#include "cw-sheet-private.h"

#include "cw-clockwise.h"
#include "cw-error.h"
#include "cw-export-private.h"
#include "cw-file.h"
#include "cw-footnote.h"
#include "cw-marked-lines.h"
#include "cw-page-figure.h"
#include "cw-tikz.h"
#include "cw-title.h"

#include <glib/gi18n.h>

/* Of a figure that is printed alone */
#define FIGURE_TITLE_SIZE 12
#define FIGURE_GROWTH 1.5

double cw_setter_place(const CwSetter *self, const CwSizedFigure *line, CwPoint corner)
{
    CwSheetItem item = {.side = self->sheet->sides - 1, .corner = corner, .figure = line};

    g_array_append_val(self->sheet->items, item);
    return corner.y + cw_sized_figure_height(line);
}

double cw_setter_place_element(const CwSetter *self, const CwElement *element, CwPoint corner)
{
    for (guint i = 0; element && i < element->lines->len; i++)
        corner.y = cw_setter_place(self, cw_element_line(element, i), corner);
    return corner.y;
}

CwElement *cw_setter_keep(const CwSetter *self, CwElement *element)
{
    g_ptr_array_add(self->sheet->extras, element);
    return element;
}

CwElement *cw_setter_write(const CwSetter *self, CwParagraphRole role, const char *text,
                           double width, double size)
{
    CwElement *element = cw_element_new(CW_ELEMENT_WORDS, cw_content_new_paragraph(role, text));

    cw_element_set(element, self->ruler, width, size);
    return cw_setter_keep(self, element);
}

double cw_setter_set_title(const CwSetter *self, CwElement *title, double width, double size,
                           guint most_lines)
{
    if (!title)
        return size;
    cw_element_set(title, self->ruler, width, size);
    while (title->lines->len > most_lines && size >= 12) {
        size -= 2;
        cw_element_set(title, self->ruler, width, size);
    }
    if (title->lines->len > most_lines) {
        cw_element_cut_short(title, most_lines);
        self->sheet->omissions |= CW_OMITS_TEXT;
    }
    return size;
}

/* Each record has a budget of its own. */
static CwEntry *make_entry(const CwSetter *self, const CwRecord *record, guint number,
                           GError **error)
{
    CwExport export = {.format = self->sheet->export.format, .width = self->sheet->width};
    CwSheetKind kind = self->plan->kind;

    cw_store_renew_steps(self->store);
    if (!cw_check_not_cancelled(self->store, error) ||
        !cw_export_check_edges(&export, record->position, error))
        return NULL;
    return (kind == CW_SHEET_SLIDES    ? cw_entry_new_slide
            : kind == CW_SHEET_ANSWERS ? cw_entry_new_answer
                                       : cw_entry_new_question)(
        record, number, self->plan->export.figure, self->store, error);
}

static gboolean has_questions(const GPtrArray *records)
{
    for (guint i = 0; i < records->len; i++)
        if (((const CwRecord *)records->pdata[i])->body->ask)
            return TRUE;
    return FALSE;
}

gboolean cw_setter_make_entries(const CwSetter *self, GPtrArray *entries, GError **error)
{
    /* Slides on which nothing is asked are a talk, and have no numbers of questions. */
    gboolean has_numbers = self->plan->kind != CW_SHEET_SLIDES || has_questions(self->records);
    guint questions = 0;

    for (guint i = 0; i < self->records->len; i++) {
        const CwRecord *record = self->records->pdata[i];
        CwEntry *entry = make_entry(
            self, record, has_numbers && cw_entry_is_question(record) ? ++questions : 0, error);

        if (!entry)
            return cw_setter_blame(self, i, error);
        g_ptr_array_add(entries, entry);
    }
    cw_footnote_name_rules(entries);
    return TRUE;
}

gboolean cw_setter_fail_to_fit(const CwSetter *self, GError **error)
{
    return cw_check_not_cancelled(self->store, error) &&
           cw_fail(error, CW_ERROR_LIMIT,
                   _("The figure does not fit with text of at least %.0f pt; %s"), CW_LEAST_POINTS,
                   _("give it more room, or leave out part of the position"));
}

gboolean cw_setter_blame(const CwSetter *self, guint index, GError **error)
{
    return self->records->len > 1 && cw_blame_page(self->records, index, error);
}

static gboolean add_figure(const CwSetter *self, const CwRecord *record, GError **error)
{
    CwSheet *sheet = self->sheet;
    CwEntry *entry = cw_entry_new(record, 0);
    CwPoint corner = {CW_PAPER_MARGIN, CW_PAPER_MARGIN};
    CwExport export = {.figure = self->plan->export.figure,
                       .format = CW_FORMAT_PDF,
                       .scale = 1,
                       .width = sheet->width - 2 * CW_PAPER_MARGIN};
    g_auto(CwPageFigure) page = {0};

    g_ptr_array_add(sheet->entries, entry);
    sheet->sides++;
    cw_setter_set_title(self, entry->title, export.width, FIGURE_TITLE_SIZE, 2);
    corner.y = cw_setter_place_element(self, entry->title, corner) + CW_COLUMN_GAP;
    export.height = sheet->height - CW_PAPER_MARGIN - corner.y;
    if (!cw_figure_check_kind(export.figure.kind, record->position, NULL))
        export.figure.kind = CW_FIGURE_TREE;
    cw_store_renew_steps(self->store);

    CwSizedFigure *figure =
        cw_page_figure_init(&page, &export, record, self->store, error)
            ? cw_export_lay_out(&page.export, record->position, self->store, error)
            : NULL;

    if (!figure)
        return FALSE;
    cw_fit_enlarge(figure, (CwRoom){.width = export.width, .height = export.height}, FIGURE_GROWTH);
    g_ptr_array_add(
        entry->elements,
        cw_element_new(CW_ELEMENT_PICTURE, cw_content_builder_end(cw_content_builder_new())));
    cw_element_set_figure(cw_entry_picture(entry), figure);
    cw_setter_place(self, figure,
                    (CwPoint){(sheet->width - cw_sized_figure_width(figure)) / 2, corner.y});
    return TRUE;
}

static gboolean set_figures(const CwSetter *self, GError **error)
{
    g_autoptr(GPtrArray) pictured = cw_page_figures_list(self->records, error);

    for (guint i = 0; pictured && i < pictured->len; i++)
        if (!add_figure(self, pictured->pdata[i], error))
            return self->records->len > 1 && cw_blame_page(pictured, i, error);
    return pictured != NULL;
}

/* A record as a worksheet carries it. The program would answer a question, and its position may be
 * the answer itself, so a page that asks one keeps only its words. */
static CwRecord *without_answer(const CwRecord *record)
{
    const CwBody *body = record->body;
    g_autoptr(CwBody) words =
        cw_body_new((CwBody){.prose = body->prose, .shows = body->ask ? 0 : body->shows});

    return cw_record_new((CwRecord){.kind = body->ask ? CW_RECORD_WORDS : record->kind,
                                    .position = body->ask ? NULL : record->position,
                                    .title = record->title,
                                    .body = words,
                                    .text = body->ask ? NULL : record->text,
                                    .cause = body->ask ? NULL : record->cause});
}

/* The heading is left out where it alone would keep older releases from opening the sheet. */
static char *write_carried(const CwSheetPlan *plan, const GPtrArray *records)
{
    g_autoptr(GPtrArray) carried = cw_records_new();
    const char *heading = NULL;

    for (guint i = 0; i < records->len; i++) {
        g_ptr_array_add(carried, plan->kind == CW_SHEET_QUESTIONS
                                     ? without_answer(records->pdata[i])
                                     : cw_record_ref(records->pdata[i]));
        if (cw_file_version_for_record(carried->pdata[i]) >= CW_MARKED_VERSION)
            heading = plan->heading;
    }
    return cw_file_write_records(carried, heading);
}

static gboolean check_tikz(const CwSheet *self, GError **error)
{
    for (guint i = 0; i < self->items->len; i++)
        if (!cw_tikz_check(g_array_index(self->items, CwSheetItem, i).figure->scene, error))
            return FALSE;
    return TRUE;
}

/* The heading as new TeX. A short aside at its end, such as "(due Friday)", stays on one line. */
static char *write_heading(const char *typed)
{
    g_autofree char *tex = cw_title_to_tex(typed);
    g_autoptr(GRegex) spaces = g_regex_new(" (?=[^()$[:cntrl:]]{1,24}\\)$)", 0, 0, NULL);

    return tex ? g_regex_replace_literal(spaces, tex, -1, 0, "\u00A0", 0, NULL) : NULL;
}

CwSheet *cw_sheet_new(const CwSheetPlan *plan, const GPtrArray *records, CwStore *store,
                      GError **error)
{
    static const CwPoint PAPERS[] = {
        [CW_PAPER_A4] = {21 * CM, 29.7 * CM}, [CW_PAPER_LETTER] = {612, 792}};
    static gboolean (*const SET[])(const CwSetter *,
                                   GError **) = {[CW_SHEET_FIGURES] = set_figures,
                                                 [CW_SHEET_QUESTIONS] = cw_set_paper,
                                                 [CW_SHEET_ANSWERS] = cw_set_paper,
                                                 [CW_SHEET_SLIDES] = cw_set_slides};

    if (!cw_check_pages(records, error))
        return NULL;

    CwPoint size = plan->kind == CW_SHEET_SLIDES ? (CwPoint){16 * CM, 9 * CM} : PAPERS[plan->paper];
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});
    g_autoptr(CwSheet) self = g_new(CwSheet, 1);
    g_autofree char *heading = plan->heading ? write_heading(plan->heading) : NULL;
    CwSetter setter = {
        .sheet = self, .plan = plan, .records = records, .ruler = ruler, .store = store};

    *self = (CwSheet){
        .kind = plan->kind,
        .paper = plan->paper,
        .export = {.format = plan->export.format, .transparent = TRUE, .print = plan->export.print},
        .width = size.x,
        .height = size.y,
        .title = heading ? cw_title_to_plain(plan->heading) : g_strdup(_("Clockwise")),
        .carried = write_carried(plan, records),
        .records = g_ptr_array_ref((GPtrArray *)records),
        .typed_heading = g_strdup(plan->heading),
        .entries = g_ptr_array_new_with_free_func((GDestroyNotify)cw_entry_free),
        .extras = cw_elements_new(),
        .items = g_array_new(FALSE, FALSE, sizeof(CwSheetItem))};
    if (heading)
        self->heading = cw_setter_keep(&setter, cw_element_new_title(heading));
    return SET[plan->kind](&setter, error) &&
                   (self->export.format != CW_FORMAT_TIKZ || check_tikz(self, error))
               ? g_steal_pointer(&self)
               : NULL;
}

void cw_sheet_free(CwSheet *self)
{
    g_array_unref(self->items);
    g_ptr_array_unref(self->entries);
    g_ptr_array_unref(self->extras);
    g_ptr_array_unref(self->records);
    g_free(self->typed_heading);
    g_free(self->title);
    g_free(self->carried);
    g_free(self);
}

CwPoint cw_sheet_get_size(const CwSheet *self)
{
    return (CwPoint){self->width, self->height};
}

guint cw_sheet_count_sides(const CwSheet *self)
{
    return self->sides;
}
