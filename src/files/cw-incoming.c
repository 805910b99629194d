#include "cw-incoming.h"

#include "cw-disk.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>

CwIncoming *cw_incoming_new(GBytes *text, CwReadOptions options, gboolean may_change_rules)
{
    g_return_val_if_fail(text != NULL, NULL);

    CwIncoming *self = g_new0(CwIncoming, 1);

    self->text = g_bytes_ref(text);
    self->contents = cw_disk_parse_full(text, options, &self->error);
    if (!self->contents && may_change_rules && !cw_read_options_rules(options).set->has_cycles) {
        options.usual.set = &cw_hackenbush;
        g_clear_error(&self->error);
        self->contents = cw_disk_parse_full(text, options, &self->error);

        CwScanner start = cw_scanner_new("");
        start.notes = self->contents ? self->contents->notes : NULL;
        cw_scanner_note(&start, start.at,
                        _("This is not a tree, so it was read as ordinary Hackenbush"));
    }
    /* Saving keeps these lines, and they will later be opened without these read options. */
    if (self->contents && !self->contents->is_converted &&
        (options.list == CW_LIST_EDGES ||
         !cw_rules_equal(cw_read_options_rules(options), CW_USUAL_RULES)))
        cw_file_spell_out(self->contents);
    return self;
}

void cw_incoming_free(CwIncoming *self)
{
    g_bytes_unref(self->text);
    g_clear_pointer(&self->contents, cw_file_free);
    g_clear_error(&self->error);
    g_free(self);
}
