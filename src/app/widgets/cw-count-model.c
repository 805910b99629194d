#include "cw-count-model.h"

struct _CwCountModel {
    GObject parent_instance;
    guint count;
};

static GType get_item_type(G_GNUC_UNUSED GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
    return CW_COUNT_MODEL(model)->count;
}

static gpointer get_item(GListModel *model, guint index)
{
    return index < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void init_model(GListModelInterface *model)
{
    model->get_item_type = get_item_type;
    model->get_n_items = get_n_items;
    model->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(CwCountModel, cw_count_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_model))

static void cw_count_model_class_init(G_GNUC_UNUSED CwCountModelClass *klass)
{
}

static void cw_count_model_init(G_GNUC_UNUSED CwCountModel *self)
{
}

void cw_count_model_set(CwCountModel *self, guint count)
{
    g_return_if_fail(CW_IS_COUNT_MODEL(self));

    guint old = self->count;
    guint kept = MIN(old, count);

    self->count = count;
    if (count != old)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, old - kept, count - kept);
}
