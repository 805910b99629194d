#include "cw-command.h"

#include "cw-platform.h"

static GPtrArray *all_commands;

void cw_commands_add(const CwCommand *table, gsize count)
{
    all_commands = all_commands ? all_commands : g_ptr_array_new();
    for (gsize i = 0; i < count; i++) {
        CwCommand *command = g_memdup2(&table[i], sizeof *command);
        g_autoptr(GString) keys = g_string_new(command->keys);

        if (g_string_replace(keys, "<Control>", cw_platform_modifier(), 0) > 0)
            command->keys = g_intern_string(keys->str);
        g_ptr_array_add(all_commands, command);
    }
}

const GPtrArray *cw_commands(void)
{
    return all_commands;
}

static gboolean acts_itself(const CwCommand *self)
{
    return self->run || self->edit;
}

static CwEdit edit_of(const CwCall *call)
{
    CwEdit edit = cw_page_start_edit(call->state->page, call->command->edit);

    edit.colour = call->command->colour ? call->command->colour : call->state->colour;
    return edit;
}

static gboolean is_enabled(const CwCall *call)
{
    CwEdit edit = edit_of(call);

    return (!call->command->is_enabled || call->command->is_enabled(call)) &&
           (!edit.kind || (call->state->editable && cw_page_can_edit(call->state->page, &edit)));
}

/* Returns whether the command was enabled. */
static gboolean run(const CwCall *call)
{
    const CwCommand *command = call->command;
    CwEdit edit = edit_of(call);
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;

    if (!is_enabled(call))
        return FALSE;
    if (command->spoils && !cw_view_state_check_answered(call->state))
        return TRUE;
    if (command->run)
        command->run(call);
    else if (command->edit)
        cw_page_edit(call->state->page, &edit);
    else if (g_action_parse_detailed_name(command->action, &name, &target, NULL))
        gtk_widget_activate_action_variant(call->widget, name, target);
    return TRUE;
}

/* `data` is a CwCall without its state and its widget. A popover keeps its own keys. */
static gboolean on_key(GtkWidget *widget, G_GNUC_UNUSED GVariant *arguments, gpointer data)
{
    CwCall call = *(CwCall *)data;
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));

    call.state = cw_view_state_of(widget);
    call.widget = widget;
    return !(focus && GTK_IS_POPOVER(gtk_widget_get_native(focus))) && run(&call);
}

static void add_keys(GtkShortcutController *controller, const CwCommand *command)
{
    g_auto(GStrv) accelerators = g_strsplit(command->keys, " ", -1);

    for (char **accelerator = accelerators; *accelerator; accelerator++) {
        CwCall call = {.command = command};
        GdkModifierType modifiers = 0;

        if (gtk_accelerator_parse(*accelerator, &call.key, &modifiers))
            gtk_shortcut_controller_add_shortcut(
                controller, gtk_shortcut_new(gtk_keyval_trigger_new(call.key, modifiers),
                                             gtk_callback_action_new(
                                                 on_key, g_memdup2(&call, sizeof call), g_free)));
    }
}

void cw_commands_add_keys(GtkWidget *widget, CwKeyScope scope)
{
    GtkEventController *controller = gtk_shortcut_controller_new();

    if (scope == CW_SCOPE_WINDOW || scope == CW_SCOPE_EXPLAIN)
        gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    for (guint i = 0; i < all_commands->len; i++) {
        const CwCommand *command = all_commands->pdata[i];

        if (command->keys && command->scope == scope && (command->action || acts_itself(command)))
            add_keys(GTK_SHORTCUT_CONTROLLER(controller), command);
    }
    gtk_widget_add_controller(widget, controller);
}

/* The name of a command's action, without "win." or "view.". */
static const char *name_of(const CwCommand *command)
{
    return strchr(command->action, '.') + 1;
}

static void on_activate(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                        const CwCall *call)
{
    run(call);
}

static void update_actions(CwViewState *state, CwChanges changes, GtkWidget *window)
{
    for (guint i = 0; i < all_commands->len && changes != CW_CHANGED_POINTER; i++) {
        const CwCommand *command = all_commands->pdata[i];
        CwCall call = {.command = command, .state = state, .widget = window};

        if (command->action && acts_itself(command))
            g_simple_action_set_enabled(
                G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), name_of(command))),
                is_enabled(&call));
        else if (command->action && command->is_enabled && command->hides)
            cw_view_state_enable_action(state, name_of(command), is_enabled(&call));
    }
}

static void free_call(gpointer call, G_GNUC_UNUSED GClosure *closure)
{
    g_free(call);
}

void cw_commands_add_to_window(GtkApplicationWindow *window)
{
    CwCall call = {.state = cw_view_state_of(GTK_WIDGET(window)), .widget = GTK_WIDGET(window)};

    for (guint i = 0; i < all_commands->len; i++) {
        call.command = all_commands->pdata[i];
        if (!call.command->action || !acts_itself(call.command))
            continue;

        g_autoptr(GSimpleAction) action = g_simple_action_new(name_of(call.command), NULL);

        g_signal_connect_data(action, "activate", G_CALLBACK(on_activate),
                              g_memdup2(&call, sizeof call), free_call, 0);
        g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
    }
    cw_commands_add_keys(call.widget, CW_SCOPE_WINDOW);
    cw_commands_add_keys(call.widget, CW_SCOPE_FALLBACK);
    g_signal_connect_object(call.state, "changed", G_CALLBACK(update_actions), window, 0);
    update_actions(call.state, CW_CHANGED_ANYTHING, call.widget);
}
