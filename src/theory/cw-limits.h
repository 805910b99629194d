/* Every limit that a user can meet. docs/performance.md lists the same figures. */
#pragma once

/* Positions */
#define CW_MAX_EDGES 250000U
#define CW_MAX_COMPONENTS 100000U
#define CW_MAX_MIXED_EDGES 12000U    /* for the value of a component that mixes green with others */
#define CW_MAX_SEARCHED_EDGES 2000U  /* for the value of a block of cycles that is not all green */
#define CW_MAX_MIRRORED_EDGES 12000U /* for a position in which a mirror is looked for */
#define CW_MAX_COORDINATE 100000000
#define CW_MAX_LABEL_CHARACTERS 80U
#define CW_MAX_KEPT_ANSWERS 5000U /* right answers that are remembered between launches */
#define CW_MAX_SPOT 2147483647U
#define CW_MAX_HETYEI_DOMINOES 20000U
#define CW_MAX_EXPLAINED_EDGES 1000U

/* Values */
#define CW_MAX_NUMBER_BITS 1000000U
#define CW_MAX_NIMBER 2147483647U
#define CW_MAX_UPS 250000U
#define CW_MAX_UPTIMAL_BIRTHDAY 16U

/* The budget of one answer. Its attempts share the memory, but each may take all the steps. */
#define CW_BUDGET_MEGABYTES 128U
#define CW_BUDGET_MILLION_STEPS 200U
#define CW_BUDGET_ATTEMPTS 2U /* all attempts together have this many times the steps */
#define CW_MAX_RECURSION 6000U
#define CW_STACK_MEGABYTES 16U /* for a thread that recurses that deep, even under a sanitizer */
#define CW_MAX_BUDGET_FACTOR 100U
#define CW_MAX_WINDOW_BUDGET_FACTOR 16U

/* Text */
#define CW_MAX_FILE_MEGABYTES 16U
#define CW_MAX_FILE_LINES 500000U
#define CW_MAX_FILE_EDGES 5000000U
#define CW_MAX_PAGE_CHARACTERS 20000U /* in the texts of one page's body together */
#define CW_MAX_TABLE_CELLS 4000000U
#define CW_MAX_POSITION_DEPTH 400U /* of sums and ordinal sums inside each other */
#define CW_MAX_EXPRESSION_DEPTH 300000U
#define CW_MAX_EXPRESSION_TERMS 4000000U
#define CW_MAX_LIST_DEPTH 3U  /* of lists and quotations in prose; beamer allows no more */
#define CW_MAX_MATH_DEPTH 12U /* of the groups in an author's formula, or in an exponent */
#define CW_MAX_MATH_NOTES 20U /* on one text */
#define CW_MAX_VARIABLES 8U
#define CW_MAX_FAMILY_MEMBERS 100000U
#define CW_MAX_CASES 100000000U /* of a claim, or of a family before its condition */
#define CW_MAX_PRINTED_MEGABYTES 200U
#define CW_MAX_COPIED_MEGABYTES 16U /* a value in JSON, in LaTeX or on the clipboard */

/* Figures */
#define CW_MAX_IMAGE_SIDE 32767U /* cairo's own limit for an image surface */
#define CW_MAX_IMAGE_MEGAPIXELS 100U
#define CW_MAX_VECTOR_EDGES 20000U /* cairo holds all of an SVG or PDF in memory */
#define CW_MAX_LABELLED_EDGES 2000U
#define CW_MAX_TIKZ_WEIGHT 48000U  /* up to nineteen twentieths of the memory of pdfTeX */
#define CW_MAX_PICTURED_EDGES 200U /* for figures that repeat the position many times */
#define CW_MAX_WORDED_EDGES                                                                        \
    40U /* for a whole working with sentences, which pictures every step                           \
         */

#define CW_MAX_SHEET_POSITIONS 1000U /* on a sheet, or in numbered files */

/* Questions */
#define CW_MAX_ASKED_PARTS 12U

/* The census */
#define CW_MAX_CENSUS_SIZE 60U
#define CW_MAX_CENSUS_POSITIONS 120000000U
#define CW_MAX_CENSUS_STRINGS 25000000U /* lower, as each brings a new value to remember */
#define CW_MAX_CENSUS_OTHERS 2000000U   /* under other rules, where each is evaluated afresh */
#define CW_MAX_CENSUS_LISTED 1000000U

#define CW_MEGABYTE ((gsize)1024 * 1024)
