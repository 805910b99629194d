#include "cw-subject.h"

#include "cw-clockwise.h"
#include "cw-row.h"

CwSubject cw_subject_of(CwPosition *position)
{
    return (CwSubject){.position = cw_position_ref(position), .name = "G"};
}

CwSubject cw_subject_derive(const CwSubject *self, CwPosition *position, const char *format, ...)
{
    CwSubject part = {.position = position};
    va_list arguments;

    va_start(arguments, format);
    if (*self->name)
        g_vsnprintf(part.name, sizeof part.name, format, arguments);
    va_end(arguments);
    g_strlcpy(part.prefix, self->prefix, sizeof part.prefix);
    return part;
}

CwSubject cw_subject_component(const CwSubject *self, guint component)
{
    const CwPosition *sum = self->position;
    guint number = self->skipped + component + 1;

    if (sum->count == 1)
        return cw_subject_copy(self);

    CwSubject part =
        cw_subject_derive(self, cw_position_new(sum->rules, &sum->components[component], 1),
                          "%c_{%u}", *self->name, number);
    g_snprintf(part.prefix, sizeof part.prefix, "%u;", number);
    return part;
}

CwParts cw_parts_of_trunk(const CwSubject *subject, guint component)
{
    g_auto(CwSubject) alone = cw_subject_component(subject, component);
    CwParts self = {.component = component, .skipped = alone.skipped};

    if (cw_position_has_dominoes(alone.position))
        self.ends = cw_row_trunk(cw_position_row(alone.position, 0));
    g_strlcpy(self.prefix, alone.prefix, sizeof self.prefix);
    return self;
}

guint cw_parts_find(const CwParts *self, CwPlace edge)
{
    return cw_parts_count(self) > 0 && edge.component == self->component
               ? cw_trunk_find_part(self->ends, edge.edge)
               : 0;
}

char *cw_parts_name(const CwParts *self, guint first, guint last, guint terms)
{
    guint count = last + 1 - first;
    guint shown = MIN(count, terms);
    GString *text = g_string_new(count ? "" : "0");

    for (guint i = 1; i <= shown; i++) {
        if (shown < count && i == shown - 1)
            g_string_append(text, "\\ldots");
        else
            g_string_append_printf(text, "M_{%s%u}", self->prefix,
                                   self->skipped + (i == shown ? last : first + i - 1));
        g_string_append(text, i < shown ? " : " : "");
        g_string_append(text, i + 1 < shown ? "(" : "");
    }
    for (guint i = 2; i < shown; i++)
        g_string_append_c(text, ')');
    return g_string_free(text, FALSE);
}
