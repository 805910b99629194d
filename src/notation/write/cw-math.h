/* A formula as an author types it, read into atoms as TeX would. Any UTF-8 is a formula: what is
 * not known stands for itself. The commands that are known are listed in cw-math-commands.c. */
#pragma once

#include <glib.h>

/* What decides the spaces around an atom. */
typedef enum {
    CW_MATH_ORDINARY,
    CW_MATH_OPERATOR,
    CW_MATH_BINARY,
    CW_MATH_RELATION,
    CW_MATH_OPENING,
    CW_MATH_CLOSING,
    CW_MATH_PUNCTUATION,
    CW_MATH_INNER,
} CwMathClass;

typedef enum {
    CW_MATH_DISPLAY,
    CW_MATH_INLINE,
    CW_MATH_SCRIPT,
    CW_MATH_SECOND_SCRIPT,
} CwMathLevel;

typedef enum {
    CW_FONT_MATH,
    CW_FONT_ROMAN,
    CW_FONT_ITALIC,
    CW_FONT_BOLD,
    CW_FONT_CAPITALS,
    CW_FONT_TYPEWRITER,
    CW_FONT_CALLIGRAPHIC,
    CW_FONT_BLACKBOARD,
} CwMathFont;

typedef enum {
    CW_ATOM_SYMBOL,
    CW_ATOM_WORDS,
    CW_ATOM_KERN,
    CW_ATOM_GROUP,
    CW_ATOM_FRACTION,
    CW_ATOM_OVERLINE,
    CW_ATOM_UNDERLINE,
    CW_ATOM_UNDERBRACE,
    CW_ATOM_ROOT,
    CW_ATOM_ACCENT,
} CwAtomKind;

/* The lists of atoms that an atom may have. */
typedef enum {
    CW_FIELD_BODY, /* also a numerator */
    CW_FIELD_DENOMINATOR,
    CW_FIELD_SUBSCRIPT,
    CW_FIELD_SUPERSCRIPT,
    CW_N_FIELDS,
} CwAtomField;

/* Lengths are in units of the font size. */
typedef struct {
    CwAtomKind kind;
    CwMathClass class;
    CwMathLevel level;
    CwMathFont font;
    char *text;                     /* of a symbol, words or an accent; otherwise NULL */
    GPtrArray *fields[CW_N_FIELDS]; /* each may be NULL */
    guint primes;
    gboolean has_limits; /* its scripts stand under and over it */
    gboolean is_fence;   /* it comes from \left, \middle or \right */
    double height;       /* to which a delimiter grows, or that which one beside it needs; or 0 */
    double width;        /* of a kern */
    double space;        /* that TeX puts before it */
    gboolean may_break;  /* a line may end before it */
    gsize offset;        /* in what was typed */
} CwAtom;

/* Something that is shown as typed. */
typedef struct {
    gsize offset, length;
    gboolean is_unknown; /* otherwise it is known, but lacks a partner or an argument */
} CwMathFault;

typedef struct {
    GPtrArray *atoms; /* nested at most CW_MAX_MATH_DEPTH deep */
    GArray *faults;

    /* Without dollars, for a document with amsmath, amssymb and cw_math_append_fallbacks(). It has
     * only known commands, and characters outside ASCII only in boxes of text. */
    GString *latex;
} CwMath;

CwMath *cw_math_read(const char *typed, gsize length, gboolean is_display);
void cw_math_free(CwMath *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMath, cw_math_free)

/* Sets `space` and `may_break` in a list of atoms. */
void cw_math_space(GPtrArray *atoms);

/* Appends the formula as one line of Unicode. */
void cw_math_append_plain(GString *text, const CwMath *self);

/* Appends definitions that let a document without packages set some LaTeX. */
void cw_math_append_fallbacks(GString *definitions, const char *latex);

/* Adds a new sentence for each fault in the formula at `typed`, with its line and column in `text`,
 * while there are fewer than CW_MAX_MATH_NOTES. */
void cw_math_add_notes(GPtrArray *notes, const char *text, const char *typed, gsize length);

/* Likewise for each command in the words from `start` to `end`, which are outside any formula. The
 * sentence says what to type instead. */
void cw_math_note_words(GPtrArray *notes, const char *text, const char *start, const char *end,
                        gboolean is_markdown);
