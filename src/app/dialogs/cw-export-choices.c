/* Figures as the settings describe them, for the export dialog, the clipboard and the printer. */
#include "cw-dialogs.h"

static CwFigureKind chosen_kind(GSettings *settings, const CwPosition *position)
{
    g_autofree char *name = g_settings_get_string(settings, "export-figure");

    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++)
        if (g_str_equal(name, cw_figure_info(kind)->name) &&
            cw_figure_check_kind(kind, position, NULL))
            return kind;
    return cw_figure_for_rules((CwFigure){CW_FIGURE_BOTH}, position).kind;
}

CwExport cw_export_choices(GSettings *settings, const CwPosition *position)
{
    /* In centimetres, by export-size: an article, a column, a beamer frame under its title, any. */
    static const double SIZES[][2] = {{12, 0}, {8, 0}, {10.7, 7}, {0, 0}};
    g_autofree char *format = g_settings_get_string(settings, "export-format");
    const double *size = SIZES[g_settings_get_enum(settings, "export-size")];

    return (CwExport){
        .figure = {chosen_kind(settings, position),
                   g_settings_get_boolean(settings, "export-numbers"),
                   g_settings_get_boolean(settings, "export-value"),
                   g_settings_get_boolean(settings, "export-decomposition")},
        .format = cw_format_from_name(format),
        .scale = size[0] > 0 ? 1 : g_settings_get_double(settings, "export-scale"),
        .transparent = g_settings_get_boolean(settings, "export-transparent"),
        .print = g_settings_get_boolean(settings, "export-print"),
        .standalone = g_settings_get_boolean(settings, "export-standalone"),
        .editable = g_settings_get_boolean(settings, "export-editable"),
        .width = size[0] * CW_POINTS_PER_CENTIMETRE,
        .height = size[1] * CW_POINTS_PER_CENTIMETRE,
    };
}

GdkContentProvider *cw_export_provider(const CwExport *export, CwPosition *position,
                                       const char *title, CwStore *store, GError **error)
{
    g_return_val_if_fail(export != NULL, NULL);

    static const char *const TYPES[] = {[CW_FORMAT_PNG] = "image/png",
                                        [CW_FORMAT_SVG] = "image/svg+xml",
                                        [CW_FORMAT_PDF] = "application/pdf"};
    g_autoptr(GBytes) bytes = cw_export(export, position, title, store, error);
    CwExport as_png = *export;

    if (!bytes)
        return NULL;
    if (export->format == CW_FORMAT_TIKZ) {
        g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

        return gdk_content_provider_new_typed(G_TYPE_STRING, text);
    }
    as_png.format = CW_FORMAT_PNG;
    GdkContentProvider *own = gdk_content_provider_new_for_bytes(TYPES[export->format], bytes);
    /* A figure that is too large for a PNG goes without. */
    g_autoptr(GBytes) png =
        export->format == CW_FORMAT_PNG ? NULL : cw_export(&as_png, position, title, store, NULL);
    return png ? gdk_content_provider_new_union(
                     (GdkContentProvider *[]){
                         own, gdk_content_provider_new_for_bytes(TYPES[CW_FORMAT_PNG], png)},
                     2)
               : own;
}

GPtrArray *cw_export_list_shown(CwWindow *window)
{
    CwRecord shown = *cw_page_get_record(cw_window_get_page(window));

    shown.position = cw_page_get_position(cw_window_get_page(window));
    shown.title = (char *)cw_window_get_title(window);
    return cw_records_new_one(shown);
}
