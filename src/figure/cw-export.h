/* Figures as files. They are tightly cropped, and light whatever the window is. */
#pragma once

#include "cw-figure.h"
#include <cairo.h>

#define CW_MIN_SCALE 0.01
#define CW_MAX_SCALE 16.0

typedef enum { CW_FORMAT_PNG, CW_FORMAT_SVG, CW_FORMAT_PDF, CW_FORMAT_TIKZ, CW_N_FORMATS } CwFormat;

typedef struct {
    CwFigure figure;
    CwFormat format;
    double scale;
    gboolean transparent; /* TikZ always is */
    gboolean print;       /* black, with a pattern for each colour */
    gboolean standalone;  /* TikZ as a whole document */
} CwExport;

/* Without the dot. */
const char *cw_format_extension(CwFormat format);

/* CW_N_FORMATS if the extension of a file name is none of ours. */
CwFormat cw_format_from_name(const char *name);

/* The size on paper of one scene unit, in PDF or TikZ at a scale of 1. */
double cw_format_centimetres(CwFormat format);

/* The contents of the file. `title` may be NULL, and `store` can cancel the work. */
GBytes *cw_export(const CwExport *self, CwPosition *position, const char *title, CwStore *store,
                  GError **error);

/* The scene of the figure and the page around it, if that is not too large for the format. */
CwScene *cw_export_scene(const CwExport *self, CwPosition *position, CwStore *store, CwRect *page,
                         GError **error);

/* Paints that page on a surface. */
cairo_status_t cw_export_paint(const CwExport *self, const CwScene *scene, CwRect page,
                               double scale, cairo_surface_t *surface);
