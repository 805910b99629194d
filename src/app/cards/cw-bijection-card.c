#include "cw-cards.h"

#include "cw-accessible.h"
#include "cw-bijection.h"
#include "cw-math-label.h"
#include <glib/gi18n.h>

/* Of the table: its lines, and the dominoes that one line lists. */
#define MAX_STEPS 30U
#define MAX_LISTED 12U

struct _CwBijectionCard {
    CwView parent_instance;
    GtkWidget *domino;
    GtkLabel *heading, *table_end;
    GtkBox *facts, *reason;
    GtkExpander *by_table;
    CwMathLabel *table_rule;
    GtkGrid *table;
    CwTree *tabled; /* the row that the table is of, or NULL */
};

G_DEFINE_FINAL_TYPE(CwBijectionCard, cw_bijection_card, CW_TYPE_VIEW)

static void show_domino(CwBijectionCard *self, const CwTree *row, guint domino)
{
    g_autofree char *heading = g_strdup_printf(_("Domino %u"), row->number[domino]);
    g_autoptr(GPtrArray) facts = cw_bijection_describe(row, domino);
    g_autoptr(GString) spoken = g_string_new(heading);
    gboolean is_low = cw_view_state(CW_VIEW(self))->low;

    g_string_append_c(spoken, '.');
    for (guint i = 0; i < facts->len; i++)
        g_string_append_printf(spoken, " %s", (const char *)facts->pdata[i]);
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) &&
        !g_str_equal(heading, gtk_label_get_text(self->heading)))
        cw_announce(GTK_WIDGET(self), spoken->str);
    gtk_label_set_text(self->heading, heading);
    /* In a low window, one paragraph leaves the picture in sight. */
    gtk_widget_set_visible(GTK_WIDGET(self->heading), !is_low);
    if (is_low) {
        g_ptr_array_set_size(facts, 0);
        g_ptr_array_add(facts, g_strdup(spoken->str));
    }
    cw_math_label_fill(self->facts, facts);
}

static void add_cell(CwBijectionCard *self, int column, guint line, const char *text)
{
    CwMathLabel *label =
        g_object_new(CW_TYPE_MATH_LABEL, "hexpand", column > 0, "valign", GTK_ALIGN_START, NULL);

    cw_math_label_set(label, text);
    gtk_grid_attach(self->table, GTK_WIDGET(label), column, (int)line, 1, 1);
}

/* The set Eₛ, as a new formula. */
static char *write_set(const CwTree *row, const guint32 *strings, guint s)
{
    GString *text = g_string_new(NULL);
    guint count = 0;

    g_string_printf(text, "$E_{%u} = \\{", s);
    for (guint k = 1; k <= row->length; k++)
        if (strings[k] == s && ++count <= MAX_LISTED)
            g_string_append_printf(text, "%s%u", count > 1 ? ", " : "", row->number[k]);
    g_string_append(text, count > MAX_LISTED ? ", \\ldots\\}$" : "\\}$");
    return g_string_free(text, FALSE);
}

static void show_table(CwBijectionCard *self, CwTree *row)
{
    g_autofree guint32 *strings = cw_tree_strings(row);
    g_autofree char *end =
        g_strdup_printf(_("These are the first %u of %u steps."), MAX_STEPS, strings[0]);

    g_clear_pointer(&self->tabled, cw_tree_unref);
    self->tabled = cw_tree_ref(row);
    while (gtk_widget_get_first_child(GTK_WIDGET(self->table)))
        gtk_grid_remove(self->table, gtk_widget_get_first_child(GTK_WIDGET(self->table)));
    for (guint s = 1; s <= MIN(strings[0], MAX_STEPS); s++) {
        g_autofree char *step = g_strdup_printf("$(s, p) = (%u, %u)$", s, 2 * s - 1);
        g_autofree char *set = write_set(row, strings, s);

        add_cell(self, 0, s, step);
        add_cell(self, 1, s, set);
    }
    cw_label_show(self->table_end, strings[0] > MAX_STEPS ? end : NULL);
}

static void cw_bijection_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwBijectionCard *self = CW_BIJECTION_CARD(view);

    if (!cw_view_state(view)->explains_bijection)
        return;

    CwTree *row = cw_position_row(cw_view_position(view), cw_view_marks(view)->selected.component);
    guint domino = cw_view_state_get_domino(cw_view_state(view));
    g_autoptr(GPtrArray) reason = cw_bijection_reason();

    gtk_widget_set_visible(self->domino, domino > 0);
    if (domino > 0)
        show_domino(self, row, domino);
    else
        gtk_label_set_text(self->heading, "");
    if (domino == 0 && row->length > 0)
        g_ptr_array_add(reason, _("Press Next to follow the dominoes one at a time."));
    cw_math_label_fill(self->reason, reason);
    cw_math_label_set(
        self->table_rule,
        _("This is the table of Carvalho, Huggan, Nowakowski and dos Santos (arXiv:2011.11518). "
          "Step $s$ takes the rightmost run of dominoes that are not yet replaced. The set $E_{s}$ "
          "has those that could be taken if that run stood alone. Its blue, red and green "
          "dominoes become $(p, p+1)$, $(p+1, p)$ and $(p, p)$."));
    gtk_widget_set_visible(GTK_WIDGET(self->by_table), row->length > 0);
    if (gtk_expander_get_expanded(self->by_table) && row != self->tabled)
        show_table(self, row);
}

static void cw_bijection_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_BIJECTION_CARD(object)->tabled, cw_tree_unref);
    G_OBJECT_CLASS(cw_bijection_card_parent_class)->finalize(object);
}

static void cw_bijection_card_class_init(CwBijectionCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_type_ensure(CW_TYPE_MATH_LABEL);
    G_OBJECT_CLASS(klass)->finalize = cw_bijection_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_bijection_card_update;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("bijection-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, domino);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, heading);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, facts);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, reason);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, by_table);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, table_rule);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, table);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionCard, table_end);
}

static void cw_bijection_card_init(CwBijectionCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "explains-bijection", self, "visible", 0);
    g_signal_connect_swapped(self->by_table, "notify::expanded", G_CALLBACK(cw_view_refresh), self);
}
