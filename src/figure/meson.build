figure_needs = [explain_dep, cairo_dep, pangocairo_dep, zlib_dep, math_dep]
figure_folders = include_directories('scene', 'draw', 'export')
figure_lib = static_library('figure',
  files(
    'draw/cw-draw-branches.c',
    'draw/cw-draw-distant.c',
    'draw/cw-draw-dominoes.c',
    'draw/cw-draw-labels.c',
    'draw/cw-draw-tree.c',
    'draw/cw-figure-formula.c',
    'draw/cw-figure-position.c',
    'draw/cw-figure.c',
    'export/cw-embed-extract.c',
    'export/cw-embed.c',
    'export/cw-export.c',
    'export/cw-page.c',
    'export/cw-svg.c',
    'export/cw-tikz.c',
    'scene/cw-flow.c',
    'scene/cw-layout.c',
    'scene/cw-painter.c',
    'scene/cw-scene.c',
    'scene/cw-style.c',
    'scene/cw-typeset.c',
  ),
  include_directories: figure_folders,
  dependencies: figure_needs,
)
figure_dep = declare_dependency(
  link_with: figure_lib,
  include_directories: figure_folders,
  dependencies: figure_needs,
)
