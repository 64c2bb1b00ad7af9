// npm run test:other-stack [-- bookworm|trixie|sid] [WORD...]
// Runs the tests of GJS code and of the programs with the GJS, GTK and GIR files of the other supported Debian.
// sid has the newest of both. It moves, so CI does not run it.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { give_up, root, succeeds } from './commands.js';
import { apt_settings, SYSTEMS } from './debian.js';
import { set_up } from './setup.js';
import { may_use_sudo } from './system-packages.js';

/** All that GJS itself loads or starts, and the GIR files of it. Node, the X server and the window manager stay the host's. */
const PACKAGES =
  'gjs gir1.2-gtk-4.0 gir1.2-adw-1 gir1.2-gtksource-5 gir1.2-atspi-2.0 libglib2.0-bin adwaita-icon-theme librsvg2-common ' +
  'fonts-dejavu-core xdotool wmctrl libadwaita-1-dev libgtksourceview-5-dev libgirepository1.0-dev ' +
  'libsoup-3.0-dev glib-networking';

const TESTS = [
  'gjs/',
  'action',
  'apps.',
  'application',
  'calls',
  'constructors.',
  'dbus',
  'dbus.',
  'errors',
  'exit',
  'feeds',
  'first-widget.',
  'keys',
  'main.',
  'parts.',
  'resources',
  'run-command',
  'save-file',
  'shown-language.',
  'sweep.',
  'workarounds.',
  'soak.',
  'translation.',
  'types.',
  'ui-',
  'tutorial.',
  'wayland.',
  'web-',
  'worker',
  'xfcapp.',
];

await set_up(['run', 'desktop', 'test', 'other_stack']);

const words = process.argv.slice(2);
const has_old_gjs = execFileSync('gjs', ['--version'], { encoding: 'utf8' }).includes(' 1.74.');
const suite = /^(bookworm|trixie|sid)$/.test(words[0] ?? '')
  ? String(words.shift())
  : has_old_gjs
    ? 'trixie'
    : 'bookworm';
const system = join(SYSTEMS, suite);
const stamp = `.ready-${createHash('sha1').update(PACKAGES).digest('hex').slice(0, 8)}`;
if (!existsSync(join(system, stamp))) await make_system();

const env = {
  ...process.env,
  PATH: [write_wrapper(), process.env.PATH].join(delimiter),
  GI_GIR_PATH: join(system, 'usr/share/gir-1.0'),
};
console.log(`\nOn Debian ${suite}, from ${system}:`);
swap_typings();
const passed =
  succeeds(['gjs', '--version'], env) &&
  succeeds(
    [
      process.execPath,
      'scripts/test.js',
      ...(words.length > 0 ? words : TESTS.map((name) => `test/${name}`)),
    ],
    env,
  );
swap_typings();
process.exitCode = passed ? 0 : 1;

/**
 * Exchanges the checkout's typings with those kept for the other system, so that neither are made anew for each run.
 * If a run is cut off, the next command finds that they do not fit its GIR files, and replaces them.
 *
 * @returns {void}
 */
function swap_typings() {
  const [in_use, kept] = [join(root, '.xfc/types'), join(root, '_build/other-stack', `${suite}-types`)];
  const aside = `${kept}-aside`;
  rmSync(aside, { recursive: true, force: true });
  if (existsSync(in_use)) renameSync(in_use, aside);
  if (existsSync(kept)) renameSync(kept, in_use);
  if (existsSync(aside)) renameSync(aside, kept);
}

/** @returns {Promise<void>} */
async function make_system() {
  console.log(`Making Debian ${suite} in ${system}. That takes a few minutes, once.`);
  const is_root = process.getuid?.() === 0;
  if (!is_root && !(await may_use_sudo('Make it'))) give_up('debootstrap needs root. Nothing was made.');
  mkdirSync(system, { recursive: true });

  const script = `
    [ -e "$1/.bootstrapped" ] || debootstrap --variant=minbase "$2" "$1" > /dev/null
    touch "$1/.bootstrapped"
    printf '%s\\n' "$3" > "$1/etc/apt/apt.conf.d/90host"
    export DEBIAN_FRONTEND=noninteractive LC_ALL=C
    chroot "$1" apt-get -qq update
    chroot "$1" apt-get -qq install --yes --no-install-recommends $4 > /dev/null
    touch "$1/$5"`;
  if (
    !succeeds([
      ...(is_root ? [] : ['sudo']),
      'sh',
      '-ec',
      script,
      'sh',
      system,
      suite,
      apt_settings(),
      PACKAGES,
      stamp,
    ])
  )
    give_up(`That failed. To start afresh, remove ${system}.`);
}

/** @returns {string} a folder with a "gjs" that runs in the other system, and sees the checkout and temporary files */
function write_wrapper() {
  const shared = ['/tmp', tmpdir(), root].flatMap((path) => ['--bind', path, path]);
  // Not the whole system as one piece, in which a user could not make the places for those.
  const parts = ['usr', 'etc', 'var'].flatMap((name) => ['--ro-bind', join(system, name), `/${name}`]);
  const links = ['bin', 'sbin', 'lib', 'lib64'].flatMap((name) => ['--symlink', `usr/${name}`, `/${name}`]);
  const command = [
    'bwrap',
    '--die-with-parent',
    ...parts,
    ...links,
    '--dev',
    '/dev',
    '--proc',
    '/proc',
    ...shared,
    '/usr/bin/gjs',
  ];
  const folder = join(root, '_build/other-stack');
  mkdirSync(folder, { recursive: true });
  const quoted = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  writeFileSync(join(folder, 'gjs'), `#!/bin/sh\nexec ${quoted} "$@"\n`, { mode: 0o755 });
  return folder;
}
