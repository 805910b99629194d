/* export: a figure, numbered figures or a sheet. */
#include "cw-subcommand.h"

#include "cw-calc-content.h"
#include "cw-clockwise.h"
#include "cw-disk.h"
#include "cw-export.h"
#include "cw-page-figure.h"
#include "cw-platform.h"
#include "cw-replace.h"
#include "cw-series.h"
#include "cw-sheet.h"
#include "cw-title.h"
#include <glib/gi18n.h>

static CwExport choices = {.figure =
                               {
                                   .kind = CW_FIGURE_BOTH,
                                   .numbers = TRUE,
                                   .value = TRUE,
                                   .decomposition = TRUE,
                               },
                           .scale = 1};
static char *output, *figure, *format, *scale, *width, *height, *sheet, *paper, *heading;
static CwSheetPlan plan;
static gboolean numbered, strings;

static gboolean read_scale(GError **error)
{
    char *end = NULL;

    choices.scale = g_ascii_strtod(g_strdelimit(scale, ",", '.'), &end);
    if (*end == '\0' && choices.scale >= CW_MIN_SCALE && choices.scale <= CW_MAX_SCALE)
        return TRUE;
    return cw_fail_usage(error, _("--scale must be a number from %s to %d"),
                         G_STRINGIFY(CW_MIN_SCALE), (int)CW_MAX_SCALE);
}

/* Reads a length, in points of 1/72 inch. The unit "pt" is TeX's slightly smaller point, so that a
 * user can give what \the\textwidth prints. */
static gboolean read_length(const char *option, char *text, double *length, GError **error)
{
    static const struct {
        const char *name;
        double points;
    } UNITS[] = {{.name = "cm", .points = CW_POINTS_PER_CENTIMETRE},
                 {.name = "mm", .points = CW_POINTS_PER_CENTIMETRE / 10},
                 {.name = "in", .points = 72},
                 {.name = "pt", .points = 72 / 72.27}};
    char *unit = NULL;

    if (!text)
        return TRUE;
    double number = g_ascii_strtod(g_strdelimit(text, ",", '.'), &unit);
    for (gsize i = 0; i < G_N_ELEMENTS(UNITS); i++)
        if (g_ascii_strcasecmp(g_strstrip(unit), UNITS[i].name) == 0)
            *length = number * UNITS[i].points;
    if (*length >= CW_MIN_CENTIMETRES * CW_POINTS_PER_CENTIMETRE - 0.01 &&
        *length <= CW_MAX_CENTIMETRES * CW_POINTS_PER_CENTIMETRE + 0.01)
        return TRUE;
    return cw_fail_usage(
        error, _("%s must be a length from %d cm to %d cm, with its unit: cm, mm, in or pt"),
        option, CW_MIN_CENTIMETRES, CW_MAX_CENTIMETRES);
}

static gboolean prepare_sheet(GError **error)
{
    if (!sheet)
        return !(paper || heading || plan.working) ||
               cw_fail_usage(error, _("--paper, --heading and --working need --sheet"));

    int kind = cw_choose("--sheet", sheet, (const char *[]){"questions", "answers", "slides", NULL},
                         error);
    int size = kind >= 0 && paper
                   ? cw_choose("--paper", paper, (const char *[]){"a4", "letter", NULL}, error)
                   : CW_PAPER_A4;

    if (kind < 0 || size < 0)
        return FALSE;
    plan = (CwSheetPlan){.kind = CW_SHEET_QUESTIONS + (guint)kind,
                         .paper = (CwPaper)size,
                         .working = plan.working,
                         .export = choices};
    plan.export.figure.kind = figure ? choices.figure.kind : CW_FIGURE_TREE;
    if (choices.format != CW_FORMAT_PDF && choices.format != CW_FORMAT_TIKZ)
        return cw_fail_usage(
            error,
            _("A sheet is a .pdf or a .tex file; --numbered writes one image for each position"));
    if (numbered || width || scale || cw_figure_info(choices.figure.kind)->repeats)
        return cw_fail_usage(
            error, _("A sheet chooses its own sizes, and shows the figure tree, dominoes or both"));
    if (heading && !g_utf8_validate(heading, -1, NULL))
        return cw_fail_usage(error, _("--heading is not valid UTF-8"));
    return !plan.working || plan.kind == CW_SHEET_ANSWERS ||
           cw_fail_usage(error, _("--working is for --sheet answers"));
}

static gboolean prepare_export(GError **error)
{
    const char *kinds[CW_N_FIGURES + 1] = {NULL};

    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++)
        kinds[kind] = cw_figure_info(kind)->name;
    int kind = figure ? cw_choose("--figure", figure, kinds, error) : CW_FIGURE_BOTH;
    if (kind < 0 || (scale && !read_scale(error)) ||
        !read_length("--width", width, &choices.width, error) ||
        !read_length("--height", height, &choices.height, error))
        return FALSE;
    choices.figure.kind = (CwFigureKind)kind;
    choices.is_sharp = !scale && !width;
    choices.format = output ? cw_format_from_name(format ? format : output) : CW_N_FORMATS;
    if (choices.format == CW_N_FORMATS)
        return cw_fail_usage(error,
                             _("Give -o and a file name that ends in .png, .svg, .pdf or .tex, or "
                               "one of those as --format"));
    if (choices.figure.sentences && (kind != CW_FIGURE_WORKING || !choices.figure.value))
        return cw_fail_usage(
            error, _("--sentences needs --figure working, and its values must not be left out"));
    if (strings && (figure || sheet || numbered))
        return cw_fail_usage(error,
                             _("--strings is for one equation, and goes with none of --figure, "
                               "--sheet and --numbered"));
    if (height && !width)
        return cw_fail_usage(error, _("--height needs --width"));
    if (numbered && g_str_equal(output, "-"))
        return cw_fail_usage(error, _("Numbered files cannot go to standard output"));
    if (!prepare_sheet(error))
        return FALSE;
    return !choices.editable || choices.format == CW_FORMAT_SVG ||
           cw_fail_usage(error, _("--editable is for SVG"));
}

/* Checks that this kind of figure can be drawn for the position. A failure is bad usage if --rules
 * alone causes it. */
static gboolean check_kind(const CwReply *reply, const CwPosition *position, GError **error)
{
    g_autoptr(GError) cause = NULL;
    CwFigureKind kind = cw_figure_for_rules(choices.figure, position).kind;

    if (cw_figure_check_kind(kind, position, &cause) &&
        (!choices.figure.as_dominoes || cw_position_check_dominoes(position, &cause)))
        return TRUE;
    if (reply->options.required.set && !cw_position_has_dominoes(position))
        return cw_fail_usage(error, "%s", cause->message);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

static GBytes *draw_sheet(const CwReply *reply, const GPtrArray *records, GError **error)
{
    g_autofree char *given = cw_title_escape(heading);
    CwSheetPlan headed = plan;

    headed.heading = !given ? reply->heading : *given ? given : NULL;

    CwEnglish *english = cw_english_begin();
    g_autoptr(CwSheet) laid_out = cw_sheet_new(&headed, records, reply->store, error);
    GBytes *bytes = laid_out ? cw_sheet_write(laid_out, error) : NULL;

    cw_english_end(english);
    cw_reply_note(reply, laid_out ? cw_sheet_note(laid_out) : NULL);
    return bytes;
}

static gboolean write_series(CwReply *reply, const GPtrArray *records, GFile *name, GError **error)
{
    CwEnglish *english = cw_english_begin();
    char *note = NULL;
    gboolean is_written = cw_series_write(&choices, records, name, reply->store, &note, error);

    cw_english_end(english);
    cw_reply_note(reply, note);
    cw_reply_begin_array(reply, "files");
    for (guint i = 0; is_written && i < records->len; i++) {
        g_autoptr(GFile) file = cw_series_file(name, i, records->len);
        g_autofree char *path = g_file_get_parse_name(file);

        cw_reply_string(reply, NULL, path);
    }
    cw_reply_end_array(reply);
    return is_written;
}

static GBytes *draw(const CwReply *reply, const CwRecord *record, GError **error)
{
    CwEnglish *english = cw_english_begin();
    g_auto(CwPageFigure) page = {0};
    g_autoptr(CwSizedFigure) sized_figure =
        cw_page_figure_init(&page, &choices, record, reply->store, error)
            ? cw_export_lay_out(&page.export, record->position, reply->store, error)
            : NULL;
    GBytes *bytes = sized_figure
                        ? cw_export_write(&page.export, sized_figure, record->position,
                                          reply->title ? reply->title : record->title, error)
                        : NULL;

    cw_english_end(english);

    cw_reply_note(reply, bytes ? cw_export_note(&choices, sized_figure) : NULL);
    return bytes;
}

/* Refuses to overwrite a file of positions, or the file that was read. An exported image may be
 * drawn over itself, since the new image carries all that was read from the old. */
static gboolean check_target(const CwReply *reply, GFile *target, GError **error)
{
    g_autoptr(GFile) source = reply->source ? g_file_new_for_path(reply->source) : NULL;
    gboolean was_read = g_strcmp0(reply->source, "-") == 0
                            ? cw_platform_is_input(g_file_peek_path(target))
                            : source && cw_disk_is_same(source, target);
    g_autofree char *name = g_file_get_parse_name(target);
    gboolean redraws = choices.format != CW_FORMAT_TIKZ &&
                       cw_format_from_name(output) == choices.format && reply->source &&
                       cw_format_from_name(reply->source) == choices.format;

    if (g_file_query_file_type(target, G_FILE_QUERY_INFO_NONE, NULL) != G_FILE_TYPE_REGULAR ||
        !(cw_disk_is_ours(target) || (was_read && !redraws)))
        return TRUE;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                _("“%s” holds positions, and the figure would replace them; give -o another name"),
                name);
    return FALSE;
}

/* Takes `bytes`, which are NULL after an error. */
static gboolean write_output(CwReply *reply, GBytes *bytes, GError **error)
{
    G_GNUC_UNUSED g_autoptr(GBytes) taken = bytes;
    g_autoptr(GFile) file = g_file_new_for_path(output);
    g_autofree char *name = g_filename_display_name(output);

    if (!bytes)
        return FALSE;
    cw_reply_string(reply, "file", name);
    if (!g_str_equal(output, "-"))
        return check_target(reply, file, error) && cw_replace(file, bytes, error);
    if (reply->json)
        return cw_fail_usage(error, _("A figure and JSON cannot both go to standard output"));
    g_string_append_len(reply->text, g_bytes_get_data(bytes, NULL),
                        (gssize)g_bytes_get_size(bytes));
    return TRUE;
}

static gboolean answer_export(CwReply *reply, const GPtrArray *records, GError **error)
{
    if (sheet)
        return write_output(reply, draw_sheet(reply, records, error), error);

    g_autoptr(GPtrArray) pictured = cw_page_figures_list(records, error);
    g_autoptr(GFile) file = g_file_new_for_path(output);

    if (!pictured)
        return FALSE;
    if (numbered)
        return write_series(reply, pictured, file, error);
    if (pictured->len > 1)
        return cw_fail(
            error, CW_ERROR_INPUT,
            _("This command takes one position, but the file has %u; --sheet and --numbered "
              "take several"),
            pictured->len);

    const CwRecord *record = pictured->pdata[0];

    if (record->kind == CW_RECORD_EQUATION)
        return write_output(reply, draw(reply, record, error), error);
    if (choices.figure.as_dominoes && !cw_figure_info(choices.figure.kind)->is_equation)
        return cw_fail_usage(error,
                             _("--dominoes is for the figures decomposition, options and working"));
    return check_kind(reply, record->position, error) &&
           write_output(reply, draw(reply, record, error), error);
}

/* Whether an expression is the one page of a file, and more than a position that has a name. */
static gboolean is_page(const CwReply *reply, CwExpression *expression)
{
    if (!reply->source || !reply->records)
        return FALSE;

    g_autoptr(CwPosition) named = cw_expression_position(expression, expression->root, NULL);

    return !named || !cw_body_is_empty(((CwRecord *)reply->records->pdata[0])->body);
}

static gboolean answer_equation(CwReply *reply, CwExpression *expression, GError **error)
{
    CwResult result;

    if ((sheet || numbered) && is_page(reply, expression))
        return answer_export(reply, reply->records, error);
    /* --figure, --sheet and --numbered need a position. */
    if (figure || sheet || numbered) {
        g_autoptr(CwPosition) named = cw_expression_position(expression, expression->root, error);
        g_autoptr(GPtrArray) records =
            named ? cw_records_new_one((CwRecord){.position = named}) : NULL;

        return records && answer_export(reply, records, error);
    }

    g_autoptr(CwContent) equation =
        cw_calc_run(expression, NULL, &result, error)
            ? cw_calc_content(expression, &(CwScope){.options = reply->options}, &result,
                              strings ? CW_NUMBERS_AS_STRINGS : CW_NUMBERS_AS_TEXT, error)
            : NULL;

    g_autoptr(CwRecord) record = cw_record_new((CwRecord){0});

    choices.figure.kind = CW_FIGURE_WORKING;
    choices.figure.equation = equation;
    return equation && cw_calc_check_true(&result, error) &&
           write_output(reply, draw(reply, record, error), error);
}

const CwSubcommand cw_export_subcommand = {
    .name = "export",
    .operands = "POSITION",
    .summary = N_("Draw a position or an equation as PNG, SVG, PDF or TikZ"),
    .options =
        (const GOptionEntry[]){
            {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
             N_("The file to write; “-” is standard output"), N_("FILE")},
            {"format", 0, 0, G_OPTION_ARG_STRING, &format,
             N_("The format, if not that of the extension"), "png|svg|pdf|tex"},
            {"figure", 0, 0, G_OPTION_ARG_STRING, &figure,
             N_("One of both (the default), tree, dominoes, decomposition, options, normalization, "
                "working and bijection"),
             N_("KIND")},
            {"dominoes", 0, 0, G_OPTION_ARG_NONE, &choices.figure.as_dominoes,
             N_("Draw a decomposition, options or working as dominoes"), NULL},
            {"sentences", 0, 0, G_OPTION_ARG_NONE, &choices.figure.sentences,
             N_("Give the reason for each line of the working in words"), NULL},
            {"strings", 0, 0, G_OPTION_ARG_NONE, &strings,
             N_("Draw the numbers of an equation as their strings"), NULL},
            {"no-numbers", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &choices.figure.numbers,
             N_("Leave out the numbers of edges and dominoes"), NULL},
            {"no-value", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &choices.figure.value,
             N_("Leave out all values"), NULL},
            {"no-decomposition", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE,
             &choices.figure.decomposition, N_("Leave out the tints and labels of the parts"),
             NULL},
            {"scale", 0, 0, G_OPTION_ARG_STRING, &scale, N_("Enlarge or shrink by this factor"),
             "X"},
            {"width", 0, 0, G_OPTION_ARG_STRING, &width,
             N_("Lay the figure out for this width, such as 12cm"), N_("LENGTH")},
            {"height", 0, 0, G_OPTION_ARG_STRING, &height,
             N_("With --width, keep to this height too"), N_("LENGTH")},
            {"editable", 0, 0, G_OPTION_ARG_NONE, &choices.editable,
             N_("Write SVG with real text, groups and classes"), NULL},
            {"transparent", 0, 0, G_OPTION_ARG_NONE, &choices.transparent,
             N_("Leave out the white background"), NULL},
            {"print", 0, 0, G_OPTION_ARG_NONE, &choices.print,
             N_("Draw in black: blue solid, red hollow and green dashed"), NULL},
            {"standalone", 0, 0, G_OPTION_ARG_NONE, &choices.standalone,
             N_("Make TikZ a whole LaTeX document"), NULL},
            {"numbered", 0, 0, G_OPTION_ARG_NONE, &numbered,
             N_("Write a numbered file for each position, all at one scale"), NULL},
            {"sheet", 0, 0, G_OPTION_ARG_STRING, &sheet,
             N_("Lay all pages out as a PDF or a LaTeX document"), "questions|answers|slides"},
            {"paper", 0, 0, G_OPTION_ARG_STRING, &paper, N_("The paper of a sheet"), "a4|letter"},
            {"heading", 0, 0, G_OPTION_ARG_FILENAME, &heading,
             N_("The heading of a sheet, in place of that of the file"), N_("TEXT")},
            {"working", 0, 0, G_OPTION_ARG_NONE, &plan.working,
             N_("Follow the answers with their working"), NULL},
            G_OPTION_ENTRY_NULL,
        },
    .prepare = prepare_export,
    .answer_records = answer_export,
    .answer_expression = answer_equation,
    .no_misere = N_("A figure carries its rules, so write “misere:” before the position"),
};
