#include "cw-window-private.h"

#include "cw-accessible.h"
#include "cw-examples.h"
#include "cw-keys.h"
#include "cw-list.h"
#include "cw-menus.h"
#include "cw-scanner.h"
#include "cw-settings.h"
#include "cw-text-scale.h"
#include "cw-words.h"
#include <glib/gi18n.h>

#define NARROW_WINDOW 800 /* below this width the header bar leaves out New and Examples */
#define HEADER_SLACK 24   /* or sooner, if it would have less than this to spare */
#define LOW_WINDOW 620    /* below this height the row gives some of its room to the tree */

#define PANEL_WIDTH 356
#define REMOTE_MARGIN 12

enum { CW_SHAPE_LOW = 1, CW_SHAPE_NARROW = 2 };

G_DEFINE_FINAL_TYPE(CwWindow, cw_window, ADW_TYPE_APPLICATION_WINDOW)

CwWindow *cw_window_new(GtkApplication *application)
{
    return g_object_new(CW_TYPE_WINDOW, "application", application, NULL);
}

CwWindow *cw_window_new_shown(GtkApplication *application)
{
    CwWindow *self = cw_window_new(application);

    gtk_window_present(GTK_WINDOW(self));
    return self;
}

CwDocument *cw_window_get_document(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return self->document;
}

CwDocumentFile *cw_window_get_file(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return self->file;
}

const char *cw_window_get_title(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    const CwMatch *match = cw_page_get_match(cw_window_get_page(self));

    /* The title names neither a game beside the drawing, nor what moves have left of it. */
    return match && (match->start != cw_page_get_drawing(cw_window_get_page(self)) ||
                     match->shown > 0)
               ? NULL
               : cw_page_get_title(cw_window_get_page(self)).text;
}

gboolean cw_window_hides_values(CwWindow *self)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), FALSE);

    return !cw_document_shows_answers(self->document);
}

static void dismiss_toast(gpointer data)
{
    CwWindow *self = data;

    g_clear_handle_id(&self->toast_timer, g_source_remove);
    gtk_revealer_set_reveal_child(self->toast, FALSE);
}

/* Not an AdwToast: that would cover the dominoes, and libadwaita 1.2 uses freed memory if one is
 * dismissed while it slides in. */
void cw_window_toast(CwWindow *self, const char *message)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    g_clear_handle_id(&self->toast_timer, g_source_remove);
    gtk_label_set_text(self->toast_text, message);
    gtk_revealer_set_reveal_child(self->toast, TRUE);
    cw_announce(GTK_WIDGET(self), message);
    /* Long enough to read. */
    self->toast_timer = g_timeout_add_once(2000 + 50 * (guint)strlen(message), dismiss_toast, self);
}

void cw_window_show_notes(CwWindow *self, const GPtrArray *notes, GBytes *text)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    cw_notation_bar_show_notes(self->notation, notes, text);
}

void cw_window_update_title(CwWindow *self)
{
    GFile *saved_to = cw_document_file_get_storage(self->file)->file;
    const char *text = cw_window_get_title(self);
    gboolean is_modified = cw_document_file_is_modified(self->file);
    g_autofree char *file = saved_to ? g_file_get_basename(saved_to) : NULL;
    g_autofree char *name = file ? g_filename_display_name(file) : g_strdup(_("Untitled"));
    g_autofree char *title =
        g_strdup_printf("%s%s – %s", is_modified ? "• " : "", name, _("Clockwise"));
    /* The sidebar has the titles of several pages, so the name of their file comes first. */
    g_autofree char *shown =
        text && (!file || cw_document_count(self->document) == 1) ? cw_words_clip(text) : NULL;

    if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), title);

    /* A game beside the drawing is not what the file holds. */
    const CwMatch *match = cw_page_get_match(cw_window_get_page(self));
    g_autofree char *marked =
        shown || file ? g_strconcat(is_modified ? "• " : "", shown ? shown : name, NULL) : NULL;
    cw_notation_bar_set_title(
        self->notation,
        match && match->start != cw_page_get_drawing(cw_window_get_page(self)) ? NULL : marked);
}

static CwWindow *open_storage(CwWindow *self, CwStorage *storage, CwTitleKind kind,
                              gboolean is_in_use)
{
    CwWindow *target = is_in_use || cw_document_file_is_modified(self->file) ||
                               cw_document_file_is_saving(self->file)
                           ? cw_window_new(gtk_window_get_application(GTK_WINDOW(self)))
                           : self;

    /* A class must not see in a new window what this one hides. */
    if (target != self && cw_document_get_options(self->document)->presenting)
        g_action_group_change_action_state(G_ACTION_GROUP(target), "present",
                                           g_variant_new_boolean(TRUE));
    cw_document_file_open(target->file, storage, kind);
    gtk_window_present(GTK_WINDOW(target));
    return target;
}

CwWindow *cw_window_open_storage(CwWindow *self, CwStorage *storage)
{
    g_return_val_if_fail(CW_IS_WINDOW(self), NULL);

    return open_storage(self, storage, CW_TITLE_OF_USER, FALSE);
}

void cw_window_open_example(CwWindow *self, const char *name)
{
    CwStorage *storage = cw_examples_open(name);

    if (storage)
        open_storage(self, storage, CW_TITLE_OF_EXAMPLE,
                     cw_document_file_get_storage(self->file)->file ||
                         cw_document_has_history(self->document));
}

GPtrArray *cw_window_list_selected(CwWindow *self)
{
    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(self->pages, NULL, NULL);

    return cw_document_list_records(self->document, pages);
}

void cw_window_add_pages(CwWindow *self, const GPtrArray *records)
{
    guint last = 0;

    g_ptr_array_unref(cw_page_list_get_selected(self->pages, NULL, &last));
    cw_document_insert(self->document, last + 1, records);
}

static char *write_verdict(CwWindow *self, gboolean is_short)
{
    const CwAnswer *answer =
        cw_view_ask(CW_VIEW(self->drawing), (CwQuestion){.kind = CW_ASK_OUTCOME});
    const char *winner = answer ? cw_words_winner(answer->outcome) : "";

    if (!cw_view_shows_values(CW_VIEW(self->drawing)))
        return g_strdup(winner);

    g_autofree char *value =
        cw_view_formula(CW_VIEW(self->drawing), (CwQuestion){.kind = CW_ASK_TOTAL});
    return g_strdup_printf("$G = %s    %s", value + 1, is_short ? "" : winner);
}

/* A class cannot point at a symbol for its meaning, and wants to know how to win. */
static char *write_verdict_for_class(CwWindow *self)
{
    CwView *view = CW_VIEW(self->drawing);
    const CwPosition *position = cw_view_position(view);
    const CwAnswer *outcome = cw_view_ask(view, (CwQuestion){.kind = CW_ASK_OUTCOME});
    const CwAnswer *value = cw_view_shows_values(view)
                                ? cw_view_ask(view, (CwQuestion){.kind = CW_ASK_STATEMENT})
                                : NULL;
    const CwAnswer *moves = cw_view_ask(view, (CwQuestion){.kind = CW_ASK_MOVES});
    GString *text = g_string_new(value ? value->summary : NULL);

    g_string_append_printf(text, "    %s", outcome ? cw_words_winner(outcome->outcome) : "");
    CW_FOR_EACH_PLAYER (player) {
        const CwMove *move = moves && moves->moves ? cw_moves_choose(moves->moves, player) : NULL;
        g_autofree char *cut = move && move->wins == CW_VERDICT_YES
                                   ? cw_words_cut(position, move->place.component,
                                                  cw_position_number(position, move->place))
                                   : NULL;

        if (cut) {
            g_string_append(text, "    ");
            g_string_append_printf(text, _("%s: %s"), cw_words_player(player), cut);
        }
    }
    return g_strchug(g_string_free(text, FALSE));
}

/* With the panel out of sight, the value and the winner still show: over the drawing or, in front
 * of a class, in a strip that is kept for them. */
static void update_verdict(CwWindow *self)
{
    gboolean presenting = cw_document_get_options(self->document)->presenting;
    gboolean has_panel = adw_flap_get_reveal_flap(self->flap);
    gboolean is_narrow = (self->shape & CW_SHAPE_NARROW) != 0;
    g_autofree char *verdict = has_panel || cw_window_hides_values(self) ? NULL
                               : presenting ? write_verdict_for_class(self)
                                            : write_verdict(self, is_narrow);

    cw_explain_view_show_reason(self->explain, !has_panel);
    cw_math_label_set(self->folded_value, presenting ? NULL : verdict);
    cw_math_label_set(self->verdict, presenting ? verdict : NULL);
    gtk_widget_set_visible(self->verdict_box,
                           presenting && !cw_document_is_explaining(self->document));

    int strip = 0;

    /* The buttons are up just when the value is revealed, and must not cover it. */
    gtk_widget_measure(self->verdict_box, GTK_ORIENTATION_VERTICAL, -1, &strip, NULL, NULL, NULL);
    gtk_widget_set_margin_bottom(GTK_WIDGET(self->remote), MAX(strip, REMOTE_MARGIN));
}

/* In a narrow window an icon stands for the words. `named` is the part that a screen reader meets.
 */
static void show_words_or_icon(gpointer button, gpointer named, gboolean is_wide, const char *words,
                               const char *icon)
{
    g_object_set(button, is_wide ? "label" : "icon-name", is_wide ? words : icon, NULL);
    gtk_widget_set_tooltip_text(named, is_wide ? NULL : words);
    gtk_accessible_reset_relation(named, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(named, GTK_ACCESSIBLE_PROPERTY_LABEL, words, -1);
}

/* In front of a class all is larger, and a low or narrow window goes without some comforts. */
static void arrange(CwWindow *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gboolean presenting = cw_document_get_options(self->document)->presenting;

    gboolean is_wide = !(self->shape & CW_SHAPE_NARROW);

    gtk_widget_set_size_request(GTK_WIDGET(self->row), -1,
                                (int)((presenting || self->shape & CW_SHAPE_LOW ? 100 : 120) *
                                      cw_view_magnification(CW_VIEW(self->row))));
    gtk_widget_set_size_request(self->side, presenting ? PANEL_WIDTH * 7 / 5 : PANEL_WIDTH, -1);
    gtk_widget_set_visible(self->examples_button, is_wide);
    gtk_widget_set_visible(self->new_button, is_wide);
    gtk_widget_set_visible(self->header, !presenting);
    gtk_widget_set_visible(self->zoom_buttons, !presenting);
    show_words_or_icon(self->open_button, gtk_widget_get_first_child(GTK_WIDGET(self->open_button)),
                       is_wide, _("Open"), "document-open-symbolic");
    show_words_or_icon(self->export_button, self->export_button, is_wide, _("Export"),
                       "document-send-symbolic");
    cw_widget_set_class(widget, "narrow", !is_wide);
    cw_widget_set_class(widget, "low", (self->shape & CW_SHAPE_LOW) != 0);
    cw_widget_set_class(widget, "presenting", presenting);
}

/* The Explain view takes the place of the drawing and the row, and takes the focus with it. */
static void show_mode(CwWindow *self)
{
    gboolean explains = cw_document_is_explaining(self->document);

    if (explains == gtk_widget_get_visible(GTK_WIDGET(self->explain)))
        return;
    gtk_widget_set_visible(GTK_WIDGET(self->explain), explains);
    gtk_widget_set_visible(self->drawing_box, !explains);
    gtk_widget_grab_focus(explains ? GTK_WIDGET(self->explain) : GTK_WIDGET(self->drawing));
}

/* A screen reader says the move that the computer has just made, and who has won a game that is
 * over. */
static void announce_play(CwWindow *self)
{
    const CwMatch *match = cw_page_get_match(cw_window_get_page(self));

    if (!match || match->is_free || match->shown == 0 || match->shown < match->moves->len)
        return;

    g_autofree char *reply = cw_match_describe_reply(match);
    g_autoptr(GString) text = g_string_new(reply);

    if (cw_match_is_over(match))
        g_string_append_printf(
            text, " %s.",
            cw_words_winner(cw_match_winner(match) == CW_LEFT ? CW_OUTCOME_L : CW_OUTCOME_R));
    if (text->len > 0)
        cw_announce(GTK_WIDGET(self), g_strchug(text->str));
}

static void on_changed(CwWindow *self, CwChanges changes)
{
    gboolean playing = cw_page_get_match(cw_window_get_page(self)) != NULL;
    gboolean presenting = cw_document_get_options(self->document)->presenting;

    if (changes == CW_CHANGED_POINTER)
        return;
    g_object_set_data(G_OBJECT(self), CW_ANALYST_KEY,
                      cw_page_get_analyst(cw_window_get_page(self)));
    if (playing && !self->play) {
        self->play = g_object_new(CW_TYPE_PLAY_CARD, NULL);
        gtk_box_prepend(self->panel, GTK_WIDGET(self->play));
        cw_view_bind_all(GTK_WIDGET(self->play), self->document);
    }
    if (changes & CW_CHANGED_POSITION) {
        dismiss_toast(self);
        announce_play(self);
    }
    if (changes & (CW_CHANGED_POSITION | CW_CHANGED_TITLE | CW_CHANGED_PAGES))
        cw_window_update_title(self);
    if (changes & CW_CHANGED_OPTIONS)
        arrange(self);
    if (playing && !self->was_playing)
        gtk_adjustment_set_value(
            gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->side)), 0);
    self->was_playing = playing;
    gtk_widget_set_visible(self->tools, !playing && !presenting);
    gtk_widget_set_visible(self->row_buttons, !playing && !presenting);
    update_verdict(self);
    show_mode(self);
}

static void on_text_scaled(CwWindow *self)
{
    self->narrow_below = 0;
    arrange(self);
}

static void on_strip_changed(GtkAdjustment *adjustment, GtkWidget *scrollbar)
{
    gtk_widget_set_opacity(
        scrollbar,
        gtk_adjustment_get_upper(adjustment) > gtk_adjustment_get_page_size(adjustment) ? 1 : 0);
}

static gboolean adapt_to_size(gpointer data)
{
    CwWindow *self = data;

    self->adapting = 0;
    arrange(self);
    update_verdict(self);
    return G_SOURCE_REMOVE;
}

/* Long words and large text make a window narrow sooner. Otherwise its header bar would keep it
 * from ever shrinking that far. */
static gboolean is_narrow(CwWindow *self, int width)
{
    int needed = 0;

    gtk_widget_measure(self->header, GTK_ORIENTATION_HORIZONTAL, -1, &needed, NULL, NULL, NULL);
    self->narrow_below = MAX(self->narrow_below, needed + HEADER_SLACK);
    return width < MAX(self->narrow_below, NARROW_WINDOW);
}

static void cw_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    CwWindow *self = CW_WINDOW(widget);
    guint shape =
        (height < LOW_WINDOW ? CW_SHAPE_LOW : 0) | (is_narrow(self, width) ? CW_SHAPE_NARROW : 0);

    GTK_WIDGET_CLASS(cw_window_parent_class)->size_allocate(widget, width, height, baseline);
    /* Sizes may not change while they are being given out. */
    if (shape != self->shape && !self->adapting)
        self->adapting = g_idle_add(adapt_to_size, self);
    self->shape = shape;
}

static gboolean cw_window_close_request(GtkWindow *window)
{
    int width = 0;
    int height = 0;

    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(cw_settings(), "window-size", "(ii)", width, height);
    g_settings_set_boolean(cw_settings(), "window-maximized", gtk_window_is_maximized(window));
    cw_document_file_discard_draft(CW_WINDOW(window)->file);
    return GTK_WINDOW_CLASS(cw_window_parent_class)->close_request(window);
}

static void cw_window_dispose(GObject *object)
{
    CwWindow *self = CW_WINDOW(object);

    g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_pointer(&self->file, cw_document_file_free);
    g_clear_handle_id(&self->adapting, g_source_remove);
    g_clear_handle_id(&self->remote_timer, g_source_remove);
    g_clear_handle_id(&self->toast_timer, g_source_remove);
    cw_job_cancel(&self->copying);
    cw_job_cancel(&self->pasting);
    cw_job_cancel(&self->opening);
    cw_job_cancel(&self->printing);
    G_OBJECT_CLASS(cw_window_parent_class)->dispose(object);
}

static void cw_window_finalize(GObject *object)
{
    CwWindow *self = CW_WINDOW(object);

    g_object_unref(self->document);
    g_clear_object(&self->opened);
    G_OBJECT_CLASS(cw_window_parent_class)->finalize(object);
}

static void cw_window_class_init(CwWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    const GType used[] = {CW_TYPE_MATH_LABEL,   CW_TYPE_SCENE_VIEW,   CW_TYPE_LIST,
                          CW_TYPE_KEYPAD,       CW_TYPE_NOTATION_BAR, CW_TYPE_DRAWING_CANVAS,
                          CW_TYPE_ROW_CANVAS,   CW_TYPE_VALUE_CARD,   CW_TYPE_SUM_CARD,
                          CW_TYPE_STEPS_CARD,   CW_TYPE_MOVES_CARD,   CW_TYPE_REASON_CARD,
                          CW_TYPE_EXPLAIN_VIEW, CW_TYPE_PAGE_LIST};

    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    cw_name_controls_by_content();
    G_OBJECT_CLASS(klass)->dispose = cw_window_dispose;
    G_OBJECT_CLASS(klass)->finalize = cw_window_finalize;
    widget_class->size_allocate = cw_window_size_allocate;
    GTK_WINDOW_CLASS(klass)->close_request = cw_window_close_request;
    /* Unlike an accelerator, these let the entry have the keys first. */
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "win.copy", "s",
                                        "selection");
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_x, GDK_CONTROL_MASK, "win.cut", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "win.stop-presenting",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "win.paste",
                                        NULL);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwWindow, toast);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, toast_text);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, flap);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, header);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, open_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, sum_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, play_menu);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, notation);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, drawing);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, row);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, keypad);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, scrollbar);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, tools);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, mover_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, snap_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, row_buttons);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, row_header);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, row_separator);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, drawing_box);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, examples_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, blue_tool);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, red_tool);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, green_tool);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, mover_tool);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, folded_value);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, panel);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, drawing_across);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, drawing_up);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, new_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, export_button);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, zoom_buttons);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, verdict_box);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, verdict);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, remote);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, page_number);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, side);
    gtk_widget_class_bind_template_child(widget_class, CwWindow, explain);
}

static void draw_tool(CwSceneView *view, CwColour colour)
{
    CwScene *scene = cw_scene_new();

    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_SMALL_TRUNK, (CwPoint){0, 16}, (CwPoint){16, 0})
        ->colour = colour;
    cw_scene_view_set(view, scene);
}

/* Four arrows from one point. */
static void draw_mover(CwSceneView *view)
{
    CwScene *scene = cw_scene_new();
    CwPoint tip = {0, 10};

    for (guint i = 0; i < 4; i++, tip = (CwPoint){-tip.y, tip.x})
        for (int side = -1; side <= 1; side++)
            cw_scene_add(
                scene, CW_SHAPE_LINE, CW_STYLE_POINTER, tip,
                side ? (CwPoint){0.7 * tip.x + 0.3 * side * tip.y, 0.7 * tip.y + 0.3 * side * tip.x}
                     : (CwPoint){0, 0});
    cw_scene_view_set(view, scene);
}

static void restore_size(GtkWindow *window)
{
    int width = 0;
    int height = 0;
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen = {0, 0, G_MAXINT, G_MAXINT};

    g_settings_get(cw_settings(), "window-size", "(ii)", &width, &height);
    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    gtk_window_set_default_size(window, MAX(width, 0), MAX(height, 0));
    CW_WINDOW(window)->shape =
        is_narrow(CW_WINDOW(window), MIN(width, screen.width)) ? CW_SHAPE_NARROW : 0;
    if (g_settings_get_boolean(cw_settings(), "window-maximized"))
        gtk_window_maximize(window);
}

static void cw_window_init(CwWindow *self)
{
    self->document = cw_document_new();
    self->file = cw_document_file_new(self->document);
    gtk_widget_init_template(GTK_WIDGET(self));

    gpointer row_parts[] = {self->row_header, self->row_separator, self->scrollbar};

    restore_size(GTK_WINDOW(self));
    draw_tool(self->blue_tool, CW_BLUE);
    draw_tool(self->red_tool, CW_RED);
    draw_tool(self->green_tool, CW_GREEN);
    draw_mover(self->mover_tool);
    cw_menu_button_set_lazily(self->menu_button, "main");
    cw_menu_button_set_lazily(GTK_MENU_BUTTON(self->examples_button), "examples");
    cw_menu_button_set_lazily(self->sum_button, "ground");
    cw_menu_button_set_lazily(self->play_menu, "play");
    /* The arrow of a split button has a tooltip, but no name. */
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(gtk_widget_get_last_child(GTK_WIDGET(self->open_button))),
        GTK_ACCESSIBLE_PROPERTY_LABEL, _("Recent Files"), -1);
    cw_keys_widen_shortcuts(GTK_WINDOW(self));
    cw_text_scale_follow(G_CALLBACK(on_text_scaled), self);

    cw_row_canvas_set_keypad(self->row, self->keypad);
    cw_drawing_canvas_set_scrollbars(self->drawing, self->drawing_across, self->drawing_up);
    gtk_scrollbar_set_adjustment(self->scrollbar, cw_row_canvas_get_adjustment(self->row));
    for (gsize i = 0; i < G_N_ELEMENTS(row_parts); i++)
        g_object_bind_property(self->row, "visible", row_parts[i], "visible", G_BINDING_DEFAULT);
    g_signal_connect_object(cw_row_canvas_get_adjustment(self->row), "changed",
                            G_CALLBACK(on_strip_changed), self->scrollbar, 0);

    cw_view_bind_all(GTK_WIDGET(self), self->document);
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect_swapped(self->document, "notice", G_CALLBACK(cw_window_toast), self);
    g_signal_connect_object(self->flap, "notify::reveal-flap", G_CALLBACK(update_verdict), self,
                            G_CONNECT_SWAPPED);
    on_changed(self, CW_CHANGED_ALL);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->drawing));
}
