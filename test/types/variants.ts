// Each line that ends in an error code must fail with that code, and no other line may fail.
import { pack, unpack } from '../../src/object/variants.js';

const nested = pack('(sa{s(ib)}aaymx)', ['a', { b: [1, true] }, [], 5]);
export const plain: [string, Record<string, [number, boolean]>, Uint8Array[], bigint | null] =
  unpack<'(sa{s(ib)}aaymx)'>(nested);
pack('as', ['a'] as const);
pack('a{sv}', { a: 1, b: 'c' });

pack('s', 1); // TS2345
pack('as', [1]); // TS2322
pack('(si)', ['a']); // TS2345
pack('ss', 'a'); // TS2345
pack('a{vs}', {}); // TS2345
export const rounded: number = unpack<'x'>(nested); // TS2322
