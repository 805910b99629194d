# A locale with a decimal comma, made here so that the system need not have one.
french = custom_target('french-locale',
  output: 'fr_FR.UTF-8',
  command: [find_program('localedef', native: true), '-f', 'UTF-8', '-i', 'fr_FR', '@OUTPUT@'],
)
french_env = test_env + {'LOCPATH': meson.current_build_dir() + ':/usr/lib/locale'}

# This test needs bash. So it is always built for Linux, and starts a Windows program through Wine.
tested = cli.full_path()
needed = [cli, french, translations[0]]
if is_windows
  relay = executable('relay', '../windows/relay-windows.c')
  needed += relay
  configure_file(input: 'in-wine', output: 'clockwise-cli',
    configuration: {'wine': find_program('wine').full_path(), 'relay': relay.full_path(), 'program': cli.full_path()},
  )
  tested = meson.current_build_dir() / 'clockwise-cli'
endif
add_languages('c', native: true)
test('cli/commands',
  executable('test-commands', 'test-commands.c', '../support/texts.c',
    c_args: project_args + common_args + ['-DCLI="@0@"'.format(tested), '-DIN_WINE=@0@'.format(is_windows.to_int())],
    include_directories: '../support',
    dependencies: dependency('gio-2.0', native: true, include_type: 'system'),
    native: true,
  ),
  env: french_env,
  depends: needed,
  suite: 'cli', protocol: 'tap', timeout: is_windows ? 3600 : 900,
)
test('cli/doubtful-input', executable('test-doubtful-input', 'test-doubtful-input.c', dependencies: support_dep),
  env: test_env,
  depends: cli,
  suite: 'cli', protocol: 'tap', timeout: 900,
)
