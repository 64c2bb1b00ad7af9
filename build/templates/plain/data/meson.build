# Builds, installs and validates an xfc-gjs program. The top meson.build sets "id" and "xfc_script",
# and "node_modules" if those lie outside the project, as in a workspace.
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

# A packager's LINGUAS chooses among the languages, by gettext's rule: unset is all, and de_AT asks for de too.
wanted = run_command('sh', '-c', 'echo "${LINGUAS-%all}"', check: true).stdout().split()
languages = []
unwanted = []
assert(fs.exists(source / 'po/LINGUAS'), 'po/LINGUAS is missing. It may be empty.')
foreach line : fs.read(source / 'po/LINGUAS').replace('\ufeff', '').split('\n')
  foreach language : line.split('#')[0].split()
    is_wanted = wanted == ['%all'] or language in wanted
    foreach mark : ['_', '.', '@']
      is_wanted = is_wanted or (' ' + ' '.join(wanted)).contains(' ' + language + mark)
    endforeach
    if not is_wanted
      unwanted += language
    elif language not in languages
      languages += language
    endif
  endforeach
endforeach

# An archive from "meson dist" carries what xfc makes, so there Node is optional.
is_archive = fs.is_dir(source / 'generated')
packages = source / get_variable('node_modules', 'node_modules')
has_packages = fs.is_dir(packages) and fs.exists(source / xfc_script)
assert(is_archive or has_packages, 'The npm packages are missing. Run "npm install" in ' + source)
node = find_program('node', version: '>= 20', required: not is_archive)

if has_packages and node.found()
  find_program('msgfmt')
  xfc = [node, source / xfc_script]
  make = ['env', 'LINGUAS=' + ' '.join(languages), xfc, 'package', source]
  make += ['--depfile', '@DEPFILE@', '-o', '@OUTDIR@', '--expect', name, id, meson.project_version()]
  # From the archive's own sources, so that a file that was never committed is missed.
  dist = 'cd "$MESON_PROJECT_DIST_ROOT" && ln -s "$0" node_modules && "$@" package -o generated && rm node_modules'
  meson.add_dist_script('sh', '-c', dist, packages, xfc)
  run_target(name + '-pot', command: [xfc, '-C', source, 'pot'])
  run_target(name + '-update-po', command: [xfc, '-C', source, 'po', 'update'])
  test('translations', node, args: [source / xfc_script, '-C', source, 'po', 'check'], timeout: 120)
  test('tests', node, args: [source / xfc_script, '-C', source, 'test'], suite: 'program', timeout: 0)
else
  patched = run_command('sh', '-c', 'cd "$0" && sha256sum --quiet -c generated/.xfc-sources', source, check: false)
  if patched.returncode() != 0
    warning('These changes will not be built. Run "npm install" in ' + source + ', and reconfigure.\n' + patched.stdout())
  endif
  # Its desktop and metainfo files have every language, and gettext may not be here to make them again.
  tags = '(' + '|'.join(unwanted) + ')'
  foreach posix, web : {'_': '-', '@latin': '-Latn', '@cyrillic': '-Cyrl', '@devanagari': '-Deva'}
    tags = tags.replace(posix, '(' + posix + '|' + web + ')') # as a newer gettext writes them in XML
  endforeach
  lines = '/^[A-Za-z0-9-]+[[]' + tags + '[]]=/d'
  elements = 's,[[:space:]]*<[a-z_]+ [^<>]*xml:lang="' + tags + '"[^<>]*>([^<]|</?(em|code)>)*</[a-z_]+>,,g'
  copy = 'cp -R "$0/generated/." "$1" && cd "$1" && sed -E -i "$2" applications/* && sed -E -i -z "$3" metainfo/*'
  make = ['sh', '-c', copy, source, '@OUTDIR@', lines, elements]
endif

folders = [id, 'applications', 'glib-2.0', 'icons', 'metainfo', 'po'] + languages
places = [datadir, datadir, datadir, datadir, datadir, false]
foreach language : languages
  places += localedir
endforeach
made = custom_target('package', output: folders, command: make, depfile: 'package.d', install: true, install_dir: places)
install_man(name + '.1')

# The session bus starts the program, as for a click on a notification, if its desktop file says that it may.
says_so = 'tr -d "\\000" < "$0" | grep -Eq "^DBusActivatable *= *true"'
if run_command('sh', '-c', says_so, source / 'data' / id + '.desktop.in', check: false).returncode() == 0
  # It is read first as a value of a key file, and then as a shell would.
  command = '\'' + (bindir / name).replace('\'', '\'"\'"\'').replace('\\', '\\\\') + '\''
  configure_file(
    output: id + '.service',
    command: ['echo', '[D-BUS Service]\nName=' + id + '\nExec=' + command + ' --gapplication-service'],
    capture: true,
    install_dir: datadir / 'dbus-1/services',
  )
endif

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
