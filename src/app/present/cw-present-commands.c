#include "cw-present-commands.h"

#include "cw-explain-view.h"
#include "cw-keys.h"
#include "cw-page-view.h"
#include "cw-panel.h"
#include "cw-presenter.h"
#include "cw-stages.h"
#include "cw-window-private.h"

static gboolean is_enter(guint key)
{
    return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
}

/* An action has no key. */
static gboolean is_always_taken(guint key)
{
    return key == 0 || cw_key_is_presenters(key);
}

gboolean cw_present_takes(const CwCall *call)
{
    const CwViewState *state = call->state;
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(call->widget));
    CwGridPoint way = cw_call_way(call);

    if (!state->presenting || state->blank || state->typed_page || is_always_taken(call->key))
        return state->presenting;
    if (state->editable || (state->in_play && (way.x || way.y || is_enter(call->key))))
        return FALSE;
    return !focus || !(GTK_IS_EDITABLE(focus) || (GTK_IS_BUTTON(focus) && is_enter(call->key)) ||
                       (state->shows_panel && gtk_widget_get_ancestor(focus, CW_TYPE_PANEL)));
}

static guint last_stage(CwViewState *state)
{
    return cw_stages_count(cw_page_get_record(state->page)) - 1;
}

static void return_to_page(CwViewState *state)
{
    g_object_set(state, "mode", CW_MODE_DRAW, "what-if", FALSE, NULL);
}

static void turn_to(CwViewState *state, guint index, guint stage)
{
    if (index >= cw_document_count(state->document))
        return;
    return_to_page(state);
    cw_document_go_to(state->document, index);
    cw_view_state_set_stage(state, stage);
}

/* The page before is as the class last saw it, so that going back reveals nothing new. */
static void turn_back(const CwCall *call)
{
    CwDocument *document = call->state->document;
    guint index = cw_document_get_index(document);
    CwPresenter *presenter = CW_PRESENTER(
        gtk_widget_get_ancestor(CW_WINDOW(call->widget)->page_view, CW_TYPE_PRESENTER));

    if (index > 0)
        turn_to(call->state, index - 1,
                cw_presenter_recall_stage(presenter, cw_document_page_at(document, index - 1)));
}

/* The last step of an explanation is what reveals the value. */
static gboolean step_through_explanation(CwViewState *state)
{
    gboolean can_walk = cw_view_state_can_walk(state, 1);
    gboolean is_hidden = state->explains_value && state->hide_values;

    if (can_walk)
        cw_view_state_walk(state, 1);
    if (is_hidden && !cw_view_state_can_walk(state, 1))
        g_object_set(state, "hide-values", FALSE, NULL);
    return can_walk || is_hidden;
}

static void go_on(const CwCall *call)
{
    CwViewState *state = call->state;
    gboolean is_aside = cw_view_state_is_aside(state);

    if (state->explaining &&
        (cw_explain_view_read_on(CW_EXPLAIN_VIEW(CW_WINDOW(call->widget)->explain)) ||
         step_through_explanation(state)))
        return;
    if (is_aside && !state->explaining && state->hide_values)
        g_object_set(state, "hide-values", FALSE, NULL);
    else if (state->stage >= last_stage(state))
        turn_to(state, cw_document_get_index(state->document) + 1, 0);
    else if (is_aside)
        return_to_page(state);
    else
        cw_view_state_set_stage(state, state->stage + 1);
}

static void go_back(const CwCall *call)
{
    CwViewState *state = call->state;

    if (cw_view_state_can_walk(state, -1))
        cw_view_state_walk(state, -1);
    else if (state->in_play && cw_page_can_travel(state->page, -1))
        cw_page_travel(state->page, -1);
    else if (state->mode != CW_MODE_DRAW)
        g_object_set(state, "mode", CW_MODE_DRAW, NULL);
    else if (state->what_if && !state->hide_values)
        g_object_set(state, "hide-values", TRUE, NULL);
    else if (state->what_if)
        return_to_page(state);
    else if (state->stage > 0)
        cw_view_state_set_stage(state, MIN(state->stage - 1, last_stage(state)));
    else
        turn_back(call);
}

/* Prose that is too long for the screen is gone through before the first stage is left. */
static gboolean scroll_prose(const CwCall *call)
{
    const CwViewState *state = call->state;

    return state->stage == 0 && !cw_view_state_is_aside(state) &&
           cw_page_view_scroll(CW_PAGE_VIEW(CW_WINDOW(call->widget)->page_view),
                               call->command->number);
}

void cw_present_advance(const CwCall *call)
{
    CwViewState *state = call->state;
    guint typed = state->typed_page;

    cw_view_state_set_typed_page(state, call->key == GDK_KEY_BackSpace ? typed / 10 : 0);
    if (typed && is_enter(call->key))
        turn_to(state, typed - 1, 0);
    else if (!typed && !state->blank && !scroll_prose(call))
        (call->command->number > 0 ? go_on : go_back)(call);
    g_object_set(state, "blank", FALSE, NULL);
}

void cw_present_go_to_end(const CwCall *call)
{
    turn_to(call->state,
            call->key == GDK_KEY_Home ? 0 : cw_document_count(call->state->document) - 1, 0);
    g_object_set(call->state, "blank", FALSE, NULL);
}

/* A number that is past the last page already takes no more digits. */
void cw_present_type_digit(const CwCall *call)
{
    guint typed = call->state->typed_page;
    guint digit = (guint)g_unichar_digit_value(gdk_keyval_to_unicode(call->key));

    if (typed <= cw_document_count(call->state->document))
        cw_view_state_set_typed_page(call->state, typed * 10 + digit);
}

void cw_present_leave(const CwCall *call)
{
    CwViewState *state = call->state;

    if (state->typed_page)
        cw_view_state_set_typed_page(state, 0);
    else if (state->blank)
        g_object_set(state, "blank", FALSE, NULL);
    else if (state->mode != CW_MODE_DRAW)
        g_object_set(state, "mode", CW_MODE_DRAW, NULL);
    else
        g_object_set(state, state->what_if ? "what-if" : "presenting", FALSE, NULL);
}

void cw_present_play(const CwCall *call)
{
    CwPage *page = call->state->page;
    const CwAttempt *attempt = cw_page_get_attempt(page);
    CwPlayer first = attempt ? attempt->question->player : CW_LEFT;

    if (!cw_page_is_on_trial(page) && cw_page_get_record(page)->kind == CW_RECORD_EQUATION)
        cw_page_play_equation(page);
    else if (cw_page_check_position(page))
        cw_page_start_play(page, cw_page_get_drawing(page), first,
                           call->command->number < 0 ? -1 : (int)cw_opponent(first));
    gtk_widget_activate_action(call->widget, "win.focus-tree", NULL);
}

void cw_present_cut(CwCanvas *canvas, CwPlace edge)
{
    CwPage *page = cw_view_page(CW_VIEW(canvas));
    CwPosition *position = cw_page_get_drawing(page);
    const CwAttempt *attempt = cw_page_get_attempt(page);
    CwPlayer mover = cw_position_cutters(position, edge) == CW_RED ? CW_RIGHT : CW_LEFT;
    CwColour players = CW_GREEN;

    if (attempt && cw_attempt_response_kind(attempt) == CW_BY_CUTTING) {
        mover = attempt->question->player;
        players = 1U << mover;
    }
    if (!cw_canvas_check_cut(canvas, edge, players))
        return;
    cw_page_start_play(page, position, mover, (int)cw_opponent(mover));
    cw_page_play(page, edge);
    gtk_widget_activate_action(GTK_WIDGET(canvas), "win.focus-tree", NULL);
}
