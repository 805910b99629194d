figure_needs = [notation_dep, cairo_dep, pangocairo_dep, zlib_dep, math_dep]
figure_lib = static_library('figure',
  files(
    'cw-draw-distant.c',
    'cw-draw-dominoes.c',
    'cw-draw-tree.c',
    'cw-embed-extract.c',
    'cw-embed.c',
    'cw-export.c',
    'cw-figure.c',
    'cw-layout.c',
    'cw-painter.c',
    'cw-scene.c',
    'cw-style.c',
    'cw-tikz.c',
    'cw-typeset.c',
  ),
  dependencies: figure_needs,
)
figure_dep = declare_dependency(
  link_with: figure_lib,
  include_directories: '.',
  dependencies: figure_needs,
)
