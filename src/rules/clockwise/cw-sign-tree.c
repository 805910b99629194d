#include "cw-sign-tree.h"

/* The root of the tree is −∞, its child is +∞, and 0 is the child of +∞. The infinities stand for
 * a missing option, so that the rule for the simplest number has no special cases. */
enum { MINUS_INFINITY, PLUS_INFINITY, ZERO_DEPTH };

typedef struct {
    guint32 parent, depth;
    guint32 jump;     /* a far ancestor, placed so that any ancestor is O(log n) steps away */
    guint32 bound[2]; /* by player: the option of the canonical form, itself an ancestor */
    guint32 child[2]; /* by the player that it is better for; 0 if not made */
} Node;

struct CwSignTree {
    Node *nodes;
    guint32 count;
    guint32 *prefixes;
};

static guint32 child_of(CwSignTree *self, guint32 parent, CwPlayer towards)
{
    Node *nodes = self->nodes;
    Node *above = &nodes[parent];

    if (!above->child[towards]) {
        const Node *jump = &nodes[above->jump];
        gboolean doubles = above->depth - jump->depth == jump->depth - nodes[jump->jump].depth;
        Node *node = &nodes[self->count];

        *node = (Node){
            .parent = parent, .depth = above->depth + 1, .jump = doubles ? jump->jump : parent};
        node->bound[towards] = parent;
        node->bound[cw_opponent(towards)] = above->bound[cw_opponent(towards)];
        above->child[towards] = self->count++;
    }
    return above->child[towards];
}

static guint32 common_ancestor(const Node *nodes, guint32 a, guint32 b)
{
    guint32 depth = MIN(nodes[a].depth, nodes[b].depth);

    while (nodes[a].depth > depth)
        a = nodes[nodes[a].jump].depth >= depth ? nodes[a].jump : nodes[a].parent;
    while (nodes[b].depth > depth)
        b = nodes[nodes[b].jump].depth >= depth ? nodes[b].jump : nodes[b].parent;
    while (a != b) {
        gboolean far = nodes[a].jump != nodes[b].jump;

        a = far ? nodes[a].jump : nodes[a].parent;
        b = far ? nodes[b].jump : nodes[b].parent;
    }
    return a;
}

static guint32 simplest_between(CwSignTree *self, const guint32 options[2])
{
    const Node *nodes = self->nodes;
    guint32 top = common_ancestor(nodes, options[CW_LEFT], options[CW_RIGHT]);

    if (top != options[CW_LEFT] && top != options[CW_RIGHT])
        return top;

    /* One option is an ancestor of the other. The answer is on the path that leaves it and then
     * keeps turning back to it: where the other option leaves that path, or one past its end. */
    CwPlayer player = top == options[CW_LEFT] ? CW_LEFT : CW_RIGHT;
    guint32 node = options[cw_opponent(player)];
    if (nodes[node].bound[player] == top)
        return child_of(self, node, cw_opponent(player));
    while (nodes[node].bound[player] != top) {
        guint32 jump = nodes[node].jump;
        gboolean past_path =
            nodes[jump].depth > nodes[top].depth && nodes[jump].bound[player] != top;

        node = past_path ? jump : nodes[node].parent;
    }
    return node;
}

CwSignTree *cw_sign_tree_new(const CwTree *row)
{
    CwSignTree *self = g_new(CwSignTree, 1);
    g_autofree guint32 *options = g_new(guint32, 2 * ((gsize)row->length + 1));

    *self = (CwSignTree){.nodes = g_new0(Node, row->length + 3),
                         .count = 1,
                         .prefixes = g_new(guint32, row->length + 1)};
    options[CW_LEFT] = MINUS_INFINITY;
    options[CW_RIGHT] = child_of(self, MINUS_INFINITY, CW_LEFT);
    self->prefixes[0] = simplest_between(self, options);
    for (gsize k = 1; k <= row->length; k++) {
        CW_FOR_EACH_PLAYER (player) {
            gboolean own = cw_colour_allows(cw_tree_colour(row, (guint)k), player);

            options[2 * k + player] =
                own ? self->prefixes[k - 1] : options[2 * row->parent[k] + player];
        }
        self->prefixes[k] = simplest_between(self, &options[2 * k]);
    }
    return self;
}

void cw_sign_tree_free(CwSignTree *self)
{
    g_free(self->nodes);
    g_free(self->prefixes);
    g_free(self);
}

void cw_sign_tree_value(const CwSignTree *self, guint prefix, mpq_ptr value)
{
    const Node *node = &self->nodes[self->prefixes[prefix]];
    gsize length = node->depth - ZERO_DEPTH;

    /* An integer needs no walk to the root, of which a long string would have one for each move. */
    if (node->bound[CW_LEFT] == MINUS_INFINITY || node->bound[CW_RIGHT] == PLUS_INFINITY) {
        mpq_set_si(value, node->bound[CW_LEFT] == MINUS_INFINITY ? -(int)length : (int)length, 1);
        return;
    }

    g_autofree char *signs = g_new0(char, length + 1);

    for (; node->depth > ZERO_DEPTH; node = &self->nodes[node->parent])
        signs[node->depth - ZERO_DEPTH - 1] = node->bound[CW_LEFT] == node->parent ? '+' : '-';
    cw_number_from_signs(value, signs, length);
}
