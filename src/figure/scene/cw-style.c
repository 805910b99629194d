#include "cw-style.h"

const CwStyleInfo *cw_style_info(CwStyle style)
{
    static const CwStyleInfo STYLES[CW_N_STYLES] = {
        [CW_STYLE_BAND] = {.name = "part", .size = 34, .ink = CW_INK_FACE},
        [CW_STYLE_SMALL_BAND] = {.name = "small part", .size = 17, .ink = CW_INK_FACE},
        [CW_STYLE_LIT] = {.name = "lit part", .size = 34, .ink = CW_INK_LIT},
        [CW_STYLE_NAMED] = {.name = "named move", .size = 23, .ink = CW_INK_HALO, .least = 20},
        [CW_STYLE_HALO] = {.name = "halo", .size = 17, .ink = CW_INK_HALO, .least = 9},
        [CW_STYLE_SELECTION] = {.name = "selection", .size = 20, .ink = CW_INK_MARK, .least = 12},
        [CW_STYLE_BRANCH] = {.name = "branch", .size = 4, .ink = CW_INK_OWN, .least = 2},
        [CW_STYLE_TRUNK] = {.name = "trunk", .size = 7.5, .ink = CW_INK_OWN, .least = 4},
        [CW_STYLE_SMALL_BRANCH] = {.name = "small branch",
                                   .size = 2.6,
                                   .ink = CW_INK_OWN,
                                   .least = 1.2},
        [CW_STYLE_SMALL_TRUNK] = {.name = "small trunk",
                                  .size = 5,
                                  .ink = CW_INK_OWN,
                                  .least = 2.6},
        [CW_STYLE_DISTANT] = {.name = "distant", .size = 0, .ink = CW_INK_OWN, .least = 1.2},
        [CW_STYLE_DISTANT_TRUNK] = {.name = "distant trunk",
                                    .size = 0,
                                    .ink = CW_INK_OWN,
                                    .least = 4},
        [CW_STYLE_GHOST] = {.name = "ghost", .size = 4, .ink = CW_INK_OWN, .least = 2.5},
        [CW_STYLE_GROUND] = {.name = "ground", .size = 2.2, .ink = CW_INK_TEXT, .least = 1.6},
        [CW_STYLE_RULE] = {.name = "rule", .size = 1.2, .ink = CW_INK_MUTED, .least = 1},
        [CW_STYLE_CARET] = {.name = "caret", .size = 3, .ink = CW_INK_TEXT},
        [CW_STYLE_POINTER] = {.name = "pointer", .size = 2, .ink = CW_INK_TEXT, .least = 2},
        [CW_STYLE_VERTEX] = {.name = "vertex", .size = 5.5, .ink = CW_INK_TEXT, .least = 2.6},
        [CW_STYLE_SMALL_VERTEX] = {.name = "small vertex", .size = 3.2, .ink = CW_INK_TEXT},
        [CW_STYLE_ACTIVE_VERTEX] = {.name = "active vertex", .size = 8, .ink = CW_INK_OWN},
        [CW_STYLE_BLOCKED] = {.name = "blocked", .size = 2, .ink = CW_INK_OWN},
        [CW_STYLE_PLAYABLE] = {.name = "playable", .size = 2, .ink = CW_INK_OWN},
        [CW_STYLE_NUMBER] = {.name = "number", .size = CW_LEAST_TEXT, .ink = CW_INK_MUTED},
        [CW_STYLE_CAPTION] = {.name = "caption", .size = 12.5, .ink = CW_INK_MUTED},
        [CW_STYLE_BRANCH_VALUE] = {.name = "branch value", .size = 14, .ink = CW_INK_TEXT},
        [CW_STYLE_PART_LABEL] = {.name = "part label", .size = 14, .ink = CW_INK_TEXT},
        [CW_STYLE_PROSE] = {.name = "prose", .size = 14, .ink = CW_INK_TEXT},
        [CW_STYLE_NOTE] = {.name = "note", .size = 16, .ink = CW_INK_TEXT},
        [CW_STYLE_LABEL] = {.name = "formula", .size = 16, .ink = CW_INK_TEXT},
        [CW_STYLE_LIT_LABEL] = {.name = "lit formula", .size = 16, .ink = CW_INK_TEXT},
        [CW_STYLE_VALUE] = {.name = "value", .size = 20, .ink = CW_INK_TEXT},
        [CW_STYLE_TITLE] = {.name = "caption of picture", .size = 15, .ink = CW_INK_TEXT},
        [CW_STYLE_SPOT] = {.name = "spot", .size = 16, .ink = CW_INK_OWN},
        [CW_STYLE_FILLED_SPOT] = {.name = "filled spot", .size = 16, .ink = CW_INK_PAPER},
    };

    return &STYLES[style];
}

CwInk cw_theme_ink(const CwTheme *self, CwStyle style, CwColour colour)
{
    CwInk ink = cw_style_info(style)->ink;

    /* With patterns, no domino is filled with its colour. */
    return ink == CW_INK_OWN || (style == CW_STYLE_FILLED_SPOT && self->patterns) ? (CwInk)colour
                                                                                  : ink;
}

guint32 cw_theme_rgb(const CwTheme *self, CwInk ink)
{
    /* Light, dark and print */
    static const guint32 INKS[CW_N_INKS][3] = {
        [CW_INK_BLUE] = {0x1C71D8, 0x62A0EA, 0x000000},
        [CW_INK_RED] = {0xE01B24, 0xF66151, 0x000000},
        [CW_INK_GREEN] = {0x1F9D63, 0x3FCF85, 0x000000},
        [CW_INK_PAPER] = {0xFFFFFF, 0x1E1E1E, 0xFFFFFF},
        [CW_INK_TEXT] = {0x2E3436, 0xEEEEEC, 0x000000},
        [CW_INK_MUTED] = {0x6F7276, 0xA9ACB0, 0x404040},
        [CW_INK_FAINT] = {0xC0C2C5, 0x5A5C60, 0xDADADA},
        [CW_INK_LIT] = {0xFCEBBB, 0x54451C, 0xD4D4D4},
        [CW_INK_HALO] = {0xF6C445, 0xB08A1E, 0xB0B0B0},
        [CW_INK_FACE] = {0xE2E3E6, 0x3E4044, 0xDADADA},
        [CW_INK_MARK] = {0xC64600, 0xFFA348, 0x000000},
        [CW_INK_TINT] = {0xE7E0F8, 0x372F50, 0xF2F2F2},
        {0xFBEBCC, 0x46391F, 0xDEDEDE},
        {0xD5ECEC, 0x1F3F41, 0xF2F2F2},
        {0xF6DFEA, 0x4A2A3B, 0xDEDEDE},
        [CW_INK_LIT_TINT] = {0xCDBEF2, 0x51447C, 0xC8C8C8},
        {0xF5D28C, 0x6B5524, 0xC8C8C8},
        {0xA3D8D8, 0x276064, 0xC8C8C8},
        {0xEDB9D2, 0x713A57, 0xC8C8C8},
        [CW_INK_TINT_TEXT] = {0x55308A, 0xDCD0FA, 0x000000},
        {0x714A00, 0xF8DDA6, 0x000000},
        {0x0C585C, 0xB4EAEA, 0x000000},
        {0x86234F, 0xF9CBE0, 0x000000},
    };

    if (self->high_contrast && (ink == CW_INK_MUTED || ink == CW_INK_FAINT))
        ink--;
    return INKS[ink][self->monochrome ? 2 : self->dark != FALSE];
}
