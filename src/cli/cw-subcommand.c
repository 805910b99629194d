#include "cw-subcommand.h"

#include "cw-decode.h"
#include "cw-limits.h"
#include "cw-platform.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

static JsonBuilder *member(CwReply *self, const char *key)
{
    return key ? json_builder_set_member_name(self->json, key) : self->json;
}

void cw_reply_string(CwReply *self, const char *key, const char *value)
{
    if (self->json && value)
        json_builder_add_string_value(member(self, key), value);
    else if (self->json)
        json_builder_add_null_value(member(self, key));
}

void cw_reply_count(CwReply *self, const char *key, guint64 value)
{
    if (self->json)
        json_builder_add_int_value(member(self, key), (gint64)value);
}

void cw_reply_boolean(CwReply *self, const char *key, gboolean value)
{
    if (self->json)
        json_builder_add_boolean_value(member(self, key), value);
}

void cw_reply_begin_array(CwReply *self, const char *key)
{
    if (self->json)
        json_builder_begin_array(member(self, key));
}

void cw_reply_end_array(CwReply *self)
{
    if (self->json)
        json_builder_end_array(self->json);
}

void cw_reply_begin_object(CwReply *self, const char *key)
{
    if (self->json)
        json_builder_begin_object(member(self, key));
}

void cw_reply_end_object(CwReply *self)
{
    if (self->json)
        json_builder_end_object(self->json);
}

gboolean cw_reply_take(CwReply *self, const char *key, char *answer)
{
    g_autofree char *taken = answer;

    if (taken) {
        cw_reply_string(self, key, taken);
        g_string_append_c(g_string_append(self->text, taken), '\n');
    }
    return taken != NULL;
}

guint cw_reply_megabytes(const CwReply *self)
{
    return self->json ? CW_MAX_COPIED_MEGABYTES : CW_MAX_PRINTED_MEGABYTES;
}

gboolean cw_wants_cgsuite, cw_wants_latex;

gboolean cw_check_one_syntax(GError **error)
{
    return !(cw_wants_latex && cw_wants_cgsuite) ||
           cw_fail_usage(error, _("Give either --latex or --cgsuite"));
}

void cw_reply_note(const CwReply *self, char *note)
{
    if (note)
        g_ptr_array_add(self->notes, g_error_new_literal(CW_ERROR, CW_ERROR_INPUT, note));
    g_free(note);
}

CwExpression *cw_reply_parse(const CwReply *self, const char *text, GError **error)
{
    g_autofree char *decoded = cw_decode(text, strlen(text), error);
    CwScanner scanner = cw_scanner_new(decoded ? decoded : "");

    scanner.notes = self->notes;

    CwExpression *expression =
        decoded ? cw_expression_parse(&scanner, &(CwScope){.options = self->options}, self->store,
                                      error)
                : NULL;

    if (expression)
        expression->text = g_steal_pointer(&decoded);
    return expression;
}

CwSyntax cw_reply_syntax(void)
{
    return cw_wants_cgsuite ? CW_SYNTAX_CGSUITE : CW_SYNTAX_ASCII;
}

char *cw_reply_write_value(const CwReply *self, CwGame *value, GError **error)
{
    if (!value || !cw_wants_latex)
        return value ? cw_write_value(value, cw_reply_syntax(), cw_reply_megabytes(self), error)
                     : NULL;

    g_autofree char *formula = cw_write_value(value, CW_SYNTAX_TEX, CW_MAX_COPIED_MEGABYTES, error);

    return formula ? g_strconcat("$", formula, "$", NULL) : NULL;
}

int cw_choose(const char *option, const char *word, const char *const *choices, GError **error)
{
    for (int i = 0; choices[i]; i++)
        if (g_ascii_strcasecmp(word, choices[i]) == 0)
            return i;
    g_autofree char *list = g_strjoinv(", ", (char **)choices);
    cw_fail_usage(error, _("%s must be one of %s, not “%s”"), option, list, word);
    return -1;
}

CwEnglish *cw_english_begin(void)
{
    static CwEnglish token;

    cw_platform_use_english(TRUE);
    return &token;
}

void cw_english_end(G_GNUC_UNUSED CwEnglish *self)
{
    cw_platform_use_english(FALSE);
}

gboolean cw_fail_usage(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
    va_end(arguments);
    return FALSE;
}
