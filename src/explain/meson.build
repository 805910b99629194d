explain_needs = [notation_dep, search_dep]
explain_folders = include_directories('calculator', 'steps')
explain_lib = static_library('explain',
  files(
    'calculator/cw-calc-draw.c',
    'calculator/cw-calc.c',
    'calculator/cw-expression.c',
    'calculator/cw-node-form.c',
    'calculator/cw-read-game.c',
    'calculator/cw-read-name.c',
    'steps/cw-explain.c',
    'steps/cw-method-blocks.c',
    'steps/cw-method-branches.c',
    'steps/cw-method-trunk.c',
    'steps/cw-method.c',
    'steps/cw-step-numbers.c',
    'steps/cw-step-options.c',
    'steps/cw-step-string.c',
    'steps/cw-step.c',
  ),
  include_directories: explain_folders,
  dependencies: explain_needs,
)
explain_dep = declare_dependency(
  link_with: explain_lib,
  include_directories: explain_folders,
  dependencies: explain_needs,
)
