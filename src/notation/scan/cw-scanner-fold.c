/* The scanner's alphabet: which spellings, in Unicode and in TeX, stand for one character. */
#include "cw-scanner.h"

#include <string.h>

#define MAX_GROUP_BYTES 16

/* \mathbin{:} and its kind only set the spacing of one symbol. Returns the symbol of the group at
 * *next, and moves past it; or a space, if no such group is there. */
static gunichar fold_group(const CwScanner *self, const char **next)
{
    const char *closing = memchr(*next, '}', (gsize)MIN(self->end - *next, MAX_GROUP_BYTES));

    if (!closing || **next != '{')
        return ' ';

    CwScanner inside = {.text = self->text, .at = *next + 1, .end = closing};
    gunichar c = cw_scanner_peek(&inside);

    cw_scanner_advance(&inside);
    if (c == 0 || cw_scanner_peek(&inside) != 0)
        return ' ';
    *next = closing + 1;
    return c;
}

static gunichar fold_command(const CwScanner *self, const char **next)
{
    static const struct {
        const char *names; /* each between spaces */
        gunichar meaning;
    } COMMANDS[] = {
        {.names = " mid vert lvert rvert ", .meaning = '|'},
        {.names = " frac dfrac tfrac sfrac nicefrac ", .meaning = CW_CHAR_FRAC},
        {.names = " ast star cgstar ", .meaning = '*'},
        {.names = " uparrow cgup ", .meaning = CW_CHAR_UP},
        {.names = " downarrow cgdown ", .meaning = CW_CHAR_DOWN},
        {.names = " Uparrow cgdoubleup ", .meaning = CW_CHAR_DOUBLE_UP},
        {.names = " Downarrow cgdoubledown ", .meaning = CW_CHAR_DOUBLE_DOWN},
        {.names = " Vert parallel ", .meaning = CW_CHAR_DOUBLE_BAR},
        {.names = " le leq leqslant ", .meaning = CW_CHAR_AT_MOST},
        {.names = " ge geq geqslant ", .meaning = CW_CHAR_AT_LEAST},
        {.names = " ne neq ", .meaning = CW_CHAR_NOT_EQUAL},
        {.names = " lt ", .meaning = '<'},
        {.names = " gt ", .meaning = '>'},
        {.names = " colon ", .meaning = ':'},
        {.names = " lbrack ", .meaning = '['},
        {.names = " rbrack ", .meaning = ']'},
        {.names = " lbrace ", .meaning = '{'},
        {.names = " rbrace ", .meaning = '}'},
        {.names = " pm ", .meaning = CW_CHAR_PLUS_MINUS},
        {.names = " cdot times ", .meaning = CW_CHAR_TIMES},
        {.names = " emptyset varnothing ", .meaning = CW_CHAR_EMPTY},
        {.names = " cgtiny ", .meaning = CW_CHAR_TINY},
        {.names = " cgminy ", .meaning = CW_CHAR_MINY},
        {.names = " overline bar ", .meaning = CW_CHAR_OVERLINE},
        {.names =
             " left middle right big bigl bigm bigr Big Bigl Bigm Bigr bigg biggl biggm biggr Bigg "
             "Biggl"
             " Biggm Biggr quad qquad space thinspace medspace thickspace negthinspace enspace "
             "enskip nobreakspace displaystyle textstyle mathord mathbin mathrel mathop mathpunct ",
         .meaning = ' '},
    };
    const char *name = self->at + 1;
    char word[16] = " ";
    gsize length = 0;

    if (name < self->end && strchr(",;:>! ()[]{}|", *name)) {
        *next = name + 1;
        if (*name == '|')
            return CW_CHAR_DOUBLE_BAR;
        return *name == '{' || *name == '}' ? (gunichar)*name : ' ';
    }
    for (; name + length < self->end && g_ascii_isalpha(name[length]); length++) {
        if (length + 3 == sizeof word)
            return '\\';
        word[length + 1] = name[length];
    }
    word[length + 1] = ' ';
    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (strstr(COMMANDS[i].names, word)) {
            *next = name + length;
            /* The full stop of "\right." is a bracket that is not drawn. */
            *next += *next < self->end && **next == '.' && strstr(" left right ", word);
            return g_str_has_prefix(word, " math") ? fold_group(self, next) : COMMANDS[i].meaning;
        }
    return '\\';
}

static gunichar fold_unicode(gunichar c)
{
    static const gunichar ALIKE[][2] = {
        {0x2212, '-'},           {0x2217, '*'},           {0x22C6, '*'},
        {0x2044, '/'},           {0x2215, '/'},           {0x2223, '|'},
        {0x2236, ':'},           {0x2018, '\''},          {0x2019, '\''},
        {0x201C, '"'},           {0x201D, '"'},           {0xD7, CW_CHAR_TIMES},
        {0x22C5, CW_CHAR_TIMES}, {0x2219, CW_CHAR_TIMES}, {0x2225, CW_CHAR_DOUBLE_BAR},
        {0xFE0E, ' '},           {0xFE0F, ' '},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(ALIKE); i++)
        if (c == ALIKE[i][0])
            return ALIKE[i][1];
    if (c >= 0x2010 && c <= 0x2014)
        return '-';
    if (c >= 0xFF01 && c <= 0xFF5E) /* the full-width forms of ASCII */
        return c - 0xFF01 + '!';
    if (g_unichar_type(c) == G_UNICODE_PRIVATE_USE)
        return 0xFFFD;
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT ? ' ' : c;
}

static gboolean is_in_word(char c)
{
    return g_ascii_isalnum(c) || c == '_';
}

/* Whether a word starts here. The n of 2n does, but not that of x2n. */
static gboolean starts_word(const CwScanner *self)
{
    const char *at = self->at;

    while (at > self->text && is_in_word(at[-1]) && !g_ascii_isalpha(at[-1]))
        at--;
    return at == self->text || !g_ascii_isalpha(at[-1]);
}

gsize cw_scanner_measure_word(const CwScanner *self, gsize most)
{
    gsize length = 0;

    while (length <= most && self->at + length < self->end && g_ascii_isalpha(*self->at) &&
           is_in_word(self->at[length]))
        length++;

    gboolean is_quoted = self->at > self->text && self->at[-1] == '\'';

    while (length > 0 && length <= most && self->at + length < self->end && !is_quoted &&
           self->at[length] == '\'')
        length++;
    return length;
}

/* The whole number whose name is the next word or, if `by_letter`, its first letter; or NULL. */
static const CwBinding *find_variable(const CwScanner *self, gboolean by_letter)
{
    for (guint i = 0; self->bindings && self->at < self->end && i < self->bindings->count; i++) {
        const char *name = self->bindings->of[i].name;
        gsize length = cw_bindings_is_whole(self->bindings, i) ? strlen(name) : 0;

        if (length > 0 && (by_letter ? 1 : cw_scanner_measure_word(self, length)) == length &&
            memcmp(name, self->at, length) == 0)
            return &self->bindings->of[i];
    }
    return NULL;
}

static gboolean take_variable(CwScanner *self, const CwBinding *variable, gint64 *value)
{
    if (variable) {
        self->at += strlen(variable->name);
        *value = variable->whole;
    }
    return variable != NULL;
}

gboolean cw_scanner_accept_variable(CwScanner *self, gint64 *value)
{
    return cw_scanner_look(self) == CW_CHAR_VARIABLE &&
           take_variable(self, find_variable(self, FALSE), value);
}

gboolean cw_scanner_copy_variable(CwScanner *self, GString *text)
{
    gint64 value = 0;

    if (!cw_scanner_accept_variable(self, &value))
        return FALSE;
    g_string_append_printf(text, "%d", (int)value);
    return TRUE;
}

gboolean cw_scanner_accept_factor(CwScanner *self, gint64 *value)
{
    return take_variable(self, find_variable(self, FALSE), value) ||
           take_variable(self, find_variable(self, TRUE), value);
}

G_NO_INLINE static gunichar fold_any(const CwScanner *self, const char **next)
{
    *next = self->at;
    if (self->at >= self->end)
        return 0;

    guchar byte = (guchar)*self->at;
    const CwBinding *variable =
        g_ascii_isalpha(byte) && starts_word(self) ? find_variable(self, FALSE) : NULL;

    *next = variable ? self->at + strlen(variable->name) : g_utf8_next_char(self->at);
    if (variable)
        return CW_CHAR_VARIABLE;
    if (byte == '\\')
        return fold_command(self, next);
    if (byte >= 0x80)
        return fold_unicode(g_utf8_get_char(self->at));
    return g_ascii_isspace(byte) || byte == '$' || byte == '~' ? ' ' : byte;
}

/* Nearly every character stands for itself. */
static inline gunichar fold(const CwScanner *self, const char **next)
{
    guchar byte = self->at < self->end ? (guchar)*self->at : 0;

    if (byte <= '$' || byte >= '~' || byte == '\\' || (self->bindings && byte >= 'A'))
        return fold_any(self, next);
    *next = self->at + 1;
    return byte;
}

gunichar cw_scanner_look(const CwScanner *self)
{
    const char *next = NULL;

    return fold(self, &next);
}

gunichar cw_scanner_peek(CwScanner *self)
{
    const char *next = NULL;
    gunichar c = fold(self, &next);

    for (; c == ' '; c = fold(self, &next))
        self->at = next;
    return c;
}

void cw_scanner_advance(CwScanner *self)
{
    const char *next = NULL;

    fold(self, &next);
    self->at = next;
}

gboolean cw_scanner_accept_adjacent(CwScanner *self, gunichar c)
{
    const char *next = NULL;

    if (fold(self, &next) != c)
        return FALSE;
    self->at = next;
    return TRUE;
}
