/* The table of commands: one row gives an item in a menu, a key, and a line in the list of keys. */
#include "cw-command.h"
#include "driver.h"

static guint greetings;

static void greet(const CwCall *call)
{
    greetings += (guint)call->command->number;
}

static gboolean is_editable(const CwCall *call)
{
    return call->state->editable;
}

static const CwCommand GREETING = {.action = "win.greet",
                                   .label = "Say _Hello",
                                   .keys = "<Control>F7",
                                   .menus = "main:3",
                                   .run = greet,
                                   .is_enabled = is_editable,
                                   .number = 1};

static void test_a_new_command(void)
{
    driver_open("B");
    click(find(window, "menu_button"));
    click(find_label(window, "Say Hello"));
    g_assert_cmpuint(greetings, ==, 1);
    xdotool("key ctrl+F7");
    g_assert_cmpuint(greetings, ==, 2);
    xdotool("key ctrl+3 ctrl+F7");
    g_assert_cmpuint(greetings, ==, 2);

    xdotool("key ctrl+question");
    gpointer list = await_dialog("CwShortcuts");
    assert_shows(list, "Say Hello\nCtrl\n+\nF7");
    assert_shows(list, "Save As\n");
    xdotool("key Escape");
}

/* Two commands may share a key in one scope only if something says which of them is enabled. */
static void assert_no_clash(const CwCommand *a, const CwCommand *b)
{
    g_auto(GStrv) keys = g_strsplit(a->keys, " ", -1);
    g_auto(GStrv) others = g_strsplit(b->keys, " ", -1);

    for (char **key = keys; *key; key++)
        if (!g_str_equal(*key, "|") && g_strv_contains((const char *const *)others, *key) &&
            (a->scope == b->scope || a->scope == CW_SCOPE_WINDOW) && !a->is_enabled)
            g_error("“%s” hides “%s” on %s", a->label, b->label, *key);
}

static void assert_keys_parse(const CwCommand *command)
{
    g_auto(GStrv) keys = g_strsplit(command->keys, " ", -1);

    for (char **key = keys; *key; key++)
        g_assert_true(g_str_equal(*key, "|") || gtk_accelerator_parse(*key, NULL, NULL));
}

static gboolean has_keys(const CwCommand *command)
{
    return command->keys && (command->action || command->run || command->edit);
}

static void test_the_keys_are_sound(void)
{
    const GPtrArray *all = cw_commands();

    for (guint i = 0; i < all->len; i++) {
        if (!has_keys(all->pdata[i]))
            continue;
        assert_keys_parse(all->pdata[i]);
        for (guint k = 0; k < all->len; k++)
            if (k != i && has_keys(all->pdata[k]))
                assert_no_clash(all->pdata[i], all->pdata[k]);
    }
}

static void test_keys_work_after_a_submenu(void)
{
    driver_open("B");
    for (guint i = 0; i < 2; i++) {
        click(find(window, "menu_button"));
        click(find_label(window, i ? "View" : "Copy As"));
        run_for(400);
        xdotool("key Escape");
        xdotool("key ctrl+t r");
    }
    assert_drawn("[B]RR");
}

static void test_control_p_prints(void)
{
    g_object_set(gtk_settings_get_default(), "gtk-print-backends", "file", NULL);
    driver_open("B");
    check_leaks_early();
    xdotool("key ctrl+p");
    await_dialog("GtkPrintUnixDialog");
    xdotool("key Escape");
    WAIT_UNTIL(!find_dialog(NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    cw_commands_add(&GREETING, 1);
    g_test_add_func("/commands/new", test_a_new_command);
    g_test_add_func("/commands/keys", test_the_keys_are_sound);
    g_test_add_func("/commands/submenu", test_keys_work_after_a_submenu);
    g_test_add_func("/commands/print", test_control_p_prints);
    return driver_run();
}
