// Builds and runs Flatpaks. Debian 13 stands in for GNOME's runtime and SDK, under their names.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { SYSTEMS } from '../../scripts/debian.js';
import { Desktop } from '../../scripts/desktop.js';
import { CleanSystem } from '../support/clean-system.js';
import { succeed } from '../support/installing.js';
import { folder_with, xfc } from '../support/programs.js';
import { change, example_projects, new_project, ship } from '../support/shipping.js';
import { read_a_feed } from '../support/shipped-programs.js';
import { User } from '../support/user.js';

const VERSION = '51';
const [PLATFORM, SDK] = ['org.gnome.Platform', 'org.gnome.Sdk'];

const PACKAGES =
  'gjs gir1.2-gtk-4.0 gir1.2-adw-1 gir1.2-soup-3.0 libglib2.0-bin librsvg2-common fonts-dejavu-core locales meson';

/** A Flatpak installation with the two, which is kept between runs. */
function installation() {
  const folder = join(SYSTEMS, `flatpak-${VERSION}`);
  if (existsSync(folder)) return folder;
  const system = new CleanSystem('trixie');
  system.install(PACKAGES);
  system.run(
    'localedef -i de_DE -f UTF-8 de_DE.UTF-8; find /usr -type f -perm /6000 -delete; cp -a /etc /usr/etc',
  );
  const [cwd, env] = [
    folder_with({ 'tree/files/.keep': '' }),
    { ...process.env, FLATPAK_USER_DIR: `${folder}-part` },
  ];
  renameSync(join(system.root, 'usr'), join(cwd, 'tree/usr'));
  rmSync(env.FLATPAK_USER_DIR, { recursive: true, force: true });
  const arch = succeed(['flatpak', '--default-arch']).trim();
  // Not the kind of repository that export would make, which takes minutes to compress.
  succeed(['ostree', 'init', '--repo=repo', '--mode=bare-user-only'], { cwd });
  for (const name of [PLATFORM, SDK]) {
    const refs = `runtime=${PLATFORM}/${arch}/${VERSION}\nsdk=${SDK}/${arch}/${VERSION}`;
    change(cwd, { 'tree/metadata': `[Runtime]\nname=${name}\n${refs}\n` });
    succeed(['flatpak', 'build-export', '--runtime', '--disable-fsync', 'repo', 'tree', VERSION], { cwd });
  }
  succeed(['flatpak', 'remote-add', '--user', '--no-gpg-verify', 'debian', join(cwd, 'repo')], { env });
  succeed(['flatpak', 'install', '--user', '--noninteractive', 'debian', PLATFORM, SDK], { env });
  succeed(['flatpak', 'remote-modify', '--user', '--disable', 'debian'], { env });
  renameSync(env.FLATPAK_USER_DIR, folder);
  return folder;
}

const desktop = await Desktop.start();
after(() => desktop.stop());

const FLATPAK = { FLATPAK_USER_DIR: installation(), FLATPAK_SYSTEM_DIR: folder_with() };
const RUN = ['flatpak', 'run', '--die-with-parent'];
const flatpak = (...args) => succeed(['flatpak', '--user', ...args], { env: { ...process.env, ...FLATPAK } });
const { xfcapp, feeds } = example_projects();

/** The sandbox has to choose the settings' backend by itself. */
const in_german = () => ({
  ...FLATPAK,
  HOME: folder_with(),
  LANG: 'de_DE.UTF-8',
  GSETTINGS_BACKEND: undefined,
});

function install(context, bundle, id) {
  flatpak('install', '--noninteractive', '--no-deps', '--no-related', '--reinstall', '--bundle', bundle);
  context.after(() => flatpak('uninstall', '--noninteractive', id));
}

test('XfcApp runs translated, keeps its settings, and has neither files nor network', async (context) => {
  const id = 'org.example.XfcApp';
  install(context, ship(xfcapp, 'flatpak', FLATPAK).files[0], id);
  assert.match(
    flatpak('info', '--show-permissions', id),
    /^\[Context\]\nshared=ipc;\nsockets=(x11;|wayland;|fallback-x11;)+\ndevices=dri;\n$/,
  );
  const licenses = `files/share/licenses/${id}/xfcapp-licenses.txt`;
  assert.match(
    readFileSync(join(flatpak('info', '--show-location', id).trim(), licenses), 'utf8'),
    /MIT License/,
  );

  const env = in_german();
  let user = new User(desktop, [...RUN, id], context, { env });
  desktop.ask('xdotool', 'windowsize', '--sync', await user.window('Unbenannt'), '876', '543');
  await user.photograph('Unbenannt', 'flatpak-xfcapp');
  await user.press('Unbenannt', 'ctrl+q');
  assert.equal(await user.exit, 0, user.complaints);
  user = new User(desktop, [...RUN, id], context, { env });
  assert.match(desktop.ask('xdotool', 'getwindowgeometry', await user.window('Unbenannt')), /876x543/);
  await user.press('Unbenannt', 'ctrl+q');
  assert.equal(await user.exit, 0, user.complaints);
});

test('the feed reader fetches a feed, and its worker parses it', async (context) => {
  const id = 'org.example.Feeds';
  const [bundle, manifest] = ship(feeds, 'flatpak', FLATPAK).files;
  install(context, bundle, id);
  const env = in_german();
  const command = (option) => [...RUN, '--env=GIO_USE_PROXY_RESOLVER=dummy', id, option];
  await read_a_feed(desktop, context, command, join(env.HOME, '.var/app', id, 'data'), 'flatpak-feeds', env);

  // The manifest as it is written, which keeps the translations apart.
  const cwd = folder_with();
  succeed(
    ['flatpak-builder', '--disable-rofiles-fuse', '--disable-download', '--build-only', 'app', manifest],
    {
      cwd,
      env: { ...process.env, ...FLATPAK },
    },
  );
  assert.ok(existsSync(join(cwd, 'app/files/bin/feeds')), dirname(manifest));
});

test('a library that the runtime lacks is named', () => {
  const cwd = new_project('org.example.Sample', {
    'src/main.ts': "import GtkSource from 'gi://GtkSource?version=5'; print(GtkSource);",
  });
  const { stderr } = xfc(['ship', 'flatpak', '-o', 'dist'], { cwd, env: { ...process.env, ...FLATPAK } });
  assert.match(stderr, /loads GtkSource-5, which org.gnome.Platform\/\/51 lacks/);
});
