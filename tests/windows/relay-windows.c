/* Runs the rest of its command line, and ends with the status of that. Wine sometimes gives Linux
 * the status 0 for a program that ends while it has other threads, and this one has none. */
#include <wchar.h>
#include <windows.h>

#define NOT_STARTED 127

int main(void)
{
    wchar_t *line = GetCommandLineW();
    /* Wine puts the name of the program in quotes. */
    wchar_t *end_of_name = wcsstr(line, L"\" ");
    STARTUPINFOW start = {.cb = sizeof start};
    PROCESS_INFORMATION process;
    DWORD status = NOT_STARTED;

    if (end_of_name &&
        CreateProcessW(NULL, end_of_name + 2, NULL, NULL, TRUE, 0, NULL, NULL, &start, &process)) {
        WaitForSingleObject(process.hProcess, INFINITE);
        GetExitCodeProcess(process.hProcess, &status);
    }
    return (int)status;
}
