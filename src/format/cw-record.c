#include "cw-record.h"

#include "cw-marked-lines.h"
#include "cw-read-rules.h"
#include "cw-rulesets.h"
#include "cw-title.h"
#include "cw-write.h"

static CwPosition *new_empty_position(const CwRecord *self)
{
    CwRules rules = CW_USUAL_RULES;

    if (self->kind == CW_RECORD_EQUATION) {
        CwScanner line = cw_scanner_new(self->text);

        cw_read_rules(&line, (CwReadOptions){0}, &rules, NULL);
    }
    return cw_position_new(rules, NULL, 0);
}

/* A record that holds what `self` does. */
static CwRecord *new_like(const CwRecord *self, const char *title, guint line, guint id, guint page)
{
    static gint last_id;
    CwRecord record = {.position = self->position ? cw_position_ref(self->position)
                                                  : new_empty_position(self),
                       .title = cw_title_tidy(title),
                       .kind = self->kind,
                       .body = cw_body_ref(self->body ? self->body : cw_body_none()),
                       .text = g_strdup(self->text),
                       .cause = g_strdup(self->cause),
                       .line = line,
                       .id = id ? id : (guint)g_atomic_int_add(&last_id, 1) + 1,
                       .page = page};

    return g_atomic_rc_box_dup(sizeof record, &record);
}

CwRecord *cw_record_new(CwRecord fields)
{
    return new_like(&fields, fields.title, fields.line, fields.id, fields.page);
}

CwRecord *cw_record_with_title(const CwRecord *self, const char *title)
{
    return new_like(self, title, self->line, self->id, self->page);
}

CwRecord *cw_record_with_body(const CwRecord *self, const CwBody *body)
{
    return new_like(&(CwRecord){.position = self->position,
                                .kind = self->kind,
                                .body = body,
                                .text = self->text,
                                .cause = self->cause},
                    self->title, self->line, self->id, self->page);
}

CwRecord *cw_record_with_line(const CwRecord *self, guint line)
{
    return new_like(self, self->title, line, self->id, self->page);
}

CwRecord *cw_record_with_id(const CwRecord *self, guint id)
{
    return new_like(self, self->title, self->line, id, 0);
}

CwRecord *cw_record_with_page(const CwRecord *self, guint page)
{
    return new_like(self, self->title, self->line, self->id, page);
}

CwRecord *cw_record_ref(const CwRecord *self)
{
    return g_atomic_rc_box_acquire((CwRecord *)self);
}

static void clear(gpointer data)
{
    CwRecord *self = data;

    cw_position_unref(self->position);
    cw_body_unref((CwBody *)self->body);
    g_free((char *)self->title);
    g_free((char *)self->text);
    g_free((char *)self->cause);
}

void cw_record_unref(CwRecord *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

GPtrArray *cw_records_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)cw_record_unref);
}

GHashTable *cw_records_index(const GPtrArray *records)
{
    GHashTable *index = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < records->len; i++)
        g_hash_table_insert(index, GUINT_TO_POINTER(((CwRecord *)records->pdata[i])->id),
                            GUINT_TO_POINTER(i + 1));
    return index;
}

gboolean cw_record_equal(const CwRecord *a, const CwRecord *b)
{
    return cw_position_equal(a->position, b->position) && g_strcmp0(a->title, b->title) == 0 &&
           a->kind == b->kind && g_strcmp0(a->text, b->text) == 0 &&
           cw_body_equal(a->body, b->body);
}

char *cw_record_write(const CwRecord *self)
{
    g_autofree char *picture = self->kind == CW_RECORD_POSITION
                                   ? cw_write_position(self->position, CW_NOTATION_FAITHFUL)
                                   : g_strdup(self->kind == CW_RECORD_WORDS ? "@page" : self->text);
    GString *text = g_string_new(g_strdelimit(picture, "\r\n", ' '));

    if (self->title)
        g_string_append_printf(text, "  # %s", self->title);
    cw_body_write(self->body, text);
    return g_string_free(text, FALSE);
}

GPtrArray *cw_records_new_one(CwRecord fields)
{
    GPtrArray *records = cw_records_new();

    g_ptr_array_add(records, cw_record_new(fields));
    return records;
}
