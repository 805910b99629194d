/* An author's formula, set by TeX's rules with the measures of Computer Modern. Constants are in
 * units of the font size. It recurses as deep as the atoms nest. */
#include "cw-math-spaces.h"
#include "cw-text-box.h"
#include <string.h>

#define SECOND_SCRIPT_SIZE 0.5
#define LARGE_OPERATOR_SIZE 1.4
#define NULL_DELIMITER 0.12
#define CLEARANCE 0.14 /* between ink and what is drawn over or under it */

/* How far a formula may reach into the space between lines, which then stay evenly spaced. */
#define SCREEN_OVERHANG 0.24
#define PAPER_OVERHANG 0.12

/* A delimiter of this height or more is put together from pieces, which make PIECES_HEIGHT. */
#define LEAST_PIECED 1.8
#define PIECES_HEIGHT 3.0

typedef struct {
    const CwTypeface *typeface;
    CwTextBox *box;
    double script_size;
    double room;          /* that is owed before the next atom, in Pango units */
    gboolean is_set;      /* some atom is */
    double height, depth; /* of the insets of the last atom */
    gsize source;
    GArray *starts; /* NULL inside a group */
} Setter;

static void set_atoms(Setter *self, const GPtrArray *atoms);

static int size_of(const Setter *self, CwMathLevel level)
{
    return cw_typeface_reduce(self->typeface, level < CW_MATH_SCRIPT    ? 1
                                              : level == CW_MATH_SCRIPT ? self->script_size
                                                                        : SECOND_SCRIPT_SIZE);
}

static Setter inner_setter(const Setter *self)
{
    return (Setter){
        .typeface = self->typeface, .box = cw_text_box_new(), .script_size = self->script_size};
}

static void pay_room(Setter *self)
{
    if ((int)self->room != 0)
        cw_text_box_add_room(self->box, (int)self->room, FALSE);
    self->room = 0;
}

static CwTextBox *box_of(const Setter *self, const GPtrArray *atoms)
{
    if (!atoms)
        return NULL;

    Setter inner = inner_setter(self);
    set_atoms(&inner, atoms);
    pay_room(&inner);
    return cw_text_box_measure(inner.box, self->typeface);
}

static CwTextBox *glyph_box(const Setter *self, const char *glyph, double size)
{
    CwTextBox *box = cw_text_box_new();

    g_string_append(box->text, glyph);
    cw_text_box_use_font(box, 0, CW_SYMBOL_FONT, (int)size);
    return cw_text_box_measure(box, self->typeface);
}

static void add_inset(Setter *self, const CwAtom *atom, CwInset *inset)
{
    double overhang = self->typeface->theme->on_screen ? SCREEN_OVERHANG : PAPER_OVERHANG;

    self->height = MAX(self->height, inset->height);
    self->depth = MAX(self->depth, inset->depth);
    cw_text_box_add_inset(self->box, inset,
                          atom->level == CW_MATH_DISPLAY ? 0 : overhang * self->typeface->size);
}

/* A capital of an alphabet from which Unicode leaves out those that it had already. */
static gunichar capital(gunichar c, gunichar first, const char *gaps, const gunichar *older)
{
    const char *gap = strchr(gaps, (int)c);

    return gap ? older[gap - gaps] : first + (c - 'A');
}

static gunichar styled(gunichar c, CwMathFont font)
{
    gboolean is_capital = c >= 'A' && c <= 'Z';

    if (is_capital && font == CW_FONT_CALLIGRAPHIC)
        return capital(c, U'𝒜', "BEFHILMR", U"ℬℰℱℋℐℒℳℛ");
    if (is_capital && font == CW_FONT_BLACKBOARD)
        return capital(c, U'𝔸', "CHNPQRZ", U"ℂℍℕℙℚℝℤ");
    return cw_math_italic(c);
}

static void set_word(const Setter *self, const CwAtom *atom, const char *word)
{
    gsize start = self->box->text->len;
    int size = size_of(self, atom->level);
    const char *family =
        atom->font == CW_FONT_TYPEWRITER ? CW_TYPEWRITER_FONT
        : atom->font == CW_FONT_CAPITALS
            ? "LM Roman Caps 10, " CW_ROMAN_FONT(10)
            : cw_typeface_roman(self->typeface, size, atom->level >= CW_MATH_SCRIPT);

    for (const char *at = word; *at; at++) {
        if (at > word && (g_ascii_ispunct(at[-1]) || g_ascii_ispunct(*at)))
            g_string_append(self->box->text, "\u2060"); /* or a line could break here */
        g_string_append_c(self->box->text, *at);
    }
    cw_text_box_use_font(self->box, start, family, size);
    if (atom->font == CW_FONT_ITALIC)
        cw_text_box_apply(self->box, start, pango_attr_style_new(PANGO_STYLE_ITALIC));
    if (atom->font == CW_FONT_BOLD)
        cw_text_box_apply(self->box, start, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
}

static void set_words(const Setter *self, const CwAtom *atom)
{
    g_auto(GStrv) words = g_strsplit(atom->text, " ", 0);

    for (char **word = words; *word; word++) {
        if (word > words && (word == words + 1 || *word[-1]))
            cw_text_box_add_room(self->box, (int)(size_of(self, atom->level) * CW_WORD_SPACE),
                                 FALSE);
        if (**word)
            set_word(self, atom, *word);
    }
}

/* TeX's dots are further apart than those of the font's own ellipsis. */
static void set_dots(const Setter *self, const char *dot, int size)
{
    for (int i = 0; i < 3; i++) {
        if (i > 0)
            cw_text_box_add_room(self->box, size / 6, FALSE);

        gsize start = self->box->text->len;
        g_string_append(self->box->text, dot);
        cw_text_box_use_font(self->box, start, CW_SYMBOL_FONT, size);
    }
}

static void set_symbol(Setter *self, const CwAtom *atom)
{
    gsize start = self->box->text->len;
    int size = size_of(self, atom->level);
    gunichar typed = g_utf8_get_char(atom->text);
    gunichar shown = styled(typed, atom->font);
    gboolean has_text_font = atom->font >= CW_FONT_ROMAN && atom->font <= CW_FONT_TYPEWRITER;

    if (g_ascii_isdigit(*atom->text) || (has_text_font && g_ascii_isalpha(*atom->text))) {
        set_word(self, atom, atom->text);
    } else if (typed == U'…' || typed == U'⋯') {
        set_dots(self, typed == U'…' ? "." : "⋅", size);
    } else if (!typed) {
        self->room = atom->is_fence ? size * NULL_DELIMITER : 0;
    } else {
        g_string_append_unichar(self->box->text, shown);
        g_string_append(self->box->text, g_utf8_next_char(atom->text));
        cw_text_box_use_font(self->box, start, CW_SYMBOL_FONT, size);
        self->room =
            shown != typed ? cw_typeface_italic_correction(self->typeface, shown, size) : 0;
    }
}

/* Glyphs that stand on each other, centred on the axis of text of `size`. */
static CwInset *stack_glyphs(const Setter *self, const char *glyphs, double glyph_size, double size)
{
    CwInset *inset = cw_inset_new();
    g_autoptr(GPtrArray) boxes = g_ptr_array_new();
    double overlap = PANGO_SCALE; /* so that rounding leaves no gap */
    double y = -size * CW_MATH_AXIS - overlap / 2;

    for (const char *at = glyphs; *at; at = g_utf8_next_char(at)) {
        g_autofree char *glyph = g_utf8_substring(at, 0, 1);
        CwTextBox *box = glyph_box(self, glyph, glyph_size);

        g_ptr_array_add(boxes, box);
        y -= (box->height + box->depth - overlap) / 2;
    }
    for (guint i = 0; i < boxes->len; i++) {
        CwTextBox *box = boxes->pdata[i];

        cw_inset_add_box(inset, box, 0, y + box->height);
        y += box->height + box->depth - overlap;
    }
    return inset;
}

static CwInset *tall_bars(guint count, double height, double size)
{
    CwInset *inset = cw_inset_new();

    for (guint i = 0; i < count; i++)
        cw_inset_add_rule(inset, size * (0.14 + 0.22 * i), -size * CW_MATH_AXIS - height / 2,
                          cw_rule_thickness(size), height);
    inset->width += size * 0.14;
    return inset;
}

static CwInset *tall_symbol(const Setter *self, const CwAtom *atom)
{
    static const char *const PIECES[][2] = {{"(", "⎛⎝"}, {")", "⎞⎠"},  {"[", "⎡⎣"},
                                            {"]", "⎤⎦"}, {"{", "⎧⎨⎩"}, {"}", "⎫⎬⎭"}};
    double size = size_of(self, atom->level);

    if (atom->class == CW_MATH_OPERATOR)
        return stack_glyphs(self, atom->text, size * LARGE_OPERATOR_SIZE, size);
    if (strstr("|‖", atom->text))
        return tall_bars(*atom->text == '|' ? 1 : 2, size * atom->height, size);
    for (gsize i = 0; atom->height >= LEAST_PIECED && i < G_N_ELEMENTS(PIECES); i++)
        if (g_str_equal(atom->text, PIECES[i][0]))
            return stack_glyphs(self, PIECES[i][1], size * atom->height / PIECES_HEIGHT, size);
    return stack_glyphs(self, atom->text, size * atom->height, size);
}

static CwInset *fraction(const Setter *self, const CwAtom *atom)
{
    double size = size_of(self, atom->level);
    gboolean is_display = atom->level == CW_MATH_DISPLAY;
    Setter halves = *self;

    if (atom->level == CW_MATH_INLINE && self->typeface->theme->on_screen)
        halves.script_size = CW_SCREEN_FRACTION_SIZE;
    return cw_inset_new_fraction(
        box_of(&halves, atom->fields[CW_FIELD_BODY]),
        box_of(&halves, atom->fields[CW_FIELD_DENOMINATOR]),
        (CwFractionShape){.size = size,
                          .gap = size * (is_display ? CLEARANCE : CW_FRACTION_GAP),
                          .up = size * (is_display ? 0.677 : 0.394),
                          .down = size * (is_display ? 0.686 : 0.345)});
}

static void add_underbrace(CwInset *inset, double width, double top, double size)
{
    double thickness = cw_rule_thickness(size);
    double tick = size * CLEARANCE;

    cw_inset_add_rule(inset, 0, top, thickness, tick + thickness);
    cw_inset_add_rule(inset, width - thickness, top, thickness, tick + thickness);
    cw_inset_add_rule(inset, 0, top + tick, width, thickness);
    cw_inset_add_rule(inset, (width - thickness) / 2, top + tick, thickness, tick + thickness);
}

/* The body of an atom, with what is drawn over, under or before it. */
static CwInset *decorated(const Setter *self, const CwAtom *atom)
{
    CwInset *inset = cw_inset_new();
    CwTextBox *body = box_of(self, atom->fields[CW_FIELD_BODY]);
    double size = size_of(self, atom->level);
    double thickness = cw_rule_thickness(size);
    double top = -body->height - size * CLEARANCE - thickness;
    double bottom = MAX(body->depth, 0) + size * CLEARANCE;
    double left = 0;

    if (atom->kind == CW_ATOM_ROOT) {
        CwTextBox *sign = glyph_box(self, "√", MAX(size, bottom - top));

        left = sign->width;
        cw_inset_add_box(inset, sign, 0, top + sign->height);
    }
    cw_inset_add_box(inset, body, left, 0);
    if (atom->kind == CW_ATOM_ACCENT) {
        CwTextBox *accent = glyph_box(self, atom->text, size);

        /* It leans with the letter. */
        cw_inset_add_box(inset, accent, (body->width - accent->width) / 2.0 + body->height * 0.1,
                         -body->height - accent->depth - size * CLEARANCE / 2);
        inset->width = body->width;
    } else if (atom->kind == CW_ATOM_UNDERBRACE) {
        add_underbrace(inset, body->width, bottom, size);
    } else {
        cw_inset_add_rule(inset, left, atom->kind == CW_ATOM_UNDERLINE ? bottom : top, body->width,
                          thickness);
    }
    return inset;
}

static void set_group(Setter *self, const CwAtom *atom)
{
    Setter group = *self;

    group.starts = NULL;
    group.is_set = FALSE;
    set_atoms(&group, atom->fields[CW_FIELD_BODY]);
    self->room = group.room;
    self->height = group.height;
    self->depth = group.depth;
}

/* Sets an atom without its scripts. */
static void set_nucleus(Setter *self, const CwAtom *atom)
{
    if (atom->kind == CW_ATOM_SYMBOL && atom->height > 1 && *atom->text)
        add_inset(self, atom, tall_symbol(self, atom));
    else if (atom->kind == CW_ATOM_SYMBOL)
        set_symbol(self, atom);
    else if (atom->kind == CW_ATOM_WORDS)
        set_words(self, atom);
    else if (atom->kind == CW_ATOM_GROUP)
        set_group(self, atom);
    else if (atom->kind == CW_ATOM_FRACTION)
        add_inset(self, atom, fraction(self, atom));
    else
        add_inset(self, atom, decorated(self, atom));
}

static void set_with_limits(Setter *self, const CwAtom *atom)
{
    Setter inner = inner_setter(self);
    CwInset *inset = cw_inset_new();
    CwTextBox *under = box_of(self, atom->fields[CW_FIELD_SUBSCRIPT]);
    CwTextBox *over = box_of(self, atom->fields[CW_FIELD_SUPERSCRIPT]);
    double gap = size_of(self, atom->level) * CLEARANCE;

    set_nucleus(&inner, atom);

    CwTextBox *nucleus = cw_text_box_measure(inner.box, self->typeface);
    double width = MAX(nucleus->width, MAX(under ? under->width : 0, over ? over->width : 0));
    cw_inset_add_box(inset, nucleus, (width - nucleus->width) / 2, 0);
    if (under)
        cw_inset_add_box(inset, under, (width - under->width) / 2,
                         nucleus->depth + gap + under->height);
    if (over)
        cw_inset_add_box(inset, over, (width - over->width) / 2,
                         -nucleus->height - gap - over->depth);
    add_inset(self, atom, inset);
}

/* Sets the primes and scripts of the atom whose nucleus was set last. */
static void set_scripts(Setter *self, const CwAtom *atom)
{
    CwInset *inset = cw_inset_new();
    CwTextBox *under = box_of(self, atom->fields[CW_FIELD_SUBSCRIPT]);
    CwTextBox *over = box_of(self, atom->fields[CW_FIELD_SUPERSCRIPT]);
    double size = size_of(self, atom->level);
    double slant = self->room; /* which a subscript tucks under */
    double rise = size * (atom->level < CW_MATH_SCRIPT ? 0.38 : 0.29);
    double up = MAX(rise, self->height - size * 0.27);
    double down = MAX(size * (over || atom->primes ? 0.247 : 0.15), self->depth + size * 0.035);

    if (atom->primes > 0) {
        g_autoptr(GString) primes = g_string_new(NULL);

        for (guint i = 0; i < atom->primes; i += 2)
            g_string_append(primes, i + 1 < atom->primes ? "″" : "′");
        cw_inset_add_box(inset, glyph_box(self, primes->str, size), slant, rise - up);
        slant = inset->width;
    }
    if (over) {
        up = MAX(up, over->depth + size * 0.108);
        cw_inset_add_box(inset, over, slant, -up);
    }
    if (under) {
        down = MAX(down, under->height - size * 0.36);
        down = over ? MAX(down, under->height + over->depth - up + size * 0.16) : down;
        cw_inset_add_box(inset, under, 0, down);
    }
    inset->width += over || under ? self->typeface->size * CW_SCRIPT_SPACE : 0;
    self->room = 0;
    cw_text_box_add_room(self->box, 0, FALSE);
    add_inset(self, atom, inset);
}

/* Leaves the room before an atom. Pango would break a line beside most signs, so they are tied. */
static void set_joint(Setter *self, const CwAtom *atom)
{
    const GString *text = self->box->text;
    double room = self->room + atom->space * size_of(self, atom->level);
    gboolean is_in_word = text->len > 0 && g_ascii_isalnum(text->str[text->len - 1]) &&
                          atom->text && g_ascii_isalnum(*atom->text);

    if ((int)room != 0 || (self->is_set && !is_in_word))
        cw_text_box_add_room(self->box, (int)room, self->starts && atom->may_break);
    if (self->starts && self->is_set)
        g_array_append_vals(
            self->starts,
            &((CwLineStart){.index = text->len, .source = self->source + atom->offset}), 1);
    self->room = self->height = self->depth = 0;
    self->is_set = TRUE;
}

static void set_atoms(Setter *self, const GPtrArray *atoms)
{
    for (guint i = 0; i < atoms->len; i++) {
        const CwAtom *atom = atoms->pdata[i];
        gboolean has_scripts =
            atom->fields[CW_FIELD_SUBSCRIPT] || atom->fields[CW_FIELD_SUPERSCRIPT];

        if (atom->kind == CW_ATOM_KERN) {
            self->room += atom->width * size_of(self, atom->level);
            continue;
        }
        set_joint(self, atom);
        if (has_scripts && atom->has_limits && atom->primes == 0) {
            set_with_limits(self, atom);
            continue;
        }
        set_nucleus(self, atom);
        if (has_scripts || atom->primes > 0)
            set_scripts(self, atom);
    }
}

void cw_text_box_add_math(CwTextBox *self, const CwTypeface *typeface, const CwMath *math,
                          gsize source, GArray *starts)
{
    Setter setter = {.typeface = typeface,
                     .box = self,
                     .script_size = CW_SCRIPT_SIZE,
                     .source = source,
                     .starts = starts};

    set_atoms(&setter, math->atoms);
    pay_room(&setter);
}
