#include "cw-page-footer.h"

#include <glib/gi18n.h>

struct _CwPageFooter {
    CwView parent_instance;
    GtkLabel *place, *file_name;
    GtkWidget *previous_page_button, *next_page_button;
};

G_DEFINE_FINAL_TYPE(CwPageFooter, cw_page_footer, CW_TYPE_VIEW)

/* A new string that tells a reader whether any question is left; NULL if none is asked. */
static char *write_progress(CwDocument *document)
{
    guint asked = 0;
    guint open = 0;
    guint first = 0;

    for (guint i = cw_document_count(document); i > 0; i--) {
        CwPage *page = cw_document_page_at(document, i - 1);

        if (!cw_page_get_attempt(page))
            continue;
        asked++;
        open += !cw_page_is_done(page);
        first = cw_page_is_done(page) ? first : i;
    }
    if (open == 0)
        return asked > 0 ? g_strdup(_("Every question is answered")) : NULL;
    return g_strdup_printf(
        ngettext("%u question is left, on page %u", "%u questions are left, from page %u", open),
        open, first);
}

static void cw_page_footer_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwPageFooter *self = CW_PAGE_FOOTER(view);
    const CwViewState *state = cw_view_state(view);
    guint count = cw_document_count(state->document);
    gboolean has_name = *gtk_label_get_text(self->file_name) != 0;
    /* Translators: the number of a page, and how many the document has. */
    g_autofree char *place =
        g_strdup_printf(_("%u of %u"), cw_document_get_index(state->document) + 1, count);
    gboolean is_at_end = cw_document_get_index(state->document) + 1 == count &&
                         cw_page_get_kind(state->page) == CW_RECORD_WORDS && !state->writing;
    g_autofree char *progress = is_at_end ? write_progress(state->document) : NULL;

    /* Explain has a Back and a Next of its own. */
    gtk_widget_set_visible(GTK_WIDGET(self),
                           (count > 1 || (has_name && !state->low)) && !state->presenting &&
                               !state->explaining && !(state->writing && state->low) &&
                               cw_document_get_overview(state->document).is_for_reading);
    gtk_label_set_text(self->place, progress ? progress : count > 1 ? place : "");
    gtk_widget_set_visible(GTK_WIDGET(self->file_name), !progress || !state->narrow);
    gtk_widget_set_visible(self->previous_page_button, count > 1);
    gtk_widget_set_visible(self->next_page_button, count > 1);
}

void cw_page_footer_set_file_name(CwPageFooter *self, const char *name)
{
    g_return_if_fail(CW_IS_PAGE_FOOTER(self));

    cw_view_set_label(CW_VIEW(self), self->file_name, name);
}

static gboolean cw_page_footer_grab_focus(GtkWidget *widget)
{
    return gtk_widget_is_visible(CW_PAGE_FOOTER(widget)->next_page_button) &&
           gtk_widget_grab_focus(CW_PAGE_FOOTER(widget)->next_page_button);
}

static void cw_page_footer_class_init(CwPageFooterClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_page_footer_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_PAGES | CW_CHANGED_WORDS | CW_CHANGED_WHOLLY |
                                      CW_CHANGED_STATE | CW_CHANGED_ATTEMPT;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_page_footer_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("page-footer.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPageFooter, place);
    gtk_widget_class_bind_template_child(widget_class, CwPageFooter, file_name);
    gtk_widget_class_bind_template_child(widget_class, CwPageFooter, previous_page_button);
    gtk_widget_class_bind_template_child(widget_class, CwPageFooter, next_page_button);
}

static void cw_page_footer_init(CwPageFooter *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
