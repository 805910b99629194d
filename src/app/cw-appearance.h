/* What the desktop's theme and language may change in the look of the program. */
#pragma once

/* Call it once, when GTK and libadwaita have started and before there is a window. */
void cw_appearance_start(void);
