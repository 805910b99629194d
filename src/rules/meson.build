rules_needs = [theory_dep]
rules_folders = include_directories('.', 'tree', 'clockwise')
rules_lib = static_library('rules',
  files(
    'clockwise/cw-fingerprint.c',
    'clockwise/cw-grid.c',
    'clockwise/cw-hetyei.c',
    'clockwise/cw-moves.c',
    'clockwise/cw-prefixes.c',
    'clockwise/cw-sign-tree.c',
    'clockwise/cw-table-cache.c',
    'clockwise/cw-table.c',
    'clockwise/cw-value.c',
    'hackenbush/cw-hackenbush.c',
    'tree/cw-edit.c',
    'tree/cw-position.c',
    'tree/cw-row.c',
  ),
  include_directories: rules_folders,
  dependencies: rules_needs,
)
rules_dep = declare_dependency(
  link_with: rules_lib,
  include_directories: rules_folders,
  dependencies: rules_needs,
)
