// Quick tests that tell whether code is worth parsing.
import { WEB_GLOBALS } from '../../support/web-globals.js';

const NAMES = [...WEB_GLOBALS.keys()];

/** For the sources of a program, which may reach a global in any way. */
export const IN_PROGRAM = new RegExp(
  `(?<!\\bG(?:io|tk|dk)\\.)\\b(${NAMES.join('|')}|TextDecoder|unref)\\b`,
  'g',
);

// The framework has many a variable called `self`.
const PLAINLY = new RegExp(
  `(?<![\\w$.])(globalThis\\.)?(${NAMES.filter((name) => name !== 'self').join('|')})(?![\\w$])|\\bstream: ?(true|false|!)`,
);

/** For the framework's own code, and that of its libraries. */
export const may_name_globals = (code: string): boolean => PLAINLY.test(code);
