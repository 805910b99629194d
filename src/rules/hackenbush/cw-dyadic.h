/* The value of a blue-red branch, held so that putting it on one more edge is quick however long it
 * is: that changes only its whole part and its first binary places. All zeros is the number 0. */
#pragma once

#include "cw-number.h"

/* whole + bits / 2^places, where that fraction is in [0, 1). */
typedef struct {
    int whole;
    guint places;
    mpz_ptr bits; /* NULL until there are places */
} CwDyadic;

/* Turns x into 1 : x for Left, or −1 : x for Right. */
void cw_dyadic_put_on_edge(CwDyadic *self, CwPlayer owner);

/* Adds `other`, which becomes 0 and holds no memory. */
void cw_dyadic_absorb(CwDyadic *self, CwDyadic *other);

void cw_dyadic_get(const CwDyadic *self, mpq_ptr number);

/* Sets `number` to the value of `self`, which becomes 0 and holds no memory. */
void cw_dyadic_finish(CwDyadic *self, mpq_ptr number);
