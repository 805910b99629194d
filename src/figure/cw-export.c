#include "cw-export.h"

#include "cw-embed.h"
#include "cw-file.h"
#include "cw-limits.h"
#include "cw-painter.h"
#include "cw-tikz.h"
#include "cw-write.h"
#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 4.0
#define POINTS_PER_PIXEL 0.75
#define MAX_VECTOR_SIDE 8000000U /* cairo holds coordinates in 24 bits */
#define MAX_TEX_CENTIMETRES 570U /* TeX's largest dimension is 16384 pt */
#define MAX_DESCRIBED 400

const char *cw_format_extension(CwFormat format)
{
    return (const char *[]){"png", "svg", "pdf", "tex"}[format];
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

double cw_format_centimetres(CwFormat format)
{
    return format == CW_FORMAT_TIKZ ? CW_TIKZ_CENTIMETRES / CW_UNIT : POINTS_PER_PIXEL * 2.54 / 72;
}

static CwTheme theme_of(const CwExport *self)
{
    return (CwTheme){.patterns = self->print, .monochrome = self->print};
}

static gboolean check_page(const CwExport *self, CwRect page, GError **error)
{
    double width = ceil((page.right - page.left) * self->scale);
    double height = ceil((page.bottom - page.top) * self->scale);
    double side = MAX(width, height);

    if (self->format == CW_FORMAT_PNG &&
        (side > CW_MAX_IMAGE_SIDE || width * height > CW_MAX_IMAGE_MEGAPIXELS * 1e6))
        g_set_error(
            error, CW_ERROR, CW_ERROR_LIMIT,
            _("The image would be at least %.0f × %.0f pixels, past the limit of %u a side or %u "
              "million in all; choose a smaller scale, or a vector format such as SVG or PDF"),
            width, height, CW_MAX_IMAGE_SIDE, CW_MAX_IMAGE_MEGAPIXELS);
    else if (self->format == CW_FORMAT_TIKZ &&
             side * cw_format_centimetres(self->format) > MAX_TEX_CENTIMETRES)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The figure would be past TeX’s limit of %u cm; choose a smaller scale, or "
                      "SVG or PDF"),
                    MAX_TEX_CENTIMETRES);
    else if (side > MAX_VECTOR_SIDE)
        g_set_error(
            error, CW_ERROR, CW_ERROR_LIMIT,
            _("The figure would be past the limit of %u pixels a side; choose a smaller scale"),
            MAX_VECTOR_SIDE);
    else
        return TRUE;
    return FALSE;
}

static CwScene *build_within_page(const CwExport *self, const CwFigure *figure,
                                  CwPosition *position, CwStore *store, CwRect *page,
                                  GError **error)
{
    g_autoptr(CwScene) scene = cw_figure_build(figure, position, store, error);
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});

    if (!scene)
        return NULL;
    CwRect box = cw_painter_measure(ruler, scene);
    *page = (CwRect){floor(box.left) - MARGIN, floor(box.top) - MARGIN, ceil(box.right) + MARGIN,
                     ceil(box.bottom) + MARGIN};
    return check_page(self, *page, error) ? g_steal_pointer(&scene) : NULL;
}

CwScene *cw_export_scene(const CwExport *self, CwPosition *position, CwStore *store, CwRect *page,
                         GError **error)
{
    /* The figure without its text is quick to make, and too large whenever it matters. */
    g_autoptr(CwScene) bare = build_within_page(self, &(CwFigure){.kind = self->figure.kind},
                                                position, store, page, error);

    if (!bare)
        return NULL;
    if (self->format != CW_FORMAT_PNG &&
        position->edges + position->count - 1 > CW_MAX_VECTOR_EDGES) {
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("A vector figure has a limit of %u edges; choose PNG at a small scale"),
                    CW_MAX_VECTOR_EDGES);
        return NULL;
    }
    g_clear_pointer(&bare, cw_scene_free);
    return build_within_page(self, &self->figure, position, store, page, error);
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_surface(CwFormat format, double width, double height,
                                       const char *title, const char *carried, GByteArray *bytes)
{
    cairo_surface_t *surface = NULL;

    if (format == CW_FORMAT_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)ceil(width), (int)ceil(height));
    if (format == CW_FORMAT_SVG) {
        surface = cairo_svg_surface_create_for_stream(collect, bytes, ceil(width), ceil(height));
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    } else {
        g_autofree char *keywords = cw_embed_as_keywords(carried);

        surface = cairo_pdf_surface_create_for_stream(collect, bytes, width, height);
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_KEYWORDS, keywords);
    }
    return surface;
}

cairo_status_t cw_export_paint(const CwExport *self, const CwScene *scene, CwRect page,
                               double scale, cairo_surface_t *surface)
{
    cairo_t *cr = cairo_create(surface);
    CwTheme theme = theme_of(self);
    g_autoptr(CwPainter) painter = cw_painter_new(&theme);

    if (!self->transparent && self->format != CW_FORMAT_TIKZ) {
        cw_painter_set_ink(painter, cr, CW_INK_PAPER, 1);
        cairo_paint(cr);
    }
    cairo_scale(cr, scale, scale);
    cairo_translate(cr, -page.left, -page.top);
    cw_painter_paint(painter, scene, cr);

    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return status;
}

/* cairo reports no error as it goes: it leaves a status in the context or the surface. */
static gboolean render(const CwExport *self, const CwScene *scene, CwRect page, const char *title,
                       const char *carried, GByteArray *bytes, GError **error)
{
    double scale = self->scale * (self->format == CW_FORMAT_PDF ? POINTS_PER_PIXEL : 1);
    cairo_surface_t *surface =
        create_surface(self->format, (page.right - page.left) * scale,
                       (page.bottom - page.top) * scale, title, carried, bytes);
    cairo_status_t status = cw_export_paint(self, scene, page, scale, surface);

    if (status == CAIRO_STATUS_SUCCESS && self->format == CW_FORMAT_PNG)
        status = cairo_surface_write_to_png_stream(surface, collect, bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(
            error, CW_ERROR, CW_ERROR_LIMIT,
            _("The figure could not be drawn (%s); choose a smaller scale or a vector format"),
            cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

static GBytes *write_tikz(const CwExport *self, const CwScene *scene, const char *notation,
                          const char *title, const char *carried)
{
    g_autofree char *comments = cw_embed_as_comments(carried);
    GString *text = g_string_new("% ");
    CwTheme theme = theme_of(self);

    /* Only a line end can end a comment. */
    for (const char *at = title; *at; at++)
        g_string_append_c(text, g_ascii_iscntrl(*at) ? ' ' : *at);
    g_string_append_printf(text, "\n%% %s\n", notation);
    g_string_append(text, self->standalone ? "\\documentclass{article}\n\\usepackage{tikz}"
                                             "\n\\begin{document}\n\\setbox0=\\hbox{%\n"
                                           : "");
    cw_tikz_append(text, scene, &theme, self->scale, comments);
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

GBytes *cw_export(const CwExport *self, CwPosition *position, const char *title, CwStore *store,
                  GError **error)
{
    CwRect page;
    g_autoptr(CwScene) scene = cw_export_scene(self, position, store, &page, error);

    if (!scene)
        return NULL;
    g_autofree char *written = cw_write_position(position, CW_NOTATION_FAITHFUL);
    g_autofree char *notation = g_strdup_printf("%.*s%s", MAX_DESCRIBED, written,
                                                strlen(written) > MAX_DESCRIBED ? "..." : "");
    const char *heading = title ? title : _("A position of Clockwise Hackenbush and Domino Shave");
    g_autofree char *text = cw_file_write(position, title);
    if (self->format == CW_FORMAT_TIKZ)
        return write_tikz(self, scene, notation, heading, text);

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    if (!render(self, scene, page, heading, text, bytes, error))
        return NULL;
    if (self->format == CW_FORMAT_PNG)
        cw_embed_in_png(bytes, text);
    else if (self->format == CW_FORMAT_SVG)
        cw_embed_in_svg(bytes, text, heading, notation);
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
