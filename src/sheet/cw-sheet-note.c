/* What the user should know before using a sheet. */
#include "cw-sheet-private.h"

#include "cw-latex-characters.h"
#include "cw-page-figure.h"
#include "cw-prose.h"
#include "cw-title.h"

#include <glib/gi18n.h>

#define MAX_NAMED_PAGES 12U

/* A new sentence on the first character of an author's words that LaTeX may not set; or NULL. */
static char *note_characters(const CwSheet *self)
{
    g_autoptr(GString) words = g_string_new(NULL);

    for (guint i = 0; i < self->entries->len; i++) {
        const CwEntry *entry = self->entries->pdata[i];

        for (guint k = 0; k < entry->elements->len; k++) {
            const char *markdown = cw_entry_element(entry, k)->markdown;

            g_string_append(words, markdown ? markdown : "");
        }
    }
    return cw_latex_note_characters(words->str);
}

/* Takes an array of notes. Returns a new sentence with its first and the place; or NULL. */
static char *take_first(GPtrArray *notes, const char *place)
{
    char *first =
        notes->len > 0 ? g_strdup_printf(_("%s: %s"), place, (char *)notes->pdata[0]) : NULL;

    g_ptr_array_unref(notes);
    return first;
}

/* A new sentence on the first thing that the sheet has of a page as it was typed; or NULL. */
static char *note_page(const CwSheet *self, const CwRecord *record, guint page)
{
    const CwBody *body = record->body;
    g_autofree char *title = g_strdup_printf(_("The title of page %u"), page);
    g_autofree char *prose = g_strdup_printf(_("Page %u"), page);
    g_autofree char *hint = g_strdup_printf(_("A hint of page %u"), page);
    g_autofree char *after = g_strdup_printf(_("After the answer of page %u"), page);
    char *note = take_first(cw_title_notes(record->title), title);

    if (!note)
        note = take_first(cw_prose_notes(body->prose), prose);
    for (guint i = 0; !note && self->kind != CW_SHEET_FIGURES && body->hints[i]; i++)
        note = take_first(cw_prose_notes(body->hints[i]), hint);
    if (!note && self->kind != CW_SHEET_QUESTIONS)
        note = take_first(cw_prose_notes(body->after), after);
    return note;
}

/* Adds the first note on what is shown as typed, and a list of the other pages that have one. */
static void note_typed(const CwSheet *self, GPtrArray *sentences)
{
    char *first = take_first(cw_title_notes(self->typed_heading), _("The heading"));
    g_autoptr(GString) others = g_string_new(NULL);
    guint count = 0;

    for (guint i = 0; i < self->records->len && count <= MAX_NAMED_PAGES; i++) {
        guint page = cw_page_number(self->records, i);
        g_autofree char *note = note_page(self, self->records->pdata[i], page);

        if (!first)
            first = g_steal_pointer(&note);
        else if (note && count++ < MAX_NAMED_PAGES)
            g_string_append_printf(others, "%s%u", count > 1 ? ", " : "", page);
        else if (note)
            g_string_append(others, ", …");
    }
    if (first)
        g_ptr_array_add(sentences, first);
    if (count > 0)
        g_ptr_array_add(
            sentences,
            g_strdup_printf(ngettext("Page %s also has text that is shown as typed",
                                     "Pages %s also have text that is shown as typed", count),
                            others->str));
}

char *cw_sheet_note(const CwSheet *self)
{
    g_auto(CwExportNotes) notes = {.omissions = self->omissions};
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < self->items->len; i++)
        cw_export_notes_add(&notes, &self->export,
                            g_array_index(self->items, CwSheetItem, i).figure);
    if (!notes.labels && self->export.format == CW_FORMAT_TIKZ)
        notes.labels = note_characters(self);
    note_typed(self, sentences);
    g_ptr_array_add(sentences, cw_export_notes_write(&notes));
    g_ptr_array_add(sentences, NULL);
    return sentences->pdata[0] ? g_strjoinv(". ", (char **)sentences->pdata) : NULL;
}
