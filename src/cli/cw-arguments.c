#include "cw-arguments.h"

#include <string.h>

static gboolean takes_value(const GOptionEntry *const *tables, const char *word)
{
    for (; *tables; tables++)
        for (const GOptionEntry *entry = *tables; entry->long_name; entry++)
            if (entry->arg != G_OPTION_ARG_NONE &&
                (word[1] == '-' ? g_str_equal(word + 2, entry->long_name)
                                : word[1] == entry->short_name && !word[2]))
                return TRUE;
    return FALSE;
}

/* Whether a word is an option. The downs -v3, the tree -BR and the signs --+ are operands. */
static gboolean is_option(const char *word)
{
    if (g_str_has_prefix(word, "--"))
        return word[strspn(word, "+-")] != '\0';
    return word[0] == '-' && word[1] != 'v' && g_ascii_isalpha(word[1]) && !strchr("BRG", word[1]);
}

void cw_arguments_sort(char **words, const GOptionEntry *const *tables, GPtrArray *options,
                       GPtrArray *operands)
{
    for (; *words && !g_str_equal(*words, "--"); words++) {
        g_ptr_array_add(is_option(*words) ? options : operands, g_strdup(*words));
        if (is_option(*words) && words[1] && takes_value(tables, *words))
            g_ptr_array_add(options, g_strdup(*++words));
    }
    for (guint i = 1; *words && words[i]; i++)
        g_ptr_array_add(operands, g_strdup(words[i]));
}

/* Whether a word joins the word after it, if `at_end`, or else the word before it. */
static gboolean is_joint(const char *word, gboolean at_end)
{
    size_t length = strlen(word);

    return g_str_equal(word, "-") ||
           (length > 0 && strchr("+=:", word[at_end ? length - 1 : 0]) != NULL);
}

gboolean cw_arguments_are_one_position(char **operands)
{
    gboolean in_list = FALSE;

    for (guint i = 1; operands[0] && operands[i]; i++) {
        const char *before = operands[i - 1];
        const char *colon = strrchr(before, ':');

        in_list = (in_list || colon) && !strpbrk(colon ? colon : before, "+-=");
        if (!is_joint(before, TRUE) && !is_joint(operands[i], FALSE) &&
            !(in_list && (g_ascii_isdigit(*operands[i]) || *operands[i] == ',')))
            return FALSE;
    }
    return TRUE;
}
