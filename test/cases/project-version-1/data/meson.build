# Builds, installs and validates an xfc-gjs program. The top meson.build sets "id" and "xfc_script".
fs = import('fs')
name = meson.project_name()
source = meson.project_source_root()
bindir = get_option('prefix') / get_option('bindir')
datadir = get_option('prefix') / get_option('datadir')
localedir = get_option('prefix') / get_option('localedir')

gjs = find_program('gjs')
assert(gjs.version().version_compare('>= 1.74'), 'GJS 1.74 or later is needed, and this is ' + gjs.version())
probe = 'imports.gi.versions.Gtk = "4.0"; print("4." + imports.gi.Gtk.get_minor_version())'
gtk = run_command(gjs, '-c', probe, check: false).stdout().strip()
assert(gtk != '', 'GTK 4 is missing. Install it with its typelib (on Debian, gir1.2-gtk-4.0).')
assert(gtk.version_compare('>= 4.8'), 'GTK 4.8 or later is needed, and this is GTK ' + gtk)

# An archive from "meson dist" carries what xfc makes, so there Node is optional.
is_archive = fs.is_dir(source / 'generated')
has_packages = fs.is_dir(source / 'node_modules')
assert(is_archive or has_packages, 'The npm packages are missing. Run "npm install" in ' + source)
node = find_program('node', version: '>= 20', required: not is_archive)

if has_packages and node.found()
  find_program('msgfmt')
  xfc = [node, source / xfc_script]
  make = [xfc, 'package', source, '--depfile', '@DEPFILE@', '-o', '@OUTDIR@', '--expect', name, id, meson.project_version()]
  # From the archive's own sources, so that a file that was never committed is missed.
  dist = 'cd "$MESON_PROJECT_DIST_ROOT" && ln -s "$0/node_modules" . && "$@" package -o generated && rm node_modules'
  meson.add_dist_script('sh', '-c', dist, source, xfc)
  run_target(name + '-pot', command: [xfc, '-C', source, 'pot'])
  run_target(name + '-update-po', command: [xfc, '-C', source, 'po', 'update'])
  test('translations', node, args: [source / xfc_script, '-C', source, 'po', 'check'], timeout: 120)
  test('tests', node, args: [source / xfc_script, '-C', source, 'test'], suite: 'program', timeout: 0)
else
  patched = run_command('sh', '-c', 'cd "$0" && sha256sum --quiet -c generated/.xfc-sources', source, check: false)
  if patched.returncode() != 0
    warning('These changes will not be built. Run "npm install" in ' + source + ', and reconfigure.\n' + patched.stdout())
  endif
  make = ['cp', '-R', source / 'generated/.', '@OUTDIR@']
endif

languages = []
assert(fs.exists(source / 'po/LINGUAS'), 'po/LINGUAS is missing. It may be empty.')
foreach line : fs.read(source / 'po/LINGUAS').replace('\ufeff', '').split('\n')
  foreach language : line.split('#')[0].split()
    languages += language in languages ? [] : language
  endforeach
endforeach

folders = [id, 'applications', 'glib-2.0', 'icons', 'metainfo', 'po'] + languages
places = [datadir, datadir, datadir, datadir, datadir, false]
foreach language : languages
  places += localedir
endforeach
made = custom_target('package', output: folders, command: make, depfile: 'package.d', install: true, install_dir: places)
install_man(name + '.1')

# The program needs no cache. One that is there must learn of the new files; a new one would outlast "uninstall".
import('gnome').post_install(
  glib_compile_schemas: fs.exists(datadir / 'glib-2.0/schemas/gschemas.compiled'),
  gtk_update_icon_cache: fs.exists(datadir / 'icons/hicolor/icon-theme.cache'),
  update_desktop_database: fs.exists(datadir / 'applications/mimeinfo.cache'),
)

launcher = {'NAME': name, 'ID': id}
foreach key, folder : {'DATADIR': datadir, 'LOCALEDIR': localedir}
  path = run_command('realpath', '-m', '--relative-to', bindir, folder, check: true).stdout().strip()
  launcher += {key: path.replace('\'', '\'"\'"\'')}
endforeach

checks = {
  'desktop file': ['desktop-file-validate', ['applications' / id + '.desktop']],
  'metainfo': ['appstreamcli', ['validate', '--no-net', 'metainfo' / id + '.metainfo.xml']],
  'schema': ['glib-compile-schemas', ['--strict', '--dry-run', 'glib-2.0/schemas']],
}
foreach language : languages
  checks += {'catalogue ' + language: ['msgfmt', ['--check', '-o', '/dev/null', 'po' / language + '.po']]}
endforeach
foreach what, check : checks
  validator = find_program(check[0], required: false, disabler: true)
  test(what, validator, args: check[1], workdir: meson.current_build_dir(), depends: made)
endforeach
