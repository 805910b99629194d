/* Prose as LaTeX and as plain text, from its paragraphs. */
#include "cw-prose.h"

#include "cw-limits.h"
#include "cw-tex.h"
#include <string.h>

#define DISPLAY_START "$\\displaystyle "

typedef struct {
    GString *latex;
    const char *open[CW_MAX_LIST_DEPTH]; /* the environments, from the outermost in */
    guint depth;
} Writer;

static void append_line(Writer *self, const char *command, const char *environment)
{
    g_string_append_printf(self->latex, "%*s\\%s{%s}\n", 2 * (int)self->depth, "", command,
                           environment);
}

static void leave(Writer *self, guint depth)
{
    while (self->depth > depth)
        append_line(self, "end", self->open[--self->depth]);
}

static const char *list_of(const CwParagraph *item)
{
    return g_ascii_isdigit(*item->marker) ? "enumerate" : "itemize";
}

static void enter(Writer *self, const CwParagraph *paragraph)
{
    while (self->depth < paragraph->depth) {
        const char *environment =
            paragraph->marker && self->depth + 1 == paragraph->depth ? list_of(paragraph) : "quote";

        append_line(self, "begin", environment);
        self->open[self->depth++] = environment;
    }
}

static void append_paragraph(Writer *self, const CwParagraph *paragraph)
{
    g_autofree char *converted = cw_tex_to_latex(paragraph->text);
    g_autoptr(GString) text = g_string_new(converted);

    g_string_append_printf(self->latex, "%*s", 2 * (int)self->depth, "");
    /* LaTeX would letter the items of a list inside another, so each states its number. */
    if (paragraph->marker && g_ascii_isdigit(*paragraph->marker))
        g_string_append_printf(self->latex, "\\item[%s] ", paragraph->marker);
    else if (paragraph->marker)
        g_string_append(self->latex, "\\item ");
    /* A bracket could be taken for the option of the command before it. */
    if (*text->str == '[')
        g_string_prepend(text, "{}");
    g_string_replace(text, "\n", "\\newline\n", 0);
    if (!paragraph->is_centred)
        g_string_append_printf(self->latex, "%s\n", text->str);
    else if (g_str_has_prefix(text->str, DISPLAY_START))
        g_string_append_printf(self->latex, "\\[ %.*s \\]\n",
                               (int)(text->len - strlen(DISPLAY_START "$")),
                               text->str + strlen(DISPLAY_START));
    else
        g_string_append_printf(self->latex, "\\begin{center}%s\\end{center}\n", text->str);
}

char *cw_prose_to_latex(const char *markdown)
{
    g_autoptr(CwContent) prose = cw_prose_new(markdown);
    Writer self = {.latex = g_string_new(NULL)};

    for (guint i = 0; i < cw_content_count(prose); i++) {
        const CwParagraph *paragraph = &cw_content_at(prose, i)->paragraph;
        const CwParagraph *before = i > 0 ? &cw_content_at(prose, i - 1)->paragraph : NULL;

        leave(&self, paragraph->depth);
        if (paragraph->marker && self.depth > 0 && self.depth == paragraph->depth &&
            !g_str_equal(self.open[self.depth - 1], list_of(paragraph)))
            leave(&self, self.depth - 1);
        /* A displayed formula is inside a paragraph of LaTeX. */
        if (before && before->sequel == CW_SEQUEL_PARAGRAPH && !before->is_centred &&
            !paragraph->is_centred)
            g_string_append_c(self.latex, '\n');
        enter(&self, paragraph);
        append_paragraph(&self, paragraph);
    }
    leave(&self, 0);
    g_string_truncate(self.latex, self.latex->len - (self.latex->len > 0));
    return g_string_free(self.latex, FALSE);
}

char *cw_prose_to_tex(const char *markdown)
{
    g_autoptr(CwContent) prose = cw_prose_new(markdown);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < cw_content_count(prose); i++) {
        const CwParagraph *paragraph = &cw_content_at(prose, i)->paragraph;

        g_string_append_printf(text, "%s%*s", i > 0 ? "\n" : "",
                               2 * (int)(paragraph->depth - (paragraph->marker != NULL)), "");
        if (paragraph->marker)
            g_string_append_printf(text, "%s ", paragraph->marker);
        g_string_append(text, paragraph->text);
        cw_tex_append_face(text, 0);
    }
    return g_string_free(text, FALSE);
}

char *cw_prose_to_plain(const char *markdown)
{
    g_autofree char *text = cw_prose_to_tex(markdown);

    return cw_tex_to_plain(text);
}
