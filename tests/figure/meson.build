render = find_program('render')
test('figure/render', render, args: [cli.full_path(), 'svg', 'pdf'], env: test_env, depends: cli, suite: 'cli', timeout: 900)
test('figure/paste', find_program('paste'), args: [cli.full_path()], env: test_env, depends: cli, suite: 'tex', timeout: 900)
test('figure/render-tex', render, args: [cli.full_path(), 'tex'], env: test_env, depends: cli, suite: 'tex', timeout: 900)
test('figure/labels', find_program('labels'), args: [cli.full_path()], env: test_env, depends: cli, suite: 'tex', timeout: 900)
test('figure/characters', find_program('characters'), args: [cli.full_path()], env: test_env, depends: cli, suite: 'tex', timeout: 900)
test('figure/embedding', find_program('embedding'), args: [cli.full_path()], env: test_env, depends: cli, suite: 'cli', timeout: 900)
test('figure/prose-tex', executable('test-prose-tex', 'test-prose-tex.c', dependencies: support_dep),
  env: test_env, suite: 'tex', protocol: 'tap', timeout: 900,
)
