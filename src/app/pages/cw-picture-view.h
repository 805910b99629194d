/* The picture of a record, which is found on another thread once the widget is in sight. In place
 * of one that cannot be drawn, it says why. */
#pragma once

#include "cw-content-view.h"
#include "cw-record.h"

#define CW_TYPE_PICTURE_VIEW (cw_picture_view_get_type())
G_DECLARE_FINAL_TYPE(CwPictureView, cw_picture_view, CW, PICTURE_VIEW, GtkBox)

/* As for cw_page_add_picture(). With a NULL record the widget is hidden. */
void cw_picture_view_set(CwPictureView *self, const CwRecord *record, CwShows forms,
                         gboolean has_values);

/* As for CwContentView. With a `usual` under 1 it is a thumbnail, whose fault is only a sign. */
void cw_picture_view_set_magnification(CwPictureView *self, double usual, double most);
