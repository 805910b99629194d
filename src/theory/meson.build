theory_needs = [glib_dep, gmp_dep]
theory_lib = static_library('theory',
  files(
    'cw-arithmetic.c',
    'cw-canonical.c',
    'cw-compare.c',
    'cw-error.c',
    'cw-formulas.c',
    'cw-game.c',
    'cw-measures.c',
    'cw-name.c',
    'cw-number.c',
    'cw-pair-map.c',
    'cw-store.c',
  ),
  dependencies: theory_needs,
)
theory_dep = declare_dependency(
  link_with: theory_lib,
  include_directories: '.',
  dependencies: theory_needs,
)
