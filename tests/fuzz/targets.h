/* One fuzz target for each reader that we wrote. Each also checks that what is read can be written
 * and read again. test-corpus.c replays tests/fuzz/corpus/NAME through the same functions. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    void (*run)(const char *data, gsize size);
} FuzzTarget;

/* Ended by an empty one. */
extern const FuzzTarget FUZZ_TARGETS[];
