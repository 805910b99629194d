model_needs = [files_dep]
model_lib = static_library('model',
  files(
    'cw-analyst.c',
    'cw-answer-value.c',
    'cw-answer.c',
    'cw-calculation.c',
    'cw-document-file.c',
    'cw-document.c',
    'cw-edit.c',
    'cw-explanation.c',
    'cw-graph-editor.c',
    'cw-history.c',
    'cw-job.c',
    'cw-match.c',
    'cw-page-play.c',
    'cw-page.c',
    'cw-sketch.c',
    'cw-tree-editor.c',
    'cw-watch.c',
  ),
  dependencies: model_needs,
)
model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: '.',
  dependencies: model_needs,
)
