project('xfcapp', version: '0.1.0', license: 'MIT', meson_version: '>= 1.0')

id = 'org.example.XfcApp'
xfc_script = 'build/xfc.js'

subdir('data')

configure_file(
  input: 'data/launcher.sh.in',
  output: meson.project_name(),
  configuration: launcher,
  install_dir: get_option('bindir'),
)
