// save_file() when the disk fills, the program dies, or another process saves too.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build_source } from './support/programs.js';
import { AS_ROOT, Place } from './support/saving.js';
import { until } from '../scripts/desktop.js';

const old = (size) => `head -c ${size} /dev/zero | tr '\\0' o > a`;
const LINKED = `${old(3_000_000)}; ln a b`;

/** The watcher finds no tools, so it does as little as after a power cut. */
const NO_WATCHER = 'PATH=/nonexistent';

const becomes = (place, names) =>
  until(() => String(place.names()) === String(names), `only ${names} to be left`);

for (const event of ['die-early', 'die-late'])
  test(`a killed save leaves the old file and nothing else: ${event}`, async () => {
    const place = new Place(old(5));
    assert.equal(place.run(`$SAVE a n 2000000 ${event} || echo $?`), '137');
    await becomes(place, ['a']);
    assert.equal(place.contents(), '5o');
  });

test('a killed write in place is finished, whatever the names', async () => {
  const name = `"$(printf '%s\\377' '-$(x) \\c%s')"`;
  const place = new Place(`mkdir ./${name}; cd ./${name}; ${LINKED}; mv a 'a\n'; cd ..; ln -s ./*/a? link`);
  assert.equal(place.run('$SAVE link n 2000000 die-in-place || echo $?'), '137');
  await until(() => place.host('ls -Aq ./*/') === 'a?\nb', 'the copy to go');
  assert.equal(place.contents('./*/b'), '2000000n');
});

test('what a power cut leaves goes with the next save of that file', () => {
  const place = new Place(old(5));
  place.run(`${NO_WATCHER} $SAVE a n 3 die-late || :`);
  assert.match(place.names().join(' '), /^\.saving-\S+ a$|^a \.saving-\S+$/);
  place.run('$SAVE a');
  assert.deepEqual(place.names(), ['a']);
});

test('a power cut during a write in place leaves the new contents beside the file, for good', () => {
  const place = new Place(LINKED);
  place.run(`${NO_WATCHER} $SAVE a n 2000000 die-in-place || :; $SAVE a m 3`);
  assert.deepEqual([place.contents('a.saved-*'), place.contents('b')], ['2000000n', '3m']);
});

test('a save leaves alone the temporary file of another process', () => {
  const place = new Place(old(5));
  assert.equal(
    place.run('MEANWHILE="$SAVE a m 4 > said" $SAVE a n 3 meanwhile; cat said; rm said'),
    'saved\nsaved',
  );
  assert.deepEqual([place.contents(), place.names()], ['3n', ['a']]);
});

test('two processes take turns at writing in place', () => {
  const place = new Place(LINKED);
  // The first stands still in the middle of its write, until the second has been seen to wait twice.
  const second = `strace -f -o trace -e trace=/^rename gjs -m \${SAVE##* } a m 1000000 > said`;
  const waited = `until [ -e said ] && { [ -s said ] || [ "$(grep -c saving- trace)" -ge 4 ]; }; do sleep 0.05; done`;
  place.host(`: > trace; printf %s '${waited}' > wait
    { until [ -e torn ]; do sleep 0.05; done; ${second}; } &
    MEANWHILE=": > torn; . ./wait" gjs -m \${SAVE##* } a n 2000000 meanwhile-in-place; wait`);
  assert.deepEqual(
    [place.host('cat said; rm said trace wait torn'), place.contents()],
    ['saved', '1000000m'],
  );
  assert.deepEqual(place.names(), ['a', 'b']);
});

for (const [name, set_up, size] of [
  ['the temporary file', old(300_000), 900_000],
  ['a file that is written in place', `${old(300_000)}; ln a b`, 600_000],
])
  test(`a disk with no room for ${name} keeps the old contents`, AS_ROOT, () => {
    const script = `mount -t tmpfs -o size=1M none .; cd "$PWD"; ${set_up}
      $SAVE a n ${size}; rm -f b; ls -A; wc -c < a; tr -d o < a`;
    assert.equal(new Place().run(script, ['unshare', '--mount']), 'NO_SPACE\na\n300000');
  });

test('a failure names the file and the reason, and no hidden file', AS_ROOT, () => {
  const script = `mount -t tmpfs -o size=1M none .; cd "$PWD"; ${old(300_000)}; ln a b; export LC_ALL=C.UTF-8
    for save in 'c n 900000' 'a n 600000' 'no/c n 1'; do $SAVE $save message; done | sed "s|$PWD/||"`;
  assert.deepEqual(new Place().run(script, ['unshare', '--mount']).split('\n'), [
    'Cannot save “c”: No space left on device',
    'Cannot save “a”: No space left on device',
    'Cannot save “no/c”: No such file or directory',
  ]);
});

test('a disk that fills during a write in place leaves the new contents beside the file', AS_ROOT, () => {
  const script = `mount -t tmpfs -o size=8M none .; cd "$PWD"; ${LINKED}
    MEANWHILE="cat /dev/zero > filler 2> /dev/null" $SAVE a n 2000000 meanwhile-in-place; cat a.saved-* | tr -cd n | wc -c`;
  assert.equal(new Place().run(script, ['unshare', '--mount']), 'NO_SPACE\n2000000');
});

test('a file that is a mount point is written in place', AS_ROOT, () => {
  const place = new Place(`${old(5)}; : > b`);
  assert.equal(place.run('mount --bind a b; $SAVE b', ['unshare', '--mount']), 'saved');
  assert.deepEqual([place.contents(), place.names()], ['3n', ['a', 'b']]);
});

for (const [name, set_up, steps] of [
  ['a new file', '', ['fsync .saving', 'rename a']],
  ['an old file', old(5), ['fsync .saving', 'rename a']],
  ['a write in place', LINKED, ['fsync .saving', 'rename a.saved', 'fsync a', 'unlink a.saved']],
])
  test(`the contents are flushed before anything relies on them: ${name}`, () => {
    const place = new Place(set_up);
    const trace = place.host(
      'strace -fqqyz -o trace -e signal=none -e "trace=/^(fsync|rename|unlink)" gjs -m ${SAVE##* } a; cat trace',
    );
    const calls = [...trace.matchAll(/(fsync|rename|unlink).*\/(\.saving|a\.saved|a)\b/g)];
    assert.deepEqual(
      calls.map(([, call, file]) => `${call} ${file}`),
      steps,
    );
  });

test('a program that does not name save_file does not carry it', () => {
  const carries = (bundle) => readFileSync(bundle, 'utf8').includes('/proc/self/fd');
  assert.equal(carries(build_source("import { Gtk } from 'xfc-gjs'; print(Gtk.Label);")), false);
  assert.equal(carries(build_source("import { save_file } from 'xfc-gjs'; print(save_file);")), true);
});
