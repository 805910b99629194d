/* GTK learns what a key means from the tables in the DLL of a keyboard layout. Windows has such
 * DLLs and Wine has none, so the test adds this one, with the letters and digits of QWERTY. */
#include <windows.h>

enum { SHIFT = 1, CONTROL = 2, ALT = 4, CAPS_LOCK = 1 };

typedef struct {
    BYTE code;
    BYTE attributes;
    WCHAR plain;
    WCHAR shifted;
} Key;

typedef struct {
    const Key *keys;
    BYTE levels;
    BYTE key_size;
} Table;

static const BYTE BITS[][2] = {{VK_SHIFT, SHIFT}, {VK_CONTROL, CONTROL}, {VK_MENU, ALT}, {0}};

static const struct {
    const void *bits;
    WORD most_bits;
    BYTE level_of_bits[2];
} MODIFIERS = {BITS, SHIFT, {0, 1}};

static Key keys[26 + 10 + 2] = {{VK_SPACE, 0, ' ', ' '}};
static const Table TABLES[] = {{keys, 2, sizeof(Key)}, {0}};

/* The rest of a layout, such as its dead keys, is empty. */
static const void *layout[16] = {&MODIFIERS, TABLES};

__declspec(dllexport) const void *KbdLayerDescriptor(void);

const void *KbdLayerDescriptor(void)
{
    for (BYTE i = 0; i < 26; i++)
        keys[1 + i] = (Key){'A' + i, CAPS_LOCK, 'a' + i, 'A' + i};
    for (BYTE i = 0; i < 10; i++)
        keys[27 + i] = (Key){'0' + i, 0, '0' + i, L")!@#$%^&*("[i]};
    return layout;
}
