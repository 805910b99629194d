content_needs = [explain_dep, md4c_dep]
content_lib = static_library('content',
  files(
    'cw-breakdown-content.c',
    'cw-content.c',
    'cw-figure-breakdowns.c',
    'cw-figure-position.c',
    'cw-figure.c',
    'cw-prose-write.c',
    'cw-prose.c',
  ),
  dependencies: content_needs,
)
content_dep = declare_dependency(
  link_with: content_lib,
  include_directories: '.',
  dependencies: content_needs,
)
