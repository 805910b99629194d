#include "cw-edit-actions.h"

#include "cw-field.h"
#include "cw-string.h"

/* The parameter names a colour, or is empty for that of the tool. */
static void on_edit(GAction *action, GVariant *parameter, CwDocument *document)
{
    CwColour named =
        parameter ? cw_field_colour(cw_scanner_new(g_variant_get_string(parameter, NULL))) : 0;

    cw_page_apply(cw_document_get_page(document), g_action_get_name(action),
                  (CwEdit){.colour = named ? named : cw_document_get_options(document)->colour});
}

/* The sign expansion of the total, if that is known to be a number other than 0, and a string is
 * worth what its signs say. */
static const char *total_signs(CwDocument *document)
{
    CwPage *page = cw_document_get_page(document);

    /* Whether it can be balanced, and by what, would give a hidden value away. */
    if (!cw_position_has_free_strings(cw_page_get_position(page)) ||
        !cw_document_shows_answers(document))
        return NULL;

    const CwAnswer *total =
        cw_analyst_ask(cw_page_get_analyst(page), (CwQuestion){.kind = CW_ASK_TOTAL});
    return total && total->signs && *total->signs ? total->signs : NULL;
}

static void balance(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                    gpointer document)
{
    const CwPosition *position = cw_page_get_position(cw_document_get_page(document));
    g_autoptr(CwTree) string = cw_tree_new_string(total_signs(document), 0);

    cw_page_edit(cw_document_get_page(document),
                 cw_position_splice_tree(position, position->count, 0,
                                         cw_tree_flip(string, 1, string->length)),
                 (CwPlace){position->count, 0}, 0);
}

static void clear(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                  gpointer document)
{
    CwPage *page = cw_document_get_page(document);

    cw_page_replace(page, cw_position_new(cw_page_get_rules(page), NULL, 0), 0);
}

static void set_enabled(GActionMap *group, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(group, name)), enabled);
}

static void on_changed(CwDocument *document, CwChanges changes, GActionMap *group)
{
    CwPage *page = cw_document_get_page(document);

    if (changes == CW_CHANGED_POINTER)
        return;
    set_enabled(group, "clear", !cw_page_get_match(page));
    set_enabled(group, "balance", !cw_page_get_match(page) && total_signs(document));

    g_auto(GStrv) names = g_action_group_list_actions(G_ACTION_GROUP(group));
    for (char **name = names; *name && changes & CW_CHANGED_MARKS; name++)
        if (!g_str_equal(*name, "clear") && !g_str_equal(*name, "balance"))
            set_enabled(group, *name, cw_page_can_apply(page, *name));
}

GSimpleActionGroup *cw_edit_actions_new(CwDocument *document)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(document), NULL);

    static const GActionEntry OTHERS[] = {{"balance", balance}, {"clear", clear}};
    const CwEditType *tables[] = {cw_tree_editor.edits, cw_graph_editor.edits, cw_component_edits};
    GActionMap *group = G_ACTION_MAP(g_simple_action_group_new());

    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
        for (const CwEditType *type = tables[i]; type->name; type++) {
            g_autoptr(GSimpleAction) action =
                g_simple_action_new(type->name, type->takes_colour ? G_VARIANT_TYPE_STRING : NULL);

            g_signal_connect_object(action, "activate", G_CALLBACK(on_edit), document, 0);
            g_action_map_add_action(group, G_ACTION(action));
        }
    g_action_map_add_action_entries(group, OTHERS, G_N_ELEMENTS(OTHERS), document);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_changed), group, 0);
    on_changed(document, CW_CHANGED_ALL, group);
    return G_SIMPLE_ACTION_GROUP(group);
}
