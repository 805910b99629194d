#include "cw-loaded-block.h"

guint cw_loaded_block_count_green(const CwLoadedBlock *self)
{
    guint count = 0;

    for (guint i = 0; i < self->strokes->len; i++)
        count += cw_stroke_at(self->strokes, i)->colour == CW_GREEN;
    return count;
}

static CwPalette find_palette(const CwLoadedBlock *self)
{
    gboolean is_green = cw_loaded_block_count_green(self) == self->strokes->len;
    gboolean is_blue_red = cw_loaded_block_count_green(self) == 0;

    for (guint v = 1; v < self->vertices; v++) {
        is_green = is_green && cw_game_is_nimber(self->loads[v]);
        is_blue_red = is_blue_red && cw_game_is_number(self->loads[v]);
    }
    if (is_blue_red)
        return CW_PALETTE_BLUE_RED;
    return is_green ? CW_PALETTE_GREEN : CW_PALETTE_MIXED;
}

void cw_loaded_block_init(CwLoadedBlock *self, const CwGraph *graph, const CwBlock *block,
                          CwGame *const *above, CwColour green)
{
    *self = (CwLoadedBlock){.strokes =
                                cw_graph_rooted_strokes(graph, block, block->after + block->count),
                            .vertices = block->vertices + 1,
                            .loads = (CwGame **)g_new(gpointer, block->vertices + 1)};
    for (guint i = 0; i < block->count; i++) {
        CwStroke *stroke = cw_stroke_at(self->strokes, i);

        stroke->colour = stroke->colour == CW_GREEN ? green : stroke->colour;
    }
    self->loads[0] = cw_game_zero(above[0]->store);
    for (guint v = 1; v < self->vertices; v++)
        self->loads[v] = above[block->first_vertex + v - 1];
    self->palette = find_palette(self);
}

void cw_loaded_block_set_load(CwLoadedBlock *self, guint vertex, CwGame *load)
{
    g_return_if_fail(vertex > 0 && vertex < self->vertices);

    self->loads[vertex] = load;
    memset(&self->drawn, 0, sizeof self->drawn);
    self->palette = find_palette(self);
}

void cw_loaded_block_clear(CwLoadedBlock *self)
{
    g_array_unref(self->strokes);
    g_free(self->loads);
}

GByteArray *cw_strokes_pack(const CwStroke *strokes, guint count)
{
    GByteArray *bytes = g_byte_array_sized_new(count * 20 + 4);

    g_byte_array_append(bytes, (const guint8 *)&count, sizeof count);
    for (guint i = 0; i < count; i++)
        g_byte_array_append(bytes, (const guint8 *)&strokes[i], offsetof(CwStroke, number));
    return bytes;
}

GBytes *cw_loaded_block_key(const CwLoadedBlock *self)
{
    GByteArray *bytes = cw_strokes_pack(cw_stroke_at(self->strokes, 0), self->strokes->len);

    for (guint v = 1; v < self->vertices; v++)
        g_byte_array_append(bytes, (const guint8 *)&self->loads[v]->id, sizeof(guint32));
    return g_byte_array_free_to_bytes(bytes);
}

guint cw_strokes_count_standing(const GArray *strokes, guint vertices, CwColour colour,
                                gboolean *stands)
{
    g_autoptr(GArray) kept = cw_strokes_new();

    for (guint i = 0; i < strokes->len; i++)
        if (cw_stroke_at(strokes, i)->colour == colour)
            g_array_append_vals(kept, cw_stroke_at(strokes, i), 1);

    g_autoptr(CwGraph) graph = cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)kept->data,
                                                           .count = kept->len,
                                                           .vertices = vertices,
                                                           .drops_loose = TRUE});

    for (guint v = 0; v < graph->vertices; v++)
        stands[graph->origin[v]] = TRUE;
    return graph->length;
}

/* The player's edges that stand on their own edges alone are moves
 * that nobody can take away, and the opponent has no more moves than edges. Each load is first
 * rounded to an integer, against the player. */
CwGame *cw_loaded_block_count(const CwLoadedBlock *self, CwPlayer player)
{
    g_autofree gboolean *is_safe = g_new0(gboolean, self->vertices);
    int moves =
        (int)cw_strokes_count_standing(self->strokes, self->vertices, 1U << player, is_safe);
    CW_LOCAL_NUMBER(total);
    CW_LOCAL_NUMBER(whole);
    CW_LOCAL_NUMBER(x);

    for (guint i = 0; i < self->strokes->len; i++)
        moves -= !cw_colour_allows(cw_stroke_at(self->strokes, i)->colour, player);
    mpq_set_si(total, moves, 1);
    for (guint v = 1; v < self->vertices; v++) {
        CW_LOCAL_NUMBER(fraction);

        (player == CW_LEFT ? mpq_set : mpq_neg)(x, self->loads[v]->value);
        cw_number_split(x, whole, fraction);
        if (is_safe[v] || mpq_sgn(whole) < 0)
            mpq_add(total, total, whole);
    }
    (player == CW_LEFT ? mpq_set : mpq_neg)(x, total);
    return cw_game_number(self->loads[0]->store, x);
}
