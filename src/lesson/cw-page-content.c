#include "cw-page-content.h"

gboolean cw_page_has_answer(const CwRecord *record)
{
    return record->body->ask || record->body->after ||
           (record->kind == CW_RECORD_POSITION && !record->body->prose);
}
