#include "cw-error.h"

G_DEFINE_QUARK(cw_error, cw_error)

gboolean cw_fail(GError **error, CwErrorCode code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(CW_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return FALSE;
}
