sanitized = get_option('b_sanitize').contains('address')
common_args = [
  '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  '-DSANITIZED=@0@'.format(sanitized.to_int()),
]
test_args = common_args + ['-DCLI="@0@"'.format(cli.full_path()), '-DPROGRAM="@0@"'.format(app.full_path())]

thread_args = []
if get_option('b_sanitize') == 'thread'
  foreach name : ['g_mutex_lock', 'g_mutex_unlock', 'g_cond_wait', 'g_cond_wait_until', 'g_atomic_rc_box_release_full']
    thread_args += '-Wl,--wrap=' + name
  endforeach
endif
support_dep = declare_dependency(
  link_args: thread_args,
  link_with: static_library('support',
    files('support/answers.c', 'support/slow.c', 'support/slow-graph.c', 'support/support.c',
      'support/texts.c', 'support/thread-sanitizer.c'),
    c_args: test_args,
    dependencies: model_dep,
  ),
  include_directories: 'support',
  compile_args: test_args,
  dependencies: model_dep,
)

test_env = {
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'G_SLICE': 'always-malloc',
  'ASAN_OPTIONS': 'allocator_may_return_null=1',
  # The only pthread mutexes are GLib's, whose locking cannot be seen, but whose unlocking sometimes can.
  'TSAN_OPTIONS': 'halt_on_error=1:report_mutex_bugs=0:suppressions=' + meson.current_source_dir() / 'support/threads.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
}

unit_tests = {
  'theory': ['games', 'formulas'],
  'solver': ['sums', 'rulesets'],
  'rules': ['clockwise-evaluators', 'strings', 'hackenbush-graphs', 'hackenbush-methods', 'bounds', 'tree-edits'],
  'search': ['census'],
  'notation': ['positions', 'graph-notation', 'colon'],
  'import': ['tables'],
  'format': ['file', 'marked-lines'],
  'explain': ['breakdowns', 'defined-names', 'steps'],
  'content': ['prose'],
  'calculator': ['calc', 'claims', 'expressions'],
  'lesson': ['course', 'stages', 'exercises', 'questions'],
  'figure': ['figures', 'embed', 'layout-change', 'legibility', 'lifted-row', 'typeset'],
  'files': ['shared-file'],
  'model': ['attempts', 'budget', 'document', 'editors', 'explanation', 'merging', 'pages', 'sketch', 'symbols'],
}
threaded = [
  'attempts', 'budget', 'census', 'claims', 'document', 'explanation', 'expressions', 'hackenbush-graphs', 'hackenbush-methods',
  'pages', 'sketch',
]
foreach folder, names : unit_tests
  foreach name : names
    test(folder / name, executable('test-' + name, folder / 'test-' + name + '.c', dependencies: support_dep),
      env: test_env, suite: name in threaded ? ['unit', 'threads'] : 'unit', protocol: 'tap', timeout: 900,
    )
  endforeach
endforeach

test('files/storage',
  executable('test-storage', 'files/test-storage.c', is_windows ? 'files/storage-windows.c' : 'files/storage-posix.c',
    dependencies: support_dep,
  ),
  env: test_env, suite: 'unit', protocol: 'tap', timeout: 900,
)

subdir('cli')
subdir('fuzz')
# These need a shell, an X server or the tools of a Linux desktop.
foreach folder : is_windows ? [] : ['figure', 'sheet', 'gui', 'bench', 'data']
  subdir(folder)
endforeach

# TeX is a large download and the long monkey is slow, so they run only when asked for by name.
add_test_setup('default', is_default: true, exclude_suites: ['tex', 'long'])
