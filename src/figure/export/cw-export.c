#include "cw-export-private.h"

#include "cw-embed.h"
#include "cw-file.h"
#include "cw-limits.h"
#include "cw-painter.h"
#include "cw-svg.h"
#include "cw-tikz-label.h"
#include "cw-tikz.h"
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

double cw_export_pixels(const CwExport *self, const CwSizedFigure *figure)
{
    g_return_val_if_fail(self != NULL, 0);

    return self->width > 0 ? figure->points * PRINT_PIXELS_PER_INCH / 72 * self->scale
                           : self->scale;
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

/* Checks the limits on edges, which need no text to be set first. */
static gboolean check_edge_count(const CwExport *self, const CwPosition *position, GError **error)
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

static CwSizedFigure *size_figure(const CwExport *self, CwFigureMaker *maker,
                                  const CwFigure *content, double points, GError **error)
{
    if (self->width <= 0)
        return cw_sized_figure_new(maker, content, points, error);
    return self->points > 0
               ? cw_sized_figure_new_wrapped(maker, content, self->width, self->points, error)
               : cw_sized_figure_new_fitted(maker, content, self->width, self->height, error);
}

CwSizedFigure *cw_export_lay_out(const CwExport *self, CwPosition *position, CwStore *store,
                                 GError **error)
{
    g_return_val_if_fail(self != NULL, NULL);

    g_autoptr(CwFigureMaker) maker = cw_figure_maker_new(position, store);
    CwFigure content = cw_figure_for_rules(self->figure, position);
    double points = self->scale * (self->format == CW_FORMAT_TIKZ ? TIKZ_POINTS : POINTS_PER_PIXEL);

    if (self->width <= 0) {
        /* A figure that is far too large is refused quickly, by drawing it without its text. */
        g_autoptr(CwSizedFigure) bare =
            cw_sized_figure_new(maker,
                                &(CwFigure){content.kind, .as_dominoes = content.as_dominoes,
                                            .lines = content.lines, .pictured = content.pictured},
                                points, error);

        if (!bare || !check_dimensions(self, bare, error))
            return NULL;
    }
    if (!content.lines && !check_edge_count(self, position, error))
        return NULL;
    g_autoptr(CwSizedFigure) figure = size_figure(self, maker, &content, points, error);

    if (!figure || !check_dimensions(self, figure, error) ||
        (self->format == CW_FORMAT_TIKZ && !cw_tikz_check(figure->scene, error)))
        return NULL;
    figure->is_shrunk =
        self->format == CW_FORMAT_PDF && longer_side(figure) * figure->points > MAX_PAPER_SIDE;
    if (figure->is_shrunk)
        figure->points = MAX_PAPER_SIDE / longer_side(figure);
    return g_steal_pointer(&figure);
}

char *cw_export_note(const CwExport *self, const CwSizedFigure *figure)
{
    g_return_val_if_fail(self && figure, NULL);

    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);

    if (figure->omissions & CW_OMITS_TEXT)
        g_ptr_array_add(notes,
                        g_strdup(_("Some edge numbers or labels had no room, and were left out")));
    if (figure->omissions & CW_OMITS_VALUES)
        g_ptr_array_add(notes, g_strdup(_("Values that are past the budget were left out")));
    if (figure->omissions & CW_OMITS_WORKING)
        g_ptr_array_add(
            notes, g_strdup(_("Working that is longer than a page was shortened or left out")));
    if (figure->is_shrunk)
        g_ptr_array_add(notes, g_strdup_printf(_("The figure was shrunk to %.0f cm, so that LaTeX "
                                                 "can include it and every viewer show it"),
                                               MAX_PAPER_SIDE / CW_POINTS_PER_CENTIMETRE));
    g_ptr_array_add(notes,
                    self->format == CW_FORMAT_TIKZ ? cw_tikz_note_labels(figure->scene) : NULL);
    g_ptr_array_add(notes, NULL);
    return notes->pdata[0] ? g_strjoinv(". ", (char **)notes->pdata) : NULL;
}

/* The resolution that a PNG declares, in pixels per inch, or 0 for none. Without a resolution
 * LaTeX takes a pixel for a point, which makes a long image too large to include. */
static double declared_resolution(const CwExport *self, const CwSizedFigure *figure)
{
    double least = 72 * longer_side(figure) * cw_export_pixels(self, figure) / MAX_PAPER_SIDE;

    if (self->width > 0)
        return MAX(PRINT_PIXELS_PER_INCH * self->scale, least);
    return least > 72 ? ceil(least) : 0;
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
        cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5); /* pdfTeX's own */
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

/* cairo reports no error as it goes: it leaves a status in the context or the surface. */
gboolean cw_export_end(const CwExport *self, cairo_t *cr, GByteArray *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (status == CAIRO_STATUS_SUCCESS && self->format == CW_FORMAT_PNG)
        status = cairo_surface_write_to_png_stream(surface, collect, bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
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
    const CwPictured *pictured = self->figure.pictured;
    g_autofree char *written =
        pictured ? g_strdup(pictured->text) : cw_write_position(position, CW_NOTATION_FAITHFUL);
    g_autofree char *notation = g_strdup_printf("%.*s%s", MAX_DESCRIBED, written,
                                                strlen(written) > MAX_DESCRIBED ? "..." : "");
    g_autofree char *usual =
        cw_position_has_dominoes(position)
            ? g_strdup(_("A position of Clockwise Hackenbush and Domino Shave"))
            : g_strdup_printf(_("A position of %s"), _(position->rules.set->title));
    const char *heading = title ? title : pictured ? _("An equation of games") : usual;
    g_autofree char *text = pictured ? g_strconcat(CW_EMBED_EXPRESSION, written, "\n", NULL)
                                     : cw_file_write(position, title);
    if (self->format == CW_FORMAT_TIKZ)
        return write_tikz(self, figure, notation, heading, text);

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    if (self->format == CW_FORMAT_SVG && self->editable)
        cw_svg_write(bytes, figure, &theme, self->transparent, is_in_points(self));
    else if (!render(self, figure, heading, text, bytes, error))
        return NULL;
    if (self->format == CW_FORMAT_PNG)
        cw_embed_in_png(bytes, text, declared_resolution(self, figure));
    else if (self->format == CW_FORMAT_SVG)
        cw_embed_in_svg(bytes, text, heading, notation);
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

GBytes *cw_export(const CwExport *self, CwPosition *position, const char *title, CwStore *store,
                  GError **error)
{
    g_autoptr(CwSizedFigure) figure = cw_export_lay_out(self, position, store, error);

    return figure ? cw_export_write(self, figure, position, title, error) : NULL;
}
