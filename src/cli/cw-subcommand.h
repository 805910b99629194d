/* One subcommand of clockwise-cli, and what all of them share. */
#pragma once

#include "cw-cases.h"
#include "cw-file.h"
#include "cw-names.h"
#include "cw-scanner.h"
#include <json-glib/json-glib.h>

typedef enum { CW_EXIT_DONE, CW_EXIT_FAILED, CW_EXIT_USAGE } CwExit;

/* One answer in the making. A subcommand fills in both the text and the JSON; one is printed. */
typedef struct {
    CwStore *store;
    GString *text;
    JsonBuilder *json;           /* inside its object; NULL without --json */
    const char *title, *heading; /* as cw-title.h spells them; each may be NULL */
    const GPtrArray *records;    /* all that were read together; or NULL */
    const char *source;          /* the name of the file that was read, or NULL */
    CwReadOptions options;       /* from --rules, --misere, --as and --ground */
    GPtrArray *notes;            /* for standard error, on how doubtful input was read */
    gboolean has_gaps; /* a note tells of them, and the exit status is that of a failure */
} CwReply;

typedef struct {
    const char *name, *operands, *summary;
    const GOptionEntry *options; /* NULL, or ended by an empty entry */

    /* Checks the options; may be NULL. Its errors, like any G_OPTION_ERROR, are bad usage. */
    gboolean (*prepare)(GError **error);

    /* A subcommand answers for each position, once for an array of all records, or once for all its
     * operands. With one of the first two it may also answer for each line that holds more than a
     * position; with none of the three, it takes every line as an expression. */
    gboolean (*answer_position)(CwReply *reply, CwPosition *position, GError **error);
    gboolean (*answer_records)(CwReply *reply, const GPtrArray *records, GError **error);
    gboolean (*answer_operands)(CwReply *reply, char **operands, GError **error);
    gboolean (*answer_expression)(CwReply *reply, CwExpression *expression, GError **error);
    guint operand_count; /* if not 0, a family in one of so many operands gives an answer for each
                            member */
    gboolean takes_claims;
    gboolean prefers_positions; /* it gets an expression only for a line that is no position, and
                                   passes over the pages that are equations */
    gboolean no_positions;      /* the subcommand reads no position */

    /* Why the subcommand has no use for --rules, and why none for --misere, as untranslated
     * messages. Each is NULL if the subcommand takes that option. */
    const char *no_rules, *no_misere;
} CwSubcommand;

extern const CwSubcommand cw_value_subcommand, cw_outcome_subcommand, cw_tree_subcommand,
    cw_normalize_subcommand, cw_decompose_subcommand, cw_explain_subcommand, cw_calc_subcommand,
    cw_moves_subcommand, cw_compare_subcommand, cw_hetyei_subcommand, cw_census_subcommand,
    cw_export_subcommand, cw_table_subcommand;

/* Values of `no_rules` and `no_misere` that several subcommands share. */
#define CW_ONLY_WRITES N_("It writes a position another way, however that is played")
#define CW_ONLY_CLOCKWISE N_("Dominoes and the decomposition belong to Clockwise Hackenbush")
#define CW_ONLY_NORMAL                                                                             \
    N_("Values belong to normal play: under misère play there are only outcomes and winning "     \
       "moves")

/* Sets a usage error, and returns FALSE. */
gboolean cw_fail_usage(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* These functions add a member to the JSON object, or with a NULL key an element to the open
 * array. They do nothing without --json. A NULL string is written as null. */
void cw_reply_string(CwReply *self, const char *key, const char *value);
void cw_reply_count(CwReply *self, const char *key, guint64 value);
void cw_reply_boolean(CwReply *self, const char *key, gboolean value);

/* Opens or closes an array or an object. */
void cw_reply_begin_array(CwReply *self, const char *key);
void cw_reply_end_array(CwReply *self);
void cw_reply_begin_object(CwReply *self, const char *key);
void cw_reply_end_object(CwReply *self);

/* Adds `answer` to the text as a line and to the JSON as the member `key`, and frees it. Returns
 * FALSE if `answer` is NULL. */
gboolean cw_reply_take(CwReply *self, const char *key, char *answer);

/* The limit on a written value, which is lower in JSON. */
guint cw_reply_megabytes(const CwReply *self);

/* Set by --cgsuite, in the subcommands that have that option. */
extern gboolean cw_wants_cgsuite;
#define CW_CGSUITE_OPTION                                                                          \
    {                                                                                              \
        "cgsuite", 0, 0, G_OPTION_ARG_NONE, &cw_wants_cgsuite, N_("Write input for CGSuite"), NULL \
    }

/* Set by --latex, in the subcommands that have that option. */
extern gboolean cw_wants_latex;
#define CW_LATEX_OPTION                                                                            \
    {                                                                                              \
        "latex", 0, 0, G_OPTION_ARG_NONE, &cw_wants_latex, N_("Write LaTeX"), NULL                 \
    }
/* The `prepare` of a subcommand that has both --latex and --cgsuite. */
gboolean cw_check_one_syntax(GError **error);

/* Takes `note`, which may be NULL, and adds it to those for standard error. */
void cw_reply_note(const CwReply *self, char *note);
/* Reads an operand as an expression; NULL on error. */
CwExpression *cw_reply_parse(const CwReply *self, const char *text, GError **error);
/* cw-subcommand-value.c: adds the answer to an expression. */
gboolean cw_reply_result(CwReply *self, CwExpression *expression, const CwResult *result,
                         GError **error);

/* cw-reply-claim.c: adds the answer to a text that is a claim. */
gboolean cw_reply_claim(CwReply *self, const char *text, GError **error);
/* How a family is answered in this reply. */
CwFamilyPlan cw_reply_plan(const CwReply *self, const CwFamily *family);
/* Takes the notes on the cases that have no answer. */
void cw_reply_gaps(CwReply *self, CwCaseTally *tally);

/* The syntax in which values are written: CGSuite's with --cgsuite, and otherwise ASCII. */
CwSyntax cw_reply_syntax(void);

/* A value as a new string in cw_reply_syntax(), or with --latex between dollars. NULL on error, or
 * if `value` is NULL. */
char *cw_reply_write_value(const CwReply *self, CwGame *value, GError **error);

/* The index of a word among the choices of an option, or −1 with a usage error. */
int cw_choose(const char *option, const char *word, const char *const *choices, GError **error);

/* Results must not depend on the locale, so messages stay in English between cw_english_begin()
 * and cw_english_end(). A CwEnglish holds nothing, but lets g_autoptr() make the second call. */
typedef char CwEnglish;
CwEnglish *cw_english_begin(void);
void cw_english_end(CwEnglish *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwEnglish, cw_english_end)
