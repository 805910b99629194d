/* Figures that other programs have rewritten still carry their position. */
#include "cw-disk.h"
#include "cw-export.h"
#include "support.h"

#include <zlib.h>

#define CARRIED "# clockwise 1\nBR  # half\n"

static void assert_carries(const char *bytes, gsize length, const char *tree)
{
    g_autoptr(GBytes) figure = g_bytes_new(bytes, length);
    g_autoptr(GError) error = NULL;
    g_autoptr(CwFile) file = cw_disk_parse(figure, &error);

    g_assert_no_error(error);
    assert_tree(cw_file_record(file, 0)->position, tree);
}

static void append_deflated(GString *bytes, const char *text)
{
    Bytef packed[200];
    uLongf length = sizeof packed;

    g_assert_cmpint(compress(packed, &length, (const Bytef *)text, (uInt)strlen(text)), ==, Z_OK);
    g_string_append_len(bytes, (const char *)packed, (gssize)length);
}

static void check_chunk(const char *start, gsize length, gboolean compressed)
{
    g_autoptr(GString) png = g_string_new("\x89PNG\r\n\x1A\n");
    g_autoptr(GString) chunk = g_string_new_len(start, (gssize)length);

    if (compressed)
        append_deflated(chunk, CARRIED);
    else
        g_string_append(chunk, CARRIED);
    guint32 size = GUINT32_TO_BE((guint32)chunk->len - 4);
    guint32 sum = GUINT32_TO_BE((guint32)crc32(0, (const Bytef *)chunk->str, (uInt)chunk->len));
    g_string_append_len(png, (const char *)&size, 4);
    g_string_append_len(png, chunk->str, (gssize)chunk->len);
    g_string_append_len(png, (const char *)&sum, 4);
    assert_carries(png->str, png->len, "BR");
}

static void test_png(void)
{
    check_chunk("iTXtClockwise\0\1\0en\0\0", 20, TRUE);
    check_chunk("zTXtClockwise\0\0", 15, TRUE);
    check_chunk("tEXtClockwise\0", 14, FALSE);
}

static void test_text_formats(void)
{
    static const char *const FIGURES[] = {
        "<ns0:svg xmlns:ns0='http://www.w3.org/2000/svg' "
        "xmlns:ns1='urn:x-clockwise:1'><ns0:metadata>"
        "<ns1:position>" CARRIED "</ns1:position></ns0:metadata></ns0:svg>",
        "<?xml version=\"1.0\"?>\n<svg><position xmlns=\"urn:x-clockwise:1\"><![CDATA[" CARRIED
        "]]></position></svg>",
        "\\section{Games}\r\n\\begin{tikzpicture}\r\n\t% clockwise:B\r\n% clockwise:R%0A\r\n",
        "% A position\n% BR\n\\begin{tikzpicture}\n\\definecolor{cwblue}",
        "BR # as in \\begin{tikzpicture}",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(FIGURES); i++)
        assert_carries(FIGURES[i], strlen(FIGURES[i]), "BR");
}

static void test_pdf_with_object_streams(void)
{
    g_autoptr(GString) pdf = g_string_new("%PDF-1.5\n1 0 obj <</Type /ObjStm>>\nstream\r\n");

    append_deflated(pdf, "<</Keywords (clockwise:BR%0A)>>");
    assert_carries(pdf->str, pdf->len, "BR");
}

static void test_a_long_position_in_every_format(void)
{
    g_autofree char *tree = repeat("", "[BR]", 150, "G");
    g_autoptr(CwPosition) position = position_of(tree);
    g_autoptr(CwStore) store = cw_store_new();

    for (CwFormat format = 0; format < CW_N_FORMATS; format++) {
        g_autoptr(GBytes) bytes =
            cw_export(&(CwExport){{CW_FIGURE_TREE}, format, 0.2}, position, NULL, store, NULL);

        assert_carries(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), tree);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/embed/png", test_png);
    g_test_add_func("/embed/text", test_text_formats);
    g_test_add_func("/embed/pdf", test_pdf_with_object_streams);
    g_test_add_func("/embed/long", test_a_long_position_in_every_format);
    return g_test_run();
}
