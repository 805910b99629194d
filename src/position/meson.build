position_needs = [theory_dep]
position_lib = static_library('position',
  files(
    'cw-census.c',
    'cw-edit.c',
    'cw-fingerprint.c',
    'cw-grid.c',
    'cw-hackenbush.c',
    'cw-hetyei.c',
    'cw-moves.c',
    'cw-position.c',
    'cw-prefixes.c',
    'cw-puzzle.c',
    'cw-realize.c',
    'cw-row.c',
    'cw-sign-tree.c',
    'cw-table-cache.c',
    'cw-table.c',
    'cw-value.c',
  ),
  dependencies: position_needs,
)
position_dep = declare_dependency(
  link_with: position_lib,
  include_directories: '.',
  dependencies: position_needs,
)
