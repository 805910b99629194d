/* A sheet as a LaTeX document for a person to edit: an article with a list of questions, or beamer
 * frames. TeX sets the words and breaks the pages, and the pictures keep the sizes that they have
 * on the sides. */
#include "cw-sheet-private.h"

#include "cw-embed.h"
#include "cw-export-private.h"
#include "cw-latex-characters.h"
#include "cw-math.h"
#include "cw-prose.h"
#include "cw-tex.h"
#include "cw-tikz.h"

#include <glib/gi18n.h>

#define PACKAGES                                                                                   \
    "\\ifdefined\\Umathchar\\else\\usepackage[T1]{fontenc}\\fi\n"                                  \
    "\\usepackage{lmodern, amsmath, amssymb, tikz}\n"

static const char ARTICLE_MACROS[] =
    "\\newcommand{\\flowing}{\\raggedright\\parskip=5pt \\lineskiplimit=2pt "
    "\\lineskip=2pt\\relax}\n"
    "\\raggedbottom\n"
    "\\newcommand{\\pagetitle}[1]{{\\large\\bfseries#1\\par}\\nopagebreak}\n"
    "\n"
    "% The numbers go on from one list to the next.\n"
    "\\newcounter{question}\n"
    "\\newenvironment{questions}\n"
    "  {\\csname @beginparpenalty\\endcsname=\\lastpenalty\n"
    "   \\begin{list}{\\stepcounter{question}\\large\\bfseries\\thequestion.}\n"
    "     {\\leftmargin=1cm \\labelwidth=0.8cm \\labelsep=0.2cm \\topsep=9pt \\itemsep=14pt "
    "\\parsep=5pt}}\n"
    "  {\\end{list}}\n"
    "\n"
    "% What stays on one page: across the line, or as words with a picture beside them.\n"
    "\\newenvironment{together}[1][\\linewidth]{\\begin{minipage}[t]{#1}\\flowing\n"
    "  \\expandafter\\def\\csname @listi\\endcsname"
    "{\\leftmargin=2em \\topsep=0pt \\itemsep=0pt \\parsep=2pt}}"
    "{\\end{minipage}}\n"
    "\\newenvironment{words}\n"
    "  {\\begin{together}[\\dimexpr\\linewidth-\\picturewidth-0.5cm]}{\\end{together}}\n"
    "\\newenvironment{beside}\n"
    "  {\\hfill\\begin{minipage}[t]{\\picturewidth}\\vspace{-9pt}\\centering}"
    "{\\end{minipage}\\hspace{0pt}\\parfillskip=0pt\\par}\n"
    "\n"
    "% Room to answer: lines after a label, a ground under so many lines of room, empty dominoes.\n"
    "\\newcommand{\\answerlines}[2][]{\\par{\\parskip=0pt \\foreach \\i in {1,...,#2}\n"
    "  {\\rule{0pt}{0.7cm}\\ifnum\\i=1 #1\\fi{\\color{lightgray}\\hrulefill}\\null\\par}}}\n"
    "\\newcommand{\\ground}[1]{\\par\\tikz[baseline]{\\path (0,#1*0.8);\n"
    "  \\draw[thick] (0,0) -- (\\linewidth-2pt,0);}\\par}\n"
    "\\newcommand{\\tiles}[1]{\\par\\smallskip{\\lineskip=2mm\n"
    "  \\pgfmathsetlengthmacro\\side{min(0.8cm, (\\linewidth+0.1cm)/#1/2-0.11cm)}\n"
    "  \\ifdim\\side<0.6cm \\def\\side{0.8cm}\\fi\\foreach \\i in {1,...,#1}\n"
    "  {\\tikz[x=\\side, y=\\side]\\draw[gray] (0,0) rectangle (2,1)\n"
    "    (1,0) node[below] {\\footnotesize\\i} -- (1,1);"
    "\\hspace{2mm}}\\par}}\n";

typedef struct {
    const CwSheet *sheet;
    GString *text;
    CwTikzStyles *styles;
} Writer;

/* Appends a text, and then a length with a decimal point whatever the locale. */
static void append_length(GString *text, const char *before, double points)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    g_string_append_printf(text, "%s%scm", before,
                           g_ascii_formatd(digits, sizeof digits, "%.1f", points / CM));
}

/* Appends text in the TeX of cw-tex.h, which may be NULL, between two pieces of LaTeX. */
static void append_tex(GString *text, const char *before, const char *tex, const char *after)
{
    g_autofree char *latex = cw_tex_to_latex(tex ? tex : "");

    g_string_append_printf(text, "%s%s%s", before, latex, after);
}

static const char *text_of(const CwElement *element)
{
    return element ? cw_content_at(element->content, 0)->paragraph.text : NULL;
}

static void append_words(const Writer *self, const CwElement *element)
{
    g_autofree char *prose = element->markdown ? cw_prose_to_latex(element->markdown) : NULL;
    guint count = cw_content_count(element->content);

    if (prose)
        g_string_append_printf(self->text, "%s\n", g_strchomp(prose));
    for (guint i = 0; !prose && i < count; i++) {
        g_auto(GStrv) lines =
            g_strsplit(cw_content_at(element->content, i)->paragraph.text, "\n", 0);

        for (char **line = lines; *line; line++)
            append_tex(self->text, "", *line, line[1] || i + 1 < count ? "\\newline\n" : "\n");
    }
}

static void append_room(const Writer *self, CwAnswerRoom room)
{
    static const char *const MACROS[] = {[CW_ROOM_LINES] = "\\answerlines",
                                         [CW_ROOM_GROUND] = "\\ground",
                                         [CW_ROOM_TILES] = "\\tiles"};

    g_string_append(self->text, MACROS[room.kind]);
    if (room.label)
        append_tex(self->text, "[", room.label, " ]");
    g_string_append_printf(self->text, "{%u}\n", room.count);
}

static void append_figure(const Writer *self, const char *before, const CwElement *element,
                          const char *after)
{
    if (!cw_element_line(element, 0))
        return;
    g_string_append(self->text, before);
    cw_tikz_append_sharing(self->text, cw_element_line(element, 0), self->styles);
    g_string_append(self->text, after);
}

static void append_element(const Writer *self, const CwEntry *entry, const CwElement *element)
{
    if (cw_element_is_drawn(element) &&
        (entry->is_frame ? element->kind == CW_ELEMENT_PICTURE : cw_entry_centres(entry)))
        append_figure(self, "{\\centering\n", element, "\\par}\n");
    else if (cw_element_is_drawn(element))
        append_figure(self, "", element, "\n");
    else if (element->kind == CW_ELEMENT_ROOM)
        append_room(self, cw_content_at(element->content, 0)->room);
    else
        append_words(self, element);
}

/* The title, and the elements that are under it. */
static void append_column(const Writer *self, const CwEntry *entry)
{
    guint count = 0;

    if (entry->title)
        append_tex(self->text, "\\pagetitle{", text_of(entry->title), "}\n");
    for (guint i = 0; i < entry->elements->len; i++) {
        const CwElement *element = cw_entry_element(entry, i);

        if (element->kind == CW_ELEMENT_PICTURE && entry->beside > 0)
            continue;
        /* A number needs a line of text to stand on. */
        if (count == 0 && !entry->title && entry->number && element->kind != CW_ELEMENT_WORDS)
            g_string_append(self->text, "\\strut\\par\n");
        if (count++ > 0 && element->kind != CW_ELEMENT_ROOM)
            g_string_append_c(self->text, '\n');
        append_element(self, entry, element);
    }
}

static void append_entry(const Writer *self, const CwEntry *entry)
{
    const char *box = entry->beside > 0 ? "words" : entry->can_break ? NULL : "together";

    if (entry->is_working && entry->number)
        g_string_append_printf(self->text, "\n\\item[\\large\\bfseries %u.]\n", entry->number);
    else
        g_string_append(self->text, !entry->number ? "\n\\bigskip\n"
                                    : box          ? "\n\\item\n"
                                                   : "\n\\item\\relax\n");
    if (box)
        g_string_append_printf(self->text, "\\begin{%s}\n", box);
    append_column(self, entry);
    if (box)
        g_string_append_printf(self->text, "\\end{%s}\n", box);
    if (entry->beside > 0)
        append_figure(self, "\\begin{beside}\n", cw_entry_picture(entry), "\n\\end{beside}\n");
}

static void append_entries(const Writer *self)
{
    const GPtrArray *entries = self->sheet->entries;
    const CwEntry *last = NULL;

    for (guint i = 0; i < entries->len; i++) {
        const CwEntry *entry = entries->pdata[i];
        gboolean starts_working = entry->is_working && last && !last->is_working;
        gboolean is_open = last && last->number;

        if (is_open && !entry->number)
            g_string_append(self->text, "\\end{questions}\n");
        if (starts_working)
            g_string_append(self->text, "\n\\clearpage");
        if (entry->number && !is_open)
            g_string_append(self->text, last && cw_entry_leads_to(last, entry)
                                            ? "\n\\nopagebreak\n\\begin{questions}"
                                            : "\n\\begin{questions}");
        append_entry(self, entry);
        last = entry;
    }
    if (last && last->number)
        g_string_append(self->text, "\\end{questions}\n");
}

static void append_article_start(const Writer *self)
{
    const CwSheet *sheet = self->sheet;
    GString *text = self->text;

    g_string_append_printf(text, "\\documentclass[11pt, %spaper]{article}\n" PACKAGES,
                           sheet->paper == CW_PAPER_A4 ? "a4" : "letter");
    append_length(text, "\\usepackage[hmargin=", CW_PAPER_MARGIN);
    append_length(text, ", top=", sheet->head);
    append_length(text, ", bottom=", sheet->foot);
    append_length(text, ",\n  headheight=", sheet->head - 1.2 * CM);
    append_length(text, ", headsep=0.6cm, footskip=", sheet->foot - 1 * CM);
    g_string_append(text, "]{geometry}\n\\usepackage{fancyhdr}\n\n");
    append_length(text, "\\newcommand{\\picturewidth}{", CW_PICTURE_COLUMN);
    g_string_append_printf(text, "}\n%s\n", ARTICLE_MACROS);
}

static void append_head_and_foot(const Writer *self)
{
    const CwSheet *sheet = self->sheet;
    GString *text = self->text;
    g_autoptr(GString) sentences = g_string_new(text_of(sheet->footnote));

    g_string_replace(sentences, ". ", ".\n", 0);
    g_string_append(text, "\\pagestyle{fancy}\\fancyhf{}\\renewcommand{\\headrulewidth}{0pt}\n");
    g_string_append(text, "\\chead{\\parbox[b]{\\textwidth}{\\raggedright");
    if (sheet->heading) {
        g_string_append_printf(text, "\\fontsize{%.0f}{%.0f}\\selectfont\n", sheet->heading_size,
                               sheet->heading_size + 4);
        append_tex(text, "{\\bfseries ", text_of(sheet->heading), "}\\allowbreak\\quad");
    }
    append_tex(text, "\\hspace*{\\fill}%\n\\mbox{\\normalsize ",
               sheet->kind == CW_SHEET_ANSWERS ? _("Answers") : _("Name:"),
               sheet->kind == CW_SHEET_ANSWERS ? ""
                                               : " \\textcolor{lightgray}{\\rule{4.2cm}{0.4pt}}");
    g_string_append(text, "}\\par}}\n");
    append_tex(text, "\\cfoot{\\parbox[b]{\\textwidth}{\\footnotesize\\raggedright\n",
               sentences->str, "\\par\\smallskip\n");
    if (sheet->legend)
        append_figure(self, "", sheet->legend, "\n");
    g_string_append(text, "\\hfill\\thepage}}\n\n\\begin{document}\n\\flowing\n");
}

static void append_slides_start(const Writer *self)
{
    g_string_append(
        self->text,
        "\\documentclass[12pt, aspectratio=169, t]{beamer}\n" PACKAGES "\\usefonttheme{serif}\n"
        "\\setbeamercolor{structure}{fg=black}\n"
        "\\setbeamerfont{frametitle}{size=\\large, series=\\bfseries}\n"
        "\\setbeamertemplate{itemize items}[circle]\n"
        "\\setbeamertemplate{navigation symbols}{}\n"
        "\\setbeamertemplate{frametitle continuation}{}\n"
        "\\setbeamertemplate{frametitle}{\\vskip8pt\\insertframetitle\\par\\vskip-6pt}\n");
    append_length(self->text, "\\setbeamersize{text margin left=", CW_SLIDE_MARGIN);
    append_length(self->text, ", text margin right=", CW_SLIDE_MARGIN);
    g_string_append(self->text, "}\n\\newcommand{\\flowing}{\\setlength{\\parskip}{5pt}}\n\n");
}

/* Appends those elements of a frame that are words, that are pictures, or both. */
static void append_stages(const Writer *self, const CwEntry *entry, gboolean words,
                          gboolean pictures)
{
    guint count = 0;

    if (words)
        g_string_append(self->text, entry->size > 11   ? "\\flowing\n"
                                    : entry->size > 10 ? "\\flowing\\small\n"
                                                       : "\\flowing\\footnotesize\n");
    for (guint i = 0; i < entry->elements->len; i++) {
        const CwElement *element = cw_entry_element(entry, i);
        gboolean comes_or_goes = element->first > 0 || element->last + 1 < entry->stages;

        if (!(element->kind == CW_ELEMENT_PICTURE ? pictures : words))
            continue;
        if (count++ > 0)
            g_string_append_c(self->text, '\n');
        if (comes_or_goes && element->first == element->last)
            g_string_append_printf(self->text, "\\only<%u>{%%\n", element->first + 1);
        else if (comes_or_goes)
            g_string_append_printf(self->text, "\\only<%u-%u>{%%\n", element->first + 1,
                                   element->last + 1);
        append_element(self, entry, element);
        if (comes_or_goes)
            g_string_append(self->text, "}\n");
    }
}

static void append_frame(const Writer *self, const CwEntry *entry)
{
    GString *text = self->text;

    g_string_append_printf(text, "\n\\begin{frame}%s\n",
                           entry->can_break ? "[allowframebreaks]" : "");
    if (entry->title)
        append_tex(text, entry->title->lines->len > 1 ? "\\frametitle{\\small " : "\\frametitle{",
                   text_of(entry->title), "}\n");
    if (entry->beside > 0) {
        append_length(text, "\\begin{columns}[T, onlytextwidth]\n\\column{",
                      self->sheet->width - 2 * CW_SLIDE_MARGIN - entry->beside - CW_COLUMN_GAP);
        g_string_append(text, "}\n");
        append_stages(self, entry, TRUE, FALSE);
        append_length(text, "\\column{", entry->beside + CW_COLUMN_GAP / 4);
        g_string_append(text, "}\n");
        append_stages(self, entry, FALSE, TRUE);
        g_string_append(text, "\\end{columns}\n");
    } else {
        append_stages(self, entry, TRUE, TRUE);
    }
    g_string_append(text, "\\end{frame}\n");
}

static void append_frames(const Writer *self)
{
    append_tex(self->text, "\\setbeamertemplate{footline}{\\hspace{0.8cm}\\rlap{",
               text_of(self->sheet->heading),
               "}\\hfill\\insertframenumber\\hspace{0.8cm}\\null\\vskip6pt}\n\n");
    g_string_append(self->text, "\\begin{document}\n");
    for (guint i = 0; i < self->sheet->entries->len; i++)
        append_frame(self, self->sheet->entries->pdata[i]);
}

char *cw_sheet_write_latex(const CwSheet *self)
{
    CwTheme theme = cw_export_theme(&self->export);
    g_autoptr(CwTikzStyles) styles = cw_tikz_styles_new(&theme);
    g_autoptr(GString) body = g_string_new(NULL);
    Writer writer = {.sheet = self, .text = body, .styles = styles};
    Writer start = {.sheet = self, .text = g_string_new(NULL)};

    if (self->kind == CW_SHEET_SLIDES) {
        append_slides_start(&start);
        append_frames(&writer);
    } else {
        append_article_start(&start);
        append_head_and_foot(&writer);
        append_entries(&writer);
    }

    /* LuaTeX stops at the character that stands for a fault in an encoding. */
    g_string_replace(body, "\uFFFD", "\\fbox{?}", 0);

    /* TeX needs each accent composed with its letter. */
    g_autofree char *composed = g_utf8_normalize(body->str, -1, G_NORMALIZE_NFC);
    g_autofree char *characters = cw_latex_declare_characters(composed);
    g_autofree char *comments = cw_embed_as_comments(self->carried);

    cw_math_append_fallbacks(start.text, composed);
    g_string_append_c(start.text, '\n');
    cw_tikz_append_styles(start.text, styles);
    g_string_append_printf(start.text,
                           "%s\n%s\n\\end{document}\n\n"
                           "%% What follows lets Clockwise open this file. It may be deleted.\n%s",
                           characters, composed, comments);
    return g_string_free(start.text, FALSE);
}
