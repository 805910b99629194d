/* A sheet as a PDF, as LaTeX, or on a printer. */
#include "cw-embed.h"
#include "cw-export-private.h"
#include "cw-sheet.h"
#include "cw-tikz.h"

static const CwSheetItem *item_at(const CwSheet *self, guint index)
{
    return &g_array_index(self->items, CwSheetItem, index);
}

void cw_sheet_paint(const CwSheet *self, guint side, cairo_t *cr)
{
    for (guint i = 0; i < self->items->len; i++) {
        const CwSheetItem *item = item_at(self, i);

        if (item->side != side)
            continue;
        cairo_save(cr);
        cairo_translate(cr, item->corner.x, item->corner.y);
        cw_export_paint(&self->export, item->figure, item->figure->points, cr);
        cairo_restore(cr);
    }
}

static GBytes *write_pdf(const CwSheet *self, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_t *cr = cairo_create(cw_export_begin(&self->export, self->width, self->height,
                                               self->title, self->carried, bytes));

    for (guint side = 0; side < self->sides; side++) {
        cw_sheet_paint(self, side, cr);
        cairo_show_page(cr);
    }
    return cw_export_end(&self->export, cr, bytes, error)
               ? g_byte_array_free_to_bytes(g_steal_pointer(&bytes))
               : NULL;
}

/* Appends a text, and then a length with a decimal point whatever the locale. */
static void append_length(GString *latex, const char *before, double points)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    g_string_append(g_string_append(latex, before),
                    g_ascii_formatd(digits, sizeof digits, "%.2f", points));
}

/* Each side is one picture without margins, in which each item is put at its lower left corner. */
static GBytes *write_latex(const CwSheet *self)
{
    g_autofree char *comments = cw_embed_as_comments(self->carried);
    GString *latex = g_string_new("\\documentclass{article}\n\\usepackage{tikz}\n");
    CwTheme theme = cw_export_theme(&self->export);

    append_length(latex, "\\usepackage[margin=0pt, paperwidth=", self->width);
    append_length(latex, "bp, paperheight=", self->height);
    g_string_append(latex, "bp]{geometry}\n\\pagestyle{empty}\n\\setlength{\\unitlength}{1bp}"
                           "\n\\setlength{\\topskip}{0pt}\n\\begin{document}\n");
    for (guint i = 0; i < self->items->len; i++) {
        const CwSheetItem *item = item_at(self, i);

        if (i == 0 || item_at(self, i - 1)->side != item->side)
            g_string_append(latex, "\\noindent\\begin{picture}(0,0)\n");
        append_length(latex, "\\put(", item->corner.x);
        append_length(latex, ",", -item->corner.y - cw_sized_figure_height(item->figure));
        g_string_append(latex, "){");
        cw_tikz_append(latex, item->figure, &theme, "");
        g_string_append(latex, "}\n");
        if (i + 1 == self->items->len || item_at(self, i + 1)->side != item->side)
            g_string_append(latex, "\\end{picture}\n\\clearpage\n");
    }
    return g_string_free_to_bytes(
        g_string_append(g_string_append(latex, comments), "\\end{document}\n"));
}

GBytes *cw_sheet_write(const CwSheet *self, GError **error)
{
    return self->export.format == CW_FORMAT_TIKZ ? write_latex(self) : write_pdf(self, error);
}

char *cw_sheet_note(const CwSheet *self)
{
    g_auto(CwExportNotes) notes = {.omissions = self->omissions};

    for (guint i = 0; i < self->items->len; i++)
        cw_export_notes_add(&notes, &self->export, item_at(self, i)->figure);
    return cw_export_notes_write(&notes);
}
