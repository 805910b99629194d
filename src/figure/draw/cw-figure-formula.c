/* Equations whose terms are small pictures: a position pulled apart, and one with its options. */
#include "cw-figure-private.h"

#include "cw-moves.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>
#include <math.h>

#define SMALL_UNIT (CW_UNIT / 2)
#define LEAST_PITCH 8.0
#define GROUND_MARGIN 18.0

/* A longer result goes on lines of its own. */
#define SHORT_RESULT 50

typedef struct {
    CwBuilder *builder;
    double height;         /* of the brackets */
    double axis;           /* the y of the symbols */
    gboolean attaches;     /* the next piece stays with the last */
    const CwLayout *whole; /* of a position with graphs */
} Formula;

static void add_piece(Formula *self, CwScene *item, double gap)
{
    (self->attaches ? cw_flow_attach : cw_flow_add)(self->builder->flow, item, gap);
    self->attaches = FALSE;
}

static CwLayout *lay_out(const CwBuilder *builder, CwPosition *position)
{
    g_autoptr(CwLayout) layout = cw_layout_new(position, SMALL_UNIT, SMALL_UNIT);
    double width = layout->bounds.right - layout->bounds.left;
    double room = builder->width - 2 * GROUND_MARGIN - 4;

    return builder->squeezes && width > room
               ? cw_layout_new(position, SMALL_UNIT, fmax(SMALL_UNIT * room / width, LEAST_PITCH))
               : g_steal_pointer(&layout);
}

static double height_of(const Formula *self, CwPosition *position)
{
    g_autoptr(CwLayout) layout = lay_out(self->builder, position);

    return fmax(-layout->bounds.top, SMALL_UNIT);
}

/* The options of a graph keep its shape. */
static void add_picture(Formula *self, CwPosition *position, const char *caption)
{
    g_autoptr(CwScene) item = cw_scene_new_like(self->builder->scene);
    g_autoptr(CwLayout) layout = self->whole ? cw_layout_new_within(self->whole, position)
                                             : lay_out(self->builder, position);
    CwRect box = layout->bounds;

    cw_draw_position(item, layout, &(CwDrawContext){0}, box.left - GROUND_MARGIN,
                     box.right + GROUND_MARGIN);
    if (caption)
        cw_scene_add_text(item, CW_STYLE_LABEL,
                          (CwPoint){(box.left + box.right) / 2, 16 + 18 * item->text_scale}, 0.5,
                          "$%s$", caption);
    add_piece(self, item, 6);
}

/* A line may start with a relation, but not with a comma or a closing bracket. */
static void add_symbol(Formula *self, const char *symbol)
{
    g_autoptr(CwScene) item = cw_scene_new_like(self->builder->scene);
    gboolean closes = strchr("),}", symbol[0]) != NULL;

    if (strchr("(){|}", symbol[0]))
        cw_scene_add(item, CW_SHAPE_DELIMITER, CW_STYLE_GROUND, (CwPoint){0, -self->height - 12},
                     (CwPoint){0, 12})
            ->text = g_strdup(symbol);
    else
        cw_scene_add_text(item, self->builder->squeezes ? CW_STYLE_LABEL : CW_STYLE_VALUE,
                          (CwPoint){0, symbol[0] == ',' ? -6 : self->axis}, 0, "$%s$", symbol);
    self->attaches = self->attaches || closes;
    add_piece(self, item, symbol[0] == ')' || symbol[0] == ',' ? 0 : 6);
    self->attaches = !closes;
}

static void add_result(Formula *self, const char *total)
{
    g_autofree char *result = g_strconcat("= ", total, NULL);
    g_autofree char *lines = g_strconcat("$", result, "$", NULL);

    if (total && strlen(total) <= SHORT_RESULT)
        add_symbol(self, result);
    else if (total)
        cw_flow_add_text(self->builder->flow, CW_STYLE_LABEL, lines);
}

static char *write_caption(const Formula *self, CwSpan part, guint i)
{
    CwBuilder *builder = self->builder;

    if (builder->figure->value)
        return cw_write_literal_form(
            cw_tree_colour(cw_position_row(builder->position, part.component), part.last),
            cw_builder_span(builder, (CwSpan){part.component, part.after, part.last - 1}));
    return builder->position->count > 1 ? g_strdup_printf("M_{%u;%u}", part.component + 1, i)
                                        : g_strdup_printf("M_{%u}", i);
}

static void add_parts(Formula *self, guint component)
{
    CwPosition *position = self->builder->position;
    const CwTree *row = cw_position_row(position, component);
    g_autoptr(GArray) trunk = cw_row_trunk(row, 0, row->length);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref);
    gboolean bracketed = position->count > 1 && trunk->len > 2;

    self->height = SMALL_UNIT;
    for (guint i = 1; i < trunk->len; i++) {
        g_ptr_array_add(parts,
                        cw_position_slice(position, (CwSpan){component, cw_trunk_edge(trunk, i - 1),
                                                             cw_trunk_edge(trunk, i)}));
        self->height = fmax(self->height, height_of(self, parts->pdata[i - 1]));
    }
    /* A bracket need not be as tall as a tall part, and would make every line so. */
    self->height = fmin(self->height, 3 * SMALL_UNIT);
    if (bracketed)
        add_symbol(self, "(");
    if (row->length == 0)
        add_symbol(self, self->builder->figure->value ? "0" : "\\emptyset");
    for (guint i = 1; i < trunk->len; i++) {
        g_autofree char *caption = write_caption(
            self, (CwSpan){component, cw_trunk_edge(trunk, i - 1), cw_trunk_edge(trunk, i)}, i);

        add_picture(self, parts->pdata[i - 1], caption);
        if (i + 1 < trunk->len)
            add_symbol(self, ":");
        if (i + 2 < trunk->len)
            add_symbol(self, "(");
    }
    for (guint i = bracketed ? 2 : 3; i < trunk->len; i++)
        add_symbol(self, ")");
}

void cw_builder_add_decomposition(CwBuilder *self)
{
    Formula formula = {self, SMALL_UNIT, -SMALL_UNIT / 2, FALSE};
    const char *total = self->figure->value ? cw_builder_total(self) : NULL;

    add_picture(&formula, self->position, NULL);
    for (guint c = 0; c < self->position->count; c++) {
        add_symbol(&formula, c > 0 ? "+" : "=");
        add_parts(&formula, c);
    }
    add_result(&formula, total);
}

void cw_builder_add_options(CwBuilder *self)
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->position);
    g_autoptr(CwLayout) whole =
        cw_position_has_graphs(self->position) ? lay_out(self, self->position) : NULL;
    Formula formula = {self, 0, 0, FALSE, whole};
    const char *total = self->figure->value ? cw_builder_total(self) : NULL;

    formula.height = fmin(height_of(&formula, self->position), 6 * SMALL_UNIT);
    formula.axis = -formula.height / 2;
    add_picture(&formula, self->position, NULL);
    add_symbol(&formula, "=");
    CW_FOR_EACH_PLAYER (player) {
        add_symbol(&formula, player == CW_LEFT ? "{" : "|");
        for (guint i = 0; i < moves->of[player]->len; i++) {
            CwPlace move = g_array_index(moves->of[player], CwMove, i).place;
            g_autoptr(CwPosition) option = cw_position_cut(self->position, move);

            if (i > 0)
                add_symbol(&formula, ",");
            add_picture(&formula, option, total ? cw_builder_option(self, move) : NULL);
        }
    }
    add_symbol(&formula, "}");
    if (total && self->position->rules.misere) {
        cw_builder_add_winner(self);
        cw_flow_add_text(self->flow, CW_STYLE_LABEL,
                         _("Each option is won by Left ($L$), Right ($R$), the next player ($N$) "
                           "or the previous one ($P$)."));
    } else {
        add_result(&formula, total);
    }
}
