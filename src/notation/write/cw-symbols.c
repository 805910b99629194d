#include "cw-symbols.h"

#include "cw-arithmetic.h"
#include "cw-fingerprint.h"
#include "cw-names.h"
#include <glib/gi18n.h>
#include <string.h>

#define SYMBOL "\\varepsilon_{"

/* The longest form, in ASCII characters, that a definition writes out. */
#define MAX_FORM 160

typedef struct {
    CwFingerprint fingerprint;
    CwOutcome outcome;
    char *form;   /* NULL if it is too long */
    gsize length; /* of the form in ASCII */
} Symbol;

struct CwSymbols {
    GMutex mutex;
    GPtrArray *symbols;
    GTree *numbers; /* CwFingerprint → its number, from 1 */
};

static void free_symbol(gpointer data)
{
    g_free(((Symbol *)data)->form);
    g_free(data);
}

CwSymbols *cw_symbols_new(void)
{
    CwSymbols *self = g_atomic_rc_box_new(CwSymbols);

    g_mutex_init(&self->mutex);
    self->symbols = g_ptr_array_new_with_free_func(free_symbol);
    self->numbers = g_tree_new(cw_fingerprint_compare);
    return self;
}

CwSymbols *cw_symbols_ref(CwSymbols *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    CwSymbols *self = data;

    g_mutex_clear(&self->mutex);
    g_tree_unref(self->numbers);
    g_ptr_array_unref(self->symbols);
}

void cw_symbols_unref(CwSymbols *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

/* Gives a symbol the form of the infinitesimal part of a game, if that is short enough. The whole
 * game is allowed to be longer, since it has a number in each leaf. */
static void write_form(Symbol *symbol, CwGame *game)
{
    gsize slack = 4 + cw_number_bits(game->stop[CW_LEFT]->value) / 3;
    CwGame *part = cw_game_fits(game, MAX_FORM * MIN(slack, 30))
                       ? cw_game_subtract(game, game->stop[CW_LEFT])
                       : NULL;

    if (!part || !cw_store_check(game->store, NULL) || !cw_game_fits(part, MAX_FORM))
        return;
    g_autoptr(CwNames) names = cw_names_new(&part, 1, MAX_FORM);
    GString *text = g_string_new(NULL);
    cw_names_append(names, text, part, CW_SYNTAX_ASCII);
    symbol->length = text->len;
    cw_names_append(names, g_string_truncate(text, 0), part, CW_SYNTAX_TEX);
    symbol->form = g_string_free(text, FALSE);
}

static guint look_up(CwSymbols *self, const CwFingerprint *fingerprint)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);

    return GPOINTER_TO_UINT(g_tree_lookup(self->numbers, fingerprint));
}

/* Takes `symbol` and returns its number. Another thread may have added it meanwhile. */
static guint add(CwSymbols *self, Symbol symbol)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    guint number = GPOINTER_TO_UINT(g_tree_lookup(self->numbers, &symbol.fingerprint));

    if (number > 0) {
        g_free(symbol.form);
        return number;
    }
    Symbol *kept = g_memdup2(&symbol, sizeof symbol);
    g_ptr_array_add(self->symbols, kept);
    g_tree_insert(self->numbers, &kept->fingerprint, GUINT_TO_POINTER(self->symbols->len));
    return self->symbols->len;
}

void cw_symbols_append(CwSymbols *self, GString *text, CwGame *game)
{
    g_return_if_fail(self != NULL);

    Symbol symbol = {cw_fingerprint_infinitesimal(game), CW_OUTCOME_UNKNOWN, NULL, 0};
    guint number = look_up(self, &symbol.fingerprint);

    if (number == 0) {
        CwOutcome outcome = cw_game_compare(game, game->stop[CW_LEFT]);

        symbol.outcome = cw_store_check(game->store, NULL) ? outcome : CW_OUTCOME_UNKNOWN;
        write_form(&symbol, game);
        number = add(self, symbol);
    }
    g_string_append_printf(text, SYMBOL "%u}", number);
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
    for (const char *at = strstr(text, SYMBOL); at; at = strstr(at + 1, SYMBOL))
        insert(numbers, (guint)g_ascii_strtoull(at + strlen(SYMBOL), NULL, 10));
}

char *cw_symbols_define(CwSymbols *self, guint number, gsize length, gboolean *is_exact)
{
    g_return_val_if_fail(self != NULL, NULL);

    static const char *const RELATIONS[] = {
        [CW_OUTCOME_P] = " = 0",          [CW_OUTCOME_L] = " > 0",   [CW_OUTCOME_R] = " < 0",
        [CW_OUTCOME_N] = " \\parallel 0", [CW_OUTCOME_UNKNOWN] = "",
    };
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    const Symbol *symbol =
        number - 1 < self->symbols->len ? self->symbols->pdata[number - 1] : NULL;

    *is_exact = symbol && symbol->form && symbol->length <= length;
    return g_strdup_printf(SYMBOL "%u}%s%s%s", number, *is_exact ? " = " : "",
                           *is_exact ? symbol->form : "", symbol ? RELATIONS[symbol->outcome] : "");
}

void cw_symbols_explain(CwSymbols *self, const char *text, GArray *defined, GPtrArray *sentences)
{
    g_return_if_fail(self != NULL);

    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));

    cw_symbols_find(text, numbers);
    for (guint i = 0; i < numbers->len; i++) {
        if (defined && !insert(defined, g_array_index(numbers, guint, i)))
            continue;

        gboolean is_exact = FALSE;
        g_autofree char *definition =
            cw_symbols_define(self, g_array_index(numbers, guint, i), MAX_FORM, &is_exact);
        g_autofree char *formula = g_strconcat("$", definition, "$", NULL);

        g_ptr_array_add(sentences,
                        g_strdup_printf(is_exact ? _("An infinitesimal: %s.")
                                                 : _("An infinitesimal too long to write out: %s."),
                                        formula));
    }
}
