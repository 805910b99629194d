#include "cw-pair-map.h"

static CwPairSlot *find_slot(const CwPairMap *self, guint64 key)
{
    gsize mask = self->capacity - 1;
    gsize at = (gsize)((key * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15)) >> 36) & mask;

    while (self->slots[at].value && self->slots[at].key != key)
        at = (at + 1) & mask;
    return &self->slots[at];
}

gpointer cw_pair_map_get(const CwPairMap *self, guint32 first, guint32 second)
{
    return self->slots ? find_slot(self, (guint64)first << 32 | second)->value : NULL;
}

static void grow(CwPairMap *self)
{
    CwPairMap old = *self;

    self->capacity = MAX(old.capacity * 2, 16);
    self->slots = g_new0(CwPairSlot, self->capacity);
    for (gsize i = 0; i < old.capacity; i++)
        if (old.slots[i].value)
            *find_slot(self, old.slots[i].key) = old.slots[i];
    g_free(old.slots);
}

gsize cw_pair_map_add(CwPairMap *self, guint32 first, guint32 second, gpointer value)
{
    gsize before = self->capacity;
    guint64 key = (guint64)first << 32 | second;

    if (++self->count * 3 > self->capacity * 2)
        grow(self);
    *find_slot(self, key) = (CwPairSlot){.key = key, .value = value};
    return (self->capacity - before) * sizeof(CwPairSlot);
}

void cw_pair_map_clear(CwPairMap *self)
{
    g_free(self->slots);
}
