format_needs = [import_dep]
format_lib = static_library('format',
  files(
    'cw-body.c',
    'cw-family-records.c',
    'cw-file.c',
    'cw-raw-lines.c',
    'cw-read.c',
    'cw-record.c',
  ),
  dependencies: format_needs,
)
format_dep = declare_dependency(
  link_with: format_lib,
  include_directories: '.',
  dependencies: format_needs,
)
