/* What one window shows: a drawing with its history, what is marked in it, what is known of it, and
 * the game being played on it, if any. Every view follows its one signal. */
#pragma once

#include "cw-analyst.h"
#include "cw-history.h"
#include "cw-match.h"
#include "cw-sketch.h"
#include <glib-object.h>

/* The argument of the "changed" signal. There is also "notice", with a sentence for the user. */
typedef enum {
    CW_CHANGED_POSITION = 1 << 0,
    CW_CHANGED_WHOLLY = 1 << 1, /* with the first: it is no edit of the position before */
    CW_CHANGED_MARKS = 1 << 2,
    CW_CHANGED_POINTER = 1 << 3, /* only what is pointed at */
    CW_CHANGED_ANSWERS = 1 << 4,
    CW_CHANGED_PLAY = 1 << 5,
    CW_CHANGED_OPTIONS = 1 << 6,
    CW_CHANGED_ALL = (1 << 7) - 1,
} CwChanges;

/* All of these lie within the position that is shown. An edge of 0, or an empty span, is none. */
typedef struct {
    CwPlace selected;     /* its component is the current one even when no edge is selected */
    gboolean picked;      /* the user chose that edge; it is not just the last one worked on */
    guint compared;       /* in a sum, the component that was current before, or a neighbour */
    gboolean is_compared; /* the user chose those two */
    guint deciding;       /* the edge that decides between the two, if they are strings */
    CwPlace hovered;
    gboolean is_move; /* that edge is pointed at as a move */
    CwSpan pointed;   /* the part under the pointer, here or in the panel */
    CwSpan opened;    /* the part whose step is open */
    CwSpan focus;     /* the Sᵢ that is decomposed in place of its component */
} CwMarks;

typedef struct {
    CwColour colour;
    gboolean erasing, moving; /* in place of drawing in that colour */
    gboolean snaps;
    gboolean numbers, decomposition, runs, hide_values, presenting;
} CwViewOptions;

#define CW_TYPE_PAGE (cw_page_get_type())
G_DECLARE_FINAL_TYPE(CwPage, cw_page, CW, PAGE, GObject)

CwPage *cw_page_new(void);

/* These belong to the document, until it next changes. In play they differ. */
CwPosition *cw_page_get_position(CwPage *self);
CwPosition *cw_page_get_drawing(CwPage *self);

CwAnalyst *cw_page_get_analyst(CwPage *self);
const CwMarks *cw_page_get_marks(CwPage *self);
const CwViewOptions *cw_page_get_options(CwPage *self);
void cw_page_set_options(CwPage *self, CwViewOptions options);

/* Whether who wins may be shown: that can be hidden in a game, and in front of a class. */
gboolean cw_page_shows_answers(CwPage *self);

void cw_page_notice(CwPage *self, const char *message);

/* Starts afresh, with no history. */
void cw_page_reset(CwPage *self, CwPosition *position, CwTitle title);

/* The title of the drawing, whose text lasts until the next load. Setting it is one step to undo,
 * and NULL removes it. */
CwTitle cw_page_get_title(CwPage *self);
void cw_page_set_title(CwPage *self, const char *text);

/* Each of these takes its position or row, ends any play, and is one step to undo. Consecutive
 * edits with the same `gesture`, unless that is 0, are one step together. A user's title outlasts
 * an edit, but not a replacement. */
void cw_page_edit(CwPage *self, CwPosition *position, CwPlace selected, guint gesture);
void cw_page_replace(CwPage *self, CwPosition *position, guint gesture);
void cw_page_edit_tree(CwPage *self, CwTree *tree, CwPlace selected, guint gesture);
void cw_page_grow(CwPage *self, const CwGrowth *growth);
void cw_page_move_branch(CwPage *self, CwPlace edge, guint component, CwSlot slot);

void cw_page_edit_sketch(CwPage *self, const CwSketch *sketch);

/* Puts trees on top of the selected edge, or on the ground of the current component. Where there
 * are graphs, they stand beside the rest. */
void cw_page_graft(CwPage *self, const CwPosition *branches);

/* Those of the position that is shown. Setting them keeps the drawing, as one step to undo, and
 * starts any game again; or gives notice that they are played on trees, and this is none. */
CwRules cw_page_get_rules(CwPage *self);
void cw_page_set_rules(CwPage *self, CwRules rules);

/* A number that no gesture has had. */
guint cw_page_new_gesture(CwPage *self);

/* A direction of −1 is undo, and +1 redo. In play they take back, or step forward. */
gboolean cw_page_can_step(CwPage *self, int direction);
void cw_page_step(CwPage *self, int direction);

void cw_page_select(CwPage *self, CwPlace place);
void cw_page_point(CwPage *self, CwPlace hovered, CwSpan pointed);
void cw_page_point_at_move(CwPage *self, CwPlace move);
void cw_page_open_part(CwPage *self, CwSpan part);

/* What can be done where the pointer is: a string that lasts, or NULL. */
void cw_page_advise(CwPage *self, const char *advice);
const char *cw_page_get_advice(CwPage *self);

/* Decomposes an Sᵢ of the span now decomposed, or goes back out of it. */
void cw_page_enter(CwPage *self, CwSpan branches);
void cw_page_leave(CwPage *self);

/* The span that is decomposed in the current component. */
CwSpan cw_page_get_span(CwPage *self);

/* NULL while drawing. */
const CwMatch *cw_page_get_match(CwPage *self);

/* Starts a game from `start`, which may be any position: the drawing waits beside it, unchanged.
 * `computer` is the player that it plays, or −1. */
void cw_page_start_play(CwPage *self, CwPosition *start, CwPlayer first, int computer);

/* Takes an edge, as the first move of a free match unless one is being played. Taking that move
 * back leads to the drawing again. */
void cw_page_explore(CwPage *self, CwPlace place);

/* Goes back to the drawing or, with `keep`, makes the position reached the drawing. */
void cw_page_end_play(CwPage *self, gboolean keep);

/* Whether a person may now take this edge; the error says why not. */
gboolean cw_page_check_move(CwPage *self, CwPlace place, GError **error);

/* Takes the edge, or gives notice of why that is not allowed. */
void cw_page_play(CwPage *self, CwPlace place);

void cw_page_show_move(CwPage *self, guint count);

/* Selects a best move and gives notice of it, as soon as one is known. */
void cw_page_hint(CwPage *self);

/* Whether the computer is to move, and has not given up. */
gboolean cw_page_is_thinking(CwPage *self);
