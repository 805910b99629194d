test('cli/commands', executable('test-commands', 'test-commands.c', dependencies: support_dep),
  env: french_env,
  depends: [cli, french, translations[0]],
  suite: 'cli', protocol: 'tap', timeout: 900,
)
test('cli/doubtful-input', executable('test-doubtful-input', 'test-doubtful-input.c', dependencies: support_dep),
  env: test_env,
  depends: cli,
  suite: 'cli', protocol: 'tap', timeout: 900,
)
