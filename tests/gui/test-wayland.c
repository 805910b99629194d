/* The program under a Wayland compositor, seen through its screenshots. */
#include "config.h"

#include "cw-style.h"
#include "support.h"
#include <cairo.h>
#include <gio/gio.h>

/* An edge alone has more pixels than this. */
#define EDGE_PIXELS 200

static void run(const char *command)
{
    int status = 0;

    g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, &status, NULL));
    g_assert_true(g_spawn_check_wait_status(status, NULL));
}

static guint count_on_screen(CwInk ink)
{
    guint32 rgb = cw_theme_rgb(&(CwTheme){0}, ink);
    guint count = 0;

    run("sh -c 'timeout 60 weston-screenshooter && mv wayland-screenshot*.png screen.png'");
    cairo_surface_t *screen = cairo_image_surface_create_from_png("screen.png");
    g_assert_cmpint(cairo_surface_status(screen), ==, CAIRO_STATUS_SUCCESS);

    const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(screen);
    int length = cairo_image_surface_get_width(screen) * cairo_image_surface_get_height(screen);
    for (int i = 0; i < length; i++)
        count += (pixels[i] & 0xFFFFFF) == rgb;
    cairo_surface_destroy(screen);
    return count;
}

static void test_the_window_draws_and_quits(void)
{
    g_autofree char *complaints = NULL;

    g_assert_cmpuint(count_on_screen(CW_INK_GREEN), <, EDGE_PIXELS);

    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDERR_PIPE, NULL, PROGRAM, "GBRG", NULL);
    /* Only the canvases paint the tint of a part. */
    WAIT_UNTIL(count_on_screen(CW_INK_TINT) > EDGE_PIXELS);
    for (CwInk ink = CW_INK_BLUE; ink <= CW_INK_GREEN; ink++)
        WAIT_UNTIL(count_on_screen(ink) > EDGE_PIXELS);

    run("gapplication action " CW_APP_ID " quit");
    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, NULL, &complaints, NULL));
    g_assert_cmpstr(complaints, ==, "");
    g_assert_true(g_subprocess_get_successful(process));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/wayland/window", test_the_window_draws_and_quits);
    return g_test_run();
}
