/* The paper's formulas against the rules, on grids that include x < −1. */
#include "cw-formulas.h"
#include "cw-value.h"
#include "support.h"

static void set_fraction(mpq_ptr x, int numerator, guint denominator)
{
    mpq_set_si(x, numerator, denominator);
    mpq_canonicalize(x);
}

static void assert_number(mpq_srcptr x, Slow *expected)
{
    g_autoptr(CwStore) store = cw_store_new();

    assert_value(cw_game_number(store, x), expected);
    slow_forget();
}

static Slow *one_sided_base(CwPlayer player, Slow *option)
{
    Slow *base = slow_new();

    g_ptr_array_add(player == CW_LEFT ? base->left : base->right, option);
    return base;
}

static void test_ordinal_sums(void)
{
    CW_LOCAL_NUMBER(x);
    CW_LOCAL_NUMBER(y);

    for (int a = -36; a <= 36; a++)
        for (int b = -22; b <= 22; b++) {
            g_auto(CwRoode) roode;

            set_fraction(x, a, 8);
            set_fraction(y, b, 4);
            g_assert_true(cw_roode(&roode, x, y));
            assert_number(roode.result, slow_ordinal_sum(slow_number(a, 8), slow_number(b, 4)));
            CW_FOR_EACH_PLAYER (player) {
                g_auto(CwOneSided) formula;

                g_assert_true(cw_one_sided(&formula, player, x, y));
                g_assert_cmpint(mpq_sgn(formula.shift) > 0, ==, a * cw_player_sign(player) < -8);
                assert_number(
                    formula.result,
                    slow_ordinal_sum(one_sided_base(player, slow_number(a, 8)), slow_number(b, 4)));
            }
        }
}

static void test_simplicity_rule(void)
{
    CW_LOCAL_NUMBER(low);
    CW_LOCAL_NUMBER(high);

    for (int a = -40; a <= 40; a++)
        for (int b = a + 1; b <= 40; b++) {
            Slow *game = one_sided_base(CW_LEFT, slow_number(a, 16));
            g_auto(CwSimplest) rule;

            g_ptr_array_add(game->right, slow_number(b, 16));
            set_fraction(low, a, 16);
            set_fraction(high, b, 16);
            cw_simplest(&rule, low, high);
            assert_number(rule.result, game);
        }
}

static void test_signed_binary_theorem(void)
{
    CW_LOCAL_NUMBER(d);
    CW_LOCAL_NUMBER(result);

    for (int a = 1; a < 64; a++)
        for (int m = 1; m <= 8; m++) {
            set_fraction(d, a, 64);
            g_autofree char *before = cw_number_to_signs(d);
            g_autofree char *after = cw_one_sided_signs(before, (gsize)m);

            cw_number_from_signs(result, after, strlen(after));
            assert_number(result, slow_ordinal_sum(one_sided_base(CW_LEFT, slow_number(a, 64)),
                                                   slow_number(-m, 1)));
        }
}

static void test_nimber_rule(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwGame *zero = cw_game_zero(store);

    for (guint a = 0; a < 8; a++)
        for (guint b = 0; b < 8; b++) {
            Slow *base = one_sided_base(CW_LEFT, to_slow(cw_game_nimber(zero, a)));

            g_ptr_array_add(base->right, base->left->pdata[0]);
            assert_value(cw_game_nimber(zero, cw_nimber_rule(a, b)),
                         slow_ordinal_sum(base, to_slow(cw_game_nimber(zero, b))));
        }
    slow_forget();
}

/* The theorem as printed is the lemma {n + d | } : y = n + ({d | } : y), which fails here. */
static void test_the_printed_formula_is_wrong_below_minus_one(void)
{
    g_autoptr(CwStore) store = cw_store_new();

    g_assert_true(calculate("-2 + {0|}:-3/2", store) == calculate("-13/8", store));
    g_assert_true(calculate("{-2|}:-3/2", store) == calculate("-5/4", store));
}

/* A long has 32 bits on Windows. */
static void test_sizes_pass_through_gmp(void)
{
    static const gsize SIZES[] = {0, 1, G_MAXINT32, G_MAXUINT32, G_MAXSIZE / 3, G_MAXSIZE - 1};
    CW_LOCAL_INTEGER(n);

    for (gsize i = 0; i < G_N_ELEMENTS(SIZES); i++) {
        g_autofree char *expected = g_strdup_printf("%" G_GSIZE_FORMAT, SIZES[i]);
        g_autoptr(GString) digits = g_string_new(NULL);

        cw_integer_set_size(n, SIZES[i]);
        cw_integer_append(digits, n, 10);
        g_assert_cmpstr(digits->str, ==, expected);
        mpz_neg(n, n);
        g_assert_cmpuint(cw_integer_get_size(n), ==, SIZES[i]);
    }
    mpz_sub_ui(n, n, 2);
    g_assert_cmpuint(cw_integer_get_size(n), ==, G_MAXSIZE);
}

static void test_numbers_past_32_bits(void)
{
    static const char *const EQUAL[][2] = {
        {"birthday(5000000000)", "5000000000"},
        {"birthday(-4294967296 - 1/4)", "4294967299"},
        {"birthday(4294967295 + *2)", "4294967297"},
        {"birthday({8589934592|0})", "8589934593"},
        {"{4294967295|}", "4294967296"},
        {"{4294967296|4294967297}", "8589934593/2"},
        {"4294967296:4294967296", "8589934592"},
    };
    g_autoptr(CwStore) store = cw_store_new();
    CW_LOCAL_NUMBER(x);

    for (gsize i = 0; i < G_N_ELEMENTS(EQUAL); i++) {
        g_autofree char *value = printed(calculate(EQUAL[i][0], store));

        g_assert_cmpstr(value, ==, EQUAL[i][1]);
    }
    cw_number_add_int(x, x, G_MININT);
    g_assert_true(cw_game_number(store, x) == calculate("-2147483648", store));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formulas/ordinal-sums", test_ordinal_sums);
    g_test_add_func("/formulas/simplicity", test_simplicity_rule);
    g_test_add_func("/formulas/signed-binary", test_signed_binary_theorem);
    g_test_add_func("/formulas/nimbers", test_nimber_rule);
    g_test_add_func("/formulas/printed", test_the_printed_formula_is_wrong_below_minus_one);
    g_test_add_func("/formulas/sizes", test_sizes_pass_through_gmp);
    g_test_add_func("/formulas/past-32-bits", test_numbers_past_32_bits);
    return g_test_run();
}
