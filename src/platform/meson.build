platform_needs = [gio_dep, dependency('intl')]

if is_windows
  platform_source = 'cw-windows.c'
  # The main thread would have 2 MB, and Linux gives it 8.
  platform_link_args = ['-Wl,--stack,@0@'.format(16 * 1024 * 1024)]
  program_resources = import('windows').compile_resources('windows.rc',
    depend_files: 'windows.manifest',
    depends: windows_icon,
    include_directories: include_directories('.', '../../data'),
  )
else
  platform_source = 'cw-posix.c'
  platform_needs += [dependency('gio-unix-2.0', include_type: 'system'), dependency('threads')]
  platform_link_args = []
  program_resources = []
endif

platform_dep = declare_dependency(
  link_with: static_library('platform', platform_source, dependencies: platform_needs),
  link_args: platform_link_args,
  include_directories: '.',
  dependencies: platform_needs,
)
