/* The helpers of tests that need nothing of the program. */
#pragma once

#include <glib.h>

void assert_contains(const char *text, const char *part);

/* The lines of a file in tests/cases, each split at its tabs, without comments or the header. */
GPtrArray *read_cases(const char *name);

/* `count` copies of a text, between two others. */
char *repeat(const char *before, const char *text, guint count, const char *after);

/* Removes from standard error the lines that Wine itself sometimes adds as a program ends. */
void drop_wine_errors(char *message);
