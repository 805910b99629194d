/* Figures as files. They have a small margin, and are light whatever the window is. */
#pragma once

#include "cw-figure.h"
#include "cw-fit.h"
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
    gboolean transparent; /* TikZ is transparent either way */
    gboolean print;       /* black, with a pattern for each colour */
    gboolean standalone;  /* TikZ as a whole document */
    gboolean editable;    /* SVG with real text, groups and classes */

    /* The size in points, or 0 for any. With a width, the figure is laid out for that width, and
     * `scale` only multiplies the pixels of a PNG. */
    double width, height;
    double
        points; /* with a width, the size of a unit of the scene; 0 for the one that suits best */

    /* The pixels of a PNG are multiplied so that it is sharp when it fills a slide. Its size on
     * paper stays the same. */
    gboolean is_sharp;
    guint multiple; /* of a sharp PNG; 0 for the least that will do */
} CwExport;

/* The extension of a format, without the dot. */
const char *cw_format_extension(CwFormat format);

/* The format that a file name or an extension stands for; CW_N_FORMATS if there is none. */
CwFormat cw_format_from_name(const char *name);

/* Draws a position, and returns the contents of the file. `title` may be NULL, and `store` can
 * cancel the work. */
GBytes *cw_export(const CwExport *self, CwPosition *position, const char *title, CwStore *store,
                  GError **error);

/* Draws a position as a sized figure. Fails if the figure is too large for the format. */
CwSizedFigure *cw_export_lay_out(const CwExport *self, CwPosition *position, CwStore *store,
                                 GError **error);

/* The contents of the file for a sized figure of `position`. `title` may be NULL. */
GBytes *cw_export_write(const CwExport *self, const CwSizedFigure *figure, CwPosition *position,
                        const char *title, GError **error);

/* What the user should know before using some figures. It starts as all zeros. */
typedef struct {
    CwOmissions omissions;
    gboolean is_shrunk;
    char *labels; /* on the first label that LaTeX may not be able to set */
} CwExportNotes;

void cw_export_notes_add(CwExportNotes *self, const CwExport *export, const CwSizedFigure *figure);

/* New sentences that say each thing once; NULL if there is nothing to say. */
char *cw_export_notes_write(const CwExportNotes *self);

static inline void cw_export_notes_clear(CwExportNotes *self)
{
    g_clear_pointer(&self->labels, g_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwExportNotes, cw_export_notes_clear)

/* Those sentences for one figure. */
char *cw_export_note(const CwExport *self, const CwSizedFigure *figure);

/* The pixels that a PNG of the figure has for each unit of its scene. */
double cw_export_pixels(const CwExport *self, const CwSizedFigure *figure);

/* What the pixels of a PNG of the figure are multiplied by, along each side: 1 unless it is sharp.
 */
guint cw_export_multiple(const CwExport *self, const CwSizedFigure *figure);

/* Paints the figure from the origin, with `scale` units of the context to a scene unit. */
void cw_export_paint(const CwExport *self, const CwSizedFigure *figure, double scale, cairo_t *cr);
