/* Figures as the settings describe them, for the export dialog, the clipboard and the printer. */
#include "cw-dialogs.h"

#include "cw-page-content.h"
#include "cw-settings.h"

static CwFigureKind chosen_kind(GSettings *settings, const CwPosition *position)
{
    g_autofree char *name = g_settings_get_string(settings, "export-figure");

    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++)
        if (g_str_equal(name, cw_figure_info(kind)->name) &&
            cw_figure_check_kind(kind, position, NULL))
            return kind;
    return cw_figure_for_rules((CwFigure){.kind = CW_FIGURE_BOTH}, position).kind;
}

/* In the order of the setting export-size. */
typedef enum { SIZE_AUTOMATIC, SIZE_ARTICLE, SIZE_COLUMN, SIZE_SLIDE, SIZE_SCALE, N_SIZES } Size;

void cw_export_choose_format(CwExport *export, GSettings *settings, CwFormat format)
{
    /* A slide is a beamer frame under its title. */
    static const struct {
        double width, height;
    } CENTIMETRES[N_SIZES] = {[SIZE_ARTICLE] = {.width = 12},
                              [SIZE_COLUMN] = {.width = 8},
                              [SIZE_SLIDE] = {.width = 10.7, .height = 7}};
    Size size = (Size)g_settings_get_enum(settings, "export-size");

    /* A PNG is enlarged where it is pasted, so its text need not be large for a small drawing. */
    if (size == SIZE_AUTOMATIC && format != CW_FORMAT_PNG)
        size = SIZE_ARTICLE;
    export->format = format;
    export->width = CENTIMETRES[size].width * CW_POINTS_PER_CENTIMETRE;
    export->height = CENTIMETRES[size].height * CW_POINTS_PER_CENTIMETRE;
    export->scale = size == SIZE_SCALE ? g_settings_get_double(settings, "export-scale") : 1;
    export->is_sharp = size != SIZE_SCALE;
}

CwExport cw_export_choices(GSettings *settings, const CwPosition *position)
{
    CwExport export = {
        .figure = {.kind = chosen_kind(settings, position),
                   .numbers = g_settings_get_boolean(settings, "export-numbers"),
                   .value = g_settings_get_boolean(settings, "export-value"),
                   .decomposition = g_settings_get_boolean(settings, "export-decomposition"),
                   .sentences = g_settings_get_boolean(settings, "export-sentences")},
        .transparent = g_settings_get_boolean(settings, "export-transparent"),
        .print = g_settings_get_boolean(settings, "export-print"),
        .standalone = g_settings_get_boolean(settings, "export-standalone"),
        .editable = g_settings_get_boolean(settings, "export-editable"),
    };

    cw_export_choose_format(&export, settings,
                            (CwFormat)g_settings_get_enum(settings, "export-format"));
    return export;
}

CwPaper cw_export_get_paper(void)
{
    g_autoptr(GtkPageSetup) setup = cw_settings_get_page_setup();

    return g_str_equal(gtk_paper_size_get_name(gtk_page_setup_get_paper_size(setup)),
                       GTK_PAPER_NAME_LETTER)
               ? CW_PAPER_LETTER
               : CW_PAPER_A4;
}

void cw_export_set_paper(CwPaper paper)
{
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    GtkPaperSize *size =
        gtk_paper_size_new(paper == CW_PAPER_LETTER ? GTK_PAPER_NAME_LETTER : GTK_PAPER_NAME_A4);

    gtk_page_setup_set_paper_size_and_default_margins(setup, size);
    gtk_paper_size_free(size);
    cw_settings_set_page_setup(setup);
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
    CwPage *page = cw_window_get_page(window);
    const CwRecord *record = cw_page_get_record(page);
    gboolean is_secret = cw_window_get_state(window)->asking;
    g_autoptr(CwPosition) nothing = cw_position_new(record->position->rules, NULL, 0);
    /* The position of a question that shows none would be an answer. */
    CwPosition *given = cw_page_shows(record, FALSE) ? record->position : nothing;
    CwPosition *shown = cw_page_get_position(page);

    return cw_records_new_one((CwRecord){
        .position = is_secret ? given : shown,
        .title = is_secret ? record->title : cw_window_get_title(window),
        .kind = record->kind,
        /* The words are not about what moves have left. */
        .body = is_secret || cw_position_equal(shown, record->position) ? record->body : NULL,
        .text = record->text,
        .cause = record->cause,
        .page = cw_document_get_index(cw_window_get_document(window)) + 1,
    });
}
