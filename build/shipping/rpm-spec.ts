// A spec file by Fedora's packaging guidelines.
import { fedora_package } from '../support/libraries.js';
import { read_bytes } from '../support/text-files.js';
import { find_gir } from '../typings/gir.js';
import { archive_stem } from './archive.js';
import { companions_of } from './libraries.js';
import type { Work } from './licenses.js';
import type { Release } from './release.js';
import { remark } from './steps.js';
import { lines_of } from './text.js';

const ALWAYS = ['gjs >= 1.74', 'gtk4 >= 4.8'];
const TO_BUILD = ['meson >= 1.0', 'desktop-file-utils', 'appstream'];

const MESON_MACROS = `# For a system whose meson brings no RPM macros, as Debian's does not.
%if %{undefined meson}
%global meson meson setup _build --prefix=%{_prefix} --wrap-mode=nodownload
%global meson_build meson compile -C _build
%global meson_install meson install -C _build --destdir %%{buildroot}
%global meson_test meson test -C _build --print-errorlogs
%endif`;

/** @param files all that meson installs under the prefix /usr */
export function spec_of(release: Release, files: string[]): string {
  const { id, command, package_name, package_version, program, packages, libraries, maintainer } = release;
  const stem = archive_stem(release).replace(`${package_name}-${package_version}`, '%{name}-%{version}');
  const requires = [...new Set([...ALWAYS, ...libraries.required.map(requirement)])];
  const is_catalogue = (file: string): boolean => file.endsWith(`/LC_MESSAGES/${command}.mo`);
  const is_translated = files.some(is_catalogue);
  const entries = files.filter((file) => !is_catalogue(file)).map((file) => entry_for(file, [id, command]));
  const [weekday, day, month, year] = release.date.toUTCString().split(/,? /);

  return `${MESON_MACROS}

${tags('Name', package_name)}\
${tags('Version', package_version)}\
${tags('Release', '1%{?dist}')}\
${tags('Summary', literal(release.summary))}\
${tags('License', literal(all_licenses([program, ...packages])))}\
${tags('URL', literal(release.homepage))}\
${tags('Source0', `${stem}.tar.xz`)}\
${tags('Source1', '%{name}-licenses.txt')}\
${tags('BuildArch', 'noarch')}
${tags('BuildRequires', ...TO_BUILD, ...requires)}\
${tags('Requires', ...requires, ...companions_of(libraries), 'hicolor-icon-theme')}\
${tags('Recommends', ...libraries.optional.map(requirement))}\
${tags('Provides', ...packages.map(bundled))}
%description
${literal(lines_of(release.description).join('\n'))}

%prep
%autosetup -n ${stem}
cp -p %{SOURCE1} .

%build
%meson
%meson_build

%install
%meson_install${is_translated ? `\n%find_lang ${command}` : ''}

%check
%meson_test
desktop-file-validate %{buildroot}%{_datadir}/applications/*.desktop

%files${is_translated ? ` -f ${command}.lang` : ''}
%license %{name}-licenses.txt
${[...new Set(entries)].join('\n')}

%changelog
* ${weekday} ${month} ${day} ${year} ${literal(`${maintainer.name} <${maintainer.email}>`)} - ${package_version}-1
- Release ${program.version}
`;
}

const tags = (name: string, ...values: string[]): string =>
  values.map((value) => value && `${`${name}:`.padEnd(16)}${value}\n`).join('');

/** RPM would take "%" for a macro, and run what stands in "%(…)". */
const literal = (text: string): string => text.replaceAll('%', '%%');

function all_licenses(works: Work[]): string {
  const terms = works.map(({ license }) => license || 'LicenseRef-Not-Stated');
  const enclose = (term: string): string =>
    / OR /i.test(term) && !/^\([^()]*\)$/.test(term) ? `(${term})` : term;
  const distinct = [...new Set(terms.map(enclose))];
  return distinct.join(' AND ');
}

function bundled({ name, version }: Work): string {
  const provided = `bundled(npm(${name.replace(/[^\w@/.+-]/g, '-')}))`;
  return /^\d[\w.+-]*$/.test(version) ? `${provided} = ${version.replaceAll('-', '~')}` : provided;
}

/** Fedora's packages do not declare their typelibs, but keep each with the shared library that its GIR file names. */
function requirement(module: string): string {
  const [known, gir] = [fedora_package(module), find_gir(module)];
  if (known) return known;
  const library = gir && /shared-library="(?:[^",]*\/)?([\w.+-]+)/.exec(read_bytes(gir).toString())?.[1];
  if (library) return `(${library}()(64bit) or ${library})`;
  remark(
    `the spec does not require the library ${module}. To tell its package, install its development files.`,
  );
  return '';
}

const FOLDER_MACROS = {
  '/usr/bin/': '%{_bindir}/',
  '/usr/libexec/': '%{_libexecdir}/',
  '/usr/share/man/': '%{_mandir}/',
  '/usr/share/': '%{_datadir}/',
  '/etc/': '%config(noreplace) %{_sysconfdir}/',
};

/** The line of %files for `file`. A folder with one of the program's `names` is the package's own, and is listed whole. */
function entry_for(file: string, names: string[]): string {
  const parts = file.split('/');
  const own = parts.slice(0, -1).findIndex((part) => names.includes(part));
  const path = own === -1 ? file : `${parts.slice(0, own + 1).join('/')}/`;
  const [folder = '', macro = ''] =
    Object.entries(FOLDER_MACROS).find(([start]) => path.startsWith(start)) ?? [];
  // Each version of RPM has its own way to quote, and all know "?". A manual page gets an ending by its compression.
  const rest = path.slice(folder.length).replace(/[\s"'%*?[\]\\{}]/g, '?');
  return `${macro}${rest}${folder.endsWith('/man/') ? '*' : ''}`;
}
