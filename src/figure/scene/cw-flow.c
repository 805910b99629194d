#include "cw-flow.h"

#include "cw-tex.h"
#include <math.h>
#include <string.h>

#define LINE_GAP 18.0

/* The room that a line of prose has, in units of the font size */
#define PROSE_ABOVE_AXIS 0.8
#define PROSE_BELOW_AXIS 0.5
#define AUTHORED_LEADING 0.1 /* more, for the fractions that reach between its lines */

/* Items that have been put side by side, from x = 0 on. */
typedef struct {
    CwScene *scene;
    CwRect box;
} Run;

struct CwFlow {
    CwScene *scene;
    CwPainter *ruler;
    double width, y;
    Run line;
    Run word; /* the items that must stay together */
    double word_gap;
};

/* Items move by tenths of an edge, which keeps the coordinates in TikZ round. */
static double snap(double length)
{
    return ceil(length / (CW_UNIT / 10) - 0.001) * (CW_UNIT / 10);
}

static gboolean is_empty(const Run *run)
{
    return run->scene->shapes->len == 0;
}

static gboolean has_room(const CwFlow *self, const Run *run, CwRect box, double gap)
{
    return is_empty(run) ||
           snap(run->box.right + gap - box.left) + box.right - run->box.left <= self->width;
}

static void append(Run *run, CwScene *item, CwRect box, double gap)
{
    gboolean first = is_empty(run);
    double shift = first ? 0 : snap(run->box.right + gap - box.left);

    box = (CwRect){box.left + shift, box.top, box.right + shift, box.bottom};
    run->box = first ? box : cw_rect_union(run->box, box);
    cw_scene_merge(run->scene, item, (CwPoint){shift, 0});
}

static void end_line(CwFlow *self, double gap)
{
    CwRect box = self->line.box;
    /* Rounding must not take a line past the width. */
    double centre = (box.left + box.right) / 2;
    CwPoint shift = {box.right - box.left + CW_UNIT / 5 < self->width ? -snap(centre) : -centre,
                     snap(self->y - box.top)};

    if (is_empty(&self->line))
        return;
    cw_scene_merge(self->scene, self->line.scene, shift);
    self->y = box.bottom + shift.y + gap;
}

static void end_word(CwFlow *self)
{
    if (is_empty(&self->word))
        return;
    if (!has_room(self, &self->line, self->word.box, self->word_gap))
        end_line(self, LINE_GAP);
    append(&self->line, self->word.scene, self->word.box, self->word_gap);
}

CwFlow *cw_flow_new(CwScene *scene, CwPainter *ruler, double width)
{
    CwFlow flow = {.scene = scene,
                   .ruler = ruler,
                   .width = width,
                   .y = 0,
                   .line = {.scene = cw_scene_new()},
                   .word = {.scene = cw_scene_new()},
                   .word_gap = 0};

    return g_memdup2(&flow, sizeof flow);
}

void cw_flow_free(CwFlow *self)
{
    cw_flow_break(self, 0);
    cw_scene_free(self->line.scene);
    cw_scene_free(self->word.scene);
    g_free(self);
}

void cw_flow_add(CwFlow *self, CwScene *item, double gap)
{
    g_return_if_fail(self != NULL);

    end_word(self);
    cw_flow_attach(self, item, gap);
}

void cw_flow_attach(CwFlow *self, CwScene *item, double gap)
{
    g_return_if_fail(self != NULL);

    CwRect box = cw_painter_measure(self->ruler, item);

    if (!has_room(self, &self->word, box, gap))
        end_word(self);
    if (is_empty(&self->word))
        self->word_gap = gap;
    append(&self->word, item, box, gap);
}

void cw_flow_break(CwFlow *self, double gap)
{
    g_return_if_fail(self != NULL);

    end_word(self);
    end_line(self, gap);
}

double cw_flow_skip(CwFlow *self, double gap)
{
    self->y += gap;
    return self->y;
}

/* Whether the bar before a space has nothing on one side, as in { | 0} and {0 | }. */
static gboolean has_empty_side(const char *start, const char *space)
{
    return g_str_has_prefix(space, " \\}") ||
           (space - start >= 7 && g_str_has_prefix(space - 7, "\\{ \\mid"));
}

/* The next space at which a line may break, or the end of the text. Updates *in_formula to say
 * whether that place is inside a formula. A nested ordinal sum of groups breaks after a colon. */
static const char *find_break(const char *at, gboolean *in_formula)
{
    for (const char *start = at; *at; at++) {
        *in_formula ^= *at == '$';
        if (*at == ' ' && at > start &&
            (!*in_formula || at[-1] == ',' || (at[-1] == ':' && g_str_has_prefix(at, " ({")) ||
             (at - start >= 4 && strncmp(at - 4, "\\mid", 4) == 0 && !has_empty_side(start, at))))
            break;
    }
    return at;
}

static char *cut_line(const char *start, const char *end, gboolean opens, gboolean closes)
{
    return g_strdup_printf("%s%.*s%s", opens ? "$" : "", (int)(end - start), start,
                           closes ? "$" : "");
}

/* A new array of new strings: the lines of a text, each with its own dollars. */
static GPtrArray *break_lines(const CwFlow *self, CwStyle style, const char *text, double width)
{
    if (cw_tex_is_authored(text))
        return cw_painter_wrap(self->ruler, style, text, width / self->scene->text_scale);

    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    gboolean opens = FALSE;

    while (*text) {
        gboolean closes = opens;
        const char *end = find_break(text, &closes);

        while (*end) {
            gboolean in_formula = closes;
            const char *next = find_break(end + 1, &in_formula);
            g_autofree char *longer = cut_line(text, next, opens, in_formula);

            if (cw_painter_text_width(self->ruler, style, longer) * self->scene->text_scale > width)
                break;
            end = next;
            closes = in_formula;
        }
        g_ptr_array_add(lines, cut_line(text, end, opens, closes));
        text = *end ? end + 1 : end;
        opens = closes;
    }
    return lines;
}

static void add_line(const CwFlow *self, CwScene *item, CwStyle style, double x, double align,
                     const char *text)
{
    cw_scene_add_text(item, style, (CwPoint){x, 0}, align, "%s", text)->width =
        cw_painter_text_width(self->ruler, style, text) * item->text_scale;
}

void cw_flow_add_text(CwFlow *self, CwStyle style, const char *text)
{
    g_return_if_fail(self != NULL);

    g_autoptr(GPtrArray) lines = break_lines(self, style, text, self->width);

    cw_flow_break(self, LINE_GAP);
    for (guint i = 0; i < lines->len; i++) {
        g_autoptr(CwScene) item = cw_scene_new_like(self->scene);

        add_line(self, item, style, 0, 0.5, lines->pdata[i]);
        cw_flow_add(self, item, 0);
        cw_flow_break(self, 2);
    }
}

void cw_flow_add_prose(CwFlow *self, CwStyle style, const char *text, CwIndent indent)
{
    g_return_if_fail(self != NULL);

    double size = cw_style_info(style)->size * self->scene->text_scale;
    double right = MIN(self->width, CW_PROSE_MEASURE * size) / 2;
    double left = indent.depth * CW_PROSE_INDENT * size - right;
    double below = (PROSE_BELOW_AXIS + (cw_tex_is_authored(text) ? AUTHORED_LEADING : 0)) * size;
    g_autoptr(GPtrArray) lines = break_lines(self, style, text, right - left);

    cw_flow_break(self, LINE_GAP);
    for (guint i = 0; i < lines->len; i++) {
        g_autoptr(CwScene) item = cw_scene_new_like(self->scene);

        if (i == 0 && indent.marker)
            add_line(self, item, style, left - CW_MARKER_GAP * size, 1, indent.marker);
        add_line(self, item, style, indent.is_centred ? (left + right) / 2 : left,
                 indent.is_centred ? 0.5 : 0, lines->pdata[i]);

        /* The lines are evenly spaced, except where one is too tall for that. */
        CwRect box = cw_painter_measure(self->ruler, item);
        double axis = self->y + MAX(-box.top, PROSE_ABOVE_AXIS * size);
        cw_scene_merge(self->scene, item, (CwPoint){0, axis});
        self->y = axis + MAX(box.bottom, below);
    }
}
