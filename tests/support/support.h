/* Short ways for tests to say what they mean. */
#pragma once

#include "cw-calc.h"
#include "cw-clockwise.h"
#include "cw-page.h"
#include "cw-working.h"
#include "slow.h"
#include "texts.h"

/* Text that must be right. */
CwPosition *position_of(const char *text);
CwPage *page_of(const char *text);

/* Takes `position`, and puts it in place of the drawing. */
void replace_drawing(CwPage *page, CwPosition *position, guint gesture);

/* Makes an edit at the selection. */
void edit_selection(CwPage *page, CwEdit edit);

CwGame *value_of(const CwPosition *position, CwStore *store);
CwGame *calculate(const char *expression, CwStore *store);
char *printed(CwGame *game);

/* An array of records, one for each line of a text. */
GPtrArray *records_of(const char *lines);
/* The canonical form, option for option, as a game of the slow evaluator. */
Slow *to_slow(CwGame *game);

/* The sum of the components by their rules, which for rows are taken to be those of Domino Shave.
 */
Slow *slow_position(const CwPosition *position);

/* By its convention too. */
char slow_winner(const CwPosition *position);

/* That `game` equals `expected`, and is in canonical form. */
void assert_value(CwGame *game, Slow *expected);

void assert_tree(const CwPosition *position, const char *expected);
void assert_row(const CwPosition *position, const char *expected);
void assert_file(const char *path, const char *expected);

/* The path of a new folder, in memory if the system has a place for that: there no save waits for
 * the disk. Removing a folder removes all that is in it. */
char *make_quick_folder(void);
void remove_folder(const char *path);

/* Runs the main loop for a while; or until a condition holds, and fails if that takes a minute. */
void run_for(guint milliseconds);
#define WAIT_UNTIL(condition)                                                                      \
    for (gint64 deadline = g_get_monotonic_time() + G_TIME_SPAN_MINUTE; !(condition); run_for(10)) \
    g_assert_cmpint(g_get_monotonic_time(), <, deadline)

/* Random dominoes, in the colours with those letters. */
CwTree *random_row(GRand *random, const char *colours, guint length);

/* One to `components` rows of one to `length` dominoes each, in any palette. */
CwPosition *random_sum(GRand *random, guint components, guint length);

/* The shapes of the benchmark: "string", "tree" (about √size deep) or "comb". */
CwTree *workload(const char *shape, const char *colours, guint size, guint32 seed);

/* A list of edges, as (0,1,B)(1,2,R), between vertices below `vertices`. It may have loops, double
 * edges and loose pieces, but the first edge is on the ground. */
char *random_edges(GRand *random, const char *colours, guint edges, guint vertices);

/* A list of edges that has a mirror: `edges` random ones between `vertices` vertices and their
 * images, each followed by its own image. The ground and some other vertices are their own images.
 */
char *mirrored_edges(GRand *random, const char *colours, guint edges, guint vertices);

/* A list of edges for a grid of vertices that stands on a leg under each column. */
char *grid_edges(guint width, guint height, const char *colours, guint32 seed);

/* Each step of the first component must arrive at the value that the rules give its edges. */
void assert_steps(CwPosition *position, gboolean runs, CwStore *store);
