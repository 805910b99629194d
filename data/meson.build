datadir = get_option('datadir')

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)
metainfo_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.metainfo.xml.in',
    output: '@PLAINNAME@',
    configuration: {'pkgdatadir': get_option('prefix') / datadir / 'clockwise'},
  ),
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)
configure_file(
  input: app_id + '.service.in',
  output: app_id + '.service',
  configuration: {'app_id': app_id, 'bindir': get_option('prefix') / get_option('bindir')},
  install_dir: datadir / 'dbus-1/services',
)

# Compiled here too, for a program that runs from the build folder.
schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')

install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
if is_windows
  icon_sizes = []
  foreach size : ['16', '24', '32', '48', '256']
    icon_sizes += custom_target(
      input: 'icons' / app_id + '.svg',
      output: 'icon-' + size + '.png',
      command: ['rsvg-convert', '--width', size, '--height', size, '--output', '@OUTPUT@', '@INPUT@'],
    )
  endforeach
  windows_icon = custom_target(
    input: icon_sizes,
    output: 'clockwise.ico',
    command: ['icotool', '--create', '--output', '@OUTPUT@', '@INPUT@'],
  )
endif
install_data('examples.clockwise', install_dir: datadir / 'clockwise')
install_data('../docs/images/window.png', rename: 'screenshot.png', install_dir: datadir / 'clockwise')
install_man('clockwise.1', 'clockwise-cli.1')

# bash and fish look for a file with the name of the program.
foreach program : ['clockwise', 'clockwise-cli']
  install_data('completions/clockwise.bash', rename: program, install_dir: datadir / 'bash-completion/completions')
  install_data('completions/clockwise.fish', rename: program + '.fish', install_dir: datadir / 'fish/vendor_completions.d')
endforeach
install_data('completions/clockwise.zsh', rename: '_clockwise', install_dir: datadir / 'zsh/site-functions')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
