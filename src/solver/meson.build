solver_needs = [theory_dep]
solver_lib = static_library('solver',
  files(
    'cw-bounds.c',
    'cw-cache.c',
    'cw-evaluator.c',
    'cw-judge.c',
    'cw-method.c',
    'cw-move-values.c',
    'cw-moves.c',
    'cw-position.c',
    'cw-solver.c',
    'cw-sum.c',
    'cw-value.c',
  ),
  dependencies: solver_needs,
)
solver_dep = declare_dependency(
  link_with: solver_lib,
  include_directories: '.',
  dependencies: solver_needs,
)
