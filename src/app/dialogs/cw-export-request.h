/* What is to be exported, and the work of doing so, which is for another thread. */
#pragma once

#include "cw-sheet.h"

#include <gtk/gtk.h>

typedef struct {
    CwSheetPlan plan; /* CW_SHEET_FIGURES asks for a figure of each record, as its `export` says */
    GPtrArray *records;
    GFile *file; /* NULL for a preview, the clipboard or a printer */
} CwExportRequest;

/* The request has its own references and copies. */
CwExportRequest *cw_export_request_new(CwSheetPlan plan, GPtrArray *records, GFile *file);
void cw_export_request_free(gpointer self);

typedef struct {
    GdkTexture *texture; /* of the first figure, or of the first side of a sheet */
    char *status;        /* its size, and any note */
    gboolean has_note;
} CwPreview;

void cw_preview_free(gpointer self);

/* The two functions below are each the `run` of a CwJobKind. This one gives a CwPreview. */
gpointer cw_export_request_preview(gpointer self, CwStore *store, GError **error);

/* Gives the file once it is written or, without a file, a GdkContentProvider. Several figures go to
 * numbered files, and the folder of those is given, with any note as its data CW_EXPORT_NOTE. */
gpointer cw_export_request_write(gpointer self, CwStore *store, GError **error);
#define CW_EXPORT_NOTE "note"

/* The paper of sheets, which the settings share with the printer. Any but Letter counts as A4. */
CwPaper cw_export_get_paper(void);
void cw_export_set_paper(CwPaper paper);
