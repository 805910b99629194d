/* Figures as files. They are tightly cropped, and light whatever the window is. */
#pragma once

#include "cw-sized-figure.h"
#include <cairo.h>

#define CW_MIN_SCALE 0.01
#define CW_MAX_SCALE 16.0
#define CW_MIN_CENTIMETRES 1
#define CW_MAX_CENTIMETRES 500

typedef enum { CW_FORMAT_PNG, CW_FORMAT_SVG, CW_FORMAT_PDF, CW_FORMAT_TIKZ, CW_N_FORMATS } CwFormat;

typedef struct {
    CwFigure figure;
    CwFormat format;
    double scale;
    gboolean transparent; /* TikZ always is */
    gboolean print;       /* black, with a pattern for each colour */
    gboolean standalone;  /* TikZ as a whole document */
    gboolean editable;    /* SVG with real text, groups and classes */

    /* In points. With a width, the figure is laid out for it, and `scale` only multiplies the
     * pixels of a PNG. A height of 0 is any. */
    double width, height;
} CwExport;

/* Without the dot. */
const char *cw_format_extension(CwFormat format);

/* CW_N_FORMATS if the extension of a file name is none of ours. */
CwFormat cw_format_from_name(const char *name);

/* The contents of the file. `title` may be NULL, and `store` can cancel the work. */
GBytes *cw_export(const CwExport *self, CwPosition *position, const char *title, CwStore *store,
                  GError **error);

/* The page of the figure, if that is not too large for the format. */
CwSizedFigure *cw_export_page(const CwExport *self, CwPosition *position, CwStore *store,
                              GError **error);

/* The contents of the file for a page of `position`. `title` may be NULL. */
GBytes *cw_export_write(const CwExport *self, const CwSizedFigure *sized,
                        const CwPosition *position, const char *title, GError **error);

/* A new sentence with what the user should know before using the page, or NULL. */
char *cw_export_note(const CwExport *self, const CwSizedFigure *sized);

/* The pixels that a PNG of the page has for each unit of its scene. */
double cw_export_pixels(const CwExport *self, const CwSizedFigure *sized);

/* Paints the page from the origin, with `scale` units of the context to one of the scene. */
void cw_export_paint(const CwExport *self, const CwSizedFigure *sized, double scale, cairo_t *cr);
