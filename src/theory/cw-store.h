/* A store owns games, and accounts for the time and memory spent on them.
 *
 * Failure is sticky, as in cairo: once the budget is spent or the work is cancelled, operations
 * return at once with a meaningless game, and cw_store_check() says why. So a chain of operations
 * needs one check, before its result is used. Games made before the failure stay right.
 *
 * A store and its scratch stores do the work of one answer, and the budget bounds them together.
 *
 * One thread at a time uses those stores; only cw_store_cancel() and cw_store_get_progress() may be
 * called from another. */
#pragma once

#include "cw-error.h"

typedef struct CwStore CwStore;

CwStore *cw_store_new(void);

/* A store for an attempt that may fail without failing `parent`, and is cancelled with it. Its
 * steps stay spent, but its memory counts only while it lasts: so free one that has failed before
 * making the next attempt. */
CwStore *cw_store_new_scratch(CwStore *parent);

/* A store for another thread. It has a budget of its own, as large as that of `other`, and is
 * cancelled with it. */
CwStore *cw_store_new_beside(CwStore *other);
CwStore *cw_store_ref(CwStore *self);
void cw_store_unref(CwStore *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwStore, cw_store_unref)

/* The budget, as a multiple of that in cw-limits.h. A scratch store starts with its parent's. */
void cw_store_set_budget(CwStore *self, double factor);
double cw_store_get_budget(const CwStore *self);

/* Fails the store after so many more steps, if the budget has not by then. */
void cw_store_limit_steps(CwStore *self, guint64 steps);

/* Gives all the steps again to the scratch stores that are made from now on, for another answer. */
void cw_store_renew_steps(CwStore *self);

/* The steps that are left for a store and its scratch stores together. */
guint64 cw_store_get_steps_left(const CwStore *self);

/* Keeps some of the steps that are left for later work, until 0 is reserved in their place. */
void cw_store_reserve_steps(CwStore *self, guint64 steps);

/* Has `callback` called once, on the thread that uses them, when a store and its scratch stores
 * first hold more than so many bytes. */
void cw_store_watch_memory(CwStore *self, gsize bytes, void (*callback)(gpointer data),
                           gpointer data);

/* Data that lasts as long as the store, such as a table of its games. It is made on first use. The
 * key is a constant. */
gpointer cw_store_get_data(CwStore *self, const char *key, gpointer (*make)(void),
                           GDestroyNotify destroy);

void cw_store_cancel(CwStore *self);

/* The millions of steps that a store and its scratch stores have taken. */
guint cw_store_get_progress(const CwStore *self);

/* FALSE, with the reason, if the store has failed or been cancelled. */
gboolean cw_store_check(CwStore *self, GError **error);

/* Counts work done. FALSE once the store has failed. */
gboolean cw_store_spend_steps(CwStore *self, guint steps);
void cw_store_spend_bytes(CwStore *self, gsize bytes);
guint64 cw_store_get_steps(const CwStore *self);

/* Call these around one level of recursion. If entering gives FALSE the store has failed, and the
 * caller must return without cw_store_leave(). */
gboolean cw_store_enter(CwStore *self);
void cw_store_leave(CwStore *self);

/* Fails the store with a message that names a limit. The first reason stays. */
void cw_store_refuse(CwStore *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Fails the store because a number would have more than CW_MAX_NUMBER_BITS. */
void cw_store_refuse_number(CwStore *self);
