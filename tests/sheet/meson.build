sheets = find_program('sheets')
test('sheet/sheets', sheets, args: [cli.full_path(), 'pdf'], env: test_env, depends: cli, suite: 'cli', timeout: 900)
test('sheet/sheets-tex', sheets, args: [cli.full_path(), 'tex'], env: test_env, depends: cli, suite: 'tex', timeout: 900)
