#include "cw-dyadic.h"

static void clear(CwDyadic *self)
{
    if (self->bits)
        mpz_clear(self->bits);
    g_free(self->bits);
    *self = (CwDyadic){0};
}

/* Puts `count` equal digits before the first binary place. */
static void prepend(CwDyadic *self, gboolean one, guint count)
{
    if (!self->bits) {
        self->bits = g_malloc(sizeof(mpz_t));
        mpz_init(self->bits);
    }
    self->places += count;
    for (guint i = 1; one && i <= count; i++)
        mpz_setbit(self->bits, self->places - i);
}

/* With x = w + 0.f in binary, 1 : x is x + 1 if w ≥ 0, and otherwise 0.0…01f with −w − 1 zeros. Its
 * mirror image −1 : x is x − 1 if w < 0, and otherwise −1 + 0.1…10f with w ones. */
void cw_dyadic_put_on_edge(CwDyadic *self, CwPlayer owner)
{
    gboolean left = owner == CW_LEFT;

    if (left == (self->whole >= 0) || (self->whole == 0 && self->places == 0)) {
        self->whole += cw_player_sign(owner);
        return;
    }
    prepend(self, left, 1);
    prepend(self, !left, (guint)(left ? -self->whole - 1 : self->whole));
    self->whole = left ? 0 : -1;
}

void cw_dyadic_absorb(CwDyadic *self, CwDyadic *other)
{
    if (other->places > self->places) {
        CwDyadic shorter = *self;

        *self = *other;
        *other = shorter;
    }
    self->whole += other->whole;
    if (other->places > 0) {
        mpz_mul_2exp(other->bits, other->bits, self->places - other->places);
        mpz_add(self->bits, self->bits, other->bits);
        self->whole += mpz_tstbit(self->bits, self->places);
        mpz_clrbit(self->bits, self->places);
    }
    clear(other);
}

void cw_dyadic_get(const CwDyadic *self, mpq_ptr number)
{
    mpq_set_ui(number, 0, 1);
    if (self->bits)
        mpq_set_z(number, self->bits);
    mpq_div_2exp(number, number, self->places);
    cw_number_add_int(number, number, self->whole);
}

void cw_dyadic_finish(CwDyadic *self, mpq_ptr number)
{
    cw_dyadic_get(self, number);
    clear(self);
}
