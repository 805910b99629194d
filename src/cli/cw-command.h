/* One command of clockwise-cli, and what all of them share. */
#pragma once

#include "cw-file.h"
#include "cw-names.h"
#include "cw-scanner.h"
#include <json-glib/json-glib.h>

typedef enum { CW_EXIT_DONE, CW_EXIT_FAILED, CW_EXIT_USAGE } CwExit;

/* One answer in the making. A command fills in both forms, and one of them is printed. */
typedef struct {
    CwStore *store;
    GString *text;
    JsonBuilder *json; /* inside its object; NULL without --json */
    const char *title;
    const char *source;    /* the name of the file that was read, or NULL */
    CwReadOptions options; /* with the rules that the options ask for */
    GPtrArray *notes;      /* for standard error, on how doubtful input was read */
} CwReply;

typedef struct {
    const char *name, *operands, *summary;
    const GOptionEntry *options; /* NULL, or ended by an empty entry */

    /* Checks the options. Its errors, like any G_OPTION_ERROR, are bad usage. May be NULL. */
    gboolean (*prepare)(GError **error);

    /* One of these: an answer for each position, for each line, or for all the operands. */
    gboolean (*answer_position)(CwReply *reply, CwPosition *position, GError **error);
    gboolean (*answer_line)(CwReply *reply, CwScanner *line, GError **error);
    gboolean (*answer_operands)(CwReply *reply, char **operands, GError **error);
    gboolean one_position; /* a file may not hold more */
    gboolean no_positions; /* it reads none */

    /* Why it has no use for --rules, and for --misere, not yet translated; NULL if it has. */
    const char *no_rules, *no_misere;
} CwCommand;

extern const CwCommand cw_value_command, cw_outcome_command, cw_tree_command, cw_normalize_command,
    cw_decompose_command, cw_explain_command, cw_calc_command, cw_moves_command, cw_compare_command,
    cw_hetyei_command, cw_census_command, cw_export_command;

/* Reasons that several commands have */
#define CW_ONLY_WRITES N_("It writes a position another way, however that is played")
#define CW_ONLY_CLOCKWISE N_("Dominoes and the decomposition belong to Clockwise Hackenbush")
#define CW_ONLY_NORMAL                                                                             \
    N_("Values belong to normal play: under misère play there are only outcomes and winning "     \
       "moves")

/* Sets a usage error, and returns FALSE. */
gboolean cw_fail_usage(GError **error, const char *message);

/* Members of the JSON object; they do nothing without --json. A NULL string is null. */
void cw_reply_string(CwReply *self, const char *key, const char *value);
void cw_reply_count(CwReply *self, const char *key, guint64 value);
void cw_reply_boolean(CwReply *self, const char *key, gboolean value);

/* Opens or closes an array that is a member, or an object that is an element. */
void cw_reply_begin_array(CwReply *self, const char *key);
void cw_reply_end_array(CwReply *self);
void cw_reply_begin_object(CwReply *self);
void cw_reply_end_object(CwReply *self);

/* The answer as one line of text, and as the member `key`. Takes `answer`; FALSE if that is NULL.
 */
gboolean cw_reply_take(CwReply *self, const char *key, char *answer);

/* The limit on a written value, which is lower in JSON. */
guint cw_reply_megabytes(const CwReply *self);

/* Set by --cgsuite, in the commands that have it; and the syntax that it chooses. */
extern gboolean cw_wants_cgsuite;
CwSyntax cw_reply_syntax(void);

/* A value in that syntax; NULL on error, or if `value` is NULL. */
char *cw_reply_write_value(const CwReply *self, CwGame *value, GError **error);

/* The index of a word among the choices of an option, or −1 with a usage error. */
int cw_choose(const char *option, const char *word, const char *const *choices, GError **error);

/* Results do not depend on the locale, so words in them stay English while one of these lives. */
typedef struct CwEnglish CwEnglish;
CwEnglish *cw_english_begin(void);
void cw_english_end(CwEnglish *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwEnglish, cw_english_end)
