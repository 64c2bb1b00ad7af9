import { describe_error } from '../../object/stack.js';

/** `stack` with the files and lines of the program's sources, and without the framework's frames. */
export function in_sources(stack: string): string {
  const frames = describe_error({ stack }).matchAll(/^ {4}at (?:(\S+) \((.*)\)|(.*))$/gm);
  return [...frames]
    .map(([, name = '', place, bare = '']) => (/@\w+:\//.test(bare) ? bare : `${name}@${place ?? bare}`))
    .filter((frame) => !frame.includes('@xfc-gjs/src/'))
    .map((frame) => `${frame}\n`)
    .join('');
}
