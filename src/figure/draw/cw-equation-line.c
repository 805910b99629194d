/* A line of an explanation, or an expression, as an equation of pictures. */
#include "cw-equation.h"

#include "cw-words.h"

/* A longer result goes on lines of its own. */
#define SHORT_RESULT 60

static void add_subject(CwEquation *self, const CwLine *line, CwLineLook look)
{
    const CwSubject *subject = &line->subject;
    CwPosition *position = subject->position;
    g_autofree char *name = *subject->name ? g_strconcat("$", subject->name, "$", NULL) : NULL;
    gboolean has_winner = look.values && line->outcome != CW_OUTCOME_UNKNOWN;
    gboolean has_tints = line->kind != CW_LINE_MOVES || look.annotates;

    cw_equation_add_picture(
        self,
        &(CwPicture){
            position->edges + position->count <= CW_MAX_TERM_EDGES ? position : NULL,
            {{name, CW_STYLE_LABEL},
             {has_winner ? cw_words_winner(line->outcome) : NULL, CW_STYLE_CAPTION, CW_INK_TEXT}},
            .is_small = TRUE,
            .as_dominoes = look.as_dominoes,
            .group = CW_SUBJECT_GROUP,
            .before = line->before,
            .labels = {.numbers = (line->kind == CW_LINE_MOVES || line->mirror) && look.annotates,
                       .mirror = line->mirror,
                       .parts = has_tints ? &line->parts : NULL},
        });
}

static void add_term(CwEquation *self, const CwLine *line, guint index, CwLineLook look)
{
    const CwTerm *term = cw_line_term(line, index);
    gboolean is_option = line->kind == CW_LINE_MOVES;
    gboolean has_marks = look.values && (look.annotates || !term->is_dropped);
    g_autofree char *value =
        look.values && term->value ? g_strconcat("$", term->value, "$", NULL) : NULL;
    g_auto(CwParts)
        band = {.ends = g_array_new(FALSE, FALSE, sizeof(guint)), .skipped = term->part - 1};
    CwInk players[] = {[CW_LEFT] = CW_INK_BLUE, [CW_RIGHT] = CW_INK_RED};

    g_array_append_vals(band.ends, ((guint[]){0, term->position ? term->position->edges : 0}), 2);
    cw_equation_add_picture(self,
                            &(CwPicture){
                                term->position,
                                {{!is_option || look.annotates ? term->name : NULL,
                                  is_option ? CW_STYLE_CAPTION : CW_STYLE_LABEL,
                                  term->part ? cw_tint(CW_INK_TINT_TEXT, term->part) : CW_INK_OWN},
                                 {value, CW_STYLE_LABEL,
                                  is_option && look.annotates ? players[term->player] : CW_INK_OWN},
                                 {has_marks ? term->mark : NULL, CW_STYLE_CAPTION,
                                  term->is_dropped ? CW_INK_OWN : CW_INK_TEXT},
                                 {has_marks ? term->cause : NULL, CW_STYLE_CAPTION}},
                                .is_small = TRUE,
                                .as_dominoes = look.as_dominoes,
                                .is_faded = has_marks && term->is_dropped,
                                .group = CW_SUBJECT_GROUP + 1 + index,
                                .before = is_option ? cw_line_shape(line) : NULL,
                                .labels = {.parts = term->part ? &band : NULL},
                            });
}

static void add_parts(CwEquation *self, const CwLine *line, CwLineLook look)
{
    guint count = line->terms->len;
    gboolean nests = line->kind == CW_LINE_TRUNK;

    for (guint i = 0; i < count; i++) {
        if (i > 0)
            cw_equation_add_symbol(self, line->kind == CW_LINE_SUM ? "+" : ":");
        if (nests && i > 0 && i + 1 < count)
            cw_equation_add_symbol(self, "(");
        add_term(self, line, i, look);
    }
    for (guint i = 2; nests && i < count; i++)
        cw_equation_add_symbol(self, ")");
}

static void add_moves(CwEquation *self, const CwLine *line, CwLineLook look)
{
    guint i = 0;

    CW_FOR_EACH_PLAYER (player) {
        cw_equation_add_symbol(self, player == CW_LEFT ? "{" : "|");
        for (guint first = i; i < line->terms->len && cw_line_term(line, i)->player == player;
             i++) {
            if (i > first)
                cw_equation_add_symbol(self, ",");
            add_term(self, line, i, look);
        }
    }
    cw_equation_add_symbol(self, "}");
}

/* `result` starts with its equals sign, and may be NULL. */
static void end_line(CwEquation *self, const char *result)
{
    g_autofree char *text = g_strconcat("$", result, "$", NULL);

    if (result && strlen(result) <= SHORT_RESULT)
        cw_equation_add_symbol(self, result);
    else if (result)
        cw_equation_add_text(self, CW_STYLE_LABEL, text);
    cw_equation_break(self, 24);
}

void cw_equation_add_line(CwEquation *self, const CwLine *line, CwLineLook look)
{
    g_return_if_fail(self && line);

    g_autofree char *result =
        look.values && line->value ? g_strconcat("= ", line->value, NULL) : NULL;

    look.as_dominoes = look.as_dominoes && cw_position_has_dominoes(line->subject.position);
    add_subject(self, line, look);
    cw_equation_add_symbol(self, "=");
    (line->kind == CW_LINE_MOVES ? add_moves : add_parts)(self, line, look);
    end_line(self, result);
}

void cw_equation_add_pictured(CwEquation *self, const CwPictured *pictured, CwLineLook look)
{
    for (guint i = 0; i < pictured->terms->len; i++) {
        const CwPicturedTerm *term = &g_array_index(pictured->terms, CwPicturedTerm, i);
        g_autofree char *rules =
            term->position && !cw_rules_equal(term->position->rules, CW_USUAL_RULES)
                ? cw_words_rules(term->position->rules)
                : NULL;

        if (term->symbol)
            cw_equation_add_symbol(self, term->symbol);
        else if (!term->position)
            cw_equation_add_word(self, term->text);
        else
            cw_equation_add_picture(
                self, &(CwPicture){term->position,
                                   {{term->name, CW_STYLE_LABEL}, {rules, CW_STYLE_CAPTION}},
                                   .is_small = TRUE,
                                   .as_dominoes = look.as_dominoes &&
                                                  cw_position_has_dominoes(term->position)});
    }
    end_line(self, look.values ? pictured->answer : NULL);
}
