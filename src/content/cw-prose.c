/* md4c parses a copy of the prose in which each formula, and each command for a face, is masked
 * byte for byte. The text that it reports is then taken from the same place in the original. */
#include "cw-prose.h"

#include "cw-dollars.h"
#include "cw-limits.h"
#include "cw-tex.h"
#include <md4c.h>
#include <string.h>

/* To md4c these are letters. The last two have the index of a face added to them. */
#define MASK_START '\1'
#define MASK '\2'
#define MASK_FACE '\3'
#define MASK_FACE_END '\6'

/* In the order of the bits of CwTexFace */
typedef enum { ITALIC, BOLD, CODE, N_FACES } Face;

static const struct {
    const char *opening;
    Face face;
} FACE_COMMANDS[] = {
    {"\\emph{", ITALIC}, {"\\textit{", ITALIC}, {"\\textbf{", BOLD}, {"\\texttt{", CODE}};

/* A brace that is open, and the command before it if that is one for a face. */
typedef struct {
    char *command; /* or NULL */
    Face face;
} Brace;

/* An open list or quotation. */
typedef struct {
    guint number;   /* of its next item */
    char delimiter; /* after that number; 0 for bullets */
    gboolean is_tight;
} Container;

typedef struct {
    CwContentBuilder *content;
    const char *markdown;
    GString *masked;
    GPtrArray *notes; /* NULL if none are wanted */

    GArray *paragraphs;
    GArray *containers;
    guint faces[N_FACES]; /* how many spans of each face are open */
    GString *text;        /* of the paragraph that is being read */
    CwTexFace face;       /* at the end of `text` */
    const char *marker;   /* for that paragraph */
    gboolean is_close;    /* it starts an item of a tight list */
} Reader;

/* A new copy that is valid, and no longer than a page may be. A file can hold more. */
static char *shown_part(const char *markdown)
{
    g_autofree char *valid = g_utf8_make_valid(markdown, -1);

    if ((gsize)g_utf8_strlen(valid, -1) <= CW_MAX_PAGE_CHARACTERS)
        return g_steal_pointer(&valid);
    *g_utf8_offset_to_pointer(valid, CW_MAX_PAGE_CHARACTERS) = 0;
    return g_strconcat(valid, "…", NULL);
}

static gboolean is_mask(char c)
{
    return c >= MASK_START && c < MASK_FACE_END + N_FACES;
}

/* Returns the last byte of what it has taken: a command for a face, or an escaped character. */
static char *open_command(GArray *open, char *at)
{
    for (gsize i = 0; i < G_N_ELEMENTS(FACE_COMMANDS); i++)
        if (strncmp(at, FACE_COMMANDS[i].opening, strlen(FACE_COMMANDS[i].opening)) == 0) {
            g_array_append_vals(open, &((Brace){.command = at, .face = FACE_COMMANDS[i].face}), 1);
            return strchr(at, '{');
        }
    return at + (g_ascii_ispunct(at[1]) != 0);
}

static void close_brace(GArray *open, char *at)
{
    Brace brace = g_array_index(open, Brace, open->len - 1);

    g_array_set_size(open, open->len - 1);
    if (!brace.command)
        return;
    memset(brace.command, MASK, strcspn(brace.command, "{") + 1);
    *brace.command = (char)(MASK_FACE + brace.face);
    *at = (char)(MASK_FACE_END + brace.face);
}

/* A command counts if its brace closes in the same paragraph, and outside backticks. */
static void mask_faces(char *masked)
{
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(Brace));

    for (char *at = masked; *at; at++) {
        char *tick = *at == '`' ? strpbrk(at + 1, "`\n") : NULL;

        if (tick && *tick == '`')
            at = tick;
        else if (*at == '\\')
            at = open_command(open, at);
        else if (*at == '{')
            g_array_append_vals(open, &((Brace){0}), 1);
        else if (*at == '}' && open->len > 0)
            close_brace(open, at);
        else if (*at == '\n' && at[1 + strspn(at + 1, " \t\r")] == '\n')
            g_array_set_size(open, 0);
    }
}

static GString *mask(const char *markdown)
{
    GString *masked = g_string_new(markdown);

    for (char *at = masked->str; *at; at++)
        /* After a bracket, a colon could define a link, whose words would never be shown. */
        if (is_mask(*at) || (*at == ':' && at > masked->str && at[-1] == ']'))
            *at = '%';
    for (CwDollars formula = {.end = markdown}; cw_dollars_find(markdown, formula.end, &formula);)
        for (const char *at = formula.start; at < formula.end; at++)
            masked->str[at - markdown] = at == formula.start ? MASK_START : MASK;
    mask_faces(masked->str);
    return masked;
}

static void end_paragraph(Reader *self, gboolean is_centred)
{
    if (self->text->len == 0 && !self->marker)
        return;
    if (self->text->len == 0)
        cw_tex_append_face(self->text, 0); /* an empty item still has its line */

    CwParagraph paragraph = {
        .role = CW_PARAGRAPH_PROSE,
        .text = cw_content_keep_text(self->content, g_strchomp(g_strdup(self->text->str))),
        .depth = MIN(self->containers->len, CW_MAX_LIST_DEPTH),
        .marker = g_steal_pointer(&self->marker),
        .is_centred = is_centred,
    };
    if (self->paragraphs->len > 0)
        g_array_index(self->paragraphs, CwParagraph, self->paragraphs->len - 1).sequel =
            self->is_close ? CW_SEQUEL_CLOSE : CW_SEQUEL_PARAGRAPH;
    g_array_append_val(self->paragraphs, paragraph);
    g_string_truncate(self->text, 0);
    self->is_close = FALSE;
}

/* Each line states its face, so that it can be set alone. */
static void update_face(Reader *self)
{
    CwTexFace face = 0;

    for (Face one = 0; one < N_FACES; one++)
        face |= self->faces[one] ? 1U << one : 0;
    if (face != self->face || self->text->len == 0 || self->text->str[self->text->len - 1] == '\n')
        cw_tex_append_face(self->text, face);
    self->face = face;
}

static void add_line_end(Reader *self)
{
    if (self->text->len > 0)
        g_string_append_c(self->text, '\n');
}

static void add_words(Reader *self, const char *words, gsize length)
{
    g_autofree char *typed = g_strndup(words, length);
    g_auto(GStrv) lines = g_strsplit(typed, "\n", 0);

    for (char **line = lines; *line; line++) {
        g_autofree char *quoted = cw_tex_quote(*line);

        if (line > lines)
            add_line_end(self);
        if (self->text->len == 0 && !self->faces[CODE])
            g_strchug(quoted);
        if (*quoted)
            update_face(self);
        g_string_append(self->text, quoted);
    }
}

/* Two hyphens are an en dash and three an em dash, as in TeX, except in an address. */
static void add_with_dashes(Reader *self, const char *words, gsize length)
{
    g_autofree char *typed = g_strndup(words, length);
    g_autoptr(GString) text = g_string_new(NULL);

    for (const char *at = typed; *at;) {
        gsize hyphens = strspn(at, "-");
        gsize run = strncmp(at, "://", 3) == 0 ? strcspn(at, " ") : MAX(hyphens, 1);

        if (hyphens == 2 || hyphens == 3)
            g_string_append(text, hyphens == 2 ? "–" : "—");
        else
            g_string_append_len(text, at, (gssize)run);
        at += run;
    }
    add_words(self, text->str, text->len);
}

static void add_formula(Reader *self, const CwDollars *formula)
{
    if (self->notes)
        cw_math_add_notes(self->notes, self->markdown, formula->typed, formula->length);
    if (!formula->is_display)
        update_face(self);
    else if (self->text->len > 0)
        end_paragraph(self, FALSE);
    cw_tex_append_math(self->text, formula->typed, formula->length, formula->is_display);
    if (formula->is_display)
        end_paragraph(self, TRUE);
}

static void count_face(Reader *self, Face face, gboolean opens)
{
    if (opens)
        self->faces[face]++;
    else if (self->faces[face] > 0)
        self->faces[face]--;
}

/* Takes in what is masked at an offset, and returns the offset after it. */
static gsize add_masked(Reader *self, gsize offset)
{
    char c = self->masked->str[offset];
    CwDollars formula;

    if (c == MASK_START && cw_dollars_find(self->markdown, self->markdown + offset, &formula)) {
        add_formula(self, &formula);
        return (gsize)(formula.end - self->markdown);
    }
    if (c >= MASK_FACE)
        count_face(self, (Face)((c - MASK_FACE) % N_FACES), c < MASK_FACE_END);
    return offset + 1;
}

/* Adds text that md4c reports, which is either in the masked copy or its own. */
static void add_text(Reader *self, const char *text, gsize length, gboolean has_formulas)
{
    gsize offset = (guintptr)text - (guintptr)self->masked->str;

    if (offset >= self->masked->len) {
        add_words(self, text, length);
        return;
    }
    for (gsize end = offset + length; offset < end;) {
        gsize stop = offset;

        while (stop < end && !(has_formulas && is_mask(self->masked->str[stop])))
            stop++;
        if (self->notes && has_formulas)
            cw_math_note_words(self->notes, self->markdown, self->markdown + offset,
                               self->markdown + stop, TRUE);
        (has_formulas ? add_with_dashes : add_words)(self, self->markdown + offset, stop - offset);
        offset = stop < end ? add_masked(self, stop) : end;
    }
}

/* The character of an entity such as &amp; or &#8804;, or 0 if it is not known. */
static gunichar entity_character(const char *entity)
{
    static const struct {
        const char *entity;
        gunichar character;
    } NAMED[] = {
        {"&amp;", '&'},     {"&lt;", '<'},     {"&gt;", '>'},     {"&quot;", '"'},
        {"&apos;", '\''},   {"&nbsp;", 0xA0},  {"&ndash;", U'–'}, {"&mdash;", U'—'},
        {"&hellip;", U'…'}, {"&lsquo;", U'‘'}, {"&rsquo;", U'’'}, {"&ldquo;", U'“'},
        {"&rdquo;", U'”'},  {"&laquo;", U'«'}, {"&raquo;", U'»'}, {"&copy;", U'©'},
        {"&sect;", U'§'},   {"&deg;", U'°'},   {"&times;", U'×'}, {"&minus;", U'−'},
        {"&plusmn;", U'±'}, {"&le;", U'≤'},    {"&ge;", U'≥'},    {"&ne;", U'≠'},
        {"&larr;", U'←'},   {"&rarr;", U'→'},  {"&uarr;", U'↑'},  {"&darr;", U'↓'},
        {"&frac12;", U'½'}, {"&dollar;", '$'},
    };

    if (entity[1] == '#') {
        gboolean is_hex = g_ascii_tolower(entity[2]) == 'x';
        gunichar character =
            (gunichar)g_ascii_strtoull(entity + 2 + is_hex, NULL, is_hex ? 16 : 10);

        return g_unichar_validate(character) ? character : 0;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(NAMED); i++)
        if (g_str_has_prefix(entity, NAMED[i].entity))
            return NAMED[i].character;
    return 0;
}

static int on_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE length, void *data)
{
    Reader *self = data;
    gunichar character = type == MD_TEXT_ENTITY ? entity_character(text) : 0;
    char bytes[6];

    if (type == MD_TEXT_BR)
        add_line_end(self);
    else if (type == MD_TEXT_SOFTBR)
        add_words(self, " ", 1);
    else if (character)
        add_words(self, bytes, (gsize)g_unichar_to_utf8(character, bytes));
    else
        add_text(self, text, length, type == MD_TEXT_NORMAL);
    return 0;
}

static void start_item(Reader *self)
{
    static const char *const BULLETS[] = {"–", "•"};
    Container *list = &g_array_index(self->containers, Container, self->containers->len - 1);

    self->is_close = list->is_tight;
    self->marker = list->delimiter
                       ? cw_content_keep_text(self->content, g_strdup_printf("%u%c", list->number++,
                                                                             list->delimiter))
                       : BULLETS[self->containers->len % 2];
}

static int on_enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Reader *self = data;
    Container container = {0};

    /* The marker of an item waits for its first paragraph. */
    if (self->text->len > 0 || type == MD_BLOCK_UL || type == MD_BLOCK_OL || type == MD_BLOCK_QUOTE)
        end_paragraph(self, FALSE);
    if (type == MD_BLOCK_H || type == MD_BLOCK_CODE)
        count_face(self, type == MD_BLOCK_H ? BOLD : CODE, TRUE);
    if (type == MD_BLOCK_UL) {
        container.is_tight = ((MD_BLOCK_UL_DETAIL *)detail)->is_tight;
    } else if (type == MD_BLOCK_OL) {
        const MD_BLOCK_OL_DETAIL *list = detail;

        container = (Container){
            .number = list->start, .delimiter = list->mark_delimiter, .is_tight = list->is_tight};
    } else if (type == MD_BLOCK_LI) {
        start_item(self);
    } else if (type == MD_BLOCK_HR) {
        add_words(self, "* * *", strlen("* * *"));
    }
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL || type == MD_BLOCK_QUOTE)
        g_array_append_val(self->containers, container);
    return 0;
}

static int on_leave_block(MD_BLOCKTYPE type, G_GNUC_UNUSED void *detail, void *data)
{
    Reader *self = data;

    end_paragraph(self, type == MD_BLOCK_HR);
    self->is_close = FALSE;
    if (type == MD_BLOCK_H || type == MD_BLOCK_CODE)
        count_face(self, type == MD_BLOCK_H ? BOLD : CODE, FALSE);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL || type == MD_BLOCK_QUOTE)
        g_array_set_size(self->containers, self->containers->len - 1);
    return 0;
}

static void count_span(Reader *self, MD_SPANTYPE type, gboolean opens)
{
    if (type == MD_SPAN_EM || type == MD_SPAN_STRONG || type == MD_SPAN_CODE)
        count_face(self, type == MD_SPAN_EM ? ITALIC : type == MD_SPAN_STRONG ? BOLD : CODE, opens);
}

static int on_enter_span(MD_SPANTYPE type, G_GNUC_UNUSED void *detail, void *data)
{
    count_span(data, type, TRUE);
    return 0;
}

/* Adds the address or the title of a link in parentheses, unless it has just been said. */
static void add_aside(Reader *self, const MD_ATTRIBUTE *aside)
{
    g_autofree char *text = aside->size > 0 ? g_strndup(aside->text, aside->size) : NULL;

    if (!text ||
        g_str_has_suffix(self->text->str,
                         text + (g_str_has_prefix(text, "mailto:") ? strlen("mailto:") : 0)))
        return;
    add_words(self, " (", 2);
    add_text(self, aside->text, aside->size, TRUE);
    add_words(self, ")", 1);
}

static int on_leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    count_span(data, type, FALSE);
    if (type == MD_SPAN_A) {
        add_aside(data, &((MD_SPAN_A_DETAIL *)detail)->href);
        add_aside(data, &((MD_SPAN_A_DETAIL *)detail)->title);
    } else if (type == MD_SPAN_IMG) {
        add_aside(data, &((MD_SPAN_IMG_DETAIL *)detail)->src);
        add_aside(data, &((MD_SPAN_IMG_DETAIL *)detail)->title);
    }
    return 0;
}

static void read_prose(CwContentBuilder *content, const char *markdown, GPtrArray *notes)
{
    static const MD_PARSER PARSER = {
        .flags = MD_FLAG_NOHTML | MD_FLAG_NOINDENTEDCODEBLOCKS | MD_FLAG_COLLAPSEWHITESPACE,
        .enter_block = on_enter_block,
        .leave_block = on_leave_block,
        .enter_span = on_enter_span,
        .leave_span = on_leave_span,
        .text = on_text,
    };
    g_autofree char *valid = shown_part(markdown ? markdown : "");
    g_autoptr(GString) masked = mask(valid);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) paragraphs = g_array_new(FALSE, FALSE, sizeof(CwParagraph));
    g_autoptr(GArray) containers = g_array_new(FALSE, FALSE, sizeof(Container));
    Reader self = {.content = content,
                   .markdown = valid,
                   .masked = masked,
                   .notes = notes,
                   .paragraphs = paragraphs,
                   .containers = containers,
                   .text = text};

    md_parse(masked->str, (MD_SIZE)masked->len, &PARSER, &self);
    for (guint i = 0; i < paragraphs->len; i++)
        cw_content_add(content,
                       (CwContentBlock){.kind = CW_CONTENT_PARAGRAPH,
                                        .paragraph = g_array_index(paragraphs, CwParagraph, i)});
}

CwContent *cw_prose_new(const char *markdown)
{
    CwContentBuilder *content = cw_content_builder_new();

    read_prose(content, markdown, NULL);
    return cw_content_builder_end(content);
}

GPtrArray *cw_prose_notes(const char *markdown)
{
    GPtrArray *notes = g_ptr_array_new_with_free_func(g_free);
    CwContentBuilder *content = cw_content_builder_new();

    read_prose(content, markdown, notes);
    cw_content_unref(cw_content_builder_end(content));
    return notes;
}
