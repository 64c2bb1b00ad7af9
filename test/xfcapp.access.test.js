// XfcApp's own way from a file to a save, as a user among others.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { build_source } from './support/programs.js';
import { AS_ROOT, Place } from './support/saving.js';

const bundle = build_source(`
  import { Gio, GLib } from 'xfc-gjs';
  import { read_file, stamp_of } from '${root}/apps/xfcapp/files/read.ts';
  import { write_file } from '${root}/apps/xfcapp/files/write.ts';

  const file = Gio.File.new_for_path('a');
  const loop = new GLib.MainLoop(null, false);
  read_file(file, () => {})
    .then((old) => write_file(file, new TextEncoder().encode('nnn'), (stamp) => stamp === stamp_of(old), () => {}))
    .catch(printerr)
    .finally(() => loop.quit());
  loop.run();`);

/** How the file and its folder are set up, and the groups of user 4001, who saves. */
const FILES = {
  'in a group that the user is not in': ['chown 4001:5000 . a; chmod 640 a', '4100'],
  'of another member of the user’s group': ['chown 4002:5000 . a; chmod 660 a; chmod 775 .', '5000'],
  'of another user, in a sticky folder': ['chown 4002:4002 a; chmod 666 a; chmod 1777 .', '4100'],
};

for (const [name, [set_up, groups]] of Object.entries(FILES))
  test(`XfcApp saves a file ${name}, and changes nobody’s access`, AS_ROOT, () => {
    const place = new Place(`install -m 644 ${bundle} save.js; printf ooooo > a; ${set_up}`);
    const before = place.access();
    place.run_as_user('/usr/bin/gjs -m save.js', groups);
    assert.deepEqual([place.contents(), place.access(), place.names()], ['3n', before, ['a', 'save.js']]);
  });
