/* Setting slides: each entry is a frame, and each of its stages a side. Nothing moves from one
 * stage to the next, since all share the room that the fullest needs. */
#include "cw-sheet-private.h"

#include <math.h>

#define TITLE_SIZE 15.0
#define FOOT_SIZE 7.0
#define TITLE_TOP (0.4 * CM)
#define NUMBER_WIDTH (1 * CM)
#define FOOT (0.65 * CM)
#define ELEMENT_GAP 7.0
#define LATEX_SLACK 16.0 /* of the height, since beamer spaces its lines otherwise */

/* The most by which a picture is enlarged to fill its room. */
#define GROWTH 2.2
#define EQUATION_GROWTH 3.3 /* whose pictures are small */

#define FIGURE_ROOM (3.2 * CM) /* the height for a figure among the words */

/* A picture may get less height than LEAST_ROOM only if its scale there is AMPLE_POINTS or more. */
#define LEAST_ROOM (3 * CM)
#define AMPLE_POINTS 0.4

/* Those of beamer at 12 pt: normal, small and for footnotes. */
static const double WORDS_SIZES[] = {12, 10.95, 10};

/* Of the width, what words take at the most: above the picture, or beside it. */
static const double WORDS_SHARES[] = {1, 0.5, 0.68, 0.38};

/* One way to set an entry. */
typedef struct {
    double size, share;
} Setting;

static CwRect body_of(const CwSetter *self, const CwEntry *entry)
{
    double title = entry->title ? cw_element_height(entry->title) : 0;
    double slack = self->sheet->export.format == CW_FORMAT_TIKZ ? LATEX_SLACK : 0;

    return (CwRect){CW_SLIDE_MARGIN, TITLE_TOP + title + ELEMENT_GAP,
                    self->sheet->width - CW_SLIDE_MARGIN, self->sheet->height - FOOT - slack};
}

/* The height of the words of the fullest stage, with a gap for each element. */
static double words_height(const CwEntry *entry)
{
    double most = 0;

    for (guint stage = 0; stage < entry->stages; stage++) {
        double height = 0;

        for (guint i = 0; i < entry->elements->len; i++) {
            const CwElement *element = cw_entry_element(entry, i);

            if (element->kind != CW_ELEMENT_PICTURE && cw_element_shows_at(element, stage))
                height += cw_element_height(element) + ELEMENT_GAP;
        }
        most = fmax(most, height);
    }
    return most;
}

/* A new figure that fills a room; NULL if it does not fit. */
static CwSizedFigure *fit(const CwSetter *self, const CwContent *content, CwRoom room)
{
    CwSizedFigure *figure = cw_fit_figure(content, self->ruler, room, self->store);
    gboolean is_lone_equation =
        cw_content_count(content) == 1 && cw_content_at(content, 0)->kind == CW_CONTENT_EQUATION;

    if (figure)
        cw_fit_enlarge(figure, room, is_lone_equation ? EQUATION_GROWTH : GROWTH);
    return figure;
}

/* Sets all but the pictures. Returns the width of the longest line. */
static double set_words(const CwSetter *self, CwEntry *entry, double width, double size)
{
    double longest = 0;

    entry->size = size;
    for (guint i = 0; i < entry->elements->len; i++) {
        CwElement *element = cw_entry_element(entry, i);

        if (element->kind == CW_ELEMENT_PICTURE)
            continue;
        if (element->kind == CW_ELEMENT_FIGURE)
            cw_element_set_figure(element, fit(self, element->content,
                                               (CwRoom){.width = width, .height = FIGURE_ROOM}));
        else
            cw_element_set(element, self->ruler, width, size);
        longest = fmax(longest, cw_element_width(element));
    }
    return longest;
}

static CwRoom picture_room(const CwSetter *self, const CwEntry *entry)
{
    CwRect body = body_of(self, entry);

    if (entry->beside > 0)
        return (CwRoom){.width = entry->beside, .height = body.bottom - body.top};
    return (CwRoom){.width = body.right - body.left,
                    .height = body.bottom - body.top - words_height(entry)};
}

/* Whether a row of dominoes takes more than one line. */
static gboolean wraps_a_row(const CwEntry *entry, const CwSizedFigure *figure)
{
    const CwPosition *position = entry->record->position;
    gboolean has_dominoes = FALSE;
    guint longest = 0;

    for (guint i = 0; i < figure->scene->shapes->len; i++)
        has_dominoes |= cw_scene_shape(figure->scene, i)->kind == CW_SHAPE_DOMINO;
    for (guint c = 0; has_dominoes && c < position->count; c++)
        longest = MAX(longest, cw_position_length(position, c));
    return figure->box.right - figure->box.left < longest * CW_DOMINO_WIDTH;
}

/* The scale of a figure, less what it suffers to have that. */
static double merit_of(const CwEntry *entry, const CwSizedFigure *figure)
{
    return figure->points * (figure->omissions & CW_OMITS_TEXT ? 0.5 : 1) *
           (wraps_a_row(entry, figure) ? 0.4 : 1);
}

/* Sets an entry, and returns how well it then reads; 0 if it does not fit. */
static double try_setting(const CwSetter *self, CwEntry *entry, Setting setting)
{
    CwRect body = body_of(self, entry);
    double width = body.right - body.left;
    double longest = set_words(self, entry, width * setting.share, setting.size);
    double least = G_MAXDOUBLE;

    entry->beside = setting.share < 1 ? floor(width - longest - 2 * CW_COLUMN_GAP) : 0;
    if (words_height(entry) > body.bottom - body.top)
        return 0;

    CwRoom room = picture_room(self, entry);

    for (guint i = 0; i < entry->elements->len; i++) {
        CwElement *element = cw_entry_element(entry, i);

        if (element->kind == CW_ELEMENT_FIGURE && !cw_element_line(element, 0))
            return 0;
        if (element->kind == CW_ELEMENT_FIGURE)
            least = fmin(least, cw_element_line(element, 0)->points);
        if (element->kind != CW_ELEMENT_PICTURE)
            continue;

        CwSizedFigure *figure = room.height > CM ? fit(self, element->content, room) : NULL;

        cw_element_set_figure(element, figure);
        if (!figure || (room.height < LEAST_ROOM && figure->points < AMPLE_POINTS))
            return 0;
        least = fmin(least, merit_of(entry, figure));
    }
    /* A picture must gain much to stand beside the words, and more to make them smaller. */
    return fmin(least, 1) * pow(setting.size, 3) * (setting.share < 1 ? 0.9 : 1);
}

/* FALSE if the entry does not fit one frame. */
static gboolean set_frame(const CwSetter *self, CwEntry *entry)
{
    gsize ways =
        cw_entry_picture(entry) && words_height(entry) > 0 ? G_N_ELEMENTS(WORDS_SHARES) : 1;
    Setting best = {0};
    double score = 0;

    for (gsize i = 0; i < G_N_ELEMENTS(WORDS_SIZES); i++) {
        for (gsize way = 0; way < ways; way++) {
            Setting setting = {.size = WORDS_SIZES[i], .share = WORDS_SHARES[way]};
            double tried = try_setting(self, entry, setting);

            best = tried > score ? setting : best;
            score = fmax(score, tried);
        }
        if (score >= AMPLE_POINTS * pow(WORDS_SIZES[i], 3))
            break;
    }
    return score > 0 && try_setting(self, entry, best) > 0;
}

/* The stages of a frame share its number, as they do in beamer. */
static double start_side(const CwSetter *self, const CwEntry *entry)
{
    CwSheet *sheet = self->sheet;
    g_autofree char *digits = g_strdup_printf("%u", sheet->entries->len);
    const CwElement *number =
        cw_setter_write(self, CW_PARAGRAPH_PLAIN, digits, NUMBER_WIDTH, FOOT_SIZE);
    double foot = sheet->height - FOOT + ELEMENT_GAP / 2;

    sheet->sides++;
    cw_setter_place_element(self, entry->title, (CwPoint){CW_SLIDE_MARGIN, TITLE_TOP});
    cw_setter_place_element(self, sheet->heading, (CwPoint){CW_SLIDE_MARGIN, foot});
    cw_setter_place_element(
        self, number, (CwPoint){sheet->width - CW_SLIDE_MARGIN - cw_element_width(number), foot});
    return body_of(self, entry).top;
}

static void place_stage(const CwSetter *self, const CwEntry *entry, guint stage)
{
    CwRect body = body_of(self, entry);
    CwRoom room = picture_room(self, entry);
    double y = start_side(self, entry);

    for (guint i = 0; i < entry->elements->len; i++) {
        const CwElement *element = cw_entry_element(entry, i);
        gboolean is_picture = element->kind == CW_ELEMENT_PICTURE;

        if (!cw_element_shows_at(element, stage))
            continue;
        if (is_picture) {
            cw_setter_place_element(
                self, element,
                (CwPoint){body.right - (room.width + cw_element_width(element)) / 2,
                          (entry->beside > 0 ? body.top : y) +
                              (room.height - cw_element_height(element)) / 2});
            y += entry->beside > 0 ? 0 : room.height;
            continue;
        }
        for (guint k = 0; k < element->lines->len; k++) {
            if (entry->can_break &&
                y + cw_sized_figure_height(cw_element_line(element, k)) > body.bottom)
                y = start_side(self, entry);
            y = cw_setter_place(self, cw_element_line(element, k), (CwPoint){body.left, y});
        }
        y += ELEMENT_GAP;
    }
}

/* Takes an entry that is set. */
static void add_frame(const CwSetter *self, CwEntry *entry)
{
    g_ptr_array_add(self->sheet->entries, entry);
    for (guint stage = 0; stage < entry->stages; stage++)
        place_stage(self, entry, stage);
}

static void set_title(const CwSetter *self, const CwEntry *entry)
{
    cw_setter_set_title(self, entry->title, self->sheet->width - 2 * CW_SLIDE_MARGIN, TITLE_SIZE,
                        2);
}

/* Moves the first element of an entry to a frame of its own. Words may run on over several sides.
 */
static gboolean split_off(const CwSetter *self, CwEntry *from, GError **error)
{
    g_autoptr(CwEntry) entry = cw_entry_new_frame(from->record, from->number);
    CwElement *element = g_ptr_array_steal_index(from->elements, 0);

    element->first = element->last = 0;
    element->kind = cw_element_is_drawn(element) ? CW_ELEMENT_PICTURE : element->kind;
    g_ptr_array_add(entry->elements, element);
    set_title(self, entry);
    entry->can_break = !set_frame(self, entry);
    if (entry->can_break && element->kind == CW_ELEMENT_PICTURE)
        return cw_setter_fail_to_fit(self, error);
    if (entry->can_break)
        try_setting(self, entry, (Setting){.size = WORDS_SIZES[1], .share = 1});
    add_frame(self, g_steal_pointer(&entry));
    return TRUE;
}

/* Takes an entry. What does not fit one frame leaves its prose on the frames before. If that is not
 * enough, each element follows the last. */
static gboolean add_entry(const CwSetter *self, CwEntry *taken, GError **error)
{
    g_autoptr(CwEntry) entry = taken;

    set_title(self, entry);

    gboolean fits = set_frame(self, entry);

    if (!fits && entry->elements->len > 1 && cw_entry_element(entry, 0)->markdown)
        fits = split_off(self, entry, error) && set_frame(self, entry);
    if (fits)
        add_frame(self, g_steal_pointer(&entry));
    while (entry && entry->elements->len > 0)
        if (!split_off(self, entry, error))
            return FALSE;
    return TRUE;
}

gboolean cw_set_slides(const CwSetter *self, GError **error)
{
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func((GDestroyNotify)cw_entry_free);

    if (self->sheet->heading)
        self->sheet->heading->kind = CW_ELEMENT_WORDS; /* at the foot it is not bold */
    cw_setter_set_title(self, self->sheet->heading,
                        self->sheet->width - 2 * CW_SLIDE_MARGIN - NUMBER_WIDTH, FOOT_SIZE, 1);
    if (!cw_setter_make_entries(self, entries, error))
        return FALSE;
    for (guint i = 0; entries->len > 0; i++)
        if (!add_entry(self, g_ptr_array_steal_index(entries, 0), error))
            return cw_setter_blame(self, i, error);
    return cw_check_not_cancelled(self->store, error);
}
