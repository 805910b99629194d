/* A position with the name that a working gives it. Names are TeX without dollars. */
#pragma once

#include "cw-position.h"

/* Room for the longest prefix of subscripts, and for a name that uses it three times. */
#define CW_PREFIX_SIZE 56
#define CW_NAME_SIZE (4 * CW_PREFIX_SIZE)

typedef struct {
    CwPosition *position;        /* owned */
    char name[CW_NAME_SIZE];     /* empty if it has none, and then its parts have none either */
    char prefix[CW_PREFIX_SIZE]; /* starts the subscripts of its parts: "3," in S₃, "2;" in G₂ */
    guint skipped; /* if it is the end of a longer trunk or sum, how many parts come before it */
} CwSubject;

/* The position under the name G. */
CwSubject cw_subject_of(CwPosition *position);

/* One component of a subject. In a sum G its name is G₁, G₂ and so on. */
CwSubject cw_subject_component(const CwSubject *self, guint component);

/* Takes `position`, which is a part of `self`. It keeps the prefix, and gets the formatted name
 * unless `self` has no name. */
CwSubject cw_subject_derive(const CwSubject *self, CwPosition *position, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* A new string: the name between dollars; NULL if it has none. */
static inline char *cw_subject_write_name(const CwSubject *self)
{
    return *self->name ? g_strconcat("$", self->name, "$", NULL) : NULL;
}

static inline CwSubject cw_subject_copy(const CwSubject *self)
{
    cw_position_ref(self->position);
    return *self;
}

static inline void cw_subject_clear(CwSubject *self)
{
    g_clear_pointer(&self->position, cw_position_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwSubject, cw_subject_clear)

/* The parts of one component that get a tint each, in pictures and in dominoes. */
typedef struct {
    guint component;
    GArray *ends; /* of guint: part i is edges ends[i − 1] + 1 … ends[i]; NULL if there are none */
    guint skipped; /* part i has the number skipped + i */
    char prefix[CW_PREFIX_SIZE];
} CwParts;

/* The Mᵢ of a component of a subject. It has none unless the rules are Clockwise. */
CwParts cw_parts_of_trunk(const CwSubject *subject, guint component);

static inline guint cw_parts_count(const CwParts *self)
{
    return self && self->ends ? self->ends->len - 1 : 0;
}

/* A tree of one edge is its only part, which then needs no label. */
static inline gboolean cw_parts_have_labels(const CwParts *self)
{
    return cw_parts_count(self) > 0 &&
           (self->skipped > 0 || g_array_index(self->ends, guint, self->ends->len - 1) > 1);
}

/* The edges of part i, counted from 1. */
static inline CwSpan cw_parts_span(const CwParts *self, guint i)
{
    g_assert(self->ends != NULL);
    return (CwSpan){self->component, g_array_index(self->ends, guint, i - 1),
                    g_array_index(self->ends, guint, i)};
}

/* The i of the part that holds an edge; 0 if none does. `self` may be NULL. */
guint cw_parts_find(const CwParts *self, CwPlace edge);

/* A new string: the name of parts `first` to `last` as one ordinal sum, shortened to `terms` terms.
 */
char *cw_parts_name(const CwParts *self, guint first, guint last, guint terms);

static inline void cw_parts_clear(CwParts *self)
{
    g_clear_pointer(&self->ends, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwParts, cw_parts_clear)
