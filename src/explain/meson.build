explain_needs = [notation_dep, search_dep]
explain_folders = include_directories('.', 'calculator', 'steps')
explain_lib = static_library('explain',
  files(
    'calculator/cw-calc-draw.c',
    'calculator/cw-calc.c',
    'calculator/cw-expression.c',
    'calculator/cw-node-form.c',
    'calculator/cw-read-game.c',
    'calculator/cw-read-name.c',
    'cw-words.c',
    'steps/cw-check.c',
    'steps/cw-explain.c',
    'steps/cw-line-values.c',
    'steps/cw-line.c',
    'steps/cw-reason.c',
    'steps/cw-step-blocks.c',
    'steps/cw-step-trunk.c',
    'steps/cw-step.c',
    'steps/cw-subject.c',
    'steps/cw-working-numbers.c',
    'steps/cw-working-options.c',
    'steps/cw-working-string.c',
    'steps/cw-working.c',
  ),
  include_directories: explain_folders,
  dependencies: explain_needs,
)
explain_dep = declare_dependency(
  link_with: explain_lib,
  include_directories: explain_folders,
  dependencies: explain_needs,
)
