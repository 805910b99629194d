#include "cw-footnote.h"

#include "cw-clockwise.h"
#include "cw-entry.h"
#include "cw-question.h"
#include "cw-rulesets.h"
#include "cw-words.h"

#include <glib/gi18n.h>

#define SAMPLE_LENGTH 41.5 /* five dashes */

typedef struct {
    GPtrArray *rulesets; /* each once */
    const CwPosition *first;
    gboolean is_mixed; /* not all have the rules of the first */
    gboolean has_dominoes, has_misere, has_green;
    gboolean has_tiles; /* empty dominoes, for an answer */
    gboolean has_sums;
} Games;

static void games_clear(Games *self)
{
    g_ptr_array_unref(self->rulesets);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Games, games_clear)

static void note_position(Games *self, const CwPosition *position, gboolean as_dominoes)
{
    if (!position)
        return;
    if (!g_ptr_array_find(self->rulesets, position->rules.set, NULL))
        g_ptr_array_add(self->rulesets, (gpointer)position->rules.set);
    self->has_dominoes |= as_dominoes && cw_position_has_dominoes(position);
    self->has_misere |= position->rules.misere;
    self->first = self->first ? self->first : position;
    self->is_mixed |= !cw_rules_equal(position->rules, self->first->rules);
    self->has_green |= cw_position_has_green(position);
}

static void note_block(Games *self, const CwContentBlock *block)
{
    self->has_sums |= block->kind == CW_CONTENT_POSITION && block->whole.position->count > 1;
    if (block->kind == CW_CONTENT_POSITION)
        note_position(self, block->whole.position, block->whole.dominoes);
    else if (block->kind == CW_CONTENT_BIJECTION)
        note_position(self, block->bijection.position, TRUE);
    else if (block->kind == CW_CONTENT_ANSWER_ROOM)
        self->has_tiles |= block->room.kind == CW_ROOM_TILES;
    else if (block->kind == CW_CONTENT_EQUATION)
        for (guint i = 0; i < block->equation.count; i++)
            note_position(self, block->equation.items[i].picture.position,
                          block->equation.as_dominoes);
}

static void note_entry(Games *self, const CwEntry *entry)
{
    g_autoptr(CwQuestion) question = cw_question_new(entry->record, NULL);
    const char *target = question ? question->target : NULL;

    /* It may take green edges to build what is not a number. */
    self->has_green |= target && target[strspn(target, "0123456789-/. ")];
    if (entry->record->kind == CW_RECORD_POSITION)
        note_position(self, entry->record->position, FALSE);
    for (guint i = 0; i < entry->elements->len; i++)
        for (guint k = 0; k < cw_content_count(cw_entry_element(entry, i)->content); k++)
            note_block(self, cw_content_at(cw_entry_element(entry, i)->content, k));
}

static Games find_games(const GPtrArray *entries)
{
    Games self = {.rulesets = g_ptr_array_new()};

    for (guint i = 0; i < entries->len; i++)
        note_entry(&self, entries->pdata[i]);
    return self;
}

static guint count_positions(const GPtrArray *entries, CwRules rules)
{
    guint count = 0;

    for (guint i = 0; i < entries->len; i++) {
        const CwRecord *record = ((const CwEntry *)entries->pdata[i])->record;

        count +=
            record->kind == CW_RECORD_POSITION && cw_rules_equal(record->position->rules, rules);
    }
    return count;
}

/* The rules that go without saying on paper where rules differ: the commonest in normal play,
 * unless there is an equation, which names all but the usual ones. */
static CwRules find_unnamed_rules(const GPtrArray *entries)
{
    CwRules best = CW_USUAL_RULES;

    for (guint i = 0; i < entries->len; i++)
        if (((const CwEntry *)entries->pdata[i])->record->kind == CW_RECORD_EQUATION)
            return best;
    CW_FOR_EACH_RULESET (set) {
        CwRules rules = {.set = *set};

        if (count_positions(entries, rules) > count_positions(entries, best))
            best = rules;
    }
    return best;
}

static char *write_game(CwRules rules, gboolean is_row)
{
    g_autofree char *name =
        is_row ? cw_words_game(_("Domino Shave"), rules.misere) : cw_words_rules_in_full(rules);

    return g_strdup_printf(_("The game is %s."), name);
}

static gboolean gives_only_dominoes(const CwEntry *entry)
{
    const CwElement *picture = cw_entry_picture(entry);
    const CwContentBlock *given = picture ? cw_content_at(picture->content, 0) : NULL;

    return given && given->kind == CW_CONTENT_POSITION && !given->whole.drawing;
}

/* On a slide the sentence follows the author's prose, which may go on frames of its own. */
static void name_game(CwEntry *entry, CwRules rules, gboolean is_row)
{
    g_autofree char *game = write_game(rules, is_row);
    CwElement *element =
        cw_element_new(CW_ELEMENT_WORDS, cw_content_new_paragraph(CW_PARAGRAPH_PLAIN, game));
    gboolean has_prose = entry->elements->len > 0 && cw_entry_element(entry, 0)->markdown;

    element->last = entry->stages - 1;
    g_ptr_array_insert(entry->elements, has_prose && entry->is_frame ? 1 : 0, element);
}

/* A figure has the name of unusual rules under it. */
static void drop_captions(const CwEntry *entry, CwRules rules)
{
    g_autofree char *name = cw_words_rules_in_full(rules);

    for (guint i = 0; i < entry->elements->len; i++)
        if (cw_element_is_drawn(cw_entry_element(entry, i)))
            cw_element_drop_paragraph(cw_entry_element(entry, i), name);
}

void cw_footnote_name_rules(const GPtrArray *entries)
{
    g_auto(Games) games = find_games(entries);
    CwRules unnamed = find_unnamed_rules(entries);

    for (guint i = 0; games.first && i < entries->len; i++) {
        CwEntry *entry = entries->pdata[i];
        CwRules rules = (games.is_mixed ? entry->record->position : games.first)->rules;
        gboolean is_unusual = !cw_rules_equal(rules, CW_USUAL_RULES);

        if (games.is_mixed && entry->record->kind != CW_RECORD_POSITION)
            continue;
        drop_captions(entry, rules);

        gboolean is_row = games.is_mixed && gives_only_dominoes(entry);

        if (games.is_mixed ? entry->is_frame || is_row || !cw_rules_equal(rules, unnamed)
                           : i == 0 && entry->is_frame && is_unusual)
            name_game(entry, rules, is_row);
    }
}

static void say(GString *text, const char *sentences)
{
    g_string_append(g_string_append_c(text, ' '), sentences);
}

static char *write_ruleset(const Games *self, const CwRuleset *set, CwRules unnamed)
{
    g_autofree char *game = write_game(self->first->rules, FALSE);

    if (!self->is_mixed)
        return g_strjoin(" ", game, _(set->summary), NULL);
    return g_strdup_printf(
        set == unnamed.set
            /* Translators: the name of a ruleset, and a sentence on what may be cut */
            ? _("Where no game is named, it is %s. %s")
            /* Translators: the same two */
            : _("%s: %s"),
        _(set->title), _(set->summary));
}

static void say_domino_rules(GString *text, const Games *games)
{
    say(text, _("In Domino Shave, the height of a domino is its smaller number of spots."));
    say(text,
        games->has_green
            ? _("It is blue if that is on its left half, red if on its right, and green if the "
                "halves are equal.")
            : _("It is blue if that is on its left half, and red if on its right."));
    say(text, _("A domino can be taken if none to its right is lower. It leaves with all the "
                "dominoes to its right."));
    if (games->has_dominoes)
        say(text, _("The shaded dominoes can be taken now."));
}

CwContent *cw_footnote_new(const GPtrArray *entries)
{
    g_auto(Games) games = find_games(entries);
    CwRules unnamed = find_unnamed_rules(entries);
    g_autoptr(GString) text = g_string_new(
        games.has_green
            ? _("Left cuts blue or green edges, and Right red or green ones. What loses "
                "its way to the ground falls. Whoever cannot move loses.")
            : _("Left cuts blue edges, and Right red ones. What loses its way to the "
                "ground falls. Whoever cannot move loses."));

    if (!games.first)
        return NULL;
    if (games.has_sums)
        say(text,
            _("$G_{1}$, $G_{2}$, … are played as a sum: each move is made in just one of them."));
    if (games.has_misere)
        say(text, _("Under misère play, whoever cannot move wins."));
    for (guint i = 0; i < games.rulesets->len; i++) {
        g_autofree char *sentences = write_ruleset(&games, games.rulesets->pdata[i], unnamed);

        say(text, sentences);
    }
    if (games.has_dominoes || games.has_tiles)
        say_domino_rules(text, &games);
    return cw_content_new_paragraph(CW_PARAGRAPH_PLAIN, text->str);
}

CwSizedFigure *cw_footnote_new_legend(const GPtrArray *entries, CwPainter *ruler, double size)
{
    g_auto(Games) games = find_games(entries);
    double em = cw_style_info(CW_STYLE_CAPTION)->size;
    CwSizedFigure self = {.scene = cw_scene_new(), .points = size / em};
    double x = 0;

    CW_FOR_EACH_COLOUR (colour) {
        if (colour == CW_GREEN && !games.has_green)
            continue;
        cw_scene_add(self.scene, CW_SHAPE_LINE, CW_STYLE_BRANCH, (CwPoint){x, 0},
                     (CwPoint){x + SAMPLE_LENGTH, 0})
            ->colour = colour;
        x += SAMPLE_LENGTH + 0.75 * em;
        cw_scene_add_text(self.scene, CW_STYLE_CAPTION, (CwPoint){x, 0}, 0, "%s",
                          cw_words_colour(colour));
        x += cw_painter_text_width(ruler, CW_STYLE_CAPTION, cw_words_colour(colour)) + 2 * em;
    }
    self.box = cw_painter_measure(ruler, self.scene);
    return g_memdup2(&self, sizeof self);
}
