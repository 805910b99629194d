search_needs = [rules_dep]
search_lib = static_library('search',
  files(
    'cw-census.c',
    'cw-occurrences.c',
    'cw-puzzle.c',
    'cw-ranking.c',
    'cw-realize.c',
    'cw-walk.c',
  ),
  dependencies: search_needs,
)
search_dep = declare_dependency(
  link_with: search_lib,
  include_directories: '.',
  dependencies: search_needs,
)
