calculator_needs = [content_dep, format_dep]
calculator_lib = static_library('calculator',
  files(
    'cw-calc-content.c',
    'cw-calc-draw.c',
    'cw-calc-result.c',
    'cw-calc.c',
    'cw-case-notes.c',
    'cw-cases.c',
    'cw-claim.c',
    'cw-family-records.c',
    'cw-node-form.c',
    'cw-range.c',
    'cw-search.c',
    'cw-tabulation-write.c',
    'cw-tabulation.c',
    'cw-worker.c',
  ),
  dependencies: calculator_needs,
)
calculator_dep = declare_dependency(
  link_with: calculator_lib,
  include_directories: '.',
  dependencies: calculator_needs,
)
