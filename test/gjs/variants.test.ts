import { GLib } from 'xfc-gjs';
import { equal, ok, test, throws } from 'xfc-gjs/testing';
import { pack, unpack } from '../../src/object/variants.js';

test("a value packs to what GLib's parser makes of its text, and unpacks to itself", () => {
  for (const [type, value, text] of [
    ['(sib)', ['é"😀', -1, true], `('é"😀', -1, true)`],
    ['(ynqud)', [255, -32768, 65535, 2 ** 32 - 1, 0.5], '(255, -32768, 65535, 4294967295, 0.5)'],
    ['(xt)', [-(2n ** 63n), 2n ** 64n - 1n], '(-9223372036854775808, 18446744073709551615)'],
    ['(og)', ['/a/b', 'a{sv}i'], `('/a/b', 'a{sv}i')`],
    ['aay', [Uint8Array.of(0, 255), Uint8Array.of()], '[[0, 255], []]'],
    ['a{ua(sas)}', { 7: [['a', []]] }, `{7: [('a', [])]}`],
    ['(a{bs}a{ts})', [{ true: 'a' }, { '9007199254740993': 'b' }], `({true: 'a'}, {9007199254740993: 'b'})`],
    ['a{ss}', JSON.parse('{"__proto__": "a"}'), `{'__proto__': 'a'}`],
    ['(msmi())', [null, 0, []], '(nothing, 0, ())'],
    [
      'av',
      [1, 1.5, 2n, ['a'], [false], { b: '' }],
      `[<1>, <1.5>, <int64 2>, <['a']>, <[<false>]>, <{'b': <''>}>]`,
    ],
  ]) {
    const parsed = GLib.Variant.parse(new GLib.VariantType(type), text, null, null);
    ok(pack(type, value).equal(parsed), `${pack(type, value).print(true)} is not ${text}`);
    equal(unpack(parsed), value);
  }
  equal(pack('a{sv}', { a: pack('u', 1), b: undefined }).print(false), `{'a': <uint32 1>}`);
});

test('a value that does not fit is refused, with its place', () => {
  for (const [type, value, message] of [
    ['s', 1, /The value must be a string, not 1/],
    ['s', 'a\0b', /without a NUL/],
    ['b', 0, /true or false/],
    ['d', '1', /a number/],
    ['i', 1.5, /whole number/],
    ['u', -1, /from 0 to 4294967295, not -1/],
    ['x', 2 ** 63, /to 9223372036854775807/],
    ['o', 'a/b', /object path/],
    ['g', 'a', /signature/],
    ['ay', 'text', /Uint8Array/],
    ['as', 'text', /an array/],
    ['(ii)', [1], /an array of 2, not an array of 1/],
    ['a{sas}', { a: ['b', null] }, /The value\["a"\]\[1\] must be a string, not null/],
    ['a{is}', { a: 'b' }, /A key of .* whole number/],
    ['a{sv}', new Map(), /plain object/],
    ['v', null, /plain object or variant/],
    ...['', 'ss', 'a', '*', '{ss}', 'a{vs}'].map((type) => [type, 1, /not one GVariant type/]),
  ])
    throws(() => pack(type, value), message);
});
