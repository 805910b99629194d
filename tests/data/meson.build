test('data/validate', find_program('validate'),
  args: [meson.project_source_root(), meson.project_build_root()],
  env: test_env, depends: [cli, desktop_file, metainfo_file], suite: 'data', timeout: 900,
)
test('data/install', in_display,
  args: [meson.current_source_dir() / 'install', meson.project_build_root()],
  env: french_env, depends: [app, cli, french, translations[0], desktop_file, metainfo_file],
  suite: 'data', timeout: 900,
)
