project('clockwise', 'c',
  version: '1.7.0',
  meson_version: '>= 0.64.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.clockwise_cgt.Clockwise'
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
is_windows = host_machine.system() == 'windows'

project_args = [
  '-D_DEFAULT_SOURCE',
  '-DG_LOG_DOMAIN="Clockwise"',
  # The versions of Debian 12, so that a newer system neither warns nor lets newer calls in.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wconversion', '-Wshadow', '-Wformat=2', '-Wno-format-nonliteral', '-Wmissing-prototypes',
    '-Wstrict-prototypes', '-Wold-style-definition', '-Wpointer-arith', '-Wundef', '-Wvla',
    '-Wwrite-strings', '-Wno-missing-field-initializers',
  ),
]
add_project_arguments(project_args, language: 'c')

glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', include_type: 'system')
gmp_dep = dependency('gmp')
pango_dep = dependency('pango', version: '>= 1.50', include_type: 'system')
pangocairo_dep = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
cairo_dep = dependency('cairo', version: '>= 1.16', include_type: 'system')
json_dep = dependency('json-glib-1.0', include_type: 'system')
md4c_dep = dependency('md4c', version: '>= 0.4.8', include_type: 'system')
zlib_dep = dependency('zlib')
cgraph_dep = dependency('libcgraph', include_type: 'system')
gvc_dep = dependency('libgvc', include_type: 'system')
gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
math_dep = cc.find_library('m', required: false)

# Later versions of Graphviz count lines afresh for each graph, and have dropped this function.
if cc.has_function('agreadline', dependencies: cgraph_dep)
  add_project_arguments('-DHAVE_AGREADLINE', language: 'c')
endif

config = configuration_data()
config.set_quoted('CW_APP_ID', app_id)
config.set_quoted('CW_VERSION', meson.project_version())
config.set_quoted('CW_PREFIX', get_option('prefix'))
config.set_quoted('CW_BINDIR', get_option('bindir'))
config.set_quoted('CW_DATADIR', get_option('datadir'))
config.set_quoted('CW_LOCALEDIR', get_option('localedir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
configure_file(output: 'config.h', configuration: config)
config_dep = declare_dependency(include_directories: '.')

subdir('data')
subdir('po')
subdir('ui')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
