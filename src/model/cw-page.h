/* One page of a document: a drawing with its title and history, what is marked in it, what is known
 * of it, and the game being played on it, if any.
 *
 * It has the signals "changed", with CwChanges, and "notice", with a sentence for the user. */
#pragma once

#include "cw-analyst.h"
#include "cw-editor.h"
#include "cw-explanation.h"
#include "cw-history.h"
#include "cw-match.h"
#include "cw-record.h"
#include <glib-object.h>

typedef enum {
    CW_CHANGED_POSITION = 1 << 0,
    CW_CHANGED_WHOLLY = 1 << 1, /* the new position is no edit of the old one */
    CW_CHANGED_MARKS = 1 << 2,
    CW_CHANGED_POINTER = 1 << 3, /* only what is pointed at */
    CW_CHANGED_ANSWERS = 1 << 4,
    CW_CHANGED_PLAY = 1 << 5,
    CW_CHANGED_WORDS = 1 << 6,       /* the title or the body */
    CW_CHANGED_EXPLANATION = 1 << 7, /* of the explanation */
    CW_CHANGED_PAGES = 1 << 8,       /* the list of pages, or which one is current */
    CW_CHANGED_ATTEMPT = 1 << 9,     /* at the question of the page */
    CW_CHANGED_ALL = (1 << 10) - 1,
} CwChanges;

/* What is marked in the position that is shown. An edge of 0, or an empty span, is no mark. */
typedef struct {
    CwPlace selected; /* its component is the current one even when no edge is selected */
    gboolean picked;  /* the user chose the selected edge; it is not just the last one edited */
    gboolean
        by_middle;  /* the user pointed at the edge itself, not at the vertex that it leads to */
    guint compared; /* in a sum, the component that the current one is compared with */
    guint deciding; /* the edge that decides that comparison, if both are strings */
    CwPlace hovered;
    gboolean is_move; /* the hovered edge is pointed at as a move */
    CwSpan pointed;   /* the part under the pointer, in a canvas or in the panel */
} CwMarks;

#define CW_TYPE_PAGE (cw_page_get_type())
G_DECLARE_FINAL_TYPE(CwPage, cw_page, CW, PAGE, GObject)

/* A page costs little until it is edited or asked about. */
CwPage *cw_page_new(CwPosition *position, CwTitle title);
CwPage *cw_page_new_for_record(const CwRecord *record, CwTitleKind title_kind);

/* The drawing with its title, to be saved. It belongs to the page until that next changes. */
const CwRecord *cw_page_get_record(CwPage *self);

/* What the page shows. In a game or a trial that is a position. With any other kind it has none to
 * answer for, to copy or to play. */
CwRecordKind cw_page_get_kind(CwPage *self);

static inline gboolean cw_page_has_mistake(CwPage *self)
{
    return cw_page_get_kind(self) == CW_RECORD_MISTAKE;
}

/* Whether a page is there to be read, and is not a bare position with at most a title. */
gboolean cw_page_is_for_reading(CwPage *self);

/* Gives notice, and returns FALSE, if the page shows no position. */
gboolean cw_page_check_position(CwPage *self);

/* The position that is shown: the drawing or, in play, the position reached. It belongs to the page
 * until that next changes. */
CwPosition *cw_page_get_position(CwPage *self);

/* The position that is edited: that of the record, or of a trial. It belongs to the page until that
 * next changes. */
CwPosition *cw_page_get_drawing(CwPage *self);

CwAnalyst *cw_page_get_analyst(CwPage *self);
const CwMarks *cw_page_get_marks(CwPage *self);

/* That of the drawing, for use outside play. It belongs to the page. */
CwExplanation *cw_page_get_explanation(CwPage *self);

void cw_page_notice(CwPage *self, const char *message);

/* The title's text lasts as long as the page. Setting it is a step to undo, and NULL removes it.
 * Here and below, a step amends the last one if that had the same `gesture`, other than 0. */
CwTitle cw_page_get_title(CwPage *self);
void cw_page_set_title(CwPage *self, const char *text, guint gesture);

/* While a title is held, as when its author is writing the page, no edit takes it away. */
void cw_page_hold_title(CwPage *self, gboolean holds);

/* The body belongs to the page until that next changes. Setting it is a step to undo. */
const CwBody *cw_page_get_body(CwPage *self);
void cw_page_set_body(CwPage *self, const CwBody *body, guint gesture);

/* Puts the picture of a record, of any kind, in place of the page's own, as a step to undo. The
 * title and the body stay. */
void cw_page_set_picture(CwPage *self, const CwRecord *record, guint gesture);

/* A trial is a drawing that stands in for the page's own, such as a reader's attempt. Edits and
 * undo go to it, and nothing of it is saved. Starting another drops the last. */
void cw_page_start_trial(CwPage *self, CwPosition *start);
void cw_page_end_trial(CwPage *self);
gboolean cw_page_is_on_trial(CwPage *self);

/* An edit at the selection, whose other fields are for the caller to fill. */
CwEdit cw_page_start_edit(CwPage *self, CwEditKind kind);

/* Whether cw_page_edit() would make an edit. In play it makes only those of the whole drawing. */
gboolean cw_page_can_edit(CwPage *self, const CwEdit *edit);

/* The one way to change a drawing. If the edit is possible, this makes it as a step to undo, and
 * ends any play. Replacing or clearing the drawing of a lone page takes its title away too. */
void cw_page_edit(CwPage *self, const CwEdit *edit);

/* The selected edge with all that would fall with it, as a new string for the clipboard. */
char *cw_page_write_branch(CwPage *self);

/* A page of words goes by the rules of the nearest page before it that has any, or else after it.
 */
CwRules cw_page_get_rules(CwPage *self);

/* Keeps the drawing or the equation, as one step to undo, and starts any game again. If the rules
 * do not allow its cycles, it gives notice of that instead. */
void cw_page_set_rules(CwPage *self, CwRules rules);

/* A direction of −1 is undo, and +1 redo. In play they take back, or step forward. */
gboolean cw_page_can_travel(CwPage *self, int direction);
void cw_page_travel(CwPage *self, int direction);

/* Selects an edge with the vertex that it leads to, or the ground of a component. */
void cw_page_select(CwPage *self, CwPlace place);

/* Selects an edge alone. */
void cw_page_select_edge(CwPage *self, CwPlace place);

void cw_page_point(CwPage *self, CwPlace hovered, CwSpan pointed);
void cw_page_point_at_move(CwPage *self, CwPlace move);

/* The part that stands out in every view: the one pointed at, or the Mᵢ of the hovered edge. */
CwSpan cw_page_get_lit(CwPage *self);

/* NULL while drawing. */
const CwMatch *cw_page_get_match(CwPage *self);

/* Whether that game started from something other than the drawing, such as a difference. */
gboolean cw_page_plays_beside(CwPage *self);

/* Starts a game from `start`, which may be any position: the drawing waits beside it, unchanged.
 * `computer` is the player that it plays, or −1. */
void cw_page_start_play(CwPage *self, CwPosition *start, CwPlayer first, int computer);

/* Starts a game, beside the drawing, on a sum that is 0 if the value of `position` is right. The
 * user moves first. It may take a moment to start. */
void cw_page_check_by_playing(CwPage *self, CwPosition *position);

/* If the game is such a check, why its sum should be 0, in the TeX of cw-tex.h; otherwise NULL. */
const char *cw_page_get_claim(CwPage *self);

/* On a page with an equation, starts the check of that in a moment, or gives notice of why not. */
void cw_page_play_equation(CwPage *self);

/* Cuts an edge. Outside a game, that starts one without turns, which ends when the cut is undone.
 */
void cw_page_explore(CwPage *self, CwPlace place);

/* Goes back to the drawing. */
void cw_page_end_play(CwPage *self);

/* The position that is shown, as a new reference to a record. In play it has no title. */
CwRecord *cw_page_copy_shown(CwPage *self);

/* In play, the players for whom a person may now cut, as a colour; 0 if the game is over or it is
 * the computer's turn. */
CwColour cw_page_get_cutters(CwPage *self);

/* Whether a person may now take this edge; the error says why not. */
gboolean cw_page_check_move(CwPage *self, CwPlace place, GError **error);

/* Takes the edge, or gives notice of why that is not allowed. */
void cw_page_play(CwPage *self, CwPlace place);

void cw_page_show_move(CwPage *self, guint count);

/* Selects a best move and gives notice of it, as soon as one is known. */
void cw_page_hint(CwPage *self);

/* Whether the computer is to move, and has not given up. */
gboolean cw_page_is_thinking(CwPage *self);
