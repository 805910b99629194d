/* A mirror as the reason for leaving branches out of a subject. */
#pragma once

#include "cw-subject.h"

static inline GArray *cw_mirror_pairs_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(CwMirrorPair));
}

/* What is left of a subject without the branches that cancel, under the name K. Its position is
 * NULL if none do. `pairs` is as for a ruleset's `cancel`. */
CwSubject cw_subject_cancel(const CwSubject *self, GArray *pairs);

/* A new sentence, in the TeX of cw-tex.h, that says which edges are each other's images. */
char *cw_subject_write_mirror(const CwSubject *self, GArray *pairs);
