#include "cw-read-rules.h"

#include "cw-rulesets.h"

#include <glib/gi18n.h>

CwRules cw_read_options_rules(CwReadOptions options)
{
    const CwRuleset *usual = options.usual.set ? options.usual.set : &cw_clockwise;

    return (CwRules){.set = options.required.set ? options.required.set : usual,
                     .misere = options.usual.misere || options.required.misere};
}

static gboolean accept_misere(CwScanner *scanner)
{
    static const gunichar WORD[] = {'m', 'i', 's', 0xE8, 'r', 'e', 0};
    CwScanner ahead = *scanner;

    if (cw_scanner_accept_word(scanner, "misere"))
        return TRUE;
    cw_scanner_peek(&ahead);
    for (const gunichar *c = WORD; *c; c++, cw_scanner_advance(&ahead))
        if (g_unichar_tolower(cw_scanner_look(&ahead)) != *c)
            return FALSE;
    *scanner = ahead;
    return TRUE;
}

static const CwRuleset *accept_ruleset(CwScanner *scanner)
{
    CW_FOR_EACH_RULESET (ruleset)
        if (cw_scanner_accept_word(scanner, (*ruleset)->name)) {
            cw_scanner_accept_word(scanner, "hackenbush"); /* as in "Clockwise Hackenbush:" */
            return *ruleset;
        }
    return NULL;
}

/* Moves past names of rules and their colon, and adds them to `named`. The name of a second
 * ruleset is left unread, so that it causes an error later. */
static gboolean accept_names(CwScanner *scanner, CwRules *named)
{
    CwScanner ahead = *scanner;
    gboolean misere = accept_misere(&ahead);
    const CwRuleset *set = named->set ? NULL : accept_ruleset(&ahead);

    if (set && !misere) {
        cw_scanner_accept(&ahead, ',');
        misere = accept_misere(&ahead);
    }
    if ((!set && !misere) || !cw_scanner_accept(&ahead, ':'))
        return FALSE;
    *named = (CwRules){.set = set ? set : named->set, .misere = misere || named->misere};
    *scanner = ahead;
    return TRUE;
}

const CwRuleset *cw_read_call(CwScanner *scanner)
{
    CwScanner name = *scanner;

    if (!(cw_scanner_accept_word(&name, "game") && cw_scanner_accept(&name, '.') &&
          cw_scanner_accept_word(&name, "graph") && cw_scanner_accept(&name, '.')))
        name = *scanner;
    CW_FOR_EACH_RULESET (ruleset) {
        CwScanner ahead = name;

        if ((((*ruleset)->cgsuite && cw_scanner_accept_word(&ahead, (*ruleset)->cgsuite)) ||
             cw_scanner_accept_word(&ahead, (*ruleset)->name)) &&
            cw_scanner_accept(&ahead, '(')) {
            *scanner = ahead;
            return *ruleset;
        }
    }
    return NULL;
}

gboolean cw_read_check_rules(const CwScanner *start, CwReadOptions options,
                             const CwRuleset *ruleset, GError **error)
{
    return !options.required.set || ruleset == options.required.set ||
           cw_scanner_fail(start, start->at, error,
                           _("This position is of %s, but --rules asks for %s"), _(ruleset->title),
                           _(options.required.set->title));
}

gboolean cw_read_rules(CwScanner *scanner, CwReadOptions options, CwRules *rules, GError **error)
{
    CwRules named = {.set = NULL, .misere = FALSE};

    cw_scanner_peek(scanner);

    const char *start = scanner->at;
    while (accept_names(scanner, &named))
        continue;

    CwScanner ahead = *scanner;
    while (cw_scanner_accept_one_of(&ahead, "-("))
        continue;

    const CwRuleset *called = named.set ? NULL : cw_read_call(&ahead);

    named.set = called && cw_scanner_peek(&ahead) == '"' ? called : named.set;
    if (named.set &&
        !cw_read_check_rules(&(CwScanner){.text = scanner->text, .at = start, .end = scanner->end},
                             options, named.set, error))
        return FALSE;
    if (named.set || named.misere)
        options.usual = named;
    *rules = cw_read_options_rules(options);
    return TRUE;
}
