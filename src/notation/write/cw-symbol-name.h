/* How the names of cw-symbols.h are spelled in TeX. */
#pragma once

#include <string.h>

/* A number and a closing brace follow. */
#define CW_SYMBOL_START "\\varepsilon_{"

/* Where the first such name in a text starts; NULL if it has none. */
static inline const char *cw_find_symbol_name(const char *text)
{
    return strstr(text, CW_SYMBOL_START);
}
