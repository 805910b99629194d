rules_needs = [game_dep]
rules_folders = include_directories('.', 'tree', 'clockwise', 'hackenbush')
rules_lib = static_library('rules',
  files(
    'childish/cw-childish.c',
    'clockwise/cw-clockwise.c',
    'clockwise/cw-green.c',
    'clockwise/cw-grid.c',
    'clockwise/cw-hetyei.c',
    'clockwise/cw-prefixes.c',
    'clockwise/cw-row.c',
    'clockwise/cw-sign-tree.c',
    'clockwise/cw-string.c',
    'clockwise/cw-table-cache.c',
    'clockwise/cw-table.c',
    'cw-rulesets.c',
    'hackenbush/cw-colon.c',
    'hackenbush/cw-dyadic.c',
    'hackenbush/cw-hackenbush.c',
    'tree/cw-edit.c',
    'tree/cw-forest.c',
    'tree/cw-tree-class.c',
    'tree/cw-tree.c',
  ),
  include_directories: rules_folders,
  dependencies: rules_needs,
)
rules_dep = declare_dependency(
  link_with: rules_lib,
  include_directories: rules_folders,
  dependencies: rules_needs,
)
