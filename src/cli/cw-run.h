/* One run of clockwise-cli: cw-run-input.c finds what is to be answered, and cw-run.c prints each
 * answer or error. */
#pragma once

#include "cw-command.h"
#include "cw-record.h"

typedef struct {
    char **words; /* the arguments */
    const CwCommand *command;
    gboolean json, version, keeps_going;
    char *file;
    double budget;
    CwReadOptions read_options;
    GPtrArray *notes; /* waiting to be printed */
    CwExit status;
} CwRun;

/* What one answer is about: the first of these five fields that is set. */
typedef struct {
    const GError *failure; /* why it could not be read */
    const char *expression;
    char **operands;
    const CwRecord *record;
    const GPtrArray *records; /* for a command that takes them all; with `record`, that alone */
    const char *text;         /* as it was written, for --keep-going */
    const char *title;
    guint number; /* the line in the file, or 0 */
} CwInput;

/* Runs the command for one answer, and prints it. */
void cw_run_answer(CwRun *self, CwInput input);
/* Prints notes, and empties their array. */
void cw_run_say_notes(const CwRun *self, GPtrArray *notes);
/* Prints an error, and sets the exit status. */
void cw_run_report(CwRun *self, const GError *error);

/* Answers for the operands or the file. */
gboolean cw_run_answer_all(CwRun *self, char **operands, GError **error);
