project('feeds', version: '0.1.0', license: 'MIT', meson_version: '>= 1.0')

id = 'org.example.Feeds'
xfc_script = '../../build/xfc.js'
node_modules = '../../node_modules'

subdir('data')

adwaita = run_command(gjs, '-c', 'imports.gi.Adw', check: false)
assert(adwaita.returncode() == 0, 'libadwaita is missing. Install it with its typelib (on Debian, gir1.2-adw-1).')

configure_file(
  input: 'data/launcher.sh.in',
  output: meson.project_name(),
  configuration: launcher,
  install_dir: get_option('bindir'),
)

# These are links out of this folder, which is all that the archive holds.
copy = 'cd "$0" && cp -L --parents --remove-destination -t "$MESON_PROJECT_DIST_ROOT" "$@"'
meson.add_dist_script('sh', '-c', copy, meson.project_source_root(), 'LICENSE', 'data/meson.build', 'data/launcher.sh.in')
