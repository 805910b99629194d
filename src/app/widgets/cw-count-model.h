/* A list model that is nothing but its length: the view knows what stands at each index. */
#pragma once

#include <gio/gio.h>

#define CW_TYPE_COUNT_MODEL (cw_count_model_get_type())
G_DECLARE_FINAL_TYPE(CwCountModel, cw_count_model, CW, COUNT_MODEL, GObject)

void cw_count_model_set(CwCountModel *self, guint count);
