#include "cw-body.h"

#include "cw-error.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

const char *const cw_shows_names[CW_N_SHOWS] = {"tree", "dominoes", "parts", "bijection"};

/* A new copy of a text with one kind of line end, and without the spaces around it; NULL if that
 * leaves nothing. */
static char *copy_trimmed(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\r\n", -1);
    g_autofree char *copy = g_strstrip(g_strdelimit(g_strjoinv("\n", lines), "\r", '\n'));

    return *copy ? g_steal_pointer(&copy) : NULL;
}

CwBody *cw_body_new(CwBody fields)
{
    g_autoptr(GStrvBuilder) hints = g_strv_builder_new();

    for (const char *const *hint = fields.hints; hint && *hint; hint++) {
        g_autofree char *trimmed = copy_trimmed(*hint);

        if (trimmed)
            g_strv_builder_add(hints, trimmed);
    }

    char *ask = copy_trimmed(fields.ask);
    CwBody body = {.prose = copy_trimmed(fields.prose),
                   .shows = fields.shows,
                   .ask = ask ? g_strdelimit(ask, "\n", ' ') : NULL,
                   .hints = (const char *const *)g_strv_builder_end(hints),
                   .after = copy_trimmed(fields.after)};

    return g_atomic_rc_box_dup(sizeof body, &body);
}

static gpointer new_empty(G_GNUC_UNUSED gpointer unused)
{
    return cw_body_new((CwBody){0});
}

const CwBody *cw_body_none(void)
{
    static GOnce once = G_ONCE_INIT;

    return g_once(&once, new_empty, NULL);
}

CwBody *cw_body_ref(const CwBody *self)
{
    return g_atomic_rc_box_acquire((CwBody *)self);
}

static void clear(gpointer data)
{
    CwBody *self = data;

    g_free((char *)self->prose);
    g_free((char *)self->ask);
    g_strfreev((char **)self->hints);
    g_free((char *)self->after);
}

void cw_body_unref(CwBody *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

gboolean cw_body_equal(const CwBody *a, const CwBody *b)
{
    return a == b || (g_strcmp0(a->prose, b->prose) == 0 && a->shows == b->shows &&
                      g_strcmp0(a->ask, b->ask) == 0 && g_strv_equal(a->hints, b->hints) &&
                      g_strcmp0(a->after, b->after) == 0);
}

static gsize count_characters(const char *text)
{
    return text ? (gsize)g_utf8_strlen(text, -1) : 0;
}

gboolean cw_body_check_size(const CwBody *self, GError **error)
{
    gsize count =
        count_characters(self->prose) + count_characters(self->ask) + count_characters(self->after);

    for (const char *const *hint = self->hints; hint && *hint; hint++)
        count += count_characters(*hint);
    return count <= CW_MAX_PAGE_CHARACTERS ||
           cw_fail(error, CW_ERROR_LIMIT, _("The page is past the limit of %u characters"),
                   CW_MAX_PAGE_CHARACTERS);
}
