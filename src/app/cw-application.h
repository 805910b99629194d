/* The program: its windows, its command line, and the keys that work everywhere. */
#pragma once

#include <adwaita.h>

#define CW_TYPE_APPLICATION (cw_application_get_type())
G_DECLARE_FINAL_TYPE(CwApplication, cw_application, CW, APPLICATION, AdwApplication)

CwApplication *cw_application_new(void);
