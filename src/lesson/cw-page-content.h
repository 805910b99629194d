/* What a page shows, as content. The window, Present, slides and sheets all take it from here, so
 * that they agree, and so that none of them gives an answer away. */
#pragma once

#include "cw-figure.h"
#include "cw-question.h"

/* The forms in which a page shows its position, before its answer is out or after. 0 if it shows
 * none, as when the reader is to build it. */
CwShows cw_page_shows(const CwRecord *record, gboolean is_answered);

/* Some forms, with only one of the tree and the bijection, which has a tree in it. The bijection
 * stays and leaves any parts to the row, unless an edge is to be cut or drawn (`is_cut`). */
CwShows cw_shows_tree_once(CwShows forms, gboolean is_cut);

/* The figure of a tree, a row or both, as some forms have them. */
CwFigureKind cw_shows_figure_kind(CwShows forms);

/* Adds the position in some forms, or the equation. Parts get their values if `has_values`. Fails
 * for a mistake, and for an equation that is false or cannot be pictured. */
gboolean cw_page_add_picture(CwContentBuilder *content, const CwRecord *record, CwShows forms,
                             gboolean has_values, CwStore *store, GError **error);

/* New content of the key to the question, which is empty if the page has no key. For a position
 * with neither a question nor prose, that is its value, its winner and a winning move. `named`,
 * unless it is NULL, gets the moves that the key names. */
CwContent *cw_page_find_key(const CwRecord *record, CwStore *store, CwNamedMoves *named);
gboolean cw_page_has_key(const CwRecord *record);

/* Whether a key goes on, after its opening paragraphs, with more than the page's position in some
 * forms shows already. */
gboolean cw_key_has_figure(const CwContent *key, const CwRecord *record, CwShows forms);
