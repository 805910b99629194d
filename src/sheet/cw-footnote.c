#include "cw-footnote.h"

#include "cw-clockwise.h"
#include "cw-entry.h"
#include "cw-words.h"

#include <glib/gi18n.h>

#define SAMPLE_LENGTH 41.5 /* five dashes */

typedef struct {
    GPtrArray *rulesets; /* each once */
    gboolean has_dominoes, has_misere;
} Games;

static void note_position(Games *self, const CwPosition *position, gboolean as_dominoes)
{
    if (!position)
        return;
    if (!g_ptr_array_find(self->rulesets, position->rules.set, NULL))
        g_ptr_array_add(self->rulesets, (gpointer)position->rules.set);
    self->has_dominoes |= as_dominoes && cw_position_has_dominoes(position);
    self->has_misere |= position->rules.misere;
}

static void note_block(Games *self, const CwContentBlock *block)
{
    if (block->kind == CW_CONTENT_POSITION)
        note_position(self, block->whole.position, block->whole.dominoes);
    else if (block->kind == CW_CONTENT_BIJECTION)
        note_position(self, block->bijection.position, TRUE);
    else if (block->kind == CW_CONTENT_ANSWER_ROOM)
        self->has_dominoes |= block->room.kind == CW_ROOM_TILES;
    else if (block->kind == CW_CONTENT_EQUATION)
        for (guint i = 0; i < block->equation.count; i++)
            note_position(self, block->equation.items[i].picture.position,
                          block->equation.as_dominoes);
}

static void note_entry(Games *self, const CwEntry *entry)
{
    if (entry->record->kind == CW_RECORD_POSITION)
        note_position(self, entry->record->position, FALSE);
    for (guint i = 0; i < entry->elements->len; i++)
        for (guint k = 0; k < cw_content_count(cw_entry_element(entry, i)->content); k++)
            note_block(self, cw_content_at(cw_entry_element(entry, i)->content, k));
}

static void say(GString *text, const char *sentences)
{
    g_string_append(g_string_append_c(text, ' '), sentences);
}

CwContent *cw_footnote_new(const GPtrArray *entries)
{
    g_autoptr(GPtrArray) rulesets = g_ptr_array_new();
    g_autoptr(GString) text =
        g_string_new(_("Left cuts blue or green edges, and Right red or green ones. What loses its "
                       "way to the ground falls. Whoever cannot move loses."));
    Games games = {.rulesets = rulesets};

    for (guint i = 0; i < entries->len; i++)
        note_entry(&games, entries->pdata[i]);
    if (rulesets->len == 0)
        return NULL;
    if (games.has_misere)
        say(text, _("Under misère play, whoever cannot move wins."));
    for (guint i = 0; i < rulesets->len; i++) {
        const CwRuleset *set = rulesets->pdata[i];
        g_autofree char *sentences = g_strdup_printf(
            /* Translators: the name of a ruleset, and a sentence on what may be cut */
            set == CW_USUAL_RULES.set ? _("Where no rules are named, the game is %s. %s")
                                      /* Translators: the same two */
                                      : _("%s: %s"),
            _(set->title), _(set->summary));

        say(text, sentences);
    }
    if (games.has_dominoes)
        say(text, _("In Domino Shave, a player takes a domino of their colour, or a green one, and "
                    "all to its right, if none of those has a spot below its smaller one."));
    return cw_content_new_paragraph(CW_PARAGRAPH_REMARK, text->str);
}

CwSizedFigure *cw_footnote_new_legend(CwPainter *ruler, double size)
{
    double em = cw_style_info(CW_STYLE_CAPTION)->size;
    CwSizedFigure self = {.scene = cw_scene_new(), .points = size / em};
    double x = 0;

    CW_FOR_EACH_COLOUR (colour) {
        cw_scene_add(self.scene, CW_SHAPE_LINE, CW_STYLE_BRANCH, (CwPoint){x, 0},
                     (CwPoint){x + SAMPLE_LENGTH, 0})
            ->colour = colour;
        x += SAMPLE_LENGTH + em / 2;
        cw_scene_add_text(self.scene, CW_STYLE_CAPTION, (CwPoint){x, 0}, 0, "%s",
                          cw_words_colour(colour));
        x += cw_painter_text_width(ruler, CW_STYLE_CAPTION, cw_words_colour(colour)) + 2 * em;
    }
    self.box = cw_painter_measure(ruler, self.scene);
    return g_memdup2(&self, sizeof self);
}
