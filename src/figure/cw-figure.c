#include "cw-figure.h"

#include "cw-limits.h"
#include "cw-moves.h"
#include "cw-painter.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>
#include <math.h>

#define SMALL_UNIT (CW_UNIT / 2)
#define VALUE_BRIEF 60

typedef struct {
    const CwFigure *figure;
    CwPosition *position;
    CwStore *store;
    CwScene *scene;
    CwPainter *ruler;
    char *text; /* the last value written */
    GError *error;
    double x, y;   /* where the next piece goes */
    double height; /* of the brackets in a formula of pictures */
    double axis;   /* the y of its symbols */
} Builder;

const char *cw_figure_kind_name(CwFigureKind kind)
{
    return (const char *[]){
        "both", "tree", "dominoes", "decomposition", "options", "normalization"}[kind];
}

CwFigure cw_figure_kind_choices(CwFigureKind kind)
{
    gboolean pictures = kind == CW_FIGURE_DECOMPOSITION || kind == CW_FIGURE_OPTIONS;

    return (CwFigure){kind, !pictures, kind != CW_FIGURE_NORMALIZATION, kind <= CW_FIGURE_DOMINOES};
}

static const char *write_value(Builder *self, const CwPosition *position, gsize length)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(self->store);
    CwGame *value = self->error ? NULL : cw_position_value(position, scratch, NULL, &self->error);

    g_free(self->text);
    self->text = value ? cw_write_brief(value, length) : g_strdup("");
    return self->text;
}

static const char *write_span(CwSpan span, gpointer data)
{
    Builder *self = data;
    g_autoptr(CwPosition) part = cw_position_slice(self->position, span);

    return write_value(self, part, CW_LABEL_BRIEF);
}

/* Pieces move by tenths of a unit, which keeps the coordinates in TikZ round. */
static double snap(double length)
{
    return ceil(length / (CW_UNIT / 10)) * (CW_UNIT / 10);
}

/* Puts a piece under the last one, centred. */
static void stack(Builder *self, CwScene *piece, double gap)
{
    gboolean first = self->scene->shapes->len == 0;
    CwRect box = cw_painter_measure(self->ruler, piece);
    CwPoint shift = {snap(self->x - (box.left + box.right) / 2), snap(self->y + gap - box.top)};

    if (first) {
        shift = (CwPoint){0, 0};
        self->x = (box.left + box.right) / 2;
    }
    cw_scene_merge(self->scene, piece, shift);
    self->y = box.bottom + shift.y;
}

/* Puts a piece to the right of the last one. */
static void follow(Builder *self, CwScene *piece, double gap)
{
    CwRect box = cw_painter_measure(self->ruler, piece);
    double shift = snap(self->x + gap - box.left);

    cw_scene_merge(self->scene, piece, (CwPoint){shift, 0});
    self->x = box.right + shift;
}

static CwLook look_of(Builder *self)
{
    return (CwLook){.numbers = self->figure->numbers,
                    .decomposition = self->figure->decomposition,
                    .value = write_span,
                    .data = self};
}

static void add_trees(Builder *self)
{
    CwLook look = look_of(self);
    g_autoptr(CwScene) piece = cw_scene_new();
    g_autoptr(CwLayout) layout = cw_layout_new(self->position, CW_UNIT, look.decomposition);

    cw_draw_trees(piece, layout, &look, layout->bounds.left - CW_UNIT / 2,
                  layout->bounds.right +
                      (look.decomposition && self->position->edges ? 0 : CW_UNIT / 2));
    for (guint c = 0; self->figure->value && self->position->count > 1 && c < self->position->count;
         c++)
        cw_scene_add_text(piece, CW_STYLE_LABEL, (CwPoint){layout->points[c][0].x, 36}, 0.5, "$%s$",
                          write_span(cw_position_whole(self->position, c), self))
            ->max_width = 1.8 * CW_UNIT;
    stack(self, piece, 0);
}

static void add_rows(Builder *self)
{
    CwLook look = look_of(self);
    g_autoptr(CwScene) piece = cw_scene_new();
    double y = 0;

    for (guint c = 0; c < self->position->count; c++) {
        if (c > 0)
            cw_scene_add_text(piece, CW_STYLE_VALUE, (CwPoint){-12, y + CW_DOMINO_HEIGHT / 2}, 1,
                              "$+$");
        y = cw_draw_wrapped_dominoes(piece, self->position, c, y, &look);
    }
    stack(self, piece, self->position->count > 1 && self->figure->value ? 18 : 24);
}

static void add_position(Builder *self)
{
    g_autoptr(CwScene) piece = cw_scene_new();

    if (self->figure->kind != CW_FIGURE_DOMINOES)
        add_trees(self);
    if (self->figure->kind == CW_FIGURE_DOMINOES ||
        (self->figure->kind == CW_FIGURE_BOTH && self->position->edges > 0))
        add_rows(self);
    if (self->figure->value) {
        cw_scene_add_text(piece, CW_STYLE_VALUE, (CwPoint){0, 0}, 0.5, "$G = %s$",
                          write_value(self, self->position, VALUE_BRIEF));
        stack(self, piece, 6);
    }
}

static double picture_height(CwPosition *position)
{
    g_autoptr(CwLayout) layout = cw_layout_new(position, SMALL_UNIT, FALSE);

    return MAX(-layout->bounds.top, SMALL_UNIT);
}

static void add_picture(Builder *self, CwPosition *position, const char *caption)
{
    g_autoptr(CwScene) piece = cw_scene_new();
    g_autoptr(CwLayout) layout = cw_layout_new(position, SMALL_UNIT, FALSE);

    cw_draw_trees(piece, layout, &(CwLook){0}, layout->bounds.left - 18, layout->bounds.right + 18);
    if (caption)
        cw_scene_add_text(piece, CW_STYLE_LABEL,
                          (CwPoint){(layout->bounds.left + layout->bounds.right) / 2, 36}, 0.5,
                          "$%s$", caption);
    follow(self, piece, 6);
}

static void add_symbol(Builder *self, const char *symbol)
{
    g_autoptr(CwScene) piece = cw_scene_new();

    if (strchr("(){|}", symbol[0]))
        cw_scene_add(piece, CW_SHAPE_DELIMITER, CW_STYLE_GROUND, (CwPoint){0, -self->height - 12},
                     (CwPoint){0, 12})
            ->text = g_strdup(symbol);
    else
        cw_scene_add_text(piece, CW_STYLE_VALUE, (CwPoint){0, symbol[0] == ',' ? -6 : self->axis},
                          0, "$%s$", symbol);
    follow(self, piece, symbol[0] == ')' || symbol[0] == ',' ? 0 : 6);
}

static void add_result(Builder *self)
{
    g_autofree char *result =
        self->figure->value
            ? g_strconcat("= ", write_value(self, self->position, VALUE_BRIEF), NULL)
            : NULL;

    if (result)
        add_symbol(self, result);
}

static void add_parts(Builder *self, guint component)
{
    const CwRow *row = self->position->rows[component];
    g_autoptr(GArray) trunk = cw_row_trunk(row, 0, row->length);

    if (row->length == 0)
        add_symbol(self, "0");
    for (guint i = 1; i < trunk->len; i++) {
        CwSpan span = {component, cw_trunk_edge(trunk, i - 1), cw_trunk_edge(trunk, i)};
        g_autoptr(CwPosition) part = cw_position_slice(self->position, span);
        g_autofree char *caption =
            self->figure->value
                ? cw_write_literal_form(
                      cw_row_colour(row, span.last),
                      write_span((CwSpan){component, span.after, span.last - 1}, self))
                : g_strdup_printf("M_{%u}", i);

        add_picture(self, part, caption);
        if (i + 1 < trunk->len)
            add_symbol(self, ":");
        if (i + 2 < trunk->len)
            add_symbol(self, "(");
    }
    for (guint i = 3; i < trunk->len; i++)
        add_symbol(self, ")");
}

static double tallest_part(const CwRow *row)
{
    guint32 foot = 0;
    guint32 tallest = 1;

    for (guint k = 1; k <= row->length; k++) {
        tallest = MAX(tallest, row->depth[k] - foot);
        foot = cw_row_on_trunk(row, k) ? row->depth[k] : foot;
    }
    return tallest * SMALL_UNIT;
}

static void add_decomposition(Builder *self)
{
    self->axis = -SMALL_UNIT / 2;
    add_picture(self, self->position, NULL);
    add_symbol(self, "=");
    for (guint c = 0; c < self->position->count; c++) {
        const CwRow *row = self->position->rows[c];
        gboolean bracketed = self->position->count > 1 && row->depth[row->length] > 1;

        self->height = tallest_part(row);

        if (c > 0)
            add_symbol(self, "+");
        if (bracketed)
            add_symbol(self, "(");
        add_parts(self, c);
        if (bracketed)
            add_symbol(self, ")");
    }
    add_result(self);
}

static void add_options(Builder *self)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->position);

    self->height = picture_height(self->position);
    self->axis = -self->height / 2;
    add_picture(self, self->position, NULL);
    add_symbol(self, "=");
    CW_FOR_EACH_PLAYER (player) {
        add_symbol(self, player == CW_LEFT ? "{" : "|");
        for (guint i = 0; i < moves->of[player]->len; i++) {
            g_autoptr(CwPosition) option =
                cw_position_cut(self->position, g_array_index(moves->of[player], CwMove, i).place);

            if (i > 0)
                add_symbol(self, ",");
            add_picture(self, option,
                        self->figure->value ? write_value(self, option, CW_LABEL_BRIEF) : NULL);
        }
    }
    add_symbol(self, "}");
    add_result(self);
}

static void add_rule(Builder *self, guint dominoes)
{
    cw_scene_add(self->scene, CW_SHAPE_LINE, CW_STYLE_RULE, (CwPoint){-84, self->y},
                 (CwPoint){MAX(dominoes, 1) * CW_DOMINO_PITCH, self->y});
    self->y += 12;
}

static void add_normalization(Builder *self, guint component)
{
    const CwRow *row = self->position->rows[component];
    g_autofree guint32 *strings = cw_row_strings(row);

    add_rule(self, row->length);
    for (guint s = 0; s <= strings[0]; s++) {
        CwLook look = {.numbers = self->figure->numbers && s == 0, .strings = strings, .step = s};
        CwPoint label = {-45, self->y + CW_DOMINO_HEIGHT / 2};

        if (s == 0)
            cw_scene_add_text(self->scene, CW_STYLE_LABEL, label, 0.5, "$(s, p)$");
        else
            cw_scene_add_text(self->scene, CW_STYLE_LABEL, label, 0.5, "$(%u, %u)$", s, 2 * s - 1)
                ->max_width = 72;
        cw_draw_dominoes(self->scene, self->position, cw_position_whole(self->position, component),
                         (CwPoint){0, self->y}, &look);
        self->y += cw_draw_dominoes_height(&look) + (s == 0 || s == strings[0] ? 12 : 18);
        if (s == 0 || s == strings[0])
            add_rule(self, row->length);
    }
    self->y += 24;
}

static gboolean check_size(const CwFigure *self, const CwPosition *position, GError **error)
{
    if (self->kind > CW_FIGURE_DOMINOES &&
        position->edges + position->count - 1 > CW_MAX_PICTURED_EDGES)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("This kind of figure has a limit of %u edges"), CW_MAX_PICTURED_EDGES);
    else if (self->kind < CW_FIGURE_DOMINOES && self->decomposition &&
             position->edges > CW_MAX_LABELLED_EDGES)
        g_set_error(
            error, CW_ERROR, CW_ERROR_LIMIT,
            _("A tree with its decomposition has a limit of %u edges; leave the decomposition out"),
            CW_MAX_LABELLED_EDGES);
    else
        return TRUE;
    return FALSE;
}

CwScene *cw_figure_build(const CwFigure *self, CwPosition *position, CwStore *store, GError **error)
{
    g_autoptr(CwScene) scene = cw_scene_new();
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});
    Builder builder = {
        .figure = self, .position = position, .store = store, .scene = scene, .ruler = ruler};

    if (!check_size(self, position, error))
        return NULL;
    if (self->kind == CW_FIGURE_DECOMPOSITION)
        add_decomposition(&builder);
    else if (self->kind == CW_FIGURE_OPTIONS)
        add_options(&builder);
    else if (self->kind == CW_FIGURE_NORMALIZATION)
        for (guint c = 0; c < position->count; c++)
            add_normalization(&builder, c);
    else
        add_position(&builder);
    g_free(builder.text);
    if (!builder.error)
        return g_steal_pointer(&scene);
    g_propagate_error(error, builder.error);
    return NULL;
}
