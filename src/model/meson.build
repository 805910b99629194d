model_needs = [figure_dep, gio_dep, config_dep]
model_lib = static_library('model',
  files(
    'cw-analyst.c',
    'cw-answer.c',
    'cw-disk.c',
    'cw-document-play.c',
    'cw-document.c',
    'cw-draft.c',
    'cw-history.c',
    'cw-job.c',
    'cw-match.c',
    'cw-paths.c',
    'cw-replace.c',
    'cw-storage.c',
  ),
  dependencies: model_needs,
)
model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: '.',
  dependencies: model_needs,
)
