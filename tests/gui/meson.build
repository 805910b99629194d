in_display = find_program('in-display')
driver_needs = [support_dep, app_dep, dependency('gtk4-x11', include_type: 'system'), dependency('x11')]
driver_dep = declare_dependency(
  link_with: static_library('driver', 'driver.c', dependencies: driver_needs),
  include_directories: '.',
  dependencies: driver_needs,
)

hebrew = custom_target('hebrew-locale',
  output: 'he_IL.UTF-8',
  command: [find_program('localedef'), '-f', 'UTF-8', '-i', 'he_IL', '@OUTPUT@'],
)
hebrew_env = test_env + {'LOCPATH': meson.current_build_dir(), 'LC_ALL': 'he_IL.UTF-8'}

names = [
  'monkey', 'editor', 'hand', 'play', 'panel', 'values', 'graphs', 'files', 'closing', 'desktop', 'access',
  'explain', 'bijection', 'figures', 'pages', 'present', 'writing', 'reading', 'ruleset', 'commands', 'questions',
]

foreach name : names
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: driver_dep)
  test('gui/' + name, in_display,
    args: program.full_path(),
    env: name == 'desktop' ? hebrew_env : test_env, depends: [program, app, schemas, hebrew],
    suite: 'gui', protocol: 'tap', timeout: 900, priority: 1,
  )
  if name == 'monkey'
    test('gui/long-monkey', in_display,
      args: [program.full_path(), '-m', 'slow'],
      env: test_env, depends: [program, schemas], suite: 'long', protocol: 'tap', timeout: 1800,
    )
  endif
endforeach

wayland = executable('test-wayland', 'test-wayland.c', dependencies: support_dep)
test('gui/wayland', in_display,
  args: ['--wayland', wayland.full_path()],
  env: test_env, depends: [wayland, app, schemas], suite: 'gui', protocol: 'tap', timeout: 900,
)
