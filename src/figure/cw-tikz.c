#include "cw-tikz.h"

#include "cw-tex.h"
#include <math.h>

#define POINTS_PER_CENTIMETRE 28.4528

typedef struct {
    GString *text;
    const CwTheme *theme;
    double points; /* of TeX, for one scene unit */
    gboolean styles[CW_N_STYLES], inks[CW_N_INKS], has_dominoes;
    GPtrArray *numbers; /* kept until the end, so that they can be printf arguments */
} Writer;

static const char *const COLOURS[] = {NULL, "blue", "red", "green"};

/* With a point whatever the locale, and no needless zeros. */
static const char *decimal(Writer *self, double value)
{
    char *text = g_malloc(G_ASCII_DTOSTR_BUF_SIZE);

    g_ptr_array_add(self->numbers, text);
    return g_ascii_formatd(text, G_ASCII_DTOSTR_BUF_SIZE, "%.10g",
                           round(value * 1000) / 1000 + 0.0);
}

static const char *length(Writer *self, double size)
{
    return decimal(self, round(size * self->points * 100) / 100);
}

static void append_point(Writer *self, const char *before, CwPoint point)
{
    g_string_append_printf(self->text, "%s(%s,%s)", before, decimal(self, point.x / CW_UNIT),
                           decimal(self, -point.y / CW_UNIT));
}

static const char *ink_name(Writer *self, CwInk ink)
{
    static const char *const NAMES[CW_N_INKS] = {NULL,    "cwblue", "cwred",  "cwgreen", "cwpaper",
                                                 "cwink", "cwgrey", "cwpale", "cwodd",   "cweven",
                                                 "cwlit", "cwhalo", "cwmark", "cwface"};

    self->inks[ink] = TRUE;
    return NAMES[ink];
}

static void define_style(Writer *self, CwStyle style)
{
    const CwStyleInfo *info = cw_style_info(style);
    GString *text = self->text;

    g_string_append_printf(text, "  %s/.style={", info->name);
    if (style >= CW_STYLE_NUMBER)
        g_string_append_printf(text, "text=%s, inner sep=0pt, scale=%s", ink_name(self, info->ink),
                               decimal(self, round(info->size * self->points * 11) / 100));
    else if (style == CW_STYLE_PLAYABLE && self->theme->patterns)
        g_string_append_printf(text, "face/.style={fill=%s}, ink/.style={}",
                               ink_name(self, CW_INK_FACE));
    else if (style >= CW_STYLE_BLOCKED)
        g_string_append(text, style == CW_STYLE_PLAYABLE
                                  ? "face/.style={fill}, ink/.style={white}"
                                  : "face/.style={fill=white}, ink/.style={}");
    else if (style >= CW_STYLE_VERTEX)
        g_string_append_printf(text, "draw=%s, fill=white, line width=%spt, radius=%spt",
                               ink_name(self, info->ink), length(self, info->size * 0.32),
                               length(self, info->size));
    else if (info->ink != CW_INK_OWN)
        g_string_append_printf(text, "%s, line width=%spt", ink_name(self, info->ink),
                               length(self, info->size));
    else
        g_string_append_printf(text, "line width=%spt", length(self, info->size));
    g_string_append(text, "},\n");
}

static void define_colour(Writer *self, CwColour colour)
{
    g_string_append_printf(self->text, "  %s piece/.style={%s", COLOURS[colour],
                           ink_name(self, (CwInk)colour));
    if (self->theme->patterns && colour == CW_RED)
        g_string_append(self->text, ", postaction={draw=white, line width=0.55\\pgflinewidth}");
    if (self->theme->patterns && colour == CW_GREEN)
        g_string_append_printf(self->text, ", line cap=butt, dash pattern=on %spt off %spt",
                               length(self, 5.5), length(self, 3.5));
    g_string_append(self->text, "},\n");
}

/* \domino{playable}{blue}{(0,0)}{1}{2}, known only inside the picture. */
static void define_domino(Writer *self)
{
    GString *text = self->text;

    g_string_append(text, "  \\def\\pips#1{\\foreach \\p in {#1} \\fill[ink] \\p "
                          "circle[radius=0.057];}\n  \\def\\spot#1{\\ifcase#1");
    for (guint spot = 1; spot <= CW_MAX_PIPS; spot++) {
        g_string_append(text, "\n    \\or\\pips{");
        for (guint i = 0; i < spot; i++) {
            int x = 0;
            int y = 0;

            cw_pip_position(spot, i, &x, &y);
            append_point(self, i ? "," : "", (CwPoint){x * 10.2, y * 10.2});
        }
        g_string_append_c(text, '}');
    }
    g_string_append_printf(
        text,
        "\n    \\else\\node[ink, scale=%s] {\\ifnum#1>999 \\tiny\\fi\\bfseries #1};\\fi}\n"
        "  \\def\\domino#1#2#3#4#5{\\begin{scope}[#1, shift={#3}, cw#2]\n"
        "    \\draw[line width=%spt, #2 piece, face, rounded corners=%spt] (-0.68,-0.33) rectangle "
        "(0.68,0.33);\n"
        "    \\draw[ink] (0,-0.23) -- (0,0.23);\n"
        "    \\begin{scope}[shift={(-0.34,0)}] \\spot{#4} \\end{scope}\n"
        "    \\begin{scope}[shift={(0.34,0)}] \\spot{#5} \\end{scope}\n"
        "  \\end{scope}}\n",
        decimal(self, round(self->points * 160) / 100), length(self, self->theme->patterns ? 3 : 2),
        length(self, 6));
}

static void append_options(Writer *self, const char *command, const CwShape *shape)
{
    const CwStyleInfo *info = cw_style_info(shape->style);

    g_string_append_printf(self->text, "  \\%s[%s", command, info->name);
    if (info->ink == CW_INK_OWN)
        g_string_append_printf(self->text, ", %s piece", COLOURS[shape->colour]);
    g_string_append_c(self->text, ']');
}

static gboolean is_alike(const CwShape *a, const CwShape *b)
{
    return b && a->kind == b->kind && a->style == b->style && a->colour == b->colour;
}

/* Lines of one style share a \draw, and those that join make one path. */
static void append_line(Writer *self, const CwShape *shape, const CwShape *previous,
                        const CwShape *next)
{
    if (!is_alike(shape, previous))
        append_options(self, "draw", shape);
    if (!is_alike(shape, previous) ||
        hypot(previous->b.x - shape->a.x, previous->b.y - shape->a.y) > 0.01)
        append_point(self, " ", shape->a);
    append_point(self, " -- ", shape->b);
    g_string_append(self->text, is_alike(shape, next) ? "" : ";\n");
    if (shape->style == CW_STYLE_GROUND)
        g_string_append_printf(
            self->text,
            "  \\foreach \\i in {1,...,%d} \\draw[hatch] (%s+0.2*\\i,%s) -- ++(-0.12,-0.12);\n",
            (int)((shape->b.x - shape->a.x) / CW_UNIT * 5 + 0.01),
            decimal(self, shape->a.x / CW_UNIT), decimal(self, -shape->a.y / CW_UNIT - 0.03));
}

static void append_dot(Writer *self, const CwShape *shape, const CwShape *previous,
                       const CwShape *next)
{
    append_point(self, is_alike(shape, previous) ? ", " : "  \\foreach \\p in {", shape->a);
    if (!is_alike(shape, next))
        g_string_append_printf(self->text, "}\n    \\path[%s] \\p circle;\n",
                               cw_style_info(shape->style)->name);
}

static void append_text(Writer *self, const CwShape *shape)
{
    g_autofree char *latex = cw_tex_to_latex(shape->text);
    const char *anchor = shape->align < 0.25 ? "mid west" : "mid east";

    g_string_append_printf(self->text, "  \\node[%s, anchor=%s]", cw_style_info(shape->style)->name,
                           fabs(shape->align - 0.5) < 0.25 ? "mid" : anchor);
    append_point(self, " at ", shape->a);
    g_string_append_printf(self->text, " {%s};\n", latex);
}

static void append_delimiter(Writer *self, const CwShape *shape)
{
    const char *half = length(self, (shape->b.y - shape->a.y) / 2);

    g_string_append_printf(self->text, "  \\node[%s, inner sep=0pt]", ink_name(self, CW_INK_TEXT));
    append_point(self, " at ", cw_point_mix(shape->a, shape->b, 0.5));
    g_string_append_printf(
        self->text, " {\\nulldelimiterspace=0pt$\\left%s%s\\rule[-%spt]{0pt}{%spt}\\right.$};\n",
        strchr("{}", shape->text[0]) ? "\\" : "", shape->text, half,
        length(self, shape->b.y - shape->a.y));
}

static void append_shape(Writer *self, const CwShape *shape, const CwShape *previous,
                         const CwShape *next)
{
    switch (shape->kind) {
    case CW_SHAPE_LINE:
        append_line(self, shape, previous, next);
        break;
    case CW_SHAPE_DOT:
        append_dot(self, shape, previous, next);
        break;
    case CW_SHAPE_BOX:
        append_options(self, "fill", shape);
        append_point(self, " [rounded corners] ", shape->a);
        append_point(self, " rectangle ", shape->b);
        g_string_append(self->text, ";\n");
        break;
    case CW_SHAPE_BRACKET:
        append_options(self, "draw", shape);
        append_point(self, " ", (CwPoint){shape->a.x, shape->a.y - 6});
        append_point(self, " -- ++(0,-0.1) -| ", (CwPoint){shape->b.x, shape->b.y - 6});
        g_string_append(self->text, ";\n");
        break;
    case CW_SHAPE_DELIMITER:
        append_delimiter(self, shape);
        break;
    case CW_SHAPE_DOMINO:
        g_string_append_printf(self->text, "  \\domino{%s}{%s}", cw_style_info(shape->style)->name,
                               COLOURS[shape->colour]);
        append_point(self, "{", cw_point_mix(shape->a, shape->b, 0.5));
        g_string_append_printf(self->text, "}{%u}{%u}\n", shape->domino.left, shape->domino.right);
        break;
    case CW_SHAPE_TEXT:
        append_text(self, shape);
        break;
    }
}

static void append_styles(Writer *self, const CwScene *scene)
{
    gboolean colours[CW_GREEN + 1] = {FALSE};

    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        self->styles[shape->style] = TRUE;
        self->has_dominoes |= shape->kind == CW_SHAPE_DOMINO;
        colours[shape->colour] |= cw_style_info(shape->style)->ink == CW_INK_OWN;
    }
    for (CwColour colour = CW_BLUE; colour <= CW_GREEN; colour++)
        if (colours[colour])
            define_colour(self, colour);
    for (CwStyle style = 0; style < CW_N_STYLES; style++)
        if (self->styles[style])
            define_style(self, style);
    if (self->styles[CW_STYLE_GROUND])
        g_string_append_printf(
            self->text, "  hatch/.style={%s, line width=%spt},\n",
            ink_name(self, self->theme->monochrome ? CW_INK_MUTED : CW_INK_FAINT), length(self, 1));
}

void cw_tikz_append(GString *text, const CwScene *scene, const CwTheme *theme, double scale,
                    const char *comments)
{
    g_autoptr(GString) body = g_string_new(NULL);
    g_autoptr(GPtrArray) numbers = g_ptr_array_new_with_free_func(g_free);
    double unit = CW_TIKZ_CENTIMETRES * scale;
    Writer self = {.text = text,
                   .theme = theme,
                   .points = unit * POINTS_PER_CENTIMETRE / CW_UNIT,
                   .numbers = numbers};
    guint count = scene->shapes->len;

    g_string_append_printf(
        text, "\\begin{tikzpicture}[x=%scm, y=%scm, line cap=round, line join=round,\n",
        decimal(&self, unit), decimal(&self, unit));
    append_styles(&self, scene);
    g_string_append(text, "]\n");

    self.text = body;
    if (self.has_dominoes)
        define_domino(&self);
    for (guint i = 0; i < count; i++) {
        append_shape(&self, cw_scene_shape(scene, i), i > 0 ? cw_scene_shape(scene, i - 1) : NULL,
                     i + 1 < count ? cw_scene_shape(scene, i + 1) : NULL);
        g_ptr_array_set_size(numbers, 0);
    }
    for (CwInk ink = CW_INK_BLUE; ink < CW_N_INKS; ink++)
        if (self.inks[ink])
            g_string_append_printf(text, "  \\definecolor{%s}{HTML}{%06X}\n", ink_name(&self, ink),
                                   cw_theme_rgb(theme, ink));
    g_string_append_printf(text, "%s%s\\end{tikzpicture}", body->str, comments);
}
