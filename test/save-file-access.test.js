// save_file() gives nobody access and takes none away. stat, getfacl and getfattr are the judges.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { UNPRIVILEGED } from './support/installing.js';
import { AS_ROOT, Place } from './support/saving.js';

/** A file "a", then `set_up`. After `save`, only the contents may differ. */
function keeps_access(set_up, how, save) {
  const place = new Place(`printf ooooo > a; ${set_up}`);
  const state = () => [place.access(), place.names()];
  const inode = () => place.host('stat -c %i a');
  const [before, old_inode] = [state(), inode()];
  assert.equal(save(place), 'saved');
  assert.deepEqual([place.contents(), ...state()], ['3n', ...before]);
  assert.equal(inode() === old_inode ? 'in place' : 'renamed', how);
}

const OWN_FILES = {
  'a mode that the umask would not give': ['chmod 666 a', 'renamed'],
  'setuid and setgid bits': ['chmod 6751 a', 'renamed'],
  'an access list': ['setfacl -m u:4002:rw,g:5000:r,g::-,m::rw a', 'renamed'],
  'no access list, in a folder with a default one': ['chmod 660 a; setfacl -dm u:4002:rw .', 'renamed'],
  'another access list than its folder’s': ['setfacl -m u:4003:r a; setfacl -dm u:4002:rw .', 'renamed'],
  'binary and empty attributes': [
    'setfattr -n user.bytes -v 0x00ff5c7830300a a; setfattr -n user.empty a',
    'renamed',
  ],
  'an attribute whose name Gio cannot set': ['setfattr -n user.é -v 1 a', 'in place'],
  'a hard link': ['ln a b; chmod 4750 a', 'in place'],
};

for (const [name, [set_up, how]] of Object.entries(OWN_FILES))
  test(`a file keeps ${name}`, () =>
    keeps_access(set_up, how, (place) => place.run('$SAVE a', UNPRIVILEGED)));

/** The file's owner and mode, the folder's mode, the groups of user 4001 who saves, and the way that it takes. */
const SHARED_FILES = {
  'a group of the user’s': ['4001:5000', '2750', '777', '5000', 'renamed'],
  'a group that the user is not in': ['4001:5000', '640', '777', '4100', 'in place'],
  'another owner': ['4002:5000', '660', '777', '5000', 'in place'],
  'another owner, in a sticky folder': ['4002:4002', '666', '1777', '4100', 'in place'],
  'its own group, in a setgid folder': ['4001:4100', '640', '2777', '4100', 'renamed'],
  'the group of a setgid folder': ['4001:6000', '640', '2777', '4100', 'renamed'],
  'a setuid bit, when it is written in place': ['4001:5000', '4750', '777', '4100', 'in place'],
};

for (const [name, [owner, mode, folder_mode, groups, how]] of Object.entries(SHARED_FILES))
  test(`a file keeps ${name}`, AS_ROOT, () =>
    keeps_access(`chown ${owner} a; chmod ${mode} a; chgrp 6000 .; chmod ${folder_mode} .`, how, (place) =>
      place.run_as_user('$SAVE a', groups),
    ),
  );

test('a file that the user may write only by its access list keeps that', AS_ROOT, () =>
  keeps_access('chmod 777 .; chown 4002:4002 a; chmod 600 a; setfacl -m u:4001:rw a', 'in place', (place) =>
    place.run_as_user('$SAVE a'),
  ),
);

test('a file keeps an attribute that the user cannot set', AS_ROOT, () =>
  keeps_access('chown 4001:4100 . a; setfattr -n security.label -v secret a', 'in place', (place) =>
    place.run_as_user('$SAVE a'),
  ),
);

test('root leaves a file with its owner', AS_ROOT, () =>
  keeps_access('chown 4002:5000 a; chmod 6750 a; setfacl -m u:4003:r a', 'renamed', (place) =>
    place.run('$SAVE a'),
  ),
);

test('a change of the mode during a save stays', () => {
  const place = new Place('printf o > a; chmod 644 a');
  assert.equal(place.run('MEANWHILE="chmod 600 a" $SAVE a n 3 meanwhile; stat -c %a a'), 'saved\n600');
});

for (const set_up of ['umask 027', 'umask 0', 'chmod g+s .; setfacl -dm u:4002:rw,o::- .'])
  test(`a new file is like any other, after ${set_up}`, () => {
    const place = new Place(set_up);
    const umask = set_up.startsWith('umask') ? set_up : ':';
    place.run(`${umask}; : > plain; $SAVE a; $SAVE private n 3 private`);
    assert.equal(place.access('a'), place.access('plain'));
    assert.equal(place.host('stat -c %a private'), '600');
  });

test('the temporary file is the user’s alone while it is written', () => {
  const place = new Place('printf o > a; chmod 664 a; setfacl -dm u:4002:rw .');
  place.run('umask 0; MEANWHILE="stat -c %a .saving-* > seen" $SAVE a n 3 meanwhile');
  assert.equal(place.host('cat seen'), '600');
});

test('the copy beside a file that is written in place is the user’s alone', AS_ROOT, () => {
  const place = new Place(
    'chmod 777 .; head -c 2M /dev/zero > a; chown 4001:5000 a; setfacl -m u:4002:r,g::rw a',
  );
  place.run_as_user('MEANWHILE="stat -c %a a.saved-* > seen" $SAVE a n 2000000 meanwhile-in-place');
  assert.equal(place.host('cat seen'), '600');
});

for (const [name, set_up] of [
  ['a read-only file', 'chmod 444 a'],
  ['a file in a read-only folder', 'chmod 555 .'],
])
  test(`${name} is refused`, () => {
    const place = new Place(`printf o > a; ${set_up}`);
    assert.deepEqual(
      [place.run('$SAVE a', UNPRIVILEGED), place.contents(), place.names()],
      ['PERMISSION_DENIED', '1o', ['a']],
    );
  });

test('a file in a folder that cannot be listed is saved', () => {
  const place = new Place('mkdir box; printf o > box/a; chmod 300 box');
  assert.deepEqual([place.run('$SAVE box/a', UNPRIVILEGED), place.contents('box/a')], ['saved', '3n']);
});

test('a stranger’s link in a public, sticky folder is not followed', AS_ROOT, () => {
  const place = new Place(
    'chmod 1777 .; ln -s a theirs; chown -h 4002 theirs; ln -s b mine; chown -h 4001 mine',
  );
  assert.equal(place.run_as_user('$SAVE theirs; $SAVE mine'), 'PERMISSION_DENIED\nsaved');
  assert.deepEqual(place.names(), ['b', 'mine', 'theirs']);
});
