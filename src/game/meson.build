game_needs = [theory_dep]
game_lib = static_library('game',
  files(
    'cw-cache.c',
    'cw-evaluator.c',
    'cw-judge.c',
    'cw-move-values.c',
    'cw-moves.c',
    'cw-position.c',
    'cw-solver.c',
    'cw-sum.c',
    'cw-value.c',
  ),
  dependencies: game_needs,
)
game_dep = declare_dependency(
  link_with: game_lib,
  include_directories: '.',
  dependencies: game_needs,
)
