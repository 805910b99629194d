/* The vertices get hashes, once in the picture and once in its negative, and these are refined
 * until they tell no more vertices apart. Where some are still alike, one is paired with each
 * possible image in turn. The hashes only guide the search: what it finds is checked edge by edge.
 */
#include "cw-mirror.h"

#include <stdlib.h>

typedef struct {
    const GArray *strokes;
    guint vertices;
    guint *images;
    gint64 *steps;
} Search;

typedef struct {
    guint64 hash;
    guint vertex;
} Entry;

void cw_mirror_refine(const GArray *strokes, guint vertices, gboolean negated,
                      const guint64 *hashes, guint64 *next)
{
    for (guint v = 0; v < vertices; v++)
        next[v] = cw_mirror_mix(hashes[v]);
    for (guint i = 0; i < 2 * strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i / 2);

        next[stroke->ends[i % 2]] +=
            cw_mirror_mix(cw_mirror_mix(hashes[stroke->ends[1 - i % 2]]) +
                          (negated ? cw_colour_negate(stroke->colour) : stroke->colour));
    }
}

static int compare_entries(const void *a, const void *b)
{
    guint64 x = ((const Entry *)a)->hash;
    guint64 y = ((const Entry *)b)->hash;

    return (x > y) - (x < y);
}

/* Refines the hashes of both sides, which follow each other in one array, and lists each side in
 * `sorted`. Returns how many different hashes a side has, or 0 if the sides differ. */
static guint refine(const Search *self, guint64 *hashes, Entry *sorted)
{
    guint count = self->vertices;
    g_autofree guint64 *next = g_new0(guint64, count);

    for (guint before = 0, classes = 0;; before = classes, classes = 0) {
        for (gsize side = 0; side < 2; side++) {
            cw_mirror_refine(self->strokes, count, side == 1, hashes + side * count, next);
            for (guint v = 0; v < count; v++) {
                hashes[side * count + v] = next[v];
                sorted[side * count + v] = (Entry){.hash = next[v], .vertex = v};
            }
            qsort(sorted + side * count, count, sizeof(Entry), compare_entries);
        }
        for (guint i = 0; i < count; i++) {
            if (sorted[i].hash != sorted[count + i].hash)
                return 0;
            classes += i == 0 || sorted[i].hash != sorted[i - 1].hash;
        }
        *self->steps -= count + self->strokes->len;
        if (*self->steps < 0 || classes <= before || classes == count)
            return *self->steps < 0 ? 0 : classes;
    }
}

static gpointer key_of(const Search *self, guint a, guint b, CwColour colour)
{
    return GUINT_TO_POINTER((MIN(a, b) * self->vertices + MAX(a, b)) * 4 + colour);
}

/* Whether a map of the vertices is that of a mirror. Each stroke waits for one that is its image.
 */
static gboolean pair_strokes(const Search *self, const guint *map)
{
    g_autoptr(GHashTable) waiting = g_hash_table_new(NULL, NULL); /* key → a stroke, from 1 */
    g_autofree guint *next = g_new(guint, self->strokes->len);    /* that waits for the same key */
    guint paired = 0;

    for (guint v = 0; v < self->vertices; v++)
        if (map[map[v]] != v)
            return FALSE;
    for (guint i = 0; i < self->strokes->len; i++) {
        const CwStroke *own = cw_stroke_at(self->strokes, i);
        gpointer key = key_of(self, own->ends[0], own->ends[1], own->colour);
        guint other = GPOINTER_TO_UINT(g_hash_table_lookup(waiting, key));

        if (other) {
            g_hash_table_insert(waiting, key, GUINT_TO_POINTER(next[other - 1]));
            self->images[i] = other - 1;
            self->images[other - 1] = i;
            paired += 2;
        } else {
            key = key_of(self, map[own->ends[0]], map[own->ends[1]], cw_colour_negate(own->colour));
            next[i] = GPOINTER_TO_UINT(g_hash_table_lookup(waiting, key));
            g_hash_table_insert(waiting, key, GUINT_TO_POINTER(i + 1));
        }
    }
    return map[0] == 0 && paired == self->strokes->len;
}

static gboolean search(const Search *self, guint64 *hashes);

/* Goes on with two vertices as each other's image. */
static gboolean try_pair(const Search *self, const guint64 *hashes, guint v, guint w)
{
    g_autofree guint64 *own = g_memdup2(hashes, 2 * sizeof(guint64) * self->vertices);

    own[v] += 1;
    own[self->vertices + w] += 1;
    own[w] += 2;
    own[self->vertices + v] += 2;
    return search(self, own);
}

static gboolean search(const Search *self, guint64 *hashes)
{
    guint count = self->vertices;
    g_autofree Entry *sorted = g_new(Entry, 2 * (gsize)count);
    guint classes = refine(self, hashes, sorted);
    guint first = 0;

    if (classes == 0)
        return FALSE;
    if (classes == count) {
        g_autofree guint *map = g_new0(guint, count);

        for (guint i = 0; i < count; i++)
            map[sorted[i].vertex] = sorted[count + i].vertex;
        return pair_strokes(self, map);
    }
    while (sorted[first].hash != sorted[first + 1].hash)
        first++;

    /* A vertex is tried as its own image last, for that may fix a green edge. */
    guint v = sorted[first].vertex;

    for (guint i = first; i < count && sorted[i].hash == sorted[first].hash && *self->steps >= 0;
         i++)
        if (sorted[count + i].vertex != v && try_pair(self, hashes, v, sorted[count + i].vertex))
            return TRUE;
    return hashes[v] == hashes[count + v] && try_pair(self, hashes, v, v);
}

gboolean cw_mirror_find(const GArray *strokes, guint *images, gint64 *steps)
{
    Search self = {.strokes = strokes, .vertices = 1};

    self.images = images;
    self.steps = steps;
    for (guint i = 0; i < 2 * strokes->len; i++)
        self.vertices = MAX(self.vertices, cw_stroke_at(strokes, i / 2)->ends[i % 2] + 1);

    g_autofree guint64 *hashes = g_new0(guint64, 2 * (gsize)self.vertices);

    hashes[0] = hashes[self.vertices] = 1;
    return strokes->len % 2 == 0 && search(&self, hashes);
}
