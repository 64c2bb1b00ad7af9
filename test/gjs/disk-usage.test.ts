import { Gio, GLib, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  assert_freed,
  assert_named,
  choose,
  click,
  close,
  equal,
  find,
  find_all,
  ok,
  screenshot,
  show,
  test,
  type,
  until,
} from 'xfc-gjs/testing';
import { DiskUsage } from '../../apps/disk-usage/window.ts';
import { new_folder, run_in } from '../support/files.js';
import { choose_file } from '../support/screen.js';

function awkward_folder() {
  const folder = new_folder();
  run_in(
    folder,
    'bash',
    '-c',
    `mkdir -p deep/er $'odd\\xff' && ln -s .. deep/loop && ln -s self self && mkfifo pipe &&
    truncate -s 3000 '<b>a&b_c' && truncate -s 2000000 deep/er/big && truncate -s 10 $'odd\\xff/bad\\xfe'`,
  );
  return folder;
}

const rows = (window) => window.ui.table.get_shown().map(({ name, folder, size }) => [name, folder, size]);

test('it lists by size, whatever the names, and searches and sorts', async () => {
  const window = await show(new DiskUsage());
  await screenshot(window, '_build/screenshots/disk-usage-start.png');
  await click({ role: 'button', name: 'Scan a Folder…' });
  await choose_file(window, awkward_folder());
  await find({ text: /^3 files, 2\.0.MB$/ });
  const [bad, odd] = ['bad', 'odd'].map((stem) => `${stem}\uFFFD (invalid encoding)`);
  equal(rows(window), [
    ['big', 'deep/er', 2e6],
    ['<b>a&b_c', '', 3000],
    [bad, odd, 10],
  ]);
  await find({ text: '<b>a&b_c' });
  assert_named(window);
  await screenshot(window, '_build/screenshots/disk-usage.png');

  await click({ text: 'Name' });
  equal(
    rows(window).map(([name]) => name),
    ['<b>a&b_c', bad, 'big'],
  );
  await type('DEEP');
  await until(() => rows(window).length === 1);
});

test('it names a folder in the home with a tilde', async () => {
  const window = await show(new DiskUsage());
  const home = Gio.File.new_for_path(GLib.get_home_dir());
  const folder = home.get_child('Disk Usage');
  folder.make_directory(null);
  await window.open_file(folder);
  await find({ text: '~/Disk Usage' });
  folder.delete(null);
});

test('it has a dark style and a narrow layout', async () => {
  const window = new DiskUsage();
  window.default_width = 340;
  await (await show(window)).open_file(awkward_folder());
  await find({ text: 'big' });
  await until(() => find_all({ text: 'Folder' }).length === 0);
  await click({ type: Gtk.MenuButton });
  await choose('Dark Style');
  await until(() => Adw.StyleManager.get_default().dark);
  await screenshot(window, '_build/screenshots/disk-usage-narrow.png');
  const { upper, page_size } = window.ui.table.hadjustment;
  equal([window.get_width() <= 340, upper], [true, page_size]);
});

test('a folder that cannot be scanned says why', async () => {
  const window = await show(new DiskUsage());
  await window.open_file(new_folder().get_child('<gone> &'));
  await find({ text: /<gone> &.*No such file/ });
  equal(window.scanning, false);
});

let huge;
function huge_folder() {
  if (!huge)
    run_in(
      (huge = new_folder()),
      'bash',
      '-c',
      'for d in {1..20}; do mkdir $d; (cd $d; seq 10000 | xargs touch); done',
    );
  return huge;
}

/** Keeps a scan from ending before `action` has. That works only on one that gives way to input and drawing. */
async function in_mid_scan(action) {
  const source = GLib.idle_add(GLib.PRIORITY_LOW - 1, () => GLib.SOURCE_CONTINUE);
  await action().finally(() => GLib.source_remove(source));
}

test(
  '200,000 files are shown as they come, and input is answered meanwhile',
  async () => {
    const [folder, window] = [huge_folder(), await show(new DiskUsage())];
    const scanning = window.open_file(folder);
    const scanning_at_keys = [];
    window.ui.search.signal_changed().connect(() => scanning_at_keys.push(window.scanning));
    window.ui.search.grab_focus();
    await until(() => window.ui.table.get_shown().length > 0);
    await in_mid_scan(() => type('9999'));
    equal(scanning_at_keys[0], true);
    await scanning;
    await find({ text: /^200,000 files/ });
    await until(() => rows(window).length === 20);
  },
  { timeout: 180_000 },
);

test(
  'Cancel keeps what was found, and closing in mid-scan is clean',
  () =>
    assert_freed(async () => {
      const [folder, window] = [huge_folder(), await show(new DiskUsage())];
      window.start_task(() => window.open_file(folder));
      await in_mid_scan(() => click({ role: 'button', name: 'Cancel' }));
      await find({ text: /Cancelled$/ });
      await until(() => !window.scanning); // the summary's timer may tell of the cancel before the scan has ended
      ok(rows(window).length < 200_000);

      const scanning = window.open_file(folder);
      await until(() => rows(window).length > 0);
      await in_mid_scan(() => close(window));
      await scanning; // which holds the window until a thread has ended the read that it is in
      return window;
    }),
  { timeout: 180_000 },
);
