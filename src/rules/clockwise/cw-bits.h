/* Sets of small integers, as arrays of words. The caller knows their lengths. */
#pragma once

#include <glib.h>

typedef guint64 CwWord;

/* The words that hold members 0 … last. */
static inline guint cw_bits_words(guint last)
{
    return last / 64 + 1;
}

static inline gboolean cw_bits_has(const CwWord *set, guint member)
{
    return (set[member / 64] >> (member % 64) & 1) != 0;
}

static inline void cw_bits_add(CwWord *set, guint member)
{
    set[member / 64] |= (CwWord)1 << (member % 64);
}

static inline void cw_bits_remove(CwWord *set, guint member)
{
    set[member / 64] &= ~((CwWord)1 << (member % 64));
}

static inline void cw_bits_unite(CwWord *set, const CwWord *other, guint words)
{
    for (guint w = 0; w < words; w++)
        set[w] |= other[w];
}

static inline void cw_bits_subtract(CwWord *set, const CwWord *other, guint words)
{
    for (guint w = 0; w < words; w++)
        set[w] &= ~other[w];
}

/* The largest member of both sets, or −1. */
static inline int cw_bits_last_common(const CwWord *a, const CwWord *b, guint words)
{
    while (words-- > 0)
        if (a[words] & b[words])
            return (int)words * 64 + 63 - __builtin_clzll(a[words] & b[words]);
    return -1;
}

/* The largest member below `bound`, or −1. */
static inline int cw_bits_last_below(const CwWord *set, int bound)
{
    if (bound-- == 0)
        return -1;
    CwWord word = set[bound / 64] << (63 - bound % 64);
    return word ? bound - __builtin_clzll(word) : cw_bits_last_common(set, set, (guint)bound / 64);
}

/* The members up to `last`, largest first. The body may change the set below `member`. */
#define CW_FOR_EACH_BIT(member, set, last)                                                         \
    for (int member = cw_bits_last_below(set, (int)(last) + 1); (member) >= 0;                     \
         (member) = cw_bits_last_below(set, member))
