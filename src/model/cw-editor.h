/* What differs between editing trees and editing graphs. The keys, the menus and the clipboard make
 * the same edits for both, and so none of them asks which it has. */
#pragma once

#include "cw-edit.h"

typedef struct {
    gboolean (*has_edit)(CwEditKind kind);

    /* Returns the new drawing, and moves the edit's `place` to where it is in that. */
    CwPosition *(*apply)(CwEdit *edit, CwPosition *drawing);

    gboolean places_vertices; /* the user puts each vertex where they like */
    const char *hint;         /* how to start drawing; not yet translated */

    /* Returns the same game in a form that this editor can edit, or NULL if there is none. */
    CwPosition *(*convert)(CwPosition *position, CwRules rules);

    /* Returns a position that play has `reached`, numbered afresh and shaped as it was on screen.
     */
    CwPosition *(*renumber)(CwPosition *start, CwPosition *reached);
} CwEditor;

extern const CwEditor cw_tree_editor, cw_graph_editor;

static inline const CwEditor *cw_editor_for(CwRules rules)
{
    return rules.set->has_cycles ? &cw_graph_editor : &cw_tree_editor;
}
