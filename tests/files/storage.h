/* What test-storage.c shares with its tests for one platform. */
#pragma once

#include "cw-storage.h"
#include "support.h"

/* A file in the test's folder, which is written unless `text` is NULL. */
GFile *make_file(const char *name, const char *text);
CwStorage *open_storage(GFile *file);

/* Saves with another position on one page. */
gboolean save(CwStorage *storage, guint index, const char *text, GError **error);
gboolean replace(GFile *file, const char *text);

/* Claims the drafts that were left behind, and discards them. */
guint count_abandoned(void);
void test_drafts(void);

/* The platform's file has these two. An alias is a link in the same folder. */
void make_alias(GFile *alias, GFile *file);
void add_platform_tests(void);
