#include "cw-output.h"

#include "cw-platform.h"
#include "cw-subcommand.h"
#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <stdlib.h>

/* The errno of the first write that failed, or 0. A stream remembers only that one did. */
static int cause;

void cw_output_write(const char *bytes, gsize length)
{
    if (!cause && fwrite(bytes, 1, length, stdout) < length)
        cause = errno;
}

void cw_output_flush(void)
{
    if (!cause && fflush(stdout) != 0)
        cause = errno;
}

gboolean cw_output_has_failed(void)
{
    return cause != 0;
}

/* As GLib's own handler does, this writes in the encoding of the terminal. */
static void print(const char *text)
{
    const char *encoding = NULL;

    g_get_console_charset(&encoding);

    g_autofree char *local =
        g_convert_with_fallback(text, -1, encoding, "UTF-8", "?", NULL, NULL, NULL);

    cw_output_write(local ? local : text, strlen(local ? local : text));
}

static void report(void)
{
    cw_output_flush();
    if (!cause)
        return;
    if (!cw_platform_reader_has_left(cause))
        fprintf(stderr, "clockwise-cli: %s: %s\n", _("Could not write the results"),
                g_strerror(cause));
    cw_platform_exit(CW_EXIT_FAILED);
}

void cw_output_watch(void)
{
    g_set_print_handler(print);
    atexit(report); /* GOption prints the help and calls exit() */
}
