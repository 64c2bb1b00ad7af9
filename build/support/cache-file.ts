// A file that only saves time. It begins with a digest of its key and its contents, so one that is damaged, or was
// made for something else, counts as absent.
import { readFileSync } from 'node:fs';
import { is_system_error } from './failure.js';
import { digest_of } from './inputs.js';
import { update_file } from './made-files.js';

const head_of = (key: unknown, contents: Buffer): Buffer =>
  Buffer.from(`xfc cache 1 ${digest_of(JSON.stringify([key, digest_of(contents)]))}\n`);

export function read_cache(file: string, key: unknown): Buffer | undefined {
  const bytes = if_possible(() => readFileSync(file));
  if (!bytes) return undefined;
  const start = bytes.indexOf('\n') + 1;
  const contents = bytes.subarray(start);
  return head_of(key, contents).equals(bytes.subarray(0, start)) ? contents : undefined;
}

export function write_cache(file: string, key: unknown, contents: Buffer): void {
  if_possible(() => update_file(file, Buffer.concat([head_of(key, contents), contents])));
}

function if_possible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!is_system_error(error)) throw error;
    return undefined;
  }
}
