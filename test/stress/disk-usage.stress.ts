// Not part of "npm test": on GJS 1.74 this often hangs, from the fault that docs/lists.md describes.
import { assert_freed, click, close, equal, find, ok, show, test, type, until } from 'xfc-gjs/testing';
import { DiskUsage } from '../../apps/disk-usage/window.ts';
import { new_folder, run_in } from '../support/files.js';

const rows = (window) => window.ui.table.get_shown().map(({ name, folder, size }) => [name, folder, size]);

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

test(
  '200,000 files are shown as they come, and input is answered meanwhile',
  async () => {
    const [folder, window] = [huge_folder(), await show(new DiskUsage())];
    const scanning = window.open_file(folder);
    const scanning_at_keys = [];
    window.ui.search.signal_changed().connect(() => scanning_at_keys.push(window.scanning));
    window.ui.search.grab_focus();
    await until(() => window.ui.table.get_shown().length > 0);
    await type('9999');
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
      await click({ role: 'button', name: 'Cancel' });
      await find({ text: /Cancelled$/ });
      ok(!window.scanning && rows(window).length < 200_000);

      window.start_task(() => window.open_file(folder));
      await until(() => rows(window).length > 0);
      await close(window);
      return window;
    }),
  { timeout: 180_000 },
);
