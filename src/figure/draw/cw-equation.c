#include "cw-equation.h"

#include "cw-flow.h"
#include <glib/gi18n.h>
#include <math.h>

/* Where lines wrap when no width is given. */
#define NATURAL_WIDTH (CW_DOMINOES_PER_LINE * CW_DOMINO_PITCH + CW_UNIT)

#define SMALL_UNIT (CW_UNIT / 2)
#define NUMBERED_UNIT                                                                              \
    (0.8 * CW_UNIT)            /* of a small graph, whose numbers need room in its cycles          \
                                */
#define LEAST_PITCH 14.0       /* at which two vertices of full size still have a gap */
#define LEAST_SMALL_UNIT 13.0  /* under which a small picture has no vertices */
#define MAX_SMALL_DOMINOES 48U /* in a small picture, where its height is limited */
#define GROUND_STEP 12.0       /* that of the hatching, so that the grounds of a line join up */
#define MAX_BRACKET (4 * SMALL_UNIT) /* a taller one would make every line as tall */

/* The longest form, in ASCII characters, that a legend writes out. */
#define LEGEND_BRIEF 100

typedef struct {
    CwScene *scene;
    double gap;        /* from the term before it */
    double height;     /* of a picture, for the brackets around it */
    gboolean attaches; /* no line may break just before it */
} Term;

struct CwEquation {
    CwPainter *ruler;
    CwScene *scene;
    CwFlow *flow;
    double width;      /* of a line */
    double height;     /* of a small picture at most, or 0 */
    gboolean squeezes; /* pictures must keep to that width too */
    gboolean crowded;
    GArray *terms;     /* since the last break; they wait for the height of their brackets */
    gboolean is_bound; /* the last term is an operator, which stays with the next */
    gboolean has_bracket;
    double bracket_height;
};

CwEquation *cw_equation_new(CwPainter *ruler, CwFrame frame)
{
    CwEquation self = {ruler,
                       cw_scene_new(),
                       NULL,
                       frame.width > 0 ? frame.width : NATURAL_WIDTH,
                       frame.height,
                       frame.width > 0,
                       .terms = g_array_new(FALSE, FALSE, sizeof(Term))};

    self.scene->text_scale = frame.text_scale;
    self.flow = cw_flow_new(self.scene, ruler, self.width);
    return g_memdup2(&self, sizeof self);
}

static void add_term(CwEquation *self, Term term)
{
    term.attaches = term.attaches || self->is_bound;
    self->is_bound = FALSE;
    if (self->has_bracket)
        self->bracket_height = fmax(self->bracket_height, term.height);
    g_array_append_val(self->terms, term);
}

void cw_equation_break(CwEquation *self, double gap)
{
    for (guint i = 0; i < self->terms->len; i++) {
        Term term = g_array_index(self->terms, Term, i);

        if (cw_scene_shape(term.scene, 0)->kind == CW_SHAPE_DELIMITER)
            cw_scene_shape(term.scene, 0)->a.y -=
                CLAMP(self->bracket_height, SMALL_UNIT, MAX_BRACKET);
        (term.attaches ? cw_flow_attach : cw_flow_add)(self->flow, term.scene, term.gap);
        cw_scene_free(term.scene);
    }
    g_array_set_size(self->terms, 0);
    self->has_bracket = self->is_bound = FALSE;
    self->bracket_height = 0;
    cw_flow_break(self->flow, gap);
}

void cw_equation_add_gap(CwEquation *self, double gap)
{
    cw_equation_break(self, 0);
    cw_flow_skip(self->flow, gap);
}

void cw_equation_add_text(CwEquation *self, CwStyle style, const char *text)
{
    cw_equation_break(self, 12);
    cw_flow_add_text(self->flow, style, text);
}

/* A line may start with a relation, but not with a comma or a closing bracket. */
void cw_equation_add_word(CwEquation *self, const char *text)
{
    CwScene *item = cw_scene_new_like(self->scene);

    cw_scene_add_text(item, self->squeezes ? CW_STYLE_LABEL : CW_STYLE_VALUE,
                      (CwPoint){0, -SMALL_UNIT / 2}, 0, "%s", text);
    add_term(self, (Term){item, 7});
}

void cw_equation_add_symbol(CwEquation *self, const char *symbol)
{
    CwScene *item = cw_scene_new_like(self->scene);
    gboolean closes = strchr("),}", symbol[0]) != NULL;

    if (strchr("(){|}", symbol[0])) {
        cw_scene_add(item, CW_SHAPE_DELIMITER, CW_STYLE_GROUND, (CwPoint){0, -12}, (CwPoint){0, 12})
            ->text = g_strdup(symbol);
        self->has_bracket = TRUE;
    } else {
        cw_scene_add_text(item, self->squeezes ? CW_STYLE_LABEL : CW_STYLE_VALUE,
                          (CwPoint){0, symbol[0] == ',' ? -6 : -SMALL_UNIT / 2}, 0, "$%s$", symbol);
    }
    add_term(self, (Term){item, symbol[0] == ')' || symbol[0] == ',' ? 0 : 6, 0, closes});
    self->is_bound = !closes;
}

static void add_captions(CwScene *scene, const CwPicture *picture, CwPoint top)
{
    for (gsize i = 0; i < G_N_ELEMENTS(picture->captions); i++) {
        CwCaption caption = picture->captions[i];

        if (!caption.text)
            continue;

        double size = cw_style_info(caption.style)->size * scene->text_scale;
        double half = size * (strstr(caption.text, "\\frac") ? 1.1 : 0.7);

        /* The second caption is a value, and is level with those beside it that are fractions. */
        top.y += i == 1 && caption.style == CW_STYLE_LABEL ? 1.1 * size : half;
        cw_scene_add_text(scene, caption.style, top, 0.5, "%s", caption.text)->ink = caption.ink;
        top.y += half;
    }
}

static CwLayout *lay_out(const CwPicture *picture, double unit, double pitch)
{
    g_autoptr(CwLayout) whole =
        picture->before ? cw_layout_new(picture->before, unit, pitch) : NULL;

    return whole ? cw_layout_new_within(whole, picture->position)
                 : cw_layout_new(picture->position, unit, pitch);
}

static CwScene *draw_picture(const CwEquation *self, const CwPicture *picture,
                             const CwLayout *layout)
{
    g_autoptr(CwScene) labels = cw_scene_new_like(self->scene);
    CwScene *item = cw_scene_new_like(self->scene);
    CwRect bounds = layout->bounds;
    CwRect ground = cw_rect_grow(bounds, picture->is_small ? GROUND_STEP : 2 * GROUND_STEP);

    if (picture->labels.decomposition)
        cw_draw_decomposition(labels, layout, &picture->labels);
    if (!picture->is_small)
        cw_draw_captions(labels, layout, &picture->labels);
    add_captions(labels, picture,
                 (CwPoint){picture->is_small ? (bounds.left + bounds.right) / 2 : 0, 13});

    /* The ground of a large picture reaches under all its labels, and so meets that of the next. */
    if (picture->labels.numbers)
        ground.left = fmin(ground.left, bounds.left - cw_draw_pitch_for_numbers(picture->position,
                                                                                item->text_scale));
    if (!picture->is_small && labels->shapes->len > 0)
        ground = cw_rect_union(ground, cw_rect_grow(cw_painter_measure(self->ruler, labels), 3));
    cw_draw_position(item, layout, &picture->labels, floor(ground.left / GROUND_STEP) * GROUND_STEP,
                     ceil(ground.right / GROUND_STEP) * GROUND_STEP);
    cw_scene_merge(item, labels, (CwPoint){0, 0});
    return item;
}

/* A small picture shrinks to the height of the frame, and at last loses its detail. */
static CwScene *draw_small(const CwEquation *self, CwPicture picture, double *height)
{
    g_autoptr(CwLayout) layout = lay_out(&picture, SMALL_UNIT, SMALL_UNIT);
    double tall = -layout->bounds.top / SMALL_UNIT;
    double wide = (layout->bounds.right - layout->bounds.left) / SMALL_UNIT;
    double full = picture.labels.numbers && cw_position_has_graphs(picture.position) ? NUMBERED_UNIT
                                                                                     : SMALL_UNIT;
    double unit = self->height > 0 ? fmin(full, self->height / fmax(tall, 1)) : full;
    double pitch = fmin(fmax(unit, LEAST_SMALL_UNIT),
                        self->squeezes ? (self->width - 5 * GROUND_STEP) / fmax(wide, 1) : full);

    if (self->height > 0)
        pitch = fmin(pitch, self->height / fmax(wide, 1));
    if (unit != SMALL_UNIT || pitch != SMALL_UNIT) {
        cw_layout_free(layout);
        layout = lay_out(&picture, unit, pitch);
    }
    picture.labels.is_distant = unit < LEAST_SMALL_UNIT || pitch < LEAST_SMALL_UNIT * 0.6;
    picture.labels.zoom = picture.labels.is_distant;
    *height = -layout->bounds.top;
    return draw_picture(self, &picture, layout);
}

/* If a large picture is too wide, a tree moves its columns together, and a graph shrinks. */
static CwScene *draw_large(CwEquation *self, const CwPicture *picture)
{
    double unit = CW_UNIT;
    double pitch = CW_UNIT;

    if (picture->labels.decomposition && picture->labels.value &&
        !cw_position_has_dominoes(picture->position)) {
        unit = fmax(unit, 6 * ceil(cw_draw_unit_for_values(self->scene) / 6 + 0.01));
        pitch =
            fmax(pitch,
                 ceil(cw_draw_pitch_for_values(self->scene, picture->position, &picture->labels)));
    }

    gboolean was_crowded = self->crowded;
    g_autoptr(CwLayout) layout = lay_out(picture, unit, pitch);
    g_autoptr(CwScene) item = draw_picture(self, picture, layout);
    CwRect box = cw_painter_measure(self->ruler, item);
    double columns = (layout->bounds.right - layout->bounds.left) / pitch;
    double excess = box.right - box.left - self->width;

    if (!self->squeezes || excess <= 0 || columns <= 0)
        return g_steal_pointer(&item);
    self->crowded = was_crowded;

    g_autoptr(CwLayout) squeezed =
        lay_out(picture, unit,
                fmax(floor(4 * (pitch - (excess + 2 * GROUND_STEP) / columns)) / 4, LEAST_PITCH));
    return draw_picture(self, picture, squeezed);
}

static guint count_per_line(const CwEquation *self, double indent)
{
    double count =
        floor((self->width - indent + CW_DOMINO_PITCH - CW_DOMINO_WIDTH) / CW_DOMINO_PITCH);

    return (guint)CLAMP(count, 1, self->squeezes ? G_MAXINT : CW_DOMINOES_PER_LINE);
}

/* The rows of a sum go under each other, with the last on the baseline. */
static CwScene *draw_small_dominoes(const CwEquation *self, const CwPicture *picture)
{
    g_autoptr(CwScene) rows = cw_scene_new_like(self->scene);
    CwScene *item = cw_scene_new_like(self->scene);
    double y = 0;

    for (guint c = 0; c < picture->position->count; c++) {
        if (c > 0)
            cw_scene_add_text(rows, CW_STYLE_LABEL, (CwPoint){-10, y + CW_DOMINO_HEIGHT / 2}, 1,
                              "$+$");
        y = cw_draw_wrapped_dominoes(rows, picture->position, c, y,
                                     count_per_line(self, CW_DOMINO_PITCH), &picture->labels);
    }

    CwRect box = cw_painter_measure(self->ruler, rows);
    add_captions(rows, picture, (CwPoint){(box.left + box.right) / 2, y - 10});
    cw_scene_merge(item, rows,
                   (CwPoint){0, CW_DOMINO_HEIGHT / 2 - SMALL_UNIT / 2 +
                                    cw_draw_dominoes_spacing(&picture->labels, item->text_scale) -
                                    CW_DOMINO_HEIGHT - y});
    return item;
}

static CwScene *draw_dots(const CwEquation *self, const CwPicture *picture)
{
    CwScene *item = cw_scene_new_like(self->scene);

    cw_scene_add_text(item, CW_STYLE_LABEL, (CwPoint){0, -SMALL_UNIT / 2}, 0.5, "$\\ldots$");
    add_captions(item, picture, (CwPoint){0, 13});
    return item;
}

void cw_equation_add_picture(CwEquation *self, const CwPicture *picture)
{
    g_return_if_fail(self && picture);

    CwPicture measured = *picture;
    Term term = {NULL, picture->is_small ? 9 : -3, SMALL_UNIT};

    measured.labels.ruler = self->ruler;
    measured.labels.crowded = &self->crowded;
    if (!picture->position ||
        (picture->as_dominoes && self->height > 0 &&
         picture->position->edges + picture->position->count > MAX_SMALL_DOMINOES))
        term.scene = draw_dots(self, picture);
    else if (picture->as_dominoes)
        term.scene = draw_small_dominoes(self, &measured);
    else
        term.scene = picture->is_small ? draw_small(self, measured, &term.height)
                                       : draw_large(self, &measured);
    for (guint i = 0; i < term.scene->shapes->len; i++) {
        CwShape *shape = cw_scene_shape(term.scene, i);

        shape->group = picture->group;
        shape->fade = picture->is_faded && shape->kind != CW_SHAPE_TEXT ? 0.6 : shape->fade;
    }
    add_term(self, term);
}

void cw_equation_add_dominoes(CwEquation *self, const CwPosition *position, guint component,
                              CwDrawContext labels)
{
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    double indent = position->count > 1 ? 12 + 16 * item->text_scale : 0;

    labels.ruler = self->ruler;
    labels.crowded = &self->crowded;
    if (component > 0)
        cw_scene_add_text(item, CW_STYLE_LABEL, (CwPoint){-10, CW_DOMINO_HEIGHT / 2}, 1, "$+$");
    cw_draw_wrapped_dominoes(item, position, component, 0, count_per_line(self, indent), &labels);
    if (item->shapes->len > 0)
        add_term(self, (Term){g_steal_pointer(&item), 10});
}

static double add_rule(CwScene *item, double y, double left, double right)
{
    cw_scene_add(item, CW_SHAPE_LINE, CW_STYLE_RULE, (CwPoint){left, y}, (CwPoint){right, y});
    return y + 14;
}

void cw_equation_add_normalization(CwEquation *self, const CwPosition *position, guint component,
                                   gboolean numbers)
{
    const CwTree *row = cw_position_row(position, component);
    g_autofree guint32 *strings = cw_tree_strings(row);
    g_autoptr(CwScene) item = cw_scene_new_like(self->scene);
    g_autofree char *longest =
        g_strdup_printf("$(%u, %u)$", MAX(strings[0], 1), 2 * MAX(strings[0], 1));
    double indent =
        ceil(cw_painter_text_width(self->ruler, CW_STYLE_LABEL, longest) * item->text_scale / 12 +
             2) *
        12;
    guint per_line = count_per_line(self, indent + 12);
    guint lines = MAX((row->length + per_line - 1) / per_line, 1);
    guint longest_line = MAX((row->length + lines - 1) / lines, 1);
    double right = longest_line * CW_DOMINO_PITCH - 6;
    double y = add_rule(item, 0, -indent, right);

    for (guint s = 0; s <= strings[0]; s++) {
        CwDrawContext context = {
            .numbers = numbers && s == 0, .crowded = &self->crowded, .strings = strings, .step = s};
        CwPoint label = {-indent / 2 - 4, y + CW_DOMINO_HEIGHT / 2};

        if (s == 0)
            cw_scene_add_text(item, CW_STYLE_LABEL, label, 0.5, "$(s, p)$");
        else
            cw_scene_add_text(item, CW_STYLE_LABEL, label, 0.5, "$(%u, %u)$", s, 2 * s - 1);
        y = cw_draw_wrapped_dominoes(item, position, component, y, per_line, &context);
        if (s == 0 || s == strings[0] || lines > 1)
            y = add_rule(item, y - 2, -indent, right);
    }
    add_term(self, (Term){g_steal_pointer(&item)});
    cw_equation_break(self, 24);
}

/* Defines each symbol that the equation uses. */
static void add_legend(CwEquation *self, CwSymbols *symbols)
{
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) others = g_string_new(NULL);

    for (guint i = 0; i < self->scene->shapes->len; i++)
        if (cw_scene_shape(self->scene, i)->kind == CW_SHAPE_TEXT)
            cw_symbols_find(cw_scene_shape(self->scene, i)->text, numbers);
    for (guint i = 0; i < numbers->len; i++) {
        gboolean is_exact = FALSE;
        g_autofree char *definition =
            cw_symbols_define(symbols, g_array_index(numbers, guint, i), LEGEND_BRIEF, &is_exact);
        g_autofree char *formula = g_strconcat("$", definition, "$", NULL);

        if (is_exact)
            cw_flow_add_text(self->flow, CW_STYLE_LABEL, formula);
        else
            g_string_append_printf(others, "%s%s", others->len ? ", " : "", formula);
    }
    if (others->len > 0) {
        g_autofree char *sentence = g_strdup_printf(
            _("Too long to write out, each the infinitesimal part of what it labels: %s."),
            others->str);

        cw_flow_add_text(self->flow, CW_STYLE_LABEL, sentence);
    }
}

CwScene *cw_equation_finish(CwEquation *self, CwSymbols *symbols, gboolean *crowded)
{
    CwScene *scene = self->scene;

    cw_equation_break(self, 12);
    if (symbols)
        add_legend(self, symbols);
    *crowded = self->crowded;
    cw_flow_free(self->flow);
    g_array_unref(self->terms);
    g_free(self);
    return scene;
}
