theory_needs = [platform_dep, glib_dep, gmp_dep]
theory_lib = static_library('theory',
  files(
    'cw-arithmetic.c',
    'cw-approximation.c',
    'cw-canonical.c',
    'cw-compare.c',
    'cw-error.c',
    'cw-fingerprint.c',
    'cw-formulas.c',
    'cw-game.c',
    'cw-invariants.c',
    'cw-measures.c',
    'cw-number.c',
    'cw-ordinal-sum.c',
    'cw-pair-map.c',
    'cw-store.c',
    'cw-thread.c',
    'cw-ups.c',
  ),
  dependencies: theory_needs,
)
theory_dep = declare_dependency(
  link_with: theory_lib,
  include_directories: '.',
  dependencies: theory_needs,
)
