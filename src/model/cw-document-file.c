#include "cw-document-file.h"

#include "cw-job.h"
#include <glib/gi18n.h>

#define DRAFT_MILLISECONDS 300

struct CwDocumentFile {
    CwDocument *document;
    CwStorage *storage;
    CwJob *saving, *drafting;
    CwSavedFunc saved;
    gpointer saved_data;
    gboolean saves_again; /* another save waits for this one */
    GFile *next_file;     /* where that one goes; NULL to save in place */
    CwDraft *draft;
    guint draft_timer;
    gboolean draft_failed;
};

/* A copy of the document, for a thread to save or to write as a draft. */
typedef struct {
    CwStorage *storage;
    CwPosition *position;
    CwDraft *draft;
    int revision;
    GFile *chosen; /* NULL to save in place */
    CwSaveMode mode;
} Request;

static CwPage *page_of(const CwDocumentFile *self)
{
    return cw_document_get_page(self->document);
}

static Request *new_request(const CwDocumentFile *self)
{
    Request request = {cw_storage_copy(self->storage),
                       cw_position_ref(cw_page_get_drawing(page_of(self))),
                       cw_draft_ref(self->draft)};

    return g_memdup2(&request, sizeof request);
}

static void free_request(gpointer data)
{
    Request *request = data;

    g_clear_pointer(&request->storage, cw_storage_free);
    cw_position_unref(request->position);
    cw_draft_unref(request->draft);
    g_clear_object(&request->chosen);
    g_free(request);
}

static Request *new_draft_request(const CwDocumentFile *self)
{
    Request *request = new_request(self);

    request->revision = cw_draft_revise(self->draft);
    /* A title that only the file keeps must not come back as that of the drawing. */
    if (!cw_page_get_title(page_of(self)).text)
        g_clear_pointer(&request->storage->title, g_free);
    return request;
}

static gpointer write_draft(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    const Request *request = data;

    cw_draft_write(request->draft, request->revision, request->storage, request->position, error);
    return NULL;
}

static void finish_draft(gpointer file, G_GNUC_UNUSED gpointer result, const GError *error)
{
    CwDocumentFile *self = file;

    if (error && !self->draft_failed) {
        g_autofree char *message =
            g_strdup_printf(_("Unsaved work cannot be kept safe from a crash: %s"), error->message);

        cw_page_notice(page_of(self), message);
    }
    self->draft_failed = error != NULL;
}

static void update_draft(gpointer file)
{
    static const CwJobKind KIND = {write_draft, finish_draft, free_request, NULL};
    CwDocumentFile *self = file;

    g_clear_handle_id(&self->draft_timer, g_source_remove);
    if (cw_document_file_is_modified(self))
        cw_job_start(&self->drafting, &KIND, new_draft_request(self), self);
    else
        cw_draft_discard(self->draft);
}

void cw_document_file_write_draft(CwDocumentFile *self)
{
    if (cw_document_file_is_modified(self)) {
        Request *request = new_draft_request(self);

        write_draft(request, NULL, NULL);
        free_request(request);
    } else {
        cw_draft_discard(self->draft);
    }
}

void cw_document_file_discard_draft(CwDocumentFile *self)
{
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    cw_draft_discard(self->draft);
}

/* Saving never takes a title out of a file, unless the user has removed it. */
static void update_title(CwDocumentFile *self)
{
    CwTitle title = cw_page_get_title(page_of(self));
    gboolean keeps = title.kind == CW_TITLE_LAPSED && self->storage->file;

    g_free(self->storage->title);
    self->storage->title = g_strdup(keeps ? self->storage->saved.title : title.text);
}

static void on_changed(CwDocumentFile *self, CwChanges changes)
{
    if (!(changes & (CW_CHANGED_POSITION | CW_CHANGED_TITLE)))
        return;
    update_title(self);
    /* Later edits do not put the draft off, so that steady work is kept too. */
    if (!self->draft_timer)
        self->draft_timer = g_timeout_add_once(DRAFT_MILLISECONDS, update_draft, self);
}

CwDocumentFile *cw_document_file_new(CwDocument *document)
{
    CwDocumentFile *self = g_new0(CwDocumentFile, 1);

    self->document = g_object_ref(document);
    self->storage = cw_storage_new(cw_page_get_drawing(page_of(self)), NULL);
    self->draft = cw_draft_new();
    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_changed), self);
    return self;
}

void cw_document_file_free(CwDocumentFile *self)
{
    g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    cw_job_cancel(&self->saving);
    cw_job_cancel(&self->drafting);
    g_object_unref(self->document);
    cw_storage_free(self->storage);
    cw_draft_unref(self->draft);
    g_clear_object(&self->next_file);
    g_free(self);
}

const CwStorage *cw_document_file_get_storage(const CwDocumentFile *self)
{
    return self->storage;
}

gboolean cw_document_file_is_modified(const CwDocumentFile *self)
{
    return cw_storage_is_modified(self->storage, cw_page_get_drawing(page_of(self)));
}

gboolean cw_document_file_is_saving(const CwDocumentFile *self)
{
    return self->saving != NULL;
}

static void start_afresh(CwDocumentFile *self, CwStorage *storage, CwPosition *position,
                         CwTitleKind kind)
{
    cw_storage_free(self->storage);
    self->storage = storage;
    cw_document_reset(self->document, position, (CwTitle){storage->title, kind});
}

void cw_document_file_open(CwDocumentFile *self, CwStorage *storage, CwTitleKind title_kind)
{
    start_afresh(self, storage, storage->saved.position, title_kind);
}

gboolean cw_document_file_restore(CwDocumentFile *self, CwDraft *draft, GError **error)
{
    g_autoptr(CwDraft) taken = draft;
    CwStorage *storage = NULL;
    g_autoptr(CwPosition) position = cw_draft_read(draft, &storage, error);

    if (!position)
        return FALSE;
    cw_draft_unref(self->draft);
    self->draft = g_steal_pointer(&taken);
    start_afresh(self, storage, position,
                 !storage->title && storage->saved.title ? CW_TITLE_LAPSED : CW_TITLE_OF_USER);
    return TRUE;
}

static gpointer write_file(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    Request *request = data;
    gboolean saved =
        request->chosen
            ? cw_storage_save_as(request->storage, request->chosen, request->position, error)
            : cw_storage_save(request->storage, request->position, request->mode, error);

    return saved ? g_steal_pointer(&request->storage) : NULL;
}

static void finish_saving(gpointer file, gpointer storage, const GError *error)
{
    CwDocumentFile *self = file;
    g_autoptr(GFile) next = g_steal_pointer(&self->next_file);
    gboolean again = self->saves_again && storage;

    self->saves_again = FALSE;
    if (storage) {
        cw_storage_free(self->storage);
        self->storage = storage;
        update_title(self);
        update_draft(self);
    }
    if (again)
        cw_document_file_save(self, next, CW_SAVE_IN_PLACE, self->saved, self->saved_data);
    else
        self->saved(self->saved_data, error);
}

/* One save follows another, for each starts from what the last one wrote. */
void cw_document_file_save(CwDocumentFile *self, GFile *chosen, CwSaveMode mode, CwSavedFunc saved,
                           gpointer data)
{
    static const CwJobKind KIND = {write_file, finish_saving, free_request,
                                   (GDestroyNotify)cw_storage_free};

    self->saved = saved;
    self->saved_data = data;
    if (self->saving) {
        self->saves_again = TRUE;
        g_set_object(&self->next_file, chosen);
        return;
    }

    Request *request = new_request(self);
    g_set_object(&request->chosen, chosen);
    request->mode = mode;
    cw_job_start(&self->saving, &KIND, request, self);
}
