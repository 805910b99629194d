foreach name : ['values', 'sums', 'edit', 'census']
  test('position/' + name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    env: test_env, suite: 'unit', protocol: 'tap', timeout: 900,
  )
endforeach
