// The life of a .deb on a system that has no GTK.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop } from '../../scripts/desktop.js';
import { CleanSystem } from '../support/clean-system.js';
import { commit_all, succeed } from '../support/installing.js';
import { folder_with } from '../support/programs.js';
import { change, example_projects, ship } from '../support/shipping.js';
import { read_a_feed } from '../support/shipped-programs.js';
import { User } from '../support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const { xfcapp, feeds } = example_projects();
const [[first], [reader]] = [ship(xfcapp, 'deb').files, ship(feeds, 'deb').files];
const next_version = (text) => text.replace(/(version\W+)0\.1\.0/, '$10.2.0');
change(xfcapp, { 'package.json': next_version, 'meson.build': next_version });
commit_all(xfcapp);
const [second] = ship(xfcapp, 'deb').files;

test('lintian finds no error, and each has an .rpm too', () => {
  succeed(['lintian', '--fail-on=error', first, reader]);
  for (const [name, cwd] of Object.entries({ xfcapp, feeds })) {
    const [rpm] = ship(cwd, 'rpm').files;
    const files = succeed(['rpm', '--dbpath', folder_with(), '--query', '--list', '--package', rpm]);
    assert.match(
      files,
      new RegExp(`^/usr/bin/${name}$[^]*^/usr/share/locale/de/LC_MESSAGES/${name}.mo$`, 'm'),
    );
  }
});

for (const suite of ['bookworm', 'trixie'])
  test(`on ${suite}: install, run translated, upgrade with the settings kept, and purge`, async (context) => {
    const system = new CleanSystem(suite);
    context.after(() => system.remove());
    system.install('locales');
    system.run('localedef -i de_DE -f UTF-8 de_DE.UTF-8 && useradd --create-home user');
    assert.doesNotMatch(system.run('dpkg-query --show'), /gtk|gjs|node/);
    const install = (deb) => {
      system.copy_in(deb, `/srv/${basename(deb)}`);
      system.install(`/srv/${basename(deb)}`);
    };
    // A session bus of the system's own, so that its dconf stores the settings.
    const env = {
      DISPLAY: desktop.env.DISPLAY,
      LANG: 'de_DE.UTF-8',
      GSK_RENDERER: 'cairo',
      GTK_A11Y: 'none',
    };
    const as_user = { user: 'user', env, shared: ['/tmp/.X11-unix'] };
    const in_session = (line) => system.command(`dbus-run-session ${line}`, as_user);
    const width_of = async (user, title) =>
      Number(
        /WIDTH=(\d+)/.exec(
          desktop.ask('xdotool', 'getwindowgeometry', '--shell', await user.window(title)),
        )[1],
      );

    install(first);
    let user = new User(desktop, in_session('xfcapp'), context);
    desktop.ask('xdotool', 'windowsize', '--sync', await user.window('Unbenannt'), '876', '543');
    await user.photograph('Unbenannt', `deb-${suite}`);
    await user.press('Unbenannt', 'ctrl+q');
    assert.equal(await user.exit, 0, user.complaints);
    assert.doesNotMatch(user.complaints, /CRITICAL|JS ERROR/);

    install(second);
    assert.equal(system.run('xfcapp --version'), 'XfcApp 0.2.0\n');
    user = new User(desktop, in_session('xfcapp'), context);
    assert.equal(await width_of(user, 'Unbenannt'), 876);
    await user.press('Unbenannt', 'ctrl+q');
    await user.exit;

    install(reader);
    const data = join(system.root, 'home/user/.local/share');
    await read_a_feed(
      desktop,
      context,
      (option) => in_session(`feeds ${option}`),
      data,
      `deb-feeds-${suite}`,
    );

    system.run('apt-get -qq purge --yes xfcapp feeds');
    const left = system.run(`find / -xdev -path /home -prune -o -path /srv -prune -o -print`);
    assert.deepEqual(left.match(/.*(xfcapp|org\.example|\/feeds).*/gim), null);
    assert.ok(
      !readFileSync(join(system.root, 'usr/share/glib-2.0/schemas/gschemas.compiled')).includes('XfcApp'),
    );
  });
