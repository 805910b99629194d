/* The documents that come with the program. */
#pragma once

#include "cw-storage.h"

/* A new storage for "course" or for "examples", with its words translated; NULL for another name.
 * The first of the examples is the paper's. */
CwStorage *cw_examples_open(const char *name);
