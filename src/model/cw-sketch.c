#include "cw-sketch.h"

#include <math.h>

/* Only a drawing at the limit of coordinates has no room after so many. */
#define MAX_PASTE_ATTEMPTS 200U

typedef struct {
    CwStroke stroke;
    CwPlace source; /* its edge is 0 for a new one */
    const char *label;
} Entry;

struct CwSketch {
    GArray *entries; /* in the order of their numbers */
    CwRules rules;
    CwPlace selected; /* the source of the selected entry; {0, 0} selects a new one */
};

static Entry *entry_at(const CwSketch *self, guint index)
{
    return &g_array_index(self->entries, Entry, index);
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    const Entry *x = a;
    const Entry *y = b;

    return x->source.component != y->source.component
               ? (int)x->source.component - (int)y->source.component
               : (int)x->stroke.number - (int)y->stroke.number;
}

CwSketch *cw_sketch_new(const CwLayout *layout)
{
    g_return_val_if_fail(layout != NULL, NULL);

    CwSketch self = {.entries = g_array_new(FALSE, FALSE, sizeof(Entry)),
                     .rules = layout->position->rules};

    for (guint c = 0; c < layout->position->count; c++) {
        g_autoptr(CwGraph) graph = cw_graph_new_for(layout->position->components[c]);

        for (CwPlace edge = {c, 1}; edge.edge <= graph->total; edge.edge++) {
            const CwCurve *curve = layout->curves[c] ? &layout->curves[c][edge.edge] : NULL;
            Entry entry = {.stroke = graph->edges[edge.edge],
                           .source = edge,
                           .label = edge.edge <= graph->length ? graph->label : NULL};

            entry.stroke.points[0] = cw_point_to_grid(cw_layout_foot(layout, edge));
            entry.stroke.points[1] =
                cw_point_to_grid(curve ? curve->ends[1] : cw_layout_point(layout, edge));
            entry.stroke.bend = curve ? cw_point_to_grid(curve->bend) : (CwGridPoint){0, 0};
            g_array_append_val(self.entries, entry);
        }
    }
    g_array_sort(self.entries, compare_numbers);
    return g_memdup2(&self, sizeof self);
}

CwSketch *cw_sketch_new_for_position(CwPosition *position)
{
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(position);

    return cw_sketch_new(layout);
}

void cw_sketch_free(CwSketch *self)
{
    g_array_unref(self->entries);
    g_free(self);
}

/* The ends of all entries are counted together: entry i has ends 2i and 2i + 1. */
static CwGridPoint *end_at(const CwSketch *self, guint index)
{
    return &entry_at(self, index / 2)->stroke.points[index % 2];
}

/* Moves a point, but not past the limit of coordinates. */
static CwGridPoint shift(CwGridPoint point, double dx, double dy)
{
    return cw_point_to_grid((CwPoint){point.x + dx, -(point.y + dy)});
}

CwGridPoint cw_sketch_find_free_ground(const CwSketch *self)
{
    CwGridPoint ground = {self->entries->len > 0 ? G_MININT32 : (gint32)(-1.5 * CW_UNIT), 0};

    for (guint i = 0; i < 2 * self->entries->len; i++)
        ground.x = MAX(ground.x, end_at(self, i)->x + MAX(entry_at(self, i / 2)->stroke.bend.x, 0));
    return shift(ground, 1.5 * CW_UNIT, 0);
}

void cw_sketch_add(CwSketch *self, CwGridPoint from, CwGridPoint to, CwGridPoint bend,
                   CwColour colour)
{
    g_array_append_vals(
        self->entries, &((Entry){.stroke = {.colour = colour, .points = {from, to}, .bend = bend}}),
        1);
    self->selected = (CwPlace){0, 0};
}

/* Whether a new edge would keep clear of all that is drawn. */
static gboolean is_free(const CwSketch *self, CwGridPoint from, CwGridPoint to)
{
    CwPoint middle = cw_point_mix(cw_point_from_grid(from), cw_point_from_grid(to), 0.6);

    for (guint i = 0; i < self->entries->len; i++) {
        const CwStroke *stroke = &entry_at(self, i)->stroke;
        CwShape line = {.a = cw_point_from_grid(stroke->points[0]),
                        .b = cw_point_from_grid(stroke->points[1]),
                        .bulge = cw_point_from_grid(stroke->bend)};

        if (fmin(cw_shape_distance(&line, middle),
                 cw_shape_distance(&line, cw_point_from_grid(to))) < CW_UNIT / 5)
            return FALSE;
    }
    return TRUE;
}

static const CwGridPoint WAYS[] = {{0, 60}, {45, 45}, {-45, 45}, {60, 15}, {-60, 15}};

/* Each way is tried, then each again at twice the length, and so on. Straight up comes first. */
void cw_sketch_grow(CwSketch *self, CwGridPoint from, CwColour colour)
{
    CwGridPoint to = from;

    for (guint i = 0; i < 4 * G_N_ELEMENTS(WAYS) && (i == 0 || !is_free(self, from, to)); i++) {
        guint times = i / (guint)G_N_ELEMENTS(WAYS) + 1;
        CwGridPoint way = WAYS[i % G_N_ELEMENTS(WAYS)];

        to = shift(from, (double)times * way.x, (double)times * way.y);
    }
    cw_sketch_add(self, from, to, (CwGridPoint){0, 0}, colour);
}

/* A new set of the points that are vertices. It is valid until an entry is added. */
static GHashTable *find_vertices(const CwSketch *self)
{
    GHashTable *vertices = cw_grid_point_table_new();

    for (guint i = 0; i < 2 * self->entries->len; i++)
        g_hash_table_add(vertices, end_at(self, i));
    return vertices;
}

static guint find_entry(const CwSketch *self, CwPlace edge)
{
    guint index = 0;

    while (index < self->entries->len && !cw_place_equal(entry_at(self, index)->source, edge))
        index++;
    g_assert(index < self->entries->len);
    return index;
}

CwStroke *cw_sketch_select(CwSketch *self, CwPlace edge)
{
    self->selected = edge;
    return &entry_at(self, find_entry(self, edge))->stroke;
}

void cw_sketch_select_below(CwSketch *self, CwPlace edge)
{
    CwGridPoint foot = cw_sketch_select(self, edge)->points[0];

    for (guint i = self->entries->len; i-- > 0 && foot.y > 0;)
        if (cw_grid_point_equal(*end_at(self, 2 * i + 1), foot) &&
            entry_at(self, i)->source.edge < self->selected.edge)
            self->selected = entry_at(self, i)->source;
}

void cw_sketch_subdivide(CwSketch *self, CwPlace edge, CwColour colour)
{
    g_autoptr(GHashTable) vertices = find_vertices(self);
    CwStroke *upper = cw_sketch_select(self, edge);
    CwGridPoint foot = upper->points[0];
    CwGridPoint middle = shift(foot, (upper->points[1].x - foot.x) / 2.0 + upper->bend.x,
                               (upper->points[1].y - foot.y) / 2.0 + upper->bend.y);

    /* A point that is taken, or on the ground, would join what was apart. */
    while (middle.y <= 0 || g_hash_table_contains(vertices, &middle))
        middle.y += (gint32)CW_UNIT / 4;
    upper->points[0] = middle;
    upper->bend = (CwGridPoint){0, 0};
    cw_sketch_add(self, foot, middle, (CwGridPoint){0, 0}, colour);
}

/* Moves pasted strokes to `at`, leaning by `slope`. Returns whether they keep clear of `vertices`.
 */
static gboolean place_pasted(CwSketch *pasted, GHashTable *vertices, CwGridPoint at, double slope,
                             double dx)
{
    gboolean is_clear = TRUE;

    for (guint i = 0; i < 2 * pasted->entries->len; i++) {
        CwGridPoint *end = end_at(pasted, i);
        gboolean joins = end->y == 0 && at.y > 0;

        *end = joins ? at : shift(*end, dx + round(slope * end->y), at.y);
        is_clear = is_clear && (joins || !g_hash_table_contains(vertices, end));
    }
    return is_clear;
}

void cw_sketch_paste(CwSketch *self, const CwSketch *pasted, CwGridPoint at)
{
    g_autoptr(GHashTable) vertices = find_vertices(self);
    gint32 left = G_MAXINT32;

    for (guint i = 0; i < 2 * pasted->entries->len; i++)
        if (at.y == 0 || end_at(pasted, i)->y == 0)
            left = MIN(left, end_at(pasted, i)->x);
    /* The paste leans each way in turn, and then moves aside, until it meets no old vertex. */
    for (guint i = 0; left < G_MAXINT32 && i < MAX_PASTE_ATTEMPTS; i++) {
        g_autoptr(GArray) entries = g_array_copy(pasted->entries);
        CwSketch placed = {.entries = entries};
        gboolean leans = i < G_N_ELEMENTS(WAYS);
        double slope = leans ? WAYS[i].x / CW_UNIT : 0;

        if (!place_pasted(&placed, vertices, at, slope, at.x - left + (leans ? 0 : 7.0 * i)) ||
            (leans && !is_free(self, *end_at(&placed, 0), *end_at(&placed, 1))))
            continue;
        for (guint k = 0; k < entries->len; k++)
            entry_at(&placed, k)->source = (CwPlace){0, 0};
        g_array_append_vals(self->entries, entries->data, entries->len);
        return;
    }
}

void cw_sketch_swap_colours(CwSketch *self, CwSpan edges)
{
    for (guint i = 0; i < self->entries->len; i++)
        if (cw_span_holds(edges, entry_at(self, i)->source))
            entry_at(self, i)->stroke.colour = cw_colour_negate(entry_at(self, i)->stroke.colour);
}

void cw_sketch_erase(CwSketch *self, CwSpan edges)
{
    guint kept = 0;

    for (guint i = 0; i < self->entries->len; i++)
        if (!cw_span_holds(edges, entry_at(self, i)->source))
            *entry_at(self, kept++) = *entry_at(self, i);
    g_array_set_size(self->entries, kept);
}

void cw_sketch_move_vertex(CwSketch *self, CwGridPoint from, CwGridPoint to)
{
    for (guint i = 0; i < 2 * self->entries->len; i++)
        if (cw_grid_point_equal(*end_at(self, i), from))
            *end_at(self, i) = to;
}

static guint find_leader(guint *leaders, guint index)
{
    while (leaders[index] != index)
        index = leaders[index] = leaders[leaders[index]];
    return index;
}

/* Returns, for each entry, the index of the first entry of its piece. */
static guint *find_pieces(const CwSketch *self)
{
    g_autoptr(GHashTable) owners = cw_grid_point_table_new();
    guint *leaders = g_new0(guint, self->entries->len + 1);

    for (guint i = 0; i < 2 * self->entries->len; i++) {
        CwGridPoint *end = end_at(self, i);
        guint owner = GPOINTER_TO_UINT(g_hash_table_lookup(owners, end));

        leaders[i / 2] = i % 2 ? leaders[i / 2] : i / 2;

        guint own = find_leader(leaders, i / 2);
        guint other = owner ? find_leader(leaders, owner - 1) : own;
        leaders[MAX(own, other)] = MIN(own, other);
        g_hash_table_insert(owners, end, GUINT_TO_POINTER(i / 2 + 1));
    }
    for (guint i = 0; i < self->entries->len; i++)
        leaders[i] = find_leader(leaders, i);
    return leaders;
}

void cw_sketch_move_piece(CwSketch *self, CwPlace edge, CwGridPoint by)
{
    g_autofree guint *pieces = find_pieces(self);
    guint piece = pieces[find_entry(self, edge)];
    gint32 lowest = G_MAXINT32;

    for (guint i = 0; i < 2 * self->entries->len; i++)
        if (pieces[i / 2] == piece)
            lowest = MIN(lowest, end_at(self, i)->y);
    by.y = lowest > 0 ? MAX(by.y, -lowest) : 0;
    for (guint i = 0; i < 2 * self->entries->len; i++) {
        CwGridPoint *end = end_at(self, i);

        if (pieces[i / 2] == piece)
            *end = shift(*end, by.x, by.y);
    }
}

void cw_sketch_set_label(CwSketch *self, guint component, const char *label)
{
    for (guint i = 0; i < self->entries->len; i++)
        if (entry_at(self, i)->source.component == component)
            entry_at(self, i)->label = label;
}

/* A component in the making. */
typedef struct {
    GArray *strokes;
    gint32 foot; /* the x of its leftmost point on the ground */
    const char *label;
    guint selected; /* the number of the selected edge, or 0 */
} Group;

static void free_group(gpointer group)
{
    g_array_unref(((Group *)group)->strokes);
    g_free(group);
}

static int compare_feet(gconstpointer a, gconstpointer b)
{
    return (*(Group *const *)a)->foot - (*(Group *const *)b)->foot;
}

static Group *add_group(GPtrArray *groups, gint32 foot)
{
    g_ptr_array_add(groups,
                    g_memdup2(&(Group){.strokes = cw_strokes_new(), .foot = foot}, sizeof(Group)));
    return groups->pdata[groups->len - 1];
}

static void join_group(const CwSketch *self, guint index, Group *group)
{
    const Entry *entry = entry_at(self, index);

    g_array_append_val(group->strokes, entry->stroke);
    if (cw_place_equal(entry->source, self->selected))
        group->selected = group->strokes->len;
}

static GPtrArray *find_groups(const CwSketch *self)
{
    GPtrArray *groups = g_ptr_array_new_with_free_func(free_group);
    g_autofree guint *pieces = find_pieces(self);
    g_autofree Group **group_of = (Group **)g_new0(gpointer, self->entries->len + 1); /* by piece */

    for (guint i = 0; i < 2 * self->entries->len; i++) {
        CwGridPoint end = *end_at(self, i);
        Group **group = &group_of[pieces[i / 2]];

        if (end.y == 0) {
            *group = *group ? *group : add_group(groups, end.x);
            (*group)->foot = MIN((*group)->foot, end.x);
        }
    }
    g_ptr_array_sort(groups, compare_feet);
    if (groups->len == 0 && self->entries->len > 0)
        add_group(groups, 0);

    /* Loose edges come last, so that the edges in the game are numbered without gaps. */
    for (guint i = 0; i < self->entries->len; i++)
        if (group_of[pieces[i]]) {
            Group *group = group_of[pieces[i]];

            join_group(self, i, group);
            group->label = group->label ? group->label : entry_at(self, i)->label;
        }

    for (guint i = 0; i < self->entries->len; i++)
        if (!group_of[pieces[i]])
            join_group(self, i, groups->pdata[0]);

    return groups;
}

CwPosition *cw_sketch_finish(const CwSketch *self, CwPlace *selected)
{
    g_return_val_if_fail(self && selected, NULL);

    g_autoptr(GPtrArray) groups = find_groups(self);
    g_autoptr(GPtrArray) graphs = cw_components_new();

    *selected = (CwPlace){0, 0};
    for (guint c = 0; c < groups->len; c++) {
        Group *group = groups->pdata[c];
        CwGraph *graph = cw_graph_new_drawn(group->strokes, group->label);

        for (guint k = 1; k <= graph->length; k++)
            if (graph->edges[k].number == group->selected)
                *selected = (CwPlace){c, k};
        g_ptr_array_add(graphs, graph);
    }
    return cw_position_new_from_array(self->rules, graphs);
}
