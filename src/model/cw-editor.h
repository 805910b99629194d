/* The edits that a user can make, by name. The keys, the menus, the clipboard and the eraser all
 * use these tables, and so none of them asks whether it has trees or graphs. An edit that takes a
 * point or a spot from the pointer is made by its gesture. */
#pragma once

#include "cw-position.h"

/* The arguments of an edit. */
typedef struct {
    CwPosition *position;
    CwPlace place;      /* the selection; the edit moves it to its place in the new position */
    gboolean at_vertex; /* what is selected is the vertex that the edge of `place` leads to */
    CwColour colour;
    const char *label;  /* for "label"; NULL removes it */
    CwPosition *pasted; /* for "paste"; it has the rules of `position` */
} CwEdit;

typedef struct {
    const char *name;
    CwPosition *(*apply)(CwEdit *edit);          /* returns a new position */
    gboolean (*is_possible)(const CwEdit *edit); /* NULL if the edit is always possible */
    gboolean takes_colour;
} CwEditType;

typedef struct {
    const CwEditType *edits;  /* ended by one without a name */
    gboolean places_vertices; /* the user puts each vertex where they like */
    const char *hint;         /* how to start drawing; not yet translated */

    /* Returns the same game in a form that this editor can edit, or NULL if there is none. */
    CwPosition *(*convert)(CwPosition *position, CwRules rules);

    /* Returns a position that play has `reached`, numbered afresh and shaped as it was on screen.
     */
    CwPosition *(*renumber)(CwPosition *start, CwPosition *reached);
} CwEditor;

extern const CwEditor cw_tree_editor, cw_graph_editor;

/* The edits of whole components, which both editors have. Ended by one without a name. */
extern const CwEditType cw_component_edits[];

static inline const CwEditor *cw_editor_for(CwRules rules)
{
    return rules.set->has_cycles ? &cw_graph_editor : &cw_tree_editor;
}

/* The edit of that name, or NULL if the rules have none or it is not possible with `edit`. */
const CwEditType *cw_editor_find(const char *name, const CwEdit *edit);

static inline gboolean cw_edit_has_edge(const CwEdit *edit)
{
    return edit->place.edge > 0;
}

static inline gboolean cw_edit_has_pasted(const CwEdit *edit)
{
    return edit->pasted != NULL;
}
