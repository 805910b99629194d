resources = gnome.compile_resources('resources', 'clockwise.gresource.xml',
  source_dir: ['.', '../data'],
  c_name: 'cw',
)
