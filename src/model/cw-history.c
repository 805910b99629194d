#include "cw-history.h"

#include "cw-platform.h"
#include "cw-read.h"
#include "cw-write.h"
#include <glib/gstdio.h>

typedef struct {
    CwPageState state; /* its position is NULL while that is only in the file */
    gssize offset;     /* −1 if it has not been written */
    gsize length;
    CwSelections selections; /* around the edit that made it */
    guint time;
} Step;

struct CwHistory {
    GArray *steps;
    GStringChunk *texts;
    guint present;
    guint low, high; /* no step outside these is in memory */
    gsize bytes, budget;
    int file; /* −1 until it is needed */
    gssize file_size;
};

static Step *step_at(const CwHistory *self, guint index)
{
    return &g_array_index(self->steps, Step, index);
}

static gsize size_of(const CwPosition *position)
{
    gsize edge = cw_position_has_graphs(position)
                     ? sizeof(CwStroke) + sizeof(CwBlock) + 2 * sizeof(guint32)
                     : sizeof(CwDomino) + 4 * sizeof(guint32);

    return position->edges * edge + (gsize)position->count * 128;
}

static void forget(CwHistory *self, Step *step)
{
    if (step->state.position)
        self->bytes -= size_of(step->state.position);
    g_clear_pointer(&step->state.position, cw_position_unref);
}

static gboolean write_step(CwHistory *self, Step *step)
{
    g_autofree char *text = cw_write_position(step->state.position, CW_NOTATION_FAITHFUL);

    step->length = strlen(text);
    if (self->file < 0)
        self->file = cw_platform_open_scratch("clockwise-undo-XXXXXX");
    if (self->file < 0 || cw_platform_write(self->file, self->file_size, text, step->length) != 0)
        return FALSE;
    step->offset = self->file_size;
    self->file_size += (gssize)step->length;
    return TRUE;
}

static gboolean read_step(CwHistory *self, Step *step, GError **error)
{
    g_autofree char *text = g_malloc0(step->length + 1);
    int failure = cw_platform_read(self->file, step->offset, text, step->length);

    if (failure == 0)
        step->state.position = cw_read_position(text, error);
    else
        g_set_error_literal(error, G_IO_ERROR, (gint)g_io_error_from_errno(failure),
                            g_strerror(failure));
    self->bytes += step->state.position ? size_of(step->state.position) : 0;
    return step->state.position != NULL;
}

/* If the disk is full, positions stay in memory: nothing is ever lost. */
static void keep_to_budget(CwHistory *self)
{
    self->low = MIN(self->low, self->present);
    self->high = MIN(MAX(self->high, self->present), self->steps->len - 1);
    while (self->bytes > self->budget && self->low < self->high) {
        gboolean from_past = self->present - self->low >= self->high - self->present;
        Step *step = step_at(self, from_past ? self->low : self->high);

        if (step->state.position && step->offset < 0 && !write_step(self, step))
            return;
        forget(self, step);
        if (from_past)
            self->low++;
        else
            self->high--;
    }
}

static void keep_first(CwHistory *self, guint count)
{
    for (guint i = count; i < self->steps->len; i++) {
        forget(self, step_at(self, i));
        cw_body_unref((CwBody *)step_at(self, i)->state.body);
    }
    g_array_set_size(self->steps, count);
}

CwHistory *cw_history_new(CwPageState first, gsize budget)
{
    g_return_val_if_fail(first.position != NULL, NULL);

    CwHistory *self = g_new0(CwHistory, 1);

    self->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    self->texts = g_string_chunk_new(256);
    self->budget = budget;
    self->file = -1;
    cw_history_push(self, first, (CwSelections){0}, TRUE);
    return self;
}

void cw_history_free(CwHistory *self)
{
    keep_first(self, 0);
    g_array_unref(self->steps);
    g_string_chunk_free(self->texts);
    if (self->file >= 0)
        g_close(self->file, NULL);
    g_free(self);
}

CwPageState cw_history_present(const CwHistory *self)
{
    return step_at(self, self->present)->state;
}

static const char *keep_text(CwHistory *self, const char *text)
{
    return text ? g_string_chunk_insert_const(self->texts, text) : NULL;
}

void cw_history_push(CwHistory *self, CwPageState state, CwSelections selections, gboolean amend)
{
    g_return_if_fail(self != NULL);

    Step step = {.state = state, .offset = -1, .selections = selections, .time = cw_history_now()};

    cw_position_ref(state.position);
    step.state.body = cw_body_ref(state.body ? state.body : cw_body_none());
    step.state.title.text = keep_text(self, state.title.text);
    step.state.text = keep_text(self, state.text);
    step.state.cause = keep_text(self, state.cause);
    if (amend && self->steps->len > 0)
        step.selections.before = step_at(self, self->present)->selections.before;
    self->present += amend ? 0 : 1;
    keep_first(self, self->present);
    g_array_append_val(self->steps, step);
    self->bytes += size_of(state.position);
    keep_to_budget(self);
}

guint cw_history_now(void)
{
    static guint last;

    return ++last;
}

guint cw_history_time_of_step(const CwHistory *self, int direction)
{
    guint step = self->present + (direction > 0);

    return step > 0 && step < self->steps->len ? step_at(self, step)->time : 0;
}

gboolean cw_history_step(CwHistory *self, int direction, CwPlace *selected, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    guint target = self->present + (guint)direction;

    if (!step_at(self, target)->state.position && !read_step(self, step_at(self, target), error))
        return FALSE;
    *selected = direction < 0 ? step_at(self, self->present)->selections.before
                              : step_at(self, target)->selections.after;
    step_at(self, MAX(self->present, target))->time = cw_history_now();
    self->present = target;
    keep_to_budget(self);
    return TRUE;
}
