sheet_needs = [figure_dep]
sheet_lib = static_library('sheet',
  files(
    'cw-closing.c',
    'cw-element.c',
    'cw-entry.c',
    'cw-entry-reasons.c',
    'cw-entry-working.c',
    'cw-footnote.c',
    'cw-page-figure.c',
    'cw-sheet-latex.c',
    'cw-sheet-note.c',
    'cw-sheet-paper.c',
    'cw-sheet-slides.c',
    'cw-sheet-write.c',
    'cw-sheet.c',
  ),
  dependencies: sheet_needs,
)
sheet_dep = declare_dependency(
  link_with: sheet_lib,
  include_directories: '.',
  dependencies: sheet_needs,
)
