#include "cw-part-row.h"

#include "cw-math-label.h"

/* In pixels */
#define GAP 6

/* The most that the results take of the width. A longer one wraps. */
#define RESULT_SHARE 0.54

typedef enum { NAME, SUM, RESULT, N_CELLS } Cell;

struct _CwPartRow {
    GtkWidget parent_instance;
    GtkWidget *labels[N_CELLS];
    GtkWidget *cells[N_CELLS]; /* a bin around each, for a widget in a size group has no baseline */
    GtkSizeGroup *results;
    gboolean has_sum;
};

G_DEFINE_FINAL_TYPE(CwPartRow, cw_part_row, GTK_TYPE_WIDGET)

/* Where the cells go in a row of some width. */
typedef struct {
    GtkAllocation boxes[N_CELLS];
    int baselines[N_CELLS]; /* from the top of each box */
    int height;
} Plan;

static int natural_width(GtkWidget *widget)
{
    int width = 0;

    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    return width;
}

static void size_cell(const CwPartRow *self, Plan *plan, Cell cell, int x, int most)
{
    GtkAllocation *box = &plan->boxes[cell];
    int least = 0;

    gtk_widget_measure(self->cells[cell], GTK_ORIENTATION_HORIZONTAL, -1, &least, &box->width, NULL,
                       NULL);
    box->x = x;
    box->width = MAX(MIN(box->width, most), least);
    gtk_widget_measure(self->labels[cell], GTK_ORIENTATION_VERTICAL, box->width, NULL, &box->height,
                       NULL, &plan->baselines[cell]);
}

/* Adds a line with the cells from `first` to `last`, on one baseline. */
static void add_line(Plan *plan, Cell first, Cell last)
{
    int top = plan->height;
    int baseline = 0;

    for (Cell cell = first; cell <= last; cell++)
        baseline = MAX(baseline, plan->baselines[cell]);
    for (Cell cell = first; cell <= last; cell++) {
        plan->boxes[cell].y = top + baseline - plan->baselines[cell];
        plan->height = MAX(plan->height, plan->boxes[cell].y + plan->boxes[cell].height);
    }
}

static Plan lay_out(const CwPartRow *self, int width)
{
    Plan plan = {.height = 0};

    size_cell(self, &plan, NAME, 0, width);

    int start = plan.boxes[NAME].width + GAP;
    if (!self->has_sum) {
        size_cell(self, &plan, SUM, start, 0);
        size_cell(self, &plan, RESULT, start, width - start);
        add_line(&plan, NAME, RESULT);
        return plan;
    }
    size_cell(self, &plan, RESULT, 0, (int)(width * RESULT_SHARE));
    size_cell(self, &plan, SUM, start, width - start);
    plan.boxes[RESULT].x = width - plan.boxes[RESULT].width;

    int x = plan.boxes[RESULT].x - GAP - plan.boxes[SUM].width;
    plan.boxes[SUM].x = MAX(x, start);
    add_line(&plan, NAME, x >= start ? RESULT : SUM);
    if (x < start)
        add_line(&plan, RESULT, RESULT);
    return plan;
}

static GtkSizeRequestMode cw_part_row_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_part_row_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                int *minimum, int *natural, G_GNUC_UNUSED int *minimum_baseline,
                                G_GNUC_UNUSED int *natural_baseline)
{
    CwPartRow *self = CW_PART_ROW(widget);

    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                              ? natural_width(self->cells[NAME])
                              : lay_out(self, for_size < 0 ? G_MAXINT16 : for_size).height;
}

static void cw_part_row_size_allocate(GtkWidget *widget, int width, G_GNUC_UNUSED int height,
                                      G_GNUC_UNUSED int baseline)
{
    Plan plan = lay_out(CW_PART_ROW(widget), width);

    for (Cell cell = 0; cell < N_CELLS; cell++)
        gtk_widget_size_allocate(CW_PART_ROW(widget)->cells[cell], &plan.boxes[cell], -1);
}

/* A size group counts hidden widgets too, so a row belongs to the column only while it shows. */
static void cw_part_row_map(GtkWidget *widget)
{
    CwPartRow *self = CW_PART_ROW(widget);

    GTK_WIDGET_CLASS(cw_part_row_parent_class)->map(widget);
    gtk_size_group_add_widget(self->results, self->cells[RESULT]);
}

static void cw_part_row_unmap(GtkWidget *widget)
{
    CwPartRow *self = CW_PART_ROW(widget);

    gtk_size_group_remove_widget(self->results, self->cells[RESULT]);
    GTK_WIDGET_CLASS(cw_part_row_parent_class)->unmap(widget);
}

static void cw_part_row_dispose(GObject *object)
{
    for (Cell cell = 0; cell < N_CELLS; cell++)
        g_clear_pointer(&CW_PART_ROW(object)->cells[cell], gtk_widget_unparent);
    g_clear_object(&CW_PART_ROW(object)->results);
    G_OBJECT_CLASS(cw_part_row_parent_class)->dispose(object);
}

static void cw_part_row_class_init(CwPartRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_part_row_dispose;
    widget_class->get_request_mode = cw_part_row_get_request_mode;
    widget_class->measure = cw_part_row_measure;
    widget_class->size_allocate = cw_part_row_size_allocate;
    widget_class->map = cw_part_row_map;
    widget_class->unmap = cw_part_row_unmap;
}

static void cw_part_row_init(CwPartRow *self)
{
    for (Cell cell = 0; cell < N_CELLS; cell++) {
        self->labels[cell] = g_object_new(CW_TYPE_MATH_LABEL, NULL);
        self->cells[cell] = g_object_new(ADW_TYPE_BIN, "child", self->labels[cell], NULL);
        gtk_widget_set_parent(self->cells[cell], GTK_WIDGET(self));
    }
    gtk_widget_add_css_class(self->labels[NAME], "chip");
}

void cw_part_row_set(CwPartRow *self, GtkSizeGroup *results, const char *name, const char *sum,
                     const char *result)
{
    g_return_if_fail(CW_IS_PART_ROW(self) && name && result);

    g_set_object(&self->results, results);
    self->has_sum = sum != NULL;
    cw_math_label_printf(CW_MATH_LABEL(self->labels[NAME]), "$%s$", name);
    cw_math_label_printf(CW_MATH_LABEL(self->labels[SUM]), sum ? "$%s$" : "%s", sum ? sum : "");
    cw_math_label_printf(CW_MATH_LABEL(self->labels[RESULT]), "$= %s$", result);
}
