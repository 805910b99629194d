#include "cw-tikz.h"

#include "cw-latex-characters.h"
#include "cw-limits.h"
#include "cw-tex.h"
#include "cw-tikz-label.h"
#include <glib/gi18n.h>
#include <math.h>

#define TEX_POINTS (72.27 / 72)
#define MAX_HATCHES 300
#define MAX_NAMED_VERTICES 1000
#define MAX_SEGMENTS_IN_PATH 12 /* TikZ takes quadratic time over a path */

#define SET_FONT "\\def\\cwfont{\\normalfont\\fontsize{10}{12}\\selectfont\\frenchspacing}"

struct CwTikzStyles {
    CwTheme theme;
    gboolean inks[CW_N_INKS];
    GString *text; /* the definitions, each after a line end */
};

typedef struct {
    GString *text;
    const CwTheme *theme;
    double points; /* TeX's points for one unit of the scene */
    gboolean inks[CW_N_INKS], spots[CW_MAX_PIPS + 1], has_dominoes;
    GPtrArray *numbers; /* kept until the end, so that they can be printf arguments */
    GHashTable *names;  /* the coordinates of a vertex → its name */
    guint segments;     /* in the path so far */
} Writer;

/* A number as text, with a decimal point whatever the locale, and no needless zeros. */
static const char *decimal(Writer *self, double value)
{
    char *text = g_malloc(G_ASCII_DTOSTR_BUF_SIZE);

    g_ptr_array_add(self->numbers, text);
    return g_ascii_formatd(text, G_ASCII_DTOSTR_BUF_SIZE, "%.10g",
                           round(value * 1000) / 1000 + 0.0);
}

/* A length in points, such as a line width. TikZ does not scale these with the tikzpicture, so the
 * text multiplies it by \cwscale. */
static const char *length(Writer *self, double size)
{
    char *text =
        g_strdup_printf("\\cwscale*%spt", decimal(self, round(size * self->points * 100) / 100));

    g_ptr_array_add(self->numbers, text);
    return text;
}

static char *write_point(Writer *self, CwPoint point)
{
    return g_strdup_printf("%s,%s", decimal(self, point.x / CW_UNIT),
                           decimal(self, -point.y / CW_UNIT));
}

static void append_point(Writer *self, const char *before, CwPoint point)
{
    g_autofree char *coordinates = write_point(self, point);

    g_string_append_printf(self->text, "%s(%s)", before, coordinates);
}

static void append_vertex(Writer *self, const char *before, CwPoint point)
{
    g_autofree char *coordinates = write_point(self, point);
    const char *name = g_hash_table_lookup(self->names, coordinates);

    g_string_append_printf(self->text, "%s(%s)", before, name ? name : coordinates);
}

/* Whether the vertices get names. A name takes TeX's memory, and nobody edits a figure of
 * thousands of vertices by hand. */
static gboolean names_vertices(const CwScene *scene)
{
    guint vertices = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        vertices += cw_scene_shape(scene, i)->kind == CW_SHAPE_DOT;
    return vertices <= MAX_NAMED_VERTICES;
}

/* Defines a coordinate for each vertex. Vertex 5 is v5 in the first tree of the figure, and t2v5
 * in the second tree. */
static void name_vertices(Writer *self, const CwScene *scene)
{
    guint trees = 0;

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);
        guint vertex = shape->target.place.edge;

        if (shape->kind != CW_SHAPE_DOT)
            continue;
        trees += vertex == 0;
        char *name =
            trees > 1 ? g_strdup_printf("t%uv%u", trees, vertex) : g_strdup_printf("v%u", vertex);
        g_string_append_printf(self->text, "  \\coordinate (%s)", name);
        append_point(self, " at ", shape->a);
        g_string_append(self->text, ";\n");
        g_hash_table_insert(self->names, write_point(self, shape->a), name);
    }
}

static const char *name_of_ink(CwInk ink)
{
    static const char *const NAMES[CW_N_INKS] = {
        NULL,      "cwblue",  "cwred",   "cwgreen", "cwpaper", "cwink",   "cwgrey",  "cwpale",
        "cwlit",   "cwhalo",  "cwmark",  "cwface",  "cwtint1", "cwtint2", "cwtint3", "cwtint4",
        "cwdeep1", "cwdeep2", "cwdeep3", "cwdeep4", "cwname1", "cwname2", "cwname3", "cwname4"};

    return NAMES[ink];
}

static const char *ink_name(Writer *self, CwInk ink)
{
    self->inks[ink] = TRUE;
    return name_of_ink(ink);
}

/* Text is set at 10 pt whatever the document uses, and scaled from there. */
static const char *font_scale(Writer *self, double size)
{
    return decimal(self, ceil(size * self->points * 100 - 0.01) / 1000);
}

static void define_style(Writer *self, const CwShape *example)
{
    const CwStyleInfo *info = cw_style_info(example->style);
    CwInk ink = cw_theme_ink(self->theme, example->style, 0);
    GString *text = self->text;

    g_string_append_printf(text, "  %s/.style={", info->name);
    if (example->style == CW_STYLE_SPOT || example->style == CW_STYLE_FILLED_SPOT)
        g_string_append_printf(text, "font=\\cwfont\\bfseries%s",
                               ink == CW_INK_PAPER ? ", text=white" : "");
    else if (example->kind == CW_SHAPE_TEXT)
        g_string_append_printf(text, "text=%s, scale=%s", ink_name(self, ink),
                               font_scale(self, example->size));
    else if (example->style == CW_STYLE_PLAYABLE && self->theme->patterns)
        g_string_append_printf(text, "face/.style={fill=%s}, ink/.style={}",
                               ink_name(self, CW_INK_FACE));
    else if (example->kind == CW_SHAPE_DOMINO)
        g_string_append(text, example->style == CW_STYLE_PLAYABLE
                                  ? "face/.style={fill}, ink/.style={white}"
                                  : "face/.style={fill=white}, ink/.style={}");
    else if (example->kind == CW_SHAPE_DOT)
        g_string_append_printf(text, "draw=%s, fill=white, line width=%s, radius=%s",
                               ink_name(self, ink), length(self, info->size * 0.32),
                               decimal(self, info->size / CW_UNIT));
    else if (ink != CW_INK_OWN)
        g_string_append_printf(text, "%s, line width=%s", ink_name(self, ink),
                               length(self, info->size));
    else
        g_string_append_printf(text, "line width=%s",
                               length(self, cw_style_line_width(example->style)));
    g_string_append(text, "},\n");
}

static void define_colour(Writer *self, CwColour colour)
{
    g_string_append_printf(self->text, "  %s piece/.style={%s", cw_colour_style_name(colour),
                           ink_name(self, (CwInk)colour));
    /* The widths are close to those of cw-hollow.h. TikZ evaluates a line width twice, so each is
     * fixed first. */
    if (self->theme->patterns && colour == CW_RED)
        g_string_append_printf(
            self->text,
            ",\n    preaction={draw, /utils/exec={\\pgfmathsetlengthmacro\\cwwidth\n"
            "      {min(1.85*\\pgflinewidth, 0.78*\\pgflinewidth+%s)}}, line width=\\cwwidth},\n"
            "    postaction={draw=white, /utils/exec={\\pgfmathsetlengthmacro\\cwwidth\n"
            "      {0.7*\\pgflinewidth}}, line width=\\cwwidth}",
            length(self, 4.14));
    if (self->theme->patterns && colour == CW_GREEN)
        g_string_append_printf(self->text, ", line cap=butt, dash pattern=on %s off %s",
                               length(self, 5.5), length(self, 3.5));
    g_string_append(self->text, "},\n");
    if (self->has_dominoes && self->theme->patterns && colour == CW_RED)
        g_string_append_printf(self->text,
                               "  %s domino/.style={%s, border/.style={postaction={draw=white, "
                               "line width=0.55\\pgflinewidth}}},\n",
                               cw_colour_style_name(colour), ink_name(self, (CwInk)colour));
    else if (self->has_dominoes)
        g_string_append_printf(self->text, "  %s domino/.style={%s, border/.style={%s piece}},\n",
                               cw_colour_style_name(colour), ink_name(self, (CwInk)colour),
                               cw_colour_style_name(colour));
}

/* A domino is a tile and two halves, each a pic. A pip is a short line with round caps, which takes
 * a fraction of the memory of a circle. */
static void define_dominoes(Writer *self)
{
    g_string_append_printf(self->text,
                           "  tile/.pic={\\draw[line width=%s, border, face, rounded corners=%s] "
                           "(-0.68,-0.33) rectangle (0.68,0.33);\n"
                           "    \\draw[ink, line width=%s] (0,-0.23) -- (0,0.23);},\n",
                           length(self, self->theme->patterns ? 3 : 2), length(self, 6),
                           length(self, 1.2));
    for (guint spot = 1; spot <= CW_MAX_PIPS; spot++) {
        if (!self->spots[spot])
            continue;
        g_string_append_printf(self->text, "  pips %u/.pic={\\draw[ink, line width=%s]", spot,
                               length(self, 6.84));
        for (guint i = 0; i < spot; i++) {
            append_point(self, " ", cw_pip_offset(spot, i));
            g_string_append(self->text, " -- +(0.001,0)");
        }
        g_string_append(self->text, ";},\n");
    }
}

/* Appends the options in which a shape differs from its style. */
static void append_overrides(Writer *self, const CwShape *shape)
{
    if (shape->ink != CW_INK_OWN)
        g_string_append_printf(self->text, shape->kind == CW_SHAPE_TEXT ? ", text=%s" : ", %s",
                               ink_name(self, shape->ink));
    if (shape->fade > 0)
        g_string_append_printf(self->text, ", opacity=%s", decimal(self, 1 - shape->fade));
}

static void append_domino(Writer *self, const CwShape *shape)
{
    g_string_append_printf(self->text, "  \\begin{scope}[%s, %s domino, ",
                           cw_style_info(shape->style)->name, cw_colour_style_name(shape->colour));
    append_point(self, "shift={", cw_point_mix(shape->a, shape->b, 0.5));
    g_string_append_c(self->text, '}');
    append_overrides(self, shape);
    g_string_append(self->text, "] \\pic{tile};");
    for (guint half = 0; half < 2; half++) {
        guint32 spot = half ? shape->domino.right : shape->domino.left;

        if (cw_count_pips(spot) > 0)
            g_string_append_printf(self->text, " \\pic at (%s0.34,0) {pips %u};", half ? "" : "-",
                                   spot);
    }
    g_string_append(self->text, " \\end{scope}\n");
}

static void append_options(Writer *self, const char *command, const CwShape *shape)
{
    const CwStyleInfo *info = cw_style_info(shape->style);

    g_string_append_printf(self->text, "  \\%s[%s", command, info->name);
    if (info->ink == CW_INK_OWN)
        g_string_append_printf(self->text, ", %s piece", cw_colour_style_name(shape->colour));
    append_overrides(self, shape);
    g_string_append_c(self->text, ']');
}

/* Ends the path after `shape`, unless `next`, which may be NULL, can join it. */
static void end_segment(Writer *self, const CwShape *shape, const CwShape *next)
{
    if (next && shape->kind == next->kind && shape->style == next->style &&
        shape->colour == next->colour && shape->ink == next->ink && shape->group == next->group &&
        fabs(shape->fade - next->fade) < 0.01 && self->segments != MAX_SEGMENTS_IN_PATH &&
        shape->style != CW_STYLE_GROUND)
        return;
    g_string_append(self->text, ";\n");
    self->segments = 0;
}

static void append_hatching(Writer *self, const CwShape *ground)
{
    double width = (ground->b.x - ground->a.x) / CW_UNIT;
    double step = 0.2 * ceil(width / 0.2 / MAX_HATCHES);

    g_string_append_printf(
        self->text,
        "  \\foreach \\i in {1,...,%d} \\draw[hatch] (%s+%s*\\i,%s) -- ++(-0.12,-0.12);\n",
        (int)(width / step + 0.01), decimal(self, ground->a.x / CW_UNIT), decimal(self, step),
        decimal(self, -ground->a.y / CW_UNIT - 0.03));
}

static void append_elbow(Writer *self, const CwShape *shape, CwPoint corner)
{
    CwPoint elbow[3];

    if (!cw_shape_elbow(shape, elbow))
        return;
    g_string_append_printf(self->text, " {[rounded corners=%s]",
                           length(self, hypot(elbow[0].x - elbow[1].x, elbow[0].y - elbow[1].y)));
    append_point(self, " -- ++", (CwPoint){elbow[1].x - corner.x, elbow[1].y - corner.y});
    g_string_append_c(self->text, '}');
}

/* Lines of one style share a \draw. An edge that bends is drawn from its top, so that the bend
 * follows if that vertex is moved. */
static void append_line(Writer *self, const CwShape *shape, const CwShape *next)
{
    CwPoint bend[3];

    if (self->segments++ == 0)
        append_options(self, "draw", shape);
    if (cw_shape_curve(shape, bend)) {
        append_vertex(self, " ", shape->a);
        append_point(self, " .. controls +",
                     (CwPoint){bend[0].x - shape->a.x, bend[0].y - shape->a.y});
        append_point(self, " and +", (CwPoint){bend[1].x - shape->b.x, bend[1].y - shape->b.y});
        append_vertex(self, " .. ", shape->b);
    } else if (cw_shape_bend(shape, bend)) {
        append_vertex(self, " ", shape->b);
        g_string_append_printf(self->text, " {[rounded corners=%s] -- ++(0,%s)}",
                               length(self, bend[1].y - bend[2].y),
                               decimal(self, (shape->b.y - bend[1].y) / CW_UNIT));
        append_elbow(self, shape, bend[1]);
        append_vertex(self, " -- ", shape->a);
    } else {
        append_vertex(self, " ", shape->a);
        append_vertex(self, " -- ", shape->b);
    }
    end_segment(self, shape, next);
    if (shape->style == CW_STYLE_GROUND)
        append_hatching(self, shape);
}

static void append_dot(Writer *self, const CwShape *shape, const CwShape *next)
{
    if (self->segments++ == 0)
        append_options(self, "path", shape);
    append_vertex(self, " ", shape->a);
    g_string_append(self->text, " circle[]");
    end_segment(self, shape, next);
}

/* A user's label was measured in another font than TeX's, so it is held to the measured width. */
static void append_content(Writer *self, const CwShape *shape)
{
    g_autofree char *own = cw_tikz_is_label(shape) ? NULL : cw_tex_to_latex(shape->text);

    if (own)
        cw_latex_append_spelled(self->text, own);
    else
        cw_tikz_append_label(self->text, shape, decimal(self, 10 * shape->width / shape->size));
}

static void append_text(Writer *self, const CwShape *shape)
{
    static const char *const ANCHORS[][3] = {{"mid west", "mid", "mid east"},
                                             {"west", "center", "east"}};
    gboolean is_spot = shape->style == CW_STYLE_SPOT || shape->style == CW_STYLE_FILLED_SPOT;

    g_string_append(self->text, "  \\node[");
    if (is_spot)
        g_string_append_printf(self->text, "text=%s, scale=%s, ",
                               ink_name(self, (CwInk)shape->colour), font_scale(self, shape->size));
    g_string_append_printf(
        self->text, "%s, anchor=%s", cw_style_info(shape->style)->name,
        ANCHORS[is_spot || shape->style == CW_STYLE_NUMBER][lround(2 * shape->align)]);
    append_overrides(self, shape);
    append_point(self, "] at ", shape->a);
    g_string_append(self->text, " {");
    append_content(self, shape);
    g_string_append(self->text, "};\n");
}

static void append_delimiter(Writer *self, const CwShape *shape)
{
    double height = (shape->b.y - shape->a.y) * self->points;

    g_string_append_printf(self->text, "  \\node[%s]", ink_name(self, CW_INK_TEXT));
    append_point(self, " at ", cw_point_mix(shape->a, shape->b, 0.5));
    g_string_append_printf(
        self->text, " {\\nulldelimiterspace=0pt$\\left%s%s\\vcenter to %spt{}\\right.$};\n",
        strchr("{}", shape->text[0]) ? "\\" : "", shape->text, decimal(self, height));
}

static void append_shape(Writer *self, const CwShape *shape, const CwShape *next)
{
    switch (shape->kind) {
    case CW_SHAPE_LINE:
        append_line(self, shape, next);
        break;
    case CW_SHAPE_DOT:
        append_dot(self, shape, next);
        break;
    case CW_SHAPE_BOX:
        append_options(self, "fill", shape);
        g_string_append_printf(self->text, " [rounded corners=%s]", length(self, 8));
        append_point(self, " ", shape->a);
        append_point(self, " rectangle ", shape->b);
        g_string_append(self->text, ";\n");
        break;
    case CW_SHAPE_DELIMITER:
        append_delimiter(self, shape);
        break;
    case CW_SHAPE_DOMINO:
        append_domino(self, shape);
        break;
    case CW_SHAPE_TEXT:
        append_text(self, shape);
        break;
    }
}

static void append_styles(Writer *self, const CwScene *scene)
{
    const CwShape *examples[CW_N_STYLES] = {NULL};
    gboolean colours[CW_GREEN + 1] = {FALSE};

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        examples[shape->style] = shape;
        colours[shape->colour] |= cw_style_info(shape->style)->ink == CW_INK_OWN;
        if (shape->kind == CW_SHAPE_DOMINO) {
            self->has_dominoes = TRUE;
            self->spots[cw_count_pips(shape->domino.left)] = TRUE;
            self->spots[cw_count_pips(shape->domino.right)] = TRUE;
        }
    }
    CW_FOR_EACH_COLOUR (colour)
        if (colours[colour])
            define_colour(self, colour);
    for (CwStyle style = 0; style < CW_N_STYLES; style++)
        if (examples[style])
            define_style(self, examples[style]);
    if (examples[CW_STYLE_GROUND])
        g_string_append_printf(
            self->text, "  hatch/.style={%s, line width=%s},\n",
            ink_name(self, self->theme->monochrome ? CW_INK_MUTED : CW_INK_FAINT), length(self, 1));
    if (self->has_dominoes)
        define_dominoes(self);
}

/* A unit of weight is about 60 words of pdfTeX's memory. */
gboolean cw_tikz_check(const CwScene *scene, GError **error)
{
    gsize vertex = names_vertices(scene) ? 4 : 3;
    gsize weight = 0;

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        if (shape->kind == CW_SHAPE_DOMINO)
            weight +=
                13 + 2 * (cw_count_pips(shape->domino.left) + cw_count_pips(shape->domino.right));
        else if (shape->kind == CW_SHAPE_DOT)
            weight += vertex;
        else
            weight += shape->kind == CW_SHAPE_TEXT || shape->kind == CW_SHAPE_DELIMITER ? 5 : 4;
        weight += cw_shape_curve(shape, (CwPoint[2]){{0}}) ? 4 : 0;
        weight += shape->kind == CW_SHAPE_LINE && cw_shape_elbow(shape, (CwPoint[3]){{0}}) ? 4 : 0;
        if (shape->kind == CW_SHAPE_LINE && shape->style == CW_STYLE_GROUND)
            weight += 3 * (gsize)fmin((shape->b.x - shape->a.x) / 12, MAX_HATCHES);
    }
    return weight <= CW_MAX_TIKZ_WEIGHT ||
           cw_fail(error, CW_ERROR_LIMIT,
                   _("The figure has more pieces than TeX’s memory holds; export a PDF, "
                     "and include that"));
}

static void append_start(Writer *self, const CwSizedFigure *figure)
{
    const char *unit = decimal(self, figure->points * CW_UNIT / CW_POINTS_PER_CENTIMETRE);
    const char *width = decimal(self, cw_sized_figure_width(figure) / CW_POINTS_PER_CENTIMETRE);

    g_string_append_printf(
        self->text,
        "\\begin{tikzpicture}[x=%scm, y=%scm, line cap=round, line join=round,\n"
        "  /utils/exec={\\def\\cwwidth{%scm}}, %% change this width to rescale the whole picture\n"
        "  /utils/exec={\\pgfmathsetmacro\\cwscale{\\cwwidth/%scm}" SET_FONT "},\n"
        "  scale=\\cwscale, transform shape, font=\\cwfont, inner sep=0pt,\n",
        unit, unit, width, width);
    cw_tikz_define_labels(self->text, figure->scene);
    append_styles(self, figure->scene);
    g_string_append(self->text, "]\n");
}

static Writer start_writing(GString *text, const CwTheme *theme, double points)
{
    return (Writer){.text = text,
                    .theme = theme,
                    .points = points * TEX_POINTS,
                    .numbers = g_ptr_array_new_with_free_func(g_free),
                    .names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
}

static void stop_writing(Writer *self)
{
    g_ptr_array_unref(self->numbers);
    g_hash_table_unref(self->names);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, stop_writing)

static void append_shapes(Writer *self, const CwSizedFigure *figure)
{
    const CwScene *scene = figure->scene;

    /* The box is a little narrower on each side, to allow for what rounding adds. */
    append_point(self, "  \\useasboundingbox ", (CwPoint){figure->box.left + 1, figure->box.top});
    append_point(self, " rectangle ", (CwPoint){figure->box.right - 1, figure->box.bottom});
    g_string_append(self->text, ";\n");
    if (names_vertices(scene))
        name_vertices(self, scene);
    for (guint i = 0; i < scene->shapes->len; i++) {
        append_shape(self, cw_scene_shape(scene, i),
                     i + 1 < scene->shapes->len ? cw_scene_shape(scene, i + 1) : NULL);
        g_ptr_array_set_size(self->numbers, 0);
    }
}

static void define_inks(GString *text, const char *indent, const gboolean *inks,
                        const CwTheme *theme)
{
    for (CwInk ink = CW_INK_BLUE; ink < CW_N_INKS; ink++)
        if (inks[ink])
            g_string_append_printf(text, "%s\\definecolor{%s}{HTML}{%06X}\n", indent,
                                   name_of_ink(ink), cw_theme_rgb(theme, ink));
}

void cw_tikz_append(GString *text, const CwSizedFigure *figure, const CwTheme *theme,
                    const char *comments)
{
    g_autoptr(GString) body = g_string_new(NULL);
    g_auto(Writer) self = start_writing(text, theme, figure->points);

    append_start(&self, figure);
    self.text = body;
    append_shapes(&self, figure);
    define_inks(text, "  ", self.inks, theme);
    g_string_append_printf(text, "%s%s\\end{tikzpicture}", body->str, comments);
}

CwTikzStyles *cw_tikz_styles_new(const CwTheme *theme)
{
    CwTikzStyles self = {.theme = *theme, .text = g_string_new("\n")};

    return g_memdup2(&self, sizeof self);
}

void cw_tikz_styles_free(CwTikzStyles *self)
{
    g_string_free(self->text, TRUE);
    g_free(self);
}

/* Of some definitions, adds to the shared ones those whose name is new, and to `own` those that
 * differ from the shared one of their name. */
static void share_styles(CwTikzStyles *self, const char *definitions, GString *own)
{
    g_auto(GStrv) starts = g_strsplit(definitions, "},\n", 0);

    for (char **start = starts; *start && **start; start++) {
        g_autofree char *name = g_strdup_printf("\n%.*s/", (int)strcspn(*start, "/"), *start);
        g_autofree char *whole = g_strconcat("\n", *start, "},\n", NULL);

        if (!strstr(self->text->str, whole))
            g_string_append(strstr(self->text->str, name) ? own : self->text, whole + 1);
    }
}

/* The styles are those of a picture with edges of 1 cm, which its option `figure` then scales. */
void cw_tikz_append_sharing(GString *text, const CwSizedFigure *figure, CwTikzStyles *styles)
{
    g_autoptr(GString) definitions = g_string_new(NULL);
    g_autoptr(GString) own = g_string_new(NULL);
    g_auto(Writer) self =
        start_writing(definitions, &styles->theme, CW_POINTS_PER_CENTIMETRE / CW_UNIT);

    append_styles(&self, figure->scene);
    cw_tikz_define_labels(own, figure->scene);
    share_styles(styles, definitions->str, own);
    g_string_append_printf(
        text, "\\begin{tikzpicture}[figure=%s%s%s]\n",
        decimal(&self, floor(100 * figure->points * CW_UNIT / CW_POINTS_PER_CENTIMETRE) / 100),
        own->len > 0 ? ",\n" : "", own->str);
    self.text = text;
    append_shapes(&self, figure);
    g_string_append(text, "\\end{tikzpicture}");
    for (CwInk ink = 0; ink < CW_N_INKS; ink++)
        styles->inks[ink] |= self.inks[ink];
}

void cw_tikz_append_styles(GString *text, const CwTikzStyles *styles)
{
    define_inks(text, "", styles->inks, &styles->theme);
    g_string_append_printf(
        text,
        "%% [figure=0.8] gives a picture edges of 0.8 cm, and these styles.\n"
        "\\tikzset{figure/.style={\n"
        "  /utils/exec={\\def\\cwscale{#1}" SET_FONT "},\n"
        "  scale=#1, transform shape, line cap=round, line join=round, font=\\cwfont, "
        "inner sep=0pt,%s}}\n",
        styles->text->str);
}
