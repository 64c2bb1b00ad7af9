// What "xfc ship" puts in each kind of package. The tests in test/systems install and run them.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { root, xfc as xfc_script } from '../scripts/commands.js';
import { commit_all, NODE, path_without, succeed } from './support/installing.js';
import { folder_with, xfc } from './support/programs.js';
import { change, example_projects, link_framework, new_project, ship } from './support/shipping.js';

const TRAP = join(folder_with(), 'sprung');
const SUMMARY = `Zählt 100% "${'${misc:Depends}'}" & <b> %{name} %(id) $(id) \\n`;
const PARAGRAPHS = [
  '%files and #1',
  `.start ${'%if #x .y '.repeat(20)}end`,
  'Depends: none',
  '.',
  `Not %(touch ${TRAP}) $(touch ${TRAP})`,
];
const MAINTAINER = 'O\'Neil, Zoë "100%" ${x}';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const common_license = (name) => readFileSync(`/usr/share/common-licenses/${name}`, 'utf8');

const npm_package = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({
      'package.json': JSON.stringify({
        name,
        version: '1.0.0-rc.1',
        type: 'module',
        sideEffects: false,
        ...manifest,
      }),
      'index.js': `export const value = () => '${name}';`,
      ...files,
    }).map(([file, contents]) => [`node_modules/${name}/${file}`, contents]),
  );

const PACKAGES = {
  ...npm_package(
    '@scope/of-worker',
    { license: 'MIT OR CC0-1.0' },
    { 'LICENSE-MIT': Buffer.from('\xa9 Worker\r\n.\r\n', 'latin1') },
  ),
  ...npm_package(
    'later',
    { license: 'Apache-2.0' },
    { 'license.md': common_license('Apache-2.0'), NOTICE: 'Its notice' },
  ),
  ...npm_package('bare', { licenses: [{ type: 'Zlib' }], author: 'The bare authors' }),
  ...npm_package('unused', { license: 'BSL-1.0' }, { LICENSE: 'Never bundled' }),
};

const odd = new_project('org.example.Odd_One', {
  ...PACKAGES,
  COPYING: `Copyright 2026 The odd authors\n\n${common_license('GPL-3')}`,
  'package.json': (text) =>
    JSON.stringify({
      ...JSON.parse(text),
      version: '1.2.0-beta.1',
      author: { name: MAINTAINER, email: 'odd@example.org' },
    }),
  'meson.build': (text) =>
    `${text.replace('0.1.0', '1.2.0-beta.1')}install_data('more 100%.txt', install_dir: datadir / 'extra')\n`,
  'more 100%.txt': 'More',
  'data/org.example.Odd_One.metainfo.xml.in': (text) =>
    text
      .replace(
        /<summary>.*/,
        () => `<summary xml:lang="de">Nein</summary><summary>\n${escaped(SUMMARY)}\t</summary>`,
      )
      .replace(
        /<p>.*/,
        () =>
          `${PARAGRAPHS.map((each) => `<p>${each}</p>`).join('')}<ul><li>An <em>item</em></li></ul><ol><li>One</li></ol>`,
      )
      .replace('<launchable', '<project_license>GPL-3.0-or-later</project_license>$&'),
  'src/main.ts': `
    import { DBus, start_worker } from 'xfc-gjs';
    import { value } from 'bare';
    import { value as unused } from 'unused';
    import * as work from './work.js' with { type: 'worker' };
    const idle = () => unused();
    const PLAYER = 'org.example.Player';
    export const uses = (owner, face, name) => [
      value(), start_worker(owner, work), import('./later.js'), import('gi://Adw?version=1'),
      DBus.proxy(owner, face, PLAYER, '/'), DBus.proxy(owner, face, 'org.freedesktop.portal.Desktop', '/'),
      DBus.proxy(owner, face, 'org.freedesktop.UPower', '/', { bus: 'system' }),
      DBus.own_name(owner, 'org.example.Odd_One.Part'), DBus.own_name(owner, 'org.example.Other'),
      DBus.own_name(owner, name),
    ];`,
  'src/later.ts': "export { value } from 'later'; export { default } from 'gi://GtkSource?version=5';",
  'src/work.ts': `
    import { value } from '@scope/of-worker';
    import Pixdata from 'gi://GdkPixdata';
    export const get = () => fetch(value() + Pixdata);`,
});

const field = (deb, name) => succeed(['dpkg-deb', '--field', deb, name]).trimEnd();
const lintian_errors = (deb) => succeed(['lintian', '--fail-on=none', deb]).match(/^E: .*/gm);
const words = (text) => text.split(/[\s\u2060]+/).filter((word) => word && word !== '.');

function unpacked(deb) {
  const folder = folder_with();
  succeed(['dpkg-deb', '--extract', deb, folder]);
  return (file) => readFileSync(join(folder, file), 'utf8');
}

function assert_has_licenses(text) {
  for (const part of [
    'The odd authors',
    '© Worker\n.\n',
    'Its notice',
    'By The bare authors',
    'The xfc-gjs contributors',
  ])
    assert.ok(text.includes(part), part);
  assert.match(text, /^whatwg-url 14.*\nLicense: MIT\n\nThe MIT License/m); // which came with fetch()
  assert.doesNotMatch(text, /Never bundled|parse-xml/);
}

/** No runtime is installed there. */
const NO_RUNTIME = { FLATPAK_USER_DIR: folder_with(), FLATPAK_SYSTEM_DIR: folder_with() };

test('a .deb says what the project says, needs what it loads, and is the same from another clone', () => {
  const { files, remarks } = ship(odd, 'deb');
  const [deb] = files;
  assert.deepEqual(readdirSync(dirname(deb)), ['odd-one_1.2.0~beta.1-1_all.deb']);
  assert.deepEqual(
    remarks.replaceAll('data/org.example.Odd_One.metainfo.xml.in', 'FILE').trim().split('\n'),
    [
      'xfc: the bundled package bare has no licence file. Only its author and "Zlib" are passed on.',
      'xfc: the homepage in FILE is still https://example.org/',
      'xfc: FILE has no <release> with the version 1.2.0-beta.1.',
    ],
  );
  assert.equal(field(deb, 'Maintainer'), '"O\'Neil, Zoë \\"100%\\" ${x}" <odd@example.org>');
  const [synopsis, ...description] = field(deb, 'Description').split('\n');
  assert.equal(synopsis, SUMMARY);
  assert.deepEqual(words(description.join(' ')), words(`${PARAGRAPHS.join(' ')} * An item 1. One`));
  assert.deepEqual(field(deb, 'Depends').split(', ').sort(), [
    'ca-certificates',
    'dconf-gsettings-backend | gsettings-backend',
    'gir1.2-gdkpixbuf-2.0',
    'gir1.2-gtk-4.0 (>= 4.8)',
    'gir1.2-gtksource-5',
    'gir1.2-soup-3.0',
    'gjs (>= 1.74)',
    'glib-networking',
    'librsvg2-common',
  ]);
  assert.equal(field(deb, 'Recommends'), 'gir1.2-adw-1');
  const copyright = unpacked(deb)('usr/share/doc/odd-one/copyright');
  assert_has_licenses(copyright);
  assert.doesNotMatch(copyright, /TERMS AND CONDITIONS|<year>|yyyy/);
  assert.equal(lintian_errors(deb), null);
  assert.deepEqual([existsSync(TRAP), succeed(['git', 'status', '--short'], { cwd: odd })], [false, '']);

  // There the package's own build has no Node, and nothing has a network.
  const cwd = join(folder_with(), 'deeper/in/another place');
  succeed(['git', 'clone', '-q', '-c', 'core.autocrlf=true', odd, cwd]);
  link_framework(cwd, example_projects().xfcapp);
  change(cwd, PACKAGES);
  const shims = folder_with();
  const shim = `#!/bin/sh\ntouch ${shims}/used; PATH=${path_without(NODE)} exec dpkg-buildpackage "$@"`;
  writeFileSync(join(shims, 'dpkg-buildpackage'), shim, { mode: 0o755 });
  const env = { ...process.env, PATH: `${shims}:${process.env.PATH}`, TZ: 'Asia/Kolkata', LC_ALL: 'C' };
  const offline = ['unshare', '--map-current-user', '--net', 'sh', '-c', 'umask 077 && exec "$@"', 'sh'];
  succeed([...offline, process.execPath, xfc_script, 'ship', 'deb', '-o', 'dist'], { cwd, env });
  assert.ok(existsSync(join(shims, 'used')));
  succeed(['cmp', deb, join(cwd, 'dist', basename(deb))]);
});

test('an .rpm does too, and its source package builds by itself', () => {
  const [rpm, source_rpm, spec, ...sources] = ship(odd, 'rpm').files;
  assert.deepEqual(
    [spec, ...sources].map((file) => basename(file)),
    ['odd-one.spec', 'odd_one-1.2.0-beta.1.tar.xz', 'odd-one-licenses.txt'],
  );
  const ask = (...args) =>
    succeed(['rpm', '--dbpath', folder_with(), '--query', '--package', ...args, rpm], {
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    }).trimEnd();
  const tag = (name) => ask('--queryformat', `%{${name}}`);
  assert.deepEqual(['name', 'version', 'arch', 'summary', 'changelogname'].map(tag), [
    'odd-one',
    '1.2.0~beta.1',
    'noarch',
    SUMMARY,
    `${MAINTAINER} <odd@example.org> - 1.2.0~beta.1-1`,
  ]);
  assert.deepEqual(words(tag('description')), words(`${PARAGRAPHS.join(' ')} * An item 1. One`));
  assert.match(tag('license'), /^GPL-3.0-or-later AND MIT AND \(MIT OR CC0-1.0\) AND Zlib AND Apache-2.0/);
  assert.deepEqual(
    ask('--requires')
      .split('\n')
      .filter((line) => !/^(rpmlib|\/)/.test(line)),
    [
      '(libgdk_pixbuf-2.0.so.0()(64bit) or libgdk_pixbuf-2.0.so.0)',
      'ca-certificates',
      'gjs >= 1.74',
      'glib-networking',
      'gtk4 >= 4.8',
      'gtksourceview5',
      'hicolor-icon-theme',
      'libsoup3',
    ],
  );
  assert.equal(ask('--recommends'), 'libadwaita');
  assert.match(ask('--provides'), /^bundled\(npm\(@scope\/of-worker\)\) = 1.0.0~rc.1$/m);
  assert.match(ask('--list'), /^\/usr\/bin\/odd_one$[^]*^\/usr\/share\/extra\/more 100%.txt$/m);
  assert.match(ask('--licensefiles'), /odd-one-licenses.txt$/);
  assert_has_licenses(readFileSync(sources[1], 'utf8'));
  assert.equal(existsSync(TRAP), false);

  const top = folder_with();
  const env = { PATH: path_without(NODE), HOME: top };
  assert.match(succeed(['rpmbuild', '--rebuild', '--nodeps', source_rpm], { env }), /schema +OK/);
  assert.ok(existsSync(join(top, 'rpmbuild/RPMS/noarch', basename(rpm))));
});

const WINDOW = ['--share=ipc', '--socket=fallback-x11', '--socket=wayland', '--device=dri'];

test('a manifest has the permissions that the program shows a need of, and the additions of the project', () => {
  const additions = {
    'runtime-version': '50',
    'finish-args': ['--filesystem=xdg-music:ro'],
    modules: [{ name: 'first' }],
  };
  change(odd, { 'data/flatpak.json': `\uFEFF${JSON.stringify(additions)}` });
  const { files, remarks } = ship(odd, 'flatpak', NO_RUNTIME);
  const manifest = JSON.parse(readFileSync(files[0], 'utf8'));
  assert.equal(basename(files[0]), 'org.example.Odd_One.json');
  assert.deepEqual(manifest['finish-args'], [
    ...WINDOW,
    '--share=network',
    '--own-name=org.example.Other',
    '--system-talk-name=org.freedesktop.UPower',
    '--talk-name=org.example.Player',
    '--filesystem=xdg-music:ro',
  ]);
  assert.match(remarks, /at src\/main.ts:13 is no string of that file. The sandbox needs --own-name=NAME/);
  assert.match(
    remarks,
    /no .flatpak was built.*(org.gnome.Platform\/\/50 org.gnome.Sdk\/\/50|the package "flatpak)/,
  );
  assert.deepEqual(
    manifest.modules.map(({ name }) => name),
    ['first', 'odd-one'],
  );
  for (const { path, sha256 } of manifest.modules[1].sources)
    assert.equal(
      createHash('sha256')
        .update(readFileSync(join(dirname(files[0]), path)))
        .digest('hex'),
      sha256,
    );
  assert_has_licenses(readFileSync(files[2], 'utf8'));
  succeed(['cmp', files[1], ship(odd, 'flatpak', NO_RUNTIME).files[1]]);
});

test('a project of the first release ships, and its maintainer is the author of the commit', () => {
  const old = (file) => readFileSync(join(root, 'test/cases/project-version-1', file), 'utf8');
  const cwd = new_project('org.example.Sample', {
    'data/meson.build': old('data/meson.build'),
    'data/org.example.Sample.desktop.in': old('data/org.example.Sample.desktop.in'),
    'data/org.example.Sample.metainfo.xml.in': (text) => text.replace('Counts your', 'Sample of'),
  });
  const { files, remarks } = ship(cwd, 'deb');
  assert.match(remarks, /metainfo.xml.in has no <project_license>/);
  assert.equal(field(files[0], 'Maintainer'), 'test <test@example.org>');
  assert.doesNotMatch(field(files[0], 'Depends'), /soup|adw/);
  assert.equal(lintian_errors(files[0]), null);
  assert.match(ship(cwd, 'rpm').files[0], /sample-0.1.0-1.*noarch.rpm$/);
  const [manifest] = ship(cwd, 'flatpak', NO_RUNTIME).files;
  assert.deepEqual(JSON.parse(readFileSync(manifest, 'utf8'))['finish-args'], WINDOW);
});

test("a project's own files for Debian are used, and a licence is found where npm or a repository keeps it", () => {
  const top = folder_with({ 'EULA.md': 'Our terms' });
  const cwd = join(top, 'app');
  renameSync(
    new_project('org.example.Sample', {
      'package.json': (text) => text.replace('{', '{ "license": "SEE LICENSE IN EULA.md",'),
      'src/main.ts':
        "import A from 'gi://Gst?version=1.0'; import B from 'gi://Absent?version=2'; print(A, B);",
      'debian/changelog':
        'sample (0.1.0-3) unstable; urgency=low\n\n  * Ours.\n\n -- test <test@example.org>  Fri, 01 Jan 2021 00:00:00 +0000\n',
    }),
    cwd,
  );
  renameSync(join(cwd, '.git'), join(top, '.git'));
  commit_all(top);
  const { files, remarks } = ship(cwd, 'deb');
  assert.equal(basename(files[0]), 'sample_0.1.0-3_all.deb');
  assert.match(field(files[0], 'Depends'), /gir1.2-absent-2, gir1.2-gstreamer-1.0$/);
  assert.deepEqual(remarks.match(/\S+ is a guess/g), ['gir1.2-absent-2 is a guess']);
  assert.match(unpacked(files[0])('usr/share/doc/sample/copyright'), /Our terms/);
});

test("the feed reader ships from its folder, with its workers' packages", () => {
  const { feeds } = example_projects();
  assert.match(xfc(['po', 'check'], { cwd: feeds }).stdout, /^de: .*100%/);
  const { files, remarks } = ship(feeds, 'deb');
  assert.match(field(files[0], 'Depends'), /gir1.2-adw-1, gir1.2-soup-3.0, /);
  const read = unpacked(files[0]);
  for (const name of ['feedsmith', 'fast-xml-parser', 'htmlparser2'])
    assert.match(read('usr/share/doc/feeds/copyright'), new RegExp(`^${name} .*\nLicense: MIT\n\n.`, 'm'));
  for (const file of ['feeds.js', 'feeds.js.map'])
    assert.doesNotMatch(read(`usr/share/org.example.Feeds/${file}`), /\.\.\/[\w./-]*(node_modules|src)\//);
  assert.doesNotMatch(remarks, /names no licence/);
});

test('what stands in the way is named, and nothing is written', () => {
  const pristine = new_project('org.example.Sample');
  const refusal = (changes, { format = 'deb', is_committed = true, PATH = process.env.PATH } = {}) => {
    const cwd = join(folder_with(), 'copy');
    cpSync(pristine, cwd, { recursive: true, verbatimSymlinks: true });
    change(cwd, { 'README.md': 'Changed', ...changes });
    if (is_committed) commit_all(cwd);
    const { status, stderr } = xfc(['ship', format, '-o', 'dist'], { cwd, env: { ...process.env, PATH } });
    assert.deepEqual([status, existsSync(join(cwd, 'dist'))], [1, false], stderr);
    return stderr;
  };
  const METAINFO = 'data/org.example.Sample.metainfo.xml.in';
  const manifest = (fields) => ({
    'package.json': (text) => JSON.stringify({ ...JSON.parse(text), ...fields }),
  });

  assert.match(
    refusal({}, { PATH: path_without(/^(dh|meson)$/) }),
    /package "meson".\ndh is .* package "debhelper"/,
  );
  assert.match(
    refusal({}, { format: 'rpm', PATH: path_without(/^rpmbuild$/) }),
    /"rpm" \(Debian\), "rpm-build"/,
  );
  assert.match(refusal({}, { format: 'snap' }), /deb, rpm, flatpak/);
  assert.match(refusal({}, { is_committed: false }), /Commit these changes first:\n M README.md/);
  assert.match(refusal({ '.git/HEAD': '' }, { is_committed: false }), /git init && git add -A/);
  assert.match(refusal(manifest({ name: 'my app' })), /cannot be named "my app"/);
  assert.match(refusal(manifest({ version: 'next' })), /needs a "version"/);
  assert.match(
    refusal(manifest({ version: '2.0.0' })),
    /meson.build has the version 0.1.0, and package.json 2.0.0/,
  );
  assert.match(
    refusal({ 'data/launcher.sh.in': (text) => text.replaceAll('\n', '\r\n') }),
    /has CRLF line ends/,
  );
  assert.match(
    refusal({ 'data/flatpak.json': '{ "finish_args": [] }' }, { format: 'flatpak' }),
    /is no field/,
  );
  assert.match(
    refusal({
      ...PACKAGES,
      'src/main.ts': "import { value } from 'bare'; print(value());",
      'package-lock.json': '{ "packages": { "node_modules/bare": { "version": "2.0.0" } } }',
    }),
    /bare 1.0.0-rc.1 is installed, and package-lock.json has 2.0.0/,
  );
  assert.match(refusal(manifest({ author: { email: 'none' } })), /"none" is none/);
  assert.match(
    refusal({ [METAINFO]: (text) => text.replace('</name>', '') }),
    /metainfo.xml.in cannot be read as XML/,
  );
  assert.match(refusal({ [METAINFO]: (text) => text.replace(/<summary.*/, '') }), /has no <summary>/);
  assert.match(
    refusal({ 'data/flatpak.json': '{ "finish-args": "x" }' }, { format: 'flatpak' }),
    /"finish-args" must be a list/,
  );
  assert.match(
    refusal({ '.git/info/exclude': 'new.ts', 'src/new.ts': 'print(1)', 'src/main.ts': "import './new.js';" }),
    /Could not resolve ".\/new.js"/,
  );
});
