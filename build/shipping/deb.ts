// A .deb, by dpkg-buildpackage and debhelper.
import { chmodSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { is_on_path } from '../support/processes.js';
import { try_tool, write_file } from '../support/tools.js';
import { unpack } from './archive.js';
import type { Person } from './commit.js';
import { companions_of } from './libraries.js';
import { notices } from './licenses.js';
import type { Release } from './release.js';
import { run_step } from './steps.js';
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

/** Returns the files that it has made, beside `archive`. */
export function make_deb(release: Release, archive: string): string[] {
  const source = unpack(release, archive);
  const files = {
    control: control(release),
    changelog: changelog(release),
    copyright: copyright(release),
    rules: RULES,
    'source/format': '3.0 (quilt)\n',
  };
  for (const [name, text] of Object.entries(files)) write_file(join(source, 'debian', name), text);
  chmodSync(join(source, 'debian/rules'), 0o755);
  // Meson has found all that it needs, though perhaps not from packages. The validators are for "meson test".
  const command = ['dpkg-buildpackage', '--build=all', '--no-sign', '--no-check-builddeps'];
  run_step(release, command, source, { DEB_BUILD_OPTIONS: 'nocheck' });
  return [join(dirname(archive), `${release.package_name}_${release.package_version}-1_all.deb`)];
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

/** A package may hold several typelibs, so dpkg is asked before Debian's rule for names is applied. */
function package_of(module: string): string {
  const pattern = `*/girepository-1.0/${module}.typelib`;
  const owner = is_on_path('dpkg-query') ? try_tool('dpkg-query', ['--search', pattern]).stdout : '';
  return /^[a-z\d][a-z\d+.-]+(?=:)/.exec(owner)?.[0] ?? `gir1.2-${module.toLowerCase().replaceAll('_', '-')}`;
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

function copyright({ program, packages }: Release): string {
  const shorten = (text: string): string =>
    Object.entries(COMMON_LICENSES).reduce(
      (rest, [name, terms]) => rest.replace(terms, `The terms are in /usr/share/common-licenses/${name}.`),
      text,
    );
  const [own = program, ...others] = [program, ...packages].map((work) => ({
    ...work,
    texts: work.texts.map(shorten),
  }));
  return `${notices(own, others)}\nDebian has the texts of the most common licenses in /usr/share/common-licenses/\n`;
}
