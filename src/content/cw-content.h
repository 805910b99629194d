/* Content: what is to be shown, as a list of content blocks. It has no size and no look; cw-fit.h
 * lays it out. Content is immutable and ref-counted, and may pass between threads.
 *
 * All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-bijection.h"
#include "cw-subject.h"
#include "cw-symbols.h"

typedef enum {
    CW_PARAGRAPH_PLAIN,
    CW_PARAGRAPH_TITLE,
    CW_PARAGRAPH_REMARK,
    CW_PARAGRAPH_RESULT, /* the value of what is above it */
    CW_PARAGRAPH_PROSE,  /* running text, which is set flush left */
    CW_PARAGRAPH_STEPS,  /* the formulas that work out the equation above it */
} CwParagraphRole;

/* What follows a paragraph of an author's prose. */
typedef enum {
    CW_SEQUEL_NONE,
    CW_SEQUEL_PARAGRAPH,
    CW_SEQUEL_CLOSE, /* an item of a tight list */
} CwSequel;

typedef struct {
    CwParagraphRole role;
    const char *text;   /* a line end starts a new line */
    guint depth;        /* how many lists and quotations it is in */
    const char *marker; /* the bullet or number, if it starts an item of a list; or NULL */
    gboolean is_centred;
    CwSequel sequel;
} CwParagraph;

/* A position as one item of an equation. Any of its pointers may be NULL. */
typedef struct {
    CwPosition *position; /* NULL for three dots */
    CwPosition *before;   /* moves made `position` of this, and it keeps that shape */
    const CwParts *parts; /* get a tint each */
    const GArray *mirror; /* of CwMirrorPair, whose halves get a tint each */
    guint part;           /* the number of the part that all of it is, which gives its tint; or 0 */
    gboolean numbers;
    gboolean is_faded;

    /* What is written under it, from the top down. */
    const char *name;
    const char *move;  /* that led to it */
    const char *value; /* without dollars */
    const char *verdict, *remark;
    CwColour value_colour; /* that of the player whose option it is; or 0 */
} CwPicture;

/* An item is a symbol or a word if it has one, and otherwise its picture. */
typedef struct {
    const char *symbol; /* without dollars; the brackets and the bar grow to fit the pictures */
    const char *word;
    CwPicture picture;
} CwEquationItem;

typedef struct {
    const CwEquationItem *items;
    guint count;
    const char *result;   /* without dollars: what a last equals sign leads to; may be NULL */
    gboolean as_dominoes; /* each picture that has dominoes shows those */
} CwEquation;

static inline gboolean cw_equation_has_pictures(const CwEquation *self)
{
    for (guint i = 0; i < self->count; i++)
        if (self->items[i].picture.position)
            return TRUE;
    return FALSE;
}

/* A position at full size: its drawing, and its rows under that. */
typedef struct {
    CwPosition *position;
    gboolean drawing, dominoes;
    gboolean numbers, decomposition;
    gboolean names;       /* each tree has its name under it */
    gboolean is_called_g; /* a single tree or graph, or a sum of rows, is labelled G */
    gboolean is_terse;    /* a part that has a value goes without its name */
    CwNamedMoves named;
    GHashTable *values; /* from a CwSpan to its value, without dollars; NULL if it shows none */
} CwWholePosition;

/* For each row of a position, the table that takes it to its normal form. */
typedef struct {
    CwPosition *position;
    gboolean numbers;
} CwNormalizationTable;

/* One picture of why a row is its tree. */
typedef struct {
    CwPosition *position; /* of one row, which is not empty */
    CwBijectionWay way;
    double share;     /* of the height of a slide */
    const char *name; /* goes beside the tree; may be NULL */
} CwBijectionBlock;

typedef enum {
    CW_ROOM_LINES,  /* to write on */
    CW_ROOM_GROUND, /* to draw on, under as much room as so many lines take */
    CW_ROOM_TILES,  /* empty dominoes */
} CwRoomKind;

/* Room for a reader's answer. Handwriting does not scale with the text, so its size on paper is
 * fixed. */
typedef struct {
    CwRoomKind kind;
    guint count;
    const char *label; /* at the start of the first line; may be NULL */
} CwAnswerRoom;

typedef enum {
    CW_CONTENT_PARAGRAPH,
    CW_CONTENT_EQUATION,
    CW_CONTENT_POSITION,
    CW_CONTENT_TABLE,
    CW_CONTENT_BIJECTION,
    CW_CONTENT_ANSWER_ROOM,
    CW_CONTENT_LEGEND, /* defines those of its symbols that are shown above it */
    CW_N_CONTENT_KINDS,
} CwContentKind;

typedef struct {
    CwContentKind kind;
    union {
        CwParagraph paragraph;
        CwEquation equation;
        CwWholePosition whole;
        CwNormalizationTable table;
        CwBijectionBlock bijection;
        CwAnswerRoom room;
        CwSymbols *legend;
    };
} CwContentBlock;

/* What content, or its layout, had to go without. */
typedef enum {
    CW_OMITS_TEXT = 1 << 0,       /* that had no room */
    CW_OMITS_VALUES = 1 << 1,     /* that were past the budget */
    CW_OMITS_WORKING = 1 << 2,    /* that was too long for a sheet */
    CW_OMITS_DETAIL = 1 << 3,     /* of values that were too long to write out */
    CW_OMITS_PAST_LIMIT = 1 << 4, /* values that were past a limit other than the budget */
} CwOmissions;

/* The omission that an error in finding a value causes; 0 if `error` is NULL. */
CwOmissions cw_omission_for(const GError *error);

typedef struct CwContent CwContent;

CwContent *cw_content_ref(CwContent *self);
void cw_content_unref(CwContent *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwContent, cw_content_unref)

guint cw_content_count(const CwContent *self);
const CwContentBlock *cw_content_at(const CwContent *self, guint index);
CwOmissions cw_content_omissions(const CwContent *self);

/* How many paragraphs come before any other content block. */
guint cw_content_count_opening_paragraphs(const CwContent *self);

/* A line of notation that reads as the content, for an export to carry; NULL if there is none. */
const char *cw_content_notation(const CwContent *self);

/* Content of one content block, which points to nothing that is not static. */
CwContent *cw_content_new_one(CwContentBlock block);
CwContent *cw_content_new_paragraph(CwParagraphRole role, const char *text);

/* Content in the making. Content blocks and items own nothing: what they point to is static, or has
 * been given to the builder to keep. */
typedef struct CwContentBuilder CwContentBuilder;

CwContentBuilder *cw_content_builder_new(void);

/* Frees the builder. */
CwContent *cw_content_builder_end(CwContentBuilder *self);

/* Takes `data`, which may be NULL, and returns it. It lasts as long as the content. */
gpointer cw_content_keep(CwContentBuilder *self, gpointer data, GDestroyNotify destroy);

static inline const char *cw_content_keep_text(CwContentBuilder *self, char *text)
{
    return cw_content_keep(self, text, g_free);
}

static inline CwPosition *cw_content_keep_position(CwContentBuilder *self, CwPosition *position)
{
    return cw_content_keep(self, position, (GDestroyNotify)cw_position_unref);
}

void cw_content_add(CwContentBuilder *self, CwContentBlock block);

/* Adds the blocks of other content from `first` up to `end`, and its omissions. */
void cw_content_add_range(CwContentBuilder *self, CwContent *other, guint first, guint end);

static inline void cw_content_add_all(CwContentBuilder *self, CwContent *other)
{
    cw_content_add_range(self, other, 0, cw_content_count(other));
}

void cw_content_omit(CwContentBuilder *self, CwOmissions omissions);

/* Takes `notation`. */
void cw_content_set_notation(CwContentBuilder *self, char *notation);

/* Copies `text`. */
void cw_content_add_paragraph(CwContentBuilder *self, CwParagraphRole role, const char *text);

/* Items are added one by one, and cw_content_end_equation() makes a content block of them. */
void cw_content_add_item(CwContentBuilder *self, CwEquationItem item);
void cw_content_end_equation(CwContentBuilder *self, const char *result, gboolean as_dominoes);

static inline void cw_content_add_symbol(CwContentBuilder *self, const char *symbol)
{
    cw_content_add_item(self, (CwEquationItem){.symbol = symbol});
}
