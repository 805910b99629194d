#include "cw-document.h"

#include "cw-clockwise.h"

struct _CwDocument {
    GObject parent_instance;
    GListStore *pages;
    CwPage *page;
    GSignalGroup *page_signals;
    CwViewOptions options;
    const char *advice;
};

G_DEFINE_FINAL_TYPE(CwDocument, cw_document, G_TYPE_OBJECT)

static void emit_changed(CwDocument *self, CwChanges changes)
{
    g_signal_emit_by_name(self, "changed", changes);
}

static void emit_notice(CwDocument *self, const char *message)
{
    g_signal_emit_by_name(self, "notice", message);
}

static void cw_document_finalize(GObject *object)
{
    g_object_unref(CW_DOCUMENT(object)->page_signals);
    g_object_unref(CW_DOCUMENT(object)->page);
    g_object_unref(CW_DOCUMENT(object)->pages);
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

static void cw_document_init(CwDocument *self)
{
    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);

    self->options =
        (CwViewOptions){.colour = CW_BLUE, .snaps = TRUE, .numbers = TRUE, .decomposition = TRUE};
    self->pages = g_list_store_new(CW_TYPE_PAGE);
    self->page_signals = g_signal_group_new(CW_TYPE_PAGE);
    g_signal_group_connect_swapped(self->page_signals, "changed", G_CALLBACK(emit_changed), self);
    g_signal_group_connect_swapped(self->page_signals, "notice", G_CALLBACK(emit_notice), self);
    cw_document_reset(self, empty, (CwTitle){NULL});
}

CwDocument *cw_document_new(void)
{
    return g_object_new(CW_TYPE_DOCUMENT, NULL);
}

GListStore *cw_document_get_pages(CwDocument *self)
{
    return self->pages;
}

CwPage *cw_document_get_page(CwDocument *self)
{
    return self->page;
}

void cw_document_set_page(CwDocument *self, CwPage *page)
{
    g_return_if_fail(CW_IS_DOCUMENT(self) && CW_IS_PAGE(page));

    g_signal_group_set_target(self->page_signals, page);
    if (g_set_object(&self->page, page))
        emit_changed(self, CW_CHANGED_ALL);
}

void cw_document_reset(CwDocument *self, CwPosition *position, CwTitle title)
{
    g_autoptr(CwPage) page = cw_page_new(position, title);

    g_list_store_remove_all(self->pages);
    g_list_store_append(self->pages, page);
    cw_document_set_page(self, page);
}

const CwViewOptions *cw_document_get_options(CwDocument *self)
{
    return &self->options;
}

void cw_document_set_options(CwDocument *self, CwViewOptions options)
{
    self->options = options;
    emit_changed(self, CW_CHANGED_OPTIONS);
}

gboolean cw_document_shows_answers(CwDocument *self)
{
    const CwMatch *match = cw_page_get_match(self->page);

    return !self->options.hide_values || !(self->options.presenting || (match && !match->is_free));
}

const char *cw_document_get_advice(CwDocument *self)
{
    return self->advice;
}

void cw_document_set_advice(CwDocument *self, const char *advice)
{
    if (advice == self->advice)
        return;
    self->advice = advice;
    emit_changed(self, CW_CHANGED_POINTER);
}
