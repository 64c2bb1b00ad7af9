// Files that pass through a program in pieces. The peak of memory is the process's, so these have a file of their own.
import System from 'system';
import { Gio, GLib, save_file } from 'xfc-gjs';
import { equal, ok, test } from 'xfc-gjs/testing';
import { new_folder, run_in, text_of } from '../support/files.js';

const MEGABYTE = 1 << 20;
const peak = () => /VmHWM:\s*(\d+)/.exec(text_of(Gio.File.new_for_path('/proc/self/status')))[1] / 1024;

function stream_of(megabytes) {
  const folder = new_folder();
  run_in(folder, 'truncate', '-s', `${megabytes}M`, 'a');
  return folder.get_child('a').read(null);
}

async function assert_flat(work) {
  const before = peak();
  await work();
  ok(peak() - before < 200, `the peak grew by ${peak() - before} MB`);
}

test('reading 60 MB forces no collection, and reading more does', () => {
  const [stream, { gc }] = [stream_of(70), System];
  let collections = 0;
  System.gc = () => void collections++;
  try {
    for (let count = 0; count < 60; count++) stream.read_bytes(MEGABYTE, null);
    equal(collections, 0);
    while (stream.read_bytes(MEGABYTE, null).toArray().length);
    equal(collections, 1);
  } finally {
    System.gc = gc;
  }
});

test('read_bytes() does not pile up its pieces', () =>
  assert_flat(() => {
    const stream = stream_of(400);
    while (stream.read_bytes(MEGABYTE, null).toArray().length);
  }));

test('nor does read_bytes_async()', () =>
  assert_flat(async () => {
    const stream = stream_of(400);
    while ((await stream.read_bytes_async(MEGABYTE, GLib.PRIORITY_DEFAULT, null)).toArray().length);
  }));

test('nor does save_file()', () =>
  assert_flat(async () => {
    const piece = new Uint8Array(MEGABYTE);
    async function* pieces() {
      for (let count = 0; count < 300; count++) yield piece;
      throw new Error('enough'); // which spares the disk a flush
    }
    const error = await save_file(new_folder().get_child('a'), pieces()).catch((error) => error);
    equal(error.message, 'enough');
  }));
