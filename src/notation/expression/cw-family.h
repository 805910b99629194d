/* A family: a line with variables and their ranges, as in "G^n B^m for n=1..8, m=0..4". Each of
 * its members is that line with numbers in place of the variables. */
#pragma once

#include "cw-read-rules.h"

typedef struct {
    char *name;
    int first;
    guint count;
} CwVariable;

typedef struct {
    char *line; /* without "for" and the ranges */
    CwVariable variables[CW_MAX_VARIABLES];
    guint dimensions;
    guint count; /* of members; the last variable changes fastest */
} CwFamily;

/* Whether a text ends in "for" and what looks like a range. */
gboolean cw_is_family(const char *text);
/* Reads such a text; NULL on error, as for too many members. */
CwFamily *cw_family_new(const char *text, GError **error);
void cw_family_free(CwFamily *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFamily, cw_family_free)

int cw_family_number(const CwFamily *self, guint variable, guint member);
/* A new string: any line, with the numbers of one member in place of the variables. */
char *cw_family_fill(const CwFamily *self, const char *line, guint member);
/* A new string such as "n = 2, m = 0". */
char *cw_family_title(const CwFamily *self, guint member);
/* Puts the title and the line of a member before an error. */
void cw_family_blame(const CwFamily *self, guint member, GError **error);
/* Copies the notes of one member to `notes`, which may be NULL, and names the member in them. Those
 * of a kind that is there already are left out, so that a family says each thing once. */
void cw_family_keep_notes(const CwFamily *self, guint member, const GPtrArray *own,
                          GPtrArray *notes);
/* Adds the notes on how the variables of a line, such as that of the family, are read. */
void cw_family_note_variables(const CwFamily *self, const char *line, GPtrArray *notes);
