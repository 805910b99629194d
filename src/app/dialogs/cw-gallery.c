/* The chooser among the positions of a file, and so also the gallery of examples. */
#include "cw-dialogs.h"

#include "cw-count-model.h"
#include "cw-math-label.h"
#include "cw-scene-view.h"
#include "cw-words.h"
#include "cw-write.h"
#include <glib/gi18n.h>

#define CW_TYPE_GALLERY (cw_gallery_get_type())
G_DECLARE_FINAL_TYPE(CwGallery, cw_gallery, CW, GALLERY, AdwWindow)

struct _CwGallery {
    AdwWindow parent_instance;
    GtkGridView *grid;
    GFile *file;
    CwFile *contents;
    gboolean is_examples, hides_values;
};

G_DEFINE_FINAL_TYPE(CwGallery, cw_gallery, ADW_TYPE_WINDOW)

/* What a cell of the grid shows. Each has an analyst, so a hard value holds up no other. */
typedef struct {
    CwSceneView *picture;
    GtkLabel *title;
    CwMathLabel *value;
    CwAnalyst *analyst;
    gboolean misere;
} Tile;

static void free_tile(gpointer data)
{
    cw_analyst_free(((Tile *)data)->analyst);
    g_free(data);
}

static void show_value(gpointer data)
{
    Tile *tile = data;

    if (tile->misere) {
        const CwAnswer *answer =
            cw_analyst_ask(tile->analyst, (CwQuestion){.kind = CW_ASK_OUTCOME});

        cw_math_label_set(tile->value, answer ? cw_words_winner(answer->outcome) : "…");
        return;
    }
    const char *brief = cw_analyst_brief(tile->analyst, (CwQuestion){.kind = CW_ASK_TOTAL});
    g_autoptr(GArray) symbols = g_array_new(FALSE, FALSE, sizeof(guint));

    /* Tiles share no symbols, so one would stand for several games. */
    cw_symbols_find(brief ? brief : "", symbols);
    if (symbols->len > 0)
        cw_math_label_set(tile->value, _("too long to show here"));
    else
        cw_math_label_printf(tile->value, "$%s$", brief ? brief : "\\ldots");
}

static void set_up(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(CW_RESOURCE("gallery-tile.ui"));
    Tile *tile = g_new(Tile, 1);

    *tile = (Tile){CW_SCENE_VIEW(gtk_builder_get_object(builder, "picture")),
                   GTK_LABEL(gtk_builder_get_object(builder, "title")),
                   CW_MATH_LABEL(gtk_builder_get_object(builder, "value")),
                   cw_analyst_new(show_value, tile)};
    g_object_set_data_full(G_OBJECT(item), "tile", tile, free_tile);
    gtk_list_item_set_child(item, GTK_WIDGET(gtk_builder_get_object(builder, "tile")));
}

static const char *title_of(const CwGallery *self, const CwEntry *entry)
{
    return self->is_examples && entry->title ? _(entry->title) : entry->title;
}

/* The title of an example may tell its value, as “Up star” does. */
static char *write_name(const CwGallery *self, guint index)
{
    const CwEntry *entry = cw_file_entry(self->contents, index);

    if (self->is_examples && self->hides_values)
        return g_strdup_printf(_("Example %u"), index + 1);
    return entry->title ? g_strdup(title_of(self, entry))
                        : cw_write_position(entry->position, CW_NOTATION_FAITHFUL);
}

static void bind(CwGallery *self, GtkListItem *item)
{
    Tile *tile = g_object_get_data(G_OBJECT(item), "tile");
    const CwEntry *entry = cw_file_entry(self->contents, gtk_list_item_get_position(item));
    g_autofree char *title = write_name(self, gtk_list_item_get_position(item));
    g_autofree char *start = g_utf8_substring(title, 0, MIN(g_utf8_strlen(title, -1), 200));

    cw_scene_view_set_position(tile->picture, entry->position);
    gtk_label_set_text(tile->title, start);
    gtk_widget_set_tooltip_text(gtk_list_item_get_child(item), start);
    if (self->hides_values)
        return;
    tile->misere = entry->position->rules.misere;
    cw_analyst_set_position(tile->analyst, entry->position);
    show_value(tile);
}

static void unbind(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
    cw_analyst_set_position(((Tile *)g_object_get_data(G_OBJECT(item), "tile"))->analyst, NULL);
}

static void on_activate(CwGallery *self, guint index)
{
    const CwEntry *entry = cw_file_entry(self->contents, index);
    CwWindow *parent = cw_dialog_parent(GTK_WINDOW(self));

    gtk_grid_view_set_model(self->grid, NULL);
    CwStorage *storage = self->file ? cw_storage_new_for_entry(self->file, self->contents, index)
                                    : cw_storage_new(entry->position, title_of(self, entry));
    gboolean is_example = self->is_examples;
    gtk_window_destroy(GTK_WINDOW(self));
    (is_example ? cw_window_open_example : cw_window_open_storage)(parent, storage);
}

static void cw_gallery_finalize(GObject *object)
{
    g_clear_object(&CW_GALLERY(object)->file);
    g_clear_pointer(&CW_GALLERY(object)->contents, cw_file_free);
    G_OBJECT_CLASS(cw_gallery_parent_class)->finalize(object);
}

static void cw_gallery_class_init(CwGalleryClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_gallery_finalize;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("gallery.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwGallery, grid);
}

static void cw_gallery_init(CwGallery *self)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(factory, "setup", G_CALLBACK(set_up), NULL);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(bind), self);
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind), NULL);
    gtk_grid_view_set_factory(self->grid, factory);
    g_signal_connect_swapped(self->grid, "activate", G_CALLBACK(on_activate), self);
}

static void show(CwWindow *parent, GFile *file, CwFile *contents, gboolean is_examples)
{
    CwGallery *self = g_object_new(CW_TYPE_GALLERY, "title",
                                   is_examples ? _("Examples") : _("Choose a Position"), NULL);
    CwCountModel *cells = g_object_new(CW_TYPE_COUNT_MODEL, NULL);

    g_set_object(&self->file, file);
    self->contents = contents;
    self->is_examples = is_examples;
    self->hides_values = cw_window_hides_values(parent);
    cw_count_model_set(cells, contents->entries->len);
    g_autoptr(GtkNoSelection) model = gtk_no_selection_new(G_LIST_MODEL(cells));
    gtk_grid_view_set_model(self->grid, GTK_SELECTION_MODEL(model));
    cw_dialog_present(GTK_WINDOW(self), parent);
}

void cw_gallery_show_file(CwWindow *parent, GFile *file, CwFile *contents)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    show(parent, file, contents, FALSE);
}

void cw_gallery_show_examples(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    show(parent, NULL, cw_examples_read(), TRUE);
}

CwFile *cw_examples_read(void)
{
    g_autoptr(GBytes) bytes = g_resources_lookup_data(CW_RESOURCE("examples.clockwise"),
                                                      G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

    return cw_disk_parse(bytes, NULL);
}
