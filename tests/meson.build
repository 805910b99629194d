source_root = '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root())

support_lib = static_library('support',
  files('support/slow.c', 'support/support.c'),
  c_args: source_root,
  dependencies: notation_dep,
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: 'support',
  compile_args: source_root,
  dependencies: model_dep,
)

test_env = environment({
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
})

foreach name : [
  'theory/test-games', 'theory/test-formulas',
  'position/test-values', 'position/test-sums', 'position/test-edit', 'position/test-census',
  'notation/test-read', 'notation/test-file', 'notation/test-calc',
]
  program = executable(name.underscorify(), name + '.c', dependencies: support_dep)
  test(name, program, env: test_env, suite: 'unit', protocol: 'tap', timeout: 600)
endforeach
