#include "cw-picture-menu.h"

#include "cw-page-content.h"
#include "cw-read.h"
#include "cw-write.h"

/* What an equation starts as, unless the page has a position of at most so many edges. */
#define FIRST_EQUATION "B + B == BB" /* which holds under all rules */
#define MAX_COPIED_EDGES 40U

/* The states of the action "picture.kind". */
static const char *const KINDS[] = {[CW_RECORD_POSITION] = "position",
                                    [CW_RECORD_EQUATION] = "equation",
                                    [CW_RECORD_MISTAKE] = "mistake",
                                    [CW_RECORD_WORDS] = "words"};

struct _CwPictureMenu {
    CwView parent_instance;
    GSimpleActionGroup *actions;
    CwRecord *left[G_N_ELEMENTS(KINDS)]; /* the last of each kind that was chosen away, or NULL */
};

G_DEFINE_FINAL_TYPE(CwPictureMenu, cw_picture_menu, CW_TYPE_VIEW)

CwRecord *cw_picture_menu_new_equation(const CwPosition *position)
{
    g_autofree char *side = position->edges > 0 && position->edges <= MAX_COPIED_EDGES
                                ? cw_write_sum(position, CW_NOTATION_TREE)
                                : NULL;
    g_autofree char *line = side ? g_strdup_printf("%s == %s", side, side) : NULL;

    return cw_read_under_rules(line ? line : FIRST_EQUATION, (CwRules){.set = position->rules.set});
}

/* A page that returns to a kind gets back the picture that it had. */
static CwRecord *new_picture(CwPictureMenu *self, const CwRecord *now, CwRecordKind kind)
{
    if (self->left[kind] && self->left[kind]->id == now->id)
        return cw_record_ref(self->left[kind]);

    const CwPosition *drawing = cw_page_get_drawing(cw_view_page(CW_VIEW(self)));

    if (kind == CW_RECORD_EQUATION)
        return cw_picture_menu_new_equation(drawing);

    g_autoptr(CwPosition) empty =
        kind == CW_RECORD_POSITION ? cw_position_new(drawing->rules, NULL, 0) : NULL;

    return cw_record_new((CwRecord){.position = empty, .kind = kind});
}

static void choose_kind(G_GNUC_UNUSED GSimpleAction *action, GVariant *name, gpointer menu)
{
    CwPictureMenu *self = menu;
    CwPage *page = cw_view_page(menu);
    const CwRecord *now = cw_page_get_record(page);
    CwRecordKind kind = CW_RECORD_POSITION;

    for (guint i = 0; i < G_N_ELEMENTS(KINDS); i++)
        if (g_str_equal(KINDS[i], g_variant_get_string(name, NULL)))
            kind = (CwRecordKind)i;
    if (kind == now->kind)
        return;

    g_autoptr(CwRecord) picture = new_picture(self, now, kind);

    g_clear_pointer(&self->left[now->kind], cw_record_unref);
    self->left[now->kind] = cw_record_ref(now);
    cw_page_set_picture(page, picture, 0);
    if (kind == CW_RECORD_EQUATION)
        gtk_widget_activate_action(menu, "win.focus-notation", NULL);
}

static CwShows find_chosen(const CwRecord *record)
{
    return record->body->shows ? cw_shows_tree_once(record->body->shows, FALSE)
                               : cw_page_shows(record, FALSE);
}

/* The tree and the bijection replace each other. With the bijection, the parts go with the row. */
static CwShows toggle(CwShows chosen, CwShows form)
{
    if (chosen & CW_SHOWS_BIJECTION && form == CW_SHOWS_DOMINOES)
        chosen &= ~(CwShows)CW_SHOWS_PARTS;
    return cw_shows_tree_once(chosen ^ form, form == CW_SHOWS_TREE);
}

static void choose_form(GSimpleAction *action, G_GNUC_UNUSED GVariant *is_shown, gpointer menu)
{
    const CwRecord *record = cw_page_get_record(cw_view_page(menu));
    CwBody fields = *record->body;

    for (guint i = 0; i < CW_N_SHOWS; i++)
        if (g_str_equal(cw_shows_names[i], g_action_get_name(G_ACTION(action))))
            fields.shows = toggle(find_chosen(record), 1U << i);

    g_autoptr(CwBody) body = cw_body_new(fields);

    cw_page_set_body(cw_view_page(menu), body, 0);
}

static GSimpleAction *find_action(CwPictureMenu *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

/* A position shows one form at least. Without dominoes it has no bijection either. */
static void cw_picture_menu_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwPictureMenu *self = CW_PICTURE_MENU(view);

    if (!cw_view_state(view)->writing)
        return;

    const CwRecord *record = cw_page_get_record(cw_view_page(view));
    CwShows possible = record->kind != CW_RECORD_POSITION ? 0
                       : cw_position_has_dominoes(record->position)
                           ? ~0U
                           : CW_SHOWS_TREE | CW_SHOWS_PARTS;
    CwShows chosen = find_chosen(record) & possible;

    g_simple_action_set_state(find_action(self, "kind"), g_variant_new_string(KINDS[record->kind]));
    for (guint i = 0; i < CW_N_SHOWS; i++) {
        GSimpleAction *action = find_action(self, cw_shows_names[i]);

        g_simple_action_set_state(action, g_variant_new_boolean((chosen & 1U << i) != 0));
        g_simple_action_set_enabled(action, possible & 1U << i && chosen != 1U << i);
    }
}

static void cw_picture_menu_finalize(GObject *object)
{
    CwPictureMenu *self = CW_PICTURE_MENU(object);

    for (guint i = 0; i < G_N_ELEMENTS(KINDS); i++)
        g_clear_pointer(&self->left[i], cw_record_unref);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(cw_picture_menu_parent_class)->finalize(object);
}

static void cw_picture_menu_class_init(CwPictureMenuClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_picture_menu_finalize;
    CW_VIEW_CLASS(klass)->update = cw_picture_menu_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(klass),
                                                CW_RESOURCE("picture-menu.ui"));
}

static void add_action(CwPictureMenu *self, GActionEntry entry)
{
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), &entry, 1, self);
}

static void cw_picture_menu_init(CwPictureMenu *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions = g_simple_action_group_new();
    add_action(self, (GActionEntry){.name = "kind",
                                    .parameter_type = "s",
                                    .state = "'position'",
                                    .change_state = choose_kind});
    for (guint i = 0; i < CW_N_SHOWS; i++)
        add_action(self, (GActionEntry){.name = cw_shows_names[i],
                                        .state = "false",
                                        .change_state = choose_form});
    gtk_widget_insert_action_group(GTK_WIDGET(self), "picture", G_ACTION_GROUP(self->actions));
}
