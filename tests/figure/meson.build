render = find_program('render')
test('figure/render', render, args: [cli.full_path(), 'svg', 'pdf'], env: test_env, depends: cli, suite: 'cli', timeout: 900)
test('figure/paste', find_program('paste'), args: [cli.full_path()], env: test_env, depends: cli, suite: 'tex', timeout: 900)
test('figure/render-tex', render, args: [cli.full_path(), 'tex'], env: test_env, depends: cli, suite: 'tex', timeout: 900)
