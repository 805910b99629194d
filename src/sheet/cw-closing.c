#include "cw-closing.h"

#include "cw-entry.h"
#include "cw-question.h"

#include <glib/gi18n.h>

/* A bit in the `kinds` of a definition, for a question about the parts of a sum. */
#define PARTS_OF_A_SUM (1U << CW_N_QUESTION_KINDS)
#define LETTERS_OF_A_SUM N_("$M_{c;i}$ is part $i$ of $G_{c}$.")

static const struct {
    guint kinds; /* a bit for each kind of question that needs it */
    const char *markdown;
} DEFINITIONS[] = {
    {1U << CW_QUESTION_PARTS,
     N_("**Parts.** A part of a tree is an edge of its trunk, with the branches that start at the "
        "foot of that edge. The parts are numbered from the ground up, so $M_1$ is the lowest. The "
        "*form* of a part is $\\{L \\mid R\\}$: when the part is played alone, $L$ lists the "
        "values that Left can move to, and $R$ those that Right can.")},
    {PARTS_OF_A_SUM, LETTERS_OF_A_SUM},
    {1U << CW_QUESTION_TREE | 1U << CW_QUESTION_ROW,
     N_("**The tree of a row.** Each domino gives an edge of its colour. It stands on the edge of "
        "the nearest domino to its left that is no higher or, if there is none, on the ground. "
        "Edges that start at one point are in the order of their dominoes, from left to right.")},
    {1U << CW_QUESTION_NORMAL,
     N_("**Normalizing.** The dominoes keep their order and colours, and get new heights. Those "
        "that can be taken now get height 1; cover them. Treat the rightmost run of uncovered "
        "dominoes as a row of its own: those that can be taken in it get height 3; cover them. Go "
        "on with 5, 7, and so on. The other half of a blue or red domino gets one spot more.")},
};

/* Takes the elements. */
static void add_entry(GPtrArray *entries, const char *title, GPtrArray *taken)
{
    g_autoptr(GPtrArray) elements = taken;

    if (elements->len == 0)
        return;

    g_autoptr(CwRecord) record = cw_record_new((CwRecord){.kind = CW_RECORD_WORDS});
    CwEntry *entry = cw_entry_new(record, 0);

    entry->title = cw_element_new_title(title);
    g_ptr_array_extend_and_steal(entry->elements, g_steal_pointer(&elements));
    g_ptr_array_add(entries, entry);
}

static guint find_kinds(const CwEntry *entry)
{
    g_autoptr(CwQuestion) question = cw_question_new(entry->record, NULL);

    if (question && question->kind == CW_QUESTION_PARTS && question->position->count > 1)
        return 1U << CW_QUESTION_PARTS | PARTS_OF_A_SUM;
    return question ? 1U << question->kind : 0;
}

gboolean cw_closing_defines(const CwEntry *entry)
{
    guint kinds = find_kinds(entry);

    for (gsize i = 0; i < G_N_ELEMENTS(DEFINITIONS); i++)
        if (DEFINITIONS[i].kinds & kinds)
            return TRUE;
    return FALSE;
}

void cw_closing_add_definitions(GPtrArray *entries)
{
    GPtrArray *elements = cw_elements_new();
    guint kinds = 0;

    for (guint i = 0; i < entries->len; i++)
        kinds |= find_kinds(entries->pdata[i]);
    for (gsize i = 0; i < G_N_ELEMENTS(DEFINITIONS); i++)
        if (DEFINITIONS[i].kinds & kinds)
            g_ptr_array_add(elements, cw_element_new_prose(NULL, _(DEFINITIONS[i].markdown)));
    add_entry(entries, _("Definitions"), elements);
}

void cw_closing_add_hints(GPtrArray *entries)
{
    GPtrArray *elements = cw_elements_new();

    for (guint i = 0; i < entries->len; i++) {
        const CwEntry *entry = entries->pdata[i];
        g_autofree char *label = g_strdup_printf(_("Question %u:"), entry->number);

        for (guint k = 0; entry->number && entry->record->body->hints[k]; k++) {
            CwElement *hint = cw_element_new_prose(label, entry->record->body->hints[k]);

            if (hint)
                g_ptr_array_add(elements, hint);
        }
    }
    add_entry(entries, _("Hints"), elements);
}

void cw_closing_start_workings(GPtrArray *entries)
{
    GPtrArray *elements = cw_elements_new();

    g_ptr_array_add(
        elements,
        cw_element_new_prose(
            NULL,
            _("Each question about a winner, a value or parts is worked out here. $M_i$ is part "
              "$i$ of a tree, $S_i$ is the position of its branches, and $M_{i,j}$ is part $j$ of "
              "$S_i$.")));
    g_ptr_array_add(elements, cw_element_new_prose(NULL, _(LETTERS_OF_A_SUM)));
    add_entry(entries, _("Working"), elements);
    ((CwEntry *)entries->pdata[entries->len - 1])->is_working = TRUE;
}
