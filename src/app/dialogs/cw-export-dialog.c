/* The export dialog: its choices, and the preview of what they give. */
#include "cw-export-dialog-private.h"

#include "cw-accessible.h"
#include "cw-page-content.h"
#include "cw-settings.h"
#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(CwExportDialog, cw_export_dialog, ADW_TYPE_WINDOW)

static gboolean shows_breakdowns(CwExportDialog *self)
{
    return self->breakdowns && gtk_drop_down_get_selected(self->figure) == 0;
}

static CwFigureKind selected_kind(CwExportDialog *self)
{
    return self->kinds[gtk_drop_down_get_selected(self->figure) - (self->breakdowns != NULL)];
}

/* Whether the figure is that of an open question, and so only what the question gives. */
static gboolean keeps_secret(CwExportDialog *self)
{
    return self->is_secret && !self->equation &&
           cw_export_dialog_records(self) == self->records[THIS_PAGE];
}

CwSheetPlan cw_export_dialog_plan(CwExportDialog *self)
{
    const char *heading = gtk_editable_get_text(self->heading);
    CwSheetPlan plan = {.kind = gtk_drop_down_get_selected(self->layout),
                        .paper = gtk_drop_down_get_selected(self->paper),
                        .heading = *heading ? heading : NULL,
                        .working = gtk_check_button_get_active(self->working),
                        .export = cw_export_choices(self->choices, self->position)};

    plan.export.print = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->print));
    plan.export.figure.as_dominoes = gtk_check_button_get_active(self->dominoes);
    if (self->equation) {
        plan.export.figure.kind = CW_FIGURE_WORKING;
        plan.export.figure.equation = self->equation;
    } else if (plan.kind != CW_SHEET_FIGURES) {
        plan.export.figure =
            (CwFigure){.kind = plan.export.figure.as_dominoes ? CW_FIGURE_DOMINOES : CW_FIGURE_TREE,
                       .numbers = plan.export.figure.numbers};
        plan.export.format =
            gtk_drop_down_get_selected(self->sheet_format) == 0 ? CW_FORMAT_PDF : CW_FORMAT_TIKZ;
    } else if (keeps_secret(self)) {
        CwShows given = cw_page_shows(cw_export_dialog_records(self)->pdata[0], FALSE);

        plan.export.figure = (CwFigure){.kind = cw_shows_figure_kind(given),
                                        .numbers = plan.export.figure.numbers,
                                        .names = TRUE};
    } else if (shows_breakdowns(self)) {
        plan.export.figure.kind = CW_FIGURE_WORKING;
        plan.export.figure.breakdowns =
            cw_export_dialog_records(self) == self->records[THIS_PAGE] ? self->breakdowns : NULL;
    } else {
        plan.export.figure.kind = selected_kind(self);
    }
    if (plan.kind == CW_SHEET_FIGURES && cw_export_dialog_records(self) == self->records[THIS_PAGE])
        plan.export.figure.symbols = self->symbols;
    return plan;
}

CwExportRequest *cw_export_dialog_new_request(CwExportDialog *self, GFile *file)
{
    return cw_export_request_new(cw_export_dialog_plan(self), cw_export_dialog_records(self), file);
}

gboolean cw_export_dialog_is_series(CwExportDialog *self)
{
    return cw_export_dialog_plan(self).kind == CW_SHEET_FIGURES &&
           cw_export_dialog_records(self)->len > 1;
}

static void show_status(CwExportDialog *self, const char *text, const char *css_class)
{
    gtk_label_set_text(self->status, text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->status), (const char *[]){css_class, NULL});
}

void cw_export_dialog_show_error(CwExportDialog *self, const GError *error)
{
    show_status(self, error->message, "error");
    cw_announce(GTK_WIDGET(self), error->message);
}

static void show_preview(gpointer dialog, gpointer result, const GError *error)
{
    CwExportDialog *self = dialog;
    CwPreview *preview = result;

    gtk_picture_set_paintable(self->preview, preview ? GDK_PAINTABLE(preview->texture) : NULL);
    gtk_widget_action_set_enabled(dialog, "export.print", preview != NULL);
    if (!preview) {
        cw_export_dialog_show_error(self, error);
        return;
    }
    show_status(self, preview->status, preview->has_note ? "warning" : "dim-label");
    cw_preview_free(preview);
}

static void on_choices_changed(CwExportDialog *self)
{
    static const CwJobKind KIND = {.run = cw_export_request_preview,
                                   .done = show_preview,
                                   .free_input = cw_export_request_free,
                                   .free_result = cw_preview_free};
    CwSheetPlan plan = cw_export_dialog_plan(self);
    gboolean is_sheet = plan.kind != CW_SHEET_FIGURES;
    CwExport export = plan.export;
    CwFigureInfo offered = *cw_figure_info(export.figure.kind);
    gboolean is_equation =
        cw_export_dialog_records(self)->len == 1 &&
        ((CwRecord *)cw_export_dialog_records(self)->pdata[0])->kind == CW_RECORD_EQUATION;

    gtk_widget_set_sensitive(self->numbers, offered.numbers);
    gtk_widget_set_sensitive(self->value, offered.value);
    export.figure.decomposition = offered.decomposition;
    gtk_widget_set_sensitive(self->decomposition,
                             cw_figure_for_rules(export.figure, self->position).decomposition);
    export.figure.as_dominoes = TRUE;
    gtk_widget_set_visible(GTK_WIDGET(self->dominoes),
                           is_sheet ||
                               cw_figure_for_rules(export.figure, self->position).as_dominoes);
    gtk_widget_set_visible(self->sentences,
                           export.figure.kind == CW_FIGURE_WORKING && !self->equation);
    gtk_widget_set_sensitive(self->sentences, export.figure.value);
    gtk_widget_set_visible(self->figure_choices, !is_sheet && !keeps_secret(self) && !is_equation);
    gtk_widget_set_visible(self->file_choices, !is_sheet);
    gtk_widget_set_visible(self->sheet_choices, is_sheet);
    gtk_widget_set_visible(GTK_WIDGET(self->working), plan.kind == CW_SHEET_ANSWERS);
    gtk_widget_set_visible(GTK_WIDGET(self->paper), plan.kind != CW_SHEET_SLIDES);
    gtk_widget_set_visible(self->copy_button, !is_sheet && !cw_export_dialog_is_series(self));
    gtk_widget_set_visible(self->transparent, export.format != CW_FORMAT_TIKZ);
    gtk_widget_set_visible(self->standalone, export.format == CW_FORMAT_TIKZ);
    gtk_widget_set_visible(self->editable, export.format == CW_FORMAT_SVG);
    gtk_widget_set_visible(self->scale_row, !export.is_sharp);
    show_status(self, "…", "dim-label");
    cw_job_start_with_budget(&self->previewing, &KIND, cw_export_dialog_new_request(self, NULL),
                             self, self->budget);
}

/* Slides start in colour, and leave the choice that was made for paper as it is. */
static void bind_print(CwExportDialog *self)
{
    g_settings_bind(self->choices, "export-print", self->print, "active", G_SETTINGS_BIND_DEFAULT);
    if (gtk_drop_down_get_selected(self->layout) == CW_SHEET_SLIDES) {
        g_settings_unbind(self->print, "active");
        gtk_check_button_set_active(GTK_CHECK_BUTTON(self->print), FALSE);
    }
}

/* A sheet is of all pages, unless the user has selected some. */
static void on_layout_selected(CwExportDialog *self)
{
    bind_print(self);
    if (cw_export_dialog_plan(self).kind != CW_SHEET_FIGURES &&
        gtk_drop_down_get_selected(self->pages) == THIS_PAGE)
        gtk_drop_down_set_selected(
            self->pages, self->records[SELECTED_PAGES]->len > 1 ? SELECTED_PAGES : ALL_PAGES);
    on_choices_changed(self);
}

static void on_selected(GtkDropDown *choice, G_GNUC_UNUSED GParamSpec *spec, GSettings *settings)
{
    g_settings_set_enum(settings, g_object_get_data(G_OBJECT(choice), "key"),
                        (int)gtk_drop_down_get_selected(choice));
}

static void bind_choice(GSettings *settings, const char *key, GtkDropDown *choice)
{
    gtk_drop_down_set_selected(choice, (guint)g_settings_get_enum(settings, key));
    g_object_set_data(G_OBJECT(choice), "key", (gpointer)key);
    g_signal_connect_object(choice, "notify::selected", G_CALLBACK(on_selected), settings, 0);
}

static void on_kind_selected(CwExportDialog *self)
{
    if (!shows_breakdowns(self))
        g_settings_set_string(self->choices, "export-figure",
                              cw_figure_info(selected_kind(self))->name);
    on_choices_changed(self);
}

static void offer_kinds(CwExportDialog *self, gboolean shows_bijection)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    CwFigureKind chosen = shows_bijection
                              ? CW_FIGURE_BIJECTION
                              : cw_export_choices(self->choices, self->position).figure.kind;
    guint count = 0;
    guint selected = 0;

    if (self->breakdowns)
        gtk_string_list_append(titles, _("The open lines"));
    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++)
        if (cw_figure_check_kind(kind, self->position, NULL)) {
            gtk_string_list_append(titles, _(cw_figure_info(kind)->title));
            selected = kind == chosen ? count : selected;
            self->kinds[count++] = kind;
        }
    gtk_drop_down_set_model(self->figure, G_LIST_MODEL(titles));
    gtk_drop_down_set_selected(self->figure, self->breakdowns ? 0 : selected);
    g_signal_connect_object(self->figure, "notify::selected", G_CALLBACK(on_kind_selected), self,
                            G_CONNECT_SWAPPED);
}

static void cw_export_dialog_dispose(GObject *object)
{
    CwExportDialog *self = CW_EXPORT_DIALOG(object);

    if (self->choices)
        g_signal_handlers_disconnect_by_data(self->choices, self);
    g_clear_object(&self->choices);
    cw_job_cancel(&self->previewing);
    cw_job_cancel(&self->writing);
    g_clear_pointer(&self->position, cw_position_unref);
    g_clear_pointer(&self->symbols, cw_symbols_unref);
    g_clear_pointer(&self->breakdowns, g_ptr_array_unref);
    g_clear_pointer(&self->equation, cw_content_unref);
    for (Scope scope = 0; scope < N_SCOPES; scope++)
        g_clear_pointer(&self->records[scope], g_ptr_array_unref);
    G_OBJECT_CLASS(cw_export_dialog_parent_class)->dispose(object);
}

static void cw_export_dialog_class_init(CwExportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_export_dialog_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("export-dialog.ui"));
    cw_export_dialog_install_actions(widget_class);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, layout);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, pages);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, paper);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, sheet_format);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, working);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, figure_choices);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, sheet_choices);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, file_choices);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, copy_button);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, print_button);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, status);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, figure);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, scale);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, numbers);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, value);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, decomposition);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, sentences);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, transparent);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, print);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, dominoes);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, standalone);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, editable);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, size);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, scale_row);
}

static void cw_export_dialog_init(CwExportDialog *self)
{
    GSettings *settings = cw_settings_new_delayed();

    self->choices = settings;
    gtk_widget_init_template(GTK_WIDGET(self));

    bind_choice(settings, "export-size", self->size);
    bind_choice(settings, "export-format", self->format);
    g_settings_bind(settings, "export-scale", self->scale, "value", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-numbers", self->numbers, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-value", self->value, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-decomposition", self->decomposition, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-sentences", self->sentences, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-transparent", self->transparent, "active",
                    G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-editable", self->editable, "active", G_SETTINGS_BIND_DEFAULT);
    bind_print(self);
    g_settings_bind(settings, "export-standalone", self->standalone, "active",
                    G_SETTINGS_BIND_DEFAULT);
}

static void offer_sheets(CwExportDialog *self, CwWindow *parent)
{
    self->records[THIS_PAGE] = cw_export_list_shown(parent);
    self->records[SELECTED_PAGES] = cw_window_list_selected(parent);
    self->records[ALL_PAGES] = cw_document_list_records(cw_window_get_document(parent), NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->pages), self->records[ALL_PAGES]->len > 1);
    gtk_drop_down_set_selected(self->pages,
                               self->records[SELECTED_PAGES]->len > 1 ? SELECTED_PAGES : THIS_PAGE);
    gtk_drop_down_set_selected(self->paper, cw_export_get_paper());
    g_signal_connect_swapped(self->layout, "notify::selected", G_CALLBACK(on_layout_selected),
                             self);
    g_signal_connect_swapped(self->pages, "notify::selected", G_CALLBACK(on_choices_changed), self);
    g_signal_connect_swapped(self->paper, "notify::selected", G_CALLBACK(on_choices_changed), self);
    g_signal_connect_swapped(self->sheet_format, "notify::selected", G_CALLBACK(on_choices_changed),
                             self);
    g_signal_connect_swapped(self->print, "toggled", G_CALLBACK(on_choices_changed), self);
    g_signal_connect_swapped(self->working, "toggled", G_CALLBACK(on_choices_changed), self);
    g_signal_connect_swapped(self->heading, "changed", G_CALLBACK(on_choices_changed), self);
}

static CwExportDialog *show(CwWindow *parent)
{
    CwExportDialog *self = g_object_new(CW_TYPE_EXPORT_DIALOG, NULL);
    const CwAnalyst *analyst = cw_page_get_analyst(cw_window_get_page(parent));

    self->position = cw_position_ref(cw_page_get_position(cw_window_get_page(parent)));
    self->budget = cw_analyst_get_budget(analyst);
    self->symbols = cw_symbols_ref(cw_analyst_get_symbols(analyst));
    self->is_secret = cw_window_get_state(parent)->asking;
    if (cw_window_get_state(parent)->explains_value) {
        self->breakdowns = cw_explanation_list(cw_page_get_explanation(cw_window_get_page(parent)));
        gtk_check_button_set_active(self->dominoes, cw_window_get_state(parent)->as_dominoes);
    }
    offer_kinds(self, cw_window_get_state(parent)->explains_bijection);
    offer_sheets(self, parent);
    cw_export_dialog_recall(self, parent);
    g_signal_connect_swapped(self->dominoes, "toggled", G_CALLBACK(on_choices_changed), self);
    /* The preview must not reveal what the window hides. */
    if (cw_window_get_state(parent)->hides_answers)
        g_settings_set_boolean(self->choices, "export-value", FALSE);
    g_signal_connect_swapped(self->choices, "changed", G_CALLBACK(on_choices_changed), self);
    cw_dialog_present(GTK_WINDOW(self), parent);
    on_choices_changed(self);
    return self;
}

void cw_export_dialog_show(CwWindow *parent)
{
    show(parent);
}

void cw_export_dialog_show_for_printing(CwWindow *parent)
{
    CwExportDialog *self = show(parent);

    gtk_window_set_title(GTK_WINDOW(self), _("Print"));
    gtk_widget_remove_css_class(gtk_window_get_default_widget(GTK_WINDOW(self)),
                                "suggested-action");
    gtk_widget_add_css_class(self->print_button, "suggested-action");
    gtk_window_set_default_widget(GTK_WINDOW(self), self->print_button);
    gtk_widget_grab_focus(self->print_button);
}

void cw_export_dialog_show_for_equation(CwWindow *parent, CwContent *equation)
{
    CwExportDialog *self = show(parent);
    gpointer others[] = {self->layout,  self->pages,         self->figure,
                         self->numbers, self->decomposition, self->print_button};

    self->equation = cw_content_ref(equation);
    cw_position_unref(self->position);
    self->position = cw_position_new(CW_USUAL_RULES, NULL, 0);
    g_ptr_array_unref(self->records[THIS_PAGE]);
    self->records[THIS_PAGE] = cw_records_new_one((CwRecord){.position = self->position});
    gtk_drop_down_set_selected(self->layout, CW_SHEET_FIGURES);
    gtk_drop_down_set_selected(self->pages, THIS_PAGE);
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++)
        gtk_widget_set_visible(others[i], FALSE);
    gtk_widget_set_visible(self->value, cw_content_at(equation, 0)->equation.result != NULL);
    on_choices_changed(self);
}
