#include "cw-symbols.h"

#include "cw-arithmetic.h"
#include "cw-fingerprint.h"
#include "cw-names.h"
#include "cw-symbol-name.h"
#include <glib/gi18n.h>
#include <string.h>

/* The longest form, in ASCII characters, that a definition writes out. */
#define MAX_FORM 160
/* The longest option that is written out in the definition of a longer form. */
#define MAX_OPTION 22
/* A form with more followers is not defined, for each of them would need a name. */
#define MAX_DEFINED_FOLLOWERS 1000U
/* The longest definition by options, in bytes of TeX. */
#define MAX_DEFINITION 50000U
/* How many names are defined beyond those in a text that stands by itself, as a tooltip does. */
#define MAX_FOLLOWED 8U

/* The names that several sets share. */
typedef struct {
    GMutex mutex;
    GTree *numbers; /* CwFingerprint → its number, from 1 */
} Numbering;

typedef struct {
    CwOutcome outcome;
    char *form;   /* NULL if it is too long */
    gsize length; /* of the form in ASCII */
    CwGame *game; /* if it is too long: in the store of the symbols, plus a number; may be NULL */
} Symbol;

struct CwSymbols {
    GRecMutex mutex;
    CwStore *store;      /* keeps long forms, whose options are named only when they are defined */
    GHashTable *known;   /* a game of that store → its text as an option */
    GHashTable *symbols; /* a number → its Symbol */
    Numbering *numbering;
};

static void free_symbol(gpointer data)
{
    g_free(((Symbol *)data)->form);
    g_free(data);
}

static void clear_numbering(gpointer data)
{
    g_mutex_clear(&((Numbering *)data)->mutex);
    g_tree_unref(((Numbering *)data)->numbers);
}

static int compare_fingerprints(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer data)
{
    return cw_fingerprint_compare(a, b);
}

/* Takes `numbering`. */
static CwSymbols *new_set(Numbering *numbering)
{
    CwSymbols *self = g_atomic_rc_box_new(CwSymbols);

    g_rec_mutex_init(&self->mutex);
    self->store = cw_store_new();
    self->known = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    self->symbols = g_hash_table_new_full(NULL, NULL, NULL, free_symbol);
    self->numbering = numbering;
    return self;
}

CwSymbols *cw_symbols_new(void)
{
    Numbering *numbering = g_atomic_rc_box_new(Numbering);

    g_mutex_init(&numbering->mutex);
    numbering->numbers = g_tree_new_full(compare_fingerprints, NULL, g_free, NULL);
    return new_set(numbering);
}

CwSymbols *cw_symbols_new_after(CwSymbols *earlier)
{
    g_return_val_if_fail(earlier != NULL, NULL);

    return new_set(g_atomic_rc_box_acquire(earlier->numbering));
}

CwSymbols *cw_symbols_ref(CwSymbols *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    CwSymbols *self = data;

    g_rec_mutex_clear(&self->mutex);
    cw_store_unref(self->store);
    g_hash_table_unref(self->known);
    g_hash_table_unref(self->symbols);
    g_atomic_rc_box_release_full(self->numbering, clear_numbering);
}

void cw_symbols_unref(CwSymbols *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

/* The whole game is allowed to be longer, since it has a number in each leaf. */
CwGame *cw_game_short_infinitesimal(CwGame *game, gsize length)
{
    gsize slack = 4 + cw_number_bits(game->stop[CW_LEFT]->value) / 3;
    CwGame *part = cw_game_fits(game, length * MIN(slack, 30))
                       ? cw_game_subtract(game, game->stop[CW_LEFT])
                       : NULL;

    return part && cw_store_check(game->store, NULL) && cw_game_fits(part, length) ? part : NULL;
}

/* Gives a symbol the form of the infinitesimal part of a game, if that is short enough. */
static void write_form(Symbol *symbol, CwGame *game)
{
    CwGame *part = cw_game_short_infinitesimal(game, MAX_FORM);

    if (!part)
        return;
    g_autoptr(CwNames) names = cw_names_new(&part, 1, MAX_FORM);
    GString *text = g_string_new(NULL);
    cw_names_append(names, text, part, CW_SYNTAX_ASCII);
    symbol->length = text->len;
    cw_names_append(names, g_string_truncate(text, 0), part, CW_SYNTAX_TEX);
    symbol->form = g_string_free(text, FALSE);
}

/* A game that has no number yet gets the next. */
static guint number_of(Numbering *numbering, CwGame *game)
{
    CwFingerprint fingerprint = cw_fingerprint_infinitesimal(game);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&numbering->mutex);
    guint number = GPOINTER_TO_UINT(g_tree_lookup(numbering->numbers, &fingerprint));

    if (number == 0) {
        number = (guint)g_tree_nnodes(numbering->numbers) + 1;
        g_tree_insert(numbering->numbers, g_memdup2(&fingerprint, sizeof fingerprint),
                      GUINT_TO_POINTER(number));
    }
    return number;
}

/* NULL if this set has not been asked for that name. */
static const Symbol *symbol_at(CwSymbols *self, guint number)
{
    G_GNUC_UNUSED g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&self->mutex);

    return g_hash_table_lookup(self->symbols, GUINT_TO_POINTER(number));
}

/* The game in the store of the symbols, or NULL if it is too large for that. */
static CwGame *keep(CwSymbols *self, CwGame *game)
{
    if (game->store == self->store)
        return game;

    g_autoptr(GPtrArray) followers = cw_game_followers(&game, 1, cw_game_is_named);

    if (followers->len > MAX_DEFINED_FOLLOWERS || !cw_store_check(self->store, NULL))
        return NULL;

    CwGame *copy = cw_game_copy(game, self->store);

    return cw_store_check(self->store, NULL) ? copy : NULL;
}

/* Takes the symbol of a game. Another thread may have added it meanwhile. */
static void add(CwSymbols *self, guint number, Symbol symbol, CwGame *game)
{
    G_GNUC_UNUSED g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&self->mutex);

    if (symbol_at(self, number)) {
        g_free(symbol.form);
        return;
    }
    symbol.game = symbol.form ? NULL : keep(self, game);
    g_hash_table_insert(self->symbols, GUINT_TO_POINTER(number), g_memdup2(&symbol, sizeof symbol));
}

static guint name(CwSymbols *self, CwGame *game)
{
    guint number = number_of(self->numbering, game);

    if (symbol_at(self, number))
        return number;

    CwOutcome outcome = cw_game_compare(game, game->stop[CW_LEFT]);
    Symbol symbol = {.outcome = cw_store_check(game->store, NULL) ? outcome : CW_OUTCOME_UNKNOWN};

    write_form(&symbol, game);
    add(self, number, symbol, game);
    return number;
}

void cw_symbols_append(CwSymbols *self, GString *text, CwGame *game)
{
    g_return_if_fail(self != NULL);

    g_string_append_printf(text, CW_SYMBOL_START "%u}", name(self, game));
}

static gboolean append_options(CwSymbols *self, GString *text, CwGame *game);

/* A new string for an option in a definition: its form if that is short, and otherwise a number
 * plus a name. One that is not near a number has no name, and is given by its own options. */
static char *write_option(CwSymbols *self, CwGame *option)
{
    CwGame *stop = option->stop[CW_LEFT];
    g_autoptr(GString) text = g_string_new(NULL);

    if (g_hash_table_contains(self->known, option))
        return g_strdup(g_hash_table_lookup(self->known, option));
    if (cw_game_is_named(option)) {
        cw_append_own_name(text, option, CW_SYNTAX_TEX);
    } else if (stop != option->stop[CW_RIGHT] || cw_game_fits(option, MAX_OPTION)) {
        if (!append_options(self, text, option))
            return NULL;
    } else {
        if (mpq_sgn(stop->value) != 0)
            cw_append_number(text, stop->value, CW_SYNTAX_TEX);
        cw_symbols_append(self, g_string_append(text, text->len > 0 ? " + " : ""), option);
    }
    g_hash_table_insert(self->known, option, g_strdup(text->str));
    return g_string_free(g_steal_pointer(&text), FALSE);
}

/* Puts names after forms, and short ones first. */
static int compare_options(gconstpointer a, gconstpointer b)
{
    const char *x = *(char *const *)a;
    const char *y = *(char *const *)b;
    int order = (cw_find_symbol_name(x) != NULL) - (cw_find_symbol_name(y) != NULL);

    order = order ? order : (int)strlen(x) - (int)strlen(y);
    return order ? order : strcmp(x, y);
}

/* Appends a game of the store of the symbols in braces. FALSE if that is too long. It recurses no
 * deeper than MAX_DEFINED_FOLLOWERS. */
static gboolean append_options(CwSymbols *self, GString *text, CwGame *game)
{
    CW_FOR_EACH_PLAYER (player) {
        g_autoptr(GPtrArray) options = g_ptr_array_new_with_free_func(g_free);

        CW_FOR_EACH_OPTION (cell, game, player) {
            char *option = write_option(self, cell->game);

            if (!option)
                return FALSE;
            g_ptr_array_add(options, option);
        }
        g_ptr_array_sort(options, compare_options);
        g_string_append(text, player == CW_LEFT ? "\\{" : " \\mid ");
        for (guint i = 0; i < options->len; i++)
            g_string_append_printf(text, "%s%s", i ? ", " : "", (char *)options->pdata[i]);
    }
    return g_string_append(text, "\\}")->len <= MAX_DEFINITION;
}

/* A new formula for a long symbol by its options, or NULL. */
static char *write_options(CwSymbols *self, const Symbol *symbol)
{
    CwGame *part =
        symbol->game ? cw_game_subtract(symbol->game, symbol->game->stop[CW_LEFT]) : NULL;
    g_autoptr(GString) text = g_string_new(NULL);

    return part && cw_store_check(self->store, NULL) && append_options(self, text, part)
               ? g_string_free(g_steal_pointer(&text), FALSE)
               : NULL;
}

/* Inserts a number into a sorted array. Returns FALSE if it was there already. */
static gboolean insert(GArray *numbers, guint number)
{
    guint place = numbers->len;

    while (place > 0 && g_array_index(numbers, guint, place - 1) > number)
        place--;
    if (place > 0 && g_array_index(numbers, guint, place - 1) == number)
        return FALSE;
    g_array_insert_val(numbers, place, number);
    return TRUE;
}

void cw_symbols_find(const char *text, GArray *numbers)
{
    for (const char *at = cw_find_symbol_name(text); at; at = cw_find_symbol_name(at + 1))
        insert(numbers, (guint)g_ascii_strtoull(at + strlen(CW_SYMBOL_START), NULL, 10));
}

/* `symbol` and `form` may be NULL. */
static char *write_definition(const Symbol *symbol, guint number, const char *form)
{
    static const char *const RELATIONS[] = {
        [CW_OUTCOME_P] = " = 0",          [CW_OUTCOME_L] = " > 0",   [CW_OUTCOME_R] = " < 0",
        [CW_OUTCOME_N] = " \\parallel 0", [CW_OUTCOME_UNKNOWN] = "",
    };

    return g_strdup_printf(CW_SYMBOL_START "%u}%s%s%s", number, form ? " = " : "", form ? form : "",
                           symbol ? RELATIONS[symbol->outcome] : "");
}

char *cw_symbols_define(CwSymbols *self, guint number, gsize length, gboolean *is_exact)
{
    g_return_val_if_fail(self != NULL, NULL);

    G_GNUC_UNUSED g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&self->mutex);
    const Symbol *symbol = symbol_at(self, number);

    *is_exact = symbol && symbol->form && symbol->length <= length;
    return write_definition(symbol, number, *is_exact ? symbol->form : NULL);
}

/* A new sentence that defines a symbol. */
static char *explain(CwSymbols *self, guint number)
{
    G_GNUC_UNUSED g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&self->mutex);
    const Symbol *symbol = symbol_at(self, number);
    g_autofree char *form = !symbol        ? NULL
                            : symbol->form ? g_strdup(symbol->form)
                                           : write_options(self, symbol);
    g_autofree char *definition = write_definition(symbol, number, form);
    g_autofree char *formula = g_strconcat("$", definition, "$", NULL);

    return g_strdup_printf(form ? _("An infinitesimal: %s.")
                                : _("An infinitesimal too long to write out: %s."),
                           formula);
}

/* Adds to a queue each symbol in a text that is not yet in `defined`, and adds it there too. */
static void enqueue(const char *text, GArray *defined, GArray *queue)
{
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));

    cw_symbols_find(text, numbers);
    for (guint i = 0; i < numbers->len; i++)
        if (insert(defined, g_array_index(numbers, guint, i)))
            g_array_append_val(queue, g_array_index(numbers, guint, i));
}

void cw_symbols_explain(CwSymbols *self, const char *text, GArray *defined, GPtrArray *sentences)
{
    g_return_if_fail(self != NULL);

    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) seen =
        defined ? g_array_ref(defined) : g_array_new(FALSE, FALSE, sizeof(guint));

    enqueue(text, seen, queue);
    for (guint i = 0, most = defined ? G_MAXUINT : queue->len + MAX_FOLLOWED;
         i < MIN(queue->len, most); i++) {
        char *sentence = explain(self, g_array_index(queue, guint, i));

        enqueue(sentence, seen, queue);
        g_ptr_array_add(sentences, sentence);
    }
}
