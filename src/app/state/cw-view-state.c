#include "cw-view-state.h"

#include "cw-clockwise.h"
#include "cw-rulesets.h"
#include "cw-view-derive.h"
#include <glib/gi18n.h>

/* The keys of a window's data that gives its state, and of the state's that gives its actions. */
#define STATE_KEY "view-state"
#define ACTIONS_KEY "actions"

G_DEFINE_FINAL_TYPE(CwViewState, cw_view_state, G_TYPE_OBJECT)

GType cw_mode_get_type(void);
G_DEFINE_ENUM_TYPE(CwMode, cw_mode, G_DEFINE_ENUM_VALUE(CW_MODE_DRAW, "draw"),
                   G_DEFINE_ENUM_VALUE(CW_MODE_EXPLAIN, "explain"),
                   G_DEFINE_ENUM_VALUE(CW_MODE_PLAY, "play"),
                   G_DEFINE_ENUM_VALUE(CW_MODE_EXPLORE, "explore"))

GType cw_tool_get_type(void);
G_DEFINE_ENUM_TYPE(CwTool, cw_tool, G_DEFINE_ENUM_VALUE(CW_TOOL_BLUE, "blue"),
                   G_DEFINE_ENUM_VALUE(CW_TOOL_RED, "red"),
                   G_DEFINE_ENUM_VALUE(CW_TOOL_GREEN, "green"),
                   G_DEFINE_ENUM_VALUE(CW_TOOL_ERASER, "eraser"),
                   G_DEFINE_ENUM_VALUE(CW_TOOL_MOVER, "mover"))

GType cw_topic_get_type(void);
G_DEFINE_ENUM_TYPE(CwTopic, cw_topic, G_DEFINE_ENUM_VALUE(CW_TOPIC_VALUE, "value"),
                   G_DEFINE_ENUM_VALUE(CW_TOPIC_BIJECTION, "bijection"))

enum { PROP_MODE = 1, PROP_TOOL, PROP_TOPIC, PROP_RULES, PROP_MISERE, FIRST_FLAG };

#define FIELD(name) offsetof(CwViewState, name)

/* The properties that are true or false. */
static const struct {
    const char *name;
    gsize offset;
    gboolean is_chosen;
} FLAGS[] = {
    {.name = "snaps", .offset = FIELD(snaps), .is_chosen = TRUE},
    {.name = "numbers", .offset = FIELD(numbers), .is_chosen = TRUE},
    {.name = "decomposition", .offset = FIELD(decomposition), .is_chosen = TRUE},
    {.name = "runs", .offset = FIELD(runs), .is_chosen = TRUE},
    {.name = "as-dominoes", .offset = FIELD(as_dominoes), .is_chosen = TRUE},
    {.name = "comparing", .offset = FIELD(comparing), .is_chosen = TRUE},
    {.name = "shows-panel", .offset = FIELD(shows_panel), .is_chosen = TRUE},
    {.name = "presenting", .offset = FIELD(presenting), .is_chosen = TRUE},
    {.name = "hide-values", .offset = FIELD(hide_values), .is_chosen = TRUE},
    {.name = "writing", .offset = FIELD(writing), .is_chosen = TRUE},
    {.name = "what-if", .offset = FIELD(what_if), .is_chosen = TRUE},
    {.name = "blank", .offset = FIELD(blank), .is_chosen = TRUE},
    {.name = "narrow", .offset = FIELD(narrow), .is_chosen = TRUE},
    {.name = "low", .offset = FIELD(low), .is_chosen = TRUE},
    {.name = "in-play", .offset = FIELD(in_play)},
    {.name = "editable", .offset = FIELD(editable)},
    {.name = "has-position", .offset = FIELD(has_position)},
    {.name = "asking", .offset = FIELD(asking)},
    {.name = "shows-tree", .offset = FIELD(shows_tree)},
    {.name = "shows-row", .offset = FIELD(shows_row)},
    {.name = "reading", .offset = FIELD(reading)},
    {.name = "shows-parts", .offset = FIELD(shows_parts)},
    {.name = "has-panel", .offset = FIELD(has_panel)},
    {.name = "explaining", .offset = FIELD(explaining)},
    {.name = "explains-value", .offset = FIELD(explains_value)},
    {.name = "explains-bijection", .offset = FIELD(explains_bijection)},
    {.name = "has-dominoes", .offset = FIELD(has_dominoes)},
    {.name = "places-vertices", .offset = FIELD(places_vertices)},
    {.name = "hides-answers", .offset = FIELD(hides_answers)},
    {.name = "shows-answers", .offset = FIELD(shows_answers)},
    {.name = "shows-values", .offset = FIELD(shows_values)},
};

static gboolean *flag_at(CwViewState *self, gsize index)
{
    return G_STRUCT_MEMBER_P(self, (glong)FLAGS[index].offset);
}

/* Hands the page to its reader, or takes it back. That may start or end a trial, whose changes are
 * returned, so that no view hears of them before the state agrees. */
static CwChanges settle_reader(CwViewState *self, const CwViewState *before)
{
    self->writing = self->writing && !self->presenting;
    self->is_settling = TRUE;
    self->held = 0;
    if (before->page && before->page != self->page)
        cw_page_set_read(before->page, FALSE);
    cw_page_set_read(self->page, !self->writing && !self->presenting);
    self->is_settling = FALSE;
    return self->held;
}

/* Returns `has_changed`. While a property is being set, its notifications wait, but its action is
 * told at once: if a view made a button for it first, GTK would forget to release the old choice.
 */
static gboolean notify_if(CwViewState *self, gboolean has_changed, const char *property)
{
    GActionMap *actions = has_changed ? g_object_get_data(G_OBJECT(self), ACTIONS_KEY) : NULL;
    GAction *action = actions ? g_action_map_lookup_action(actions, property) : NULL;

    if (action)
        g_object_notify(G_OBJECT(action), "state");
    if (has_changed)
        g_object_notify(G_OBJECT(self), property);
    return has_changed;
}

/* Brings the state up to date, and tells of how it differs from a copy that was made before. */
static void update(CwViewState *self, CwViewState *before, CwChanges changes)
{
    gboolean has_changed = FALSE;

    changes |= settle_reader(self, before);
    if (changes & CW_CHANGED_POSITION) {
        self->named = (CwNamedMoves){0};
        self->proposed = (CwEdit){0};
        self->advice = NULL;
    }
    cw_view_state_derive(self, before);
    g_object_freeze_notify(G_OBJECT(self));
    has_changed |= notify_if(self, self->mode != before->mode, "mode");
    has_changed |= notify_if(self, self->tool != before->tool, "tool");
    has_changed |= notify_if(self, self->topic != before->topic, "topic");
    has_changed |= notify_if(self, self->rules.set != before->rules.set, "rules");
    has_changed |= notify_if(self, self->rules.misere != before->rules.misere, "misere");
    for (gsize i = 0; i < G_N_ELEMENTS(FLAGS); i++)
        has_changed |= notify_if(self, *flag_at(self, i) != *flag_at(before, i), FLAGS[i].name);
    g_object_thaw_notify(G_OBJECT(self));
    has_changed |= self->stage != before->stage || self->typed_page != before->typed_page;
    changes |= has_changed ? CW_CHANGED_STATE : 0;
    if (changes)
        g_signal_emit_by_name(self, "changed", changes);
}

static void follow_document(CwViewState *self, CwChanges changes)
{
    CwViewState before = *self;

    if (self->is_settling) {
        self->held |= changes;
        return;
    }
    self->page = cw_document_get_page(self->document);
    if (self->what_if && self->page != before.page) {
        self->what_if = FALSE;
        cw_page_end_trial(before.page);
    }
    update(self, &before, changes);
}

static void set_mode(CwViewState *self, CwMode mode)
{
    if (mode == CW_MODE_PLAY && cw_page_get_kind(self->page) == CW_RECORD_EQUATION) {
        cw_page_play_equation(self->page);
        return;
    }
    /* The game of an equation is a position, but Explain would be about the equation. */
    if (mode == CW_MODE_EXPLAIN && cw_page_get_record(self->page)->kind == CW_RECORD_EQUATION)
        cw_page_end_play(self->page);
    if (mode != CW_MODE_DRAW && !cw_page_check_position(self->page))
        return;
    if (mode == CW_MODE_EXPLAIN && !self->presenting && !cw_view_state_check_answered(self))
        return;
    if (mode == CW_MODE_DRAW || mode == CW_MODE_EXPLAIN) {
        self->wants_explanation = mode == CW_MODE_EXPLAIN;
        cw_page_end_play(self->page);
    } else if (self->mode != CW_MODE_PLAY) {
        cw_view_state_play(self, cw_page_get_position(self->page));
    }
}

/* A "what if" starts from what the class sees. Where they are to draw the answer, it starts where a
 * reader would. */
static void start_what_if(CwViewState *self)
{
    const CwAttempt *attempt = self->asking ? cw_page_get_attempt(self->page) : NULL;
    g_autoptr(CwRecord) shown = cw_page_copy_shown(self->page);
    g_autoptr(CwPosition) start = attempt && cw_attempt_is_drawn(attempt)
                                      ? cw_question_start(attempt->question)
                                      : cw_position_ref(shown->position);

    self->wants_explanation = FALSE;
    self->what_if = TRUE;
    cw_page_start_trial(self->page, start);
    g_object_notify(G_OBJECT(self), "what-if");
}

/* Starts or ends the trial, if the setting of a flag calls for that. */
static void set_trial(CwViewState *self, const gboolean *flag, gboolean is_set)
{
    if (flag == &self->what_if && is_set && self->presenting && !self->what_if)
        start_what_if(self);
    else if ((flag == &self->what_if || flag == &self->presenting) && !is_set && self->what_if)
        cw_page_end_trial(self->page);
}

static void cw_view_state_set_property(GObject *object, guint id, const GValue *value,
                                       G_GNUC_UNUSED GParamSpec *spec)
{
    CwViewState *self = CW_VIEW_STATE(object);
    CwRules rules = self->rules;

    if (id == PROP_MODE)
        set_mode(self, (CwMode)g_value_get_enum(value));
    else if (id == PROP_RULES)
        rules.set = cw_ruleset_find(g_value_get_string(value));
    else if (id == PROP_MISERE)
        rules.misere = g_value_get_boolean(value);
    else if (id >= FIRST_FLAG)
        set_trial(self, flag_at(self, id - FIRST_FLAG), g_value_get_boolean(value));
    if (rules.set && (id == PROP_RULES || id == PROP_MISERE))
        cw_page_set_rules(self->page, rules);

    CwViewState before = *self;

    if (id == PROP_TOOL)
        self->tool = (CwTool)g_value_get_enum(value);
    else if (id == PROP_TOPIC)
        self->topic = (CwTopic)g_value_get_enum(value);
    else if (id >= FIRST_FLAG)
        *flag_at(self, id - FIRST_FLAG) = g_value_get_boolean(value);
    update(self, &before, 0);
}

static void cw_view_state_get_property(GObject *object, guint id, GValue *value,
                                       G_GNUC_UNUSED GParamSpec *spec)
{
    CwViewState *self = CW_VIEW_STATE(object);

    if (id == PROP_MODE)
        g_value_set_enum(value, (int)self->mode);
    else if (id == PROP_TOOL)
        g_value_set_enum(value, (int)self->tool);
    else if (id == PROP_TOPIC)
        g_value_set_enum(value, (int)self->topic);
    else if (id == PROP_RULES)
        g_value_set_string(value, self->rules.set->name);
    else
        g_value_set_boolean(value, id == PROP_MISERE ? self->rules.misere
                                                     : *flag_at(self, id - FIRST_FLAG));
}

static void cw_view_state_finalize(GObject *object)
{
    g_object_unref(CW_VIEW_STATE(object)->document);
    G_OBJECT_CLASS(cw_view_state_parent_class)->finalize(object);
}

static void cw_view_state_class_init(CwViewStateClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GParamFlags chosen = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY;
    GParamSpec *specs[FIRST_FLAG + G_N_ELEMENTS(FLAGS)] = {
        [PROP_MODE] = g_param_spec_enum("mode", NULL, NULL, cw_mode_get_type(), 0, chosen),
        [PROP_TOOL] =
            g_param_spec_enum("tool", NULL, NULL, cw_tool_get_type(), CW_TOOL_BLUE, chosen),
        [PROP_TOPIC] = g_param_spec_enum("topic", NULL, NULL, cw_topic_get_type(), 0, chosen),
        [PROP_RULES] = g_param_spec_string("rules", NULL, NULL, "", chosen),
        [PROP_MISERE] = g_param_spec_boolean("misere", NULL, NULL, FALSE, chosen),
    };

    object_class->set_property = cw_view_state_set_property;
    object_class->get_property = cw_view_state_get_property;
    object_class->finalize = cw_view_state_finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(FLAGS); i++)
        specs[FIRST_FLAG + i] = g_param_spec_boolean(
            FLAGS[i].name, NULL, NULL, FALSE, FLAGS[i].is_chosen ? chosen : G_PARAM_READABLE);
    g_object_class_install_properties(object_class, G_N_ELEMENTS(specs), specs);
    g_signal_new("changed", CW_TYPE_VIEW_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_UINT);
}

static void cw_view_state_init(CwViewState *self)
{
    self->tool = CW_TOOL_BLUE;
    self->snaps = self->numbers = self->decomposition = self->shows_panel = TRUE;
    self->first = CW_LEFT;
    self->computer = CW_RIGHT;
}

void cw_view_state_enable_action(CwViewState *self, const char *property, gboolean enabled)
{
    GActionMap *actions = g_object_get_data(G_OBJECT(self), ACTIONS_KEY);
    g_autoptr(GPropertyAction) action = enabled && !g_action_map_lookup_action(actions, property)
                                            ? g_property_action_new(property, self, property)
                                            : NULL;

    if (action)
        g_action_map_add_action(actions, G_ACTION(action));
    else if (!enabled)
        g_action_map_remove_action(actions, property);
}

CwViewState *cw_view_state_new(GtkWindow *window, CwDocument *document)
{
    CwViewState *self = g_object_new(CW_TYPE_VIEW_STATE, NULL);
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    guint count = 0;
    g_autofree GParamSpec **specs =
        g_object_class_list_properties(G_OBJECT_GET_CLASS(self), &count);

    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(follow_document), self,
                            G_CONNECT_SWAPPED);
    follow_document(self, 0);
    /* The window owns the actions, since they own the state. */
    gtk_widget_insert_action_group(GTK_WIDGET(window), "view", G_ACTION_GROUP(actions));
    g_object_set_data(G_OBJECT(self), ACTIONS_KEY, actions);
    g_object_set_data(G_OBJECT(window), STATE_KEY, self);
    for (guint i = 0; i < count; i++)
        cw_view_state_enable_action(self, specs[i]->name,
                                    (specs[i]->flags & G_PARAM_WRITABLE) != 0);
    return self;
}

gboolean cw_view_state_is_open(CwViewState *self, CwPage *page)
{
    const CwAttempt *attempt = cw_page_get_attempt(page);

    return page == self->page ? self->asking : attempt && attempt->state == CW_ATTEMPT_OPEN;
}

gboolean cw_view_state_check_answered(CwViewState *self)
{
    if (self->asking)
        cw_page_notice(self->page,
                       self->presenting
                           ? _("That would give the answer away. Reveal the answer first")
                           : _("That would give the answer away. First answer the question, or "
                               "choose Show the Answer"));
    return !self->asking;
}

CwViewState *cw_view_state_of(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);

    return root ? g_object_get_data(G_OBJECT(root), STATE_KEY) : NULL;
}

void cw_view_state_set_advice(CwViewState *self, const char *advice)
{
    if (advice == self->advice)
        return;
    self->advice = advice;
    g_signal_emit_by_name(self, "changed", CW_CHANGED_POINTER);
}

void cw_view_state_propose(CwViewState *self, CwEdit edit)
{
    if (edit.kind == CW_EDIT_NONE && self->proposed.kind == CW_EDIT_NONE)
        return;
    self->proposed = edit;
    g_signal_emit_by_name(self, "changed", CW_CHANGED_POINTER);
}

void cw_view_state_set_stage(CwViewState *self, guint stage)
{
    CwViewState before = *self;

    self->stage = stage;
    update(self, &before, 0);
}

void cw_view_state_set_typed_page(CwViewState *self, guint number)
{
    CwViewState before = *self;

    self->typed_page = number;
    update(self, &before, 0);
}

void cw_view_state_name_moves(CwViewState *self, const CwNamedMoves *named)
{
    if (memcmp(&self->named, named, sizeof self->named) == 0)
        return;
    self->named = *named;
    g_signal_emit_by_name(self, "changed", CW_CHANGED_MARKS);
}

void cw_view_state_play(CwViewState *self, CwPosition *start)
{
    CwPlayer mover = self->attempt ? self->attempt->question->player : CW_LEFT;

    if (cw_view_state_asks_move(self))
        cw_page_start_play(self->page, start, mover, (int)cw_opponent(mover));
    else
        cw_page_start_play(self->page, start, self->first, self->computer);
}

void cw_view_state_explain_step(CwViewState *self, guint component, guint first)
{
    g_object_set(self, "topic", CW_TOPIC_VALUE, "mode", CW_MODE_EXPLAIN, NULL);
    if (self->explaining)
        cw_explanation_show_step(cw_page_get_explanation(self->page), component, first);
}

/* A line that fusion leads to is worth as much as the whole. */
gboolean cw_view_state_withholds(CwViewState *self, const CwBreakdown *line)
{
    const CwBreakdown *whole = cw_explanation_get_breakdown(cw_page_get_explanation(self->page), 0);
    gboolean is_reduced = whole->kind == CW_BREAKDOWN_FUSION || whole->kind == CW_BREAKDOWN_MIRROR;

    return self->hides_answers &&
           (line->is_total ||
            (is_reduced && (!whole->value || g_strcmp0(line->value, whole->value) == 0)));
}

guint cw_view_state_get_domino(CwViewState *self)
{
    const CwMarks *marks = cw_page_get_marks(self->page);

    return marks->picked ? marks->selected.edge : 0;
}

/* Each component has a place for the whole row, and then one for each domino. FALSE at the ends. */
static gboolean find_next_domino(CwViewState *self, int direction, CwPlace *place)
{
    const CwPosition *position = cw_page_get_position(self->page);
    guint component = cw_page_get_marks(self->page)->selected.component;
    guint domino = cw_view_state_get_domino(self) + (guint)direction;

    if (domino > cw_position_length(position, component)) {
        component += (guint)direction;
        if (component >= position->count)
            return FALSE;
        domino = direction > 0 ? 0 : cw_position_length(position, component);
    }
    *place = (CwPlace){.component = component, .edge = domino};
    return TRUE;
}

gboolean cw_view_state_can_walk(CwViewState *self, int direction)
{
    if (self->explains_bijection)
        return find_next_domino(self, direction, &(CwPlace){0});
    return self->explaining &&
           cw_explanation_can_walk(cw_page_get_explanation(self->page), direction);
}

void cw_view_state_walk(CwViewState *self, int direction)
{
    CwPlace place;

    if (self->explains_value)
        cw_explanation_walk(cw_page_get_explanation(self->page), direction);
    else if (self->explains_bijection && find_next_domino(self, direction, &place))
        cw_page_select(self->page, place);
}
