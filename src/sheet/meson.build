sheet_needs = [figure_dep]
sheet_lib = static_library('sheet',
  files(
    'cw-sheet-content.c',
    'cw-sheet-write.c',
    'cw-sheet.c',
  ),
  dependencies: sheet_needs,
)
sheet_dep = declare_dependency(
  link_with: sheet_lib,
  include_directories: '.',
  dependencies: sheet_needs,
)
