files_needs = [sheet_dep, config_dep]
files_lib = static_library('files',
  files(
    'cw-copyist.c',
    'cw-disk.c',
    'cw-draft.c',
    'cw-incoming.c',
    'cw-merge.c',
    'cw-paths.c',
    'cw-replace.c',
    'cw-revision-follow.c',
    'cw-revision.c',
    'cw-series.c',
    'cw-storage.c',
  ),
  dependencies: files_needs,
)
files_dep = declare_dependency(
  link_with: files_lib,
  include_directories: '.',
  dependencies: files_needs,
)
