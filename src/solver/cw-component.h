/* One component of a position: coloured edges, counted from 1, that stand on the ground.
 *
 * Outside src/rules, play and analysis know a component only through this table of functions. It is
 * immutable and ref-counted, and may be shared between threads. */
#pragma once

#include "cw-player.h"

/* The bit of each player is set when that player may take the edge. */
typedef enum {
    CW_BLUE = 1 << CW_LEFT,
    CW_RED = 1 << CW_RIGHT,
    CW_GREEN = CW_BLUE | CW_RED,
} CwColour;

#define CW_FOR_EACH_COLOUR(colour) for (CwColour colour = CW_BLUE; (colour) <= CW_GREEN; (colour)++)

/* The colours that a component uses decide what kind of value it has. */
typedef enum {
    CW_PALETTE_BLUE_RED, /* a number; the empty component is of this kind */
    CW_PALETTE_GREEN,    /* a nimber */
    CW_PALETTE_MIXED,
} CwPalette;

typedef struct CwComponentClass CwComponentClass;

/* The first member of each kind of component, which is made by g_atomic_rc_box_alloc(). */
typedef struct {
    const CwComponentClass *klass;
} CwComponent;

struct CwComponentClass {
    CwComponent *(*new_empty)(void);
    guint (*length)(const CwComponent *self);
    CwPalette (*palette)(const CwComponent *self);
    CwColour (*colour)(const CwComponent *self, guint edge);

    /* How many other edges fall when this one is cut. They are the next ones. */
    guint (*count_above)(const CwComponent *self, guint edge);

    /* What is left when the edge is cut. */
    CwComponent *(*cut)(const CwComponent *self, guint edge);

    /* What the user calls an edge. Cuts leave the numbers of the rest alone. */
    guint (*number)(const CwComponent *self, guint edge);

    /* Edges after + 1 … last, alone on the ground and with their numbers. They are whole branches
     * on one vertex, a stretch of a row, or one edge of a cycle. */
    CwComponent *(*slice)(const CwComponent *self, guint after, guint last);

    /* Adds to an array the pieces that meet only at the ground. */
    void (*split)(const CwComponent *self, GPtrArray *pieces);

    CwComponent *(*negative)(const CwComponent *self);
    guint (*hash)(const CwComponent *self);
    gboolean (*equal)(const CwComponent *self, const CwComponent *other);

    /* Whether an equal component is also drawn and numbered the same. */
    gboolean (*looks_alike)(const CwComponent *self, const CwComponent *other);
};

static inline CwComponent *cw_component_ref(CwComponent *self)
{
    return g_atomic_rc_box_acquire(self);
}

static inline void cw_component_unref(CwComponent *self)
{
    g_atomic_rc_box_release(self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwComponent, cw_component_unref)

/* An array that owns the components put into it. */
static inline GPtrArray *cw_components_new(void)
{
    return g_ptr_array_new_with_free_func(g_atomic_rc_box_release);
}

static inline guint cw_component_length(const CwComponent *self)
{
    return self->klass->length(self);
}

static inline CwPalette cw_component_palette(const CwComponent *self)
{
    return self->klass->palette(self);
}

static inline CwColour cw_component_colour(const CwComponent *self, guint edge)
{
    return self->klass->colour(self, edge);
}

static inline guint cw_component_count_above(const CwComponent *self, guint edge)
{
    return self->klass->count_above(self, edge);
}

static inline guint cw_component_number(const CwComponent *self, guint edge)
{
    return self->klass->number(self, edge);
}

static inline gboolean cw_component_equal(const CwComponent *a, const CwComponent *b)
{
    return a == b || (a->klass == b->klass && a->klass->equal(a, b));
}

static inline CwColour cw_colour_negate(CwColour colour)
{
    return colour == CW_GREEN ? CW_GREEN : colour ^ CW_GREEN;
}

static inline gboolean cw_colour_allows(CwColour colour, CwPlayer player)
{
    return (colour & (1U << player)) != 0;
}
