#include "cw-export-private.h"

#include "cw-clockwise.h"
#include "cw-embed.h"
#include "cw-file.h"
#include "cw-limits.h"
#include "cw-painter.h"
#include "cw-svg-ids.h"
#include "cw-svg.h"
#include "cw-tikz-label.h"
#include "cw-tikz.h"
#include "cw-title.h"
#include "cw-write.h"
#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>

#define PRINT_PIXELS_PER_INCH 300
#define TIKZ_POINTS (1.2 * CW_POINTS_PER_CENTIMETRE / CW_UNIT)
#define POINTS_PER_PIXEL 0.75
#define MAX_VECTOR_SIDE 8000000U /* cairo holds coordinates in 24 bits */
#define MAX_TEX_CENTIMETRES 570U /* TeX's largest dimension is 16384 pt */
#define MAX_DESCRIBED 400

/* In pixels */
#define SLIDE_WIDTH 1920
#define SLIDE_HEIGHT 1080

/* In points, the side of the largest page that PDF allows. \includegraphics takes little more. */
#define MAX_PAPER_SIDE 14400.0

const char *cw_format_extension(CwFormat format)
{
    static const char *const EXTENSIONS[] = {[CW_FORMAT_PNG] = "png",
                                             [CW_FORMAT_SVG] = "svg",
                                             [CW_FORMAT_PDF] = "pdf",
                                             [CW_FORMAT_TIKZ] = "tex"};

    g_return_val_if_fail(format < CW_N_FORMATS, NULL);

    return EXTENSIONS[format];
}

CwFormat cw_format_from_name(const char *name)
{
    const char *dot = strrchr(name, '.');
    CwFormat format = 0;

    while (format < CW_N_FORMATS &&
           g_ascii_strcasecmp(dot ? dot + 1 : name, cw_format_extension(format)) != 0)
        format++;
    return g_ascii_strcasecmp(dot ? dot + 1 : name, "tikz") == 0 ? CW_FORMAT_TIKZ : format;
}

static double plain_pixels(const CwExport *self, const CwSizedFigure *figure)
{
    return self->width > 0 ? figure->points * PRINT_PIXELS_PER_INCH / 72 * self->scale
                           : self->scale;
}

guint cw_export_multiple(const CwExport *self, const CwSizedFigure *figure)
{
    g_return_val_if_fail(self && figure, 1);

    double to_fill = fmin(SLIDE_WIDTH / (figure->box.right - figure->box.left),
                          SLIDE_HEIGHT / (figure->box.bottom - figure->box.top));

    if (!self->is_sharp || self->format != CW_FORMAT_PNG)
        return 1;
    return self->multiple ? self->multiple : (guint)ceil(to_fill / plain_pixels(self, figure));
}

double cw_export_pixels(const CwExport *self, const CwSizedFigure *figure)
{
    g_return_val_if_fail(self != NULL, 0);

    return plain_pixels(self, figure) * cw_export_multiple(self, figure);
}

static double longer_side(const CwSizedFigure *figure)
{
    return MAX(figure->box.right - figure->box.left, figure->box.bottom - figure->box.top);
}

static gboolean check_dimensions(const CwExport *self, const CwSizedFigure *figure, GError **error)
{
    double width = ceil((figure->box.right - figure->box.left) * cw_export_pixels(self, figure));
    double height = ceil((figure->box.bottom - figure->box.top) * cw_export_pixels(self, figure));
    double side = MAX(width, height);

    if (self->format == CW_FORMAT_PNG &&
        (side > CW_MAX_IMAGE_SIDE || width * height > CW_MAX_IMAGE_MEGAPIXELS * 1e6))
        return cw_fail(
            error, CW_ERROR_LIMIT,
            _("The image would be at least %.0f × %.0f pixels, past the limit of %u a side or %u "
              "million in all; choose a smaller scale, or a vector format such as SVG or PDF"),
            width, height, CW_MAX_IMAGE_SIDE, CW_MAX_IMAGE_MEGAPIXELS);
    if (self->format == CW_FORMAT_TIKZ &&
        longer_side(figure) * figure->points > MAX_TEX_CENTIMETRES * CW_POINTS_PER_CENTIMETRE)
        return cw_fail(
            error, CW_ERROR_LIMIT,
            _("The figure would be past TeX’s limit of %u cm; choose a smaller scale, or "
              "SVG or PDF"),
            MAX_TEX_CENTIMETRES);
    return side <= MAX_VECTOR_SIDE ||
           cw_fail(
               error, CW_ERROR_LIMIT,
               _("The figure would be past the limit of %u pixels a side; choose a smaller scale"),
               MAX_VECTOR_SIDE);
}

gboolean cw_export_check_edges(const CwExport *self, const CwPosition *position, GError **error)
{
    gsize size = (gsize)position->edges + position->count - 1;

    if (self->width > 0 && size > CW_MAX_LABELLED_EDGES)
        return cw_fail(
            error, CW_ERROR_LIMIT,
            _("A figure laid out for a width has a limit of %u edges; give it a scale instead"),
            CW_MAX_LABELLED_EDGES);
    return self->format == CW_FORMAT_PNG || size <= CW_MAX_VECTOR_EDGES ||
           cw_fail(error, CW_ERROR_LIMIT,
                   _("A vector figure has a limit of %u edges; choose PNG at a small scale"),
                   CW_MAX_VECTOR_EDGES);
}

static double natural_points(const CwExport *self)
{
    return self->scale * (self->format == CW_FORMAT_TIKZ ? TIKZ_POINTS : POINTS_PER_PIXEL);
}

/* NULL, with no error, if the figure does not fit. */
static CwSizedFigure *size_figure(const CwExport *self, CwFigure figure, CwPosition *position,
                                  CwPainter *ruler, CwStore *store, GError **error)
{
    figure.is_low = self->height > 0;

    g_autoptr(CwContent) content = cw_figure_content(figure, position, store, error);
    CwRoom room = {.width = self->width,
                   .height = self->height,
                   .picture_height = figure.breakdowns ? CW_BREAKDOWN_PICTURE_HEIGHT : 0};
    double points = self->width > 0 ? self->points : natural_points(self);

    if (!content)
        return NULL;

    g_autoptr(CwSizedFigure) sized = points > 0 ? cw_fit_at_scale(content, ruler, room, points)
                                                : cw_fit_figure(content, ruler, room, store);

    return cw_check_not_cancelled(store, error) ? g_steal_pointer(&sized) : NULL;
}

static const char *find_advice(const CwExport *self, CwFigure figure, CwPosition *position,
                               CwPainter *ruler, CwStore *store)
{
    static const char *const ADVICE[] = {N_("leave out the decomposition"),
                                         N_("leave out the value"), N_("leave out the dominoes"),
                                         N_("show the dominoes alone")};
    CwFigure tries[] = {figure, figure, figure, figure};

    tries[0].decomposition = FALSE;
    tries[1].value = FALSE;
    tries[2].kind = figure.kind == CW_FIGURE_BOTH ? CW_FIGURE_TREE : figure.kind;
    tries[2].as_dominoes = FALSE;
    tries[3].kind = cw_figure_info(figure.kind)->trees ? CW_FIGURE_DOMINOES : figure.kind;
    for (gsize i = 0; i < G_N_ELEMENTS(tries); i++) {
        g_autoptr(CwSizedFigure) candidate =
            size_figure(self, tries[i], position, ruler, store, NULL);

        if (candidate)
            return _(ADVICE[i]);
    }
    return _("give it more room, or leave out part of the position");
}

CwSizedFigure *cw_export_lay_out(const CwExport *self, CwPosition *position, CwStore *store,
                                 GError **error)
{
    g_return_val_if_fail(self != NULL, NULL);

    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});
    CwFigure chosen = cw_figure_for_rules(self->figure, position);

    if (self->width <= 0) {
        /* A figure that is far too large is refused quickly, by drawing it without its text. */
        CwFigure textless = {.kind = chosen.kind,
                             .as_dominoes = chosen.as_dominoes,
                             .breakdowns = chosen.breakdowns,
                             .equation = chosen.equation};
        g_autoptr(CwSizedFigure) bare = size_figure(self, textless, position, ruler, store, error);

        if (!bare || !check_dimensions(self, bare, error))
            return NULL;
    }
    if (!chosen.breakdowns && !cw_export_check_edges(self, position, error))
        return NULL;
    g_autoptr(CwSizedFigure) figure = size_figure(self, chosen, position, ruler, store, error);

    if (!figure && error && !*error)
        cw_fail(error, CW_ERROR_LIMIT,
                _("The figure does not fit with text of at least %.0f pt; %s"), CW_LEAST_POINTS,
                find_advice(self, chosen, position, ruler, store));
    if (!figure || !check_dimensions(self, figure, error) ||
        (self->format == CW_FORMAT_TIKZ && !cw_tikz_check(figure->scene, error)))
        return NULL;
    figure->is_shrunk =
        self->format == CW_FORMAT_PDF && longer_side(figure) * figure->points > MAX_PAPER_SIDE;
    if (figure->is_shrunk)
        figure->points = MAX_PAPER_SIDE / longer_side(figure);
    return g_steal_pointer(&figure);
}

void cw_export_notes_add(CwExportNotes *self, const CwExport *export, const CwSizedFigure *figure)
{
    self->omissions |= figure->omissions;
    self->is_shrunk |= figure->is_shrunk;
    if (!self->labels && export->format == CW_FORMAT_TIKZ)
        self->labels = cw_tikz_note_labels(figure->scene);
}

char *cw_export_notes_write(const CwExportNotes *self)
{
    static const struct {
        CwOmissions omission;
        const char *sentence;
    } SENTENCES[] = {
        {.omission = CW_OMITS_TEXT,
         .sentence = N_("Some numbers, labels or dominoes had no room, and were left out")},
        {.omission = CW_OMITS_VALUES,
         .sentence = N_("Values that are past the budget were left out")},
        {.omission = CW_OMITS_PAST_LIMIT,
         .sentence = N_("Values that are past a limit of the program were left out")},
        {.omission = CW_OMITS_DETAIL,
         .sentence = N_("Values that are too long to write out were shortened")},
        {.omission = CW_OMITS_WORKING,
         .sentence = N_("Working that is longer than a page was shortened or left out")},
    };
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);

    for (gsize i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
        if (self->omissions & SENTENCES[i].omission)
            g_ptr_array_add(notes, g_strdup(_(SENTENCES[i].sentence)));
    if (self->is_shrunk)
        g_ptr_array_add(notes, g_strdup_printf(_("The figure was shrunk to %.0f cm, so that LaTeX "
                                                 "can include it and every viewer show it"),
                                               MAX_PAPER_SIDE / CW_POINTS_PER_CENTIMETRE));
    g_ptr_array_add(notes, g_strdup(self->labels));
    g_ptr_array_add(notes, NULL);
    return notes->pdata[0] ? g_strjoinv(". ", (char **)notes->pdata) : NULL;
}

char *cw_export_note(const CwExport *self, const CwSizedFigure *figure)
{
    g_auto(CwExportNotes) notes = {0};

    cw_export_notes_add(&notes, self, figure);
    return cw_export_notes_write(&notes);
}

/* The resolution that a PNG declares, in pixels per inch. It gives the image the size of the same
 * figure as a PDF, and so keeps a long one small enough for LaTeX to include. */
static double declared_resolution(const CwExport *self, const CwSizedFigure *figure)
{
    double least = 72 * longer_side(figure) * cw_export_pixels(self, figure) / MAX_PAPER_SIDE;
    double plain = self->width > 0 ? PRINT_PIXELS_PER_INCH * self->scale : 72 / POINTS_PER_PIXEL;

    return fmax(plain * cw_export_multiple(self, figure), ceil(least));
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static gboolean is_in_points(const CwExport *self)
{
    return self->format == CW_FORMAT_PDF || (self->format == CW_FORMAT_SVG && self->width > 0);
}

cairo_surface_t *cw_export_begin(const CwExport *self, double width, double height,
                                 const char *title, const char *carried, GByteArray *bytes)
{
    cairo_surface_t *surface = NULL;

    if (!is_in_points(self)) {
        width = ceil(width);
        height = ceil(height);
    }
    if (self->format == CW_FORMAT_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)width, (int)height);
    if (self->format == CW_FORMAT_SVG) {
        surface = cairo_svg_surface_create_for_stream(collect, bytes, width, height);
        cairo_svg_surface_set_document_unit(surface, is_in_points(self) ? CAIRO_SVG_UNIT_PT
                                                                        : CAIRO_SVG_UNIT_PX);
    } else {
        g_autofree char *keywords = cw_embed_as_keywords(carried);

        surface = cairo_pdf_surface_create_for_stream(collect, bytes, width, height);
        /* In later versions cairo may compress the pages that remove_page_groups() edits. */
        cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_4);
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_KEYWORDS, keywords);
    }
    return surface;
}

void cw_export_paint(const CwExport *self, const CwSizedFigure *figure, double scale, cairo_t *cr)
{
    g_return_if_fail(self != NULL);

    CwTheme theme = cw_export_theme(self);
    g_autoptr(CwPainter) painter = cw_painter_new(&theme);

    if (!self->transparent && self->format != CW_FORMAT_TIKZ) {
        cw_painter_set_ink(painter, cr, CW_INK_PAPER, 1);
        cairo_paint(cr);
    }
    cairo_scale(cr, scale, scale);
    cairo_translate(cr, -figure->box.left, -figure->box.top);
    cw_painter_paint(painter, figure->scene, cr);
}

/* Dates a PDF by SOURCE_DATE_EPOCH, if that is set, so that a build can be reproduced. */
static gboolean set_date(cairo_surface_t *pdf, GError **error)
{
    const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
    gint64 seconds = 0;

    if (!epoch || !*epoch)
        return TRUE;

    g_autoptr(GDateTime) date = g_ascii_string_to_signed(epoch, 10, 0, G_MAXINT64, &seconds, NULL)
                                    ? g_date_time_new_from_unix_utc(seconds)
                                    : NULL;
    if (!date)
        return cw_fail(
            error, CW_ERROR_INPUT,
            _("SOURCE_DATE_EPOCH must be a date, as a whole number of seconds since 1970"));

    g_autofree char *text = g_date_time_format_iso8601(date);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATE_DATE, text);
    return TRUE;
}

/* cairo makes every page a transparency group, and pdfTeX warns if it includes two of those on one
 * page. Spaces take the place of each, since a PDF finds its objects by their offsets. */
static void remove_page_groups(GByteArray *pdf)
{
    g_autoptr(GRegex) page =
        g_regex_new("obj\\n<< /Type /Page\\s[^<>]*?(/Group <<[^<>]*>>)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    int end = 0;

    for (g_regex_match_full(page, (const char *)pdf->data, pdf->len, 0, 0, &match, NULL);
         g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_match_info_fetch_pos(match, 1, &start, &end);
        memset(pdf->data + start, ' ', (gsize)(end - start));
    }
}

/* cairo reports no error as it goes: it leaves a status in the context or the surface. */
gboolean cw_export_end(const CwExport *self, cairo_t *cr, GByteArray *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    cairo_status_t status = cairo_status(cr);
    gboolean is_pdf = self->format == CW_FORMAT_PDF;
    gboolean is_dated = !is_pdf || set_date(surface, error);

    cairo_destroy(cr);
    if (status == CAIRO_STATUS_SUCCESS && self->format == CW_FORMAT_PNG)
        status = cairo_surface_write_to_png_stream(surface, collect, bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (!is_dated)
        return FALSE;
    if (status == CAIRO_STATUS_SUCCESS && is_pdf)
        remove_page_groups(bytes);
    return status == CAIRO_STATUS_SUCCESS ||
           cw_fail(
               error, CW_ERROR_LIMIT,
               _("The figure could not be drawn (%s); choose a smaller scale or a vector format"),
               cairo_status_to_string(status));
}

static gboolean render(const CwExport *self, const CwSizedFigure *figure, const char *title,
                       const char *carried, GByteArray *bytes, GError **error)
{
    double scale = is_in_points(self) ? figure->points : cw_export_pixels(self, figure);
    cairo_t *cr = cairo_create(cw_export_begin(self, (figure->box.right - figure->box.left) * scale,
                                               (figure->box.bottom - figure->box.top) * scale,
                                               title, carried, bytes));

    cw_export_paint(self, figure, scale, cr);
    return cw_export_end(self, cr, bytes, error);
}

static GBytes *write_tikz(const CwExport *self, const CwSizedFigure *figure, const char *notation,
                          const char *title, const char *carried)
{
    g_autofree char *comments = cw_embed_as_comments(carried);
    GString *text = g_string_new("% ");
    CwTheme theme = cw_export_theme(self);

    /* Only a line end can end a TeX comment. A # is replaced too, because the output must have
     * none at all (see cw-tikz.h). */
    for (const char *at = title; *at; at++)
        g_string_append_c(text, g_ascii_iscntrl(*at) || *at == '#' ? ' ' : *at);
    g_string_append_printf(text, "\n%% %s\n", notation);
    g_string_append(text, self->standalone ? "\\documentclass{article}\n\\usepackage{tikz}"
                                             "\n\\begin{document}\n\\setbox0=\\hbox{%\n"
                                           : "");
    /* An indent would push a figure of the text’s width into the margin. */
    g_string_append(text, self->width > 0 ? "\\noindent" : "");
    cw_tikz_append(text, figure, &theme, comments);
    if (self->standalone)
        g_string_append(text, "}\n% A page of the size of the picture\n"
                              "\\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth\\let\\"
                              "pdfpageheight\\pageheight\\fi\n"
                              "\\pdfpagewidth=\\dimexpr\\wd0+4pt\\relax "
                              "\\pdfpageheight=\\dimexpr\\ht0+\\dp0+4pt\\relax\n"
                              "\\hoffset=\\dimexpr2pt-1in\\relax \\voffset=\\hoffset "
                              "\\shipout\\box0\n\\end{document}");
    return g_string_free_to_bytes(g_string_append_c(text, '\n'));
}

GBytes *cw_export_write(const CwExport *self, const CwSizedFigure *figure, CwPosition *position,
                        const char *title, GError **error)
{
    g_return_val_if_fail(self != NULL, NULL);

    CwTheme theme = cw_export_theme(self);
    const CwContent *equation = self->figure.equation;
    g_autofree char *written = equation ? g_strdup(cw_content_notation(equation))
                                        : cw_write_position(position, CW_NOTATION_FAITHFUL);
    g_autofree char *notation = g_strdup_printf("%.*s%s", MAX_DESCRIBED, written,
                                                strlen(written) > MAX_DESCRIBED ? "..." : "");
    g_autofree char *usual =
        cw_position_has_dominoes(position)
            ? g_strdup(_("A position of Clockwise Hackenbush and Domino Shave"))
            : g_strdup_printf(_("A position of %s"), _(position->rules.set->title));
    g_autofree char *plain = cw_title_to_plain(title);
    const char *heading = plain ? plain : equation ? _("An equation of games") : usual;
    g_autofree char *text = equation ? g_strconcat(CW_EMBED_EXPRESSION, written, "\n", NULL)
                                     : cw_file_write(position, title);
    if (self->format == CW_FORMAT_TIKZ)
        return write_tikz(self, figure, notation, heading, text);

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    if (self->format == CW_FORMAT_SVG && self->editable)
        cw_svg_write(bytes, figure, &theme, self->transparent, is_in_points(self));
    else if (!render(self, figure, heading, text, bytes, error))
        return NULL;
    if (self->format == CW_FORMAT_PNG) {
        cw_embed_in_png(bytes, text, declared_resolution(self, figure));
    } else if (self->format == CW_FORMAT_SVG) {
        cw_embed_in_svg(bytes, text, heading, notation);
        cw_svg_make_ids_unique(bytes);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

GBytes *cw_export(const CwExport *self, CwPosition *position, const char *title, CwStore *store,
                  GError **error)
{
    g_autoptr(CwSizedFigure) figure = cw_export_lay_out(self, position, store, error);

    return figure ? cw_export_write(self, figure, position, title, error) : NULL;
}
