/* One run of clockwise-cli: cw-run-input.c and cw-run-file.c find what is to be answered, and
 * cw-run.c prints each answer or error. */
#pragma once

#include "cw-record.h"
#include "cw-subcommand.h"

typedef struct {
    char **words; /* the arguments */
    const CwSubcommand *subcommand;
    gboolean json, version, keeps_going;
    char *file;
    double budget;
    CwReadOptions read_options;
    guint format_version; /* that the file is read as, or 0 */
    const char *heading;  /* of the file, or NULL */
    GPtrArray *notes;     /* waiting to be printed */
    GPtrArray *said;      /* the notes of earlier answers whose kinds are not to be repeated */
    CwExit status;
} CwRun;

/* What one answer is about: the first of these five fields that is set. */
typedef struct {
    const GError *failure; /* why it could not be read */
    const char *expression;
    char **operands;
    const CwRecord *record;
    const GPtrArray *records; /* for a subcommand that takes them all; with `record`, that alone */
    const char *text;         /* as it was written, for --keep-going */
    const char *title;
    guint number; /* the line in the file, or 0 */
} CwInput;

/* Runs the subcommand for one answer, and prints it. */
void cw_run_answer(CwRun *self, CwInput input);
/* Prints notes, and empties their array. What holds for a whole family or file is said once. */
void cw_run_say_notes(CwRun *self, GPtrArray *notes);
/* Prints an error, and sets the exit status. */
void cw_run_report(CwRun *self, const GError *error);

/* Whether the subcommand takes every line as an expression, and never as a position. */
static inline gboolean cw_run_takes_only_expressions(const CwRun *self)
{
    return !self->subcommand->answer_position && !self->subcommand->answer_records;
}

/* Answers one line that has no comment, whether or not it can be read. `title` is as in
 * the file, and may be NULL. */
void cw_run_answer_line(CwRun *self, const char *line, const char *title, guint number);
/* Whether the subcommand has an answer, or an error, for a record. It passes over any other. */
gboolean cw_run_takes(const CwRun *self, const CwRecord *record);
/* Answers each record, or all at once if the subcommand takes them so. */
void cw_run_answer_records(CwRun *self, const GPtrArray *records, gboolean names_lines);
gboolean cw_run_answer_file(CwRun *self, GError **error);
/* Answers for the operands or the file. */
gboolean cw_run_answer_all(CwRun *self, char **operands, GError **error);
