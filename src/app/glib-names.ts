// The names of GLib's that programs for XFC take from G.
import GLib from 'gi://GLib?version=2.0';

/** For `file_test()`: it is a plain file, or a link to one. */
export const FILE_TEST_IS_REGULAR = 1 as GLib.FileTest;
/** For `file_test()`: it is a symbolic link. */
export const FILE_TEST_IS_SYMLINK = 2 as GLib.FileTest;
/** For `file_test()`: it is a folder, or a link to one. */
export const FILE_TEST_IS_DIR = 4 as GLib.FileTest;
/** For `file_test()`: it can be run. */
export const FILE_TEST_IS_EXECUTABLE = 8 as GLib.FileTest;
/** For `file_test()`: it is there. */
export const FILE_TEST_EXISTS = 16 as GLib.FileTest;

/**
 * Whether any of `tests` holds for the file at `path`.
 *
 * @example if (G.file_test('notes.txt', G.FILE_TEST_IS_REGULAR)) print('It is there');
 */
export function file_test(path: string, tests: GLib.FileTest): boolean {
  return GLib.file_test(path, tests);
}

/**
 * A random whole number from `begin` up to `end`, which itself never comes.
 *
 * @example const pips = G.random_int_range(1, 7);
 */
export function random_int_range(begin: number, end: number): number {
  if (begin !== (begin | 0) || end !== (end | 0) || begin >= end)
    throw new RangeError(
      `G.random_int_range() needs two whole numbers of 32 bits, the smaller first, not ${begin} and ${end}.`,
    );
  return GLib.random_int_range(begin, end);
}
