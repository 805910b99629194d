#include "cw-document-file.h"

#include "cw-job.h"
#include "cw-merge.h"
#include "cw-watch.h"
#include <glib/gi18n.h>

#define DRAFT_MILLISECONDS 300

struct CwDocumentFile {
    CwDocument *document;
    CwStorage *storage;
    CwWatch *watch; /* NULL without a file */
    char *news;     /* what the last save brought in, or NULL */
    CwJob *saving, *drafting;
    CwSavedFunc saved;
    gpointer saved_data;
    GPtrArray *sent;      /* the records that are being saved */
    char *sent_heading;   /* and the heading, or NULL */
    gboolean saves_again; /* another save waits for this one */
    GFile *next_file;     /* where that one goes; NULL to save in place */
    CwDraft *draft;
    guint draft_timer;
    gboolean draft_failed;
};

/* A copy of the document, for a thread to save or to write as a draft. */
typedef struct {
    CwDraftContents contents;
    CwDraft *draft;
    int revision;
    GFile *chosen; /* NULL to save in place */
    CwSaveMode mode;
} Request;

static CwPage *page_of(const CwDocumentFile *self)
{
    return cw_document_get_page(self->document);
}

/* Saving never takes a title out of a file, unless the user has removed it. */
static GPtrArray *list_records(const CwDocumentFile *self)
{
    GPtrArray *records = cw_document_list_records(self->document, NULL);
    g_autoptr(GHashTable) index = NULL;

    for (guint i = 0; i < records->len && self->storage->file; i++) {
        if (cw_page_get_title(cw_document_page_at(self->document, i)).kind != CW_TITLE_LAPSED)
            continue;
        index = index ? index : cw_records_index(self->storage->saved);

        g_autoptr(CwRecord) untitled = records->pdata[i];
        guint saved = cw_records_find(index, untitled->id);
        const CwRecord *titled = saved ? self->storage->saved->pdata[saved - 1] : NULL;

        records->pdata[i] = cw_record_with_title(untitled, titled ? titled->title : NULL);
    }
    return records;
}

static Request *new_request(const CwDocumentFile *self, GPtrArray *records)
{
    Request request = {.contents = {.storage = cw_storage_copy(self->storage),
                                    .records = records,
                                    .current = cw_document_get_index(self->document),
                                    .heading = g_strdup(cw_document_get_heading(self->document))},
                       .draft = cw_draft_ref(self->draft)};

    return g_memdup2(&request, sizeof request);
}

static void free_request(gpointer data)
{
    Request *request = data;

    cw_draft_contents_clear(&request->contents);
    cw_draft_unref(request->draft);
    g_clear_object(&request->chosen);
    g_free(request);
}

static Request *new_draft_request(const CwDocumentFile *self)
{
    Request *request = new_request(self, cw_document_list_records(self->document, NULL));

    request->revision = cw_draft_revise(self->draft);
    return request;
}

static gpointer write_draft(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    const Request *request = data;

    cw_draft_write(request->draft, request->revision, &request->contents, error);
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
    static const CwJobKind KIND = {
        .run = write_draft, .done = finish_draft, .free_input = free_request};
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

static void on_changed(CwDocumentFile *self, CwChanges changes)
{
    if (!(changes & (CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_PAGES)))
        return;

    /* Later edits do not put the draft off, so that steady work is kept too. */
    if (!self->draft_timer)
        self->draft_timer = g_timeout_add_once(DRAFT_MILLISECONDS, update_draft, self);
}

gboolean cw_document_file_lacks_pages(const CwDocumentFile *self)
{
    return self->watch && cw_watch_get_state(self->watch) == CW_FILE_LACKS_PAGES;
}

static void on_file_changed(gpointer file)
{
    CwDocumentFile *self = file;

    /* What a save of our own is writing is no news. */
    if (self->saving)
        return;
    /* Whether the document counts as saved may have changed. */
    cw_document_go_to(self->document, cw_document_get_index(self->document));
    if (cw_watch_get_state(self->watch) != CW_FILE_AS_SAVED)
        cw_page_notice(
            page_of(self),
            cw_document_file_lacks_pages(self)
                ? _("Pages have gone from the file. They are still here: save to keep them")
                : _("The file has been changed elsewhere. Saving brings those changes in"));
}

static void watch_file(CwDocumentFile *self)
{
    g_clear_pointer(&self->watch, cw_watch_free);
    if (self->storage->file)
        self->watch = cw_watch_new(self->storage, on_file_changed, self);
}

CwDocumentFile *cw_document_file_new(CwDocument *document)
{
    CwDocumentFile *self = g_new0(CwDocumentFile, 1);
    g_autoptr(GPtrArray) records = cw_document_list_records(document, NULL);

    self->document = g_object_ref(document);
    self->storage = cw_storage_new_for_records(records);
    self->draft = cw_draft_new();
    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_changed), self);
    return self;
}

void cw_document_file_free(CwDocumentFile *self)
{
    g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    g_clear_pointer(&self->watch, cw_watch_free);
    g_free(self->news);
    g_free(self->sent_heading);
    cw_job_cancel(&self->saving);
    cw_job_cancel(&self->drafting);
    g_object_unref(self->document);
    cw_storage_free(self->storage);
    cw_draft_unref(self->draft);
    g_clear_object(&self->next_file);
    g_clear_pointer(&self->sent, g_ptr_array_unref);
    g_free(self);
}

const CwStorage *cw_document_file_get_storage(const CwDocumentFile *self)
{
    return self->storage;
}

static gboolean differs(const CwDocumentFile *self, guint index)
{
    CwPage *page = cw_document_page_at(self->document, index);
    const CwRecord *saved = self->storage->saved->pdata[index];
    const CwRecord *now = cw_page_get_record(page);
    g_autoptr(CwRecord) titled =
        now->id == saved->id && cw_page_get_title(page).kind == CW_TITLE_LAPSED
            ? cw_record_with_title(now, saved->title)
            : NULL;

    return !cw_record_equal(titled ? titled : now, saved);
}

gboolean cw_document_file_is_modified(const CwDocumentFile *self)
{
    guint count = cw_document_count(self->document);
    const CwRecord *current = cw_page_get_record(page_of(self));

    if (cw_document_file_lacks_pages(self) ||
        g_strcmp0(cw_document_get_heading(self->document), self->storage->heading) != 0)
        return TRUE;
    /* A file with no position is shown as one empty page. */
    if (self->storage->saved->len == 0 && count == 1)
        return !cw_record_is_blank(current) || current->title;
    /* The current page is the likeliest to differ, so it is checked first. */
    if (count != self->storage->saved->len || differs(self, cw_document_get_index(self->document)))
        return TRUE;
    for (guint i = 0; i < count; i++)
        if (differs(self, i))
            return TRUE;
    return FALSE;
}

gboolean cw_document_file_is_saving(const CwDocumentFile *self)
{
    return self->saving != NULL;
}

static void start_afresh(CwDocumentFile *self, CwStorage *storage, const GPtrArray *records,
                         const char *heading, CwTitleKind kind, CwTitleKind untitled)
{
    g_autoptr(GPtrArray) pages = cw_pages_new();

    for (guint i = 0; i < records->len; i++)
        g_ptr_array_add(pages, cw_page_new_for_record(
                                   records->pdata[i],
                                   ((CwRecord *)records->pdata[i])->title ? kind : untitled));
    cw_storage_free(self->storage);
    self->storage = storage;
    watch_file(self);
    cw_document_reset(self->document, pages, heading);
}

void cw_document_file_open(CwDocumentFile *self, CwStorage *storage, CwTitleKind title_kind)
{
    start_afresh(self, storage, storage->saved, storage->heading, title_kind, title_kind);
}

gboolean cw_document_file_restore(CwDocumentFile *self, CwDraft *draft, GError **error)
{
    g_autoptr(CwDraft) taken = draft;
    g_auto(CwDraftContents) contents = {0};

    if (!cw_draft_read(draft, &contents, error))
        return FALSE;
    cw_draft_unref(self->draft);
    self->draft = g_steal_pointer(&taken);
    /* A draft does not say why a page has no title, so the one in its file is kept. */
    start_afresh(self, g_steal_pointer(&contents.storage), contents.records, contents.heading,
                 CW_TITLE_OF_USER, CW_TITLE_LAPSED);
    if (contents.current < cw_document_count(self->document))
        cw_document_go_to(self->document, contents.current);
    return TRUE;
}

static gpointer write_file(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    Request *request = data;
    CwDraftContents *contents = &request->contents;
    gboolean saved = request->chosen
                         ? cw_storage_save_as(contents->storage, request->chosen, contents->records,
                                              contents->heading, error)
                         : cw_storage_save(contents->storage, contents->records, contents->heading,
                                           request->mode, error);

    return saved ? g_steal_pointer(&contents->storage) : NULL;
}

/* A new sentence about those of the pages whose ids are not `known`; NULL if there are none. */
static char *write_news(const GPtrArray *pages, GHashTable *known)
{
    CwTally come = {0};
    guint mistake = 0;

    for (guint i = pages->len; i-- > 0;) {
        if (cw_records_find(known, cw_page_get_record(pages->pdata[i])->id))
            continue;
        come = (CwTally){.count = come.count + 1, .first = i + 1};
        mistake = cw_page_has_mistake(pages->pdata[i]) ? i + 1 : mistake;
    }
    if (mistake)
        return g_strdup_printf(_("Page %u was added or changed elsewhere, and has a mistake"),
                               mistake);
    if (come.count == 1)
        return g_strdup_printf(_("Page %u was added or changed elsewhere"), come.first);
    return come.count == 0
               ? NULL
               : g_strdup_printf(
                     ngettext("%u page was added or changed elsewhere, from page %u on",
                              "%u pages were added or changed elsewhere, from page %u on",
                              come.count),
                     come.count, come.first);
}

/* After a save has met the changes of others, the heading and the pages become those of the file,
 * in one step that can be undone. What was added, edited or deleted here during the save stays so.
 */
static void follow_file(CwDocumentFile *self)
{
    g_autoptr(GPtrArray) records = list_records(self);
    g_autoptr(GHashTable) present = cw_records_index(records);
    g_autoptr(GHashTable) sent = cw_records_index(self->sent);
    g_autoptr(GHashTable) saved = cw_records_index(self->storage->saved);
    g_autoptr(GPtrArray) pages = cw_pages_new();
    const char *heading = cw_document_get_heading(self->document);

    for (guint i = 0; i < self->storage->saved->len; i++) {
        const CwRecord *record = self->storage->saved->pdata[i];
        guint page = cw_records_find(present, record->id);

        if (page)
            g_ptr_array_add(pages, g_object_ref(cw_document_page_at(self->document, page - 1)));
        else if (!cw_records_find(sent, record->id))
            g_ptr_array_add(pages, cw_page_new_for_record(record, CW_TITLE_OF_USER));
    }
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];
        guint before = cw_records_find(sent, record->id);

        if (!cw_records_find(saved, record->id) &&
            (!before || !cw_record_equal(record, self->sent->pdata[before - 1])))
            g_ptr_array_add(pages, g_object_ref(cw_document_page_at(self->document, i)));
    }
    self->news = write_news(pages, present);
    cw_document_set_pages(self->document, pages,
                          g_strcmp0(heading, self->sent_heading) == 0 ? self->storage->heading
                                                                      : heading,
                          _("That undid changes that were made elsewhere. Saving now takes them "
                            "out of the file too, unless you redo"));
}

const char *cw_document_file_get_news(const CwDocumentFile *self)
{
    return self->news;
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
        watch_file(self);
        g_clear_pointer(&self->news, g_free);
        if (self->storage->is_merged)
            follow_file(self);
        update_draft(self);
    }
    if (again)
        cw_document_file_save(self, next, CW_SAVE_OR_ASK, self->saved, self->saved_data);
    else
        self->saved(self->saved_data, error);
}

/* One save follows another, for each starts from what the last one wrote. */
void cw_document_file_save(CwDocumentFile *self, GFile *chosen, CwSaveMode mode, CwSavedFunc saved,
                           gpointer data)
{
    static const CwJobKind KIND = {.run = write_file,
                                   .done = finish_saving,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)cw_storage_free};

    self->saved = saved;
    self->saved_data = data;
    cw_document_set_sample(self->document, FALSE);
    if (self->saving) {
        self->saves_again = TRUE;
        g_set_object(&self->next_file, chosen);
        return;
    }

    Request *request = new_request(self, list_records(self));

    g_clear_pointer(&self->sent, g_ptr_array_unref);
    self->sent = g_ptr_array_ref(request->contents.records);
    g_free(self->sent_heading);
    self->sent_heading = g_strdup(request->contents.heading);
    g_set_object(&request->chosen, chosen);
    request->mode = mode;
    cw_job_start(&self->saving, &KIND, request, self);
}
