test('cli/doubtful-input', executable('test-doubtful-input', 'test-doubtful-input.c', dependencies: support_dep),
  env: test_env,
  depends: cli,
  suite: 'cli', protocol: 'tap', timeout: 900,
)

# The other test needs bash. Built for Linux, it can drive the Windows program too.
if is_windows
  subdir_done()
endif

# A locale with a decimal comma, made here so that the system need not have one.
french = custom_target('french-locale',
  output: 'fr_FR.UTF-8',
  command: [find_program('localedef'), '-f', 'UTF-8', '-i', 'fr_FR', '@OUTPUT@'],
)
french_env = test_env + {'LOCPATH': meson.current_build_dir() + ':/usr/lib/locale'}
test('cli/commands', executable('test-commands', 'test-commands.c', dependencies: support_dep),
  env: french_env,
  depends: [cli, french, translations[0]],
  suite: 'cli', protocol: 'tap', timeout: 900,
)
