// Notes all that some work learns from outside, so that a later process can tell whether it would learn the same.
// Only contents count: a file's time can be put back, and two edits can share one.
import { createHash } from 'node:crypto';
import fs from 'node:fs';

/** A function that tells something about the outside, with arguments and a result that JSON can hold. */
export type Look = (...args: never[]) => unknown;

/** For each call of a look, as the JSON of its name and arguments, a digest of what it gave. */
export type Inputs = [call: string, digest: string][];

let noted: Map<string, string> | undefined;

/** Stands for a call that gave two different answers. No later answer equals it. */
const UNSTEADY = '';

export const digest_of = (data: string | Buffer): string => createHash('sha1').update(data).digest('base64');

const shortened = (text: string): string => (text.length > 30 ? digest_of(text) : text);

/**
 * `look`, whose answers count as inputs. What it reads on its way does not.
 *
 * @param essence the part of an answer that matters
 */
export function as_input<A extends unknown[], R>(
  name: string,
  look: (...args: A) => R,
  essence: (answer: R) => unknown = (answer) => answer,
): (...args: A) => R {
  return (...args) => {
    const notes = noted;
    if (!notes) return look(...args);
    const call = JSON.stringify([name, ...args]);
    let outcome: unknown;
    noted = undefined;
    try {
      const answer = look(...args);
      outcome = essence(answer);
      return answer;
    } catch (error) {
      outcome = { failed: (error as Error).message };
      throw error;
    } finally {
      noted = notes;
      const digest = Buffer.isBuffer(outcome) ? digest_of(outcome) : shortened(JSON.stringify([outcome]));
      notes.set(call, (notes.get(call) ?? digest) === digest ? digest : UNSTEADY);
    }
  };
}

const kind_of = (file: fs.Stats | fs.BigIntStats | fs.Dirent<string | Buffer> | undefined): unknown =>
  file && [file.isFile(), file.isDirectory(), file.isSymbolicLink()];

/**
 * Makes looks of Node's functions that read files, and returns them by name. So no reader can be overlooked, not even
 * inside the compiler. That keeps one of them as it loads, so call this first.
 */
export function watch_file_system(): Record<string, Look> {
  const native = as_input('native', fs.realpathSync.native);
  const looks = {
    existsSync: as_input('existsSync', fs.existsSync),
    readFileSync: as_input('readFileSync', fs.readFileSync),
    realpathSync: Object.assign(as_input('realpathSync', fs.realpathSync), { native }),
    statSync: as_input('statSync', fs.statSync, kind_of),
    lstatSync: as_input('lstatSync', fs.lstatSync, kind_of),
    readdirSync: as_input('readdirSync', fs.readdirSync, (entries) =>
      entries.map((entry) => (entry instanceof fs.Dirent ? [entry.name, kind_of(entry)] : entry)),
    ),
  };
  Object.assign(fs, looks);
  return { ...looks, native };
}

/** The result of `work`, and its inputs. */
export async function with_inputs<T>(work: () => T | Promise<T>): Promise<[T, Inputs]> {
  const notes = (noted = new Map<string, string>());
  try {
    return [await work(), [...notes]];
  } finally {
    noted = undefined;
  }
}

/** For work that has itself changed the files whose paths begin with `start`, and will read them again. */
export function forget_inputs(start: string): void {
  const quoted = JSON.stringify(start).slice(0, -1);
  for (const call of noted?.keys() ?? []) if (call.includes(quoted)) noted?.delete(call);
}

/**
 * Whether each of `inputs` is as it was. The user's own files come first, since an edit is likeliest there. Otherwise
 * they keep their order, so that what has become a pipe is still looked at before it is read.
 */
export function are_unchanged(inputs: Inputs, looks: Record<string, Look>): boolean {
  const notes = (noted = new Map<string, string>());
  const rank = ([call]: Inputs[number]): number => Number(/\/(node_modules|\.xfc)\//.test(call));
  const unchanged = inputs
    .toSorted((a, b) => rank(a) - rank(b))
    .every(([call, digest]) => {
      const [name, ...args] = JSON.parse(call) as [string, ...never[]];
      try {
        looks[name]?.(...args);
      } catch {
        // A failure is noted like any other answer.
      }
      return notes.get(call) === digest;
    });
  noted = undefined;
  return unchanged;
}
