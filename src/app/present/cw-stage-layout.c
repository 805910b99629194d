#include "cw-stage-layout.h"

#include "cw-draw.h"

/* Of the width: what the words take beside a picture, at the most and at the least. */
#define COLUMN 0.5
#define NARROW_COLUMN 0.41
#define LEAST_WIDTH_FOR_COLUMNS 900

/* Of the height: what a picture keeps between words, and what those under it are expected to take.
 */
#define LEAST_TREE 0.4
#define LEAST_ROW 0.21
#define LEAST_OTHER_PICTURE 0.25
#define USUAL_STAGES 0.15

/* In pixels: what a domino needs to be read from afar, and what the row takes from the tree. */
#define DOMINO_PITCH 76.0
#define ROW_HEIGHT 140.0

/* The buttons come up with each move of a game, and must not cover the line that says whose turn it
 * is. */
#define REMOTE_HEIGHT 68

/* A position with more gets the whole width, without being measured. */
#define MOST_EDGES_BESIDE 200U

/* Past this zoom a tree is large enough, and its size decides nothing. */
#define AMPLE_ZOOM 1.5

static GtkRequestedSize measure(GtkWidget *widget, int width)
{
    return cw_widget_measure(widget, GTK_ORIENTATION_VERTICAL, width);
}

static void place(gpointer widget, GtkAllocation area)
{
    area.width =
        MAX(area.width, cw_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1).minimum_size);
    area.height = MAX(area.height, measure(widget, area.width).minimum_size);
    if (gtk_widget_get_visible(widget))
        gtk_widget_size_allocate(widget, &area, -1);
}

static double zoom_in(CwRect tree, double width, double height)
{
    return fmin(fmin(width / (tree.right - tree.left + 2 * CW_UNIT), height / (CW_UNIT - tree.top)),
                AMPLE_ZOOM);
}

/* This looks at the page's own position, so that a game or a "what if" changes nothing. */
static gboolean is_better_beside(const CwViewState *state, int width, int height, int words)
{
    const CwRecord *record = cw_page_get_record(state->page);
    double column = (1 - COLUMN) * width;
    double row = state->shows_row ? ROW_HEIGHT : 0;

    if (!state->shows_tree || state->gives || cw_body_is_empty(record->body) ||
        width < LEAST_WIDTH_FOR_COLUMNS)
        return FALSE;
    if (record->position->edges > MOST_EDGES_BESIDE ||
        (state->shows_row && record->position->edges * DOMINO_PITCH > column))
        return FALSE;

    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(record->position);
    double between = fmax((1 - USUAL_STAGES) * height - words, LEAST_TREE * height);

    return zoom_in(layout->bounds, column, height - row) >=
           zoom_in(layout->bounds, width, between - row);
}

/* The width of the words beside a picture: the narrow column if they fit it, with half the height
 * left for any stages. Those are not measured, since they change in a game. */
static int find_column(const CwViewState *state, GtkWidget *words, int width, int height)
{
    const CwBody *body = cw_page_get_record(state->page)->body;
    int narrow = (int)(NARROW_COLUMN * width);
    int room = body->ask || body->after ? height / 2 : height - REMOTE_HEIGHT;

    return measure(words, narrow).natural_size <= room ? narrow : (int)(COLUMN * width);
}

/* Shares a height. If it is not enough for both, each is sure of half. */
static void share(int height, int *words, int *stages)
{
    *words = MIN(*words, MAX(height - *stages, height / 2));
    *stages = MIN(*stages, height - *words);
}

static double find_least_share(const CwViewState *state)
{
    if (state->shows_tree)
        return LEAST_TREE;
    return state->shows_row && !state->gives ? LEAST_ROW : LEAST_OTHER_PICTURE;
}

void cw_stage_layout_allocate(GtkWidget *words, CwStageView *stages, GtkWidget *picture, int width,
                              int height)
{
    const CwViewState *state = cw_view_state(CW_VIEW(stages));
    gboolean is_beside = is_better_beside(state, width, height, measure(words, width).natural_size);
    gboolean is_between = !is_beside && (state->shows_tree || state->shows_row || state->gives ||
                                         cw_page_get_kind(state->page) == CW_RECORD_EQUATION);
    int column = is_beside ? find_column(state, words, width, height) : width;
    int top = state->in_play ? MIN(REMOTE_HEIGHT, height / 8) : 0;
    int above = measure(words, column).natural_size;
    int below = cw_stage_view_measure(stages, column);
    int kept = is_beside ? 0 : measure(picture, width).minimum_size;

    if (is_between)
        kept = MAX(kept, (int)(height * find_least_share(state)));
    share(MAX(height - kept, 0), &above, &below);
    above = MAX(above, MAX(measure(words, column).minimum_size, top));

    /* A row alone does not grow, and the stages follow it closely. */
    gboolean grows = is_between && (state->shows_tree || state->gives || !state->shows_row);
    int middle = grows ? MAX(height - above - below, kept) : kept;

    place(words, (GtkAllocation){0, 0, column, above});
    place(picture, is_beside ? (GtkAllocation){column, top, width - column, height - top}
                             : (GtkAllocation){0, above, width, middle});
    place(stages, (GtkAllocation){0, above + middle, column, height - above - middle});
}
