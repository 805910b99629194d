#include "cw-series.h"

#include "cw-disk.h"
#include "cw-embed.h"
#include "cw-limits.h"
#include "cw-page-figure.h"
#include "cw-replace.h"

#include <glib/gi18n.h>

GFile *cw_series_file(GFile *name, guint index, guint count)
{
    g_autoptr(GFile) folder = g_file_get_parent(name);
    g_autofree char *base = g_file_get_basename(name);
    g_autofree char *last = g_strdup_printf("%u", count);
    const char *dot = strrchr(base, '.') ? strrchr(base, '.') : base + strlen(base);
    g_autofree char *numbered =
        g_strdup_printf("%.*s-%0*u%s", (int)(dot - base), base, (int)strlen(last), index + 1, dot);

    return g_file_get_child(folder ? folder : name, numbered);
}

static gboolean check_target(GFile *file, GError **error)
{
    g_autoptr(GBytes) old = cw_disk_read(file, NULL);
    gsize length = 0;
    const char *data = old ? g_bytes_get_data(old, &length) : NULL;
    g_autoptr(GString) carried =
        cw_embed_is_figure(data, length) ? cw_embed_extract(data, length, NULL) : NULL;
    g_autofree char *name = g_file_get_parse_name(file);

    gboolean exists = g_file_query_exists(file, NULL);

    if (exists && !carried)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                    _("“%s” is not a figure from Clockwise, and would be replaced"), name);
    return !exists || carried;
}

/* Fills in `page`, with which the figure is then written. */
static CwSizedFigure *lay_out(CwPageFigure *page, const CwExport *export, const GPtrArray *records,
                              guint index, CwStore *store, GError **error)
{
    const CwRecord *record = records->pdata[index];

    cw_store_renew_steps(store);

    CwSizedFigure *figure = cw_page_figure_init(page, export, record, store, error)
                                ? cw_export_lay_out(&page->export, record->position, store, error)
                                : NULL;

    if (!figure)
        cw_blame_page(records, index, error);
    return figure;
}

gboolean cw_series_write(const CwExport *export, const GPtrArray *records, GFile *name,
                         CwStore *store, char **note, GError **error)
{
    CwExport alike = *export;
    g_auto(CwExportNotes) notes = {0};

    /* With a width, the scale of all is the least that any needs. So is the multiple of pixels. */
    for (guint i = 0; i < records->len; i++) {
        g_auto(CwPageFigure) page = {0};
        g_autoptr(GFile) file = cw_series_file(name, i, records->len);
        g_autoptr(CwSizedFigure) figure =
            check_target(file, error) ? lay_out(&page, export, records, i, store, error) : NULL;

        if (!figure)
            return FALSE;
        alike.points = i == 0 ? figure->points : MIN(alike.points, figure->points);
        alike.multiple =
            MIN(i == 0 ? G_MAXUINT : alike.multiple, cw_export_multiple(export, figure));
    }
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];
        g_auto(CwPageFigure) page = {0};
        g_autoptr(GFile) file = cw_series_file(name, i, records->len);
        g_autoptr(CwSizedFigure) figure = lay_out(&page, &alike, records, i, store, error);
        g_autoptr(GBytes) bytes =
            figure ? cw_export_write(&page.export, figure, record->position, record->title, error)
                   : NULL;

        if (!bytes || !cw_replace(file, bytes, error))
            return FALSE;
        cw_export_notes_add(&notes, &alike, figure);
    }
    *note = cw_export_notes_write(&notes);
    return TRUE;
}

gboolean cw_series_exists(GFile *name, guint count)
{
    for (guint i = 0; i < MIN(count, CW_MAX_SHEET_POSITIONS); i++) {
        g_autoptr(GFile) file = cw_series_file(name, i, count);

        if (g_file_query_exists(file, NULL))
            return TRUE;
    }
    return FALSE;
}
