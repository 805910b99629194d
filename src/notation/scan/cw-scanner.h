/* Reading text as people write it, one character at a time, and saying where it went wrong.
 *
 * The scanner folds the many spellings of a character into one: − and – read as '-', ∗ and \ast as
 * '*', \mid as '|'. What only decorates mathematics, such as $ or \, or \left, reads as a space.
 * A variable that is a whole number reads as one character, which may stand wherever digits do. */
#pragma once

#include "cw-bindings.h"
#include "cw-error.h"
#include "cw-number.h"
#include <string.h>

/* Errors in text, with the codes of CW_ERROR. The message starts with the line and column. */
#define CW_TEXT_ERROR (cw_text_error_quark())
GQuark cw_text_error_quark(void);

typedef struct {
    gsize offset; /* in bytes */
    guint line, column;
    char *cause;      /* the message without the place */
    const char *kind; /* of a note: its format, which notes that differ only in details share */
} CwTextPlace;

/* Where in the text an error is; NULL for an error of another domain. */
const CwTextPlace *cw_text_error_place(const GError *error);

/* Whether a larger budget might have spared this error, which may be NULL or of any domain. */
static inline gboolean cw_error_is_budget(const GError *error)
{
    return g_error_matches(error, CW_ERROR, CW_ERROR_BUDGET) ||
           g_error_matches(error, CW_TEXT_ERROR, CW_ERROR_BUDGET);
}

/* The characters that the scanner returns for symbols with several spellings. */
#define CW_CHAR_FRAC 0xE000U     /* \frac and its relatives */
#define CW_CHAR_OVERLINE 0xE001U /* \overline and \bar */
#define CW_CHAR_VARIABLE 0xE002U /* one that is a whole number */
#define CW_CHAR_UP 0x2191U
#define CW_CHAR_DOWN 0x2193U
#define CW_CHAR_DOUBLE_UP 0x21D1U
#define CW_CHAR_DOUBLE_DOWN 0x21D3U
#define CW_CHAR_PLUS_MINUS 0xB1U
#define CW_CHAR_TIMES 0xB7U
#define CW_CHAR_DOUBLE_BAR 0x2016U
#define CW_CHAR_AT_MOST 0x2264U
#define CW_CHAR_AT_LEAST 0x2265U
#define CW_CHAR_NOT_EQUAL 0x2260U
#define CW_CHAR_EMPTY 0x2205U
#define CW_CHAR_TINY 0x29FEU
#define CW_CHAR_MINY 0x29FFU

/* A copy of a scanner looks ahead without moving it. */
typedef struct {
    const char *text; /* valid UTF-8, from which places are counted */
    const char *at, *end;
    GPtrArray *notes;           /* from cw_notes_new(), or NULL if nobody listens */
    const CwBindings *bindings; /* NULL outside a family */
} CwScanner;

CwScanner cw_scanner_new(const char *text);

/* A scanner of another part of the same text, which gives no notes. */
static inline CwScanner cw_scanner_part(const CwScanner *self, const char *at, const char *end)
{
    return (CwScanner){.text = self->text, .at = at, .end = end, .bindings = self->bindings};
}

/* The scanner at the same place in a copy of its text, which is as long but may have blanks. */
static inline CwScanner cw_scanner_move_to_copy(CwScanner self, const char *copy)
{
    return (CwScanner){.text = copy,
                       .at = copy + (self.at - self.text),
                       .end = copy + (self.end - self.text),
                       .notes = self.notes};
}

/* Notes say how doubtful input was read. Each is a CW_TEXT_ERROR that stopped nothing. */
GPtrArray *cw_notes_new(void);

/* Adds a note. A text gets only the first few of each kind, and one with the code CW_ERROR_LIST. */
void cw_scanner_note_as(const CwScanner *self, const char *where, CwErrorCode code,
                        const char *format, ...) G_GNUC_PRINTF(4, 5);
#define cw_scanner_note(self, where, ...)                                                          \
    cw_scanner_note_as(self, where, CW_ERROR_INPUT, __VA_ARGS__)

/* Whether an error or a note, which may be NULL, has the code CW_ERROR_LIST. */
static inline gboolean cw_error_is_list(const GError *error)
{
    return g_error_matches(error, CW_TEXT_ERROR, CW_ERROR_LIST);
}

/* How many notes of this kind an array has. */
guint cw_notes_count(const GPtrArray *notes, const char *kind);

/* Starts a note, or an error of any domain, with what it holds for, such as "n = 2". */
void cw_error_name_subject(GError *error, const char *subject);

/* A new string with a line for each note, without its place; NULL if there is none. */
char *cw_notes_join(const GPtrArray *notes);

/* A new copy of the text from `start` to `end`, cut short if it is too long for a message. */
char *cw_excerpt(const char *start, const char *end);

/* The next character, or 0 at the end. cw_scanner_peek() moves past spaces first. */
gunichar cw_scanner_look(const CwScanner *self);
gunichar cw_scanner_peek(CwScanner *self);
void cw_scanner_advance(CwScanner *self);

/* Whether these very bytes come next. Since GLib 2.76, g_str_has_prefix() would measure all the
 * text that follows, and reading would take quadratic time. */
gboolean cw_scanner_starts_with(const CwScanner *self, const char *bytes);

/* Moves past any spaces, and then past `c` if it comes next. */
gboolean cw_scanner_accept(CwScanner *self, gunichar c);

/* Moves past `c` if it comes next, with no space before it. */
gboolean cw_scanner_accept_adjacent(CwScanner *self, gunichar c);

/* Moves past any spaces, and then past two characters if they come next with no space between them.
 */
gboolean cw_scanner_accept_pair(CwScanner *self, gunichar first, gunichar second);
/* Whether "and", "or" or "for" comes next. Those end the letters of a tree. */
gboolean cw_scanner_at_keyword(CwScanner self);
/* Moves past any one of some ASCII characters, if it comes next after any spaces. */
gboolean cw_scanner_accept_one_of(CwScanner *self, const char *characters);

/* Moves past `word`, in any case, if it comes next and no letter follows it. */
gboolean cw_scanner_accept_word(CwScanner *self, const char *word);

/* The length of the word that comes next, with no space before it: a letter, and then letters,
 * digits and underscores, and any primes. It is `most` + 1 for a longer word. */
gsize cw_scanner_measure_word(const CwScanner *self, gsize most);

/* Leaves out a full stop, comma or other mark of a sentence that ends the text. */
void cw_scanner_drop_punctuation(CwScanner *self);

/* Takes the next line out of `self`; FALSE at the end. */
gboolean cw_scanner_take_line(CwScanner *self, CwScanner *line);

/* Moves past any spaces, and then past a # and its hexadecimal digits. Returns how many digits. */
guint cw_scanner_skip_hex(CwScanner *self);

/* Moves past any spaces, and then past a colour such as #f00, #ff0000 or #ff000080. */
gboolean cw_scanner_accept_hex(CwScanner *self);

/* Cuts a # comment off a line, and returns its text without the #, or NULL. A # between braces
 * belongs to a name or a label, and starts no comment; nor does a colour that is in quotes or is a
 * field of a tuple, as in (0,1,#f00). */
char *cw_scanner_take_comment(CwScanner *line);

static inline CwScanner cw_scanner_without_comment(CwScanner line)
{
    g_free(cw_scanner_take_comment(&line));
    return line;
}

/* Takes the next line that has more than a comment, without that comment; FALSE at the end. */
gboolean cw_scanner_take_filled_line(CwScanner *self, CwScanner *line);

/* Moves up to the first of some ASCII characters, or to the end, and returns what it passed. */
CwScanner cw_scanner_take_until(CwScanner *self, const char *characters);

/* Whether an ASCII character is still to come, as it is written: a tab is no space. */
static inline gboolean cw_scanner_holds(CwScanner self, char c)
{
    return self.at < self.end && memchr(self.at, c, (gsize)(self.end - self.at));
}

/* Whether any of some ASCII characters is still to come, as it is written: a tab is no space. */
static inline gboolean cw_scanner_holds_any(CwScanner self, const char *characters)
{
    while (self.at < self.end && !strchr(characters, *self.at))
        self.at++;
    return self.at < self.end;
}

static inline gboolean cw_char_is_digit(gunichar c)
{
    return c >= '0' && c <= '9';
}

/* Whether a whole number starts with `c`: a digit, or a variable. */
static inline gboolean cw_char_is_whole(gunichar c)
{
    return cw_char_is_digit(c) || c == CW_CHAR_VARIABLE;
}

/* Whether `c` is among some ASCII characters. */
static inline gboolean cw_char_is_one_of(gunichar c, const char *characters)
{
    return c > 0 && c < 128 && strchr(characters, (int)c);
}

/* The bracket that closes `c`, or 0 if `c` is no opening bracket. */
static inline gunichar cw_char_closing(gunichar c)
{
    return c == '(' ? ')' : c == '{' ? '}' : c == '[' ? ']' : 0;
}

static inline gboolean cw_char_is_letter(gunichar c)
{
    return c < 128 && g_ascii_isalpha(c);
}

/* Whether a byte is the last of a word, a number or brackets. */
static inline gboolean cw_char_ends_operand(char c)
{
    return g_ascii_isalnum(c) || c == ')' || c == ']' || c == '}';
}

/* Sets a CW_TEXT_ERROR with this code at `where` in the scanner's text, and returns FALSE. */
gboolean cw_scanner_fail_as(const CwScanner *self, const char *where, GError **error,
                            CwErrorCode code, const char *format, ...) G_GNUC_PRINTF(5, 6);
#define cw_scanner_fail(self, where, error, ...)                                                   \
    cw_scanner_fail_as(self, where, error, CW_ERROR_INPUT, __VA_ARGS__)

/* Fails at `where` with the code and the message of `cause`. */
gboolean cw_scanner_fail_with(const CwScanner *self, const char *where, GError **error,
                              const GError *cause);

/* Fails with "Expected `what`", and says what comes next instead. */
gboolean cw_scanner_expected(CwScanner *self, GError **error, const char *what);

/* Moves past the ASCII character `c`, after any spaces, or fails if it does not come next. */
gboolean cw_scanner_expect(CwScanner *self, gunichar c, GError **error);

/* Fails because the bracket at `opening` is never closed. */
gboolean cw_scanner_unclosed(const CwScanner *self, const char *opening, GError **error);

/* Moves past a variable that is a whole number, if it comes next with no space before it, and gives
 * that number. As a factor, which is in an exponent or a formula, its name may be just the first
 * letter of a word, as in 2nm and B^nR. */
gboolean cw_scanner_accept_variable(CwScanner *self, gint64 *value);
gboolean cw_scanner_accept_factor(CwScanner *self, gint64 *value);
/* As cw_scanner_accept_variable(), but it appends the number to a text, such as a name. */
gboolean cw_scanner_copy_variable(CwScanner *self, GString *text);

/* Moves past the digits that come next, with no space before them, and returns how many. A variable
 * counts as one. */
guint cw_scanner_skip_digits(CwScanner *self);

/* Reads a whole number from 0 up: digits, a variable, or a formula in brackets. Above `limit` it
 * fails with the message `too_large` and the limit. */
gboolean cw_scanner_read_count(CwScanner *self, guint limit, const char *too_large, guint *count,
                               GError **error);
/* Whether such a count comes next. */
gboolean cw_scanner_at_count(CwScanner *self);
/* Fails as cw_scanner_read_count() does, unless a number that was read from `start` is such a
 * count. */
gboolean cw_scanner_check_count(const CwScanner *self, const char *start, gint64 value, guint limit,
                                const char *too_large, GError **error);

/* Reads a formula of whole numbers, such as 2n+1 or 2^j-|m|, whose value fits an int. */
gboolean cw_scanner_read_formula(CwScanner *self, gint64 *value, GError **error);
/* Reads one factor of such a formula: digits, a variable, or brackets. */
gboolean cw_scanner_read_factor(CwScanner *self, gint64 *value, GError **error);
/* Whether a formula in brackets comes next, with no space before it. */
gboolean cw_scanner_at_bracketed(const CwScanner *self);

/* Whether a whole number above or below the line comes next: ², ^2, ^n or ^{2n+1} if `mark` is '^',
 * and ₂, _2 and so on if it is '_'. */
gboolean cw_scanner_at_script(const CwScanner *self, gunichar mark);

/* Reads such a number, of any sign; or one that is a count, as for cw_scanner_read_count(). */
gboolean cw_scanner_read_exponent(CwScanner *self, gunichar mark, gint64 *value, GError **error);
gboolean cw_scanner_read_script(CwScanner *self, gunichar mark, guint limit, const char *too_large,
                                guint *count, GError **error);

/* Fails if what comes next, where a list of numbers is due, is one number such as 1,000. */
gboolean cw_scanner_check_thousands(const CwScanner *self, GError **error);

/* Reads one spot of a domino. */
gboolean cw_scanner_read_spot(CwScanner *self, guint32 *spot, GError **error);

/* Whether a number comes next, perhaps with a minus sign. */
gboolean cw_scanner_at_number(const CwScanner *self);

/* What is known of a number from where it stands. */
typedef enum {
    CW_NUMBER_ANYWHERE, /* ups may follow it, so 2^3 is 2 + 3·↑ */
    CW_NUMBER_ALONE,    /* none may, so 2^3 is 8 */
    CW_NUMBER_DIVISOR,  /* and a slash ends it, as in x/2/4 */
} CwNumberPlace;

/* Reads a dyadic number: -2, 3/8, 1 1/4, 1¼, 0.4375, 0.0111₂, \frac{7}{2^4}, or signed binary. */
gboolean cw_scanner_read_number(CwScanner *self, CwNumberPlace place, mpq_ptr x, GError **error);

/* The same, with any denominator. */
gboolean cw_scanner_read_rational(CwScanner *self, mpq_ptr x, GError **error);

/* Whether a number in binary or signed binary comes next. cw_scanner_read_number() hands these
 * forms to cw_scanner_read_binary(). */
gboolean cw_scanner_at_binary(const CwScanner *self);
gboolean cw_scanner_read_binary(CwScanner *self, mpq_ptr x, GError **error);

/* The digits from `start` to the scanner, such as 0.102, as the sum of ups that they stand for in
 * an uptimal, in a new string. NULL unless they are digits with a point. */
char *cw_scanner_spell_uptimal(const CwScanner *self, const char *start);

/* Reads a nimber such as * or *3. If none comes next, *nimber is 0. */
gboolean cw_scanner_read_nimber(CwScanner *self, guint *nimber, GError **error);
