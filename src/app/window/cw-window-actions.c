/* The window's actions for its mode, its view and its dialogs. */
#include "cw-alert.h"
#include "cw-dialogs.h"
#include "cw-edit-actions.h"
#include "cw-limits.h"
#include "cw-rulesets.h"
#include "cw-settings.h"
#include "cw-window-private.h"
#include <glib/gi18n.h>

#define ZOOM_STEP 1.4

static const char *const TOOLS[] = {
    "eraser", [CW_BLUE] = "blue", [CW_RED] = "red", [CW_GREEN] = "green"};

CW_ACTION(step)
{
    cw_document_step(CW_WINDOW(window)->document, cw_action_is(action, "undo") ? -1 : 1);
}

/* Starts a game with the players last chosen. */
static void play(CwWindow *self, CwPosition *start)
{
    if (self->play)
        cw_play_card_start(self->play, start);
    else
        cw_page_start_play(cw_window_get_page(self), start, CW_LEFT, CW_RIGHT);
}

CW_ACTION(play_difference)
{
    guint a = 0;
    guint b = 0;
    const CwPosition *position = cw_page_get_position(cw_window_get_page(window));

    g_variant_get(parameter, "(uu)", &a, &b);
    if (MAX(a, b) < position->count) {
        g_autoptr(CwPosition) difference = cw_position_difference_of(position, a, b);

        play(window, difference);
    }
}

CW_ACTION(set_mode)
{
    CwWindow *self = window;
    const char *mode = g_variant_get_string(parameter, NULL);
    const CwMatch *match = cw_page_get_match(cw_window_get_page(self));
    CwViewOptions options = *cw_document_get_options(self->document);

    if (!g_str_equal(mode, "play")) {
        options.explaining = g_str_equal(mode, "explain");
        cw_document_set_options(self->document, options);
        cw_page_end_play(cw_window_get_page(self));
    } else if (!match || match->is_free) {
        play(self, cw_page_get_position(cw_window_get_page(self)));
    }
}

CW_ACTION(explain_step)
{
    guint component = 0;
    guint first = 0;

    g_variant_get(parameter, "(uu)", &component, &first);
    g_action_group_change_action_state(window, "mode", g_variant_new_string("explain"));
    cw_explanation_show_step(cw_page_get_explanation(cw_window_get_page(window)), component, first);
}

CW_ACTION(set_rules)
{
    CwRules rules = cw_page_get_rules(cw_window_get_page(window));

    if (cw_action_is(action, "misere"))
        rules.misere = g_variant_get_boolean(parameter);
    else
        rules.set = cw_ruleset_find(g_variant_get_string(parameter, NULL));
    if (!rules.set)
        return;
    cw_page_set_rules(cw_window_get_page(window), rules);
    if (!cw_rules_equal(rules, cw_page_get_rules(cw_window_get_page(window))))
        cw_notation_bar_close_rules(CW_WINDOW(window)->notation);
}

CW_ACTION(set_tool)
{
    CwViewOptions options = *cw_document_get_options(CW_WINDOW(window)->document);

    options.erasing = g_str_equal(g_variant_get_string(parameter, NULL), "eraser");
    options.moving = g_str_equal(g_variant_get_string(parameter, NULL), "mover");
    CW_FOR_EACH_COLOUR (colour)
        if (g_str_equal(g_variant_get_string(parameter, NULL), TOOLS[colour]))
            options.colour = colour;
    g_simple_action_set_state(action, parameter);
    cw_document_set_options(CW_WINDOW(window)->document, options);
}

/* An edge that was picked takes the colour, and stays picked. */
CW_ACTION(choose_tool)
{
    CwMarks marks = *cw_page_get_marks(cw_window_get_page(window));

    g_action_change_state(G_ACTION(action), parameter);
    if (marks.picked && !cw_document_get_options(CW_WINDOW(window)->document)->erasing &&
        !cw_document_get_options(CW_WINDOW(window)->document)->moving &&
        !cw_page_get_match(cw_window_get_page(window))) {
        gtk_widget_activate_action(window, "edit.recolour", "s", "");
        cw_page_select(cw_window_get_page(window), marks.selected);
    }
}

static void set_label(GtkWindow *window, const char *typed)
{
    CwPage *page = cw_window_get_page(CW_WINDOW(window));
    g_autofree char *label = g_strstrip(g_strdelimit(
        g_utf8_substring(typed, 0, MIN(g_utf8_strlen(typed, -1), CW_MAX_LABEL_CHARACTERS)), "\r\n",
        ' '));

    cw_page_apply(page, "label", (CwEdit){.label = label});
    if (g_utf8_strlen(typed, -1) > CW_MAX_LABEL_CHARACTERS)
        cw_page_notice(page, _("The label was too long, and has been cut short"));
}

CW_ACTION(ask_for_label)
{
    static const CwChoice CHOICES[] = {
        {N_("_Cancel")}, {N_("_Set Label"), "suggested-action", set_label}, {NULL}};
    CwPage *page = cw_window_get_page(window);
    const char *label =
        cw_position_label(cw_page_get_position(page), cw_page_get_marks(page)->selected.component);

    cw_alert_ask(window, _("Label This Component"), _("The label stands under it, in figures too."),
                 label ? label : "", CHOICES);
}

CW_ACTION(set_option)
{
    CwViewOptions options = *cw_document_get_options(CW_WINDOW(window)->document);
    gboolean on = g_variant_get_boolean(parameter);

    options.numbers = cw_action_is(action, "numbers") ? on : options.numbers;
    options.decomposition = cw_action_is(action, "decomposition") ? on : options.decomposition;
    options.snaps = cw_action_is(action, "snap") ? on : options.snaps;
    options.as_dominoes = cw_action_is(action, "as-dominoes") ? on : options.as_dominoes;
    options.runs = cw_action_is(action, "runs") ? on : options.runs;
    options.hide_values = cw_action_is(action, "hide-values") ? on : options.hide_values;

    g_simple_action_set_state(action, parameter);
    cw_document_set_options(CW_WINDOW(window)->document, options);
}

CW_ACTION(zoom)
{
    if (cw_action_is(action, "zoom-fit"))
        cw_drawing_canvas_fit(CW_WINDOW(window)->drawing);
    else
        cw_drawing_canvas_zoom(CW_WINDOW(window)->drawing,
                               cw_action_is(action, "zoom-in") ? ZOOM_STEP : 1 / ZOOM_STEP);
}

CW_ACTION(focus)
{
    CwWindow *self = window;
    const char *name = g_variant_get_string(parameter, NULL);
    GtkWidget *canvas = g_str_equal(name, "tree") || !gtk_widget_get_visible(GTK_WIDGET(self->row))
                            ? GTK_WIDGET(self->drawing)
                            : GTK_WIDGET(self->row);

    if (cw_document_is_explaining(self->document))
        canvas = GTK_WIDGET(self->explain);
    if (g_str_equal(name, "pages"))
        canvas = GTK_WIDGET(self->pages);
    gtk_widget_grab_focus(g_str_equal(name, "notation") ? GTK_WIDGET(self->notation) : canvas);
}

static void show_how_to_play(CwWindow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(CW_RESOURCE("how-to-play.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    GtkEventController *keys = gtk_shortcut_controller_new();

    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    cw_dialog_present(dialog, self);
}

CW_ACTION(show_dialog)
{
    static const struct {
        const char *name;
        void (*show)(CwWindow *parent);
    } DIALOGS[] = {
        {"export", cw_export_dialog_show},  {"add-puzzles", cw_puzzle_dialog_show_for_pages},
        {"calculator", cw_calculator_show}, {"stepper", cw_stepper_show},
        {"hetyei", cw_hetyei_dialog_show},  {"puzzle", cw_puzzle_dialog_show},
        {"shortcuts", cw_shortcuts_show},   {"how-to-play", show_how_to_play},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(DIALOGS); i++)
        if (cw_action_is(action, DIALOGS[i].name))
            DIALOGS[i].show(window);
}

/* With several pages, there is more to choose than the printer's dialog offers. */
CW_ACTION(print)
{
    if (cw_document_count(CW_WINDOW(window)->document) > 1) {
        cw_export_dialog_show_for_printing(window);
        return;
    }

    g_autoptr(GPtrArray) shown = cw_export_list_shown(window);
    CwSheetPlan plan = {.export = cw_export_choices(
                            cw_settings(), cw_page_get_position(cw_window_get_page(window)))};

    cw_window_print(window, cw_export_request_new(plan, shown, NULL));
}

static GSimpleAction *find(CwWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

static void update_actions(CwWindow *self, CwChanges changes)
{
    if (changes == CW_CHANGED_POINTER)
        return;

    CwRules rules = cw_page_get_rules(cw_window_get_page(self));
    gboolean has_dominoes = gtk_widget_get_visible(GTK_WIDGET(self->row));
    gboolean can_move = cw_editor_for(rules)->places_vertices;
    gboolean has_values = cw_position_has_values(cw_page_get_position(cw_window_get_page(self)));
    const CwMatch *match = cw_page_get_match(cw_window_get_page(self));
    gboolean has_edge = cw_page_get_marks(cw_window_get_page(self))->selected.edge > 0;
    const char *mode = match && match->is_free ? "explore" : "play";

    g_simple_action_set_enabled(find(self, "undo"), cw_document_can_step(self->document, -1));
    g_simple_action_set_enabled(find(self, "redo"), cw_document_can_step(self->document, 1));
    g_simple_action_set_enabled(find(self, "cut"), has_edge && !match);
    g_simple_action_set_state(
        find(self, "hide-values"),
        g_variant_new_boolean(cw_document_get_options(self->document)->hide_values));
    g_simple_action_set_enabled(find(self, "stepper"), has_dominoes);
    g_simple_action_set_enabled(find(self, "as-dominoes"), has_dominoes);
    g_simple_action_set_enabled(find(self, "runs"), has_dominoes);
    g_simple_action_set_enabled(find(self, "label"),
                                cw_page_can_apply(cw_window_get_page(self), "label"));
    gtk_widget_set_visible(self->mover_button, can_move);
    gtk_widget_set_visible(self->snap_button, can_move);
    if (!can_move && cw_document_get_options(self->document)->moving)
        g_action_group_change_action_state(
            G_ACTION_GROUP(self), "tool",
            g_variant_new_string(TOOLS[cw_document_get_options(self->document)->colour]));
    g_simple_action_set_enabled(find(self, "decomposition"), has_values);
    g_simple_action_set_enabled(find(self, "copy-decomposition"), has_dominoes);
    g_simple_action_set_enabled(find(self, "copy-value"), has_values);
    g_simple_action_set_state(find(self, "rules"), g_variant_new_string(rules.set->name));
    g_simple_action_set_state(find(self, "misere"), g_variant_new_boolean(rules.misere));
    g_simple_action_set_state(find(self, "mode"),
                              g_variant_new_string(match ? mode
                                                   : cw_document_is_explaining(self->document)
                                                       ? "explain"
                                                       : "draw"));
}

void cw_window_add_actions(CwWindow *self)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    static const GActionEntry ACTIONS[] = {
        {"undo", step},
        {"redo", step},
        {"mode", NULL, "s", "'draw'", set_mode},
        {"rules", NULL, "s", "''", set_rules},
        {"misere", NULL, NULL, "false", set_rules},
        {"play-difference", play_difference, "(uu)"},
        {"tool", choose_tool, "s", "'blue'", set_tool},
        {"numbers", NULL, NULL, "true", set_option},
        {"decomposition", NULL, NULL, "true", set_option},
        {"snap", NULL, NULL, "true", set_option},
        {"label", ask_for_label},
        {"explain-step", explain_step, "(uu)"},
        {"as-dominoes", NULL, NULL, "false", set_option},
        {"runs", NULL, NULL, "false", set_option},
        {"hide-values", NULL, NULL, "true", set_option},
        {"zoom-in", zoom},
        {"zoom-out", zoom},
        {"zoom-fit", zoom},
        {"focus", focus, "s"},
        {"export", show_dialog},
        {"add-puzzles", show_dialog},
        {"print", print},
        {"calculator", show_dialog},
        {"stepper", show_dialog},
        {"hetyei", show_dialog},
        {"puzzle", show_dialog},
        {"shortcuts", show_dialog},
        {"how-to-play", show_dialog},
    };
    g_autoptr(GSimpleActionGroup) edits = cw_edit_actions_new(self->document);
    g_autoptr(GAction) patterns = g_settings_create_action(cw_settings(), "patterns");
    g_autoptr(GAction) scheme = g_settings_create_action(cw_settings(), "colour-scheme");
    g_autoptr(GPropertyAction) panel = g_property_action_new("panel", self->flap, "reveal-flap");

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    g_action_map_add_action(G_ACTION_MAP(self), patterns);
    g_action_map_add_action(G_ACTION_MAP(self), scheme);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(panel));
    gtk_widget_insert_action_group(GTK_WIDGET(self), "edit", G_ACTION_GROUP(edits));
    cw_window_add_open_actions(self);
    cw_window_add_save_actions(self);
    cw_window_add_clipboard_actions(self);
    cw_window_add_page_actions(self);
    cw_window_add_presenting_actions(self);
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(update_actions), self);
    update_actions(self, CW_CHANGED_ALL);
}
