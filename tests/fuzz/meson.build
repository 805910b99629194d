test('fuzz/corpus', executable('test-corpus', 'test-corpus.c', 'targets.c', dependencies: support_dep),
  env: test_env, suite: 'unit', protocol: 'tap', timeout: 900,
)
executable('fuzzer', 'fuzzer.c', 'targets.c',
  dependencies: model_dep,
  link_args: '-fsanitize=fuzzer',
  build_by_default: get_option('fuzzer'),
)
