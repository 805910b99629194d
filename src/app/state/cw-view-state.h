/* How one window shows its document: the mode, the tool, and what is shown or hidden.
 *
 * Each field below, but the last few, is a property whose name has hyphens. Code reads the field
 * and sets the property. Widgets bind to it, and the action "view.NAME" sets it.
 *
 * The signal "changed" passes on the CwChanges of the document once the properties agree with them,
 * and has CW_CHANGED_STATE when any property has changed. */
#pragma once

#include "cw-attempt.h"
#include <gtk/gtk.h>

#define CW_CHANGED_STATE (CW_CHANGED_ALL + 1)
#define CW_CHANGED_ANYTHING (CW_CHANGED_ALL | CW_CHANGED_STATE)

typedef enum {
    CW_MODE_DRAW,
    CW_MODE_EXPLAIN,
    CW_MODE_PLAY,
    CW_MODE_EXPLORE, /* moves without turns; only cw_page_explore() starts it */
} CwMode;

/* What Explain is about. */
typedef enum {
    CW_TOPIC_VALUE,
    CW_TOPIC_BIJECTION, /* why a row is its tree; under rules without dominoes it is the value */
} CwTopic;

typedef enum {
    CW_TOOL_BLUE = CW_BLUE,
    CW_TOOL_RED = CW_RED,
    CW_TOOL_GREEN = CW_GREEN,
    CW_TOOL_ERASER,
    CW_TOOL_MOVER, /* of the vertices of a graph */
} CwTool;

#define CW_TYPE_VIEW_STATE (cw_view_state_get_type())
G_DECLARE_FINAL_TYPE(CwViewState, cw_view_state, CW, VIEW_STATE, GObject)

struct _CwViewState {
    GObject parent_instance;

    /* What the user chooses. The properties "rules" and "misere" stand for those of the page. */
    CwMode mode; /* setting it starts or ends a game */
    CwTool tool;
    CwTopic topic;
    gboolean snaps, numbers, decomposition, runs;
    gboolean as_dominoes; /* Explain shows rows in place of trees */
    gboolean comparing;   /* the comparison of two components is open */
    gboolean shows_panel, presenting;
    gboolean hide_values; /* in a game, a lesson or a talk; set again as each starts */
    gboolean writing;     /* the author is at the words and the question of the page */
    gboolean what_if;     /* in front of a class, a "what if" stands in for the drawing */
    gboolean blank;       /* in front of a class, the screen is black */
    gboolean narrow, low; /* the window is cramped that way */

    /* What follows from that and from the page. These cannot be set. */
    gboolean in_play;      /* a game is on, with turns or without */
    gboolean editable;     /* the pointer and the keys may change the drawing */
    gboolean has_position; /* the page shows one, and not an equation, a mistake or only words */
    gboolean asking;       /* the page has a question that is neither answered nor given up */
    gboolean reading;      /* it has prose or a question, and is not being written */
    gboolean shows_tree, shows_row; /* in Draw and Play */
    gboolean shows_parts;           /* they are tinted and named, if not valued */
    gboolean has_panel;             /* the panel has something to show */
    gboolean explaining;
    gboolean explains_value, explains_bijection;
    gboolean has_dominoes, places_vertices;
    gboolean hides_answers; /* who wins is hidden, by the user or by the page */
    gboolean shows_answers; /* it is not, and the page has a position */
    gboolean shows_values;  /* so too, and its rules have values */

    /* These are not properties. */
    CwDocument *document;
    CwPage *page;       /* the current one */
    CwColour colour;    /* of the last tool that draws */
    const char *advice; /* what can be done where the pointer is, or NULL */
    CwEdit proposed;    /* what the drag that is going on would do, if anything */
    CwRules rules;
    CwAttempt *attempt; /* the reader's, at the page's question; NULL while writing or presenting */
    CwShows gives;      /* the forms of the page's own position that it shows above the canvases */
    gboolean is_quiet;  /* the page is read, and its values wait until "hide-values" is unset */
    gboolean is_settling; /* a trial is starting or ending, and its changes wait in `held` */
    CwChanges held;
    gboolean wants_explanation; /* Explain comes back after a game, or a page with a mistake */
    CwPlayer first;             /* of the last game */
    int computer;

    /* In front of a class */
    guint stage;      /* of the page, as in cw-stages.h; "hide-values" follows it, and it that */
    guint typed_page; /* the number that is being typed, or 0 */
    CwNamedMoves named;
};

/* The state of a window, which it gives its "view" actions. */
CwViewState *cw_view_state_new(GtkWindow *window, CwDocument *document);

/* Whether the value and the winner stand over the drawing, because the panel is out of sight. */
static inline gboolean cw_view_state_folds_value(const CwViewState *self)
{
    return !self->shows_panel && !self->presenting && self->shows_answers;
}

/* Whether a game, Explain or a "what if" stands in for the page. */
static inline gboolean cw_view_state_is_aside(const CwViewState *self)
{
    return self->mode != CW_MODE_DRAW || self->what_if;
}

/* Whether the page has a question for its reader, or words that follow an answer. */
static inline gboolean cw_view_state_has_question(const CwViewState *self)
{
    const CwBody *body = cw_page_get_body(self->page);

    return !self->writing && !self->presenting && (body->ask || body->after);
}

/* Whether a click on an edge is the reader's answer. */
static inline gboolean cw_view_state_asks_move(const CwViewState *self)
{
    return self->attempt && self->asking && !self->in_play &&
           cw_attempt_response_kind(self->attempt) == CW_BY_CUTTING;
}

/* Whether a page, current or not, has a question whose answer must not be shown. */
gboolean cw_view_state_is_open(CwViewState *self, CwPage *page);

/* Gives notice, and returns FALSE, while the current page is asking. */
gboolean cw_view_state_check_answered(CwViewState *self);

/* The state of the window that a widget is in; NULL in a dialog, or in none. */
CwViewState *cw_view_state_of(GtkWidget *widget);

/* Offers or withdraws the action of a property, since a GPropertyAction cannot be disabled. */
void cw_view_state_enable_action(CwViewState *self, const char *property, gboolean enabled);

/* `advice` must last. */
void cw_view_state_set_advice(CwViewState *self, const char *advice);

/* An edit of no kind withdraws the proposal, and so does a change of the position. */
void cw_view_state_propose(CwViewState *self, CwEdit edit);

void cw_view_state_set_stage(CwViewState *self, guint stage);
void cw_view_state_set_typed_page(CwViewState *self, guint number);

/* A change of the position forgets them. */
void cw_view_state_name_moves(CwViewState *self, const CwNamedMoves *named);

/* Starts a game from any position, with the players of the last one. */
void cw_view_state_play(CwViewState *self, CwPosition *start);

/* Goes to Explain, and there as cw_explanation_show_step() does. */
void cw_view_state_explain_step(CwViewState *self, guint component, guint first);

/* Whether a line of Explain must go without its values, for they would tell one that is hidden. */
gboolean cw_view_state_withholds(CwViewState *self, const CwBreakdown *line);

/* The domino that the bijection is explained at, in the current component; 0 for none. */
guint cw_view_state_get_domino(CwViewState *self);

/* Next (+1) and Back (−1) in Explain: through the steps of the value, or from domino to domino. */
gboolean cw_view_state_can_walk(CwViewState *self, int direction);
void cw_view_state_walk(CwViewState *self, int direction);
