// A .deb, by dpkg-buildpackage and debhelper.
import { chmodSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { debian_package } from '../support/libraries.js';
import { is_there } from '../support/paths.js';
import { is_on_path } from '../support/processes.js';
import { try_tool, write_file } from '../support/tools.js';
import type { Archive } from './archive.js';
import type { Person } from './commit.js';
import { companions_of } from './libraries.js';
import { notices } from './licenses.js';
import type { Release } from './release.js';
import { remark, run_step } from './steps.js';
import { lines_of } from './text.js';

/** GTK only recommends the loader for icons in SVG. */
const ALWAYS = ['gjs (>= 1.74)', 'gir1.2-gtk-4.0 (>= 4.8)', 'librsvg2-common'];

// Ubuntu's own compression is one that older systems cannot read.
const RULES = `#!/usr/bin/make -f
%:
\tdh $@ --buildsystem=meson

override_dh_builddeb:
\tdh_builddeb -- -Zxz
`;

/** Returns the files that it has made, beside the archive. */
export function make_deb(release: Release, { unpacked: source }: Archive): string[] {
  const files = {
    control: control(release),
    changelog: changelog(release),
    copyright: copyright(release),
    rules: RULES,
    'source/format': '3.0 (quilt)\n',
  };
  // A project may have any of them of its own.
  for (const [name, text] of Object.entries(files))
    if (!is_there(join(source, 'debian', name))) write_file(join(source, 'debian', name), text);
  chmodSync(join(source, 'debian/rules'), 0o755);
  // Meson has found all that it needs, though perhaps not from packages. The validators are for "meson test".
  const command = ['dpkg-buildpackage', '--build=binary', '--no-sign', '--no-check-builddeps'];
  run_step(release, command, source, { DEB_BUILD_OPTIONS: 'nocheck' });
  const folder = dirname(source);
  return readdirSync(folder).flatMap((name) => (name.endsWith('.deb') ? join(folder, name) : []));
}

function control(release: Release): string {
  const { package_name, maintainer, homepage, libraries, description } = release;
  const depends = new Set([...ALWAYS, ...libraries.required.map(package_of), ...companions_of(libraries)]);
  const text = [synopsis(release), ...lines_of(description).map((line) => ` ${line || '.'}`)].join('\n');
  const source = {
    Source: package_name,
    Section: 'misc',
    Priority: 'optional',
    Maintainer: literal(mailbox(maintainer)),
    'Build-Depends': ['debhelper-compat (= 13)', 'meson (>= 1.0)', ...depends].join(', '),
    'Rules-Requires-Root': 'no',
    Homepage: literal(homepage),
  };
  const binary = {
    Package: package_name,
    Architecture: 'all',
    Depends: ['${misc:Depends}', ...depends].join(', '),
    Recommends: libraries.optional.map(package_of).join(', '),
    Description: literal(text),
  };
  const stanza = (fields: Record<string, string>): string =>
    Object.entries(fields)
      .map(([name, value]) => value && `${name}: ${value}\n`)
      .join('');
  return `${stanza(source)}\n${stanza(binary)}`;
}

/** dpkg would take `${…}` for a variable. */
const literal = (text: string): string => text.replaceAll('${', () => '${}{');

/** Debian's policy allows neither a single word nor the package's name at the start. */
function synopsis({ summary, package_name }: Release): string {
  const is_allowed = summary.includes(' ') && !summary.toLowerCase().startsWith(package_name);
  return is_allowed ? summary : `GTK application: ${summary}`;
}

function mailbox({ name, email }: Person): string {
  const plain = name.replace(/[<>]/g, '');
  return `${/[",:;@()[\]\\]/.test(plain) ? `"${plain.replace(/["\\]/g, '\\$&')}"` : plain} <${email}>`;
}

/** A package may hold several typelibs, so Debian's rule for their names is the last resort. */
function package_of(module: string): string {
  const pattern = `*/girepository-1.0/${module}.typelib`;
  const owner = is_on_path('dpkg-query') ? try_tool('dpkg-query', ['--search', pattern]).stdout : '';
  const known = debian_package(module) ?? /^[a-z\d][a-z\d+.-]+(?=:)/.exec(owner)?.[0];
  if (known) return known;
  const guess = `gir1.2-${module.toLowerCase().replaceAll('_', '-')}`;
  remark(
    `no package here has the library ${module}, so ${guess} is a guess. Install the library to be sure.`,
  );
  return guess;
}

function changelog({ package_name, package_version, program, maintainer, date }: Release): string {
  return `${package_name} (${package_version}-1) unstable; urgency=medium

  * Release ${program.version}.

 -- ${mailbox(maintainer)}  ${date.toUTCString().replace('GMT', '+0000')}
`;
}

/** The terms that a package must refer to, and not repeat. What stands before and after them is kept. */
const COMMON_LICENSES = {
  'Apache-2.0': /^ *Apache License\s+Version 2\.0, January 2004[^]*?END OF TERMS AND CONDITIONS/gm,
  'GPL-2': /^[ \t]*GNU GENERAL PUBLIC LICENSE\s+Version 2, June 1991[^]*?END OF TERMS AND CONDITIONS/gm,
  'GPL-3': /^[ \t]*GNU GENERAL PUBLIC LICENSE\s+Version 3, 29 June 2007[^]*?END OF TERMS AND CONDITIONS/gm,
};

/** Their forms for authors, where those are still blank. */
const BLANK_FORMS = [
  /\s*APPENDIX: How to apply[^]{0,800}Copyright [[{]yyyy[^]*?limitations under the License\./g,
  /\s*How to Apply These Terms[^]{0,900}<year>[^]*?(why-not-lgpl\.html>|this License)\.(?=\s*$)/g,
];

function copyright({ program, packages }: Release): string {
  const shorten = (text: string): string =>
    Object.entries(COMMON_LICENSES).reduce(
      (rest, [name, terms]) => rest.replace(terms, `The terms are in /usr/share/common-licenses/${name}.`),
      BLANK_FORMS.reduce((rest, form) => rest.replace(form, ''), text),
    );
  const [own = program, ...others] = [program, ...packages].map((work) => ({
    ...work,
    texts: work.texts.map(shorten),
  }));
  return `${notices(own, others)}\nDebian has the texts of the most common licenses in /usr/share/common-licenses/\n`;
}
