/* A 128-bit digest of a canonical form, by which threads that share no store can count values.
 *
 * Equal values have equal fingerprints, so different fingerprints prove values different. Two
 * values sharing one by chance is as likely as guessing 128 random bits. */
#pragma once

#include "cw-game.h"

typedef struct {
    guint64 high, low;
} CwFingerprint;

/* The fingerprint of a game is all zeros with each of its options added, in any order. */
void cw_fingerprint_add_option(CwFingerprint *sum, CwPlayer player, CwFingerprint option);

/* The fingerprint of a game. It recurses as deep as the birthday, which the caller must bound. */
CwFingerprint cw_fingerprint_game(CwGame *game);

/* A digest of the infinitesimal part of a number plus an infinitesimal, for any birthday. It
 * cannot be compared with a result of cw_fingerprint_game(). */
CwFingerprint cw_fingerprint_infinitesimal(CwGame *game);

int cw_fingerprint_compare(gconstpointer a, gconstpointer b);

/* Sorts an array of fingerprints and drops the repeats. */
void cw_fingerprints_compact(GArray *fingerprints);
