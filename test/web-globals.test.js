// The web's globals do in GJS what they do in Node.
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { compare_with_node } from './support/oracle.js';

/** With a fixed seed, so that each run has the same. */
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 1 });
const made_of = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join(''));

const input = {
  urls: [
    ...sample(
      fc.webUrl({
        withQueryParameters: true,
        withFragments: true,
        authoritySettings: { withIPv4Extended: true, withIPv6: true, withPort: true, withUserInfo: true },
      }),
      100,
    ),
    ...sample(
      made_of([
        'http:',
        'x:',
        '//',
        '/',
        '\\',
        '..',
        '.',
        '%2e',
        '%',
        'a',
        'É',
        'ß',
        '1',
        '0x',
        ':',
        '@',
        '?',
        '#',
        ' ',
        '[',
        '::1]',
      ]),
      600,
    ),
  ],
  queries: sample(made_of(['a', '=', '&', '+', '%', '%41', '%C3', '%A9', '%E2%82', '%26', '?', ' ']), 200),
  base64: sample(made_of(['A', 'z9', '+/', 'YWJj', '=', '==', ' ', '-']), 200),
  bytes: sample(made_of(['41', '00', '80', 'bf', 'c3', 'e0', 'e282', 'ed', 'f09f', 'f4', 'ff', 'c3a9']), 100),
  values: sample(fc.jsonValue({ maxDepth: 3 }), 50),
};

test('the globals agree with Node', (t) =>
  compare_with_node(t, join(import.meta.dirname, 'web/globals.js'), input));
