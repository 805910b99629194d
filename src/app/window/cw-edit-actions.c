#include "cw-edit-actions.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-picture-edits.h"
#include "cw-string.h"

/* What an action works on. */
typedef struct {
    CwPage *page;
    CwPosition *position;
    CwPlace place;
    CwTree *tree;    /* NULL if there are graphs */
    CwColour colour; /* the one named, or else the one chosen */
} Edit;

typedef enum {
    ANYTHING,
    AN_EDGE,
    A_TREE,
    SPOTS_TO_TIDY,
    A_LEFT_NEIGHBOUR,
    A_RIGHT_NEIGHBOUR,
    A_LOOSE_PIECE,
    A_NUMBER
} Need;

static Edit edit_of(CwPage *page)
{
    CwPosition *position = cw_page_get_position(page);
    CwPlace place = cw_page_get_marks(page)->selected;

    return (Edit){page, position, place,
                  cw_position_has_graphs(position) ? NULL
                                                   : cw_position_tree(position, place.component),
                  cw_page_get_options(page)->colour};
}

static void set_tree(const Edit *edit, CwTree *tree, guint selected)
{
    cw_page_edit_tree(edit->page, tree, (CwPlace){edit->place.component, selected}, 0);
}

static void add_component(const Edit *edit, guint at, CwComponent *component)
{
    cw_page_edit(edit->page, cw_position_splice(edit->position, at, 0, component), (CwPlace){at, 0},
                 0);
}

static void grow(const Edit *edit)
{
    cw_page_grow(edit->page, &(CwGrowth){edit->place.component, FALSE,
                                         cw_tree_rightmost_slot(edit->tree, edit->place.edge),
                                         edit->colour, 1});
}

static void new_component(const Edit *edit)
{
    if (edit->tree->length == 0)
        grow(edit);
    else
        cw_page_grow(edit->page, &(CwGrowth){.component = edit->position->count,
                                             .is_new = TRUE,
                                             .colour = edit->colour,
                                             .count = 1});
}

static void recolour(const Edit *edit)
{
    set_tree(edit, cw_tree_recolour(edit->tree, edit->place.edge, edit->colour), edit->place.edge);
}

static void erase(const Edit *edit)
{
    set_tree(edit, cw_tree_erase(edit->tree, edit->place.edge),
             edit->tree->parent[edit->place.edge]);
}

static void remove_edge(const Edit *edit)
{
    set_tree(edit, cw_tree_remove_edge(edit->tree, edit->place.edge),
             edit->tree->parent[edit->place.edge]);
}

static void insert_edge(const Edit *edit)
{
    set_tree(edit, cw_tree_insert_edge(edit->tree, edit->place.edge, edit->colour),
             edit->place.edge);
}

static void swap(const Edit *edit)
{
    set_tree(edit, cw_tree_flip(edit->tree, edit->place.edge, edit->tree->last[edit->place.edge]),
             edit->place.edge);
}

static void flip(const Edit *edit)
{
    set_tree(edit, cw_tree_flip(edit->tree, edit->place.edge, edit->place.edge), edit->place.edge);
}

/* A new domino gets the smaller spot of its neighbour, and so joins the same string. */
static void put_domino(const Edit *edit, guint at, guint neighbour)
{
    guint32 level = neighbour ? cw_domino_level(edit->tree->dominoes[neighbour]) : 1;
    CwDomino domino = cw_domino_at_level(MIN(level, CW_MAX_SPOT - 1), edit->colour);

    set_tree(edit, cw_tree_splice(edit->tree, at, 0, &domino), at);
}

static void add_domino(const Edit *edit)
{
    put_domino(edit, edit->tree->length + 1, edit->tree->length);
}

static void insert_domino(const Edit *edit)
{
    put_domino(edit, edit->place.edge, edit->place.edge);
}

static void delete_domino(const Edit *edit)
{
    set_tree(edit, cw_tree_splice(edit->tree, edit->place.edge, 1, NULL), edit->place.edge);
}

static void normalize(const Edit *edit)
{
    cw_page_edit(edit->page, cw_position_normalize(edit->position), edit->place, 0);
}

static void negate(const Edit *edit)
{
    const CwComponent *own = edit->position->components[edit->place.component];

    cw_page_edit(
        edit->page,
        cw_position_splice(edit->position, edit->place.component, 1, own->klass->negative(own)),
        edit->place, 0);
}

static void duplicate(const Edit *edit)
{
    add_component(edit, edit->place.component + 1,
                  cw_component_ref(edit->position->components[edit->place.component]));
}

static void delete_component(const Edit *edit)
{
    cw_page_edit(edit->page, cw_position_splice(edit->position, edit->place.component, 1, NULL),
                 (CwPlace){edit->place.component, 0}, 0);
}

static void move_component(const Edit *edit, guint to)
{
    g_autoptr(CwPosition) rest = cw_position_splice(edit->position, edit->place.component, 1, NULL);

    cw_page_edit(edit->page, cw_position_splice_tree(rest, to, 0, cw_tree_ref(edit->tree)),
                 (CwPlace){to, edit->place.edge}, 0);
}

static void move_left(const Edit *edit)
{
    move_component(edit, edit->place.component - 1);
}

static void move_right(const Edit *edit)
{
    move_component(edit, edit->place.component + 1);
}

/* The sign expansion of the total, if that is known to be a number other than 0, and a string is
 * worth what its signs say. */
static const char *total_signs(const Edit *edit)
{
    /* Whether it can be balanced, and by what, would give a hidden value away. */
    if (!cw_position_has_free_strings(edit->position) || !cw_page_shows_answers(edit->page))
        return NULL;

    const CwAnswer *total =
        cw_analyst_ask(cw_page_get_analyst(edit->page), (CwQuestion){.kind = CW_ASK_TOTAL});

    return total && total->signs && *total->signs ? total->signs : NULL;
}

static void balance(const Edit *edit)
{
    g_autoptr(CwTree) string = cw_tree_new_string(total_signs(edit), 0);

    add_component(edit, edit->position->count,
                  cw_tree_as_component(cw_tree_flip(string, 1, string->length)));
}

static void clear(const Edit *edit)
{
    cw_page_replace(edit->page, cw_position_new(edit->position->rules, NULL, 0), 0);
}

/* With graphs, an action is its `draw` if it has one, and otherwise needs `any_kind`. */
typedef struct {
    const char *name;
    void (*run)(const Edit *edit);
    Need need;
    CwPictureEdit draw;
    gboolean takes_colour, any_kind;
} Action;

static const Action ACTIONS[] = {
    {"grow", grow, ANYTHING, cw_scene_view_grow, TRUE},
    {"recolour", recolour, AN_EDGE, cw_scene_view_recolour, TRUE},
    {"erase", erase, AN_EDGE, cw_scene_view_erase},
    {"remove-edge", remove_edge, AN_EDGE, cw_scene_view_remove_edge},
    {"insert-edge", insert_edge, AN_EDGE},
    {"swap", swap, AN_EDGE, cw_scene_view_swap},
    {"straighten", NULL, AN_EDGE, cw_scene_view_straighten},
    {"remove-loose", NULL, A_LOOSE_PIECE, cw_scene_view_remove_loose},
    {"flip", flip, AN_EDGE},
    {"add-domino", add_domino, ANYTHING},
    {"insert-domino", insert_domino, AN_EDGE},
    {"delete-domino", delete_domino, AN_EDGE},
    {"normalize", normalize, SPOTS_TO_TIDY},
    {"new-component", new_component, ANYTHING, cw_scene_view_new_component},
    {"negate", negate, A_TREE, .any_kind = TRUE},
    {"duplicate", duplicate, A_TREE, .any_kind = TRUE},
    {"delete-component", delete_component, ANYTHING, .any_kind = TRUE},
    {"move-left", move_left, A_LEFT_NEIGHBOUR},
    {"move-right", move_right, A_RIGHT_NEIGHBOUR},
    {"balance", balance, A_NUMBER, .any_kind = TRUE},
    {"clear", clear, ANYTHING, .any_kind = TRUE},
};

static gboolean is_normal(const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++)
        if (!cw_tree_is_normal(cw_position_tree(position, c)))
            return FALSE;
    return TRUE;
}

static gboolean is_met(Need need, const Edit *edit)
{
    switch (need) {
    case ANYTHING:
        break;
    case AN_EDGE:
        return edit->place.edge > 0;
    case A_TREE:
        return cw_position_length(edit->position, edit->place.component) > 0;
    case SPOTS_TO_TIDY:
        return cw_position_has_dominoes(edit->position) && !is_normal(edit->position);
    case A_LEFT_NEIGHBOUR:
        return edit->place.component > 0;
    case A_RIGHT_NEIGHBOUR:
        return edit->place.component + 1 < edit->position->count;
    case A_LOOSE_PIECE:
        return !edit->tree && cw_scene_view_has_loose(edit->position);
    case A_NUMBER:
        return total_signs(edit) != NULL;
    }
    return TRUE;
}

static gboolean is_possible(const Action *action, const Edit *edit)
{
    return (edit->tree ? action->run != NULL : action->draw || action->any_kind) &&
           is_met(action->need, edit);
}

static void carry_out(const Action *action, const Edit *edit)
{
    if (edit->tree || action->any_kind) {
        action->run(edit);
        return;
    }
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(edit->position);
    g_autoptr(CwSketch) sketch = cw_sketch_new(layout);

    action->draw(sketch, layout, edit->place, edit->colour);
    cw_page_edit_sketch(edit->page, sketch);
}

static void on_activate(GAction *action, GVariant *parameter, CwPage *page)
{
    static const char *const COLOURS[] = {
        [CW_BLUE] = "blue", [CW_RED] = "red", [CW_GREEN] = "green"};
    Edit edit = edit_of(page);

    for (CwColour colour = CW_BLUE; parameter && colour <= CW_GREEN; colour++)
        if (g_str_equal(g_variant_get_string(parameter, NULL), COLOURS[colour]))
            edit.colour = colour;
    for (gsize i = 0; i < G_N_ELEMENTS(ACTIONS); i++)
        if (g_str_equal(g_action_get_name(action), ACTIONS[i].name) &&
            is_possible(&ACTIONS[i], &edit))
            carry_out(&ACTIONS[i], &edit);
}

static void on_changed(CwPage *page, CwChanges changes, GActionMap *group)
{
    Edit edit = edit_of(page);

    for (gsize i = 0; i < G_N_ELEMENTS(ACTIONS) && changes != CW_CHANGED_POINTER; i++)
        if (ACTIONS[i].need != SPOTS_TO_TIDY || changes & CW_CHANGED_POSITION)
            g_simple_action_set_enabled(
                G_SIMPLE_ACTION(g_action_map_lookup_action(group, ACTIONS[i].name)),
                !cw_page_get_match(page) && is_possible(&ACTIONS[i], &edit));
}

GSimpleActionGroup *cw_edit_actions_new(CwPage *page)
{
    g_return_val_if_fail(CW_IS_PAGE(page), NULL);

    GActionMap *group = G_ACTION_MAP(g_simple_action_group_new());

    for (gsize i = 0; i < G_N_ELEMENTS(ACTIONS); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(
            ACTIONS[i].name, ACTIONS[i].takes_colour ? G_VARIANT_TYPE_STRING : NULL);

        g_signal_connect_object(action, "activate", G_CALLBACK(on_activate), page, 0);
        g_action_map_add_action(group, G_ACTION(action));
    }
    g_signal_connect_object(page, "changed", G_CALLBACK(on_changed), group, 0);
    on_changed(page, CW_CHANGED_ALL, group);
    return G_SIMPLE_ACTION_GROUP(group);
}
