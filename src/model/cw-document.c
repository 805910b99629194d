#include "cw-document.h"

#include "cw-attempt.h"
#include "cw-clockwise.h"
#include "cw-page-private.h"
#include "cw-title.h"

/* A change to the list: at an index, one run of pages in place of another. The heading may
 * change with it. */
typedef struct {
    guint at;
    GPtrArray *runs[2];  /* before the change, and after */
    guint currents[2];   /* the index of the current page, before and after */
    char *headings[2];   /* likewise; each may be NULL */
    guint time;          /* when it was last made or taken back */
    const char *warning; /* for when it is undone; or NULL */
} Change;

struct _CwDocument {
    GObject parent_instance;
    GPtrArray *pages;
    char *heading;
    CwPage *page;
    guint index;
    GArray *changes;
    guint done; /* how many of those have not been undone */
    GSignalGroup *page_signals;
    CwOverview overview;
    gboolean has_overview;
    gboolean is_sample;
};

static GType get_item_type(G_GNUC_UNUSED GListModel *model)
{
    return CW_TYPE_PAGE;
}

static guint get_n_items(GListModel *model)
{
    return CW_DOCUMENT(model)->pages->len;
}

static gpointer get_item(GListModel *model, guint index)
{
    return index < get_n_items(model) ? g_object_ref(CW_DOCUMENT(model)->pages->pdata[index])
                                      : NULL;
}

static void init_model(GListModelInterface *model)
{
    model->get_item_type = get_item_type;
    model->get_n_items = get_n_items;
    model->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(CwDocument, cw_document, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_model))

static void emit_changed(CwDocument *self, CwChanges changes)
{
    g_signal_emit_by_name(self, "changed", changes);
}

static void follow_page(CwDocument *self, CwChanges changes)
{
    if (changes & (CW_CHANGED_POSITION | CW_CHANGED_WORDS))
        self->has_overview = FALSE;
    emit_changed(self, changes);
}

static void emit_notice(CwDocument *self, const char *message)
{
    g_signal_emit_by_name(self, "notice", message);
}

static void cw_document_finalize(GObject *object)
{
    g_object_unref(CW_DOCUMENT(object)->page_signals);
    g_object_unref(CW_DOCUMENT(object)->page);
    g_ptr_array_unref(CW_DOCUMENT(object)->pages);
    g_free(CW_DOCUMENT(object)->heading);
    g_array_unref(CW_DOCUMENT(object)->changes);
    G_OBJECT_CLASS(cw_document_parent_class)->finalize(object);
}

static void cw_document_class_init(CwDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_document_finalize;
    g_signal_new("changed", CW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_UINT);
    g_signal_new("notice", CW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void clear_change(gpointer data)
{
    g_ptr_array_unref(((Change *)data)->runs[0]);
    g_ptr_array_unref(((Change *)data)->runs[1]);
    g_free(((Change *)data)->headings[0]);
    g_free(((Change *)data)->headings[1]);
}

static void cw_document_init(CwDocument *self)
{
    g_autoptr(GPtrArray) none = cw_pages_new();

    self->pages = cw_pages_new();
    self->changes = g_array_new(FALSE, FALSE, sizeof(Change));
    g_array_set_clear_func(self->changes, clear_change);
    self->page_signals = g_signal_group_new(CW_TYPE_PAGE);
    g_signal_group_connect_swapped(self->page_signals, "changed", G_CALLBACK(follow_page), self);
    g_signal_group_connect_swapped(self->page_signals, "notice", G_CALLBACK(emit_notice), self);
    cw_document_reset(self, none, NULL);
}

CwDocument *cw_document_new(void)
{
    return g_object_new(CW_TYPE_DOCUMENT, NULL);
}

guint cw_document_count(CwDocument *self)
{
    return self->pages->len;
}

CwPage *cw_document_page_at(CwDocument *self, guint index)
{
    return self->pages->pdata[index];
}

gboolean cw_document_has_page(CwDocument *self, CwPage *page)
{
    return g_ptr_array_find(self->pages, page, NULL);
}

CwPage *cw_document_get_page(CwDocument *self)
{
    return self->page;
}

guint cw_document_get_index(CwDocument *self)
{
    return self->index;
}

/* The rules of the nearest page before the current one that has any, or else after it. */
static CwRules find_nearest_rules(CwDocument *self)
{
    for (guint i = 1; i < self->pages->len; i++) {
        const CwRecord *record =
            cw_page_get_record(self->pages->pdata[i <= self->index ? self->index - i : i]);

        if (cw_record_has_rules(record))
            return record->position->rules;
    }
    return cw_page_get_rules(self->page);
}

static CwOverview find_overview(const GPtrArray *pages)
{
    CwOverview overview = {0};
    const CwRecord *first = NULL;

    for (guint i = 0; i < pages->len; i++) {
        const CwRecord *record = cw_page_get_record(pages->pdata[i]);

        overview.has_questions |= record->body->ask != NULL;
        overview.is_for_reading |= cw_page_is_for_reading(pages->pdata[i]);
        if (!cw_record_has_rules(record))
            continue;
        first = first ? first : record;
        overview.mixes_rules |= !cw_rules_equal(record->position->rules, first->position->rules);
    }
    return overview;
}

CwOverview cw_document_get_overview(CwDocument *self)
{
    if (!self->has_overview)
        self->overview = find_overview(self->pages);
    self->has_overview = TRUE;
    return self->overview;
}

CwRules cw_document_get_rules(CwDocument *self)
{
    return cw_page_has_mistake(self->page) ? find_nearest_rules(self)
                                           : cw_page_get_rules(self->page);
}

void cw_document_go_to(CwDocument *self, guint index)
{
    g_return_if_fail(CW_IS_DOCUMENT(self) && index < self->pages->len);

    g_autoptr(CwPage) left = self->page;

    self->index = index;
    self->page = g_object_ref(self->pages->pdata[index]);
    self->page->keeps_title = self->pages->len > 1;
    cw_page_lend_rules(self->page, find_nearest_rules(self));
    if (self->page == left) {
        emit_changed(self, CW_CHANGED_PAGES);
        return;
    }
    g_signal_group_set_target(self->page_signals, self->page);
    emit_changed(self, CW_CHANGED_ALL);
    if (left)
        cw_page_rest(left);
    cw_page_continue_play(self->page);
}

GPtrArray *cw_document_list_records(CwDocument *self, const GPtrArray *pages)
{
    GPtrArray *records = cw_records_new();

    pages = pages ? pages : self->pages;
    for (guint i = 0; i < pages->len; i++)
        g_ptr_array_add(records, cw_record_ref(cw_page_get_record(pages->pdata[i])));
    return records;
}

static void append_run(GPtrArray *to, const GPtrArray *from, guint start, guint end)
{
    for (guint i = start; i < end; i++)
        g_ptr_array_add(to, g_object_ref(from->pdata[i]));
}

/* Makes a change if `side` is 1, and takes it back if that is 0. */
static void apply(CwDocument *self, const Change *change, guint side)
{
    g_autoptr(GPtrArray) old = self->pages;
    guint removed = change->runs[!side]->len;

    self->pages = cw_pages_new();
    append_run(self->pages, old, 0, change->at);
    append_run(self->pages, change->runs[side], 0, change->runs[side]->len);
    append_run(self->pages, old, change->at + removed, old->len);
    g_free(self->heading);
    self->heading = g_strdup(change->headings[side]);
    self->index = change->currents[side];
    self->has_overview = FALSE;
    g_list_model_items_changed(G_LIST_MODEL(self), change->at, removed, change->runs[side]->len);
    cw_document_go_to(self, change->currents[side]);
}

/* The least change that gives these pages, with an empty one if there are none. `wanted` becomes
 * current if it is among them, and otherwise the first page where the lists differ. */
static Change find_change(CwDocument *self, const GPtrArray *pages, const char *heading,
                          CwPage *wanted)
{
    const GPtrArray *old = self->pages;
    Change change = {.at = 0,
                     .runs = {cw_pages_new(), cw_pages_new()},
                     .currents = {self->index},
                     .headings = {g_strdup(self->heading), cw_title_tidy(heading)},
                     .time = cw_history_now()};
    guint shorter = MIN(old->len, pages->len);
    guint tail = 0;

    while (change.at < shorter && old->pdata[change.at] == pages->pdata[change.at])
        change.at++;
    while (change.at + tail < shorter &&
           old->pdata[old->len - 1 - tail] == pages->pdata[pages->len - 1 - tail])
        tail++;
    append_run(change.runs[0], old, change.at, old->len - tail);
    append_run(change.runs[1], pages, change.at, pages->len - tail);
    if (pages->len == 0) {
        g_autoptr(CwPosition) empty =
            cw_position_new(self->page ? cw_page_get_rules(self->page) : CW_USUAL_RULES, NULL, 0);

        g_ptr_array_add(change.runs[1], cw_page_new(empty, (CwTitle){NULL}));
    } else if (!g_ptr_array_find((GPtrArray *)pages, wanted, &change.currents[1])) {
        change.currents[1] = MIN(change.at, pages->len - 1);
    }
    return change;
}

static gboolean is_idle(const Change *change)
{
    return change->runs[0]->len + change->runs[1]->len == 0 &&
           g_strcmp0(change->headings[0], change->headings[1]) == 0;
}

void cw_document_reset(CwDocument *self, const GPtrArray *pages, const char *heading)
{
    Change change = find_change(self, pages, heading, self->page);

    if (!is_idle(&change))
        g_array_set_size(self->changes, self->done = 0);
    self->is_sample = FALSE;
    apply(self, &change, 1);
    clear_change(&change);
}

static void rearrange(CwDocument *self, const GPtrArray *pages, const char *heading, CwPage *wanted,
                      const char *warning)
{
    Change change = find_change(self, pages, heading, wanted);

    change.warning = warning;
    if (is_idle(&change)) {
        clear_change(&change);
        return;
    }
    g_array_set_size(self->changes, self->done++);
    g_array_append_val(self->changes, change);
    apply(self, &change, 1);
}

void cw_document_set_pages(CwDocument *self, const GPtrArray *pages, const char *heading,
                           const char *warning)
{
    rearrange(self, pages, heading, self->page, warning);
}

const char *cw_document_get_heading(CwDocument *self)
{
    return self->heading;
}

void cw_document_set_heading(CwDocument *self, const char *heading)
{
    rearrange(self, self->pages, heading, self->page, NULL);
}

void cw_document_set_sample(CwDocument *self, gboolean is_sample)
{
    self->is_sample = is_sample;
}

static gboolean has_edits(CwPage *page)
{
    return cw_page_time_of_step(page, -1) || cw_page_time_of_step(page, 1);
}

/* Whether the document is a lone page that the user neither made nor chose, and which should give
 * way to pages that start with `first`. */
static gboolean gives_way(CwDocument *self, const CwRecord *first)
{
    const CwRecord *own = cw_page_get_record(self->page);

    if (self->pages->len > 1 || self->done > 0 || has_edits(self->page))
        return FALSE;
    return self->is_sample ||
           (cw_record_is_blank(own) && !own->title && !own->line && !cw_record_is_blank(first));
}

void cw_document_insert(CwDocument *self, guint index, const GPtrArray *records)
{
    g_return_if_fail(index <= self->pages->len && records->len > 0);

    g_autoptr(GPtrArray) pages = cw_pages_new();
    gboolean replaces = gives_way(self, records->pdata[0]);

    index = replaces ? 0 : index;
    append_run(pages, self->pages, 0, index);
    for (guint i = 0; i < records->len; i++) {
        g_autoptr(CwRecord) copy = cw_record_with_id(records->pdata[i], 0);

        g_ptr_array_add(pages, cw_page_new_for_record(copy, CW_TITLE_OF_USER));
    }
    /* No page may be left to lend the rules that were chosen for the one that is replaced. */
    cw_page_lend_rules(pages->pdata[index], cw_page_get_rules(self->page));
    append_run(pages, self->pages, replaces ? 1 : index, self->pages->len);
    rearrange(self, pages, self->heading, pages->pdata[index], NULL);
}

/* The list without some pages, which go before `index` instead unless that is past the end. */
static GPtrArray *take_out(CwDocument *self, const GPtrArray *taken, guint index)
{
    g_autoptr(GHashTable) set = g_hash_table_new(NULL, NULL);
    GPtrArray *pages = cw_pages_new();

    for (guint i = 0; i < taken->len; i++)
        g_hash_table_add(set, taken->pdata[i]);
    for (guint i = 0; i <= self->pages->len; i++) {
        if (i == index)
            append_run(pages, taken, 0, taken->len);
        if (i < self->pages->len && !g_hash_table_contains(set, self->pages->pdata[i]))
            append_run(pages, self->pages, i, i + 1);
    }
    return pages;
}

void cw_document_remove(CwDocument *self, const GPtrArray *pages)
{
    cw_document_move(self, pages, G_MAXUINT);
}

void cw_document_move(CwDocument *self, const GPtrArray *pages, guint index)
{
    g_autoptr(GPtrArray) order = take_out(self, pages, index);

    rearrange(self, order, self->heading, self->page, NULL);
}

/* A game or a trial has undo to itself, unless it is an answer that the reader has not begun. */
static gboolean keeps_undo(CwPage *page)
{
    gboolean is_unanswered = page->attempt && page->attempt->has_trial && !has_edits(page);

    return cw_page_get_match(page) || (page->trial && !is_unanswered);
}

/* The change to the list that is next to undo or redo; NULL if a step of the page comes first. */
static Change *next_change(CwDocument *self, int direction)
{
    guint index = self->done - (direction < 0);
    guint of_page = cw_page_time_of_step(self->page, direction);

    if (index >= self->changes->len || keeps_undo(self->page))
        return NULL;

    Change *change = &g_array_index(self->changes, Change, index);
    return change->time > of_page ? change : NULL;
}

gboolean cw_document_can_travel(CwDocument *self, int direction)
{
    return next_change(self, direction) || cw_page_can_travel(self->page, direction);
}

gboolean cw_document_has_history(CwDocument *self)
{
    for (guint i = 0; i < self->pages->len; i++)
        if (has_edits(self->pages->pdata[i]))
            return TRUE;
    return self->changes->len > 0;
}

/* A page must not go with edits that were made since a change brought it. If there is such a page,
 * returns the index of that with the latest edit of all, and otherwise -1. */
static int find_later_edit(CwDocument *self, const Change *change)
{
    guint latest = change->time;
    int found = -1;

    for (guint i = 0; found < 0 && i < change->runs[1]->len; i++)
        if (cw_page_time_of_step(change->runs[1]->pdata[i], -1) > latest)
            found = (int)(change->at + i);
    for (guint i = 0; found >= 0 && i < self->pages->len; i++) {
        CwPage *page = self->pages->pdata[i];

        if (!keeps_undo(page) && cw_page_time_of_step(page, -1) > latest) {
            latest = cw_page_time_of_step(page, -1);
            found = (int)i;
        }
    }
    return found;
}

void cw_document_travel(CwDocument *self, int direction)
{
    Change *change = next_change(self, direction);

    if (!change) {
        cw_page_travel(self->page, direction);
        return;
    }

    int edited = direction < 0 ? find_later_edit(self, change) : -1;

    if (edited >= 0) {
        cw_document_go_to(self, (guint)edited);
        cw_page_travel(self->page, -1);
        return;
    }
    self->done += (guint)direction;
    change->time = cw_history_now();
    apply(self, change, direction > 0);
    if (direction < 0 && change->warning)
        emit_notice(self, change->warning);
}
