foreach name : ['document', 'storage', 'shared-file']
  test('model/' + name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    env: test_env, suite: 'unit', protocol: 'tap', timeout: 900,
  )
endforeach
