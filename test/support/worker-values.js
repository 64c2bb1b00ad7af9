// Values for a worker to copy, in GJS, and for structuredClone() to copy, in Node.
class Point {
  x = 1;
  method() {}
}

const tap = (value, work) => (work(value), value);

const VALUES = {
  primitives: () => [
    undefined,
    null,
    true,
    0,
    -0,
    NaN,
    Infinity,
    -Infinity,
    5e-324,
    0.1,
    2 ** 53,
    -(10n ** 30n),
  ],
  texts: () => ['', '\0', '\ufeffa', '\ud800', 'a\udc00', '\u2028"\\', `a${'😀'.repeat(20_000)}`],
  'a long key': () => ({ ['k'.repeat(40_000)]: 1 }),
  boxes: () => tap([Object(1), Object(''), Object(false), Object(2n)], (list) => list.push(list[1])),
  dates: () => tap([new Date(0), new Date(NaN), new Date(-1e15)], (list) => list.push(list[0])),
  expressions: () => [/a\/b/giu, new RegExp(''), tap(/a/y, (each) => (each.lastIndex = 3))],
  holes: () => [
    Array(3),
    tap([1], (list) => (list[5] = undefined)),
    tap([], (list) => (list[2 ** 32 - 2] = 1)),
  ],
  'an array with names': () => [
    tap([1], (list) => (list.more = 2)),
    tap(Array(1), (list) => (list.more = 2)),
  ],
  'empty things': () => [{}, [], new Map(), new Set(), new ArrayBuffer(0), new Uint8Array(0)],
  'special keys': () => JSON.parse('{"__proto__": {"a": 1}, "constructor": 2, "": 3, "1": 4, "toJSON": 5}'),
  'what is left out': () => Object.defineProperty({ [Symbol()]: 1, a: 2 }, 'hidden', { value: 3 }),
  prototypes: () => [new Point(), Object.create(null), Object.create({ inherited: 1 })],
  getters: () => Object.defineProperty({}, 'a', { get: () => [1], enumerable: true }),
  cycles: () => tap({ list: [] }, (self) => self.list.push(self, self.list, new Map([[self, self]]))),
  'a set in itself': () => tap(new Set([1, NaN]), (set) => set.add(set).add({})),
  maps: () =>
    new Map([
      [[1, [2]], [[3]]],
      [undefined, null],
      [NaN, new Map([[1, 2]])],
    ]),
  'typed arrays': () => [
    Int8Array.of(-1),
    Uint8ClampedArray.of(300),
    Float64Array.of(-0, NaN),
    BigInt64Array.of(-1n),
  ],
  'views of one buffer': () => {
    const { buffer } = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);
    return [new Uint16Array(buffer, 2, 2), new DataView(buffer, 1, 3), buffer];
  },
  errors: () => [new Error(), new URIError('a', { cause: new TypeError('b', { cause: [1] }) })],
  'a shared error': () => tap([new RangeError('a')], (list) => list.push(list[0])),
  'a function': () => [() => {}],
  'a symbol': () => Symbol(),
  'a promise': () => [Promise.resolve()],
  'a WeakMap': () => new WeakMap(),
  'an iterator': () => [].values(),
};

/** All that tells a value from another, as JSON. An object that comes again is its number. */
function describe(value, seen = new Map()) {
  if (Object(value) !== value) return `${typeof value} ${Object.is(value, -0) ? '-0' : escape(value)}`;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, seen.size);
  const inner = (part) => describe(part, seen);
  const { name } = Object.getPrototypeOf(value).constructor;
  if (ArrayBuffer.isView(value)) return [name, value.byteOffset, value.byteLength, inner(value.buffer)];
  if (value instanceof ArrayBuffer) return [name, ...new Uint8Array(value)];
  if (value instanceof Map || value instanceof Set) return [name, ...[...value].map(inner)];
  if (value instanceof Error) return [name, value.message, Object.keys(value), inner(value.cause)];
  if (value instanceof RegExp) return [String(value), value.lastIndex];
  const fields = Reflect.ownKeys(value).map((key) => [key, inner(value[key])]);
  return [name, inner(Object.getPrototypeOf(value).valueOf.call(value)), ...fields];
}

/** What `copy` makes of each value, by its name. */
export async function copies(copy) {
  const results = {};
  for (const [name, make] of Object.entries(VALUES))
    results[name] = await copy(make()).then(describe, (error) => error.name);
  return results;
}
