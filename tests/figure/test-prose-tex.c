/* LaTeX compiles whatever an author types, and spaces formulas as we do. */
#include "cw-export.h"
#include "cw-math-commands.h"
#include "cw-prose.h"
#include "cw-tex.h"
#include "support.h"

/* As on a sheet, the preamble declares the characters and commands that pdfLaTeX lacks. */
#define ARTICLE                                                                                    \
    "\\documentclass{article}\\usepackage{lmodern,amsmath,amssymb}\\DeclareUnicodeCharacter{2264}" \
    "{$\\le$}"                                                                                     \
    "%s\\begin{document}\n%s\n"                                                                    \
    "\\end{document}\n"

/* A new string with what the engine printed. */
static char *compile(const char *engine, const char *document)
{
    g_autofree char *folder = make_quick_folder();
    g_autofree char *path = g_build_filename(folder, "prose.tex", NULL);
    const char *command[] = {engine, "-interaction=nonstopmode", "-halt-on-error", path, NULL};
    char *log = NULL;
    int status = 0;

    g_assert_true(g_file_set_contents(path, document, -1, NULL));
    g_assert_true(g_spawn_sync(folder, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                               &log, NULL, &status, NULL));
    if (status != 0)
        g_error("%s failed on %s: %s", engine, path, log + MAX(strlen(log), 600) - 600);
    remove_folder(folder);
    return log;
}

static char *compile_article(const char *body)
{
    g_autoptr(GString) definitions = g_string_new(NULL);

    cw_math_append_fallbacks(definitions, body);

    g_autofree char *document = g_strdup_printf(ARTICLE, definitions->str, body);

    return compile("pdflatex", document);
}

static void compile_prose(const char *markdown)
{
    g_autofree char *latex = cw_prose_to_latex(markdown);

    g_free(compile_article(latex));
}

/* As a TikZ figure, which loads no package for mathematics. */
static void compile_figure(const char *engine, const char *markdown)
{
    g_autoptr(CwContent) prose = cw_prose_new(markdown);
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});
    g_autoptr(CwSizedFigure) figure = cw_fit_at_scale(prose, ruler, (CwRoom){.width = 300}, 0.7);
    g_autoptr(CwPosition) position = position_of("B");
    CwExport export = {.format = cw_format_from_name("tex"), .scale = 1, .standalone = TRUE};
    g_autoptr(GBytes) bytes = cw_export_write(&export, figure, position, NULL, NULL);
    g_autofree char *document = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

    g_free(compile(engine, document));
}

static void test_a_lecture(void)
{
    g_autofree char *lecture = NULL;

    g_assert_true(g_file_get_contents(SOURCE_ROOT "/tests/cases/prose.md", &lecture, NULL, NULL));

    g_autofree char *foreign = g_strconcat(lecture, "\nα ≤ β, *Дерево* 木 $Д \\text{ é}$", NULL);
    compile_prose(lecture);
    compile_figure("pdflatex", foreign);
    compile_figure("lualatex", foreign);
}

static void test_every_command(void)
{
    g_autoptr(GString) markdown = g_string_new(NULL);

    for (gsize i = 0; cw_math_command_at(i); i++) {
        const CwMathCommand *command = cw_math_command_at(i);

        g_string_append_printf(markdown, "$\\sum%s%s^2$ ", command->name,
                               command->action == CW_MATH_SIZES     ? "("
                               : command->action == CW_MATH_NEGATES ? "="
                                                                    : "{A}{B}");
    }

    g_autoptr(GPtrArray) notes = cw_prose_notes(markdown->str);
    g_assert_cmpuint(notes->len, ==, 0);
    compile_prose(markdown->str);
    compile_figure("pdflatex", markdown->str);
}

static void append_any(GString *text, GRand *random, const char *choices)
{
    g_auto(GStrv) pieces = g_strsplit(choices, "@", 0);

    g_string_append(text, pieces[g_rand_int_range(random, 0, (int)g_strv_length(pieces))]);
}

static char *random_prose(GRand *random, guint formulas)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < formulas; i++) {
        const char *dollars = g_rand_int_range(random, 0, 4) ? "$" : "$$";

        for (int k = 0; k < 3; k++)
            append_any(
                text, random,
                "\n\n@\n- @\n  1. @\n> @\n     - @\\\n@*@**@ a @[@]@\"@%@}@#@\n# @~@\\def@<");
        g_string_append(text, dollars);
        for (int k = g_rand_int_range(random, 1, 14); k > 0; k--)
            append_any(
                text, random,
                "{@{@}@}@}@^@^@_@'@ @ x@1@(@[@.@|@=@%@&@#@~@\\\\@\\$@\\frac@\\dfrac@\\sqrt@"
                "\\hat@\\hat{x}@\\text{@\\textsc{@\\mathbb@\\operatorname@\\underbrace@\\left@"
                "\\left(@\\right@\\right.@\\middle|@\\Big@\\not@\\sum@\\max@\\limits@\\iff@\\,@"
                "\\ldots@\\bmod@\\displaystyle@\\mathrel@\\input@\\text{$a$}@≤@é");
        g_string_append_printf(text, "%s ", dollars);
    }
    return g_string_free(text, FALSE);
}

static void test_random_prose(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(27);
    g_autoptr(GString) body = g_string_new(NULL);
    g_autofree char *figure = random_prose(random, 100);

    for (int i = 0; i < 300; i++) {
        g_autofree char *markdown = random_prose(random, 20);
        g_autofree char *latex = cw_prose_to_latex(markdown);

        g_string_append_printf(body, "%s\n\n", latex);
    }
    g_free(compile_article(body->str));
    compile_figure("pdflatex", figure);
}

/* The fonts differ a little, so each width may be off by less than the least of TeX's spaces. */
static void test_widths(void)
{
    static const char *const FORMULAS[] = {
        "M_3:M_4=\\{0\\mid 0,\\ast\\}",
        "-1<d=-\\frac{k}{2}\\leqslant 0",
        "a+-b\\cdot(-c)",
        "\\{d\\,|\\,\\}:m",
        "(1,2,\\ldots,n)",
        "1+\\cdots+n",
        "\\max\\{a,b\\}+\\log x",
        "\\operatorname{mex} S\\neq 1*",
        "a\\Rightarrow b\\quad c\\;d\\!e",
        "2\\left(a+b\\right)c",
        "x^{1+2}",
        "d'=_20.1",
        "x_1^2",
        "\\alpha\\in\\Gamma\\cup\\{\\varepsilon\\}",
        "a\\text{ if }b",
        "\\lceil x\\rceil\\to\\infty",
        "G\\parallel 0",
        "1{\\uparrow}+1\\uparrow",
    };
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});
    g_autoptr(GString) body = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(FORMULAS); i++)
        g_string_append_printf(body, "\\setbox0\\hbox{$%s$}\\typeout{width \\the\\wd0}\n",
                               FORMULAS[i]);

    g_autofree char *log = compile_article(body->str);
    g_auto(GStrv) widths = g_strsplit(log, "\nwidth ", 0);
    g_assert_cmpuint(g_strv_length(widths), ==, G_N_ELEMENTS(FORMULAS) + 1);
    for (gsize i = 0; i < G_N_ELEMENTS(FORMULAS); i++) {
        g_autoptr(GString) text = g_string_new(NULL);

        cw_tex_append_math(text, FORMULAS[i], strlen(FORMULAS[i]), FALSE);

        double ours = 10 * cw_painter_text_width(ruler, CW_STYLE_VALUE, text->str) /
                      cw_style_info(CW_STYLE_VALUE)->size;
        g_test_message("%s: %g, against %.6s", FORMULAS[i], ours, widths[i + 1]);
        g_assert_cmpfloat_with_epsilon(ours, g_ascii_strtod(widths[i + 1], NULL), 1.5);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/prose-tex/lecture", test_a_lecture);
    g_test_add_func("/prose-tex/commands", test_every_command);
    g_test_add_func("/prose-tex/widths", test_widths);
    g_test_add_func("/prose-tex/random", test_random_prose);
    return g_test_run();
}
