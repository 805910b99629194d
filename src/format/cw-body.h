/* The body of a page: all that it has besides its title and its picture. A body is immutable and
 * ref-counted, and may be shared between threads. Its texts are as the author typed them. */
#pragma once

#include <glib.h>

/* The forms in which a page shows its position. */
typedef enum {
    CW_SHOWS_TREE = 1 << 0,
    CW_SHOWS_DOMINOES = 1 << 1,
    CW_SHOWS_PARTS = 1 << 2,
    CW_SHOWS_BIJECTION = 1 << 3,
} CwShows;

/* The word for each of those bits, in their order, as it follows “@show”. */
#define CW_N_SHOWS 4
extern const char *const cw_shows_names[CW_N_SHOWS];

/* A text that a body lacks is NULL, and never empty. To change a field, copy the struct, set the
 * field in the copy, and make a new body of that. */
typedef struct {
    const char *prose;        /* in Markdown, as are the hints and `after` */
    CwShows shows;            /* 0 if the author has not chosen */
    const char *ask;          /* the question, such as "build 3/8 in 4" */
    const char *const *hints; /* ends with NULL; the list itself is never NULL in a body */
    const char *after;        /* what is shown with the answer */
} CwBody;

/* A new body with copies of these fields, less the spaces around each text. Blank ones are left
 * out. */
CwBody *cw_body_new(CwBody fields);

/* The body that has nothing. It lasts for ever, and may be referenced like any other. */
const CwBody *cw_body_none(void);

CwBody *cw_body_ref(const CwBody *self);
void cw_body_unref(CwBody *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwBody, cw_body_unref)

/* Fails if the texts together are past CW_MAX_PAGE_CHARACTERS. */
gboolean cw_body_check_size(const CwBody *self, GError **error);

gboolean cw_body_equal(const CwBody *a, const CwBody *b);

static inline gboolean cw_body_is_empty(const CwBody *self)
{
    return cw_body_equal(self, cw_body_none());
}

/* Whether it has prose or a question. A position with neither is shown for its value. */
static inline gboolean cw_body_addresses_reader(const CwBody *self)
{
    return self->prose || self->ask;
}
