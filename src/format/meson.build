format_needs = [import_dep]
format_lib = static_library('format',
  files(
    'cw-body.c',
    'cw-file-write.c',
    'cw-file.c',
    'cw-marked-lines.c',
    'cw-raw-lines.c',
    'cw-read.c',
    'cw-record.c',
    'cw-title.c',
  ),
  dependencies: format_needs,
)
format_dep = declare_dependency(
  link_with: format_lib,
  include_directories: '.',
  dependencies: format_needs,
)
