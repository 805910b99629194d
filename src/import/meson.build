import_needs = [notation_dep, cgraph_dep, gvc_dep]
import_folders = include_directories('.', 'table')
import_lib = static_library('import',
  files(
    'cw-dot-look.c',
    'cw-dot.c',
    'cw-foreign.c',
    'cw-import-forms.c',
    'cw-long-list.c',
    'table/cw-cells.c',
    'table/cw-domino-table.c',
    'table/cw-edge-table.c',
    'table/cw-heading.c',
    'table/cw-table-layout.c',
  ),
  include_directories: import_folders,
  dependencies: import_needs,
)
import_dep = declare_dependency(
  link_with: import_lib,
  include_directories: import_folders,
  dependencies: import_needs,
)
