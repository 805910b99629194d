# build-aux/update-translations keeps the template and the catalogues up to date.
translations = i18n.gettext(meson.project_name(), preset: 'glib')
