#include "cw-case-notes.h"

#include "cw-write-case.h"

typedef struct {
    CwCaseKey key;
    char *title;
    GError *note;
} Kept;

struct CwCaseNotes {
    GMutex mutex;
    GArray *kept;
};

int cw_case_compare(const CwCaseKey *a, const CwCaseKey *b)
{
    if (a->size != b->size)
        return a->size < b->size ? -1 : 1;
    for (guint i = 0; i < CW_MAX_VARIABLES; i++)
        if (a->indices[i] != b->indices[i])
            return a->indices[i] < b->indices[i] ? -1 : 1;
    return 0;
}

static void clear_kept(gpointer data)
{
    g_free(((Kept *)data)->title);
    g_clear_error(&((Kept *)data)->note);
}

CwCaseNotes *cw_case_notes_new(void)
{
    CwCaseNotes *self = g_new(CwCaseNotes, 1);

    g_mutex_init(&self->mutex);
    self->kept = g_array_new(FALSE, FALSE, sizeof(Kept));
    g_array_set_clear_func(self->kept, clear_kept);
    return self;
}

static int compare_kept(gconstpointer a, gconstpointer b)
{
    const Kept *x = a;
    const Kept *y = b;
    int order = cw_case_compare(&x->key, &y->key);

    if (order == 0)
        order = (int)strlen(x->title) - (int)strlen(y->title);
    return order ? order : strcmp(x->title, y->title);
}

/* Drops the notes of this kind from later cases. FALSE if an earlier case has one. */
static gboolean make_way(GArray *kept, const Kept *offered)
{
    for (guint i = kept->len; i-- > 0;) {
        const Kept *other = &g_array_index(kept, Kept, i);
        int order = compare_kept(other, offered);

        if (g_strcmp0(cw_text_error_place(other->note)->kind,
                      cw_text_error_place(offered->note)->kind) != 0)
            continue;
        if (order < 0 || (order == 0 && g_str_equal(other->note->message, offered->note->message)))
            return FALSE;
        if (order > 0)
            g_array_remove_index(kept, i);
    }
    return TRUE;
}

void cw_case_notes_offer(CwCaseNotes *self, const CwCaseKey *key, const CwBindings *bindings,
                         GPtrArray *own)
{
    if (!own || own->len == 0)
        return;

    g_autofree char *title = cw_write_case(bindings);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);

    for (guint i = 0; i < own->len; i++) {
        Kept offered = {.key = *key, .title = title, .note = own->pdata[i]};

        if (!make_way(self->kept, &offered))
            continue;
        offered.title = g_strdup(title);
        offered.note = g_error_copy(offered.note);
        g_array_append_val(self->kept, offered);
    }
    g_ptr_array_set_size(own, 0);
}

void cw_case_notes_end(CwCaseNotes *self, GPtrArray *notes)
{
    g_autoptr(GPtrArray) said = g_ptr_array_new();

    if (notes)
        g_ptr_array_extend(said, notes, NULL, NULL);
    g_array_sort(self->kept, compare_kept);
    for (guint i = 0; notes && i < self->kept->len; i++) {
        Kept *kept = &g_array_index(self->kept, Kept, i);

        if (cw_notes_count(said, cw_text_error_place(kept->note)->kind) > 0)
            continue;
        cw_error_name_subject(kept->note, kept->title);
        g_ptr_array_add(notes, g_steal_pointer(&kept->note));
    }
    g_array_unref(self->kept);
    g_mutex_clear(&self->mutex);
    g_free(self);
}
