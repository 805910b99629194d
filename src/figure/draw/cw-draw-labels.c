/* The text around the trees: the captions of a sum, and notes. */
#include "cw-draw.h"

#include "cw-tex.h"
#include <math.h>

#define NOTE_LINE_HEIGHT 26.0 /* at a text_scale of 1 */

static CwShape *add_label(CwScene *scene, const CwDrawContext *context, CwStyle style, CwPoint at,
                          double align, const char *text)
{
    CwShape *shape = cw_scene_add_text(scene, style, at, align, "%s", text);

    shape->width = cw_context_width(context, scene, style, text);
    return shape;
}

/* Half the way to the nearer neighbour, on either side. */
static double room_under(const CwLayout *layout, guint c)
{
    double x = layout->points[c][0].x;

    return fmin(c > 0 ? x - layout->points[c - 1][0].x : G_MAXDOUBLE,
                c + 1 < layout->position->count ? layout->points[c + 1][0].x - x : G_MAXDOUBLE);
}

/* A name with its value or, where that has no room, the value or else the name. */
static void draw_names(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    double scale = scene->text_scale;

    for (guint c = 0; c < layout->position->count; c++) {
        CwPoint at = {layout->points[c][0].x, 14 + 16 * scale};
        CwStyle style = c == context->current ? CW_STYLE_LIT_LABEL : CW_STYLE_LABEL;
        double room = room_under(layout, c) - 8 * scale;

        if (room < 20 * scale ||
            (context->view && !cw_rect_meets(*context->view, cw_rect_around(at, at, 2 * CW_UNIT))))
            continue;
        const char *value = cw_context_value(context, cw_position_whole(layout->position, c));
        g_autofree char *name = g_strdup_printf("$G_{%u}$", c + 1);
        g_autofree char *full = value ? g_strdup_printf("$G_{%u} = %s$", c + 1, value) : NULL;
        g_autofree char *alone = value ? g_strconcat("$", value, "$", NULL) : NULL;
        const char *texts[] = {full, alone, name};

        for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
            if (texts[i] &&
                cw_context_width(context, scene, CW_STYLE_LIT_LABEL, texts[i]) <= room) {
                add_label(scene, context, style, at, 0.5, texts[i])->target =
                    (CwTarget){.kind = CW_TARGET_COMPONENT, .place = {c, 0}};
                break;
            }
    }
}

guint cw_count_captions(const CwPosition *position)
{
    gboolean has_label = FALSE;

    for (guint c = 0; c < position->count && !has_label; c++)
        has_label = cw_position_label(position, c) != NULL;
    return (position->count > 1 ? 1U : 0U) + (has_label ? 1U : 0U);
}

/* A label that would run into the one before goes a line lower. */
void cw_draw_captions(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    double scale = scene->text_scale;
    double right = -G_MAXDOUBLE;
    guint line = 0;

    if (layout->position->count > 1)
        draw_names(scene, layout, context);
    for (guint c = 0; c < layout->position->count; c++) {
        g_autofree char *text = cw_position_label(layout->position, c)
                                    ? cw_tex_quote(cw_position_label(layout->position, c))
                                    : NULL;
        double half =
            text ? cw_context_width(context, scene, CW_STYLE_TITLE, text) / 2 + 4 * scale : 0;
        double x = layout->points[c][0].x;

        if (!text)
            continue;
        line = x - half < right ? line + 1 : 0;
        right = fmax(right, x + half);
        add_label(scene, context, CW_STYLE_TITLE,
                  (CwPoint){x, 14 + scale * ((layout->position->count > 1 ? 44 : 14) + 20 * line)},
                  0.5, text);
    }
}

static gboolean is_covered(const CwShape *shape, CwRect box)
{
    CwPoint path[CW_MAX_PATH_POINTS];

    if (shape->kind == CW_SHAPE_TEXT)
        return cw_rect_meets(box, cw_shape_text_box(shape));
    if (shape->kind == CW_SHAPE_DOT)
        return cw_rect_meets(
            box, cw_rect_around(shape->a, shape->a, cw_style_info(shape->style)->size / 2));
    if (!cw_rect_meets(box, cw_rect_around(shape->a, shape->b,
                                           2 * (fabs(shape->bulge.x) + fabs(shape->bulge.y)))))
        return FALSE;
    for (guint i = cw_shape_flatten(shape, path); i-- > 1;)
        if (cw_rect_clip_line(box, &(CwPoint){path[i - 1].x, path[i - 1].y}, &path[i]))
            return TRUE;
    return FALSE;
}

static guint count_covered(const CwScene *scene, CwRect box)
{
    guint count = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        count += is_covered(cw_scene_shape(scene, i), box) ? 1 : 0;
    return count;
}

gboolean cw_scene_covers(const CwScene *scene, CwRect box)
{
    return count_covered(scene, box) > 0;
}

void cw_draw_note(CwScene *scene, const CwScene *under, const CwDrawContext *context, CwPoint near,
                  const char *text)
{
    static const CwPoint WAYS[] = {{1, 0}, {-1, 0}, {0, -1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
    double scale = scene->text_scale;
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    double spread = NOTE_LINE_HEIGHT * scale * (g_strv_length(lines) - 1.0) / 2;
    CwPoint half = {0, 20 * scale + spread};
    CwPoint best = near;
    guint least = G_MAXUINT;

    for (char **line = lines; *line; line++)
        half.x =
            fmax(half.x, cw_context_width(context, scene, CW_STYLE_NOTE, *line) / 2 + 8 * scale);
    for (guint i = 0; i < 6 * G_N_ELEMENTS(WAYS) && least > 0; i++) {
        CwPoint way = WAYS[i % G_N_ELEMENTS(WAYS)];
        guint ring = i / (guint)G_N_ELEMENTS(WAYS);
        double gap = 20 + ring * ring * 14 * scale;
        CwPoint at = {near.x + way.x * (half.x + gap), near.y + way.y * (half.y + gap)};

        if (context->view) {
            at.x = fmax(fmin(at.x, context->view->right - half.x), context->view->left + half.x);
            at.y = fmax(fmin(at.y, context->view->bottom - half.y), context->view->top + half.y);
        }
        CwRect box = {at.x - half.x, at.y - half.y, at.x + half.x, at.y + half.y};
        guint cost = cw_rect_meets(box, cw_rect_around(near, near, 8))
                         ? G_MAXUINT - 1
                         : count_covered(under, box) + count_covered(scene, box);
        if (cost < least) {
            least = cost;
            best = at;
        }
    }
    for (guint i = 0; lines[i]; i++)
        add_label(scene, context, CW_STYLE_NOTE,
                  (CwPoint){best.x, best.y - spread + i * NOTE_LINE_HEIGHT * scale}, 0.5, lines[i])
            ->backed = TRUE;
}

char *cw_flatten_fractions(const char *text)
{
    GString *flat = g_string_new(text);

    for (char *at = NULL; (at = strstr(flat->str, "\\frac{"));) {
        gssize start = at - flat->str;

        g_string_insert_c(flat, start + (gssize)strcspn(at, "}") + 1, '/');
        g_string_erase(flat, start, strlen("\\frac"));
    }
    return g_string_free(flat, FALSE);
}
