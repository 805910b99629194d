lesson_needs = [calculator_dep]
lesson_lib = static_library('lesson',
  files(
    'cw-ask.c',
    'cw-exercises.c',
    'cw-invent.c',
    'cw-page-content.c',
    'cw-question-build.c',
    'cw-question-parts.c',
    'cw-question-play.c',
    'cw-question-rows.c',
    'cw-question-value.c',
    'cw-question.c',
    'cw-stages.c',
    'cw-position-key.c',
  ),
  dependencies: lesson_needs,
)
lesson_dep = declare_dependency(
  link_with: lesson_lib,
  include_directories: '.',
  dependencies: lesson_needs,
)
