/* Under misère play green rows are tame: they behave as heaps of Nim do.
 *
 * Give a row its nim value g, and g⁻ by the same mex rule but with the empty row worth 1. Call it
 * fickle if (g, g⁻) is (0, 1) or (1, 0), and firm if g = g⁻. Of any two options of a row, the
 * shorter is an option of the longer, so they differ in g and in g⁻. If just one option is fickle,
 * no other has either of 0 and 1, and the row is fickle too. Otherwise its options have the same
 * set of g as of g⁻, and it is firm. So there is no third kind, and as in misère Nim the second
 * player wins a sum when the XOR of its g is 1 if all of it is fickle, and 0 if not. */
#include "cw-green.h"

#include "cw-bits.h"
#include "cw-forest.h"

static guint32 least_missing(const CwWord *set, guint32 from)
{
    guint w = from / 64;

    while (set[w] == ~(CwWord)0)
        w++;
    return w * 64 + (guint32)__builtin_ctzll(~set[w]);
}

/* The mex rule, with the options of the trunk kept as a set. The option that an edge adds is never
 * in the set already: it is the value of a position that has all those options itself. */
guint32 *cw_green_nimbers(const CwTree *row)
{
    guint32 *nimbers = g_new0(guint32, row->length + 1);
    g_autofree CwWord *options = g_new0(CwWord, cw_bits_words(row->length + 1));

    for (guint k = 1; k <= row->length; k++) {
        for (guint gone = k - 1; gone != row->parent[k]; gone = row->parent[gone])
            cw_bits_remove(options, nimbers[gone - 1]);
        cw_bits_add(options, nimbers[k - 1]);
        nimbers[k] = least_missing(options, nimbers[row->parent[k]]);
    }
    return nimbers;
}

typedef struct {
    guint32 *nimbers;
    guint8 *fickle; /* by prefix, like `nimbers` */
    guint length;
} Heap;

typedef struct {
    Heap *heaps;
    guint32 nimber;
    guint firm; /* how many heaps are firm */
} Sum;

static guint8 *find_fickle(const CwTree *row)
{
    guint8 *fickle = g_new(guint8, row->length + 1);
    g_autofree guint8 *options = g_new0(guint8, row->length + 1); /* how many options are fickle */

    fickle[0] = TRUE;
    for (guint k = 1; k <= row->length; k++) {
        options[k] = (guint8)(options[row->parent[k]] + fickle[k - 1]);
        fickle[k] = options[k] == 1;
    }
    return fickle;
}

static CwOutcome outcome_of(guint32 nimber, guint firm)
{
    return nimber == (firm == 0) ? CW_OUTCOME_P : CW_OUTCOME_N;
}

static CwOutcome outcome_after(gconstpointer data, CwPlace cut)
{
    const Sum *sum = data;
    const Heap *heap = &sum->heaps[cut.component];

    return outcome_of(sum->nimber ^ heap->nimbers[heap->length] ^ heap->nimbers[cut.edge - 1],
                      sum->firm + heap->fickle[heap->length] - heap->fickle[cut.edge - 1]);
}

CwOutcome cw_green_decide_misere(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    g_autofree Heap *heaps = g_new(Heap, position->count);
    g_autoptr(GPtrArray) arrays = g_ptr_array_new_with_free_func(g_free);
    Sum sum = {.heaps = heaps, .nimber = 0, .firm = 0};

    for (guint c = 0; c < position->count; c++) {
        const CwTree *row = cw_position_tree(position, c);

        heaps[c] = (Heap){
            .nimbers = cw_green_nimbers(row), .fickle = find_fickle(row), .length = row->length};
        g_ptr_array_add(arrays, heaps[c].nimbers);
        g_ptr_array_add(arrays, heaps[c].fickle);
        sum.nimber ^= heaps[c].nimbers[row->length];
        sum.firm += !heaps[c].fickle[row->length];
    }
    if (inquiry->moves)
        cw_moves_decide(inquiry->moves, outcome_after, &sum);
    return outcome_of(sum.nimber, sum.firm);
}
